//! `drystone export`

use std::path::PathBuf;

use itertools::Itertools;

use super::levels::{self, LevelInput};
use super::values::GameArg;
use super::{Outcome, terminal};
use crate::error::Result;
use crate::game::Game;
use crate::output::{Exported, GameFolder};

/// Copy levels into an installed game or its Unity project
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  drystone export out/tower/section-0.15/levels --to ~/ScienceBirds"
)]
pub(super) struct Args {
    /// Level files, or folders or ZIPs of them
    #[arg(required = true, value_name = "LEVEL")]
    levels: Vec<PathBuf>,

    /// The game's folder, its Unity project, or the very folder of levels to fill
    #[arg(long, value_name = "GAME_FOLDER")]
    to: PathBuf,

    #[command(flatten)]
    game: GameArg,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let inputs = levels::gather(&self.levels, None)?;
        let paths = inputs.iter().map(|input| &input.path).collect_vec();
        let folder = GameFolder::for_levels(&self.to, self.game.given, &paths)?;
        let export = folder.export(&paths, &terminal::control("export"))?;
        let outcomes = inputs.iter().zip(&export.levels).map(|(input, done)| match done {
            Ok(exported) => tell(input, exported),
            Err(error) if export.failure.as_ref().is_some_and(|it| it.file() == error.file()) => {
                Outcome::Failed
            }
            Err(error) => terminal::fail(error),
        });
        let outcome = outcomes.max().unwrap_or(Outcome::Done);
        if let Some(failure) = &export.failure {
            terminal::fail(failure);
        }
        export.warnings.iter().for_each(terminal::warn);
        let (new, old): (Vec<&Exported>, Vec<_>) =
            export.levels.iter().flatten().partition(|it| it.is_new);
        let (game, place) = (folder.game(), folder.levels().display());
        let (copied, skipped) = (new.len(), old.len());
        let refused = inputs.len() - copied - skipped;
        terminal::say(format_args!(
            "{place} ({game}): {copied} copied, {skipped} there already, {refused} refused"
        ));
        match folder.config() {
            Some(file) => {
                terminal::say(format_args!("{}: {} listed", file.display(), export.listed))
            }
            None if game == Game::PhyQ => terminal::note(
                "There is no config.xml to list them in. The designer needs none, but the benchmark does.",
            ),
            None => {}
        }
        Ok(outcome)
    }
}

fn tell(input: &LevelInput, exported: &Exported) -> Outcome {
    let (from, name) =
        (input.path.display(), exported.path.file_name().unwrap_or_default().display());
    terminal::say(match (exported.is_new, &exported.repair) {
        (false, _) => format!("{from}: skipped, already there as {name}"),
        (true, None) => format!("{from}: copied as {name}"),
        (true, Some(fault)) => {
            format!("{from}: rewritten as {name}, since the game would not load it: {fault}")
        }
    });
    levels::warn_of(input, &exported.warnings);
    Outcome::Done
}
