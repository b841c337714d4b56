//! The second stage: tells what was own_marks from what it was own_marks on.

mod ruling;

use itertools::Itertools;

use super::page::Page;
use super::tuning::{FAINTEST_INK, FIRM_INK, WHITE_PAINT};
use crate::silhouette::grid::{Cell, Grid, quantile, sides};
use crate::silhouette::mask::Mask;
use crate::silhouette::note::{Clutter, Note};
use crate::silhouette::patch::Patch;
use crate::silhouette::pixels::{Pixels, chroma, light};

/// What was own_marks, on a grid the size of the page.
pub(super) fn of(page: &Page, notes: &mut Vec<Note>) -> Mask {
    let Some(paper) = &page.paper else { return opaque(&page.picture) };
    let plain = contrast(page, paper, u8::max);
    // A shadow lowers the ink's contrast in step with the paper's light. Grain stays as it is.
    let without_shadow = |contrast: &Grid<u8>| {
        contrast.zip(paper, |it, paper| {
            (240.0 * f32::from(it) / f32::from(light(paper).clamp(120, 240))) as u8
        })
    };
    let (lit, (blank, grain)) = (without_shadow(&plain), grain(&plain));
    let (faint, firm) = (blank + grain, (lit.strongest() / 2).min(FIRM_INK));
    let own_marks = |ink: Mask| {
        ink.select(|it| it.is_set && !(page.is_photo && comes_from_outside(it, ink.sides())))
    };
    let firm = own_marks(lit.zip(&plain, |lit, plain| lit > firm && plain > faint + grain));
    let ink = traced(&plain, faint, &firm);
    // Blue lines and a red margin each vanish in one channel, and pencil in none.
    let unruled = ruling::removed(&ink, &lit, || without_shadow(&contrast(page, paper, u8::min)));
    notes.extend(unruled.is_some().then_some(Note::LeftOut(Clutter::Ruling)));
    own_marks(with_grain_filled(&unruled.unwrap_or(ink)))
}

/// The tip of a shadow or of something on the table, or a fold or a margin line across the page.
fn comes_from_outside(mark: &Patch, page: Cell) -> bool {
    let [width, height] = sides(mark.extent);
    mark.touches_edge(page) && 16 * mark.size() < page[0]
        || 10 * height > 9 * page[1] && 8 * width < page[0]
}

/// How unlike the paper each pixel is, in the channel that `pick` takes.
fn contrast(page: &Page, paper: &Pixels, pick: impl Fn(u8, u8) -> u8) -> Grid<u8> {
    let contrast = page.picture.aligned_to(paper).zip(paper, |pixel, paper| {
        let change = |channel: usize| pixel[channel].abs_diff(paper[channel]);
        pick(pick(change(0), change(1)), change(2)).min(paper[3])
    });
    if page.is_photo { blurred(&contrast) } else { contrast }
}

/// Firm ink, the faint ink that goes on from it, and broad parts of any strength.
fn traced(contrast: &Grid<u8>, faint: u8, firm: &Mask) -> Mask {
    let blur_reach = blur_reach(contrast);
    let marked = contrast.map(|contrast| contrast > faint);
    // An edge lies at half the contrast of its stroke, and the rest is blur and compression. But a
    // faint stroke beside a strong one is a local maximum, and stays.
    let tops = contrast
        .spread(1, u8::max)
        .zip(&contrast.spread(blur_reach, u8::max), |near, far| [near, far]);
    let is_own = |it: u8, [near, far]: [u8; 2]| {
        it > far / 2 - far / 32 || it > far / 5 && it >= near - near / 5
    };
    let strokes = marked.and(&contrast.zip(&tops, is_own));
    let ink = strokes.touching(&firm.or(&strokes.opened(blur_reach)));
    // Where a pale part meets a dark one, its edge was taken for blur.
    ink.or(&ink.closed(blur_reach).and(&marked))
}

/// In pixels: how far blur and compression spread ink.
fn blur_reach<T>(page: &Grid<T>) -> usize {
    2 + page.width.max(page.height) / 400
}

/// The contrast of bare paper, and how much more its grain may have.
fn grain(contrast: &Grid<u8>) -> (u8, u8) {
    let pale = contrast.cells.iter().copied().step_by(3).filter(|&it| it < FIRM_INK);
    let change = quantile(pale.clone().tuple_windows().map(|(a, b)| a.abs_diff(b)), 0.75);
    (
        quantile(pale, 0.5).min(change.saturating_mul(6) | 1),
        (3 * change).clamp(FAINTEST_INK, FIRM_INK),
    )
}

fn blurred(contrast: &Grid<u8>) -> Grid<u8> {
    let mut cells = contrast.cells.clone();
    for step in [1, contrast.width] {
        let before = cells.clone();
        let triples = before.iter().zip(before.iter().skip(step)).zip(before.iter().skip(2 * step));
        for (cell, ((a, b), c)) in cells.iter_mut().skip(step).zip(triples) {
            *cell = a.midpoint(*c).midpoint(*b);
        }
    }
    contrast.with(cells)
}

/// Crayon and dithering leave specks of ink and of paper, close together.
fn with_grain_filled(ink: &Mask) -> Mask {
    let reach = 2 * blur_reach(ink);
    let specks = ink.select(|patch| patch.size() <= 2 * reach);
    ink.or(&specks.closed(reach).opened(reach + 2).grown(reach).and(&ink.closed(reach)))
}

/// All that is opaque. In a black or grey drawing, a flat part counts however faint it is, and
/// white paint within the black stands for a hole.
fn opaque(picture: &Pixels) -> Mask {
    let opacity = picture.map(|pixel| pixel[3]);
    let half = opacity.cells.iter().copied().max().unwrap_or_default() / 2;
    let opaque = opacity.map(|opacity| opacity > half);
    if 50 * picture.map(|pixel| chroma(pixel) > 6).and(&opaque).count() > opaque.count() {
        return opaque;
    }
    let (least, most) = (opacity.spread(4, u8::min), opacity.spread(4, u8::max));
    let flat =
        least.zip(&most, |least, most| least > 2 * FAINTEST_INK && least == most && most <= half);
    let opaque = opaque.or(&flat.grown(6).and(&opacity.map(|opacity| opacity > FAINTEST_INK)));
    let dark = picture.map(|pixel| light(pixel) < WHITE_PAINT).and(&opaque);
    let rim = opaque.rim(1);
    let is_black = 2 * dark.count() > opaque.count()
        && 10 * rim.and(&dark.grown(2)).count() >= 9 * rim.count();
    if is_black { dark } else { opaque }
}
