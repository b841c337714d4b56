//! The game's shapes and places as rapier takes them.

use rapier2d::prelude::*;

use crate::game::table::Body;
use crate::game::{ColliderShape, Piece, Point, Profile, RESTING_GAP};

/// Box2D counts two shapes as touching from this far outside the resting gap.
pub(super) const TOUCHING: f32 = 0.005;
/// A platform scaled to nothing still needs a collider.
const LEAST_HALF_SIDE: f32 = 1e-3;

pub(super) fn collider(body: &Body) -> Collider {
    shape(&body.shape)
        .mass(body.mass as f32)
        .friction(body.handling.friction as f32)
        .friction_combine_rule(CoefficientCombineRule::GeometricMean)
        .active_events(ActiveEvents::COLLISION_EVENTS)
        .build()
}

fn shape(shape: &ColliderShape) -> ColliderBuilder {
    let half = (vector(shape.size) / 2.0).max(Vector::splat(LEAST_HALF_SIDE));
    let polygon = match shape.profile {
        // In Box2D a disc has no skin, and sinks into that of a polygon.
        Profile::Disc(centre) => {
            return ColliderBuilder::ball(half.x - TOUCHING / 2.0).translation(vector(centre));
        }
        Profile::Box => None,
        _ => ColliderBuilder::convex_polyline(shape.outline().into_iter().map(vector).collect()),
    };
    let plain = || ColliderBuilder::cuboid(half.x, half.y);
    polygon.unwrap_or_else(plain).contact_skin(RESTING_GAP as f32 / 2.0)
}

pub(super) fn pose(piece: &Piece) -> Pose {
    Pose::new(vector([piece.x, piece.y]), (piece.rotation % 360.0).to_radians() as f32)
}

pub(super) fn vector([x, y]: Point) -> Vector {
    Vector::new(x as f32, y as f32)
}

/// The number that a collider's body was added under; the ground has none.
pub(super) fn number(collider: &Collider) -> Option<usize> {
    (collider.user_data as usize).checked_sub(1)
}
