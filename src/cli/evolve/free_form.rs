//! `drystone evolve free-form`

use super::{Common, pair, within};
use crate::cli::Outcome;
use crate::error::Result;
use crate::evolve::Goal;
use crate::evolve::free_form::{Clearance, Crossover, FreeForm, Init, Preset, Settings, Speed};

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

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let settings = self.settings()?;
        let system = FreeForm::new(settings.clone())?;
        self.common.run("free-form", system, &settings.schedule, &settings, |_, _, _| Ok(()))
    }

    fn settings(&self) -> Result<Settings> {
        let base = self.preset.map_or_else(Settings::default, Settings::from);
        let blocks = self.blocks.unwrap_or(base.blocks);
        let goal = self.common.goal(base.goal, Settings::default().goal);
        Ok(Settings {
            schedule: self.common.schedule(base.schedule, self.preset.is_some())?,
            blocks,
            init: self.init.unwrap_or(base.init),
            parents: self.parents.unwrap_or(base.parents),
            crossover: self.crossover.unwrap_or(base.crossover),
            crossover_rate: self.crossover_rate.unwrap_or(base.crossover_rate),
            mutation_rates: self.mutation_rates.unwrap_or(base.mutation_rates),
            speed: self.speed.unwrap_or(base.speed),
            broken_penalty: self.broken_penalty.unwrap_or(base.broken_penalty),
            clearance: self.clearance.unwrap_or(base.clearance),
            goal: goal.map(|goal| Goal { least_blocks: blocks[0], ..goal }),
            forbid: self.common.forbidden()?,
        })
    }
}

fn rates(text: &str) -> std::result::Result<[f64; 4], String> {
    let rates =
        text.split(',').map(within(0.0..=1.0)).collect::<std::result::Result<Vec<_>, _>>()?;
    rates.try_into().map_err(|_| "give four shares, such as 0.5,0.5,0.5,1".to_owned())
}
