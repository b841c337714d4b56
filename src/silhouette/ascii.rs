//! ASCII art, in the proportions that it has on screen: a character is twice as high as wide.

use std::collections::HashSet;

use itertools::Itertools;

use super::mask::Mask;
use super::note::{Clutter, Note};
use super::{Silhouette, region, tuning};
use crate::error::{Error, Result};

const MAX_SIDE: usize = 1000;
/// A line with one of these over rows of digits is the header of a table, and no title.
const TABLE_COLUMNS: [&str; 6] = ["y", "z", "height", "width", "radius", "left"];
const TAB_STOP: usize = 8;
/// What people fill the background with, the likeliest first.
const BACKGROUNDS: &str = "0⬜⚪◻◽□▫░-_~,'`";
/// What people draw with, so that it is no background even in the top corners.
const INKS: &str = "#█▓@X*1";

type Lines = Vec<Vec<char>>;

pub(super) fn read(text: &str, fill: Option<bool>) -> Result<Silhouette> {
    let (drawing, captions) = without_captions(text);
    let lines = if is_digit_grid(text) { digits(&drawing) } else { grid(&drawing) }?;
    let lines = without_spacing(lines);
    let background = background_of(&lines);
    let is_drawn = |c: &char| !is_blank(*c) && Some(*c) != background;
    let marks = marks(&lines, is_drawn).cropped(1);
    if marks.count() == 0 {
        return Err(Error::new("there is no shape in it")
            .with_remedy("draw one with `#`, or start from `drystone new`"));
    }
    let is_filled =
        fill.unwrap_or_else(|| is_line_art(lines.iter().flatten().copied().filter(is_drawn)));
    let parts = region::even_odd(if is_filled { filled(&marks) } else { marks }.rings())?;
    let notes = [
        (!captions.is_empty()).then_some(Note::LeftOut(Clutter::Caption)),
        background.map(Note::Background),
        is_filled.then_some(Note::Filled),
    ];
    Ok(Silhouette::from_parts("", parts).with_notes(notes.into_iter().flatten()))
}

/// The drawing, and the lines of writing above and below it.
///
/// A drawing may be made of letters too, so a caption must have letters that the drawing has not.
fn without_captions(text: &str) -> (String, Vec<&str>) {
    let lines = text.lines().collect_vec();
    let above = caption_length(lines.iter().copied());
    let below = caption_length(lines[above..].iter().rev().copied());
    let (start, end) = (above, lines.len() - below);
    let drawing = lines[start..end].join("\n");
    let drawn: HashSet<char> = drawing.chars().collect();
    let is_caption = |lines: &[&str]| {
        let letters = lines.iter().flat_map(|line| line.chars()).filter(|c| c.is_alphabetic());
        let letters = letters.unique().collect_vec();
        let shared = letters.iter().filter(|letter| drawn.contains(letter)).count();
        let written = lines.iter().filter(|line| is_writing(line)).count();
        2 * shared < letters.len()
            && written <= tuning::MAX_CAPTION_LINES
            && !drawing.trim().is_empty()
    };
    let start = if is_caption(&lines[..start]) { start } else { 0 };
    let end = if is_caption(&lines[end..]) { end } else { lines.len() };
    (lines[start..end].join("\n"), [&lines[..start], &lines[end..]].concat())
}

/// How many of the first lines are writing, blank, or rules in a paragraph of writing.
fn caption_length<'a>(lines: impl Iterator<Item = &'a str>) -> usize {
    let is_rule = |line: &&str| line.trim().chars().all(|c| "=-~*_".contains(c));
    let (lines, mut length) = (lines.collect_vec(), 0);
    for paragraph in lines.split_inclusive(|line| line.trim().is_empty()) {
        let is_blank = paragraph.iter().all(|line| line.trim().is_empty());
        let is_text = paragraph.iter().any(|line| is_writing(line))
            && paragraph.iter().all(|line| is_writing(line) || is_rule(line));
        if !is_blank && !is_text {
            return length + paragraph.iter().take_while(|line| is_writing(line)).count();
        }
        length += paragraph.len();
    }
    length
}

/// Whether a line is mostly letters and has a word, with or without marks around it: `# My castle`.
fn is_writing(line: &str) -> bool {
    let inner = line.trim_matches(|c: char| !c.is_alphanumeric());
    let is_word = |word: &str| word.chars().unique().count() >= if word.is_ascii() { 3 } else { 2 };
    let marks = inner.chars().filter(|c| !c.is_alphanumeric() && !c.is_whitespace()).count();
    inner.split(|c: char| !c.is_alphabetic()).any(is_word)
        && 2 * marks < inner.chars().count()
        && !line.contains(['|', '\\', '│', '║'])
}

/// Whether it is single digits with separators, in more columns than a table of points has.
pub(super) fn is_digit_grid(text: &str) -> bool {
    let is_row = |line: &str| {
        let is_digit = |cell: &str| matches!(cell.as_bytes(), [b'0'..=b'9']);
        cells(line).all(is_digit) && cells(line).count() > 3
    };
    let (drawing, captions) = without_captions(text);
    let rows = drawing.lines().filter(|line| cells(line).next().is_some());
    let names_column = |cell: &str| TABLE_COLUMNS.contains(&cell.to_lowercase().as_str());
    let has_header = captions.iter().flat_map(|line| cells(line)).any(names_column);
    rows.clone().count() > 1 && rows.clone().all(is_row) && drawing.contains('0') && !has_header
}

