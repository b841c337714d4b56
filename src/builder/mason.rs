//! One thread's tools for finding the rows that can go on a chain.

use std::sync::Arc;

use rand::Rng;

use super::block::{BED_JOINT, Block, Course, area};
use super::chain::{Chain, Tally, Void};
use super::graph::RowGraph;
use super::options::{Search, Support, Weighting};
use super::plain::RowTree;
use super::site::Site;
use super::statics::Statics;
use super::taste::Taste;
use super::weights::{Terms, Weights};
use crate::error::Result;
use crate::seed::Random;
use crate::silhouette::spans::Milli;

/// A draw gives up about this much width of wall at each step, for the sake of variety.
const TEMPERATURE: f32 = 70.0;
/// How the price of open area follows the density, and a chain's distance from it.
const SOLIDITY_BY_DENSITY: f32 = 0.5;
const SOLIDITY_BY_EXCESS: f32 = 0.5;
const SOLIDITY_SPREAD: f32 = 0.25;

/// The cost of each block that would tip under the best floor and the weight still to come.
const DOUBT: f32 = 0.2;
/// That weight, for each unit of the shape's area above, and at most in floors.
const WEIGHT_TO_COME: f32 = 0.6;
const MOST_TO_COME: f32 = 20.0;

/// The rows drawn on one chain in one course.
pub(super) struct Brood {
    pub(super) chains: Vec<Chain>,
    /// How many rows there are to draw from.
    pub(super) rows: f64,
}

pub(super) struct Mason<'a> {
    site: &'a Site<'a>,
    graph: RowGraph,
    weights: Weights,
    statics: Statics,
    row: Vec<Block>,
    voids: Vec<Void>,
}

impl<'a> Mason<'a> {
    pub(super) fn new(site: &'a Site<'a>) -> Self {
        let (graph, weights, statics) = Default::default();
        Self { site, graph, weights, statics, row: Vec::new(), voids: Vec::new() }
    }

    /// How many rows of a course can go on a chain.
    pub(super) fn count(&mut self, parent: &Chain, course: Course) -> f64 {
        let height = parent.tally.height;
        let spans = &self.site.band(height, course).spans;
        self.graph.lay_out(self.site, course, spans, height + BED_JOINT, &parent.row);
        self.graph.count()
    }

    /// Lists all rows if there are no more than `draws`, and else draws that often.
    pub(super) fn extend(
        &mut self,
        parent: &Arc<Chain>,
        course: Course,
        draws: usize,
        taste: &Taste,
        random: &mut Random,
    ) -> Result<Brood> {
        let rows = self.count(parent, course);
        let recipe = self.site.options.recipe;
        let tree =
            (recipe.search == Search::Plain).then(|| RowTree::list(&self.graph)).transpose()?;
        let few = rows <= draws as f64;
        let weighted = recipe.weighting == Weighting::Likeness && !few && tree.is_none();
        if weighted {
            self.weigh(parent, course, taste, self.solidity(&parent.tally, random));
        }
        let mut chains: Vec<Chain> = Vec::new();
        for draw in 0..draws.min(rows as usize) {
            match &tree {
                Some(tree) => tree.nth(
                    if few { draw } else { random.gen_range(0..tree.count()) },
                    &self.graph,
                    &mut self.row,
                ),
                None if few => self.graph.nth(draw as f64, &mut self.row),
                None if weighted => self.weights.draw(
                    &self.graph,
                    TEMPERATURE * area(1, course.rise()),
                    random,
                    &mut self.row,
                ),
                None => self.graph.draw(random, &mut self.row),
            }
            if !self.row.is_empty() && chains.iter().all(|chain| chain.row != self.row) {
                let tally = parent.tally_with(&self.row, course, self.site, taste, &mut self.voids);
                let (row, voids) = (self.row.clone(), self.voids.clone());
                chains.push(Chain {
                    parent: Some(parent.clone()),
                    id: None,
                    family: parent.family,
                    row,
                    voids,
                    tally,
                });
            }
        }
        Ok(Brood { chains, rows })
    }

    /// Whether the rows under a chain's top row can carry it.
    pub(super) fn carries(&mut self, chain: &Chain) -> bool {
        self.site.options.recipe.support == Support::Thesis
            || self.statics.tipping(chain.rows(), 0.0) == 0
    }

    /// The area that the best floor on a chain would lose: a row is only as good as what can be
    /// built on it.
    pub(super) fn foresee(&mut self, chain: &Chain, taste: &Taste, random: &mut Random) -> f32 {
        const FLOOR: Course = Course::PLANKS;
        let site = self.site;
        self.row.clear();
        if self.count(chain, FLOOR) > 0.0 {
            self.weigh(chain, FLOOR, taste, 0.0);
            self.weights.draw(&self.graph, 1e-4, random, &mut self.row);
        }
        let ending = chain.tally.final_cost(site) - chain.tally.cost(site);
        if self.row.is_empty() {
            return ending;
        }
        let rows = std::iter::once(self.row.as_slice()).chain(chain.rows());
        let floor: f32 = self.row.iter().map(Block::area).sum();
        let to_come = (site.area_above(chain.tally.height) / floor - 1.0).max(0.0);
        let doubt =
            DOUBT * self.statics.tipping(rows, (WEIGHT_TO_COME * to_come).min(MOST_TO_COME)) as f32;
        let floored = chain.tally_with(&self.row, FLOOR, site, taste, &mut self.voids);
        let height: Milli = chain.tally.height;
        let unavoidable =
            site.band(height, FLOOR).waste + site.outlook(floored.height) - site.outlook(height);
        ending
            .min(floored.loss(site) - chain.tally.loss(site) - site.likeness * unavoidable + doubt)
    }

    fn weigh(&mut self, parent: &Chain, course: Course, taste: &Taste, solidity: f32) {
        let gaps = taste.gap_prices(course, solidity);
        let terms = Terms {
            taste,
            gaps,
            rise: course.rise(),
            likeness: self.site.likeness,
            below: &parent.row,
            voids: &parent.voids,
            walls: &[],
        };
        self.weights.weigh(&self.graph, &terms);
    }

    /// Leans the draws toward rooms or masonry, whichever the chain is short of.
    fn solidity(&self, tally: &Tally, random: &mut Random) -> f32 {
        SOLIDITY_BY_DENSITY * (self.site.options.density as f32 - 0.5)
            - SOLIDITY_BY_EXCESS * tally.excess(self.site).clamp(-0.5, 0.5)
            + random.gen_range(-SOLIDITY_SPREAD..SOLIDITY_SPREAD)
    }
}
