//! Coping: small blocks piled where whole rows leave the shape bare, on slopes, under low roofs,
//! and on ledges under overhangs.

use std::collections::BTreeSet;

use rand::Rng;

use crate::builder::block::{BED_JOINT, Block, SEAM, SIDE_JOINT, area};
use crate::builder::cost::bond_costs::{BondCosts, RowKind};
use crate::builder::cost::prices::Prices;
use crate::builder::cost::table;
use crate::builder::kit::Course;
use crate::builder::rows::graph::RowGraph;
use crate::builder::rows::weights::{Terms, Weights};
use crate::builder::space::region::{Spans, both, without};
use crate::builder::space::site::{Site, THIRDS};
use crate::builder::support::ledges::{self, Ledge};
use crate::builder::support::seat::Bed;
use crate::builder::support::statics::weigh;
use crate::order::falling;
use crate::seed::Random;
use crate::silhouette::spans::{Milli, Span};

/// The piles tried in a niche.
const PILES: usize = 5;

pub(in crate::builder) struct Coper<'a> {
    site: &'a Site<'a>,
    /// For each third of the shape, and for the niche that is being filled.
    costs_by_third: [&'a BondCosts; THIRDS],
    costs: &'a BondCosts,
    /// The chance that a row of a pile is taller than planks.
    tall_row_chance: f64,
    /// That niche, and whether it may have ledges.
    niche: Span,
    has_ledges: bool,
    graph: RowGraph,
    weights: Weights,
    taken: Vec<Span>,
    floor: Vec<Block>,
    row: Vec<Block>,
}

