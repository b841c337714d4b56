//! One pass of the search, from the ground to the top: draw only good rows, and keep only the
//! medoids.

use itertools::Itertools;

use super::chain::{Chain, Stretch};
use super::cost::bond_costs::{BondCosts, RowKind};
use super::cost::prices::Prices;
use super::kept::KeptRows;
use super::layer::{Layer, PackedRow};
use super::pruning::candidates::{Candidate, shortlist};
use super::pruning::vectors::Vectorizer;
use super::pruning::words::describe_apart;
use super::row_id::RowId;
use super::rows::drawer::{Drawer, DrawnRows};
use super::space::plot::Plot;
use super::space::site::{Site, THIRDS};
use super::timings::{Stage, Timings};
use super::tuning::{CLUSTERS_PER_PAIR, K_MEANS_STEPS, LEAST_WIDTH_SHARE};
use crate::cluster::{ClusterPlan, KRange, MAX_VECTORS};
use crate::control::Control;
use crate::error::Result;
use crate::seed;

/// How the rows on a layer's chains are drawn.
pub(super) trait Strategy: Sync {
    fn costs(&self, bond: usize) -> &BondCosts;

    /// Whether a chain is through this stretch, and waits for the others, to go on in the next third's bond.
    fn is_past(&self, chain: &Chain, stretch: Stretch) -> bool;

    /// For each chain, the rows of each bond that it could go on in. Without any, it ends.
    fn draw(
        &self,
        stretch: Stretch,
        chains: &[Chain],
        seed: u64,
    ) -> Result<Vec<Vec<(usize, DrawnRows)>>>;
}

pub(super) struct Pass<'a> {
    pub(super) site: &'a Site<'a>,
    pub(super) plot: Plot,
    pub(super) kept_rows: &'a KeptRows,
    pub(super) strategy: &'a dyn Strategy,
    /// The most chains that may live at once, unless k is given.
    pub(super) width: usize,
    pub(super) number: usize,
    pub(super) layers: &'a mut Vec<Layer>,
    pub(super) timings: &'a mut Timings,
    pub(super) control: &'a Control,
    /// Hears the share of the pass that is done.
    pub(super) reached: &'a dyn Fn(f64),
}

