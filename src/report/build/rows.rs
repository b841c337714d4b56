//! The row CSVs: every candidate that was clustered, and the score of every k.

use std::fmt;
use std::path::Path;

use itertools::Itertools;
use rayon::prelude::*;

use crate::builder::{Block, Build, Layer, RowId};
use crate::error::Result;
use crate::output::Output;
use crate::report::table::{csv, number};
use crate::silhouette::spans::{Milli, units};

/// The last four let `drystone cluster` repeat the clustering from this file alone.
const COLUMNS: [&str; 12] = [
    "id",
    "parent",
    "blocks",
    "cluster",
    "is_medoid",
    "score",
    "bottom",
    "height",
    "pruning",
    "k_min",
    "k_max",
    "cluster_seed",
];

pub(super) fn write(output: &Output, folder: &Path, build: &Build) -> Result<()> {
    output.write(folder.join("k-scores.csv"), k_scores_csv(&build.layers)?)?;
    build.layers.par_iter().enumerate().try_for_each(|(index, layer)| {
        output.write(folder.join(format!("{}.csv", name(index))), rows_csv(index, layer)?)
    })
}

/// The stem of a clustering's file.
pub(super) fn name(layer: usize) -> String {
    format!("row-{:02}", layer + 1)
}

/// A count of rows, in full while that is readable.
pub(super) fn amount(rows: f64) -> String {
    if rows < 1e9 { rows.to_string() } else { format!("{rows:.2e}") }
}

/// Most cells are the numbers of vectors, so those are not made into strings first.
enum Cell {
    Text(String),
    Length(Milli),
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Length(0) => f.write_str("0"),
            Self::Length(length) => units(*length).fmt(f),
        }
    }
}

fn rows_csv(index: usize, layer: &Layer) -> Result<Vec<u8>> {
    let Layer { vectorizer, plan, clustering, .. } = layer;
    let lines = layer.candidates.iter().enumerate().map(|(member, candidate)| {
        let (bottom, top) =
            candidate.blocks.first().map_or((0, 0), |block| (block.bottom, block.top));
        let described = [
            RowId { layer: index, member }.to_string(),
            candidate.parent.map(|id| id.to_string()).unwrap_or_default(),
            candidate.blocks.iter().map(block_text).join(" "),
            (clustering.labels[member] + 1).to_string(),
            clustering.is_medoid(member).to_string(),
            number(clustering.scores[member].into(), 4),
            units(bottom).to_string(),
            units(top - bottom).to_string(),
            plan.method.to_string(),
            plan.k.min.to_string(),
            plan.k.max.to_string(),
            plan.seed.to_string(),
        ];
        let mut vector = vec![0; vectorizer.len()];
        vectorizer.fill(&candidate.blocks, &mut vector);
        described.into_iter().map(Cell::Text).chain(vector.into_iter().map(Cell::Length))
    });
    csv(COLUMNS.into_iter().map(String::from).chain(vectorizer.names()), lines)
}

/// `RectFat/90@1.35` is a RectFat turned by 90°, with its left side at x = 1.35.
fn block_text(block: &Block) -> String {
    let turn = if block.variant.turned { "/90" } else { "" };
    format!("{}{turn}@{}", block.variant.block, units(block.span.left))
}

fn k_scores_csv(layers: &[Layer]) -> Result<Vec<u8>> {
    let header =
        ["row", "k", "score", "chosen", "pass", "rows_found", "rows_drawn", "rows_clustered"];
    let lines = layers.iter().enumerate().flat_map(|(index, layer)| {
        layer.clustering.k_scores.iter().map(move |&(k, score)| {
            [
                name(index),
                k.to_string(),
                number(score.into(), 6),
                (k == layer.clustering.k()).to_string(),
                (layer.pass + 1).to_string(),
                amount(layer.rows_found),
                layer.rows_drawn.to_string(),
                layer.candidates.len().to_string(),
            ]
        })
    });
    csv(header, lines)
}
