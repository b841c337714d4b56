//! Pale parts of a drawing, told from grain by their thickness and from shadows by their sharp edge.

use crate::silhouette::grid::{Cell, Grid};
use crate::silhouette::mask::Mask;
use crate::silhouette::patch::{Patch, Run};
use crate::silhouette::pixels::{Pixels, difference};

/// The least contrast of a pale part, of 255.
const PALEST: u8 = 11;
/// A sharp edge does all its change within this many pixels to either side.
const EDGE: usize = 3;

/// A picture, with the strong ink already found in it.
pub(super) struct Inked<'a> {
    pub(super) pixels: &'a Pixels,
    pub(super) contrast: &'a Grid<u8>,
    pub(super) ink: &'a Mask,
    /// How far the paper's colour may be off where the ink hides it.
    pub(super) doubt: u8,
}

impl Inked<'_> {
    /// The ink and the pale parts that are thicker than twice `reach`.
    pub(super) fn with_pale_parts(&self, reach: usize) -> Mask {
        let pale = self.contrast.zip(self.ink, |contrast, is_ink| contrast > PALEST && !is_ink);
        let thick = pale.opened(reach);
        let Some(extent) = self.ink.extent().filter(|_| thick.count() > 0) else {
            return self.ink.clone();
        };
        let is_at_edge = |[start, end]: [Cell; 2]| {
            start.contains(&0) || end[0] == self.ink.width || end[1] == self.ink.height
        };
        let largest = self.ink.patches().iter().filter(|it| it.is_set).map(Patch::size).max();
        // A card or a panel behind the drawing.
        let is_backing = |patch: &Patch| {
            let [start, end] = patch.extent;
            (0..2).all(|axis| start[axis] < extent[0][axis] && extent[1][axis] < end[axis])
                && 5 * largest.unwrap_or_default() > 2 * patch.size()
                && patch.is_box()
        };
        let parts = thick.select(|patch| {
            let is_margin = is_at_edge(patch.extent) && !is_at_edge(extent);
            patch.is_set && !is_margin && !is_backing(patch) && self.is_drawn(patch)
        });
        // Opening took off their tips, and the blend between them and the ink.
        self.ink.or(&parts).or(&parts.grown(reach).and(&pale).and(&self.ink.grown(reach)))
    }

    fn is_drawn(&self, patch: &Patch) -> bool {
        let cells = patch.runs.iter().flat_map(|Run { y, xs }| xs.clone().map(|x| [x, *y]));
        let contrast =
            cells.map(|cell| usize::from(self.contrast[cell])).sum::<usize>() / patch.area;
        let ends = patch.runs.iter().flat_map(|Run { y, xs }| [[xs.start, *y], [xs.end - 1, *y]]);
        let steps: Vec<u8> = ends.filter_map(|end| self.step_at(end)).collect();
        let sharp =
            steps.iter().filter(|&&step| step >= PALEST && 2 * usize::from(step) >= contrast);
        let is_walled_in = 10 * steps.len() < patch.runs.len();
        if is_walled_in {
            contrast > usize::from(PALEST) + usize::from(self.doubt)
        } else {
            5 * sharp.count() >= 3 * steps.len()
        }
    }

    /// How much the colour changes across a spot, unless there is ink beside it.
    fn step_at(&self, [x, y]: Cell) -> Option<u8> {
        let (right, bottom) = (self.ink.width - 1, self.ink.height - 1);
        let across = [[x.saturating_sub(EDGE), y], [right.min(x + EDGE), y]];
        let upright = [[x, y.saturating_sub(EDGE)], [x, bottom.min(y + EDGE)]];
        let step = |[a, b]: [Cell; 2]| {
            (!self.ink[a] && !self.ink[b]).then(|| difference(self.pixels[a], self.pixels[b]))
        };
        Some(step(across)?.max(step(upright)?))
    }
}
