//! Coping: small blocks piled on the ledges that whole rows leave bare, under slopes and low roofs.

use std::collections::BTreeSet;

use rand::Rng;

use super::block::{BED_JOINT, Block, Course, SEAM, SIDE_JOINT, area};
use super::graph::RowGraph;
use super::site::Site;
use super::statics::weigh;
use super::taste::Taste;
use super::weights::{Terms, Weights};
use crate::seed::Random;
use crate::silhouette::spans::{Milli, Span};

/// The piles tried on a ledge.
const TRIES: usize = 8;
/// What each block takes from a pile's worth, so that few large blocks beat many small.
const BLOCK_COST: f32 = 0.006;
/// A draw gives up about this much width at each step.
const TEMPERATURE: f32 = 12.0;
/// Coping is solid: a gap in it is not roofed later.
const SOLIDITY: f32 = 0.5;

pub(super) struct Coper<'a> {
    site: &'a Site<'a>,
    taste: &'a Taste,
    /// The chance that a row of a pile is taller than planks.
    boldness: f64,
    graph: RowGraph,
    weights: Weights,
    spans: Vec<Span>,
    taken: Vec<Span>,
    floor: Vec<Block>,
    row: Vec<Block>,
}

impl<'a> Coper<'a> {
    pub(super) fn new(site: &'a Site<'a>, taste: &'a Taste) -> Self {
        let (graph, weights, spans, taken, floor, row) = Default::default();
        Self { site, taste, boldness: 0.0, graph, weights, spans, taken, floor, row }
    }

    /// Works from the top down, so that an open room is roofed rather than filled.
    pub(super) fn cope(&mut self, blocks: &mut Vec<Block>, random: &mut Random) {
        let heights: BTreeSet<Milli> = blocks.iter().map(|block| block.top).chain([0]).collect();
        for height in heights.into_iter().rev() {
            self.find_free(blocks, height, Course::PLANKS, self.site.extent);
            for ledge in self.spans.clone() {
                if self.is_outdoors(blocks, height, ledge) {
                    self.cope_ledge(blocks, height, ledge, random);
                }
            }
        }
    }

    /// Adds the best pile that the structure can carry.
    fn cope_ledge(
        &mut self,
        blocks: &mut Vec<Block>,
        height: Milli,
        ledge: Span,
        random: &mut Random,
    ) {
        let before = blocks.len();
        let mut piles: Vec<(f32, Vec<Block>)> = Vec::new();
        for attempt in 0..TRIES {
            self.boldness = attempt as f64 / TRIES as f64;
            self.pile(blocks, height, ledge, random);
            piles.push((worth(blocks, before), blocks.split_off(before)));
        }
        piles.sort_by(|a, b| b.0.total_cmp(&a.0));
        piles.dedup();
        for (_, pile) in piles.into_iter().filter(|(_, pile)| !pile.is_empty()) {
            blocks.extend(pile);
            if weigh(blocks).1 {
                return;
            }
            blocks.truncate(before);
        }
    }

    /// Lays a row of a random course, then piles more on it and beside it.
    fn pile(&mut self, blocks: &mut Vec<Block>, height: Milli, reach: Span, random: &mut Random) {
        let tallest =
            if random.gen_bool(self.boldness) { random.gen_range(1..Course::COUNT) } else { 0 };
        let mut courses = Course::all().take(tallest + 1).rev();
        let Some(course) = courses.find(|&course| self.lay_out(blocks, height, course, reach))
        else {
            return;
        };
        let gaps = self.taste.gap_prices(course, SOLIDITY);
        let terms = Terms {
            taste: self.taste,
            gaps,
            rise: course.rise(),
            likeness: 2.0,
            below: &self.floor,
            voids: &[],
            walls: &self.taken,
        };
        self.weights.weigh(&self.graph, &terms);
        self.weights.draw(&self.graph, TEMPERATURE * area(1, course.rise()), random, &mut self.row);
        if self.row.is_empty() {
            return;
        }
        blocks.extend(&self.row);
        if course != Course::PLANKS {
            self.pile(blocks, height, reach, random);
        }
        self.pile(blocks, height + course.rise(), reach, random);
    }

    /// Whether any block of a course can go at this height within reach.
    fn lay_out(&mut self, blocks: &[Block], height: Milli, course: Course, reach: Span) -> bool {
        self.find_free(blocks, height, course, reach);
        if self.spans.is_empty() {
            return false;
        }
        floor_at(blocks, height, &mut self.floor);
        self.graph.lay_out(self.site, course, &self.spans, height + BED_JOINT, &self.floor);
        self.graph.count() > 0.0
    }

    fn find_free(&mut self, blocks: &[Block], height: Milli, course: Course, reach: Span) {
        let in_band = |block: &&Block| {
            block.top > height && block.bottom < height + course.rise() + BED_JOINT
        };
        self.taken.clear();
        self.taken
            .extend(blocks.iter().filter(in_band).map(|block| block.span.widened(SIDE_JOINT)));
        self.taken.sort_unstable();
        let spans = self.site.band(height, course).free.iter();
        let free = spans.flat_map(|span| span.without(self.taken.iter().copied()));
        self.spans.clear();
        self.spans.extend(free.filter(|span| {
            span.width() >= course.variants()[0].width() && span.overlap(reach) > 0
        }));
    }

    /// Whether a free span reaches the outline, sideways or upward. If not, it is in a room.
    fn is_outdoors(&self, blocks: &[Block], height: Milli, ledge: Span) -> bool {
        let spans_at = |height: Milli| self.site.band(height, Course::PLANKS).free.iter();
        if spans_at(height).any(|span| span.left == ledge.left || span.right == ledge.right) {
            return true;
        }
        let middle = Span::new(ledge.middle(), ledge.middle()).widened(SEAM / 2);
        let above =
            blocks.iter().filter(|block| block.bottom > height && block.span.overlap(middle) > 0);
        let Some(ceiling) = above.map(|block| block.bottom).min() else { return true };
        let rise = Course::PLANKS.rise();
        (height..ceiling - rise)
            .step_by(rise as usize)
            .any(|height| !spans_at(height).any(|span| span.contains(middle)))
    }
}

/// The area that the blocks from `first` on cover, with the seams beside them, less their cost.
fn worth(blocks: &[Block], first: usize) -> f32 {
    let heights = |block: &Block| Span::new(block.bottom - BED_JOINT, block.top);
    let seam = |a: &Block, b: &Block| {
        let gap = -a.span.shared(b.span).width();
        if (0..SEAM).contains(&gap) { area(gap, heights(a).overlap(heights(b))) } else { 0.0 }
    };
    let worth = |(index, block): (usize, &Block)| {
        let seams: f32 = blocks[..index].iter().map(|other| seam(block, other)).sum();
        area(block.span.width(), heights(block).width()) + seams - BLOCK_COST
    };
    blocks.iter().enumerate().skip(first).map(worth).sum()
}

/// The blocks whose flat tops are at this height, from left to right.
pub(super) fn floor_at(blocks: &[Block], height: Milli, floor: &mut Vec<Block>) {
    floor.clear();
    floor.extend(blocks.iter().filter(|block| block.top == height && block.variant.block.is_box()));
    floor.sort_unstable();
}
