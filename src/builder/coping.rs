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
const BLOCK_COST: f32 = 0.015;
/// A draw gives up about this much width at each step.
const TEMPERATURE: f32 = 25.0;
/// Coping is solid: a gap in it is not roofed later.
const SOLIDITY: f32 = 0.5;

pub(super) struct Coper<'a> {
    site: &'a Site<'a>,
    taste: &'a Taste,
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
        Self { site, taste, graph, weights, spans, taken, floor, row }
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
        let mut piles: Vec<Vec<Block>> = Vec::new();
        for _ in 0..TRIES {
            self.pile(blocks, height, ledge, random);
            if blocks.len() == before {
                return;
            }
            piles.push(blocks.split_off(before));
        }
        let worth = |pile: &[Block]| -> f32 {
            pile.iter()
                .map(|block| {
                    area(block.span.width() + SIDE_JOINT, block.top - block.bottom + BED_JOINT)
                        - BLOCK_COST
                })
                .sum()
        };
        piles.sort_by(|a, b| worth(b).total_cmp(&worth(a)));
        piles.dedup();
        for pile in piles {
            blocks.extend(pile);
            if weigh(blocks).1 {
                return;
            }
            blocks.truncate(before);
        }
    }

    /// Lays a row of a random course, then piles more on it and beside it.
    fn pile(&mut self, blocks: &mut Vec<Block>, height: Milli, reach: Span, random: &mut Random) {
        // Where no plank fits, nothing does.
        if !self.lay_out(blocks, height, Course::PLANKS, reach) {
            return;
        }
        let drawn = Course::all().nth(random.gen_range(0..Course::COUNT)).unwrap_or(Course::PLANKS);
        let lower = Course::all().take(drawn.index() + 1).rev();
        let Some(course) =
            lower.into_iter().find(|&course| self.lay_out(blocks, height, course, reach))
        else {
            return;
        };
        let gaps = self.taste.gap_prices(course, SOLIDITY);
        let terms =
            Terms { taste: self.taste, gaps, rise: course.rise(), below: &self.floor, voids: &[] };
        self.weights.weigh(&self.graph, &terms);
        self.weights.draw(&self.graph, TEMPERATURE * area(1, course.rise()), random, &mut self.row);
        let Some(laid) = self.row.iter().map(|block| block.span).reduce(Span::hull) else { return };
        blocks.extend(&self.row);
        if course != Course::PLANKS {
            self.pile(blocks, height, reach, random);
        }
        self.pile(blocks, height + course.rise(), laid.shared(reach).widened(SEAM / 2), random);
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
        let spans = self.site.band(height, course).spans.iter();
        let free = spans.flat_map(|span| span.shared(reach).without(self.taken.iter().copied()));
        self.spans.clear();
        self.spans.extend(free.filter(|span| span.width() >= course.variants()[0].width()));
    }

    /// Whether a free span reaches the outline, sideways or upward. If not, it is in a room.
    fn is_outdoors(&self, blocks: &[Block], height: Milli, ledge: Span) -> bool {
        let spans_at = |height: Milli| self.site.band(height, Course::PLANKS).spans.iter();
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

/// The blocks whose flat tops are at this height, from left to right.
pub(super) fn floor_at(blocks: &[Block], height: Milli, floor: &mut Vec<Block>) {
    floor.clear();
    floor.extend(blocks.iter().filter(|block| block.top == height && block.variant.block.is_box()));
    floor.sort_unstable();
}
