//! The options that say which silhouette to read, and how.

use std::path::{Path, PathBuf};

use crate::error::Result;
use crate::silhouette::{Reading, Silhouette};

// Where a silhouette comes from.
#[derive(clap::Args)]
pub(super) struct Input {
    /// A TOML, CSV, PNG, JPEG, SVG or ASCII-art file
    #[arg(required_unless_present = "text")]
    silhouette: Option<PathBuf>,

    /// Use these letters and digits in place of a file
    #[arg(long, conflicts_with_all = ["silhouette", "invert"])]
    text: Option<String>,

    /// Scale the shape to this height [default: its own size; pictures fit the playable area]
    #[arg(long, value_name = "H", allow_negative_numbers = true)]
    height: Option<f64>,

    /// Swap a picture's shape and background, if they were taken for each other
    #[arg(long)]
    invert: bool,
}

impl Input {
    pub(super) fn read(&self) -> Result<Silhouette> {
        let Self { height, invert, .. } = *self;
        match self.file() {
            Some(path) => Silhouette::read_as(path, Reading { height, invert }),
            None => {
                let letters = Silhouette::from_text(self.text.as_deref().unwrap_or_default())?;
                height.into_iter().try_fold(letters, Silhouette::with_height)
            }
        }
    }

    pub(super) fn is_text(&self) -> bool {
        self.text.is_some()
    }

    pub(super) fn is_given(&self) -> bool {
        self.is_text() || self.silhouette.is_some()
    }

    /// The file, unless the silhouette is text.
    pub(super) fn file(&self) -> Option<&Path> {
        self.silhouette.as_deref()
    }
}
