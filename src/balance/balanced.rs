//! A level that has been made a game.

use crate::game::Level;
use crate::play::Solution;

/// A level that stands, with its birds and a sure win.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Balanced {
    /// The level, with its pigs, TNT and birds.
    pub level: Level,
    /// Shots that win it.
    pub solution: Solution,
    /// The naive agent's share of wins in the plays that chose the birds, if a difficulty was given.
    pub naive_win_rate: Option<f64>,
    /// How far that is over the difficulty's range, or under it if negative.
    pub(crate) excess: f64,
}

/// Why a level with its pigs in these seats will not do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Miss {
    TooEasy,
    TooHard,
    Unwon,
}

impl Balanced {
    /// Whether the naive agent's win rate is within the difficulty's range, and a hard level took
    /// more than one shot in every play. If not, no seating's was, and this is the nearest.
    pub fn is_on_target(&self) -> bool {
        self.excess == 0.0
    }
}
