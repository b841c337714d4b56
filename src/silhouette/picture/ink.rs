//! Tells what was drawn from what it was drawn on.

use std::collections::VecDeque;

use image::{Pixel, Rgb, RgbImage, RgbaImage};
use itertools::{Itertools, iproduct};

use crate::silhouette::mask::Mask;

/// The paper's colour is judged in squares of this many pixels.
const TILE: u32 = 16;
/// The most that light and shade change the paper from one tile to the next, of 255.
const SHADING: u8 = 10;
/// Less contrast than this is grain.
const FAINTEST_INK: u8 = 20;
/// More contrast than this is ink, even beside much stronger ink. The lines of graph paper have less.
const SURE_INK: u8 = 80;

pub(super) fn find(image: &RgbaImage) -> Mask {
    let (width, height) = image.dimensions();
    let opaque = Mask::from_fn(width as usize, height as usize, |x, y| {
        image[(x as u32, y as u32)][3] >= 128
    });
    let (flat, area) = (on_white(image), opaque.count());
    if 100 * area >= 99 * image.pixels().len() {
        return unlike_paper(&flat, &Paper::of(&flat));
    }
    let ink = unlike_paper(&flat, &Paper::plain(&flat, Rgb([255; 3])));
    let [[left, top], [right, bottom]] = opaque.extent().unwrap_or_default();
    let is_box = 100 * area >= 98 * (right - left) * (bottom - top) && ink.count() > 0;
    let is_white_paper = if shows_edge(&ink, &opaque) { !is_coloured(image) } else { is_box };
    if is_white_paper { ink } else { opaque }
}

/// In a black drawing white paint stands for a hole; among colours it is one more colour.
fn is_coloured(image: &RgbaImage) -> bool {
    let opaque = || image.pixels().filter(|pixel| pixel[3] == 255);
    let tinted = opaque().filter(|p| p[0].abs_diff(p[1]).max(p[0].abs_diff(p[2])) > 6);
    50 * tinted.count() > opaque().count()
}

/// Whether a shape on a clear background shows on white, which a white one does not.
fn shows_edge(ink: &Mask, opaque: &Mask) -> bool {
    let (inner, near_ink) = (opaque.shrunk([1, 1]), ink.grown([2, 2]));
    let rim = opaque.map(|x, y, is_opaque| is_opaque && !inner.get(x, y));
    let inked_rim = rim.map(|x, y, is_rim| is_rim && near_ink.get(x, y));
    10 * inked_rim.count() >= 9 * rim.count()
}

fn on_white(image: &RgbaImage) -> RgbImage {
    RgbImage::from_fn(image.width(), image.height(), |x, y| {
        let pixel = image[(x, y)];
        pixel.to_rgb().map(|light| 255 - (u16::from(255 - light) * u16::from(pixel[3]) / 255) as u8)
    })
}

fn unlike_paper(image: &RgbImage, paper: &Paper) -> Mask {
    let contrast = |x: u32, y: u32| difference(image[(x, y)], paper.0[(x / TILE, y / TILE)]);
    let mut contrasts = image.enumerate_pixels().map(|(x, y, _)| contrast(x, y)).collect_vec();
    // A few specks may be much darker than the drawing.
    let past_specks = (contrasts.len() - 1) - contrasts.len() / 2000;
    let strongest = *contrasts.select_nth_unstable(past_specks).1;
    let least = (strongest / 2).clamp(FAINTEST_INK, SURE_INK);
    Mask::from_fn(image.width() as usize, image.height() as usize, |x, y| {
        contrast(x as u32, y as u32) > least
    })
}

/// The background's colour under each tile.
struct Paper(RgbImage);

impl Paper {
    fn plain(image: &RgbImage, colour: Rgb<u8>) -> Self {
        Self(RgbImage::from_pixel(
            image.width().div_ceil(TILE),
            image.height().div_ceil(TILE),
            colour,
        ))
    }

    /// Spreads from one spot of background and follows slow changes, as across a photographed page.
    fn of(image: &RgbImage) -> Self {
        let (x, y) = background_spot(image);
        let Self(mut tiles) = Self::plain(image, image[(x, y)]);
        let mut seen = vec![false; tiles.pixels().len()];
        let mut pending = VecDeque::from([(x / TILE, y / TILE, image[(x, y)])]);
        while let Some((x, y, beside)) = pending.pop_front() {
            let is_inside = x < tiles.width() && y < tiles.height();
            if !is_inside || std::mem::replace(&mut seen[(y * tiles.width() + x) as usize], true) {
                continue;
            }
            let own = usual_colour(image, x * TILE, y * TILE);
            let is_paper = difference(own, beside) <= SHADING;
            tiles[(x, y)] = if is_paper { own } else { beside };
            for (x, y) in [(x + 1, y), (x, y + 1), (x.wrapping_sub(1), y), (x, y.wrapping_sub(1))] {
                // All the bare paper is crossed first, so that a guess never stands in for it.
                match is_paper {
                    true => pending.push_front((x, y, own)),
                    false => pending.push_back((x, y, beside)),
                }
            }
        }
        Self(tiles)
    }
}

/// A typical pixel of the border. Dark on light is assumed, unless the border is all dark or the
/// top is much darker than the bottom, on which a tightly cropped shape stands.
fn background_spot(image: &RgbImage) -> (u32, u32) {
    let (width, height) = image.dimensions();
    let (darkest, lightest) =
        image.pixels().map(|&pixel| light(pixel)).minmax().into_option().unwrap_or_default();
    let is_dark = |spot: &(u32, u32)| light(image[*spot]) < darkest.midpoint(lightest);
    let dark_share = |spots: &[(u32, u32)]| {
        spots.iter().filter(|spot| is_dark(spot)).count() as f64 / spots.len() as f64
    };
    let [top, bottom] = [0, height - 1].map(|y| (0..width).map(|x| (x, y)).collect_vec());
    let mut border =
        iproduct!([0, width - 1], 0..height).chain(top.clone()).chain(bottom.clone()).collect_vec();
    let is_on_dark = dark_share(&border) > 0.98 || dark_share(&top) > dark_share(&bottom) + 0.4;
    border.sort_by_key(|spot| light(image[*spot]));
    let darks = border.partition_point(is_dark);
    border[if is_on_dark { darks / 2 } else { darks.midpoint(border.len()) }]
}

fn usual_colour(image: &RgbImage, left: u32, top: u32) -> Rgb<u8> {
    let spots =
        iproduct!(top..image.height().min(top + TILE), left..image.width().min(left + TILE));
    let mut colours = spots.map(|(y, x)| image[(x, y)]).collect_vec();
    let middle = colours.len() / 2;
    *colours.select_nth_unstable_by_key(middle, |&colour| light(colour)).1
}

fn light(colour: Rgb<u8>) -> u8 {
    colour.to_luma()[0]
}

fn difference(a: Rgb<u8>, b: Rgb<u8>) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}
