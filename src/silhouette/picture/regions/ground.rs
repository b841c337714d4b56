//! The ground under a drawing: a line that was drawn for it, and the open bottoms that it closes.

use geo::Coord;
use itertools::Itertools;

use super::strokes::{End, draw};
use crate::silhouette::grid::sides;
use crate::silhouette::mask::Mask;
use crate::silhouette::picture::tuning::{HIGHEST_OPEN_END, WIDEST_GAP};

/// The ink without its ground line: a long stroke at the bottom that sticks out at both ends.
pub(super) fn without_line(ink: &Mask) -> Option<Mask> {
    let ([[left, _], [right, bottom]], size) = (ink.extent()?, ink.size());
    let lowest = |x: usize| (bottom.saturating_sub(size / 8)..bottom).rfind(|&y| ink[[x, y]]);
    let line = (left..right).filter_map(|x| Some([x, lowest(x)?])).collect_vec();
    let ([first, last], overhang) = ([*line.first()?, *line.last()?], size / 40 + 1);
    let ink_above =
        |&[x, y]: &[usize; 2]| (0..size / 12).map(move |up| ink.get(x, y.wrapping_sub(up)));
    let width = |cell: &[usize; 2]| ink_above(cell).take_while(|&is_set| is_set).count();
    let is_bare =
        |cell| width(cell) <= overhang && !ink_above(cell).skip(width(cell)).contains(&true);
    let stops = |x: usize, y: usize| {
        !(0..2 * overhang).any(|at| ink.get(x, (y + at).wrapping_sub(overhang)))
    };
    let is_long = 2 * line.len() > size && 10 * line.len() > 9 * (last[0] - first[0]);
    let tips = line.iter().take(overhang).chain(line.iter().rev().take(overhang));
    // The corner of a pyramid widens from its tip.
    let is_even = |tip: Vec<_>| 2 * width(tip[tip.len() - 1]) <= 3 * width(tip[tip.len() / 2]) + 2;
    let stick_out = tips.clone().all(is_bare)
        && is_even(line.iter().take(overhang).collect())
        && is_even(line.iter().rev().take(overhang).collect())
        && stops(first[0].wrapping_sub(2), first[1])
        && stops(last[0] + 2, last[1]);
    let is_under = 8 * sides(ink.extent()?)[1] > size;
    if !(is_long && stick_out && is_under) {
        return None;
    }
    let (mut rest, width) = (ink.clone(), tips.map(width).max()?);
    for (index, &[x, _]) in line.iter().enumerate() {
        // The median passes over walls that were drawn through the line.
        let near = &line[index.saturating_sub(overhang)..line.len().min(index + overhang + 1)];
        let level = near.iter().map(|cell| cell[1]).sorted().nth(near.len() / 2)?;
        // The drawing's own base may run just above the line. Its walls go on down to it.
        let top = level.saturating_sub(width + overhang / 2 + 2);
        (top..bottom).for_each(|y| rest[[x, y]] &= y <= level && ink.get(x, top.wrapping_sub(1)));
    }
    Some(rest)
}

/// Lines from the low ends that head down to the bottom of the ink, and along it between them.
pub(super) fn floor(ink: &Mask, ends: &[End]) -> Mask {
    let [[_, top], [_, bottom]] = ink.extent().unwrap_or_default();
    let highest = (HIGHEST_OPEN_END * (bottom - top) as f64).max(WIDEST_GAP * ink.size() as f64);
    let (mut floor, y) = (ink.map(|_| false), bottom as f64 - 1.0);
    let is_foot = |end: &&End| end.heading.y > 0.4 && y - end.at.y < highest;
    for (a, b) in ends.iter().filter(is_foot).map(|end| end.at).tuple_windows() {
        let corners = [a, Coord { y, ..a }, Coord { y, ..b }, b];
        corners.into_iter().tuple_windows().for_each(|(from, to)| draw(&mut floor, from, to));
    }
    floor
}

/// Of the rooms on the ground, those that are open air. Seen from outside, solid and air take
/// turns at each wall.
pub(super) fn doorways(on_ground: &Mask, filled: &Mask, wall: usize) -> Mask {
    let bottom = filled.extent().unwrap_or_default()[1][1];
    let mut air = filled.select(|patch| patch.depth == 0);
    air.cells[bottom.saturating_sub(1) * air.width..].fill(false);
    let mut unknown = on_ground.clone();
    loop {
        let solid = unknown.touching(&air.grown(wall));
        unknown = unknown.without(&solid);
        if solid.count() == 0 {
            return air.and(on_ground).or(&unknown);
        }
        let open = unknown.touching(&solid.grown(wall));
        (air, unknown) = (air.or(&open), unknown.without(&open));
    }
}
