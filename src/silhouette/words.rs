//! Sets text in lines that fit the playable area.

use geo::{BoundingRect, Coord, MapCoords, MultiPolygon, Translate};
use itertools::Itertools;

use super::alphabet::{GLYPH_HEIGHT, Glyph, STEM_WIDTH, glyphs};
use super::tuning::{
    HEADROOM, LETTER_SPACING, LINE_SPACING, MAX_STEM_WIDENING, MIN_TEXT_SCALE, WORD_SPACING,
};
use super::{Silhouette, region};
use crate::error::{Error, Result};
use crate::game::PLAYABLE;

const MAX_CHARACTERS: usize = 100;
const MAX_HEIGHT: f64 = PLAYABLE.top - PLAYABLE.bottom - HEADROOM;
/// A stem just narrower than this would be half empty, so it is widened.
const TWO_PLANKS: f64 = 0.45;

impl Silhouette {
    /// Letters, digits and `! ? . , ' - + &`, in capitals without accents, 4.7 high.
    ///
    /// Text that would not fit the playable area is wrapped and made smaller. A newline is kept.
    pub fn from_text(text: &str) -> Result<Self> {
        read(text, None)
    }
}

pub(super) fn read(text: &str, height: Option<f64>) -> Result<Silhouette> {
    // A shell leaves `\n` as it was typed.
    let text = text.replace("\\n", "\n");
    let is_too_long = text.chars().count() > MAX_CHARACTERS;
    let letters = if is_too_long { Vec::new() } else { letters(&text)? };
    if letters.is_empty() {
        let cause = format!("the text is empty, or over the limit of {MAX_CHARACTERS} characters");
        return Err(Error::new(cause).with_remedy("give a short word, such as \"HI\""));
    }
    let parts = match height {
        Some(height) => typeset(&lines_for_height(&letters, height)),
        None => fitted(&largest_lines(&letters))?,
    };
    // A sign alone does not reach the baseline.
    let bottom = parts.bounding_rect().map_or(0.0, |rect| rect.min().y);
    Silhouette::from_parts(name_of(&text), parts.translate(0.0, -bottom)).scaled_and_checked(height)
}

/// The lines scaled to the playable area, with their strokes kept to sizes that blocks fill.
fn fitted(lines: &[TextLine]) -> Result<MultiPolygon> {
    let scale = scale_to_fit(lines);
    if scale < MIN_TEXT_SCALE {
        return Err(Error::new("the text is too long: its letters would be too small to build")
            .with_remedy("give up to three lines of about nine letters, or set --height"));
    }
    // A bar is four planks high at full size, and stays a whole number of them.
    let planks = (4.0 * scale).round().min((4.0 * MAX_HEIGHT / size(lines)[1]).floor());
    let parts = typeset(lines).map_coords(|at| Coord { x: at.x * scale, y: at.y * planks / 4.0 });
    let widening = TWO_PLANKS - STEM_WIDTH * scale;
    if !(0.0..=MAX_STEM_WIDENING).contains(&widening) {
        return Ok(parts);
    }
    region::union(&[parts.translate(widening, 0.0), parts])
}

/// A glyph, and what comes before it in the text.
struct Letter {
    glyph: Glyph,
    after: Gap,
}

/// In the order of how readily a line ends there.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
enum Gap {
    /// Before a sign, which stays with the letter before it.
    None,
    InWord,
    Hyphen,
    Space,
    Newline,
}

type TextLine<'a> = &'a [Letter];

fn letters(text: &str) -> Result<Vec<Letter>> {
    let (mut letters, mut gap) = (Vec::new(), Gap::Newline);
    for character in text.chars() {
        if character == '\n' {
            gap = Gap::Newline;
        } else if character.is_whitespace() {
            gap = if gap == Gap::Newline { gap } else { Gap::Space };
        } else {
            for glyph in glyphs(character)? {
                let is_attached = gap < Gap::Space && !character.is_alphanumeric();
                letters.push(Letter { glyph, after: if is_attached { Gap::None } else { gap } });
                gap = if character == '-' { Gap::Hyphen } else { Gap::InWord };
            }
        }
    }
    Ok(letters)
}

