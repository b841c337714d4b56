//! Choosing parents.

use rand::Rng;
use rand::distributions::{Distribution, WeightedIndex};
use rand::seq::index;

use crate::seed::Random;

/// How a parent is chosen.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Selection {
    /// The fitter of two
    Tournament,
    /// With a chance in proportion to its fitness
    Roulette,
}

impl Selection {
    /// A parent's place among fitnesses that run from the best down. It may be chosen again.
    pub(super) fn choose(self, fitnesses: &[f64], random: &mut Random) -> usize {
        match self {
            Self::Tournament => tournament(fitnesses.len(), random),
            Self::Roulette => match WeightedIndex::new(fitnesses) {
                Ok(wheel) => wheel.sample(random),
                Err(_) => random.gen_range(0..fitnesses.len()),
            },
        }
    }
}

/// The better of two different places in a ranking.
pub(super) fn tournament(places: usize, random: &mut Random) -> usize {
    index::sample(random, places, places.min(2)).iter().min().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How often each place is chosen, in twelfths.
    fn twelfths(selection: Selection, fitnesses: [f64; 3]) -> [f64; 3] {
        let (mut random, mut counts) = (crate::seed::stream(0, &[]), [0.0_f64; 3]);
        (0..6000).for_each(|_| counts[selection.choose(&fitnesses, &mut random)] += 1.0);
        counts.map(|count| (count / 500.0).round())
    }

    #[test]
    fn the_best_of_three_wins_two_tournaments_in_three_and_the_worst_none() {
        assert_eq!(twelfths(Selection::Tournament, [90.0, 89.0, 88.0]), [8.0, 4.0, 0.0]);
    }

    #[test]
    fn roulette_follows_fitness_and_is_even_when_there_is_none() {
        assert_eq!(twelfths(Selection::Roulette, [75.0, 25.0, 0.0]), [9.0, 3.0, 0.0]);
        assert_eq!(twelfths(Selection::Roulette, [0.0; 3]), [4.0; 3]);
    }
}
