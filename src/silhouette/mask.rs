//! A grid of cells that are set or clear, with row 0 at the top.

use geo::{Coord, LineString};
use itertools::Itertools;

use super::grid::{Cell, Extent, Grid, first, sides};

pub(super) type Mask = Grid<bool>;

impl Mask {
    pub(super) fn count(&self) -> usize {
        count(&self.cells)
    }

    pub(super) fn or(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a | b)
    }

    pub(super) fn and(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a & b)
    }

    pub(super) fn without(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a & !b)
    }

    /// Of the set cells, if there are any.
    pub(super) fn extent(&self) -> Option<Extent> {
        let mut columns = vec![false; self.width];
        let mut note = |row: &[bool]| {
            columns.iter_mut().zip(row).for_each(|(column, cell)| *column |= cell);
            row.iter().fold(false, |any, cell| any | cell)
        };
        let rows: Vec<bool> = self.rows().map(&mut note).collect();
        let last = |line: &[bool]| line.iter().rposition(|&is_set| is_set);
        Some([
            [first(&columns, true)?, first(&rows, true)?],
            [last(&columns)? + 1, last(&rows)? + 1],
        ])
    }

    /// The longer side of its extent.
    pub(super) fn size(&self) -> usize {
        let [width, height] = sides(self.extent().unwrap_or_default());
        width.max(height)
    }

    /// Its extent with a clear margin around it.
    pub(super) fn cropped(&self, margin: usize) -> Self {
        self.window(self.extent().unwrap_or_default(), margin)
    }

    /// Spreads each set cell sideways and up and down. A box keeps corners sharp.
    pub(super) fn grown(&self, reach: usize) -> Self {
        self.spread(reach, |a, b| a | b)
    }

    pub(super) fn shrunk(&self, reach: usize) -> Self {
        self.spread(reach, |a, b| a & b)
    }

    pub(super) fn inverted(&self) -> Self {
        self.map(|is_set| !is_set)
    }

    /// Without its gaps of up to twice `reach`.
    pub(super) fn closed(&self, reach: usize) -> Self {
        self.window([[0, 0], self.sides()], reach).grown(reach).shrunk(reach).aligned_to(self)
    }

    /// The set cells within `reach` of a clear one, or of the edge.
    pub(super) fn rim(&self, reach: usize) -> Self {
        self.without(&self.cropped(1).shrunk(reach).aligned_to(self))
    }

    /// Of the set cells.
    pub(super) fn positions(&self) -> impl Iterator<Item = Cell> {
        self.cells.iter().positions(|&is_set| is_set).map(|at| [at % self.width, at / self.width])
    }

    /// From each cell to the nearest set one, in thirds of a cell. A diagonal step counts as four.
    pub(super) fn distances(&self) -> Grid<u16> {
        let mut far = self.map(|is_set| if is_set { 0 } else { 30_000_u16 });
        // Once from the top left and, with the cells reversed, once from the bottom right.
        for _ in 0..2 {
            let mut above: &[u16] = &[];
            for row in far.cells.chunks_mut(self.width.max(1)) {
                for (from, to, step) in [(0, 0, 3), (0, 1, 4), (1, 0, 4)] {
                    row[to..]
                        .iter_mut()
                        .zip(above.iter().skip(from))
                        .for_each(|(a, b)| *a = (*a).min(b + step));
                }
                row.iter_mut().fold(30_000, |left, cell| {
                    *cell = (*cell).min(left + 3);
                    *cell
                });
                above = row;
            }
            far.cells.reverse();
        }
        far
    }

    /// Without whatever is no thicker than twice `reach`.
    pub(super) fn opened(&self, reach: usize) -> Self {
        self.shrunk(reach).grown(reach)
    }

    /// The mean width of its strokes: twice its area over its perimeter. Needs a clear margin.
    pub(super) fn thickness(&self) -> f64 {
        let changes = |step: usize| {
            let later = self.cells.get(step..).unwrap_or_default();
            count(&self.cells.iter().zip(later).map(|(a, b)| a ^ b).collect::<Vec<_>>())
        };
        2.0 * self.count() as f64 / (changes(1) + changes(self.width)).max(1) as f64
    }

    /// What closed lines enclose, less what lines within those enclose. Needs a clear margin.
    pub(super) fn enclosed(&self) -> Self {
        // From outside: a line, the inside, another line, a hole.
        self.select(|patch| patch.depth % 4 == 2)
    }

    /// With a line along the bottom of its extent.
    pub(super) fn with_floor(&self) -> Self {
        let [[left, _], [right, bottom]] = self.extent().unwrap_or_default();
        let mut floored = self.clone();
        floored.cells[bottom.saturating_sub(1) * self.width..][left..right].fill(true);
        floored
    }

    /// The corners of every outline and hole, in cells, with y up from the bottom of the grid.
    pub(super) fn rings(&self) -> Vec<LineString> {
        let (mut rings, mut tops, mut start) = (Vec::new(), self.cells.clone(), 0);
        let below = &mut tops[self.width.min(self.cells.len())..];
        below.iter_mut().zip(&self.cells).for_each(|(is_top, above)| *is_top &= !above);
        while let Some(skipped) = first(&tops[start..], true) {
            start += skipped;
            rings.push(self.ring_from([start % self.width, start / self.width], &mut tops));
        }
        rings
    }

    /// Walks east along the top of a cell and on round, keeping set cells on the right hand.
    /// `tops` are the cells whose top no ring has passed yet.
    fn ring_from(&self, start: Cell, tops: &mut [bool]) -> LineString {
        const HEADINGS: [[isize; 2]; 4] = [[1, 0], [0, 1], [-1, 0], [0, -1]];
        /// From a corner, the cell ahead and to the right of each heading.
        const AHEAD: [Cell; 4] = [[0, 0], [1, 0], [1, 1], [0, 1]];
        let (mut ring, [mut x, mut y], mut heading) = (LineString::empty(), start, 0);
        loop {
            if heading == 0 {
                tops[y * self.width + x] = false;
            }
            let [dx, dy] = HEADINGS[heading];
            [x, y] = [x.wrapping_add_signed(dx), y.wrapping_add_signed(dy)];
            let is_set = |[dx, dy]: Cell| self.get(x.wrapping_sub(dx), y.wrapping_sub(dy));
            let turn = match (is_set(AHEAD[heading]), is_set(AHEAD[(heading + 3) % 4])) {
                (false, _) => 1,
                (true, true) => 3,
                (true, false) => 0,
            };
            if turn != 0 {
                ring.0.push(Coord { x: x as f64, y: (self.height - y) as f64 });
            }
            heading = (heading + turn) % 4;
            if [x, y] == start && heading == 0 {
                ring.close();
                return ring;
            }
        }
    }
}

