//! How far a scan lay askew, judged by its long, straight edges.

use geo::{Line, LineString, Simplify};
use itertools::Itertools;

use super::tuning::{
    AGREEING, AGREEING_IN_SCAN, GREATEST_TILT, LEAST_TILT, MOST_LEVEL_LENGTH, SHORTEST_BASE,
    SHORTEST_TILTED_EDGE, TILT_AGREEMENT,
};
use crate::silhouette::mask::Mask;

/// An edge that is nearly level or upright.
struct Edge {
    line: Line,
    length: f64,
    /// In degrees, anticlockwise.
    tilt: f64,
}

/// The degrees by which a drawing is turned anticlockwise, if its edges agree.
///
/// Level and upright edges must both say so, or a leaning tower would be stood straight. Only in a
/// scan is the base enough, since a dome or a pyramid has no other.
pub(super) fn of(drawing: &Mask, is_scan: bool) -> Option<f64> {
    let (mut rings, size) = (drawing.cropped(0).rings(), drawing.size() as f64);
    // A ring with so many corners is noise, and would take long to simplify.
    rings.retain(|ring| (ring.0.len() as f64) < 20.0 * size);
    let simple = rings.iter().map(|ring| ring.simplify((0.004 * size).max(1.5))).collect_vec();
    let lines = simple.iter().flat_map(LineString::lines).map(Edge::along).collect_vec();
    let edges = lines
        .iter()
        .filter(|edge| {
            edge.length >= SHORTEST_TILTED_EDGE * size
                && edge.tilt.abs() <= GREATEST_TILT + TILT_AGREEMENT
        })
        .collect_vec();
    let near = |tilt: f64| {
        edges.iter().copied().filter(move |edge| (edge.tilt - tilt).abs() <= TILT_AGREEMENT)
    };
    let agreeing_length = |tilt: f64| length(near(tilt));
    let refined = |tilt: f64| {
        let weight = |edge: &Edge| edge.length.powi(2);
        near(tilt).map(|edge| edge.tilt * weight(edge)).sum::<f64>()
            / near(tilt).map(weight).sum::<f64>()
    };
    let share = if is_scan { AGREEING_IN_SCAN } else { AGREEING };
    let has_both_directions = |&tilt: &f64| {
        near(tilt).map(Edge::is_level).unique().count() == 2
            && agreeing_length(tilt) >= 0.2 * length(lines.iter())
            && agreeing_length(tilt) >= share * length(edges.iter().copied())
    };
    let is_base = |edge: &&Edge| {
        is_scan && edge.is_level() && edge.line.start.y.max(edge.line.end.y) < 0.12 * size
    };
    // Upright edges that are longer than the base overrule it. Sloping ones do not.
    let has_base = |&tilt: &f64| {
        let level = edges.iter().copied().filter(|edge| edge.is_level());
        length(near(tilt).filter(is_base)) >= SHORTEST_BASE * size
            && length(near(tilt).filter(|edge| edge.is_level())) >= 0.6 * length(level)
            && (0.9 * agreeing_length(0.0)..MOST_LEVEL_LENGTH * size)
                .contains(&agreeing_length(tilt))
    };
    let likeliest = |among: &dyn Fn(&&Edge) -> bool| {
        let tilts = edges.iter().copied().filter(among).map(|edge| edge.tilt);
        tilts.max_by(|&a, &b| agreeing_length(a).total_cmp(&agreeing_length(b))).map(refined)
    };
    let tilt =
        likeliest(&|_| true).filter(has_both_directions).or(likeliest(&is_base).filter(has_base))?;
    // One step of pixels along an edge is no tilt.
    let rise = near(tilt).map(|edge| edge.length).fold(0.0, f64::max) * tilt.to_radians().abs();
    ((LEAST_TILT..=GREATEST_TILT).contains(&tilt.abs()) && rise > 1.7).then_some(tilt)
}

fn length<'a>(edges: impl Iterator<Item = &'a Edge>) -> f64 {
    edges.map(|edge| edge.length).sum()
}

impl Edge {
    fn along(line: Line) -> Self {
        let heading = line.dy().atan2(line.dx()).to_degrees();
        Self {
            line,
            length: line.dx().hypot(line.dy()),
            tilt: (heading + 45.0).rem_euclid(90.0) - 45.0,
        }
    }

    fn is_level(&self) -> bool {
        self.line.dx().abs() > self.line.dy().abs()
    }
}
