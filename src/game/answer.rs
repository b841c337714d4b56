//! A language model's answer in the LLMs4PCG competition: text with a program that drops blocks
//! on a grid. It is parsed, never run, and laid out as the organisers' converter does.

use std::ops::Range;

use itertools::Itertools;

use super::{BirdType, BlockType, Camera, GROUND_Y, Game, Kind, Level, Material, Piece};
use crate::error::{Error, Result};
use crate::text::Source;

/// The function that drops a block, and its name in the competition's first year.
const CALLS: [&str; 2] = ["drop_block", "ab_drop"];
const FENCE: &str = "```";
const COLUMNS: usize = 20;
const ROWS: usize = 16;
/// A cell's side, and the x of the grid's left edge, in game units.
const CELL_SIDE: f64 = 0.2401;
const GRID_LEFT: f64 = 2.0;

/// A block that a program can drop.
struct GridBlock {
    name: &'static str,
    block: BlockType,
    rotation: f64,
    /// In cells.
    width: usize,
    height: usize,
}

const BLOCKS: [GridBlock; 3] = [
    GridBlock { name: "b11", block: BlockType::SquareTiny, rotation: 0.0, width: 1, height: 1 },
    GridBlock { name: "b31", block: BlockType::RectSmall, rotation: 0.0, width: 3, height: 1 },
    GridBlock { name: "b13", block: BlockType::RectSmall, rotation: 90.0, width: 1, height: 3 },
];

/// The blocks that have been dropped.
#[derive(Default)]
struct DropGrid {
    /// The rows that are taken in each column, up to its highest block.
    heights: [usize; COLUMNS],
    /// Each block, with its middle column and its lowest row.
    blocks: Vec<(&'static GridBlock, usize, usize)>,
}

/// Whether a text calls the function that drops a block, and is no level file.
pub(super) fn is_answer(text: &str) -> bool {
    !text.contains("<GameObjects") && next_call(&text.to_ascii_lowercase()).is_some()
}

/// The level that an answer describes, and warnings of what was not read.
pub(super) fn parse(source: &Source) -> Result<(Level, Vec<String>)> {
    let program = program(&source.text);
    let mut code = without_comments(&source.text[program.clone()].to_ascii_lowercase());
    let (mut grid, mut done) = (DropGrid::default(), 0);
    while let Some((start, open)) = next_call(&code[done..]) {
        let (start, open) = (done + start, done + open);
        let close = code[open..].find(')').map(|length| open + length);
        let arguments = close.and_then(|close| arguments(&code[open..close]));
        let dropped = arguments.ok_or_else(malformed).and_then(|(name, x)| grid.drop(name, x));
        dropped.map_err(|error| source.place(program.start + start, error))?;
        done = close.map_or(code.len(), |close| close + 1);
        code.replace_range(start..done, &" ".repeat(done - start));
    }
    if grid.blocks.is_empty() {
        let error = source.error_at(program.start, "the program here drops no block");
        return Err(error.with_remedy("put the drops in the answer's last ``` block"));
    }
    let unread = code.find(char::is_alphanumeric).map(|offset| {
        let line = source.line_of(program.start + offset);
        format!("skipped code that is not a drop (line {line}): it is not run, so no drop repeats")
    });
    Ok((grid.level(), Vec::from_iter(unread)))
}

/// The last fenced block without its language's name, or all of a text that has no such block.
fn program(text: &str) -> Range<usize> {
    let fences = text.match_indices(FENCE).map(|(offset, _)| offset);
    let Some((open, close)) = fences.tuples().last() else { return 0..text.len() };
    let start = open + FENCE.len();
    let first_line = text[start..close].split_once('\n').map_or("", |(line, _)| line);
    start + if first_line.contains('(') { 0 } else { first_line.len() }..close
}

/// The code with spaces in place of its comments, so that offsets stay as they are.
fn without_comments(code: &str) -> String {
    let blank = |line: &str| {
        let end = ["#", "//"].iter().filter_map(|mark| line.find(mark)).min().unwrap_or(line.len());
        line[..end].to_owned() + &" ".repeat(line.len() - end)
    };
    code.split('\n').map(blank).join("\n")
}

/// Where the first call begins, and where its arguments do. The function's definition is no call.
fn next_call(code: &str) -> Option<(usize, usize)> {
    let call = |(start, name): (usize, &str)| {
        let arguments = code[start + name.len()..].trim_start().strip_prefix('(')?;
        (!code[..start].ends_with("def ")).then_some((start, code.len() - arguments.len()))
    };
    CALLS.iter().filter_map(|name| code.match_indices(name).find_map(call)).min()
}

/// A call's block and column. Keyword arguments may come in either order.
fn arguments(text: &str) -> Option<(&str, i64)> {
    let (first, second) = text.trim().trim_end_matches(',').split_once(',')?;
    let [a, b] = [first, second].map(|it| it.split_once('=').map_or(it, |(_, value)| value).trim());
    let (block, column) =
        if first.contains('=') && unquoted(b).is_some() { (b, a) } else { (a, b) };
    Some((unquoted(block)?, column.parse().ok()?))
}

/// Word processors and chat windows curl quotes.
fn unquoted(text: &str) -> Option<&str> {
    const QUOTES: [char; 6] = ['\'', '"', '‘', '’', '“', '”'];
    text.strip_prefix(QUOTES)?.strip_suffix(QUOTES)
}

fn malformed() -> Error {
    Error::new("a drop needs a block's name in quotes and a whole number").with_remedy(
        "write it as drop_block('b31', 5); the answer is not run, so it has no variables",
    )
}

impl DropGrid {
    /// Lets a block fall, with its middle in column `x`, onto the first taken cell under it.
    fn drop(&mut self, name: &str, x: i64) -> Result<()> {
        let block = BLOCKS.iter().find(|block| block.name == name).ok_or_else(|| {
            let name: String = name.escape_debug().take(40).collect();
            Error::new(format!("there is no block `{name}`")).with_remedy("use b11, b31 or b13")
        })?;
        let (least, most) = (block.width / 2, COLUMNS - 1 - block.width / 2);
        let column = usize::try_from(x).ok().filter(|x| (least..=most).contains(x));
        let column = column.ok_or_else(|| {
            Error::new(format!("{name} in column {x} is off the grid"))
                .with_remedy(format!("drop it in a column from {least} to {most}"))
        })?;
        let under = &mut self.heights[column - least..=column + least];
        let row = under.iter().copied().max().unwrap_or_default();
        if row + block.height > ROWS {
            return Err(Error::new(format!("{name} in column {x} is off the top of the grid"))
                .with_remedy(format!("stack no more than {ROWS} rows")));
        }
        under.fill(row + block.height);
        self.blocks.push((block, column, row));
        Ok(())
    }

