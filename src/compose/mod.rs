//! Whole levels at a chosen difficulty, by Graves's Monte Carlo tree search.

mod audition;
mod difficulty;
mod heuristics;
mod layout;
mod library;
mod search;
mod shape;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;
use std::time::Instant;

use rand::Rng;

use crate::game::Level;
use crate::play::Solution;
use crate::seed;
use audition::Audition;
pub(crate) use audition::FRESH_PLAYS;
pub(crate) use difficulty::Difficulty;
pub(crate) use heuristics::Score;
use heuristics::{Aim, WIN};
use layout::Layout;
pub(crate) use library::Library;
pub(crate) use search::{Method, Search};
pub(crate) use shape::Shape;

/// Of the layouts played for one level: until the first of these counts, only one of the right
/// difficulty is kept; from the second, the nearest will do; at the third, the level is given up.
const PICKY_AUDITIONS: u64 = 8;
const AUDITIONS: u64 = 16;
const MOST_AUDITIONS: u64 = 30;
/// A level with many pigs needs this many blocks a pig to house them.
const BLOCKS_PER_PIG: usize = 6;

/// What levels to make, and from what.
pub(crate) struct Composer {
    pub(crate) library: Library,
    pub(crate) difficulty: Difficulty,
    /// A range that must be kept, in place of the difficulty's aim.
    pub(crate) pigs: Option<RangeInclusive<usize>>,
    pub(crate) shape: Option<Shape>,
    pub(crate) search: Search,
    pub(crate) seed: u64,
    /// No layout is started after this.
    pub(crate) deadline: Option<Instant>,
}

/// A level that stands and has been won.
#[derive(Debug, Clone)]
pub(crate) struct Composition {
    pub(crate) level: Level,
    pub(crate) solution: Solution,
    pub(crate) structures: usize,
    pub(crate) score: Score,
    /// The naive agent's share of wins, in plays that had no part in choosing the level.
    pub(crate) naive_win_rate: f64,
    /// Whether the plays that chose it were within its difficulty's range.
    pub(crate) on_target: bool,
}

impl Composer {
    /// The level with this number, which depends on no other. None if no layout could be won.
    pub(crate) fn compose(&self, number: usize) -> Option<Composition> {
        let seed = seed::derive(self.seed, &[self.difficulty as u64, number as u64]);
        let aim = self.aim(seed);
        let mut nearest: Option<(Layout, Audition)> = None;
        for attempt in 0..MOST_AUDITIONS {
            let miss = nearest.as_ref().map(|(_, audition)| audition.miss);
            if miss.is_some_and(|miss| miss == 0.0 || attempt >= AUDITIONS) || self.is_late() {
                break;
            }
            // The search uses the heuristics that cost nothing, and only its best layout is played.
            let mut random = seed::stream(seed, &[attempt]);
            let layout = self.search.best_layout(&self.library, &aim, &mut random);
            let has_pigs =
                self.pigs.as_ref().is_none_or(|range| range.contains(&layout.pigs.len()));
            if has_pigs && !layout.structures.is_empty() {
                // While there are layouts to come, a miss is not worth solving.
                let to_beat = if attempt < PICKY_AUDITIONS { 0.0 } else { miss.unwrap_or(1.0) };
                let audition =
                    Audition::hold(layout.level(), self.difficulty, to_beat, &mut random);
                nearest = audition.map(|audition| (layout, audition)).or(nearest);
            }
        }
        let (layout, audition) = nearest?;
        Some(Composition {
            structures: layout.structures.len(),
            score: Score { play: WIN, ..aim.score(&layout) },
            naive_win_rate: audition.fresh_win_rate(),
            on_target: audition.miss == 0.0,
            level: audition.level,
            solution: audition.solution,
        })
    }

    fn aim(&self, seed: u64) -> Aim<'_> {
        let drawn = self.pigs.clone().map(|range| seed::stream(seed, &[]).gen_range(range));
        let pigs = drawn.unwrap_or(self.difficulty.pigs());
        let blocks = self.difficulty.blocks().max(BLOCKS_PER_PIG * pigs);
        Aim { blocks, pigs, shape: self.shape.as_ref() }
    }

    fn is_late(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}
