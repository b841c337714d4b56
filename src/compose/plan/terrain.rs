//! Hills and islands, and the platforms that make them.

use itertools::Itertools;
use serde::Serialize;

use crate::compose::tuning::{
    ISLAND_DEPTH_PER_WIDTH, LEAST_ROUNDED_SLOPE, LONGEST_SLOPE, SLOPE_RUN_PER_RISE,
};
use crate::game::{Bounds, GROUND_Y, Kind, Piece, Point};

/// The thickness of the slabs that make a surface. Upright boxes fill the rest.
const SLAB_THICKNESS: f64 = 0.35;
/// The fill ends this far inside the surface, or a piece would hit both fill and slab, and be hurt twice.
const FILL_INSET: f64 = 0.04;
/// Where a surface bends upward, a slab runs on this far under the next, to leave no gap.
const SLAB_OVERLAP: f64 = 0.1;
/// Hills go this far into the ground, to hide its grass, and so that no box is as thin as a ledge.
const DEPTH_IN_GROUND: f64 = 0.25;

/// What the structures of a level stand on.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Terrain {
    /// Bare ground.
    Flat,
    /// Hills, plateaus, slopes and islands.
    #[default]
    Hills,
}

/// A level stretch of ground.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Terrace {
    pub(crate) left: f64,
    pub(crate) right: f64,
    pub(crate) y: f64,
}

/// A body of earth between two lines, each from left to right.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Earth {
    pub(crate) top: Vec<Point>,
    bottom: Vec<Point>,
}

impl Earth {
    /// What lies between a line and the ground.
    pub(crate) fn under(top: Vec<Point>) -> Self {
        let ends = top.first().into_iter().chain(top.last());
        Self { bottom: ends.map(|&[x, _]| [x, GROUND_Y - DEPTH_IN_GROUND]).collect(), top }
    }

    /// Terraces from left to right, joined by slopes. Behind the last, the land rises by `backdrop`.
    pub(crate) fn hills(terraces: &[Terrace], backdrop: f64) -> Self {
        let (Some(first), Some(last)) = (terraces.first(), terraces.last()) else {
            return Self::default();
        };
        let run = |y: f64| (SLOPE_RUN_PER_RISE * (y - GROUND_Y)).min(LONGEST_SLOPE);
        let mut top = vec![[first.left - run(first.y), GROUND_Y]];
        for terrace in terraces {
            slope(&mut top, [terrace.left, terrace.y]);
            top.push([terrace.right, terrace.y]);
        }
        let summit = [last.right + backdrop, last.y + backdrop];
        slope(&mut top, summit);
        let summit = [summit[0] + 0.4 * backdrop, summit[1]];
        top.push(summit);
        slope(&mut top, [summit[0] + run(summit[1]).min(LONGEST_SLOPE - backdrop / 2.0), GROUND_Y]);
        top.dedup();
        Self::under(top)
    }

    /// Earth in the air, with this line for its top and an underside that tapers.
    pub(crate) fn island(top: Vec<Point>) -> Self {
        let (Some(&[left, high]), Some(&[right, low])) = (top.first(), top.last()) else {
            return Self::default();
        };
        let (width, rim) = (right - left, SLAB_THICKNESS + FILL_INSET);
        let lowest = high.min(low) - Self::island_depth(width);
        let bottom = vec![
            [left, high - rim],
            [left + 0.36 * width, lowest],
            [left + 0.56 * width, lowest + 0.05],
            [right, low - rim],
        ];
        Self { top, bottom }
    }

    /// From the top of an island of this width to its lowest point.
    pub(crate) fn island_depth(width: f64) -> f64 {
        SLAB_THICKNESS + ISLAND_DEPTH_PER_WIDTH * width
    }

    pub(crate) fn bounds(&self) -> Option<Bounds> {
        Bounds::around(self.top.iter().chain(&self.bottom).copied())
    }

    /// The height of its top at `x`, or the ground's where it has none.
    pub(crate) fn height_at(&self, x: f64) -> f64 {
        height_at(&self.top, x).unwrap_or(GROUND_Y)
    }

    /// The fill, then the slabs. Each lies within it, or under the ground.
    pub(crate) fn platforms(&self) -> Vec<Piece> {
        let upper = overlapping_edges(&self.top);
        let lower = self.bottom.iter().rev().copied().tuple_windows();
        let shows = |&(a, b): &(Point, Point)| a[0] != b[0] && a[1].max(b[1]) > GROUND_Y;
        self.fill().chain(upper.chain(lower).filter(shows).map(slab)).collect()
    }

    /// Upright boxes, in steps so small that the slabs hide them.
    fn fill(&self) -> impl Iterator<Item = Piece> {
        let corners = self.top.iter().chain(&self.bottom).map(|corner| corner[0]);
        let strips = corners.sorted_by(f64::total_cmp).dedup().tuple_windows();
        let steps = strips.flat_map(|(left, right)| {
            let count = |line: &[Point]| {
                let (run, [from, to]) = (right - left, heights(line, left, right));
                let rise = (to - from).abs();
                (rise * run / rise.hypot(run) / (SLAB_THICKNESS - 2.0 * FILL_INSET)).ceil().max(1.0)
            };
            let count = count(&self.top).max(count(&self.bottom));
            let edge = move |step: u32| left + (right - left) * f64::from(step) / count;
            (0..=count as u32).map(edge).tuple_windows()
        });
        steps.filter_map(|(left, right)| {
            let ([a, b], [c, d]) =
                (heights(&self.top, left, right), heights(&self.bottom, left, right));
            let area =
                Bounds { left, right, top: a.min(b) - FILL_INSET, bottom: c.max(d) + FILL_INSET };
            let [x, y] = area.centre();
            // A little wider, so that no seam shows.
            let kind = Kind::platform([area.width() + 0.004, area.height()]);
            (area.top > GROUND_Y && area.height() > FILL_INSET).then(|| Piece::new(kind, x, y))
        })
    }
}