/// The lines that need the least scaling down. If whole words would be too small to build, they are
/// split over as few lines as will do.
fn largest_lines(letters: &[Letter]) -> Vec<TextLine<'_>> {
    let by_scale =
        |a: &Vec<TextLine>, b: &Vec<TextLine>| scale_to_fit(b).total_cmp(&scale_to_fit(a));
    let whole = wrappings(letters, Gap::Hyphen).into_iter().min_by(by_scale).unwrap_or_default();
    let is_buildable = |lines: &Vec<TextLine>| scale_to_fit(lines) >= MIN_TEXT_SCALE;
    if is_buildable(&whole) {
        return whole;
    }
    wrappings(letters, Gap::InWord).into_iter().find(is_buildable).unwrap_or(whole)
}

/// The fewest lines that are narrow enough at this height, or else the largest.
fn lines_for_height(letters: &[Letter], height: f64) -> Vec<TextLine<'_>> {
    let fits = |lines: &Vec<TextLine>| {
        let [width, full_height] = size(lines);
        width * height / full_height <= PLAYABLE.width()
    };
    wrappings(letters, Gap::Hyphen).into_iter().find(fits).unwrap_or_else(|| largest_lines(letters))
}

/// For each number of lines, from the fewest up, the narrowest way to wrap the text into them.
fn wrappings(letters: &[Letter], split_at: Gap) -> Vec<Vec<TextLine<'_>>> {
    let ranges = (0..=letters.len()).tuple_combinations();
    let widths = ranges.map(|(start, end)| width(&letters[start..end]));
    let widths = widths.sorted_by(f64::total_cmp).dedup();
    let mut found = widths.map(|width| wrapped(letters, split_at, width)).collect_vec();
    found.dedup_by_key(|lines| lines.len());
    found.reverse();
    found
}

/// Puts as many words on each line as `max_width` allows, and at least one.
fn wrapped(letters: &[Letter], split_at: Gap, max_width: f64) -> Vec<TextLine<'_>> {
    let (mut lines, mut start, mut end) = (Vec::new(), 0, 0);
    for word in letters.chunk_by(|_, next| next.after < split_at) {
        let is_full = width(&letters[start..end + word.len()]) > max_width;
        if end > start && (is_full || word[0].after == Gap::Newline) {
            lines.push(&letters[start..end]);
            start = end;
        }
        end += word.len();
    }
    lines.push(&letters[start..end]);
    lines
}

/// Each glyph of a line with the x of its left edge.
fn placed(line: TextLine<'_>) -> impl Iterator<Item = (&Glyph, f64)> {
    line.iter().scan(None, |right: &mut Option<f64>, Letter { glyph, after }| {
        let gap = LETTER_SPACING + if *after == Gap::Space { WORD_SPACING } else { 0.0 };
        let left = right.map_or(0.0, |right| right + gap);
        *right = Some(left + glyph.width);
        Some((glyph, left))
    })
}

fn width(line: TextLine) -> f64 {
    placed(line).last().map_or(0.0, |(glyph, left)| left + glyph.width)
}

/// The width and the height at full size.
fn size(lines: &[TextLine]) -> [f64; 2] {
    let widest = lines.iter().map(|line| width(line)).fold(0.0, f64::max);
    [widest, lines.len() as f64 * (GLYPH_HEIGHT + LINE_SPACING) - LINE_SPACING]
}

fn scale_to_fit(lines: &[TextLine]) -> f64 {
    let [width, height] = size(lines);
    ((PLAYABLE.width() - MAX_STEM_WIDENING) / width).min(MAX_HEIGHT / height).min(1.0)
}

