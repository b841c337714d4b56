//! Long, straight edges, found by the Hough transform. Points are measured from the grid's middle.

use std::collections::HashSet;
use std::f64::consts::TAU;

use geo::{Coord, Vector2DOps};
use itertools::{Itertools, iproduct};

use crate::silhouette::grid::Grid;
use crate::silhouette::mask::Mask;
use crate::silhouette::picture::tuning::{
    DIRECTION_ERROR, DIRECTIONS, FAINTEST_SIDE_SLOPE, MOST_SHEET_LINES, SIDE_BEND,
};

/// A line with the middle on its inner side.
#[derive(Clone, Copy)]
pub(super) struct SheetSide {
    /// Of length 1.
    pub(super) inward: Coord,
    /// From the middle.
    pub(super) distance: f64,
}

impl SheetSide {
    pub(super) fn depth(&self, point: Coord) -> f64 {
        self.inward.dot_product(point) + self.distance
    }

    /// 0 for a left side, and on clockwise.
    pub(super) fn quarter(&self) -> usize {
        (self.inward.y.atan2(self.inward.x).to_degrees() + 405.0) as usize / 90 % 4
    }

    /// Its points in the grid, a cell apart, and whether one of `edges` lies beside each.
    fn points(self, middle: Coord, edges: &[(Coord, usize)]) -> Vec<(Coord, bool)> {
        let (along, reach) = (self.inward.left(), middle.magnitude() as i32);
        let facing = edges.iter().filter(|it| inward(it.1).dot_product(self.inward) > 0.9);
        let places: HashSet<i32> = facing.map(|it| it.0.dot_product(along) as i32 / 2).collect();
        let point = |at| along * f64::from(at) - self.inward * self.distance;
        let points = (-reach..reach).map(|at| (point(at), places.contains(&(at / 2))));
        points.filter(|(it, _)| it.x.abs() < middle.x && it.y.abs() < middle.y).collect()
    }
}

/// The lines along which most cells get lighter inward, and lead to one that is `wanted`.
/// With each come its points, and whether the edge shows there.
pub(super) fn strongest(lights: &Grid<u8>, wanted: &Mask) -> Vec<(SheetSide, Vec<(Coord, bool)>)> {
    let (middle, inwards) = (lights.middle(), (0..DIRECTIONS).map(inward).collect_vec());
    let slopes = Grid::from_fn(lights.width, lights.height, |x, y| slope(lights, x, y));
    let mut edges = Vec::new();
    for [x, y] in slopes.map(|it| it.magnitude_squared() > FAINTEST_SIDE_SLOPE.powi(2)).positions()
    {
        let (point, own) = (Coord { x: x as f64, y: y as f64 } - middle, slopes[[x, y]]);
        let ahead = |cells: f64| lights.nearest(point + own / own.magnitude() * cells);
        let is_steepest = |by| slopes[ahead(by)].magnitude_squared() <= own.magnitude_squared();
        if is_steepest(1.0) && is_steepest(-1.0) && wanted[ahead(7.0)] {
            edges.push((point, ((own.y.atan2(own.x) / TAU + 1.0) * DIRECTIONS as f64) as usize));
        }
    }
    let mut lines = Vec::new();
    while lines.len() < MOST_SHEET_LINES {
        let mut votes = Grid::from_fn(middle.magnitude() as usize + 2, DIRECTIONS, |_, _| 0_u32);
        for (&(point, own), off) in iproduct!(&edges, 0..=2 * DIRECTION_ERROR) {
            let direction = (own + off - DIRECTION_ERROR) % DIRECTIONS;
            let distance = -inwards[direction].dot_product(point);
            votes[[distance.round() as usize, direction]] += u32::from(distance > 0.0);
        }
        let best = votes.cells.iter().position_max().unwrap_or_default();
        if 8.0 * f64::from(votes.cells[best]) < middle.magnitude() {
            break;
        }
        let (inward, distance) = (inwards[best / votes.width], (best % votes.width) as f64);
        let side = SheetSide { inward, distance };
        let own = edges.extract_if(.., |it| side.depth(it.0).abs() <= SIDE_BEND).collect_vec();
        lines.push((side, side.points(middle, &own)));
    }
    lines
}

fn inward(direction: usize) -> Coord {
    let (y, x) = (direction as f64 * TAU / DIRECTIONS as f64).sin_cos();
    Coord { x, y }
}

/// Toward the light, from the cells within two of this one.
fn slope(lights: &Grid<u8>, x: usize, y: usize) -> Coord {
    if x < 2 || y < 2 || x + 2 >= lights.width || y + 2 >= lights.height {
        return Coord::zero();
    }
    let (mut right, mut down) = (0, 0);
    for (row, dy) in (y - 2..).zip(-2..3) {
        for (&light, dx) in lights.cells[row * lights.width + x - 2..].iter().zip(-2..3) {
            (right, down) = (right + dx * i32::from(light), down + dy * i32::from(light));
        }
    }
    Coord { x: right.into(), y: down.into() }
}
