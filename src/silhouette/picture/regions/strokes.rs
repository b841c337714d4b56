//! The strokes of a drawing: their middle lines, their loose ends, and lines that join those.

use geo::{Coord, Vector2DOps};
use itertools::Itertools;

use crate::silhouette::grid::Cell;
use crate::silhouette::mask::Mask;

/// Each end is tried against every other. A drawing with more is shading, or noise.
const MAX_ENDS: usize = 2000;

/// The loose end of a stroke.
#[derive(Clone, Copy)]
pub(super) struct End {
    pub(super) at: Coord,
    /// Of length 1, away from the stroke.
    pub(super) heading: Coord,
}

/// The middle lines of strokes up to twice `reach` wide, by Zhang and Suen's thinning.
pub(super) fn thinned(strokes: &Mask, reach: usize) -> Mask {
    let (mut lines, mut cells) = (strokes.clone(), strokes.positions().collect_vec());
    for pass in 0..2 * (reach + 1) {
        let is_spare = |&cell: &Cell| {
            let around = neighbour_bits(&lines, cell);
            let is_set = |side: usize| around & 128 >> ((side + 4 * pass) % 8) != 0;
            (3..=6).contains(&around.count_ones())
                && is_one_arc(around)
                && !(is_set(2) && is_set(4) && (is_set(0) || is_set(6)))
        };
        let spare: Vec<Cell>;
        (spare, cells) = cells.into_iter().partition(is_spare);
        spare.into_iter().for_each(|cell| lines[cell] = false);
    }
    lines
}

/// The ends of middle lines that run on for `length` pixels without forking.
pub(super) fn ends(lines: &Mask, length: usize) -> Vec<End> {
    let end = |start: Cell| {
        let (mut behind, mut front) = (Vec::new(), vec![start]);
        for _ in 0..length {
            let next = front.iter().flat_map(|&cell| lines.neighbours(cell));
            let is_new =
                |cell: &Cell| lines[*cell] && !front.contains(cell) && !behind.contains(cell);
            let next = next.filter(is_new).unique().collect_vec();
            behind = std::mem::replace(&mut front, next);
        }
        let (at, back) = (point(start), point(*front.first()?));
        let is_single = front.iter().all(|&other| (point(other) - back).magnitude() < 3.0);
        is_single.then_some(End { at, heading: (at - back).try_normalize()? })
    };
    let is_last = |around: u8| around.count_ones() <= 3 && is_one_arc(around);
    lines
        .positions()
        .filter(|&cell| is_last(neighbour_bits(lines, cell)))
        .filter_map(end)
        .take(MAX_ENDS)
        .collect()
}

/// A bit for each neighbour that is set, from the highest.
fn neighbour_bits(lines: &Mask, cell: Cell) -> u8 {
    lines.neighbours(cell).fold(0, |bits, it| bits << 1 | u8::from(lines[it]))
}

fn is_one_arc(around: u8) -> bool {
    (around & !around.rotate_left(1)).count_ones() == 1
}

/// The ink with each end joined to the nearest that it heads for, across bare paper of about `gap`,
/// or else to the stroke that it all but reaches.
pub(super) fn joined(ink: &Mask, ends: &[End], gap: f64) -> Mask {
    let mut lines = ink.clone();
    for end in ends {
        let distance = |other: &&End| (other.at - end.at).magnitude();
        let met = ends.iter().filter(|other| end.meets(other, gap, ink));
        let other = met.min_by(|a, b| distance(a).total_cmp(&distance(b))).map(|other| other.at);
        let mut ahead =
            line(end.at, end.at + end.heading * gap / 2.5).skip_while(|&cell| ink[cell]);
        let stroke = ahead.find(|&cell| ink[cell]).map(point);
        other.or(stroke).into_iter().for_each(|to| draw(&mut lines, end.at, to));
    }
    lines
}

impl End {
    /// The straighter two ends head for each other, the further apart they may be.
    fn meets(&self, other: &Self, gap: f64, ink: &Mask) -> bool {
        let way = other.at - self.at;
        let aims = [self.heading, -other.heading].map(|it| it.dot_product(way) / way.magnitude());
        let reach = match aims[0].min(aims[1]) {
            0.93.. => 3.0 * gap,
            -0.3.. if aims[0] + aims[1] > 0.8 => gap,
            _ => gap / 6.0,
        };
        let gaps = line(self.at, other.at).map(|cell| ink[cell]).dedup().filter(|is_ink| !is_ink);
        way.magnitude() < reach && gaps.count() == 1
    }
}

fn point([x, y]: Cell) -> Coord {
    Coord { x: x as f64, y: y as f64 }
}

pub(super) fn draw(lines: &mut Mask, from: Coord, to: Coord) {
    line(from, to).flat_map(|[x, y]| [[x, y], [x + 1, y]]).for_each(|cell| lines[cell] = true);
}

fn line(from: Coord, to: Coord) -> impl Iterator<Item = Cell> {
    let steps = (to - from).magnitude().ceil().max(1.0);
    let points = (0..=steps as usize).map(move |step| from + (to - from) * step as f64 / steps);
    points.map(|point| [point.x, point.y].map(|at| at.round() as usize))
}
