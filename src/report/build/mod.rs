//! The files of a build: a folder for each section size, and the page that shows them all.

mod explorer;
mod rows;

use std::path::Path;

use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;

use super::gallery::{self, Tile};
use super::page::{Page, Section};
use super::table::{csv, number};
use crate::builder::options::Options;
use crate::builder::{Build, Structure};
use crate::error::Result;
use crate::game::Point;
use crate::output::{Output, level_name};
use crate::silhouette::Silhouette;

/// The version of `summary.json` and of the CSV files beside it.
const FORMAT: u32 = 1;

/// `summary.json`
#[derive(Debug, Serialize)]
pub(crate) struct Summary {
    format: u32,
    silhouette: String,
    seed: u64,
    origin: Point,
    options: Options,
    counts: Counts,
    measures: Measures,
    unbuilt: Vec<Unbuilt>,
}

#[derive(Debug, Serialize)]
struct Counts {
    structures: usize,
    rejected_by_physics: usize,
    rejected_as_unwon: usize,
    passes: usize,
    clusterings: usize,
    rows_found: f64,
    rows_drawn: usize,
    rows_clustered: usize,
    least_k: usize,
    greatest_k: usize,
}

#[derive(Debug, Serialize)]
struct Measures {
    cover_median: f64,
    cover_min: f64,
    fill_median: f64,
    difference_mean: f64,
    difference_min: f64,
}

#[derive(Debug, Serialize)]
struct Unbuilt {
    extent: [f64; 4],
    area: f64,
    reason: String,
}

/// Stages one section size's folder. Returns its summary, and its part of the page.
pub(crate) fn write_section(
    output: &Output,
    silhouette: &Silhouette,
    build: &Build,
) -> Result<(Summary, Section)> {
    let folder = format!("section-{}", build.options.section_size);
    let folder = Path::new(&folder);
    let [x, y] = build.origin();
    let place = |ring: Vec<Point>| ring.into_iter().map(|[u, v]| [x + u, y + v]).collect();
    let outline: Vec<Vec<Point>> = silhouette.rings().map(place).collect();
    let (pictures, files) = rayon::join(
        || write_gallery(output, folder, silhouette.name(), build, &outline),
        || -> Result<(Summary, Section)> {
            let summary = Summary::of(silhouette.name(), build);
            output.write_json(folder.join("summary.json"), &summary)?;
            output.write(folder.join("structures.csv"), structures_csv(build)?)?;
            write_levels(output, &folder.join("levels"), build)?;
            rows::write(output, &folder.join("rows"), build)?;
            let section = explorer::section(build, &summary, outline.clone());
            Ok((summary, section))
        },
    );
    pictures.and(files)
}

pub(crate) fn write_page(
    output: &Output,
    silhouette: &Silhouette,
    seed: u64,
    sections: Vec<Section>,
) -> Result<()> {
    let subtitle = format!("Structures built by drystone, seed {seed}");
    output.write(
        "report.html",
        Page { title: silhouette.name().to_owned(), subtitle, sections }.to_html(),
    )
}

fn write_levels(output: &Output, folder: &Path, build: &Build) -> Result<()> {
    build.structures().par_iter().enumerate().try_for_each(|(index, structure)| {
        let name = level_name(index);
        if let Some(solution) = structure.solution() {
            output.write(folder.join(format!("{name}.solution.json")), solution.to_json())?;
        }
        output.write(folder.join(format!("{name}.xml")), structure.level().to_xml())
    })
}

fn write_gallery(
    output: &Output,
    folder: &Path,
    name: &str,
    build: &Build,
    outline: &[Vec<Point>],
) -> Result<()> {
    let tiles = build.structures().iter().enumerate().map(|(index, structure)| {
        let caption = format!("{} · cover {:.2}", level_name(index), structure.cover());
        Tile::new(structure.level(), caption).over(outline)
    });
    let title = format!("{name}, section size {}", build.options.section_size);
    gallery::write(output, folder, &gallery::draw(&title, tiles))
}

