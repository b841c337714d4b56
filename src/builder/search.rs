//! One pass of the search, from the ground to the top: candidates, vectors, medoids, next row.

use std::collections::BTreeMap;

use super::block::Block;
use super::chain::{Chain, Shoot};
use super::cost::prices::Prices;
use super::cost::taste::{Manner, Taste};
use super::kept::Footing;
use super::layer::{Candidate, Layer, RowId};
use super::pruning::beam::{Shortlist, kinds_among};
use super::pruning::vectors::Vectorizer;
use super::rows::drawer::{Brood, Drawer};
use super::space::plot::Plot;
use super::space::site::Site;
use super::timings::{Stage, Timings};
use crate::cluster::{ClusterPlan, Clustering};
use crate::control::Control;
use crate::error::Result;
use crate::seed;
use crate::silhouette::spans::Milli;

/// All that differs between the ways to steer the search.
pub(super) trait Strategy: Sync {
    /// How many chains start on the ground.
    fn families(&self) -> usize;

    fn taste(&self, family: usize) -> &Taste;

    /// The rows drawn on each parent.
    fn sprout(&self, limb: usize, parents: &[Chain], seed: u64) -> Result<Vec<Vec<Brood>>>;

    /// Rows with the same number are clustered together, the lowest number first.
    fn layer_of(&self, shoot: &Shoot) -> Milli;

    /// The rows of a layer that are worth clustering, given those that wait higher up.
    fn shortlist(&self, shoots: Vec<Shoot>, frontier: &Frontier) -> Shortlist;

    /// Which of the list's shoots become the next parents.
    fn survivors(&self, list: &Shortlist, clustering: &Clustering) -> Vec<bool>;

    /// Adds a chain to the limb's `ends`, if it should end here. Each has a family of its own.
    fn consider_end(
        &self,
        limb: usize,
        chain: &Chain,
        is_stuck: bool,
        ends: &mut BTreeMap<usize, End>,
    );
}

/// A chain that has finished its limb.
pub(super) struct End {
    pub(super) chain: Chain,
    pub(super) rank: f32,
}

/// How far the search of one limb has come.
#[derive(Default)]
pub(super) struct Frontier {
    pub(super) pools: BTreeMap<Milli, Brood>,
    pub(super) ends: BTreeMap<usize, End>,
}

pub(super) struct Pass<'a> {
    pub(super) site: &'a Site<'a>,
    pub(super) plot: Plot,
    pub(super) footing: &'a Footing,
    pub(super) strategy: &'a dyn Strategy,
    pub(super) number: usize,
    pub(super) layers: &'a mut Vec<Layer>,
    pub(super) timings: &'a mut Timings,
    pub(super) control: &'a Control,
    /// Hears the share of the pass that is done.
    pub(super) reached: &'a dyn Fn(f64),
}

