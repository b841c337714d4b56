//! `drystone compete`

use std::path::{Path, PathBuf};
use std::time::Instant;

use super::compose::publish;
use super::values::GameArg;
use super::{Outcome, levels, terminal};
use crate::compose::{Competition, Composer, Round, Terrain};
use crate::error::Result;
use crate::output::level_files;
use crate::rate::Difficulty;
use crate::report::composition::LEVELS;

/// Make the levels that a competition's parameters.txt asks for
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  printf '3\\nice RectBig\\n3,6\\n30\\n' > parameters.txt && drystone compete"
)]
pub(super) struct Args {
    /// Records of four lines: levels, forbidden pairs, least and most pigs, minutes
    #[arg(default_value = "parameters.txt")]
    parameters: PathBuf,

    /// Write the levels to DIR/levels [default: the current folder itself]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// How hard the levels are
    #[arg(long, value_enum, default_value_t)]
    difficulty: Difficulty,

    /// What the structures stand on
    #[arg(long, value_enum, default_value_t)]
    terrain: Terrain,

    #[command(flatten)]
    game: GameArg,

    /// The same seed gives the same files, if time does not run out
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let start = Instant::now();
        let competition = Competition::read(&self.parameters)?;
        let dir = self.out.as_deref().unwrap_or(Path::new("."));
        let folder = Path::new(if self.out.is_some() { LEVELS } else { "" });
        let mut files = level_files(folder, competition.asked(), true);
        files.push("levels.csv".into());
        let output = levels::open_output(dir, "compete", files)?;
        let composer = Composer::new().difficulty(self.difficulty).terrain(self.terrain);
        let composer = composer.game(self.game.get()).seed(self.seed);
        let rounds = competition.run(&composer, &terminal::control("competing"));
        let outcome =
            rounds.iter().map(|round| self.complain_of(round)).fold(Outcome::Done, Outcome::max);
        let collection = Competition::collection(&composer, &rounds);
        Ok(publish(&collection, output, folder, start)?.max(outcome))
    }

    /// Says why a record has fewer levels than it asks for, if it has.
    fn complain_of(&self, round: &Round) -> Outcome {
        let (made, asked) = (round.levels().len(), round.asked());
        if let Some(fault) = round.fault() {
            return terminal::fail(fault);
        }
        if made < asked {
            let why = match round.is_out_of_time() {
                true => "time ran out",
                false => "no more could be made with these pigs and blocks, and won",
            };
            let place = format!("{}:{}", self.parameters.display(), round.line());
            terminal::warn(format_args!("{place}: {made} of {asked} levels: {why}"));
        }
        Outcome::Done
    }
}