fn count(cells: &[bool]) -> usize {
    // Sums that fit in a byte are taken many at a time.
    let few = |cells: &[bool]| cells.iter().fold(0_u8, |sum, &it| sum.wrapping_add(u8::from(it)));
    cells.chunks(192).map(|cells| usize::from(few(cells))).sum()
}

#[cfg(test)]
mod tests {
    use geo::Area;
    use rand::{Rng, SeedableRng};

    use super::super::region;
    use super::*;

    fn random_masks() -> impl Iterator<Item = Mask> {
        let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
        (4..40).map(move |share| {
            let cells = (0..13 * 9).map(|_| rng.gen_ratio(share, 40)).collect();
            Mask { width: 13, height: 9, origin: [0; 2], cells }
        })
    }

    #[test]
    fn rings_enclose_exactly_the_set_cells() {
        for mask in random_masks() {
            let area = region::even_odd(mask.rings()).unwrap().unsigned_area();
            assert!((area - mask.count() as f64).abs() < 1e-4, "{mask:?}");
        }
    }

    #[test]
    fn growing_matches_a_plain_search_of_the_box() {
        for (mask, reach) in random_masks().zip((0..6).cycle()) {
            let is_set = |x, y| [x, y] == [1, 3] || mask[[x, y]] && (x + 2 * y) % 7 == 0;
            let mask = Mask::from_fn(13, 9, is_set);
            let near = |at: usize| at.saturating_sub(reach)..=at + reach;
            let is_near =
                |x, y| itertools::iproduct!(near(x), near(y)).any(|(x, y)| mask.get(x, y));
            assert_eq!(mask.grown(reach), Mask::from_fn(13, 9, is_near));
        }
    }

    #[test]
    fn distances_match_a_plain_search() {
        let mask = Mask::from_fn(23, 17, |x, y| [[5, 4], [15, 12], [17, 3]].contains(&[x, y]));
        let far = mask.distances();
        for (x, y) in itertools::iproduct!(0..23, 0..17) {
            let steps = mask.positions().map(|[a, b]| [a.abs_diff(x), b.abs_diff(y)]);
            let nearest = steps.map(|[dx, dy]| 3 * dx.max(dy) + dx.min(dy)).min();
            assert_eq!(Some(usize::from(far[[x, y]])), nearest, "{x}, {y}");
        }
    }

    #[test]
    fn patches_match_a_plain_flood() {
        for mask in random_masks() {
            let patches = mask.patches().into_iter().filter(|patch| patch.is_set).collect_vec();
            assert!(!patches.is_empty() && mask.only(&patches) == mask);
            for patch in &patches {
                let first = [patch.runs[0].xs.start, patch.runs[0].y];
                let seed = Mask::from_fn(13, 9, |x, y| [x, y] == first);
                let flood = (0..13 * 9).fold(seed, |flood, _| flood.grown(1).and(&mask));
                assert_eq!((flood.count(), flood.extent()), (patch.area, Some(patch.extent)));
                assert_eq!(flood, mask.only([patch]));
            }
        }
    }

    #[test]
    fn nested_patches_know_their_depth_and_what_they_enclose() {
        let target = Mask::from_fn(9, 9, |x, y| x.abs_diff(4).max(y.abs_diff(4)) % 2 == 1);
        let found = Vec::from_iter(target.patches().iter().map(|it| (it.depth, it.filled_area)));
        assert_eq!(found, [(0, 81), (1, 49), (2, 25), (3, 9), (4, 1)]);
    }
}
