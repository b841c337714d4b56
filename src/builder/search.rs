//! One pass of the search, from the ground to the top: candidates, vectors, medoids, next row.

use std::collections::BTreeMap;
use std::sync::Arc;

use rand::distributions::{Distribution, WeightedIndex};
use rayon::prelude::*;

use super::block::{Block, Course};
use super::chain::{Chain, RowId};
use super::mason::Mason;
use super::options::Weighting;
use super::shortlist::shortlist;
use super::site::Site;
use super::taste::Taste;
use super::timings::{Stage, Timings};
use super::vectors::Vectorizer;
use crate::cluster::{Clustering, KRange, Plan};
use crate::error::Result;
use crate::seed;
use crate::silhouette::spans::Milli;

/// The weighted draws from one graph.
const DRAWS: usize = 8;
/// For each family: the rows that are clustered, and the least k.
const ROWS_PER_FAMILY: f32 = 6.0;
const CHAINS_PER_FAMILY: f32 = 2.5;
/// A larger shape has less outline for its area, and fewer chains serve it as well.
const FULL_EFFORT_AREA: f32 = 50.0;
const LEAST_EFFORT: f32 = 0.6;
/// How many values of k are tried.
const K_CHOICES: usize = 8;

/// Above this share of the height, a branch would share too much with its family to be of use.
const LAST_BRANCH: f32 = 0.7;

/// One clustering: the candidate rows that end at about one height.
#[derive(Debug, Clone)]
pub(crate) struct Layer {
    pub(crate) pass: usize,
    pub(crate) candidates: Vec<Candidate>,
    pub(crate) vectorizer: Vectorizer,
    pub(crate) plan: Plan,
    pub(crate) clustering: Clustering,
    /// How many rows could have been drawn, and how many different ones were.
    pub(crate) rows_found: f64,
    pub(crate) rows_drawn: usize,
}

/// A row that was clustered.
#[derive(Debug, Clone)]
pub(crate) struct Candidate {
    /// The row under it. A row on the ground has none.
    pub(crate) parent: Option<RowId>,
    pub(crate) blocks: Vec<Block>,
}

/// Drawn rows that wait for their layer.
#[derive(Default)]
struct Pool {
    chains: Vec<Chain>,
    rows_found: f64,
}

pub(super) struct Pass<'a> {
    site: &'a Site<'a>,
    vectorizer: Vectorizer,
    number: usize,
    seed: u64,
    /// One for each family. A family's chains compete only with each other, so that every base
    /// stays alive.
    pub(super) tastes: Vec<Taste>,
    k: KRange,
    max_rows: usize,
    pools: BTreeMap<Milli, Pool>,
    finished: Vec<Arc<Chain>>,
}

impl<'a> Pass<'a> {
    pub(super) fn new(site: &'a Site<'a>, number: usize, part: usize, chains: usize) -> Self {
        let (options, recipe) = (site.options, site.options.recipe);
        let seed = seed::derive(options.seed, &[number as u64, part as u64]);
        let vectorizer = Vectorizer::new(recipe.vectors, site.extent, site.section);
        let families = if recipe.weighting == Weighting::Likeness { chains } else { 1 };
        let mut random = seed::stream(seed, &[]);
        let tastes = (0..families).map(|_| Taste::draw(options.density, &mut random)).collect();
        let effort = (FULL_EFFORT_AREA / site.area_above(0)).sqrt().clamp(LEAST_EFFORT, 1.0);
        let each_family = |share: f32| (chains as f32 * share * effort) as usize;
        let least = each_family(CHAINS_PER_FAMILY);
        let k = recipe.k.unwrap_or(KRange { min: least, max: least + K_CHOICES - 1 });
        let max_rows = recipe.max_rows.unwrap_or(each_family(ROWS_PER_FAMILY).max(2 * k.max));
        Self {
            site,
            vectorizer,
            number,
            seed,
            tastes,
            k,
            max_rows,
            pools: BTreeMap::new(),
            finished: Vec::new(),
        }
    }

    /// Adds its clusterings to `layers`, and returns the finished chains.
    /// `reached` hears the share of the height that is done.
    pub(super) fn run(
        &mut self,
        layers: &mut Vec<Layer>,
        timings: &mut Timings,
        reached: &dyn Fn(f64),
    ) -> Result<Vec<Arc<Chain>>> {
        let mut parents: Vec<Arc<Chain>> = (0..self.tastes.len()).map(Chain::ground).collect();
        loop {
            let seed = seed::derive(self.seed, &[layers.len() as u64]);
            timings.time(Stage::Rows, || self.extend(&parents, seed))?;
            let Some((_, pool)) = self.pools.pop_first() else {
                return Ok(std::mem::take(&mut self.finished));
            };
            let (rows_found, rows_drawn) = (pool.rows_found, pool.chains.len());
            let chains = timings.time(Stage::Rows, || {
                shortlist(pool.chains, self.max_rows, self.site, &self.tastes, seed)
            });
            parents.clear();
            let Some(first) = chains.first() else { continue };
            reached(f64::from(first.tally.height) / f64::from(self.site.height()));
            // Nine digits come back whole from a spreadsheet.
            let plan = Plan {
                method: self.site.options.recipe.pruning,
                k: self.k_for(chains.len()),
                seed: seed % 1_000_000_000,
            };
            let vectors = self.vectorizer.vectors(chains.iter().map(|chain| chain.row.as_slice()));
            let clustering = timings.time(Stage::Clustering, || plan.cluster(vectors.view()))?;
            let candidates = chains.iter().map(Candidate::of).collect();
            let mut kept = medoids(chains, &clustering, layers.len());
            self.refound(&mut kept);
            parents.extend(kept.into_iter().map(Arc::new));
            layers.push(Layer {
                pass: self.number,
                candidates,
                vectorizer: self.vectorizer,
                plan,
                clustering,
                rows_found,
                rows_drawn,
            });
        }
    }

