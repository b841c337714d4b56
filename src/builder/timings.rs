//! Where a build's time goes.

use std::time::{Duration, Instant};

/// A part of a build.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// Finding, drawing and ranking candidate rows.
    Rows,
    /// Choosing k and the medoids.
    Clustering,
    /// Coping, measuring and furnishing.
    Finishing,
    /// Checking levels in rapier, and solving them if that was asked for.
    Physics,
}

impl Stage {
    /// Every stage, in order.
    pub const ALL: &'static [Self] =
        &[Self::Rows, Self::Clustering, Self::Finishing, Self::Physics];
}

#[derive(Debug, Clone, Default)]
pub(super) struct Timings([Duration; Stage::ALL.len()]);

impl Timings {
    pub(super) fn time<T>(&mut self, stage: Stage, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        self.0[stage as usize] += start.elapsed();
        result
    }

    pub(super) fn of(&self, stage: Stage) -> Duration {
        self.0[stage as usize]
    }
}
