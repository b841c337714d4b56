//! The record of which files in a folder are drystone's, and how to tell that they still are.

use std::collections::BTreeMap;
use std::fs;
use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::writing::with_retries;
use crate::error::{Error, Result};
use crate::game::is_xml;
use crate::text::Source;

const FORMAT: u32 = 1;

/// Every file that drystone has written into a folder and not yet replaced.
#[derive(Serialize, Deserialize)]
pub(super) struct Manifest {
    format: u32,
    pub(super) files: BTreeMap<Name, FileRecord>,
}

impl Manifest {
    pub(super) fn new(files: BTreeMap<Name, FileRecord>) -> Self {
        Self { format: FORMAT, files }
    }

    /// A missing manifest lists nothing.
    pub(super) fn read(path: &Path) -> Result<Self> {
        if !path.is_file() {
            return Ok(Self::new(BTreeMap::new()));
        }
        let source = Source::read(path)?;
        let cause = match serde_json::from_str::<Self>(&source.text) {
            Ok(manifest) if manifest.format == FORMAT => return Ok(manifest),
            Ok(manifest) => format!("has format {}, not {FORMAT}", manifest.format),
            Err(error) => format!("is damaged: {error}"),
        };
        Err(source
            .error(format!("this list of drystone's files {cause}"))
            .with_remedy("choose another --out, or delete the list and the results beside it"))
    }
}

/// A path that stays inside its folder and clear of our bookkeeping, with `/` between its parts.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Name(String);

impl TryFrom<String> for Name {
    type Error = Error;

    fn try_from(name: String) -> Result<Self> {
        let is_plain = |part: &str| {
            Path::new(part).components().eq([Component::Normal(part.as_ref())])
                && !part.to_lowercase().starts_with(".drystone")
        };
        if name.split('/').all(is_plain) {
            return Ok(Self(name));
        }
        Err(Error::new(format!("{name:?} is not a name for a result inside the output folder")))
    }
}

impl Name {
    pub(super) fn of(path: &Path) -> Result<Self> {
        Self::try_from(path.iter().map(|part| part.to_string_lossy()).join("/"))
    }

    /// Whether a file system that ignores letter case takes the two for one.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        self.0.eq_ignore_ascii_case(&other.0)
    }

    pub(super) fn as_str(&self) -> &str {
        &self.0
    }

    pub(super) fn file_name(&self) -> &str {
        self.0.rsplit('/').next().unwrap_or_default()
    }

    pub(super) fn is_level(&self) -> bool {
        is_xml(Path::new(&self.0))
    }

    /// With `new` in place of `old` at its end, if it ends so in any letter case.
    pub(super) fn with_ending(&self, old: &str, new: &str) -> Option<Self> {
        let (stem, ending) = self.0.split_at_checked(self.0.len().checked_sub(old.len())?)?;
        ending.eq_ignore_ascii_case(old).then(|| Self(format!("{stem}{new}")))
    }

    pub(super) fn under(&self, dir: &Path) -> PathBuf {
        self.0.split('/').fold(dir.to_owned(), |path, part| path.join(part))
    }

    /// This name inside `folder`, or inside `folder-2` and so on where that is taken.
    pub(super) fn free_place_in(&self, folder: &str, dir: &Path) -> Result<Self> {
        let mut place = Self(format!("{folder}/{}", self.0));
        let mut number = 1;
        while place.look_in(dir)? != Found::Nothing {
            number += 1;
            place = Self(format!("{folder}-{number}/{}", self.0));
        }
        Ok(place)
    }

    /// Its name in the work folder, where a search for `*.xml` must not find what a killed run left.
    pub(super) fn staged(&self) -> Self {
        Self(format!("{}~", self.0))
    }

    /// The folders on the way to it, outermost first.
    pub(super) fn folders(&self, dir: &Path) -> impl DoubleEndedIterator<Item = PathBuf> {
        self.0.match_indices('/').map(move |(end, _)| dir.join(&self.0[..end]))
    }

    /// What has this name in `dir`. A link is never followed, since it may lead anywhere.
    pub(super) fn look_in(&self, dir: &Path) -> Result<Found> {
        let file = self.under(dir);
        for path in self.folders(dir).chain([file.clone()]) {
            match fs::symlink_metadata(&path) {
                Err(error) if error.kind() == ErrorKind::NotFound => break,
                Err(error) => return Err(Error::io("read", &path, &error)),
                Ok(found) if path != file && found.is_dir() => {}
                Ok(found) if path == file && found.is_file() => {
                    return Ok(Found::File(found.len()));
                }
                Ok(_) => return Ok(Found::Obstacle(path)),
            }
        }
        Ok(Found::Nothing)
    }
}

/// What lies where a result may go.
#[derive(PartialEq)]
pub(super) enum Found {
    Nothing,
    /// A plain file of this size.
    File(u64),
    /// A link, a folder in place of the file, or a file in place of one of its folders.
    Obstacle(PathBuf),
}

/// Who wrote a file, and what it held then.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct FileRecord {
    pub(super) command: String,
    /// For the main result of an input: the path to that input from the folder.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) source: Option<String>,
    size: u64,
    crc32: u32,
}

impl FileRecord {
    pub(super) fn new(command: &str, source: Option<String>, bytes: &[u8]) -> Self {
        Self {
            command: command.to_owned(),
            source,
            size: bytes.len() as u64,
            crc32: crc32fast::hash(bytes),
        }
    }

    /// Whether the file is there as it was written.
    pub(super) fn is_intact(&self, name: &Name, dir: &Path) -> Result<bool> {
        if name.look_in(dir)? != Found::File(self.size) {
            return Ok(false);
        }
        let path = name.under(dir);
        let bytes =
            with_retries(|| fs::read(&path)).map_err(|error| Error::io("read", &path, &error))?;
        Ok(crc32fast::hash(&bytes) == self.crc32)
    }
}
