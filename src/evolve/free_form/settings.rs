//! The choices of the free-form generator, and the paper's six experiments.

use serde::Serialize;

use crate::error::Result;
use crate::evolve::{Goal, Schedule, check_setting};
use crate::game::{Forbidden, Game};

/// The generator's own settings: the default ones, or `Settings::from` a [`Preset`].
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Settings {
    #[serde(flatten)]
    pub(crate) schedule: Schedule,
    /// The least and the most blocks of an individual.
    pub blocks: [usize; 2],
    /// How the first generation's blocks are placed.
    pub init: Init,
    /// Pairs of parents in a generation, as a share of the population.
    pub parents: f64,
    /// How two parents are crossed.
    pub crossover: Crossover,
    /// The share of pairs that are crossed; the others are copied.
    pub crossover_rate: f64,
    /// The share of children that get each mutation: type, rotation, x and y.
    pub mutation_rates: [f64; 4],
    /// Which of the blocks' speeds counts.
    pub speed: Speed,
    /// The penalty for each broken block.
    pub broken_penalty: f64,
    /// Which empty height is penalised.
    pub clearance: Clearance,
    /// Turns on the height objective and the building operators.
    pub(crate) goal: Option<Goal>,
    pub(crate) forbid: Forbidden,
    pub(crate) game: Game,
    #[serde(skip)]
    pub(crate) is_preset: bool,
}

/// How a founder's blocks are placed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Init {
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

/// How two parents are crossed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Crossover {
    /// One child, drawn from the blocks of both parents
    Sample,
    /// Two children that keep what the parents share and split the rest
    CommonBlocks,
}

/// Which of the blocks' speeds is the fitness.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Speed {
    /// Their mean
    Mean,
    /// The fastest block's
    Greatest,
}

/// Which empty height is penalised.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Clearance {
    /// From the ground to the lowest block
    Distance,
    /// Every height that no block covers
    Gaps,
}

/// An experiment of the paper. Each keeps the changes of those before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Preset {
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

impl Settings {
    pub(super) fn validate(&self) -> Result<()> {
        check_setting("most blocks", self.blocks[1], 1..=200)?;
        check_setting("least blocks", self.blocks[0], 1..=self.blocks[1])?;
        check_setting("broken_penalty", self.broken_penalty, 0.0..=1e6)?;
        let rates = self.mutation_rates.map(|rate| ("mutation_rates", rate));
        let shares = [("parents", self.parents), ("crossover_rate", self.crossover_rate)];
        shares
            .into_iter()
            .chain(rates)
            .try_for_each(|(name, share)| check_setting(name, share, 0.0..=1.0))
    }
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
            game: Game::Classic,
            is_preset: false,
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
            is_preset: true,
            ..Self::default()
        }
    }
}
