//! What a stroke does to a shape. A sketch need not be a silhouette yet: it may float, or be empty.

use std::fmt::Write;

use geo::orient::{Direction, Orient};
use geo::{
    Area, BooleanOps, BoundingRect, Buffer, Coord, LineString, MapCoords, MultiLineString,
    MultiPolygon, Polygon, Rect, Simplify,
};
use serde::Deserialize;

use super::limits::STROKE_POINTS;
use crate::game::MAX_REACH;
use crate::{Error, Result};

/// An outline, then its holes. A ring does not repeat its first corner.
pub(super) type Rings = Vec<Vec<[f64; 2]>>;

/// A stroke's edge is kept to within this. Blocks cannot show it, and the text stays short.
const EDGE_TOLERANCE: f64 = 0.025;
/// Paint that ends this near above the ground is taken down to it.
const GROUND_SNAP: f64 = 0.15;
/// Parts and holes with less area than this are taken for slips of the hand, and dropped.
const MIN_AREA: f64 = 0.004;
/// Characters in a line of corners, to fit beside the canvas.
const LINE_LENGTH: usize = 36;

#[derive(Debug, Clone)]
pub(super) struct Sketch(MultiPolygon);

#[derive(Debug, Clone, Deserialize)]
pub(super) struct Stroke {
    pub(super) points: Vec<[f64; 2]>,
    /// 0 for a polygon.
    pub(super) width: f64,
    /// Whether what it encloses belongs to it.
    pub(super) fills: bool,
    pub(super) erases: bool,
}

impl Sketch {
    /// The parts may overlap and cross themselves, as they do when a corner is dragged far.
    pub(super) fn new(parts: &[Rings]) -> Result<Self> {
        check(parts.iter().flatten().flatten())?;
        let with_holes = |part: &Rings| {
            let mut rings = part.iter().map(|ring| enclosed(ring));
            let outline = rings.next()?;
            Some(rings.fold(outline, |rest, hole| rest.difference(&hole)))
        };
        let all = parts.iter().filter_map(with_holes);
        Ok(Self(all.fold(MultiPolygon::empty(), |all, part| all.union(&part))))
    }

    /// With an axis, the stroke is made on both sides of it.
    pub(super) fn stroked(&self, stroke: &Stroke, axis: Option<f64>) -> Result<Self> {
        check(stroke.points.iter().chain([&[stroke.width, axis.unwrap_or(0.0)]]))?;
        let paint = stroke.region();
        let paint = axis.map_or_else(|| paint.clone(), |axis| paint.union(&mirrored(&paint, axis)));
        Ok(Self(if stroke.erases { self.0.difference(&paint) } else { self.0.union(&paint) }))
    }

    pub(super) fn joined(&self, other: &Self) -> Self {
        Self(self.0.union(&other.0))
    }

    /// The left half, and its mirror image.
    pub(super) fn reflected(&self, axis: f64) -> Result<Self> {
        check([&[axis, 0.0]].into_iter())?;
        // A little past the axis, so that rounding leaves no crack between the halves.
        let left = above_ground(&self.0, axis + 1e-4);
        Ok(Self(left.union(&mirrored(&left, axis))))
    }

    /// Whether the two differ above the ground by less than `MIN_AREA`.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        above_ground(&self.0.xor(&other.0), f64::INFINITY).unsigned_area() < MIN_AREA
    }

    /// What is above the ground, with its corners to this many decimals.
    pub(super) fn parts(&self, decimals: i32) -> Vec<Rings> {
        let scale = 10f64.powi(decimals);
        let corners = |ring: &LineString| {
            let ring = ring.simplify(0.6 / scale);
            let round = |at: &Coord| [at.x, at.y].map(|v| (v * scale).round() / scale + 0.0);
            let mut corners: Vec<[f64; 2]> = ring.coords().map(round).collect();
            corners.dedup();
            corners.pop();
            corners
        };
        let is_solid = |ring: &&LineString| {
            Polygon::new((*ring).clone(), Vec::new()).unsigned_area() > MIN_AREA
        };
        let part = |part: &Polygon| {
            let rings =
                [part.exterior()].into_iter().chain(part.interiors().iter().filter(is_solid));
            rings.map(corners).collect::<Rings>()
        };
        let above = above_ground(&self.0, f64::INFINITY);
        let mut parts: Vec<Rings> =
            above.iter().filter(|part| part.unsigned_area() > MIN_AREA).map(part).collect();
        parts.retain(|part| part[0].len() >= 3);
        parts
    }
}

