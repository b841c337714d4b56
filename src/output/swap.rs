//! Trading old results for new ones by renames alone, so that every step can be undone.
//!
//! The next manifest is written first, as a journal, and renamed into place last. While the
//! journal exists the swap is unfinished, and `clean_up` takes it back.

use std::collections::BTreeMap;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::manifest::{Entry, Found, Manifest, Name};
use super::writing::{json, write_error};
use crate::error::{Error, Result};

pub(super) const MANIFEST: &str = ".drystone-files.json";
pub(super) const WORK: &str = ".drystone-work";
pub(super) const NEW: &str = ".drystone-work/new";
const OLD: &str = ".drystone-work/old";
const DRAFT: &str = ".drystone-work/draft.json";
const JOURNAL: &str = ".drystone-work/journal.json";
/// Several commands write this page and none reads it, so the latest run has it.
const SHARED: &str = "report.html";

/// A change to a folder that has been checked to harm nothing.
pub(super) struct Swap<'a> {
    dir: &'a Path,
    leaving: Vec<Name>,
    arriving: Vec<Name>,
    next: Manifest,
}

impl<'a> Swap<'a> {
    /// Decides what goes and what comes, or refuses. Changes nothing.
    pub(super) fn plan(
        dir: &'a Path,
        command: &str,
        adds: bool,
        previous: &Manifest,
        staged: &BTreeMap<Name, Entry>,
    ) -> Result<Self> {
        let (mut leaving, mut arriving, mut files) = (Vec::new(), Vec::new(), BTreeMap::new());
        for (name, entry) in &previous.files {
            let is_taken_over = name.as_str() == SHARED && staged.contains_key(name);
            let stays = entry.command != command || adds && !staged.contains_key(name);
            if stays && !is_taken_over {
                files.insert(name.clone(), entry.clone());
            } else if entry.is_intact(name, dir)? {
                leaving.push(name.clone());
            }
        }
        for (name, entry) in staged {
            if leaving.binary_search(name).is_ok() || name.look_in(dir)? == Found::Nothing {
                arriving.push(name.clone());
                files.insert(name.clone(), entry.clone());
            } else if !entry.is_intact(name, dir)? {
                // A file that already has the right bytes simply stays, and stays its owner's.
                return Err(refusal(dir, name, command, previous)?);
            }
        }
        Ok(Self { dir, leaving, arriving, next: Manifest::new(files) })
    }

    pub(super) fn run(&self) -> Result<()> {
        self.renames()?.iter().try_for_each(|(from, to)| rename(from, to))?;
        self.leaving.iter().for_each(|name| prune(name, self.dir));
        Ok(())
    }

    /// Drafts the journal, and lists the steps in order.
    pub(super) fn renames(&self) -> Result<Vec<(PathBuf, PathBuf)>> {
        let dir = self.dir;
        let [new, old, draft, journal] = [NEW, OLD, DRAFT, JOURNAL].map(|name| dir.join(name));
        fs::write(&draft, json(&self.next)?).map_err(|error| write_error(dir, &error))?;
        let mut steps = vec![(draft, journal.clone())];
        steps.extend(self.leaving.iter().map(|name| (name.under(dir), name.parked().under(&old))));
        steps.extend(self.arriving.iter().map(|name| (name.parked().under(&new), name.under(dir))));
        steps.push((journal, dir.join(MANIFEST)));
        Ok(steps)
    }
}

fn refusal(dir: &Path, name: &Name, command: &str, previous: &Manifest) -> Result<Error> {
    let (path, why) = match (name.look_in(dir)?, previous.files.get(name)) {
        (Found::Obstacle(path), _) => (path, "drystone did not make it".to_owned()),
        (_, None) => (name.under(dir), "drystone did not write it here".to_owned()),
        (_, Some(entry)) if entry.command != command && entry.is_intact(name, dir)? => {
            (name.under(dir), format!("it is a result of `drystone {}`", entry.command))
        }
        (_, Some(_)) => (name.under(dir), "it was edited after drystone wrote it".to_owned()),
    };
    Ok(Error::occupied(format!("this is in the way of the new results, and {why}"))
        .in_file(&path)
        .with_remedy("nothing was changed; move it away, or choose another --out"))
}

/// Takes back an unfinished swap, and removes the work folder.
pub(super) fn clean_up(dir: &Path) -> Result<()> {
    let work = dir.join(WORK);
    let is_link = |name: &&str| dir.join(name).is_symlink();
    if let Some(link) = [WORK, NEW, OLD].into_iter().find(is_link) {
        let error = Error::occupied("this link has the name of drystone's work folder");
        return Err(error.in_file(&dir.join(link)).with_remedy("remove the link"));
    }
    if dir.join(JOURNAL).exists() {
        undo(dir)?;
        rename(&dir.join(JOURNAL), &dir.join(DRAFT))?;
    }
    match fs::remove_dir_all(&work) {
        Err(error) if error.kind() != ErrorKind::NotFound => {
            Err(Error::io("remove", &work, &error))
        }
        _ => Ok(()),
    }
}

/// Safe to interrupt and repeat. Files that the user has touched since the swap stay as they are.
fn undo(dir: &Path) -> Result<()> {
    let (new, old) = (dir.join(NEW), dir.join(OLD));
    let previous = Manifest::read(&dir.join(MANIFEST))?;
    for (name, entry) in &Manifest::read(&dir.join(JOURNAL))?.files {
        let is_carried_over = previous.files.get(name) == Some(entry)
            && name.parked().look_in(&old)? == Found::Nothing;
        if !is_carried_over && name.parked().look_in(&new)? == Found::Nothing {
            if entry.is_intact(name, dir)? {
                rename(&name.under(dir), &name.parked().under(&new))?;
            }
            prune(name, dir);
        }
    }
    for (name, entry) in &previous.files {
        if entry.is_intact(&name.parked(), &old)? && name.look_in(dir)? == Found::Nothing {
            rename(&name.parked().under(&old), &name.under(dir))?;
        }
    }
    Ok(())
}

pub(super) fn rename(from: &Path, to: &Path) -> Result<()> {
    to.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::rename(from, to)).map_err(
        |error| {
            Error::system(&format!("move it to {}", to.display()), &error)
                .in_file(from)
                .with_remedy("check that the folder is writable and has room, and run again")
        },
    )
}

/// Removes the folders that a file has left empty.
fn prune(name: &Name, dir: &Path) {
    if name.look_in(dir).is_ok_and(|found| found == Found::Nothing) {
        // The first folder that is not empty ends it.
        let _ = name.folders(dir).rev().try_for_each(fs::remove_dir);
    }
}
