//! Finds the page within a picture: inside its bars, and without what it lies on.

use itertools::Itertools;

use crate::silhouette::grid::{Cell, Extent, edges, sides};
use crate::silhouette::mask::Mask;
use crate::silhouette::pixels::{Colour, Pixels, difference, light};

/// Colours within this of each other are one, through JPEG's noise.
const ALIKE: u8 = 24;
/// The deepest bar, as a share of the picture.
const DEEPEST_BAR: f64 = 0.25;
/// Pixels that blend a bar's edge into the page.
const FRINGE: usize = 2;
/// Paper is at least this light, even in a dim photograph.
const DIMMEST_PAPER: u8 = 150;

/// What is left without the plain bars along the picture's edges, if it has any.
pub(super) fn inside_bars(picture: &Pixels) -> Option<Extent> {
    let bars = [0, 1, 2, 3].map(|side| bar(picture, side));
    let [top, bottom, left, right] = bars.map(|bar| bar.map_or(0, |(depth, _)| depth));
    let page = [[left, top], [picture.width - right, picture.height - bottom]];
    let (edges, paper) = (edges(page), picture[page[0]]);
    // The lines of ruled paper may cross an edge, but the shape may not.
    let reaches = |edge: &[Cell], is_part: &dyn Fn(Colour) -> bool| {
        let runs = edge.iter().map(|&spot| is_part(picture[spot])).dedup_with_count();
        runs.into_iter().any(|(length, is_part)| is_part && length > 2 + edge.len() / 100)
    };
    // A tightly cropped shape touches the other edges, and a base of its own colour is its own.
    let is_clear = |(edge, bar): (&Vec<Cell>, Option<(usize, Colour)>)| match bar {
        Some((_, colour)) => !reaches(edge, &|pixel| difference(pixel, colour) <= ALIKE),
        None => !reaches(edge, &|pixel| difference(pixel, paper) > 2 * ALIKE),
    };
    (bars.iter().any(Option::is_some) && edges.iter().zip(bars).all(is_clear)).then_some(page)
}

/// The depth and the colour of a bar along the top, the bottom, the left or the right.
fn bar(picture: &Pixels, side: usize) -> Option<(usize, Colour)> {
    let Pixels { width, height, .. } = *picture;
    let [length, across] = if side < 2 { [width, height] } else { [height, width] };
    let at = |along: usize, depth: usize| {
        let depth = if side.is_multiple_of(2) { depth } else { across - 1 - depth };
        picture[if side < 2 { [along, depth] } else { [depth, along] }]
    };
    let (colour, deepest) = (at(0, 0), (DEEPEST_BAR * across as f64) as usize);
    let is_bar = |along: usize, depth: usize| difference(at(along, depth), colour) <= ALIKE;
    // There may be writing on it.
    let is_line_of_bar = |depth: usize| {
        let plain = (0..length).filter(|&along| is_bar(along, depth)).count();
        is_bar(0, depth) && is_bar(length - 1, depth) && 3 * plain > length
    };
    let depth = (0..deepest).find(|&depth| !is_line_of_bar(depth)).filter(|&depth| depth > 0)?;
    // Paper comes back after a ruled line; after a bar it stays.
    let stays_away = |along| {
        (depth + FRINGE..deepest + FRINGE).filter(|&at| is_bar(along, at)).count() <= deepest / 8
    };
    (deepest > 2 * FRINGE && stays_away(0) && stays_away(length - 1))
        .then_some((depth + FRINGE, colour))
}

/// The inside of a light sheet with a drawing on it, if that is what stands out in the picture: a
/// page on a desk, in a scanner's black border, or on a clear background.
pub(super) fn sheet(picture: &Pixels, found: &Mask) -> Option<Extent> {
    let [width, height] = sides(found.extent()?);
    if 3 * width * height < picture.cells.len() || 2 * found.count() < width * height {
        return None;
    }
    let outline = found.patches().into_iter().filter(|it| it.is_set).max_by_key(|it| it.area)?;
    if !outline.is_box() {
        return None;
    }
    let [[left, top], [right, bottom]] = outline.extent;
    let insets = (FRINGE..(right - left).min(bottom - top) / 8).step_by(2);
    let mut insides = insets.map(|by| [[left + by, top + by], [right - by, bottom - by]]);
    let is_bare = |spot: &Cell| found[*spot] && light(picture[*spot]) >= DIMMEST_PAPER;
    let inside = insides.find(|&inside| {
        let border = edges(inside).concat();
        10 * border.iter().filter(|spot| is_bare(spot)).count() >= 9 * border.len()
            && border.iter().all(|&spot| found[spot])
    })?;
    // A light wall with small windows is a shape itself.
    let paper = picture[inside[0]];
    let marks = picture.window(inside, 0).map(|pixel| difference(pixel, paper) > 2 * ALIKE);
    let is_drawing = |size: usize| 3 * size > outline.size();
    marks.patches().iter().any(|mark| mark.is_set && is_drawing(mark.size())).then_some(inside)
}
