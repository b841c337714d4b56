//! Agents and solutions.

mod agent;
pub(crate) mod naive;
mod nudge;
mod robustness;
mod session;
mod solution;
mod solver;
mod strategic;
mod survey;
mod sweep;
mod winnable;

pub use agent::Agent;
pub(crate) use agent::GOOD_MARGIN;
pub(crate) use nudge::always_wins;
pub use robustness::Robustness;
pub use session::Play;
pub use solution::Solution;
pub use solver::Solver;
pub(crate) use winnable::{add_tnt, make_winnable};

#[cfg(test)]
mod tests;
