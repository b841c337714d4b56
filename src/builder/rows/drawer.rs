//! One thread's tools for finding the rows that can go on a stack.

use rand::Rng;

use super::graph::RowGraph;
use super::plain::RowTree;
use super::weights::{Terms, Weights};
use crate::builder::block::{Block, SEAM, SIDE_JOINT, area};
use crate::builder::cost::prices::Prices;
use crate::builder::cost::table;
use crate::builder::options::{Search, Support};
use crate::builder::space::bands::Band;
use crate::builder::space::site::Site;
use crate::builder::stack::{DrawnRow, Stack};
use crate::builder::support::seat::Bed;
use crate::builder::support::statics::Statics;
use crate::error::Result;
use crate::seed::Random;
use crate::silhouette::spans::Span;

/// Rows drawn on one stack.
#[derive(Default)]
pub(in crate::builder) struct DrawnRows {
    pub(in crate::builder) rows: Vec<DrawnRow>,
    /// How many rows there are to draw from.
    pub(in crate::builder) found: f64,
}

pub(in crate::builder) struct Drawer<'a> {
    site: &'a Site<'a>,
    pub(in crate::builder) limb: usize,
    /// The limb's width, with enough on each side to count as open air.
    pub(in crate::builder) reach: Span,
    graph: RowGraph,
    weights: Weights,
    statics: Statics,
    row: Vec<Block>,
}

impl<'a> Drawer<'a> {
    pub(in crate::builder) fn new(site: &'a Site<'a>, limb: usize) -> Self {
        let (graph, weights, statics, row) = Default::default();
        Self {
            site,
            limb,
            reach: site.limbs[limb].across.widened(SEAM),
            graph,
            weights,
            statics,
            row,
        }
    }

    /// Lays out the rows that can go on a stack, and counts them.
    pub(in crate::builder) fn count(&mut self, parent: &Stack, prices: &Prices) -> f64 {
        self.lay_out(parent, prices, false)
    }

    fn lay_out(&mut self, parent: &Stack, prices: &Prices, is_firm_only: bool) -> f64 {
        let (height, course) = (parent.state.height, &self.site.kit.courses[prices.kind.course]);
        let spans = self.site.band(self.limb, height, course).map_or(&[][..], |band| &band.spans);
        let air = if prices.has_ledges { parent.air() } else { Default::default() };
        let bed = Bed {
            height,
            blocks: parent.surface(),
            air: &air,
            bears_wall: prices.bears_wall,
            is_firm_only,
        };
        let gap = if prices.kind.is_hollow { prices.costs.room() } else { SIDE_JOINT };
        self.graph.lay_out(self.site, course, spans, &bed, gap);
        self.graph.count()
    }

    /// Lists all rows if there are no more than `draws`, and else draws that often: cheap rows if
    /// `is_weighted`, and else any.
    pub(in crate::builder) fn draw(
        &mut self,
        parent: &Stack,
        prices: &Prices,
        draws: usize,
        is_weighted: bool,
        random: &mut Random,
    ) -> Result<DrawnRows> {
        let found = self.lay_out(parent, prices, false);
        let mut rows = self.sample(parent, prices, draws, is_weighted, random)?;
        // The cheapest rows may all need counterweights that the stack lacks.
        if is_weighted && rows.is_empty() && found > 0.0 && self.lay_out(parent, prices, true) > 0.0
        {
            rows = self.sample(parent, prices, draws, is_weighted, random)?;
        }
        Ok(DrawnRows { rows, found })
    }

    /// Different rows of the graph that the stack can carry.
    fn sample(
        &mut self,
        parent: &Stack,
        prices: &Prices,
        draws: usize,
        is_weighted: bool,
        random: &mut Random,
    ) -> Result<Vec<DrawnRow>> {
        let found = self.graph.count();
        let tree = (self.site.options.recipe.search == Search::Plain)
            .then(|| RowTree::list(&self.graph))
            .transpose()?;
        let few = found <= draws as f64;
        if is_weighted && !few {
            let terms = Terms {
                prices: *prices,
                below: parent.surface(),
                openings: &parent.state.openings,
                walls: &[],
            };
            self.weights.weigh(&self.graph, &terms);
        }
        let mut rows = Vec::<DrawnRow>::new();
        for draw in 0..draws.min(found as usize) {
            // The temperature rises, so the first draws find the best rows, and the last find others.
            let temperature = table::TEMPERATURE
                * area(1000, prices.rise)
                * (0.3 + 1.5 * draw as f32 / draws as f32);
            let Self { graph, weights, row, .. } = self;
            match &tree {
                Some(tree) => {
                    tree.nth(if few { draw } else { random.gen_range(0..tree.count()) }, graph, row)
                }
                None if few => graph.nth(draw as f64, row),
                None if is_weighted => weights.draw(graph, prices, temperature, random, row),
                None => graph.draw(random, row),
            }
            if !self.row.is_empty()
                && rows.iter().all(|drawn| drawn.blocks != self.row)
                && self.is_carried(parent)
            {
                rows.push(self.laid(parent, self.row.clone(), prices));
            }
        }
        Ok(rows)
    }

    pub(in crate::builder) fn laid(
        &self,
        parent: &Stack,
        row: Vec<Block>,
        prices: &Prices,
    ) -> DrawnRow {
        let (site, height) = (self.site, parent.state.height);
        let nowhere = Band { area: 1.0, ..Band::default() };
        let band =
            site.band(self.limb, height, &site.kit.courses[prices.kind.course]).unwrap_or(&nowhere);
        let roof = site.limbs[self.limb].windows.at(height + prices.rise);
        let state = parent.state_after(&row, prices, band, roof, self.reach);
        DrawnRow { blocks: row, rank: state.cost, state }
    }

    /// Only a block that needs a counterweight can tip the rows under it.
    fn is_carried(&mut self, parent: &Stack) -> bool {
        let rows = std::iter::once(&self.row).chain(parent.links().map(|link| &link.row));
        self.site.options.recipe.support == Support::Thesis
            || !self.row.iter().any(Block::needs_counterweight)
            || self.statics.holds(rows.map(Vec::as_slice))
    }
}
