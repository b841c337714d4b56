//! `summary.json`, and the figures by which section sizes are compared.

use itertools::Itertools;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::rows;
use crate::builder::options::Options;
use crate::builder::{Build, Structure};
use crate::game::Point;
use crate::text::to_thousandths;

/// The version of `summary.json` and of the CSV files beside it.
const FORMAT: u32 = 1;

/// `summary.json`
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Summary {
    format: u32,
    silhouette: String,
    seed: u64,
    origin: Point,
    #[serde(skip_deserializing)]
    options: Options,
    /// The columns of a row CSV that were clustered.
    vector: Vec<String>,
    counts: Counts,
    measures: Measures,
    styles: Vec<StyleGroup>,
    unbuilt: Vec<Unbuilt>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
struct Counts {
    structures: usize,
    rejected_by_physics: usize,
    rejected_as_unwon: usize,
    rejected_as_off_target: usize,
    passes: usize,
    clusterings: usize,
    rows_found: f64,
    rows_drawn: usize,
    rows_clustered: usize,
    least_k: usize,
    greatest_k: usize,
    median_k: f64,
}

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
struct Measures {
    cover_median: f64,
    cover_min: f64,
    fill_median: f64,
    difference_mean: f64,
    difference_min: f64,
    contrast_mean: f64,
    contrast_min: f64,
    novelty_mean: f64,
    ledges_median: f64,
    blocks_median: f64,
}

#[derive(Debug, Serialize, Deserialize)]
struct StyleGroup {
    style: usize,
    description: String,
    levels: Vec<String>,
}

#[derive(Debug, Serialize, Deserialize)]
struct Unbuilt {
    extent: [f64; 4],
    area: f64,
    reason: String,
}

impl Summary {
    pub(super) fn of(build: &Build) -> Self {
        let unbuilt = build.flaws().iter().map(|flaw| Unbuilt {
            extent: flaw.extent().map(to_thousandths),
            area: to_thousandths(flaw.area()),
            reason: flaw.reason.to_string(),
        });
        Self {
            format: FORMAT,
            silhouette: build.silhouette().name().to_owned(),
            seed: build.options.seed,
            origin: build.origin(),
            options: build.options.clone(),
            vector: build.layers().first().map_or_else(Vec::new, |layer| layer.vectorizer.names()),
            counts: Counts::of(build),
            measures: Measures::of(build),
            styles: styles(build),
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
        let off_target = ("missed difficulty", counts.rejected_as_off_target.to_string());
        columns.extend(self.options.difficulty.map(|_| off_target));
        columns.push(("cover", format!("{:.3}", measures.cover_median)));
        columns.push(("difference", format!("{:.3}", measures.difference_mean)));
        columns.push(("contrast", format!("{:.3}", measures.contrast_mean)));
        columns.push(("novelty", format!("{:.3}", measures.novelty_mean)));
        columns.push(("styles", self.styles.len().to_string()));
        columns.push(("blocks", format!("{:.0}", measures.blocks_median)));
        columns.push(("ledges", format!("{:.3}", measures.ledges_median)));
        columns
    }

    pub(super) fn with_options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// The median cover.
    pub(crate) fn cover(&self) -> f64 {
        self.measures.cover_median
    }
}

impl Counts {
    fn of(build: &Build) -> Self {
        let layers = || build.layers().iter();
        Self {
            structures: build.structures().len(),
            rejected_by_physics: build.rejected.fell,
            rejected_as_unwon: build.rejected.unwon,
            rejected_as_off_target: build.rejected.off_target,
            passes: layers().map(|layer| layer.pass).dedup().count(),
            clusterings: build.layers().len(),
            rows_found: layers().fold(0.0, |sum, layer| sum + layer.rows_found),
            rows_drawn: layers().map(|layer| layer.rows_drawn).sum(),
            rows_clustered: layers().map(|layer| layer.rows().len()).sum(),
            least_k: layers().map(|layer| layer.clustering().k()).min().unwrap_or(0),
            greatest_k: layers().map(|layer| layer.clustering().k()).max().unwrap_or(0),
            median_k: median(layers().map(|layer| layer.clustering().k() as f64)),
        }
    }
}

impl Measures {
    fn of(build: &Build) -> Self {
        let structures = build.structures();
        let middle =
            |measure: fn(&Structure) -> f64| to_thousandths(median(structures.iter().map(measure)));
        let [difference_mean, difference_min] = between_pairs(structures, Structure::difference);
        let [contrast_mean, contrast_min] = between_pairs(structures, Structure::contrast);
        Self {
            cover_median: middle(Structure::cover),
            cover_min: to_thousandths(
                structures.iter().map(Structure::cover).reduce(f64::min).unwrap_or(0.0),
            ),
            fill_median: middle(Structure::fill),
            difference_mean,
            difference_min,
            contrast_mean,
            contrast_min,
            novelty_mean: to_thousandths(build.novelty()),
            ledges_median: middle(Structure::ledges),
            blocks_median: middle(|structure| structure.level().blocks().count() as f64),
        }
    }
}

/// The mean and the least of a measure over all pairs.
fn between_pairs(structures: &[Structure], measure: fn(&Structure, &Structure) -> f64) -> [f64; 2] {
    let with_earlier = |index: usize| {
        let values = structures[..index].iter().map(|other| measure(other, &structures[index]));
        values.fold((0.0, 1.0_f64), |(sum, least), value| (sum + value, least.min(value)))
    };
    let each: Vec<(f64, f64)> = (1..structures.len()).into_par_iter().map(with_earlier).collect();
    let pairs = (structures.len() * each.len() / 2).max(1);
    let least = each.iter().map(|&(_, least)| least).reduce(f64::min).unwrap_or(0.0);
    [each.iter().map(|(sum, _)| sum).sum::<f64>() / pairs as f64, least].map(to_thousandths)
}

fn styles(build: &Build) -> Vec<StyleGroup> {
    let groups =
        build.structures().iter().into_group_map_by(|structure| structure.style().number());
    let style = |(style, members): (usize, Vec<&Structure>)| StyleGroup {
        style,
        description: members[0].style().to_string(),
        levels: members.into_iter().map(Structure::name).collect(),
    };
    groups.into_iter().sorted_by_cached_key(|(number, _)| *number).map(style).collect()
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let sorted: Vec<f64> = values.sorted_by(f64::total_cmp).collect();
    sorted.get(sorted.len() / 2).map_or(0.0, |upper| (upper + sorted[(sorted.len() - 1) / 2]) / 2.0)
}
