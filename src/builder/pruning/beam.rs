//! The rows of a layer that are clustered, and those of them that survive.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use crate::builder::chain::Shoot;
use crate::cluster::{Clustering, KRange};

/// Left free, the silhouette score tends to choose two kinds, which say little.
const KINDS: KRange = KRange { min: 3, max: 16 };
/// A layer has at least this many rows for each kind, on average.
const ROWS_PER_KIND: usize = 8;

/// The numbers of kinds to try among some rows.
pub(in crate::builder) fn kinds_among(rows: usize) -> KRange {
    let max = (rows / ROWS_PER_KIND).clamp(1, KINDS.max);
    KRange { min: KINDS.min.min(max), max }
}

/// Shoots with their rows numbered. Families that lay the same row on the same parent share one.
pub(in crate::builder) struct Shortlist {
    pub(in crate::builder) entries: Vec<Entry>,
    /// The first entry of each row.
    firsts: Vec<usize>,
}

pub(in crate::builder) struct Entry {
    pub(in crate::builder) shoot: Shoot,
    pub(in crate::builder) member: usize,
    /// How much more it costs than its family's best, in spreads: up to 1, it may still win.
    pub(in crate::builder) regret: f32,
}

impl Shortlist {
    /// Takes shoots with their regrets, best first, until it has `most` different rows.
    pub(in crate::builder) fn of(shoots: impl Iterator<Item = (Shoot, f32)>, most: usize) -> Self {
        let (mut list, mut members) =
            (Self { entries: Vec::new(), firsts: Vec::new() }, HashMap::new());
        for (mut shoot, regret) in shoots {
            let blocks =
                shoot.row.iter().map(|block| (block.span.left, block.variant)).collect_vec();
            let member = *members
                .entry((shoot.parent(), shoot.front.height, blocks))
                .or_insert(list.firsts.len());
            if member == most {
                break;
            } else if member == list.firsts.len() {
                list.firsts.push(list.entries.len());
            } else {
                // One id must mean one row, even if the families chose other ledges for it.
                shoot.row.clone_from(&list.entries[list.firsts[member]].shoot.row);
            }
            list.entries.push(Entry { shoot, member, regret });
        }
        list
    }

    /// A shoot for each different row.
    pub(in crate::builder) fn rows(&self) -> impl ExactSizeIterator<Item = &Shoot> {
        self.firsts.iter().map(|&first| &self.entries[first].shoot)
    }

    /// For each entry, whether it stands for a kind.
    pub(in crate::builder) fn medoids(&self, clustering: &Clustering) -> Vec<bool> {
        let mut survives = vec![false; self.entries.len()];
        clustering.medoids().iter().for_each(|&medoid| survives[self.firsts[medoid]] = true);
        survives
    }

    /// Each kind's medoid and each family's best row; then the kinds take turns with `spare`
    /// places, each giving its own best rows.
    pub(in crate::builder) fn beam(&self, clustering: &Clustering, spare: usize) -> Vec<bool> {
        let mut survives = self.medoids(clustering);
        let (mut turns, mut queue, mut served) =
            (vec![0; clustering.k()], Vec::new(), HashSet::new());
        for (index, entry) in self.entries.iter().enumerate() {
            survives[index] |= entry.regret <= 0.0 && served.insert(entry.shoot.front.family);
            if !survives[index] && entry.regret <= 1.0 {
                let turn = &mut turns[clustering.labels()[entry.member]];
                queue.push((*turn, index));
                *turn += 1;
            }
        }
        queue.into_iter().k_smallest(spare).for_each(|(_, index)| survives[index] = true);
        survives
    }
}
