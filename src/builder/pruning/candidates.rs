//! The rows of one layer that are clustered.

use itertools::Itertools;

use crate::builder::chain::Chain;
use crate::builder::mix::Mix;
use crate::builder::row_id::RowId;
use crate::builder::space::site::Site;
use crate::builder::stack::DrawnRow;

/// A row that could go on a chain.
pub(in crate::builder) struct Candidate<'a> {
    chain: &'a Chain,
    pub(in crate::builder) row: DrawnRow,
    /// The third that it is laid in, and its bond. A kept row has neither.
    bond: Option<(usize, usize)>,
    pub(in crate::builder) parent: Option<RowId>,
    pub(in crate::builder) previous: Option<RowId>,
    /// Its chain's mix without it, and with it.
    pub(in crate::builder) mix_before: &'a Mix,
    pub(in crate::builder) mix: Mix,
}

impl<'a> Candidate<'a> {
    pub(in crate::builder) fn new(
        chain: &'a Chain,
        row: DrawnRow,
        bond: Option<(usize, usize)>,
        site: &Site,
    ) -> Self {
        let mix = chain.mix.with(&row.blocks, bond.map_or(0, |(third, _)| third), site);
        let (parent, previous) = (chain.growth.stack.top_id(), chain.last);
        Self { chain, row, bond, parent, previous, mix_before: &chain.mix, mix }
    }

    pub(in crate::builder) fn chain(&self, id: RowId) -> Chain {
        self.chain.with(id, &self.row, self.bond, self.mix)
    }
}

/// Up to `most` different rows. Each group gives its first before any gives its second.
pub(in crate::builder) fn shortlist(groups: Vec<Vec<Candidate>>, most: usize) -> Vec<Candidate> {
    let turns = groups.into_iter().flat_map(|group| group.into_iter().enumerate());
    let places = |candidate: &Candidate| {
        let blocks = candidate.row.blocks.iter().map(|block| (block.span.left, block.variant));
        (candidate.previous, candidate.row.state.height, blocks.collect_vec())
    };
    let candidates = turns.sorted_by_cached_key(|(turn, _)| *turn).map(|(_, candidate)| candidate);
    let mut seen = std::collections::HashSet::new();
    candidates.filter(|candidate| seen.insert(places(candidate))).take(most).collect()
}
