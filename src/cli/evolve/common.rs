//! What the two generators of `drystone evolve` share.

use std::path::PathBuf;
use std::time::Instant;

use crate::cli::values::{GameArg, pair, within};
use crate::cli::{Outcome, levels, terminal};
use crate::error::Result;
use crate::evolve::{Evolution, Evolver};
use crate::game::PLAYABLE;
use crate::output::{level_files, level_name};

/// An option without a default here takes it from the preset, or else from the generator.
#[derive(clap::Args)]
pub(super) struct Common {
    /// Levels to write, up to 1000
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = within(1..=1000_usize))]
    count: usize,

    /// The same seed gives the same files
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,

    /// The folder to write into [default: out/free-form or out/composites]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    #[command(flatten)]
    pub(super) game: GameArg,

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

impl Common {
    /// Evolves with these options, and writes the results.
    pub(super) fn run(&self, generator: &str, evolver: Evolver) -> Result<Outcome> {
        let evolver = self.applied_to(evolver)?;
        let dir = self.out.clone().unwrap_or_else(|| ["out", generator].iter().collect());
        let mut files = level_files("levels".as_ref(), self.count, false);
        files.extend(["fitness.png", "fitness.svg", "generations.csv"].map(PathBuf::from));
        let (output, start) = (levels::open_output(&dir, "evolve", files)?, Instant::now());
        let evolution = evolver.run(&terminal::control(generator))?;
        evolution.write_to(output)?;
        print(&evolution);
        let (count, seconds) = (evolution.levels().len(), start.elapsed().as_secs_f64());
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

    fn applied_to(&self, evolver: Evolver) -> Result<Evolver> {
        let [least, most] = self.pigs;
        let mut evolver = evolver.count(self.count).seed(self.seed).pigs(least, most);
        evolver = self.game.given.into_iter().fold(evolver, Evolver::game);
        evolver = self.height.into_iter().fold(evolver, Evolver::height);
        evolver = self.islands.into_iter().fold(evolver, Evolver::islands);
        evolver = self.population.into_iter().fold(evolver, Evolver::population);
        evolver = self.generations.into_iter().fold(evolver, Evolver::generations);
        evolver = self.patience.into_iter().fold(evolver, Evolver::patience);
        evolver = self.target.into_iter().fold(evolver, Evolver::target);
        Ok(evolver.forbid(self.forbid.join(",").parse()?))
    }
}

fn print(evolution: &Evolution) {
    let rows = evolution.levels().iter().enumerate().map(|(index, evolved)| {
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
    for (name, value) in evolution.facts() {
        terminal::say(format_args!("{name}: {value}"));
    }
}
