//! Where in a span a block may start.

use crate::builder::block::{Block, SEAM, SIDE_JOINT};
use crate::builder::options::Positions;
use crate::builder::space::site::Site;
use crate::silhouette::spans::{Milli, Span};

/// Fills `lefts` with the places for a block of this width, from left to right.
pub(super) fn find_lefts(
    lefts: &mut Vec<Milli>,
    site: &Site,
    width: Milli,
    span: Span,
    below: &[Block],
    gap: Milli,
) {
    lefts.clear();
    if width > span.width() {
        return;
    }
    let first_section = span.left + (site.grid_start - span.left).rem_euclid(site.section);
    lefts.extend((first_section..=span.right - width).step_by(site.section as usize));
    if site.options.recipe.positions == Positions::Anchored {
        lefts.extend([span.left, span.right - width]);
        add_anchors(lefts, width, below);
        add_runs(lefts, width, span, gap);
        lefts.extend(
            site.axis
                .into_iter()
                .flat_map(|axis| [axis - width / 2, axis - SIDE_JOINT / 2 - width]),
        );
    }
    let in_half = |left: Milli, axis: Milli| {
        left + width + SIDE_JOINT / 2 <= axis || 2 * left + width == 2 * axis
    };
    lefts.retain(|&left| {
        span.contains(Span::new(left, left + width))
            && site.axis.is_none_or(|axis| in_half(left, axis))
    });
    lefts.sort_unstable();
    lefts.dedup();
}

/// Blocks that follow each other: tightly from either end, and spaced evenly about `gap` apart.
fn add_runs(lefts: &mut Vec<Milli>, width: Milli, span: Span, gap: Milli) {
    let play = span.width() - width;
    let bays = if gap < SEAM { play / (width + gap) } else { (2 * play / (width + gap) + 1) / 2 };
    lefts.extend((1..bays).map(|bay| span.left + play * bay / bays));
    if gap < SEAM && width > 2 * SEAM {
        let run = (0..play).step_by((width + gap) as usize);
        lefts.extend(run.flat_map(|offset| [span.left + offset, span.right - width - offset]));
    }
}

/// Where a mason would put a block: centred on a support, flush with the end of a wall, across an
/// opening or a seam, or sharing a pillar with the next beam.
fn add_anchors(lefts: &mut Vec<Milli>, width: Milli, below: &[Block]) {
    for (index, support) in below.iter().map(|block| block.span).enumerate() {
        lefts.push(support.middle() - width / 2);
        let before =
            index.checked_sub(1).map(|index| Span::new(below[index].span.right, support.left));
        let after = below.get(index + 1).map(|next| Span::new(support.right, next.span.left));
        let is_open = |gap: Option<Span>| gap.is_none_or(|gap| gap.width() >= SEAM);
        lefts.extend(before.filter(|gap| gap.width() < width).map(|gap| gap.middle() - width / 2));
        if is_open(before) {
            lefts.push(support.left);
        }
        if is_open(after) {
            lefts.push(support.right - width);
        }
        if is_open(before) && is_open(after) && width > support.width() {
            lefts.extend([
                support.middle() + SIDE_JOINT / 2,
                support.middle() - SIDE_JOINT / 2 - width,
            ]);
        }
    }
}
