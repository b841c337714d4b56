//! Labels as pen strokes, so that a PNG needs no font and every machine draws the same pixels.
//!
//! A line of `lettering.txt` is a character, its width and its SVG path, with y up from the
//! baseline. Capitals are 14 high, and small letters 10.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::game::Point;

/// The font size, in the glyphs' units.
const EM: f64 = 20.5;
const STROKE: f64 = 1.55;
const LETTER_SPACING: f64 = 3.0;
const SPACE: StrokedGlyph = StrokedGlyph { width: 2.2, path: "" };
/// For a character that has no glyph.
const BOX: StrokedGlyph = StrokedGlyph { width: 7.0, path: "M0 0V12H7V0Z" };
/// Each accent's path, about the middle of a small letter, its letters, and the same without it.
const ACCENTS: [(&str, &str, &str); 8] = [
    ("M-1 12.6l2.4 2.4", "áéíóúýćńśźÁÉÍÓÚÝ", "aeıouycnszAEIOUY"),
    ("M1 12.6l-2.4 2.4", "àèìòùÀÈÌÒÙ", "aeıouAEIOU"),
    ("M-2.4 12.6L0 15l2.4-2.4", "âêîôûÂÊÎÔÛ", "aeıouAEIOU"),
    ("M-2.4 15L0 12.6L2.4 15", "čěňřšžČŘŠŽ", "cenrszCRSZ"),
    ("M-2 13.4v.3M2 13.4v.3", "äëïöüÿÄËÏÖÜ", "aeıouyAEIOU"),
    ("M-2.8 13c2 3 3.6-1.6 5.6 1.4", "ãñõÃÑÕ", "anoANO"),
    ("M0 15.6a1.6 1.6 0 1 1 .01 0", "åůÅ", "auA"),
    ("M.4-.4Q3-3.6-1-3.6", "çş", "cs"),
];

static GLYPHS: LazyLock<HashMap<char, StrokedGlyph>> = LazyLock::new(|| {
    let glyph = |line: &'static str| {
        let (name, rest) = line.split_once(' ')?;
        let (width, path) = rest.split_once(' ')?;
        Some((name.parse().ok()?, StrokedGlyph { width: width.parse().ok()?, path }))
    };
    include_str!("lettering.txt").lines().filter_map(glyph).collect()
});

#[derive(Clone, Copy)]
struct StrokedGlyph {
    width: f64,
    path: &'static str,
}

/// A line of text. Its place and size are in pixels, with y down.
#[derive(Debug, Clone)]
pub(super) struct Label {
    pub(super) text: String,
    pub(super) at: Point,
    pub(super) size: f64,
    pub(super) colour: &'static str,
    /// The share of its width that lies to the left of `at`.
    pub(super) share_left: f64,
}

impl Label {
    /// As SVG paths.
    pub(super) fn strokes(&self) -> String {
        let (mut paths, mut pen) = (String::new(), LETTER_SPACING / 2.0);
        let stroke = |x: f64, y: f64, path: &str| {
            format!(r#"<path transform="translate({x:.1} {y})" d="{path}"/>"#)
        };
        for character in self.text.chars() {
            let (StrokedGlyph { width, path }, accent) = glyph_of(character);
            paths += &stroke(pen, 0.0, path);
            let lift = if character.is_uppercase() { 3.8 } else { 0.0 };
            paths.extend(accent.map(|accent| stroke(pen + width / 2.0, lift, accent)));
            pen += width + LETTER_SPACING;
        }
        let (scale, colour) = (self.size / EM, self.colour);
        // Half a pixel up, so that strokes along the baseline are sharp.
        let [x, y] = [self.at[0] - self.share_left * pen * scale, self.at[1].round() - 0.5];
        format!(
            r#"<g transform="matrix({scale} 0 0 -{scale} {x} {y})" fill="none" stroke="{colour}" stroke-width="{STROKE}" stroke-linecap="round" stroke-linejoin="round">{paths}</g>"#
        )
    }
}

fn glyph_of(character: char) -> (StrokedGlyph, Option<&'static str>) {
    let accented = ACCENTS.iter().find_map(|&(accent, letters, plain)| {
        letters
            .chars()
            .zip(plain.chars())
            .find(|pair| pair.0 == character)
            .map(|pair| (pair.1, accent))
    });
    let letter = accented.map_or(character, |(letter, _)| letter);
    let missing = if letter.is_whitespace() || letter.is_control() { SPACE } else { BOX };
    (GLYPHS.get(&letter).copied().unwrap_or(missing), accented.map(|(_, accent)| accent))
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    #[test]
    fn every_ascii_character_and_accented_letter_has_a_glyph_of_its_own() {
        let all = ('!'..='~').chain(ACCENTS.iter().flat_map(|accent| accent.1.chars()));
        let looks = all.map(glyph_of).map(|(glyph, accent)| (glyph.path, accent)).collect_vec();
        assert!(looks.iter().all_unique() && looks.iter().all(|look| look.0 != BOX.path));
    }
}
