//! Changing the pack on disk. The page names levels by key, and the server names the files.
//!
//! A level that is taken out, and any file that this studio did not write, is copied to a hidden
//! folder before it goes.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use itertools::Itertools;
use serde::Deserialize;
use serde_json::json;

use super::confinement::confined;
use super::levels::{id_of, parse};
use super::limits::NAME_CHARACTERS;
use super::pack::{Member, Pack, check_count};
use super::recent::locked;
use super::spec::Origin;
use crate::game::{PackEntry, PackFile, level_name};
use crate::output::{create_whole, replace_whole};
use crate::text::{Source, read_bytes};
use crate::{Error, Result, Solution};

/// Holds a folder for each version of a level, named by its id.
const EARLIER: &str = ".earlier";

pub(super) struct PackFolder {
    path: PathBuf,
    /// No link may lead a write out of this.
    root: PathBuf,
    history: Mutex<History>,
}

/// What this run of the studio has done to the folder.
#[derive(Default)]
struct History {
    /// The checksum of each file as it was last written.
    written: HashMap<PathBuf, u32>,
    /// The file that each key had when it was taken out, to give back on undo.
    removed: HashMap<String, String>,
}

/// A level as the page sends it.
#[derive(Deserialize)]
pub(super) struct SentLevel {
    key: String,
    name: String,
    source: Option<Origin>,
    pub(super) xml: String,
    pub(super) solution: Option<Solution>,
    /// The id of the level that the page last saw under this key.
    replaces: Option<String>,
}

#[derive(Deserialize)]
pub(super) struct PackEdit {
    put: Vec<SentLevel>,
    remove: Vec<String>,
    /// Levels that it does not name come after those that it does.
    order: Vec<String>,
}

/// One edit under way.
struct Editor<'a> {
    folder: &'a PackFolder,
    history: &'a mut History,
    members: Vec<Member>,
}

