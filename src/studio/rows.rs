//! The rows of a build, as the page steers by them.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::sprites::{add_look, extent};
use crate::order::rising;
use crate::{Build, Cluster, Error, Layer, Result, Row, Structure};

/// Each structure's rows from the ground up, by its name.
pub(super) fn of_structures(build: &Build) -> Value {
    let rows = |structure: &Structure| {
        let mut rows: Vec<Row> = structure.rows().iter().filter_map(|&id| build.row(id)).collect();
        rows.retain(|row| !row.pieces().is_empty());
        rows.sort_by_cached_key(|it| rising(it.bottom()));
        let sized = |row: &Row| {
            let (mut packed, layer) = (summary(row), layer_of(build, row));
            packed["clusters"] = json!(layer.clusters().count());
            packed["candidates"] = json!(layer.rows().count());
            packed
        };
        (structure.name(), rows.iter().map(sized).collect::<Value>())
    };
    build.structures().iter().map(rows).collect()
}

/// The clusters that a row was chosen from, and each of their rows with every row under it.
pub(super) fn layer(build: &Build, id: &str) -> Result<Value> {
    let id = id.parse()?;
    let row = build.row(id).ok_or_else(|| Error::new(format!("the build has no row {id}")))?;
    let (layer, mut rows) = (layer_of(build, &row), BTreeMap::new());
    for candidate in layer.rows() {
        for row in std::iter::successors(Some(candidate), |row| build.row(row.parent()?)) {
            rows.entry(row.id()).or_insert_with(|| {
                let mut packed = summary(&row);
                add_look(&mut packed, &row.pieces());
                packed
            });
        }
    }
    Ok(json!({
        "clusters": Value::from_iter(layer.clusters().map(group)),
        "rows": Value::from_iter(rows.into_values()),
    }))
}

fn layer_of<'a>(build: &'a Build, row: &Row) -> &'a Layer {
    &build.layers()[row.id().layer]
}

fn group(cluster: Cluster) -> Value {
    let ids: Value = cluster.rows().map(|row| row.id().to_string()).collect();
    json!({ "description": cluster.description(), "rows": ids })
}

fn summary(row: &Row) -> Value {
    json!({
        "id": row.id().to_string(),
        "parent": row.parent().map(|id| id.to_string()),
        "box": extent(&row.pieces()),
        "isKept": row.is_kept(),
        "isMedoid": row.is_medoid(),
    })
}