    /// The blocks without the empty columns on their left, in the converter's frame.
    fn level(&self) -> Level {
        let empty = self.heights.iter().take_while(|&&height| height == 0).count();
        // The converter works in decimals, and a half cell has five.
        let place = |start: f64, cells: f64| ((start + cells * CELL_SIDE) * 1e5).round() / 1e5;
        let piece = |&(block, column, row): &(&GridBlock, usize, usize)| {
            let x = place(GRID_LEFT, (column - empty) as f64 + 0.5);
            let y = place(GROUND_Y, row as f64 + block.height as f64 / 2.0);
            Piece::new(Kind::Block(block.block, Material::Wood), x, y).turned(block.rotation)
        };
        let level = Level::new(vec![BirdType::Red], self.blocks.iter().map(piece).collect());
        let camera = Camera { x: GRID_LEFT, y: 0.0, min_width: 17.0, max_width: 22.0 };
        Level { width: 3, camera, slingshot: [-9.0, -2.5], ..level }.in_game(Game::Llms4pcg)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::LevelFile;
    use crate::game::mutation::check_damaged;

    const GATE: &str = "A gate.\n```python\ndrop_block('b13', 4)\ndrop_block('b13', 6)\n\
                        drop_block('b31', 5)\ndrop_block('b11', 5)\n```\nIt stands.";

    fn read(text: &str) -> Result<LevelFile> {
        LevelFile::parse(&Source::decode("answer.txt", text.as_bytes()))
    }

    #[test]
    fn blocks_fall_onto_the_highest_cell_under_them_and_shift_to_the_left() {
        let LevelFile { level, warnings, .. } = read(GATE).unwrap();
        let places = level.pieces.iter().map(|it| (it.x, it.y, it.rotation)).collect_vec();
        let legs = [(2.12005, -3.13985, 90.0), (2.60025, -3.13985, 90.0)];
        assert_eq!(places, [legs, [(2.36015, -2.65965, 0.0), (2.36015, -2.41955, 0.0)]].concat());
        assert_eq!((level.game, level.width, warnings), (Game::Llms4pcg, 3, vec![]));
        assert!(level.check().stands());
    }

    #[test]
    fn every_way_of_writing_the_drops_gives_the_same_level() {
        let drops = "drop_block(\"B13\",4) # the left leg, not drop_block('b11', 0)\n\
                     drop_block (block_type='b13', x_position=6); // the right\n\
                     drop_block(\n  x_position = 5,  # (middle)\n  block_type = \"b31\",\n)\n\
                     ab_drop(‘b11’, x_position=5)";
        let draft = "First try:\n```\ndrop_block('b99', 0)\n```\nOr drop_block('b11', 1):\n";
        for text in [drops, &format!("{draft}```{drops}\n```"), &GATE.replace('\n', "\r\n")] {
            let file = read(text).unwrap();
            assert_eq!((file.level, file.warnings), (read(GATE).unwrap().level, vec![]), "{text}");
        }
    }

    #[test]
    fn a_loop_is_not_run_and_a_warning_says_so() {
        let text = "def drop_block(kind, x): pass\nfor _ in range(3):\n  drop_block('b11', 2)";
        let file = read(text).unwrap();
        assert!(file.level.pieces.len() == 1 && file.warnings[0].contains("(line 1)"));
    }

    #[test]
    fn a_bad_drop_is_refused_with_its_line() {
        let tower = "drop_block('b13', 0); ".repeat(6);
        for (drop, cause) in [
            ("drop_block('b22', 5)", "no block `b22`"),
            ("drop_block('b31', 0)", "b31 in column 0 is off the grid"),
            ("drop_block('b31', 19)", "off the grid"),
            ("drop_block('b11', 20)", "off the grid"),
            ("drop_block('b11', -1)", "off the grid"),
            (&tower, "off the top"),
            ("drop_block('b11', x + 1)", "whole number"),
            ("drop_block('b11', 2.5)", "whole number"),
            ("drop_block('b11', 5", "whole number"),
        ] {
            let error = read(&format!("```\ndrop_block('b31', 18)\n{drop}\n```")).unwrap_err();
            assert!(error.cause().contains(cause) && error.line() == Some(3), "{drop}: {error}");
        }
        assert_eq!(read(&format!("{GATE}\n```\n###\n# #\n```")).unwrap_err().line(), Some(9));
    }

    #[test]
    fn a_damaged_answer_is_read_or_refused() {
        let read = |bytes: &[u8]| LevelFile::parse(&Source::decode("answer.txt", bytes));
        check_damaged(GATE, read, |LevelFile { level, .. }| {
            assert!(!level.pieces.is_empty() && level.overlaps().is_empty());
        });
    }
}
