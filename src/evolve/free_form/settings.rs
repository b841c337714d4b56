//! The choices of the free-form generator, and the paper's six experiments.

use clap::ValueEnum;
use serde::Serialize;

use crate::evolve::{Goal, Schedule};
use crate::game::Forbidden;

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Settings {
    #[serde(flatten)]
    pub(crate) schedule: Schedule,
    /// The least and the most blocks of an individual.
    pub(crate) blocks: [usize; 2],
    pub(crate) init: Init,
    /// Pairs of parents in a generation, as a share of the population.
    pub(crate) parents: f64,
    pub(crate) crossover: Crossover,
    /// The share of pairs that are crossed; the others are copied.
    pub(crate) crossover_rate: f64,
    /// The share of children that get each mutation: type, rotation, x and y.
    pub(crate) mutation_rates: [f64; 4],
    pub(crate) speed: Speed,
    pub(crate) broken_penalty: f64,
    pub(crate) clearance: Clearance,
    /// Turns on the height objective and the building operators.
    pub(crate) goal: Option<Goal>,
    pub(crate) forbid: Forbidden,
}

/// How a founder's blocks are placed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Init {
    /// Anywhere
    Random,
    /// Anywhere that is free
    NoOverlap,
    /// On a grid the size of the smallest block
    Discrete,
    /// On free places of the grid
    DiscreteNoOverlap,
    /// One ready-made frame, and the rest on the grid
    Preconfigured,
    /// By the building operators
    Piled,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Crossover {
    /// One child, drawn from the blocks of both parents
    Sample,
    /// Two children that keep what the parents share and split the rest
    CommonBlocks,
}

/// Which of the blocks' speeds is the fitness.
#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Speed {
    Mean,
    Greatest,
}

/// Which empty height is penalised.
#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Clearance {
    /// From the ground to the lowest block
    Distance,
    /// Every height that no block covers
    Gaps,
}

/// An experiment of the paper. Each keeps the changes of those before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Preset {
    /// The baseline: sample crossover for 100 generations
    E1,
    /// Up to 1000 generations, with the rules for a stalled or a fit population
    E2,
    /// Common-blocks crossover
    E3,
    /// At least 10 blocks
    E4,
    /// The penalty for vertical gaps, and none for broken blocks
    E5,
    /// The greatest speed, and a ready-made frame in each founder
    E6,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            schedule: Schedule {
                islands: 5,
                population: 12,
                generations: 40,
                patience: Some(10),
                target: None,
            },
            blocks: [15, 60],
            init: Init::Piled,
            parents: 0.5,
            crossover: Crossover::CommonBlocks,
            crossover_rate: 0.2,
            mutation_rates: [0.1, 0.05, 0.05, 0.05],
            speed: Speed::Greatest,
            broken_penalty: 100.0,
            clearance: Clearance::Distance,
            goal: Some(Goal { height: 6.0, least_blocks: 15, least_types: 1 }),
            forbid: Forbidden::default(),
        }
    }
}

impl From<Preset> for Settings {
    fn from(preset: Preset) -> Self {
        let [e2, e3, e4, e5, e6] = [Preset::E2, Preset::E3, Preset::E4, Preset::E5, Preset::E6]
            .map(|experiment| preset >= experiment);
        Self {
            schedule: Schedule {
                islands: 1,
                population: 100,
                generations: if e2 { 1000 } else { 100 },
                patience: e2.then_some(10),
                target: e2.then_some(0.01),
            },
            blocks: [if e4 { 10 } else { 5 }, 20],
            init: if e6 { Init::Preconfigured } else { Init::Discrete },
            parents: 0.5,
            crossover: if e3 { Crossover::CommonBlocks } else { Crossover::Sample },
            crossover_rate: 1.0,
            mutation_rates: [0.5, 0.5, 0.5, 1.0],
            speed: if e6 { Speed::Greatest } else { Speed::Mean },
            broken_penalty: if e5 { 0.0 } else { 100.0 },
            clearance: if e5 { Clearance::Gaps } else { Clearance::Distance },
            goal: None,
            forbid: Forbidden::default(),
        }
    }
}
