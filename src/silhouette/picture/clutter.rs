//! Ink that is no part of the drawing: dust, a frame, a caption. Lengths are shares of its size.

use itertools::Itertools;

use crate::silhouette::grid::{Extent, joined, sides};
use crate::silhouette::mask::Mask;
use crate::silhouette::note::{Clutter, Note};
use crate::silhouette::patch::Patch;

/// Marks and holes under this, squared, are dust.
const DUST: f64 = 0.008;
/// Small letters are dust too, so only this is swept up before captions are looked for.
const GRAIN: f64 = 0.003;
/// More marks than this are noise, and too many to sort into lines.
const MOST_LETTERS: usize = 3000;
/// So many marks that are each too small for a block are the dots of the paper, or dirt.
const MANY_DOTS: usize = 40;
const DOT: f64 = 0.018;
const WIDEST_FRAME: f64 = 0.06;
/// A line thinner than this can hold no block.
const HAIRLINE: f64 = 0.02;
/// Of a letter.
const TALLEST: f64 = 0.25;
const BOLDEST: f64 = 0.045;
/// A caption keeps at least this far from the drawing.
const CLEARANCE: f64 = 0.01;

/// The drawing alone, with a clear margin. `page` is the size of its paper, if it is on any.
pub(super) fn removed(ink: &Mask, page: Option<[usize; 2]>, notes: &mut Vec<Note>) -> Mask {
    let mut ink = without_specks(&ink.cropped(1), GRAIN);
    while let Some(framed) = inside_frame(&ink, page) {
        notes.push(Note::LeftOut(Clutter::Frame));
        ink = framed;
    }
    let mut leave_out = |ink: Mask, kind: Clutter, find: &Finder| {
        let patches = ink.patches();
        let loose = patches.iter().filter(|patch| patch.depth == 1).collect_vec();
        let marks = main_patch(&patches).map_or_else(Vec::new, |main| find(&loose, main, &ink));
        notes.extend((!marks.is_empty()).then_some(Note::LeftOut(kind)));
        if marks.is_empty() { ink } else { ink.without(&ink.only(marks)) }
    };
    ink = without_dust(&leave_out(ink, Clutter::Caption, &captions));
    if let Some([page_width, _]) = page {
        ink = leave_out(ink, Clutter::Bar, &move |loose, main, _| bars(loose, main, page_width));
    }
    leave_out(ink, Clutter::Ruling, &|loose, _, ink| dots(loose, ink.size()))
}

/// Picks clutter from the loose marks, given the largest of them and all the ink.
type Finder = dyn for<'a> Fn(&[&'a Patch], &Patch, &Mask) -> Vec<&'a Patch>;

/// Needs a clear margin.
pub(super) fn without_dust(mask: &Mask) -> Mask {
    without_specks(mask, DUST)
}

fn without_specks(mask: &Mask, side: f64) -> Mask {
    let speck = (side * mask.size() as f64).powi(2) as usize;
    mask.select(|patch| patch.is_set != (patch.filled_area <= speck && patch.depth > 0))
}

fn main_patch(patches: &[Patch]) -> Option<&Patch> {
    let rank = |patch: &&Patch| sides(patch.extent).iter().product::<usize>();
    patches.iter().filter(|patch| patch.depth == 1).max_by_key(rank)
}

/// All the ink but a thin rectangle around a drawing, if there is one. The drawing may touch it.
fn inside_frame(ink: &Mask, page: Option<[usize; 2]>) -> Option<Mask> {
    let patches = ink.patches();
    let frame = main_patch(&patches).filter(|it| it.filled_area > it.area && it.is_box())?;
    let (size, stroke) = (frame.size() as f64, stroke_of(frame));
    if stroke as f64 > WIDEST_FRAME * size {
        return None;
    }
    let whole = ink.only([frame]).select(|patch| patch.depth > 0);
    let inner = whole.shrunk(stroke + 1);
    let content = without_specks(&ink.and(&inner), GRAIN);
    let inside = content.patches();
    let drawing = main_patch(&inside)?;
    let is_large =
        drawing.size() as f64 > 0.25 * size && 40 * drawing.filled_area > frame.filled_area;
    let is_solid = content.thickness() > 3.0 * stroke as f64;
    // Within a box, another box in the same pen is a window, unless it frames something in turn.
    let is_window = || !is_solid && drawing.is_box() && inside_frame(&content, page).is_none();
    let lines_page =
        page.is_some_and(|page| (0..2).all(|i| 4 * sides(frame.extent)[i] > 3 * page[i]));
    let is_frame = is_large && (lines_page || is_solid && (stroke as f64) < HAIRLINE * size);
    (is_frame && !is_window()).then(|| ink.without(&whole).or(&content))
}

/// The usual width of a box's left and right sides.
fn stroke_of(frame: &Patch) -> usize {
    let rows = frame.runs.chunk_by(|a, b| a.y == b.y);
    let widths = rows.flat_map(|row| [&row[0], &row[row.len() - 1]]).map(|run| run.xs.len());
    let widths = widths.sorted().collect_vec();
    widths[widths.len() / 2]
}

