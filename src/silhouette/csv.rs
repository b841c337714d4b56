//! The CSV forms: outline points, both sides at each height, widths, or a skyline.

use std::collections::BTreeSet;

use geo::{Area, BooleanOps, BoundingRect, Coord, MultiPolygon};
use itertools::Itertools;

use super::note::Note;
use super::side::Side;
use super::{Silhouette, region, tuning};
use crate::error::Result;
use crate::order::falling;
use crate::text::{Table, TableRow};

const FORMS: &str = "head the columns `x,y` for outline points, `y,left,right` for boundaries, \
                     or `height,width`";
const RINGS: &str = "list each ring's corners in order, with blank lines only between the rings";
/// Headers of a column that says which ring a point is in.
const RING_LABELS: [&str; 16] = [
    "part", "ring", "shape", "polygon", "poly", "path", "contour", "loop", "hole", "piece",
    "object", "group", "layer", "name", "label", "id",
];
/// Each ring is a boolean operation on all those before it.
const MAX_RINGS: usize = 200;

pub(super) fn read(table: &Table) -> Result<Silhouette> {
    region::check_points(table.rows().len())?;
    let first = &table.rows()[0];
    let count = table.header().map_or(first.width(), |header| header.len());
    if let Some(row) = table.rows().iter().find(|row| row.width() > count) {
        let cause = format!("this line has {} columns, and the first has {count}", row.width());
        return Err(table
            .error(row, cause)
            .with_remedy("with decimal commas, put semicolons between the columns"));
    }
    let named = |names: &[&str]| names.iter().find_map(|name| table.column(name));
    let [x, y, left, right] = ["x", "y", "left", "right"].map(|name| table.column(name));
    let height = named(&["height", "h"]);
    let width = named(&["width", "w", "diameter"]).map(|column| (column, 0.5));
    let width = width.or(named(&["radius", "r", "half_width"]).map(|column| (column, 1.0)));
    let level = y.or(height).or(named(&["z", "level"]));
    if let (Some(y), Some(left), Some(right)) = (level, left, right) {
        return between_sides(table, lines(table, [y, left, right])?);
    }
    let centre = x.or(named(&["centre", "center", "axis"]));
    let is_profile = |y| lines(table, [y]).is_ok_and(|lines| is_profile(&lines));
    match (x, y, width, level) {
        (Some(_), Some(_), Some(_), _) if height.is_some() => Err(table
            .error(first, "these lines are boxes, and do not say which corner `x,y` is")
            .with_remedy("list each box's four corners under `part,x,y`")),
        (_, _, Some(width), Some(y)) if is_profile(y) || (x.is_none() && y < width.0) => {
            widths(table, y, width, centre)
        }
        // `width,height` may also head corners.
        (None, _, Some((x, _)), Some(y)) | (Some(x), Some(y), ..) => outline(table, [x, y]),
        (Some(x), _, _, Some(y)) if height.is_some() => skyline(table, [x, y]),
        (Some(x), _, _, Some(y)) => outline(table, [x, y]),
        _ => match ([x, y, left, right], count) {
            ([None | Some(0), None | Some(1), None, None], 2) => outline(table, [0, 1]),
            ([None, None | Some(0), None | Some(1), None | Some(2)], 3) => {
                between_sides(table, lines(table, [0, 1, 2])?)
            }
            _ if table.column("is_medoid").is_some() => {
                Err(table.source().error("these are a build's rows, not a shape").with_remedy(
                    "`drystone cluster` reads them; the shape is silhouette.toml, beside their folder",
                ))
            }
            _ => Err(table
                .error(first, format!("cannot tell what its {count} columns are"))
                .with_remedy(FORMS)),
        },
    }
}

/// A row, and some of its numbers.
type NumberRow<'a, const N: usize> = (&'a TableRow, [f64; N]);

/// A width at each height. `half` turns it into the distance from the centre to a side.
fn widths(
    table: &Table,
    y: usize,
    (width, half): (usize, f64),
    centre: Option<usize>,
) -> Result<Silhouette> {
    let lines = lines(table, [y, width, centre.unwrap_or(width)])?;
    let widest = lines.iter().map(|(_, [_, width, _])| *width).fold(0.0, f64::max);
    let sides = lines.into_iter().map(|(row, [y, width, x])| {
        let x = if centre.is_some() { x } else { widest * half };
        (row, [y, x - width * half, x + width * half])
    });
    between_sides(table, sides.collect())
}

