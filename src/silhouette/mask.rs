//! A grid of cells that are set or clear, with row 0 at the top.

use geo::{Coord, LineString};

/// A column and a row.
pub(super) type Cell = [usize; 2];

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Mask {
    pub(super) width: usize,
    pub(super) height: usize,
    cells: Vec<bool>,
}

/// Connected cells of one value.
pub(super) struct Patch {
    pub(super) is_set: bool,
    /// How many edges lie between it and the patch in the top left corner.
    pub(super) depth: usize,
    pub(super) area: usize,
}

impl Mask {
    pub(super) fn from_fn(
        width: usize,
        height: usize,
        is_set: impl Fn(usize, usize) -> bool,
    ) -> Self {
        let mut cells = Vec::with_capacity(width * height);
        (0..height).for_each(|y| cells.extend((0..width).map(|x| is_set(x, y))));
        Self { width, height, cells }
    }

    /// Everything outside the grid is clear, so a step back from 0 may wrap.
    pub(super) fn get(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height && self.cells[y * self.width + x]
    }

    pub(super) fn count(&self) -> usize {
        self.cells.iter().filter(|&&is_set| is_set).count()
    }

    pub(super) fn map(&self, is_set: impl Fn(usize, usize, bool) -> bool) -> Self {
        Self::from_fn(self.width, self.height, |x, y| is_set(x, y, self.get(x, y)))
    }

    /// The top left and bottom right corners of the set cells, if there are any.
    pub(super) fn extent(&self) -> Option<[Cell; 2]> {
        let column = |x: &usize| (0..self.height).any(|y| self.get(*x, y));
        let row = |y: &usize| (0..self.width).any(|x| self.get(x, *y));
        let first = [(0..self.width).find(column)?, (0..self.height).find(row)?];
        Some([first, [(0..self.width).rfind(column)? + 1, (0..self.height).rfind(row)? + 1]])
    }

    /// The longer side of its extent.
    pub(super) fn size(&self) -> usize {
        self.extent().map_or(0, |[[left, top], [right, bottom]]| (right - left).max(bottom - top))
    }

    /// Its extent with a clear margin around it.
    pub(super) fn cropped(&self, margin: usize) -> Self {
        let [[left, top], [right, bottom]] = self.extent().unwrap_or_default();
        Self::from_fn(right - left + 2 * margin, bottom - top + 2 * margin, |x, y| {
            self.get((left + x).wrapping_sub(margin), (top + y).wrapping_sub(margin))
        })
    }

    /// Spreads each set cell sideways and up and down. A box keeps corners sharp.
    pub(super) fn grown(&self, [across, upright]: Cell) -> Self {
        let mut grown = self.clone();
        (0..self.height).for_each(|y| grown.spread(y * self.width, 1, self.width, across));
        (0..self.width).for_each(|x| grown.spread(x, self.width, self.height, upright));
        grown
    }

    pub(super) fn shrunk(&self, by: Cell) -> Self {
        self.map(|_, _, is_set| !is_set).grown(by).map(|_, _, is_set| !is_set)
    }

    fn spread(&mut self, start: usize, stride: usize, length: usize, reach: usize) {
        let mut smear = |places: &mut dyn Iterator<Item = usize>| {
            let mut left = 0;
            for place in places {
                let cell = &mut self.cells[start + place * stride];
                left = if *cell { reach + 1 } else { usize::saturating_sub(left, 1) };
                *cell = left > 0;
            }
        };
        smear(&mut (0..length));
        smear(&mut (0..length).rev());
    }

    /// The length of the edges between set and clear cells.
    pub(super) fn perimeter(&self) -> usize {
        let starts = |[dx, dy]: Cell| {
            self.map(|x, y, is_set| is_set && !self.get(x.wrapping_sub(dx), y.wrapping_sub(dy)))
                .count()
        };
        2 * (starts([1, 0]) + starts([0, 1]))
    }

