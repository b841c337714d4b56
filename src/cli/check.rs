//! `drystone check`

use std::path::PathBuf;

use super::Outcome;
use super::levels::{self, LevelResult};
use super::values::GameArg;
use crate::error::Result;
use crate::report::findings::Findings;

/// Tell whether levels stand, what moves or breaks, and whether the game would load them
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone check out/tower/section-0.15/levels --robustness")]
pub(super) struct Args {
    /// Level files, or folders or ZIPs of them
    #[arg(required = true, value_name = "LEVEL")]
    levels: Vec<PathBuf>,

    /// Print one JSON object a level, with every piece's motion
    #[arg(long)]
    json: bool,

    /// Also find the most that one shot destroys, which takes 96 shots a level
    #[arg(long)]
    robustness: bool,

    #[command(flatten)]
    game: GameArg,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let inputs = levels::gather(&self.levels, None)?;
        let outcomes =
            levels::each(&inputs, self.game, self.json.then_some("stands"), |input, file| {
                input.warn_of_stale_solution(&file.level);
                let worst =
                    self.robustness.then(|| file.level.robustness(&levels::control(&inputs)));
                let findings = Findings::new(&input.path, file, worst);
                let text =
                    if self.json { levels::json_line(&findings)? } else { findings.to_string() };
                Ok(LevelResult {
                    text,
                    outcome: if findings.stands { Outcome::Done } else { Outcome::No },
                })
            });
        Ok(levels::tally(&outcomes, "levels stand"))
    }
}
