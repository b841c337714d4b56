//! The six heuristics of Graves's table 1, with its points.

use serde::Serialize;

use super::Shape;
use super::layout::{Layout, Placed};

pub(super) const WIN: f64 = 10_000_000.0;
const BLOCKS: f64 = 7000.0;
const PIGS: f64 = 5000.0;
const INHABITED: f64 = 3000.0;
const SHELTERED: f64 = 2000.0;
const SHAPE: f64 = 2000.0;
/// The most that a layout scores before it is played.
pub(super) const UNPLAYED_BEST: f64 = BLOCKS + PIGS + INHABITED + SHELTERED + SHAPE;

/// The ideal level.
pub(super) struct Aim<'a> {
    pub(super) blocks: usize,
    pub(super) pigs: usize,
    pub(super) shape: Option<&'a Shape>,
}

/// A layout's points under each heuristic.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub(crate) struct Score {
    /// For being won by the agents; 0 until it is played. A layout that is lost is dropped.
    pub(crate) play: f64,
    pub(crate) blocks: f64,
    pub(crate) pigs: f64,
    /// For having no structure without a pig.
    pub(crate) inhabited: f64,
    /// For a pig inside each structure, not on it.
    pub(crate) sheltered: f64,
    /// For blocks within the shape. With no shape, all are.
    pub(crate) shape: f64,
}

impl Aim<'_> {
    pub(super) fn score(&self, layout: &Layout) -> Score {
        let nearness = |count: usize, aim: usize| 1.0 - share(count.abs_diff(aim).min(aim), aim);
        let structures = |test: fn(&Placed) -> bool| {
            share(
                layout.structures.iter().filter(|&placed| test(placed)).count(),
                layout.structures.len(),
            )
        };
        let within = |shape: &Shape| {
            let blocks = layout.structures.iter().flat_map(Placed::boxes);
            share(blocks.filter(|block| shape.holds(block)).count(), layout.blocks)
        };
        Score {
            play: 0.0,
            blocks: (BLOCKS * nearness(layout.blocks, self.blocks)).round(),
            pigs: (PIGS * nearness(layout.pigs.len(), self.pigs)).round(),
            inhabited: (INHABITED * structures(|placed| placed.has_pig)).round(),
            sheltered: (SHELTERED * structures(|placed| placed.shelters_pig)).round(),
            shape: (SHAPE * self.shape.map_or(1.0, within)).round(),
        }
    }
}

impl Score {
    pub(crate) fn total(&self) -> f64 {
        self.play + self.blocks + self.pigs + self.inhabited + self.sheltered + self.shape
    }
}

fn share(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}
