//! ASCII art, in the proportions that it has on screen: a character is twice as high as wide.

use geo::MultiPolygon;

use super::mask::Mask;
use super::region;
use crate::error::{Error, Result};

const MAX_SIDE: usize = 1000;
const TAB_STOP: usize = 8;

pub(super) fn read(text: &str) -> Result<MultiPolygon> {
    let lines = grid(text)?;
    let is_bitmap =
        text.contains('1') && text.chars().all(|c| matches!(c, '0' | '1') || c.is_whitespace());
    let is_blank =
        |c: char| c.is_whitespace() || matches!(c, '.' | '·' | '\u{1a}') || (is_bitmap && c == '0');
    let width = lines.iter().map(Vec::len).max().unwrap_or(0);
    let marks = Mask::from_fn(width, 2 * lines.len(), |x, y| match lines[y / 2].get(x) {
        Some('▀') => y % 2 == 0,
        Some('▄') => y % 2 == 1,
        other => other.is_some_and(|&c| !is_blank(c)),
    });
    if marks.count() == 0 {
        return Err(Error::new("there is no shape in it")
            .with_remedy("draw one with `#`, or start from `drystone new`"));
    }
    let drawn = text.chars().filter(|&c| !is_blank(c));
    let is_line_art = text.contains(['|', '/', '│', '║'])
        && 2 * drawn.clone().filter(|&c| is_line(c)).count() > drawn.count();
    let marks = marks.cropped(1);
    region::even_odd(if is_line_art { filled(&marks) } else { marks }.rings())
}

fn grid(text: &str) -> Result<Vec<Vec<char>>> {
    let lines = text.trim_end().lines().map(str::trim_end);
    if lines.clone().count() > MAX_SIDE || lines.clone().any(|line| line.chars().count() > MAX_SIDE)
    {
        let cause = format!("the drawing is over the limit of {MAX_SIDE} by {MAX_SIDE} characters");
        return Err(Error::new(cause).with_remedy("draw it smaller, or give it as a PNG"));
    }
    let without_tabs = |line: &str| {
        line.chars().fold(Vec::new(), |mut row, c| {
            let end =
                if c == '\t' { (row.len() + 1).next_multiple_of(TAB_STOP) } else { row.len() + 1 };
            row.resize(end.min(MAX_SIDE), c);
            row
        })
    };
    Ok(lines.map(without_tabs).collect())
}

fn is_line(c: char) -> bool {
    "/\\|_-+=()[]<>^".contains(c) || ('─'..='╿').contains(&c)
}

/// Lines with what they enclose. The ground closes a drawing that encloses nothing by itself.
fn filled(lines: &Mask) -> Mask {
    let closed = if lines.enclosed().count() > 0 { lines } else { &lines.with_floor() };
    let inside = closed.enclosed();
    closed.map(|x, y, is_line| is_line || inside.get(x, y))
}
