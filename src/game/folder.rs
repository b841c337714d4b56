//! The level files under a folder, or in a ZIP.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::LevelFile;
use super::answer::is_answer;
use super::xml::nodes;
use crate::error::{Error, Result};
use crate::text::zip::{is_zip, unzip};
use crate::text::{Source, read_bytes};

/// The `.xml` files under a folder or in a ZIP, in the order of their names and numbers.
#[derive(Debug, Default)]
pub(crate) struct Listing {
    pub(crate) levels: Vec<PathBuf>,
    /// Those that are sound XML of another kind, such as a game's `config.xml`.
    pub(crate) strays: Vec<PathBuf>,
}

impl LevelFile {
    /// Every level file under a folder, with `level-99.xml` before `level-100.xml`.
    ///
    /// Hidden files, and XML of another kind, are left out. A ZIP counts as a folder: it gives
    /// paths such as `pack.zip/level-04.xml`, which every reader takes.
    pub fn list(folder: impl AsRef<Path>) -> Result<Vec<PathBuf>> {
        Listing::of(folder.as_ref(), None).map(|listing| listing.levels)
    }
}

impl Listing {
    /// It does not look into the folder `skip`.
    pub(crate) fn of(folder: &Path, skip: Option<&Path>) -> Result<Self> {
        let mut listing = Self::default();
        if is_zip(folder) {
            listing.add_zip(folder)?;
        } else {
            listing.walk(folder, skip.and_then(|skip| skip.canonicalize().ok()).as_deref())?;
        }
        Ok(listing)
    }

    fn add_zip(&mut self, zip: &Path) -> Result<()> {
        let files = unzip(zip, &read_bytes(zip)?)?.into_iter();
        let files =
            files.map(|(name, bytes)| (zip.join(PathBuf::from_iter(name.split('/'))), bytes));
        let order = |(path, _): &(PathBuf, _)| path.iter().map(natural_order).collect_vec();
        for (path, bytes) in files.sorted_by_cached_key(order).filter(|(path, _)| is_xml(path)) {
            self.add(is_stray(&Source::decode(&path, &bytes)), path);
        }
        Ok(())
    }

    fn add(&mut self, is_stray: bool, path: PathBuf) {
        if is_stray { &mut self.strays } else { &mut self.levels }.push(path);
    }

    fn walk(&mut self, folder: &Path, skip: Option<&Path>) -> Result<()> {
        let paths = entries(folder)?;
        // Among models' answers, a text that drops no block is worth a note. Elsewhere it is not.
        let has_answers = paths.iter().any(|path| is_text(path) && holds_answer(path));
        for path in paths {
            // A link to a folder is not followed, since it may lead in a circle.
            if path.is_dir() && !path.is_symlink() {
                if path.canonicalize().ok().as_deref() != skip {
                    self.walk(&path, skip)?;
                }
            } else if has_answers && is_text(&path) {
                self.add(!holds_answer(&path), path);
            } else if is_xml(&path) {
                self.add(Source::read(&path).is_ok_and(|source| is_stray(&source)), path);
            }
        }
        Ok(())
    }
}

/// What a folder holds that is not hidden, with numbers sorted by their values.
pub(crate) fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<std::io::Result<Vec<_>>>);
    let entries = entries.map_err(|error| Error::io("read", folder, &error))?;
    let shown = entries.iter().filter(|it| !it.file_name().as_encoded_bytes().starts_with(b"."));
    let sorted = shown.sorted_by_cached_key(|entry| natural_order(&entry.file_name()));
    Ok(sorted.map(fs::DirEntry::path).collect())
}

pub(crate) fn is_xml(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("xml"))
}

fn is_text(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("txt"))
}

fn holds_answer(path: &Path) -> bool {
    Source::read(path).is_ok_and(|source| is_answer(&source.text))
}

/// A file that is damaged or empty may have been a level, so it is left to give its error.
fn is_stray(source: &Source) -> bool {
    !source.text.contains("<GameObjects")
        && nodes(source).is_ok_and(|nodes| {
            nodes.iter().any(|node| node.name().is_some())
                && !nodes.iter().any(|node| node.opens("Level") || node.opens("GameObjects"))
        })
}

fn natural_order(name: &OsStr) -> (String, OsString) {
    let text = name.to_string_lossy();
    let runs = text.chars().chunk_by(char::is_ascii_digit);
    let padded = runs.into_iter().map(|(is_number, run)| {
        let width = if is_number { 20 } else { 0 };
        format!("{:0>width$}", String::from_iter(run))
    });
    (padded.collect(), name.to_owned())
}
