//! Connected cells of one value in a grid of set and clear cells.

use std::ops::Range;

use geo::{Area, ConvexHull, MinimumRotatedRect, MultiPoint};

use super::grid::{Cell, Extent, Grid, first, joined, sides};

/// A connected component. Set cells also join at their corners, so that a diagonal line is a wall.
pub(super) struct Patch {
    pub(super) is_set: bool,
    /// How many edges lie between it and the clear outside.
    pub(super) depth: usize,
    /// The number of the outermost set patch that it is or lies in, and 0 for the clear outside.
    pub(super) mark: usize,
    pub(super) area: usize,
    /// With all that it encloses.
    pub(super) filled_area: usize,
    pub(super) extent: Extent,
    pub(super) runs: Vec<CellRun>,
    /// The index of the patch around it.
    pub(super) parent: Option<usize>,
}

/// Neighbours in one row.
#[derive(Clone)]
pub(super) struct CellRun {
    pub(super) y: usize,
    pub(super) xs: Range<usize>,
}

impl Patch {
    /// The longer side of its extent.
    pub(super) fn size(&self) -> usize {
        let [width, height] = sides(self.extent);
        width.max(height)
    }

    /// Twice its area over its perimeter, near enough, by the runs' ends.
    pub(super) fn thickness(&self) -> f64 {
        self.area as f64 / (self.runs.len() + sides(self.extent)[0]) as f64
    }

    /// Whether its outline has deep bays, as most letters do.
    pub(super) fn has_bays(&self) -> bool {
        let hull = self.corners().convex_hull().unsigned_area();
        // The pixel steps of a slanting line are no bays, and nor is its wobble.
        ((self.filled_area + self.size()) as f64) < 0.8 * hull
            && hull > 0.08 * self.size().pow(2) as f64
    }

    /// Of a grid with these sides.
    pub(super) fn touches_edge(&self, sides: Cell) -> bool {
        (0..2).any(|axis| self.extent[0][axis] == 0 || self.extent[1][axis] == sides[axis])
    }

    /// Whether its outline is a rectangle, at any angle.
    pub(super) fn is_box(&self) -> bool {
        self.box_share() >= 0.95
    }

    /// How much of the least rectangle around it, at any angle, its outline takes.
    pub(super) fn box_share(&self) -> f64 {
        let around = self.corners().minimum_rotated_rect();
        around.map_or(0.0, |around| self.filled_area as f64 / around.unsigned_area())
    }

    pub(super) fn positions(&self) -> impl Iterator<Item = Cell> {
        self.runs.iter().flat_map(|CellRun { y, xs }| xs.clone().map(|x| [x, *y]))
    }

    fn corners(&self) -> MultiPoint {
        let corners = |CellRun { y, xs }: &CellRun| {
            [[xs.start, *y], [xs.end, *y], [xs.start, y + 1], [xs.end, y + 1]]
        };
        self.runs.iter().flat_map(corners).map(|[x, y]| (x as f64, y as f64)).collect()
    }
}

/// Of the outermost set patches, the one with the largest box.
pub(super) fn largest(patches: &[Patch]) -> Option<&Patch> {
    let rank = |patch: &&Patch| sides(patch.extent).iter().product::<usize>();
    patches.iter().filter(|patch| patch.depth == 1).max_by_key(rank)
}

