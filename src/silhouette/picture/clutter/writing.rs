//! Tells lines of writing from rows of drawn things. `size` is the drawing's.

use itertools::Itertools;

use crate::silhouette::grid::{Extent, joined, sides};
use crate::silhouette::patch::Patch;
use crate::silhouette::picture::tuning::{
    BOLDEST_LETTER, FINEST_LABEL_STROKE, TALLEST_LABEL, TALLEST_LETTER,
};

/// More marks than this are noise, and too many to sort into lines.
const MAX_LETTERS: usize = 3000;

/// Marks side by side.
pub(super) struct WrittenLine<'a> {
    pub(super) extent: Extent,
    pub(super) marks: Vec<&'a Patch>,
}

pub(super) fn may_be_letter(mark: &Patch, size: f64) -> bool {
    sides(mark.extent)[1] as f64 <= TALLEST_LETTER * size
        && mark.thickness() <= BOLDEST_LETTER * size
}

pub(super) fn lines<'a>(marks: &[&'a Patch]) -> Vec<WrittenLine<'a>> {
    let mut lines: Vec<WrittenLine> = Vec::new();
    for &mark in marks.iter().take(MAX_LETTERS).sorted_by_cached_key(|mark| mark.extent[0]) {
        match lines.iter_mut().find(|line| line.goes_on_with(mark)) {
            Some(line) => {
                line.extent = joined(line.extent, mark.extent);
                line.marks.push(mark);
            }
            None => lines.push(WrittenLine { extent: mark.extent, marks: vec![mark] }),
        }
    }
    lines
}

impl WrittenLine<'_> {
    fn goes_on_with(&self, mark: &Patch) -> bool {
        let ([[_, top], [right, bottom]], [[start, high], [_, low]]) = (self.extent, mark.extent);
        let shared = bottom.min(low).saturating_sub(top.max(high));
        2 * shared > (bottom - top).min(low - high)
            && start <= right + 3 * (bottom - top).max(low - high) / 2
    }

    /// Letters cross their line often, and have bays and bends; wheels, drops and bricks have none.
    pub(super) fn is_writing(&self) -> bool {
        let [width, height] = sides(self.extent);
        let crossings = |mark: &&Patch| {
            let middle = mark.extent[0][1] + 11 * sides(mark.extent)[1] / 20;
            mark.runs.iter().filter(|run| run.y == middle).count()
        };
        // They stand side by side, while the strokes of hatching lie over each other.
        let widths: usize = self.marks.iter().map(|mark| sides(mark.extent)[0]).sum();
        3 * widths < 4 * width
            && self.marks.iter().map(crossings).sum::<usize>() >= 4.max(width / height)
            && self.marks.len() > 2
            && !self.is_repeated()
            && 3 * self.with_bays() >= self.marks.len()
    }

    /// Whether it may be two or three letters, such as "A1".
    pub(super) fn is_label(&self, size: f64) -> bool {
        let is_letter = |mark: &&Patch| {
            let [width, height] = sides(mark.extent).map(|side| side as f64);
            width <= 1.5 * height
                && height <= TALLEST_LABEL * size
                && mark.thickness() >= FINEST_LABEL_STROKE * height
        };
        self.marks.len() > 1
            && self.marks.iter().all(is_letter)
            && !self.is_repeated()
            && 2 * self.with_bays() >= self.marks.len()
    }

    fn with_bays(&self) -> usize {
        self.marks.iter().filter(|mark| mark.has_bays()).count()
    }

    /// A row of one ornament, such as birds or stars, is drawn.
    fn is_repeated(&self) -> bool {
        let areas = self.marks.iter().map(|mark| mark.area);
        let (least, most) = areas.minmax().into_option().unwrap_or_default();
        self.marks.len() > 1 && 10 * least > 9 * most
    }

    /// Whether a mark is in it, or near enough to be one of its dots and commas.
    pub(super) fn takes_in(&self, mark: &Patch) -> bool {
        let ([start, end], height) = (self.extent, sides(self.extent)[1]);
        let slack = [2 * height, height / 2];
        (0..2).all(|i| {
            mark.extent[0][i] + slack[i] >= start[i] && mark.extent[1][i] <= end[i] + slack[i]
        })
    }
}
