//! Whole runs.

use std::sync::LazyLock;

use itertools::Itertools;

use crate::compose::offers::repeats::UsedStructures;
use crate::compose::{Composer, Composition};
use crate::control::{Cancel, Control};
use crate::game::Piece;
use crate::physics::World;
use crate::play::naive;
use crate::rate::Difficulty;
use crate::seed;
use crate::silhouette::Silhouette;

static HARD: LazyLock<[Composition; 3]> = LazyLock::new(|| three_levels(Difficulty::Hard));

fn three_levels(difficulty: Difficulty) -> [Composition; 3] {
    Composer::new().difficulty(difficulty).count(3).compose().unwrap().try_into().unwrap()
}

#[test]
fn hard_levels_have_their_counts_a_win_and_no_repeat() {
    let mut seen = UsedStructures::default();
    for composition in HARD.iter() {
        let level = composition.level();
        assert!((63..=77).contains(&level.blocks().count()) && level.pigs().count() == 6);
        assert!(level.check().stands() && composition.solution().wins(level));
        assert!(level.pieces.iter().any(Piece::is_platform) && composition.discovery().is_some());
        assert!(!composition.unplayed.fingerprints.is_empty());
        assert_eq!(seen.uses(&composition.unplayed.fingerprints), 0);
        seen.add(&composition.unplayed.fingerprints);
    }
}

/// The limit that docs/compose.md states for plays that had no part in choosing a level.
#[test]
fn in_fresh_plays_hard_levels_keep_their_range_on_average_and_each_nearly() {
    let fresh = |composition: &Composition| {
        let (level, random) = (composition.level(), &mut seed::stream(1, &[]));
        let start = World::settled(level);
        (0..100).filter_map(|_| naive::play(&start, &level.birds, random)).count() as f64 / 100.0
    };
    let rates = HARD.iter().map(fresh).collect_vec();
    assert!((0.06..=0.34).contains(&(rates.iter().sum::<f64>() / 3.0)), "{rates:?}");
    assert!(rates.iter().all(|&rate| rate <= 0.34 + 0.15), "{rates:?}");
}

#[test]
fn a_cancelled_run_keeps_what_it_has_which_is_the_start_of_a_longer_one() {
    let (composer, cancel) =
        (Composer::new().difficulty(Difficulty::Hard).count(50), Cancel::new());
    let levels = composer.run(&Control::new().cancel_with(&cancel), |_| cancel.cancel()).unwrap();
    assert_eq!(levels.iter().map(Composition::level).collect_vec(), [HARD[0].level()]);
}

#[test]
fn options_that_cannot_be_met_are_errors() {
    let word = || Silhouette::from_text("A").unwrap();
    for (composer, cause) in [
        (Composer::new().count(0), "the count is 0"),
        (Composer::new().pigs(5, 2), "greatest number of pigs is 2"),
        (Composer::new().exploration(f64::NAN), "exploration constant"),
        (Composer::new().feature(word()).shape(word()), "no room for a feature"),
    ] {
        assert!(composer.compose().unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn no_pig_is_left_in_the_open_even_among_few_blocks() {
    for composed in three_levels(Difficulty::Easy) {
        let level = composed.level();
        assert_eq!(level.pigs().count(), 4);
        for pig in level.pigs() {
            let is_near = |block: &Piece| block.distance_to([pig.x, pig.y]) < 1.2;
            assert!(level.blocks().any(is_near), "{pig:?}");
        }
    }
}