/// A height at each x, with the ground below. Points that come back are an outline.
fn skyline(table: &Table, columns: [usize; 2]) -> Result<Silhouette> {
    let lines = lines(table, columns)?;
    if !runs_one_way(&lines) {
        return outline(table, columns);
    }
    let ground = [lines[lines.len() - 1], lines[0]].map(|(_, [x, _])| [x, 0.0]);
    let points = lines.iter().map(|line| line.1).chain(ground).map(Coord::from).collect();
    Ok(Silhouette::from_parts("", region::enclosed(points)?))
}

/// Whether heights are those of a list of widths. An outline comes back, or has a level end.
fn is_profile(heights: &[NumberRow<1>]) -> bool {
    let is_level = |pair: Option<&[NumberRow<1>; 2]>| pair.is_some_and(|[a, b]| a.1 == b.1);
    runs_one_way(heights) && !is_level(heights.first_chunk()) && !is_level(heights.last_chunk())
}

/// Whether the first number of the lines never falls, or never rises.
fn runs_one_way<const N: usize>(lines: &[NumberRow<N>]) -> bool {
    let numbers = || lines.iter().map(|line| line.1[0]);
    numbers().is_sorted() || numbers().rev().is_sorted()
}

/// A ring's first line, and its points.
type Ring<'a> = (&'a TableRow, Vec<Coord>);

/// A new label ends a ring. So does a blank line, unless it looks like a stray one: the points make
/// a sound ring without it, and with it they would leave a piece in mid-air.
fn outline(table: &Table, columns: [usize; 2]) -> Result<Silhouette> {
    let points = lines(table, columns)?;
    let named = |parts| Silhouette::from_parts("", parts);
    let label_changes = label_changes(table, &points, columns);
    let follows_gap = |index: usize| points[index].0.line > points[index - 1].0.line + 1;
    let unbroken = rings(&points, |index| label_changes.contains(&index));
    let broken = rings(&points, |index| label_changes.contains(&index) || follows_gap(index));
    if broken.len() == unbroken.len() {
        return shape_of(table, unbroken).map(named);
    }
    let has_ring = broken.iter().any(|(_, ring)| ring.len() >= 3);
    match (shape_of(table, broken), shape_of(table, unbroken)) {
        (Ok(apart), Ok(whole))
            if has_floating_part(&apart) && apart.xor(&whole).unsigned_area() > 1e-6 =>
        {
            Ok(named(whole).with_notes([Note::RingContinued]))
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

/// The rows at which a label says that another ring starts.
///
/// A column under another header may name stretches of one outline, such as its left and its right.
/// It counts only if the points make no sound ring without it, or make a hole with it.
fn label_changes(table: &Table, points: &[NumberRow<2>], columns: [usize; 2]) -> BTreeSet<usize> {
    let others = table.header().into_iter().flatten().enumerate();
    let labels = others.filter(|(column, _)| !columns.contains(column));
    let labels = labels.filter_map(|(column, name)| Some((name, run_starts(table, column)?)));
    let (known, unknown): (Vec<_>, Vec<_>) = labels.partition(|(name, _)| {
        name.split('_').any(|word| RING_LABELS.contains(&word.trim_end_matches('s')))
    });
    if !known.is_empty() {
        return known.into_iter().flat_map(|(_, starts)| starts).collect();
    }
    let shape =
        |starts: &BTreeSet<usize>| shape_of(table, rings(points, |at| starts.contains(&at)));
    let is_needed = |starts: &BTreeSet<usize>| {
        shape(starts).is_ok_and(|apart| {
            apart.iter().any(|part| !part.interiors().is_empty())
                || shape(&BTreeSet::new()).is_err()
        })
    };
    unknown.into_iter().next().map(|(_, starts)| starts).filter(is_needed).unwrap_or_default()
}

/// The rows at which a column's value changes, if it does, and each value lasts for a polygon.
/// An empty cell repeats the one above, and so does a typo between two that agree.
fn run_starts(table: &Table, column: usize) -> Option<BTreeSet<usize>> {
    let cells = table.rows().iter().map(|row| row.cell(column).to_lowercase()).collect_vec();
    let is_typo = |at: usize| {
        at > 0 && cells.get(at + 1).is_some_and(|next| !next.is_empty() && *next == cells[at - 1])
    };
    let runs = cells
        .iter()
        .enumerate()
        .filter(|&(at, cell)| !cell.is_empty() && !is_typo(at))
        .dedup_by(|a, b| a.1 == b.1);
    let starts: BTreeSet<usize> = runs.map(|(index, _)| index).filter(|&index| index > 0).collect();
    let edges = [0].into_iter().chain(starts.iter().copied()).chain([table.rows().len()]);
    let are_polygons = edges.tuple_windows().all(|(start, end)| end - start >= 3);
    let labels_first = !table.rows()[0].cell(column).is_empty();
    (are_polygons && labels_first && !starts.is_empty()).then_some(starts)
}

/// A ring also ends where it comes back to its first point.
fn rings<'a>(points: &[NumberRow<'a, 2>], starts_ring: impl Fn(usize) -> bool) -> Vec<Ring<'a>> {
    let mut rings = Vec::<Ring>::new();
    for (index, &(row, point)) in points.iter().enumerate() {
        let point = Coord::from(point);
        match rings.last_mut().filter(|_| !starts_ring(index)) {
            Some((_, ring)) if ring.last() == Some(&point) => {}
            Some((_, ring)) if ring.len() < 3 || ring.first() != ring.last() => ring.push(point),
            _ => rings.push((row, vec![point])),
        }
    }
    rings
}

