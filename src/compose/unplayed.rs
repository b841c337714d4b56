//! A layout as a level that stands, before any bird is chosen for it.

use super::discovery::{Discovery, discover};
use super::offers::repeats::Fingerprint;
use super::search::heuristics::Score;
use super::search::layout::LevelLayout;
use super::tuning::BLOCK_COUNT_TOLERANCE;
use crate::game::Level;

#[derive(Debug, Clone)]
pub(crate) struct UnplayedLevel {
    pub(super) level: Level,
    pub(super) discovery: Option<Discovery>,
    /// Those of its structures.
    pub(super) fingerprints: Vec<Fingerprint>,
    pub(crate) structures: usize,
    /// The number of structures in the library that they came from, if any.
    pub(crate) library: usize,
    /// The points of the layout as the search found it, and those for the win that it must have.
    pub(crate) score: Score,
    /// Reasons to search for another, the gravest first: the wrong number of blocks, a main structure
    /// that stands alone, pigs that are badly housed, and nothing to discover.
    pub(super) flaws: [bool; 4],
}

impl UnplayedLevel {
    /// None if the layout lacks its main structure or its pigs, or falls.
    pub(super) fn of(layout: &LevelLayout, weights: &Score) -> Option<Self> {
        let (requirements, structures) = (layout.plan.requirements, &layout.structures);
        let has_main = structures.iter().any(|placed| placed.site.spec.is_main);
        let usual = if layout.needs_roofs() { 1 } else { layout.plan.pigs };
        let least_pigs = requirements.pigs.map_or(usual, |[least, _]| least);
        if !has_main || layout.pigs().count() < least_pigs {
            return None;
        }
        let (level, discovery) = discover(layout)?;
        let is_alone = structures.len() == 1 && layout.plan.sites.len() > 1;
        let excess = level.blocks().count() as f64 / layout.plan.blocks as f64 - 1.0;
        Some(Self {
            level,
            discovery,
            fingerprints: structures
                .iter()
                .flat_map(|placed| placed.structure.fingerprints.clone())
                .collect(),
            structures: structures.len(),
            library: requirements.supply.library.as_ref().map_or(0, |all| all.structures.len()),
            score: Score { play: weights.play, ..weights.of(layout) },
            flaws: [
                excess.abs() > BLOCK_COUNT_TOLERANCE,
                is_alone,
                !layout.has_pigs_well_seated(),
                discovery.is_none(),
            ],
        })
    }

    pub(super) fn is_flawless(&self) -> bool {
        !self.flaws.contains(&true)
    }
}
