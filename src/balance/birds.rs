//! Chooses a level's birds: those that a sure win takes, then those that the naive agent needs.

use rand::Rng;
use rand::seq::SliceRandom;

use super::aims::Aims;
use super::balanced::{Balanced, Miss};
use super::hazards::shelter;
use super::tuning::{REPEAT_PRICE, SPARE_BIRDS};
use crate::control::Control;
use crate::game::BirdType::{self, Black, Blue, Red, White, Yellow};
use crate::game::{Kind, Level, Material};
use crate::physics::World;
use crate::play::{NaivePlays, Price, ShotPlan};
use crate::rate::Difficulty;
use crate::seed::Random;

/// The naive plays that choose the birds.
pub(crate) const NAIVE_PLAYS: usize = 16;

type BalancedOrMiss = Result<Balanced, Miss>;

/// Chooses the birds of one level.
pub(crate) struct BirdChooser {
    level: Level,
    difficulty: Option<Difficulty>,
    aims: Aims,
    first_bird: Option<BirdType>,
    most_birds: usize,
    tolerance: f64,
    /// Whether the rating takes three times the plays, and solves them in full.
    rates_carefully: bool,
    /// Whether the pigs' shelter is mostly ice, the only thing that a blue bird is good against.
    is_icy: bool,
}

impl BirdChooser {
    pub(crate) fn new(level: Level, difficulty: Option<Difficulty>) -> Self {
        let is_ice =
            |&block: &usize| matches!(level.pieces[block].kind, Kind::Block(_, Material::Ice));
        let (ice, other): (Vec<_>, Vec<_>) = shelter(&level).into_iter().partition(is_ice);
        Self {
            aims: Aims::of(difficulty),
            first_bird: None,
            tolerance: f64::INFINITY,
            rates_carefully: false,
            most_birds: level.pigs().count() + SPARE_BIRDS,
            is_icy: ice.len() > other.len(),
            level,
            difficulty,
        }
    }

    pub(crate) fn starting_with(self, bird: BirdType) -> Self {
        Self { first_bird: Some(bird), ..self }
    }

    /// With other aims than its difficulty's usual ones.
    pub(super) fn aiming_for(self, aims: Aims) -> Self {
        Self { aims, ..self }
    }

    pub(super) fn rating_carefully(self, rates_carefully: bool) -> Self {
        Self { rates_carefully, ..self }
    }

    /// Spares the proof of a level that misses its difficulty by more than this share of wins.
    pub(crate) fn within(self, tolerance: f64) -> Self {
        Self { tolerance, ..self }
    }

