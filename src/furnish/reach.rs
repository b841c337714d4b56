//! Whether a bird can get to a place. Blocks break, but platforms never do.

use crate::game::{Bounds, Piece, Point};

/// The slopes at which birds come in from the left: rising a little, level, and falling.
const APPROACHES: [f64; 6] = [-0.25, 0.0, 0.25, 0.6, 1.0, 1.7];
/// The room that a bird needs on each side of its path.
const BIRD: f64 = 0.2;
/// Further back, a flight is no longer about straight.
const RUN_UP: f64 = 6.0;

/// Whether some approach to `target` is clear of platforms.
pub(super) fn is_reachable(target: Point, pieces: &[Piece]) -> bool {
    let platforms: Vec<Bounds> = pieces
        .iter()
        .filter(|piece| piece.is_platform())
        .map(|piece| piece.bounds().grown(BIRD))
        .collect();
    APPROACHES.iter().any(|&slope| !platforms.iter().any(|platform| bars(platform, target, slope)))
}

fn bars(platform: &Bounds, [x, y]: Point, slope: f64) -> bool {
    // A bird hits its target before their centres meet.
    let (near, far) = ((x - platform.right).max(BIRD), (x - platform.left).min(RUN_UP));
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
