//! The strategic agent: it surveys, tries the best candidates in simulation, and plays the surest.

use itertools::Itertools;
use rand::Rng;
use rayon::prelude::*;

use super::nudge::{Rollout, replays};
use super::survey::{RatedShot, Survey};
use super::tuning::{PROBE_TIME, SAME_ANGLE, SAME_TAP, SPARE_BIRD_REPLAYS};
use crate::control::Control;
use crate::game::{BirdType, Level};
use crate::order::falling;
use crate::physics::{Shot, World};
use crate::seed::{self, Random};

/// How hard one try looks.
#[derive(Debug, Clone, Copy)]
struct Effort {
    /// The candidates of a turn that get a short simulation in one play.
    probes: usize,
    /// The best of those, which are played out in every play.
    finalists: usize,
    /// The nudged plays that must be won beside the exact one.
    nudged: u64,
    /// How far chance may reorder the candidates, so that tries differ.
    noise: f64,
    powers: &'static [f64],
}

impl Effort {
    fn of(attempt: u64) -> Self {
        match attempt {
            0 => Self { probes: 8, finalists: 3, nudged: 5, noise: 0.05, powers: &[1.0] },
            1 => Self { probes: 12, finalists: 3, nudged: 7, noise: 0.2, powers: &[1.0] },
            _ => {
                Self { probes: 20, finalists: 4, nudged: 7, noise: 0.6, powers: &[1.0, 0.9, 0.75] }
            }
        }
    }
}

/// One try at a level: the same shots, taken in an exact play and in a few nudged ones.
struct Attempt {
    /// The exact play comes first.
    plays: Vec<Rollout>,
    effort: Effort,
    random: Random,
    shots: Vec<Shot>,
}

/// A shot, and what its first moments did in one play.
#[derive(Clone, Copy)]
struct Probe {
    shot: Shot,
    value: f64,
    kills: bool,
}

/// A shot, and what it leaves of each play.
struct Turn {
    shot: Shot,
    plays: Vec<Rollout>,
    /// Whether it kills a pig in every play that had one.
    is_sure: bool,
    score: f64,
}

/// One try with the level's own birds. Later attempts look harder.
pub(super) fn play(level: &Level, attempt: u64, seed: u64, control: &Control) -> Option<Vec<Shot>> {
    let mut plan = Attempt::new(level, attempt, seed);
    for &bird in level.birds.iter().take_while(|_| !control.is_cancelled()) {
        if plan.first_unwon().is_none() {
            plan.add_lost_replays(level, SPARE_BIRD_REPLAYS);
        }
        let Some(turn) = plan.best_turn(bird) else { break };
        plan.take(turn);
    }
    plan.is_won().then_some(plan.shots)
}

impl Attempt {
    fn new(level: &Level, attempt: u64, seed: u64) -> Self {
        let effort = Effort::of(attempt);
        let start = |play: u64| match play {
            0 => Rollout::exact(level),
            _ => Rollout::nudged(level, seed::derive(seed, &[play])),
        };
        let plays = (0..=effort.nudged).into_par_iter().map(start).collect();
        Self { plays, effort, random: seed::stream(seed, &[]), shots: vec![] }
    }

    /// Whether the exact play is won. Any later shots are for the nudged ones.
    fn is_won(&self) -> bool {
        self.plays[0].world.is_won()
    }

