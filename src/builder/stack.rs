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
pub(super) struct Opening {
    pub(super) span: Span,
    /// The area that becomes a room if this is roofed. Open air has none.
    pub(super) room_area: Option<f32>,
}

impl Opening {
    /// The cost of a gap over some of its width. Over open air, a gap is no room but a loss.
    pub(super) fn open_cost(&self, open: Milli, prices: &Prices) -> f32 {
        match self.room_area {
            None => table::OVER_AIR_FACTOR * prices.loss(open),
            Some(_) if prices.kind.is_hollow => 0.0,
            Some(room_area) => {
                table::OPEN_ROOM * room_area * open as f32 / self.span.width() as f32
            }
        }
    }
}

/// The state of a stack at its top.
#[derive(Debug, Clone, Default)]
pub(super) struct TopState {
    pub(super) height: Milli,
    pub(super) openings: Vec<Opening>,
    pub(super) storey: Storey,
    /// What its rows have cost, less the loss rate for all the area that they cover.
    pub(super) cost: f32,
}

/// Rows from the ground, or from a ledge, up.
#[derive(Clone, Default)]
pub(super) struct Stack {
    pub(super) top: Option<Arc<Link>>,
    pub(super) state: TopState,
}

/// A row that was drawn on a stack, and waits for its clustering.
pub(super) struct DrawnRow {
    pub(super) blocks: Vec<Block>,
    pub(super) state: TopState,
    /// What its stack has cost, and must at least still cost.
    pub(super) rank: f32,
}

impl DrawnRow {
    pub(super) fn rooms(&self) -> Rooms {
        Rooms::of(
            self.state
                .openings
                .iter()
                .filter(|opening| opening.room_area.is_some())
                .map(|opening| opening.span.width()),
        )
    }
}

impl Stack {
    pub(super) fn with(&self, id: RowId, row: &DrawnRow) -> Self {
        let link = Link { id, row: row.blocks.clone(), under: self.top.clone() };
        Self { top: Some(Arc::new(link)), state: row.state.clone() }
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
        if top.first().is_some_and(|block| block.top == self.state.height) { top } else { &[] }
    }

    /// Where the next row may bring ledges.
    pub(super) fn air(&self) -> Spans {
        let air = self.state.openings.iter().filter(|opening| opening.room_area.is_none());
        air.map(|opening| opening.span.widened(-SIDE_JOINT)).collect()
    }

    /// The lowest height that it can leap to.
    pub(super) fn headroom(&self) -> Milli {
        if self.top.is_none() { ledges::LEAST_LENGTH } else { self.state.height + ledges::DEPTH }
    }

    /// The same rows, with the next one starting in mid-air, within `reach`.
    pub(super) fn leaping(&self, height: Milli, reach: Span, loss_rate: f32) -> Self {
        let TopState { storey, cost, .. } = self.state;
        let openings = vec![Opening { span: reach, room_area: None }];
        let state = TopState {
            height,
            openings,
            storey: Storey::default(),
            cost: cost + loss_rate * storey.area,
        };
        Self { top: self.top.clone(), state }
    }

    /// The same stack as one limb sees it, whose `windows` can roof only some of its rooms.
    pub(super) fn within(&self, windows: &[Span]) -> Self {
        let mut state = self.state.clone();
        state.openings.retain(|opening| {
            opening.room_area.is_none()
                || windows.iter().any(|window| window.overlap(opening.span) > 0)
        });
        state.storey = storey_of(&state.openings, state.storey.rows);
        Self { top: self.top.clone(), state }
    }

    /// The state after one more row in a band, with room for a floor in `roof`.
    pub(super) fn state_after(
        &self,
        row: &[Block],
        prices: &Prices,
        band: &Band,
        roof: &[Span],
        reach: Span,
    ) -> TopState {
        let TopState { height, storey, cost, .. } = self.state;
        let mut openings: Vec<Opening> = Vec::new();
        let walled = |&span: &Span| {
            under(row, span)
                .iter()
                .map(|block| block.span)
                .reduce(Span::hull)
                .map_or(0, Span::width)
        };
        let mut covered = area(band.spans.iter().map(walled).sum(), prices.rise);
        let style = prices.costs.off_style(prices.kind, storey.rows) * covered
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
            openings.push(Opening {
                span: gap,
                room_area: (holds(&band.spans) && holds(roof)).then_some(own),
            });
        }
        covered -= self.pass_rooms_up(&mut openings);
        let open = |below: &Opening| {
            below.open_cost(
                openings.iter().map(|opening| opening.span.overlap(below.span)).sum(),
                prices,
            )
        };
        let shafts: f32 = self
            .state
            .openings
            .iter()
            .filter(|opening| opening.room_area.is_some())
            .map(open)
            .sum();
        TopState {
            height: height + prices.rise,
            storey: storey_of(&openings, storey.rows + 1),
            cost: cost + style + shafts - prices.costs.loss_rate * covered,
            openings,
        }
    }

    /// Joins the top row's openings to those of the next. Returns the area that this opens to the air.
    fn pass_rooms_up(&self, above: &mut [Opening]) -> f32 {
        let joined = |a: &Opening, b: &Opening| a.span.overlap(b.span) >= SEAM;
        let mut leaked = 0.0;
        for air in self.state.openings.iter().filter(|opening| opening.room_area.is_none()) {
            for opening in above.iter_mut().filter(|opening| joined(air, opening)) {
                leaked += table::OVER_AIR_FACTOR * opening.room_area.take().unwrap_or(0.0);
            }
        }
        for under in &self.state.openings {
            let Some(room_area) = under.room_area else { continue };
            let first =
                above.partition_point(|opening| opening.span.right < under.span.left + SEAM);
            let count = above[first..].iter().take_while(|opening| joined(under, opening)).count();
            let over = &mut above[first..first + count];
            if over.iter().any(|opening| opening.room_area.is_none()) {
                leaked += room_area;
            } else if let Some(opening) = over.first_mut() {
                opening.room_area = opening.room_area.map(|own| own + room_area);
            }
        }
        leaked
    }
}

fn storey_of(openings: &[Opening], rows: usize) -> Storey {
    let area: f32 = openings.iter().filter_map(|opening| opening.room_area).sum();
    Storey { rows: if area > 0.0 { rows } else { 0 }, area }
}
