//! What easy, medium and hard mean: in counts, as Graves has them, and in measured play.

use std::fmt;
use std::ops::RangeInclusive;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Difficulty {
    /// About 30 blocks and 4 pigs; the naive agent nearly always wins
    Easy,
    /// About 50 blocks and 5 pigs; it wins more often than not
    Medium,
    /// About 70 blocks and 6 pigs; it seldom wins
    Hard,
}

impl Difficulty {
    pub(crate) fn blocks(self) -> usize {
        [30, 50, 70][self as usize]
    }

    pub(crate) fn pigs(self) -> usize {
        [4, 5, 6][self as usize]
    }

    /// The share of its plays that the naive agent should win. It must win some even of the hard.
    pub(super) fn win_rates(self) -> RangeInclusive<f64> {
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