/// A row may be in brackets, as in a program's list of lists.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    let line = line.trim_matches(['[', ']', '{', '}', ',', ' ', '\t']);
    line.split([' ', '\t', ',', ';']).filter(|cell| !cell.is_empty())
}

fn digits(text: &str) -> Result<Lines> {
    grid(&text.lines().map(|line| cells(line).join(" ")).filter(|row| !row.is_empty()).join("\n"))
}

/// One character to a column of the screen.
fn grid(text: &str) -> Result<Lines> {
    let lines = text.trim_end().lines().map(str::trim_end).skip_while(|line| line.is_empty());
    if lines.clone().count() > MAX_SIDE || lines.clone().any(|line| line.chars().count() > MAX_SIDE)
    {
        let cause = format!("the drawing is over the limit of {MAX_SIDE} by {MAX_SIDE} characters");
        return Err(Error::new(cause).with_remedy("draw it smaller, or give it as a PNG"));
    }
    let columns = |line: &str| {
        line.chars().fold(Vec::new(), |mut row, c| {
            let width = match c {
                '\t' => TAB_STOP - row.len() % TAB_STOP,
                '\u{200b}'..='\u{200d}' | '\u{fe0e}' | '\u{fe0f}' | '\u{1a}' => 0,
                // Emoji and East Asian characters are square.
                '⬛'
                | '⬜'
                | '⚪'
                | '⚫'
                | '◻'..='◾'
                | '\u{3000}'..='\u{9fff}'
                | '\u{ff01}'..='\u{ff60}'
                | '\u{1f300}'.. => 2,
                _ => 1,
            };
            row.resize((row.len() + width).min(2 * MAX_SIDE), c);
            row
        })
    };
    let mut lines: Lines = lines.map(columns).collect();
    let indents = lines.iter().filter_map(|line| line.iter().position(|c| !c.is_whitespace()));
    let indent = indents.min().unwrap_or_default();
    lines.iter_mut().for_each(|line| drop(line.drain(..indent.min(line.len()))));
    Ok(lines)
}

/// Where a space follows every character, each takes that column too. With only one kind of
/// character, the spaces are the gaps between pillars.
fn without_spacing(lines: Lines) -> Lines {
    let is_spaced =
        |line: &Vec<char>| line.iter().enumerate().all(|(x, &c)| (c == ' ') == (x % 2 == 1));
    let kinds = lines.iter().flatten().filter(|&&c| c != ' ');
    if !lines.iter().all(is_spaced) || kinds.clone().all_equal() || is_line_art(kinds.copied()) {
        return lines;
    }
    lines.iter().map(|line| line.iter().step_by(2).flat_map(|&c| [c, c]).collect()).collect()
}

/// The character that stands for nothing, in a drawing that has no spaces or dots to do so.
fn background_of(lines: &Lines) -> Option<char> {
    let all = || lines.iter().flatten().copied();
    if all().all(|c| matches!(c, '0' | '1') || c.is_whitespace()) {
        return all().contains(&'1').then_some('0');
    }
    if all().any(is_blank) || all().all_equal() {
        return None;
    }
    let lies_beside = |c: &char| {
        let is_at_end = |line: &&Vec<char>| line.first() == Some(c) || line.last() == Some(c);
        lines.iter().filter(is_at_end).any(|line| !line.iter().all_equal())
    };
    let (top, bottom) = (lines.first()?, lines.last()?);
    let fills_top_corners =
        |c: &char| top.last() == Some(c) && lies_beside(c) && !INKS.contains(*c) && !is_line(*c);
    let corner = top.first().copied().filter(fills_top_corners);
    let is_usual = |c: &char| all().contains(c) && (lies_beside(c) || !is_line_art(all()));
    let is_around = |c: &char| top.iter().all_equal() || bottom.first() != Some(c);
    corner
        .filter(|c| !bottom.contains(c))
        .or(BACKGROUNDS.chars().find(is_usual))
        .or(corner.filter(is_around))
}

fn marks(lines: &Lines, is_drawn: impl Fn(&char) -> bool) -> Mask {
    let width = lines.iter().map(Vec::len).max().unwrap_or(0);
    Mask::from_fn(width, 2 * lines.len(), |x, y| match lines[y / 2].get(x) {
        Some('▀') => y % 2 == 0,
        Some('▄') => y % 2 == 1,
        other => other.is_some_and(&is_drawn),
    })
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '.' | '·' | '\u{2800}')
}

fn is_line(c: char) -> bool {
    "/\\|_-+=()[]<>^".contains(c) || ('─'..='╿').contains(&c)
}

fn is_line_art(drawn: impl Iterator<Item = char> + Clone) -> bool {
    drawn.clone().any(|c| "|/│║".contains(c))
        && 2 * drawn.clone().filter(|&c| is_line(c)).count() > drawn.count()
}

/// Lines with what they enclose. The ground closes a drawing that encloses nothing by itself.
fn filled(lines: &Mask) -> Mask {
    let closed = if lines.enclosed().count() > 0 { lines } else { &lines.with_floor() };
    closed.or(&closed.enclosed())
}
