//! `drystone render`

use std::path::PathBuf;

use super::Outcome;
use super::levels::{self, Finding, Input};
use crate::error::Result;
use crate::game::Level;
use crate::output::Output;
use crate::play::Solution;
use crate::report::replay;

/// Draw levels as loaded and as settled, and animate the solutions that lie beside them
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone render out/solved --out out/pictures")]
pub(super) struct Args {
    /// Level files, or folders to search for them
    #[arg(required = true, value_name = "LEVEL")]
    levels: Vec<PathBuf>,

    /// The folder for the pictures
    #[arg(long, value_name = "DIR", default_value = "out/pictures")]
    out: PathBuf,

    /// Leave out the animations, which take most of the time
    #[arg(long)]
    no_animation: bool,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let inputs = levels::with_distinct_names(levels::gather(&self.levels, None)?)?;
        let output = Output::open(&self.out, "render")?;
        let outcomes = levels::each(&inputs, None, |input, file| {
            let mut names = Vec::new();
            for (ending, bytes) in self.pictures(input, &file.level)? {
                let name = input.name.with_extension(ending);
                output.write(&name, bytes)?;
                names.push(self.out.join(name).display().to_string());
            }
            Ok(Finding { text: names.join("\n"), outcome: Outcome::Done })
        });
        levels::commit_unless_all_failed(output, &outcomes)?;
        Ok(levels::tally(&outcomes, "levels drawn"))
    }

    /// A level's files, by their endings.
    fn pictures(&self, input: &Input, level: &Level) -> Result<Vec<(&'static str, Vec<u8>)>> {
        let [loaded, settled] = replay::before_and_after(level);
        let mut files = vec![
            ("png", loaded.to_png()?),
            ("svg", loaded.to_svg().into_bytes()),
            ("settled.png", settled.to_png()?),
            ("settled.svg", settled.to_svg().into_bytes()),
        ];
        let solution = Solution::path_beside(&input.path);
        if !self.no_animation && solution.exists() {
            files.push(("solution.gif", replay::animation(level, &Solution::read(solution)?)?));
        }
        Ok(files)
    }
}
