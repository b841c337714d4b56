//! The competition's robustness measure: how much of a level its worst single shot destroys.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use crate::control::Control;
use crate::game::{BirdType, Level};
use crate::physics::{Shot, World};

/// The most that one shot destroys.
#[derive(Debug, Clone, Copy, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Robustness {
    /// The blocks, pigs and TNT that it destroys.
    pub destroyed: usize,
    /// Those as a share of all that were there.
    pub share: f64,
    /// Its angle in degrees.
    pub angle: f64,
}

impl Level {
    /// Shoots the first bird, at full power and untapped, at each degree from -10 to 85.
    ///
    /// If it is cancelled, it gives the worst of the shots so far.
    pub fn robustness(&self, control: &Control) -> Robustness {
        let (start, angles, done) = (World::settled(self), -10..86, AtomicUsize::new(0));
        let bird = self.birds.first().copied().unwrap_or(BirdType::Red);
        let loose = |world: &World| world.pieces().filter(|piece| !piece.is_platform()).count();
        let left_by = |angle: i32| {
            let left = loose(&start.watch(bird, &Shot::new(angle.into()), |_| true));
            control.report(
                "shooting",
                done.fetch_add(1, Ordering::Relaxed) + 1,
                ExactSizeIterator::len(&angles),
            );
            (left, angle)
        };
        let shots = angles.clone().into_par_iter().filter(|_| !control.is_cancelled());
        let (left, angle) = shots.map(left_by).min().unwrap_or((loose(&start), 0));
        let destroyed = loose(&start) - left;
        let share = destroyed as f64 / loose(&start).max(1) as f64;
        Robustness { destroyed, share, angle: angle.into() }
    }
}
