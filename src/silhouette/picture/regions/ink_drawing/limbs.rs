//! Thickens loose strokes to limbs, and joins the pieces of a drawing.

use itertools::Itertools;

use super::InkDrawing;
use crate::silhouette::mask::Mask;
use crate::silhouette::patch::Patch;
use crate::silhouette::picture::regions::strokes;
use crate::silhouette::picture::tuning::{SMALLEST_ROOM, WIDEST_JOINT};

impl InkDrawing {
    /// The strokes that reach well out of the body, as thick as blocks need.
    pub(super) fn limbs(&self, body: &Mask) -> Mask {
        let (reach, [start, end]) = (self.limb, self.lines.extent().unwrap_or_default());
        let far = self.strokes.without(&body.grown(reach - 1));
        let far = far.select(|patch| patch.is_set && patch.size() > reach + self.width);
        let mut limbs = far.map(|_| false);
        for cell in strokes::thinned(&self.strokes, self.reach).and(&far.grown(reach)).positions() {
            // Keep the thickened limb within the drawing's box.
            let within =
                |i: usize| cell[i].min(end[i].saturating_sub(reach + 1)).max(start[i] + reach);
            limbs[[0, 1].map(within)] = true;
        }
        limbs.grown(reach).or(&far)
    }

    /// The shape without its narrow gaps, if that joins any of its pieces.
    pub(super) fn with_pieces_joined(&self, shape: &Mask) -> Option<Mask> {
        let count = |mask: &Mask| mask.patches().iter().filter(|patch| patch.depth == 1).count();
        Some(shape.closed(self.pixels(WIDEST_JOINT / 2.0))).filter(|it| count(it) < count(shape))
    }

    /// The body and the limbs that touch it, or that are a large part of the drawing themselves.
    pub(super) fn pieces(&self, body: &Mask, limbs: &Mask) -> Mask {
        let all = body.or(limbs);
        // A stroke between two parts may be too short to be a limb.
        let between = self.strokes.without(&all.grown(self.width / 2 + 3)).grown(self.limb);
        let all = all.or(&all.closed(2 * self.limb).and(&between));
        let all = self.with_pieces_joined(&all).unwrap_or(all);
        let all = all.or(&necks(&all, self.limb / 2).grown(self.limb / 2));
        let (pieces, least) = (all.patches(), self.pixels(SMALLEST_ROOM).pow(2));
        let (bodies, lines): (Vec<&Patch>, Vec<_>) = (pieces.iter().filter(|it| it.is_set))
            .partition(|piece| piece.positions().filter(|&it| body[it]).count() > least);
        let most = bodies.iter().chain(&lines).map(|it| it.area).max().unwrap_or_default();
        let kept = all.only(bodies);
        // A line that is longer than the drawing and keeps away from it is the edge of the sheet.
        let (near, size) = (kept.grown(self.pixels(2.0 * WIDEST_JOINT)), kept.size());
        let is_edge =
            |it: &Patch| size > 0 && 3 * it.size() > 4 * size && !it.positions().any(|at| near[at]);
        kept.or(&all.only(lines.into_iter().filter(|it| 3 * it.area > most && !is_edge(it))))
    }
}

/// The places that join two parts of a shape, and are no wider than twice `reach`.
fn necks(shape: &Mask, reach: usize) -> Mask {
    let mut owners = shape.map(|_| 0_u16);
    for (number, core) in (1..=u16::MAX).zip(shape.shrunk(reach).patches()) {
        core.positions().filter(|_| core.is_set).for_each(|cell| owners[cell] = number);
    }
    let owners = owners.spread(reach, u16::max);
    let borders = owners.zip(&owners.spread(1, u16::max), |own, near| own > 0 && own != near);
    borders.grown(reach).and(shape).or(&shape.and(&owners.map(|it| it == 0)).select(|neck| {
        let beside =
            || neck.positions().flat_map(|cell| shape.neighbours(cell)).map(|it| owners[it]);
        neck.is_set && !beside().filter(|&owner| owner > 0).all_equal()
    }))
}