    /// The level with birds in place of its own; and what was simulated, in steps of one body.
    pub(crate) fn choose(&self, random: &mut Random, control: &Control) -> (BalancedOrMiss, u64) {
        let start = World::settled(&self.level);
        let mut plan = ShotPlan::new(start.clone(), random.r#gen());
        let Some(difficulty) = self.difficulty else {
            return (self.proved(&[], &mut plan, control), plan.work);
        };
        let mut naive = if self.rates_carefully {
            NaivePlays::new(start, 3 * NAIVE_PLAYS).solved_fully()
        } else {
            NaivePlays::new(start, NAIVE_PLAYS)
        };
        let outcome = self.rated(difficulty, &mut plan, &mut naive, random, control);
        (outcome, plan.work + naive.work())
    }

    /// The proof costs most, so it waits until the birds of a first plan are known to suit.
    fn rated(
        &self,
        difficulty: Difficulty,
        plan: &mut ShotPlan,
        naive: &mut NaivePlays,
        random: &mut Random,
        control: &Control,
    ) -> BalancedOrMiss {
        plan.play_on(|birds| self.prices(birds), control).ok_or(Miss::Unwon)?;
        let mut birds = plan.birds.clone();
        birds.iter().for_each(|&bird| *naive = naive.after(bird, random, control));
        self.top_up(&mut birds, naive, difficulty, random, control);
        self.excess(difficulty, plan, naive)?;
        let mut balanced = self.proved(&birds, plan, control)?;
        let added = &balanced.level.birds[birds.len()..];
        added.iter().for_each(|&bird| *naive = naive.after(bird, random, control));
        balanced.excess = self.excess(difficulty, plan, naive)?;
        balanced.naive_win_rate = Some(naive.win_rate());
        // A few plays cannot tell nearly always from mostly, so a bird more makes sure.
        if difficulty == Difficulty::Easy && balanced.level.birds.len() < self.most_birds {
            balanced.level.birds.push(self.light_bird(random));
        }
        if control.is_cancelled() { Err(Miss::Unwon) } else { Ok(balanced) }
    }

    /// The level with these birds, and any more that a sure win takes.
    fn proved(&self, given: &[BirdType], plan: &mut ShotPlan, control: &Control) -> BalancedOrMiss {
        let next = |birds: &[BirdType]| match given.get(birds.len()) {
            Some(&bird) => vec![(bird, 0.0)],
            None => self.prices(birds),
        };
        let solution = plan.find(next, control).ok_or(Miss::Unwon)?;
        let birds = if given.len() > plan.birds.len() { given } else { &plan.birds };
        let level = Level { birds: birds.to_vec(), ..self.level.clone() };
        Ok(Balanced { level, solution, naive_win_rate: None, excess: 0.0 })
    }

    /// How far the naive agent's win rate is over the range, if that is within the tolerance.
    fn excess(
        &self,
        difficulty: Difficulty,
        plan: &ShotPlan,
        naive: &NaivePlays,
    ) -> Result<f64, Miss> {
        let fewest = naive.quickest_win().map_or(plan.needed, |shots| shots.len().min(plan.needed));
        let falls_to_one_shot =
            difficulty == Difficulty::Hard && fewest == 1 && self.level.pigs().count() > 1;
        match if falls_to_one_shot { 1.0 } else { difficulty.excess(naive.win_rate()) } {
            excess if excess > self.tolerance => Err(Miss::TooEasy),
            excess if excess < -self.tolerance => Err(Miss::TooHard),
            excess => Ok(excess),
        }
    }

    /// The birds that may follow these, each with how much more than a red one it must do.
    fn prices(&self, birds: &[BirdType]) -> Vec<Price> {
        let [white, black] = self.aims.prices;
        let usual = [(Red, 0.0), (Blue, 0.0), (Yellow, 0.0), (White, white), (Black, black)];
        let may_follow = |&(bird, _): &Price| match self.first_bird.filter(|_| birds.is_empty()) {
            Some(first) => bird == first,
            None => birds.len() < self.most_birds && (self.is_icy || bird != Blue),
        };
        let repeats = |bird| birds.iter().filter(|&&other| other == bird).count() as f64;
        let dearer = |(bird, price)| (bird, price + REPEAT_PRICE * repeats(bird));
        usual.into_iter().filter(may_follow).map(dearer).collect()
    }

    /// Adds birds until the naive agent wins often enough, and shoots them in its plays.
    fn top_up(
        &self,
        birds: &mut Vec<BirdType>,
        naive: &mut NaivePlays,
        difficulty: Difficulty,
        random: &mut Random,
        control: &Control,
    ) {
        while naive.win_rate() < self.aims.enough_wins && birds.len() < self.most_birds {
            // A black bird wins most plays that have one pig left, which may be too many.
            let is_safe = difficulty.excess(naive.win_rate() + naive.share_with_one_pig()) <= 0.0;
            let is_running_out = self.most_birds - birds.len() <= 2;
            let tries_black = is_running_out || is_safe && birds.last() != Some(&Black);
            // A light bird may go over the range by as much as the level is under it.
            let shortfall = -difficulty.excess(naive.win_rate()).min(0.0);
            let choices = tries_black.then_some((Black, 0.0)).into_iter();
            let next =
                choices.chain([(self.light_bird(random), shortfall)]).find_map(|(bird, slack)| {
                    let next = naive.after(bird, random, control);
                    (difficulty.excess(next.win_rate()) <= slack).then_some((bird, next))
                });
            let Some((bird, next)) = next else { break };
            birds.push(bird);
            *naive = next;
        }
    }

    fn light_bird(&self, random: &mut Random) -> BirdType {
        *[Yellow, if self.is_icy { Blue } else { Red }].choose(random).unwrap_or(&Red)
    }
}