    /// Hands each family that has died out a chain of one that has some to spare.
    fn refound(&self, kept: &mut [Chain]) {
        let mut sizes = vec![0; self.tastes.len()];
        kept.iter().for_each(|chain| sizes[chain.family] += 1);
        let mut is_alive: Vec<bool> = sizes.iter().map(|&size| size > 0).collect();
        self.pools
            .values()
            .flat_map(|pool| &pool.chains)
            .for_each(|chain| is_alive[chain.family] = true);
        let is_low =
            |chain: &Chain| (chain.tally.height as f32) < LAST_BRANCH * self.site.height() as f32;
        for dead in (0..sizes.len()).filter(|&family| !is_alive[family]) {
            let spare = kept.iter_mut().filter(|chain| sizes[chain.family] > 1 && is_low(chain));
            let Some(branch) = spare.max_by_key(|chain| sizes[chain.family]) else { return };
            sizes[branch.family] -= 1;
            branch.family = dead;
        }
    }

    /// Few rows make few clusters, but each family should still have a chain.
    fn k_for(&self, rows: usize) -> KRange {
        if self.site.options.recipe.k.is_some() {
            return self.k;
        }
        let min = self.k.min.min(self.tastes.len().max(rows / 2));
        KRange { min, max: min + K_CHOICES - 1 }
    }

    /// Draws rows of every course on each parent, and files them under their layers.
    fn extend(&mut self, parents: &[Arc<Chain>], seed: u64) -> Result<()> {
        let jobs: Vec<(&Arc<Chain>, Course)> = parents
            .iter()
            .flat_map(|parent| Course::all().map(move |course| (parent, course)))
            .collect();
        let draws = self.share_draws(&jobs, seed);
        let broods = jobs.par_iter().zip(draws).enumerate().map_init(
            || Mason::new(self.site),
            |mason, (job, (&(parent, course), draws))| {
                let mut random = seed::stream(seed, &[job as u64]);
                mason.extend(parent, course, draws, &self.tastes[parent.family], &mut random)
            },
        );
        let broods = broods.collect::<Result<Vec<_>>>()?;
        for (parent, broods) in parents.iter().zip(broods.chunks(Course::COUNT)) {
            self.consider_finished(parent, broods.iter().all(|brood| brood.rows == 0.0));
        }
        for ((parent, course), brood) in
            jobs.into_iter().zip(broods).filter(|(_, brood)| brood.rows > 0.0)
        {
            let pool = self.pools.entry(self.layer_of(parent, course)).or_default();
            pool.rows_found += brood.rows;
            pool.chains.extend(brood.chains);
        }
        Ok(())
    }

    /// Without weighting, every row on every parent is as likely as any other.
    fn share_draws(&self, jobs: &[(&Arc<Chain>, Course)], seed: u64) -> Vec<usize> {
        if self.is_weighted() {
            return vec![DRAWS.max(self.max_rows / self.tastes.len()); jobs.len()];
        }
        let mut mason = Mason::new(self.site);
        let counts: Vec<f64> =
            jobs.iter().map(|(parent, course)| mason.count(parent, *course)).collect();
        match WeightedIndex::new(&counts) {
            Ok(shares) if counts.iter().sum::<f64>() > self.max_rows as f64 => {
                let mut draws = vec![0; jobs.len()];
                shares
                    .sample_iter(seed::stream(seed, &[]))
                    .take(self.max_rows)
                    .for_each(|job| draws[job] += 1);
                draws
            }
            _ => vec![self.max_rows; jobs.len()],
        }
    }

    /// Ranked chains must be of about one height. The thesis ranks nothing, and goes row by row.
    fn layer_of(&self, parent: &Chain, course: Course) -> Milli {
        if self.is_weighted() {
            (parent.tally.height + course.rise()) / Course::PLANKS.rise()
        } else {
            parent.rows().count() as Milli
        }
    }

    /// A ranked chain may end anywhere, and each family keeps its best. Others end when they must.
    fn consider_finished(&mut self, chain: &Arc<Chain>, is_stuck: bool) {
        if chain.row.is_empty() || !(self.is_weighted() || is_stuck) {
            return;
        }
        let rival = self
            .finished
            .iter()
            .position(|other| other.family == chain.family)
            .filter(|_| self.is_weighted());
        let cost = |chain: &Chain| chain.tally.final_cost(self.site);
        match rival {
            Some(rival) if cost(chain) < cost(&self.finished[rival]) => {
                self.finished[rival] = chain.clone()
            }
            Some(_) => {}
            None => self.finished.push(chain.clone()),
        }
    }

    fn is_weighted(&self) -> bool {
        self.site.options.recipe.weighting == Weighting::Likeness
    }
}

impl Candidate {
    fn of(chain: &Chain) -> Self {
        Self {
            parent: chain.parent.as_ref().and_then(|parent| parent.id),
            blocks: chain.row.clone(),
        }
    }
}

/// The chains that stand for the clusters: the next parents.
fn medoids(chains: Vec<Chain>, clustering: &Clustering, layer: usize) -> Vec<Chain> {
    let kept = chains.into_iter().enumerate().filter(|(member, _)| clustering.is_medoid(*member));
    kept.map(|(member, chain)| Chain { id: Some(RowId { layer, member }), ..chain }).collect()
}
