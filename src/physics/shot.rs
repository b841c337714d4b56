//! A bird's flight from the slingshot, and its tap.

use rapier2d::prelude::{Pose, Vector};
use serde::{Deserialize, Serialize};

use super::body::{BIRD_GRAVITY_SCALE, Role};
use super::engine::vector;
use super::{GRAVITY, STEP, World, steps};
use crate::game::{BirdType, Piece, Point};

/// Units a second at full power.
pub(crate) const LAUNCH_SPEED: f64 = 10.0;
/// A bird's downward acceleration.
pub(crate) const FLIGHT_GRAVITY: f64 = GRAVITY * BIRD_GRAVITY_SCALE;
/// Seconds after which a shot is over, whatever still moves.
const SHOT_TIME: f64 = 15.0;
const BLUE_SPREAD_DEGREES: [f32; 3] = [15.0, 5.0, -5.0];
const YELLOW_BOOST: f32 = 8.0;
const WHITE_LIFT: f32 = 10.0;
const EGG_SPEED: f32 = 6.0;

/// One pull of the slingshot.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Shot {
    /// Degrees above the horizontal.
    pub angle: f64,
    /// How far the bird is pulled back, from 0 to 1.
    #[serde(default = "full_power")]
    pub power: f64,
    /// Seconds from launch to the tap, if there is one.
    pub tap: Option<f64>,
}

impl Shot {
    /// A shot at full power, without a tap.
    pub fn new(angle: f64) -> Self {
        Self { angle, power: 1.0, tap: None }
    }

    /// The same shot, tapped after this many steps. The time lies between two steps, so that
    /// no engine's rounding can move it to another.
    pub(crate) fn tapped_after(self, steps: usize) -> Self {
        Self { tap: Some((steps.max(1) as f64 - 0.5) * STEP), ..self }.rounded()
    }

    /// The steps before the tap, which comes as soon as its time has passed.
    fn tap_step(&self) -> Option<u32> {
        self.tap.map(|time| (time / STEP - 1e-9).ceil().max(1.0) as u32)
    }

    /// Where the bird is let go, and its velocity then.
    pub(crate) fn launch(&self, slingshot: Point) -> (Point, Point) {
        let (sin, cos) = self.angle.to_radians().sin_cos();
        let ([x, y], pull) = (rest_point(slingshot), [cos * self.power, sin * self.power]);
        ([x - pull[0], y - pull[1]], pull.map(|part| part * LAUNCH_SPEED))
    }

    /// A bird's place after each step in open air, with a yellow one's boost.
    pub(crate) fn path(&self, bird: BirdType, slingshot: Point) -> impl Iterator<Item = Point> {
        let (mut place, mut velocity) = self.launch(slingshot);
        let boost = self.tap_step().filter(|_| bird == BirdType::Yellow);
        (0..steps(SHOT_TIME)).map(move |step| {
            let now = place;
            if boost == Some(step) {
                let gain = f64::from(YELLOW_BOOST) / velocity[0].hypot(velocity[1]).max(1e-9);
                velocity = velocity.map(|part| part * (1.0 + gain));
            }
            velocity[1] -= FLIGHT_GRAVITY * STEP;
            place = [place[0] + velocity[0] * STEP, place[1] + velocity[1] * STEP];
            now
        })
    }

    /// The same shot to two decimals, so that its file has short numbers.
    pub(crate) fn rounded(self) -> Self {
        let round = |value: f64| (value * 100.0).round() / 100.0 + 0.0;
        Self { angle: round(self.angle), power: round(self.power), tap: self.tap.map(round) }
    }
}

fn full_power() -> f64 {
    1.0
}

/// About the highest point over `x` that an untapped bird can pass through.
pub(crate) fn highest_reach(slingshot: Point, x: f64) -> f64 {
    let ([left, bottom], _) = Shot::new(45.0).launch(slingshot);
    let apex = LAUNCH_SPEED * LAUNCH_SPEED / (2.0 * FLIGHT_GRAVITY);
    bottom + apex - (x - left).powi(2) / (4.0 * apex)
}

/// Where a bird sits before it is pulled back.
fn rest_point([x, y]: Point) -> Point {
    [x - 0.15, y + 0.8]
}

/// What there is to see at one moment.
#[derive(Debug, Clone)]
pub(crate) struct Scene {
    pub(crate) pieces: Vec<Piece>,
    pub(crate) birds: Vec<(BirdType, Point)>,
    pub(crate) eggs: Vec<Point>,
    pub(crate) blasts: Vec<Point>,
}

