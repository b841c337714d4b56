//! The level files under a folder, or in a ZIP.

use std::collections::{BTreeMap, HashMap};
use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::answer::is_answer;
use super::xml::nodes;
use super::{LevelFile, PackEntry, PackFile};
use crate::error::{Error, Result};
use crate::text::zip::{is_zip, unzip};
use crate::text::{Source, read_bytes};

/// The `.xml` files under a folder or in a ZIP, in the order of a `pack.json`, or else in that of
/// their names and numbers.
#[derive(Debug, Default)]
pub(crate) struct Listing {
    pub(crate) levels: Vec<PathBuf>,
    /// Those that are sound XML of another kind, such as a game's `config.xml`.
    pub(crate) non_levels: Vec<PathBuf>,
    /// What a `pack.json` says of a level.
    pub(crate) entries: HashMap<PathBuf, PackEntry>,
}

impl LevelFile {
    /// Every level file under a folder, with `level-99.xml` before `level-100.xml`, unless a
    /// `pack.json` gives another order.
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
        if is_zip(folder) {
            return Self::of_files(folder, &unzip(folder, &read_bytes(folder)?)?);
        }
        let mut listing = Self::default();
        listing.walk(folder, skip.and_then(|skip| skip.canonicalize().ok()).as_deref())?;
        Ok(listing)
    }

    /// For files in memory, by their names under `root`, with `/` between the parts.
    pub(crate) fn of_files(root: &Path, files: &BTreeMap<String, Vec<u8>>) -> Result<Self> {
        let mut listing = Self::default();
        let files = files.iter().map(|(name, bytes)| (under(root, name), bytes));
        let order = |(path, _): &(PathBuf, _)| path.iter().map(natural_order).collect_vec();
        let files = files.sorted_by_cached_key(order).collect_vec();
        for (path, bytes) in files.iter().filter(|(path, _)| is_xml(path)) {
            listing.add(is_non_level(&Source::decode(path, bytes)), path.clone());
        }
        let packs = files.iter().filter(|(path, _)| path.ends_with(PackFile::NAME));
        for (path, bytes) in packs.sorted_by_cached_key(|(path, _)| path.iter().count()).rev() {
            listing.follow(&Source::decode(path, bytes))?;
        }
        Ok(listing)
    }

    /// Puts the levels under a `pack.json`'s folder in its order, before any that it does not name.
    fn follow(&mut self, source: &Source) -> Result<()> {
        let (Some(pack), Some(folder)) = (PackFile::parse(source)?, source.path.parent()) else {
            return Ok(());
        };
        let paths = pack.levels.iter().map(|entry| under(folder, &entry.file)).collect_vec();
        let places: HashMap<&PathBuf, usize> = paths.iter().zip(0..).collect();
        let start = self.levels.iter().take_while(|level| !level.starts_with(folder)).count();
        let count = self.levels[start..].iter().take_while(|it| it.starts_with(folder)).count();
        let own = &mut self.levels[start..][..count];
        own.sort_by_cached_key(|level| places.get(level).copied().unwrap_or(usize::MAX));
        self.entries.extend(paths.into_iter().zip(pack.levels));
        Ok(())
    }

    fn add(&mut self, is_non_level: bool, path: PathBuf) {
        if is_non_level { &mut self.non_levels } else { &mut self.levels }.push(path);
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
                self.add(Source::read(&path).is_ok_and(|source| is_non_level(&source)), path);
            }
        }
        let pack = folder.join(PackFile::NAME);
        if pack.is_file() { self.follow(&Source::read(&pack)?) } else { Ok(()) }
    }
}

fn under(folder: &Path, name: &str) -> PathBuf {
    folder.join(PathBuf::from_iter(name.split('/')))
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

/// Sound XML of another kind. A damaged or empty file counts as a level, so that its error is shown.
fn is_non_level(source: &Source) -> bool {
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
