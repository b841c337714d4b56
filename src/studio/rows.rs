//! The rows of a build, as the page steers by them.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde_json::{Value, json};

use super::sprites::{add_look, extent};
use crate::{Build, Error, Layer, Result, Row, Structure};

/// Each structure's rows from the ground up, by its name.
pub(super) fn of_structures(build: &Build) -> Value {
    let rows = |structure: &Structure| {
        let mut rows: Vec<Row> = structure.rows().iter().filter_map(|&id| build.row(id)).collect();
        rows.retain(|row| !row.pieces().is_empty());
        rows.sort_by(|a, b| a.bottom().total_cmp(&b.bottom()));
        let sized = |row: &Row| {
            let (mut packed, layer) = (outline(row), &build.layers()[row.id().layer]);
            packed["clusters"] = json!(layer.clusters().count());
            packed["candidates"] = json!(layer.rows().count());
            packed
        };
        (structure.name(), rows.iter().map(sized).collect::<Value>())
    };
    build.structures().iter().map(rows).collect()
}

/// The clusters that a row was chosen from, the rows of other heights that could take its place,
/// and each of those with every row under it.
pub(super) fn layer(build: &Build, id: &str) -> Result<Value> {
    let id = id.parse()?;
    let holds = |layer: &&Layer| layer.rows().any(|row| row.id() == id);
    let found = build.row(id).zip(build.layers().iter().find(holds));
    let (laid, layer) = found.ok_or_else(|| Error::new(format!("the build has no row {id}")))?;
    let others = build.layers().iter().filter(|layer| !holds(layer)).flat_map(Layer::rows);
    let others = rivals(laid, others);
    let mut rows = BTreeMap::new();
    for candidate in layer.rows().chain(others.iter().copied()) {
        for row in std::iter::successors(Some(candidate), |row| build.row(row.parent()?)) {
            rows.entry(row.id()).or_insert_with(|| {
                let mut packed = outline(&row);
                add_look(&mut packed, &row.pieces());
                packed
            });
        }
    }
    let clusters = layer.clusters().map(|cluster| group(&cluster.description(), cluster.rows()));
    let kinds = others.iter().copied().into_group_map_by(|row| row.cluster().description());
    let kinds = kinds.into_iter().sorted_by(|(a, _), (b, _)| a.cmp(b));
    Ok(json!({
        "clusters": Value::from_iter(clusters),
        "others": Value::from_iter(kinds.map(|(kind, rows)| group(&kind, rows.into_iter()))),
        "rows": Value::from_iter(rows.into_values()),
    }))
}

/// Those on the same footing. A layer holds rows of one top, so a taller rival is in another.
fn rivals<'a>(laid: Row<'a>, rows: impl Iterator<Item = Row<'a>>) -> Vec<Row<'a>> {
    let [left, _, right, _] = extent(&laid.pieces());
    let is_rival = |row: &Row| {
        let overlaps = |[from, _, to, _]: [f64; 4]| from < right && left < to;
        row.parent() == laid.parent()
            && row.bottom() == laid.bottom()
            && row.height() != laid.height()
            && overlaps(extent(&row.pieces()))
    };
    // Each pass finds many of the rows on the ground again.
    rows.filter(is_rival).unique_by(|row| format!("{:?}", row.pieces())).collect()
}

fn group<'a>(description: &str, rows: impl Iterator<Item = Row<'a>>) -> Value {
    let ids: Value = rows.map(|row| row.id().to_string()).collect();
    json!({ "description": description, "rows": ids })
}

fn outline(row: &Row) -> Value {
    json!({
        "id": row.id().to_string(),
        "parent": row.parent().map(|id| id.to_string()),
        "box": extent(&row.pieces()),
        "isKept": row.is_kept(),
        "isMedoid": row.is_medoid(),
    })
}
