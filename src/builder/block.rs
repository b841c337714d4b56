//! The block variants, grouped by height, and a block in its place.

use crate::game::BlockType::{self, *};
use crate::game::{Kind, Material, Piece, Point, RESTING_GAP, SIDE_GAP};
use crate::silhouette::spans::{Milli, Span, units};

/// The gap under every row.
pub(super) const BED_JOINT: Milli = (RESTING_GAP * 1000.0 + 0.5) as Milli;
/// The least gap between neighbours.
pub(super) const SIDE_JOINT: Milli = (SIDE_GAP * 1000.0 + 0.5) as Milli;
/// A narrower gap is a seam: it reads as wall, not as an opening.
pub(super) const SEAM: Milli = 200;

/// A block type, flat or turned by 90°.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Variant {
    pub(crate) block: BlockType,
    pub(crate) turned: bool,
}

impl Variant {
    pub(super) const fn flat(block: BlockType) -> Self {
        Self { block, turned: false }
    }

    pub(super) const fn turned(block: BlockType) -> Self {
        Self { block, turned: true }
    }

    const fn side(self, axis: usize) -> Milli {
        (self.block.size()[axis ^ self.turned as usize] * 1000.0 + 0.5) as Milli
    }

    pub(super) const fn width(self) -> Milli {
        self.side(0)
    }

    pub(super) const fn height(self) -> Milli {
        self.side(1)
    }
}

/// The variants of one height: those that can share a row.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Course(usize);

/// The thesis's 13 variants, lowest first and narrowest first.
/// SquareTiny is turned, which makes it level with the planks.
const VARIANTS: [&[Variant]; 6] = [
    &[
        Variant::turned(SquareTiny),
        Variant::flat(RectTiny),
        Variant::flat(RectSmall),
        Variant::flat(RectMedium),
        Variant::flat(RectBig),
    ],
    &[Variant::turned(RectTiny), Variant::flat(SquareSmall), Variant::flat(RectFat)],
    &[Variant::flat(SquareHole)],
    &[Variant::turned(RectSmall), Variant::turned(RectFat)],
    &[Variant::turned(RectMedium)],
    &[Variant::turned(RectBig)],
];

impl Course {
    pub(super) const COUNT: usize = VARIANTS.len();
    /// The lowest course, and the only one with lintels.
    pub(super) const PLANKS: Self = Self(0);

    pub(super) fn all() -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator {
        (0..Self::COUNT).map(Self)
    }

    pub(super) fn index(self) -> usize {
        self.0
    }

    pub(super) fn variants(self) -> &'static [Variant] {
        VARIANTS[self.0]
    }

    pub(super) const fn height(self) -> Milli {
        VARIANTS[self.0][0].height()
    }

    /// How much a row of this course raises a chain.
    pub(super) const fn rise(self) -> Milli {
        self.height() + BED_JOINT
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
}

impl Block {
    /// A block that rests on its whole width, until its supports say otherwise.
    pub(super) fn new(variant: Variant, left: Milli, bottom: Milli) -> Self {
        let span = Span::new(left, left + variant.width());
        Self { span, bottom, top: bottom + variant.height(), variant, seat: span }
    }

    pub(super) fn is_on_ground(&self) -> bool {
        self.bottom == BED_JOINT
    }

    /// Its area, which is also its weight.
    pub(super) fn area(&self) -> f32 {
        if self.variant.block.is_box() {
            area(self.span.width(), self.top - self.bottom)
        } else {
            self.piece([0.0; 2]).area() as f32
        }
    }

    /// The x of its centre of mass.
    pub(super) fn centre(&self) -> Milli {
        let toward_right_angle = match self.variant {
            Variant { block: Triangle, turned } => {
                if turned {
                    1
                } else {
                    -1
                }
            }
            _ => 0,
        };
        self.span.middle() + toward_right_angle * self.span.width() / 6
    }

    /// The flat part of its underside.
    pub(super) fn foot(&self) -> Span {
        let round = self.variant.block.is_round();
        self.span.widened(if round { -self.span.width() * 3 / 10 } else { 0 })
    }

    pub(super) fn mirrored(&self, axis: Milli) -> Self {
        let turned = self.variant.turned ^ (self.variant.block == Triangle);
        Self {
            span: self.span.mirrored(axis),
            seat: self.seat.mirrored(axis),
            variant: Variant { turned, ..self.variant },
            ..*self
        }
    }

    /// The block in wood, in a level where the silhouette's (0, 0) is at `origin`.
    pub(crate) fn piece(&self, origin: Point) -> Piece {
        let x = units(self.span.left + self.span.right) / 2.0;
        let y = units(self.bottom + self.top) / 2.0;
        Piece::new(Kind::Block(self.variant.block, Material::Wood), origin[0] + x, origin[1] + y)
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
