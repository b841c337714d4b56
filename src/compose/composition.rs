//! A composed level, and what is known of it.

use super::discovery::Discovery;
use super::unplayed::UnplayedLevel;
use crate::game::{Level, Point};
use crate::play::Solution;

/// A level that stands and has been won.
#[derive(Debug, Clone)]
pub struct Composition {
    pub(crate) draft: UnplayedLevel,
    pub(super) solution: Solution,
    pub(super) naive_win_rate: f64,
    pub(super) on_target: bool,
    /// The way of each bird of the solution to its first contact.
    pub(crate) flights: Vec<Vec<Point>>,
}

impl Composition {
    /// The level, with its birds.
    pub fn level(&self) -> &Level {
        &self.draft.level
    }

    /// Shots that win it.
    pub fn solution(&self) -> &Solution {
        &self.solution
    }

    /// What it has for a player to discover, if anything.
    pub fn discovery(&self) -> Option<&Discovery> {
        self.draft.discovery.as_ref()
    }

    /// The naive agent's share of wins, in the plays that chose its birds.
    pub fn naive_win_rate(&self) -> f64 {
        self.naive_win_rate
    }

    /// Whether that share is within its difficulty's range. If not, no layout's was, and it is
    /// the nearest.
    pub fn is_on_target(&self) -> bool {
        self.on_target
    }

    /// Its points under the heuristics.
    pub fn score(&self) -> f64 {
        self.draft.score.total()
    }
}
