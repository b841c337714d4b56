//! Looking for shots that win a level.

use super::agent::{GOOD_MARGIN, surest};
use super::{Agent, Solution, sweep};
use crate::control::Control;
use crate::game::Level;
use crate::physics::World;

/// Looks for shots that win a level.
///
/// ```
/// use drystone::{BirdType, Control, Kind, Level, Piece, PigType, Solver};
///
/// let pig = Piece::new(Kind::Pig(PigType::Small), 4.0, -3.26);
/// let level = Level::new(vec![BirdType::Red], vec![pig]);
/// let solution = Solver::new().seed(7).solve(&level, &Control::new());
/// assert!(solution.is_some_and(|solution| solution.wins(&level)));
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Solver {
    agent: Agent,
    tries: Option<u64>,
    seed: u64,
}

impl Solver {
    /// The strategic agent, with seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// Who plays.
    #[must_use]
    pub fn agent(self, agent: Agent) -> Self {
        Self { agent, ..self }
    }

    /// The most plays of a level: by default 1 for the naive agent, and 6 for the strategic one,
    /// whose sweep grows with this too.
    #[must_use]
    pub fn tries(self, tries: u64) -> Self {
        Self { tries: Some(tries), ..self }
    }

    /// The same seed gives the same shots.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// The surest win that is found. `None` does not mean that there is none.
    ///
    /// A level with no pig, or one that loses a pig as it loads, is never won. A cancelled search
    /// gives the best win so far.
    pub fn solve(&self, level: &Level, control: &Control) -> Option<Solution> {
        World::settled(level).is_fair().then_some(())?;
        let tries = self.tries.unwrap_or(self.agent.usual_tries());
        let played = surest(self.agent.wins(level, tries, self.seed, control));
        let is_sure =
            played.as_ref().and_then(|win| win.margin).is_some_and(|it| it >= GOOD_MARGIN);
        if is_sure || self.agent == Agent::Naive {
            return played;
        }
        let swept = sweep::search(level, tries, self.seed, control);
        surest(played.into_iter().chain(swept))
    }
}

impl Level {
    /// Plays the level with a [`Solver`]'s usual effort.
    ///
    /// `None` means that this agent found no win, not that there is none.
    pub fn solve(&self, agent: Agent, seed: u64) -> Option<Solution> {
        Solver::new().agent(agent).seed(seed).solve(self, &Control::new())
    }
}
