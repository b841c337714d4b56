//! Takes the pixel steps and the hand's wobble out of traced rings.
//!
//! Blocks are level and upright, so an edge that is nearly so loses them a whole row or column.

use geo::{Coord, Line, LineString, Simplify};
use itertools::Itertools;

use super::tuning::{
    FOOT_GAP, FREEHAND_FOOT_GAP, MOST_FREEHAND_DRIFT, PHOTO_DRIFT, STEEPEST_LEVEL_EDGE,
};
use crate::error::Result;
use crate::silhouette::note::Note;
use crate::silhouette::region;

/// Bounds the time that simplifying takes. A picture with more corners is noise or a photograph.
const MAX_CORNERS_PER_POINT: usize = 10;

/// How far, in pixels, a traced line may be from the one that was meant.
#[derive(Debug, Clone, Copy)]
pub(super) struct Tolerance {
    /// Sideways, anywhere along an edge.
    wobble: f64,
    /// Between the ends of an edge that was meant to be level or upright.
    drift: f64,
    /// From a foot to the ground.
    foot_gap: f64,
    /// Across a corner that the pen rounded, or that filling blunted.
    corner_cut: f64,
}

impl Tolerance {
    pub(super) const PIXEL_ART: Self =
        Self { wobble: 1.0, drift: 2.0, foot_gap: 0.0, corner_cut: 0.0 };

    pub(super) fn exact(size: usize) -> Self {
        Self {
            wobble: 1.45,
            drift: 2.0,
            foot_gap: (FOOT_GAP * size as f64).max(3.0),
            corner_cut: 0.0,
        }
    }

    /// A photograph has rough edges, and so has a turned picture. Both keep a little tilt.
    pub(super) fn rough(size: usize) -> Self {
        Self { wobble: 2.0, drift: (PHOTO_DRIFT * size as f64).max(3.0), ..Self::exact(size) }
    }

    pub(super) fn freehand(size: usize, wobble: f64) -> Self {
        let [wobble, drift] =
            [wobble, (5.0 * wobble).min(MOST_FREEHAND_DRIFT)].map(|it| it * size as f64);
        let (drift, foot_gap) = (drift.max(2.0), FREEHAND_FOOT_GAP * size as f64);
        Self {
            wobble: wobble.max(1.5),
            drift,
            foot_gap: foot_gap.max(drift),
            corner_cut: 2.4 * drift,
        }
    }
}

/// The lowest point of the rings must be at y = 0.
pub(super) fn rings(
    traced: Vec<LineString>,
    tolerance: Tolerance,
    notes: &mut Vec<Note>,
) -> Result<Vec<LineString>> {
    region::check_points(
        traced.iter().map(|ring| ring.0.len()).sum::<usize>() / MAX_CORNERS_PER_POINT,
    )?;
    let straight = |ring: LineString| {
        let mut points = ring.simplify(tolerance.wobble).into_inner();
        points.pop();
        sharpen(&mut points, tolerance.corner_cut);
        for _ in 0..2 {
            level(&mut points, tolerance.drift);
            points.iter_mut().for_each(|point| *point = Coord { x: point.y, y: point.x });
        }
        notes.extend(stand(&mut points, tolerance).then_some(Note::Grounded));
        LineString::new(points)
    };
    Ok(traced.into_iter().map(straight).collect())
}

/// Lets two long edges meet, where a short one cuts off their corner.
fn sharpen(points: &mut Vec<Coord>, reach: f64) {
    let length = |step: Coord| step.x.hypot(step.y);
    let cross = |a: Coord, b: Coord| a.x * b.y - a.y * b.x;
    for (a, b, c, d) in (0..points.len()).circular_tuple_windows() {
        let [into, cut, out] = [(a, b), (b, c), (c, d)].map(|(from, to)| points[to] - points[from]);
        let is_cut = length(cut) < reach && length(into).min(length(out)) > 2.0 * length(cut);
        // How far each long edge must go on, in its own lengths.
        let [ahead, back] = [cross(cut, out), cross(into, cut)].map(|it| it / cross(into, out));
        if is_cut && ahead > 0.0 && back > 0.0 && ahead * length(into) < reach {
            let corner = points[b] + into * ahead;
            [points[b], points[c]] = [corner; 2];
        }
    }
    points.dedup();
}

/// Puts on the ground whatever all but touches it, and level soles from a little higher.
/// Returns whether there was such a sole.
fn stand(points: &mut [Coord], Tolerance { drift, foot_gap, .. }: Tolerance) -> bool {
    let mut was_raised = false;
    for (a, b) in (0..points.len()).circular_tuple_windows() {
        // Rings run clockwise, so an edge that runs to the left faces down.
        let is_sole = points[a].x - points[b].x > foot_gap && points[a].y == points[b].y;
        if is_sole && points[a].y <= foot_gap {
            was_raised |= points[a].y > drift;
            [points[a].y, points[b].y] = [0.0; 2];
        }
    }
    points.iter_mut().filter(|point| point.y <= drift).for_each(|point| point.y = 0.0);
    was_raised
}

/// Sets each run of nearly level edges to its mean height.
fn level(points: &mut [Coord], drift: f64) {
    let is_level =
        |a: Coord, b: Coord| (b.y - a.y).abs() <= STEEPEST_LEVEL_EDGE * (b.x - a.x).abs();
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
