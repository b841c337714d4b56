//! An output folder that never loses work: files are staged, checked and only then swapped in.

mod claim;
mod export;
mod file;
mod manifest;
mod picture;
mod swap;
#[cfg(test)]
mod tests;
mod writing;

use std::collections::BTreeMap;
use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use serde::Serialize;

use crate::error::{Error, Result};
pub(crate) use crate::game::level_name;
pub use export::{Export, Exported, GameFolder};
pub(crate) use file::{create_whole, replace_whole};
use manifest::{Entry, Manifest, Name};
pub(crate) use picture::write_file;
use swap::Swap;
use writing::{create, json, write_error};

/// Stands in for the folder where a folder cannot be locked, as on Windows.
const LOCK: &str = ".drystone-lock";

/// One run's results on their way into a folder. Dropping it uncommitted changes nothing.
pub(crate) struct Output {
    dir: PathBuf,
    /// A run replaces only the earlier results of its own command.
    command: String,
    /// Whether those of them stay that this run does not write again.
    adds: bool,
    /// The input that each main result comes from.
    claims: BTreeMap<Name, String>,
    previous: Manifest,
    staged: Mutex<BTreeMap<Name, Entry>>,
    /// The folders that opening made, innermost first.
    created: Vec<PathBuf>,
    _lock: File,
}

impl Output {
    /// Claims a folder for a command. Open it before the work, to fail early.
    pub(crate) fn open(dir: &Path, command: &str) -> Result<Self> {
        let is_missing = |folder: &&Path| !folder.as_os_str().is_empty() && !folder.exists();
        let created = dir.ancestors().take_while(is_missing).map(Path::to_owned).collect();
        fs::create_dir_all(dir).map_err(|error| {
            Error::io("make a folder of", dir, &error).with_remedy("choose another --out")
        })?;
        let lock = lock(dir)?;
        swap::clean_up(dir)?;
        let output = Self {
            dir: dir.to_owned(),
            command: command.to_owned(),
            adds: false,
            claims: BTreeMap::new(),
            previous: Manifest::read(&dir.join(swap::MANIFEST))?,
            staged: Mutex::default(),
            created,
            _lock: lock,
        };
        fs::create_dir(dir.join(swap::WORK)).map_err(|error| write_error(dir, &error))?;
        Ok(output)
    }

    /// The folder, as the user named it.
    pub(crate) fn dir(&self) -> &Path {
        &self.dir
    }

    /// Stages a file under a path from the folder. Nothing shows until `commit`.
    pub(crate) fn write(&self, path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Result<()> {
        let (path, bytes) = (path.as_ref(), bytes.as_ref());
        let name = Name::of(path)?;
        create(&name.parked().under(&self.dir.join(swap::NEW)), bytes)
            .map_err(|error| write_error(&name.under(&self.dir), &error))?;
        let entry = Entry::new(&self.command, self.claims.get(&name).cloned(), bytes);
        self.staged.lock().unwrap_or_else(PoisonError::into_inner).insert(name, entry);
        Ok(())
    }

    /// Stages a value as indented JSON.
    pub(crate) fn write_json(&self, path: impl AsRef<Path>, value: &impl Serialize) -> Result<()> {
        self.write(path, json(value)?)
    }

    /// Replaces this command's earlier results with the staged files, or fails and keeps them.
    pub(crate) fn commit(self) -> Result<()> {
        self.plan()?.run()
    }

    fn plan(&self) -> Result<Swap<'_>> {
        let staged = self.staged.lock().unwrap_or_else(PoisonError::into_inner);
        Swap::plan(&self.dir, &self.command, self.adds, &self.previous, &staged)
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        // What cannot be cleaned up now, the next run cleans up or reports.
        let _ = swap::clean_up(&self.dir);
        let _ = self.created.iter().try_for_each(fs::remove_dir);
    }
}

/// The system frees the lock when the process ends, however it ends.
fn lock(dir: &Path) -> Result<File> {
    let hold = |file: io::Result<File>| {
        let file = file.map_err(TryLockError::Error)?;
        file.try_lock().map(|()| file)
    };
    let held = match hold(File::open(dir)) {
        Err(TryLockError::Error(_)) => {
            hold(File::options().create(true).write(true).truncate(false).open(dir.join(LOCK)))
        }
        held => held,
    };
    held.map_err(|error| match error {
        TryLockError::WouldBlock => {
            Error::occupied("another drystone run is writing into this folder")
                .in_file(dir)
                .with_remedy("wait for it to end, or choose another --out")
        }
        TryLockError::Error(error) => Error::io("lock", dir, &error),
    })
}
