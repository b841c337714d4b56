//! One object of a level, and where it is.

use std::fmt;

use super::types::rectangle;
use super::{BlockType, Bounds, Material, PigType, Point};

const TNT_SIDE: f64 = 0.66;
const PLATFORM_SIDE: f64 = 0.64;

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
    /// The width and height of its collider, unturned.
    pub fn size(self) -> [f64; 2] {
        match self {
            Self::Block(block, _) => block.size(),
            Self::Pig(pig) => pig.size(),
            Self::Tnt => [TNT_SIDE; 2],
            Self::Platform(scale) => scale.map(|factor| PLATFORM_SIDE * factor.abs()),
        }
    }

    /// A platform of this width and height.
    pub(crate) fn platform(size: Point) -> Self {
        Self::Platform(size.map(|side| (side / PLATFORM_SIDE * 1e6).round() / 1e6))
    }

    /// Its collider about its origin, anticlockwise.
    pub(crate) fn outline(self) -> Vec<Point> {
        match self {
            Self::Block(block, _) => block.outline(),
            Self::Pig(pig) => pig.outline(),
            Self::Tnt | Self::Platform(_) => rectangle(self.size()),
        }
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

/// A block, pig, TNT crate or platform in its place.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// What it is.
    pub kind: Kind,
    /// The x of its centre, in game units.
    pub x: f64,
    /// The y of its centre, in game units. The ground is at -3.5.
    pub y: f64,
    /// Degrees, anticlockwise.
    pub rotation: f64,
}

impl Piece {
    /// An unturned piece centred on `(x, y)`.
    pub fn new(kind: Kind, x: f64, y: f64) -> Self {
        Self { kind, x, y, rotation: 0.0 }
    }

    /// The same piece at this rotation, in degrees anticlockwise.
    #[must_use]
    pub fn turned(self, rotation: f64) -> Self {
        Self { rotation, ..self }
    }

    /// The same piece, shifted.
    #[must_use]
    pub fn moved(self, dx: f64, dy: f64) -> Self {
        Self { x: self.x + dx, y: self.y + dy, ..self }
    }

    /// Its shape, if it is a block.
    pub fn block(&self) -> Option<BlockType> {
        match self.kind {
            Kind::Block(block, _) => Some(block),
            _ => None,
        }
    }

    /// Whether it is a pig.
    pub fn is_pig(&self) -> bool {
        matches!(self.kind, Kind::Pig(_))
    }

    pub(crate) fn is_platform(&self) -> bool {
        matches!(self.kind, Kind::Platform(_))
    }

    /// From its centre to a point.
    pub(crate) fn distance_to(&self, [x, y]: Point) -> f64 {
        ((self.x - x).powi(2) + (self.y - y).powi(2)).sqrt()
    }

    /// Its collider in the level, anticlockwise.
    pub(crate) fn outline(&self) -> Vec<Point> {
        let (sin, cos) = self.rotation.to_radians().sin_cos();
        let place = |[u, v]: Point| [self.x + u * cos - v * sin, self.y + u * sin + v * cos];
        self.kind.outline().into_iter().map(place).collect()
    }

    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::around(self.outline()).unwrap_or(Bounds::centred([self.x, self.y], [0.0; 2]))
    }

    pub(crate) fn area(&self) -> f64 {
        let outline = self.kind.outline();
        let edges = outline.iter().zip(outline.iter().cycle().skip(1));
        edges.map(|(a, b)| a[0] * b[1] - b[0] * a[1]).sum::<f64>() / 2.0
    }

    /// The same piece on a grid of 0.0001, so that its file has short numbers.
    pub(crate) fn rounded(self) -> Self {
        // Adding zero turns -0 into 0.
        let round = |value: f64| (value * 1e4).round() / 1e4 + 0.0;
        Self { x: round(self.x), y: round(self.y), rotation: round(self.rotation), ..self }
    }
}
