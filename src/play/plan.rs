//! A sure win at a bounded cost, for a caller that would rather change a level than dwell on it.
//!
//! Each shot is chosen in a few nudged plays. Once those are won, fresh ones test the shots, and
//! any that is lost calls for a further bird. Only the exact play is solved in full.

use itertools::Itertools;
use rand::Rng;
use rayon::prelude::*;

use super::Solution;
use super::agent::GOOD_MARGIN;
use super::nudge::{Rollout, share};
use super::strategic::{alike, progress};
use super::survey::Survey;
use super::tuning::{
    NUDGED_PLAYS, SAME_BIRD_PENALTY, SHOTS_AT_A_TIME, SHOTS_PER_TURN, SHOTS_TRIED_IN_ALL,
    STEPS_PER_PIG, TEST_PLAYS,
};
use crate::control::Control;
use crate::game::{BirdType, Level};
use crate::order::falling;
use crate::physics::{Shot, World};
use crate::seed::{self, Random};

/// A bird that may be shot next, and how much more than others it must do to be chosen, in pigs.
pub(crate) type Price = (BirdType, f64);

/// Birds and their shots, chosen as a level is played.
pub(crate) struct ShotPlan {
    pub(crate) birds: Vec<BirdType>,
    shots: Vec<Shot>,
    /// The shots that the exact play takes. The rest make the win sure.
    pub(crate) needed: usize,
    /// What was simulated, in steps of one body.
    pub(crate) work: u64,
    start: World,
    /// The plays that still have pigs. The exact one is costly, so it comes after the first nudged.
    open: Vec<Rollout>,
    /// The fresh plays that were won with no shot chosen for them.
    passed: u64,
    random: Random,
}

/// A shot, and what it leaves of the first few open plays.
struct TriedShot {
    bird: BirdType,
    shot: Shot,
    price: f64,
    after: Vec<Rollout>,
    /// In how many of those it kills a pig.
    kills: usize,
}

/// A sure win with the level's own birds.
pub(crate) fn prove(level: &Level, seed: u64, control: &Control) -> Option<Solution> {
    let next = |shot: &[BirdType]| Vec::from_iter(level.birds.get(shot.len()).map(|&it| (it, 0.0)));
    ShotPlan::new(World::settled(level), seed).find(next, control)
}

