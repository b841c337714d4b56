//! A shot at less cost, for counting wins over many plays. No solution may rest on it.

use super::{Shot, World};
use crate::game::BirdType;

/// A bird is spent once it is this slow, this many seconds after it struck. A fuse is over by then.
const SPENT_SPEED: f64 = 1.0;
const SPENT_TIME: f64 = 0.7;

impl World {
    /// As [`World::after`] until the bird is spent. What still tumbles then is solved roughly.
    pub(crate) fn roughly_after(&self, bird: BirdType, shot: &Shot) -> Self {
        let number = self.actors.len();
        let is_spent =
            |world: &Self| world.since_contact() > SPENT_TIME && world.speed(number) < SPENT_SPEED;
        let mut world = self.watch(bird, shot, |world| !world.is_won() && !is_spent(world));
        if !world.is_won() {
            world.engine.solve_roughly();
            world.settle_while(|world| !world.is_won());
            world.engine.solve_fully();
        }
        world
    }
}
