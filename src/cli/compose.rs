//! `drystone compose`

use std::path::{Path, PathBuf};
use std::time::Instant;

use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;

use super::values::{GameArg, choices, within};
use super::{Outcome, levels, terminal};
use crate::compose::{Composer, LayoutSearch, Method, Terrain};
use crate::error::{Error, Result};
use crate::game::{Forbidden, Level, LevelFile, MAX_LEVELS};
use crate::output::{Output, REPORT};
use crate::rate::Difficulty;
use crate::report::composition::{Collection, LEVELS, LevelFigures};
use crate::silhouette::{Reading, Silhouette};

choices!(Terrain { Flat = "flat": "Bare ground", Hills = "hills": "Hills, plateaus, slopes and islands" });
choices!(Method {
    Tree = "tree": "Monte Carlo tree search",
    Random = "random": "The best of as many random layouts, for comparison",
});

/// Compose whole levels at a chosen difficulty, each with a solution
#[derive(clap::Args)]
#[command(after_help = "Examples:
  drystone compose --difficulty hard --count 5
  drystone compose --feature HI --count 3
  drystone compose --shape bell --count 3")]
pub(super) struct Args {
    /// How hard the levels are
    #[arg(long, value_enum, default_value_t)]
    difficulty: Difficulty,

    /// How many levels
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = within(1..=MAX_LEVELS))]
    count: usize,

    /// The same seed gives the same files
    #[arg(long, default_value_t = 0)]
    seed: u64,

    /// What the structures stand on
    #[arg(long, value_enum, default_value_t)]
    terrain: Terrain,

    /// The centrepiece of each level: a silhouette file, a preset's name, or a word to spell
    #[arg(long, value_name = "SILHOUETTE", conflicts_with = "shape")]
    feature: Option<PathBuf>,

    /// An outline for the whole level to fill: bell, sqrt, a preset's name, or a silhouette file
    #[arg(long, value_name = "SHAPE")]
    shape: Option<PathBuf>,

    /// Take the structures from these level files or folders, in place of building them
    #[arg(long, value_name = "LEVEL", num_args = 1..)]
    from: Vec<PathBuf>,

    /// The folder to write to [default: out/DIFFICULTY]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// Pairs of material and block to leave out, such as "ice RectBig, wood Circle"
    #[arg(long, value_name = "PAIRS")]
    forbid: Option<Forbidden>,

    #[command(flatten)]
    game: GameArg,

    /// The heuristics that layouts are scored by
    #[arg(long, value_enum, default_value_t = ComposePreset::Default, help_heading = "Search")]
    preset: ComposePreset,

    /// How layouts are looked for
    #[arg(long, value_enum, default_value_t = LayoutSearch::default().method, help_heading = "Search")]
    search: Method,

    /// Layouts to score in each search
    #[arg(long, value_name = "N", default_value_t = LayoutSearch::default().iterations, help_heading = "Search")]
    #[arg(value_parser = within(1..=1_000_000_u32))]
    iterations: u32,

    /// UCT's exploration constant, for scores that run from 0 to 1
    #[arg(long, value_name = "C", default_value_t = LayoutSearch::default().exploration, help_heading = "Search")]
    #[arg(value_parser = parse_exploration, allow_negative_numbers = true)]
    exploration: f64,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ComposePreset {
    /// Shelter, reach, the balance of the picture and a discovery
    Default,
    /// Those of Matthew Graves's paper
    Paper,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let start = Instant::now();
        let difficulty = self.difficulty;
        let out = self.out.clone().unwrap_or_else(|| Path::new("out").join(difficulty.to_string()));
        let sources = self.sources(&out)?;
        let game = self.game.given.or(sources.first().map(Level::game)).unwrap_or_default();
        let composer = self.composer(sources)?.game(game);
        let output = Output::open(&out, "compose")?;
        let levels = composer.run(&terminal::control("composing"), |_| {})?;
        let mut collection = composer.collection(&levels);
        let name = |path: &PathBuf| path.to_string_lossy().into_owned();
        collection.options.feature = self.feature.as_ref().map(name);
        collection.options.from = self.from.iter().map(name).collect();
        collection.options.shape = self.shape.as_ref().map(name);
        publish(&collection, output, Path::new(LEVELS), start)
    }

    fn composer(&self, sources: Vec<Level>) -> Result<Composer> {
        let mut composer = match self.preset {
            ComposePreset::Default => Composer::new(),
            ComposePreset::Paper => Composer::paper(),
        };
        if let Some(name) = &self.feature {
            composer = composer.feature(feature(name)?);
        }
        if let Some(name) = &self.shape {
            composer = composer.shape(shape(name)?);
        }
        if !sources.is_empty() {
            composer = composer.structures_from(sources);
        }
        Ok(composer
            .difficulty(self.difficulty)
            .count(self.count)
            .seed(self.seed)
            .terrain(self.terrain)
            .forbid(self.forbid.clone().unwrap_or_default())
            .random_search(self.search == Method::Random)
            .iterations(self.iterations)
            .exploration(self.exploration))
    }

    /// The levels of `--from`.
    fn sources(&self, out: &Path) -> Result<Vec<Level>> {
        if self.from.is_empty() {
            return Ok(Vec::new());
        }
        let inputs = levels::gather(&self.from, Some(out))?;
        let replaced = out.join(LEVELS).canonicalize().ok();
        let is_replaced =
            |path: &Path| path.canonicalize().is_ok_and(|p| p.parent() == replaced.as_deref());
        if let Some(input) = inputs.iter().find(|input| is_replaced(&input.path)) {
            let error = Error::new("the new levels would replace this one").in_file(&input.path);
            return Err(error.with_remedy("choose another --out"));
        }
        let files: Vec<_> = inputs.par_iter().map(|input| LevelFile::read(&input.path)).collect();
        let level = |(input, file): (_, Result<LevelFile>)| {
            file.inspect(|file| levels::warn_of(input, &file.warnings)).map(|file| file.level)
        };
        inputs.iter().zip(files).map(level).collect()
    }
}

