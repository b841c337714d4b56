//! Picks the reader for a file, by what is in it and then by its name.

use std::path::Path;

use itertools::Itertools;

use super::{Silhouette, ascii, csv, picture, toml};
use crate::error::{Error, Result};
use crate::text::{Source, Table, read_bytes};

/// Parsed text takes some tens of times its own size in memory.
const MAX_TEXT_MEGABYTES: usize = 4;

/// How to read a file.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Reading {
    /// Applied before the size is checked, so that a shape in millimetres can be read.
    pub(crate) height: Option<f64>,
    /// Takes a picture's background for its shape.
    pub(crate) invert: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum TextForm {
    Toml,
    Csv,
    Svg,
    Ascii,
}

impl Silhouette {
    /// Reads a TOML, CSV, PNG, JPEG, GIF, SVG or ASCII-art file.
    ///
    /// TOML and CSV keep their own coordinates. The others are fitted to the playable area.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Self::read_as(path.as_ref(), Reading::default())
    }

    /// Reads the text of a TOML silhouette file.
    pub fn from_toml(text: &str) -> Result<Self> {
        Self::from_bytes(Path::new("silhouette.toml"), text.as_bytes(), Reading::default())
    }

    pub(crate) fn read_as(path: &Path, reading: Reading) -> Result<Self> {
        Self::from_bytes(path, &read_bytes(path)?, reading)
    }

    pub(super) fn from_bytes(path: &Path, bytes: &[u8], reading: Reading) -> Result<Self> {
        let shape = if picture::is_raster(bytes) {
            picture::read_raster(bytes, reading.invert)
                .and_then(|parts| Self::from_parts(name_of(path), parts).fitted(reading.height))
        } else {
            text_of(path, bytes).and_then(|source| Self::from_source(source, reading))
        };
        shape.map_err(|error| error.in_file(path))
    }

    fn from_source(source: Source, Reading { height, invert }: Reading) -> Result<Self> {
        let name = name_of(&source.path);
        let named = |parts| Self::from_parts(name, parts);
        match TextForm::of(&source) {
            TextForm::Svg => named(picture::read_svg(&source, invert)?).fitted(height),
            _ if invert => {
                Err(Error::new("only a picture can be inverted").with_remedy("leave --invert out"))
            }
            TextForm::Ascii => named(ascii::read(&source.text)?).fitted(height),
            TextForm::Csv => named(csv::read(&Table::parse(source)?)?).finished(height),
            TextForm::Toml => {
                let (parts, start) = toml::read(&source)?;
                named(parts).finished(height).map_err(|error| source.place(start, error))
            }
        }
    }
}

/// The name also names the output folder, so it is never `..`.
fn name_of(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    if stem.chars().all(|c| c == '.') { "silhouette".to_owned() } else { stem.into_owned() }
}

fn text_of(path: &Path, bytes: &[u8]) -> Result<Source> {
    let source = Source::decode(path, &bytes[..bytes.len().min(MAX_TEXT_MEGABYTES << 20)]);
    let is_binary = source.text.contains('\0') || bytes.starts_with(b"%PDF");
    if is_binary || ["png", "jpg", "jpeg", "gif"].contains(&extension_of(path).as_str()) {
        return Err(Error::new(
            "this is neither a PNG, JPEG or GIF picture nor a text file that holds a shape",
        )
        .with_remedy("export a picture as PNG or SVG, and a spreadsheet as CSV"));
    }
    if bytes.len() > MAX_TEXT_MEGABYTES << 20 {
        let cause = format!("the file is over the size limit of {MAX_TEXT_MEGABYTES} MB for text");
        return Err(Error::new(cause).with_remedy("simplify the shape, or give it as a PNG"));
    }
    Ok(Source { text: as_typed(&source.text), ..source })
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
            "csv" | "tsv" => Self::Csv,
            "svg" => Self::Svg,
            _ => Self::guess(&source.text),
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

#[cfg(test)]
mod tests;
