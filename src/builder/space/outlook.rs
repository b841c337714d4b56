//! The least that a stack in one bond must still pay from each height, if support were no object. This is
//! what makes piers end level with the top of a doorway, and walls with the roof.

use super::site::Site;
use crate::builder::block::LINE;
use crate::builder::cost::bond_costs::{BondCosts, RowKind};
use crate::builder::cost::table;
use crate::silhouette::spans::Milli;

/// The rooms that a stack has begun and not yet roofed.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(in crate::builder) struct Storey {
    /// How many rows high they are: none, on a closed row.
    pub(in crate::builder) rows: usize,
    pub(in crate::builder) area: f32,
}

/// The costs from one height: on a closed row, and if the next row must be a floor.
#[derive(Debug, Clone, Copy, Default)]
struct Onward {
    closed: f32,
    floored: f32,
}

pub(in crate::builder) struct Outlook<'a> {
    site: &'a Site<'a>,
    pub(in crate::builder) costs: BondCosts,
    /// For each limb, from its top down.
    tables: Vec<Vec<Onward>>,
}

impl<'a> Outlook<'a> {
    pub(in crate::builder) fn new(site: &'a Site<'a>, costs: BondCosts) -> Self {
        let mut outlook = Self { site, costs, tables: vec![Vec::new(); site.limbs.len()] };
        for (index, limb) in site.limbs.iter().enumerate().rev() {
            for height in limb.heights.clone().step_by(LINE as usize).rev() {
                let onward = outlook.look_from(index, height);
                outlook.tables[index].push(onward);
            }
        }
        outlook
    }

    /// The share of the shape that the best rows and their coping cover.
    pub(in crate::builder) fn best_cover(site: &'a Site<'a>) -> f32 {
        let outlook = Self::new(site, BondCosts::cover_only(&site.kit));
        let roots = site.limbs.iter().enumerate().filter(|(_, limb)| limb.trunk.is_none());
        let cost: f32 =
            roots.map(|(index, limb)| outlook.onward(index, limb.heights.start).closed).sum();
        -cost / outlook.costs.loss_rate / site.area as f32
    }

    /// The least cost of all that comes on top of a stack.
    pub(in crate::builder) fn from(&self, limb: usize, height: Milli, storey: Storey) -> f32 {
        let Onward { closed, floored } = self.onward(limb, height);
        if storey.rows == 0 {
            return closed;
        }
        let higher = self
            .costs
            .heightens(storey.rows)
            .and_then(|wall| self.through(limb, height, storey, wall));
        floored.min(closed + self.costs.loss_rate * storey.area).min(higher.unwrap_or(f32::MAX))
    }

    /// The same, if the next row is laid of this kind, and can be.
    pub(in crate::builder) fn through(
        &self,
        limb: usize,
        height: Milli,
        storey: Storey,
        kind: RowKind,
    ) -> Option<f32> {
        let course = &self.site.kit.courses[kind.course];
        let band = self
            .site
            .band(limb, height, course)
            .filter(|band| !kind.is_hollow || self.costs.has_room_in(band))?;
        let row = self.costs.rate(kind, storey.rows) * band.area
            - self.costs.loss_rate * (band.area + band.flanks);
        let above = if kind.is_hollow {
            Storey { rows: storey.rows + 1, area: storey.area + band.area / 2.0 }
        } else {
            Storey::default()
        };
        // Only planks are likely to roof the rooms under them.
        let is_due = kind == RowKind::PLANKS || self.costs.heightens(storey.rows) == Some(kind);
        let unroofed =
            if is_due { 0.0 } else { table::UNROOFED_LOSS * self.costs.loss_rate * storey.area };
        Some(row + unroofed + self.from(limb, height + course.rise(), above))
    }

    /// The kinds of row that fit on a stack, with their costs to the top.
    pub(in crate::builder) fn choices(
        &self,
        limb: usize,
        height: Milli,
        storey: Storey,
    ) -> impl Iterator<Item = (RowKind, f32)> {
        self.costs
            .kinds()
            .iter()
            .filter_map(move |&kind| Some((kind, self.through(limb, height, storey, kind)?)))
    }

    fn onward(&self, limb: usize, height: Milli) -> Onward {
        let this = &self.site.limbs[limb];
        if height < this.heights.end {
            let line = (this.heights.end - 1 - height) / LINE;
            return self.tables[limb].get(line as usize).copied().unwrap_or_default();
        }
        let branches = this.branches.iter().map(|&branch| self.onward(branch, height));
        let sum = branches
            .reduce(|a, b| Onward { closed: a.closed + b.closed, floored: a.floored + b.floored });
        sum.unwrap_or(Onward { closed: 0.0, floored: f32::INFINITY })
    }

    fn look_from(&self, limb: usize, height: Milli) -> Onward {
        let best =
            self.choices(limb, height, Storey::default()).map(|(_, cost)| cost).reduce(f32::min);
        // With ledges, a stack leaps over what holds no block.
        let leap = || {
            if self.site.has_ledges[limb] { self.onward(limb, height + LINE).closed } else { 0.0 }
        };
        let floored = self.through(limb, height, Storey { rows: 1, area: 0.0 }, RowKind::PLANKS);
        Onward {
            closed: best.unwrap_or_else(leap).min(0.0),
            floored: floored.unwrap_or(f32::INFINITY),
        }
    }
}
