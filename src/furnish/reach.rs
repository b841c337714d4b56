//! Whether a bird can get to a place. Blocks break, but platforms never do.

use super::arc::BIRD_RADIUS;
use super::tuning::APPROACH_SLOPES;
use crate::game::{Bounds, Piece, Point};

/// Whether some approach to `target` is clear of platforms.
pub(super) fn is_reachable(target: Point, pieces: &[Piece]) -> bool {
    let platforms = pieces.iter().filter(|piece| piece.is_platform());
    let platforms: Vec<_> = platforms.map(|piece| piece.bounds().grown(BIRD_RADIUS)).collect();
    APPROACH_SLOPES
        .iter()
        .any(|&slope| !platforms.iter().any(|platform| is_in_the_way(platform, target, slope)))
}

fn is_in_the_way(platform: &Bounds, [x, y]: Point, slope: f64) -> bool {
    // A bird hits its target before their centres meet.
    let (near, far) = ((x - platform.right).max(BIRD_RADIUS), x - platform.left);
    let [a, b] = [near, far].map(|back| y + slope * back);
    near < far && a.min(b) < platform.top && a.max(b) > platform.bottom
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Kind;

    #[test]
    fn a_ledge_shields_from_above_and_a_stair_of_them_from_the_side_too() {
        let ledge = |x, y, length| Piece::new(Kind::platform([length, 0.12]), x, y);
        let mut pieces = vec![ledge(-0.5, 0.6, 4.0)];
        assert!(is_reachable([0.0; 2], &pieces));
        pieces.extend([ledge(-1.0, 0.15, 0.5), ledge(-1.0, -0.3, 0.5)]);
        assert!(!is_reachable([0.0; 2], &pieces));
    }
}
