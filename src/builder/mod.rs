//! The row-by-row search that fills a silhouette. `docs/method.md` explains it.

mod block;
mod caps;
mod chain;
mod coping;
mod flaws;
mod graph;
mod jury;
mod mason;
mod measures;
pub(crate) mod options;
mod plain;
mod plot;
mod search;
mod shortlist;
mod site;
mod statics;
mod steps;
mod structure;
mod support;
mod taste;
mod timings;
mod vectors;
mod weights;

use std::time::Duration;

use geo::unary_union;
use rayon::prelude::*;

pub(crate) use block::Block;
pub(crate) use chain::RowId;
pub use flaws::Flaw;
pub(crate) use search::Layer;
pub use structure::Structure;
pub use timings::Stage;
pub(crate) use vectors::Vectorizer;

use crate::game::{Forbidden, Point};
use crate::seed;
use crate::silhouette::Silhouette;
use crate::text::{Error, Result};
use block::Course;
use jury::Jury;
use options::{Options, Recipe};
use plot::Plot;
use search::Pass;
use site::Site;
use timings::Timings;

/// The most structures that one pass sets out to find. Clustering grows with the square of this.
const BATCH: usize = 20;

/// What to build. Each setter matches an option of `drystone build`, and has the same default.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Builder {
    pub(crate) options: Options,
}

/// What a build found.
#[derive(Debug, Clone)]
pub struct Build {
    structures: Vec<Structure>,
    flaws: Vec<Flaw>,
    origin: Point,
    timings: Timings,
    pub(crate) options: Options,
    pub(crate) layers: Vec<Layer>,
    pub(crate) vectorizer: Vectorizer,
    /// How many structures did not stand, and for how many no win was found.
    pub(crate) fell: usize,
    pub(crate) unwon: usize,
}

impl Builder {
    /// The default method.
    pub fn new() -> Self {
        Self::default()
    }

    /// The method as Chang Ye's thesis gives it, which ends with only a few structures.
    pub fn thesis() -> Self {
        Self { options: Options { recipe: Recipe::THESIS, ..Options::default() } }
    }

    /// The step of the placement grid, in game units. Finer is slower and more varied.
    pub fn section_size(mut self, size: f64) -> Self {
        self.options.section_size = size;
        self
    }

    /// How many structures to find.
    pub fn count(mut self, count: usize) -> Self {
        self.options.count = count;
        self
    }

    /// The same seed gives the same structures.
    pub fn seed(mut self, seed: u64) -> Self {
        self.options.seed = seed;
        self
    }

    /// From open frames at 0 to solid masonry at 1.
    pub fn density(mut self, density: f64) -> Self {
        self.options.density = density;
        self
    }

    /// Whether to mirror the blocks. The silhouette must be symmetric.
    pub fn symmetric(mut self, symmetric: bool) -> Self {
        self.options.symmetric = symmetric;
        self
    }

    /// The least and the greatest number of pigs in a level.
    pub fn pigs(mut self, least: usize, most: usize) -> Self {
        self.options.pigs = [least, most];
        self
    }

    /// Pairs of material and block to leave out.
    pub fn forbid(mut self, forbidden: Forbidden) -> Self {
        self.options.forbid = forbidden;
        self
    }

    /// Whether to keep only levels with a solution, and to give them the birds that it needs.
    pub fn winnable(mut self, winnable: bool) -> Self {
        self.options.winnable = winnable;
        self
    }

    /// Fills a silhouette. An awkward shape may give fewer structures than were asked for.
    ///
    /// # Errors
    /// If an option is out of range, or no block fits on the ground inside the shape.
    pub fn build(&self, silhouette: &Silhouette) -> Result<Build> {
        self.build_with_progress(silhouette, &|_| {})
    }

