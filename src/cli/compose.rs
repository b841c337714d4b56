//! `drystone compose`

use std::path::{Path, PathBuf};
use std::time::Instant;

use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;

use super::{Outcome, levels, terminal};
use crate::compose::{Composer, Difficulty, Library, Method, Search, Shape};
use crate::error::{Error, Result};
use crate::game::{Forbidden, LevelFile, MAX_LEVELS};
use crate::output::Output;
use crate::report::composition::{Collection, Row, Shown};

/// Compose whole levels at a chosen difficulty, each with a solution
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone compose --difficulty hard --count 5 --shape bell")]
pub(super) struct Args {
    /// How hard the levels are
    #[arg(long, value_enum, default_value_t = Difficulty::Medium)]
    difficulty: Difficulty,

    /// How many levels
    #[arg(long, value_name = "N", default_value_t = 10)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=MAX_LEVELS as i64))]
    count: u16,

    /// The same seed gives the same files
    #[arg(long, default_value_t = 0)]
    seed: u64,

    /// Take the structures from these level files or folders, not from the built-in silhouettes
    #[arg(long, value_name = "LEVEL", num_args = 1..)]
    from: Vec<PathBuf>,

    /// The folder to write to [default: out/<the difficulty>]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// An outline for the level to keep within: bell, sqrt, or a silhouette file
    #[arg(long, value_name = "SHAPE")]
    shape: Option<PathBuf>,

    /// Pairs of material and block to leave out, such as "ice RectBig, wood Circle"
    #[arg(long, value_name = "PAIRS")]
    forbid: Option<Forbidden>,

    /// How layouts are looked for
    #[arg(long, value_enum, default_value_t = Search::default().method, help_heading = "Search")]
    search: Method,

    /// Layouts to score in each search
    #[arg(long, value_name = "N", default_value_t = Search::default().iterations, help_heading = "Search")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    iterations: u32,

    /// UCT's exploration constant, for scores that run from 0 to 1
    #[arg(long, value_name = "C", default_value_t = Search::default().exploration, help_heading = "Search")]
    #[arg(value_parser = parse_exploration, allow_negative_numbers = true)]
    exploration: f64,
}

#[derive(Serialize)]
struct Options<'a> {
    difficulty: Difficulty,
    from: Vec<String>,
    /// The number of structures in the library.
    library: usize,
    shape: Option<String>,
    forbid: &'a Forbidden,
    search: Search,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let start = Instant::now();
        let Self { difficulty, seed, .. } = self;
        let out = self.out.clone().unwrap_or_else(|| Path::new("out").join(difficulty.to_string()));
        let shape = self.shape.as_deref().map(Shape::named).transpose()?;
        let output = Output::open(&out, "compose")?;
        let forbid = self.forbid.clone().unwrap_or_default();
        let library = self.library(&forbid, &out)?;
        let search = Search {
            method: self.search,
            iterations: self.iterations,
            exploration: self.exploration,
        };
        let name = |path: &PathBuf| path.to_string_lossy().into_owned();
        let (from, shape_name) =
            (self.from.iter().map(name).collect(), self.shape.as_ref().map(name));
        let options = Options {
            difficulty,
            from,
            library: library.len(),
            shape: shape_name,
            forbid: &forbid,
            search,
        };
        let composer =
            Composer { library, difficulty, pigs: None, shape, search, seed, deadline: None };
        let collection = Collection {
            title: format!("Composed levels: {difficulty}"),
            subtitle: format!("seed {seed}, {} structures in the library", options.library),
            options,
            seed,
            asked: self.count.into(),
            levels: &compose_all(&composer, self.count.into()),
            outline: composer.shape.as_ref().map_or(&[], |shape| &shape.rings),
        };
        publish(&collection, output, Path::new("levels"), start)
    }

    fn library(&self, forbidden: &Forbidden, out: &Path) -> Result<Library> {
        if self.from.is_empty() {
            return Library::built_in(forbidden, self.seed);
        }
        let inputs = levels::gather(&self.from, Some(out))?;
        let replaced = out.join("levels").canonicalize().ok();
        let is_replaced =
            |path: &Path| path.canonicalize().is_ok_and(|p| p.parent() == replaced.as_deref());
        if let Some(input) = inputs.iter().find(|input| is_replaced(&input.path)) {
            let error = Error::new("the new levels would replace this one").in_file(&input.path);
            return Err(error.with_remedy("choose another --out"));
        }
        let files: Vec<_> = inputs.par_iter().map(|input| LevelFile::read(&input.path)).collect();
        let mut sources = Vec::new();
        for (input, file) in inputs.iter().zip(files) {
            let file = file?;
            levels::warn_of(input, &file.warnings);
            sources.push(file.level);
        }
        Library::from_levels(&sources, forbidden, self.seed)
    }
}

fn compose_all(composer: &Composer, count: usize) -> Vec<Shown> {
    let bar = terminal::progress("composing", count as u64);
    let compose = |number| {
        let shown = composer.compose(number).map(Shown::new);
        bar.inc(1);
        shown
    };
    (0..count).into_par_iter().with_max_len(1).filter_map(compose).collect()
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
        collection.write(&output, folder)?;
        output.commit()?;
        terminal::table(&Row::HEADER, &rows.iter().map(Row::cells).collect_vec());
        let (seconds, report) = (start.elapsed().as_secs_f64(), dir.join("report.html"));
        terminal::note(format_args!("done in {seconds:.1} s; see {}", report.display()));
    }
    let astray = rows.iter().filter(|row| !row.on_target).count();
    if astray > 0 {
        terminal::warn(format_args!(
            "no layout had the right naive win rate for {astray} of the levels, so the nearest were \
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
