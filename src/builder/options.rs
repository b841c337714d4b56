//! What a build can be asked for. Each step of the method is a choice of its own.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::cluster::{KRange, MAX_VECTORS, Pruning};
use crate::error::{Result, check_range};
use crate::furnish::Pattern;
use crate::game::{Forbidden, Game, MAX_PIGS};
use crate::rate::Difficulty;

const SECTION_SIZES: RangeInclusive<f64> = 0.02..=5.0;
const COUNTS: RangeInclusive<usize> = 1..=5000;
pub(crate) const PIGS: RangeInclusive<usize> = 1..=MAX_PIGS;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Options {
    pub(crate) section_size: f64,
    pub(crate) count: usize,
    pub(crate) seed: u64,
    pub(crate) density: f64,
    pub(crate) symmetric: bool,
    pub(crate) pigs: [usize; 2],
    /// Without one, the silhouette decides.
    pub(crate) materials: Option<Pattern>,
    pub(crate) forbid: Forbidden,
    pub(crate) winnable: bool,
    pub(crate) difficulty: Option<Difficulty>,
    pub(crate) game: Game,
    /// Whether to find out what could not be built.
    #[serde(skip)]
    pub(crate) finds_flaws: bool,
    #[serde(flatten)]
    pub(crate) recipe: Recipe,
}

/// The steps in which drystone's method and the thesis's differ.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Recipe {
    pub(crate) search: Search,
    pub(crate) positions: Positions,
    pub(crate) support: Support,
    pub(crate) vectors: Vectors,
    pub(crate) pruning: Pruning,
    /// Follows from the count if it is not given.
    pub(crate) k: Option<KRange>,
    pub(crate) weighting: Weighting,
    pub(crate) coping: bool,
    pub(crate) ledges: bool,
    /// The most rows in one clustering, if there is a limit.
    pub(crate) max_rows: Option<usize>,
    /// The most times that the search starts from the ground, unless nothing has stood yet.
    pub(crate) passes: Option<usize>,
}

/// How the rows on one parent are found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Search {
    /// Merge equal states into a graph, and draw rows from it
    Merged,
    /// List every row, then draw from the list: exponential, for comparison
    Plain,
}

/// Where a block may start.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Positions {
    /// At section starts, flush with the outline, and lined up with the blocks below
    Anchored,
    /// At section starts only, as in the thesis
    Sections,
}

/// What holds a block up.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Support {
    /// Pass loads down the whole chain
    Loads,
    /// The thesis's three rules, against the row below only
    Thesis,
}

/// What a row's vector holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Vectors {
    /// What kind of row it is: how high, how open, and how long its blocks are
    Kinds,
    /// For each section, the occupied width and height, and the seams between blocks
    Seams,
    /// For each section, the occupied width and height, as in the thesis
    Occupancy,
    /// Its chain's mix of blocks in each third of the shape, and then what kind of row it is
    Chains,
}

/// Which rows are drawn and clustered.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Weighting {
    /// Those that keep to the silhouette and the density
    Likeness,
    /// All alike, as in the thesis
    None,
}

impl Recipe {
    pub(crate) const DEFAULT: Self = Self {
        search: Search::Merged,
        positions: Positions::Anchored,
        support: Support::Loads,
        vectors: Vectors::Chains,
        pruning: Pruning::Medoids,
        k: None,
        weighting: Weighting::Likeness,
        coping: true,
        ledges: true,
        max_rows: None,
        passes: None,
    };

    /// The method as published. The greatest k is the cap on chains.
    pub(crate) const THESIS: Self = Self {
        search: Search::Merged,
        positions: Positions::Sections,
        support: Support::Thesis,
        vectors: Vectors::Occupancy,
        pruning: Pruning::Means,
        k: Some(KRange { min: 2, max: 10 }),
        weighting: Weighting::None,
        coping: false,
        ledges: false,
        max_rows: Some(250),
        passes: Some(1),
    };

    /// Whether it builds all that can be built. A weaker search proves nothing by missing a part.
    pub(crate) fn is_thorough(&self) -> bool {
        let Self { pruning, vectors, k, passes, ledges, .. } = *self;
        *self == Self { pruning, vectors, k, passes, ledges, ..Self::DEFAULT }
    }
}

impl Default for Recipe {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl Default for Options {
    fn default() -> Self {
        Self {
            section_size: 0.15,
            count: 20,
            seed: 0,
            density: 0.4,
            symmetric: false,
            pigs: [2, 4],
            materials: None,
            forbid: Forbidden::default(),
            winnable: false,
            difficulty: None,
            game: Game::Classic,
            finds_flaws: true,
            recipe: Recipe::DEFAULT,
        }
    }
}

impl Options {
    pub(crate) fn check(&self) -> Result<()> {
        check_range("the section size", self.section_size, SECTION_SIZES)?;
        check_range("the count", self.count, COUNTS)?;
        check_range("the density", self.density, 0.0..=1.0)?;
        check_range("the least number of pigs", self.pigs[0], PIGS)?;
        check_range("the greatest number of pigs", self.pigs[1], self.pigs[0]..=*PIGS.end())?;
        check_range(
            "the number of rows to cluster",
            self.recipe.max_rows.unwrap_or(1),
            1..=MAX_VECTORS,
        )?;
        if let Some(k) = self.recipe.k {
            k.check()?;
        }
        check_range("the number of passes", self.recipe.passes.unwrap_or(1), COUNTS)
    }
}
