//! A row's blocks and ledges as the text of two cells, and back.

use std::io::Write;

use itertools::Itertools;

use crate::builder::{Block, Ledge, Variant};
use crate::game::{BlockType, Game, MAX_REACH};
use crate::silhouette::spans::{Milli, Span, milli};

/// `RectFat/90@1.35` is a RectFat turned by 90°, with its left side at x = 1.35.
pub(super) fn blocks_text(blocks: &[Block]) -> String {
    let mut text = Vec::new();
    for block in blocks {
        text.extend(
            [block.variant.block.name(), if block.variant.turned { "/90@" } else { "@" }]
                .iter()
                .flat_map(|part| part.bytes()),
        );
        push_length(&mut text, block.span.left);
        text.push(b' ');
    }
    String::from_utf8_lossy(text.trim_ascii_end()).into_owned()
}

/// `0.6@1.35` is a ledge 0.6 long, with its left end at x = 1.35.
pub(super) fn ledges_text(blocks: &[Block]) -> String {
    let length = |length: Milli| f64::from(length) / 1000.0;
    Ledge::under(blocks)
        .iter()
        .map(|ledge| format!("{}@{}", length(ledge.span.width()), length(ledge.span.left)))
        .join(" ")
}

/// The row that two such cells describe, or else the word that is wrong.
pub(super) fn parse_row<'a>(
    blocks: &'a str,
    ledges: &'a str,
    bottom: Milli,
    game: Game,
) -> Result<Vec<Block>, &'a str> {
    let ledge = |word: &str| {
        let (length, left) = placed(word)?;
        Some(Span::new(left, left + parse_length(length)?))
    };
    let ledges: Vec<Span> =
        ledges.split_whitespace().map(|word| ledge(word).ok_or(word)).try_collect()?;
    let block = |word: &str| {
        let (name, left) = placed(word)?;
        let kind = BlockType::from_name(name.trim_end_matches("/90"))?;
        let block = Block::new(Variant::of(game, kind, name.ends_with("/90")), left, bottom);
        Some(block.with_ledge(
            ledges.iter().map(|ledge| ledge.shared(block.span)).find(|ledge| ledge.width() > 0),
        ))
    };
    blocks.split_whitespace().map(|word| block(word).ok_or(word)).collect()
}

fn placed(word: &str) -> Option<(&str, Milli)> {
    let (what, left) = word.split_once('@')?;
    Some((what, parse_length(left)?))
}

fn parse_length(text: &str) -> Option<Milli> {
    text.replace(',', ".").parse().ok().filter(|length: &f64| length.abs() < MAX_REACH).map(milli)
}

/// Writes thousandths as units, with no trailing zeros.
pub(super) fn push_length(text: &mut Vec<u8>, length: Milli) {
    let (whole, mut rest) = (length.unsigned_abs() / 1000, length.unsigned_abs() % 1000);
    text.extend((length < 0).then_some(b'-'));
    if whole < 10 {
        text.push(b'0' + whole as u8);
    } else {
        // Writing to memory cannot fail.
        let _ = write!(text, "{whole}");
    }
    text.extend((rest > 0).then_some(b'.'));
    while rest > 0 {
        text.push(b'0' + (rest / 100) as u8);
        rest = rest % 100 * 10;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_read_as_their_numbers_do() {
        for length in -12_000..12_000 {
            let mut text = Vec::new();
            push_length(&mut text, length);
            assert_eq!(text, (f64::from(length) / 1000.0).to_string().as_bytes());
        }
    }

    #[test]
    fn a_row_comes_back_from_its_text() {
        let (blocks, ledges) = ("RectFat/90@-1.35 RectFat/90@-0.9 RectSmall/90@2", "0.7@-1.35");
        let row = parse_row(blocks, ledges, 450, Game::Classic).unwrap();
        assert_eq!((blocks_text(&row).as_str(), ledges_text(&row).as_str()), (blocks, ledges));
        assert_eq!(parse_row("RectFat@0 Brick@1", "", 15, Game::Classic), Err("Brick@1"));
    }
}