/// Carries a line on to a point.
fn slope(line: &mut Vec<Point>, [x, y]: Point) {
    let Some(&[from_x, from_y]) = line.last() else { return };
    if x - from_x >= LEAST_ROUNDED_SLOPE && (y - from_y).abs() > SLAB_THICKNESS {
        let along = |[u, v]: Point| [from_x + u * (x - from_x), from_y + v * (y - from_y)];
        line.extend([[0.27, 0.14], [0.73, 0.86]].map(along));
    }
    line.push([x, y]);
}

/// The edges of a surface, each a [`SLAB_OVERLAP`] longer where the next bends upward.
fn overlapping_edges(line: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    line.iter().tuple_windows().enumerate().map(|(index, (&from, &[x, y]))| {
        let (run, rise) = (x - from[0], y - from[1]);
        let bends_up =
            line.get(index + 2).is_some_and(|next| run * (next[1] - y) > rise * (next[0] - x));
        let share = if bends_up { SLAB_OVERLAP / run.hypot(rise) } else { 0.0 };
        (from, [x + share * run, y + share * rise])
    })
}

/// A slab that lies along an edge, on the right of one who walks it.
fn slab(([x0, y0], [x1, y1]): (Point, Point)) -> Piece {
    let (length, angle) = ((x1 - x0).hypot(y1 - y0), (y1 - y0).atan2(x1 - x0));
    let (x, y) = (
        (x0 + x1 + SLAB_THICKNESS * angle.sin()) / 2.0,
        (y0 + y1 - SLAB_THICKNESS * angle.cos()) / 2.0,
    );
    Piece::new(Kind::platform([length, SLAB_THICKNESS]), x, y).turned(angle.to_degrees())
}

/// A line's heights just inside both ends of a strip, so that a cliff at an end does not count.
fn heights(line: &[Point], left: f64, right: f64) -> [f64; 2] {
    let inset = (right - left) * 1e-6;
    [left + inset, right - inset].map(|x| height_at(line, x).unwrap_or(GROUND_Y))
}

fn height_at(line: &[Point], x: f64) -> Option<f64> {
    let (a, b) = line.iter().tuple_windows().find(|(a, b)| a[0] <= x && x < b[0])?;
    Some(a[1] + (b[1] - a[1]) * (x - a[0]) / (b[0] - a[0]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::clearance;

    /// Points inside the earth are in some platform, and points outside it are in none.
    fn assert_made_of_its_platforms(earth: &Earth) {
        let outlines = earth.platforms().iter().map(Piece::outline).collect_vec();
        let bounds = earth.bounds().unwrap();
        let (view, mut counts) = (bounds.grown(0.5), [0; 2]);
        for (column, row) in (0..150).cartesian_product(0..100) {
            let x = view.left + view.width() * (f64::from(column) + 0.5) / 150.0;
            let y = view.bottom + view.height() * f64::from(row) / 100.0;
            let is_solid = outlines.iter().any(|outline| clearance(outline, &[[x, y]]).0 <= 0.0);
            let span = height_at(&earth.bottom, x).zip(height_at(&earth.top, x));
            let depth = span.map_or(-1.0, |(low, high)| (y - low).min(high - y));
            // An island's rim is a surface too.
            let depth = depth.min(x - bounds.left).min(bounds.right - x);
            if y > GROUND_Y && !(-0.01..0.08).contains(&depth) {
                assert_eq!(is_solid, depth > 0.0, "at {x}, {y} in {earth:?}");
                counts[usize::from(is_solid)] += 1;
            }
        }
        assert!(counts.iter().all(|&count| count > 100), "{counts:?} in air and in earth");
    }

    #[test]
    fn platforms_fill_hills_and_islands_and_do_not_stick_out() {
        let terrace = |left, right, rise| Terrace { left, right, y: GROUND_Y + rise };
        let terraces = [
            terrace(-3.0, -1.0, 0.4),
            terrace(0.5, 4.0, 2.2),
            terrace(4.4, 6.0, 0.0),
            terrace(7.0, 9.0, 1.0),
        ];
        assert_made_of_its_platforms(&Earth::hills(&terraces, 0.0));
        assert_made_of_its_platforms(&Earth::hills(&terraces, 1.8));
        assert_made_of_its_platforms(&Earth::island(vec![[0.0, 2.0], [2.4, 2.0]]));
        assert_made_of_its_platforms(&Earth::island(vec![[0.0, 2.0], [1.1, 2.0], [2.7, 1.2]]));
    }

    #[test]
    fn terraces_on_the_ground_need_no_platform() {
        let terraces = [
            Terrace { left: 0.0, right: 2.0, y: GROUND_Y },
            Terrace { left: 4.0, right: 6.0, y: GROUND_Y },
        ];
        let earth = Earth::hills(&terraces, 0.0);
        assert_eq!((earth.top.len(), earth.platforms()), (4, Vec::new()));
    }
}
