//! What a piece is.

use std::fmt;

use super::{BlockType, Material, PigType, Point};

pub(super) const PLATFORM_SIDE: f64 = 0.64;

/// What a piece is.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Kind {
    /// A block that falls and breaks.
    Block(BlockType, Material),
    /// A pig to kill.
    Pig(PigType),
    /// A crate that explodes when it breaks.
    Tnt,
    /// A fixed box, 0.64 a side before it is scaled by `[x, y]`.
    Platform([f64; 2]),
}

impl Kind {
    /// A platform of this width and height.
    pub(crate) fn platform(size: Point) -> Self {
        Self::Platform(size.map(|side| (side / PLATFORM_SIDE * 1e6).round() / 1e6))
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Block(block, material) => write!(f, "{material} {block}"),
            Self::Pig(pig) => write!(f, "pig {pig}"),
            Self::Tnt => f.write_str("TNT"),
            Self::Platform(_) => f.write_str("platform"),
        }
    }
}
