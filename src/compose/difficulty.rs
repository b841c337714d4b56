//! What easy, medium and hard mean: in counts, as Graves has them, and in measured play.

use std::fmt;
use std::ops::RangeInclusive;

use crate::game::BirdType::{self, Blue, Red, White, Yellow};

/// How hard a composed level is.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Difficulty {
    /// About 30 blocks and 4 pigs; the naive agent nearly always wins.
    Easy,
    /// About 50 blocks and 5 pigs; it wins more often than not.
    #[default]
    Medium,
    /// About 70 blocks and 6 pigs; it seldom wins.
    Hard,
}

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

    /// The birds besides the black one. The white one is of use only to a player who taps.
    pub(crate) fn weak_birds(self) -> [BirdType; 3] {
        if self == Self::Hard { [Yellow, Blue, White] } else { [Yellow, Blue, Red] }
    }

    /// How many birds come before the first black one.
    pub(crate) fn black_place(self) -> usize {
        [2, 2, 3][self as usize]
    }

    /// A big pig takes the naive agent several blows.
    pub(crate) fn has_big_pigs(self) -> bool {
        self == Self::Hard
    }

    /// The naive win rate at which a level gets no further bird.
    pub(crate) fn enough(self) -> f64 {
        [0.96, 0.5, 0.12][self as usize]
    }

    /// The share of its plays that the naive agent should win. It must win some even of the hard.
    pub fn win_rates(self) -> RangeInclusive<f64> {
        match self {
            Self::Easy => 0.96..=1.0,
            Self::Medium => 0.48..=0.74,
            Self::Hard => 0.06..=0.34,
        }
    }
}

impl fmt::Display for Difficulty {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["easy", "medium", "hard"][*self as usize])
    }
}
