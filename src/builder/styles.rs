//! Styles: the clusters of the finished structures, by the blocks that they are made of.

use std::fmt;

use itertools::Itertools;
use ndarray::Array2;

use super::block::Variant;
use super::finish::draft::Draft;
use super::finish::measures::Mix;
use crate::cluster::ClusterPlan;
use crate::error::Result;

/// The numbers of styles to try, and the fewest structures for each on average.
const STYLES: [usize; 2] = [4, 8];
const STRUCTURES_PER_STYLE: usize = 3;
/// A second variant is named if it has this share of the block area.
const WORTH_NAMING: f32 = 0.22;
/// The share of a structure's cover that is not block, from which its rooms are small, and large.
const ROOMS: [f64; 2] = [0.2, 0.42];

/// A group of structures that look alike.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Style {
    number: usize,
    description: String,
}

impl Style {
    /// Its number in its build, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// Its typical structure in plain words, such as "tall pillars, large rooms".
    pub fn description(&self) -> &str {
        &self.description
    }
}

impl fmt::Display for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.description)
    }
}

/// The medoid of each style, with its description.
#[derive(Default)]
pub(super) struct Styles {
    medoids: Vec<(Mix, String)>,
    /// The descriptions of the chosen structures, in the order that they first came.
    numbered: Vec<String>,
    are_learned: bool,
}

impl Styles {
    /// The first full pass sets a build's styles, so that each structure's is known at once.
    pub(super) fn learn(&mut self, drafts: &[Draft], seed: u64) -> Result<()> {
        if self.are_learned || drafts.is_empty() {
            return Ok(());
        }
        let vectors = Array2::from_shape_fn((drafts.len(), Variant::COUNT), |(draft, variant)| {
            drafts[draft].mix.0[variant]
        });
        let most = (drafts.len() / STRUCTURES_PER_STYLE).clamp(STYLES[0], STYLES[1]);
        let clustering =
            ClusterPlan::new().k(STYLES[0]..=most).seed(seed).cluster(vectors.view())?;
        let medoids = clustering.medoids().iter().map(|&medoid| &drafts[medoid]);
        self.medoids.extend(medoids.map(|draft| (draft.mix, describe(draft))));
        self.are_learned = true;
        Ok(())
    }

    /// Medoids that read the same are one style.
    pub(super) fn description_of(&self, mix: &Mix) -> &str {
        let nearest =
            self.medoids.iter().min_by(|a, b| a.0.contrast(mix).total_cmp(&b.0.contrast(mix)));
        nearest.map_or("", |(_, description)| description)
    }

    /// The style of a chosen structure. One that comes before any are learned starts its own.
    pub(super) fn assign(&mut self, draft: &Draft) -> Style {
        if !self.are_learned {
            self.medoids.push((draft.mix, describe(draft)));
        }
        let description = self.description_of(&draft.mix).to_owned();
        let index =
            self.numbered.iter().position(|known| *known == description).unwrap_or_else(|| {
                self.numbered.push(description.clone());
                self.numbered.len() - 1
            });
        Style { number: index + 1, description }
    }
}

fn describe(draft: &Draft) -> String {
    let share = |variant: &Variant| draft.mix.0[variant.index()];
    let variants = draft
        .blocks
        .iter()
        .map(|block| block.variant)
        .unique()
        .sorted_by(|a, b| share(b).total_cmp(&share(a)));
    let named = variants
        .take(2)
        .enumerate()
        .filter(|(rank, variant)| *rank == 0 || share(variant) >= WORTH_NAMING);
    let rooms = match 1.0 - draft.fill / draft.cover {
        open if open < ROOMS[0] => "solid",
        open if open < ROOMS[1] => "small rooms",
        _ => "large rooms",
    };
    format!("{}, {rooms}", named.map(|(_, variant)| variant.noun()).dedup().join(" and "))
}
