//! The files of a build: a folder for each section size, and the page that shows them all.

mod earlier;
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
use super::page::ReportPage;
use super::table::{csv, number};
use crate::builder::options::Options;
use crate::builder::{Build, Structure};
use crate::error::Result;
use crate::game::Point;
use crate::output::{Output, REPORT, level_files};
use crate::silhouette::Silhouette;

/// What every section size's folder gets, besides its levels and further rows.
const SECTION_FILES: [&str; 9] = [
    "gallery.png",
    "gallery.svg",
    "rows/clusters.csv",
    "rows/k-scores.csv",
    "rows/row-01.csv",
    "rows/used.csv",
    stored::SILHOUETTE,
    "structures.csv",
    "summary.json",
];

/// The folder that `drystone build` writes. Nothing in it changes until [`BuildFolder::finish`],
/// which replaces only what an earlier build wrote there for the same section sizes.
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
    page: ReportPage,
    /// The shape and options of the last build added, which earlier ones are compared with.
    latest: Option<(Silhouette, Options)>,
}

impl BuildFolder {
    /// Claims a folder. Open it before the work, to fail early.
    ///
    /// # Errors
    /// If it cannot be written, or another run holds it.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self> {
        let output = Output::open_to_add(folder.as_ref(), "build")?;
        Ok(Self { output, page: ReportPage::default(), latest: None })
    }

    pub(crate) fn on_warning(&mut self, warn: fn(&str)) {
        self.output.warn = warn;
    }

    /// Refuses before the search if files are in the way of builds with these options.
    pub(crate) fn check_free(&mut self, sizes: &[Options]) -> Result<()> {
        let paths = |options: &Options| {
            let folder = PathBuf::from(section_name(options));
            let levels = level_files(&folder.join("levels"), options.count, options.winnable);
            levels.into_iter().chain(SECTION_FILES.map(|name| folder.join(name)))
        };
        self.output.check_free(sizes.iter().flat_map(paths).chain([REPORT.into()]))
    }

    /// Adds a build, under its section size. One without structures replaces no earlier levels.
    ///
    /// # Errors
    /// If a file cannot be written.
    pub fn add(&mut self, build: &Build) -> Result<()> {
        self.add_summed(build).map(drop)
    }

    pub(crate) fn add_summed(&mut self, build: &Build) -> Result<Summary> {
        let (name, summary) = (section_name(&build.options), Summary::of(build));
        if !self.output.replace_folder(&name, !build.structures().is_empty()) {
            return Ok(summary);
        }
        let (output, folder) = (&self.output, Path::new(&name));
        let outline = earlier::outline(build.silhouette(), build.origin());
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
        self.latest = Some((build.silhouette().clone(), build.options.clone()));
        Ok(summary)
    }

    /// Puts everything in place, and returns the path of the report, which shows every section size
    /// in the folder.
    ///
    /// # Errors
    /// If that fails, in which case the earlier results are as they were.
    pub fn finish(self) -> Result<PathBuf> {
        let Self { output, mut page, latest } = self;
        let report = output.dir().join(REPORT);
        let Some((shape, options)) = latest else { return Ok(report) };
        let new = page.sections.iter().map(|section| section.folder.clone()).collect_vec();
        page.sections.extend(earlier::sections(&output, &new, &shape, &options));
        output.write(REPORT, page.to_html())?;
        output.commit().map(|()| report)
    }
}

impl fmt::Debug for BuildFolder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BuildFolder").field("folder", &self.output.dir()).finish_non_exhaustive()
    }
}

fn section_name(options: &Options) -> String {
    format!("section-{}", options.section_size)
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
    let by_style =
        shown.iter().sorted_by_cached_key(|structure| structure.style().number()).chain(rest);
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
    let header = "level cover fill height blocks block_types pigs birds coping_added coping_removed rows ledges ledge_count style description contrast naive_win_rate";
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
            structure.naive_win_rate().map(|rate| number(rate, 2)).unwrap_or_default(),
        ]
    };
    csv(header.split(' '), build.structures().iter().map(line))
}
