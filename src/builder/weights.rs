//! Draws good rows from a graph. A backward pass finds the least cost from each placement to the
//! end of its span; a draw then walks forward, preferring the steps that give up little.

use rand::Rng;

use super::block::{Block, SEAM, SIDE_JOINT, area};
use super::chain::{BREACH, Void};
use super::graph::RowGraph;
use super::taste::{GapPrices, Taste};
use crate::seed::Random;
use crate::silhouette::spans::{Milli, Span};

/// Steps that give up more than this many temperatures are never drawn.
const HORIZON: f32 = 5.0;

/// What a row is laid on, and what its gaps cost.
pub(super) struct Terms<'a> {
    pub(super) taste: &'a Taste,
    pub(super) gaps: GapPrices,
    pub(super) rise: Milli,
    /// What a unit of lost area costs.
    pub(super) likeness: f32,
    pub(super) below: &'a [Block],
    pub(super) voids: &'a [Void],
    /// Blocks that already stand beside the spans, with their joints.
    pub(super) walls: &'a [Span],
}

/// Reusable: `weigh` keeps the buffers.
#[derive(Default)]
pub(super) struct Weights {
    steps: Vec<Step>,
    /// For each bay, the cost of leaving it empty.
    empty: Vec<f32>,
    gaps: Option<GapPrices>,
}

/// The costs around one placement. A gap's cost is a price by its width, plus the exposure at its
/// right end less the exposure at its left.
#[derive(Clone, Copy, Default)]
struct Step {
    left: Milli,
    /// The next placement that starts further right.
    further: usize,
    /// The least cost from here on: as the first block of its span, and after a gap.
    opening: f32,
    onward: f32,
    /// The least `onward` from here to `further`.
    best_here: f32,
    /// The least `onward` from here on, each plus the price of widening a wide gap to reach it.
    best_far: f32,
    /// The exposure at its right end, and the cost of laying nothing after it.
    exposure: f32,
    closing: f32,
}

impl Weights {
    pub(super) fn weigh(&mut self, graph: &RowGraph, terms: &Terms) {
        self.gaps = Some(terms.gaps);
        self.steps.clear();
        self.steps.resize(graph.placements.len(), Step::default());
        self.empty.clear();
        for (span, states) in &graph.bays {
            let axis = graph.axis.filter(|&axis| axis < span.right);
            self.empty.push(terms.margin(Span::new(span.left, axis.unwrap_or(span.right))));
            for state in states.clone().rev() {
                self.steps[state] = self.step(graph, terms, state, *span, states.end);
            }
        }
    }

    fn step(&self, graph: &RowGraph, terms: &Terms, state: usize, span: Span, end: usize) -> Step {
        let block = &graph.placements[state];
        let Span { left, right } = block.span;
        let exposure = terms.exposure(span.left, right);
        let (closing, share) = match graph.axis.filter(|&axis| axis < span.right) {
            Some(axis) if right > axis => (0.0, 0.5),
            Some(axis) => {
                (terms.gaps.of(2 * (axis - right)) / 2.0 + terms.exposure(right, axis), 1.0)
            }
            None => (terms.margin(Span::new(right, span.right)), 1.0),
        };
        let rest =
            closing.min(self.best_after(&terms.gaps, right, graph.next[state], end) - exposure);
        let cost = share * terms.taste.block_cost(block, terms.below) + rest;
        let onward = cost + terms.exposure(span.left, left);
        let following = self.steps[state + 1..end].first();
        let twin = following.filter(|step| step.left == left);
        Step {
            left,
            further: twin.map_or(state + 1, |twin| twin.further),
            opening: cost + terms.margin(Span::new(span.left, left)),
            onward,
            best_here: twin.map_or(onward, |twin| twin.best_here.min(onward)),
            best_far: following.map_or(onward, |step| {
                onward.min(step.best_far + terms.gaps.beyond * (step.left - left) as f32)
            }),
            exposure,
            closing,
        }
    }

    /// The least cost of a gap from `right`, and all that follows it.
    fn best_after(&self, gaps: &GapPrices, right: Milli, mut state: usize, end: usize) -> f32 {
        let mut best = f32::MAX;
        while state < end {
            let step = &self.steps[state];
            if step.left - right >= gaps.widest {
                return best.min(step.best_far + gaps.of(step.left - right));
            }
            best = best.min(step.best_here + gaps.of(step.left - right));
            state = step.further;
        }
        best
    }

    /// Draws a row. A step that costs one `temperature` more than the best is e times less likely.
    pub(super) fn draw(
        &self,
        graph: &RowGraph,
        temperature: f32,
        random: &mut Random,
        row: &mut Vec<Block>,
    ) {
        row.clear();
        let Some(gaps) = self.gaps else { return };
        for ((_, states), &empty) in graph.bays.iter().zip(&self.empty) {
            let mut choice = Choice::new(empty, temperature);
            states.clone().for_each(|state| choice.offer(state, self.steps[state].opening, random));
            while let Some(state) = choice.state {
                let (block, step) = (graph.placements[state], &self.steps[state]);
                row.push(block);
                choice = Choice::new(step.closing, temperature);
                for (state, next) in
                    self.steps[..states.end].iter().enumerate().skip(graph.next[state])
                {
                    let width = next.left - block.span.right;
                    let gap = gaps.of(width) - step.exposure;
                    if width >= gaps.widest && !choice.heeds(gap + next.best_far) {
                        break;
                    }
                    choice.offer(state, gap + next.onward, random);
                }
            }
        }
        graph.complete(row);
    }
}

impl Terms<'_> {
    /// The cost of leaving the end of a span bare: its area, and the pockets that this opens.
    fn margin(&self, bare: Span) -> f32 {
        let at_wall = |wall: &Span| wall.right == bare.left || wall.left == bare.right;
        if bare.width() + SIDE_JOINT < SEAM && self.walls.iter().any(at_wall) {
            return 0.0;
        }
        let opened = self.voids.iter().filter(|void| void.span.overlap(bare) >= SEAM);
        self.likeness
            * (area(bare.width(), self.rise) + opened.filter_map(|void| void.pocket).sum::<f32>())
    }

    /// The cost of a gap for what is under it. Over open air, it is no room but a loss.
    fn exposure(&self, left: Milli, right: Milli) -> f32 {
        let cost = |void: &Void| match (void.span.overlap(Span::new(left, right)), void.pocket) {
            (0, _) => 0.0,
            (bare, Some(_)) => void.shaft_cost(bare),
            (bare, None) => self.likeness * BREACH * area(bare, self.rise),
        };
        self.voids.iter().map(cost).sum()
    }
}

/// A draw among options that come one at a time. The first option is to stop.
struct Choice {
    state: Option<usize>,
    least: f32,
    /// The options' weights, the cheapest so far weighing 1.
    total: f32,
    temperature: f32,
}

impl Choice {
    fn new(stopping: f32, temperature: f32) -> Self {
        Self { state: None, least: stopping, total: 1.0, temperature }
    }

    fn heeds(&self, cost: f32) -> bool {
        cost < self.least + HORIZON * self.temperature
    }

    fn offer(&mut self, state: usize, cost: f32, random: &mut Random) {
        if !self.heeds(cost) {
            return;
        }
        let mut weight = (-(cost - self.least).abs() / self.temperature).exp();
        if cost < self.least {
            (self.total, self.least, weight) = (self.total * weight, cost, 1.0);
        }
        self.total += weight;
        if random.r#gen::<f32>() * self.total < weight {
            self.state = Some(state);
        }
    }
}
