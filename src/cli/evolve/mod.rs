//! `drystone evolve`: what its two generators share.

mod composites;
mod free_form;

use std::path::PathBuf;
use std::time::Instant;

use serde::Serialize;

use super::values::{pair, within};
use super::{Outcome, terminal};
use crate::error::{Error, Result};
use crate::evolve::{Evolution, Goal, Order, Schedule, System, evolve};
use crate::game::{Forbidden, PLAYABLE};
use crate::output::{Output, level_name};
use crate::report::evolution::Report;

/// On all islands together.
const MOST_INDIVIDUALS: usize = 20_000;

/// Evolve structures without a silhouette
#[derive(clap::Args)]
#[command(after_help = "Examples:
  drystone evolve free-form --seed 3
  drystone evolve composites --mask castle")]
pub(super) struct Args {
    #[command(subcommand)]
    generator: Generator,
}

#[derive(clap::Subcommand)]
enum Generator {
    FreeForm(free_form::Args),
    Composites(composites::Args),
}

/// An option without a default here takes it from the preset, or else from the generator.
#[derive(clap::Args)]
struct Common {
    /// Levels to write, up to 1000
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = within(1..=1000_usize))]
    count: usize,

    /// The same seed gives the same files
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,

    /// The folder to write into [default: out/free-form or out/composites]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// Pairs of material and block to leave out, such as "ice RectBig, wood Circle"
    #[arg(long, value_name = "PAIRS")]
    forbid: Vec<String>,

    /// The least and the most pigs in a level
    #[arg(long, value_name = "MIN,MAX", default_value = "2,4", value_parser = pair(1..=20))]
    pigs: [usize; 2],

    /// The height to aim for; with a preset, it turns the height objective on
    #[arg(long, value_name = "H", value_parser = within(1.0..=PLAYABLE.height()))]
    height: Option<f64>,

    /// Populations that evolve apart [default: one for each level; with a preset, one]
    #[arg(long, value_name = "N", help_heading = "Run", value_parser = within(1..=1000_usize))]
    islands: Option<usize>,

    /// Individuals on each island
    #[arg(long, value_name = "N", help_heading = "Run", value_parser = within(2..=2000_usize))]
    population: Option<usize>,

    /// Stop after this many generations
    #[arg(long, value_name = "N", help_heading = "Run", value_parser = within(0..=100_000_usize))]
    generations: Option<usize>,

    /// Stop after this many generations in which no child wins a place
    #[arg(long, value_name = "N", help_heading = "Run", value_parser = within(1..=100_000_usize))]
    patience: Option<usize>,

    /// Stop once the best of every island is fitter than this
    #[arg(long, value_name = "FITNESS", help_heading = "Run", value_parser = within(0.0..=1e6))]
    target: Option<f64>,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        match self.generator {
            Generator::FreeForm(args) => args.run(),
            Generator::Composites(args) => args.run(),
        }
    }
}

impl Common {
    fn schedule(&self, base: Schedule, has_preset: bool) -> Result<Schedule> {
        let schedule = Schedule {
            islands: self.islands.unwrap_or(if has_preset { base.islands } else { self.count }),
            population: self.population.unwrap_or(base.population),
            generations: self.generations.unwrap_or(base.generations),
            patience: self.patience.or(base.patience),
            target: self.target.or(base.target),
        };
        let individuals = schedule.islands * schedule.population;
        if individuals > MOST_INDIVIDUALS {
            let cause =
                format!("{individuals} individuals are over the limit of {MOST_INDIVIDUALS}");
            return Err(Error::new(cause).with_remedy("lower --population or --islands"));
        }
        Ok(schedule)
    }

    fn goal(&self, base: Option<Goal>, default: Option<Goal>) -> Option<Goal> {
        self.height.zip(default).map(|(height, goal)| Goal { height, ..goal }).or(base)
    }

    fn forbidden(&self) -> Result<Forbidden> {
        self.forbid.join(",").parse()
    }

    /// Evolves, then writes the levels, the report, and whatever `extras` stages.
    fn run<S: System>(
        &self,
        generator: &'static str,
        system: S,
        schedule: &Schedule,
        options: impl Serialize,
        extras: impl FnOnce(&S, &mut Report<'_>, &Output) -> Result<()>,
    ) -> Result<Outcome> {
        let dir = self.out.clone().unwrap_or_else(|| ["out", generator].iter().collect());
        let (output, start) = (Output::open(&dir, "evolve")?, Instant::now());
        let evolution = self.evolve_with_progress(system, schedule);
        let order = Order { count: self.count, pigs: self.pigs, seed: self.seed };
        let levels = evolution.levels(&order);
        let mut report = Report::new(generator, &evolution, &order, &levels);
        extras(&evolution.system, &mut report, &output)?;
        report.write(&options, &output)?;
        output.commit()?;
        print(&report);
        let (count, seconds) = (levels.len(), start.elapsed().as_secs_f64());
        terminal::note(format_args!("Wrote {count} levels to {} in {seconds:.1} s", dir.display()));
        if count < self.count {
            terminal::warn(format_args!(
                "only {count} of {} levels: the other individuals fall, repeat one another, or are \
                 too small or low; try more --generations or --islands, or a lower --height",
                self.count
            ));
            return Ok(Outcome::No);
        }
        Ok(Outcome::Done)
    }

    fn evolve_with_progress<S: System>(&self, system: S, schedule: &Schedule) -> Evolution<S> {
        let bar = terminal::progress("evolving", schedule.generations as u64);
        evolve(system, schedule, self.seed, |generation| {
            bar.set_position(generation.number as u64);
            bar.set_message(format!(
                "generation {}, best {:.3}",
                generation.number, generation.best
            ));
        })
    }
}

fn print(report: &Report) {
    let rows = report.levels.iter().enumerate().map(|(index, evolved)| {
        vec![
            level_name(index),
            format!("{:.3}", evolved.fitness),
            evolved.form.blocks.to_string(),
            evolved.form.types.to_string(),
            format!("{:.2}", evolved.form.height),
            evolved.level.pigs().count().to_string(),
            if evolved.settled { "once settled" } else { "as evolved" }.to_owned(),
        ]
    });
    let header = ["level", "fitness", "blocks", "types", "height", "pigs", "stands"];
    terminal::table(&header, &rows.collect::<Vec<_>>());
    terminal::say("");
    for (name, value) in &report.facts {
        terminal::say(format_args!("{name}: {value}"));
    }
}
