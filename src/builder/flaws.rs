//! The parts of a silhouette that no structure reaches, and why.

use std::fmt;

use geo::{Area, BooleanOps, BoundingRect, InteriorPoint, Intersects, MultiPolygon, Polygon};
use itertools::Itertools;

use super::block::{Course, Variant};
use super::measures::offset;
use crate::game::{BlockType, Bounds, Point};
use crate::silhouette::Silhouette;
use crate::silhouette::spans::{Boundary, milli, units};
use crate::text::point;

/// The side of the smallest block.
const BLOCK: f64 = Course::PLANKS.height() as f64 / 1000.0;
/// Steps under a slope are thinner than this, and are no flaw.
const STEP: f64 = 0.27;
/// A thin part with less area than this is only a stray stroke.
const HAIR: f64 = 0.03;
/// A thin part that is shorter than this is only a sharp tip.
const TIP: f64 = 0.6;

/// The widest opening that leaves the longest lintel a footing at each end.
const LONGEST_SPAN: f64 = 1.9;

/// A part of a silhouette that cannot be built.
#[derive(Debug, Clone, PartialEq)]
pub struct Flaw {
    pub(crate) region: Polygon,
    pub(crate) reason: Reason,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Reason {
    Floats,
    /// With the height of the neck's top.
    Neck(f64),
    Thin,
    /// With the width of the opening.
    Span(f64),
    Lintel,
    Overhang,
    Unsupported,
}

impl Flaw {
    /// The part's box in the silhouette's coordinates: `[left, bottom, right, top]`.
    pub fn extent(&self) -> [f64; 4] {
        let Bounds { left, bottom, right, top } = bounds(&self.region);
        [left, bottom, right, top]
    }

    /// Its area in square units.
    pub fn area(&self) -> f64 {
        self.region.unsigned_area()
    }

    /// Its outline and holes.
    pub(crate) fn rings(&self) -> Vec<Vec<Point>> {
        Silhouette::from_parts("", self.region.clone().into()).rings().collect()
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [left, bottom, right, top] = self.extent();
        write!(f, "the part from {} to {} {}", point(left, bottom), point(right, top), self.reason)
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lintel = units(Variant::flat(BlockType::RectBig).width());
        match self {
            Self::Floats => write!(f, "floats: nothing joins it to the ground"),
            Self::Neck(y) => {
                write!(f, "is cut off by a neck thinner than a block ({BLOCK}), near y = {y:.2}")
            }
            Self::Thin => write!(f, "is thinner than a block ({BLOCK})"),
            Self::Span(width) => {
                write!(f, "spans {width:.2}, too far for the longest lintel ({lintel}) and corbels")
            }
            Self::Lintel => {
                write!(f, "needs a lintel, and no piers end level with it: make it thicker")
            }
            Self::Overhang => write!(f, "overhangs further than corbels reach"),
            Self::Unsupported => write!(f, "has too little under it to stand on"),
        }
    }
}

/// The flaws of a silhouette of which some structure covers `reached`, from the ground up.
pub(super) fn find(silhouette: &Silhouette, reached: &MultiPolygon) -> Vec<Flaw> {
    let (whole, boundary) = (silhouette.parts(), Boundary::of(silhouette));
    let (thick, missed) = (at_least(BLOCK - 0.015, whole), whole.difference(reached));
    let thin = beyond(&missed, &thick)
        .into_iter()
        .filter(|part| is_long(part) && part.unsigned_area() > HAIR);
    // A part that is missed whole is a flaw however small it is.
    let apart: MultiPolygon =
        thick.iter().filter(|part| !part.intersects(reached)).cloned().collect();
    let gaps = at_least(STEP, &beyond(&missed, &apart)).into_iter();
    let gaps = gaps.filter(|gap| is_long(gap) && gap.unsigned_area() > STEP * TIP);
    let thin = thin
        .map(|region| Flaw { reason: floating(&region, whole).unwrap_or(Reason::Thin), region });
    let unreached = apart.into_iter().chain(gaps).map(|region| {
        let unattached = floating(&region, whole).or_else(|| cut_off(&region, &thick));
        Flaw { reason: unattached.unwrap_or_else(|| by_what_is_under(&region, &boundary)), region }
    });
    let lowest = |flaw: &Flaw| (milli(flaw.extent()[1]), milli(flaw.extent()[0]));
    thin.chain(unreached).sorted_by_key(lowest).collect()
}

/// The parts of a shape that are this wide and high.
fn at_least(width: f64, shape: &MultiPolygon) -> MultiPolygon {
    offset(&offset(shape, -width / 2.0), width / 2.0).intersection(shape)
}

/// A difference that leaves no slivers along shared edges.
fn beyond(shape: &MultiPolygon, other: &MultiPolygon) -> MultiPolygon {
    shape.difference(&offset(other, 0.01))
}

fn bounds(region: &Polygon) -> Bounds {
    let (min, max) =
        region.bounding_rect().map_or_else(Default::default, |rect| (rect.min(), rect.max()));
    Bounds { left: min.x, bottom: min.y, right: max.x, top: max.y }
}

fn is_long(region: &Polygon) -> bool {
    let bounds = bounds(region);
    bounds.width().max(bounds.height()) > TIP
}

/// How far off the ground the part of `shape` that holds a region starts, if it does.
fn lift(region: &Polygon, shape: &MultiPolygon) -> Option<f64> {
    let inside = region.interior_point()?;
    let bottom = bounds(shape.iter().find(|part| part.intersects(&inside))?).bottom;
    (bottom > 0.02).then_some(bottom)
}

fn floating(region: &Polygon, whole: &MultiPolygon) -> Option<Reason> {
    lift(region, whole).map(|_| Reason::Floats)
}

fn cut_off(region: &Polygon, thick: &MultiPolygon) -> Option<Reason> {
    lift(region, thick).map(Reason::Neck)
}

/// Looks just under the region for an opening, and for a wall on each side of it.
fn by_what_is_under(region: &Polygon, boundary: &Boundary) -> Reason {
    let region = bounds(region);
    let inside_at = |y: f64| {
        boundary.inside_at(1000.0 * y).into_iter().map(|stretch| stretch.map(|x| x / 1000.0))
    };
    let (x, under) = (region.centre()[0], region.bottom - BLOCK);
    if under <= 0.0
        || inside_at(under)
            .any(|[left, right]| left <= region.left + BLOCK && region.right - BLOCK <= right)
    {
        return Reason::Unsupported;
    }
    let heights = (0..=10).map(|step| region.bottom + region.height() * f64::from(step) / 10.0);
    let left = inside_at(under).map(|[_, end]| end).rfind(|&end| end < x);
    let right = inside_at(under).map(|[start, _]| start).find(|&start| start > x);
    let is_bridged = |left: f64, right: f64| {
        heights.clone().flat_map(inside_at).any(|[from, to]| from <= left && right <= to)
    };
    match left.zip(right) {
        Some((left, right)) if is_bridged(left, right) && right - left > LONGEST_SPAN => {
            Reason::Span(right - left)
        }
        Some((left, right)) if is_bridged(left, right) => Reason::Lintel,
        _ => Reason::Overhang,
    }
}
