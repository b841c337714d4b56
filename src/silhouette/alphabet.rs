//! The glyphs of letters, digits and signs, drawn around the blocks' sizes.

use std::ops::RangeInclusive;

use geo::{Coord, MapCoords, MultiPolygon};

use super::mask::Mask;
use super::region;
use crate::error::{Error, Result};
use crate::text::half_width;

/// Paragraphs: a line of characters, then their glyphs side by side.
const ALPHABET: &str = include_str!("alphabet.txt");
/// A cell holds one plank upright with its gap, or two lying flat.
const CELL: Coord = Coord { x: 0.24, y: 0.47 };
pub(super) const GLYPH_HEIGHT: f64 = 10.0 * CELL.y;
pub(super) const STEM_WIDTH: f64 = 3.0 * CELL.x;
/// Glyphs, and the characters that they stand for.
const SPELLINGS: &str = "\
    A=ÀÁÂÃÄÅĀĂĄǍẠẢẤẦẨẪẬẮẰẲẴẶ C=ÇĆĈĊČ D=ĎÐĐ E=ÈÉÊËĒĔĖĘĚẸẺẼẾỀỂỄỆ G=ĜĞĠĢ H=ĤĦ I=ÌÍÎÏĨĪĬĮİǏỈỊ J=Ĵ \
    K=Ķ L=ĹĻĽĿŁ N=ÑŃŅŇ O=ÒÓÔÕÖŌŎŐƠǑỌỎỐỒỔỖỘỚỜỞỠỢØ R=ŔŖŘ S=ŚŜŞŠȘ T=ŢŤȚŦ U=ÙÚÛÜŨŪŬŮŰŲƯǓǕǗǙǛỤỦỨỪỬỮỰ \
    W=Ŵ Y=ÝŶŸỲỴỶỸ Z=ŹŻŽ AE=Æ OE=Œ SS=ẞ TH=Þ !=¡ '=‘’ʼ´` -=‐‑–—− ?=¿ ...=…";
const COMBINING_ACCENTS: RangeInclusive<char> = '\u{300}'..='\u{36f}';

/// A character's shape, from x = 0, with the baseline at y = 0.
pub(super) struct Glyph {
    pub(super) shape: MultiPolygon,
    pub(super) width: f64,
}

/// The glyphs that spell a character: `E` for `é`, and two of `S` for `ß`.
pub(super) fn glyphs(character: char) -> Result<Vec<Glyph>> {
    let missing = || {
        Error::new(format!("the alphabet has no {character:?}"))
            .with_remedy("use the letters A to Z, the digits, spaces and ! ? . , ' - + &")
    };
    let glyph = |letter: char| {
        let cells = cells(letter).ok_or_else(missing)?;
        let shape = region::even_odd(cells.rings())?;
        let shape = shape.map_coords(|at| Coord { x: at.x * CELL.x, y: at.y * CELL.y });
        Ok(Glyph { shape, width: cells.width as f64 * CELL.x })
    };
    plain(character).chars().map(glyph).collect()
}

/// In capitals, without accents or typeset signs.
fn plain(character: char) -> String {
    let spelt = |capital: char| {
        let mut spellings = SPELLINGS.split(' ').filter_map(|entry| entry.split_once('='));
        let found = spellings.find(|(_, characters)| characters.contains(capital));
        found.map_or(capital.to_string(), |(plain, _)| plain.to_owned())
    };
    let capitals = half_width(&character.to_string()).to_uppercase();
    capitals.chars().filter(|c| !COMBINING_ACCENTS.contains(c)).map(spelt).collect()
}

fn cells(character: char) -> Option<Mask> {
    let name = character.to_string();
    let drawn = |paragraph: &[&str]| {
        let (names, lines) = paragraph.split_first()?;
        let place = names.split_whitespace().position(|each| each == name)?;
        let rows: Vec<&str> =
            lines.iter().filter_map(|line| line.split_whitespace().nth(place)).collect();
        Some(Mask::from_fn(rows.first()?.len(), rows.len(), |x, y| rows[y].as_bytes()[x] == b'#'))
    };
    let lines: Vec<&str> = ALPHABET.lines().collect();
    lines.split(|line| line.is_empty()).find_map(drawn)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shapes(text: &str) -> Vec<MultiPolygon> {
        text.chars().flat_map(|character| glyphs(character).unwrap()).map(|it| it.shape).collect()
    }

    #[test]
    fn every_glyph_is_unlike_the_others_and_one_piece_unless_it_has_a_dot() {
        let mut seen = Vec::new();
        for character in ('a'..='z').chain('0'..='9').chain("!?.,'-+&".chars()) {
            let shape = shapes(&character.to_string()).remove(0);
            assert_eq!(shape.0.len(), 1 + usize::from("!?".contains(character)), "{character}");
            assert!(!seen.contains(&shape), "{character}");
            seen.push(shape);
        }
    }

    #[test]
    fn accents_are_dropped_and_typeset_signs_are_plain() {
        let plain = shapes("EANCOLOESSEAE'-...A");
        assert_eq!(plain.len(), 19);
        assert_eq!(shapes("éÅñçøłőệße\u{301}æ’–…Ａ"), plain);
    }
}
