//! Picks the reader for a file, by what is in it and then by its name.

use std::path::{Path, PathBuf};

use itertools::Itertools;
use serde::de::IgnoredAny;

use super::{Preset, Reading, Silhouette, ascii, csv, picture, presets, toml, words};
use crate::error::{Error, ErrorKind, Result, did_you_mean};
use crate::text::{Source, Table, half_width, other_format, read_bytes};

/// Parsed text takes some tens of times its own size in memory.
const MAX_TEXT_MEGABYTES: usize = 4;
/// An embedded picture is not parsed as text.
const MAX_EMBEDDING_MEGABYTES: usize = 16;
/// In the order in which they are tried on a name that has none.
const TEXT_ENDINGS: [&str; 5] = ["toml", "svg", "csv", "tsv", "txt"];
const RASTER_ENDINGS: [&str; 6] = ["png", "jpg", "jpeg", "gif", "webp", "bmp"];

#[derive(Debug, Clone, Copy, PartialEq)]
enum TextForm {
    Toml,
    Csv,
    Svg,
    Ascii,
}

impl Silhouette {
    /// Reads a TOML, CSV, SVG, PNG, JPEG, GIF, WebP, BMP or ASCII-art file. [`Reading`] has options.
    ///
    /// TOML and CSV keep their own coordinates. The others are fitted to the playable area.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Reading::new().bytes(&path, &read_bytes(path.as_ref())?)
    }

    /// Reads the text of a TOML silhouette file.
    pub fn from_toml(text: &str) -> Result<Self> {
        Reading::new().bytes("silhouette.toml", text.as_bytes())
    }

    /// A file's text, for an editor to show, if it is of the TOML form. It may have errors in it.
    pub fn toml_text(name: impl AsRef<Path>, bytes: &[u8]) -> Option<String> {
        let source = text_of(name.as_ref(), bytes).ok().filter(|_| !picture::is_raster(bytes))?;
        (TextForm::of(&source) == TextForm::Toml).then_some(source.text)
    }
}

impl Reading {
    /// Reads the file of this name, whose ending may be left out, or else the [`Preset`].
    pub fn open(self, name: impl AsRef<Path>) -> Result<Silhouette> {
        let name = name.as_ref();
        match (located(name), name.to_str().and_then(Preset::named)) {
            (Some(path), _) => self.bytes(&path, &read_bytes(&path)?),
            (None, Some(preset)) => {
                self.bytes(format!("{}.toml", preset.name), preset.toml.as_bytes())
            }
            (None, None) => Err(not_found(name)),
        }
    }

    /// Whether a name is that of a file or a preset, for [`Reading::open`].
    pub(crate) fn finds(name: &Path) -> bool {
        located(name).is_some() || name.to_str().and_then(Preset::named).is_some()
    }

    /// Reads a file's contents. Its name names the shape and any error, and may tell its form.
    pub fn bytes(self, name: impl AsRef<Path>, bytes: &[u8]) -> Result<Silhouette> {
        let path = name.as_ref();
        let shape = if picture::is_raster(bytes) {
            picture::read_raster(bytes, self).and_then(|shape| shape.fitted(self.height))
        } else {
            text_of(path, bytes).and_then(|source| self.source(source))
        };
        shape.map(|shape| shape.with_name(name_of(path))).map_err(|error| error.in_file(path))
    }

    /// Words, as [`Silhouette::from_text`] gives them. A height is that of all their lines.
    pub fn word(self, text: &str) -> Result<Silhouette> {
        words::read(text, self.height)
    }

    fn source(self, source: Source) -> Result<Silhouette> {
        let Self { height, invert, fill } = self;
        match TextForm::of(&source) {
            TextForm::Svg => picture::read_svg(&source, self)?.fitted(height),
            _ if invert => {
                Err(Error::new("only a picture can be inverted").with_remedy("leave --invert out"))
            }
            TextForm::Ascii => ascii::read(&source.text, fill)?.fitted(height),
            _ if fill == Some(true) => {
                Err(Error::new("only a picture or ASCII art has strokes to fill")
                    .with_remedy("leave --fill out; to close a hole, take it out of the file"))
            }
            TextForm::Csv => csv::read(&Table::parse(source)?)?.stood_on_ground(height),
            TextForm::Toml => {
                let (shape, start) = toml::read(&source)?;
                shape.stood_on_ground(height).map_err(|error| source.place(start, error))
            }
        }
    }
}

/// The file that a name stands for: itself, or itself with a usual ending.
pub(crate) fn located(name: &Path) -> Option<PathBuf> {
    // One that cannot be looked at is taken, so that reading it says why.
    let is_there = !name.is_dir() && name.try_exists().unwrap_or(true);
    let endings = TEXT_ENDINGS.iter().chain(&RASTER_ENDINGS);
    let mut longer = endings.map(|ending| name.with_added_extension(ending));
    is_there.then(|| name.to_owned()).or_else(|| longer.find(|path| path.is_file()))
}

