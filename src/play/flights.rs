//! The ways that a solution's birds take, for pictures to show.

use super::Solution;
use crate::game::{Level, Point};
use crate::physics::World;

/// For each shot, the way of its bird to its first contact.
pub(crate) fn flights(level: &Level, solution: &Solution) -> Vec<Vec<Point>> {
    let mut world = World::settled(level);
    let mut flights = Vec::new();
    for (&bird, shot) in level.birds.iter().zip(&solution.shots) {
        if world.is_won() {
            break;
        }
        let mut flight = Vec::new();
        world = world.watch(bird, shot, |now| {
            flight.extend(now.flying());
            !now.is_won()
        });
        flights.push(flight);
    }
    flights
}
