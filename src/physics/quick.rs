//! A shot at a third of the cost, for the many plays that rate a level and test its solution.

use super::{Shot, World};
use crate::game::BirdType;

/// Seconds after a bird's first contact for which its blow is still solved in full.
const BLOW_TIME: f64 = 0.1;

impl World {
    /// As [`World::after`], but what follows the blow is solved with less care. The outcome differs
    /// about as much as that of a nudged play, so it is no replay of the shot.
    pub(crate) fn quickly_after(&self, bird: BirdType, shot: &Shot) -> Self {
        let mut world = self.clone();
        if !world.is_won() {
            world.launch(bird, shot);
            world.play_out(None, |world| {
                if world.since_contact() > BLOW_TIME {
                    world.engine.solve_quickly();
                }
                !world.is_won()
            });
            world.engine.solve_fully();
        }
        world
    }
}
