//! A rectangle of cells that knows its place in a picture, with row 0 at the top.

use std::ops::{Index, IndexMut};

use geo::Coord;

/// A column and a row.
pub(super) type Cell = [usize; 2];
/// The top left corner of some cells, and the bottom right one.
pub(super) type Extent = [Cell; 2];

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Grid<T> {
    pub(super) width: usize,
    pub(super) height: usize,
    /// Where its first cell lies in the picture that it was cut from.
    pub(super) origin: [isize; 2],
    pub(super) cells: Vec<T>,
}

impl<T: Copy + Default> Grid<T> {
    pub(super) fn from_fn(width: usize, height: usize, cell: impl Fn(usize, usize) -> T) -> Self {
        let mut cells = Vec::with_capacity(width * height);
        (0..height).for_each(|y| cells.extend((0..width).map(|x| cell(x, y))));
        Self { width, height, origin: [0; 2], cells }
    }

    /// Everything outside the grid is blank, so a step back from 0 may wrap.
    pub(super) fn get(&self, x: usize, y: usize) -> T {
        if x < self.width && y < self.height { self[[x, y]] } else { T::default() }
    }

    pub(super) fn sides(&self) -> Cell {
        [self.width, self.height]
    }

    pub(super) fn middle(&self) -> Coord {
        Coord { x: self.width as f64, y: self.height as f64 } / 2.0
    }

    /// The cell nearest to a point that is measured from the middle.
    pub(super) fn nearest(&self, point: Coord) -> Cell {
        let Coord { x, y } = point + self.middle();
        [((x + 0.5) as usize).min(self.width - 1), ((y + 0.5) as usize).min(self.height - 1)]
    }

    pub(super) fn edges(&self) -> [Vec<Cell>; 4] {
        edges([[0, 0], self.sides()])
    }

    /// Clockwise from the one above.
    pub(super) fn neighbours(&self, [x, y]: Cell) -> impl Iterator<Item = Cell> {
        let [l, u, r, d] = [x.wrapping_sub(1), y.wrapping_sub(1), x + 1, y + 1];
        let cells = [[x, u], [r, u], [r, y], [r, d], [x, d], [l, d], [l, y], [l, u]];
        cells.into_iter().filter(|&[x, y]| x < self.width && y < self.height)
    }

    /// Each cell becomes what `pick`, such as `max`, keeps of the box of cells within `reach`.
    pub(super) fn spread(&self, reach: usize, pick: impl Fn(T, T) -> T) -> Self {
        let (mut spread, mut before, mut done) = (self.clone(), Vec::new(), 0);
        let mut pass = |cells: &mut [T], step: usize| {
            let step = step.min(cells.len());
            cells.clone_into(&mut before);
            cells[step..].iter_mut().zip(&before).for_each(|(a, &b)| *a = pick(*a, b));
            cells.iter_mut().zip(&before[step..]).for_each(|(a, &b)| *a = pick(*a, b));
        };
        // Each round doubles the reach, and works on whole rows at once.
        while done < reach {
            let step = (done + 1).min(reach - done);
            spread.cells.chunks_mut(self.width.max(1)).for_each(|row| pass(row, step));
            pass(&mut spread.cells, step * self.width);
            done += step;
        }
        spread
    }