fn not_found(name: &Path) -> Error {
    let names = || presets().iter().map(|preset| preset.name);
    let list = format!("give a silhouette file, or a preset: {}", names().join(", "));
    let guess = did_you_mean(&name_of(name), names()).map_or(String::new(), |guess| guess + " Or ");
    let cause = if name.is_dir() { "this is a folder" } else { "there is no such file or preset" };
    Error::new(cause).of_kind(ErrorKind::NotFound).in_file(name).with_remedy(guess + &list)
}

/// The name also names the output folder, so it is never `..`.
fn name_of(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    if stem.chars().all(|c| c == '.') { "silhouette".to_owned() } else { stem.into_owned() }
}

fn text_of(path: &Path, bytes: &[u8]) -> Result<Source> {
    let source = Source::decode(path, &bytes[..bytes.len().min(MAX_EMBEDDING_MEGABYTES << 20)]);
    if let Some(format) = other_format(bytes, &source.text) {
        return Err(Error::new(format!("this is {}, which is not read as a shape", format.name))
            .with_remedy(format.remedy));
    }
    let is_binary = source.text.contains('\0');
    if is_binary || RASTER_ENDINGS.contains(&extension_of(path).as_str()) {
        return Err(Error::new(
            "this is neither a PNG, JPEG, GIF, WebP or BMP picture nor a text file that holds a shape",
        )
        .with_remedy("export a picture as PNG or SVG, and a spreadsheet as CSV"));
    }
    let embeds = source.text.contains(";base64,") && TextForm::of(&source) == TextForm::Svg;
    let limit = if embeds { MAX_EMBEDDING_MEGABYTES } else { MAX_TEXT_MEGABYTES };
    if bytes.len() > limit << 20 {
        let cause = format!("the file is over the size limit of {limit} MB for text");
        return Err(Error::new(cause).with_remedy("simplify the shape, or give it as a PNG"));
    }
    let text = as_typed(&source.text);
    if is_json(&text) && !ascii::is_digit_grid(&text) {
        return Err(Error::new("this is JSON, which is not read as a shape").with_remedy(
            "export the drawing as SVG or PNG, or give its corners in a TOML file: \
             outline = [[0, 0], [4, 0], [2, 3]]",
        ));
    }
    Ok(Source { text, ..source })
}

/// Whether it starts like an object or a list of objects, even if it is cut short, or is a list.
fn is_json(text: &str) -> bool {
    let start: String = text.chars().filter(|c| !c.is_whitespace()).take(200).collect();
    let is_object = start.trim_start_matches('[').starts_with("{\"") && start.contains("\":");
    let is_list = start.starts_with('[') && text.contains(',');
    is_object || is_list && serde_json::from_str::<IgnoredAny>(text).is_ok()
}

/// Without what copying from a web page adds: no-break spaces and Markdown fences.
fn as_typed(text: &str) -> String {
    let is_fence = |line: &str| {
        line.strip_prefix("```").is_some_and(|rest| rest.trim().chars().all(char::is_alphabetic))
    };
    let mut lines = text.split('\n').map(|line| if is_fence(line) { "" } else { line });
    lines.join("\n").replace('\u{a0}', " ")
}

fn extension_of(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

impl TextForm {
    fn of(source: &Source) -> Self {
        match extension_of(&source.path).as_str() {
            "toml" => Self::Toml,
            "svg" => Self::Svg,
            _ if ascii::is_digit_grid(&source.text) => Self::Ascii,
            "csv" | "tsv" => Self::Csv,
            _ => Self::guess(&half_width(&source.text)),
        }
    }

    /// Editors and spreadsheets save anything as `.txt`.
    fn guess(text: &str) -> Self {
        let sets_key = |line: &str| {
            let key = line.split_once('=').map(|(key, _)| key.trim());
            key.is_some_and(|key| key.len() > 2 && key.chars().all(|c| c.is_ascii_alphabetic()))
        };
        let has_numbers = |line: &&str| {
            line.contains([',', ';', '\t', ' ']) && line.contains(|c: char| c.is_ascii_digit())
        };
        let is_bitmap = text.chars().all(|c| matches!(c, '0' | '1') || c.is_whitespace());
        let lines = text.lines().filter(|line| !line.trim().is_empty());
        if text.trim_start().starts_with('<') && text.contains(['"', '\'']) {
            Self::Svg
        } else if text.lines().any(sets_key) {
            Self::Toml
        } else if !is_bitmap && 2 * lines.clone().filter(has_numbers).count() > lines.count() {
            Self::Csv
        } else {
            Self::Ascii
        }
    }
}

#[cfg(all(test, feature = "pictures"))]
mod tests;
