//! The colour of the background, under light and shade.

use std::collections::VecDeque;

use itertools::Itertools;

use crate::silhouette::grid::{Cell, Grid, edges};
use crate::silhouette::pixels::{Colour, Pixels, difference, light};

/// The paper's colour is judged in squares of this many pixels.
const TILE: usize = 16;
/// The most that light and shade change the paper from one tile to the next, of 255.
const SHADING: u8 = 10;

/// The background's colour under each tile.
pub(super) struct Paper(Pixels);

impl Paper {
    /// Spreads from one spot of background and follows slow changes, as across a photographed page.
    pub(super) fn of(page: &Pixels) -> Self {
        let spot = background_spot(page);
        let (width, height) = (page.width.div_ceil(TILE), page.height.div_ceil(TILE));
        let mut tiles = Pixels::from_fn(width, height, |_, _| page[spot]);
        let mut seen = vec![false; width * height];
        let mut pending = VecDeque::from([(spot[0] / TILE, spot[1] / TILE, page[spot])]);
        while let Some((x, y, beside)) = pending.pop_front() {
            if x >= width || y >= height || std::mem::replace(&mut seen[y * width + x], true) {
                continue;
            }
            let own = usual_colour(page, x * TILE, y * TILE);
            let is_paper = difference(own, beside) <= SHADING;
            tiles.cells[y * width + x] = if is_paper { own } else { beside };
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

    pub(super) fn at(&self, [x, y]: Cell) -> Colour {
        self.0[[x / TILE, y / TILE]]
    }

    /// How unlike the paper each pixel is, of 255.
    pub(super) fn contrast(&self, page: &Pixels) -> Grid<u8> {
        let contrast = |x, y| difference(page[[x, y]], self.at([x, y]));
        page.with(Grid::from_fn(page.width, page.height, contrast).cells)
    }

    /// From its darkest tile to its lightest.
    pub(super) fn unevenness(&self) -> u8 {
        let lights = self.0.cells.iter().map(|&tile| light(tile));
        lights.minmax().into_option().map_or(0, |(darkest, lightest)| lightest - darkest)
    }
}

/// A typical pixel of the border. Dark on light is assumed, unless the border is all dark or the
/// top is much darker than the bottom, on which a tightly cropped shape stands.
fn background_spot(page: &Pixels) -> Cell {
    let (darkest, lightest) =
        page.cells.iter().map(|&pixel| light(pixel)).minmax().into_option().unwrap_or_default();
    let is_dark = |spot: &Cell| light(page[*spot]) < darkest.midpoint(lightest);
    let dark_share = |spots: &[Cell]| {
        spots.iter().filter(|spot| is_dark(spot)).count() as f64 / spots.len() as f64
    };
    let edges = without_lines(edges([[0, 0], [page.width, page.height]]), page);
    let ([top, bottom, ..], mut border) = (&edges, edges.concat());
    let is_on_dark = dark_share(&border) > 0.98 || dark_share(top) > dark_share(bottom) + 0.4;
    border.sort_by_key(|spot| light(page[*spot]));
    let darks = border.partition_point(is_dark);
    border[if is_on_dark { darks / 2 } else { darks.midpoint(border.len()) }]
}

/// Without the spots of a thin line that runs along an edge, unless there are no others.
fn without_lines(edges: [Vec<Cell>; 4], page: &Pixels) -> [Vec<Cell>; 4] {
    let corner =
        |at: usize, side: usize| at.saturating_sub(TILE / 2).min(side.saturating_sub(TILE));
    let is_broad = |&[x, y]: &Cell| {
        let around = usual_colour(page, corner(x, page.width), corner(y, page.height));
        difference(page[[x, y]], around) <= 2 * SHADING
    };
    let broad = edges.each_ref().map(|edge| edge.iter().copied().filter(is_broad).collect_vec());
    if broad.iter().all(Vec::is_empty) { edges } else { broad }
}

fn usual_colour(page: &Pixels, left: usize, top: usize) -> Colour {
    let [width, height] = [page.width - left, page.height - top].map(|side| side.min(TILE));
    // Two spots in each row and column, since a lattice of them could fall on the paper's lines.
    let spots = (0..2 * TILE).map(|n| [left + (5 * n + 8 * (n / TILE)) % width, top + n % height]);
    let mut colours = spots.map(|spot| page[spot]).collect_vec();
    let middle = colours.len() / 2;
    *colours.select_nth_unstable_by_key(middle, |&colour| light(colour)).1
}
