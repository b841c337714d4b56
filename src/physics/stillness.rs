//! Telling that a level which is left alone has stopped, well before everything sleeps.

use rapier2d::prelude::Pose;

use super::{STEP, World};

/// What begins to topple gains speed from the start. The game lets it sleep if it is under 0.01
/// after 0.5 s, so it is as good as still while it has gained less than this each second.
const CREEP_ACCELERATION: f64 = 0.02;
const CREEP_SPEED: f64 = 0.01;
/// A sway is slow only for a moment at each end.
const CALM_STEPS: u32 = 3;

/// Watches poses and not velocities, which show neither a seesaw nor a block being pushed out.
#[derive(Default)]
pub(super) struct Stillness {
    poses: Vec<Option<Pose>>,
    /// The steps since anything last moved.
    calm: u32,
}

impl Stillness {
    /// Takes in the latest step, and says whether the world has stopped.
    pub(super) fn sees(&mut self, world: &World) -> bool {
        let furthest =
            ((CREEP_ACCELERATION * f64::from(world.clock) * STEP).min(CREEP_SPEED) * STEP) as f32;
        let mut is_calm = true;
        self.poses.resize(world.actors.len(), None);
        for (number, last) in self.poses.iter_mut().enumerate() {
            let now = world.body(number).map(|body| *body.position());
            is_calm &= match (std::mem::replace(last, now), now) {
                (Some(last), Some(now)) => {
                    let turn = (last.rotation.inverse() * now.rotation).sin().abs();
                    last.translation.distance(now.translation).max(turn / 2.0) < furthest
                }
                (last, now) => last.is_none() && now.is_none(),
            };
        }
        self.calm = if is_calm { self.calm + 1 } else { 0 };
        self.calm >= CALM_STEPS
    }
}
