//! The CSV forms: `x,y` outline points, or `y,left,right` boundaries.

use geo::{Area, BooleanOps, BoundingRect, Coord, MultiPolygon};
use itertools::Itertools;

use super::boundary::Boundary;
use super::note::Note;
use super::{Silhouette, region};
use crate::error::Result;
use crate::text::{Row, Table};

const FORMS: &str = "head the columns `x,y` for outline points, or `y,left,right` for boundaries";
const RINGS: &str = "list each ring's corners in order, with blank lines only between the rings";
/// Each ring is one boolean operation on all those before it.
const MAX_RINGS: usize = 200;

pub(super) fn read(table: &Table) -> Result<Silhouette> {
    region::check_points(table.rows().len())?;
    let first = &table.rows()[0];
    let width = table.header().map_or(first.width(), |header| header.len());
    if let Some(row) = table.rows().iter().find(|row| row.width() > width) {
        let cause = format!("this line has {} columns, and the first has {width}", row.width());
        return Err(table
            .error(row, cause)
            .with_remedy("with decimal commas, put semicolons between the columns"));
    }
    match (["x", "y", "left", "right"].map(|name| table.column(name)), width) {
        ([_, Some(y), Some(left), Some(right)], _) => boundaries(table, [y, left, right]),
        ([Some(x), Some(y), ..], _) => outline(table, [x, y]),
        ([None | Some(0), None | Some(1), None, None], 2) => outline(table, [0, 1]),
        ([None, None | Some(0), None | Some(1), None | Some(2)], 3) => boundaries(table, [0, 1, 2]),
        _ if table.column("is_medoid").is_some() => {
            Err(table.source().error("these are a build's rows, not a shape").with_remedy(
                "`drystone cluster` reads them; the shape is silhouette.toml, beside their folder",
            ))
        }
        _ => Err(table
            .error(first, format!("cannot tell what its {width} columns are"))
            .with_remedy(FORMS)),
    }
}

/// A ring's first line, and its points.
type Ring<'a> = (&'a Row, Vec<Coord>);

/// A blank line ends a ring, unless it looks like a stray one: the points make a sound ring without
/// it, and with it they would leave a piece in mid-air.
fn outline(table: &Table, columns: [usize; 2]) -> Result<Silhouette> {
    let (unbroken, broken) = (rings(table, columns, false)?, rings(table, columns, true)?);
    let named = |parts| Silhouette::from_parts("", parts);
    if broken.len() == unbroken.len() {
        return shape_of(table, unbroken).map(named);
    }
    let has_ring = broken.iter().any(|(_, ring)| ring.len() >= 3);
    match (shape_of(table, broken), shape_of(table, unbroken)) {
        (Ok(apart), Ok(whole))
            if has_floating_part(&apart) && apart.xor(&whole).unsigned_area() > 1e-6 =>
        {
            Ok(named(whole).noting([Note::RingContinued]))
        }
        (Ok(shape), _) | (_, Ok(shape)) => Ok(named(shape)),
        (Err(apart), _) if has_ring => Err(apart.with_remedy(RINGS)),
        (_, Err(whole)) => Err(whole),
    }
}

fn has_floating_part(shape: &MultiPolygon) -> bool {
    let bottoms = shape.iter().filter_map(BoundingRect::bounding_rect).map(|part| part.min().y);
    bottoms.minmax().into_option().is_some_and(|(lowest, highest)| highest - lowest > 1e-3)
}

/// A ring also ends where it comes back to its first point.
fn rings(table: &Table, columns: [usize; 2], ends_at_gaps: bool) -> Result<Vec<Ring<'_>>> {
    let (mut rings, mut last_line) = (Vec::<Ring>::new(), 0);
    for row in table.rows() {
        let point = Coord::from(numbers(table, row, columns)?);
        let follows_gap = row.line > std::mem::replace(&mut last_line, row.line) + 1;
        match rings.last_mut().filter(|_| !(ends_at_gaps && follows_gap)) {
            Some((_, ring)) if ring.last() == Some(&point) => {}
            Some((_, ring)) if ring.len() < 3 || ring.first() != ring.last() => ring.push(point),
            _ => rings.push((row, vec![point])),
        }
    }
    Ok(rings)
}

/// A ring inside another is a hole.
fn shape_of(table: &Table, rings: Vec<Ring>) -> Result<MultiPolygon> {
    if let Some((row, _)) = rings.get(MAX_RINGS) {
        return Err(table
            .error(row, format!("the shape is over the limit of {MAX_RINGS} rings"))
            .with_remedy("leave out the smallest holes"));
    }
    rings.into_iter().try_fold(MultiPolygon::empty(), |shape, (row, ring)| {
        let ring = region::simple(ring).map_err(|error| table.place(row, error))?;
        let both = [shape, ring].map(|each| region::snapped(&each));
        region::check_crossings(&both).map(|()| both[0].xor(&both[1]))
    })
}

/// The heights may rise or fall. Two lines at one height make a ledge.
fn boundaries(table: &Table, columns: [usize; 3]) -> Result<Silhouette> {
    let lines = table.rows().iter().map(|row| Ok((row, numbers(table, row, columns)?)));
    let mut lines = lines.collect::<Result<Vec<_>>>()?;
    if lines[0].1[0] > lines[lines.len() - 1].1[0] {
        lines.reverse();
    }
    if let Some((_, (row, [y, ..]))) = lines.iter().tuple_windows().find(|(a, b)| b.1[0] < a.1[0]) {
        return Err(table
            .error(row, format!("the lines are out of order at y = {y}"))
            .with_remedy(format!("sort them by y, or {FORMS}")));
    }
    let (mut left_side, mut right_side) = (Boundary::default(), Boundary::default());
    for (row, [y, left, right]) in lines {
        if left > right {
            return Err(table
                .error(row, format!("the left and right boundaries cross at y = {y}"))
                .with_remedy(format!("keep `left` to the left of `right`, or {FORMS}")));
        }
        left_side.push(left, y);
        right_side.push(right, y);
    }
    Ok(Silhouette::from_parts("", region::enclosed(left_side.outline(&right_side))?))
}

fn numbers<const N: usize>(table: &Table, row: &Row, columns: [usize; N]) -> Result<[f64; N]> {
    let mut numbers = [0.0; N];
    for (number, column) in numbers.iter_mut().zip(columns) {
        *number = region::coordinate(table.number(row, column)?)
            .map_err(|error| table.place(row, error))?;
    }
    Ok(numbers)
}
