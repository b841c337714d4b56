//! A silhouette as the page holds it: its text, its corners, and what is wrong with it.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::refusal::Fault;
use super::sketch::{Rings, Sketch, Stroke, to_toml};
use super::sprites::PLAYABLE_SIZE;
use crate::{Note, Preset, Reading, Result, Silhouette, presets};

/// The preset that a studio without a file opens with.
const FIRST_PRESET: &str = "keep";
/// Rounding can make edges that lie close cross, so more decimals are tried in turn.
const DECIMALS: [i32; 3] = [3, 5, 9];

#[derive(Debug, Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Drawing {
    pub(super) name: String,
    pub(super) toml: String,
    parts: Vec<Rings>,
    fault: Option<Fault>,
    notes: Vec<String>,
    /// Whether it has a picture's colours to deal materials by.
    pub(super) is_coloured: bool,
    is_too_large: bool,
}

/// A change to a drawing. The parts are the page's, with any corners that it has moved.
#[derive(Debug, Deserialize)]
pub(super) struct Edit {
    pub(super) name: String,
    toml: String,
    parts: Vec<Rings>,
    stroke: Option<Stroke>,
    axis: Option<f64>,
    #[serde(default)]
    reflects: bool,
    /// Joined to the drawing after the stroke.
    added: Option<Vec<Rings>>,
    height: Option<f64>,
    /// Whether to scale it to the playable area.
    #[serde(default)]
    fits: bool,
}

impl Drawing {
    /// Reads a text as the command line would if it were saved at `path`. No text is no fault.
    pub(super) fn read(path: &Path, toml: String) -> Self {
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let found = (!toml.trim().is_empty()).then(|| silhouette(path, &toml));
        let blank = Self { name, toml, ..Self::default() };
        match found {
            None => blank,
            Some(Err(error)) => Self { fault: Some(error.into()), ..blank },
            Some(Ok(shape)) => Self {
                parts: shape.polygons(),
                notes: notes(&shape),
                is_coloured: shape.has_several_colours(),
                is_too_large: shape.notes().iter().any(is_about_size),
                ..blank
            },
        }
    }

    /// A file of any form. TOML keeps its text, mistakes and all; the others become corners.
    pub(super) fn import(path: &Path, bytes: &[u8], reading: Reading) -> Result<Self> {
        match Silhouette::toml_text(path, bytes) {
            Some(text) => Ok(Self::read(path, text)),
            None => Self::traced(&reading.bytes(path, bytes).or_else(|error| {
                // The page has no `--height`, so a shape that fails only for its size is fitted.
                let lacks_height = error.remedy().is_some_and(|it| it.contains("--height"));
                lacks_height.then(|| fitted(reading, path, bytes).ok()).flatten().ok_or(error)
            })?),
        }
    }

    /// Any shape, as corners.
    pub(super) fn traced(shape: &Silhouette) -> Result<Self> {
        let path = format!("{}.toml", shape.name());
        let sketch = Sketch::new(&shape.polygons())?;
        let drawing = Self::of(Path::new(&path), &sketch, "", &colours(&shape.to_toml()));
        Ok(Self { notes: notes(shape), ..drawing })
    }

    pub(super) fn preset(preset: &Preset) -> Self {
        Self::read(Path::new(&format!("{}.toml", preset.name)), preset.toml.to_owned())
    }

    pub(super) fn first_preset() -> Self {
        Preset::named(FIRST_PRESET).as_ref().map(Self::preset).unwrap_or_default()
    }

    /// The text that reads back as the sketch, with as few decimals as that takes.
    fn of(path: &Path, sketch: &Sketch, heading: &str, colours: &str) -> Self {
        let written = |decimals| {
            let parts = sketch.parts(decimals);
            let toml = (!parts.is_empty()).then(|| [heading, &to_toml(&parts), colours].concat());
            Self::read(path, toml.unwrap_or_default()).or_showing(parts)
        };
        let mut tries = DECIMALS.into_iter().map(written);
        tries.find(|drawing| drawing.fault.is_none()).unwrap_or_else(|| written(DECIMALS[0]))
    }

