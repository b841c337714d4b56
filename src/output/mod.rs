//! An output folder that never loses work: files are staged, checked and only then swapped in.

mod claim;
mod export;
mod file;
mod lock;
mod manifest;
mod picture;
mod plan;
mod swap;
#[cfg(test)]
mod tests;
mod writing;

use std::collections::BTreeMap;
use std::error::Error as _;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use itertools::Itertools;
use serde::Serialize;

use crate::error::{Error, ErrorKind, Result};
pub(crate) use crate::game::level_name;
pub use export::{Export, Exported, GameFolder};
pub(crate) use file::{create_whole, replace_whole};
use lock::Lock;
use manifest::{FileRecord, Manifest, Name};
pub(crate) use picture::write_file;
use plan::Destination;
pub(crate) use plan::REPORT;
use writing::{create, json, may_be_in_use, write_error};

/// One run's results on their way into a folder. Dropping it uncommitted changes nothing.
pub(crate) struct Output {
    target: Destination,
    /// The input that each main result comes from.
    claims: BTreeMap<Name, String>,
    staged: Mutex<BTreeMap<Name, FileRecord>>,
    /// Whether nothing was in the way before the work.
    was_free: bool,
    /// The folders that opening made, innermost first.
    created: Vec<PathBuf>,
    lock: Option<Lock>,
    /// Tells the user of a file that was set aside, or that no longer fits the results beside it.
    pub(crate) warn: fn(&str),
}

impl Output {
    /// Claims a folder for a command that replaces all of its earlier results. Open it before the
    /// work, to fail early.
    pub(crate) fn open(dir: &Path, command: &str) -> Result<Self> {
        let mut output = Self::open_to_add(dir, command)?;
        output.target.replaced_prefixes.push(String::new());
        Ok(output)
    }

    /// Claims a folder for a command that replaces only the files that it writes again.
    pub(crate) fn open_to_add(dir: &Path, command: &str) -> Result<Self> {
        let is_missing = |folder: &&Path| !folder.as_os_str().is_empty() && !folder.exists();
        let created = dir.ancestors().take_while(is_missing).map(Path::to_owned).collect();
        fs::create_dir_all(dir).map_err(|error| {
            Error::io("make a folder of", dir, &error).with_remedy("choose another --out")
        })?;
        let lock = Lock::take(dir)?;
        swap::clean_up(dir)?;
        let target = Destination {
            dir: dir.to_owned(),
            command: command.to_owned(),
            replaced_prefixes: Vec::new(),
            previous: Manifest::read(&dir.join(swap::MANIFEST))?,
        };
        let (claims, staged) = Default::default();
        let (lock, warn) = (Some(lock), |_: &str| {});
        let output = Self { target, claims, staged, was_free: false, created, lock, warn };
        fs::create_dir(dir.join(swap::WORK)).map_err(|error| write_error(dir, &error))?;
        Ok(output)
    }

    /// The folder, as the user named it.
    pub(crate) fn dir(&self) -> &Path {
        &self.target.dir
    }

    /// Also replaces all of the command's earlier results in this subfolder, and says whether it
    /// does. Levels are replaced only by levels.
    pub(crate) fn replace_folder(&mut self, folder: &str, has_new_levels: bool) -> bool {
        let prefix = format!("{folder}/");
        let replaces = has_new_levels || !self.target.has_levels(&prefix);
        if replaces {
            self.target.replaced_prefixes.push(prefix);
        } else {
            self.warn_of_no_levels(&self.dir().join(folder));
        }
        replaces
    }

    /// Refuses before the work if files are in the way of these results, and names them all.
    pub(crate) fn check_free(&mut self, paths: impl IntoIterator<Item: AsRef<Path>>) -> Result<()> {
        let names = paths.into_iter().map(|path| Name::of(path.as_ref())).try_collect()?;
        self.was_free = self.target.are_free(&names)?;
        Ok(())
    }

    /// Stages a file under a path from the folder. Nothing shows until `commit`.
    pub(crate) fn write(&self, path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Result<()> {
        let (path, bytes) = (path.as_ref(), bytes.as_ref());
        let name = Name::of(path)?;
        create(&name.staged().under(&self.dir().join(swap::NEW)), bytes)
            .map_err(|error| write_error(&name.under(self.dir()), &error))?;
        let entry = FileRecord::new(&self.target.command, self.claims.get(&name).cloned(), bytes);
        self.staged.lock().unwrap_or_else(PoisonError::into_inner).insert(name, entry);
        Ok(())
    }

    /// Stages a value as indented JSON.
    pub(crate) fn write_json(&self, path: impl AsRef<Path>, value: &impl Serialize) -> Result<()> {
        self.write(path, json(value)?)
    }

    /// Replaces this command's earlier results with the staged files, or fails and keeps them.
    ///
    /// A run without levels replaces no earlier ones.
    pub(crate) fn commit(self) -> Result<()> {
        let (target, staged) =
            (&self.target, self.staged.lock().unwrap_or_else(PoisonError::into_inner));
        let replaces = !target.replaced_prefixes.is_empty();
        if replaces && !staged.keys().any(Name::is_level) && target.has_levels("") {
            self.warn_of_no_levels(self.dir());
            return Ok(());
        }
        let done = target.plan(&staged).and_then(|(swap, warnings)| swap.run().map(|()| warnings));
        let warnings = done.map_err(|error| self.keeping_results(error, &staged))?;
        warnings.iter().for_each(|warning| (self.warn)(warning));
        Ok(())
    }

    fn warn_of_no_levels(&self, folder: &Path) {
        (self.warn)(&format!(
            "{}: there are no new levels, so nothing was changed",
            folder.display()
        ));
    }

    /// Moves the new results to a folder of their own if a file that was added or opened during the
    /// run keeps them out of their place, and says so in the error.
    fn keeping_results(&self, error: Error, staged: &BTreeMap<Name, FileRecord>) -> Error {
        let is_in_use = error.source().and_then(|it| it.downcast_ref()).is_some_and(may_be_in_use);
        let first_step = match error.kind() {
            ErrorKind::Occupied if self.was_free => "move what is in the way",
            _ if is_in_use => "close this file if it is open in another program",
            _ => return error,
        };
        match swap::rescue(self.dir(), staged) {
            Ok(folder) => error.with_remedy(format!(
                "the earlier results are unchanged, and the new ones are in {}; to have them in \
                 place, {first_step} and run again",
                folder.display()
            )),
            Err(_) => error,
        }
    }
}

/// The files of the first `count` levels in a folder.
pub(crate) fn level_files(folder: &Path, count: usize, have_solutions: bool) -> Vec<PathBuf> {
    let endings = &["xml", "solution.json"][..=usize::from(have_solutions)];
    let file = |(index, ending)| folder.join(level_name(index)).with_extension(ending);
    (0..count).cartesian_product(endings).map(file).collect()
}

impl Drop for Output {
    fn drop(&mut self) {
        // What cannot be cleaned up now, the next run cleans up or reports.
        let _ = swap::clean_up(self.dir());
        // The lock's file would keep a new folder from being removed.
        drop(self.lock.take());
        let _ = self.created.iter().try_for_each(fs::remove_dir);
    }
}
