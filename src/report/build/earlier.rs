//! The section sizes that earlier runs left in a folder, read back from their files for the page.

use std::path::Path;

use itertools::Itertools;
use rayon::prelude::*;
use serde_json::Value;

use super::stored::{SILHOUETTE, Stored};
use super::summary::Summary;
use crate::builder::options::Options;
use crate::error::Result;
use crate::game::{Level, Point, entries};
use crate::order::falling;
use crate::output::Output;
use crate::play::Solution;
use crate::report::gallery::MOST_TILES;
use crate::report::page::{Entry, Measure, Section};
use crate::report::replay::flights;
use crate::silhouette::Silhouette;
use crate::text::{Source, Table, TableRow};

/// The columns of `structures.csv` that the gallery shows, and their decimals.
const GALLERY_COLUMNS: [(&str, u8); 6] =
    [("cover", 3), ("blocks", 0), ("height", 3), ("fill", 3), ("ledges", 3), ("naive win rate", 2)];

/// A section for each size in the folder but the `new` ones, coarsest first.
///
/// Each says where it differs from the shape and options of the new ones.
pub(super) fn sections(
    output: &Output,
    new: &[String],
    shape: &Silhouette,
    options: &Options,
) -> Vec<Section> {
    let mut sections = Vec::new();
    for folder in entries(output.dir()).unwrap_or_default() {
        let name = folder.file_name().unwrap_or_default().to_string_lossy();
        let size = name.strip_prefix("section-").and_then(|size| size.parse::<f64>().ok());
        let is_earlier = !new.iter().any(|it| *it == name) && folder.join("summary.json").exists();
        let Some(size) = size.filter(|_| is_earlier) else { continue };
        match section(&folder, shape, options, output.warn) {
            Ok(section) => sections.push((size, Section { folder: name.into(), ..section })),
            Err(error) => (output.warn)(&format!("the report leaves out {name}: {error}")),
        }
    }
    sections.into_iter().sorted_by_cached_key(|it| falling(it.0)).map(|(_, it)| it).collect()
}

/// The silhouette's rings in the levels, where its (0, 0) is at `origin`.
pub(super) fn outline(shape: &Silhouette, [x, y]: Point) -> Vec<Vec<Point>> {
    shape.rings().map(|ring| ring.into_iter().map(|[u, v]| [x + u, y + v]).collect()).collect()
}

fn section(
    folder: &Path,
    new_shape: &Silhouette,
    new: &Options,
    warn: fn(&str),
) -> Result<Section> {
    let Stored { options, origin, .. } = Stored::open(folder)?;
    let mut summary = figures(&Source::read(&folder.join("summary.json"))?, &options)?;
    let shape = Silhouette::read(folder.join(SILHOUETTE)).ok();
    if let Some(other) = other_shape(shape.as_ref(), new_shape) {
        summary.insert(0, ("built from".to_owned(), other.to_owned()));
        warn(&format!(
            "{}: built from {other}; build section size {} again to compare it",
            folder.display(),
            options.section_size
        ));
    }
    let heading = |it: &Options| [("game", it.game.to_string()), ("seed", it.seed.to_string())];
    let differences = heading(&options).into_iter().filter(|fact| !heading(new).contains(fact));
    summary.extend(differences.map(|(name, value)| (name.to_owned(), value)));
    Ok(Section {
        title: format!("Section size {}", options.section_size),
        summary,
        outline: shape.map(|shape| outline(&shape, origin)).unwrap_or_default(),
        shows_slingshot: options.winnable,
        entries: gallery(folder),
        ..Section::default()
    })
}

/// The figures to compare, without those that the release which wrote the file did not measure.
fn figures(file: &Source, options: &Options) -> Result<Vec<(String, String)>> {
    let (summary, recorded): (Summary, Value) = (file.json()?, file.json()?);
    let summary = summary.with_options(options.clone());
    let all = serde_json::to_value(&summary).unwrap_or_default();
    let missing =
        [(&all, &recorded), (&all["measures"], &recorded["measures"])].map(|(all, own)| {
            all.as_object()
                .into_iter()
                .flat_map(|it| it.keys())
                .filter(|&key| own.get(key).is_none())
        });
    let missing = missing.into_iter().flatten().collect_vec();
    let known = summary.comparison().into_iter();
    let known = known.filter(|(name, _)| !missing.iter().any(|key| key.starts_with(name)));
    Ok(known.map(|(name, value)| (name.to_owned(), value)).collect())
}

fn other_shape(recorded: Option<&Silhouette>, new: &Silhouette) -> Option<&'static str> {
    let Some(recorded) = recorded else { return Some("a shape that was not recorded") };
    // Reading may tidy a shape, so both are compared as read.
    let is_same =
        Silhouette::from_toml(&new.to_toml()).is_ok_and(|it| it.to_toml() == recorded.to_toml());
    (!is_same).then_some("another version of the shape")
}

/// The levels that are still there.
fn gallery(folder: &Path) -> Vec<Entry> {
    let Ok(table) = Table::read(&folder.join("structures.csv")) else { return Vec::new() };
    table.rows().par_iter().take(MOST_TILES).filter_map(|row| entry(folder, &table, row)).collect()
}

fn entry(folder: &Path, table: &Table, row: &TableRow) -> Option<Entry> {
    let text = |column: &str| table.column(column).map_or("", |column| row.cell(column));
    let file =
        folder.join("levels").join(Path::new(text("level")).file_name()?).with_extension("xml");
    let (level, solution) =
        (Level::read(&file).ok()?, Solution::read(Solution::path_beside(&file)).ok());
    let measure = |(name, decimals): (&'static str, u8)| {
        Some(Measure::new(
            name,
            table.number(row, table.column(&name.replace(' ', "_"))?).ok()?,
            decimals,
        ))
    };
    Some(Entry {
        measures: GALLERY_COLUMNS.into_iter().filter_map(measure).collect(),
        style: text("description").to_owned(),
        rows: text("rows").split_whitespace().map(String::from).collect(),
        paths: solution.as_ref().map(|solution| flights(&level, solution)).unwrap_or_default(),
        solution: solution.as_ref().map(Solution::to_json),
        ..Entry::new(text("level"), level)
    })
}
