//! How far a scan lay askew, judged by its long, straight edges.

use geo::{Line, LineString, Simplify};
use itertools::Itertools;

/// In degrees. A greater tilt is meant, and levelling the edges takes out a lesser one.
const GREATEST: f64 = 6.0;
const LEAST: f64 = 0.25;
/// Edges within this many degrees of a tilt agree on it.
const AGREEMENT: f64 = 1.0;
/// As a share of the drawing's size. A shorter edge says too little.
const SHORTEST_EDGE: f64 = 0.08;

/// An edge that is nearly level or upright.
struct Edge {
    line: Line,
    length: f64,
    /// In degrees, anticlockwise.
    tilt: f64,
}

/// The degrees by which the rings are turned anticlockwise, if their edges agree. They start at y = 0.
///
/// Level and upright edges must both say so, or a leaning tower would be stood straight. Only in a
/// scan is the base enough, since a dome or a pyramid has no other.
pub(super) fn of(rings: &[LineString], size: f64, is_scan: bool) -> Option<f64> {
    let simple = rings.iter().map(|ring| ring.simplify((0.004 * size).max(1.5))).collect_vec();
    let lines = simple.iter().flat_map(LineString::lines).map(Edge::along).collect_vec();
    let edges = lines
        .iter()
        .filter(|edge| {
            edge.length >= SHORTEST_EDGE * size && edge.tilt.abs() <= GREATEST + AGREEMENT
        })
        .collect_vec();
    let near =
        |tilt: f64| edges.iter().copied().filter(move |edge| (edge.tilt - tilt).abs() <= AGREEMENT);
    let support = |tilt: f64| near(tilt).map(|edge| edge.length).sum::<f64>();
    let likeliest =
        edges.iter().map(|edge| edge.tilt).max_by(|&a, &b| support(a).total_cmp(&support(b)))?;
    let weight = |edge: &Edge| edge.length.powi(2);
    let tilt = near(likeliest).map(|edge| edge.tilt * weight(edge)).sum::<f64>()
        / near(likeliest).map(weight).sum::<f64>();

    let (level, upright): (Vec<&Edge>, Vec<_>) = near(tilt).partition(|edge| edge.is_level());
    let perimeter: f64 = lines.iter().map(|edge| edge.length).sum();
    let is_square = !level.is_empty() && !upright.is_empty() && support(tilt) >= 0.2 * perimeter;
    let base = level.iter().filter(|edge| edge.line.start.y.max(edge.line.end.y) < 0.12 * size);
    let has_base = is_scan && base.map(|edge| edge.length).sum::<f64>() >= 0.25 * size;
    let share = support(tilt) / edges.iter().map(|edge| edge.length).sum::<f64>();
    let is_agreed = (is_square || has_base) && share >= if is_scan { 0.6 } else { 0.85 };
    (is_agreed && (LEAST..=GREATEST).contains(&tilt.abs())).then_some(tilt)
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
