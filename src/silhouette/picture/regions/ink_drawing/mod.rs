//! Fills a drawing of strokes.

mod gaps;
mod limbs;

use super::rooms;
use crate::silhouette::grid::sides;
use crate::silhouette::mask::Mask;
use crate::silhouette::note::Note;
use crate::silhouette::patch::Patch;
use crate::silhouette::picture::tuning::{
    HALF_LIMB, HATCHING_HALF_GAPS, HATCHING_WOBBLE, LARGEST_BALL, LEAST_STROKE_LENGTH, LINE_WOBBLE,
    SMALLEST_ROOM, THINNEST_LIMB, WIDEST_PEN,
};

/// A drawing with a wide, clear margin. Its measures are in pixels.
pub(super) struct InkDrawing {
    lines: Mask,
    /// The ink that is thick enough for blocks, and the rest.
    solid: Mask,
    strokes: Mask,
    size: f64,
    /// Of the strokes, on average.
    width: usize,
    /// Half the width of the widest stroke.
    reach: usize,
    /// Half the width of a limb.
    limb: usize,
}

impl InkDrawing {
    /// None if it has hardly any strokes, which are no wider than `widest`.
    pub(super) fn of(ink: &Mask, widest: f64, height: Option<f64>) -> Option<Self> {
        let size = ink.size() as f64;
        let reach = (widest * size / 2.0) as usize;
        let thin = ink.without(&ink.opened(reach).grown(2));
        if (thin.count() as f64) <= LEAST_STROKE_LENGTH * size * thin.thickness() {
            return None;
        }
        let ink = ink.cropped((1.1 * LARGEST_BALL * size) as usize + 2 * reach + 4);
        // Strokes that were gone over twice, and cross-hatching, leave small or narrow rooms.
        let wide = rooms::closed(&ink).opened((WIDEST_PEN / 2.0 * size) as usize);
        let is_too_small = |room: &Patch| {
            (room.area as f64) < (SMALLEST_ROOM * size).powi(2)
                || !room.positions().any(|it| wide[it])
        };
        let lines = ink.select(|patch| patch.is_set || patch.depth > 0 && is_too_small(patch));
        let solid = lines.opened(reach).grown(2).and(&lines);
        let strokes = lines.without(&solid);
        let width = (strokes.thickness().round() as usize).max(1);
        let unit = sides(ink.extent()?)[1] as f64 / height.unwrap_or(f64::INFINITY);
        let limb = (THINNEST_LIMB / 2.0 * unit)
            .max(HALF_LIMB * size)
            .min(LARGEST_BALL / 2.0 * size)
            .ceil() as usize;
        Some(Self { lines, solid, strokes, size, width, reach, limb })
    }

    fn pixels(&self, share: f64) -> usize {
        (share * self.size).ceil() as usize
    }

    /// The strokes that are not part of a body, or of its outline.
    fn loose(&self, body: &Mask) -> Mask {
        self.strokes.without(&body.grown(3 * self.width / 2 + 2))
    }

    /// A drawing with limbs is a person or a beast: loops in it are no windows, and lines under it
    /// are legs.
    fn has_limbs(&self, body: &Mask) -> bool {
        let limbs = self.loose(body).touching(&body.grown(self.pixels(0.05)));
        limbs.count() > self.pixels(0.75 * LEAST_STROKE_LENGTH) * self.width
    }

    /// The shape, and how ragged its edge is.
    pub(super) fn shape(&self, is_marker: bool, notes: &mut Vec<Note>) -> (Mask, f64) {
        let closed = rooms::closed(&self.lines);
        let solid = self.solid.or(&self.shaded(&self.loose(&closed)));
        let (lines, rooms) = self.with_gaps_closed(&solid, &closed);
        let body = self.body(&lines, &rooms, &solid, is_marker);
        let is_shaded =
            2 * solid.without(&self.lines).count() > rooms.count().max(solid.count() / 10);
        // A hole in solid ink is a window too, unless something is drawn in it.
        let is_window = |it: &Patch| {
            !it.is_set && it.depth > 0 && rooms::is_empty(it) && rooms::is_square(&solid, it)
        };
        let least = self.pixels(if is_shaded { SMALLEST_ROOM } else { SMALLEST_ROOM / 2.0 });
        let holes = solid.select(is_window).without(&lines).opened(least);
        let is_figure = self.has_limbs(&body);
        let windows = match is_figure {
            true => holes.clone(),
            false => {
                rooms::windows(&lines, &body).grown(if is_marker { 0 } else { self.width / 2 })
            }
        };
        let limbs = self.limbs(&body);
        let shape = self.pieces(&body, &limbs).without(&windows.or(&holes));
        notes.extend((rooms.count() > 0 || solid != self.solid).then_some(Note::Filled));
        notes.extend((limbs.and(&shape).count() > 0).then_some(Note::Thickened));
        // Limbs are straightened less, since moving one side of a limb would taper it.
        let wobble = if is_shaded {
            HATCHING_WOBBLE
        } else {
            LINE_WOBBLE / if is_figure { 2.0 } else { 1.0 }
        };
        (shape.without_specks(self.pixels(SMALLEST_ROOM / 2.0).pow(2)), wobble)
    }

    /// The rooms with their outlines, and the solid ink. A pen's outline counts up to its middle.
    fn body(&self, lines: &Mask, rooms: &Mask, solid: &Mask, is_marker: bool) -> Mask {
        let filled = lines.or(rooms);
        let body = filled.and(&rooms.grown(self.width + 1).or(&filled.opened(self.reach).grown(2)));
        let is_pen = self.width <= self.pixels(WIDEST_PEN);
        match is_marker {
            true => body.or(&self.lines),
            // Pieces that were drawn one by one are slender, and need their outlines.
            false if is_pen && self.with_pieces_joined(&body).is_none() => {
                body.shrunk(self.width / 2).or(solid)
            }
            false => body.or(solid),
        }
    }

    /// The areas that many strokes cover, side by side.
    fn shaded(&self, loose: &Mask) -> Mask {
        let ink = loose.or(&self.solid);
        let shading = |share: f64| {
            let reach = self.pixels(share);
            let dense = ink.closed(reach).and(&loose.grown(2 * reach).or(&self.solid));
            dense.opened(2 * reach + self.width).grown(2 * reach).and(&dense)
        };
        // Wide spacing counts only if it explains most of the drawing. A row of legs does not.
        let is_enough =
            |&share: &f64| 10 * shading(share).and(&ink).count() > 8 * self.lines.count();
        let all = HATCHING_HALF_GAPS
            .into_iter()
            .filter(|_| 10 * ink.count() > 8 * self.lines.count())
            .find(is_enough);
        let Some(share) = all else { return shading(HATCHING_HALF_GAPS[0]) };
        let dense = ink.closed(self.pixels(1.5 * share));
        dense.opened(self.reach).grown(2 * self.reach).and(&dense)
    }
}
