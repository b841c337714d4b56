//! `drystone render`

use std::path::PathBuf;

use super::levels::{self, LevelResult};
use super::values::GameArg;
use super::{Outcome, terminal};
use crate::error::Result;
use crate::output::Output;
use crate::report::findings::{ending, hint};
use crate::report::replay::Rendering;

/// Draw levels as loaded and as settled, and animate the solutions that lie beside them
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone render out/solved --out out/pictures")]
pub(super) struct Args {
    /// Level files, or folders or ZIPs of them
    #[arg(required = true, value_name = "LEVEL")]
    levels: Vec<PathBuf>,

    /// The folder for the pictures
    #[arg(long, value_name = "DIR", default_value = "out/pictures")]
    out: PathBuf,

    /// Leave out the animations, which take most of the time
    #[arg(long)]
    no_animation: bool,

    #[command(flatten)]
    game: GameArg,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let inputs = levels::gather(&self.levels, None)?;
        let mut output = Output::open_to_add(&self.out, "render")?;
        let endings = ["png", "svg", "settled.png", "settled.svg"];
        let inputs = levels::named_in(&mut output, inputs, &endings)?;
        let outcomes = levels::each(&inputs, self.game, None, |input, file| {
            let rendering = Rendering::new(&file.level);
            let [png, settled_png] = rendering.to_pngs()?;
            let [svg, settled_svg] = rendering.to_svgs().map(String::into_bytes);
            let mut files = vec![
                ("png", png),
                ("svg", svg),
                ("settled.png", settled_png),
                ("settled.svg", settled_svg),
            ];
            if !self.no_animation
                && let Some(solution) = input.solution()?
            {
                let replay = solution.replay(&file.level);
                if !replay.won {
                    let (name, ending) = (input.path.display(), ending(&file.level, &replay));
                    terminal::warn(format_args!("{name}: its solution does not win; {ending}"));
                }
                let film = solution.to_gif(&file.level, &levels::control(&inputs))?;
                files.push(("solution.gif", film));
            }
            if let Some(game) = file.likely_game().filter(|_| !rendering.stands()) {
                terminal::warn(format_args!("{}: {}", input.path.display(), hint(game)));
            }
            let mut names = Vec::new();
            for (ending, bytes) in files {
                let name = input.name.with_extension(ending);
                output.write(&name, bytes)?;
                names.push(self.out.join(name).display().to_string());
            }
            Ok(LevelResult { text: names.join("\n"), outcome: Outcome::Done })
        });
        levels::commit_unless_all_failed(output, &outcomes)?;
        Ok(levels::tally(&outcomes, "levels drawn"))
    }
}
