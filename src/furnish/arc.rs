//! A bird's way through open air, as a formula: the search asks for thousands.

use crate::game::{Bounds, Point};
use crate::physics::{FLIGHT_GRAVITY, LAUNCH_SPEED, STEP, Shot};

/// About half a bird's width.
pub(super) const BIRD_RADIUS: f64 = 0.22;

/// Which of the two shots through a point.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Pitch {
    Low = -1,
    High = 1,
}

/// The flight of an untapped bird from the slingshot to a target.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Arc {
    pub(crate) shot: Shot,
    start: Point,
    velocity: Point,
    /// The target's x.
    end: f64,
}

impl Arc {
    /// None if the point is out of reach at this power.
    pub(crate) fn through(
        slingshot: Point,
        [x, y]: Point,
        pitch: Pitch,
        power: f64,
    ) -> Option<Self> {
        let (g, v2) = (FLIGHT_GRAVITY, (power * LAUNCH_SPEED).powi(2));
        let mut shot = Shot::new(45.0 + 25.0 * f64::from(pitch as i8)).with_power(power);
        // The point of release depends on the angle, and a few rounds settle both.
        for _ in 0..3 {
            let (start, velocity) = shot.launch(slingshot);
            let dx = x - start[0];
            let dy = y - start[1] + g * STEP / 2.0 * dx / velocity[0];
            let square = v2 * v2 - g * (g * dx * dx + 2.0 * dy * v2);
            let root = (square >= 0.0).then(|| square.sqrt())?;
            shot.angle = (v2 + f64::from(pitch as i8) * root).atan2(g * dx).to_degrees();
        }
        let (start, velocity) = shot.launch(slingshot);
        Some(Self { shot: shot.rounded(), start, velocity, end: x })
    }

    /// The game moves a bird after adding a step's gravity, which drops it a little further.
    pub(crate) fn height_at(&self, x: f64) -> f64 {
        let time = (x - self.start[0]) / self.velocity[0];
        self.start[1] + time * (self.velocity[1] - FLIGHT_GRAVITY * (time + STEP) / 2.0)
    }

    /// Whether the bird touches a box before it is at the target.
    pub(crate) fn meets(&self, area: &Bounds) -> bool {
        let (from, to) =
            (area.left - BIRD_RADIUS, (area.right + BIRD_RADIUS).min(self.end - BIRD_RADIUS));
        let (first, last) = (self.height_at(from), self.height_at(to));
        from < to
            && first.min(last) < area.top + BIRD_RADIUS
            && first.max(last) > area.bottom - BIRD_RADIUS
    }

    /// Whether it passes over each of these corners that comes before the target.
    pub(crate) fn clears(&self, corners: &[Point]) -> bool {
        corners
            .iter()
            .all(|&[x, y]| x > self.end - BIRD_RADIUS || self.height_at(x) > y + BIRD_RADIUS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{BirdType, Game, Level};

    #[test]
    fn the_formula_follows_the_games_steps_to_the_target() {
        for (pitch, power) in [(Pitch::Low, 1.0), (Pitch::High, 1.0), (Pitch::Low, 0.9)] {
            let arc = Arc::through(Level::SLINGSHOT, [4.0, -1.0], pitch, power).unwrap();
            assert!((arc.height_at(4.0) + 1.0).abs() < 0.02, "{arc:?}");
            let mut path = arc.shot.path(BirdType::Red, Level::SLINGSHOT, Game::Classic);
            for _ in 0..80 {
                let [x, y] = path.next().unwrap();
                assert!((arc.height_at(x) - y).abs() < 0.02, "{arc:?}");
            }
        }
        assert!(Arc::through(Level::SLINGSHOT, [9.0, 5.0], Pitch::Low, 1.0).is_none());
    }
}
