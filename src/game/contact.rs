//! Which pieces overlap, and which rest on which, from their outlines alone.

use itertools::Itertools;

use super::{Bounds, GROUND_Y, Piece, Point};
use crate::order::rising;

/// Files round their numbers, so outlines that cross by less than this only touch.
const MAX_TOUCH_DEPTH: f64 = 0.011;
/// Pieces this near are in contact once a level has settled.
pub(super) const CONTACT_GAP: f64 = 0.04;

/// Two things that take the same room.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Overlap {
    /// A piece's place in its level, from 0.
    pub piece: usize,
    /// The other piece's place, or `None` for the ground.
    pub other: Option<usize>,
    /// How far they would have to move to part.
    pub depth: f64,
}

/// Every overlap that the game would have to push apart. Platforms may cross each other and the ground.
pub(crate) fn overlaps(pieces: &[Piece]) -> Vec<Overlap> {
    let loose = |number: usize| !pieces[number].is_platform();
    let sunk = (0..pieces.len()).filter(|&piece| loose(piece)).map(|piece| Overlap {
        piece,
        other: None,
        depth: GROUND_Y - pieces[piece].bounds().bottom,
    });
    let crossed = near_pairs(pieces, 0.0).filter(|&(a, b)| loose(a) || loose(b)).map(|(a, b)| {
        Overlap { piece: a, other: Some(b), depth: -separation(&pieces[a], &pieces[b]).0 }
    });
    let deep = sunk.chain(crossed).filter(|overlap| overlap.depth > MAX_TOUCH_DEPTH);
    deep.sorted_by_key(|overlap| (overlap.piece, overlap.other)).collect()
}

/// For each piece of a settled level, the pieces that it rests on.
pub(crate) fn supports(pieces: &[Piece]) -> Vec<Vec<usize>> {
    // The least upward part of a contact's normal. With less, two pieces only stand side by side.
    const LEAST_UPWARD: f64 = 0.3;
    let mut below = vec![Vec::new(); pieces.len()];
    for (a, b) in near_pairs(pieces, CONTACT_GAP).sorted() {
        let (gap, [_, upward]) = separation(&pieces[a], &pieces[b]);
        let (lower, upper) = if upward > 0.0 { (a, b) } else { (b, a) };
        let (under, over) = (pieces[lower].bounds(), pieces[upper].bounds());
        let shared = under.right.min(over.right) - under.left.max(over.left);
        let bears = gap < CONTACT_GAP && upward.abs() > LEAST_UPWARD && shared > 0.0;
        if bears && !pieces[upper].is_platform() {
            below[upper].push(lower);
        }
    }
    below
}

/// `start` and all that it rests on, directly or not, in breadth-first order.
pub(crate) fn all_below(supports: &[Vec<usize>], start: usize) -> Vec<usize> {
    let mut seen = vec![false; supports.len()];
    let (mut order, mut next) = (vec![start], 0);
    seen[start] = true;
    while let Some(&piece) = order.get(next) {
        let unseen = |&&lower: &&usize| !std::mem::replace(&mut seen[lower], true);
        order.extend(supports[piece].iter().filter(unseen));
        next += 1;
    }
    order
}

/// The pairs whose boxes come within `reach` of each other, the lower number first.
pub(crate) fn near_pairs(pieces: &[Piece], reach: f64) -> impl Iterator<Item = (usize, usize)> {
    let boxes = pieces.iter().map(|piece| piece.bounds().grown(reach / 2.0)).enumerate();
    let boxes: Vec<(usize, Bounds)> = boxes.sorted_by_cached_key(|it| rising(it.1.left)).collect();
    (0..boxes.len()).flat_map(move |place| {
        let (a, own) = boxes[place];
        let ahead = boxes[place + 1..].iter().take_while(|(_, other)| other.left < own.right);
        let near = ahead.filter(|(_, other)| own.overlaps(other));
        near.map(|&(b, _)| (a.min(b), a.max(b))).collect_vec()
    })
}

/// The widest gap along any edge's normal, negative in an overlap, and its direction from `a` to `b`.
fn separation(a: &Piece, b: &Piece) -> (f64, Point) {
    let (a, b) = (a.outline(), b.outline());
    let (from_a, (gap, [x, y])) = (clearance(&a, &b), clearance(&b, &a));
    if from_a.0 >= gap { from_a } else { (gap, [-x, -y]) }
}

/// How far all of `points` are outside one edge of a convex outline, at most, and that edge's normal.
pub(crate) fn clearance(outline: &[Point], points: &[Point]) -> (f64, Point) {
    let outside = |(from, to): (&Point, &Point)| {
        let (dx, dy) = (to[0] - from[0], to[1] - from[1]);
        let length = (dx * dx + dy * dy).sqrt().max(f64::MIN_POSITIVE);
        let normal = [dy / length, -dx / length];
        let beyond = |p: &Point| (p[0] - from[0]) * normal[0] + (p[1] - from[1]) * normal[1];
        (points.iter().map(beyond).fold(f64::INFINITY, f64::min), normal)
    };
    let edges = outline.iter().circular_tuple_windows();
    edges.map(outside).max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((f64::INFINITY, [0.0; 2]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{BlockType, Kind, Material};

    fn block(block: BlockType, x: f64, y: f64) -> Piece {
        Piece::new(Kind::Block(block, Material::Wood), x, y)
    }

    #[test]
    fn overlap_is_as_deep_as_the_shortest_way_out() {
        let square = |x| block(BlockType::SquareSmall, x, 0.0);
        let found = overlaps(&[square(0.0), square(0.33), square(0.76)]);
        assert_eq!(found.iter().map(|o| (o.piece, o.other)).collect_vec(), [(0, Some(1))]);
        assert!((found[0].depth - 0.1).abs() < 1e-9);
    }

    #[test]
    fn triangles_overlap_by_their_slopes_and_not_by_their_boxes() {
        let triangle = block(BlockType::Triangle, 0.0, 0.0);
        // The slope bulges 0.029 past the diagonal, since its corners are clipped.
        assert!((overlaps(&[triangle, triangle.turned(180.0)])[0].depth - 0.058).abs() < 0.001);
        assert_eq!(overlaps(&[triangle, triangle.turned(180.0).moved(0.04, 0.04)]), []);
    }

    #[test]
    fn blocks_may_not_sink_into_the_ground_but_platforms_may() {
        let platform = Piece::new(Kind::Platform([1.0; 2]), 5.0, GROUND_Y);
        let found = overlaps(&[platform, platform, block(BlockType::RectBig, 0.0, GROUND_Y)]);
        assert_eq!(found.iter().map(|o| (o.piece, o.other)).collect_vec(), [(2, None)]);
    }

    #[test]
    fn lintel_rests_on_its_piers_and_not_on_its_neighbour() {
        let pier = |x| block(BlockType::SquareSmall, x, 0.215);
        let lintel = |x| block(BlockType::RectBig, x, 0.555);
        let cap = block(BlockType::RectTiny, 0.0, 0.79);
        let below = supports(&[pier(-0.7), pier(0.7), lintel(0.0), lintel(2.08), cap]);
        assert_eq!(below, [vec![], vec![], vec![0, 1], vec![], vec![2]]);
        assert_eq!(all_below(&below, 4), [4, 2, 0, 1]);
    }
}
