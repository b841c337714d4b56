//! The rows of one limb on top of each other, and what they have cost.

use std::sync::Arc;

use super::block::{Block, SEAM, SIDE_JOINT, area, under};
use super::cost::prices::Prices;
use super::cost::table;
use super::pruning::vectors::Rooms;
use super::row_id::RowId;
use super::space::bands::Band;
use super::space::outlook::Storey;
use super::space::region::Spans;
use super::support::ledges;
use crate::silhouette::spans::{Milli, Span};

/// A row, and a shared link to the rows under it.
pub(super) struct Link {
    pub(super) id: RowId,
    pub(super) row: Vec<Block>,
    pub(super) under: Option<Arc<Link>>,
}

/// An opening in the top row.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Void {
    pub(super) span: Span,
    /// The area that becomes a room if this is roofed. Open air has none.
    pub(super) pocket: Option<f32>,
}

impl Void {
    /// The cost of a gap over some of its width. Over open air, a gap is no room but a loss.
    pub(super) fn exposure(&self, open: Milli, prices: &Prices) -> f32 {
        match self.pocket {
            None => table::BREACH * prices.loss(open),
            Some(_) if prices.kind.is_hollow => 0.0,
            Some(pocket) => table::SHAFT * pocket * open as f32 / self.span.width() as f32,
        }
    }
}

/// The state of a stack at its top.
#[derive(Debug, Clone, Default)]
pub(super) struct Front {
    pub(super) height: Milli,
    pub(super) voids: Vec<Void>,
    pub(super) storey: Storey,
    /// Its style, less the likeness of the area that it covers.
    pub(super) cost: f32,
}

/// Rows from the ground, or from a ledge, up.
#[derive(Clone, Default)]
pub(super) struct Stack {
    pub(super) top: Option<Arc<Link>>,
    pub(super) front: Front,
}

/// A row that was drawn on a stack, and waits for its clustering.
pub(super) struct DrawnRow {
    pub(super) blocks: Vec<Block>,
    pub(super) front: Front,
    /// What its stack has cost, and must at least still cost.
    pub(super) rank: f32,
}

impl DrawnRow {
    pub(super) fn rooms(&self) -> Rooms {
        Rooms::of(
            self.front
                .voids
                .iter()
                .filter(|void| void.pocket.is_some())
                .map(|void| void.span.width()),
        )
    }
}

impl Stack {
    pub(super) fn with(&self, id: RowId, row: &DrawnRow) -> Self {
        let link = Link { id, row: row.blocks.clone(), under: self.top.clone() };
        Self { top: Some(Arc::new(link)), front: row.front.clone() }
    }

    pub(super) fn top_id(&self) -> Option<RowId> {
        self.top.as_ref().map(|link| link.id)
    }

    /// From the top down.
    pub(super) fn links(&self) -> impl Iterator<Item = &Link> {
        std::iter::successors(self.top.as_deref(), |link| link.under.as_deref())
    }

    /// The blocks that the next row rests on.
    pub(super) fn surface(&self) -> &[Block] {
        let top = self.top.as_deref().map_or(&[][..], |link| &link.row);
        if top.first().is_some_and(|block| block.top == self.front.height) { top } else { &[] }
    }

    /// Where the next row may bring ledges.
    pub(super) fn air(&self) -> Spans {
        let air = self.front.voids.iter().filter(|void| void.pocket.is_none());
        air.map(|void| void.span.widened(-SIDE_JOINT)).collect()
    }

    /// The lowest height that it can leap to.
    pub(super) fn headroom(&self) -> Milli {
        if self.top.is_none() { ledges::LEAST } else { self.front.height + ledges::DEPTH }
    }

    /// The same rows, with the next one starting in mid-air, within `reach`.
    pub(super) fn leaping(&self, height: Milli, reach: Span, likeness: f32) -> Self {
        let Front { storey, cost, .. } = self.front;
        let voids = vec![Void { span: reach, pocket: None }];
        let front =
            Front { height, voids, storey: Storey::default(), cost: cost + likeness * storey.area };
        Self { top: self.top.clone(), front }
    }

    /// The same stack as one limb sees it, whose `windows` can roof only some of its rooms.
    pub(super) fn within(&self, windows: &[Span]) -> Self {
        let mut front = self.front.clone();
        front.voids.retain(|void| {
            void.pocket.is_none() || windows.iter().any(|window| window.overlap(void.span) > 0)
        });
        front.storey = storey_of(&front.voids, front.storey.rows);
        Self { top: self.top.clone(), front }
    }

    /// The front after one more row in a band, with room for a floor in `roof`.
    pub(super) fn front_with(
        &self,
        row: &[Block],
        prices: &Prices,
        band: &Band,
        roof: &[Span],
        reach: Span,
    ) -> Front {
        let Front { height, storey, cost, .. } = self.front;
        let mut voids: Vec<Void> = Vec::new();
        let walled = |&span: &Span| {
            under(row, span)
                .iter()
                .map(|block| block.span)
                .reduce(Span::hull)
                .map_or(0, Span::width)
        };
        let mut covered = area(band.spans.iter().map(walled).sum(), prices.rise);
        let style = prices.taste.off_style(prices.kind, storey.rows) * covered
            + prices.row(row, &band.spans, self.surface());
        covered += band.flanks * covered / band.area;
        for gap in
            reach.without(row.iter().map(|block| block.span)).filter(|gap| gap.width() >= SEAM)
        {
            let holds = |spans: &[Span]| spans.iter().any(|span| span.contains(gap));
            let own = area(gap.width(), prices.rise);
            if holds(&band.spans) && !holds(roof) {
                covered -= own;
            }
            voids.push(Void {
                span: gap,
                pocket: (holds(&band.spans) && holds(roof)).then_some(own),
            });
        }
        covered -= self.pass_pockets_up(&mut voids);
        let open = |below: &Void| {
            below.exposure(voids.iter().map(|void| void.span.overlap(below.span)).sum(), prices)
        };
        let shafts: f32 =
            self.front.voids.iter().filter(|void| void.pocket.is_some()).map(open).sum();
        Front {
            height: height + prices.rise,
            storey: storey_of(&voids, storey.rows + 1),
            cost: cost + style + shafts - prices.taste.likeness * covered,
            voids,
        }
    }

    /// Joins the top row's voids to those of the next. Returns the area that this opens to the air.
    fn pass_pockets_up(&self, above: &mut [Void]) -> f32 {
        let joined = |a: &Void, b: &Void| a.span.overlap(b.span) >= SEAM;
        let mut leaked = 0.0;
        for air in self.front.voids.iter().filter(|void| void.pocket.is_none()) {
            for void in above.iter_mut().filter(|void| joined(air, void)) {
                leaked += table::BREACH * void.pocket.take().unwrap_or(0.0);
            }
        }
        for under in &self.front.voids {
            let Some(pocket) = under.pocket else { continue };
            let first = above.partition_point(|void| void.span.right < under.span.left + SEAM);
            let count = above[first..].iter().take_while(|void| joined(under, void)).count();
            let over = &mut above[first..first + count];
            if over.iter().any(|void| void.pocket.is_none()) {
                leaked += pocket;
            } else if let Some(void) = over.first_mut() {
                void.pocket = void.pocket.map(|own| own + pocket);
            }
        }
        leaked
    }
}

fn storey_of(voids: &[Void], rows: usize) -> Storey {
    let area: f32 = voids.iter().filter_map(|void| void.pocket).sum();
    Storey { rows: if area > 0.0 { rows } else { 0 }, area }
}
