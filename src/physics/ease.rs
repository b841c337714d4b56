//! Parts the pieces that a file has written too close, as Box2D does in a level's first moments.
//!
//! Box2D moves them apart without giving them any speed. Rapier's contacts are springs, which
//! would throw them, and topple levels that stand in the game.

use rapier2d::parry::query::{ContactManifold, DefaultQueryDispatcher, PersistentQueryDispatcher};
use rapier2d::prelude::*;

use super::engine::{TOUCHING, collider, pose};
use crate::game::{Piece, RESTING_GAP, near_pairs};

const GAP: f32 = RESTING_GAP as f32;
/// Rapier's springs take up this much gently.
const SLACK: f32 = 0.001;
/// The share of its depth by which one push parts a contact.
const PUSH: f32 = 0.2;
const PUSHES: usize = 100;
/// Parting some pieces brings others together, so the contacts are found afresh this often.
const ROUNDS: usize = 12;

/// A piece as pushes see it.
struct Solid {
    shape: SharedShape,
    pose: Pose,
    mass: MassProperties,
}

/// A point of each of two solids, and the way from the first to the second, in their own frames.
struct Contact {
    sides: [usize; 2],
    points: [Vector; 2],
    normal: Vector,
}

/// The poses of the pieces once none is nearer to another than the resting gap.
pub(super) fn eased(pieces: &[Piece], ground: Piece) -> Vec<Pose> {
    let mut pieces: Vec<Piece> =
        pieces.iter().map(|piece| piece.in_game(ground.game)).chain([ground]).collect();
    let mut solids: Vec<Solid> = pieces.iter().map(Solid::new).collect();
    for _ in 0..ROUNDS {
        let contacts = contacts(&pieces, &solids);
        if contacts.iter().all(|contact| contact.depth(&solids) <= SLACK) {
            break;
        }
        for _ in 0..PUSHES {
            let depths = contacts.iter().map(|contact| contact.push(&mut solids));
            if depths.fold(0.0, f32::max) <= SLACK {
                break;
            }
        }
        for (piece, Solid { pose, .. }) in pieces.iter_mut().zip(&solids) {
            let (place, turn) = (pose.translation, pose.rotation.angle().to_degrees());
            *piece =
                Piece { x: place.x.into(), y: place.y.into(), rotation: turn.into(), ..*piece };
        }
    }
    solids.pop();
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
        contacts.extend(touching.map(|point| Contact {
            sides: [a, b],
            points: [point.local_p1, point.local_p2],
            normal: manifold.local_n1,
        }));
    }
    contacts
}

impl Solid {
    fn new(piece: &Piece) -> Self {
        let collider = collider(&piece.game.body(piece.kind)).build();
        let mass = if piece.is_platform() {
            MassProperties::default()
        } else {
            collider.mass_properties()
        };
        Self { shape: collider.shared_shape().clone(), pose: pose(piece), mass }
    }

    fn centre(&self) -> Vector {
        self.pose * self.mass.local_com
    }

    /// How far a point gives way to a unit push.
    fn give(&self, point: Vector, direction: Vector) -> f32 {
        let lever = (point - self.centre()).perp_dot(direction);
        self.mass.inv_mass + self.mass.inv_principal_inertia * lever * lever
    }

    fn push(&mut self, point: Vector, push: Vector) {
        let centre = self.centre();
        let turn = self.mass.inv_principal_inertia * (point - centre).perp_dot(push);
        let rotation = (Rotation::new(turn) * self.pose.rotation).normalize();
        let place = centre + push * self.mass.inv_mass - rotation * self.mass.local_com;
        self.pose = Pose::from_parts(place, rotation);
    }
}

impl Contact {
    /// Its two points and its normal in the world.
    fn placed(&self, solids: &[Solid]) -> [Vector; 3] {
        let [a, b] = self.sides.map(|side| solids[side].pose);
        [a * self.points[0], b * self.points[1], a.rotation * self.normal]
    }

    fn depth(&self, solids: &[Solid]) -> f32 {
        let [first, second, normal] = self.placed(solids);
        GAP - (second - first).dot(normal)
    }

    /// Parts the two a little, and gives the depth that there was.
    fn push(&self, solids: &mut [Solid]) -> f32 {
        let depth = self.depth(solids);
        if depth > 0.0 {
            let ([_, point, normal], [a, b]) = (self.placed(solids), self.sides);
            let give = solids[a].give(point, normal) + solids[b].give(point, normal);
            let push = normal * PUSH * depth.min(1.0) / give;
            solids[a].push(point, -push);
            solids[b].push(point, push);
        }
        depth
    }
}