/// The lines at full size, centred over each other, with the last on the ground.
fn typeset(lines: &[TextLine]) -> MultiPolygon {
    let [widest, _] = size(lines);
    let mut parts = Vec::new();
    for (number, line) in lines.iter().rev().enumerate() {
        let indent = (widest - width(line)) / 2.0;
        let baseline = number as f64 * (GLYPH_HEIGHT + LINE_SPACING);
        parts.extend(
            placed(line).flat_map(|(it, left)| it.shape.translate(indent + left, baseline)),
        );
    }
    MultiPolygon::new(parts)
}

/// It also names the output folder, so it has no signs.
fn name_of(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c == '-');
    let words = words.map(|word| word.replace(|c: char| !c.is_alphanumeric(), ""));
    let name = words.filter(|word| !word.is_empty()).join("-");
    if name.is_empty() { "text".to_owned() } else { name }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn letters_per_line(text: &str) -> Vec<usize> {
        largest_lines(&letters(text).unwrap()).iter().map(|line| line.len()).collect()
    }

    #[test]
    fn text_is_wrapped_where_that_keeps_it_largest() {
        for (text, lengths) in [
            ("HI 5", &[3][..]),
            ("Hello", &[5]),
            ("GOOD MORNING", &[4, 7]),
            ("I AM A FAN", &[3, 4]),
            ("WELL-MADE", &[5, 4]),
            ("\nA \r\n\n B\n", &[1, 1]),
            ("CONGRATULATIONS!", &[8, 8]),
        ] {
            assert_eq!(letters_per_line(text), lengths, "{text}");
        }
    }

    #[test]
    fn text_fits_the_playable_area_and_stands_on_the_ground() {
        for text in ["Hello", "GOOD MORNING", "A\nB\nC", "Rock & roll, isn't it?", "-", "'"] {
            let shape = Silhouette::from_text(text).unwrap();
            let [left, bottom, right, top] = shape.extent();
            assert!(left >= 0.0 && right <= PLAYABLE.width() && top <= 9.0, "{text}");
            assert_eq!((bottom, shape.notes()), (0.0, vec![]), "{text}");
        }
    }

    #[test]
    fn short_text_keeps_its_full_size() {
        assert_eq!(Silhouette::from_text("HI").unwrap().extent(), [0.0, 0.0, 4.2, 4.7]);
    }

    #[test]
    fn small_letters_keep_strokes_that_blocks_fill() {
        let shape = Silhouette::from_text("I\nI\nI").unwrap();
        let corners = &shape.polygons()[0][0];
        let edges = |axis: usize| {
            corners.iter().map(|at| at[axis]).sorted_by(f64::total_cmp).dedup().collect_vec()
        };
        let (xs, ys) = (edges(0), edges(1));
        assert!((xs[2] - xs[1] - 0.45).abs() < 1e-4, "the stem is two planks wide: {xs:?}");
        assert!((ys[1] - ys[0] - 0.47).abs() < 1e-4, "a bar is two planks high: {ys:?}");
    }

    #[test]
    fn a_height_is_that_of_the_fewest_lines_that_fit() {
        let extent = |height| read("HI HI", Some(height)).unwrap().extent();
        assert_eq!(extent(4.7), [0.0, 0.0, 9.76, 4.7]);
        assert!(extent(9.0)[2] < 4.2 && extent(9.0)[3] == 9.0);
    }

    #[test]
    fn a_typed_backslash_n_is_a_newline() {
        assert_eq!(read("A\\nB", None).unwrap(), read("A\nB", None).unwrap());
    }

    #[test]
    fn the_name_is_safe_for_a_folder() {
        let name = |text| Silhouette::from_text(text).unwrap().name().to_owned();
        assert_eq!(["Hi 5", "-Why?\nMe!", ".."].map(name), ["Hi-5", "Why-Me", "text"]);
    }

    #[test]
    fn what_cannot_be_set_is_refused() {
        let long = "W".repeat(40);
        for (text, cause) in
            [("a/b", "no '/'"), ("塔", "no '塔'"), (" ", "empty"), (&long, "too long")]
        {
            assert!(Silhouette::from_text(text).unwrap_err().cause().contains(cause), "{text}");
        }
    }
}