impl Pass<'_> {
    /// Adds its clusterings to the layers, and returns the chains that have been through all limbs.
    pub(super) fn run(&mut self) -> Result<Vec<Chain>> {
        let mut chains = vec![self.kept_chain()?];
        for limb in (0..self.site.limbs.len()).filter(|&limb| !self.kept_rows.is_complete(limb)) {
            chains.iter_mut().for_each(|chain| chain.enter(limb, self.site));
            for third in 0..THIRDS {
                chains = self.climb(Stretch { limb, third }, chains)?;
            }
            chains.iter_mut().for_each(|chain| chain.leave(limb));
        }
        Ok(chains)
    }

    /// Grows the chains row by row until all are through a third. They start the next together, so
    /// that one clustering sees every change of bond, and low rows get no more turns than tall ones.
    fn climb(&mut self, stretch: Stretch, mut chains: Vec<Chain>) -> Result<Vec<Chain>> {
        let mut through = Vec::new();
        while !self.control.is_cancelled() {
            through.extend(chains.extract_if(.., |chain| {
                chain.growth.is_ended || self.strategy.is_past(chain, stretch)
            }));
            let Some(lowest) = chains.iter().map(|chain| chain.growth.stack.state.height).min()
            else {
                break;
            };
            (self.reached)(self.site.share_under(stretch.limb, lowest));
            chains = self.grow(stretch, &chains, through.len())?;
        }
        Ok(through)
    }

    /// One layer: candidates, vectors, medoids. Chains that take no row come back as ended.
    fn grow(&mut self, stretch: Stretch, chains: &[Chain], waiting: usize) -> Result<Vec<Chain>> {
        let (site, seed) = (self.site, self.seed(stretch.limb));
        let drawn = self.timings.time(Stage::Rows, || self.strategy.draw(stretch, chains, seed))?;
        let (mut next, mut groups, mut found) = (Vec::new(), Vec::new(), 0.0);
        for (chain, by_bond) in chains.iter().zip(drawn) {
            if by_bond.is_empty() {
                next.push(chain.ended());
            }
            for (bond, drawn) in by_bond {
                found += drawn.found;
                let candidate = |row| Candidate::new(chain, row, Some((stretch.third, bond)), site);
                groups.push(drawn.rows.into_iter().map(candidate).collect_vec());
            }
        }
        let k = site
            .options
            .recipe
            .k
            .unwrap_or_else(|| self.k_range(groups.len(), waiting + next.len()));
        let rows_drawn = groups.iter().map(Vec::len).sum();
        let candidates = shortlist(groups, site.options.recipe.max_rows.unwrap_or(MAX_VECTORS));
        if !candidates.is_empty() {
            let layer = self.cluster(stretch.limb, &candidates, k)?;
            next.extend(
                self.survivors(Layer { rows_found: found, rows_drawn, ..layer }, &candidates),
            );
        }
        Ok(next)
    }

    /// The numbers of clusters to try, among rows that come from so many pairs of chain and bond.
    /// All chains together, those that wait included, stay a little under the width.
    fn k_range(&self, pairs: usize, waiting: usize) -> KRange {
        let places = |width: f32| (width.ceil() as usize).saturating_sub(waiting).max(1);
        let max = places(self.width as f32)
            .min((pairs as f32 * CLUSTERS_PER_PAIR).ceil() as usize)
            .max(1);
        KRange { min: places(LEAST_WIDTH_SHARE * self.width as f32).min(pairs).clamp(1, max), max }
    }

    fn cluster(&mut self, limb: usize, candidates: &[Candidate], k: KRange) -> Result<Layer> {
        let (index, vectorizer) = (self.layers.len(), Vectorizer::of(self.site, limb));
        let rows =
            candidates.iter().map(|each| (&each.row.blocks[..], each.row.rooms(), &each.mix));
        let vectors = vectorizer.vectors(rows);
        // Nine digits come back whole from a spreadsheet.
        let (pruning, seed) = (self.site.options.recipe.pruning, self.seed(limb) % 1_000_000_000);
        let plan = ClusterPlan { pruning, k, seed, steps: K_MEANS_STEPS };
        let clustering = self.timings.time(Stage::Clustering, || plan.cluster(vectors.view()))?;
        let medoid = |&member: &usize| (RowId { layer: index, member }, &candidates[member]);
        Ok(Layer {
            index,
            pass: self.number,
            limb,
            plot: self.plot,
            rows: candidates.iter().map(PackedRow::of).collect(),
            descriptions: describe_apart(&clustering.medoids().iter().map(medoid).collect_vec()),
            vectorizer,
            vectors,
            plan,
            clustering,
            rows_found: 1.0,
            rows_drawn: 1,
            is_kept: false,
        })
    }

    /// Files a layer, and returns the chains of its medoids.
    fn survivors(&mut self, layer: Layer, candidates: &[Candidate]) -> Vec<Chain> {
        let chain =
            |&member: &usize| candidates[member].chain(RowId { layer: layer.index, member });
        let chains = layer.clustering.medoids().iter().map(chain).collect();
        self.layers.push(layer);
        chains
    }

    /// The chain that all grow from: the kept rows, each a layer of its own.
    fn kept_chain(&mut self) -> Result<Chain> {
        let (site, costs) = (self.site, BondCosts::cover_only(&self.site.kit));
        let mut chain = Chain::empty(site);
        for limb in (0..site.limbs.len()).filter(|&limb| !self.kept_rows.rows(limb).is_empty()) {
            let drawer = Drawer::new(site, limb);
            chain.enter(limb, site);
            for row in self.kept_rows.rows(limb) {
                let course = site.kit.course_of(row[0].variant).unwrap_or(site.kit.planks());
                let (kind, rise) = (RowKind::closed(course.index), course.rise());
                let prices =
                    Prices { costs: &costs, kind, rise, has_ledges: false, bears_wall: false };
                let stack = &chain.growth.stack;
                let leap = (stack.state.height != row[0].bed())
                    .then(|| stack.leaping(row[0].bed(), drawer.reach, 0.0));
                let mut laid = drawer.laid(leap.as_ref().unwrap_or(stack), row.clone(), &prices);
                // Only later rows are compared, and a large sum would drown their differences.
                laid.state.cost = 0.0;
                let only = [Candidate::new(&chain, laid, None, site)];
                let layer = self.cluster(limb, &only, (1..=1).into())?;
                chain = self.survivors(Layer { is_kept: true, ..layer }, &only).swap_remove(0);
            }
            chain.leave(limb);
        }
        Ok(chain)
    }

    fn seed(&self, limb: usize) -> u64 {
        let path = [self.number, limb, self.layers.len()].map(|step| step as u64);
        seed::derive(self.site.options.seed, &path)
    }
}
