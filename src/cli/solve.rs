//! `drystone solve`

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::Outcome;
use super::levels::{self, Finding, Input};
use crate::error::Result;
use crate::game::Level;
use crate::output::Output;
use crate::play::{Agent, Solution};
use crate::text::read_bytes;

/// Play levels, and write each one that is won with its winning shots
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone solve out/tower/section-0.15/levels --out out/solved")]
pub(super) struct Args {
    /// Level files, or folders to search for them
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
}

#[derive(Serialize)]
struct Line<'a> {
    file: &'a str,
    won: bool,
    agent: String,
    birds: usize,
    #[serde(flatten)]
    solution: Option<&'a Solution>,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let inputs = levels::with_distinct_names(levels::gather(&self.levels, Some(&self.out))?)?;
        let output = Output::open(&self.out, "solve")?;
        let kept = keep_inputs(&inputs, &output)?;
        let outcomes = levels::each(&inputs, self.json.then_some("won"), |input, file| {
            let tries = self.tries.unwrap_or(self.agent.usual_tries());
            let solution = self.agent.solve(&file.level, tries, self.seed);
            if let Some(solution) = &solution {
                output.write(Solution::path_beside(&input.name), solution.to_json())?;
                if !kept.contains(&input.name) {
                    output.write(&input.name, file.level.to_xml())?;
                }
            }
            let text = self.describe(&input.path, &file.level, solution.as_ref())?;
            Ok(Finding { text, outcome: solution.map_or(Outcome::No, |_| Outcome::Done) })
        });
        levels::commit_unless_all_failed(output, &outcomes)?;
        Ok(levels::tally(&outcomes, "levels won"))
    }

    fn describe(&self, path: &Path, level: &Level, solution: Option<&Solution>) -> Result<String> {
        let (file, agent, birds) = (path.to_string_lossy(), self.agent, level.birds.len());
        if self.json {
            let (won, agent) = (solution.is_some(), agent.to_string());
            return levels::json_line(&Line { file: &file, won, agent, birds, solution });
        }
        Ok(match solution {
            Some(Solution { shots, margin }) => {
                let (shots, percent) = (shots.len(), margin.unwrap_or_default() * 100.0);
                format!(
                    "{file}: won with {shots} of {birds} birds; {percent:.0}% of nudged replays win"
                )
            }
            None if level.pigs().next().is_none() => format!("{file}: no win found: it has no pig"),
            None if birds == 0 => format!("{file}: no win found: it has no bird"),
            None => format!("{file}: no win found by the {agent} agent; more --tries may find one"),
        })
    }
}

/// Stages the inputs that lie in the output folder as they are, so that they outlive the run.
fn keep_inputs(inputs: &[Input], output: &Output) -> Result<Vec<PathBuf>> {
    let folder = output.dir().canonicalize().ok();
    let inside = |input: &Input| {
        let file = input.path.canonicalize().ok()?;
        Some(file.strip_prefix(folder.as_ref()?).ok()?.to_owned())
    };
    let mut kept = Vec::new();
    for name in inputs.iter().filter_map(inside) {
        // One that cannot be read gets its error when its turn comes.
        if let Ok(bytes) = read_bytes(&output.dir().join(&name)) {
            output.write(&name, bytes)?;
            kept.push(name);
        }
    }
    Ok(kept)
}