impl Grid<bool> {
    /// Each comes after the one that encloses it.
    pub(super) fn patches(&self) -> Vec<Patch> {
        let (runs, mut leaders) = self.linked_runs();
        let (mut patches, mut owners) = (Vec::<Patch>::new(), Vec::<usize>::new());
        for (index, run) in runs.into_iter().enumerate() {
            let extent = [[run.xs.start, run.y], [run.xs.end, run.y + 1]];
            let owner = owners.get(leader(&mut leaders, index)).copied().unwrap_or(patches.len());
            if owner == patches.len() {
                let is_set = self[extent[0]];
                // What lies to the left of a patch's first cell is around it.
                let parent = owners.last().copied().filter(|_| run.xs.start > 0);
                let depth = parent.map_or(usize::from(is_set), |parent| patches[parent].depth + 1);
                let around = parent.map_or(0, |parent| patches[parent].mark);
                let mark = if depth == 1 { owner + 1 } else { around };
                let runs = Vec::with_capacity(1);
                patches.push(Patch {
                    is_set,
                    depth,
                    mark,
                    area: 0,
                    filled_area: 0,
                    extent,
                    runs,
                    parent,
                });
            }
            let patch = &mut patches[owner];
            patch.area += run.xs.len();
            patch.extent = joined(patch.extent, extent);
            patch.runs.push(run);
            owners.push(owner);
        }
        for index in (0..patches.len()).rev() {
            patches[index].filled_area += patches[index].area;
            if let Some(parent) = patches[index].parent {
                patches[parent].filled_area += patches[index].filled_area;
            }
        }
        patches
    }

    /// A grid like it, in which only these patches are set.
    pub(super) fn only<'a>(&self, patches: impl IntoIterator<Item = &'a Patch>) -> Self {
        let mut cells = vec![false; self.cells.len()];
        for CellRun { y, xs } in patches.into_iter().flat_map(|patch| &patch.runs) {
            cells[y * self.width..][xs.clone()].fill(true);
        }
        self.with(cells)
    }

    /// The cells of the patches that `keep` passes.
    pub(super) fn select(&self, keep: impl Fn(&Patch) -> bool) -> Self {
        self.only(self.patches().iter().filter(|patch| keep(patch)))
    }

    /// The set patches that share a cell with `seeds`.
    pub(super) fn touching(&self, seeds: &Self) -> Self {
        self.select(|patch| patch.is_set && patch.positions().any(|cell| seeds[cell]))
    }

    /// One of its patches alone, with a margin.
    pub(super) fn isolated(&self, patch: &Patch, margin: usize) -> Self {
        let (mut alone, [left, top]) =
            (self.window(patch.extent, margin).map(|_| false), patch.extent[0]);
        patch.positions().for_each(|[x, y]| alone[[x + margin - left, y + margin - top]] = true);
        alone
    }

    /// Without the marks and holes of no more cells than `area`. Needs a clear margin.
    pub(super) fn without_specks(&self, area: usize) -> Self {
        self.select(|patch| patch.is_set != (patch.filled_area <= area && patch.depth > 0))
    }

    /// Every run, and for each an earlier one of its patch, or itself if it is the first.
    fn linked_runs(&self) -> (Vec<CellRun>, Vec<usize>) {
        let (mut runs, mut leaders, mut above) = (Vec::<CellRun>::new(), Vec::new(), 0..0);
        for (y, row) in self.rows().enumerate() {
            let (leftmost, mut start) = (runs.len(), 0);
            while let Some(&is_set) = row.get(start) {
                let end = first(&row[start..], !is_set).map_or(row.len(), |length| start + length);
                let reach = usize::from(is_set);
                leaders.push(runs.len());
                above.start +=
                    runs[above.clone()].iter().take_while(|run| run.xs.end < start).count();
                for other in above.clone().take_while(|&other| runs[other].xs.start < end + reach) {
                    let xs = &runs[other].xs;
                    if xs.end + reach > start && self[[xs.start, y - 1]] == is_set {
                        let [a, b] = [other, runs.len()].map(|run| leader(&mut leaders, run));
                        leaders[a.max(b)] = a.min(b);
                    }
                }
                runs.push(CellRun { y, xs: start..end });
                start = end;
            }
            above = leftmost..runs.len();
        }
        (runs, leaders)
    }
}

fn leader(leaders: &mut [usize], mut run: usize) -> usize {
    while leaders[run] != run {
        leaders[run] = leaders[leaders[run]];
        run = leaders[run];
    }
    run
}
