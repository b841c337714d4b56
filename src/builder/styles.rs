//! Styles: the clusters of the finished structures, by their blocks and their rooms.

use std::fmt;

use itertools::Itertools;
use ndarray::Array2;

use super::block::Variant;
use super::finish::draft::Draft;
use crate::cluster::ClusterPlan;
use crate::error::Result;

/// The numbers of styles to try, and the fewest structures for each on average.
const STYLES: [usize; 2] = [4, 8];
const STRUCTURES_PER_STYLE: usize = 3;
/// A variant of another height is named too if it has this share of the block area.
const WORTH_NAMING: f32 = 0.15;
/// The share of a structure's cover that is not block, from which its rooms are small, and large.
const ROOMS: [f64; 2] = [0.2, 0.42];
/// What that share weighs against a variant's share of the block area.
const ROOM_WEIGHT: f32 = 2.0;

/// What tells styles apart: the mix of blocks, and then the rooms.
type Look = [f32; Variant::COUNT + 1];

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
    medoids: Vec<(Look, String)>,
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
        let vectors = Array2::from(drafts.iter().map(look).collect_vec());
        let most = (drafts.len() / STRUCTURES_PER_STYLE).clamp(STYLES[0], STYLES[1]);
        let clustering =
            ClusterPlan::new().k(STYLES[0]..=most).seed(seed).cluster(vectors.view())?;
        let medoids = clustering.medoids().iter().map(|&medoid| &drafts[medoid]);
        self.medoids.extend(medoids.map(|draft| (look(draft), describe(draft))));
        self.are_learned = true;
        Ok(())
    }

    /// Medoids that read the same are one style.
    pub(super) fn description_of(&self, draft: &Draft) -> &str {
        let look = look(draft);
        let distance = |medoid: &Look| -> f32 {
            medoid.iter().zip(look).map(|(a, b)| (a - b) * (a - b)).sum()
        };
        let nearest = self.medoids.iter().min_by(|a, b| distance(&a.0).total_cmp(&distance(&b.0)));
        nearest.map_or("", |(_, description)| description)
    }

    /// The style of a chosen structure. One that comes before any are learned starts its own.
    pub(super) fn assign(&mut self, draft: &Draft) -> Style {
        if !self.are_learned {
            self.medoids.push((look(draft), describe(draft)));
        }
        let description = self.description_of(draft).to_owned();
        let index =
            self.numbered.iter().position(|known| *known == description).unwrap_or_else(|| {
                self.numbered.push(description.clone());
                self.numbered.len() - 1
            });
        Style { number: index + 1, description }
    }
}

fn look(draft: &Draft) -> Look {
    let rooms = ROOM_WEIGHT * openness(draft) as f32;
    std::array::from_fn(|index| draft.mix.0.get(index).copied().unwrap_or(rooms))
}

fn openness(draft: &Draft) -> f64 {
    1.0 - draft.fill / draft.cover.max(f64::MIN_POSITIVE).max(draft.fill)
}

/// Walls come before floors, since they are what one sees.
fn describe(draft: &Draft) -> String {
    let share = |variant: &Variant| draft.mix.0[variant.index()];
    let variants = draft.blocks.iter().map(|block| block.variant).unique();
    let mains =
        variants.sorted_by(|a, b| share(b).total_cmp(&share(a))).unique_by(|main| main.height());
    let named =
        mains.take(2).enumerate().filter(|(rank, main)| *rank == 0 || share(main) >= WORTH_NAMING);
    let nouns = named.map(|(_, main)| main).sorted_by_key(|main| -main.height()).map(Variant::noun);
    let rooms = match openness(draft) {
        open if open < ROOMS[0] => "solid",
        open if open < ROOMS[1] => "small rooms",
        _ => "large rooms",
    };
    format!("{}, {rooms}", nouns.dedup().join(" and "))
}
