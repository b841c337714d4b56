//! `drystone build`

use std::path::{Path, PathBuf};
use std::time::Instant;

use itertools::Itertools;

use super::input::Input;
use super::values::pair;
use super::watch::watch;
use super::{Outcome, terminal};
use crate::builder::options::{
    Options, PIGS, Positions, Recipe, Search, Support, Vectors, Weighting,
};
use crate::builder::{Build, Builder, Stage};
use crate::cluster::{KRange, Method};
use crate::error::{Error, Result};
use crate::furnish::Pattern;
use crate::game::Forbidden;
use crate::output::Output;
use crate::report::build::{write_page, write_section};
use crate::silhouette::Silhouette;
use crate::silhouette::spans::{milli, units};

const MAX_SECTION_SIZES: usize = 12;

/// Fill a silhouette with structures that stand, and write them as levels
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  drystone build silhouettes/tower.toml --section-size 0.45,0.15"
)]
pub(super) struct Args {
    #[command(flatten)]
    input: Input,

    /// The step of the placement grid; each size gets a folder
    #[arg(long, value_name = "SIZE,...", value_delimiter = ',', allow_negative_numbers = true)]
    #[arg(default_values_t = [Options::default().section_size])]
    section_size: Vec<f64>,

    /// Structures for each section size [default: 20]
    #[arg(long, value_name = "N")]
    count: Option<usize>,

    /// The same seed gives the same files
    #[arg(long, default_value_t = Options::default().seed)]
    seed: u64,

    /// The folder to write to [default: out/<the silhouette's name>]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// From open frames at 0 to solid masonry at 1 [default: 0.4, or 1 for text]
    #[arg(long, value_name = "0..1", allow_negative_numbers = true)]
    density: Option<f64>,

    /// Mirror the blocks; the shape must be symmetric
    #[arg(long)]
    symmetric: bool,

    /// The least and the greatest number of pigs [default: 2,4]
    #[arg(long, value_name = "MIN,MAX", value_parser = pair(PIGS))]
    pigs: Option<[usize; 2]>,

    /// The pattern of wood, ice and stone
    #[arg(long, value_enum, value_name = "PATTERN", default_value_t = Options::default().materials)]
    materials: Pattern,

    /// Pairs of material and block to leave out, such as "ice RectBig, wood Circle"
    #[arg(long, value_name = "PAIRS")]
    forbid: Option<Forbidden>,

    /// Keep only levels with a solution, and write it beside each
    #[arg(long)]
    winnable: bool,

    /// Build again whenever the file is saved
    #[arg(long, conflicts_with = "text")]
    watch: bool,

    /// Print the time that each stage took
    #[arg(long)]
    timings: bool,

    #[command(flatten)]
    method: MethodArgs,
}

/// Each changes one step of the preset.
#[derive(clap::Args)]
#[command(next_help_heading = "Method")]
struct MethodArgs {
    /// Sets all the options below; give any of them to change one step
    #[arg(long, value_enum, default_value_t = Preset::Default)]
    preset: Preset,

    /// How the rows on one parent are found
    #[arg(long, value_enum)]
    search: Option<Search>,

    /// Where a block may start
    #[arg(long, value_enum)]
    positions: Option<Positions>,

    /// What holds a block up
    #[arg(long, value_enum)]
    support: Option<Support>,

    /// What a row's vector holds for each section
    #[arg(long, value_enum)]
    vectors: Option<Vectors>,

    /// How the next parents are chosen
    #[arg(long, value_enum)]
    pruning: Option<Method>,

    /// The numbers of clusters to try; the greatest is the cap on chains
    #[arg(long, value_name = "N|MIN..MAX")]
    k: Option<KRange>,

    /// Which rows are drawn and clustered
    #[arg(long, value_enum)]
    weighting: Option<Weighting>,

    /// Whether small blocks, triangles and circles finish ledges, slopes and peaks
    #[arg(long, value_name = "on|off", hide_possible_values = true, value_parser = clap::builder::BoolishValueParser::new())]
    coping: Option<bool>,

    /// The cap on rows in one clustering
    #[arg(long, value_name = "N")]
    max_rows: Option<usize>,

