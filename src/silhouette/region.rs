//! From rings as people write them to valid polygons.

use geo::algorithm::sweep::Intersections;
use geo::orient::{Direction, Orient};
use geo::{
    Area, BooleanOps, Coord, LineIntersection, LineString, LinesIter, MapCoords, MultiPolygon,
    Polygon, RemoveRepeatedPoints, unary_union,
};

use crate::error::{Error, Result};
use crate::text::point;

pub(super) const MAX_POINTS: usize = 10_000;
/// No coordinate is greater than this, even before scaling.
pub(super) const MAX_COORDINATE: f64 = 1e6;
/// Each crossing becomes a point, and n edges can cross n² times.
const MAX_CROSSINGS: usize = MAX_POINTS;
/// Less than this is the rounding of a boolean operation.
const AREA_TOLERANCE: f64 = 1e-6;

pub(super) fn check_points(count: usize) -> Result<()> {
    if count <= MAX_POINTS {
        return Ok(());
    }
    Err(Error::new(format!("the shape is over the limit of {MAX_POINTS} points"))
        .with_remedy("simplify it: blocks cannot show detail finer than 0.2"))
}

pub(super) fn coordinate(number: f64) -> Result<f64> {
    if number.abs() <= MAX_COORDINATE {
        return Ok(number);
    }
    Err(Error::new(format!("the number is not finite, or over the limit of {MAX_COORDINATE}"))
        .with_remedy("give sizes in game units: the playable area is 12 wide"))
}

/// What a ring that must not cross itself encloses. It may run either way, closed or not.
pub(super) fn simple(points: Vec<Coord>) -> Result<MultiPolygon> {
    check_points(points.len())?;
    if points.len() < 3 {
        let cause = format!("a polygon needs three points or more, and this has {}", points.len());
        return Err(Error::new(cause).with_remedy("list every corner"));
    }
    let ring = MultiPolygon::from(Polygon::new(LineString::new(points.clone()), Vec::new()));
    if let Some(Coord { x, y }) = crossings(&[ring]).next() {
        return Err(Error::new(format!("the polygon crosses itself at {}", point(x, y)))
            .with_remedy("list its corners in order, going round the shape"));
    }
    enclosed(points)
}

/// What a ring encloses, as valid polygons even where it touches itself.
pub(super) fn enclosed(points: Vec<Coord>) -> Result<MultiPolygon> {
    even_odd(vec![LineString::new(points)])
}

/// What lies inside an odd number of rings: a ring within another is a hole.
pub(super) fn even_odd(rings: Vec<LineString>) -> Result<MultiPolygon> {
    let rings: MultiPolygon =
        rings.into_iter().map(|ring| Polygon::new(ring, Vec::new())).collect();
    check_crossings(std::slice::from_ref(&rings))?;
    let region = rings.union(&MultiPolygon::empty());
    if region.unsigned_area() < AREA_TOLERANCE {
        return Err(Error::new("the shape has no area").with_remedy("give it a width and a height"));
    }
    Ok(region)
}

pub(super) fn union(regions: &[MultiPolygon]) -> Result<MultiPolygon> {
    check_crossings(regions)?;
    let oriented = regions.iter().map(|region| snapped(region).orient(Direction::Default));
    Ok(unary_union(&oriented.collect::<Vec<_>>()))
}

/// Without the noise that boolean operations leave, which would keep touching parts just apart.
pub(super) fn snapped(region: &MultiPolygon) -> MultiPolygon {
    let round = |value: f64| (value * 1e5).round() / 1e5 + 0.0;
    region.map_coords(|at| Coord { x: round(at.x), y: round(at.y) }).remove_repeated_points()
}

/// Cuts holes, which may touch the outline but not leave it.
pub(super) fn with_holes(region: MultiPolygon, holes: &[MultiPolygon]) -> Result<MultiPolygon> {
    let both = [snapped(&region), snapped(&union(holes)?)];
    check_crossings(&both)?;
    let [region, holes] = both;
    let outside =
        holes.difference(&region).into_iter().find(|part| part.unsigned_area() > AREA_TOLERANCE);
    match outside.and_then(|part| part.exterior().0.first().copied()) {
        Some(Coord { x, y }) => {
            Err(Error::new(format!("a hole lies outside the outline at {}", point(x, y)))
                .with_remedy("keep each hole within its outline; it may touch the edge"))
        }
        None => Ok(region.difference(&holes)),
    }
}

pub(super) fn check_crossings(regions: &[MultiPolygon]) -> Result<()> {
    check_points(regions.iter().map(|region| region.lines_iter().count()).sum())?;
    check_points(crossings(regions).take(MAX_CROSSINGS + 1).count())
}

fn crossings(regions: &[MultiPolygon]) -> impl Iterator<Item = Coord> + use<> {
    let edges: Vec<_> = regions.iter().flat_map(LinesIter::lines_iter).collect();
    Intersections::from_iter(edges).filter_map(|(_, _, meeting)| match meeting {
        LineIntersection::SinglePoint { intersection, is_proper: true } => Some(intersection),
        _ => None,
    })
}
