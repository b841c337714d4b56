//! Parts the pieces that a file has written too close, as Box2D does in a level's first moments.
//!
//! Box2D moves them apart without giving them any speed. Rapier's contacts are springs, which
//! would throw them, and topple levels that stand in the game.

use rapier2d::prelude::*;

use super::collider::{TOUCHING, pose};
use super::solid::{ContactPoint, Solid, parted};
use crate::game::{Piece, RESTING_GAP, near_pairs};

/// Rapier's springs take up this much gently.
const OVERLAP_SLACK: f32 = 0.001;
/// The pushes of the first round. Later ones move less and get more, which tall stacks need.
const PUSHES: usize = 100;
/// Parting some pieces brings others together, so the contacts are found afresh this often.
const PARTING_ROUNDS: usize = 12;

/// Moves colliders, the ground's among them, until none is nearer to another than the resting gap.
pub(super) fn separated(mut pieces: Vec<Piece>, colliders: &[Collider]) -> Vec<Pose> {
    let solids = pieces.iter().zip(colliders).map(|(piece, collider)| {
        Solid::new(
            collider,
            pose(piece),
            (!piece.is_platform()).then(|| collider.mass_properties()),
        )
    });
    let mut solids: Vec<Solid> = solids.collect();
    for round in 1..=PARTING_ROUNDS {
        let contacts = contacts(&pieces, &solids);
        if contacts.iter().all(|contact| contact.depth <= OVERLAP_SLACK) {
            break;
        }
        let travels = parted(&contacts, solids.len(), OVERLAP_SLACK, PUSHES * round);
        for ((piece, solid), travel) in pieces.iter_mut().zip(&mut solids).zip(travels) {
            *solid = solid.moved(travel, 1.0);
            let (place, turn) = (solid.pose.translation, solid.pose.rotation.angle().to_degrees());
            *piece =
                Piece { x: place.x.into(), y: place.y.into(), rotation: turn.into(), ..*piece };
        }
    }
    solids.into_iter().map(|solid| solid.pose).collect()
}

fn contacts(pieces: &[Piece], solids: &[Solid]) -> Vec<ContactPoint> {
    let loose = |&(a, b): &(usize, usize)| !pieces[a].is_platform() || !pieces[b].is_platform();
    let pairs = near_pairs(pieces, RESTING_GAP + f64::from(TOUCHING)).filter(loose);
    pairs.flat_map(|(a, b)| ContactPoint::between([a, b], [&solids[a], &solids[b]])).collect()
}
