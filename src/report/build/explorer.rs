//! A build as the report page shows it.

use std::collections::BTreeSet;

use super::{Summary, rows};
use crate::builder::{Build, RowId, Structure};
use crate::game::Point;
use crate::output::level_name;
use crate::play::Solution;
use crate::report::gallery::MOST_TILES;
use crate::report::page::{Candidate, Clustering, Entry, KScore, Measure, Section};
use crate::report::replay::flights;

/// Shows as many structures as the gallery, and the clusterings that their rows come from.
pub(super) fn section(build: &Build, summary: &Summary, outline: Vec<Vec<Point>>) -> Section {
    let all = build.structures();
    let shown = &all[..all.len().min(MOST_TILES)];
    let layers: BTreeSet<usize> =
        shown.iter().flat_map(|structure| &structure.rows).map(|row| row.layer).collect();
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
        entries: shown.iter().enumerate().map(entry).collect(),
        clusterings: layers.into_iter().map(|layer| clustering(build, layer)).collect(),
        ..Section::default()
    }
}

fn entry((index, structure): (usize, &Structure)) -> Entry {
    let level = structure.level();
    Entry {
        measures: vec![
            Measure::new("cover", structure.cover(), 3),
            Measure::new("blocks", level.blocks().count() as f64, 0),
            Measure::new("height", structure.height(), 2),
            Measure::new("fill", structure.fill(), 2),
        ],
        rows: structure.rows.iter().map(RowId::to_string).collect(),
        paths: structure.solution().map(|solution| flights(level, solution)).unwrap_or_default(),
        solution: structure.solution().map(Solution::to_json),
        ..Entry::new(level_name(index), level.clone())
    }
}

fn clustering(build: &Build, index: usize) -> Clustering {
    let layer = &build.layers[index];
    let found = &layer.clustering;
    let candidates = layer.candidates.iter().enumerate().map(|(member, candidate)| Candidate {
        id: RowId { layer: index, member }.to_string(),
        parent: candidate.parent.map(|id| id.to_string()),
        blocks: candidate.blocks.iter().map(|block| block.piece(build.origin())).collect(),
        cluster: found.labels[member] + 1,
        is_medoid: found.is_medoid(member),
        score: found.scores[member].into(),
    });
    let scores = found.k_scores.iter().map(|&(k, score)| KScore {
        k,
        score: score.into(),
        chosen: k == found.k(),
    });
    Clustering {
        name: rows::name(index),
        note: format!(
            "{} rows exist, {} were drawn, and {} of those clustered.",
            rows::amount(layer.rows_found),
            layer.rows_drawn,
            layer.candidates.len()
        ),
        candidates: candidates.collect(),
        scores: scores.collect(),
    }
}
