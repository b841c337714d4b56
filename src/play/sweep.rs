//! The search by brute force: shoot at every angle, and see what happens.
//!
//! It finds the rolls, slides and bounces that a survey cannot foresee. What one bird cannot win,
//! the next tries from each of the different states that the first can leave.

use std::cmp::Reverse;

use itertools::Itertools;
use rayon::prelude::*;

use super::Solution;
use super::agent::GOOD_MARGIN;
use super::nudge::margin;
use super::strategic::progress;
use crate::control::Control;
use crate::game::{BirdType, GROUND_Y, Level};
use crate::order::falling;
use crate::physics::{Shot, World};
use crate::seed;

/// The work that one try adds to the search, in steps of one body.
const WORK_PER_TRY: u64 = 4_000_000;
/// The power and the degrees between shots in each round. The first that wins surely is the last.
const ROUNDS: [(f64, f64); 8] = [
    (1.0, 0.5),
    (0.9, 0.5),
    (0.8, 0.5),
    (1.0, 0.13),
    (0.95, 0.3),
    (0.7, 0.5),
    (0.85, 0.3),
    (0.55, 0.7),
];
/// The lowest and the highest angle, in degrees.
const ANGLES: [f64; 2] = [-15.0, 88.0];
/// When a bird is tapped, as shares of its way to the first thing that it would touch.
const TAP_SHARES: [f64; 4] = [0.97, 0.85, 0.65, 0.4];
/// The states that the next bird is tried from.
const BEAM_WIDTH: usize = 6;
/// The wins of one sweep whose margins are measured.
const WINS_MEASURED: usize = 4;
/// Two shots have the same effect if each piece ends in the same cell of this side, in units.
const EFFECT_CELL: f64 = 0.6;

/// The surest win of a search whose work is in proportion to `tries`.
pub(super) fn search(level: &Level, tries: u64, seed: u64, control: &Control) -> Option<Solution> {
    let budget = WORK_PER_TRY.saturating_mul(tries);
    let mut search = Sweep { level, seed, control, budget, work: 0, best: None };
    let start = State { world: World::settled(level), shots: Vec::new(), breadth: usize::MAX };
    for (power, step) in ROUNDS {
        let mut beam = vec![start.clone()];
        for &bird in &level.birds {
            let next = beam.iter().flat_map(|state| search.expand(state, bird, power, step));
            beam = most_promising(next.collect());
        }
    }
    search.best
}

struct Sweep<'a> {
    level: &'a Level,
    seed: u64,
    control: &'a Control,
    budget: u64,
    work: u64,
    best: Option<Solution>,
}

/// What some shots leave.
#[derive(Clone)]
struct State {
    world: World,
    shots: Vec<Shot>,
    /// The fewest neighbouring angles with which any of the shots does the same.
    breadth: usize,
}

/// What a shot changed, coarsely: the pigs' health, and how far each piece went.
#[derive(PartialEq, Eq, Hash)]
struct Effect(Option<(i64, Vec<Option<[i64; 2]>>)>);

