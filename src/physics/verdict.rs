//! Whether a level stands when it is left alone, and what each of its pieces does.

use super::stillness::Stillness;
use super::world::SETTLING_TIME;
use super::{World, steps};
use crate::game::{GROUND_Y, Level, Piece, Point, RESTING_GAP};

/// How far a piece may go and still count as in place.
#[derive(Debug, Clone, Copy)]
struct AllowedMotion {
    shift: f64,
    /// Straight down. A slanting way has a limit between the two.
    sink: f64,
    degrees: f64,
}

const STANDING: AllowedMotion = AllowedMotion { shift: 0.1, sink: 0.1, degrees: 5.0 };
/// Leaves room for what Box2D does differently. There a structure that leans keeps creeping, while
/// sinking and the tilt of a small block under load come mostly from rapier's springs.
const SAFE: AllowedMotion = AllowedMotion { shift: 0.05, sink: 0.075, degrees: 3.0 };
/// Seconds within which a sound structure comes to rest. One that still sways is too near its limit.
const SAFE_SETTLING_TIME: f64 = 4.0;
/// A flush stack rises by the resting gap for each row, and rows are at least 0.2 high.
const LIFT_PER_UNIT: f64 = RESTING_GAP / 0.2;
/// Box2D stops a falling piece anywhere up to 0.005 before the resting gap, and rapier at the gap.
const SHORT_FALL: f64 = 0.0025;
/// Once a piece has gone this far, the level has surely fallen.
const FALLEN_SHIFT: f64 = 0.2;
/// From about this height, the usual contacts let a sound structure sink out of place.
const TALL_HEIGHT: f64 = 12.0;
/// A tall stack may balance exactly in rapier and buckle in Box2D. This much sideways speed for
/// each unit of height shows that up.
const SIDEWAYS_PUSH: f32 = 0.0005;
/// Steps between two looks at a structure that is still settling.
const STEPS_BETWEEN_LOOKS: u32 = 4;

/// Whether a level stands with room to spare. It stops at the first doubt, so it suits generators.
pub(crate) fn stands(level: &Level) -> bool {
    let (mut world, mut stillness) = (World::new(level), Stillness::default());
    if is_tall(level) {
        world.engine.push_sideways(SIDEWAYS_PUSH);
    }
    for _ in 0..steps(SAFE_SETTLING_TIME) {
        world.step();
        let in_place = |(number, start): (usize, &Piece)| {
            world.piece(number).is_some_and(|now| SAFE.allows(start, &now))
        };
        let is_still = stillness.sees(&world);
        let is_due = is_still || world.clock.is_multiple_of(STEPS_BETWEEN_LOOKS);
        if is_due && !level.pieces.iter().enumerate().all(in_place) {
            return false;
        }
        if is_still {
            return true;
        }
    }
    false
}

fn is_tall(level: &Level) -> bool {
    level.blocks().any(|block| block.y > GROUND_Y + TALL_HEIGHT)
}

/// What a level does in its first 10 seconds, with no bird shot.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// What each piece did, in the level's order.
    pub motions: Vec<Motion>,
}

/// What one piece did.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Motion {
    /// The piece as it was loaded.
    pub start: Piece,
    /// The piece as it ended, or as it was last seen if it broke.
    pub end: Piece,
    /// Whether it broke or left the world.
    pub broken: bool,
    /// Its mean speed over the 10 seconds, or until it broke, in units a second.
    pub mean_speed: f64,
    /// Its greatest speed, in units a second.
    pub top_speed: f64,
}

impl Level {
    /// Leaves the level alone for 10 game seconds, or until everything is at rest.
    pub fn check(&self) -> Verdict {
        let at_rest = |start: Piece| Motion {
            start,
            end: start,
            broken: false,
            mean_speed: 0.0,
            top_speed: 0.0,
        };
        let mut motions: Vec<Motion> =
            self.pieces.iter().map(|piece| at_rest(piece.in_game(self.game))).collect();
        let all_steps = f64::from(steps(SETTLING_TIME));
        let (mut world, mut stillness) = (World::new(self), Stillness::default());
        if is_tall(self) {
            world.engine.stiffen();
        }
        world.settle_while(|world| {
            let mut has_fallen = !world.events.broken.is_empty();
            for &(number, last_seen) in &world.events.broken {
                let motion = &mut motions[number];
                (motion.end, motion.broken) = (last_seen, true);
                motion.mean_speed *= all_steps / f64::from(world.clock);
            }
            for number in world.engine.awake() {
                let (motion, speed) = (&mut motions[number], world.speed(number));
                motion.mean_speed += speed / all_steps;
                motion.top_speed = motion.top_speed.max(speed);
                let place = world.body(number).map(|body| body.translation());
                let now = place.map(|at| Piece { x: at.x.into(), y: at.y.into(), ..motion.start });
                has_fallen |= now.is_some_and(|now| shift(&motion.start, &now) > FALLEN_SHIFT);
            }
            // The verdict is settled by now, and the rest of a collapse is chaotic in any engine.
            if has_fallen {
                world.engine.solve_roughly();
            }
            !stillness.sees(world)
        });
        for (number, motion) in motions.iter_mut().enumerate() {
            motion.end = world.piece(number).unwrap_or(motion.end);
        }
        Verdict { motions }
    }
}

impl Verdict {
    /// Whether nothing broke, no piece moved 0.1, and no piece but a pig turned over 5°.
    pub fn stands(&self) -> bool {
        self.motions.iter().all(|motion| !motion.broken && !motion.moved())
    }

    /// The LLMs4PCG competition's score: the share of loose pieces that end within 0.1 of their start.
    ///
    /// As there, turning does not count, a lift does, and a broken piece ends where it broke.
    pub fn stability(&self) -> f64 {
        let loose = || self.motions.iter().filter(|motion| !motion.start.is_platform());
        let strayed = loose().filter(|Motion { start, end, .. }| {
            start.distance_to([end.x, end.y]) >= STANDING.shift
        });
        1.0 - strayed.count() as f64 / loose().count().max(1) as f64
    }
}

impl Motion {
    /// How far it went, less the lift that the game gives a stack written without gaps.
    pub fn shift(&self) -> f64 {
        shift(&self.start, &self.end)
    }

    /// How far it turned, from 0 to 180 degrees.
    pub fn turn(&self) -> f64 {
        turn(&self.start, &self.end)
    }

    /// Whether it went or turned too far for the level to stand.
    pub fn moved(&self) -> bool {
        !STANDING.allows(&self.start, &self.end)
    }
}

impl AllowedMotion {
    fn allows(self, start: &Piece, end: &Piece) -> bool {
        let [dx, dy] = way(start, end);
        let [across, down] = [dx / self.shift, dy / if dy < 0.0 { self.sink } else { self.shift }];
        across * across + down * down < 1.0 && (start.is_pig() || turn(start, end) <= self.degrees)
    }
}

fn shift(start: &Piece, end: &Piece) -> f64 {
    let [dx, dy] = way(start, end);
    (dx * dx + dy * dy).sqrt()
}

/// From start to end, less the lift.
fn way(start: &Piece, end: &Piece) -> Point {
    let lift = RESTING_GAP + LIFT_PER_UNIT * (start.y - GROUND_Y).max(0.0);
    let rise = end.y - start.y;
    [end.x - start.x, rise - rise.clamp(-SHORT_FALL, lift)]
}

fn turn(start: &Piece, end: &Piece) -> f64 {
    ((end.rotation - start.rotation + 180.0).rem_euclid(360.0) - 180.0).abs()
}
