//! Plays a layout to find how many birds make it as hard as it should be, and proves it winnable.

use std::ops::{Range, RangeInclusive};

use rand::Rng;
use rayon::prelude::*;

use super::Difficulty;
use crate::furnish::birds_for;
use crate::game::{BirdType, Level};
use crate::physics::{World, stands};
use crate::play::{Agent, GOOD_MARGIN, Solution, add_tnt, always_wins, naive};
use crate::seed::{self, Random};

/// Naive plays come in rounds, after each of which a hopeless layout is turned away.
const ROUND: u64 = 8;
const PLAYS: u64 = 32;
/// Further plays, for a win rate that choosing the level has not flattered.
pub(crate) const FRESH_PLAYS: u64 = 20;
/// How far from its difficulty a layout may seem before the last round.
const BENEFIT_OF_DOUBT: f64 = 0.1;
/// Birds that a level may have beyond one a pig.
const SPARE_BIRDS: usize = 2;
/// Fewer than `solve` takes, so that `solve` wins the level with any seed.
const STRATEGIC_TRIES: u64 = 2;

/// A layout that has been played and won.
pub(super) struct Audition {
    pub(super) level: Level,
    pub(super) solution: Solution,
    /// How far the naive agent's win rate was outside the difficulty's range.
    pub(super) miss: f64,
    seed: u64,
}

impl Audition {
    /// None if the level falls, misses its difficulty by over `to_beat`, or has no sure win.
    pub(super) fn hold(
        mut level: Level,
        difficulty: Difficulty,
        to_beat: f64,
        random: &mut Random,
    ) -> Option<Self> {
        if level.pigs().next().is_none() || !stands(&level) {
            return None;
        }
        add_tnt(&mut level, random);
        let seed = random.r#gen();
        let miss = give_birds(&mut level, difficulty, to_beat, seed)?;
        // Of the many solutions that are tried, some pass their first replays by luck.
        let solution = Agent::Strategic
            .wins(&level, STRATEGIC_TRIES, seed, &crate::Control::new())
            .find(|win| {
                win.margin >= Some(GOOD_MARGIN) && always_wins(&level, &win.shots, random.r#gen())
            })?;
        Some(Self { level, solution, miss, seed })
    }

    pub(super) fn fresh_win_rate(&self) -> f64 {
        let needs = birds_needed(&self.level, PLAYS..PLAYS + FRESH_PLAYS, self.seed);
        win_rate(&needs, self.level.birds.len())
    }
}

/// Gives a level the birds that come nearest to a difficulty. The miss, unless it is over `to_beat`.
fn give_birds(level: &mut Level, difficulty: Difficulty, to_beat: f64, seed: u64) -> Option<f64> {
    let pigs = level.pigs().count();
    level.birds = flock(level, pigs + SPARE_BIRDS);
    // With few birds a sure win is rare, so such a layout is solved only for want of others.
    let fewest = if to_beat == 0.0 { (3 * pigs).div_ceil(4) } else { pigs.div_ceil(2) };
    let mut needs = birds_needed(level, 0..ROUND, seed);
    for done in (ROUND..PLAYS).step_by(ROUND as usize) {
        let counts = fewest..=level.birds.len();
        let (guess, _) = best_count(&needs, counts, difficulty, to_beat + BENEFIT_OF_DOUBT)?;
        // Further plays need not shoot birds that the level will hardly get.
        level.birds.truncate(guess + 1);
        needs.extend(birds_needed(level, done..done + ROUND, seed));
    }
    let (count, miss) = best_count(&needs, fewest..=level.birds.len(), difficulty, to_beat)?;
    level.birds.truncate(count);
    Some(miss)
}

/// Birds for the level's materials, as many as asked.
fn flock(level: &Level, count: usize) -> Vec<BirdType> {
    birds_for(&level.pieces).into_iter().cycle().take(count).collect()
}

/// For each naive play, the birds that it took to win, if it did.
///
/// The agent does not know how many birds are left, so this answers for every shorter queue too.
fn birds_needed(level: &Level, plays: Range<u64>, seed: u64) -> Vec<Option<usize>> {
    let start = World::settled(level);
    let play = |play| naive::play(&start, &level.birds, &mut seed::stream(seed, &[play]));
    plays.into_par_iter().map(|number| play(number).map(|shots| shots.len())).collect()
}

fn win_rate(needs: &[Option<usize>], birds: usize) -> f64 {
    needs.iter().flatten().filter(|&&need| need <= birds).count() as f64 / needs.len() as f64
}

/// The number of birds that comes nearest to a difficulty, and its miss, if that is small enough.
/// Of equals it is the greatest, which leaves a player the most room.
fn best_count(
    needs: &[Option<usize>],
    counts: RangeInclusive<usize>,
    difficulty: Difficulty,
    greatest_miss: f64,
) -> Option<(usize, f64)> {
    let (least, most) = difficulty.win_rates().into_inner();
    let miss = |birds| {
        let rate = win_rate(needs, birds);
        (birds, (rate - rate.clamp(least, most)).abs())
    };
    let nearest = counts.rev().map(miss).min_by(|a, b| a.1.total_cmp(&b.1));
    nearest.filter(|&(_, miss)| miss <= greatest_miss)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_number_of_birds_sets_the_difficulty() {
        // With 2, 3, 4 and 5 birds, the agent wins 20%, 60%, 80% and 80%.
        let needs = [Some(2), Some(3), Some(3), Some(4), None];
        assert_eq!(best_count(&needs, 1..=5, Difficulty::Hard, 0.0), Some((2, 0.0)));
        assert_eq!(best_count(&needs, 1..=5, Difficulty::Medium, 0.0), Some((3, 0.0)));
        assert_eq!(best_count(&needs, 1..=5, Difficulty::Easy, 0.1), None);
        assert_eq!(best_count(&needs, 1..=5, Difficulty::Easy, 0.2).map(|best| best.0), Some(5));
    }
}
