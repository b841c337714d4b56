//! Loose ink that is no part of the drawing, such as a caption.

mod frame;
mod writing;

use std::collections::HashSet;

use itertools::Itertools;

use super::tuning::{
    BAR_GAP, BAR_GAP_TO_OPEN_OUTLINE, CLUTTER_CLEARANCE, FINE_LINE, LARGEST_DUST, LARGEST_GRAIN,
    MANY_DOTS, SMALLEST_LOOSE_OUTLINE,
};
use crate::silhouette::grid::{Cell, Extent, joined, sides};
use crate::silhouette::mask::Mask;
use crate::silhouette::note::{Clutter, Note};
use crate::silhouette::patch::{Patch, largest};
pub(super) use frame::inside_edging;
use frame::inside_frame;
use writing::WrittenLine;

/// The drawing alone, with a clear margin. `page` is the size of its paper, if it is on any.
pub(super) fn removed(ink: &Mask, page: Option<Cell>, notes: &mut Vec<Note>) -> Mask {
    let ink = ink.cropped(1);
    let mut ink = ink.without_specks(squared(LARGEST_GRAIN, ink.size() as f64));
    let mut patches = ink.patches();
    while let Some(framed) = inside_frame(&ink, &patches, page) {
        notes.push(Note::LeftOut(Clutter::Frame));
        (patches, ink) = (framed.patches(), framed);
    }
    let Some(mut marks) = Marks::of(&ink, &patches, page) else { return ink };
    notes.extend(marks.leave_out(Marks::captions).then_some(Note::LeftOut(Clutter::Caption)));
    marks.leave_out(Marks::dust);
    notes.extend(marks.leave_out(Marks::bars).then_some(Note::LeftOut(Clutter::Bar)));
    let is_dotted = marks.leave_out(Marks::dots);
    notes.extend(is_dotted.then_some(Note::LeftOut(Clutter::Ruling)));
    notes.extend(marks.leave_out(Marks::strays).then_some(Note::LeftOut(Clutter::Marks)));
    let drawing = without_dust(&marks.ink_of(marks.loose.iter().chain(&marks.main).copied()));
    // The paper's dots show through the drawing's holes too.
    if is_dotted { drawing.select(|patch| patch.is_set && !marks.is_dot(patch)) } else { drawing }
}

/// Needs a clear margin.
fn without_dust(mask: &Mask) -> Mask {
    mask.without_specks(squared(LARGEST_DUST, mask.size() as f64))
}

fn squared(share: f64, size: f64) -> usize {
    (share * size).powi(2) as usize
}

/// The separate marks of some ink.
struct Marks<'a> {
    ink: &'a Mask,
    patches: &'a [Patch],
    page: Option<Cell>,
    /// The largest and those that all but touch it, such as hatching. They always stay.
    main: Vec<&'a Patch>,
    extent: Extent,
    /// The others, as far as they are not left out yet.
    loose: Vec<&'a Patch>,
    /// Of the main marks and those that are nearly as high, such as a row of towers.
    size: f64,
}

impl<'a> Marks<'a> {
    fn of(ink: &'a Mask, patches: &'a [Patch], page: Option<Cell>) -> Option<Self> {
        let reach = (CLUTTER_CLEARANCE / 2.0 * ink.size() as f64) as usize;
        let groups = ink.cropped(reach + 1).grown(reach);
        let group = groups.only(largest(&groups.patches())).aligned_to(ink);
        let (main, loose): (Vec<&Patch>, Vec<_>) = patches
            .iter()
            .filter(|it| it.depth == 1)
            .partition(|it| it.positions().any(|at| group[at]));
        let extent = main.iter().map(|it| it.extent).reduce(joined)?;
        let as_high = loose.iter().filter(|it| 2 * sides(it.extent)[1] > sides(extent)[1]);
        let [width, height] = sides(as_high.map(|it| it.extent).fold(extent, joined));
        Some(Self { ink, patches, page, main, extent, loose, size: width.max(height) as f64 })
    }

    /// Whether `find` found any.
    fn leave_out(&mut self, find: fn(&Self) -> Vec<&'a Patch>) -> bool {
        let found: HashSet<usize> = find(self).iter().map(|patch| patch.mark).collect();
        self.loose.retain(|patch| !found.contains(&patch.mark));
        !found.is_empty()
    }