    /// The cells of the patches that `keep` passes. Set cells also join at their corners, so that
    /// a diagonal line is a wall.
    pub(super) fn patches(&self, mut keep: impl FnMut(&Patch) -> bool) -> Self {
        let (mut kept, mut seen) = (self.clone(), vec![false; self.cells.len()]);
        let mut seeds = std::collections::VecDeque::from([([0, 0], 0)]);
        while let Some(([x, y], depth)) = seeds.pop_front() {
            if seen.get(y * self.width + x) != Some(&false) {
                continue;
            }
            let (is_set, mut members, mut next) = (self.get(x, y), vec![[x, y]], 0);
            seen[y * self.width + x] = true;
            while let Some(&member) = members.get(next) {
                next += 1;
                for [x, y] in self.neighbours(member, is_set) {
                    if self.get(x, y) != is_set {
                        seeds.extend((!seen[y * self.width + x]).then_some(([x, y], depth + 1)));
                    } else if !std::mem::replace(&mut seen[y * self.width + x], true) {
                        members.push([x, y]);
                    }
                }
            }
            let is_kept = keep(&Patch { is_set, depth, area: members.len() });
            members.iter().for_each(|[x, y]| kept.cells[y * self.width + x] = is_kept);
        }
        kept
    }

    /// What closed lines enclose, less what lines within those enclose. Needs a clear margin.
    pub(super) fn enclosed(&self) -> Self {
        // From outside: a line, the inside, another line, a hole.
        self.patches(|patch| patch.depth % 4 == 2)
    }

    /// With a line along the bottom of its extent.
    pub(super) fn with_floor(&self) -> Self {
        let [[left, _], [right, bottom]] = self.extent().unwrap_or_default();
        self.map(|x, y, is_set| is_set || (y + 1 == bottom && (left..right).contains(&x)))
    }

    fn neighbours(&self, [x, y]: Cell, with_corners: bool) -> impl Iterator<Item = Cell> {
        let steps = &[[1, 0], [0, 1], [-1, 0], [0, -1], [1, 1], [1, -1], [-1, 1], [-1, -1]];
        let near = steps[..if with_corners { 8 } else { 4 }].iter();
        near.map(move |&[dx, dy]| [x.wrapping_add_signed(dx), y.wrapping_add_signed(dy)])
            .filter(|&[x, y]| x < self.width && y < self.height)
    }

    /// The corners of every outline and hole, in cells, with y up from the bottom of the grid.
    pub(super) fn rings(&self) -> Vec<LineString> {
        let (mut rings, mut traced) = (Vec::new(), vec![false; self.cells.len()]);
        for (y, x) in itertools::iproduct!(0..self.height, 0..self.width) {
            if self.get(x, y) && !self.get(x, y.wrapping_sub(1)) && !traced[y * self.width + x] {
                rings.push(self.ring_from([x, y], &mut traced));
            }
        }
        rings
    }

    /// Walks east along the top of a cell and on round, keeping set cells on the right hand.
    fn ring_from(&self, start: Cell, traced: &mut [bool]) -> LineString {
        const HEADINGS: [[isize; 2]; 4] = [[1, 0], [0, 1], [-1, 0], [0, -1]];
        /// From a corner, the cell ahead and to the right of each heading.
        const AHEAD: [Cell; 4] = [[0, 0], [1, 0], [1, 1], [0, 1]];
        let (mut ring, [mut x, mut y], mut heading) = (LineString::empty(), start, 0);
        loop {
            if heading == 0 {
                traced[y * self.width + x] = true;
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
            Mask { width: 13, height: 9, cells }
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
        for mask in random_masks() {
            let near = |x: usize, y: usize| {
                itertools::iproduct!(x.saturating_sub(2)..=x + 2, y.saturating_sub(1)..=y + 1)
            };
            assert_eq!(
                mask.grown([2, 1]),
                mask.map(|x, y, _| near(x, y).any(|(x, y)| mask.get(x, y)))
            );
        }
    }
}
