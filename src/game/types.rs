//! The game's blocks, materials, pigs and birds: their names.

use std::fmt;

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
    pub(crate) fn is_round(self) -> bool {
        matches!(self, Self::Circle | Self::CircleSmall)
    }

    pub(crate) fn is_box(self) -> bool {
        !self.is_round() && !matches!(self, Self::Triangle | Self::TriangleHole)
    }
}
