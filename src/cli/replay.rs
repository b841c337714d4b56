//! `drystone replay`

use std::path::PathBuf;

use serde::Serialize;

use super::Outcome;
use super::levels::{self, LevelInput, LevelResult};
use super::values::GameArg;
use crate::error::{Error, Result};
use crate::game::{Game, LevelFile};
use crate::play::{Replay, Solution};
use crate::report::findings::{ending, hint};
use crate::text::rounded;

/// Play the solution that lies beside each level, and tell whether it wins and what it scores
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone replay out/solved")]
pub(super) struct Args {
    /// Level files, or folders or ZIPs of them
    #[arg(required = true, value_name = "LEVEL")]
    levels: Vec<PathBuf>,

    /// Print one JSON object a level, with each bird's path
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    game: GameArg,
}

#[derive(Serialize)]
struct Replayed<'a> {
    file: &'a str,
    game: Game,
    birds: usize,
    #[serde(flatten)]
    replay: Replay,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let inputs = levels::gather(&self.levels, None)?;
        let replay = |input: &LevelInput, file: &LevelFile| self.replay(input, file);
        let outcomes = levels::each(&inputs, self.game, self.json.then_some("won"), replay);
        Ok(levels::tally(&outcomes, "solutions win"))
    }

    fn replay(&self, input: &LevelInput, file: &LevelFile) -> Result<LevelResult> {
        let solution = input.solution()?.ok_or_else(|| unsolved(input))?;
        let (name, level) = (input.path.to_string_lossy(), &file.level);
        let mut replay = solution.replay(level);
        let outcome = if replay.won { Outcome::Done } else { Outcome::No };
        let text = if self.json {
            replay
                .paths
                .iter_mut()
                .flatten()
                .for_each(|place| *place = place.map(|at| rounded(at, 4)));
            let (game, birds) = (level.game(), level.birds.len());
            levels::json_line(&Replayed { file: &name, game, birds, replay })?
        } else {
            let likely_game = file.likely_game().filter(|_| !replay.won);
            let advice = likely_game.map_or(String::new(), |game| format!("\n  {}", hint(game)));
            format!("{name}: {}{advice}", ending(level, &replay))
        };
        Ok(LevelResult { text, outcome })
    }
}

fn unsolved(input: &LevelInput) -> Error {
    let expected = Solution::path_beside(&input.path);
    let name = expected.file_name().unwrap_or_default().display();
    Error::new(format!("there is no {name} beside it"))
        .in_file(&input.path)
        .with_remedy("`drystone solve` writes one")
}
