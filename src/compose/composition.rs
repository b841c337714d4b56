//! A composed level, and what is known of it.

use super::discovery::Discovery;
use super::unplayed::UnplayedLevel;
use crate::balance::Balanced;
use crate::game::{Level, Point};
use crate::play::{Solution, flights};

/// A level that stands and has been won.
#[derive(Debug, Clone)]
pub struct Composition {
    pub(crate) unplayed: UnplayedLevel,
    balanced: Balanced,
    /// The way of each bird of the solution to its first contact.
    pub(crate) flights: Vec<Vec<Point>>,
}

impl Composition {
    pub(super) fn new(unplayed: UnplayedLevel, balanced: Balanced) -> Self {
        Self { flights: flights(&balanced.level, &balanced.solution), unplayed, balanced }
    }

    /// The level, with its birds.
    pub fn level(&self) -> &Level {
        &self.balanced.level
    }

    /// Shots that win it.
    pub fn solution(&self) -> &Solution {
        &self.balanced.solution
    }

    /// What it has for a player to discover, if anything.
    pub fn discovery(&self) -> Option<&Discovery> {
        self.unplayed.discovery.as_ref()
    }

    /// The naive agent's share of wins, in the plays that chose its birds.
    pub fn naive_win_rate(&self) -> f64 {
        self.balanced.naive_win_rate.unwrap_or_default()
    }

    /// Whether that share is within its difficulty's range. If not, no layout's was, and it is
    /// the nearest.
    pub fn is_on_target(&self) -> bool {
        self.balanced.is_on_target()
    }

    /// Its points under the heuristics.
    pub fn score(&self) -> f64 {
        self.unplayed.score.total()
    }
}
