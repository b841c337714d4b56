//! The pillars that a structure cannot do without.

use itertools::Itertools;

use super::tuning::{LEAST_COLLAPSE_BLOCKS, LEAST_COLLAPSE_HEIGHT};
use crate::game::{Bounds, GROUND_Y, Kind, Material, Piece, supports};
use crate::order::rising;

/// The numbers of the pillars at the front that much rests on, the most needed first.
pub(crate) fn weak_points(pieces: &[Piece]) -> Vec<usize> {
    let (boxes, below) = (pieces.iter().map(Piece::bounds).collect_vec(), supports(pieces));
    let top = boxes.iter().map(|own| own.top).fold(GROUND_Y, f64::max);
    let is_exposed_pillar = |&number: &usize| {
        let (own, [x, y]) = (boxes[number], boxes[number].centre());
        let hides = |other: &Bounds| other.right < x && other.bottom < y && y < other.top;
        pieces[number].block().is_some()
            && own.height() > own.width()
            && top - own.bottom > LEAST_COLLAPSE_HEIGHT
            && !boxes.iter().any(hides)
    };
    let pillars = (0..pieces.len()).filter(is_exposed_pillar);
    let rated = pillars.map(|pillar| (collapse(&boxes, &below, pillar), pillar));
    let needed = rated.filter(|&(fallen, _)| fallen >= LEAST_COLLAPSE_BLOCKS);
    needed.sorted().rev().map(|(_, pillar)| pillar).collect()
}

/// How many pieces lose their footing when one is taken out.
fn collapse(boxes: &[Bounds], below: &[Vec<usize>], gone: usize) -> usize {
    let mut falls = vec![false; boxes.len()];
    falls[gone] = true;
    for piece in (0..boxes.len()).sorted_by_cached_key(|&it| rising(boxes[it].bottom)) {
        if below[piece].iter().any(|&lower| falls[lower]) {
            let left = below[piece].iter().filter(|&&lower| !falls[lower]);
            let footing = left.map(|&lower| boxes[lower]).reduce(Bounds::union);
            let [x, _] = boxes[piece].centre();
            falls[piece] = footing.is_none_or(|footing| x < footing.left || x > footing.right);
        }
    }
    falls.iter().filter(|&&falls| falls).count()
}

/// The material that shows a pillar up. Ice is the weakest in every version; among ice, wood stands out.
pub(crate) fn standing_out(pillar: &Piece) -> Material {
    if matches!(pillar.kind, Kind::Block(_, Material::Ice)) {
        Material::Wood
    } else {
        Material::Ice
    }
}
