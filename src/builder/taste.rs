//! What makes a row look good. Every cost is in square units: the silhouette's area that we would
//! give up to avoid it.

use rand::Rng;

use super::block::{Block, Course, SEAM, area};
use super::support::under;
use crate::game::BlockType;
use crate::seed::Random;
use crate::silhouette::spans::{Milli, Span};

/// For each block, so that one large block is preferred to several small ones.
const BLOCK_COST: f32 = 0.02;
/// For a seam straight above another.
const STRAIGHT_SEAM_COST: f32 = 0.02;
/// For a slender block straight on another, which sways.
const STILT_COST: f32 = 0.25;
/// How far a family's liking for a block type can move its cost, for each unit of its area.
const LIKING: f32 = 0.1;
/// The narrowest room that a pig fits in.
const ROOM: Milli = 540;
/// The costs of a gap for each unit of its area: a seam, a slit too narrow or low to be a room,
/// a hole in a floor, and the part of a room that is too wide to roof with ease.
const SEAM_RATE: f32 = 0.1;
const SLIT_RATE: f32 = 0.25;
const HOLE_RATE: f32 = 0.5;
const WIDE_RATE: f32 = 1.0;

/// The same for a narrow gap between tall pillars, which makes them a fence.
const FENCE_RATE: f32 = 0.5;
/// For each tall pillar, since all are slender.
const PILLAR_COST: f32 = 0.06;

/// The preferences of one family of chains. They differ, so that its structures differ.
#[derive(Debug, Clone)]
pub(super) struct Taste {
    /// For each block type, flat and turned.
    dislike: [[f32; 2]; BlockType::ALL.len()],
    widest_room: Milli,
}

/// What a gap costs, by its width.
#[derive(Debug, Clone, Copy)]
pub(super) struct GapPrices {
    /// Each for a thousandth of width.
    seam: f32,
    slit: f32,
    room: f32,
    pub(super) beyond: f32,
    /// From here on, the cost rises by `beyond`.
    pub(super) widest: Milli,
}

impl Taste {
    pub(super) fn draw(density: f64, random: &mut Random) -> Self {
        let widest_room = random.gen_range(1000..1400) + (300.0 * (0.5 - density)) as Milli;
        let mut dislike = || random.gen_range(-LIKING..LIKING);
        Self { dislike: std::array::from_fn(|_| [dislike(), dislike()]), widest_room }
    }

    pub(super) fn block_cost(&self, block: &Block, below: &[Block]) -> f32 {
        let dislike = self.dislike[block.variant.block as usize][usize::from(block.variant.turned)];
        let near = under(below, block.span.widened(SEAM));
        BLOCK_COST
            + PILLAR_COST * f32::from(block.top - block.bottom > 1000)
            + dislike * block.area()
            + seam_cost(block, near)
            + stilt_cost(block, under(near, block.span))
    }

    /// `solidity` is added to the cost of each unit of open area: below 0, rooms are welcome.
    pub(super) fn gap_prices(&self, course: Course, solidity: f32) -> GapPrices {
        let (seam, slit, room) = match course.height() {
            ..300 => (SEAM_RATE, HOLE_RATE, HOLE_RATE),
            300..500 => (SEAM_RATE, SLIT_RATE, SLIT_RATE),
            500..1000 => (SEAM_RATE, SLIT_RATE, 0.0),
            _ => (FENCE_RATE, FENCE_RATE, 0.0),
        };
        let price = |rate: f32| area(1, course.rise()) * rate;
        GapPrices {
            seam: price(seam + solidity.max(0.0)),
            slit: price(slit + solidity.max(0.0)),
            room: price(room + solidity),
            beyond: price(WIDE_RATE + room + solidity.max(0.0)),
            widest: self.widest_room,
        }
    }

    /// The cost of a whole row's blocks and gaps within `spans`.
    pub(super) fn row_cost(
        &self,
        row: &[Block],
        course: Course,
        spans: &[Span],
        below: &[Block],
    ) -> f32 {
        let prices = self.gap_prices(course, 0.0);
        let pairs = spans.iter().flat_map(|&span| under(row, span).windows(2));
        let gaps: f32 = pairs.map(|pair| prices.of(pair[1].span.left - pair[0].span.right)).sum();
        gaps + row.iter().map(|block| self.block_cost(block, below)).sum::<f32>()
    }
}

impl GapPrices {
    pub(super) fn of(&self, width: Milli) -> f32 {
        let rate = if width < SEAM {
            self.seam
        } else if width < ROOM {
            self.slit
        } else {
            self.room
        };
        rate * width.min(self.widest) as f32 + self.beyond * (width - self.widest).max(0) as f32
    }
}

/// A block that ends over a seam leaves it running on upward.
fn seam_cost(block: &Block, near: &[Block]) -> f32 {
    let seams = near.windows(2).map(|pair| Span::new(pair[0].span.right, pair[1].span.left));
    let ends_in = |seam: &Span| {
        let seam = seam.widened(40);
        [block.span.left, block.span.right]
            .into_iter()
            .any(|end| seam.left < end && end < seam.right)
    };
    STRAIGHT_SEAM_COST * seams.filter(|seam| seam.width() < SEAM).filter(ends_in).count() as f32
}

fn stilt_cost(block: &Block, supports: &[Block]) -> f32 {
    let slender = |block: &Block| block.top - block.bottom > 3 * block.span.width();
    STILT_COST * f32::from(slender(block) && matches!(supports, [only] if slender(only)))
}
