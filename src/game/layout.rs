//! What makes two structures the same: their blocks take the same places, whatever their materials.

use super::{Bounds, Piece};

/// Edges are rounded to this many units, since a smaller shift does not look like another structure.
const GRID_STEP: f64 = 0.1;

/// A structure's blocks as boxes on a grid, in order.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Layout(Vec<u64>);

impl Layout {
    pub(crate) fn of<'a>(pieces: impl IntoIterator<Item = &'a Piece>) -> Self {
        let key = |piece: &Piece| {
            let Bounds { left, bottom, right, top } = piece.bounds();
            [left, bottom, right, top].into_iter().fold(0, |key, edge| {
                key << 16 | u64::from((edge / GRID_STEP).round() as i16 as u16)
            })
        };
        let mut boxes: Vec<u64> =
            pieces.into_iter().filter(|piece| piece.block().is_some()).map(key).collect();
        boxes.sort_unstable();
        Self(boxes)
    }

    /// The share of two structures' blocks that they do not have in common: the Jaccard distance.
    pub(crate) fn difference(&self, other: &Self) -> f64 {
        let (mut i, mut j, mut common) = (0, 0, 0);
        while let (Some(a), Some(b)) = (self.0.get(i), other.0.get(j)) {
            common += usize::from(a == b);
            i += usize::from(a <= b);
            j += usize::from(b <= a);
        }
        1.0 - common as f64 / (self.0.len() + other.0.len() - common).max(1) as f64
    }
}
