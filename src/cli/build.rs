//! `drystone build`

use std::path::{Path, PathBuf};
use std::time::Instant;

use itertools::Itertools;

use super::input::Input;
use super::method::MethodArgs;
use super::values::{GameArg, pair, switch};
use super::watch::watch;
use super::{Outcome, terminal};
use crate::builder::options::{Options, PIGS, Recipe};
use crate::builder::{Build, Builder, Kept, Reason, Stage};
use crate::error::{Error, Result};
use crate::furnish::Pattern;
use crate::game::Forbidden;
use crate::rate::Difficulty;
use crate::report::build::{BuildFolder, Stored};
use crate::silhouette::spans::{milli, units};
use crate::silhouette::{Note, Silhouette};

/// With less cover than this, a structure is hard to take for its shape.
const LEAST_COVER: f64 = 0.8;
const MAX_SECTION_SIZES: usize = 12;

// The headings of `--help`. The options that most people need have none, and come first.
const LOOK: &str = "Look";
const PLAY: &str = "Play";
const AGAIN: &str = "Building again";

/// Fill a silhouette with structures that stand, and write them as levels
#[derive(clap::Args)]
#[command(after_help = "Examples:
  drystone build tower --section-size 0.9,0.15
  drystone build --from out/tower/section-0.15 --keep r07-012")]
#[command(mut_arg("silhouette", |arg| arg.required_unless_present("from")))]
pub(super) struct Args {
    /// The grain: 0.9 gives few, large blocks; each size gets a folder [default: 0.15]
    #[arg(long, value_name = "SIZE,...", value_delimiter = ',', allow_negative_numbers = true)]
    #[arg(value_parser = section_size)]
    section_size: Vec<f64>,

    /// Structures for each section size [default: 20]
    #[arg(long, value_name = "N")]
    count: Option<usize>,

    /// The same seed gives the same files [default: 0]
    #[arg(long)]
    seed: Option<u64>,

    /// Make each level a game of this difficulty, with a solution beside it
    #[arg(long, value_enum, conflicts_with = "no_winnable")]
    difficulty: Option<Difficulty>,

    /// The folder to write to [default: out/<the silhouette's name>]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    #[command(flatten)]
    game: GameArg,

    #[command(flatten, next_help_heading = "Shape")]
    input: Input,

    /// From open frames at 0 to solid masonry at 1 [default: 0.4, or 1 for text]
    #[arg(long, value_name = "0..1", allow_negative_numbers = true, help_heading = LOOK)]
    density: Option<f64>,

    /// Mirror the blocks; the shape must be symmetric
    #[arg(long, overrides_with = "no_symmetric", help_heading = LOOK)]
    symmetric: bool,

    /// The pattern of wood, ice and stone [default: mixed, or picture for one with several colours]
    #[arg(long, value_enum, value_name = "PATTERN", help_heading = LOOK)]
    materials: Option<Pattern>,

    /// Pairs of material and block to leave out, such as "ice RectBig, wood Circle"
    #[arg(long, value_name = "PAIRS", help_heading = LOOK)]
    forbid: Option<Forbidden>,

    /// Whether thin fixed platforms may carry what no corbel or lintel can [default: auto]
    #[arg(long, value_enum, help_heading = LOOK)]
    ledges: Option<Ledges>,

    /// The least and the greatest number of pigs [default: 2,4]
    #[arg(long, value_name = "MIN,MAX", value_parser = pair(PIGS), help_heading = PLAY)]
    pigs: Option<[usize; 2]>,

    /// Keep only levels with a solution, and write it beside each
    #[arg(long, overrides_with = "no_winnable", help_heading = PLAY)]
    winnable: bool,

    /// The folder of an earlier build's section size; its shape and options hold unless given anew
    #[arg(long, value_name = "DIR/section-SIZE", requires = "keep", help_heading = AGAIN)]
    from: Option<PathBuf>,

    /// Keep these rows of that build, with all under them, and grow new structures on top
    #[arg(long, value_name = "ROW_ID,...", value_delimiter = ',', requires = "from")]
    #[arg(help_heading = AGAIN)]
    keep: Vec<String>,

    /// Do not mirror the blocks, though that build did
    #[arg(long, help_heading = AGAIN)]
    no_symmetric: bool,

    /// Do not look for solutions, though that build did
    #[arg(long, help_heading = AGAIN)]
    no_winnable: bool,

    /// Build again whenever the file is saved
    #[arg(long, conflicts_with = "text", help_heading = AGAIN)]
    watch: bool,