impl PackFolder {
    pub(super) fn new(path: PathBuf, root: PathBuf) -> Self {
        Self { path, root, history: Mutex::default() }
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    /// The pack after the edit. An empty edit writes nothing.
    pub(super) fn edit(&self, edit: PackEdit) -> Result<Pack> {
        let history = &mut locked(&self.history);
        let Pack(members) = Pack::in_folder(&self.path)?;
        if edit.put.is_empty() && edit.remove.is_empty() && edit.order.is_empty() {
            return Ok(Pack(members));
        }
        edit.put.iter().try_for_each(SentLevel::check)?;
        let keys = members.iter().map(|it| &it.entry.key).chain(edit.put.iter().map(|it| &it.key));
        check_count(keys.filter(|key| !edit.remove.contains(key)).unique().count())?;
        let index = self.path.join(PackFile::NAME);
        if index.exists() && PackFile::parse(&Source::read(&index)?)?.is_none() {
            let error = Error::new("this file is not drystone's").in_file(&index);
            return Err(error.with_remedy("nothing was changed; move it away"));
        }
        let mut editor = Editor { folder: self, history, members };
        let done = editor.apply(edit);
        // Even after a failure, it must list the levels that did get in.
        let entries = editor.members.iter().map(|member| member.entry.clone()).collect();
        done.and(self.write(&index, PackFile::text(entries).as_bytes()))?;
        Ok(Pack(editor.members))
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> Result<()> {
        confined(&self.root, path)?;
        match path.exists().then(|| read_bytes(path)).transpose()? {
            None => create_whole(path, bytes),
            Some(present) if present == bytes => Ok(()),
            Some(_) => replace_whole(path, bytes),
        }
    }

    fn earlier(&self, id: &str, file: &Path) -> PathBuf {
        self.path.join(EARLIER).join(id).join(file.file_name().unwrap_or_default())
    }
}

impl Editor<'_> {
    fn apply(&mut self, PackEdit { put, remove, order }: PackEdit) -> Result<()> {
        remove.iter().try_for_each(|key| self.remove(key))?;
        put.into_iter().try_for_each(|level| self.put(level))?;
        let places: HashMap<_, _> = order.iter().zip(0..).collect();
        self.members
            .sort_by_cached_key(|it| places.get(&it.entry.key).copied().unwrap_or(usize::MAX));
        Ok(())
    }

    fn place(&self, key: &str) -> Option<usize> {
        self.members.iter().position(|member| member.entry.key == key)
    }

    fn remove(&mut self, key: &str) -> Result<()> {
        let Some(place) = self.place(key) else { return Ok(()) };
        let Member { entry, path, xml, .. } = self.members[place].clone();
        let id = id_of(&xml?);
        for file in [Solution::path_beside(&path), path] {
            self.history.written.remove(&file);
            self.replace(&file, &id, None)?;
        }
        self.history.removed.insert(entry.key, entry.file);
        self.members.remove(place);
        Ok(())
    }

    fn put(&mut self, sent: SentLevel) -> Result<()> {
        let id = id_of(&sent.xml);
        let present = self.place(&sent.key).map(|place| &mut self.members[place]);
        let old_id = present.as_ref().and_then(|it| it.xml.as_deref().ok()).map(id_of);
        let is_expected = |old: &String| *old == id || Some(old) == sent.replaces.as_ref();
        let member = match present {
            Some(member) if old_id.as_ref().is_some_and(is_expected) => member.clone(),
            // It was changed elsewhere meanwhile, so both versions stay.
            Some(member) => {
                member.entry.key = format!("{:08x}", rand::random::<u32>());
                self.new_member(&sent)
            }
            None => self.new_member(&sent),
        };
        let Member { mut entry, path, xml, mut solution } = member;
        let (old_id, beside) = (old_id.unwrap_or_default(), Solution::path_beside(&path));
        if xml.ok().as_ref() != Some(&sent.xml) {
            // The solution goes first, so that it never lies beside another level.
            self.replace(&beside, &old_id, None)?;
            solution = None;
            // An undo gives back the very bytes, in whatever encoding they were.
            let original = read_bytes(&self.folder.earlier(&id, &path)).ok();
            let original = original.filter(|it| Source::decode(&path, it).text == sent.xml);
            self.replace(&path, &old_id, Some(&original.unwrap_or(sent.xml.clone().into())))?;
        }
        entry.name = sent.entry(String::new()).name;
        let place = self.place(&entry.key).unwrap_or(self.members.len());
        let member = Member { entry, path, xml: Ok(sent.xml), solution };
        self.members.splice(place..self.members.len().min(place + 1), [member]);
        if let Some(new) =
            sent.solution.filter(|it| self.members[place].solution.as_ref() != Some(it))
        {
            self.replace(&beside, &id, Some(new.to_json().as_bytes()))?;
            self.members[place].solution = Some(new);
        }
        Ok(())
    }

    /// One whose files are not there yet.
    fn new_member(&self, sent: &SentLevel) -> Member {
        let removed: HashSet<_> = self.history.removed.values().collect();
        let numbered = (0..).map(|index| level_name(index) + ".xml");
        let own = self.history.removed.get(&sent.key).cloned();
        let mut names = own.into_iter().chain(numbered.filter(|name| !removed.contains(name)));
        let is_free = |name: &String| {
            let path = self.folder.path.join(name);
            [Solution::path_beside(&path), path].iter().all(|it| it.symlink_metadata().is_err())
        };
        let file = names.find(is_free).unwrap_or_default();
        let path = self.folder.path.join(&file);
        Member { entry: sent.entry(file), path, xml: Ok(String::new()), solution: None }
    }

    /// Gives a file of the level with this id new bytes, or deletes it.
    fn replace(&mut self, path: &Path, id: &str, bytes: Option<&[u8]>) -> Result<()> {
        confined(&self.folder.root, path)?;
        let present = path.exists().then(|| read_bytes(path)).transpose()?;
        let is_own = |it: &Vec<u8>| self.history.written.get(path) == Some(&crc32fast::hash(it));
        if let Some(present) = present.as_ref().filter(|it| !is_own(it)) {
            let mut copy = self.folder.earlier(id, path);
            if read_bytes(&copy).is_ok_and(|other| other != *present) {
                copy.add_extension(format!("{:08x}", crc32fast::hash(present)));
            }
            self.folder.write(&copy, present)?;
        }
        match bytes {
            Some(bytes) => {
                self.folder.write(path, bytes)?;
                self.history.written.insert(path.to_owned(), crc32fast::hash(bytes));
                Ok(())
            }
            None if present.is_none() => Ok(()),
            None => fs::remove_file(path).map_err(|error| Error::io("remove", path, &error)),
        }
    }
}

impl SentLevel {
    /// Whether its files would read back.
    pub(super) fn check(&self) -> Result<()> {
        if self.key.is_empty() {
            return Err(Error::new("a level of the pack has no key"));
        }
        let read =
            |it: &Solution| Solution::parse(&Source::decode("solution", it.to_json().as_ref()));
        parse(&self.xml).and(self.solution.as_ref().map(read).transpose()).map(drop)
    }

    pub(super) fn entry(&self, file: String) -> PackEntry {
        let name = self.name.chars().take(NAME_CHARACTERS).collect();
        PackEntry { file, name, key: self.key.clone(), made_from: json!(self.source) }
    }
}
