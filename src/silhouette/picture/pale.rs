//! Pale parts of a drawing, told from grain by their thickness and from shadows by their sharp edge.

use crate::silhouette::grid::{Cell, Grid};
use crate::silhouette::mask::Mask;
use crate::silhouette::patch::{Patch, Run};
use crate::silhouette::pixels::{Colour, Pixels, difference};

/// The least contrast of a pale part, of 255.
const PALEST: u8 = 11;
/// Noise speckles a colour that is only just ink, so up to this much more is judged as pale too.
const NOISE: u8 = 30;
/// A sharp edge does all its change within this many pixels to either side.
const EDGE: usize = 3;

/// A picture, with the strong ink already found in it.
pub(super) struct Inked<'a> {
    pub(super) pixels: &'a Pixels,
    pub(super) contrast: &'a Grid<u8>,
    pub(super) ink: &'a Mask,
    /// The contrast above which a pixel was taken for ink.
    pub(super) least: u8,
    /// How far the paper's colour may be off where the ink hides it.
    pub(super) doubt: u8,
}

impl Inked<'_> {
    /// The ink and the pale parts that are thicker than twice `reach`.
    pub(super) fn with_pale_parts(&self, reach: usize) -> Mask {
        let pale = self.contrast.zip(self.ink, |contrast, is_ink| {
            contrast > PALEST && !self.is_strong(contrast, is_ink)
        });
        let thick = pale.opened(reach);
        let Some(extent) = self.ink.extent().filter(|_| thick.count() > 0) else {
            return self.ink.clone();
        };
        let page = [self.ink.width, self.ink.height];
        let inks = self.ink.patches().into_iter().filter(|it| it.is_set).collect::<Vec<_>>();
        let has_margin = !inks.iter().any(|ink| ink.touches_edge(page));
        let largest = inks.iter().map(Patch::size).max();
        // A card or a panel behind the drawing.
        let is_backing = |patch: &Patch| {
            let [start, end] = patch.extent;
            (0..2).all(|axis| start[axis] < extent[0][axis] && extent[1][axis] < end[axis])
                && 5 * largest.unwrap_or_default() > 2 * patch.size()
                && patch.is_box()
        };
        let patches = thick.patches();
        let (backings, others): (Vec<&Patch>, Vec<_>) =
            patches.iter().filter(|patch| patch.is_set).partition(|patch| is_backing(patch));
        let is_part = |patch: &&Patch| {
            let is_margin = has_margin && patch.touches_edge(page);
            let is_alike = |backing: &&Patch| {
                difference(self.colour_of(backing), self.colour_of(patch)) <= PALEST
            };
            !is_margin && !backings.iter().any(is_alike) && self.is_drawn(patch)
        };
        let parts = thick.only(others.into_iter().filter(is_part));
        // Opening took off their tips, and the blend between them and the ink.
        self.ink.or(&parts).or(&parts.grown(reach).and(&pale).and(&self.ink.grown(reach)))
    }

    fn is_strong(&self, contrast: u8, is_ink: bool) -> bool {
        is_ink && contrast > self.least.saturating_add(NOISE)
    }

    fn colour_of(&self, patch: &Patch) -> Colour {
        let Run { y, xs } = &patch.runs[patch.runs.len() / 2];
        self.pixels[[xs.start.midpoint(xs.end), *y]]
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
        let is_clear = |spot: Cell| !self.is_strong(self.contrast[spot], self.ink[spot]);
        let step = |[a, b]: [Cell; 2]| {
            (is_clear(a) && is_clear(b)).then(|| difference(self.pixels[a], self.pixels[b]))
        };
        Some(step(across)?.max(step(upright)?))
    }
}
