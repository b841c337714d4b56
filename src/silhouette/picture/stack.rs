//! Turns a sketch of loose pieces, drawn one above another, into one shape that can stand.
//!
//! Lengths are shares of the drawing's size, which is about 9 units unless it is scaled.

use itertools::Itertools;

use crate::silhouette::mask::Mask;

/// Pieces drawn this close above one another are meant to rest on one another.
pub(super) const JOINT: f64 = 0.03;
/// Added on each side. A beam needs room for two planks, or no row may end level with it.
const FATTENING: f64 = 0.012;
/// A little less than the longest block.
const LONGEST_SPAN: f64 = 0.2;
const POST: f64 = 0.055;

/// Leaves a shape alone unless it has pieces to join. Needs a clear margin of twice `JOINT`.
pub(super) fn joined(shape: Mask) -> Mask {
    let size = shape.size() as f64;
    let pixels = |share: f64| (share * size).ceil() as usize;
    let reach = [0, pixels(JOINT / 2.0)];
    let joined = shape.grown(reach).shrunk(reach);
    if pieces(&joined) == pieces(&shape) {
        return shape;
    }
    propped(joined.grown([pixels(FATTENING); 2]), pixels(LONGEST_SPAN), pixels(POST))
}

fn pieces(shape: &Mask) -> usize {
    let mut count = 0;
    shape.patches(|patch| {
        count += usize::from(patch.is_set);
        patch.is_set
    });
    count
}

/// Sets a post under the middle of each beam that is too long, down to whatever lies beneath.
fn propped(mut shape: Mask, span: usize, post: usize) -> Mask {
    let [[left, top], [right, floor]] = shape.extent().unwrap_or_default();
    for y in top + post..floor {
        let walls = (left..right).filter(|&x| shape.get(x, y)).collect_vec();
        for (&from, &to) in walls.iter().tuple_windows().filter(|&(from, to)| to - from > span) {
            let beam = y - post / 2;
            if (from..to).all(|x| shape.get(x, beam)) {
                let middle = from.midpoint(to);
                let foot = (y..floor)
                    .find(|&y| shape.get(middle, y))
                    .map_or(floor, |y| floor.min(y + post / 2));
                shape = shape.map(|x, y, is_set| {
                    is_set || (x.abs_diff(middle) <= post / 2 && (beam..foot).contains(&y))
                });
            }
        }
    }
    shape
}
