//! `drystone rate`

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use itertools::Itertools;

use super::levels::{self, LevelInput, LevelResult};
use super::values::{GameArg, within};
use super::{Outcome, terminal};
use crate::error::{Error, Result};
use crate::output::Output;
use crate::rate::Rater;
use crate::report::comparison::{Comparison, RatedLevel};

/// The table's columns before the file's name. Lines are printed as they come, in these widths.
const COLUMNS: [&str; 6] =
    ["stands", "naive wins", "difficulty", "birds needed", "  score", "worst shot"];

/// Tell how hard levels are, and compare the sets that they come in
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone rate out/tower/section-0.15/levels --out out/rated")]
pub(super) struct Args {
    /// Level files, or folders to search for them; each folder is a set
    #[arg(required = true, value_name = "LEVEL")]
    levels: Vec<PathBuf>,

    /// Print one JSON object a level, with every measure
    #[arg(long)]
    json: bool,

    /// Also write a CSV file, and a page that plots the sets side by side
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// How often the naive agent plays each level
    #[arg(long, value_name = "N", default_value_t = Rater::new().plays, value_parser = within(1..=1000_usize))]
    plays: usize,

    /// Leave out the worst single shot, which takes 96 shots a level
    #[arg(long)]
    no_worst_shot: bool,

    /// The same seed gives the same ratings
    #[arg(long, default_value_t = Rater::new().seed)]
    seed: u64,

    #[command(flatten)]
    game: GameArg,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let (inputs, sets) = self.inputs()?;
        let output = self.out.as_deref().map(|out| Output::open(out, "rate")).transpose()?;
        let rater = Rater::new().plays(self.plays).seed(self.seed).worst_shot(!self.no_worst_shot);
        if !self.json {
            terminal::say(format_args!("{}  level", COLUMNS.join("  ")));
        }
        let kept = Mutex::new(HashMap::new());
        let json_key = self.json.then_some("naive_win_rate");
        let outcomes = levels::each(&inputs, self.game, json_key, |input, read| {
            let rating = rater.rate(&read.level, &levels::control(&inputs));
            let rating = rating.ok_or_else(|| Error::new("the rating was cancelled"))?;
            let (file, level) = (input.path.clone(), read.level.clone());
            let rated = RatedLevel { set: sets[&file].clone(), file, level, rating };
            let text = if self.json { levels::json_line(&rated)? } else { table_line(&rated) };
            if output.is_some() {
                let mut kept = kept.lock().unwrap_or_else(PoisonError::into_inner);
                kept.insert(input.path.clone(), rated);
            }
            Ok(LevelResult { text, outcome: Outcome::Done })
        });
        let mut kept = kept.into_inner().unwrap_or_else(PoisonError::into_inner);
        if let Some(output) = output.filter(|_| !kept.is_empty()) {
            let mut comparison = Comparison::new();
            for rated in inputs.iter().filter_map(|input| kept.remove(&input.path)) {
                comparison.add(&rated.set, rated.file, rated.level, rated.rating);
            }
            terminal::note(format_args!("Open {}", comparison.write_to(output)?.display()));
        }
        Ok(levels::tally(&outcomes, "levels rated"))
    }

    /// Each level once, and the name of its set: the folder that was given, or else its own.
    fn inputs(&self) -> Result<(Vec<LevelInput>, HashMap<PathBuf, String>)> {
        let (mut inputs, mut sets) = (Vec::new(), HashMap::new());
        for given in &self.levels {
            for input in levels::gather(std::slice::from_ref(given), None)? {
                let own = given.parent().filter(|folder| folder != &Path::new(""));
                let set = if input.path == *given { own.unwrap_or(Path::new(".")) } else { given };
                if !sets.contains_key(&input.path) {
                    sets.insert(input.path.clone(), set.display().to_string());
                    inputs.push(input);
                }
            }
        }
        Ok((inputs, sets))
    }
}

fn table_line(RatedLevel { file, level, rating, .. }: &RatedLevel) -> String {
    let percent = |share: f64| format!("{:.0}%", 100.0 * share);
    let cells = [
        Some(if rating.stands { "yes" } else { "no" }.to_owned()),
        rating.naive_win_rate.map(percent),
        rating.difficulty.map(|difficulty| difficulty.to_string()),
        rating.birds_needed.map(|needed| format!("{needed} of {}", level.birds.len())),
        rating.score.map(|score| score.to_string()),
        rating.worst_shot.map(|worst| format!("{} ({})", worst.destroyed, percent(worst.share))),
    ];
    let aligned = |(cell, name): (Option<String>, &str)| {
        format!("{:>1$}", cell.as_deref().unwrap_or("-"), name.len())
    };
    format!("{}  {}", cells.into_iter().zip(COLUMNS).map(aligned).join("  "), file.display())
}
