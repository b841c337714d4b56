//! What makes a structure a repeat of another, and the record of those that a run has used.

use itertools::Itertools;

use crate::compose::tuning::{LEAST_REPEAT_BLOCKS, REPEAT_DIFFERENCE};
use crate::game::{Bounds, Layout, Piece, all_below, near_pairs};

/// Blocks that are nearer than this are one structure.
const TOUCHING_GAP: f64 = 0.06;

/// The layout of some blocks from their own corner, as they are and mirrored.
#[derive(Debug, Clone)]
pub(crate) struct Fingerprint([Layout; 2]);

/// The structures that a run has used.
#[derive(Debug, Clone, Default)]
pub(crate) struct UsedStructures(Vec<Fingerprint>);

impl Fingerprint {
    /// That of a structure, and of each free-standing part of it.
    pub(crate) fn all(pieces: &[Piece]) -> Vec<Self> {
        let blocks = pieces.iter().copied().filter(|piece| piece.block().is_some()).collect_vec();
        let mut links = vec![Vec::new(); blocks.len()];
        for (a, b) in near_pairs(&blocks, TOUCHING_GAP) {
            links[a].push(b);
            links[b].push(a);
        }
        let part = |block| all_below(&links, block).into_iter().sorted().collect_vec();
        let parts = (0..blocks.len()).map(part).chain([(0..blocks.len()).collect()]).unique();
        let fingerprint =
            |part: Vec<usize>| Self::of(&part.iter().map(|&n| blocks[n]).collect_vec());
        parts.filter(|part| part.len() >= LEAST_REPEAT_BLOCKS).map(fingerprint).collect()
    }

    fn of(blocks: &[Piece]) -> Self {
        let mirrored = blocks.iter().map(|&it| Piece { x: -it.x, ..it.turned(-it.rotation) });
        Self([from_its_corner(blocks), from_its_corner(&mirrored.collect_vec())])
    }

    pub(crate) fn is_like(&self, other: &Self) -> bool {
        self.0.iter().any(|side| side.difference(&other.0[0]) < REPEAT_DIFFERENCE)
    }
}

/// The layout of some blocks, wherever they stand.
pub(crate) fn from_its_corner(blocks: &[Piece]) -> Layout {
    // Blocks' edges are often halfway between two lines of the grid, where noise would decide.
    const OFF_GRID: f64 = 0.0013;
    let [x, y] = Bounds::of(blocks).map_or([0.0; 2], |all| [all.left, all.bottom]);
    Layout::of(&blocks.iter().map(|block| block.moved(OFF_GRID - x, OFF_GRID - y)).collect_vec())
}

impl UsedStructures {
    pub(crate) fn add(&mut self, fingerprints: &[Fingerprint]) {
        self.0.extend_from_slice(fingerprints);
    }

    /// How many of them are like one of these.
    pub(crate) fn uses(&self, fingerprints: &[Fingerprint]) -> usize {
        fingerprints.iter().cartesian_product(&self.0).filter(|(new, old)| new.is_like(old)).count()
    }
}
