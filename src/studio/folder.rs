//! The folder that the studio was started in, what it was given, and the silhouettes that it saves.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use super::confinement::{confined, is_under};
use super::drawing::Drawing;
use super::pack::Pack;
use super::pack_folder::PackFolder;
use super::recent::locked;
use crate::game::is_xml;
use crate::output::{create_whole, replace_whole};
use crate::silhouette::located;
use crate::text::zip::starts_as_zip;
use crate::text::{Source, read_bytes};
use crate::{Error, Preset, Reading, Result, Silhouette};

const USUAL_PACK: &str = "pack";
/// Characters that some system does not allow in a file's name.
const RESERVED: [char; 9] = ['/', '\\', ':', '*', '?', '"', '<', '>', '|'];
/// Leaves room for the ending within the usual 255 bytes.
const LONGEST_NAME: usize = 240;

pub(super) struct Folder {
    root: PathBuf,
    pub(super) given: Given,
    pub(super) pack: PackFolder,
    /// The given silhouette as it was last saved, or a preset. Its lock also puts saves in turn.
    opening: Mutex<Drawing>,
}

/// What the studio was started with.
pub(super) enum Given {
    Nothing,
    /// As the user named it, with its file if that can be saved in place.
    Silhouette(PathBuf, Option<OwnFile>),
    /// A level or a ZIP, which is only shown.
    Levels(Pack),
    /// The pack.
    Folder,
}

/// A TOML file under the root, as it was when the studio started.
pub(super) struct OwnFile {
    name: String,
    path: PathBuf,
    text: String,
    /// The text in its own encoding.
    bytes: Vec<u8>,
}

impl Folder {
    pub(super) fn open(given: Option<&Path>) -> Result<Self> {
        let whole = |path| fs::canonicalize(path).map_err(|error| Error::io("open", path, &error));
        let root = whole(Path::new("."))?;
        let (kind, opening) = match given {
            Some(name) => Given::open(name, &root)?,
            None => (Given::Nothing, None),
        };
        let pack = match given.filter(|_| matches!(kind, Given::Folder)) {
            Some(folder) => PackFolder::new(folder.to_owned(), whole(folder)?),
            None => PackFolder::new(USUAL_PACK.into(), root.clone()),
        };
        let opening = Mutex::new(opening.unwrap_or_else(Drawing::first_preset));
        Ok(Self { root, given: kind, pack, opening })
    }

    pub(super) fn root(&self) -> &Path {
        &self.root
    }

    /// The drawing that the page opens with, and whether it is a file's own text.
    pub(super) fn opening(&self) -> (Drawing, bool) {
        let drawing = locked(&self.opening).clone();
        let is_saved = self.own_file(&drawing.name).is_some();
        (drawing, is_saved)
    }

    /// Where a silhouette is saved. It need not be a name that can be saved.
    pub(super) fn path_of(&self, name: &str) -> PathBuf {
        let own = self.own_file(name).map(|own| own.path.clone());
        own.unwrap_or_else(|| format!("{}.toml", name.replace(['/', '\\'], "-")).into())
    }

    /// The first of `name`, `name-2` and so on whose file holds this very text (then with `true`),
    /// or that has no file, no output and is not `taken`.
    pub(super) fn free_name(
        &self,
        name: &str,
        text: &str,
        taken: &HashSet<String>,
    ) -> (String, bool) {
        let is_there = |path: PathBuf| path.symlink_metadata().is_ok();
        let judge = |name: String| {
            let is_saved = !text.is_empty() && self.text_of(&name).is_some_and(|it| it == text);
            let is_used = is_there(self.path_of(&name)) || is_there(output_of(&name));
            (is_saved || !(is_used || taken.contains(&name))).then_some((name, is_saved))
        };
        let numbered = (2..).map(|number: usize| format!("{name}-{number}"));
        let mut names = std::iter::once(name.to_owned()).chain(numbered);
        if check(name).is_ok() { names.find_map(judge) } else { None }
            .unwrap_or((name.to_owned(), false))
    }

    /// Writes a new file, or replaces one that holds the drawing's `earlier` text.
    pub(super) fn save(&self, name: &str, text: &str, earlier: Option<&str>) -> Result<PathBuf> {
        let (path, own, mut opening) =
            (self.path_of(name), self.own_file(name), locked(&self.opening));
        if own.is_none() {
            check(name)?;
        }
        confined(&self.root, &path)?;
        let bytes = own.map_or_else(|| text.into(), |own| own.bytes_for(text));
        match (self.text_of(name), earlier) {
            (Some(present), _) if present == text => {}
            (Some(present), Some(earlier)) if present == earlier => replace_whole(&path, &bytes)?,
            (Some(_), Some(_)) => {
                let error =
                    Error::new("the file was edited after the studio read it").in_file(&path);
                let remedy = "it was left as it is; choose another name, or start the studio again";
                return Err(error.with_remedy(remedy));
            }
            _ => create_whole(&path, &bytes)?,
        }
        if own.is_some() {
            *opening = Drawing::read(&path, text.to_owned());
        }
        Ok(path)
    }

    /// The usual output folder, unless a link leads it out of the studio's.
    pub(super) fn output(&self, name: &str) -> Result<PathBuf> {
        if self.own_file(name).is_none() || name.starts_with('.') {
            check(name)?;
        }
        confined(&self.root, &output_of(name)).map(|()| output_of(name))
    }

    fn own_file(&self, name: &str) -> Option<&OwnFile> {
        let Given::Silhouette(_, own) = &self.given else { return None };
        own.as_ref().filter(|own| own.name == name)
    }

    /// What the file of this name holds now.
    fn text_of(&self, name: &str) -> Option<String> {
        let path =
            Some(self.path_of(name)).filter(|it| it.is_file() && is_under(&self.root, it))?;
        let bytes = read_bytes(&path).ok()?;
        Some(match self.own_file(name).filter(|own| own.bytes == bytes) {
            Some(own) => own.text.clone(),
            None => Source::decode(path, &bytes).text,
        })
    }
}

impl Given {
    /// Also the drawing, if it is one.
    fn open(name: &Path, root: &Path) -> Result<(Self, Option<Drawing>)> {
        // A folder without levels does not hide a silhouette or a preset of its name.
        if name.is_dir() && !(Pack::in_folder(name)?.0.is_empty() && Reading::finds(name)) {
            return Ok((Self::Folder, None));
        }
        let Some(path) = located(name) else {
            let drawing = match name.to_str().and_then(Preset::named) {
                Some(preset) => Drawing::preset(&preset),
                // Reading it says why it is not there.
                None => Drawing::traced(&Reading::new().open(name)?)?,
            };
            return Ok((Self::Silhouette(name.to_owned(), None), Some(drawing)));
        };
        let bytes = read_bytes(&path)?;
        let holds = |tag: &str| Source::decode(&path, &bytes).text.contains(tag);
        if starts_as_zip(&bytes) || holds("<GameObjects") || is_xml(&path) && !holds("<svg") {
            return Ok((Self::Levels(Pack::in_file(&path, &bytes)?), None));
        }
        let drawing = Drawing::import(&path, &bytes, Reading::new())?;
        let is_own = Silhouette::toml_text(&path, &bytes).is_some() && is_under(root, &path);
        let own = OwnFile { name: drawing.name.clone(), path, text: drawing.toml.clone(), bytes };
        Ok((Self::Silhouette(name.to_owned(), is_own.then_some(own)), Some(drawing)))
    }
}

impl OwnFile {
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
