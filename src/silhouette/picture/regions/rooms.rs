//! What lines enclose or nearly enclose, and which of it is a window.

use geo::{LineString, Simplify};

use crate::silhouette::grid::{Grid, sorted};
use crate::silhouette::mask::Mask;
use crate::silhouette::patch::Patch;

/// All that closed lines enclose. Needs a clear margin.
pub(super) fn closed(lines: &Mask) -> Mask {
    lines.select(|patch| !patch.is_set && patch.depth > 0)
}

/// The rooms, besides those that are `known`, from which a ball of this radius cannot roll out, though it has space in them. This is
/// the trapped ball of Zhang and others, "Vectorizing Cartoon Animations".
pub(super) fn trapping(lines: &Mask, known: &Mask, clearance: &Grid<u16>, radius: usize) -> Mask {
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

/// The empty loops within a filled shape that are meant as holes. A loop among open strokes is part
/// of a face or a pattern, and so is a small round one in a round shape.
pub(super) fn windows(lines: &Mask, filled: &Mask) -> Mask {
    let sealed = lines.and(filled).or(&filled.rim(1));
    let (patches, size) = (sealed.patches(), filled.size());
    let is_mark = |it: &&Patch| it.depth == 3 && it.area == it.filled_area && 50 * it.size() > size;
    let marked: Vec<_> = patches.iter().filter(is_mark).map(|mark| mark.parent).collect();
    sealed.only(patches.iter().filter(|hole| {
        let room = hole.parent.and_then(|line| patches[line].parent);
        let is_drawn_so = |room: usize| {
            is_square(&sealed, hole)
                || is_square(&sealed, &patches[room])
                || 3 * hole.size() > patches[room].size() && 5 * patches[room].size() > 4 * size
        };
        hole.depth == 4
            && is_empty(hole)
            && !marked.contains(&room)
            && room.is_some_and(is_drawn_so)
    }))
}

pub(super) fn is_empty(room: &Patch) -> bool {
    100 * room.area >= 99 * room.filled_area
}

/// Whether most of its outline is level or upright.
pub(super) fn is_square(grid: &Mask, patch: &Patch) -> bool {
    let outline = grid.around(patch, 1).rings().into_iter().next().unwrap_or(LineString::empty());
    let (mut square, mut all) = (0.0, 0.0);
    for edge in outline.simplify((0.025 * patch.size() as f64).max(1.5)).lines() {
        let [short, long] = sorted(edge.dx().abs(), edge.dy().abs());
        square += if short < 0.15 * long { long } else { 0.0 };
        all += long.hypot(short);
    }
    square > 0.63 * all
}