    fn loose_where(&self, test: impl Fn(&Patch) -> bool) -> Vec<&'a Patch> {
        self.loose.iter().copied().filter(|patch| test(patch)).collect()
    }

    /// With all the ink that they enclose.
    fn ink_of(&self, marks: impl Iterator<Item = &'a Patch>) -> Mask {
        let marks: HashSet<usize> = marks.map(|patch| patch.mark).collect();
        self.ink.only(self.patches.iter().filter(|it| it.is_set && marks.contains(&it.mark)))
    }

    /// The marks of each line of writing, with its dots and commas, and boxes with writing in them.
    fn captions(&self) -> Vec<&'a Patch> {
        let (small, large): (Vec<&Patch>, Vec<_>) =
            self.loose.iter().partition(|mark| writing::may_be_letter(mark, self.size));
        let extent = large.iter().map(|it| it.extent).fold(self.extent, joined);
        let mut lines = writing::lines(&small);
        lines.retain(|line| {
            line.is_writing() || line.is_label(self.size) && self.is_outlying(line.extent, extent)
        });
        let letters = small.into_iter().filter(|mark| lines.iter().any(|it| it.takes_in(mark)));
        letters.chain(self.loose_where(|mark| self.is_text_box(mark))).collect()
    }

    /// A low box with dark or light writing in it.
    fn is_text_box(&self, mark: &Patch) -> bool {
        let [width, height] = sides(mark.extent);
        let has_writing = |depth: usize| {
            let inner = self.patches.iter().filter(|it| it.mark == mark.mark && it.depth == depth);
            let lines = writing::lines(&inner.collect_vec());
            lines.iter().any(WrittenLine::is_writing)
        };
        let is_long = width as f64 > 0.1 * self.size;
        is_long && 4.0 * (height as f64) < self.size && mark.is_box() && (2..=3).any(has_writing)
    }

    /// Whether something lies where it would change the drawing's box. An icon on a clear
    /// background may have any ornament beside it, so there only what lies under it counts.
    fn is_outlying(&self, [start, end]: Extent, drawing: Extent) -> bool {
        match self.page {
            Some(_) => joined([start, end], drawing) != drawing,
            None => start[1] >= drawing[1][1],
        }
    }

    fn dust(&self) -> Vec<&'a Patch> {
        self.loose_where(|mark| mark.filled_area <= squared(LARGEST_DUST, self.size))
    }

    /// Level strips on paper, well above or below the drawing: thin rules, and bands across the page.
    fn bars(&self) -> Vec<&'a Patch> {
        let Some([page_width, _]) = self.page else { return Vec::new() };
        // Nearer than the widest gap, a line may close an open outline.
        let is_open = self
            .main
            .iter()
            .all(|it| it.thickness() < FINE_LINE * self.size && it.filled_area < 2 * it.area);
        let gap = if is_open { BAR_GAP_TO_OPEN_OUTLINE } else { BAR_GAP };
        let (main, gap) = (self.extent, (gap * self.size) as usize);
        let bars = self.loose_where(|mark| {
            let ([width, height], [[_, top], [_, bottom]]) = (sides(mark.extent), mark.extent);
            let is_apart = top > main[1][1] + gap || bottom + gap < main[0][1];
            let is_rule = width as f64 > 0.5 * self.size && (height as f64) < FINE_LINE * self.size;
            // A plinth is not much wider than what it carries.
            let is_band = 10 * width >= 9 * page_width && 10 * sides(main)[0] < 9 * width;
            is_apart && (is_rule || is_band && width > 5 * height && mark.is_box())
        });
        // Among many lines, they are hatching.
        let lines = self.loose_where(|mark| mark.size() as f64 > 0.3 * self.size);
        if bars.len().max(lines.len()) > 4 { Vec::new() } else { bars }
    }

    fn dots(&self) -> Vec<&'a Patch> {
        let dots = self.loose_where(|mark| self.is_dot(mark));
        if dots.len() >= MANY_DOTS { dots } else { Vec::new() }
    }

    fn is_dot(&self, mark: &Patch) -> bool {
        (mark.size() as f64) < FINE_LINE * self.size
    }

    /// Scribbles around a solid drawing that are too fine for any block, such as a signature, an
    /// arrow or sideways writing. They could only lift it off the ground, or make it smaller.
    fn strays(&self) -> Vec<&'a Patch> {
        let (fine_line, main_thickness) =
            (FINE_LINE * self.size, self.ink_of(self.main.iter().copied()).thickness());
        let is_fine = |mark: &&Patch| {
            // By this measure a square is half as thick as it is wide.
            mark.thickness() < (main_thickness / 2.0).min(fine_line)
                && (2.0 * mark.thickness() < fine_line
                    || mark.size() as f64 > 4.0 * mark.thickness())
                && mark.filled_area - mark.area < squared(SMALLEST_LOOSE_OUTLINE, self.size)
        };
        let (mut fine, others): (Vec<&Patch>, Vec<_>) =
            self.loose.iter().copied().partition(is_fine);
        let extent = others.iter().map(|it| it.extent).fold(self.extent, joined);
        let is_solid = main_thickness > 0.75 * fine_line;
        fine.retain(|mark| is_solid && self.is_outlying(mark.extent, extent));
        fine
    }
}
