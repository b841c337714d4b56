//! An outline for a whole level to fill.

use std::ops::Range;

use geo::{BooleanOps, Contains, LineString, MultiPolygon, Polygon, Rect, Translate};
use itertools::{Itertools, chain};

use super::terrain::Earth;
use crate::compose::offers::outline::fitted;
use crate::compose::tuning::{PART_GAP, WIDEST_PART};
use crate::game::{Bounds, GROUND_Y, PLAYABLE, Point};
use crate::silhouette::Silhouette;

/// The side of the cells that the shape is sampled in.
const SHAPE_CELL: f64 = 0.1;
/// The height of the two curves' tops.
const CURVE_HEIGHT: f64 = 7.5;
/// The bell's standard deviation, as a share of the playable width.
const BELL_DEVIATION: f64 = 0.2;
/// The cells between two corners of the earth's slope.
const CELLS_PER_SLOPE_EDGE: usize = 5;

/// A region of the playable area.
#[derive(Debug, Clone)]
pub(crate) struct LevelShape {
    /// With (0, 0) at the playable area's lower left corner.
    outline: Silhouette,
    /// Whether each cell of the playable area is inside, by column and then by row.
    cells: Vec<Vec<bool>>,
}

impl Silhouette {
    /// A bell curve as wide as the playable area, for [`Composer::shape`](crate::Composer::shape).
    pub fn bell() -> Self {
        under("bell", |t| (-0.5 * ((t - 0.5) / BELL_DEVIATION).powi(2)).exp())
    }

    /// The curve of the square root, likewise.
    pub fn sqrt() -> Self {
        under("sqrt", f64::sqrt)
    }
}

/// What lies under a curve from the unit square, stretched over the playable area.
fn under(name: &str, curve: impl Fn(f64) -> f64) -> Silhouette {
    let along = (0..=60).map(|step| f64::from(step) / 60.0);
    let top = along.map(|t| (t * PLAYABLE.width(), CURVE_HEIGHT * curve(t)));
    let ring: LineString =
        [(0.0, 0.0), (PLAYABLE.width(), 0.0)].into_iter().chain(top.rev()).dedup().collect();
    Silhouette::from_parts(name, MultiPolygon::new(vec![Polygon::new(ring, Vec::new())]))
}

impl LevelShape {
    /// A silhouette, centred, as large as the playable area allows.
    pub(crate) fn new(silhouette: &Silhouette) -> Self {
        let outline = fitted(silhouette, [PLAYABLE.width(), PLAYABLE.height()]);
        let inside =
            |column, row| outline.parts().contains(&geo::Point::new(middle(column), middle(row)));
        let column =
            |column| (0..cells_in(PLAYABLE.height())).map(|row| inside(column, row)).collect();
        Self { cells: (0..cells_in(PLAYABLE.width())).map(column).collect(), outline }
    }

    /// In the level's coordinates.
    pub(crate) fn rings(&self) -> Vec<Vec<Point>> {
        let place = |[x, y]: Point| [PLAYABLE.left + x, GROUND_Y + y];
        self.outline.rings().map(|ring| ring.into_iter().map(place).collect()).collect()
    }

    /// Whether all of a box's corners are inside, to within a cell.
    pub(crate) fn holds(&self, block: &Bounds) -> bool {
        let inner = block.grown(-SHAPE_CELL);
        let has = |(x, y): (f64, f64)| {
            let column = self.cells.get(((x - PLAYABLE.left) / SHAPE_CELL) as usize);
            column.and_then(|cells| cells.get(((y - GROUND_Y) / SHAPE_CELL) as usize))
                == Some(&true)
        };
        [inner.left, inner.right].into_iter().cartesian_product([inner.bottom, inner.top]).all(has)
    }

    /// The share of the shape that lies in the earth, or between the lowest and the highest of the
    /// boxes of one structure.
    pub(crate) fn filled_by<Boxes: Iterator<Item = Bounds>>(
        &self,
        earth: &Earth,
        structures: impl Iterator<Item = Boxes>,
    ) -> f64 {
        let row = |y: f64| cells_in(y - GROUND_Y);
        let in_earth = |column| 0..row(earth.height_at(PLAYABLE.left + middle(column)));
        let mut taken = (0..self.cells.len()).map(|column| vec![in_earth(column)]).collect_vec();
        for boxes in structures {
            // Empty, until a box widens it.
            taken.iter_mut().for_each(|spans| spans.push(Range { start: usize::MAX, end: 0 }));
            for own in boxes {
                let [from, to] = [own.left, own.right].map(|x| cells_in(x - PLAYABLE.left));
                for span in taken.iter_mut().take(to).skip(from).filter_map(|all| all.last_mut()) {
                    *span = span.start.min(row(own.bottom))..span.end.max(row(own.top));
                }
            }
        }
        let inside = |(cells, spans): (&Vec<bool>, Vec<Range<usize>>)| -> usize {
            let count = |span: Range<usize>| {
                cells.iter().take(span.end).skip(span.start).filter(|&&is| is).count()
            };
            spans.into_iter().map(count).sum()
        };
        let filled: usize = self.cells.iter().zip(taken).map(inside).sum();
        (filled as f64 * SHAPE_CELL * SHAPE_CELL / self.outline.area()).min(1.0)
    }

