//! The naive agent: it aims straight at a random pig, and never taps.

use rand::Rng;
use rand::seq::IteratorRandom;

use crate::furnish::Pitch;
use crate::game::{BirdType, Piece, Point};
use crate::physics::{FLIGHT_GRAVITY, LAUNCH_SPEED, Shot, World};
use crate::seed::Random;

/// Graves's agent takes the high arc now and then, to get past what blocks the low one.
pub(crate) const HIGH_ARC_CHANCE: f64 = 0.25;

/// One play from a settled world. Its shots, if it wins.
pub(crate) fn play(start: &World, birds: &[BirdType], random: &mut Random) -> Option<Vec<Shot>> {
    let (mut world, mut shots) = (start.clone(), Vec::new());
    for &bird in birds {
        let Some(pig) = world.pieces().filter(Piece::is_pig).choose(random) else { break };
        let arc = if random.gen_bool(HIGH_ARC_CHANCE) { Pitch::High } else { Pitch::Low };
        let shot = aim(world.slingshot(), [pig.x, pig.y], arc);
        world = world.after(bird, &shot);
        shots.push(shot);
    }
    world.is_won().then_some(shots)
}

/// The full-power shot through a point, or the one that comes nearest if it is out of reach.
pub(super) fn aim(slingshot: Point, [x, y]: Point, arc: Pitch) -> Shot {
    // The point of release depends on the angle, and a few rounds settle both.
    let refine = |shot: Shot, _| {
        let (start, _) = shot.launch(slingshot);
        let (dx, dy) = (x - start[0], y - start[1]);
        let (g, v2) = (FLIGHT_GRAVITY, LAUNCH_SPEED * LAUNCH_SPEED);
        let root = (v2 * v2 - g * (g * dx * dx + 2.0 * dy * v2)).max(0.0).sqrt();
        Shot::new((v2 + f64::from(arc as i8) * root).atan2(g * dx).to_degrees())
    };
    (0..4).fold(Shot::new(45.0), refine).rounded()
}
