//! One pull of the slingshot, and the path that it gives a bird in open air.

use serde::{Deserialize, Serialize};

use super::{GRAVITY, STEP, steps};
use crate::error::{Error, Result};
use crate::game::{BirdType, Game, Point};

/// Units a second at full power.
pub(crate) const LAUNCH_SPEED: f64 = 10.0;
/// A bird's downward acceleration, in every version.
pub(crate) const FLIGHT_GRAVITY: f64 =
    GRAVITY * Game::Classic.bird(BirdType::Red).body.handling.gravity_scale;
/// Seconds after which a shot is over, whatever still moves.
pub(super) const SHOT_TIME: f64 = 15.0;
/// How far right of the slingshot taps begin to count.
const TAP_LINE: f64 = 1.85;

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
    /// Seconds from the last bird's launch to this one's. Without it, the level comes to rest first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub delay: Option<f64>,
}

impl Shot {
    /// A shot at full power, without a tap.
    pub fn new(angle: f64) -> Self {
        Self { angle, power: 1.0, tap: None, delay: None }
    }

    /// The same shot, pulled back by `power`, from 0 to 1.
    #[must_use]
    pub fn with_power(self, power: f64) -> Self {
        Self { power, ..self }
    }

    /// The same shot, tapped this many seconds after launch.
    ///
    /// A tap does nothing before the bird is clear of the slingshot, which takes about 0.25 s on a
    /// low shot. Once it has touched something, only a black bird can still be tapped.
    #[must_use]
    pub fn with_tap(self, seconds: f64) -> Self {
        Self { tap: Some(seconds), ..self }
    }

    /// The same shot, fired this many seconds after the last, while that one's pieces still move.
    ///
    /// It waits until its bird is free: in Phy-Q at the last bird's first contact, and in other
    /// versions once that bird is gone. A level's first shot has no delay.
    #[must_use]
    pub fn with_delay(self, seconds: f64) -> Self {
        Self { delay: Some(seconds), ..self }
    }

    /// Refuses numbers that no pull gives. `number` counts the level's shots from 1.
    pub(crate) fn validate(&self, number: usize) -> Result<()> {
        let values = [
            ("angle", self.angle, -360.0, 360.0),
            ("power", self.power, 0.0, 1.0),
            ("tap", self.tap.unwrap_or_default(), 0.0, 60.0),
            ("delay", self.delay.unwrap_or_default(), 0.0, 60.0),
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
    pub(super) fn tap_step(&self) -> Option<u32> {
        self.tap.map(steps_until)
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
        let [tap, delay] = [self.tap, self.delay].map(|time| time.map(round));
        Self { angle: round(self.angle), power: round(self.power), tap, delay }
    }
}

/// The fewest steps, and at least one, after which a time has passed.
pub(super) fn steps_until(seconds: f64) -> u32 {
    (seconds / STEP - 1e-9).ceil().max(1.0) as u32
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
pub(super) fn is_past_tap_line(x: f64, bird: BirdType, slingshot: Point, game: Game) -> bool {
    x + game.bird(bird).body.shape.size[0] > slingshot[0] + TAP_LINE
}
