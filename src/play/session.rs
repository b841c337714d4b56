//! A level played shot by shot.

use super::Solution;
use crate::error::{Error, Result};
use crate::game::{BirdType, GROUND_Y, Level};
use crate::physics::{Frame, STEP, Shot, World};

/// A level in play, between two shots.
///
/// A play is exact: the same shot from a clone gives the same frames. So to tap a bird that is
/// being shown in flight, shoot again from a clone made before, with the tap's time.
///
/// ```
/// use drystone::{BirdType, Kind, Level, Piece, PigType, Play, Shot};
///
/// let pig = Piece::new(Kind::Pig(PigType::Small), 7.0, -3.26);
/// let level = Level::new(vec![BirdType::Red], vec![pig]);
/// let mut play = Play::new(&level);
/// let frames = play.shoot(Shot::new(20.0))?;
/// assert!(frames.iter().any(|frame| frame.broken == [0]));
/// assert!(play.is_won() && play.solution().wins(&level));
/// # Ok::<(), drystone::Error>(())
/// ```
#[derive(Clone)]
pub struct Play {
    world: World,
    /// The world at the last launch, from which a shot with a delay goes on.
    launched: Option<World>,
    birds: Vec<BirdType>,
    shots: Vec<Shot>,
    is_fair: bool,
}

impl Play {
    /// The level once it has come to rest, ready for the first shot.
    pub fn new(level: &Level) -> Self {
        let world = World::settled(level);
        let (is_fair, birds) = (world.is_fair(), level.birds.clone());
        Self { is_fair, world, launched: None, birds, shots: Vec::new() }
    }

    /// The level as it is now.
    pub fn frame(&self) -> Frame {
        Frame { broken: Vec::new(), ..self.world.frame(0.0) }
    }

    /// The birds that are still to be shot, the next one first.
    pub fn birds_left(&self) -> &[BirdType] {
        &self.birds[self.shots.len()..]
    }

    /// How many pigs are alive.
    pub fn pigs_left(&self) -> usize {
        self.world.pigs_left()
    }

    /// Whether the shots have killed every pig. A level that lost one as it loaded is never won.
    pub fn is_won(&self) -> bool {
        self.is_fair && self.world.is_won()
    }

    /// The score so far, in a version whose rule is known. Unused birds count once it is won.
    pub fn score(&self) -> Option<u64> {
        self.world.score()
    }

    /// Where a bird sits in the slingshot before it is pulled back, by up to 1 unit.
    pub fn rest_point(&self) -> [f64; 2] {
        Shot::new(0.0).with_power(0.0).launch(self.world.slingshot()).0
    }

    /// Where the next bird would fly in open air: its place at each step, down to the ground.
    pub fn aim(&self, shot: Shot) -> Vec<[f64; 2]> {
        let bird = self.birds_left().first().copied().unwrap_or(BirdType::Red);
        let path = shot.path(bird, self.world.slingshot(), self.world.game);
        path.take_while(|&[_, y]| y > GROUND_Y).collect()
    }

    /// Shoots the next bird, and gives a frame for each 0.02 s until the level is at rest again.
    ///
    /// A shot with a [delay](Shot::with_delay) goes back to that moment of the shot before it.
    ///
    /// It is an error if no bird is left, or if the shot's numbers are out of range.
    pub fn shoot(&mut self, shot: Shot) -> Result<Vec<Frame>> {
        let &bird = self.birds_left().first().ok_or_else(|| Error::new("no bird is left"))?;
        shot.validate(self.shots.len() + 1)?;
        if let Some(mut earlier) = self.launched.take().filter(|_| shot.delay.is_some()) {
            earlier.play_out(shot.delay, |_| true);
            self.world = earlier;
        }
        self.world.launch(bird, &shot);
        self.launched = Some(self.world.clone());
        self.shots.push(shot);
        let mut frames = Vec::new();
        self.world.play_out(None, |world| {
            frames.push(world.frame((frames.len() + 1) as f64 * STEP));
            true
        });
        frames.push(Frame { time: (frames.len() + 1) as f64 * STEP, ..self.frame() });
        Ok(frames)
    }

    /// The shots so far. They win only if [`Play::is_won`].
    pub fn solution(&self) -> Solution {
        Solution { shots: self.shots.clone(), margin: None }
    }
}

impl std::fmt::Debug for Play {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Play").field("shots", &self.shots).finish_non_exhaustive()
    }
}