    pub(super) fn rows(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator {
        self.cells.chunks(self.width.max(1))
    }

    /// A grid of the same size and place, with other cells.
    pub(super) fn with<U>(&self, cells: Vec<U>) -> Grid<U> {
        Grid { width: self.width, height: self.height, origin: self.origin, cells }
    }

    pub(super) fn map<U>(&self, cell: impl Fn(T) -> U) -> Grid<U> {
        self.with(self.cells.iter().map(|&each| cell(each)).collect())
    }

    /// Combines it with a grid of the same size, cell by cell.
    pub(super) fn zip<U: Copy, V>(&self, other: &Grid<U>, cell: impl Fn(T, U) -> V) -> Grid<V> {
        self.with(self.cells.iter().zip(&other.cells).map(|(&a, &b)| cell(a, b)).collect())
    }

    /// Some of its cells, with a margin of those around them.
    pub(super) fn window(&self, [[left, top], [right, bottom]]: Extent, margin: usize) -> Self {
        let corner = [0, 1].map(|i| self.origin[i] + [left, top][i] as isize - margin as isize);
        self.placed(corner, [right - left + 2 * margin, bottom - top + 2 * margin])
    }

    /// Cropped or padded to the place and size of another grid.
    pub(super) fn aligned_to<U>(&self, other: &Grid<U>) -> Self {
        self.placed(other.origin, [other.width, other.height])
    }

    fn placed(&self, origin: [isize; 2], [width, height]: Cell) -> Self {
        let [dx, dy] = [0, 1].map(|axis| origin[axis] - self.origin[axis]);
        let mut cells = vec![T::default(); width * height];
        let [from, to] = [dx, -dx].map(|start| start.max(0) as usize);
        let shared = self.width.saturating_sub(from).min(width.saturating_sub(to));
        for y in (0..height).filter(|&y| shared > 0 && y.wrapping_add_signed(dy) < self.height) {
            let own = &self.cells[y.wrapping_add_signed(dy) * self.width + from..];
            cells[y * width + to..][..shared].copy_from_slice(&own[..shared]);
        }
        Self { width, height, origin, cells }
    }

    /// Turned clockwise about the picture's corner, so that grids of one picture stay aligned.
    pub(super) fn turned(&self, degrees: f64) -> Self {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let [left, top] = self.origin.map(|at| at as f64);
        let corners = [[0, 0], [self.width, 0], [0, self.height], [self.width, self.height]]
            .map(|[x, y]| [left + x as f64, top + y as f64])
            .map(|[x, y]| [x * cos - y * sin, x * sin + y * cos]);
        let end = |axis: usize, pick: fn(f64, f64) -> f64| {
            corners.iter().map(|corner| corner[axis].floor()).fold(f64::NAN, pick)
        };
        let start = [0, 1].map(|axis| end(axis, f64::min));
        let [width, height] = [0, 1].map(|axis| (end(axis, f64::max) - start[axis]) as usize + 1);
        let place = |at: Coord| Coord { x: at.x * cos + at.y * sin, y: at.y * cos - at.x * sin };
        self.warped(start.map(|at| at as isize), [width, height], place)
    }

    /// A grid with this origin and these sides, whose points `place` finds in this one's picture.
    pub(super) fn warped(
        &self,
        origin: [isize; 2],
        sides: Cell,
        place: impl Fn(Coord) -> Coord,
    ) -> Self {
        let [new, own] = [origin, self.origin].map(|[x, y]| Coord { x: x as f64, y: y as f64 });
        let cell = |x: usize, y: usize| {
            let Coord { x, y } = place(new + Coord { x: x as f64 + 0.5, y: y as f64 + 0.5 }) - own;
            if x < 0.0 || y < 0.0 { T::default() } else { self.get(x as usize, y as usize) }
        };
        Self { origin, ..Self::from_fn(sides[0], sides[1], cell) }
    }
}

impl<T> Index<Cell> for Grid<T> {
    type Output = T;

    fn index(&self, [x, y]: Cell) -> &T {
        &self.cells[y * self.width + x]
    }
}

impl<T> IndexMut<Cell> for Grid<T> {
    fn index_mut(&mut self, [x, y]: Cell) -> &mut T {
        &mut self.cells[y * self.width + x]
    }
}

/// Where a value first stands among some cells.
pub(super) fn first(cells: &[bool], value: bool) -> Option<usize> {
    // Runs are long, and whole blocks of cells are compared at once.
    let blocks = cells.as_chunks::<16>().0.iter();
    let skipped = 16 * blocks.take_while(|&&block| block == [!value; 16]).count();
    cells[skipped..].iter().position(|&cell| cell == value).map(|at| skipped + at)
}

/// The width and the height.
pub(super) fn sides([[left, top], [right, bottom]]: Extent) -> Cell {
    [right - left, bottom - top]
}

/// The least extent that holds both.
pub(super) fn joined([a, b]: Extent, [c, d]: Extent) -> Extent {
    [[a[0].min(c[0]), a[1].min(c[1])], [b[0].max(d[0]), b[1].max(d[1])]]
}

/// The cells along the top, the bottom, the left and the right of an extent that is not empty.
pub(super) fn edges([[left, top], [right, bottom]]: Extent) -> [Vec<Cell>; 4] {
    let row = |y: usize| (left..right).map(|x| [x, y]).collect();
    let column = |x: usize| (top..bottom).map(|y| [x, y]).collect();
    [row(top), row(bottom - 1), column(left), column(right - 1)]
}

/// The lesser first.
pub(super) fn sorted<T: PartialOrd>(a: T, b: T) -> [T; 2] {
    if a < b { [a, b] } else { [b, a] }
}

impl Grid<u8> {
    /// The greatest value, past the few specks that may be much greater.
    pub(super) fn strongest(&self) -> u8 {
        quantile(self.cells.iter().copied(), 0.9995)
    }
}

pub(super) fn quantile(values: impl Iterator<Item = u8>, share: f64) -> u8 {
    let mut counts = [0_usize; 256];
    values.for_each(|value| counts[usize::from(value)] += 1);
    let mut left = share * counts.iter().sum::<usize>() as f64;
    let is_past = |&value: &u8| {
        left -= counts[usize::from(value)] as f64;
        left <= 0.0
    };
    (0..=255).find(is_past).unwrap_or_default()
}