    /// Takes on those of `count` fresh plays that the shots so far do not win, so that more birds
    /// are of use.
    fn add_lost_replays(&mut self, level: &Level, count: u64) {
        let fresh = replays(level, &self.shots, count, self.random.r#gen());
        self.plays.par_extend(fresh.filter(|play| !play.world.is_won()));
    }

    /// The first play that still has pigs.
    fn first_unwon(&self) -> Option<&Rollout> {
        self.plays.iter().find(|play| !play.world.is_won())
    }

    /// What a bird's candidates do in their first moments in one play, the best first.
    fn probes(&mut self, bird: BirdType) -> Option<Vec<Probe>> {
        let candidates = self.candidates(bird)?;
        let unwon = self.first_unwon()?;
        let probe = |&shot: &Shot| {
            let go_on = |world: &World| !world.is_won() && world.since_contact() < PROBE_TIME;
            let after = unwon.world.watch(bird, &unwon.as_taken(&shot), go_on);
            let kills = after.pigs_left() < unwon.world.pigs_left();
            Probe { shot, value: progress(&after), kills }
        };
        let probes: Vec<Probe> = candidates.par_iter().map(probe).collect();
        Some(probes.into_iter().sorted_by_cached_key(|it| falling(it.value)).collect())
    }

    /// The best use of a bird, unless every play is won. The best few probes are played out.
    fn best_turn(&mut self, bird: BirdType) -> Option<Turn> {
        let mut best: Option<Turn> = None;
        for Probe { shot, value, kills } in
            self.probes(bird)?.into_iter().take(self.effort.finalists)
        {
            // Other plays seldom go better than the probe at this one did.
            if best.as_ref().is_some_and(|best| {
                best.score > value - if best.is_sure || !kills { 0.3 } else { 0.0 }
            }) {
                break;
            }
            let turn = self.turn(bird, shot);
            best = best.filter(|best| best.score >= turn.score).or(Some(turn));
        }
        best
    }

    fn take(&mut self, turn: Turn) {
        self.shots.push(turn.shot);
        self.plays = turn.plays;
    }

    /// The best candidate of each tactic, then the best of the rest, no two alike.
    fn candidates(&mut self, bird: BirdType) -> Option<Vec<Shot>> {
        let survey = Survey::new(&self.first_unwon()?.world);
        let Effort { probes, noise, powers, .. } = self.effort;
        let mut all = powers.iter().flat_map(|&power| survey.candidates(bird, power)).collect_vec();
        all.iter_mut().for_each(|each| each.promise *= 1.0 - self.random.gen_range(0.0..noise));
        all.sort_by_cached_key(|it| falling(it.promise));
        let serious = all.first().map_or(0.0, |best| best.promise / 3.0);
        let leaders = all.iter().filter(|c| c.promise >= serious).unique_by(|c| c.tactic);
        let mut candidates: Vec<Shot> = Vec::new();
        for RatedShot { shot, .. } in leaders.chain(&all) {
            if candidates.len() < probes && !candidates.iter().any(|other| alike(shot, other)) {
                candidates.push(*shot);
            }
        }
        // A bird that can reach nothing must still be shot, to get to the next.
        Some(if candidates.is_empty() { vec![Shot::new(45.0)] } else { candidates })
    }

    fn turn(&self, bird: BirdType, shot: Shot) -> Turn {
        let plays: Vec<Rollout> =
            self.plays.par_iter().map(|play| play.after(bird, &shot)).collect();
        let worlds = self.plays.iter().zip(&plays).map(|(old, new)| (&old.world, &new.world));
        let open = worlds.filter(|(before, _)| !before.is_won()).collect_vec();
        let is_sure = open.iter().all(|(before, after)| after.pigs_left() < before.pigs_left());
        let score = open.iter().map(|(_, after)| progress(after)).sum::<f64>() / open.len() as f64;
        Turn { shot, plays, is_sure, score }
    }
}

pub(super) fn alike(a: &Shot, b: &Shot) -> bool {
    let tap = |shot: &Shot| shot.tap.unwrap_or(-1.0);
    (a.angle - b.angle).abs() < SAME_ANGLE
        && (tap(a) - tap(b)).abs() < SAME_TAP
        && a.power == b.power
}

/// How near a world is to won, in pigs. Wounds and a clear line of fire count as parts of one.
pub(super) fn progress(world: &World) -> f64 {
    if world.is_won() {
        return 1.0;
    }
    let exposure = Survey::new(world).exposure().min(2.0);
    0.2 * exposure - 0.7 * world.pigs_left() as f64 - 0.3 * world.pig_health()
}
