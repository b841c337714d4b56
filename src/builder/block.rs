//! A block in its place.

use crate::game::{BlockType, Game, Kind, Material, Piece, Point, RESTING_GAP, SIDE_GAP};
use crate::silhouette::spans::{Milli, Span, units};

/// The gap under every row.
pub(super) const BED_JOINT: Milli = (RESTING_GAP * 1000.0 + 0.5) as Milli;
/// The least gap between neighbours.
pub(super) const SIDE_JOINT: Milli = (SIDE_GAP * 1000.0 + 0.5) as Milli;
/// A narrower gap is a seam: it reads as wall, not as an opening.
pub(super) const SEAM: Milli = 200;
/// Every height is a multiple of this.
pub(super) const LINE: Milli = 5;
/// How far inside its contacts a block's load must come down. Nearer the edge, tall stacks creep
/// over in the game.
pub(super) const BALANCE_MARGIN: Milli = 45;

/// A block type, flat or turned by 90°, at its size in one version of the game.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Variant {
    pub(crate) block: BlockType,
    pub(crate) turned: bool,
    size: [i16; 2],
}

impl Variant {
    pub(super) const COUNT: usize = 2 * BlockType::ALL.len();

    pub(crate) fn of(game: Game, block: BlockType, turned: bool) -> Self {
        let size = game.block_size(block);
        let [width, height] = [0, 1].map(|axis| 1000.0 * size[axis ^ usize::from(turned)]);
        // Boxes rest as well on a joint that is up to 0.005 too wide, but not on a tight one.
        let lines = ((height - 1.5) / f64::from(LINE)).ceil() as i16;
        Self { block, turned, size: [(width - 1e-6).ceil() as i16, lines * LINE as i16] }
    }

    /// Its place in a table of all variants.
    pub(super) fn index(self) -> usize {
        2 * self.block as usize + usize::from(self.turned)
    }

    pub(super) fn width(self) -> Milli {
        self.size[0].into()
    }

    pub(super) fn height(self) -> Milli {
        self.size[1].into()
    }

    /// About its area, which is also its weight.
    pub(super) fn area(self) -> f32 {
        let share = match self.block {
            BlockType::Triangle => 0.53,
            BlockType::TriangleHole => 0.63,
            BlockType::Circle | BlockType::CircleSmall => 0.8,
            _ => 1.0,
        };
        share * area(self.width(), self.height())
    }

    /// What a designer would call some of them.
    pub(super) fn noun(self) -> &'static str {
        use BlockType::*;
        match (self.block, self.turned) {
            (SquareHole, _) => "hollow squares",
            (SquareSmall, _) => "small squares",
            (SquareTiny, _) => "pebbles",
            (RectFat, false) => "bricks",
            (RectFat, true) => "stout piers",
            (RectTiny, false) => "tiles",
            (RectTiny, true) => "studs",
            (RectSmall, false) => "short planks",
            (RectSmall, true) => "short pillars",
            (RectMedium, false) => "planks",
            (RectMedium, true) => "pillars",
            (RectBig, false) => "long planks",
            (RectBig, true) => "tall pillars",
            (Circle | CircleSmall, _) => "circles",
            (Triangle | TriangleHole, _) => "triangles",
        }
    }
}

/// A block in a structure, in the silhouette's coordinates.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Block {
    pub(crate) span: Span,
    pub(crate) bottom: Milli,
    pub(crate) top: Milli,
    pub(crate) variant: Variant,
    /// From its first contact with what is below to its last.
    pub(super) seat: Span,
    /// Where any load on it reaches the ground or a ledge without a counterweight. May be empty.
    pub(super) firm: Span,
    /// The ledge that it brings.
    pub(super) ledge: Option<Span>,
}

impl Block {
    /// A block that rests on its whole width, until its supports say otherwise.
    pub(crate) fn new(variant: Variant, left: Milli, bottom: Milli) -> Self {
        let span = Span::new(left, left + variant.width());
        let top = bottom + variant.height();
        Self { span, bottom, top, variant, seat: span, firm: span, ledge: None }
    }

    pub(crate) fn with_ledge(self, ledge: Option<Span>) -> Self {
        Self { ledge, ..self }
    }

    /// The height of the surface that it is laid on.
    pub(super) fn bed(&self) -> Milli {
        self.bottom - BED_JOINT
    }

    pub(super) fn area(&self) -> f32 {
        self.variant.area()
    }

    /// The x of its centre of mass.
    pub(super) fn centre(&self) -> Milli {
        let toward_right_angle = match (self.variant.block, self.variant.turned) {
            (BlockType::Triangle, true) => 1,
            (BlockType::Triangle, false) => -1,
            _ => 0,
        };
        self.span.middle() + toward_right_angle * self.span.width() / 6
    }

    /// The flat part of its underside.
    pub(super) fn foot(&self) -> Span {
        let round = self.variant.block.is_round();
        self.span.widened(if round { -self.span.width() * 3 / 10 } else { 0 })
    }

    /// Whether its weight comes down safely within a span.
    pub(super) fn is_centred_on(&self, span: Span) -> bool {
        let centre = self.centre();
        span.left <= centre - BALANCE_MARGIN && centre + BALANCE_MARGIN <= span.right
    }

    /// Whether it stands only if other blocks hold its supports down.
    pub(super) fn needs_counterweight(&self) -> bool {
        !self.is_centred_on(self.firm)
    }

    /// The length of its top that is not firm.
    pub(super) fn overhang(&self) -> Milli {
        self.span.width() - self.firm.width().max(0)
    }

    pub(super) fn mirrored(&self, axis: Milli) -> Self {
        let turned = self.variant.turned ^ (self.variant.block == BlockType::Triangle);
        Self {
            span: self.span.mirrored(axis),
            seat: self.seat.mirrored(axis),
            firm: self.firm.mirrored(axis),
            ledge: self.ledge.map(|ledge| ledge.mirrored(axis)),
            variant: Variant { turned, ..self.variant },
            ..*self
        }
    }

    /// The block in wood, in a level where the silhouette's (0, 0) is at `origin`.
    pub(super) fn piece(&self, origin: Point, game: Game) -> Piece {
        let x = units(self.span.left + self.span.right) / 2.0;
        let y = units(self.bottom + self.top) / 2.0;
        Piece::new(Kind::Block(self.variant.block, Material::Wood), origin[0] + x, origin[1] + y)
            .in_game(game)
            .turned(if self.variant.turned { 90.0 } else { 0.0 })
            .rounded()
    }
}

/// In square units.
pub(super) fn area(width: Milli, height: Milli) -> f32 {
    width as f32 * height as f32 * 1e-6
}

/// Completes a row of which only the left half, up to a block across the axis, is laid.
pub(super) fn mirror(row: &mut Vec<Block>, axis: Milli) {
    for index in (0..row.len()).rev() {
        if row[index].span.right < axis {
            row.push(row[index].mirrored(axis));
        }
    }
}

/// The blocks of a row that a span overlaps.
pub(super) fn under(row: &[Block], span: Span) -> &[Block] {
    &row[range_under(row, span)]
}

pub(super) fn range_under(row: &[Block], span: Span) -> std::ops::Range<usize> {
    let first = row.partition_point(|block| block.span.right <= span.left);
    first..first + row[first..].iter().take_while(|block| block.span.left < span.right).count()
}
