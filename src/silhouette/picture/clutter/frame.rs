//! Ink that goes round a drawing: a drawn frame, and whatever lines the edges of the picture.

use itertools::Itertools;

use crate::silhouette::grid::{Cell, sides};
use crate::silhouette::mask::Mask;
use crate::silhouette::note::Clutter;
use crate::silhouette::patch::{Patch, Run, largest};

/// As shares of the frame's size.
const WIDEST_FRAME: f64 = 0.06;
/// Only a frame that lines the page may be bolder. Any other is a wall of the drawing.
const HAIRLINE: f64 = 0.02;
/// How far what lines the picture's edges may reach in, as a share of its longer side.
const DEEPEST_EDGING: f64 = 0.15;

/// The page's ink without the long strips along its edges, if the drawing keeps clear of those: the
/// dark corners of a turned scan, a bar that lies askew, a frame that is partly cut off.
pub(super) fn inside_edging(ink: &Mask, is_on_paper: bool) -> Option<(Mask, Clutter)> {
    let (page, side) = ([ink.width, ink.height], ink.width.max(ink.height));
    let corners = [[0, 0], [page[0] - 1, 0], [0, page[1] - 1], [page[0] - 1, page[1] - 1]];
    let border = ink.edges().concat();
    // An icon's plinth may touch the edge of a clear page, but is rounded.
    if !(if is_on_paper { &border[..] } else { &corners }).iter().any(|&spot| ink[spot]) {
        return None;
    }
    let depth = (DEEPEST_EDGING * side as f64) as usize;
    let is_outer = |Run { y, xs }: &Run| {
        *y < depth || y + depth >= page[1] || xs.end <= depth || xs.start + depth >= page[0]
    };
    let patches = ink.patches();
    let (outer, inner): (Vec<&Patch>, Vec<_>) =
        patches.iter().filter(|patch| patch.is_set).partition(|patch| patch.touches_edge(page));
    let is_all_round = 3 * border.iter().filter(|&&spot| ink[spot]).count() > 2 * border.len();
    let is_edging = (is_all_round && is_on_paper
        || outer.iter().all(|patch| patch.runs.iter().all(is_outer)))
        && outer.iter().any(|patch| 5 * patch.size() > 2 * page[0].min(page[1]))
        && inner.iter().any(|patch| 4 * patch.size() > side);
    let kind = if outer.len() == 1 && !outer[0].is_bent() { Clutter::Bar } else { Clutter::Frame };
    is_edging.then(|| (ink.only(inner), kind))
}

/// All the ink but a thin rectangle around a drawing, if there is one. The drawing may touch it.
///
/// `patches` are the ink's, and `page` is the size of its paper, if it is on any.
pub(super) fn inside_frame(ink: &Mask, patches: &[Patch], page: Option<Cell>) -> Option<Mask> {
    let frame = largest(patches).filter(|it| it.filled_area > it.area && it.is_box())?;
    let (size, stroke) = (frame.size() as f64, stroke_of(frame));
    if stroke as f64 > WIDEST_FRAME * size {
        return None;
    }
    let whole = ink.only(patches.iter().filter(|patch| patch.mark == frame.mark));
    let content = ink.and(&whole.shrunk(stroke + 1)).without_specks(stroke.min(3).pow(2));
    let inside = content.patches();
    let drawing = largest(&inside)?;
    let is_large =
        drawing.size() as f64 > 0.25 * size && 40 * drawing.filled_area > frame.filled_area;
    let is_solid = content.thickness() > 3.0 * stroke as f64;
    // Within a box, another box in the same pen is a window, unless it holds something in turn.
    let is_window = !is_solid && drawing.is_box() && inside.iter().all(|patch| patch.depth < 3);
    let lines_page =
        page.is_some_and(|page| (0..2).all(|i| 4 * sides(frame.extent)[i] > 3 * page[i]));
    let is_frame = is_large && (lines_page || is_solid && (stroke as f64) < HAIRLINE * size);
    (is_frame && !is_window).then(|| ink.without(&whole).or(&content))
}

/// The usual width of a box's left and right sides.
fn stroke_of(frame: &Patch) -> usize {
    let rows = frame.runs.chunk_by(|a, b| a.y == b.y);
    let widths = rows.flat_map(|row| [&row[0], &row[row.len() - 1]]).map(|run| run.xs.len());
    let widths = widths.sorted().collect_vec();
    widths[widths.len() / 2]
}
