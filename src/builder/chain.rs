//! A chain: a whole unfinished structure, with the bond of each third of its height.

use std::sync::Arc;

use super::mix::Mix;
use super::row_id::RowId;
use super::space::site::{Site, THIRDS};
use super::stack::{DrawnRow, Stack};
use super::tuning::{EARLY_BOND_CHANGE, LEAST_BOND_HEIGHT};
use crate::silhouette::spans::Milli;

#[derive(Clone)]
pub(super) struct Chain {
    /// The limb that is being grown.
    pub(super) growth: Growth,
    /// Each limb as it was left, if it has been started.
    limbs: Arc<Vec<Option<Growth>>>,
    /// The row that was laid last, in any limb.
    pub(super) last: Option<RowId>,
    /// The first limb to reach a third chooses its bond for all, so that storeys run across.
    pub(super) bonds: [Option<usize>; THIRDS],
    pub(super) mix: Mix,
}

/// A chain's rows in one limb and in those under it.
#[derive(Clone, Default)]
pub(super) struct Growth {
    pub(super) stack: Stack,
    /// The third whose bond its top row is in, and the height at which that bond began.
    pub(super) third: usize,
    since: Option<Milli>,
    /// Whether no row could go on it.
    pub(super) is_ended: bool,
}

/// The part of a limb that lies in one third of the shape's height.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stretch {
    pub(super) limb: usize,
    pub(super) third: usize,
}

impl Chain {
    pub(super) fn empty(site: &Site) -> Self {
        Self {
            growth: Growth::default(),
            limbs: Arc::new(vec![None; site.limbs.len()]),
            last: None,
            bonds: [None; THIRDS],
            mix: Mix::NONE,
        }
    }

    /// Turns to a limb: where it was left, or else on its trunk, or else on the ground.
    pub(super) fn enter(&mut self, limb: usize, site: &Site) {
        let on_trunk = || {
            let trunk = self.limbs[site.limbs[limb].trunk?].as_ref()?;
            let stack = trunk.stack.within(site.limbs[limb].windows.at(trunk.stack.state.height));
            Some(Growth { stack, is_ended: false, ..*trunk })
        };
        self.growth = self.limbs[limb].clone().or_else(on_trunk).unwrap_or_default();
    }

    pub(super) fn leave(&mut self, limb: usize) {
        Arc::make_mut(&mut self.limbs)[limb] = Some(std::mem::take(&mut self.growth));
    }

    pub(super) fn ended(&self) -> Self {
        Self { growth: Growth { is_ended: true, ..self.growth.clone() }, ..self.clone() }
    }

    pub(super) fn stacks(&self) -> Vec<Stack> {
        self.limbs.iter().flatten().map(|growth| growth.stack.clone()).collect()
    }

    /// The bond that its top row is in.
    pub(super) fn bond(&self) -> Option<usize> {
        self.bonds[self.growth.third].filter(|_| self.growth.since.is_some())
    }

    /// Whether it is done with a third's bond: it is near the next third, its top is closed, and
    /// it has kept the bond for long enough to look meant.
    pub(super) fn is_past(&self, Stretch { limb, third }: Stretch, site: &Site) -> bool {
        let Growth { ref stack, since, .. } = self.growth;
        let height = stack.state.height.max(site.limbs[limb].heights.start);
        let [early, least] = [EARLY_BOND_CHANGE, LEAST_BOND_HEIGHT]
            .map(|share| (share * site.height as f32) as Milli);
        let may_change =
            since.is_none_or(|since| stack.state.storey.rows == 0 && height - since >= least);
        self.growth.third > third || (may_change && site.third_at(height + early) > third)
    }

    /// The chain with one more row, laid in a bond unless it is a kept one.
    pub(super) fn with(
        &self,
        id: RowId,
        row: &DrawnRow,
        bond: Option<(usize, usize)>,
        mix: Mix,
    ) -> Self {
        let (mut bonds, mut third, mut since) = (self.bonds, self.growth.third, self.growth.since);
        if let Some((new_third, bond)) = bond {
            if self.bond() != Some(bond) {
                since = Some(row.blocks[0].bed());
            }
            (third, bonds[new_third]) = (new_third, Some(bond));
        }
        let growth =
            Growth { stack: self.growth.stack.with(id, row), third, since, is_ended: false };
        Self { growth, limbs: self.limbs.clone(), last: Some(id), bonds, mix }
    }
}
