//! Takes the pixel steps and the hand's wobble out of traced rings.
//!
//! Blocks are level and upright, so an edge that is nearly so loses them a whole row or column.

use geo::{Coord, Line, LineString, Simplify};
use itertools::Itertools;

use crate::error::Result;
use crate::silhouette::region;

/// An edge that leans less than this may be meant to be level or upright.
const LEAN: f64 = 0.18;
/// Bounds the time that thinning takes. A picture with more corners is noise or a photograph.
const CORNERS_A_POINT: usize = 10;

/// How far, in pixels, a traced line may be from the one that was meant.
#[derive(Debug, Clone, Copy)]
pub(super) struct Steadiness {
    /// From side to side.
    wobble: f64,
    /// From one end to the other.
    drift: f64,
}

impl Steadiness {
    pub(super) const EXACT: Self = Self { wobble: 1.0, drift: 2.0 };

    pub(super) fn freehand(size: usize) -> Self {
        Self { wobble: (0.005 * size as f64).max(1.0), drift: (0.025 * size as f64).max(2.0) }
    }
}

/// The lowest point of the rings must be at y = 0.
pub(super) fn rings(traced: Vec<LineString>, steadiness: Steadiness) -> Result<Vec<LineString>> {
    region::check_points(traced.iter().map(|ring| ring.0.len()).sum::<usize>() / CORNERS_A_POINT)?;
    let straight = |ring: LineString| {
        let mut points = ring.simplify(steadiness.wobble).into_inner();
        points.pop();
        for _ in 0..2 {
            level(&mut points, steadiness.drift);
            points.iter_mut().for_each(|point| *point = Coord { x: point.y, y: point.x });
        }
        points
            .iter_mut()
            .filter(|point| point.y <= steadiness.drift)
            .for_each(|point| point.y = 0.0);
        LineString::new(points)
    };
    Ok(traced.into_iter().map(straight).collect())
}

/// Sets each run of nearly level edges to its mean height.
fn level(points: &mut [Coord], drift: f64) {
    let is_level = |a: Coord, b: Coord| (b.y - a.y).abs() <= LEAN * (b.x - a.x).abs();
    let corner = points.iter().circular_tuple_windows().position(|(&a, &b)| !is_level(a, b));
    points.rotate_left(corner.map_or(0, |corner| corner + 1));
    for run in points.chunk_by_mut(|&a, &b| is_level(a, b)) {
        let edges = || run.windows(2).map(|ends| Line::new(ends[0], ends[1]));
        let length: f64 = edges().map(|edge| edge.dx().abs()).sum();
        let mean =
            edges().map(|edge| edge.dx().abs() * edge.start.y.midpoint(edge.end.y)).sum::<f64>()
                / length;
        if run.iter().all(|point| (point.y - mean).abs() <= drift / 2.0) {
            run.iter_mut().for_each(|point| point.y = mean);
        }
    }
}
