//! Parts the pieces that a file has written too close, as Box2D does in a level's first moments.
//!
//! Box2D moves them apart without giving them any speed. Rapier's contacts are springs, which
//! would throw them, and topple levels that stand in the game.

use rapier2d::parry::query::{ContactManifold, DefaultQueryDispatcher, PersistentQueryDispatcher};
use rapier2d::prelude::*;

use super::collider::{TOUCHING, pose};
use crate::game::{Piece, RESTING_GAP, near_pairs};

const GAP: f32 = RESTING_GAP as f32;
/// Rapier's springs take up this much gently.
const SLACK: f32 = 0.001;
/// The share of its depth by which one push parts a contact.
const PUSH: f32 = 0.2;
/// The pushes of the first round. Later ones move less and get more, which tall stacks need.
const PUSHES: usize = 100;
/// Parting some pieces brings others together, so the contacts are found afresh this often.
const ROUNDS: usize = 12;

/// A piece as pushes see it.
struct Solid {
    shape: SharedShape,
    pose: Pose,
    mass: MassProperties,
}

/// How far a solid has gone and turned in this round.
type Travel = (Vector, f32);

/// A point where two solids are near. Within a round they move so little that it stays as it is.
struct Contact {
    sides: [usize; 2],
    /// From the first to the second.
    normal: Vector,
    depth: f32,
    /// How far the point goes along the normal when each side turns by a radian.
    levers: [f32; 2],
    /// How each side travels when the contact is parted by one unit.
    gives: [Travel; 2],
}

/// Moves colliders, the ground's among them, until none is nearer to another than the resting gap.
pub(super) fn eased(mut pieces: Vec<Piece>, colliders: &[Collider]) -> Vec<Pose> {
    let mut solids: Vec<Solid> = pieces.iter().zip(colliders).map(Solid::new).collect();
    for round in 1..=ROUNDS {
        let contacts = contacts(&pieces, &solids);
        if contacts.iter().all(|contact| contact.depth <= SLACK) {
            break;
        }
        let mut travels = vec![Travel::default(); solids.len()];
        for _ in 0..PUSHES * round {
            let depths = contacts.iter().map(|contact| contact.push(&mut travels));
            if depths.fold(0.0, f32::max) <= SLACK {
                break;
            }
        }
        for ((piece, solid), travel) in pieces.iter_mut().zip(&mut solids).zip(travels) {
            solid.go(travel);
            let (place, turn) = (solid.pose.translation, solid.pose.rotation.angle().to_degrees());
            *piece =
                Piece { x: place.x.into(), y: place.y.into(), rotation: turn.into(), ..*piece };
        }
    }
    solids.into_iter().map(|solid| solid.pose).collect()
}

fn contacts(pieces: &[Piece], solids: &[Solid]) -> Vec<Contact> {
    let mut contacts = Vec::new();
    let loose = |&(a, b): &(usize, usize)| !pieces[a].is_platform() || !pieces[b].is_platform();
    for (a, b) in near_pairs(pieces, (GAP + TOUCHING).into()).filter(loose) {
        let mut manifold = ContactManifold::<(), ()>::new();
        // Every shape here is convex, which is the one thing that this can fail on.
        let _ = DefaultQueryDispatcher.contact_manifold_convex_convex(
            &solids[a].pose.inv_mul(&solids[b].pose),
            &*solids[a].shape,
            &*solids[b].shape,
            None,
            None,
            GAP + TOUCHING,
            &mut manifold,
        );
        let touching = manifold.points.iter().filter(|point| point.dist < GAP + TOUCHING);
        let normal = solids[a].pose.rotation * manifold.local_n1;
        contacts.extend(touching.map(|point| {
            Contact::new([a, b], solids, solids[b].pose * point.local_p2, normal, GAP - point.dist)
        }));
    }
    contacts
}

impl Solid {
    fn new((piece, collider): (&Piece, &Collider)) -> Self {
        let is_fixed = piece.is_platform();
        let mass = if is_fixed { MassProperties::default() } else { collider.mass_properties() };
        Self { shape: collider.shared_shape().clone(), pose: pose(piece), mass }
    }

    fn centre(&self) -> Vector {
        self.pose * self.mass.local_com
    }

    fn go(&mut self, (shift, turn): Travel) {
        let rotation = (Rotation::new(turn) * self.pose.rotation).normalize();
        self.pose =
            Pose::from_parts(self.centre() + shift - rotation * self.mass.local_com, rotation);
    }
}

impl Contact {
    fn new(sides: [usize; 2], solids: &[Solid], point: Vector, normal: Vector, depth: f32) -> Self {
        let levers = sides.map(|side| (point - solids[side].centre()).perp_dot(normal));
        let [(a, spin_a), (b, spin_b)] = [0, 1].map(|side| {
            let mass = solids[sides[side]].mass;
            (mass.inv_mass, mass.inv_principal_inertia * levers[side])
        });
        let all = a + b + spin_a * levers[0] + spin_b * levers[1];
        let gives = [(-normal * a / all, -spin_a / all), (normal * b / all, spin_b / all)];
        Self { sides, normal, depth, levers, gives }
    }

    /// Parts the two a little, and gives the depth that there was.
    fn push(&self, travels: &mut [Travel]) -> f32 {
        let [(a, turn_a), (b, turn_b)] = self.sides.map(|side| travels[side]);
        let parted = (b - a).dot(self.normal) + turn_b * self.levers[1] - turn_a * self.levers[0];
        let depth = self.depth - parted;
        if depth > 0.0 {
            let way = PUSH * depth.min(1.0);
            for (side, (shift, turn)) in self.sides.into_iter().zip(self.gives) {
                travels[side].0 += shift * way;
                travels[side].1 += turn * way;
            }
        }
        depth
    }
}
