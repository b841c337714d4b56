//! The thesis's stability score and its three diversity terms. Higher is fitter, and 100 the most.

use itertools::Itertools;

use crate::physics::Motion;

/// A block that shifts or turns by more has moved.
const MOVED_DISTANCE: f64 = 0.08;
const TURNED_DEGREES: f64 = 5.0;
/// What a block loses of its worth for moving, and again for turning.
const MOVEMENT_PENALTY: f64 = 0.33;

/// The percentage of blocks that survive, less the penalties for those that moved or turned.
pub(super) fn stability(motions: &[Motion]) -> f64 {
    let worth = |motion: &Motion| {
        let faults =
            u8::from(motion.shift() > MOVED_DISTANCE) + u8::from(motion.turn() > TURNED_DEGREES);
        1.0 - MOVEMENT_PENALTY * f64::from(faults)
    };
    let total = motions.iter().filter(|it| !it.broken).map(worth).fold(0.0, |sum, it| sum + it);
    100.0 * total / motions.len().max(1) as f64
}

/// Whether a block lost nothing of its worth.
pub(super) fn stayed(motion: &Motion) -> bool {
    !motion.broken && motion.shift() <= MOVED_DISTANCE && motion.turn() <= TURNED_DEGREES
}

/// How varied a list of composites is, and how unlike the others of its population.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Diversity {
    pub(super) distinct: usize,
    /// In bits.
    pub(super) entropy: f64,
    /// The Hamming distance to the nearest of the others.
    pub(super) hamming: usize,
}

impl Diversity {
    pub(super) fn of<'a>(list: &[usize], others: impl Iterator<Item = &'a [usize]>) -> Self {
        let counts = list.iter().sorted().dedup_with_count().map(|(count, _)| count).collect_vec();
        let shares = counts.iter().map(|&count| count as f64 / list.len() as f64);
        Self {
            distinct: counts.len(),
            entropy: shares.fold(0.0, |sum, share| sum - share * share.log2()),
            hamming: others.map(|other| hamming(list, other)).min().unwrap_or(list.len()),
        }
    }

    /// The mean of the three terms, each as a percentage of the most that a list of `length` has.
    /// Against its own length, the shortest list would score best.
    pub(super) fn score(&self, length: usize) -> f64 {
        let length = length.max(2) as f64;
        let terms = [
            self.distinct as f64 / length,
            self.entropy / length.log2(),
            self.hamming as f64 / length,
        ];
        100.0 * terms.iter().map(|term| term.min(1.0)).sum::<f64>() / 3.0
    }
}

/// A place that only one list has is a difference too.
fn hamming(a: &[usize], b: &[usize]) -> usize {
    a.iter().zip(b).filter(|(a, b)| a != b).count() + a.len().abs_diff(b.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evolve::block;
    use crate::game::BlockType;
    use crate::game::Game::Classic;

    #[test]
    fn stability_is_the_survivors_less_a_third_for_moving_and_for_turning() {
        let start = block(Classic, BlockType::RectFat, 0.0, 0.0);
        let motions = [
            (0.07, 4.0, false),
            (0.09, 0.0, false),
            (0.0, -6.0, false),
            (1.0, 90.0, false),
            (0.0, 0.0, true),
        ]
        .map(|(x, turn, broken)| {
            let end = start.moved(x, 0.0).turned(turn);
            Motion { start, end, broken, mean_speed: 0.0, top_speed: 0.0 }
        });
        // Four of five survive, and there are four faults at 0.33 of 20 each.
        assert!((stability(&motions) - (80.0 - 4.0 * 6.6)).abs() < 1e-9);
        assert_eq!(motions.each_ref().map(stayed), [true, false, false, false, false]);
    }

    #[test]
    fn hamming_distances_are_those_of_the_thesis_example() {
        let (a, b, c) = ([0, 0, 0, 0, 0], [1, 0, 1, 1, 0], [0, 1, 0, 1, 1]);
        assert_eq!([hamming(&a, &b), hamming(&a, &c), hamming(&b, &c)], [3, 3, 4]);
        assert_eq!(hamming(&a, &a[..3]), 2);
    }

    #[test]
    fn diversity_is_the_mean_of_distinct_composites_entropy_and_distance() {
        let others: [&[usize]; 2] = [&[7, 7, 8, 0], &[1, 2, 3, 4]];
        let found = Diversity::of(&[7, 7, 8, 9], others.into_iter());
        assert_eq!(found, Diversity { distinct: 3, entropy: 1.5, hamming: 1 });
        assert!((found.score(4) - 100.0 * (0.75 + 0.75 + 0.25) / 3.0).abs() < 1e-9);
    }
}
