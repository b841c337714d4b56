//! All rows of one course on one parent, as a graph.
//!
//! The breadth-first search lays a row from left to right. What may still be laid depends only on
//! how far right it has come, so equal states merge: a state is the first placement still free.

use std::ops::Range;

use rand::Rng;

use super::block::{Block, Course, SEAM, SIDE_JOINT, Variant, mirror};
use super::options::Positions;
use super::site::Site;
use super::support::under;
use crate::seed::Random;
use crate::silhouette::spans::{Milli, Span};

/// Reusable: `lay_out` keeps the buffers.
#[derive(Default)]
pub(super) struct RowGraph {
    /// Every block that is inside and supported, from left to right.
    pub(super) placements: Vec<Block>,
    /// For each placement, the state after it.
    pub(super) next: Vec<usize>,
    /// Each free span, with its placements.
    pub(super) bays: Vec<(Span, Range<usize>)>,
    /// For each state, the number of ways to go on from it, stopping included.
    ways: Vec<f64>,
    /// With an axis, the graph holds the left half only.
    pub(super) axis: Option<Milli>,
    lefts: Vec<Milli>,
}

impl RowGraph {
    /// Makes this the graph of the rows in `spans` that start at `bottom` and rest on `below`.
    pub(super) fn lay_out(
        &mut self,
        site: &Site,
        course: Course,
        spans: &[Span],
        bottom: Milli,
        below: &[Block],
    ) {
        self.axis = site.axis;
        self.placements.clear();
        self.bays.clear();
        for &span in spans.iter().filter(|span| site.axis.is_none_or(|axis| span.left < axis)) {
            let first = self.placements.len();
            for &variant in
                course.variants().iter().filter(|variant| site.options.forbid.leaves(variant.block))
            {
                find_lefts(&mut self.lefts, site, variant, span, under(below, span));
                let blocks = self.lefts.iter().map(|&left| Block::new(variant, left, bottom));
                self.placements.extend(
                    blocks.filter_map(|block| site.options.recipe.support.seat(block, below)),
                );
            }
            self.placements[first..].sort_unstable_by_key(|block| block.span);
            self.bays.push((span, first..self.placements.len()));
        }
        self.link();
    }

    /// One backward pass counts the rows.
    fn link(&mut self) {
        let placements = &self.placements;
        let after = |block: &Block| {
            placements.partition_point(|other| other.span.left < block.span.right + SIDE_JOINT)
        };
        self.next.clear();
        self.next.extend(placements.iter().map(after));
        self.ways.clear();
        self.ways.resize(placements.len() + 1, 1.0);
        for state in (0..placements.len()).rev() {
            self.ways[state] = (self.ways[state + 1] + self.ways[self.next[state]]).min(MOST_ROWS);
        }
    }

    /// The number of rows: exact up to 2^53, and rounded above.
    pub(super) fn count(&self) -> f64 {
        self.ways[0] - 1.0
    }

    /// The row with this number, which is less than the count.
    pub(super) fn nth(&self, number: f64, row: &mut Vec<Block>) {
        // At each state, the rows that take its placement come first, and the empty row is last.
        let mut rest = number;
        self.walk(row, |taking, _| {
            let take = rest < taking;
            if !take {
                rest -= taking;
            }
            take
        });
    }

    /// A row drawn uniformly. It is empty in one case out of the count plus one.
    pub(super) fn draw(&self, random: &mut Random, row: &mut Vec<Block>) {
        self.walk(row, |taking, all| random.gen_range(0.0..1.0) * all < taking);
    }

    /// `take` decides on each placement, given the ways that take it and all ways from its state.
    fn walk(&self, row: &mut Vec<Block>, mut take: impl FnMut(f64, f64) -> bool) {
        row.clear();
        let mut state = 0;
        while let Some(&block) = self.placements.get(state) {
            if take(self.ways[self.next[state]], self.ways[state]) {
                row.push(block);
                state = self.next[state];
            } else {
                state += 1;
            }
        }
        self.complete(row);
    }

    /// Adds the right half, if there is an axis.
    pub(super) fn complete(&self, row: &mut Vec<Block>) {
        if let Some(axis) = self.axis {
            mirror(row, axis);
        }
    }
}

/// Above this density, blocks may also follow each other tightly from either end of a span.
const TIGHT_FROM: f64 = 0.7;
/// Counts stop growing here, so that sums of them stay finite.
const MOST_ROWS: f64 = 1e300;

/// The places in a span where a variant may start.
fn find_lefts(lefts: &mut Vec<Milli>, site: &Site, variant: Variant, span: Span, below: &[Block]) {
    let width = variant.width();
    let first_section = span.left + (site.extent.left - span.left).rem_euclid(site.section);
    lefts.clear();
    lefts.extend((first_section..=span.right - width).step_by(site.section as usize));
    if site.options.recipe.positions == Positions::Anchored {
        lefts.extend([span.left, span.right - width]);
        add_anchors(lefts, width, below);
        if site.options.density > TIGHT_FROM {
            let run = (0..span.width()).step_by((width + SIDE_JOINT) as usize);
            lefts.extend(run.flat_map(|offset| [span.left + offset, span.right - width - offset]));
        }
        lefts.extend(
            site.axis
                .into_iter()
                .flat_map(|axis| [axis - width / 2, axis - SIDE_JOINT / 2 - width]),
        );
    }
    let in_half = |left: Milli, axis: Milli| {
        left + width + SIDE_JOINT / 2 <= axis || left + width / 2 == axis
    };
    lefts.retain(|&left| {
        span.contains(Span::new(left, left + width))
            && site.axis.is_none_or(|axis| in_half(left, axis))
    });
    lefts.sort_unstable();
    lefts.dedup();
}

/// Where a mason would put a block: centred on a support, flush with the end of a wall, across an
/// opening, or sharing a pillar with the next beam.
fn add_anchors(lefts: &mut Vec<Milli>, width: Milli, below: &[Block]) {
    for (index, support) in below.iter().map(|block| block.span).enumerate() {
        lefts.push(support.middle() - width / 2);
        let before =
            index.checked_sub(1).map(|index| Span::new(below[index].span.right, support.left));
        let after = below.get(index + 1).map(|next| Span::new(support.right, next.span.left));
        let is_open = |gap: Option<Span>| gap.is_none_or(|gap| gap.width() >= SEAM);
        if is_open(before) {
            lefts.push(support.left);
            lefts.extend(
                before.filter(|gap| gap.width() < width).map(|gap| gap.middle() - width / 2),
            );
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
