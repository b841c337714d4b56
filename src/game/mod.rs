//! The game's pieces and constants, its levels and their XML.

mod contact;
mod folder;
mod forbidden;
mod kind;
mod layout;
mod level;
mod loader;
#[cfg(test)]
pub(crate) mod mutation;
mod origin;
mod parameters;
mod piece;
mod read;
mod shape;
mod types;
mod version;
mod write;
mod xml;

pub use contact::Overlap;
pub(crate) use contact::{clearance, near_pairs, overlaps, supports, underpinning};
pub(crate) use folder::{Listing, entries, is_xml};
pub use forbidden::Forbidden;
pub use kind::Kind;
pub(crate) use layout::Layout;
pub(crate) use level::level_name;
pub use level::{Camera, Level};
pub(crate) use parameters::{Demand, MAX_LEVELS};
pub use piece::Piece;
pub use read::LevelFile;
pub(crate) use read::MAX_BIRDS;
pub(crate) use shape::{Profile, Shape};
pub use types::{BirdType, BlockType, Material, PigType};
pub use version::Game;
pub(crate) use version::table;

/// A position or a size in game units, `[x, y]`, with y up.
pub(crate) type Point = [f64; 2];

/// The height of the ground's top.
pub(crate) const GROUND_Y: f64 = -3.5;
/// The length of one tile of ground.
pub(crate) const TILE: f64 = 17.5;
/// Where structures usually stand: in view, and within a bird's reach.
pub(crate) const PLAYABLE: Bounds = Bounds { left: -3.0, bottom: GROUND_Y, right: 9.0, top: 6.0 };
/// Boxes rest this far apart in Box2D. Rows written flush are thrown apart when a level loads.
pub(crate) const RESTING_GAP: f64 = 0.015;
/// The least room between neighbours that keeps their skins from pushing on each other.
pub(crate) const SIDE_GAP: f64 = 0.02;

/// An upright box.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Bounds {
    pub(crate) left: f64,
    pub(crate) bottom: f64,
    pub(crate) right: f64,
    pub(crate) top: f64,
}

impl Bounds {
    /// The smallest box around some points, if there are any.
    pub(crate) fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        let boxes = points.into_iter().map(|[x, y]| Self { left: x, bottom: y, right: x, top: y });
        boxes.reduce(Self::union)
    }

    /// The smallest box around some pieces, if there are any.
    pub(crate) fn of<'a>(pieces: impl IntoIterator<Item = &'a Piece>) -> Option<Self> {
        pieces.into_iter().map(Piece::bounds).reduce(Self::union)
    }

    pub(crate) fn centred([x, y]: Point, [width, height]: Point) -> Self {
        let (u, v) = (width / 2.0, height / 2.0);
        Self { left: x - u, bottom: y - v, right: x + u, top: y + v }
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            bottom: self.bottom.min(other.bottom),
            right: self.right.max(other.right),
            top: self.top.max(other.top),
        }
    }

    pub(crate) fn moved(self, [dx, dy]: Point) -> Self {
        Self {
            left: self.left + dx,
            bottom: self.bottom + dy,
            right: self.right + dx,
            top: self.top + dy,
        }
    }

    /// The same box with a margin on every side.
    pub(crate) fn grown(self, margin: f64) -> Self {
        Self::centred(self.centre(), [self.width(), self.height()].map(|side| side + 2.0 * margin))
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.bottom < other.top
            && other.bottom < self.top
    }

    pub(crate) fn width(&self) -> f64 {
        self.right - self.left
    }

    pub(crate) fn height(&self) -> f64 {
        self.top - self.bottom
    }

    pub(crate) fn centre(&self) -> Point {
        [(self.left + self.right) / 2.0, (self.bottom + self.top) / 2.0]
    }
}
