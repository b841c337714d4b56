//! `drystone preview`

use std::path::{Path, PathBuf};

use console::{Term, style};
use itertools::Itertools;

use super::build::Ledges;
use super::input::Input;
use super::values::GameArg;
use super::{Outcome, terminal, watch};
use crate::builder::Builder;
use crate::builder::options::Options;
use crate::error::{Error, Result};
use crate::output::write_file;
use crate::report::preview::{FLAW_MARK, LEDGE_MARK, LEFT_OUT_MARK, Preview};

/// The columns and rows to draw in when standard output is no terminal.
const PLAIN_SIZE: (u16, u16) = (80, 32);
/// The rows of a terminal that are left for the scale, the notes and the prompt.
const SPARE_ROWS: u16 = 8;
/// Structures to build. With only one, a part that it missed by chance would be marked as unbuildable.
const TRIAL_STRUCTURES: usize = 4;

/// Draw a silhouette with its scale, its ledges, and what cannot be built
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone preview keep --height 7 --out keep.png")]
pub(super) struct Args {
    #[command(flatten)]
    input: Input,

    /// Write a .png or .svg picture [default: draw in the terminal]
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,

    /// The step of the placement grid to draw
    #[arg(long, value_name = "SIZE", default_value_t = Options::default().section_size)]
    #[arg(allow_negative_numbers = true)]
    section_size: f64,

    /// Whether thin fixed platforms may carry what no corbel or lintel can
    #[arg(long, value_enum, default_value_t = Ledges::Auto)]
    ledges: Ledges,

    #[command(flatten)]
    game: GameArg,

    /// Draw again whenever the file is saved
    #[arg(long, conflicts_with = "text")]
    watch: bool,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        match self.input.file().filter(|_| self.watch) {
            Some(path) => watch::watch(path, || self.show()),
            None => self.show(),
        }
    }

    /// The outline comes at once, and again with its marks when a trial build has found them.
    fn show(&self) -> Result<Outcome> {
        let silhouette = self.input.read()?;
        let outline =
            Preview::new(&silhouette).game(self.game.get()).section_size(self.section_size)?;
        let drawn = self.draw(&outline)?;
        terminal::say(outline.size());
        let builder = Builder::new().game(self.game.get()).ledges(self.ledges == Ledges::Auto);
        let trial = builder.count(TRIAL_STRUCTURES).run(
            &silhouette,
            &terminal::control("trying it"),
            |_| {},
        );
        let preview = match trial {
            Ok(build) => outline.marked_by(&build),
            Err(error) => {
                terminal::warn(error);
                outline
            }
        };
        if self.out.is_some() {
            self.draw(&preview)?;
        } else if preview.has_marks() {
            if Term::stdout().is_term() {
                // If this fails, the outline only stays above the marked drawing.
                let _ = Term::stdout().clear_last_lines(drawn + 1);
            }
            self.draw(&preview)?;
            terminal::say(preview.size());
        }
        preview.findings().iter().for_each(terminal::say);
        self.out.iter().for_each(|path| terminal::say(format_args!("Wrote {}", path.display())));
        Ok(Outcome::Done)
    }

    /// Returns how many lines of the terminal it took.
    fn draw(&self, preview: &Preview) -> Result<usize> {
        if let Some(path) = &self.out {
            return self.save(preview, path).map(|()| 0);
        }
        let fit = |(rows, columns): (u16, u16)| (columns, rows.saturating_sub(SPARE_ROWS));
        let (columns, rows) = Term::stdout().size_checked().map_or(PLAIN_SIZE, fit);
        let lines = preview.characters(columns, rows);
        lines.iter().map(|line| coloured(line)).for_each(terminal::say);
        Ok(lines.len())
    }

    fn save(&self, preview: &Preview, path: &Path) -> Result<()> {
        let refusal = |cause| {
            Err(Error::new(cause)
                .in_file(path)
                .with_remedy("give --out a new name that ends in .png or .svg"))
        };
        let real = |path: &Path| path.canonicalize().ok();
        if self.input.file().and_then(real).is_some_and(|input| Some(input) == real(path)) {
            return refusal("the preview would replace its own silhouette");
        }
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("png") => write_file(path, preview.to_png()?),
            Some("svg") => write_file(path, preview.to_svg()?),
            _ => refusal("a preview is a PNG or an SVG"),
        }
    }
}

fn coloured(line: &str) -> String {
    let run = |(count, mark): (usize, char)| {
        let run = style(mark.to_string().repeat(count));
        match mark {
            FLAW_MARK => run.red(),
            LEFT_OUT_MARK => run.magenta(),
            LEDGE_MARK => run.cyan(),
            '▀' | '▄' | '█' => run.yellow(),
            _ => run,
        }
    };
    line.chars().dedup_with_count().map(run).join("")
}
