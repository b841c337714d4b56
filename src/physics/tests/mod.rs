//! Each rule of the game against a calculation by hand, and whole levels against Box2D.

mod birds;
mod contacts;
mod damage;
mod verdicts;

use itertools::Itertools;

use super::*;
use crate::game::{
    BirdType, BlockType, GROUND_Y, Game, Kind, Level, LevelFile, Material, Piece, PigType, Point,
    RESTING_GAP,
};

const SMALL_PIG: Kind = Kind::Pig(PigType::Small);
const CUBE: Kind = Kind::Block(BlockType::SquareHole, Material::Wood);

/// A piece whose bottom is `height` above where it would rest on the ground.
fn above(kind: Kind, x: f64, height: f64) -> Piece {
    Piece::new(kind, x, GROUND_Y + RESTING_GAP + kind.size()[1] / 2.0 + height)
}

fn level(pieces: impl IntoIterator<Item = Piece>) -> Level {
    Level::new(Vec::new(), pieces.into_iter().collect())
}

/// What each step of a shot shows.
fn film(level: &Level, bird: BirdType, shot: Shot) -> Vec<Frame> {
    let mut scenes = Vec::new();
    World::settled(level).watch(bird, &shot, |world| {
        scenes.push(world.frame(0.0));
        true
    });
    scenes
}

/// The velocity of each bird in the step after this many, with gravity's part of that step undone.
fn velocities(scenes: &[Frame], steps: usize) -> Vec<Point> {
    let [x, y] = scenes[steps - 1].birds[0].1;
    let velocity =
        |&(_, [u, v]): &(_, Point)| [(u - x) / STEP, (v - y) / STEP + FLIGHT_GRAVITY * STEP];
    scenes[steps].birds.iter().map(velocity).collect()
}

/// A bird shot level, and tapped after half a second, when it moves at (10, -2.354).
fn tapped(bird: BirdType) -> Vec<Frame> {
    film(&Level { slingshot: [-8.0, 3.0], ..level([]) }, bird, Shot::new(0.0).tapped_after(25))
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance,
        "{found} is not within {tolerance} of {expected}"
    );
}