    /// The height to which earth must fill the shape to leave `area` of it, as far as earth can: it
    /// has no overhangs, and takes no more than half the height.
    pub(crate) fn earth_height(&self, area: f64) -> f64 {
        let rows =
            |row: usize| self.cells.iter().filter(move |cells| cells.get(row) == Some(&true));
        let top = cells_in(PLAYABLE.height());
        let above = |row: usize| (row..top).map(|row| rows(row).count()).sum::<usize>();
        let is_solid = |row: &usize| rows(*row).all(|cells| solid_cells(cells) > *row);
        let possible = (0..cells_in(self.outline.bounds().top / 2.0)).take_while(is_solid);
        let needed =
            possible.take_while(|&row| above(row) as f64 * SHAPE_CELL * SHAPE_CELL >= area);
        needed.last().filter(|&row| row >= 4).map_or(0.0, |row| row as f64 * SHAPE_CELL)
    }

    /// The earth that fills the shape from the ground up to a height.
    pub(crate) fn earth(&self, floor: f64) -> Earth {
        let height = |column: usize| {
            self.cells
                .get(column)
                .map_or(0.0, |cells| solid_cells(cells) as f64 * SHAPE_CELL)
                .min(floor)
        };
        // A corner is as high as the higher cell beside it, so that the earth is as wide as the shape.
        let corner = |edge: usize| height(edge).max(height(edge.wrapping_sub(1)));
        let edges = 0..=self.cells.len();
        let is_bend = |&edge: &usize| {
            let [before, own, after] = [edge.wrapping_sub(1), edge, edge + 1]
                .map(|edge| if edges.contains(&edge) { corner(edge) } else { 0.0 });
            let is_level = own == floor || own == 0.0;
            if is_level { before != own || after != own } else { edge % CELLS_PER_SLOPE_EDGE == 0 }
        };
        let point =
            |edge: usize| [PLAYABLE.left + edge as f64 * SHAPE_CELL, GROUND_Y + corner(edge)];
        Earth::under(edges.clone().filter(is_bend).map(point).collect())
    }

    /// The shape above a height, cut into parts where it is solid, each with its left edge's x.
    pub(crate) fn parts_above(&self, floor: f64) -> Vec<(f64, Silhouette)> {
        let slice = |left: f64, right: f64| {
            let window = Rect::new((left, floor), (right, PLAYABLE.height() + 1.0)).to_polygon();
            let parts = self.outline.parts().intersection(&window).translate(0.0, -floor);
            Silhouette::from_parts(self.outline.name(), parts)
        };
        let all = slice(0.0, PLAYABLE.width()).bounds();
        // An odd number keeps the middle of a symmetric shape whole.
        let count = (all.width() / WIDEST_PART).ceil() as u32 | 1;
        let cuts =
            (1..count).map(|number| all.left + all.width() * f64::from(number) / f64::from(count));
        let is_solid = |x: &f64| {
            let mut near =
                self.cells.iter().take(cells_in(x + PART_GAP)).skip(cells_in(x - PART_GAP));
            near.all(|cells| !cells[solid_cells(cells)..].contains(&true))
        };
        let edges = chain!([all.left - PART_GAP], cuts.filter(is_solid), [all.right + PART_GAP]);
        let slices = edges
            .tuple_windows()
            .map(|(from, to)| slice(from + PART_GAP / 2.0, to - PART_GAP / 2.0));
        let at_zero = |part: Silhouette| {
            let left = part.bounds().left;
            let moved = part.parts().translate(-left, 0.0);
            (PLAYABLE.left + left, Silhouette::from_parts(part.name(), moved))
        };
        slices.filter(|part| part.area() > 0.0).map(at_zero).collect()
    }
}

/// How many cells of a column are inside, from the ground up.
fn solid_cells(column: &[bool]) -> usize {
    column.iter().take_while(|&&is_inside| is_inside).count()
}

/// The number of cells in a length.
fn cells_in(length: f64) -> usize {
    (length / SHAPE_CELL).round() as usize
}

fn middle(cell: usize) -> f64 {
    (cell as f64 + 0.5) * SHAPE_CELL
}