impl ShotPlan {
    /// One with no shot yet, for a settled level.
    pub(crate) fn new(start: World, seed: u64) -> Self {
        let mut random = seed::stream(seed, &[]);
        let nudged = (0..NUDGED_PLAYS).map(|_| Rollout::quick(&start, random.r#gen()));
        let open = nudged.chain([Rollout::exact_from(start.clone())]).collect();
        Self { birds: vec![], shots: vec![], needed: 0, work: 0, start, open, passed: 0, random }
    }

    /// Adds shots until every open play is won, or the birds or the budget run out. `prices` gives
    /// the birds that may follow some others. None unless that leaves hope of a sure win.
    pub(crate) fn play_on(
        &mut self,
        prices: impl Fn(&[BirdType]) -> Vec<Price>,
        control: &Control,
    ) -> Option<()> {
        self.start.is_fair().then_some(())?;
        // A step has a cost of its own, which counts in a level of few pieces.
        let budget =
            STEPS_PER_PIG * (self.start.pigs_left() * (self.start.piece_count() + 10)) as u64;
        while !self.open.is_empty() && self.work < budget {
            (!control.is_cancelled()).then_some(())?;
            let Some(trial) = self.best_trial(&prices(&self.birds)) else { break };
            self.take(trial);
        }
        // One lost play among those that are tested leaves a good margin.
        (self.open.len() <= 1 && !self.open.iter().any(Rollout::is_exact)).then_some(())
    }

    /// Plays on and tests in turn, until the win is sure.
    pub(crate) fn find(
        &mut self,
        prices: impl Fn(&[BirdType]) -> Vec<Price>,
        control: &Control,
    ) -> Option<Solution> {
        loop {
            self.play_on(&prices, control)?;
            let can_go_on = self.open.is_empty();
            self.test();
            if self.open.is_empty() || !can_go_on {
                break;
            }
        }
        let margin = share(self.passed as usize, self.passed + self.open.len() as u64);
        (margin >= GOOD_MARGIN)
            .then(|| Solution { shots: self.shots.clone(), margin: Some(margin) })
    }

    /// Takes the shots in as many fresh plays as have still to be passed, and opens the lost.
    fn test(&mut self) {
        let seeds: Vec<u64> = (self.passed..TEST_PLAYS).map(|_| self.random.r#gen()).collect();
        let replay = |seed| {
            let (start, turns) =
                (Rollout::quick(&self.start, seed), self.birds.iter().zip(&self.shots));
            turns.fold(start, |play, (&bird, shot)| play.after(bird, shot))
        };
        for play in seeds.into_par_iter().map(replay).collect::<Vec<_>>() {
            self.work += play.world.work() - self.start.work();
            if play.world.is_won() { self.passed += 1 } else { self.open.push(play) }
        }
    }

    /// Candidates are tried in one play, a batch at a time until one kills. The best are tried in more.
    fn best_trial(&mut self, prices: &[Price]) -> Option<TriedShot> {
        let (mut candidates, mut tried) = (self.candidates(prices), Vec::<TriedShot>::new());
        while !candidates.is_empty() && tried.iter().all(|trial| trial.kills == 0) {
            let mut batch = candidates.drain(..SHOTS_AT_A_TIME.min(candidates.len())).collect_vec();
            self.work += batch.par_iter_mut().map(|trial| trial.play(&self.open, 1)).sum::<u64>();
            tried.extend(batch);
        }
        let mut finalists = Vec::new();
        for mut trial in best_first(tried).take(SHOTS_TRIED_IN_ALL) {
            let kills_none = trial.kills == 0;
            self.work += trial.play(&self.open, NUDGED_PLAYS);
            let is_sure = trial.kills == trial.after.len();
            finalists.push(trial);
            if is_sure || kills_none {
                break;
            }
        }
        best_first(finalists).next()
    }

    /// The shots that promise most for their birds' prices in the first open play, no two alike.
    fn candidates(&self, prices: &[Price]) -> Vec<TriedShot> {
        let (survey, mut candidates) = (Survey::new(&self.open[0].world), Vec::new());
        for &(bird, price) in prices {
            let (mut rated, mut shots) = (survey.candidates(bird, 1.0), Vec::new());
            rated.sort_by_cached_key(|it| falling(it.promise));
            for each in rated {
                if shots.len() < SHOTS_PER_TURN
                    && !shots.iter().any(|other| alike(other, &each.shot))
                {
                    let appeal =
                        each.promise.sqrt() - price - SAME_BIRD_PENALTY * shots.len() as f64;
                    candidates.push((appeal, TriedShot::new(bird, each.shot, price)));
                    shots.push(each.shot);
                }
            }
        }
        // A bird that can reach nothing must still be shot, to get to the next.
        if let ([], [(bird, price), ..]) = (&candidates[..], prices) {
            return vec![TriedShot::new(*bird, Shot::new(45.0), *price)];
        }
        candidates.sort_by_cached_key(|it| falling(it.0));
        candidates.into_iter().take(SHOTS_PER_TURN).map(|(_, trial)| trial).collect()
    }

    fn take(&mut self, mut trial: TriedShot) {
        self.needed += usize::from(self.open.iter().any(Rollout::is_exact));
        self.work += trial.play(&self.open, self.open.len());
        self.birds.push(trial.bird);
        self.shots.push(trial.shot);
        self.open = trial.after;
        self.open.retain(|play| !play.world.is_won());
    }
}

impl TriedShot {
    fn new(bird: BirdType, shot: Shot, price: f64) -> Self {
        Self { bird, shot, price, after: Vec::new(), kills: 0 }
    }

    /// Takes the shot in more of the open plays, up to `count` in all, and gives the work done.
    fn play(&mut self, open: &[Rollout], count: usize) -> u64 {
        let more = &open[self.after.len()..count.min(open.len())];
        let played: Vec<_> =
            more.par_iter().map(|play| play.after(self.bird, &self.shot)).collect();
        let mut work = 0;
        for (before, after) in more.iter().zip(played) {
            self.kills += usize::from(after.world.pigs_left() < before.world.pigs_left());
            work += after.world.work() - before.world.work();
            self.after.push(after);
        }
        work
    }

    /// How near to won it leaves its plays, less its price, in pigs.
    fn value(&self) -> f64 {
        let sum: f64 = self.after.iter().map(|play| progress(&play.world)).sum();
        sum / self.after.len() as f64 - self.price
    }
}

fn best_first(trials: Vec<TriedShot>) -> impl Iterator<Item = TriedShot> {
    trials.into_iter().sorted_by_cached_key(|trial| falling(trial.value()))
}
