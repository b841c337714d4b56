//! Agents and solutions.

mod agent;
pub(crate) mod naive;
mod naive_plays;
mod nudge;
mod plan;
mod replay;
mod robustness;
mod session;
mod solution;
mod solver;
mod strategic;
mod survey;
mod sweep;
mod tuning;

pub use agent::Agent;
pub(crate) use naive::HIGH_ARC_CHANCE;
pub(crate) use naive_plays::NaivePlays;
pub(crate) use plan::{Price, ShotPlan, prove};
pub use replay::Replay;
pub(crate) use replay::flights;
pub use robustness::Robustness;
pub use session::Play;
pub use solution::Solution;
pub use solver::Solver;
pub(crate) use survey::has_clear_shot;

#[cfg(test)]
mod tests;
