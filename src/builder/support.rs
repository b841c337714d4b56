//! Whether the row below holds a block up, before any load comes on it.

use super::block::Block;
use super::options::Support;
use crate::silhouette::spans::{Milli, Span};

/// A narrower contact is not counted on: a settling row can slip off it.
const LEAST_CONTACT: Milli = 50;
/// How far inside its contacts a block's load must come down. Nearer the edge, tall stacks creep
/// over in the game.
pub(super) const MARGIN: Milli = 45;
/// The thesis's "same centre". SquareHole and RectFat differ by this much in width.
const CENTRED: Milli = 10;

/// The blocks of a row that a span overlaps.
pub(super) fn under(row: &[Block], span: Span) -> &[Block] {
    &row[range_under(row, span)]
}

pub(super) fn range_under(row: &[Block], span: Span) -> std::ops::Range<usize> {
    let first = row.partition_point(|block| block.span.right <= span.left);
    first..first + row[first..].iter().take_while(|block| block.span.left < span.right).count()
}

/// Where a block touches one under it, if that is wide enough to count.
pub(super) fn contact(block: &Block, support: &Block) -> Option<Span> {
    Some(block.foot().shared(support.span)).filter(|span| span.width() >= LEAST_CONTACT)
}

impl Support {
    /// The block with its seat on the row below, unless it would fall.
    pub(super) fn seat(self, block: Block, below: &[Block]) -> Option<Block> {
        if block.is_on_ground() {
            return Some(block);
        }
        let supports = under(below, block.span);
        let seat = match self {
            Self::Loads => {
                let seat = supports
                    .iter()
                    .filter_map(|support| contact(&block, support))
                    .reduce(Span::hull)?;
                seat.contains(Span::new(block.centre(), block.centre()).widened(MARGIN))
                    .then_some(seat)?
            }
            Self::Thesis => {
                let hull = supports.iter().map(|support| support.span).reduce(Span::hull)?;
                thesis_allows(block.span, supports).then_some(hull.shared(block.span))?
            }
        };
        Some(Block { seat, ..block })
    }
}

/// The rules of the thesis's section 3.2.3.1. The first looks only to the right, as published.
fn thesis_allows(block: Span, supports: &[Block]) -> bool {
    match supports {
        [] => false,
        [only] if only.span.width() < block.width() => {
            (only.span.middle() - block.middle()).abs() <= CENTRED
        }
        [only] => only.span.contains(block),
        [.., last] => 4 * last.span.middle() > 4 * block.left + 3 * block.width(),
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::row;
    use super::*;

    fn holds(rule: Support, below: &str, block: &str) -> bool {
        let below = row(below, 0);
        rule.seat(row(block, below[0].top)[0], &below).is_some()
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
}
