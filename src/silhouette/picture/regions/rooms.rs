//! The rooms of a drawing: the areas that its lines enclose or nearly enclose. Some are windows.

use geo::{LineString, Simplify};
use itertools::Itertools;

use crate::silhouette::grid::{Grid, sorted};
use crate::silhouette::mask::Mask;
use crate::silhouette::patch::Patch;
use crate::silhouette::picture::tuning::SQUARE_SHARE;

/// All that closed lines enclose. Needs a clear margin.
pub(super) fn closed(lines: &Mask) -> Mask {
    lines.select(|patch| !patch.is_set && patch.depth > 0)
}

/// The rooms, besides the `known` ones, in which a ball of this radius fits and cannot roll out.
/// This is the trapped ball of Zhang and others, "Vectorizing Cartoon Animations".
pub(super) fn trapping_ball(
    lines: &Mask,
    known: &Mask,
    clearance: &Grid<u16>,
    radius: usize,
) -> Mask {
    let radius = 3 * radius as u16;
    let free = clearance.map(|clearance| clearance > radius);
    let outside = free.select(|patch| patch.is_set && patch.touches_edge(free.sides()));
    let inside = free
        .without(&outside)
        .without(known)
        .touching(&clearance.map(|it| it > radius + radius / 5));
    if inside.count() == 0 {
        return inside;
    }
    // A gap is cut halfway between the nearest balls inside and outside.
    let air = outside.distances().zip(&inside.distances(), |out, into| out < into.min(radius + 6));
    lines.or(&air).or(known).inverted().touching(&inside)
}

/// The empty loops within a filled shape that are meant as holes: the square ones, those in a square
/// room, and the eye of a ring. A loop among open strokes is part of a face or a pattern.
pub(super) fn windows(lines: &Mask, filled: &Mask) -> Mask {
    let sealed = lines.and(filled).or(&filled.rim(1));
    let (patches, size) = (sealed.patches(), filled.size());
    let marks = patches.iter().filter(|it| it.depth == 3 && 50 * it.size() > size);
    let marks = marks.into_group_map_by(|mark| mark.parent);
    sealed.only(patches.iter().filter(|hole| hole.depth == 4 && is_empty(hole)).filter(|hole| {
        let room = hole.parent.and_then(|line| patches[line].parent);
        let Some((room, marks)) = room.map(|it| &patches[it]).zip(marks.get(&room)) else {
            return false;
        };
        let is_ring =
            marks.len() == 1 && 3 * hole.size() > room.size() && 5 * room.size() > 4 * size;
        marks.iter().all(|mark| mark.area < mark.filled_area)
            && (is_ring || is_square(&sealed, hole) || is_square(&sealed, room))
    }))
}

pub(super) fn is_empty(room: &Patch) -> bool {
    100 * room.area >= 99 * room.filled_area
}

/// Whether most of its outline is level or upright.
pub(super) fn is_square(grid: &Mask, patch: &Patch) -> bool {
    let outline = grid.isolated(patch, 1).rings().into_iter().next().unwrap_or(LineString::empty());
    let (mut square, mut all) = (0.0, 0.0);
    for edge in outline.simplify((0.025 * patch.size() as f64).max(1.5)).lines() {
        let [short, long] = sorted(edge.dx().abs(), edge.dy().abs());
        square += if short < 0.15 * long { long } else { 0.0 };
        all += long.hypot(short);
    }
    square > SQUARE_SHARE * all
}
