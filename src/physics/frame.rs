//! What there is to see of a world at one moment.

use super::World;
use super::body::Role;
use crate::game::{BirdType, Piece};

/// One moment of a play. Places are centres, in game units.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Frame {
    /// Seconds since the bird was let go.
    pub time: f64,
    /// Each piece where it is now, in the level's order. `None` once it is gone.
    pub pieces: Vec<Option<Piece>>,
    /// The places in that order of the pieces that have gone since the frame before.
    pub broken: Vec<usize>,
    /// The birds that have been let go.
    pub birds: Vec<(BirdType, [f64; 2])>,
    /// The eggs in the air.
    pub eggs: Vec<[f64; 2]>,
    /// The blasts since the frame before.
    pub blasts: Vec<[f64; 2]>,
    /// Whether a tap at this moment would do anything.
    pub can_tap: bool,
    /// The score so far, in a version whose rule is known.
    pub score: Option<u64>,
}

impl World {
    pub(crate) fn frame(&self, time: f64) -> Frame {
        let mut frame = Frame {
            time,
            pieces: (0..self.piece_count()).map(|number| self.piece(number)).collect(),
            broken: self.events.broken.iter().map(|&(number, _)| number).collect(),
            birds: Vec::new(),
            eggs: Vec::new(),
            blasts: self.events.blasts.clone(),
            can_tap: self.tappable().is_some(),
            score: self.score(),
        };
        for (actor, body) in self.bodies() {
            let place = [body.translation().x.into(), body.translation().y.into()];
            match actor.role {
                Role::Bird(bird) => frame.birds.push((bird, place)),
                Role::Egg => frame.eggs.push(place),
                Role::Piece(_) => {}
            }
        }
        frame
    }
}