impl<'a> Coper<'a> {
    pub(in crate::builder) fn new(
        site: &'a Site<'a>,
        costs_by_third: [&'a BondCosts; THIRDS],
    ) -> Self {
        let (graph, weights, taken, floor, row) = Default::default();
        Self {
            site,
            costs_by_third,
            costs: costs_by_third[0],
            tall_row_chance: 0.0,
            niche: Span::new(0, 0),
            has_ledges: false,
            graph,
            weights,
            taken,
            floor,
            row,
        }
    }

    /// First from the top down, so that an open room is roofed rather than filled. Then from the
    /// bottom up under overhangs, so that the lowest ledge carries what is above it.
    pub(in crate::builder) fn cope(&mut self, blocks: &mut Vec<Block>, random: &mut Random) {
        let tops: BTreeSet<Milli> = blocks.iter().map(|block| block.top).chain([0]).collect();
        for &height in tops.iter().rev() {
            self.cope_at(blocks, height, false, random);
        }
        if self.site.has_ledges.contains(&true) {
            let rise = self.site.kit.planks().rise();
            let lifts = |block: &Block| {
                (block.bed()..=block.top).step_by(rise as usize).chain([block.bed() - rise])
            };
            for height in blocks
                .iter()
                .flat_map(lifts)
                .filter(|&height| height >= ledges::LEAST_LENGTH)
                .collect::<BTreeSet<_>>()
            {
                self.cope_at(blocks, height, true, random);
            }
        }
    }

    fn cope_at(
        &mut self,
        blocks: &mut Vec<Block>,
        height: Milli,
        hanging: bool,
        random: &mut Random,
    ) {
        // Every room is a niche too, so they are told apart among the few blocks near this height.
        let storey = height + self.site.kit.courses.last().map_or(0, Course::rise) + BED_JOINT;
        let is_near = |block: &&Block| block.top >= height && block.bottom <= storey;
        let near: Vec<Block> = blocks.iter().filter(is_near).copied().collect();
        for niche in self.free(blocks, height, self.site.kit.planks()) {
            let limb = self.site.limb_at(height, niche);
            self.has_ledges = limb
                .map_or(self.site.has_ledges.contains(&true), |limb| self.site.has_ledges[limb]);
            let has_floor = || {
                height == 0
                    || near.iter().any(|block| block.top == height && block.span.overlap(niche) > 0)
            };
            let is_open = || {
                [&near, &*blocks].into_iter().all(|blocks| self.is_unroofed(blocks, height, niche))
            };
            let is_at_outline = self.is_at_outline(height, niche);
            let is_due = if hanging {
                self.has_ledges && is_at_outline
            } else {
                has_floor() && (is_at_outline || is_open())
            };
            if is_due {
                self.fill(blocks, height, niche, random);
            }
        }
    }

    /// Adds the best pile that the structure can carry.
    fn fill(&mut self, blocks: &mut Vec<Block>, height: Milli, niche: Span, random: &mut Random) {
        self.niche = niche;
        self.costs = self.costs_by_third[self.site.third_at(height)];
        let is_near = |block: &&Block| {
            block.top >= height - ledges::DEPTH && block.span.overlap(self.niche.widened(SEAM)) > 0
        };
        let mut near: Vec<Block> = blocks.iter().filter(is_near).copied().collect();
        let (before, mut piles) = (near.len(), Vec::new());
        for attempt in 0..PILES {
            self.tall_row_chance = attempt as f64 / (PILES - 1) as f64;
            self.pile(&mut near, height, niche, random);
            let (worth, pile) = (self.worth(&near, before), near.split_off(before));
            // One plank or none leaves nothing to try again.
            let is_plain =
                pile.len() <= 1 && attempt == 0 && niche.width() < 2 * self.site.kit.narrowest();
            piles.push((worth, pile));
            if is_plain {
                break;
            }
        }
        piles.sort_by_cached_key(|it| falling(it.0));
        piles.dedup();
        let (before, mut tipping) = (blocks.len(), None);
        for (_, pile) in piles.into_iter().filter(|(worth, _)| *worth > 0.0) {
            let allowed = pile
                .iter()
                .any(Block::needs_counterweight)
                .then(|| *tipping.get_or_insert_with(|| weigh(blocks).1));
            blocks.extend(pile);
            if allowed.is_none_or(|allowed| weigh(blocks).1 <= allowed) {
                return;
            }
            blocks.truncate(before);
        }
    }

    /// Lays a row of a random course, then piles more beside it and on it.
    fn pile(&mut self, blocks: &mut Vec<Block>, height: Milli, reach: Span, random: &mut Random) {
        let courses = &self.site.kit.courses;
        let tallest = if random.gen_bool(self.tall_row_chance) {
            random.gen_range(0..courses.len()).max(1)
        } else {
            0
        };
        let Some(course) = courses
            .iter()
            .take(tallest + 1)
            .rev()
            .find(|course| self.lay_out(blocks, height, course, reach))
        else {
            return;
        };
        let prices = self.prices(course);
        self.weights.weigh(
            &self.graph,
            &Terms { prices, below: &self.floor, openings: &[], walls: &self.taken },
        );
        self.weights.draw(
            &self.graph,
            &prices,
            table::TEMPERATURE * area(1000, course.rise()),
            random,
            &mut self.row,
        );
        let Some(laid) = self
            .row
            .iter()
            .map(|block| block.span)
            .filter(|span| span.overlap(self.niche) > 0)
            .reduce(Span::hull)
        else {
            return;
        };
        blocks.extend(&self.row);
        if course.index > 0 {
            self.pile(blocks, height, reach, random);
        }
        self.pile(blocks, height + course.rise(), laid, random);
    }

    fn prices(&self, course: &Course) -> Prices<'a> {
        Prices {
            costs: self.costs,
            kind: RowKind::closed(course.index),
            rise: course.rise(),
            has_ledges: self.has_ledges,
            bears_wall: false,
        }
    }