    /// `progress` hears the share of the work that is done.
    pub(crate) fn build_with_progress(
        &self,
        silhouette: &Silhouette,
        progress: &dyn Fn(f64),
    ) -> Result<Build> {
        let options = &self.options;
        options.check()?;
        let plot = Plot::new(silhouette);
        let mut timings = Timings::default();
        let mut site = timings.time(Stage::Rows, || survey(&plot, options))?;
        let vectorizer = Vectorizer::new(options.recipe.vectors, site.extent, site.section);
        let (mut jury, mut layers) = (Jury::new(options), Vec::new());
        let passes = options.recipe.passes.unwrap_or(usize::MAX);
        for number in 0..passes {
            let (done, aim) = (jury.chosen.len() as f64, jury.wanted().min(BATCH));
            if aim == 0 {
                break;
            }
            site.likeness = jury.likeness();
            // Some chains will be poor, fall, or die out.
            let mut pass = Pass::new(&site, vectorizer, number, aim + aim / 4 + 3);
            let reached = |share: f64| progress((done + share * aim as f64) / options.count as f64);
            let chains = pass.run(&mut layers, &mut timings, &reached)?;
            let finished = chains.par_iter().enumerate().with_max_len(1).map(|(index, chain)| {
                let mut random =
                    seed::stream(options.seed, &[number as u64, u64::MAX, index as u64]);
                Structure::finish(
                    chain,
                    &plot,
                    &site,
                    &pass.tastes[chain.family],
                    &layers,
                    &mut random,
                )
            });
            let structures = timings.time(Stage::Finishing, || finished.collect());
            timings.time(Stage::Physics, || jury.judge(structures, aim, number + 1 == passes));
        }
        let Jury { chosen: structures, fell, unwon, .. } = jury;
        let flaws = timings.time(Stage::Finishing, || flaws_of(silhouette, &structures, options));
        Ok(Build {
            structures,
            flaws,
            origin: plot.origin,
            timings,
            options: options.clone(),
            layers,
            vectorizer,
            fell,
            unwon,
        })
    }
}

impl Build {
    /// The structures, each of which stands in rapier.
    pub fn structures(&self) -> &[Structure] {
        &self.structures
    }

    /// The parts of the silhouette that no structure reaches. Each prints as what and why.
    pub fn flaws(&self) -> &[Flaw] {
        &self.flaws
    }

    /// The silhouette's (0, 0) in the levels.
    pub fn origin(&self) -> [f64; 2] {
        self.origin
    }

    /// The time that a stage took.
    pub fn time(&self, stage: Stage) -> Duration {
        self.timings.of(stage)
    }
}

/// The parts of a silhouette that cannot be built, found by a small build.
pub(crate) fn unbuildable(silhouette: &Silhouette) -> Vec<Flaw> {
    match Builder::new().count(6).build(silhouette) {
        Ok(build) => build.flaws,
        Err(_) => flaws::find(silhouette, &geo::MultiPolygon::empty()),
    }
}

fn survey<'a>(plot: &Plot, options: &'a Options) -> Result<Site<'a>> {
    let site = if options.symmetric {
        let (axis, core) = plot.symmetric_core()?;
        Site::survey(&core, options, Some(axis))
    } else {
        Site::survey(&plot.silhouette, options, None)
    };
    if Course::all().all(|course| site.band(0, course).spans.is_empty()) {
        return Err(if options.forbid.leaves(Course::PLANKS.variants()[0].block) {
            Error::new("the shape is too small for any block: the smallest, 0.21 by 0.22, does not fit on the ground inside it")
                .with_remedy("widen its base, or scale it up with `--height`")
        } else {
            Error::new("no block that is allowed fits on the ground inside the shape")
                .with_remedy("forbid fewer blocks")
        });
    }
    Ok(site)
}

/// A search that is not steered misses parts that could well be built, so it proves nothing.
fn flaws_of(silhouette: &Silhouette, structures: &[Structure], options: &Options) -> Vec<Flaw> {
    let is_full_effort = Recipe {
        pruning: options.recipe.pruning,
        vectors: options.recipe.vectors,
        ..Recipe::DEFAULT
    } == options.recipe;
    if !is_full_effort || structures.is_empty() {
        return Vec::new();
    }
    flaws::find(
        silhouette,
        &unary_union(structures.iter().take(BATCH).map(|structure| &structure.covered)),
    )
}

#[cfg(test)]
mod tests;
