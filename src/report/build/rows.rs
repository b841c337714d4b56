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

/// The last four, and the steps of k-means, let `drystone cluster` repeat the clustering.
const FIRST_COLUMNS: &str =
    "id,parent,blocks,cluster,is_medoid,score,bottom,height,pruning,k_min,k_max,cluster_seed";
const LAST_COLUMNS: &str = "k_means_steps,ledges,survived";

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
        output.write(folder.join(format!("{}.csv", layer.name())), rows_csv(layer))
    })
}

/// A count of rows, in full while that is readable.
pub(super) fn amount(rows: f64) -> String {
    if rows < 1e9 { rows.to_string() } else { format!("{rows:.2e}") }
}

/// By cluster, each medoid first. No cell needs quoting and there are millions, so this writes bytes.
fn rows_csv(layer: &Layer) -> Vec<u8> {
    let (vectorizer, plan, vectors) = (&layer.vectorizer, layer.plan, layer.vectors());
    let (sections, kinds) = (vectorizer.section_names(), vectorizer.kind_names());
    let mut header = [FIRST_COLUMNS]
        .into_iter()
        .chain(sections.iter().chain(&kinds).map(String::as_str))
        .chain([LAST_COLUMNS]);
    let mut file = format!("{}\n", header.join(",")).into_bytes();
    let how = format!("{},{},{},{}", plan.pruning, plan.k.min, plan.k.max, plan.seed);
    let mut numbers = vec![0; sections.len()];
    for row in layer.clusters().flat_map(|cluster| cluster.rows()) {
        let (blocks, score) = (row.blocks(), number(row.score(), 4));
        // Writing to memory cannot fail.
        let _ = write!(
            file,
            "{},{},{},{},{},{score},{},{},{how}",
            row.id(),
            parent(&row),
            blocks_text(&blocks),
            row.cluster().number(),
            row.is_medoid(),
            row.bottom(),
            row.height()
        );
        vectorizer.fill_sections(&blocks, &mut numbers);
        let kind = vectors
            .row(row.id().member)
            .into_iter()
            .take(kinds.len())
            .map(|&number| milli(number.into()));
        for length in numbers.iter().copied().chain(kind) {
            file.push(b',');
            push_length(&mut file, length);
        }
        let _ = writeln!(file, ",{},{},{}", plan.steps, ledges_text(&blocks), row.survived());
    }
    file
}

fn parent(row: &Row) -> String {
    row.parent().map(|id| id.to_string()).unwrap_or_default()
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
            parent(&row),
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
