//! A sure win at the least cost, for a generator that would rather drop a level than dwell on it.

use super::Solution;
use super::agent::GOOD_MARGIN;
use super::nudge::REPLAYS;
use super::strategic::Attempt;
use crate::control::Control;
use crate::game::Level;

/// The nudged plays that the shots are chosen on, beside the exact one.
const NUDGED: u64 = 3;

/// One try of the strategic agent, which must end with a good margin.
///
/// Each time that its own plays are won, its shots are replayed in fresh ones. That measures the
/// margin, and while birds are left it goes on with the replays that were lost.
pub(crate) fn prove(level: &Level, seed: u64, control: &Control) -> Option<Solution> {
    let mut plan = Attempt::with_nudged(level, 0, seed, NUDGED);
    for &bird in level.birds.iter().take_while(|_| !control.is_cancelled()) {
        let turn = plan.best_turn(bird)?;
        plan.take(turn);
        if plan.first_unwon().is_none() {
            let margin = plan.add_lost_replays(level, REPLAYS);
            let is_last = plan.shots.len() == level.birds.len();
            if margin >= if is_last { GOOD_MARGIN } else { 1.0 } {
                return Some(Solution { shots: plan.shots, margin: Some(margin) });
            }
        }
    }
    None
}
