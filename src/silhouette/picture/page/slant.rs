//! The view of a sheet from straight above.

use geo::{Coord, Vector2DOps};

use super::lines::SheetSide;
use crate::silhouette::picture::tuning::{FOCAL_LENGTH, LEAST_SIDE_SLOPE, STEEPEST_VIEW};

/// A direction from the camera: right, down and ahead.
type Ray = [f64; 3];

/// Where each point of a sheet with these sides lies in a picture with this middle, unless it lies
/// square. One side alone does not fix the slant.
pub(super) fn from_above(sides: &[SheetSide], middle: Coord) -> Option<impl Fn(Coord) -> Coord> {
    let is_askew =
        |side: &SheetSide| side.inward.x.abs().min(side.inward.y.abs()) > LEAST_SIDE_SLOPE;
    let focus = 2.0 * FOCAL_LENGTH * middle.magnitude();
    // Each axis of the sheet lies in the planes through the camera and the sides along it. Where
    // sides are out of view, the axes turn no further than they must to be at right angles too.
    let mut axes: [Ray; 2] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]];
    for round in 0..200 {
        if round < 100 {
            axes = [0, 1].map(|axis| turned_from(axes[axis], axes[1 - axis], 0.5));
        }
        for side in sides {
            let (axis, Coord { x, y }) = (&mut axes[1 - side.quarter() % 2], side.inward);
            *axis = turned_from(*axis, [x, y, side.distance / focus], 1.0);
        }
    }
    let is_likely = axes.iter().all(|axis| axis[2].abs() < STEEPEST_VIEW.to_radians().sin());
    (sides.len() > 1 && sides.iter().any(is_askew) && is_likely).then_some(move |point: Coord| {
        let [x, y, ahead] = [0, 1, 2].map(|i| point.x * axes[0][i] + point.y * axes[1][i]);
        middle + Coord { x, y } * focus / (focus + ahead).max(1e-6)
    })
}

/// The ray without this share of what it has in common with another, at length 1.
fn turned_from(ray: Ray, other: Ray, share: f64) -> Ray {
    let dot = |a: Ray, b: Ray| a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    let rest = [0, 1, 2].map(|i| ray[i] - share * other[i] * dot(ray, other) / dot(other, other));
    rest.map(|part| part / dot(rest, rest).sqrt())
}
