//! Whether the row below holds a block up, before any load comes on it.

use super::ledges::hang;
use crate::builder::block::{Block, under};
use crate::builder::options::Support;
use crate::silhouette::spans::{Milli, Span};

/// A narrower contact is not counted on: a settling row can slip off it.
const LEAST_CONTACT: Milli = 50;
/// The thesis's "same centre". SquareHole and RectFat differ by this much in width.
const SAME_CENTRE: Milli = 10;
/// The longest overhang that a wall is built on without a ledge. Less gives more ledges.
const LONGEST_WALL_OVERHANG: Milli = 450;
const NOWHERE: Span = Span::new(0, 0);

/// The surfaces of one height that a row is laid on.
#[derive(Debug, Clone, Copy, Default)]
pub(in crate::builder) struct Bed<'a> {
    pub(in crate::builder) height: Milli,
    /// The blocks whose tops are at that height.
    pub(in crate::builder) blocks: &'a [Block],
    /// Where a ledge may go.
    pub(in crate::builder) air: &'a [Span],
    /// Whether a wall goes on the row. A block with a long overhang then takes a ledge.
    pub(in crate::builder) bears_wall: bool,
    /// Whether blocks that need a counterweight are left out.
    pub(in crate::builder) is_firm_only: bool,
}

/// Where a block touches a span under it, if that is wide enough to count.
pub(in crate::builder) fn contact(block: &Block, support: Span) -> Option<Span> {
    Some(block.foot().shared(support)).filter(|span| span.width() >= LEAST_CONTACT)
}

/// The block with its seat on the row below, whether or not that holds it.
pub(in crate::builder) fn rested(block: Block, below: &[Block]) -> Block {
    if block.bed() == 0 {
        return block;
    }
    let supports = under(below, block.span);
    let hull = |part: fn(&Block) -> Span| {
        supports
            .iter()
            .filter_map(|support| contact(&block, part(support)))
            .reduce(Span::hull)
            .unwrap_or(NOWHERE)
    };
    Block { seat: hull(|support| support.span), firm: hull(|support| support.firm), ..block }
}

impl Support {
    /// The block as it rests on a bed, with a ledge if it needs one, unless it would fall.
    pub(in crate::builder) fn seat(self, block: Block, bed: &Bed) -> Option<Block> {
        if self == Self::Thesis && thesis_allows(block.span, under(bed.blocks, block.span)) {
            return Some(block);
        }
        let block = rested(block, bed.blocks);
        let stands = bed.height == 0 || (self == Self::Loads && block.is_centred_on(block.seat));
        let wants_ledge = !stands
            || block.needs_counterweight()
            || (bed.bears_wall && block.overhang() > LONGEST_WALL_OVERHANG);
        wants_ledge
            .then(|| hang(&block, bed.air))
            .flatten()
            .or((stands && !(bed.is_firm_only && block.needs_counterweight())).then_some(block))
    }
}

/// The rules of the thesis's section 3.2.3.1. The first looks only to the right, as published.
fn thesis_allows(block: Span, supports: &[Block]) -> bool {
    match supports {
        [] => false,
        [only] if only.span.width() < block.width() => {
            (only.span.middle() - block.middle()).abs() <= SAME_CENTRE
        }
        [only] => only.span.contains(block),
        [.., last] => 4 * last.span.middle() > 4 * block.left + 3 * block.width(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::builder::tests::row;

    fn holds(rule: Support, below: &str, block: &str) -> bool {
        let below = row(below, 0);
        let bed = Bed { height: below[0].top, blocks: &below, ..Bed::default() };
        rule.seat(row(block, bed.height)[0], &bed).is_some()
    }

    #[test]
    fn thesis_wants_the_last_of_two_supports_in_the_last_quarter() {
        // The plank's last quarter starts at 1.26.
        assert!(holds(Support::Thesis, "RectTiny@0 RectTiny@1050", "RectMedium@0"));
        assert!(!holds(Support::Thesis, "RectTiny@0 RectTiny@1040", "RectMedium@0"));
    }

    #[test]
    fn thesis_wants_a_longer_block_centred_on_its_one_support() {
        assert!(holds(Support::Thesis, "RectTiny@210", "RectSmall@0"));
        assert!(!holds(Support::Thesis, "RectTiny@250", "RectSmall@0"));
    }

    #[test]
    fn thesis_wants_a_shorter_block_within_its_one_support() {
        assert!(holds(Support::Thesis, "RectSmall@0", "RectTiny@420"));
        assert!(!holds(Support::Thesis, "RectSmall@0", "RectTiny@430"));
    }

    #[test]
    fn lintel_needs_both_piers() {
        for rule in [Support::Loads, Support::Thesis] {
            assert!(holds(rule, "RectTiny@0 RectTiny@1630", "RectBig@0"));
            assert!(!holds(rule, "RectTiny@0", "RectBig@0"));
            assert!(!holds(rule, "RectTiny@3000", "RectBig@0"));
        }
    }

    #[test]
    fn a_block_may_overhang_until_its_centre_is_at_the_margin() {
        assert!(holds(Support::Loads, "RectSmall@0", "RectSmall@380"));
        assert!(!holds(Support::Loads, "RectSmall@0", "RectSmall@381"));
    }

    #[test]
    fn a_ledge_goes_only_under_what_the_row_below_cannot_carry() {
        let (below, air) = (row("RectSmall@0", 0), [Span::new(870, 9000)]);
        let ledge = |block| {
            let bed = Bed { height: 235, blocks: &below, air: &air, ..Bed::default() };
            Support::Loads.seat(row(block, 235)[0], &bed).unwrap().ledge
        };
        assert_eq!(ledge("RectSmall@380"), None);
        assert_eq!(ledge("RectSmall@600"), Some(Span::new(870, 1450)));
        assert_eq!(ledge("RectSmall@2000"), Some(Span::new(2000, 2850)));
    }
}
