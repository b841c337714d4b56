//! Letters and digits, from an alphabet drawn so that each glyph stands by itself.

use geo::{Coord, MapCoords, MultiPolygon, Translate};

use super::mask::Mask;
use super::{Silhouette, region};
use crate::error::{Error, Result};

const ALPHABET: &str = include_str!("stencil.txt");
/// A cell holds one plank upright with its gap, or two lying flat.
const CELL: Coord = Coord { x: 0.24, y: 0.47 };
const LETTER_SPACING: f64 = 0.36;
const WORD_SPACING: f64 = 1.0;
const MAX_CHARACTERS: usize = 100;

impl Silhouette {
    /// Letters and digits side by side, in capitals, 4.7 high.
    pub fn from_text(text: &str) -> Result<Self> {
        Self::lettered(text, None)
    }

    pub(super) fn lettered(text: &str, height: Option<f64>) -> Result<Self> {
        if text.trim().is_empty() || text.chars().count() > MAX_CHARACTERS {
            let cause =
                format!("the text is empty, or over the limit of {MAX_CHARACTERS} characters");
            return Err(Error::new(cause).with_remedy("give a short word, such as \"HI\""));
        }
        let (mut parts, mut left) = (Vec::new(), 0.0);
        for character in text.trim().chars() {
            if character.is_whitespace() {
                left += WORD_SPACING;
                continue;
            }
            let cells = glyph(character)?;
            let shape = region::even_odd(cells.rings())?;
            parts.extend(
                shape
                    .map_coords(|at| Coord { x: at.x * CELL.x, y: at.y * CELL.y })
                    .translate(left, 0.0),
            );
            left += cells.width as f64 * CELL.x + LETTER_SPACING;
        }
        let name = text.split_whitespace().collect::<Vec<_>>().join("-");
        let shape = Self::from_parts(name, MultiPolygon::new(parts)).finished(height);
        shape.map_err(|error| match height {
            Some(_) => error,
            None => error.with_remedy("give fewer letters: four or five fill the playable area"),
        })
    }
}

/// The alphabet is paragraphs: a line of characters, then their glyphs side by side.
fn glyph(character: char) -> Result<Mask> {
    let name = character.to_ascii_uppercase().to_string();
    let drawn = |paragraph: &[&str]| {
        let (names, lines) = paragraph.split_first()?;
        let place = names.split_whitespace().position(|each| each == name)?;
        let rows: Vec<&str> =
            lines.iter().filter_map(|line| line.split_whitespace().nth(place)).collect();
        Some(Mask::from_fn(rows.first()?.len(), rows.len(), |x, y| rows[y].as_bytes()[x] == b'#'))
    };
    let lines: Vec<&str> = ALPHABET.lines().collect();
    lines.split(|line| line.is_empty()).find_map(drawn).ok_or_else(|| {
        Error::new(format!("the alphabet has no {character:?}"))
            .with_remedy("use the letters A to Z, the digits and spaces")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_letter_and_digit_is_one_piece_unlike_the_others() {
        let mut seen = Vec::new();
        for character in ('a'..='z').chain('0'..='9') {
            let parts = Silhouette::from_text(&character.to_string()).unwrap().parts().clone();
            assert!(parts.0.len() == 1 && !seen.contains(&parts), "{character}");
            seen.push(parts);
        }
    }

    #[test]
    fn text_outside_the_alphabet_is_refused() {
        for (text, cause) in [("a/b", "no '/'"), (" ", "empty"), (&"W".repeat(30), "size limit")] {
            assert!(Silhouette::from_text(text).unwrap_err().cause().contains(cause), "{text}");
        }
    }
}
