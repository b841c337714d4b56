//! A bird's flight from the slingshot, and its tap.

use rapier2d::prelude::Vector;
use serde::{Deserialize, Serialize};

use super::body::Role;
use super::collider::vector;
use super::world::News;
use super::{GRAVITY, STEP, World, steps};
use crate::error::{Error, Result};
use crate::game::{BirdType, Game, Point};

/// Units a second at full power.
pub(crate) const LAUNCH_SPEED: f64 = 10.0;
/// A bird's downward acceleration, in every version.
pub(crate) const FLIGHT_GRAVITY: f64 =
    GRAVITY * Game::Classic.bird(BirdType::Red).body.handling.gravity_scale;
/// Seconds after which a shot is over, whatever still moves.
const SHOT_TIME: f64 = 15.0;
const BLUE_SPREAD_DEGREES: [f32; 3] = [15.0, 5.0, -5.0];
/// How far right of the slingshot taps begin to count.
const TAP_LINE: f64 = 1.85;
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

    /// The same shot, pulled back by `power`, from 0 to 1.
    #[must_use]
    pub fn with_power(self, power: f64) -> Self {
        Self { power, ..self }
    }

    /// The same shot, tapped this many seconds after launch.
    ///
    /// A tap does nothing once the bird has touched something, or before it is clear of the
    /// slingshot, which takes about 0.25 s on a low shot.
    #[must_use]
    pub fn with_tap(self, seconds: f64) -> Self {
        Self { tap: Some(seconds), ..self }
    }

    /// Refuses numbers that no pull gives. `number` counts the level's shots from 1.
    pub(crate) fn validate(&self, number: usize) -> Result<()> {
        let values = [
            ("angle", self.angle, -360.0, 360.0),
            ("power", self.power, 0.0, 1.0),
            ("tap", self.tap.unwrap_or_default(), 0.0, 60.0),
        ];
        for (name, value, least, most) in values {
            if !(least..=most).contains(&value) {
                let error = Error::new(format!("the {name} of shot {number} is {value}"));
                return Err(error.with_remedy(format!("give one from {least} to {most}")));
            }
        }
        Ok(())
    }

    /// The fewest steps after which a tap is sure to count, whatever the bird's exact width.
    pub(crate) fn earliest_tap(&self, slingshot: Point) -> usize {
        const NARROWEST_BIRD: f64 = 0.25;
        let ([x, _], [speed, _]) = self.launch(slingshot);
        let way = slingshot[0] + TAP_LINE - NARROWEST_BIRD - x;
        (way / (speed.max(1e-3) * STEP)).ceil() as usize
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
    pub(crate) fn path(
        &self,
        bird: BirdType,
        slingshot: Point,
        game: Game,
    ) -> impl Iterator<Item = Point> + use<> {
        let (mut place, mut velocity) = self.launch(slingshot);
        let boost = self.tap_step().filter(|_| bird == BirdType::Yellow);
        (0..steps(SHOT_TIME)).map(move |step| {
            let now = place;
            if boost == Some(step) && is_past_tap_line(place[0], bird, slingshot, game) {
                let gain = game.table().boosts[0] / velocity[0].hypot(velocity[1]).max(1e-9);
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

/// The game ignores a tap until the bird's x and its width add up to more than the tap line.
fn is_past_tap_line(x: f64, bird: BirdType, slingshot: Point, game: Game) -> bool {
    x + game.bird(bird).body.shape.size[0] > slingshot[0] + TAP_LINE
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
        // No player shoots within a level's first seconds.
        world.grace = 0;
        let (start, velocity) = shot.launch(self.slingshot);
        let number = world.throw(Role::Bird(bird), vector(start), vector(velocity));
        world.untapped = (bird != BirdType::Red).then_some(number);
        let tap = shot.tap_step();
        let mut watched = true;
        for step in 0..steps(SHOT_TIME) {
            world.news = News::default();
            if tap == Some(step) {
                world.tap();
            }
            world.fly(number);
            world.step();
            watched = go_on(&world);
            if !watched || world.is_asleep() {
                break;
            }
        }
        (number..world.actors.len()).for_each(|spent| world.remove(spent));
        world.actors.truncate(number);
        if watched {
            world.settle_while(|world| go_on(world));
        }
        world.news = News::default();
        world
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

    /// Box2D adds a whole step's gravity before it moves a body, and rapier adds it bit by bit.
    /// Over a flight that comes to 0.05 units, so what is in the air gets its gravity Box2D's way.
    fn fly(&mut self, first: usize) {
        for number in first..self.actors.len() {
            let actor = self.actors[number];
            let scale = actor.role.body(self.game).handling.gravity_scale as f32;
            let Some(body) = self.body_mut(number) else { continue };
            if actor.first_contact.is_some() {
                body.set_gravity_scale(scale, false);
            } else {
                body.set_gravity_scale(0.0, false);
                body.set_linvel(body.linvel() - Vector::Y * scale * (GRAVITY * STEP) as f32, true);
            }
        }
    }

    /// The bird that a tap would work on: in flight, past the tap line, and not tapped before.
    pub(super) fn tappable(&self) -> Option<(usize, BirdType)> {
        let number = self.untapped?;
        let Role::Bird(bird) = self.actors.get(number)?.role else { return None };
        let x = self.body(number)?.translation().x.into();
        let is_clear = is_past_tap_line(x, bird, self.slingshot, self.game);
        (is_clear && self.actors[number].first_contact.is_none()).then_some((number, bird))
    }

    fn tap(&mut self) {
        let Some((number, bird)) = self.tappable() else { return };
        self.untapped = None;
        let [boost, lift] = self.game.table().boosts.map(|speed| speed as f32);
        let Some(body) = self.body_mut(number) else { return };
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
                body.set_linvel(velocity + velocity.normalize_or_zero() * boost, true);
            }
            BirdType::Black => {
                self.actors[number].first_contact = Some(self.clock);
                self.destroy(number);
            }
            BirdType::White => {
                body.set_linvel(velocity + Vector::Y * lift, true);
                self.throw(Role::Egg, place, Vector::NEG_Y * EGG_SPEED);
            }
        }
    }
}
