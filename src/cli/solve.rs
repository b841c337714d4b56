//! `drystone solve`

use std::path::PathBuf;

use serde::Serialize;

use super::Outcome;
use super::levels::{self, LevelInput, LevelResult};
use super::values::{GameArg, choices};
use crate::error::Result;
use crate::game::{Game, LevelFile};
use crate::output::Output;
use crate::play::{Agent, Solution, Solver};
use crate::report::findings::{hint, unwinnable};

/// Play levels, and write each one that is won with its winning shots
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone solve out/tower/section-0.15/levels --out out/solved")]
pub(super) struct Args {
    /// Level files, or folders or ZIPs of them
    #[arg(required = true, value_name = "LEVEL")]
    levels: Vec<PathBuf>,

    /// The folder for the won levels and their solutions
    #[arg(long, value_name = "DIR", default_value = "out/solved")]
    out: PathBuf,

    /// Who plays
    #[arg(long, value_enum, default_value_t)]
    agent: Agent,

    /// The most plays of a level [default: 1 for naive, 6 for strategic]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=10_000))]
    tries: Option<u64>,

    /// The same seed gives the same shots
    #[arg(long, default_value_t = 0)]
    seed: u64,

    /// Print one JSON object a level
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    game: GameArg,
}

choices!(Agent {
    Naive = "naive": "Aims at a random pig on the low or the high arc, and never taps",
    Strategic = "strategic": "Tries shots at pigs, TNT, round blocks and supports, and then sweeps every angle",
});

#[derive(Serialize)]
struct Solved<'a> {
    file: &'a str,
    game: Game,
    won: bool,
    /// Where the solution was written.
    #[serde(skip_serializing_if = "Option::is_none")]
    written: Option<&'a str>,
    agent: String,
    birds: usize,
    score: Option<u64>,
    #[serde(flatten)]
    solution: Option<&'a Solution>,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let inputs = levels::gather(&self.levels, Some(&self.out))?;
        let mut output = Output::open_to_add(&self.out, "solve")?;
        let inputs = levels::named_in(&mut output, inputs, &["xml", "solution.json"])?;
        let solver = Solver::new().agent(self.agent).seed(self.seed);
        let solver = self.tries.into_iter().fold(solver, Solver::tries);
        let outcomes =
            levels::each(&inputs, self.game, self.json.then_some("won"), |input, file| {
                let solution = solver.solve(&file.level, &levels::control(&inputs));
                if let Some(solution) = &solution {
                    output.write(Solution::path_beside(&input.name), solution.to_json())?;
                    if !output.holds(&input.name, &input.path) {
                        output.write(&input.name, file.level.to_xml())?;
                    }
                }
                if solution.is_none() || !output.holds(&input.name, &input.path) {
                    input.warn_of_stale_solution(&file.level);
                }
                let text = self.describe(input, file, solution.as_ref())?;
                Ok(LevelResult { text, outcome: solution.map_or(Outcome::No, |_| Outcome::Done) })
            });
        levels::commit_unless_all_failed(output, &outcomes)?;
        Ok(levels::tally(&outcomes, "levels won"))
    }

    fn describe(
        &self,
        input: &LevelInput,
        read: &LevelFile,
        solution: Option<&Solution>,
    ) -> Result<String> {
        let (file, level, agent) = (input.path.to_string_lossy(), &read.level, self.agent);
        let (game, birds) = (level.game(), level.birds.len());
        let written = self.out.join(Solution::path_beside(&input.name)).display().to_string();
        let replay = solution.map(|solution| solution.replay(level));
        if self.json {
            return levels::json_line(&Solved {
                file: &file,
                game,
                won: solution.is_some(),
                written: solution.map(|_| &*written),
                agent: agent.to_string(),
                birds,
                score: replay.and_then(|replay| replay.score),
                solution,
            });
        }
        let verdict = match (solution.zip(replay), unwinnable(level)) {
            (Some((Solution { shots, margin }, replay)), _) => {
                let (shots, percent) = (shots.len(), margin.unwrap_or_default() * 100.0);
                let score = replay.score.map_or(String::new(), |score| format!(", score {score}"));
                format!(
                    "won with {shots} of {birds} birds{score}; {percent:.0}% of nudged replays win; in {written}"
                )
            }
            (None, Some(reason)) => format!("no win found: {reason}"),
            (None, None) => format!("no win found by the {agent} agent; more --tries may find one"),
        };
        let likely_game =
            read.likely_game().filter(|_| solution.is_none() || !level.check().stands());
        Ok(format!("{file}: {verdict}")
            + &likely_game.map_or(String::new(), |it| format!("\n  {}", hint(it))))
    }
}
