//! The birds that make a level as hard as it should be.

use std::rc::Rc;

use rand::seq::SliceRandom;

use super::difficulty::Difficulty;
use crate::control::Control;
use crate::game::{BirdType, Level};
use crate::play::Crowd;
use crate::seed::Random;

/// The naive plays that choose the birds.
pub(crate) const NAIVE_PLAYS: usize = 32;
/// Birds that a level may have beyond one a pig.
const SPARE_BIRDS: usize = 3;
/// The birds that are tried after the first dead end. Beyond that, a new draft costs less.
const RETRIES: usize = 3;
/// A bird that kills less than this share of the pigs that are left calls for a black one.
const STALL: f64 = 0.22;
/// With fewer pigs left in the mean play, a black bird would win too many at once.
const FEW_PIGS: f64 = 1.2;

/// A queue of birds, and the naive agent's plays once it has shot them.
#[derive(Clone)]
pub(super) struct Queue {
    pub(super) birds: Vec<BirdType>,
    crowd: Crowd,
}

impl Queue {
    /// Adds birds until the naive agent wins often enough. One bird may carry its win rate right
    /// across the range, or the birds may run out: then it goes back, and swaps a black bird and a
    /// weak one. Of the queues nearest to the difficulty it gives the longest.
    pub(super) fn nearest(
        level: &Level,
        difficulty: Difficulty,
        control: &Control,
        random: &mut Random,
    ) -> Self {
        let mut weak = difficulty.weak_birds();
        weak.shuffle(random);
        let start = Rc::new(Self { birds: Vec::new(), crowd: Crowd::new(level, NAIVE_PLAYS) });
        // The secret was tried with a red bird, so that one is first.
        let (mut pending, mut nearest) = (vec![(start.clone(), BirdType::Red)], start);
        let mut retries = None;
        while let Some((last, bird)) = pending.pop() {
            let next = Rc::new(last.then(bird, random));
            if nearest.birds.is_empty() || next.miss(difficulty) <= nearest.miss(difficulty) {
                nearest = next.clone();
            }
            let is_short = next.win_rate() < difficulty.enough();
            let goes_on = is_short && next.birds.len() < most_birds(level);
            if goes_on {
                let choices = next.choices(&last, &weak, difficulty);
                pending.extend(choices.into_iter().rev().map(|bird| (next.clone(), bird)));
            } else {
                // Where a weak bird was too much, or a black one too little, the other is worse.
                pending.pop_if(|(queue, _)| {
                    Rc::ptr_eq(queue, &last) && is_short == (bird == BirdType::Black)
                });
            }
            retries = retries.map(|done| done + 1).or((!goes_on).then_some(0));
            let is_found = !goes_on && nearest.miss(difficulty) == 0.0;
            if is_found || retries == Some(RETRIES) || control.is_cancelled() {
                break;
            }
        }
        // A few plays cannot tell nearly always from mostly, so a bird more makes sure.
        let has_room = nearest.birds.len() < most_birds(level);
        match difficulty {
            Difficulty::Easy if has_room => nearest.then(BirdType::Yellow, random),
            _ => Rc::unwrap_or_clone(nearest),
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

    /// A black bird and a weak one to follow it, the likelier first. `before` lacks its last bird.
    fn choices(&self, before: &Self, weak: &[BirdType], difficulty: Difficulty) -> [BirdType; 2] {
        let blacks = self.birds.iter().filter(|&&bird| bird == BirdType::Black).count();
        let weak = weak[(self.birds.len() - blacks) % weak.len()];
        let (left, is_due) = (self.crowd.pigs_left(), self.birds.len() >= difficulty.black_place());
        let has_stalled = left > (1.0 - STALL) * before.crowd.pigs_left();
        let may_overshoot = left < FEW_PIGS && difficulty != Difficulty::Easy;
        let follows_black = self.birds.last() == Some(&BirdType::Black);
        match is_due && !follows_black && (has_stalled || blacks == 0 && !may_overshoot) {
            true => [BirdType::Black, weak],
            false => [weak, BirdType::Black],
        }
    }
}

fn most_birds(level: &Level) -> usize {
    level.pigs().count() + SPARE_BIRDS
}