    #[command(flatten)]
    method: MethodArgs,

    /// Print the time that each stage took
    #[arg(long)]
    timings: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Ledges {
    Auto,
    Off,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let stored = self.from.as_deref().map(Stored::open).transpose()?;
        let options = self.options(stored.as_ref())?;
        let kept = stored.map_or_else(|| Ok(Kept::default()), |stored| stored.keep(&self.keep))?;
        match self.input.file().filter(|_| self.watch) {
            Some(file) => watch(file, || self.build_all(&options, &kept)),
            None => self.build_all(&options, &kept),
        }
    }

    /// One for each section size, all checked before any work starts.
    fn options(&self, stored: Option<&Stored>) -> Result<Vec<Options>> {
        if self.section_size.len() > MAX_SECTION_SIZES {
            return Err(Error::new(format!(
                "there are more section sizes than the limit of {MAX_SECTION_SIZES}"
            )));
        }
        if let [0.0, decimals, ..] = self.section_size[..]
            && decimals >= 1.0
        {
            let cause = "the section size is 0, since a comma separates sizes";
            return Err(Error::new(cause)
                .with_remedy(format!("write it with a decimal point: 0.{decimals}")));
        }
        let usual = match stored {
            Some(stored) => stored.options.clone(),
            // Solid, since a room inside a stroke would look like the hole of a letter.
            None if self.input.is_text() => Options { density: 1.0, ..Options::default() },
            None => Options::default(),
        };
        let winnable = switch(self.winnable || self.difficulty.is_some(), self.no_winnable);
        let options = Options {
            count: self.count.unwrap_or(usual.count),
            seed: self.seed.unwrap_or(usual.seed),
            density: self.density.unwrap_or(usual.density),
            symmetric: switch(self.symmetric, self.no_symmetric).unwrap_or(usual.symmetric),
            pigs: self.pigs.unwrap_or(usual.pigs),
            materials: self.materials.or(usual.materials),
            forbid: self.forbid.clone().unwrap_or(usual.forbid),
            winnable: winnable.unwrap_or(usual.winnable),
            difficulty: self.difficulty.or(usual.difficulty).filter(|_| winnable != Some(false)),
            game: self.game.given.unwrap_or(usual.game),
            recipe: self.method.recipe(usual.recipe, self.ledges.map(|it| it == Ledges::Auto)),
            ..usual
        };
        let sizes = if self.section_size.is_empty() {
            &[options.section_size][..]
        } else {
            &self.section_size
        };
        let sized = |&section_size: &f64| {
            Options { section_size, ..options.clone() }.check()?;
            Ok(Options { section_size: units(milli(section_size)), ..options.clone() })
        };
        sizes.iter().unique_by(|&&size| (milli(size), size.is_nan())).map(sized).collect()
    }

    fn build_all(&self, sizes: &[Options], kept: &Kept) -> Result<Outcome> {
        let silhouette = self.silhouette(kept)?;
        let name =
            format!("{}{}", silhouette.name(), if self.from.is_some() { "-kept" } else { "" });
        let mut folder =
            BuildFolder::open(self.out.clone().unwrap_or_else(|| Path::new("out").join(name)))?;
        folder.on_warning(|warning| terminal::warn(warning));
        folder.check_free(sizes)?;
        let (mut header, mut lines, mut outcome) = (Vec::new(), Vec::new(), Outcome::Done);
        let (mut best_cover, mut remedy) = (f64::MIN, "");
        for options in sizes {
            let start = Instant::now();
            let build =
                self.build(Builder::with(options.clone()).keep(kept.clone()), &silhouette)?;
            let summary = folder.add_summed(&build)?;
            let size = ("section", options.section_size.to_string());
            let time = ("time", format!("{:.2} s", start.elapsed().as_secs_f64()));
            let line: Vec<String>;
            (header, line) = [size].into_iter().chain(summary.comparison()).chain([time]).unzip();
            lines.push(line);
            outcome = outcome.max(self.remark_on(&build));
            if summary.cover() > best_cover {
                (best_cover, remedy) = (summary.cover(), remedy_for_cover(&build));
            }
        }
        let report = folder.finish()?;
        terminal::table(&header, &lines);
        terminal::say(format_args!("Open {}", report.display()));
        if best_cover < LEAST_COVER {
            warn_of_cover(best_cover, remedy);
        }
        Ok(outcome)
    }

