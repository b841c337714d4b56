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
mod works;

use std::time::Duration;

pub(crate) use block::Block;
pub(crate) use chain::RowId;
pub use flaws::Flaw;
pub(crate) use search::Layer;
pub use structure::Structure;
pub use timings::Stage;

use crate::error::Result;
use crate::game::{Forbidden, Point};
use crate::silhouette::Silhouette;
use options::{Options, Recipe};
use timings::Timings;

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

    /// Takes the best of the first pass, for a use in which speed matters more than likeness.
    pub(crate) fn single_pass(mut self) -> Self {
        self.options.recipe.passes = Some(1);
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
        self.options.check()?;
        works::build(silhouette, &self.options, progress)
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

#[cfg(test)]
mod tests;
