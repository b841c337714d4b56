//! The competition's robustness measure: how much of a level its worst single shot destroys.

use rayon::prelude::*;

use crate::game::{BirdType, Level};
use crate::physics::{Shot, World};

/// The most that one shot destroys.
#[derive(Debug, Clone, Copy, PartialEq, serde::Serialize)]
pub(crate) struct Robustness {
    /// The blocks, pigs and TNT that it destroys.
    pub(crate) destroyed: usize,
    /// Those as a share of all that were there.
    pub(crate) share: f64,
    pub(crate) angle: f64,
}

/// Shoots the level's first bird, at full power and untapped, at each degree from -10 to 85.
pub(crate) fn robustness(level: &Level) -> Robustness {
    let start = World::settled(level);
    let bird = level.birds.first().copied().unwrap_or(BirdType::Red);
    let loose = |world: &World| world.pieces().filter(|piece| !piece.is_platform()).count();
    let left_by =
        |angle: i32| (loose(&start.watch(bird, &Shot::new(angle.into()), |_| true)), angle);
    let (left, angle) = (-10..=85).into_par_iter().map(left_by).min().unwrap_or_default();
    let destroyed = loose(&start) - left;
    let share = destroyed as f64 / loose(&start).max(1) as f64;
    Robustness { destroyed, share, angle: angle.into() }
}
