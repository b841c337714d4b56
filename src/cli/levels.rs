//! The level files that a command is given, by name, by folder or in a ZIP.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use itertools::Itertools;
use rayon::prelude::*;

use super::values::GameArg;
use super::{Outcome, terminal};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::game::{Level, LevelFile, Listing};
use crate::output::{Output, REPORT};
use crate::play::Solution;
use crate::shell::expand_wildcards;
use crate::text::zip::is_zip;
use crate::text::{exists, read_bytes};

/// Results are printed this many at a time, so a long run shows progress in bounded memory.
const BATCH: usize = 256;

/// One level file to work on.
pub(super) struct LevelInput {
    pub(super) path: PathBuf,
    /// What its results are named after: its file name, or its path inside the folder given.
    pub(super) name: PathBuf,
}

/// What a command has to say of one level.
pub(super) struct LevelResult {
    pub(super) text: String,
    pub(super) outcome: Outcome,
}

impl LevelInput {
    /// The solution that lies beside it, if one does.
    pub(super) fn solution(&self) -> Result<Option<Solution>> {
        let path = Solution::path_beside(&self.path);
        exists(&path).then(|| Solution::read(path)).transpose()
    }

    /// For a command that does not play that solution itself: the level may have been edited since.
    pub(super) fn warn_of_stale_solution(&self, level: &Level) {
        let (file, solution) = (self.path.display(), Solution::path_beside(&self.path));
        match self.solution() {
            Ok(Some(shots)) if !shots.wins(level) => terminal::warn(format_args!(
                "{file}: {} does not win it, so it may belong to another level",
                solution.file_name().unwrap_or_default().display()
            )),
            Err(error) => terminal::warn(error),
            Ok(_) => {}
        }
    }
}

/// The files named, and every level in the folders and ZIPs named, but not under `out`.
pub(super) fn gather(paths: &[PathBuf], out: Option<&Path>) -> Result<Vec<LevelInput>> {
    let mut inputs = Vec::new();
    for path in &paths.iter().flat_map(|path| expand_wildcards(path)).collect_vec() {
        if !path.is_dir() && !is_zip(path) {
            let name = path.file_name().map_or_else(|| "level".into(), PathBuf::from);
            inputs.push(LevelInput { path: path.clone(), name });
            continue;
        }
        let Listing { levels, non_levels, .. } = Listing::of(path, out)?;
        for file in non_levels {
            terminal::note(format_args!("{}: skipped, since it is not a level", file.display()));
        }
        if levels.is_empty() {
            let error = Error::new("there is no .xml file of a level in it").in_file(path);
            return Err(error.with_remedy("name level files, or a folder or ZIP that has some"));
        }
        let input = |file: PathBuf| LevelInput {
            name: file.strip_prefix(path).unwrap_or(&file).to_owned(),
            path: file,
        };
        inputs.extend(levels.into_iter().map(input));
    }
    Ok(inputs)
}

/// The inputs, each with a name in the output folder that no other input's results have.
///
/// `endings` are those of its results, the main one first. Files in their way are refused at once.
pub(super) fn named_in(
    output: &mut Output,
    inputs: Vec<LevelInput>,
    endings: &[&str],
) -> Result<Vec<LevelInput>> {
    let ending = endings[0];
    let claim = |LevelInput { path, name }| {
        let is_right = name.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending));
        let name = if is_right { name } else { name.with_extension(ending) };
        Ok(LevelInput { name: output.claim(&name, &path)?, path })
    };
    let inputs: Vec<LevelInput> =
        with_distinct_names(inputs)?.into_iter().map(claim).try_collect()?;
    let results = inputs.iter().flat_map(|LevelInput { path, name }| {
        // A level that is there already need not be copied.
        let is_there = |copy: Vec<u8>| read_bytes(path).is_ok_and(|own| own == copy);
        let main =
            (!read_bytes(&output.dir().join(name)).is_ok_and(is_there)).then(|| name.clone());
        main.into_iter().chain(endings[1..].iter().map(|ending| name.with_extension(ending)))
    });
    output.check_free(results.collect_vec())?;
    output.warn = |warning| terminal::warn(warning);
    Ok(inputs)
}

