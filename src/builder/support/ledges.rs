//! Ledges: thin fixed platforms under what no corbel or lintel can carry.

use itertools::Itertools;

use crate::builder::block::{BED_JOINT, Block, LINE, SEAM};
use crate::builder::kit::Course;
use crate::builder::space::region::{Region, Spans, add, both, widened};
use crate::game::{Game, Kind, Piece, Point};
use crate::silhouette::spans::{Milli, Span, units};

const THICKNESS: Milli = 120;
/// The room that a ledge needs under the surface that it makes.
pub(in crate::builder) const DEPTH: Milli = THICKNESS + BED_JOINT;
/// A ledge is no shorter than this, and its top no nearer the ground.
pub(in crate::builder) const LEAST_LENGTH: Milli = 80;
/// How far corbels safely reach past what is under them. With more, a leaning wall gets no ledges,
/// and most of its structures fall.
const CORBEL_REACH: Milli = 350;
/// A taller stack sways too much in the game.
const TALLEST_STACK: Milli = 26_000;
/// The gap that parts two stacks, so that the upper is a limb of its own.
const STACK_GAP: Milli = DEPTH + BED_JOINT + 4 * LINE;

/// A ledge in its place.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Ledge {
    pub(crate) top: Milli,
    pub(crate) span: Span,
}

impl Ledge {
    /// The ledges of some blocks, with neighbours merged.
    pub(crate) fn under(blocks: &[Block]) -> Vec<Self> {
        let each = blocks.iter().filter_map(Self::of).sorted();
        let merged = each.coalesce(|a, b| {
            let touch = a.top == b.top && b.span.left - a.span.right < SEAM;
            if touch { Ok(Self { span: a.span.hull(b.span), ..a }) } else { Err((a, b)) }
        });
        merged.collect()
    }

    pub(in crate::builder) fn of(block: &Block) -> Option<Self> {
        block.ledge.map(|span| Self { top: block.bed(), span })
    }

    pub(in crate::builder) fn bottom(&self) -> Milli {
        (self.top - THICKNESS).max(0)
    }

    /// The platform, in a level where the silhouette's (0, 0) is at `origin`.
    pub(in crate::builder) fn piece(&self, origin: Point, game: Game) -> Piece {
        let kind = Kind::platform([units(self.span.width()), units(self.top - self.bottom())]);
        let (x, y) =
            (units(self.span.left + self.span.right) / 2.0, units(self.top + self.bottom()) / 2.0);
        Piece::new(kind, origin[0] + x, origin[1] + y).in_game(game).rounded()
    }
}

/// The block on the ledge that makes most of it firm, of those that fit in the open `air`.
pub(in crate::builder) fn hang(block: &Block, air: &[Span]) -> Option<Block> {
    let ledges = air.iter().map(|air| air.shared(block.span));
    let useful =
        ledges.filter(|ledge| ledge.width() >= LEAST_LENGTH && !block.firm.contains(*ledge));
    let hung = useful.map(|ledge| on_ledge(block, ledge));
    hung.filter(|block| !block.needs_counterweight()).max_by_key(|block| block.firm.width())
}

pub(in crate::builder) fn on_ledge(block: &Block, ledge: Span) -> Block {
    let with = |span: Span| if span.width() > 0 { span.hull(ledge) } else { ledge };
    Block { seat: with(block.seat), firm: with(block.firm), ledge: Some(ledge), ..*block }
}

/// A shape cut into equal stacks no taller than `tallest`, and their height. Each stands on ledges.
pub(in crate::builder) fn split_into_stacks(shape: &Region, tallest: Milli) -> (Region, Milli) {
    let lines = shape.range().end.max(1);
    let stacks = (lines - 1) / (tallest.clamp(10 * STACK_GAP, TALLEST_STACK) / LINE) + 1;
    let each = (lines - 1) / stacks + 1;
    let is_gap = |line: i32| line >= each && line % each < STACK_GAP / LINE;
    let cut = |line| if is_gap(line) { Spans::new() } else { shape.line(line).into() };
    (Region::from_fn(shape.range(), cut), each * LINE)
}

/// The windows that corbels and lintels reach from the ground.
pub(in crate::builder) fn reached_without_ledges(windows: &Region, planks: &Course) -> Region {
    let lintel = planks.variants.last().map_or(0, |plank| plank.width()) - SEAM;
    let mut reached = Spans::from_slice(windows.line(0));
    let carried = Region::from_fn(0..windows.range().end, |line| {
        let mut bridged = Spans::new();
        for &window in windows.line(line) {
            for pier in widened(&both(&reached, &[window]), lintel / 2) {
                add(&mut bridged, pier.widened(-lintel / 2));
            }
        }
        reached = bridged;
        reached.clone()
    });
    carried.widened(CORBEL_REACH)
}