impl Pass<'_> {
    /// Adds its clusterings to the layers, and returns the finished chains of each limb.
    pub(super) fn run(&mut self) -> Result<Vec<Vec<Chain>>> {
        let mut ends: Vec<Vec<Chain>> = Vec::new();
        for (index, limb) in self.site.limbs.iter().enumerate() {
            let starts = match limb.trunk {
                Some(trunk) => ends[trunk]
                    .iter()
                    .map(|chain| chain.within(limb.windows.at(chain.front.height)))
                    .collect(),
                None => (0..self.strategy.families()).map(Chain::ground).collect(),
            };
            let starts = self.lay_kept(index, starts)?;
            ends.push(if self.footing.is_complete(index) {
                starts
            } else {
                self.climb(index, starts)?
            });
        }
        Ok(ends)
    }

    /// The breadth-first search of one limb, a layer at a time.
    fn climb(&mut self, limb: usize, mut parents: Vec<Chain>) -> Result<Vec<Chain>> {
        let mut frontier = Frontier::default();
        while !self.control.is_cancelled() {
            self.extend(limb, &parents, &mut frontier)?;
            let Some((_, pool)) = frontier.pools.pop_first() else { break };
            let (rows_found, rows_drawn) = (pool.rows, pool.shoots.len());
            let list =
                self.timings.time(Stage::Rows, || self.strategy.shortlist(pool.shoots, &frontier));
            parents.clear();
            if let Some(first) = list.entries.first() {
                (self.reached)(self.site.share_under(limb, first.shoot.front.height));
                let layer = Layer { rows_found, rows_drawn, ..self.cluster(limb, &list)? };
                let survivors = self.strategy.survivors(&list, &layer.clustering);
                parents = self.record(layer, list, &survivors);
            }
        }
        Ok(frontier.ends.into_values().map(|end| end.chain).collect())
    }

    /// Draws rows on each parent, and files them under their layers.
    fn extend(&mut self, limb: usize, parents: &[Chain], frontier: &mut Frontier) -> Result<()> {
        let (strategy, seed) = (self.strategy, self.seed(limb));
        let broods = self.timings.time(Stage::Rows, || strategy.sprout(limb, parents, seed))?;
        for (parent, broods) in parents.iter().zip(broods) {
            strategy.consider_end(
                limb,
                parent,
                broods.iter().all(|brood| brood.rows == 0.0),
                &mut frontier.ends,
            );
            for brood in broods {
                let Some(first) = brood.shoots.first() else { continue };
                let pool = frontier.pools.entry(strategy.layer_of(first)).or_default();
                pool.rows += brood.rows;
                pool.shoots.extend(brood.shoots);
            }
        }
        Ok(())
    }

    fn cluster(&mut self, limb: usize, list: &Shortlist) -> Result<Layer> {
        let (site, recipe) = (self.site, self.site.options.recipe);
        let vectorizer = Vectorizer::new(recipe.vectors, site.sections_of(limb), site.section);
        let vectors =
            vectorizer.vectors(list.rows().map(|shoot| (shoot.row.as_slice(), shoot.rooms())));
        // Nine digits come back whole from a spreadsheet.
        let plan = ClusterPlan::new().pruning(recipe.pruning).seed(self.seed(limb) % 1_000_000_000);
        let plan =
            ClusterPlan { k: recipe.k.unwrap_or_else(|| kinds_among(vectors.nrows())), ..plan };
        let clustering = self.timings.time(Stage::Clustering, || plan.cluster(vectors.view()))?;
        Ok(Layer {
            index: self.layers.len(),
            pass: self.number,
            limb,
            plot: self.plot,
            candidates: list
                .rows()
                .map(|shoot| Candidate::new(shoot.parent(), &shoot.row, shoot.rooms()))
                .collect(),
            vectorizer,
            vectors,
            plan,
            clustering,
            rows_found: 1.0,
            rows_drawn: 1,
            is_kept: false,
        })
    }

    /// Files a layer, and returns its surviving chains.
    fn record(&mut self, mut layer: Layer, list: Shortlist, survivors: &[bool]) -> Vec<Chain> {
        let mut chains = Vec::new();
        for (entry, _) in list.entries.into_iter().zip(survivors).filter(|(_, survives)| **survives)
        {
            layer.candidates[entry.member].survived = true;
            chains.push(entry.shoot.into_chain(RowId { layer: layer.index, member: entry.member }));
        }
        self.layers.push(layer);
        chains
    }

    /// Lays the limb's kept rows on every chain, each as a layer of its own.
    fn lay_kept(&mut self, limb: usize, mut chains: Vec<Chain>) -> Result<Vec<Chain>> {
        let (site, strategy) = (self.site, self.strategy);
        let drawer = Drawer::new(site, limb);
        let lay = |chain: &Chain, row: &[Block]| {
            let course = site.kit.course_of(row[0].variant).unwrap_or(site.kit.planks());
            let (taste, manner) =
                (strategy.taste(chain.front.family), Manner::closed(course.index));
            let prices =
                Prices { taste, manner, rise: course.rise(), has_ledges: false, bears_wall: false };
            let leap = (chain.front.height != row[0].bed())
                .then(|| chain.leaping(row[0].bed(), drawer.reach, 0.0));
            (drawer.shoot(leap.as_ref().unwrap_or(chain), row.to_vec(), &prices), 0.0)
        };
        for row in self.footing.rows(limb) {
            let list = Shortlist::of(chains.iter().map(|chain| lay(chain, row)), usize::MAX);
            if !list.entries.is_empty() {
                let (layer, all) = (self.cluster(limb, &list)?, vec![true; list.entries.len()]);
                chains = self.record(Layer { is_kept: true, ..layer }, list, &all);
            }
        }
        Ok(chains)
    }

    fn seed(&self, limb: usize) -> u64 {
        seed::derive(
            self.site.options.seed,
            &[self.number as u64, limb as u64, self.layers.len() as u64],
        )
    }
}