impl Sweep<'_> {
    /// Sweeps one bird from a state. It keeps the surest win, and gives the other states.
    fn expand(&mut self, from: &State, bird: BirdType, power: f64, step: f64) -> Vec<State> {
        let mut runs = Vec::new();
        let taps = TAP_SHARES.iter().filter(|_| bird != BirdType::Red).copied().map(Some);
        for tap in [None].into_iter().chain(taps) {
            runs.extend(self.runs(&from.world, bird, power, step, tap));
        }
        runs.sort_by_cached_key(|run| Reverse(run.2));
        let (wins, others): (Vec<_>, Vec<_>) = runs.into_iter().partition(|run| run.0.is_win());
        let with = |shot: Shot| [&from.shots[..], &[shot]].concat();
        wins.into_iter().take(WINS_MEASURED).for_each(|(_, shot, _)| self.judge(with(shot)));
        if self.is_over() || from.shots.len() + 1 == self.level.birds.len() {
            return Vec::new();
        }
        // A shot that changes nothing is worth taking only to get to another kind of bird.
        let idle = Effect::of(&from.world, &from.world);
        let is_last_kind = self.level.birds[from.shots.len()..].iter().all_equal();
        let useful = others.iter().filter(|run| run.0 != idle || !is_last_kind);
        let distinct = useful.unique_by(|run| &run.0).take(4 * BEAM_WIDTH).collect_vec();
        let state = |&&(_, shot, breadth): &&(Effect, Shot, usize)| State {
            world: from.world.after(bird, &shot),
            shots: with(shot),
            breadth: breadth.min(from.breadth),
        };
        distinct.par_iter().map(state).collect()
    }

    /// Each run of neighbouring angles with one effect: that, the middle shot, and its length.
    fn runs(
        &mut self,
        world: &World,
        bird: BirdType,
        power: f64,
        step: f64,
        tap: Option<f64>,
    ) -> Vec<(Effect, Shot, usize)> {
        /// Shots between two looks at the budget.
        const SHOTS_PER_LOOK: usize = 32;
        let play = |count: &u32| {
            let plain = Shot::new(ANGLES[0] + f64::from(*count) * step).with_power(power).rounded();
            let shot = tap.map_or(plain, |share| tapped(world, bird, plain, share));
            let after = world.after(bird, &shot);
            (Effect::of(world, &after), shot, after.work() - world.work())
        };
        let mut played = Vec::new();
        for batch in
            (0..=((ANGLES[1] - ANGLES[0]) / step) as u32).collect_vec().chunks(SHOTS_PER_LOOK)
        {
            if self.is_over() {
                break;
            }
            let results: Vec<_> = batch.par_iter().map(play).collect();
            self.work += results.iter().map(|result| result.2).sum::<u64>();
            self.control.report("sweeping", self.work as usize, self.budget as usize);
            played.extend(results.into_iter().map(|(effect, shot, _)| (effect, shot)));
        }
        let mut runs: Vec<(Effect, Vec<Shot>)> = Vec::new();
        for (effect, shot) in played {
            match runs.last_mut().filter(|run| run.0 == effect) {
                Some(run) => run.1.push(shot),
                None => runs.push((effect, vec![shot])),
            }
        }
        runs.into_iter()
            .map(|(effect, shots)| (effect, shots[shots.len() / 2], shots.len()))
            .collect()
    }

    fn judge(&mut self, shots: Vec<Shot>) {
        if self.is_sure() || self.control.is_cancelled() {
            return;
        }
        let margin = Some(margin(self.level, &shots, seed::derive(self.seed, &[self.work])));
        if self.best.as_ref().is_none_or(|best| best.margin < margin) {
            self.best = Some(Solution { shots, margin });
        }
    }

    fn is_sure(&self) -> bool {
        self.best.as_ref().is_some_and(|best| best.margin >= Some(GOOD_MARGIN))
    }

    fn is_over(&self) -> bool {
        self.is_sure() || self.work >= self.budget || self.control.is_cancelled()
    }
}

impl Effect {
    fn of(before: &World, after: &World) -> Self {
        let way = |number: usize| {
            let (from, to) = before.piece(number).zip(after.piece(number))?;
            Some([to.x - from.x, to.y - from.y].map(|part| (part / EFFECT_CELL).round() as i64))
        };
        let health = (4.0 * after.pig_health()).round() as i64;
        Self((!after.is_won()).then(|| (health, (0..before.piece_count()).map(way).collect())))
    }

    fn is_win(&self) -> bool {
        self.0.is_none()
    }
}

/// States that are nearer to won come first, and so do those that many angles lead to.
fn most_promising(states: Vec<State>) -> Vec<State> {
    let value = |state: &State| progress(&state.world) + 0.1 * (state.breadth.min(8) as f64).ln();
    states.into_iter().sorted_by_cached_key(|it| falling(value(it))).take(BEAM_WIDTH).collect()
}

/// The shot, tapped at a share of its way to its first contact.
fn tapped(world: &World, bird: BirdType, shot: Shot, share: f64) -> Shot {
    let mut steps = 0;
    world.watch(bird, &shot, |now| {
        steps += 1;
        now.flying().is_some_and(|[_, y]| y > GROUND_Y)
    });
    let earliest = shot.earliest_tap(world.slingshot());
    if earliest >= steps {
        return shot;
    }
    shot.tapped_after(((steps as f64 * share) as usize).max(earliest))
}
