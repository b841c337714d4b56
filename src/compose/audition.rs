//! Plays a draft to find the birds that make it as hard as it should be, and proves it winnable.

use super::birds::Queue;
use super::composition::Composition;
use super::difficulty::Difficulty;
use super::unplayed::UnplayedLevel;
use crate::control::Control;
use crate::play::{flights, prove};
use crate::seed;

/// A draft that the naive agent has played.
pub(super) struct Audition {
    draft: UnplayedLevel,
    queue: Queue,
    difficulty: Difficulty,
    seed: u64,
}

impl Audition {
    pub(super) fn hold(
        draft: UnplayedLevel,
        difficulty: Difficulty,
        control: &Control,
        seed: u64,
    ) -> Self {
        let random = &mut seed::stream(seed, &[0, 0]);
        let queue = Queue::nearest(&draft.level, difficulty, control, random);
        Self { draft, queue, difficulty, seed }
    }

    /// How far the naive agent's win rate is outside the difficulty's range.
    pub(super) fn miss(&self) -> f64 {
        self.queue.miss(self.difficulty)
    }

    /// The finished level, if it has a sure win.
    pub(super) fn prove(&self, control: &Control) -> Option<Composition> {
        let mut draft = self.draft.clone();
        draft.level.birds.clone_from(&self.queue.birds);
        let solution = prove(&draft.level, self.seed, control)?;
        Some(Composition {
            flights: flights(&draft.level, &solution),
            draft,
            solution,
            naive_win_rate: self.queue.win_rate(),
            on_target: self.miss() == 0.0,
        })
    }

    /// The last resort of a level that misses its difficulty anyway: every bird that it may have.
    pub(super) fn with_all_birds(self) -> Self {
        let random = &mut seed::stream(self.seed, &[0, 1]);
        Self { queue: self.queue.filled(&self.draft.level, random), ..self }
    }
}
