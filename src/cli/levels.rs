//! The level files that a command is given, by name or by folder.

use std::collections::{HashMap, HashSet};
use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};

use itertools::Itertools;
use rayon::prelude::*;

use super::{Outcome, terminal};
use crate::error::{Error, Result};
use crate::game::LevelFile;
use crate::output::Output;

/// Results are printed this many at a time, so a long run shows progress in bounded memory.
const BATCH: usize = 256;

/// One level file to work on.
pub(super) struct Input {
    pub(super) path: PathBuf,
    /// What its results are named after: its file name, or its path inside the folder given.
    pub(super) name: PathBuf,
}

/// What a command has to say of one level.
pub(super) struct Finding {
    pub(super) text: String,
    pub(super) outcome: Outcome,
}

/// The files named, and every `.xml` under the folders named, but not under `out`.
pub(super) fn gather(paths: &[PathBuf], out: Option<&Path>) -> Result<Vec<Input>> {
    let out = out.and_then(|out| out.canonicalize().ok());
    let mut inputs = Vec::new();
    for path in paths {
        if !path.is_dir() {
            let name = path.file_name().map_or_else(|| "level".into(), PathBuf::from);
            inputs.push(Input { path: path.clone(), name });
            continue;
        }
        let before = inputs.len();
        walk(path, Path::new(""), out.as_deref(), &mut inputs)?;
        if inputs.len() == before {
            let error = Error::new("there is no .xml file in this folder").in_file(path);
            return Err(error.with_remedy("name level files, or a folder that has some"));
        }
    }
    Ok(inputs)
}

fn walk(folder: &Path, name: &Path, out: Option<&Path>, inputs: &mut Vec<Input>) -> Result<()> {
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<std::io::Result<Vec<_>>>);
    let entries = entries.map_err(|error| Error::io("read", folder, &error))?;
    for entry in entries.iter().sorted_by_cached_key(|entry| natural_order(&entry.file_name())) {
        let (path, name) = (entry.path(), name.join(entry.file_name()));
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        }
        // A link to a folder is not followed, since it may lead in a circle.
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            if path.canonicalize().ok().as_deref() != out {
                walk(&path, &name, out, inputs)?;
            }
        } else if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("xml")) {
            inputs.push(Input { path, name });
        }
    }
    Ok(())
}

/// Sorts numbers by their values, which puts level-99 before level-100.
fn natural_order(name: &OsStr) -> (String, OsString) {
    let text = name.to_string_lossy();
    let runs = text.chars().chunk_by(char::is_ascii_digit);
    let padded = runs.into_iter().map(|(is_number, run)| {
        let width = if is_number { 20 } else { 0 };
        format!("{:0>width$}", String::from_iter(run))
    });
    (padded.collect(), name.to_owned())
}

/// Drops a file that was named twice, and refuses two files whose results would have one name.
pub(super) fn with_distinct_names(mut inputs: Vec<Input>) -> Result<Vec<Input>> {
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
    inputs: &[Input],
    json_key: Option<&str>,
    job: impl Fn(&Input, &LevelFile) -> Result<Finding> + Sync,
) -> Vec<Outcome> {
    let bar = terminal::progress("levels", inputs.len() as u64);
    let work = |input: &Input| {
        let file = LevelFile::read(&input.path);
        let done = file.and_then(|file| Ok((job(input, &file)?, file.warnings)));
        bar.inc(1);
        done
    };
    let tell = |(input, done): (&Input, Result<(Finding, Vec<String>)>)| match done {
        Ok((finding, warnings)) => {
            warn_of(input, &warnings);
            terminal::say(finding.text);
            finding.outcome
        }
        Err(error) => {
            if let Some(key) = json_key {
                let file = input.path.to_string_lossy();
                terminal::say(serde_json::json!({"file": file, key: null, "error": error.cause()}));
            }
            terminal::fail(&error)
        }
    };
    let batch = |inputs: &[Input]| {
        let results: Vec<_> = inputs.par_iter().with_max_len(1).map(work).collect();
        bar.suspend(|| inputs.iter().zip(results).map(tell).collect_vec())
    };
    inputs.chunks(BATCH).flat_map(batch).collect()
}

pub(super) fn warn_of(input: &Input, warnings: &[String]) {
    for warning in warnings {
        terminal::warn(format_args!("{}: {warning}", input.path.display()));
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

/// A run that could do nothing, as after a mistyped name, leaves the earlier results alone.
pub(super) fn commit_unless_all_failed(output: Output, outcomes: &[Outcome]) -> Result<()> {
    if outcomes.iter().all(|&outcome| outcome == Outcome::Failed) {
        return Ok(());
    }
    output.commit()
}
