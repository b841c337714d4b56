//! Stands typed coordinates on the ground.

use geo::orient::{Direction, Orient};
use geo::{Coord, Line, LineString, LinesIter, MultiPolygon};
use itertools::Itertools;

use super::{region, tuning};
use crate::game::Bounds;

/// The shape with its raised soles on the ground, if it has any.
///
/// A sole ends in corners. The chords of a round bottom do not, and stay as they are drawn.
pub(super) fn with_feet_down(parts: &MultiPolygon) -> Option<MultiPolygon> {
    let (mut parts, mut is_changed) = (parts.orient(Direction::Default), false);
    parts.iter_mut().for_each(|part| part.exterior_mut(|ring| is_changed |= lower_soles(ring)));
    is_changed
        .then(|| region::union(&parts.into_iter().map(MultiPolygon::from).collect_vec()).ok())?
}

/// The ring runs anticlockwise, so an edge that runs to the right faces down.
fn lower_soles(ring: &mut LineString) -> bool {
    let edges = ring.lines().collect_vec();
    let is_corner = |side: &Line| side.dy().abs() > 0.3 * side.dx().abs();
    let is_sole = |(before, edge, after): &(&Line, &Line, &Line)| {
        let lift = edge.start.y.max(edge.end.y);
        lift > 0.0
            && lift <= tuning::MAX_FOOT_GAP
            && edge.dx() >= tuning::MIN_SOLE_LENGTH
            && is_corner(before)
            && is_corner(after)
    };
    let soles = edges.iter().circular_tuple_windows().filter(is_sole);
    let ends: Vec<Coord> = soles.flat_map(|(_, sole, _)| [sole.start, sole.end]).collect();
    ring.coords_mut().filter(|point| ends.contains(point)).for_each(|point| point.y = 0.0);
    !ends.is_empty()
}

/// Whether the shape has a base at its top and next to none at its bottom.
pub(super) fn is_upside_down(parts: &MultiPolygon, bounds: Bounds) -> bool {
    let level_at = |y: f64| -> f64 {
        let is_there = |edge: &Line| (edge.start.y - y).abs().max((edge.end.y - y).abs()) < 1e-3;
        parts.lines_iter().filter(is_there).map(|edge| edge.dx().abs()).sum()
    };
    let (top, bottom) = (level_at(bounds.top), level_at(bounds.bottom));
    top > 10.0 * bottom || (top > 0.9 * bounds.width() && top > 3.0 * bottom)
}
