//! The choices of the composite generator, and the thesis's table 6.1.

use clap::ValueEnum;
use serde::Serialize;

use super::Shape;
use crate::evolve::{Goal, Schedule, Selection};
use crate::game::Forbidden;

/// The length of the thesis's example individual.
const THESIS_LENGTH: usize = 26;

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Settings {
    #[serde(flatten)]
    pub(crate) schedule: Schedule,
    /// Composites in a founder.
    pub(crate) length: usize,
    /// One shaped mask for all, in place of random ones that evolve.
    pub(crate) mask: Option<Shape>,
    pub(crate) selection: Selection,
    pub(crate) crossover: Crossover,
    /// Parents in a generation, as a share of the population.
    pub(crate) crossover_rate: f64,
    pub(crate) mutations: Vec<Mutation>,
    /// The chance that a child gets each of the mutations.
    pub(crate) mutation_rate: f64,
    /// The chance that a mutation touches each composite; it touches at least one.
    pub(crate) gene_rate: f64,
    /// The size of the elite archive.
    pub(crate) elite: usize,
    /// The share of the fitness that comes from diversity.
    pub(crate) diversity: f64,
    /// Whether groups that stand join the library.
    pub(crate) harvest: bool,
    /// Turns on the height objective, and leaves out composites that statics says would topple.
    pub(crate) goal: Option<Goal>,
    pub(crate) forbid: Forbidden,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Crossover {
    /// The children trade their ends
    OnePoint,
    /// The children trade their middles
    TwoPoint,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Mutation {
    /// Add or remove composites
    Count,
    /// Give composites another material
    Material,
    /// Trade composites for others of the library
    Composite,
    /// Shift composites a little
    Position,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Preset {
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
            mutations: Mutation::value_variants().to_vec(),
            mutation_rate: 0.5,
            gene_rate: 0.05,
            elite: 3,
            diversity: 0.1,
            harvest: true,
            goal: Some(Goal { height: 6.0, least_blocks: 20, least_types: 5 }),
            forbid: Forbidden::default(),
        }
    }
}

impl Settings {
    /// Under a shaped mask a list cannot grow, so it starts long enough to fill the shape.
    pub(crate) fn under(self, mask: Option<Shape>) -> Self {
        Self { mask, length: mask.map_or(self.length, |_| THESIS_LENGTH), ..self }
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
            ..default
        }
    }
}