    /// What cannot be read, such as a shape in mid-air, must still be there to draw on.
    fn or_showing(self, parts: Vec<Rings>) -> Self {
        if self.fault.is_some() { Self { parts, ..self } } else { self }
    }
}

impl Edit {
    pub(super) fn apply(&self, path: &Path) -> Result<Drawing> {
        let heading = heading(&self.toml);
        if self.fits || self.height.is_some() {
            let (reading, bytes) = (Reading::new().height(self.height), self.toml.as_bytes());
            let shape =
                if self.fits { fitted(reading, path, bytes) } else { reading.bytes(path, bytes) }?;
            let sketch = Sketch::new(&shape.polygons())?;
            return Ok(Drawing::of(path, &sketch, &heading, &colours(&shape.to_toml())));
        }
        let before = Sketch::new(&self.parts)?;
        let after = match (&self.stroke, self.axis) {
            (Some(stroke), axis) => before.stroked(stroke, axis)?,
            (None, Some(axis)) if self.reflects => before.reflected(axis)?,
            _ => before.clone(),
        };
        let after = match &self.added {
            Some(parts) => after.joined(&Sketch::new(parts)?),
            None => after,
        };
        let keeps_parts = self.added.is_none() && (self.stroke.is_some() || self.reflects);
        // A stroke that changes nothing keeps the text, with its formulas and comments.
        if keeps_parts && after.is_like(&before) {
            return Ok(Drawing::read(path, self.toml.clone()).or_showing(self.parts.clone()));
        }
        Ok(Drawing::of(path, &after, &heading, &colours(&self.toml)))
    }
}

/// The silhouette that a TOML file of this text holds.
pub(super) fn silhouette(path: &Path, toml: &str) -> Result<Silhouette> {
    Reading::new().bytes(path, toml.as_bytes())
}

/// As large as the playable area allows, with room for a pig on top.
fn fitted(reading: Reading, path: &Path, bytes: &[u8]) -> Result<Silhouette> {
    let [widest, highest] = [PLAYABLE_SIZE[0], PLAYABLE_SIZE[1].floor()];
    let shape = reading.height(highest).bytes(path, bytes);
    // A long, low shape is over the size limit at that height.
    let shape = shape.or_else(|_| reading.height(1.0).bytes(path, bytes))?;
    let [left, _, right, top] = shape.extent();
    shape.with_height(highest.min(top * widest / (right - left)))
}

/// The page has buttons for what the command line's options do, so advice to give one is left out.
fn notes(shape: &Silhouette) -> Vec<String> {
    let plain = |note: &Note| match note.to_string() {
        text if text.contains("--") => text.split("; ").next().unwrap_or_default().to_owned(),
        text => text,
    };
    shape.notes().iter().filter(|note| !is_about_size(note)).map(plain).collect()
}

fn is_about_size(note: &Note) -> bool {
    matches!(note, Note::TooLarge { .. })
}

/// The comment that opens the user's text. A preset's describes a shape that is now gone.
fn heading(toml: &str) -> String {
    let comments = toml.lines().take_while(|line| line.trim_start().starts_with('#'));
    let heading: String = comments.flat_map(|line| [line, "\n"]).collect();
    let is_presets = presets().iter().any(|preset| preset.toml.starts_with(&heading));
    if is_presets { String::new() } else { heading + "\n" }
}

/// The table of a picture's colours. It names its own box, so it holds for any corners.
fn colours(toml: &str) -> String {
    let opens = |line: &str, table: &str| line.trim_start().to_lowercase().starts_with(table);
    let rest = toml.lines().skip_while(|line| !opens(line, "[materials]"));
    let table: String =
        rest.take_while(|line| !opens(line, "[[part]]")).flat_map(|line| [line, "\n"]).collect();
    if table.is_empty() { table } else { format!("\n{table}") }
}
