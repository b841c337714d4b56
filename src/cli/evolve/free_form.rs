//! `drystone evolve free-form`

use super::common::Common;
use crate::cli::Outcome;
use crate::cli::values::{choices, pair, within};
use crate::error::Result;
use crate::evolve::Evolver;
use crate::evolve::free_form::{Clearance, Crossover, Init, Preset, Settings, Speed};

/// Evolve loose blocks, for stillness and height
#[derive(clap::Args)]
#[command(after_help = "A run's summary.json lists the value that each option took.

Examples:
  drystone evolve free-form --height 7 --count 3
  drystone evolve free-form --preset e3 --crossover sample")]
pub(super) struct Args {
    /// One of the paper's experiments; other options change it
    #[arg(long)]
    preset: Option<Preset>,

    /// The least and the most blocks of an individual
    #[arg(long, value_name = "MIN,MAX", value_parser = pair(1..=200))]
    blocks: Option<[usize; 2]>,

    #[command(flatten)]
    common: Common,

    /// How the first generation's blocks are placed
    #[arg(long, help_heading = "Operators")]
    init: Option<Init>,

    /// Pairs of parents in a generation, as a share of the population
    #[arg(long, value_name = "SHARE", help_heading = "Operators", value_parser = within(0.0..=1.0))]
    parents: Option<f64>,

    /// How two parents are crossed
    #[arg(long, help_heading = "Operators")]
    crossover: Option<Crossover>,

    /// The share of pairs that are crossed; the others are copied
    #[arg(long, value_name = "SHARE", help_heading = "Operators", value_parser = within(0.0..=1.0))]
    crossover_rate: Option<f64>,

    /// The shares of children that get each mutation
    #[arg(long, value_name = "TYPE,ROTATION,X,Y", help_heading = "Operators", value_parser = rates)]
    mutation_rates: Option<[f64; 4]>,

    /// Which of the blocks' speeds counts
    #[arg(long, help_heading = "Fitness")]
    speed: Option<Speed>,

    /// The penalty for each broken block
    #[arg(long, value_name = "P", help_heading = "Fitness", value_parser = within(0.0..=1e6))]
    broken_penalty: Option<f64>,

    /// Which empty height is penalised
    #[arg(long, help_heading = "Fitness")]
    clearance: Option<Clearance>,
}

choices!(Preset {
    E1 = "e1": "The baseline: sample crossover for 100 generations",
    E2 = "e2": "Up to 1000 generations, with the rules for a stalled or a fit population",
    E3 = "e3": "Common-blocks crossover",
    E4 = "e4": "At least 10 blocks",
    E5 = "e5": "The penalty for vertical gaps, and none for broken blocks",
    E6 = "e6": "The greatest speed, and a ready-made frame in each founder",
});
choices!(Init {
    Random = "random": "Anywhere",
    NoOverlap = "no-overlap": "Anywhere that is free",
    Discrete = "discrete": "On a grid the size of the smallest block",
    DiscreteNoOverlap = "discrete-no-overlap": "On free places of the grid",
    Preconfigured = "preconfigured": "One ready-made frame, and the rest on the grid",
    Piled = "piled": "By the building operators",
});
choices!(Crossover {
    Sample = "sample": "One child, drawn from the blocks of both parents",
    CommonBlocks = "common-blocks": "Two children that keep what the parents share and split the rest",
});
choices!(Speed {
    Mean = "mean": "Their mean",
    Greatest = "greatest": "The fastest block's",
});
choices!(Clearance {
    Distance = "distance": "From the ground to the lowest block",
    Gaps = "gaps": "Every height that no block covers",
});

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let base = self.preset.map_or_else(Settings::default, Settings::from);
        let settings = Settings {
            blocks: self.blocks.unwrap_or(base.blocks),
            init: self.init.unwrap_or(base.init),
            parents: self.parents.unwrap_or(base.parents),
            crossover: self.crossover.unwrap_or(base.crossover),
            crossover_rate: self.crossover_rate.unwrap_or(base.crossover_rate),
            mutation_rates: self.mutation_rates.unwrap_or(base.mutation_rates),
            speed: self.speed.unwrap_or(base.speed),
            broken_penalty: self.broken_penalty.unwrap_or(base.broken_penalty),
            clearance: self.clearance.unwrap_or(base.clearance),
            ..base
        };
        self.common.run("free-form", Evolver::free_form(settings))
    }
}

fn rates(text: &str) -> std::result::Result<[f64; 4], String> {
    let rates =
        text.split(',').map(within(0.0..=1.0)).collect::<std::result::Result<Vec<_>, _>>()?;
    rates.try_into().map_err(|_| "give four shares, such as 0.5,0.5,0.5,1".to_owned())
}