impl World {
    /// The world after a shot, once it is at rest again or the last pig has died.
    pub(crate) fn after(&self, bird: BirdType, shot: &Shot) -> Self {
        if self.is_won() {
            return self.clone();
        }
        self.watch(bird, shot, |world| !world.is_won())
    }

    /// The world after a shot. `go_on` sees each step, and may end the shot early.
    pub(crate) fn watch(
        &self,
        bird: BirdType,
        shot: &Shot,
        mut go_on: impl FnMut(&Self) -> bool,
    ) -> Self {
        let mut world = self.clone();
        let (start, velocity) = shot.launch(self.slingshot);
        let number = world.throw(Role::Bird(bird), vector(start), vector(velocity));
        let tap = shot.tap_step();
        let mut watched = true;
        for step in 0..steps(SHOT_TIME) {
            world.blasts.clear();
            if tap == Some(step) {
                world.tap(number, bird);
            }
            world.fly(number);
            world.step();
            watched = go_on(&world);
            if !watched || world.is_asleep() {
                break;
            }
        }
        world.blasts.clear();
        (number..world.actors.len()).for_each(|spent| world.remove(spent));
        world.actors.truncate(number);
        if watched {
            world.settle_while(|world| go_on(world));
        }
        world
    }

    pub(crate) fn scene(&self) -> Scene {
        let (pieces, blasts) = (self.pieces().collect(), self.blasts.clone());
        let mut scene = Scene { pieces, birds: Vec::new(), eggs: Vec::new(), blasts };
        for (actor, body) in self.bodies() {
            let place = [body.translation().x.into(), body.translation().y.into()];
            match actor.role {
                Role::Bird(bird) => scene.birds.push((bird, place)),
                Role::Egg => scene.eggs.push(place),
                Role::Piece(_) => {}
            }
        }
        scene
    }

    /// Where the bird is, until it or a twin has touched something. Of three, the middle one.
    pub(crate) fn flying(&self) -> Option<Point> {
        let birds = self.bodies().filter(|(actor, _)| matches!(actor.role, Role::Bird(_)));
        let (_, body) = birds.take(2).last().filter(|_| self.first_contact().is_none())?;
        Some([body.translation().x.into(), body.translation().y.into()])
    }

    /// Seconds since the current shot first touched something or burst; 0 until then.
    pub(crate) fn since_contact(&self) -> f64 {
        self.first_contact().map_or(0.0, |step| f64::from(self.clock - step) * STEP)
    }

    fn first_contact(&self) -> Option<u32> {
        let shot = self.actors.iter().rev().take_while(|actor| !actor.role.is_piece());
        shot.filter_map(|actor| actor.first_contact).min()
    }

    fn throw(&mut self, role: Role, place: Vector, velocity: Vector) -> usize {
        let number = self.add(role, Pose::from_translation(place));
        if let Some(body) = self.body_mut(number) {
            body.set_linvel(velocity, true);
        }
        number
    }

    /// Box2D adds a whole step's gravity before it moves a body, and rapier adds it bit by bit.
    /// Over a flight that comes to 0.05 units, so what is in the air gets its gravity Box2D's way.
    fn fly(&mut self, first: usize) {
        for number in first..self.actors.len() {
            let actor = self.actors[number];
            let scale = actor.role.body().gravity_scale;
            let Some(body) = self.body_mut(number) else { continue };
            if actor.first_contact.is_some() {
                body.set_gravity_scale(scale, false);
            } else {
                body.set_gravity_scale(0.0, false);
                body.set_linvel(body.linvel() - Vector::Y * scale * (GRAVITY * STEP) as f32, true);
            }
        }
    }

    fn tap(&mut self, number: usize, bird: BirdType) {
        let in_flight = self.actors[number].first_contact.is_none();
        let Some(body) = self.body_mut(number).filter(|_| in_flight) else { return };
        let (place, velocity) = (body.translation(), body.linvel());
        match bird {
            BirdType::Red => {}
            BirdType::Blue => {
                self.remove(number);
                for turn in BLUE_SPREAD_DEGREES.map(f32::to_radians).map(Vector::from_angle) {
                    self.throw(Role::Bird(bird), place, turn.rotate(velocity));
                }
            }
            BirdType::Yellow => {
                body.set_linvel(velocity + velocity.normalize_or_zero() * YELLOW_BOOST, true);
            }
            BirdType::Black => {
                self.actors[number].first_contact = Some(self.clock);
                self.destroy(number);
            }
            BirdType::White => {
                body.set_linvel(velocity + Vector::Y * WHITE_LIFT, true);
                self.throw(Role::Egg, place, Vector::NEG_Y * EGG_SPEED);
            }
        }
    }
}
