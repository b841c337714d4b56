//! Rates anyone's level: whether it stands, how hard it is, and what it takes to win.

mod difficulty;
mod measures;
#[cfg(test)]
mod tests;

pub use difficulty::Difficulty;
pub(crate) use measures::MEASURES;

use crate::control::Control;
use crate::game::Level;
use crate::play::{NaivePlays, Replay, Robustness, Solution, Solver, prove};
use crate::seed;

/// The naive agent's plays are shared among this many nudged copies of a level. In a single copy,
/// the luck of its few first shots would sway them all.
const COPIES: usize = 4;

/// Rates levels. Each setter matches an option of `drystone rate`, with its default.
///
/// ```
/// use drystone::{BirdType, Control, Difficulty, Kind, Level, Piece, PigType, Rater};
///
/// let pig = Piece::new(Kind::Pig(PigType::Small), 4.0, -3.26);
/// let level = Level::new(vec![BirdType::Red; 3], vec![pig]);
/// let rating = Rater::new().rate(&level, &Control::new()).expect("it is not cancelled");
/// assert_eq!((rating.difficulty, rating.birds_needed), (Some(Difficulty::Easy), Some(1)));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use]
pub struct Rater {
    pub(crate) plays: usize,
    pub(crate) seed: u64,
    finds_worst_shot: bool,
}

/// What is known of a level once it has been played.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Rating {
    /// Whether it stands when it is left alone.
    pub stands: bool,
    /// The naive agent's share of wins, unless the level has no pig or no bird.
    pub naive_win_rate: Option<f64>,
    /// The difficulty nearest to that share, unless no agent won.
    pub difficulty: Option<Difficulty>,
    /// Shots that win it, if any were found.
    pub solution: Option<Solution>,
    /// The fewest birds that any win took. The solution may take more, to be sure of its win.
    pub birds_needed: Option<usize>,
    /// The game's points for the solution, in a version whose rule is known.
    pub score: Option<u64>,
    /// The most that one shot destroys, if that was asked for.
    pub worst_shot: Option<Robustness>,
}

impl Default for Rater {
    fn default() -> Self {
        Self { plays: 48, seed: 0, finds_worst_shot: true }
    }
}

impl Rater {
    /// Every measure, with seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// How often the naive agent plays a level; at least once.
    pub fn plays(self, plays: usize) -> Self {
        Self { plays: plays.max(1), ..self }
    }

    /// The same seed gives the same rating.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Whether to look for the worst single shot, which takes 96 shots.
    pub fn worst_shot(self, finds_worst_shot: bool) -> Self {
        Self { finds_worst_shot, ..self }
    }

    /// Plays a level. None if that is cancelled.
    pub fn rate(&self, level: &Level, control: &Control) -> Option<Rating> {
        let stands = level.check().stands();
        let is_playable = level.pigs().next().is_some() && !level.birds.is_empty();
        let naive = is_playable.then(|| self.naive_plays(level, control));
        let wins = naive.as_ref().map_or(Vec::new(), |naive| self.wins(level, naive, control));
        let naive_win_rate = naive.as_ref().map(NaivePlays::win_rate);
        let is_won = !wins.is_empty() || naive_win_rate > Some(0.0);
        let rating = Rating {
            stands,
            naive_win_rate,
            difficulty: naive_win_rate.filter(|_| is_won).map(Difficulty::nearest),
            birds_needed: wins.iter().map(|(_, replay)| replay.paths.len()).min(),
            score: wins.first().and_then(|(_, replay)| replay.score),
            solution: wins.into_iter().next().map(|(solution, _)| solution),
            worst_shot: self.finds_worst_shot.then(|| level.robustness(control)),
        };
        (!control.is_cancelled()).then_some(rating)
    }

    fn naive_plays(&self, level: &Level, control: &Control) -> NaivePlays {
        let random = &mut seed::stream(self.seed, &[]);
        let mut naive = NaivePlays::in_copies(level, self.plays, COPIES, random);
        for (done, &bird) in level.birds.iter().enumerate() {
            control.report("rating", done, level.birds.len());
            naive = naive.after(bird, random, control);
        }
        naive
    }

    /// Solutions, the surest first, each with its replay.
    fn wins(
        &self,
        level: &Level,
        naive: &NaivePlays,
        control: &Control,
    ) -> Vec<(Solution, Replay)> {
        let played = |solution: Solution| {
            let replay = solution.replay(level);
            replay.won.then_some((solution, replay))
        };
        let naive = naive.quickest_win().map(|shots| Solution { shots, margin: None });
        let proof = prove(level, self.seed, control);
        let mut wins: Vec<_> = proof.into_iter().chain(naive).filter_map(played).collect();
        if wins.is_empty() {
            let solver = Solver::new().seed(self.seed).tries(1);
            wins.extend(solver.solve(level, control).and_then(played));
        }
        wins
    }
}
