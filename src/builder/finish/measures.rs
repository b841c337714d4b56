//! How well a structure covers its silhouette.

use itertools::Itertools;

use crate::builder::block::{Block, LINE, SEAM};
use crate::builder::space::region::{Region, Spans, add, without};
use crate::builder::support::ledges::Ledge;
use crate::game::{Game, Point};
use crate::silhouette::spans::{Milli, Span, milli};

/// The part of a shape taken by blocks, ledges, seams, and rooms that they and the ground close in.
///
/// That is all that a square as wide as a seam cannot reach from outside.
pub(in crate::builder) fn covered(blocks: &[Block], shape: &Region, game: Game) -> Region {
    let [across, up] = shape.extent();
    let (all, mut solid) =
        (across.widened(2 * SEAM), vec![Spans::new(); ((up.right + SEAM) / LINE) as usize]);
    let boxes = blocks.iter().flat_map(|block| slices(block, game));
    let ledges = Ledge::under(blocks)
        .into_iter()
        .map(|ledge| (ledge.span, Span::new(ledge.bottom(), ledge.top)));
    for (span, heights) in boxes.chain(ledges).sorted_unstable() {
        let lines =
            ((heights.left - SEAM) / LINE + 1).max(0) as usize..(heights.right / LINE) as usize;
        solid[lines].iter_mut().for_each(|line| add(line, span.widened(SEAM / 2)));
    }
    let places = Region::new(0, solid.iter().map(|line| without(&[all], line)).collect());
    let outside =
        places.parts().into_iter().max_by_key(|part| part.range().end).unwrap_or_default();
    shape.without(&outside.extruded(SEAM).widened(SEAM / 2))
}

/// A block as boxes, each with its x and its y.
fn slices(block: &Block, game: Game) -> impl Iterator<Item = (Span, Span)> {
    const SLICE: Milli = 20;
    let outline = (!block.variant.block.is_box()).then(|| block.piece([0.0; 2], game).outline());
    let step = if outline.is_some() { SLICE } else { block.top - block.bottom };
    let Block { span, bottom, top, .. } = *block;
    (bottom..top).step_by(step as usize).filter_map(move |from| {
        let heights = Span::new(from, top.min(from + step));
        // The narrower end of a slice, since steps reach further than the slope that they follow.
        let at = |outline: &Vec<Point>| {
            Some(chord(outline, heights.left + 1)?.shared(chord(outline, heights.right - 1)?))
        };
        Some((outline.as_ref().map_or(Some(span), at)?, heights))
    })
}

/// Where a convex outline crosses a height.
pub(super) fn chord(outline: &[Point], height: Milli) -> Option<Span> {
    let y = f64::from(height) / 1000.0;
    let crossed =
        outline.iter().circular_tuple_windows().filter(|(a, b)| (a[1] <= y) != (b[1] <= y));
    let (left, right) = crossed
        .map(|(a, b)| milli(a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1])))
        .minmax()
        .into_option()?;
    Some(Span::new(left, right))
}