    /// Whether any block of a course can go at this height within reach.
    fn lay_out(&mut self, blocks: &[Block], height: Milli, course: &Course, reach: Span) -> bool {
        if !self.site.free(height, course).iter().any(|span| span.overlap(reach) > 0) {
            return false;
        }
        let mut spans = both(&self.free(blocks, height, course), &[self.niche]);
        spans.retain(|span| span.overlap(reach) > 0);
        if spans.is_empty() {
            return false;
        }
        floor_at(blocks, height, &mut self.floor);
        let mut air = Spans::new();
        if self.has_ledges && height >= ledges::LEAST_LENGTH {
            let mut under = Vec::new();
            find_taken(blocks, Span::new(height - ledges::DEPTH, height), &mut under);
            air = without(&[self.niche], &under);
        }
        self.graph.lay_out(
            self.site,
            course,
            &spans,
            &Bed { height, blocks: &self.floor, air: &air, ..Bed::default() },
            SIDE_JOINT,
        );
        self.graph.count() > 0.0
    }

    /// The spans that hold a block of a course at a height.
    fn free(&mut self, blocks: &[Block], height: Milli, course: &Course) -> Spans {
        find_taken(blocks, Span::new(height, height + course.rise() + BED_JOINT), &mut self.taken);
        let mut spans = without(self.site.free(height, course), &self.taken);
        spans.retain(|span| {
            span.width() >= course.narrowest() && self.site.axis.is_none_or(|axis| span.left < axis)
        });
        spans
    }

    fn is_at_outline(&self, height: Milli, niche: Span) -> bool {
        self.site
            .free(height, self.site.kit.planks())
            .iter()
            .any(|span| span.left == niche.left || span.right == niche.right)
    }

    /// Whether a free span reaches the outline upward before it meets a block.
    fn is_unroofed(&self, blocks: &[Block], height: Milli, niche: Span) -> bool {
        let (planks, middle) =
            (self.site.kit.planks(), Span::new(niche.middle(), niche.middle()).widened(SEAM / 2));
        let above =
            blocks.iter().filter(|block| block.bottom > height && block.span.overlap(middle) > 0);
        let leaves_shape = |ceiling: Milli| {
            let mut heights = (height..ceiling - planks.rise()).step_by(planks.rise() as usize);
            heights.any(|height| {
                !self.site.free(height, planks).iter().any(|span| span.contains(middle))
            })
        };
        above.map(|block| block.bottom).min().is_none_or(leaves_shape)
    }

    /// What the blocks from `first` on save in lost area, with the seams beside them, less their cost.
    fn worth(&self, blocks: &[Block], first: usize) -> f32 {
        let heights = |block: &Block| Span::new(block.bed(), block.top);
        let seam = |a: &Block, b: &Block| {
            let gap = -a.span.shared(b.span).width();
            if (0..SEAM).contains(&gap) { area(gap, heights(a).overlap(heights(b))) } else { 0.0 }
        };
        let prices = self.prices(self.site.kit.planks());
        let worth = |(index, block): (usize, &Block)| {
            let seams: f32 = blocks[..index].iter().map(|other| seam(block, other)).sum();
            self.costs.loss_rate * (area(block.span.width(), heights(block).width()) + seams)
                - prices.block(block, &[])
        };
        blocks.iter().enumerate().skip(first).map(worth).sum()
    }
}

/// The spans of the blocks and ledges between two heights, with their joints, by their left ends.
fn find_taken(blocks: &[Block], heights: Span, taken: &mut Vec<Span>) {
    taken.clear();
    for block in blocks
        .iter()
        .filter(|block| block.top > heights.left && block.bottom - ledges::DEPTH < heights.right)
    {
        let ledge = Ledge::of(block)
            .filter(|ledge| ledge.top > heights.left && ledge.bottom() < heights.right);
        let span = if block.bottom < heights.right {
            Some(block.span)
        } else {
            ledge.map(|ledge| ledge.span)
        };
        taken.extend(span.map(|span| span.widened(SIDE_JOINT)));
    }
    taken.sort_unstable();
}

/// The blocks whose flat tops are at this height, from left to right.
pub(super) fn floor_at(blocks: &[Block], height: Milli, floor: &mut Vec<Block>) {
    floor.clear();
    floor.extend(blocks.iter().filter(|block| block.top == height && block.variant.block.is_box()));
    floor.sort_unstable();
}
