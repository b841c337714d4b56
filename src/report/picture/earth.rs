//! How platforms look: thick ones as one body of earth under turf, and thin ones as ledges.

use itertools::Itertools;

use super::{Pen, Picture};
use crate::game::{Bounds, GROUND_Y, Piece, Point, clearance, near_pairs};
use crate::order::rising;

pub(super) const SOIL: &str = "#a9835a";
pub(super) const GRASS: &str = "#7dbb57";
pub(super) const TURF_DEPTH: f64 = 0.13;
const PEBBLE: &str = "#96724c";
const LEDGE_COLOURS: [&str; 2] = ["#6b5240", "#45332a"];
/// A platform that is thicker than this is earth.
const THICKEST_LEDGE: f64 = 0.2;
/// The sine of the steepest slope that grass grows on.
const MAX_GRASS_SINE: f64 = 0.93;
/// No grass grows on an edge that has other earth within this many units above it.
const COVER_GAP: f64 = 0.01;
/// The room that each pebble has, and the most that are drawn along one side of a platform.
const PEBBLE_STEP: f64 = 0.55;
const MOST_PEBBLES: usize = 40;

impl Piece {
    pub(crate) fn is_earth(&self) -> bool {
        self.is_platform() && self.size()[1] > THICKEST_LEDGE
    }
}

impl Picture {
    pub(super) fn platforms(&mut self, platforms: impl Iterator<Item = Piece>) {
        let (earth, ledges): (Vec<Piece>, Vec<Piece>) = platforms.partition(Piece::is_earth);
        if !earth.is_empty() {
            self.earth(&earth);
        }
        for ledge in ledges {
            self.fill(&[ledge.outline()], LEDGE_COLOURS[0]);
            self.outline(&[ledge.outline()], Pen::new(LEDGE_COLOURS[1], 1.0));
        }
    }

    fn earth(&mut self, earth: &[Piece]) {
        let outlines = earth.iter().map(Piece::outline).collect_vec();
        // The stroke closes the seams between platforms.
        let (soil, seams) = (self.closed(&outlines), Pen::new(SOIL, 1.0));
        self.add(format_args!(r#"<path d="{soil}" fill="{SOIL}" {seams}/>"#));
        let pebbles = outlines
            .iter()
            .flat_map(|outline| pebbles(outline))
            .unique_by(|at| at.map(f64::to_bits));
        let pebbles: String =
            pebbles.map(|[x, y]| self.open(&[[x - 0.04, y], [x + 0.04, y]])).collect();
        let pen = Pen::new(PEBBLE, 0.09 * self.scale);
        self.add(format_args!(r#"<path d="{pebbles}" {pen} stroke-linecap="round"/>"#));
        let turf: String = turf(earth, &outlines).map(|edge| self.open(&edge)).collect();
        let pen = Pen::new(GRASS, TURF_DEPTH * self.scale);
        self.add(format_args!(r#"<path d="{turf}" {pen} stroke-linecap="round"/>"#));
    }
}

/// The lines of turf: just under each edge that faces the sky, as far as no other earth lies on it.
fn turf<'a>(earth: &[Piece], outlines: &'a [Vec<Point>]) -> impl Iterator<Item = [Point; 2]> + 'a {
    let mut neighbours = vec![Vec::new(); earth.len()];
    for (a, b) in near_pairs(earth, 2.0 * COVER_GAP) {
        neighbours[a].push(&outlines[b]);
        neighbours[b].push(&outlines[a]);
    }
    outlines.iter().zip(neighbours).flat_map(|(outline, neighbours)| {
        let edges = outline.iter().copied().circular_tuple_windows::<(Point, Point)>();
        let lines = edges.flat_map(|(a, b)| {
            let length = (b[0] - a[0]).hypot(b[1] - a[1]);
            let outward = [(b[1] - a[1]) / length, (a[0] - b[0]) / length];
            let at =
                move |t: f64, out: f64| [0, 1].map(|i| a[i] + t * (b[i] - a[i]) + out * outward[i]);
            let faces_up = outward[1] > 0.0
                && outward[0].abs() < MAX_GRASS_SINE
                && a[1].max(b[1]) > GROUND_Y + COVER_GAP;
            let covered = neighbours
                .iter()
                .filter_map(|other| inside(at(0.0, COVER_GAP), at(1.0, COVER_GAP), other));
            let bare = if faces_up { gaps(covered) } else { Vec::new() };
            let long =
                bare.into_iter().filter(move |[from, to]| (to - from) * length > TURF_DEPTH / 2.0);
            long.map(move |ends| ends.map(|t| at(t, -TURF_DEPTH / 2.0 + COVER_GAP)))
        });
        lines.collect_vec()
    })
}

/// The shares of the way from `a` to `b` at which it enters a convex outline and leaves it.
fn inside(a: Point, b: Point, outline: &[Point]) -> Option<[f64; 2]> {
    let [mut enter, mut leave] = [0.0_f64, 1.0];
    for (p, q) in outline.iter().circular_tuple_windows() {
        let depth = |[x, y]: Point| (q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0]);
        let (first, last) = (depth(a), depth(b));
        match (first < 0.0, last < 0.0) {
            (true, true) => return None,
            (true, false) => enter = enter.max(first / (first - last)),
            (false, true) => leave = leave.min(first / (first - last)),
            (false, false) => {}
        }
    }
    (enter < leave).then_some([enter, leave])
}

/// What some spans leave of the span from 0 to 1.
fn gaps(spans: impl Iterator<Item = [f64; 2]>) -> Vec<[f64; 2]> {
    let (mut gaps, mut from) = (Vec::new(), 0.0_f64);
    for [start, end] in spans.sorted_by_cached_key(|it| rising(it[0])).chain([[1.0; 2]]) {
        gaps.extend((start > from).then_some([from, start]));
        from = from.max(end);
    }
    gaps
}

/// Points of one scattered pattern that lie well inside an outline.
fn pebbles(outline: &[Point]) -> impl Iterator<Item = Point> {
    let all =
        Bounds::around(outline.iter().copied()).unwrap_or(Bounds::centred([0.0; 2], [0.0; 2]));
    let cells = |from: f64, to: f64| {
        ((from / PEBBLE_STEP).floor() as i64..=(to / PEBBLE_STEP) as i64).take(MOST_PEBBLES)
    };
    let scatter = |(column, row): (i64, i64)| {
        let noise = crate::seed::derive(column as u64, &[row as u64]).to_le_bytes();
        [(column, noise[0]), (row, noise[1])]
            .map(|(cell, noise)| (cell as f64 + f64::from(noise) / 255.0) * PEBBLE_STEP)
    };
    let points =
        cells(all.left, all.right).cartesian_product(cells(all.bottom, all.top)).map(scatter);
    points.filter(|&at| at[1] > GROUND_Y && clearance(outline, &[at]).0 < -0.1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Kind;

    #[test]
    fn grass_grows_only_where_no_other_earth_lies() {
        let slab = |width, y| Piece::new(Kind::platform([width, 1.0]), 0.0, y);
        let earth = [slab(4.0, 0.0), slab(2.0, 1.0)];
        let outlines = earth.map(|piece| piece.outline());
        let spans = turf(&earth, &outlines).map(|line| line.map(|[x, _]| x.round() as i32));
        assert_eq!(spans.collect_vec(), [[2, 1], [-1, -2], [1, -1]]);
    }
}
