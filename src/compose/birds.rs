//! The birds that make a level as hard as it should be.

use rand::seq::SliceRandom;

use super::difficulty::Difficulty;
use crate::control::Control;
use crate::game::{BirdType, Level};
use crate::play::Crowd;
use crate::seed::Random;

/// The naive plays that choose the birds.
pub(crate) const NAIVE_PLAYS: usize = 40;
/// Birds that a level may have beyond one a pig.
const SPARE_BIRDS: usize = 3;

/// A queue of birds, and the naive agent's plays once it has shot them.
#[derive(Clone)]
pub(super) struct Queue {
    pub(super) birds: Vec<BirdType>,
    crowd: Crowd,
}

impl Queue {
    /// Adds birds until the naive agent wins often enough. Of the queues on the way, it gives the
    /// longest that is nearest to the difficulty, which leaves a player the most room.
    pub(super) fn nearest(
        level: &Level,
        difficulty: Difficulty,
        control: &Control,
        random: &mut Random,
    ) -> Self {
        // The secret was tried with a red bird, so that one is first.
        let start = Self { birds: Vec::new(), crowd: Crowd::new(level, NAIVE_PLAYS) };
        let mut queues = vec![start.then(BirdType::Red, random)];
        let flock = flock(difficulty, random).take(most_birds(level) - 1);
        for bird in flock.take_while(|_| !control.is_cancelled()) {
            let last = queues.last().filter(|last| last.win_rate() < difficulty.enough());
            let Some(last) = last else { break };
            queues.push(last.then(bird, random));
        }
        queues.extend(Self::half_step(&queues, difficulty, random));
        let by_miss = |a: &Self, b: &Self| a.miss(difficulty).total_cmp(&b.miss(difficulty));
        let nearest = queues.into_iter().rev().min_by(by_miss).unwrap_or(start);
        // A few plays cannot tell nearly always from mostly, so a bird more makes sure.
        let has_room = nearest.birds.len() < most_birds(level);
        match difficulty {
            Difficulty::Easy if has_room => nearest.then(BirdType::Yellow, random),
            _ => nearest,
        }
    }

    /// The same queue, with black birds up to the most that a level may have.
    pub(super) fn filled(self, level: &Level, random: &mut Random) -> Self {
        let room = self.birds.len()..most_birds(level);
        room.fold(self, |queue, _| queue.then(BirdType::Black, random))
    }

    pub(super) fn win_rate(&self) -> f64 {
        self.crowd.win_rate()
    }

    /// How far its win rate is outside a difficulty's range.
    pub(super) fn miss(&self, difficulty: Difficulty) -> f64 {
        let (least, most) = difficulty.win_rates().into_inner();
        (self.win_rate() - self.win_rate().clamp(least, most)).abs()
    }

    fn then(&self, bird: BirdType, random: &mut Random) -> Self {
        Self { birds: [&self.birds[..], &[bird]].concat(), crowd: self.crowd.after(bird, random) }
    }

    /// One bird may carry the win rate right across the range. A weaker one in its place, or none
    /// and a stronger one before it, goes part of the way.
    fn half_step(queues: &[Self], difficulty: Difficulty, random: &mut Random) -> Option<Self> {
        let [earlier @ .., second, last] = queues else { return None };
        if second.miss(difficulty) == 0.0 || last.win_rate() <= *difficulty.win_rates().end() {
            return None;
        }
        let ends_black = |queue: &Self| queue.birds.last() == Some(&BirdType::Black);
        match ends_black(last) {
            true => Some(second.then(BirdType::Blue, random)),
            false if ends_black(second) => None,
            false => Some(earlier.last()?.then(BirdType::Black, random)),
        }
    }
}

fn most_birds(level: &Level) -> usize {
    level.pigs().count() + SPARE_BIRDS
}

/// The birds that follow the first. A black one keeps its place, since it does the most.
fn flock(difficulty: Difficulty, random: &mut Random) -> impl Iterator<Item = BirdType> + use<> {
    let usual = difficulty.flock();
    let mut others: Vec<_> = usual.into_iter().filter(|&bird| bird != BirdType::Black).collect();
    others.shuffle(random);
    let dealt = |bird| if bird == BirdType::Black { bird } else { others.pop().unwrap_or(bird) };
    usual.map(dealt).into_iter().cycle()
}
