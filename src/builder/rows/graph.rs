//! All rows of one course on one parent, as a graph.
//!
//! The breadth-first search lays a row from left to right. What may still be laid depends only on
//! how far right it has come, so equal states merge: a state is the first placement still free.

use std::ops::Range;

use rand::Rng;

use super::positions::find_lefts;
use crate::builder::block::{BED_JOINT, Block, SIDE_JOINT, mirror, under};
use crate::builder::kit::Course;
use crate::builder::space::site::Site;
use crate::builder::support::seat::Bed;
use crate::seed::Random;
use crate::silhouette::spans::{Milli, Span};

/// Counts stop growing here, so that sums of them stay finite.
const LARGEST_COUNT: f64 = 1e300;

/// Reusable: `lay_out` keeps the buffers.
#[derive(Default)]
pub(in crate::builder) struct RowGraph {
    /// Every block that is inside and supported, from left to right.
    pub(in crate::builder) placements: Vec<Block>,
    /// For each placement, the state after it.
    pub(in crate::builder) next: Vec<usize>,
    /// Each free span, with its placements.
    pub(in crate::builder) bays: Vec<(Span, Range<usize>)>,
    /// For each state, the number of ways to go on from it, stopping included.
    ways: Vec<f64>,
    /// With an axis, the graph holds the left half only.
    pub(in crate::builder) axis: Option<Milli>,
    lefts: Vec<Milli>,
}

impl RowGraph {
    /// Makes this the graph of the rows in `spans` on a bed. Runs of blocks leave `gap` between them.
    pub(in crate::builder) fn lay_out(
        &mut self,
        site: &Site,
        course: &Course,
        spans: &[Span],
        bed: &Bed,
        gap: Milli,
    ) {
        self.axis = site.axis;
        self.placements.clear();
        self.bays.clear();
        for &span in spans.iter().filter(|span| site.axis.is_none_or(|axis| span.left < axis)) {
            let first = self.placements.len();
            for &variant in &course.variants {
                find_lefts(
                    &mut self.lefts,
                    site,
                    variant.width(),
                    span,
                    under(bed.blocks, span),
                    gap,
                );
                let blocks = self
                    .lefts
                    .iter()
                    .map(|&left| Block::new(variant, left, bed.height + BED_JOINT));
                self.placements.extend(
                    blocks.filter_map(|block| site.options.recipe.support.seat(block, bed)),
                );
            }
            self.placements[first..].sort_by_key(|block| block.span);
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
            self.ways[state] =
                (self.ways[state + 1] + self.ways[self.next[state]]).min(LARGEST_COUNT);
        }
    }

    /// The number of rows: exact up to 2^53, and rounded above.
    pub(in crate::builder) fn count(&self) -> f64 {
        self.ways[0] - 1.0
    }

    /// The row with this number, which is less than the count.
    pub(in crate::builder) fn nth(&self, number: f64, row: &mut Vec<Block>) {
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
    pub(in crate::builder) fn draw(&self, random: &mut Random, row: &mut Vec<Block>) {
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
    pub(in crate::builder) fn complete(&self, row: &mut Vec<Block>) {
        if let Some(axis) = self.axis {
            mirror(row, axis);
        }
    }
}
