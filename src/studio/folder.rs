//! The folder that the studio was started in: the one file that it reads, and those it writes.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use super::drawing::Drawing;
use super::limits::UPLOAD_BYTES;
use super::recent::locked;
use crate::output::{create_whole, replace_whole};
use crate::silhouette::located;
use crate::{Error, Preset, Reading, Result, Silhouette};

/// Characters that some system does not allow in a file's name.
const RESERVED: [char; 9] = ['/', '\\', ':', '*', '?', '"', '<', '>', '|'];
/// Leaves room for the ending within the usual 255 bytes.
const LONGEST_NAME: usize = 240;

pub(super) struct Folder {
    root: PathBuf,
    /// The file that the studio was given, as the user named it.
    given: Option<PathBuf>,
    opening: Drawing,
    /// The silhouettes that the studio has opened or saved, by name. Only these may be replaced.
    known: Mutex<HashMap<String, Known>>,
}

#[derive(Clone)]
struct Known {
    /// From the root.
    path: PathBuf,
    text: String,
    /// The text as it is on disk, in whatever encoding.
    bytes: Vec<u8>,
}

impl Folder {
    pub(super) fn open(given: Option<&Path>) -> Result<Self> {
        let here = Path::new(".");
        let root = fs::canonicalize(here).map_err(|error| Error::io("open", here, &error))?;
        let mut known = HashMap::new();
        let opening = match given.map(|name| (name, located(name))) {
            None => Drawing::first_preset(),
            Some((name, None)) => match name.to_str().and_then(Preset::named) {
                Some(preset) => Drawing::preset(&preset),
                // Reading it says why it is not there.
                None => Drawing::traced(&Reading::new().open(name)?)?,
            },
            Some((_, Some(path))) => {
                let bytes = read(&path).map_err(|error| Error::io("read", &path, &error))?;
                let drawing = Drawing::import(&path, &bytes, Reading::new())?;
                if Silhouette::toml_text(&path, &bytes).is_some() && is_under(&root, &path) {
                    let text = drawing.toml.clone();
                    known.insert(drawing.name.clone(), Known { path, text, bytes });
                }
                drawing
            }
        };
        Ok(Self { root, given: given.map(Path::to_owned), opening, known: Mutex::new(known) })
    }

    pub(super) fn root(&self) -> &Path {
        &self.root
    }

    pub(super) fn given(&self) -> Option<&Path> {
        self.given.as_deref()
    }

    /// The drawing that the page opens with: the given file as it was last saved, or a preset.
    pub(super) fn opening(&self) -> Drawing {
        let known = locked(&self.known).get(&self.opening.name).cloned();
        match known.filter(|_| self.given.is_some()) {
            Some(Known { path, text, .. }) => Drawing::read(&path, text),
            None => self.opening.clone(),
        }
    }

    /// Where a silhouette is saved. It need not be a name that can be saved.
    pub(super) fn path_of(&self, name: &str) -> PathBuf {
        let known = locked(&self.known).get(name).map(|known| known.path.clone());
        known.unwrap_or_else(|| format!("{}.toml", name.replace(['/', '\\'], "-")).into())
    }

    pub(super) fn is_saved(&self, name: &str, text: &str) -> bool {
        locked(&self.known).get(name).is_some_and(|known| known.text == text)
    }

    /// Takes up a file that an earlier studio saved, if it still holds the text that was saved.
    pub(super) fn resume(&self, name: &str, text: String) {
        let path = self.path_of(name);
        let is_as_saved = || read(&path).is_ok_and(|bytes| bytes == text.as_bytes());
        let mut all = locked(&self.known);
        let is_allowed = || check(name).is_ok() && is_under(&self.root, &path) && path.is_file();
        if !all.contains_key(name) && is_allowed() && is_as_saved() {
            all.insert(name.to_owned(), Known { path, bytes: text.clone().into(), text });
        }
    }

    /// Writes a new file, or replaces one that is still as the studio read or wrote it.
    pub(super) fn save(&self, name: &str, text: &str) -> Result<PathBuf> {
        let path = self.path_of(name);
        let mut all = locked(&self.known);
        let known = all.get(name);
        if known.is_none() {
            check(name)?;
        }
        let same = known.filter(|known| known.text == text);
        let bytes = known.map_or_else(|| text.into(), |known| known.bytes_for(text));
        let refuse =
            |cause: &str, remedy: &str| Err(Error::new(cause).in_file(&path).with_remedy(remedy));
        let exists = path.symlink_metadata().is_ok();
        match known {
            _ if !is_under(&self.root, &path) => return Err(outside(&path)),
            None if exists => {
                let remedy =
                    "it was left as it is; choose another name, or start the studio with it";
                return refuse("the file already exists", remedy);
            }
            Some(known) if exists && read(&path).ok().as_ref() != Some(&known.bytes) => {
                let remedy = "it was left as it is; choose another name, or start the studio again";
                return refuse("the file was edited after the studio read it", remedy);
            }
            Some(_) if exists && same.is_some() => return Ok(path),
            _ if exists => replace_whole(&path, &bytes)?,
            _ => create_whole(&path, &bytes)?,
        }
        all.insert(name.to_owned(), Known { path: path.clone(), text: text.to_owned(), bytes });
        Ok(path)
    }

    /// The usual output folder, unless a link leads it out of the studio's.
    pub(super) fn output(&self, name: &str) -> Result<PathBuf> {
        if !locked(&self.known).contains_key(name) || name.starts_with('.') {
            check(name)?;
        }
        let folder = output_of(name);
        if is_under(&self.root, &folder) { Ok(folder) } else { Err(outside(&folder)) }
    }
}

impl Known {
    /// The same text keeps its very bytes, and a changed one its kind of line end.
    fn bytes_for(&self, text: &str) -> Vec<u8> {
        match text {
            _ if text == self.text => self.bytes.clone(),
            _ if self.bytes.contains(&b'\r') => text.replace('\n', "\r\n").into(),
            _ => text.into(),
        }
    }
}

pub(super) fn output_of(name: &str) -> PathBuf {
    Path::new("out").join(name)
}

fn check(name: &str) -> Result<()> {
    let is_odd = |c: char| c.is_control() || RESERVED.contains(&c);
    if name.is_empty()
        || name.len() > LONGEST_NAME
        || name.starts_with('.')
        || name.contains(is_odd)
    {
        let reserved = String::from_iter(RESERVED);
        return Err(Error::new(format!("{name:?} is not a file's name")).with_remedy(format!(
            "give a short one with none of {reserved}, and no dot at its start"
        )));
    }
    Ok(())
}

/// Whether a path, with its links followed as far as it exists, lies under the root.
fn is_under(root: &Path, path: &Path) -> bool {
    let path = root.join(path);
    let existing = path.ancestors().find(|part| part.symlink_metadata().is_ok());
    existing.and_then(|part| part.canonicalize().ok()).is_some_and(|part| part.starts_with(root))
}

fn outside(path: &Path) -> Error {
    Error::new("a link leads this out of the folder that the studio was started in")
        .in_file(path)
        .with_remedy("nothing was changed; start the studio in the folder to write to")
}

/// One byte past the limit, so that the reader refuses it.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(UPLOAD_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