/// A bare word that names no file and no preset is spelt out.
fn feature(name: &Path) -> Result<Silhouette> {
    let word = name.to_str().filter(|text| !text.contains(['.', '/', '\\']));
    match word.filter(|_| !Reading::finds(name)) {
        Some(word) => Silhouette::from_text(word),
        None => Reading::new().open(name),
    }
}

fn shape(name: &Path) -> Result<Silhouette> {
    match name.to_string_lossy().to_lowercase().as_str() {
        "bell" => Ok(Silhouette::bell()),
        "sqrt" => Ok(Silhouette::sqrt()),
        _ if Reading::finds(name) => Reading::new().open(name),
        _ => Err(Error::new("there is no such shape or file")
            .in_file(name)
            .with_remedy("give `bell`, `sqrt`, or a silhouette file")),
    }
}

/// Writes the levels, unless there are none, and says how the run went.
pub(super) fn publish(
    collection: &Collection<impl Serialize>,
    output: Output,
    folder: &Path,
    start: Instant,
) -> Result<Outcome> {
    let (rows, asked, dir) = (collection.rows(), collection.asked, output.dir().to_owned());
    if !rows.is_empty() {
        collection.write(output, folder)?;
        terminal::table(&LevelFigures::HEADER, &rows.iter().map(LevelFigures::cells).collect_vec());
        let (seconds, report) = (start.elapsed().as_secs_f64(), dir.join(REPORT));
        terminal::note(format_args!("done in {seconds:.1} s; see {}", report.display()));
    }
    let off_target = rows.iter().filter(|row| !row.on_target).count();
    if off_target > 0 {
        terminal::warn(format_args!(
            "no layout had the right naive win rate for {off_target} of the levels, so the nearest were \
             taken; summary.json marks them"
        ));
    }
    if rows.len() < asked {
        terminal::warn(format_args!("only {} of {asked} levels were made", rows.len()));
        return Ok(Outcome::No);
    }
    Ok(Outcome::Done)
}

fn parse_exploration(text: &str) -> std::result::Result<f64, &'static str> {
    let value = text.parse().ok().filter(|value| (0.0..=100.0).contains(value));
    value.ok_or("give a number from 0 to 100")
}
