//! A picture without its thin strokes, cut into areas at its edges. A soft shadow has no edge.

use std::collections::VecDeque;

use itertools::Itertools;

use crate::silhouette::grid::{Cell, Grid};
use crate::silhouette::mask::Mask;
use crate::silhouette::patch::Patch;
use crate::silhouette::picture::tuning::{EDGE_CONTRAST, EDGE_MARGIN};
use crate::silhouette::pixels::{Colour, Pixels, chroma, darker, difference, light, lighter, tint};

pub(super) struct Areas {
    /// The side of a cell, in pixels.
    pub(super) step: usize,
    pub(super) cells: Pixels,
    /// The largest first.
    pub(super) patches: Vec<Patch>,
    /// The picture without its thin, dark strokes.
    erased: Pixels,
    /// The cells that had such a stroke.
    strokes: Mask,
}

impl Areas {
    pub(super) fn of(picture: &Pixels) -> Self {
        let side = picture.width.max(picture.height);
        let (step, reach) = ((side / 350).max(2), side / 80 + 1);
        let erased = picture.spread(reach, lighter).spread(reach, darker);
        let [width, height] = picture.sides().map(|side| side.div_ceil(step));
        let cells = Pixels::from_fn(width, height, |x, y| erased[[x * step, y * step]]);
        let cells = cells.spread(reach / step, darker).spread(reach / step, lighter);
        let edges = range(&cells, 1).zip(&range(&cells, EDGE_MARGIN), is_edge);
        let changed = picture.zip(&erased, |a, b| difference(a, b) > 2 * EDGE_CONTRAST);
        let (edges, changed) = (edges.or(&textured(&changed, step)), changed.grown(step / 2));
        let strokes = Mask::from_fn(width, height, |x, y| changed[[x * step, y * step]]);
        let mut patches = edges.grown(EDGE_MARGIN - 1).inverted().patches();
        patches.retain(|patch| patch.is_set);
        patches.sort_by_key(|patch| std::cmp::Reverse(patch.area));
        Self { step, cells, patches, erased, strokes }
    }

    pub(super) fn colour(&self, patch: &Patch) -> Colour {
        let middles = patch.runs.iter().map(|run| [run.xs.start.midpoint(run.xs.end), run.y]);
        self.cells[self.median_cell(middles)]
    }

    /// The cell of median lightness.
    pub(super) fn median_cell(&self, cells: impl Iterator<Item = Cell>) -> Cell {
        let cells = cells.sorted_by_key(|&it| light(self.cells[it])).collect_vec();
        cells.get(cells.len() / 2).copied().unwrap_or_default()
    }

    /// From cells to pixels.
    pub(super) fn enlarged(&self, cells: &Mask) -> Mask {
        let [width, height] = self.erased.sides();
        Mask::from_fn(width, height, |x, y| cells[[x / self.step, y / self.step]])
    }

    /// The areas that are larger than one of so many equal parts of the picture.
    pub(super) fn broad(&self, parts: usize) -> Mask {
        self.strokes.only(self.patches.iter().filter(|it| parts * it.area > self.cells.cells.len()))
    }

    /// What is drawn in the middle of the picture, on paper of this colour in any light.
    pub(super) fn central_drawing(&self, paper: Colour) -> Mask {
        let marks = self.strokes.or(&self.cells.map(|it| !is_shade(it, paper))).grown(1);
        let whole = marks.map(|_| true);
        marks.touching(&whole.without(&whole.rim(marks.width.min(marks.height) / 3)))
    }

    /// The area with this cell, and those like it that reach the edge of the page.
    pub(super) fn bare(&self, cell: Cell, page: &Mask, is_photo: bool) -> Mask {
        let (colour, rim) = (self.cells[cell], page.rim(1));
        let edge = rim.or(&page.inverted().grown(3 * EDGE_MARGIN).and(page));
        let bare = page.only(self.patches.iter().filter(|patch| {
            let own = self.colour(patch);
            let is_alike =
                difference(own, colour) <= EDGE_CONTRAST || is_photo && is_shade(own, colour);
            patch.positions().any(|it| it == cell || is_alike && edge[it])
        }));
        // A tightly cropped shape may leave no whole area.
        bare.and(page).or(&rim.and(&self.cells.map(|it| difference(it, colour) <= 2)))
    }