    fn silhouette(&self, kept: &Kept) -> Result<Silhouette> {
        if self.input.is_given() {
            return self.input.read();
        }
        let unknown = || {
            Error::new("the folder of `--from` does not record its silhouette")
                .with_remedy("name the silhouette too: drystone build SILHOUETTE --from ...")
        };
        kept.silhouette().cloned().ok_or_else(unknown)
    }

    fn build(&self, builder: Builder, silhouette: &Silhouette) -> Result<Build> {
        let control = terminal::control(format!("section size {}", builder.options.section_size));
        builder.run(silhouette, &control, |_| {}).map_err(|error| match self.input.file() {
            Some(file) => error.in_file(file),
            None => error,
        })
    }

    /// Says what was left unbuilt, and whether there are as many structures as were asked for.
    fn remark_on(&self, build: &Build) -> Outcome {
        let size = build.options.section_size;
        for flaw in build.flaws() {
            terminal::warn(format_args!("section size {size}: not built: {flaw}"));
        }
        if self.timings {
            let time = |&stage: &Stage| {
                format!("{stage:?} {:.3} s", build.time(stage).as_secs_f64()).to_lowercase()
            };
            terminal::note(format_args!(
                "section size {size}: {}",
                Stage::ALL.iter().map(time).join(", ")
            ));
        }
        warn_of_difficulty(build);
        // The thesis keeps whatever one pass gives, so with it only a given `--count` can be missed.
        let is_thesis = self.method.is_thesis() || build.options.recipe == Recipe::THESIS;
        let is_open_ended = is_thesis && self.count.is_none();
        let (found, asked) =
            (build.structures().len(), if is_open_ended { 1 } else { build.options.count });
        if found >= asked {
            return Outcome::Done;
        }
        let remedy = if build.rejected.unwon > found {
            "fewer `--pigs` or a smaller `--height`, since no sure win was found in most"
        } else if build.options.recipe.passes.is_some() {
            "more `--passes`"
        } else if self.from.is_some() {
            "keeping lower rows"
        } else if build.rejected.fell > found {
            "a smaller `--height` or a wider base, since most of them fell"
        } else {
            "a larger `--height` or a finer `--section-size`"
        };
        terminal::warn(format_args!(
            "section size {size}: found {found} of the {asked} different structures asked for; try {remedy}"
        ));
        Outcome::No
    }
}

/// One of a list, which people type with a space after each comma.
fn section_size(text: &str) -> std::result::Result<f64, &'static str> {
    text.trim().parse().map_err(|_| "give numbers with commas between them, such as 0.9,0.45")
}

/// Names the levels that are nearer to another difficulty than to the one that was asked for.
fn warn_of_difficulty(build: &Build) {
    let Some(asked) = build.options.difficulty else { return };
    for structure in build.structures() {
        let found = structure.naive_win_rate().map_or(asked, Difficulty::nearest);
        if found != asked {
            terminal::warn(format_args!(
                "section size {}: {} is {found}, the nearest to {asked} that this shape gave",
                build.options.section_size,
                structure.name()
            ));
        }
    }
}

/// What would help most, by the reason for the largest part that was not built.
fn remedy_for_cover(build: &Build) -> &'static str {
    let recipe = build.options.recipe;
    let is_large = build.silhouette().notes().iter().any(|it| matches!(it, Note::TooLarge { .. }));
    let largest = build.flaws().iter().max_by(|a, b| a.area().total_cmp(&b.area()));
    match largest.map(|flaw| flaw.reason) {
        _ if !recipe.is_thorough() => {
            "the default method builds more: leave out the method's options"
        }
        Some(Reason::Kept) => "keep lower rows, or others that cover more",
        None if !is_large => "it is only a few blocks wide: scale it up with `--height`",
        Some(Reason::Thin { .. } | Reason::Neck { .. }) if !is_large => {
            "much of it is thinner than a block: scale it up with `--height`, or fill an outline with `--fill`"
        }
        _ if !recipe.ledges => "let ledges carry what overhangs or floats: `--ledges auto`",
        Some(Reason::Missed) => "try a finer `--section-size`",
        _ => "it is too slender for its size: widen its thin parts, or draw it lower",
    }
}

/// Comes last and stands out, since the levels do not look like the drawing.
fn warn_of_cover(cover: f64, remedy: &str) {
    let headline = format!("ONLY {:.0}% OF THE SHAPE WAS BUILT", (100.0 * cover).floor());
    terminal::note("");
    terminal::warn(format_args!(
        "{}\n  help: {remedy}",
        console::style(headline).for_stderr().bold()
    ));
}
