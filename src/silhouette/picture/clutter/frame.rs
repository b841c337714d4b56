//! Ink that goes round a drawing: a drawn frame, and whatever lines the edges of the picture.

use itertools::{Itertools, iproduct};

use crate::silhouette::grid::{Cell, sides};
use crate::silhouette::mask::Mask;
use crate::silhouette::note::Clutter;
use crate::silhouette::patch::{Patch, largest};
use crate::silhouette::picture::page::Page;
use crate::silhouette::picture::tuning::{
    DEEPEST_EDGING, FINE_LINE, THINNEST_OBJECT, WIDEST_FRAME,
};

/// The page's ink without what lies along its edges, if the drawing keeps clear of that: the dark
/// corners of a turned scan, a bar that lies askew, a pencil on the sheet.
pub(in crate::silhouette::picture) fn inside_edging(
    ink: &Mask,
    page: &Page,
) -> Option<(Mask, Clutter)> {
    let ([width, height], side) = (ink.sides(), ink.width.max(ink.height));
    let whole = page.paper.as_ref().map_or(ink.map(|_| true), |it| it.map(|colour| colour[3] > 0));
    // What lies on a sheet's edge was cut off with the table.
    let border = whole.rim(if page.is_on_table() { side / 25 } else { 1 });
    let [core, middle] = [(DEEPEST_EDGING * side as f64) as usize, width.min(height) / 3]
        .map(|depth| whole.without(&whole.rim(depth)));
    let is_all_round = page.paper.is_some() && 3 * border.and(ink).count() > 2 * border.count();
    let is_shallow = |patch: &Patch| {
        let is_object = page.is_photo && patch.thickness() > THINNEST_OBJECT * side as f64;
        is_all_round
            || !patch
                .positions()
                .any(|cell| if is_object { middle[cell] && core[cell] } else { core[cell] })
    };
    let patches = ink.patches();
    let (outer, inner): (Vec<&Patch>, Vec<_>) =
        patches.iter().filter(|it| it.is_set).partition(|it| {
            it.positions().any(|cell| border[cell]) && (!page.is_photo || is_shallow(it))
        });
    // An icon's plinth may touch the edge of a clear page, but is rounded.
    let mut corners = iproduct!([0, width - 1], [0, height - 1]);
    let is_edging = (page.paper.is_some() || corners.any(|(x, y)| ink[[x, y]]))
        && outer.iter().all(|it| is_shallow(it))
        && outer.iter().any(|it| page.is_photo || 5 * it.size() > 2 * width.min(height))
        && inner.iter().any(|it| if page.is_photo { 8 } else { 4 } * it.size() > side);
    let kind = if outer.len() == 1 && !outer[0].has_bays() { Clutter::Bar } else { Clutter::Frame };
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
    let content = ink.and(&whole.shrunk(stroke + 1));
    let inside = content.patches();
    let drawing = largest(&inside)?;
    let is_large =
        drawing.size() as f64 > 0.25 * size && 40 * drawing.filled_area > frame.filled_area;
    let is_solid = content.thickness() > 3.0 * stroke as f64;
    // Within a box, another box in the same pen is a window, unless it holds something in turn.
    let is_window = !is_solid && drawing.is_box() && inside.iter().all(|patch| patch.depth < 3);
    let lines_page =
        page.is_some_and(|page| (0..2).all(|i| 4 * sides(frame.extent)[i] > 3 * page[i]));
    let is_frame = is_large && (lines_page || is_solid && (stroke as f64) < FINE_LINE * size);
    (is_frame && !is_window).then(|| ink.without(&whole).or(&content))
}

/// The usual width of a box's left and right sides.
fn stroke_of(frame: &Patch) -> usize {
    let rows = frame.runs.chunk_by(|a, b| a.y == b.y);
    let widths = rows.flat_map(|row| [&row[0], &row[row.len() - 1]]).map(|run| run.xs.len());
    let widths = widths.sorted().collect_vec();
    widths[widths.len() / 2]
}
