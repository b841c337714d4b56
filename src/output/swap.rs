//! Trading old results for new ones by renames alone, so that every step can be undone.
//!
//! The next manifest is written first, as a journal, and renamed into place last. While the
//! journal exists the swap is unfinished, and `clean_up` takes it back.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::ErrorKind;
use std::iter::once;
use std::path::{Path, PathBuf};

use super::file::create_whole;
use super::manifest::{FileRecord, Found, Manifest, Name};
use super::writing::{json, may_be_in_use, with_retries, write_error};
use crate::error::{Error, Result};
use crate::text::Source;

pub(super) const MANIFEST: &str = ".drystone-files.json";
pub(super) const WORK: &str = ".drystone-work";
pub(super) const NEW: &str = ".drystone-work/new";
const OLD: &str = ".drystone-work/old";
const JOURNAL_DRAFT: &str = ".drystone-work/draft.json";
const JOURNAL: &str = ".drystone-work/journal.json";
const SET_ASIDE_LIST: &str = ".drystone-work/set-aside.json";
/// The folder for the results of a run that could not put them in place.
const RESCUED: &str = "new-results";

/// A change to a folder that has been checked to harm nothing.
pub(super) struct Swap<'a> {
    dir: &'a Path,
    pub(super) leaving: BTreeSet<Name>,
    /// The files that move within the folder, and where to.
    pub(super) set_aside: BTreeMap<Name, Name>,
    pub(super) arriving: Vec<Name>,
    /// The files of the next manifest.
    pub(super) next: BTreeMap<Name, FileRecord>,
}

impl<'a> Swap<'a> {
    pub(super) fn new(dir: &'a Path) -> Self {
        let (leaving, set_aside, arriving, next) = Default::default();
        Self { dir, leaving, set_aside, arriving, next }
    }

    /// Whether the file of this name makes way.
    pub(super) fn frees(&self, name: &Name) -> bool {
        self.leaving.contains(name) || self.set_aside.contains_key(name)
    }

    pub(super) fn run(&self) -> Result<()> {
        self.renames()?.iter().try_for_each(|(from, to)| rename(from, to))?;
        self.leaving
            .iter()
            .chain(self.set_aside.keys())
            .for_each(|name| remove_empty_folders(name, self.dir));
        Ok(())
    }

    /// Drafts the journal, and lists the steps in order.
    pub(super) fn renames(&self) -> Result<Vec<(PathBuf, PathBuf)>> {
        let dir = self.dir;
        let [new, old, draft, journal] =
            [NEW, OLD, JOURNAL_DRAFT, JOURNAL].map(|name| dir.join(name));
        let write = |path, text| fs::write(path, text).map_err(|error| write_error(dir, &error));
        write(dir.join(SET_ASIDE_LIST), json(&self.set_aside)?)?;
        write(draft.clone(), json(&Manifest::new(self.next.clone()))?)?;
        let mut steps = vec![(draft, journal.clone())];
        steps.extend(self.set_aside.iter().map(|(from, to)| (from.under(dir), to.under(dir))));
        steps.extend(self.leaving.iter().map(|name| (name.under(dir), name.staged().under(&old))));
        steps.extend(self.arriving.iter().map(|name| (name.staged().under(&new), name.under(dir))));
        steps.push((journal, dir.join(MANIFEST)));
        Ok(steps)
    }
}

/// Takes back an unfinished swap, and moves the staged files to a new output folder inside `dir`.
pub(super) fn rescue(dir: &Path, staged: &BTreeMap<Name, FileRecord>) -> Result<PathBuf> {
    undo(dir)?;
    let numbered = (2..).map(|number| format!("{RESCUED}-{number}"));
    let mut folders = once(RESCUED.to_owned()).chain(numbered).map(|name| dir.join(name));
    let folder = folders.find(|folder| folder.symlink_metadata().is_err()).unwrap_or_default();
    for name in staged.keys() {
        rename(&name.staged().under(&dir.join(NEW)), &name.under(&folder))?;
    }
    create_whole(&folder.join(MANIFEST), json(&Manifest::new(staged.clone()))?.as_bytes())?;
    Ok(folder)
}

/// Takes back an unfinished swap, and removes the work folder.
pub(super) fn clean_up(dir: &Path) -> Result<()> {
    let work = dir.join(WORK);
    let is_link = |name: &&str| dir.join(name).is_symlink();
    if let Some(link) = [WORK, NEW, OLD].into_iter().find(is_link) {
        let error = Error::occupied("this link has the name of drystone's work folder");
        return Err(error.in_file(&dir.join(link)).with_remedy("remove the link"));
    }
    undo(dir)?;
    match with_retries(|| fs::remove_dir_all(&work)) {
        Err(error) if error.kind() != ErrorKind::NotFound => {
            Err(Error::io("remove", &work, &error))
        }
        _ => Ok(()),
    }
}

/// Safe to interrupt and repeat. Files that the user has touched since the swap stay as they are.
fn undo(dir: &Path) -> Result<()> {
    if !dir.join(JOURNAL).exists() {
        return Ok(());
    }
    let (new, old) = (dir.join(NEW), dir.join(OLD));
    let previous = Manifest::read(&dir.join(MANIFEST))?;
    for (name, entry) in &Manifest::read(&dir.join(JOURNAL))?.files {
        let is_carried_over = previous.files.get(name) == Some(entry)
            && name.staged().look_in(&old)? == Found::Nothing;
        if !is_carried_over && name.staged().look_in(&new)? == Found::Nothing {
            if entry.is_intact(name, dir)? {
                rename(&name.under(dir), &name.staged().under(&new))?;
            }
            remove_empty_folders(name, dir);
        }
    }
    for (name, entry) in &previous.files {
        if entry.is_intact(&name.staged(), &old)? && name.look_in(dir)? == Found::Nothing {
            rename(&name.staged().under(&old), &name.under(dir))?;
        }
    }
    // The journals of earlier releases come without this list.
    let list = dir.join(SET_ASIDE_LIST);
    let set_aside: BTreeMap<Name, Name> =
        if list.exists() { Source::read(&list)?.json()? } else { BTreeMap::new() };
    for (name, place) in &set_aside {
        if matches!(place.look_in(dir)?, Found::File(_)) && name.look_in(dir)? == Found::Nothing {
            rename(&place.under(dir), &name.under(dir))?;
        }
        remove_empty_folders(place, dir);
    }
    rename(&dir.join(JOURNAL), &dir.join(JOURNAL_DRAFT))
}

pub(super) fn rename(from: &Path, to: &Path) -> Result<()> {
    let has_folder = to.parent().map_or(Ok(()), fs::create_dir_all);
    has_folder.and_then(|()| with_retries(|| fs::rename(from, to))).map_err(|error| {
        let remedy = if may_be_in_use(&error) {
            "close it if it is open in another program, or else make its folder writable"
        } else {
            "check that the folder is writable and has room"
        };
        // The user knows a file by its name outside the work folder.
        let is_staged = from.iter().any(|part| part == WORK);
        Error::io("replace", if is_staged { to } else { from }, &error).with_remedy(remedy)
    })
}

/// Removes the folders that a file has left empty.
fn remove_empty_folders(name: &Name, dir: &Path) {
    if name.look_in(dir).is_ok_and(|found| found == Found::Nothing) {
        // The first folder that is not empty ends it.
        let _ = name.folders(dir).rev().try_for_each(fs::remove_dir);
    }
}
