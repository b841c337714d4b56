//! Fills a drawing of outlines. Lengths are shares of the drawing's size.

use itertools::iproduct;

use crate::silhouette::mask::Mask;

/// Ink that is thinner on average could hardly hold a block, so it is taken for lines.
const WIDEST_LINE: f64 = 0.028;
/// Lines are thickened by each of these in turn, until the gaps that the pen left are closed.
const THICKENINGS: [f64; 4] = [0.002, 0.005, 0.01, 0.02];
/// Closing more gaps is worth the detail that it costs only if it uses this much more of the ink.
const WORTHWHILE: f64 = 0.02;

/// What the lines enclose, unless the ink is no outline.
pub(super) fn filled(ink: &Mask) -> Option<Mask> {
    let size = ink.size() as f64;
    let line = 2.0 * ink.count() as f64 / ink.perimeter() as f64;
    if line > WIDEST_LINE * size {
        return None;
    }
    let pixels = |share: f64| (share * size).ceil() as usize;
    let line = line.round() as usize;
    let ink = ink.cropped(3 * pixels(THICKENINGS[3]) + line);
    let mut best: Option<(f64, Mask)> = None;
    for (with_floor, thickening) in iproduct!([false, true], THICKENINGS.map(pixels)) {
        let lines = if with_floor { ink.with_floor() } else { ink.clone() };
        let shape = lines.grown([thickening; 2]).enclosed().grown([thickening + line; 2]);
        let used = share_near(&ink, &shape, line + pixels(THICKENINGS[1]));
        if used > best.as_ref().map_or(0.25, |(best, _)| best + WORTHWHILE) {
            best = Some((used, shape));
        }
        if used + WORTHWHILE >= 1.0 {
            break;
        }
    }
    best.map(|(_, shape)| shape)
}

fn share_near(ink: &Mask, shape: &Mask, reach: usize) -> f64 {
    let near = shape.grown([reach; 2]);
    ink.map(|x, y, is_ink| is_ink && near.get(x, y)).count() as f64 / ink.count() as f64
}
