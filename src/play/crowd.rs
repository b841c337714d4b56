//! Many plays of the naive agent side by side, to measure how hard a level is.

use itertools::Itertools;
use rand::Rng;
use rayon::prelude::*;

use super::naive::{Arc, HIGH_ARC_CHANCE, aim};
use crate::game::{BirdType, Level, Piece};
use crate::physics::{Shot, World};
use crate::seed::Random;

/// Plays that have all shot the same birds. Those that made the same choices share a world.
#[derive(Clone)]
pub(crate) struct Crowd {
    /// The worlds that still have pigs, each with its number of plays.
    open: Vec<(World, usize)>,
    plays: usize,
}

impl Crowd {
    pub(crate) fn new(level: &Level, plays: usize) -> Self {
        Self { open: vec![(World::settled(level), plays)], plays }
    }

    /// The share of the plays that are won.
    pub(crate) fn win_rate(&self) -> f64 {
        let open: usize = self.open.iter().map(|(_, plays)| plays).sum();
        (self.plays - open) as f64 / self.plays as f64
    }

    /// The pigs that are left in the mean play.
    pub(crate) fn pigs_left(&self) -> f64 {
        let pigs = self.open.iter().map(|(world, plays)| world.pigs_left() * plays);
        pigs.sum::<usize>() as f64 / self.plays as f64
    }

    /// The plays after each has shot one more bird.
    pub(crate) fn after(&self, bird: BirdType, random: &mut Random) -> Self {
        let turns = self.open.iter().flat_map(|(world, plays)| {
            choices(world, *plays, random.r#gen()).map(move |(plays, shot)| (world, shot, plays))
        });
        let turns = turns.collect_vec().into_par_iter();
        let played = turns.map(|(world, shot, plays)| (world.roughly_after(bird, &shot), plays));
        Self { open: played.filter(|(world, _)| !world.is_won()).collect(), ..*self }
    }
}

/// The shots of some plays, each with the number that take it. The plays are dealt evenly over the
/// agent's choices, from a random `offset`, which measures better than a draw for each.
fn choices(world: &World, plays: usize, offset: f64) -> impl Iterator<Item = (usize, Shot)> {
    let pigs = world.pieces().filter(Piece::is_pig).collect_vec();
    let shot = move |play: usize| {
        let place = (play as f64 + offset) / plays as f64 * pigs.len() as f64;
        let pig = pigs.get(place as usize).or(pigs.last())?;
        let arc = if place.fract() < HIGH_ARC_CHANCE { Arc::High } else { Arc::Low };
        Some(aim(world.slingshot(), [pig.x, pig.y], arc))
    };
    (0..plays).filter_map(shot).dedup_with_count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{GROUND_Y, Kind, PigType};
    use crate::play::naive;
    use crate::seed;

    #[test]
    fn a_crowd_wins_as_often_as_single_plays_do() {
        // Only the high arc gets over the wall to the far pig.
        let pig = |x| Piece::new(Kind::Pig(PigType::Small), x, GROUND_Y + 0.24);
        let wall = Piece::new(Kind::platform([0.5, 4.0]), 3.0, GROUND_Y + 2.0);
        let level = Level::new(vec![BirdType::Red; 4], vec![pig(-2.0), wall, pig(6.0)]);
        let (start, random) = (World::settled(&level), &mut seed::stream(0, &[]));
        let single = (0..400).filter_map(|_| naive::play(&start, &level.birds, random)).count();
        let shoot = |crowd: Crowd, &bird| crowd.after(bird, random);
        let rate = level.birds.iter().fold(Crowd::new(&level, 400), shoot).win_rate();
        assert!(
            (0.2..0.8).contains(&rate) && (rate - single as f64 / 400.0).abs() < 0.07,
            "{rate}"
        );
    }
}
