//! The options that say which silhouette to read, and how.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::terminal;
use super::values::{choices, switch};
use crate::error::Result;
use crate::furnish::Pattern;
use crate::silhouette::{Reading, Silhouette, located};

// Where a silhouette comes from.
#[derive(clap::Args)]
pub(super) struct Input {
    /// A TOML, CSV, SVG, PNG, JPEG, GIF, WebP, BMP or ASCII-art file, or a preset such as `tower`
    #[arg(required_unless_present = "text", help_heading = None)]
    silhouette: Option<PathBuf>,

    #[arg(skip)]
    file: OnceLock<PathBuf>,

    /// Use these letters and digits in place of a file
    #[arg(long, conflicts_with_all = ["silhouette", "invert", "fill", "no_fill"])]
    text: Option<String>,

    /// Scale the shape to this height [default: its own size; pictures fit the playable area]
    #[arg(long, value_name = "H", allow_negative_numbers = true)]
    height: Option<f64>,

    /// Swap a picture's shape and background, if they were taken for each other
    #[arg(long)]
    invert: bool,

    /// Fill what a drawing's strokes enclose [default: only if they are thin]
    #[arg(long, overrides_with = "no_fill")]
    fill: bool,

    /// Build a drawing's strokes, and leave what they enclose open
    #[arg(long)]
    no_fill: bool,
}

choices!(Pattern {
    Row = "row": "Stripes of two rows",
    Cluster = "cluster": "Each row by the number of its cluster",
    Load = "load": "Stone where the load is greatest, ice where it is least",
    Role = "role": "Pillars, beams and blocks each in a material of their own",
    Mixed = "mixed": "One of the above for each structure",
    Picture = "picture": "By the picture's colours: warm is wood, grey or dark stone, blue or very light ice",
});

impl Input {
    /// Also says what was done to the shape, and gives its warnings.
    pub(super) fn read(&self) -> Result<Silhouette> {
        let fill = switch(self.fill, self.no_fill);
        let reading = Reading::new().height(self.height).invert(self.invert).fill(fill);
        let silhouette = match self.file() {
            Some(name) => reading.open(name),
            None => reading.word(self.text.as_deref().unwrap_or_default()),
        }?;
        let name = self.file().unwrap_or(Path::new(silhouette.name())).display();
        if let Some(changes) = silhouette.changes() {
            terminal::note(format_args!("{name}: {changes}"));
        }
        for note in silhouette.notes().iter().filter(|note| note.is_warning()) {
            terminal::warn(format_args!("{name}: {note}"));
        }
        Ok(silhouette)
    }

    pub(super) fn is_text(&self) -> bool {
        self.text.is_some()
    }

    pub(super) fn is_given(&self) -> bool {
        self.is_text() || self.silhouette.is_some()
    }

    /// The file or the preset's name, unless the silhouette is text.
    pub(super) fn file(&self) -> Option<&Path> {
        let name = self.silhouette.as_ref()?;
        Some(self.file.get_or_init(|| located(name).unwrap_or_else(|| name.clone())))
    }
}
