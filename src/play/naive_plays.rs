//! Many plays of the naive agent side by side, to measure how hard a level is.

use itertools::Itertools;
use rand::Rng;
use rayon::prelude::*;

use super::naive::{HIGH_ARC_CHANCE, aim};
use crate::control::Control;
use crate::furnish::Pitch;
use crate::game::{BirdType, Level, Piece};
use crate::physics::{Shot, World};
use crate::seed::Random;

/// Steps of this size, less their whole part, spread evenly however many are taken.
const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;

/// Plays that have all shot the same birds.
#[derive(Clone)]
pub(crate) struct NaivePlays {
    /// Those that still have pigs.
    open: Vec<SharedPlay>,
    plays: usize,
    quickest_win: Option<Vec<Shot>>,
    work: u64,
    is_quick: bool,
}

/// Plays that made the same choices, and so share a world.
#[derive(Clone)]
struct SharedPlay {
    world: World,
    shots: Vec<Shot>,
    plays: usize,
}

impl NaivePlays {
    /// Plays of a settled level.
    pub(crate) fn new(start: World, plays: usize) -> Self {
        Self::in_worlds(vec![start], plays)
    }

    /// Plays that are shared among the level and some nudged copies of it.
    pub(crate) fn in_copies(
        level: &Level,
        plays: usize,
        copies: usize,
        random: &mut Random,
    ) -> Self {
        let nudged = (1..copies.min(plays)).map(|_| World::nudged(level, random));
        Self::in_worlds(std::iter::once(World::settled(level)).chain(nudged).collect(), plays)
    }

    fn in_worlds(worlds: Vec<World>, plays: usize) -> Self {
        let count = worlds.len();
        let group = |(number, world)| SharedPlay {
            world,
            shots: Vec::new(),
            plays: (plays + number) / count,
        };
        let open = worlds.into_iter().enumerate().map(group).collect();
        Self { open, plays, quickest_win: None, work: 0, is_quick: true }
    }

    /// With its shots solved in full, at three times the cost.
    pub(crate) fn solved_fully(self) -> Self {
        Self { is_quick: false, ..self }
    }

    /// The share of the plays that are won.
    pub(crate) fn win_rate(&self) -> f64 {
        1.0 - self.share(|_| true)
    }

    /// The share of the plays that one more kill would win.
    pub(crate) fn share_with_one_pig(&self) -> f64 {
        self.share(|world| world.pigs_left() == 1)
    }

    /// The shots of the first play to be won. They were solved quickly, so they may lose a replay.
    pub(crate) fn quickest_win(&self) -> Option<Vec<Shot>> {
        self.quickest_win.clone()
    }

    /// What its shots have taken to simulate, in steps of one body.
    pub(crate) fn work(&self) -> u64 {
        self.work
    }

    /// The plays after each has shot one more bird. If that is cancelled, they mean nothing.
    pub(crate) fn after(&self, bird: BirdType, random: &mut Random, control: &Control) -> Self {
        let first: f64 = random.r#gen();
        let turns = self.open.iter().enumerate().flat_map(|(number, group)| {
            let offset = (first + GOLDEN_RATIO * number as f64).fract();
            choices(&group.world, group.plays, offset).map(move |choice| (group, choice))
        });
        let play = |(group, (plays, shot)): (&SharedPlay, (usize, Shot))| {
            let after = if self.is_quick { World::quickly_after } else { World::after };
            let world = after(&group.world, bird, &shot);
            let work = world.work() - group.world.work();
            (SharedPlay { world, shots: [&group.shots[..], &[shot]].concat(), plays }, work)
        };
        let turns = turns.collect_vec().into_par_iter().filter(|_| !control.is_cancelled());
        let (groups, work): (Vec<SharedPlay>, Vec<u64>) = turns.map(play).unzip();
        let (won, open): (Vec<_>, _) = groups.into_iter().partition(|group| group.world.is_won());
        let quickest_win = self.quickest_win().or(won.into_iter().next().map(|group| group.shots));
        Self { open, quickest_win, work: self.work + work.iter().sum::<u64>(), ..*self }
    }

    fn share(&self, counts: impl Fn(&World) -> bool) -> f64 {
        let groups = self.open.iter().filter(|group| counts(&group.world));
        groups.map(|group| group.plays).sum::<usize>() as f64 / self.plays as f64
    }
}

/// The shots of some plays, each with the number that take it. The plays are dealt evenly over the
/// agent's choices, from a random `offset`, which measures better than a draw for each.
fn choices(world: &World, plays: usize, offset: f64) -> impl Iterator<Item = (usize, Shot)> {
    let pigs = world.pieces().filter(Piece::is_pig).collect_vec();
    let shot = move |play: usize| {
        let place = (play as f64 + offset) / plays as f64 * pigs.len() as f64;
        let pig = pigs.get(place as usize).or(pigs.last())?;
        let arc = if place.fract() < HIGH_ARC_CHANCE { Pitch::High } else { Pitch::Low };
        Some(aim(world.slingshot(), [pig.x, pig.y], arc))
    };
    (0..plays).filter_map(shot).dedup_with_count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{GROUND_Y, Kind, PigType};
    use crate::play::naive;
    use crate::seed;

    #[test]
    fn shared_plays_win_as_often_as_single_plays_do() {
        // Only the high arc gets over the wall to the far pig.
        let pig = |x| Piece::new(Kind::Pig(PigType::Small), x, GROUND_Y + 0.24);
        let wall = Piece::new(Kind::platform([0.5, 4.0]), 3.0, GROUND_Y + 2.0);
        let level = Level::new(vec![BirdType::Red; 4], vec![pig(-2.0), wall, pig(6.0)]);
        let (start, random) = (World::settled(&level), &mut seed::stream(0, &[]));
        let single = (0..400).filter_map(|_| naive::play(&start, &level.birds, random)).count();
        let shoot = |plays: NaivePlays, &bird| plays.after(bird, random, &Control::new());
        let rate = level.birds.iter().fold(NaivePlays::new(start, 400), shoot).win_rate();
        assert!(
            (0.2..0.8).contains(&rate) && (rate - single as f64 / 400.0).abs() < 0.07,
            "{rate}"
        );
    }
}
