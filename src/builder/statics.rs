//! Passes loads from the top of a structure to the ground.
//!
//! A block on several supports can share its load in many ways. Any way that keeps every block in
//! balance proves that the structure can stand, so each load is sent where its support is safest.

use std::collections::BTreeMap;

use super::block::{BED_JOINT, Block};
use super::support::{MARGIN, contact, range_under};
use crate::silhouette::spans::{Milli, Span};

/// A weight, and its moment about the centre of the block that bears it.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Load {
    pub(super) weight: f32,
    moment: f32,
}

/// Reusable room for the loads on two rows.
#[derive(Default)]
pub(super) struct Statics {
    upper: Vec<Load>,
    lower: Vec<Load>,
}

impl Statics {
    /// How many blocks of these rows, given from the top down, are out of balance when
    /// `surcharge` times its own weight is laid on the top row.
    pub(super) fn tipping<'a>(
        &mut self,
        mut rows: impl Iterator<Item = &'a [Block]>,
        surcharge: f32,
    ) -> usize {
        let (mut row, mut tipping) = (rows.next().unwrap_or_default(), 0);
        self.upper.clear();
        self.upper
            .extend(row.iter().map(|block| Load { weight: surcharge * block.area(), moment: 0.0 }));
        for below in rows.chain([&[][..]]) {
            self.lower.clear();
            self.lower.resize(below.len(), Load::default());
            let loaded = row.iter().zip(&self.upper);
            tipping +=
                loaded.filter(|&(block, &load)| !bear(block, load, below, &mut self.lower)).count();
            std::mem::swap(&mut self.upper, &mut self.lower);
            row = below;
        }
        tipping
    }
}

/// The weight on each block of a whole structure, and whether all are in balance.
pub(super) fn weigh(blocks: &[Block]) -> (Vec<f32>, bool) {
    let mut order: Vec<usize> = (0..blocks.len()).collect();
    order.sort_by_key(|&index| (blocks[index].top, blocks[index].span));
    let sorted: Vec<Block> = order.iter().map(|&index| blocks[index]).collect();
    let mut floors: BTreeMap<Milli, std::ops::Range<usize>> = BTreeMap::new();
    for (index, block) in sorted.iter().enumerate() {
        floors.entry(block.top + BED_JOINT).or_insert(index..index).end += 1;
    }
    let mut loads = vec![Load::default(); blocks.len()];
    let (mut weights, mut balanced) = (vec![0.0; blocks.len()], true);
    for (index, block) in sorted.iter().enumerate().rev() {
        let floor = floors.get(&block.bottom).cloned().unwrap_or_default();
        let load = loads[index];
        weights[order[index]] = load.weight;
        balanced &= bear(block, load, &sorted[floor.clone()], &mut loads[floor]);
    }
    (weights, balanced)
}

/// Hands a block's weight and load to the row below, unless that tips it.
fn bear(block: &Block, load: Load, below: &[Block], loads: &mut [Load]) -> bool {
    let weight = load.weight + block.area();
    let resultant = block.centre() as f32 + load.moment / weight;
    let safe = |seat: Span| {
        (seat.left + MARGIN) as f32 <= resultant && resultant <= (seat.right - MARGIN) as f32
    };
    if block.is_on_ground() {
        return safe(block.span);
    }
    // The nearest bearing point on each side of the resultant.
    let (mut left, mut right, mut seat) = (None, None, None::<Span>);
    for index in range_under(below, block.span) {
        let Some(contact) = contact(block, &below[index]) else { continue };
        seat = Some(seat.map_or(contact, |seat| seat.hull(contact)));
        let inner = contact.widened(-MARGIN.min(contact.width() / 2));
        let x = below[index].seat.middle().max(inner.left).min(inner.right) as f32;
        if x <= resultant {
            left = Some((index, x));
        } else if right.is_none() {
            right = Some((index, x));
        }
    }
    let mut press = |index: usize, x: f32, weight: f32| {
        loads[index].weight += weight;
        loads[index].moment += weight * (x - below[index].centre() as f32);
    };
    match (left, right) {
        (Some((left, from)), Some((right, to))) => {
            let share = (resultant - from) / (to - from);
            press(left, from, weight * (1.0 - share));
            press(right, to, weight * share);
        }
        (Some((only, _)), None) | (None, Some((only, _))) => {
            // Past the edge, this block is the fault, not those under it too.
            let Span { left, right } = below[only].span;
            press(only, resultant.clamp(left as f32, right as f32), weight);
        }
        (None, None) => {}
    }
    seat.is_some_and(safe)
}

#[cfg(test)]
mod tests {
    use super::super::tests::stack;
    use super::*;

    /// Both ways in must agree.
    fn holds(rows: &[&str]) -> bool {
        let rows = stack(rows);
        let holds = Statics::default().tipping(rows.iter().rev().map(Vec::as_slice), 0.0) == 0;
        assert_eq!(weigh(&rows.concat()).1, holds);
        holds
    }

    #[test]
    fn a_later_load_tips_a_plank_that_stood_alone() {
        assert!(holds(&["RectFat@0", "RectMedium@-200"]));
        assert!(!holds(&["RectFat@0", "RectMedium@-200", "SquareHole@640"]));
    }

    #[test]
    fn weight_behind_a_corbel_holds_it_down() {
        assert!(!holds(&["RectFat@0", "RectBig@-400", "SquareHole@820"]));
        assert!(holds(&["RectFat@0", "RectBig@-400", "SquareHole@-400 SquareHole@820"]));
    }

    #[test]
    fn piers_share_a_load_by_the_lever_rule() {
        // The piers' centres are at 0.11 and 1.95, and the square's a quarter of the way between.
        let blocks =
            stack(&["RectSmall/90@0 RectSmall/90@1840", "RectBig@0", "SquareSmall@355"]).concat();
        let (plank, square) = (2.06 * 0.22, 0.43 * 0.43);
        let expected = [plank / 2.0 + 0.75 * square, plank / 2.0 + 0.25 * square, square, 0.0];
        for (found, expected) in weigh(&blocks).0.into_iter().zip(expected) {
            assert!((found - expected).abs() < 1e-4, "{found} {expected}");
        }
    }
}