    /// The most times that the search starts from the ground, unless nothing has stood yet
    #[arg(long, value_name = "N")]
    passes: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Preset {
    /// drystone's own method
    Default,
    /// The method as Chang Ye published it
    Thesis,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let builders = self.builders()?;
        match self.input.file().filter(|_| self.watch) {
            Some(file) => watch(file, || self.build_all(&builders)),
            None => self.build_all(&builders),
        }
    }

    /// One for each section size, all checked before any work starts.
    fn builders(&self) -> Result<Vec<Builder>> {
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
        let usual = Options::default();
        let options = Options {
            count: self.count.unwrap_or(usual.count),
            seed: self.seed,
            // Rooms in a stem would read as the holes of a letter.
            density: self.density.unwrap_or(if self.input.file().is_some() {
                usual.density
            } else {
                1.0
            }),
            symmetric: self.symmetric,
            pigs: self.pigs.unwrap_or(usual.pigs),
            materials: self.materials,
            forbid: self.forbid.clone().unwrap_or_default(),
            winnable: self.winnable,
            recipe: self.method.recipe(),
            ..usual
        };
        let builder = |&section_size: &f64| {
            Options { section_size, ..options.clone() }.check()?;
            Ok(Builder { options: options.clone() }.section_size(units(milli(section_size))))
        };
        self.section_size
            .iter()
            .unique_by(|&&size| (milli(size), size.is_nan()))
            .map(builder)
            .collect()
    }

    fn build_all(&self, builders: &[Builder]) -> Result<Outcome> {
        let silhouette = self.input.read()?;
        let folder = self.out.clone().unwrap_or_else(|| Path::new("out").join(silhouette.name()));
        let output = Output::open(&folder, "build")?;
        let (mut header, mut lines, mut sections) = (Vec::new(), Vec::new(), Vec::new());
        let mut outcome = Outcome::Done;
        for builder in builders {
            let start = Instant::now();
            let build = self.build(builder, &silhouette)?;
            let (summary, section) = write_section(&output, &silhouette, &build)?;
            let size = ("section", builder.options.section_size.to_string());
            let time = ("time", format!("{:.2} s", start.elapsed().as_secs_f64()));
            let line: Vec<String>;
            (header, line) = [size].into_iter().chain(summary.comparison()).chain([time]).unzip();
            lines.push(line);
            sections.push(section);
            outcome = outcome.max(self.remark_on(&build));
        }
        write_page(&output, &silhouette, self.seed, sections)?;
        output.commit()?;
        terminal::table(&header, &lines);
        terminal::say(format_args!("Open {}", folder.join("report.html").display()));
        Ok(outcome)
    }

    fn build(&self, builder: &Builder, silhouette: &Silhouette) -> Result<Build> {
        const STEPS: u64 = 1000;
        let bar =
            terminal::progress(format!("section size {}", builder.options.section_size), STEPS);
        let advance =
            |share: f64| bar.set_position(bar.position().max((share * STEPS as f64) as u64));
        builder.build_with_progress(silhouette, &advance).map_err(|error| match self.input.file() {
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
        // The thesis takes what one pass gives, so there only an explicit count is a demand.
        let is_open_ended = self.method.preset == Preset::Thesis && self.count.is_none();
        let (found, asked) =
            (build.structures().len(), if is_open_ended { 1 } else { build.options.count });
        if found >= asked {
            return Outcome::Done;
        }
        let remedy = if build.options.recipe.passes.is_some() {
            "more `--passes`"
        } else {
            "a larger `--height` or a finer `--section-size`"
        };
        terminal::warn(format_args!(
            "section size {size}: found {found} of the {asked} different structures asked for; try {remedy}"
        ));
        Outcome::No
    }
}

impl MethodArgs {
    fn recipe(&self) -> Recipe {
        let preset = match self.preset {
            Preset::Default => Recipe::DEFAULT,
            Preset::Thesis => Recipe::THESIS,
        };
        Recipe {
            search: self.search.unwrap_or(preset.search),
            positions: self.positions.unwrap_or(preset.positions),
            support: self.support.unwrap_or(preset.support),
            vectors: self.vectors.unwrap_or(preset.vectors),
            pruning: self.pruning.unwrap_or(preset.pruning),
            k: self.k.or(preset.k),
            weighting: self.weighting.unwrap_or(preset.weighting),
            coping: self.coping.unwrap_or(preset.coping),
            max_rows: self.max_rows.or(preset.max_rows),
            passes: self.passes.or(preset.passes),
        }
    }
}
