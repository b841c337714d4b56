//! The row-by-row search that fills a silhouette. `docs/method.md` explains it.
//!
//! `passes` runs a build. Each pass is a `search` of the `space`: a `strategy` draws `rows` that
//! have `support` and a low `cost`, and each `chain` goes on only from what `pruning` leaves. The
//! chains get their `finish`, and `selection` chooses among them.

mod block;
mod chain;
mod cost;
mod finish;
mod kept;
mod kit;
mod layer;
mod mix;
pub(crate) mod options;
mod outcome;
mod passes;
mod pruning;
mod row_id;
mod rows;
mod search;
mod selection;
mod space;
mod stack;
mod strategy;
mod structure;
mod style;
mod support;
mod tally;
mod timings;
mod tuning;

use std::ops::RangeInclusive;

pub(crate) use block::{Block, Variant};
pub use finish::flaws::Flaw;
pub(crate) use finish::flaws::Reason;
pub use kept::Kept;
pub use layer::{Cluster, Layer, Row};
use options::{Options, Positions, Recipe, Search, Support, Vectors, Weighting};
pub use outcome::Build;
pub use row_id::RowId;
pub use structure::Structure;
pub use style::Style;
pub(crate) use support::ledges::Ledge;
pub use timings::Stage;

use crate::cluster::Pruning;
use crate::control::Control;
use crate::error::Result;
use crate::furnish::Pattern;
use crate::game::{Forbidden, Game};
use crate::rate::Difficulty;
use crate::silhouette::Silhouette;

/// What to build. Each setter matches an option of `drystone build`, and has the same default.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Builder {
    pub(crate) options: Options,
    kept: Kept,
}

impl Builder {
    /// The default method.
    pub fn new() -> Self {
        Self::default()
    }

    pub(crate) fn with(options: Options) -> Self {
        Self { options, ..Self::default() }
    }

    /// The method as Chang Ye's thesis gives it, which ends with only a few structures.
    pub fn thesis() -> Self {
        Self::with(Options { recipe: Recipe::THESIS, ..Options::default() })
    }

    /// The grain of the structures, in game units: coarse gives few, large blocks, and fine gives
    /// detail. It is also the step of the placement grid.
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
        self.options.difficulty.take_if(|_| !winnable);
        self
    }

    /// How hard each level is to be. It implies [`Builder::winnable`].
    pub fn difficulty(mut self, difficulty: Difficulty) -> Self {
        self.options.difficulty = Some(difficulty);
        self.winnable(true)
    }

    /// The version of the game to build for.
    pub fn game(mut self, game: Game) -> Self {
        self.options.game = game;
        self
    }

    /// How wood, ice and stone are dealt to the blocks.
    pub fn materials(mut self, materials: Pattern) -> Self {
        self.options.materials = Some(materials);
        self
    }

    /// Whether thin fixed platforms may carry what no corbel or lintel can.
    pub fn ledges(mut self, ledges: bool) -> Self {
        self.options.recipe.ledges = ledges;
        self
    }

    /// Rows of an earlier build, on which every structure grows.
    pub fn keep(mut self, keep: Kept) -> Self {
        self.kept = keep;
        self
    }

    /// How the rows on one parent are found.
    pub fn search(mut self, search: Search) -> Self {
        self.options.recipe.search = search;
        self
    }

    /// Where a block may start.
    pub fn positions(mut self, positions: Positions) -> Self {
        self.options.recipe.positions = positions;
        self
    }

    /// What holds a block up.
    pub fn support(mut self, support: Support) -> Self {
        self.options.recipe.support = support;
        self
    }

    /// What a row's vector holds.
    pub fn vectors(mut self, vectors: Vectors) -> Self {
        self.options.recipe.vectors = vectors;
        self
    }

    /// How the row that stands for a cluster is found.
    pub fn pruning(mut self, pruning: Pruning) -> Self {
        self.options.recipe.pruning = pruning;
        self
    }

    /// Which rows are drawn and clustered.
    pub fn weighting(mut self, weighting: Weighting) -> Self {
        self.options.recipe.weighting = weighting;
        self
    }

    /// Whether small blocks, triangles and circles finish slopes and peaks.
    pub fn coping(mut self, coping: bool) -> Self {
        self.options.recipe.coping = coping;
        self
    }

    /// The numbers of clusters to try in each layer.
    pub fn k(mut self, k: RangeInclusive<usize>) -> Self {
        self.options.recipe.k = Some(k.into());
        self
    }

    /// The most rows in one clustering.
    pub fn max_rows(mut self, max_rows: usize) -> Self {
        self.options.recipe.max_rows = Some(max_rows);
        self
    }

    /// The most times that the search starts from the ground, unless nothing has stood yet.
    pub fn passes(mut self, passes: usize) -> Self {
        self.options.recipe.passes = Some(passes);
        self
    }

    /// Takes the best of the first pass and looks for no flaws, where speed matters most.
    pub(crate) fn single_pass(mut self) -> Self {
        self.options.finds_flaws = false;
        self.passes(1)
    }

    /// Fills a silhouette. An awkward shape may give fewer structures than were asked for.
    ///
    /// # Errors
    /// If an option is out of range, no block fits inside the shape, or a kept row does not.
    pub fn build(&self, silhouette: &Silhouette) -> Result<Build> {
        self.run(silhouette, &Control::new(), |_| {})
    }

    /// Builds under a [`Control`], and hands each structure to `accepted` as soon as it is chosen.
    /// A cancelled build returns the structures that it has, and no flaws.
    ///
    /// # Errors
    /// As [`Builder::build`].
    pub fn run(
        &self,
        silhouette: &Silhouette,
        control: &Control,
        mut accepted: impl FnMut(&Structure),
    ) -> Result<Build> {
        self.options.check()?;
        let materials = Some(Pattern::chosen(self.options.materials, silhouette)?);
        let options = Options { materials, ..self.options.clone() };
        passes::build(silhouette, &options, &self.kept, control, &mut accepted)
    }
}

#[cfg(test)]
mod tests;