impl Stroke {
    fn region(&self) -> MultiPolygon {
        let path = LineString::from(self.points.clone()).simplify(EDGE_TOLERANCE / 2.0);
        let radius = self.width / 2.0;
        let mut paint = match path.0[..] {
            _ if radius <= 0.0 => MultiPolygon::empty(),
            [] => MultiPolygon::empty(),
            [first, ..] => {
                let low = path.coords().filter(|at| !self.erases && at.y < radius + GROUND_SNAP);
                let legs = low.map(|&at| LineString::new(vec![at, Coord { y: -radius, ..at }]));
                let lines: MultiLineString = legs.chain([path.clone()]).collect();
                lines.buffer(radius).union(&geo::Point(first).buffer(radius))
            }
        };
        if self.fills {
            let mut ring = self.points.clone();
            // A stroke that ends near the ground at both ends is closed by the ground.
            if let (Some(&[a, low]), Some(&[b, high])) = (ring.first(), ring.last())
                && radius > 0.0
                && !self.erases
                && low.max(high) < self.width
            {
                ring.extend([[b, -radius], [a, -radius]]);
            }
            let outlines = paint.union(&enclosed(&ring)).into_iter();
            paint =
                outlines.map(|part| Polygon::new(part.exterior().clone(), Vec::new())).collect();
        }
        // Smoothing may make an edge cross another, which the union puts right.
        let smooth = if radius > 0.0 { paint.simplify(EDGE_TOLERANCE) } else { paint };
        smooth.union(&MultiPolygon::empty())
    }
}

/// The text of a silhouette file.
pub(super) fn to_toml(parts: &[Rings]) -> String {
    let table = |part: &Rings| {
        let mut text = format!("outline = [\n{}]\n", lines(&part[0], "  "));
        if let [_, holes @ ..] = &part[..]
            && !holes.is_empty()
        {
            text += "holes = [\n";
            for hole in holes {
                let _ = write!(text, "  [\n{}  ],\n", lines(hole, "    "));
            }
            text += "]\n";
        }
        if parts.len() > 1 { format!("[[part]]\n{text}") } else { text }
    };
    parts.iter().map(table).collect::<Vec<_>>().join("\n")
}

fn lines(ring: &[[f64; 2]], indent: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for corner in ring.iter().map(|[x, y]| format!("[{x}, {y}],")) {
        match lines.last_mut().filter(|line| line.len() + corner.len() < LINE_LENGTH) {
            Some(line) => *line += &format!(" {corner}"),
            None => lines.push(format!("{indent}{corner}")),
        }
    }
    lines.join("\n") + "\n"
}

fn check<'a>(points: impl Iterator<Item = &'a [f64; 2]>) -> Result<()> {
    let mut points = points.enumerate();
    let is_too_far = |point: &[f64; 2]| point.iter().any(|value| value.abs() > MAX_REACH);
    match points.find(|&(index, point)| index > STROKE_POINTS || is_too_far(point)) {
        None => Ok(()),
        Some(_) => Err(Error::new(format!(
            "the drawing is over the limit of {STROKE_POINTS} points, within {MAX_REACH} of (0, 0)"
        ))
        .with_remedy("draw it more simply, and nearer to the playable area")),
    }
}

/// What a ring encloses, as valid polygons even where it crosses itself.
fn enclosed(ring: &[[f64; 2]]) -> MultiPolygon {
    Polygon::new(LineString::from(ring.to_vec()), Vec::new()).union(&MultiPolygon::empty())
}

fn mirrored(region: &MultiPolygon, axis: f64) -> MultiPolygon {
    region.map_coords(|at| Coord { x: 2.0 * axis - at.x, ..at }).orient(Direction::Default)
}

/// What is above the ground and left of `right`.
fn above_ground(region: &MultiPolygon, right: f64) -> MultiPolygon {
    // Clipping works on a grid that spans its inputs, so a tight window keeps it fine.
    let Some(bounds) = region.bounding_rect() else { return MultiPolygon::empty() };
    let (low, high) = (bounds.min(), bounds.max());
    let corner = (right.clamp(low.x - 1.0, high.x + 1.0), high.y.max(0.0) + 1.0);
    region.intersection(&Rect::new((low.x - 1.0, 0.0), corner).to_polygon())
}
