//! What each difficulty asks of a layout. The counts are Graves's.

use crate::rate::Difficulty;

impl Difficulty {
    pub(crate) fn blocks(self) -> usize {
        [30, 50, 70][self as usize]
    }

    pub(crate) fn pigs(self) -> usize {
        [4, 5, 6][self as usize]
    }

    /// How solid the builder makes the walls.
    pub(crate) fn density(self) -> f64 {
        [0.1, 0.2, 0.3][self as usize]
    }

    /// How many blocks should stand in the way of a straight shot at a pig.
    pub(crate) fn defence(self) -> f64 {
        [1.5, 2.5, 4.0][self as usize]
    }

    /// A big pig takes the naive agent several blows.
    pub(crate) fn has_big_pigs(self) -> bool {
        self == Self::Hard
    }
}
