//! A picture's colours as materials, and the picture itself.

use std::sync::Arc;

use itertools::iproduct;

use super::grid::Grid;
use super::mask::Mask;
use super::pixels::{Colour, Pixels, chroma, light};
use super::tuning;
use crate::error::Result;
use crate::game::{Bounds, Material, Point};

/// Each material and its letter in a TOML file. Any other cell is a dot.
pub(super) const LETTERS: [(Material, char); 3] =
    [(Material::Wood, 'w'), (Material::Ice, 'i'), (Material::Stone, 's')];

/// Materials on a coarse grid that covers `bounds`.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Colours {
    pub(super) bounds: Bounds,
    pub(super) cells: Arc<Grid<Option<Material>>>,
}

/// The picture that a shape was read from, turned and scaled as the shape was.
#[derive(Debug, Clone)]
pub(crate) struct Backdrop {
    pub(crate) bounds: Bounds,
    pub(super) pixels: Arc<Pixels>,
    /// The ink that is no part of the shape, on the same grid.
    pub(super) left_out: Arc<Mask>,
}

impl Backdrop {
    /// With the ink that was left out gone over in a colour of its own.
    #[cfg(feature = "pictures")]
    pub(crate) fn to_png(&self, [red, green, blue]: [u8; 3]) -> Result<Vec<u8>> {
        let marked = |pixel, is_left_out| if is_left_out { [red, green, blue, 255] } else { pixel };
        self.pixels.zip(&self.left_out.grown(1), marked).to_png()
    }

    /// Where the ink that was left out lies.
    pub(crate) fn left_out(&self) -> impl Iterator<Item = Point> {
        let (bounds, pixel) = (self.bounds, self.bounds.width() / self.pixels.width as f64);
        self.left_out
            .positions()
            .map(move |[x, y]| [bounds.left + x as f64 * pixel, bounds.top - y as f64 * pixel])
    }
}

impl Colours {
    /// From the inked pixels of a picture whose lower left corner is at (0, 0).
    pub(super) fn of(pixels: &Pixels, ink: &Mask) -> Self {
        let side = pixels.width.max(pixels.height).div_ceil(tuning::COLOUR_CELLS).max(1);
        // The edge of a stroke blends into the paper, so it says nothing of the colour.
        let core = Some(ink.shrunk(1)).filter(|core| 2 * core.count() > ink.count());
        let is_plain = core.is_none();
        let ink = core.as_ref().unwrap_or(ink);
        let commonest = |xs: std::ops::Range<usize>, ys: std::ops::Range<usize>| {
            let cells = iproduct!(ys.step_by(side.div_ceil(4)), xs.step_by(side.div_ceil(4)));
            let inked = cells.filter(|&(y, x)| ink.get(x, y));
            Amounts::of(inked.map(|(y, x)| (material_of(pixels[[x, y]]), 1.0))).commonest()
        };
        let (width, height) = (pixels.width.div_ceil(side), pixels.height.div_ceil(side));
        let along = |at: usize| at * side..(at + 1) * side;
        let cells = match is_plain {
            true => Grid::from_fn(1, 1, |_, _| commonest(0..pixels.width, 0..pixels.height)),
            false => Grid::from_fn(width, height, |x, y| commonest(along(x), along(y))),
        };
        let top = pixels.height as f64;
        let (right, bottom) = ((width * side) as f64, top - (height * side) as f64);
        Self { bounds: Bounds { left: 0.0, bottom, right, top }, cells: Arc::new(cells) }
    }

    pub(super) fn are_several(&self) -> bool {
        let Amounts(areas) = self.amounts();
        areas
            .iter()
            .filter(|&&area| area > tuning::LEAST_MATERIAL_SHARE * areas.iter().sum::<f64>())
            .count()
            > 1
    }

    /// The material that takes most of a box, or of the whole picture where the box has none.
    pub(super) fn material_in(&self, area: Bounds) -> Option<Material> {
        let (cells, whole) = (&*self.cells, self.bounds);
        // The cells between two shares of a side, and how much of each lies between them.
        let between = |count: usize, ends: [f64; 2]| {
            let [from, to] = ends.map(|share| share.clamp(0.0, 1.0) * count as f64);
            (from as usize..to.ceil() as usize)
                .map(move |at| (at, to.min(at as f64 + 1.0) - from.max(at as f64)))
        };
        let xs =
            between(cells.width, [area.left, area.right].map(|x| (x - whole.left) / whole.width()));
        let ys = between(
            cells.height,
            [area.top, area.bottom].map(|y| (whole.top - y) / whole.height()),
        );
        let shares = iproduct!(ys, xs)
            .filter_map(|((y, high), (x, wide))| Some((cells.get(x, y)?, high * wide)));
        Amounts::of(shares).commonest().or_else(|| self.amounts().commonest())
    }

    fn amounts(&self) -> Amounts {
        Amounts::of(self.cells.cells.iter().flatten().map(|&material| (material, 1.0)))
    }
}

/// How much there is of each material, in the order of `LETTERS`.
struct Amounts([f64; 3]);

impl Amounts {
    fn of(amounts: impl Iterator<Item = (Material, f64)>) -> Self {
        Self(amounts.fold([0.0; 3], |sums, (material, amount)| {
            [0, 1, 2].map(|i| sums[i] + if LETTERS[i].0 == material { amount } else { 0.0 })
        }))
    }

    fn commonest(&self) -> Option<Material> {
        let present = (0..3).filter(|&i| self.0[i] > 0.0);
        present.max_by(|&a, &b| self.0[a].total_cmp(&self.0[b])).map(|i| LETTERS[i].0)
    }
}

/// Wood for what is warm, stone for grey or dark, ice for blue or very light.
fn material_of(colour: Colour) -> Material {
    let [red, green, blue] = [0, 1, 2].map(|channel| i32::from(colour[channel]));
    // From yellow through red to purple.
    let is_warm = red + 10 >= green && red + 10 >= blue && red > green.min(blue);
    // Stone is often drawn a little blue.
    let is_grey = chroma(colour) < if is_warm { 22 } else { 36 };
    match light(colour) {
        208.. if chroma(colour) < 40 => Material::Ice,
        _ if is_grey || red.max(green).max(blue) < 60 => Material::Stone,
        _ if is_warm => Material::Wood,
        // Of the cool colours, dark green and navy are nearer to stone.
        ..110 if blue < 110 => Material::Stone,
        _ => Material::Ice,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colours_take_the_nearest_material() {
        for (material, colours) in [
            (
                Material::Wood,
                [0x8b5a2b, 0xff0000, 0xffff00, 0xffac33, 0xd2b48c, 0xfff0be, 0xff69b4],
            ),
            (
                Material::Stone,
                [0x000000, 0x808080, 0xc0c0c0, 0x292f33, 0x8899a6, 0x1a2340, 0x1b5e20],
            ),
            (Material::Ice, [0xffffff, 0xe1e8ed, 0xadd8e6, 0x0000ff, 0x226699, 0x00ffff, 0x77b255]),
        ] {
            for colour in colours {
                let [_, red, green, blue] = u32::to_be_bytes(colour);
                assert_eq!(material_of([red, green, blue, 255]), material, "{colour:06x}");
            }
        }
    }
}
