//! Picks the reader for a file.

use std::path::Path;

use super::{Silhouette, toml};
use crate::text::{Result, Source};

impl Silhouette {
    /// Reads a silhouette file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Self::read_scaled(path.as_ref(), None)
    }

    /// Reads the text of a TOML silhouette file.
    pub fn from_toml(text: &str) -> Result<Self> {
        Self::from_source(&Source::decode("silhouette.toml", text.as_bytes()), None)
    }

    /// Scales before checking the size, so that a shape in millimetres or pixels can be read.
    pub(crate) fn read_scaled(path: &Path, height: Option<f64>) -> Result<Self> {
        Self::from_source(&Source::read(path)?, height)
    }

    fn from_source(source: &Source, height: Option<f64>) -> Result<Self> {
        let name = source.path.file_stem().unwrap_or_default().to_string_lossy();
        let (parts, start) = toml::read(source)?;
        Self::from_parts(name, parts).finished(height).map_err(|error| source.place(start, error))
    }
}