/// The marks of each line of writing, with its dots and commas.
fn captions<'a>(loose: &[&'a Patch], main: &Patch, ink: &Mask) -> Vec<&'a Patch> {
    let size = main.size() as f64;
    let is_small = |patch: &&Patch| {
        patch.extent != main.extent
            && sides(patch.extent)[1] as f64 <= TALLEST * size
            && thickness(patch) <= BOLDEST * size
    };
    let small = loose.iter().copied().filter(is_small).take(MOST_LETTERS).collect_vec();
    let writing = lines(&small).into_iter().filter(Line::is_writing).collect_vec();
    if writing.is_empty() {
        return Vec::new();
    }
    let drawing = ink.without(&ink.only(small.iter().copied()));
    let is_apart =
        |line: &&Line| drawing.window(line.extent, (CLEARANCE * size) as usize).count() == 0;
    let apart = writing.iter().filter(is_apart).collect_vec();
    small.into_iter().filter(|mark| apart.iter().any(|line| line.takes_in(mark))).collect()
}

/// Twice the area over the perimeter, near enough, by the runs' ends.
fn thickness(patch: &Patch) -> f64 {
    patch.area as f64 / (patch.runs.len() + sides(patch.extent)[0]) as f64
}

/// Marks side by side.
struct Line<'a> {
    extent: Extent,
    marks: Vec<&'a Patch>,
}

fn lines<'a>(marks: &[&'a Patch]) -> Vec<Line<'a>> {
    let mut lines: Vec<Line> = Vec::new();
    for &mark in marks.iter().sorted_by_key(|mark| mark.extent[0]) {
        match lines.iter_mut().find(|line| line.goes_on_with(mark)) {
            Some(line) => {
                line.extent = joined(line.extent, mark.extent);
                line.marks.push(mark);
            }
            None => lines.push(Line { extent: mark.extent, marks: vec![mark] }),
        }
    }
    lines
}

impl Line<'_> {
    fn goes_on_with(&self, mark: &Patch) -> bool {
        let ([[_, top], [right, bottom]], [[start, high], [_, low]]) = (self.extent, mark.extent);
        let shared = bottom.min(low).saturating_sub(top.max(high));
        2 * shared > (bottom - top).min(low - high)
            && start <= right + 3 * (bottom - top).max(low - high) / 2
    }

    /// Letters cross their line often, and have bays and bends; wheels, drops and bricks have none.
    fn is_writing(&self) -> bool {
        let [width, height] = sides(self.extent);
        let middle = self.extent[0][1] + 11 * height / 20;
        let strokes =
            self.marks.iter().flat_map(|mark| &mark.runs).filter(|run| run.y == middle).count();
        let bent = || self.marks.iter().filter(|mark| mark.convexity() < 0.8).count();
        // A row of one ornament, such as birds or stars, is drawn.
        let (least, most) =
            self.marks.iter().map(|mark| mark.area).minmax().into_option().unwrap_or_default();
        let is_repeated = self.marks.len() > 1 && 10 * least > 9 * most;
        2 * width >= 3 * height
            && strokes >= 4.max(width / height)
            && !is_repeated
            && 3 * bent() >= self.marks.len()
    }

    fn takes_in(&self, mark: &Patch) -> bool {
        let ([start, end], height) = (self.extent, sides(self.extent)[1]);
        let slack = [2 * height, height / 2];
        (0..2).all(|i| {
            mark.extent[0][i] + slack[i] >= start[i] && mark.extent[1][i] <= end[i] + slack[i]
        })
    }
}

/// Level strips well above or below the drawing: thin rules, and bands across the page.
fn bars<'a>(loose: &[&'a Patch], main: &Patch, page_width: usize) -> Vec<&'a Patch> {
    let size = main.size() as f64;
    let gap = (2.0 * HAIRLINE * size) as usize;
    let is_bar = |patch: &&Patch| {
        let ([width, height], [[_, top], [_, bottom]]) = (sides(patch.extent), patch.extent);
        let is_apart = top > main.extent[1][1] + gap || bottom + gap < main.extent[0][1];
        let is_rule = width as f64 > 0.5 * size && (height as f64) < HAIRLINE * size;
        // A plinth is not much wider than what it carries.
        let is_band = 10 * width >= 9 * page_width && 10 * sides(main.extent)[0] < 9 * width;
        is_apart && (is_rule || is_band && width > 5 * height && patch.is_box())
    };
    loose.iter().copied().filter(is_bar).collect()
}

fn dots<'a>(loose: &[&'a Patch], size: usize) -> Vec<&'a Patch> {
    let (dots, others): (Vec<&Patch>, Vec<_>) =
        loose.iter().partition(|patch| (patch.size() as f64) < DOT * size as f64);
    if dots.len() >= MANY_DOTS && !others.is_empty() { dots } else { Vec::new() }
}
