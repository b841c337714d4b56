//! The rapier world: does a level stand, and what does a shot do.

mod body;
mod bounce;
mod collider;
mod engine;
mod frame;

mod group;
mod impact;
mod lever;
mod overlap;
mod quick;
mod settings;
mod shot;
mod solid;
mod stillness;
mod turn;
mod verdict;
mod world;

pub use frame::Frame;
pub(crate) use lever::lever_shares;
pub use shot::Shot;
pub(crate) use shot::{FLIGHT_GRAVITY, LAUNCH_SPEED, highest_reach};
pub(crate) use verdict::stands;
pub use verdict::{Motion, Verdict};
pub(crate) use world::{World, blast_share};

/// The game's time step, in seconds.
pub(crate) const STEP: f64 = 0.02;
const GRAVITY: f64 = 9.81;

/// The number of steps in a time.
fn steps(seconds: f64) -> u32 {
    (seconds / STEP).round() as u32
}

#[cfg(test)]
mod tests;
