//! What the blocks and gaps of one row cost.

use super::bond_costs::{BondCosts, RowKind};
use super::bonds::ROOM;
use super::table;
use crate::builder::block::{Block, SEAM, area, under};
use crate::silhouette::spans::{Milli, Span};

#[derive(Debug, Clone, Copy)]
pub(in crate::builder) struct Prices<'a> {
    pub(in crate::builder) costs: &'a BondCosts,
    pub(in crate::builder) kind: RowKind,
    pub(in crate::builder) rise: Milli,
    /// Whether a ledge could take the place of a counterweight.
    pub(in crate::builder) has_ledges: bool,
    /// Whether the next row will be taller than planks, and so needs a firm bed.
    pub(in crate::builder) bears_wall: bool,
}

impl Prices<'_> {
    /// The cost of leaving this much of the row's width uncovered.
    pub(in crate::builder) fn loss(&self, width: Milli) -> f32 {
        self.costs.loss_rate * area(width, self.rise)
    }

    pub(in crate::builder) fn block(&self, block: &Block, below: &[Block]) -> f32 {
        let seams = if self.kind.is_hollow { 0.0 } else { seam_cost(block, below) };
        self.costs.block_cost(block.variant) + self.support(block) + seams
    }

    pub(in crate::builder) fn support(&self, block: &Block) -> f32 {
        let length = |width: Milli| area(width, 1000);
        let ledge = block
            .ledge
            .map_or(0.0, |ledge| table::LEDGE + table::LEDGE_LENGTH * length(ledge.width()));
        let counterweight = if block.needs_counterweight() {
            table::COUNTERWEIGHT[usize::from(self.has_ledges)]
        } else {
            0.0
        };
        ledge
            + counterweight
            + table::OVERHANG[usize::from(self.bears_wall)] * length(block.overhang())
    }

    /// From this width on, each thousandth of a gap costs `beyond`.
    pub(in crate::builder) fn widest(&self) -> Milli {
        if self.kind.is_hollow { self.costs.room() + SEAM } else { SEAM }
    }

    pub(in crate::builder) fn beyond(&self) -> f32 {
        table::HOLE_RATE * area(1, self.rise)
    }

    pub(in crate::builder) fn gap(&self, width: Milli) -> f32 {
        let within = width.min(self.widest());
        let cost = match (within, self.kind.is_hollow) {
            (..SEAM, false) => self.costs.seam_rate * area(within, self.rise),
            (_, false) => (self.costs.seam_rate + table::HOLE_RATE) * area(within, self.rise),
            (..ROOM, true) => table::SLIT_RATE * area(within.max(SEAM), self.rise),
            (_, true) => {
                let off = within - self.costs.room();
                self.costs.room_rate * area(within, self.rise) + table::UNEVEN_BAY * area(off, off)
            }
        };
        cost + self.beyond() * (width - within) as f32
    }

    /// The cost of a whole row's blocks and gaps within `spans`.
    pub(in crate::builder) fn row(&self, row: &[Block], spans: &[Span], below: &[Block]) -> f32 {
        let pairs = spans.iter().flat_map(|&span| under(row, span).windows(2));
        let gaps: f32 = pairs.map(|pair| self.gap(pair[1].span.left - pair[0].span.right)).sum();
        gaps + row.iter().map(|block| self.block(block, below)).sum::<f32>()
    }
}

/// A block that ends over a seam leaves it running on upward.
fn seam_cost(block: &Block, below: &[Block]) -> f32 {
    let near = under(below, block.span.widened(SEAM));
    let seams = near.windows(2).map(|pair| Span::new(pair[0].span.right, pair[1].span.left));
    let ends_in = |seam: &Span| {
        let seam = seam.widened(40);
        [block.span.left, block.span.right]
            .into_iter()
            .any(|end| seam.left < end && end < seam.right)
    };
    table::STRAIGHT_SEAM * seams.filter(|seam| seam.width() < SEAM).filter(ends_in).count() as f32
}
