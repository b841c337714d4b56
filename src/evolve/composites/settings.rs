//! The choices of the composite generator, and the thesis's table 6.1.

use serde::Serialize;

use super::mask::Shape;
use crate::error::Result;
use crate::evolve::{Goal, Schedule, Selection, check_setting};
use crate::game::{Forbidden, Game};

/// Keeps a genome quick to lay out.
pub(crate) const MAX_GENES: usize = 200;
/// The length of the thesis's example individual.
const THESIS_LENGTH: usize = 26;

/// The generator's own settings: the default ones, or `Settings::from` a [`Preset`].
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Settings {
    #[serde(flatten)]
    pub(crate) schedule: Schedule,
    /// Composites in a founder.
    pub length: usize,
    /// One shaped mask for all, in place of random ones that evolve.
    pub(crate) mask: Option<Shape>,
    /// How a parent is chosen.
    pub selection: Selection,
    /// How two parents are crossed, in their composites and in their masks.
    pub crossover: Crossover,
    /// Parents in a generation, as a share of the population.
    pub crossover_rate: f64,
    /// The mutations to use.
    pub mutations: Vec<Mutation>,
    /// The chance that a child gets each of the mutations.
    pub mutation_rate: f64,
    /// The chance that a mutation touches each composite; it touches at least one.
    pub gene_rate: f64,
    /// The size of the elite archive.
    pub elite: usize,
    /// The share of the fitness that comes from diversity.
    pub diversity: f64,
    /// Whether groups that stand join the library.
    pub harvest: bool,
    /// Turns on the height objective, and leaves out composites that statics says would topple.
    pub(crate) goal: Option<Goal>,
    pub(crate) forbid: Forbidden,
    pub(crate) game: Game,
    #[serde(skip)]
    pub(crate) is_preset: bool,
}

/// How two parents are crossed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Crossover {
    /// The children trade their ends
    OnePoint,
    /// The children trade their middles
    TwoPoint,
}

/// A change to a child.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Mutation {
    /// Add or remove composites
    Count,
    /// Give composites another material
    Material,
    /// Trade composites for others of the library
    Composite,
    /// Shift composites a little
    Position,
}

/// Published parameters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Preset {
    /// Table 6.1 of the thesis, with 20 individuals for 10 generations
    Paper,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            schedule: Schedule {
                islands: 5,
                population: 10,
                generations: 60,
                patience: None,
                target: None,
            },
            length: 14,
            mask: None,
            selection: Selection::Tournament,
            crossover: Crossover::TwoPoint,
            crossover_rate: 0.6,
            mutations: vec![
                Mutation::Count,
                Mutation::Material,
                Mutation::Composite,
                Mutation::Position,
            ],
            mutation_rate: 0.5,
            gene_rate: 0.05,
            elite: 3,
            diversity: 0.1,
            harvest: true,
            goal: Some(Goal { height: 6.0, least_blocks: 20, least_types: 5 }),
            forbid: Forbidden::default(),
            game: Game::Classic,
            is_preset: false,
        }
    }
}

impl Settings {
    /// The same with one shaped mask for all, in place of random ones that evolve.
    ///
    /// Under a shaped mask a list cannot grow, so it starts long enough to fill the shape.
    #[must_use]
    pub fn under(self, mask: Shape) -> Self {
        Self { mask: Some(mask), length: THESIS_LENGTH, ..self }
    }

    pub(super) fn validate(&self) -> Result<()> {
        check_setting("length", self.length, 1..=MAX_GENES)?;
        let shares = [
            ("crossover_rate", self.crossover_rate),
            ("mutation_rate", self.mutation_rate),
            ("gene_rate", self.gene_rate),
            ("diversity", self.diversity),
        ];
        shares.into_iter().try_for_each(|(name, share)| check_setting(name, share, 0.0..=1.0))
    }
}

impl From<Preset> for Settings {
    fn from(Preset::Paper: Preset) -> Self {
        let default = Self::default();
        Self {
            schedule: Schedule { islands: 1, population: 20, generations: 10, ..default.schedule },
            length: THESIS_LENGTH,
            crossover: Crossover::OnePoint,
            crossover_rate: 0.3,
            mutations: vec![Mutation::Count, Mutation::Material, Mutation::Composite],
            mutation_rate: 0.3,
            gene_rate: 0.5,
            diversity: 0.2,
            harvest: false,
            goal: None,
            is_preset: true,
            ..default
        }
    }
}
