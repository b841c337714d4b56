//! The game's blocks, materials, pigs and birds: their names, sizes and outlines.

use std::fmt;

use super::Point;

/// An enum whose variants have the names that level files give them.
macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $text:literal),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("`", $text, "`")] #[serde(rename = $text)] $variant),+
        }

        impl $name {
            /// Every one that the game has.
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// Its name in level files.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $text),+ }
            }

            /// The one with this name, in any letter case.
            pub fn from_name(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|each| each.name().eq_ignore_ascii_case(name))
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.name())
            }
        }
    };
}

named! {
    /// The shape of a block.
    BlockType {
        SquareHole = "SquareHole",
        RectFat = "RectFat",
        SquareSmall = "SquareSmall",
        SquareTiny = "SquareTiny",
        RectTiny = "RectTiny",
        RectSmall = "RectSmall",
        RectMedium = "RectMedium",
        RectBig = "RectBig",
        Circle = "Circle",
        CircleSmall = "CircleSmall",
        Triangle = "Triangle",
        TriangleHole = "TriangleHole",
    }
}

named! {
    /// What a block is made of.
    Material { Wood = "wood", Ice = "ice", Stone = "stone" }
}

named! {
    /// The size of a pig.
    PigType { Small = "BasicSmall", Medium = "BasicMedium", Big = "BasicBig" }
}

named! {
    /// The colour of a bird, which decides what its tap does.
    BirdType {
        Red = "BirdRed",
        Blue = "BirdBlue",
        Yellow = "BirdYellow",
        Black = "BirdBlack",
        White = "BirdWhite",
    }
}

impl BlockType {
    /// The width and height of its collider, unturned.
    pub const fn size(self) -> [f64; 2] {
        match self {
            Self::SquareHole | Self::TriangleHole => [0.84, 0.84],
            Self::RectFat => [0.85, 0.43],
            Self::SquareSmall => [0.43, 0.43],
            Self::SquareTiny => [0.22, 0.21],
            Self::RectTiny => [0.43, 0.22],
            Self::RectSmall => [0.85, 0.22],
            Self::RectMedium => [1.68, 0.22],
            Self::RectBig => [2.06, 0.22],
            Self::Circle => [0.76, 0.75],
            Self::CircleSmall => [0.41, 0.41],
            Self::Triangle => [0.82, 0.82],
        }
    }

    pub(crate) fn is_round(self) -> bool {
        matches!(self, Self::Circle | Self::CircleSmall)
    }

    pub(crate) fn is_box(self) -> bool {
        !self.is_round() && !matches!(self, Self::Triangle | Self::TriangleHole)
    }

    /// Its collider about its origin, anticlockwise.
    pub(crate) fn outline(self) -> Vec<Point> {
        let [x, y] = self.size().map(|side| side / 2.0);
        match self {
            Self::Circle => mirrored(&[
                [0.17, -y],
                [0.29, -0.28],
                [x, -0.16],
                [x, 0.16],
                [0.29, 0.28],
                [0.17, y],
            ]),
            Self::CircleSmall => rounded(self.size(), 0.17),
            Self::Triangle => vec![[-x, -y], [x, -y], [-x, y]],
            Self::TriangleHole => mirrored(&[[x, -y], [x, 0.15 - y], [0.04, y]]),
            _ => rectangle(self.size()),
        }
    }
}

impl PigType {
    /// The width and height of its collider.
    pub const fn size(self) -> [f64; 2] {
        match self {
            Self::Small => [0.47, 0.45],
            Self::Medium => [0.78, 0.76],
            Self::Big => [0.99, 0.97],
        }
    }

    /// Its collider about its origin, anticlockwise. The flat bottom keeps it from rolling.
    pub(crate) fn outline(self) -> Vec<Point> {
        let flat = match self {
            Self::Small => 0.34,
            Self::Medium => 0.4,
            Self::Big => 0.5,
        };
        rounded(self.size(), flat)
    }
}

pub(crate) fn rectangle([width, height]: Point) -> Vec<Point> {
    mirrored(&[[width / 2.0, -height / 2.0], [width / 2.0, height / 2.0]])
}

/// A box with its corners cut so that its bottom is `flat` wide.
pub(crate) fn rounded([width, height]: Point, flat: f64) -> Vec<Point> {
    let (x, y) = (width / 2.0, height / 2.0);
    let side = y * flat / width;
    mirrored(&[[flat / 2.0, -y], [x, -side], [x, side], [flat / 2.0, y]])
}

/// The outline whose right half, from the bottom up, is `right`.
fn mirrored(right: &[Point]) -> Vec<Point> {
    right.iter().copied().chain(right.iter().rev().map(|&[x, y]| [-x, y])).collect()
}
