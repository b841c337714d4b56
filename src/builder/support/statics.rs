//! Passes loads from the top of a structure to the ground.
//!
//! A block on several supports can share its load in many ways. Any way that keeps every block in
//! balance proves that the structure can stand, so each load is sent where its support is safest.

use std::collections::BTreeMap;

use super::seat::contact;
use crate::builder::block::{BALANCE_MARGIN, BED_JOINT, Block, range_under};
use crate::physics::lever_shares;
use crate::silhouette::spans::{Milli, Span};

/// A weight, and its moment about the centre of the block that bears it.
#[derive(Debug, Clone, Copy, Default)]
struct Load {
    weight: f32,
    moment: f32,
}

/// Reusable room for the loads on two rows.
#[derive(Default)]
pub(in crate::builder) struct Statics {
    upper: Vec<Load>,
    lower: Vec<Load>,
}

impl Statics {
    /// Whether every block of these rows, given from the top down, is in balance.
    pub(in crate::builder) fn holds<'a>(
        &mut self,
        mut rows: impl Iterator<Item = &'a [Block]>,
    ) -> bool {
        let mut row = rows.next().unwrap_or_default();
        self.upper.clear();
        self.upper.resize(row.len(), Load::default());
        for next in rows.chain([&[][..]]) {
            self.lower.clear();
            self.lower.resize(next.len(), Load::default());
            // After a leap, the next row is too far down to bear anything.
            let below = if row.first().map(Block::bed) == next.first().map(|block| block.top) {
                next
            } else {
                &[]
            };
            if !row
                .iter()
                .zip(&self.upper)
                .all(|(block, &load)| bear(block, load, below, &mut self.lower))
            {
                return false;
            }
            std::mem::swap(&mut self.upper, &mut self.lower);
            row = next;
        }
        true
    }
}

/// The weight on each block of a whole structure, and how many are out of balance.
pub(in crate::builder) fn weigh(blocks: &[Block]) -> (Vec<f32>, usize) {
    let mut order: Vec<usize> = (0..blocks.len()).collect();
    order.sort_by_key(|&index| (blocks[index].top, blocks[index].span));
    let sorted: Vec<Block> = order.iter().map(|&index| blocks[index]).collect();
    let mut floors: BTreeMap<Milli, std::ops::Range<usize>> = BTreeMap::new();
    for (index, block) in sorted.iter().enumerate() {
        floors.entry(block.top + BED_JOINT).or_insert(index..index).end += 1;
    }
    let mut loads = vec![Load::default(); blocks.len()];
    let (mut weights, mut tipping) = (vec![0.0; blocks.len()], 0);
    for (index, block) in sorted.iter().enumerate().rev() {
        let floor = floors.get(&block.bottom).cloned().unwrap_or_default();
        let load = loads[index];
        weights[order[index]] = load.weight;
        tipping += usize::from(!bear(block, load, &sorted[floor.clone()], &mut loads[floor]));
    }
    (weights, tipping)
}

/// Hands a block's weight and load to the row below, unless that tips it.
fn bear(block: &Block, load: Load, below: &[Block], loads: &mut [Load]) -> bool {
    let weight = load.weight + block.area();
    let resultant = block.centre() as f32 + load.moment / weight;
    let within = |span: Span, margin: Milli| {
        (span.left + margin) as f32 <= resultant && resultant <= (span.right - margin) as f32
    };
    if block.bed() == 0 {
        return within(block.span, BALANCE_MARGIN / 2);
    }
    // A load that firm supports can take alone goes to them.
    let is_firm = !block.needs_counterweight() && within(block.firm, BALANCE_MARGIN / 2);
    let bearing = |support: &Block| if is_firm { support.firm } else { support.span };
    let best = |support: &Block| {
        if support.firm.width() > 0 { support.firm } else { support.seat }.middle()
    };
    let points = range_under(below, block.span).filter_map(|index| {
        let contact = contact(block, bearing(&below[index]))?;
        let inner = contact.widened(-BALANCE_MARGIN.min(contact.width() / 2));
        Some((Some(index), best(&below[index]).max(inner.left).min(inner.right) as f32))
    });
    let on_ledge =
        block.ledge.map(|ledge| (None, resultant.clamp(ledge.left as f32, ledge.right as f32)));
    // The nearest bearing point on each side of the resultant.
    let (mut left, mut right) = (None::<(Option<usize>, f32)>, None::<(Option<usize>, f32)>);
    for (support, x) in points.chain(on_ledge) {
        let side = if x <= resultant { &mut left } else { &mut right };
        if side.is_none_or(|(_, other)| (x - resultant).abs() < (other - resultant).abs()) {
            *side = Some((support, x));
        }
    }
    let mut press = |support: Option<usize>, x: f32, weight: f32| {
        let Some(index) = support else { return };
        // Past the edge, this block is the fault, not those under it too.
        let x = x.clamp(below[index].span.left as f32, below[index].span.right as f32);
        loads[index].weight += weight;
        loads[index].moment += weight * (x - below[index].centre() as f32);
    };
    match (left, right) {
        (Some((left, from)), Some((right, to))) => {
            let [to_left, to_right] = lever_shares(from, resultant, to);
            press(left, from, weight * to_left);
            press(right, to, weight * to_right);
        }
        (Some((only, _)), None) | (None, Some((only, _))) => press(only, resultant, weight),
        (None, None) => {}
    }
    is_firm || within(block.seat, BALANCE_MARGIN)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::builder::tests::stack;

    /// Both ways in must agree.
    fn holds(rows: &[&str]) -> bool {
        let rows = stack(rows);
        let holds = Statics::default().holds(rows.iter().rev().map(Vec::as_slice));
        assert_eq!(weigh(&rows.concat()).1 == 0, holds);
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
