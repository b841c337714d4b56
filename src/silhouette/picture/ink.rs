//! Tells what was drawn from what it was drawn on.

use super::page;
use super::pale::Inked;
use super::paper::Paper;
use super::ruling::Ruling;
use crate::silhouette::grid::Grid;
use crate::silhouette::mask::Mask;
use crate::silhouette::note::{Clutter, Note};
use crate::silhouette::pixels::{Colour, Pixels, chroma, light};

/// Less contrast than this is grain.
const FAINTEST_INK: u8 = 20;
/// More contrast than this is ink, even beside much stronger ink.
const SURE_INK: u8 = 80;
/// Paint as light as this is white.
const WHITE: u8 = 240;

/// What was drawn, on a grid the size of the page.
pub(super) struct Ink {
    pub(super) mask: Mask,
    /// Otherwise the background is clear, and so the picture is no scan.
    pub(super) is_on_paper: bool,
}

pub(super) fn find(picture: &Pixels, notes: &mut Vec<Note>) -> Ink {
    let opacity = picture.map(|pixel| pixel[3]);
    let half = opacity.cells.iter().copied().max().unwrap_or_default() / 2;
    let opaque = opacity.map(|opacity| opacity > half);
    if 100 * opaque.count() >= 99 * opaque.cells.len() {
        return on_paper(picture.map(on_white), notes);
    }
    if let Some(sheet) = page::sheet(picture, &opaque) {
        return on_paper(picture.window(sheet, 0).map(on_white), notes);
    }
    if is_coloured(picture, &opaque) {
        return Ink { mask: opaque, is_on_paper: false };
    }
    let ink = &without_white(picture, opaque.clone());
    let contrast =
        &opacity.zip(&opaque.without(ink), |opacity, is_hole| if is_hole { 0 } else { opacity });
    let mask = Inked { pixels: picture, contrast, ink, least: half, doubt: 0 }
        .with_pale_parts(grain(picture));
    Ink { mask, is_on_paper: false }
}

fn is_coloured(picture: &Pixels, opaque: &Mask) -> bool {
    let tinted = picture.zip(opaque, |pixel, is_opaque| is_opaque & (chroma(pixel) > 6));
    50 * tinted.count() > opaque.count()
}

/// In a black drawing white paint stands for a hole, unless the shape's own edge is white.
fn without_white(picture: &Pixels, opaque: Mask) -> Mask {
    let dark = picture.zip(&opaque, |pixel, is_opaque| is_opaque & (light(pixel) < WHITE));
    if dark == opaque {
        return opaque;
    }
    let rim = opaque.without(&opaque.shrunk(1));
    if 10 * rim.and(&dark.grown(2)).count() >= 9 * rim.count() { dark } else { opaque }
}

fn on_white(pixel: Colour) -> Colour {
    let blend = |light: u8| 255 - (u16::from(255 - light) * u16::from(pixel[3]) / 255) as u8;
    [blend(pixel[0]), blend(pixel[1]), blend(pixel[2]), 255]
}

fn on_paper(mut page: Pixels, notes: &mut Vec<Note>) -> Ink {
    if let Some(inside) = page::inside_bars(&page) {
        notes.push(Note::LeftOut(Clutter::Bar));
        page = page.window(inside, 0);
    }
    let mut mask = unlike_paper(&page, notes);
    let is_on_dark = |sheet: &[[usize; 2]; 2]| light(page[[0, 0]]) < light(page[sheet[0]]);
    if let Some(sheet) = page::sheet(&page, &mask).filter(is_on_dark) {
        notes.push(Note::LeftOut(Clutter::Frame));
        mask = unlike_paper(&page.window(sheet, 0), notes);
    }
    Ink { mask, is_on_paper: true }
}

fn unlike_paper(page: &Pixels, notes: &mut Vec<Note>) -> Mask {
    let paper = Paper::of(page);
    let contrast = &paper.contrast(page);
    let strongest = strongest(contrast);
    let least = (strongest / 2).clamp(FAINTEST_INK, SURE_INK);
    let (mut ink, mut reach) = (contrast.map(|contrast| contrast > least), grain(page));
    if let Some(ruling) = Ruling::of(contrast)
        && let Some(drawing) = ruling.lifted(&ink, contrast, strongest)
    {
        notes.push(Note::LeftOut(Clutter::Ruling));
        (ink, reach) = (drawing, reach + 2 * ruling.width);
    }
    Inked { pixels: page, contrast, ink: &ink, least, doubt: paper.unevenness() }
        .with_pale_parts(reach)
}

/// The contrast of the drawing, past the few specks that may be much darker.
fn strongest(contrast: &Grid<u8>) -> u8 {
    let mut counts = [0; 256];
    contrast.cells.iter().for_each(|&contrast| counts[usize::from(contrast)] += 1);
    let mut stronger = 0;
    let is_past_specks = |contrast: &u8| {
        stronger += counts[usize::from(*contrast)];
        stronger > counts.iter().sum::<usize>() / 2000
    };
    (0..=255).rev().find(is_past_specks).unwrap_or_default()
}

/// Half the width of the halo that blur and compression leave around ink.
fn grain(picture: &Pixels) -> usize {
    2 + picture.width.max(picture.height) / 400
}
