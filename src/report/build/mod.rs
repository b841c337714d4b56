//! The files of a build: a folder for each section size, and the page that shows them all.

mod explorer;
mod notation;
mod rows;
mod stored;
mod summary;

use std::fmt;
use std::path::{Path, PathBuf};

use itertools::Itertools;
use rayon::prelude::*;
pub(crate) use stored::Stored;
pub(crate) use summary::Summary;

use super::gallery::{self, MOST_TILES, Tile};
use super::page::Page;
use super::table::{csv, number};
use crate::builder::{Build, Structure};
use crate::error::Result;
use crate::game::Point;
use crate::output::Output;

const REPORT: &str = "report.html";

/// The folder that `drystone build` writes. Nothing in it changes until [`BuildFolder::finish`],
/// which replaces only what an earlier build wrote there.
///
/// ```no_run
/// use drystone::{BuildFolder, Builder, Silhouette};
///
/// let mut folder = BuildFolder::open("out/word")?;
/// folder.add(&Builder::new().build(&Silhouette::from_text("HI")?)?)?;
/// println!("Open {}", folder.finish()?.display());
/// # Ok::<(), drystone::Error>(())
/// ```
pub struct BuildFolder {
    output: Output,
    page: Page,
}

impl BuildFolder {
    /// Claims a folder. Open it before the work, to fail early.
    ///
    /// # Errors
    /// If it cannot be written, or another run holds it.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self> {
        Ok(Self { output: Output::open(folder.as_ref(), "build")?, page: Page::default() })
    }

    /// Adds a build, under its section size.
    ///
    /// # Errors
    /// If a file cannot be written.
    pub fn add(&mut self, build: &Build) -> Result<()> {
        self.add_summed(build).map(drop)
    }

    pub(crate) fn add_summed(&mut self, build: &Build) -> Result<Summary> {
        let name = format!("section-{}", build.options.section_size);
        let (output, folder, [x, y]) = (&self.output, Path::new(&name), build.origin());
        let place = |ring: Vec<Point>| ring.into_iter().map(|[u, v]| [x + u, y + v]).collect();
        let outline: Vec<Vec<Point>> = build.silhouette().rings().map(place).collect();
        let summary = Summary::of(build);
        let (gallery, section) = rayon::join(
            || write_gallery(output, folder, build, &outline),
            || {
                output.write_json(folder.join("summary.json"), &summary)?;
                output.write(folder.join(stored::SILHOUETTE), build.silhouette().to_toml())?;
                output.write(folder.join("structures.csv"), structures_csv(build)?)?;
                write_levels(output, &folder.join("levels"), build)?;
                rows::write(output, &folder.join("rows"), build)
                    .map(|()| explorer::section(build, &summary, &name, outline.clone()))
            },
        );
        self.page.sections.push(gallery.and(section)?);
        self.page.title = build.silhouette().name().to_owned();
        self.page.subtitle = format!(
            "Structures built by drystone for the {} game, seed {}",
            build.options.game, build.options.seed
        );
        Ok(summary)
    }

    /// Puts everything in place, and returns the path of the report.
    ///
    /// # Errors
    /// If that fails, in which case the folder is as it was.
    pub fn finish(self) -> Result<PathBuf> {
        let report = self.output.dir().join(REPORT);
        self.output.write(REPORT, self.page.to_html())?;
        self.output.commit().map(|()| report)
    }
}

impl fmt::Debug for BuildFolder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BuildFolder").field("folder", &self.output.dir()).finish_non_exhaustive()
    }
}

fn write_levels(output: &Output, folder: &Path, build: &Build) -> Result<()> {
    build.structures().par_iter().try_for_each(|structure| {
        let name = structure.name();
        if let Some(solution) = structure.solution() {
            output.write(folder.join(format!("{name}.solution.json")), solution.to_json())?;
        }
        output.write(folder.join(format!("{name}.xml")), structure.level().to_xml())
    })
}

fn write_gallery(
    output: &Output,
    folder: &Path,
    build: &Build,
    outline: &[Vec<Point>],
) -> Result<()> {
    let (shown, rest) = build.structures().split_at(build.structures().len().min(MOST_TILES));
    let by_style = shown.iter().sorted_by_key(|structure| structure.style().number()).chain(rest);
    let tiles = by_style.map(|structure| {
        let caption = format!("{} · cover {:.3}", structure.name(), structure.cover());
        Tile::new(structure.level(), caption)
            .over(outline)
            .in_group(structure.style().description())
    });
    let title =
        format!("{}, section size {}", build.silhouette().name(), build.options.section_size);
    gallery::write(output, folder, &gallery::draw(&title, tiles))
}

fn structures_csv(build: &Build) -> Result<Vec<u8>> {
    let header = "level cover fill height blocks block_types pigs birds coping_added coping_removed rows ledges ledge_count style description contrast";
    let line = |structure: &Structure| {
        let (level, all) = (structure.level(), build.structures());
        let contrast = all.iter().map(|other| other.contrast(structure)).sum::<f64>()
            / (all.len() - 1).max(1) as f64;
        [
            structure.name(),
            number(structure.cover(), 3),
            number(structure.fill(), 3),
            number(structure.height(), 3),
            level.blocks().count().to_string(),
            level.pieces.iter().filter_map(|piece| piece.block()).unique().count().to_string(),
            level.pigs().count().to_string(),
            level.birds.len().to_string(),
            structure.coping_added.to_string(),
            structure.coping_removed.to_string(),
            structure.rows().iter().join(" "),
            number(structure.ledges(), 3),
            level.pieces.iter().filter(|piece| piece.is_platform()).count().to_string(),
            structure.style().number().to_string(),
            structure.style().to_string(),
            number(contrast, 3),
        ]
    };
    csv(header.split(' '), build.structures().iter().map(line))
}
