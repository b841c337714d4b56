//! A build as the report page shows it.

use std::collections::BTreeSet;

use super::rows;
use super::summary::Summary;
use crate::builder::{Build, Layer, RowId, Structure};
use crate::game::Point;
use crate::play::Solution;
use crate::report::gallery::MOST_TILES;
use crate::report::page::{Entry, KScore, Measure, Section, ShownLayer, ShownRow};
use crate::report::replay::flights;

/// Shows as many structures as the gallery, and the passes that they come from.
pub(super) fn section(
    build: &Build,
    summary: &Summary,
    folder: &str,
    outline: Vec<Vec<Point>>,
) -> Section {
    let all = build.structures();
    let shown = &all[..all.len().min(MOST_TILES)];
    let passes: BTreeSet<usize> =
        shown.iter().flat_map(Structure::rows).map(|row| build.layers()[row.layer].pass).collect();
    let layers = build.layers().iter().filter(|layer| passes.contains(&layer.pass));
    let mut facts: Vec<(String, String)> =
        summary.comparison().into_iter().map(|(name, value)| (name.to_owned(), value)).collect();
    facts.extend(
        (shown.len() < all.len())
            .then(|| ("shown here".to_owned(), format!("the first {MOST_TILES}"))),
    );
    facts.extend(
        build
            .flaws()
            .iter()
            .enumerate()
            .map(|(index, flaw)| (format!("not built ({})", index + 1), flaw.to_string())),
    );
    Section {
        title: format!("Section size {}", build.options.section_size),
        summary: facts,
        outline,
        shows_slingshot: build.options.winnable,
        entries: shown.iter().map(entry).collect(),
        clusterings: layers.map(clustering).collect(),
        folder: folder.to_owned(),
        ..Section::default()
    }
}

fn entry(structure: &Structure) -> Entry {
    let level = structure.level();
    let mut measures = vec![
        Measure::new("cover", structure.cover(), 3),
        Measure::new("blocks", level.blocks().count() as f64, 0),
        Measure::new("height", structure.height(), 3),
        Measure::new("fill", structure.fill(), 3),
        Measure::new("ledges", structure.ledges(), 3),
    ];
    measures.extend(structure.naive_win_rate().map(|rate| Measure::new("naive win rate", rate, 2)));
    Entry {
        measures,
        style: structure.style().to_string(),
        rows: structure.rows().iter().map(RowId::to_string).collect(),
        paths: structure.solution().map(|solution| flights(level, solution)).unwrap_or_default(),
        solution: structure.solution().map(Solution::to_json),
        ..Entry::new(structure.name(), level.clone())
    }
}

fn clustering(layer: &Layer) -> ShownLayer {
    let candidates = layer.rows().map(|row| ShownRow {
        id: row.id().to_string(),
        parent: row.parent().map(|id| id.to_string()),
        previous: row.previous().map(|id| id.to_string()),
        blocks: row.pieces(),
        cluster: row.cluster().number(),
        is_medoid: row.is_medoid(),
        score: row.score(),
    });
    let found = layer.clustering();
    let scores = found.k_scores().iter().map(|&(k, score)| KScore {
        k,
        score: score.into(),
        chosen: k == found.k(),
    });
    ShownLayer {
        name: layer.name(),
        pass: layer.pass,
        note: format!(
            "{} rows exist, {} good ones were drawn, and {} different ones clustered.",
            rows::amount(layer.rows_found),
            layer.rows_drawn,
            layer.rows().len()
        ),
        candidates: candidates.collect(),
        kinds: layer.clusters().map(|cluster| cluster.description()).collect(),
        scores: scores.collect(),
    }
}