fn structures_csv(build: &Build) -> Result<Vec<u8>> {
    let header = [
        "level",
        "cover",
        "fill",
        "height",
        "blocks",
        "block_types",
        "pigs",
        "birds",
        "coping_added",
        "coping_removed",
        "rows",
    ];
    let line = |(index, structure): (usize, &Structure)| {
        let level = structure.level();
        [
            level_name(index),
            number(structure.cover(), 3),
            number(structure.fill(), 3),
            number(structure.height(), 3),
            level.blocks().count().to_string(),
            level.pieces.iter().filter_map(|piece| piece.block()).unique().count().to_string(),
            level.pigs().count().to_string(),
            level.birds.len().to_string(),
            structure.coping_added.to_string(),
            structure.coping_removed.to_string(),
            structure.rows.iter().join(" "),
        ]
    };
    csv(header, build.structures().iter().enumerate().map(line))
}

impl Summary {
    fn of(name: &str, build: &Build) -> Self {
        let unbuilt = build.flaws().iter().map(|flaw| Unbuilt {
            extent: flaw.extent().map(rounded),
            area: rounded(flaw.area()),
            reason: flaw.reason.to_string(),
        });
        Self {
            format: FORMAT,
            silhouette: name.to_owned(),
            seed: build.options.seed,
            origin: build.origin(),
            options: build.options.clone(),
            counts: Counts::of(build),
            measures: Measures::of(build.structures()),
            unbuilt: unbuilt.collect(),
        }
    }

    /// The names and values by which section sizes are compared.
    pub(crate) fn comparison(&self) -> Vec<(&'static str, String)> {
        let Self { counts, measures, .. } = self;
        let mut columns = vec![
            ("rows found", rows::amount(counts.rows_found)),
            ("clustered", counts.rows_clustered.to_string()),
            ("k chosen", [counts.least_k, counts.greatest_k].iter().dedup().join("..")),
            ("structures", counts.structures.to_string()),
            ("rejected by physics", counts.rejected_by_physics.to_string()),
        ];
        columns.extend(
            self.options.winnable.then(|| ("no win found", counts.rejected_as_unwon.to_string())),
        );
        columns.push(("cover", format!("{:.3}", measures.cover_median)));
        columns.push(("difference", format!("{:.3}", measures.difference_mean)));
        columns
    }
}

impl Counts {
    fn of(build: &Build) -> Self {
        let layers = || build.layers.iter();
        Self {
            structures: build.structures().len(),
            rejected_by_physics: build.fell,
            rejected_as_unwon: build.unwon,
            passes: layers().map(|layer| layer.pass).dedup().count(),
            clusterings: build.layers.len(),
            rows_found: layers().map(|layer| layer.rows_found).sum(),
            rows_drawn: layers().map(|layer| layer.rows_drawn).sum(),
            rows_clustered: layers().map(|layer| layer.candidates.len()).sum(),
            least_k: layers().map(|layer| layer.clustering.k()).min().unwrap_or(0),
            greatest_k: layers().map(|layer| layer.clustering.k()).max().unwrap_or(0),
        }
    }
}

impl Measures {
    fn of(structures: &[Structure]) -> Self {
        // For each structure, the sum and the least of its differences from those before it.
        let with_earlier = |index: usize| {
            let differences =
                structures[..index].iter().map(|other| other.difference(&structures[index]));
            differences.fold((0.0, 1.0_f64), |(sum, least), difference| {
                (sum + difference, least.min(difference))
            })
        };
        let differences: Vec<(f64, f64)> =
            (1..structures.len()).into_par_iter().map(with_earlier).collect();
        let pairs = (structures.len() * differences.len() / 2).max(1);
        Self {
            cover_median: rounded(median(structures.iter().map(Structure::cover))),
            cover_min: rounded(
                structures.iter().map(Structure::cover).reduce(f64::min).unwrap_or(0.0),
            ),
            fill_median: rounded(median(structures.iter().map(Structure::fill))),
            difference_mean: rounded(
                differences.iter().map(|(sum, _)| sum).sum::<f64>() / pairs as f64,
            ),
            difference_min: rounded(
                differences.iter().map(|&(_, least)| least).reduce(f64::min).unwrap_or(0.0),
            ),
        }
    }
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let sorted: Vec<f64> = values.sorted_by(f64::total_cmp).collect();
    sorted.get(sorted.len() / 2).map_or(0.0, |upper| (upper + sorted[(sorted.len() - 1) / 2]) / 2.0)
}

fn rounded(value: f64) -> f64 {
    (value * 1000.0).round() / 1000.0 + 0.0
}
