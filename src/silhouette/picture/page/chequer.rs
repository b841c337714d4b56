//! The chequerboard that editors show for transparency, when it was saved as paint.

use itertools::Itertools;

use crate::silhouette::pixels::{Colour, Pixels, chroma, difference, light};

/// The picture with its chequerboard made transparent, if it has one.
pub(super) fn cleared(picture: &Pixels) -> Option<Pixels> {
    let [top, bottom, left, right] = picture.edges().map(|edge| {
        let colours = edge.into_iter().map(|cell| picture[cell]);
        squares(colours.collect_vec())
    });
    let (([dark, lit], side), _) = top.or(bottom).zip(left.or(right))?;
    let noise = ((lit - dark) / 3).min(12);
    let is_near = |shade: u8| {
        picture.map(|pixel| difference(pixel, [shade, shade, shade, 255]) <= noise).opened(1)
    };
    let greys = dark.saturating_sub(noise)..=lit.saturating_add(noise);
    let grey = picture.map(|pixel| chroma(pixel) <= 2 * noise && greys.contains(&light(pixel)));
    // White paint in the drawing has only one of the two shades.
    let [darks, lits] = [dark, lit].map(|shade| is_near(shade).closed(side / 2 + 2));
    let board = grey.touching(&darks.and(&lits).opened(side / 2));
    Some(picture.zip(&board, |pixel, is_board| if is_board { Colour::default() } else { pixel }))
}

/// The two greys and the side of the squares along an edge, if most of it is squares.
fn squares(edge: Vec<Colour>) -> Option<([u8; 2], usize)> {
    let lights = edge.iter().filter(|&&it| chroma(it) < 16).map(|&it| light(it)).sorted();
    let lights = lights.collect_vec();
    let [dark, lit] = [*lights.get(lights.len() / 4)?, lights[3 * lights.len() / 4]];
    let runs = edge.iter().map(|&colour| light(colour) > dark.midpoint(lit)).dedup_with_count();
    let lengths = runs.map(|(length, _)| length).sorted().collect_vec();
    let side = lengths[lengths.len() / 2];
    let even = lengths.iter().filter(|length| length.abs_diff(side) <= 1).count();
    let is_board = side > 2 && even > 5 && 3 * even * side > 2 * edge.len();
    (is_board && (6..110).contains(&(lit - dark))).then_some(([dark, lit], side))
}
