//! A solution played again: whether it wins, what it scores, and where its birds go.

use serde::Serialize;

use super::Solution;
use crate::game::{Level, Point};
use crate::physics::World;

/// What a solution's shots do in a level.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Replay {
    /// Whether they kill every pig. A level that has none, or loses one as it loads, is never won.
    pub won: bool,
    /// The score once the level is at rest, in a version whose rule is known.
    pub score: Option<u64>,
    /// How many pigs are alive at the end.
    pub pigs_left: usize,
    /// For each shot that was taken, its bird's `[x, y]` at launch and after each step of 0.02 s,
    /// until it is gone. Of a blue bird's three, the middle one. No shot is taken after a win.
    pub paths: Vec<Vec<[f64; 2]>>,
}

impl Solution {
    /// Plays the shots, until the level is at rest after the last that it needs.
    ///
    /// ```
    /// use drystone::{Agent, BirdType, Kind, Level, Piece, PigType};
    ///
    /// let pig = Piece::new(Kind::Pig(PigType::Small), 4.0, -3.26);
    /// let level = Level::new(vec![BirdType::Red], vec![pig]);
    /// let replay = level.solve(Agent::Strategic, 0).map(|solution| solution.replay(&level));
    /// assert!(replay.is_some_and(|replay| replay.won && replay.score == Some(50)));
    /// ```
    pub fn replay(&self, level: &Level) -> Replay {
        let (mut world, mut paths) = (World::settled(level), Vec::<Vec<Point>>::new());
        let is_fair = world.is_fair();
        world.play(&level.birds, &self.shots, |now| {
            if now.birds_shot > paths.len() {
                paths.push(Vec::from_iter(now.bird_place(now.birds_shot)));
            } else {
                (1..).zip(&mut paths).for_each(|(shot, path)| path.extend(now.bird_place(shot)));
            }
            true
        });
        let (won, pigs_left) = (is_fair && world.is_won(), world.pigs_left());
        Replay { won, score: world.score(), pigs_left, paths }
    }
}

/// For each shot, the way of its bird to its first contact, for pictures to show.
pub(crate) fn flights(level: &Level, solution: &Solution) -> Vec<Vec<Point>> {
    let mut flights = Vec::<Vec<Point>>::new();
    World::settled(level).play(&level.birds, &solution.shots, |now| {
        flights.resize(now.birds_shot, Vec::new());
        flights[now.birds_shot - 1].extend(now.flying());
        !now.is_won()
    });
    flights
}