    /// The page without the things that lie across its edge, such as a hand.
    pub(super) fn uncovered(&self, page: &Mask, bare: &Mask) -> Mask {
        let across = self.patches.iter().filter(|patch| {
            let outside = patch.positions().filter(|&cell| !page[cell]).count();
            outside > patch.area / 4 && !patch.positions().any(|cell| bare[cell])
        });
        page.without(&page.only(across).grown(EDGE_MARGIN + 1))
    }

    /// How the picture would look with nothing drawn, given cells that show bare paper.
    pub(super) fn paper(&self, bare: &Mask) -> Pixels {
        let near = range(&self.nearest(&bare.or(&self.enclosed_paper(bare))), 2 * EDGE_MARGIN);
        // Between the lightest and the darkest paper nearby, so the edge of a shadow stays exact.
        Pixels::from_fn(self.erased.width, self.erased.height, |x, y| {
            let [darkest, lightest] = near[[x / self.step, y / self.step]];
            // Only its lightness counts, since compression tints the paper beside coloured ink.
            let [own, least, most] = [self.erased[[x, y]], darkest, lightest].map(light);
            let share =
                f32::from(own.min(most).saturating_sub(least)) / f32::from((most - least).max(1));
            std::array::from_fn(|i| {
                darkest[i] + (share * f32::from(lightest[i] - darkest[i])) as u8
            })
        })
    }

    /// Areas of the paper's colour that a solid drawing walls in. They may lie in another light.
    fn enclosed_paper(&self, bare: &Mask) -> Mask {
        let colours = bare.positions().map(|cell| self.cells[cell]);
        let Some((dark, lit)) = colours.minmax_by_key(|&it| light(it)).into_option() else {
            return bare.clone();
        };
        let beside = bare.grown(2 * EDGE_MARGIN + 1);
        bare.only(self.patches.iter().filter(|patch| {
            let colour = self.colour(patch);
            (light(dark)..=light(lit)).contains(&light(colour))
                && is_shade(colour, lit)
                && !patch.positions().any(|cell| beside[cell])
        }))
    }

    /// For each cell, the colour of the nearest of these.
    fn nearest(&self, known: &Mask) -> Pixels {
        let mut colours = self.cells.zip(known, |colour, is_known| is_known.then_some(colour));
        let mut pending: VecDeque<_> = known.positions().collect();
        while let Some(cell) = pending.pop_front() {
            for other in known.neighbours(cell) {
                if colours[other].is_none() {
                    colours[other] = colours[cell];
                    pending.push_back(other);
                }
            }
        }
        colours.map(Option::unwrap_or_default)
    }
}

pub(super) fn is_like_paper(colour: Colour) -> bool {
    light(colour) > 120 && chroma(colour) < 60
}

/// Whether two colours may be one paper in two lights. The deeper a shadow, the more it may tint.
pub(super) fn is_shade(a: Colour, b: Colour) -> bool {
    let (dark, lit) = (light(a).min(light(b)), light(a).max(light(b)));
    dark > lit / 3 && tint(a, b) <= EDGE_CONTRAST + (lit - dark) / 12
}

/// The cells where erasing changed most pixels: the grain of a table, or dense crayon.
fn textured(changes: &Mask, step: usize) -> Mask {
    let [width, height] = [changes.width, changes.height].map(|side| side.div_ceil(step));
    let is_changed = |x: usize, y: usize| changes.get(x * step, y * step);
    let block = |x, y| (0..64).filter(|n| is_changed(8 * x + n % 8, 8 * y + n / 8)).count() > 36;
    let blocks = Mask::from_fn(width.div_ceil(8), height.div_ceil(8), block).closed(1).opened(1);
    Mask::from_fn(width, height, |x, y| blocks[[x / 8, y / 8]])
}

/// The darkest and the lightest colour within reach of each cell.
fn range(cells: &Pixels, reach: usize) -> Grid<[Colour; 2]> {
    cells.spread(reach, darker).zip(&cells.spread(reach, lighter), |dark, lit| [dark, lit])
}

/// From the colours beside a cell and further around it. The edge of a shadow is gradual, mild and
/// of one hue, and any other change of colour is an edge.
fn is_edge([dark, lit]: [Colour; 2], [darkest, lightest]: [Colour; 2]) -> bool {
    let change = difference(dark, lit);
    change >= EDGE_CONTRAST
        && (change / 3 >= difference(darkest, lightest) / 5
            || change > light(dark) / 2
            || tint(dark, lit) > EDGE_CONTRAST)
}
