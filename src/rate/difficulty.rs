//! What easy, medium and hard mean in measured play.

use std::fmt;
use std::ops::RangeInclusive;

/// How hard a level is, by how often the naive agent wins it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Difficulty {
    /// The naive agent nearly always wins.
    Easy,
    /// It wins more often than not.
    #[default]
    Medium,
    /// It seldom wins.
    Hard,
}

impl Difficulty {
    /// The share of its plays that the naive agent should win. It must win some even of the hard.
    pub fn win_rates(self) -> RangeInclusive<f64> {
        match self {
            Self::Easy => 0.96..=1.0,
            Self::Medium => 0.48..=0.74,
            Self::Hard => 0.06..=0.34,
        }
    }

    /// The difficulty whose range is nearest to a win rate.
    pub fn nearest(win_rate: f64) -> Self {
        let nearer = |a: Self, b: Self| {
            if a.excess(win_rate).abs() <= b.excess(win_rate).abs() { a } else { b }
        };
        [Self::Medium, Self::Hard].into_iter().fold(Self::Easy, nearer)
    }

    /// How far a win rate is over its range, or under it if negative.
    pub(crate) fn excess(self, win_rate: f64) -> f64 {
        let (least, most) = self.win_rates().into_inner();
        win_rate - win_rate.clamp(least, most)
    }
}

impl fmt::Display for Difficulty {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["easy", "medium", "hard"][*self as usize])
    }
}