/// A ring inside larger ones is a hole, and any other is a part.
fn shape_of(table: &Table, rings: Vec<Ring>) -> Result<MultiPolygon> {
    if let Some((row, _)) = rings.get(MAX_RINGS) {
        return Err(table
            .error(row, format!("the shape is over the limit of {MAX_RINGS} rings"))
            .with_remedy("leave out the smallest holes"));
    }
    let region = |(row, ring)| region::simple(ring).map_err(|error| table.place(row, error));
    let mut regions = rings.into_iter().map(region).collect::<Result<Vec<_>>>()?;
    regions.sort_by_cached_key(|it| falling(it.unsigned_area()));
    regions.into_iter().try_fold(MultiPolygon::empty(), |shape, ring| {
        let both = [shape, ring].map(|each| region::snapped(&each));
        region::check_crossings(&both)?;
        let [shape, ring] = both;
        let share_inside = shape.intersection(&ring).unsigned_area() / ring.unsigned_area();
        Ok(if share_inside > tuning::MIN_HOLE_SHARE {
            shape.difference(&ring)
        } else {
            shape.union(&ring)
        })
    })
}

/// Each line has a height, a left and a right. They may rise or fall; two at one height make a step.
fn between_sides(table: &Table, mut lines: Vec<NumberRow<3>>) -> Result<Silhouette> {
    if lines[0].1[0] > lines[lines.len() - 1].1[0] {
        lines.reverse();
    }
    if let Some((_, (row, [y, ..]))) = lines.iter().tuple_windows().find(|(a, b)| b.1[0] < a.1[0]) {
        return Err(table
            .error(row, format!("the lines are out of order at y = {y}"))
            .with_remedy(format!("sort them by y, or {FORMS}")));
    }
    let (mut left_side, mut right_side) = (Side::default(), Side::default());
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

fn lines<const N: usize>(table: &Table, columns: [usize; N]) -> Result<Vec<NumberRow<'_, N>>> {
    table.rows().iter().map(|row| Ok((row, numbers(table, row, columns)?))).collect()
}

fn numbers<const N: usize>(table: &Table, row: &TableRow, columns: [usize; N]) -> Result<[f64; N]> {
    let mut numbers = [0.0; N];
    for (number, column) in numbers.iter_mut().zip(columns) {
        *number = region::coordinate(table.number(row, column)?)
            .map_err(|error| table.place(row, error))?;
    }
    Ok(numbers)
}