/// Claims the folder of a command that makes a set of levels, with these files beside the usual ones.
pub(super) fn open_output(dir: &Path, command: &str, files: Vec<PathBuf>) -> Result<Output> {
    let mut output = Output::open(dir, command)?;
    let usual = ["gallery.png", "gallery.svg", REPORT, "summary.json"];
    output.check_free(files.into_iter().chain(usual.map(PathBuf::from)))?;
    output.warn = |warning| terminal::warn(warning);
    Ok(output)
}

/// Drops a file that was named twice, and refuses two files whose results would have one name.
fn with_distinct_names(mut inputs: Vec<LevelInput>) -> Result<Vec<LevelInput>> {
    let mut files = HashSet::new();
    inputs.retain(|input| files.insert(input.path.canonicalize().unwrap_or(input.path.clone())));
    let mut stems = HashMap::new();
    for input in &inputs {
        // Some file systems ignore letter case.
        let stem = input.name.with_extension("").to_string_lossy().to_lowercase();
        if let Some(first) = stems.insert(stem, &input.path) {
            let cause = format!("its results would replace those of {}", first.display());
            let remedy = "name the folder that holds both, or give each its own --out";
            return Err(Error::new(cause).in_file(&input.path).with_remedy(remedy));
        }
    }
    Ok(inputs)
}

/// Does a job on each level in parallel, and prints in order. A bad file does not stop the others.
///
/// With `json_key`, a bad file gets a JSON line too, in which that key is null.
pub(super) fn each(
    inputs: &[LevelInput],
    game: GameArg,
    json_key: Option<&str>,
    job: impl Fn(&LevelInput, &LevelFile) -> Result<LevelResult> + Sync,
) -> Vec<Outcome> {
    let bar = match inputs.len() {
        1 => indicatif::ProgressBar::hidden(),
        count => terminal::progress("levels", count as u64),
    };
    let work = |input: &LevelInput| {
        let file = LevelFile::read(&input.path)
            .map(|file| game.given.into_iter().fold(file, LevelFile::in_game));
        let done = file.and_then(|file| Ok((job(input, &file)?, file.warnings)));
        bar.inc(1);
        done
    };
    let tell = |(input, done): (&LevelInput, Result<(LevelResult, Vec<String>)>)| match done {
        Ok((result, warnings)) => {
            warn_of(input, &warnings);
            terminal::say(result.text);
            result.outcome
        }
        Err(error) => {
            if let Some(key) = json_key {
                let file = input.path.to_string_lossy();
                terminal::say(serde_json::json!({"file": file, key: null, "error": error.cause()}));
            }
            terminal::fail(&error)
        }
    };
    let batch = |inputs: &[LevelInput]| {
        let results: Vec<_> = inputs.par_iter().with_max_len(1).map(work).collect();
        bar.suspend(|| inputs.iter().zip(results).map(tell).collect_vec())
    };
    inputs.chunks(BATCH).flat_map(batch).collect()
}

pub(super) fn warn_of(input: &LevelInput, warnings: &[String]) {
    for warning in warnings {
        terminal::warn(format_args!("{}: {warning}", input.path.display()));
    }
}

/// Shows the progress within a level when it is the only one. Several have a bar of their own.
pub(super) fn control(inputs: &[LevelInput]) -> Control {
    match inputs {
        [only] => terminal::control(only.name.display().to_string()),
        _ => Control::new(),
    }
}

/// Sums up a run of several levels, and gives its worst outcome.
pub(super) fn tally(outcomes: &[Outcome], done: &str) -> Outcome {
    let count = |wanted: Outcome| outcomes.iter().filter(|&&outcome| outcome == wanted).count();
    if outcomes.len() > 1 {
        let (failed, judged) = (count(Outcome::Failed), outcomes.len() - count(Outcome::Failed));
        let rest = if failed > 0 { format!("; {failed} more had errors") } else { String::new() };
        terminal::note(format_args!("{} of {judged} {done}{rest}", count(Outcome::Done)));
    }
    outcomes.iter().copied().max().unwrap_or(Outcome::Done)
}

/// One line of `--json`.
pub(super) fn json_line(value: &impl serde::Serialize) -> Result<String> {
    serde_json::to_string(value).map_err(|error| Error::new(format!("cannot write JSON: {error}")))
}

/// A run that could do nothing, as after a mistyped name, leaves no trace.
pub(super) fn commit_unless_all_failed(output: Output, outcomes: &[Outcome]) -> Result<()> {
    if outcomes.iter().all(|&outcome| outcome == Outcome::Failed) {
        return Ok(());
    }
    output.commit()
}
