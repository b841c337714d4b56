//! Rapier is not the game's engine, so a plan is trusted only as far as it survives small errors.

use rand::Rng;
use rayon::prelude::*;

use super::tuning::{ANGLE_ERROR, MARGIN_REPLAYS};
use crate::game::{BirdType, Level};
use crate::physics::{Shot, World};
use crate::seed;

/// A play of a level that is exact, or a little off throughout.
#[derive(Clone)]
pub(super) struct Rollout {
    pub(super) world: World,
    /// The seed of the next shot's error.
    error: Option<u64>,
    is_quick: bool,
}

impl Rollout {
    pub(super) fn exact(level: &Level) -> Self {
        Self::exact_from(World::settled(level))
    }

    pub(super) fn exact_from(world: World) -> Self {
        Self { world, error: None, is_quick: false }
    }

    pub(super) fn nudged(level: &Level, seed: u64) -> Self {
        let mut random = seed::stream(seed, &[]);
        Self {
            world: World::nudged(level, &mut random),
            error: Some(random.r#gen()),
            is_quick: false,
        }
    }

    /// A nudged play at less cost, from a settled level. The quick solver is one of its errors.
    pub(super) fn quick(start: &World, seed: u64) -> Self {
        let mut random = seed::stream(seed, &[]);
        let world = start.clone().with_damage_errors(&mut random).with_tough_pigs(&mut random);
        Self { world, error: Some(random.r#gen()), is_quick: true }
    }

    pub(super) fn is_exact(&self) -> bool {
        self.error.is_none()
    }

    pub(super) fn after(&self, bird: BirdType, shot: &Shot) -> Self {
        let error = self.error.map(|error| seed::derive(error, &[]));
        let after = if self.is_quick { World::briefly_after } else { World::after };
        Self { world: after(&self.world, bird, &self.as_taken(shot)), error, ..*self }
    }

    /// The shot as it comes out in this play.
    pub(super) fn as_taken(&self, shot: &Shot) -> Shot {
        let off = |error| seed::stream(error, &[]).gen_range(-ANGLE_ERROR..ANGLE_ERROR);
        Shot { angle: shot.angle + self.error.map_or(0.0, off), ..*shot }
    }
}

/// The share of nudged replays that the shots win.
pub(super) fn margin(level: &Level, shots: &[Shot], seed: u64) -> f64 {
    let won =
        replays(level, shots, MARGIN_REPLAYS, seed).filter(|play| play.world.is_won()).count();
    share(won, MARGIN_REPLAYS)
}

/// To two decimals.
pub(super) fn share(won: usize, played: u64) -> f64 {
    (won as f64 / played as f64 * 100.0).round() / 100.0
}

/// What the shots leave of `count` nudged plays, with the level's birds.
pub(super) fn replays(
    level: &Level,
    shots: &[Shot],
    count: u64,
    seed: u64,
) -> impl ParallelIterator<Item = Rollout> {
    (0..count).into_par_iter().map(move |number| {
        let start = Rollout::nudged(level, seed::derive(seed, &[number]));
        level.birds.iter().zip(shots).fold(start, |play, (&bird, shot)| play.after(bird, shot))
    })
}
