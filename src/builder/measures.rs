//! How well a structure covers its silhouette, and how much two structures differ.

use geo::algorithm::buffer::{BufferStyle, LineJoin};
use geo::{Area, BooleanOps, Buffer, MultiPolygon, Polygon, Rect, unary_union};

use super::block::{Block, SEAM};
use crate::game::{Bounds, Piece};
use crate::silhouette::Silhouette;
use crate::silhouette::spans::units;

/// The part of a silhouette taken by blocks, seams, and rooms that blocks and ground close in.
pub(super) fn covered(blocks: &[Block], silhouette: &Silhouette) -> MultiPolygon {
    let (reach, bounds) = (units(SEAM) / 2.0, silhouette.bounds());
    let widened = |b: Bounds| {
        Rect::new((b.left - reach, b.bottom - reach), (b.right + reach, b.top + reach)).to_polygon()
    };
    let mut grown = vec![widened(Bounds {
        left: bounds.left - 1.0,
        bottom: -1.0,
        right: bounds.right + 1.0,
        top: 0.0,
    })];
    for block in blocks {
        let piece = block.piece([0.0; 2]);
        if block.variant.block.is_box() {
            grown.push(widened(piece.bounds()));
        } else {
            grown.extend(offset(&Polygon::new(piece.outline().into(), Vec::new()).into(), reach));
        }
    }
    let solid =
        unary_union(&grown).into_iter().map(|part| Polygon::new(part.into_inner().0, Vec::new()));
    offset(&solid.collect(), -reach).intersection(silhouette.parts())
}

/// Grows or shrinks a shape, keeping its corners sharp.
pub(super) fn offset(shape: &MultiPolygon, by: f64) -> MultiPolygon {
    const SHARPEST_CORNER_RADIANS: f64 = 0.4;
    shape
        .buffer_with_style(BufferStyle::new(by).line_join(LineJoin::Miter(SHARPEST_CORNER_RADIANS)))
}

pub(super) fn share_of(part: &MultiPolygon, silhouette: &Silhouette) -> f64 {
    (part.unsigned_area() / silhouette.area()).min(1.0)
}

/// A structure's blocks as boxes on a grid of 0.1, in order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Layout(Vec<u64>);

impl Layout {
    pub(super) fn of(pieces: impl Iterator<Item = Piece>) -> Self {
        let key = |piece: Piece| {
            let Bounds { left, bottom, right, top } = piece.bounds();
            [left, bottom, right, top]
                .into_iter()
                .fold(0, |key, edge| key << 16 | u64::from((edge / 0.1).round() as i16 as u16))
        };
        let mut boxes: Vec<u64> = pieces.map(key).collect();
        boxes.sort_unstable();
        Self(boxes)
    }

    /// The share of two structures' blocks that they do not have in common: the Jaccard distance.
    pub(super) fn difference(&self, other: &Self) -> f64 {
        let (mut i, mut j, mut common) = (0, 0, 0);
        while let (Some(a), Some(b)) = (self.0.get(i), other.0.get(j)) {
            common += usize::from(a == b);
            i += usize::from(a <= b);
            j += usize::from(b <= a);
        }
        1.0 - common as f64 / (self.0.len() + other.0.len() - common).max(1) as f64
    }
}
