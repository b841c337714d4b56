//! The row CSVs: every candidate that was clustered, and the three tables that sum them up.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::Path;

use itertools::Itertools;
use rayon::prelude::*;

use super::notation::{blocks_text, ledges_text, push_length};
use crate::builder::{Build, Layer, Row, RowId};
use crate::error::Result;
use crate::output::Output;
use crate::report::table::{csv, number};
use crate::silhouette::spans::milli;

/// What a person reads comes first, then where the row is, and then the numbers.
const FIRST_COLUMNS: &str =
    "id,cluster,is_medoid,description,levels,parent,previous,bottom,height,score,blocks,ledges";
/// All but the last let `drystone cluster` repeat the clustering.
const LAST_COLUMNS: &str = "pruning,k_min,k_max,cluster_seed,k_means_steps,survived";

/// The names of the levels that each row is in.
type Uses = BTreeMap<RowId, Vec<String>>;

pub(super) fn write(output: &Output, folder: &Path, build: &Build) -> Result<()> {
    let mut uses = Uses::new();
    for structure in build.structures() {
        structure
            .rows()
            .iter()
            .for_each(|&row| uses.entry(row).or_default().push(structure.name()));
    }
    output.write(folder.join("k-scores.csv"), k_scores_csv(build.layers())?)?;
    output.write(folder.join("clusters.csv"), clusters_csv(build.layers(), &uses)?)?;
    output.write(folder.join("used.csv"), used_csv(build, &uses)?)?;
    build.layers().par_iter().try_for_each(|layer| {
        output.write(folder.join(format!("{}.csv", layer.name())), rows_csv(layer, &uses))
    })
}

/// A count of rows, in full while that is readable.
pub(super) fn amount(rows: f64) -> String {
    if rows < 1e9 { rows.to_string() } else { format!("{rows:.2e}") }
}

/// By cluster, each medoid first. There are millions of cells, so this writes bytes.
fn rows_csv(layer: &Layer, uses: &Uses) -> Vec<u8> {
    let (vectorizer, plan, vectors) = (&layer.vectorizer, layer.plan, layer.vectors());
    let vector = vectorizer.names();
    let sections =
        if vectorizer.is_by_sections() { Vec::new() } else { vectorizer.section_names() };
    let numbers = vector.iter().chain(&sections).join(",");
    let mut file = format!("{FIRST_COLUMNS},{numbers},{LAST_COLUMNS}\n").into_bytes();
    let how =
        format!("{},{},{},{},{}", plan.pruning, plan.k.min, plan.k.max, plan.seed, plan.steps);
    let mut lengths = vec![0; sections.len()];
    for row in layer.clusters().flat_map(|cluster| cluster.rows()) {
        let blocks = row.blocks();
        // Writing to memory cannot fail.
        let _ = write!(
            file,
            "{},{},{},\"{}\",{},{},{},{},{},{},{},{}",
            row.id(),
            row.cluster().number(),
            row.is_medoid(),
            row.description(),
            uses.get(&row.id()).map(|levels| levels.join(" ")).unwrap_or_default(),
            id_text(row.parent()),
            id_text(row.previous()),
            row.bottom(),
            row.height(),
            number(row.score(), 4),
            blocks_text(&blocks),
            ledges_text(&blocks),
        );
        if !lengths.is_empty() {
            vectorizer.fill_sections(&blocks, &mut lengths);
        }
        let vector = vectors.row(row.id().member);
        for length in
            vector.iter().map(|&number| milli(number.into())).chain(lengths.iter().copied())
        {
            file.push(b',');
            push_length(&mut file, length);
        }
        let _ = writeln!(file, ",{how},{}", row.survived());
    }
    file
}

fn id_text(id: Option<RowId>) -> String {
    id.map(|id| id.to_string()).unwrap_or_default()
}

fn clusters_csv(layers: &[Layer], uses: &Uses) -> Result<Vec<u8>> {
    let header = [
        "row",
        "cluster",
        "size",
        "score",
        "medoid",
        "description",
        "levels",
        "bottom",
        "height",
        "survivors",
        "limb",
        "pass",
    ];
    let lines = layers.iter().flat_map(|layer| {
        layer.clusters().map(move |cluster| {
            let (medoid, levels) =
                (cluster.medoid(), cluster.rows().filter_map(|row| uses.get(&row.id())).flatten());
            [
                layer.name(),
                cluster.number().to_string(),
                cluster.rows().count().to_string(),
                number(cluster.score(), 4),
                medoid.id().to_string(),
                cluster.description(),
                levels.sorted_by_key(|name| (name.len(), *name)).dedup().join(" "),
                medoid.bottom().to_string(),
                medoid.height().to_string(),
                cluster.rows().filter(Row::survived).count().to_string(),
                (layer.limb + 1).to_string(),
                (layer.pass + 1).to_string(),
            ]
        })
    });
    csv(header, lines)
}

fn used_csv(build: &Build, uses: &Uses) -> Result<Vec<u8>> {
    let header = [
        "id",
        "parent",
        "blocks",
        "cluster",
        "is_medoid",
        "score",
        "bottom",
        "height",
        "ledges",
        "description",
        "levels",
    ];
    let lines = uses.iter().filter_map(|(&id, levels)| {
        let row = build.row(id)?;
        Some([
            id.to_string(),
            id_text(row.parent()),
            blocks_text(&row.blocks()),
            row.cluster().number().to_string(),
            row.is_medoid().to_string(),
            number(row.score(), 4),
            row.bottom().to_string(),
            row.height().to_string(),
            ledges_text(&row.blocks()),
            row.description(),
            levels.join(" "),
        ])
    });
    csv(header, lines)
}

fn k_scores_csv(layers: &[Layer]) -> Result<Vec<u8>> {
    let header =
        ["row", "k", "score", "chosen", "pass", "rows_found", "rows_drawn", "rows_clustered"];
    let lines = layers.iter().flat_map(|layer| {
        layer.clustering().k_scores().iter().map(move |&(k, score)| {
            [
                layer.name(),
                k.to_string(),
                number(score.into(), 6),
                (k == layer.clustering().k()).to_string(),
                (layer.pass + 1).to_string(),
                amount(layer.rows_found),
                layer.rows_drawn.to_string(),
                layer.rows().len().to_string(),
            ]
        })
    });
    csv(header, lines)
}
