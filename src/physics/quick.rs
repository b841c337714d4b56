//! A shot at a third of the cost, for the many plays that rate a level and test its solution.

use super::body::Role;
use super::{Shot, World};
use crate::game::BirdType;

/// Seconds after a bird's first contact for which its blow is still solved in full.
const BLOW_TIME: f64 = 0.1;
/// The least seconds from that contact to the end of a shot: a little more than a fuse burns.
const LEAST_AFTERMATH: f64 = 0.7;
/// Units a second, under which each does no more harm. Higher ends shots sooner, and misses kills.
const HARMLESS_PIG_SPEED: f32 = 0.2;
const HARMLESS_BLOCK_SPEED: f32 = 1.0;
const HARMLESS_BIRD_SPEED: f32 = 2.0;

impl World {
    /// As [`World::after`], but what follows the blow is solved with less care. The outcome differs
    /// about as much as that of a nudged play, so it is no replay of the shot.
    pub(crate) fn quickly_after(&self, bird: BirdType, shot: &Shot) -> Self {
        self.quickly_until(bird, shot, |_| false)
    }

    /// The same, but ended once only a slow toppling could do more. That would miss kills in a
    /// rating, but a plan should not count on them.
    pub(crate) fn briefly_after(&self, bird: BirdType, shot: &Shot) -> Self {
        self.quickly_until(bird, shot, Self::is_decided)
    }

    fn quickly_until(&self, bird: BirdType, shot: &Shot, is_over: fn(&Self) -> bool) -> Self {
        let mut world = self.clone();
        if !world.is_won() {
            world.launch(bird, shot);
            world.play_out(None, |world| {
                if world.since_contact() > BLOW_TIME {
                    world.engine.solve_quickly();
                }
                if is_over(world) {
                    world.engine.put_to_sleep();
                }
                !world.is_won()
            });
            world.engine.solve_fully();
        }
        world
    }

    /// Whether a shot has done what it will: its blow is long past, no pig moves, and no block
    /// falls. What still creeps or rolls would keep the whole structure awake for seconds.
    fn is_decided(&self) -> bool {
        let limit = |role: Role| match role {
            _ if role.is_pig() => HARMLESS_PIG_SPEED,
            _ if role.is_piece() => HARMLESS_BLOCK_SPEED,
            _ => HARMLESS_BIRD_SPEED,
        };
        self.since_contact() > LEAST_AFTERMATH
            && self.bodies().all(|(actor, body)| body.linvel().length() < limit(actor.role))
    }
}
