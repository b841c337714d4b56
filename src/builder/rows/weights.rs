//! Draws good rows from a graph. A backward pass finds the least cost from each placement to the
//! end of its span; a draw then walks forward, preferring the steps that give up little.

use rand::Rng;

use super::graph::RowGraph;
use crate::builder::block::{Block, SEAM, SIDE_JOINT};
use crate::builder::cost::prices::Prices;
use crate::builder::stack::Opening;
use crate::seed::Random;
use crate::silhouette::spans::{Milli, Span};

/// Steps that give up more than this many temperatures are never drawn.
const FURTHEST_TEMPERATURES: f32 = 5.0;

/// What a row is laid on, and what it costs.
pub(in crate::builder) struct Terms<'a> {
    pub(in crate::builder) prices: Prices<'a>,
    pub(in crate::builder) below: &'a [Block],
    pub(in crate::builder) openings: &'a [Opening],
    /// Blocks that already stand beside the spans, with their joints.
    pub(in crate::builder) walls: &'a [Span],
}

/// Reusable: `weigh` keeps the buffers.
#[derive(Default)]
pub(in crate::builder) struct Weights {
    steps: Vec<Step>,
    /// For each bay, the cost of leaving it empty.
    empty: Vec<f32>,
    /// For each opening under the row, the sums over those before it.
    before: Vec<Sums>,
}

/// The cost of leaving some openings uncovered, and the area of the rooms in them.
#[derive(Clone, Copy, Default)]
struct Sums {
    open_cost: f32,
    room_areas: f32,
}

/// The costs around one placement. A gap's cost is a price by its width, plus the open cost at its
/// right end less the open cost at its left.
#[derive(Clone, Copy, Default)]
struct Step {
    left: Milli,
    /// The next placement that starts further right.
    further: usize,
    /// The least cost from here on: as the first block of its span, and after a gap.
    as_first: f32,
    onward: f32,
    /// The least `onward` from here to `further`.
    best_here: f32,
    /// The least `onward` from here on, each plus the price of widening a wide gap to reach it.
    best_far: f32,
    /// The open cost at its right end, and the cost of laying nothing after it.
    open_cost: f32,
    closing: f32,
}

impl Weights {
    pub(in crate::builder) fn weigh(&mut self, graph: &RowGraph, terms: &Terms) {
        let mut sums = Sums::default();
        self.before.clear();
        self.before.push(sums);
        for opening in terms.openings {
            sums.open_cost += opening.open_cost(opening.span.width(), &terms.prices);
            sums.room_areas += opening.room_area.unwrap_or(0.0);
            self.before.push(sums);
        }
        self.steps.clear();
        self.steps.resize(graph.placements.len(), Step::default());
        self.empty.clear();
        for (span, states) in &graph.bays {
            let axis = graph.axis.filter(|&axis| axis < span.right);
            self.empty.push(self.margin(terms, Span::new(span.left, axis.unwrap_or(span.right))));
            for state in states.clone().rev() {
                self.steps[state] = self.step(graph, terms, state, *span, states.end);
            }
        }
    }

    fn step(&self, graph: &RowGraph, terms: &Terms, state: usize, span: Span, end: usize) -> Step {
        let block = &graph.placements[state];
        let Span { left, right } = block.span;
        let open_cost = self.open_cost(terms, right);
        let (closing, share) = match graph.axis.filter(|&axis| axis < span.right) {
            Some(axis) if right > axis => (0.0, 0.5),
            Some(axis) => (
                terms.prices.gap(2 * (axis - right)) / 2.0 + self.open_cost(terms, axis)
                    - open_cost,
                1.0,
            ),
            None => (self.margin(terms, Span::new(right, span.right)), 1.0),
        };
        let rest =
            closing.min(self.best_after(&terms.prices, right, graph.next[state], end) - open_cost);
        let cost = share * terms.prices.block(block, terms.below) + rest;
        let onward = cost + self.open_cost(terms, left);
        let following = self.steps[state + 1..end].first();
        let twin = following.filter(|step| step.left == left);
        Step {
            left,
            further: twin.map_or(state + 1, |twin| twin.further),
            as_first: cost + self.margin(terms, Span::new(span.left, left)),
            onward,
            best_here: twin.map_or(onward, |twin| twin.best_here.min(onward)),
            best_far: following.map_or(onward, |step| {
                onward.min(step.best_far + terms.prices.beyond() * (step.left - left) as f32)
            }),
            open_cost,
            closing,
        }
    }

    /// The least cost of a gap from `right`, and all that follows it.
    fn best_after(&self, prices: &Prices, right: Milli, mut state: usize, end: usize) -> f32 {
        let mut best = f32::MAX;
        while state < end {
            let step = &self.steps[state];
            if step.left - right >= prices.widest() {
                return best.min(step.best_far + prices.gap(step.left - right));
            }
            best = best.min(step.best_here + prices.gap(step.left - right));
            state = step.further;
        }
        best
    }

    /// Draws a row. A step that costs one `temperature` more than the best is e times less likely.
    pub(in crate::builder) fn draw(
        &self,
        graph: &RowGraph,
        prices: &Prices,
        temperature: f32,
        random: &mut Random,
        row: &mut Vec<Block>,
    ) {
        row.clear();
        for ((_, states), &empty) in graph.bays.iter().zip(&self.empty) {
            let mut choice = Choice::new(empty, temperature);
            states
                .clone()
                .for_each(|state| choice.offer(state, self.steps[state].as_first, random));
            while let Some(state) = choice.state {
                let (block, step) = (graph.placements[state], &self.steps[state]);
                row.push(block);
                choice = Choice::new(step.closing, temperature);
                for (state, next) in
                    self.steps[..states.end].iter().enumerate().skip(graph.next[state])
                {
                    let width = next.left - block.span.right;
                    let gap = prices.gap(width) - step.open_cost;
                    if width >= prices.widest() && !choice.could_take(gap + next.best_far) {
                        break;
                    }
                    choice.offer(state, gap + next.onward, random);
                }
            }
        }
        graph.complete(row);
    }

    /// The cost of leaving the end of a span bare: its area, and the rooms that this opens.
    fn margin(&self, terms: &Terms, bare: Span) -> f32 {
        let at_wall = |wall: &Span| wall.right == bare.left || wall.left == bare.right;
        if bare.width() < SEAM {
            let is_seam = bare.width() + SIDE_JOINT < SEAM && terms.walls.iter().any(at_wall);
            return if is_seam { 0.0 } else { terms.prices.loss(bare.width()) };
        }
        let first = terms.openings.partition_point(|opening| opening.span.right < bare.left + SEAM);
        let end = terms.openings.partition_point(|opening| opening.span.left <= bare.right - SEAM);
        let opened = self.before[end.max(first)].room_areas - self.before[first].room_areas;
        terms.prices.loss(bare.width()) + terms.prices.costs.loss_rate * opened
    }

    /// What a gap from the far left to `x` would cost for the openings under it.
    fn open_cost(&self, terms: &Terms, x: Milli) -> f32 {
        let passed = terms.openings.partition_point(|opening| opening.span.right <= x);
        let entered = terms.openings.get(passed).filter(|opening| opening.span.left < x);
        self.before[passed].open_cost
            + entered.map_or(0.0, |opening| opening.open_cost(x - opening.span.left, &terms.prices))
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

    fn could_take(&self, cost: f32) -> bool {
        cost < self.least + FURTHEST_TEMPERATURES * self.temperature
    }

    fn offer(&mut self, state: usize, cost: f32, random: &mut Random) {
        if !self.could_take(cost) {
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
