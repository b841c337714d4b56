//! `drystone preview`

use std::path::{Path, PathBuf};

use super::input::Input;
use super::{Outcome, terminal, watch};
use crate::builder::unbuildable;
use crate::error::{Error, Result};
use crate::output::write_file;
use crate::report::preview::Preview;

/// The columns and rows to draw in when standard output is no terminal.
const PLAIN_SIZE: (u16, u16) = (80, 32);
/// The rows of a terminal that are left for the scale, the notes and the prompt.
const SPARE_ROWS: u16 = 8;

/// Draw a silhouette with its scale, and mark what cannot be built
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone preview keep --height 7 --out keep.png")]
pub(super) struct Args {
    #[command(flatten)]
    input: Input,

    /// Write a .png or .svg picture [default: draw in the terminal]
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,

    /// The step of the placement grid to draw
    #[arg(long, value_name = "SIZE", default_value_t = 0.15, allow_negative_numbers = true)]
    section_size: f64,

    /// Draw again whenever the file is saved
    #[arg(long, conflicts_with = "text")]
    watch: bool,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        if !(self.section_size.is_finite() && self.section_size >= 0.001) {
            let cause = format!("a section size of {} is out of range", self.section_size);
            return Err(Error::new(cause).with_remedy("give one above 0, such as 0.15"));
        }
        match self.input.file().filter(|_| self.watch) {
            Some(path) => watch::watch(path, || self.show()),
            None => self.show(),
        }
    }

    fn show(&self) -> Result<Outcome> {
        let silhouette = self.input.read()?;
        let flaws = unbuildable(&silhouette);
        let preview = Preview { silhouette: &silhouette, section_size: self.section_size, flaws };
        match &self.out {
            Some(path) => self.save(&preview, path)?,
            None => {
                let size = console::Term::stdout().size_checked();
                let (columns, rows) = size.map_or(PLAIN_SIZE, |(rows, columns)| {
                    (columns, rows.saturating_sub(SPARE_ROWS))
                });
                preview.characters(columns, rows).iter().for_each(terminal::say);
            }
        }
        preview.notes().iter().for_each(terminal::say);
        Ok(Outcome::Done)
    }

    fn save(&self, preview: &Preview, path: &Path) -> Result<()> {
        let refusal = |cause| {
            Err(Error::new(cause)
                .in_file(path)
                .with_remedy("give --out a new name that ends in .png or .svg"))
        };
        let real = |path: &Path| path.canonicalize().ok();
        if self.input.file().is_some_and(|input| real(input) == real(path)) {
            return refusal("the preview would replace its own silhouette");
        }
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("png") => write_file(path, preview.picture()?.to_png()?)?,
            Some("svg") => write_file(path, preview.picture()?.to_svg())?,
            _ => return refusal("a preview is a PNG or an SVG"),
        }
        terminal::say(format_args!("Wrote {}", path.display()));
        Ok(())
    }
}
