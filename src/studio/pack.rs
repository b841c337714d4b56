//! Reading a pack: from a folder, a ZIP, a single level, or files that the page has sent.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use itertools::Itertools;
use serde::Deserialize;
use serde_json::{Value, json};

use super::levels::{id_of, parse_file, shown};
use super::limits::PACK_LEVELS;
use super::refusal::{Answer, Refusal};
use super::spec::Origin;
use crate::game::{Listing, PackEntry};
use crate::text::zip::{starts_as_zip, unzip};
use crate::text::{Source, read_bytes};
use crate::{Error, Result, Solution};

/// Levels in order.
#[derive(Debug, Clone, Default)]
pub(super) struct Pack(pub(super) Vec<Member>);

#[derive(Debug, Clone)]
pub(super) struct Member {
    pub(super) entry: PackEntry,
    pub(super) path: PathBuf,
    /// A file that cannot be read keeps its place.
    pub(super) xml: Result<String>,
    pub(super) solution: Option<Solution>,
}

/// One of the files in a request.
#[derive(Deserialize)]
pub(super) struct Upload {
    name: String,
    size: usize,
}

impl Pack {
    /// A folder that is not there is an empty pack.
    pub(super) fn in_folder(folder: &Path) -> Result<Self> {
        if !folder.exists() {
            return Ok(Self::default());
        }
        Self::of(folder, Listing::of(folder, None)?, &read_bytes)
    }

    /// A ZIP, or one level.
    pub(super) fn in_file(path: &Path, bytes: &[u8]) -> Result<Self> {
        if starts_as_zip(bytes) {
            return Self::of_files(path, &unzip(path, bytes)?);
        }
        parse_file(path, &Source::decode(path, bytes).text)?;
        let listing = Listing { levels: vec![path.to_owned()], ..Listing::default() };
        Self::of(path.parent().unwrap_or(path), listing, &read_bytes)
    }

    /// A ZIP, or loose files, whose contents follow one another in `bytes`.
    pub(super) fn uploaded(uploads: Vec<Upload>, mut bytes: &[u8]) -> Answer<Self> {
        let mut files = BTreeMap::new();
        for Upload { name, size } in uploads {
            let own = bytes.split_off(..size).ok_or(Refusal::malformed("a file is cut short"))?;
            if starts_as_zip(own) || name.to_lowercase().ends_with(".zip") {
                return Ok(Self::of_files(name.as_ref(), &unzip(name.as_ref(), own)?)?);
            }
            files.insert(name, own.to_vec());
        }
        Ok(Self::of_files(Path::new(""), &files)?)
    }

    fn of_files(root: &Path, files: &BTreeMap<String, Vec<u8>>) -> Result<Self> {
        let listing = Listing::of_files(root, files)?;
        if listing.levels.is_empty() {
            let error = Error::new("there is no .xml file of a level in it");
            return Err(if root == Path::new("") { error } else { error.in_file(root) });
        }
        let read = |path: &Path| {
            let bytes = files.get(&name_under(root, path)).cloned();
            bytes.ok_or_else(|| Error::new("there is no such file").in_file(path))
        };
        Self::of(root, listing, &read)
    }

    fn of(
        root: &Path,
        Listing { levels, mut entries, .. }: Listing,
        read: &dyn Fn(&Path) -> Result<Vec<u8>>,
    ) -> Result<Self> {
        check_count(levels.len()).map_err(|error| error.in_file(root))?;
        let source = |path: &Path| read(path).map(|bytes| Source::decode(path, &bytes));
        let mut keys = HashSet::new();
        let member = |path: PathBuf| {
            let file = name_under(root, &path);
            let mut entry = PackEntry { file, ..entries.remove(&path).unwrap_or_default() };
            if entry.name.is_empty() {
                entry.name = name_under(root, &path.with_extension(""));
            }
            while entry.key.is_empty() || !keys.insert(entry.key.clone()) {
                entry.key += &entry.file;
            }
            let solution = source(&Solution::path_beside(&path));
            let solution = solution.and_then(|source| Solution::parse(&source)).ok();
            Member { entry, xml: source(&path).map(|source| source.text), solution, path }
        };
        Ok(Self(levels.into_iter().map(member).collect()))
    }

    /// For the page, which has the levels with the `known` ids already.
    pub(super) fn listing(&self, known: &HashSet<String>) -> Value {
        let list = |Member { entry, path, xml, solution }: &Member| -> Result<_> {
            let xml = xml.as_ref().map_err(Error::clone)?;
            let id = id_of(xml);
            let level = (!known.contains(&id)).then(|| parse_file(path, xml)).transpose()?;
            let source = Origin::deserialize(&entry.made_from).ok();
            let entry = json!({
                "key": entry.key, "name": entry.name, "id": id, "source": source, "solution": solution,
            });
            Ok((entry, level.map(|level| shown(&level, xml))))
        };
        let (listed, faults): (Vec<_>, Vec<_>) = self.0.iter().map(list).partition_result();
        let (entries, levels): (Vec<_>, Vec<_>) = listed.into_iter().unzip();
        json!({
            "entries": entries,
            "levels": levels.into_iter().flatten().collect_vec(),
            "faults": faults.iter().map(Error::to_string).collect_vec(),
        })
    }
}

pub(super) fn check_count(levels: usize) -> Result<()> {
    if levels <= PACK_LEVELS {
        return Ok(());
    }
    Err(Error::new(format!("{levels} levels are over a pack's limit of {PACK_LEVELS}"))
        .with_remedy("open a part of them"))
}

fn name_under(root: &Path, path: &Path) -> String {
    path.strip_prefix(root).unwrap_or(path).iter().map(|part| part.to_string_lossy()).join("/")
}
