//! Chooses a level's birds: those that a sure win takes, then those that the naive agent needs.

use rand::Rng;
use rand::seq::SliceRandom;

use super::aims::Aims;
use super::balanced::Balanced;
use super::hazards::shelter;
use crate::control::Control;
use crate::game::BirdType::{self, Black, Blue, Red, White, Yellow};
use crate::game::{Kind, Level, Material};
use crate::physics::World;
use crate::play::{Crowd, Plan, Price};
use crate::rate::Difficulty;
use crate::seed::Random;

/// The naive plays that choose the birds.
pub(crate) const NAIVE_PLAYS: usize = 16;
/// Birds that a level may have beyond one a pig.
const SPARE_BIRDS: usize = 3;
/// How much more a bird must do for each of its kind before it, in pigs, so that the kinds vary.
const REPEAT_PRICE: f64 = 0.08;

/// Chooses the birds of one level.
pub(crate) struct Dealer {
    level: Level,
    difficulty: Option<Difficulty>,
    aims: Aims,
    first_bird: Option<BirdType>,
    most_birds: usize,
    /// Whether the pigs' shelter is mostly ice, the only thing that a blue bird is good against.
    is_icy: bool,
}

impl Dealer {
    pub(crate) fn new(level: Level, difficulty: Option<Difficulty>) -> Self {
        let is_ice =
            |&block: &usize| matches!(level.pieces[block].kind, Kind::Block(_, Material::Ice));
        let (ice, other): (Vec<_>, Vec<_>) = shelter(&level).into_iter().partition(is_ice);
        Self {
            aims: Aims::of(difficulty),
            first_bird: None,
            most_birds: level.pigs().count() + SPARE_BIRDS,
            is_icy: ice.len() > other.len(),
            level,
            difficulty,
        }
    }

    pub(crate) fn starting_with(self, bird: BirdType) -> Self {
        Self { first_bird: Some(bird), ..self }
    }

    /// The level with birds in place of its own, if a sure win is found; and what was simulated,
    /// in steps of one body.
    pub(crate) fn deal(self, random: &mut Random, control: &Control) -> (Option<Balanced>, u64) {
        let start = World::settled(&self.level);
        let mut plan = Plan::new(start.clone(), random.r#gen());
        let Some(solution) = plan.find(|birds| self.prices(birds), control) else {
            return (None, plan.work);
        };
        let mut level = Level { birds: plan.birds, ..self.level.clone() };
        let Some(difficulty) = self.difficulty else {
            let balanced = Balanced { level, solution, naive_win_rate: None, excess: 0.0 };
            return (Some(balanced), plan.work);
        };
        let shoot = |crowd: Crowd, &bird| crowd.after(bird, random, control);
        let crowd = level.birds.iter().fold(Crowd::new(start, NAIVE_PLAYS), shoot);
        let crowd = self.top_up(&mut level.birds, crowd, difficulty, random, control);
        let fewest = crowd.quickest_win().map_or(plan.needed, |shots| shots.len().min(plan.needed));
        let is_lucky = difficulty == Difficulty::Hard && fewest == 1 && level.pigs().count() > 1;
        let excess = if is_lucky { 1.0 } else { difficulty.excess(crowd.win_rate()) };
        let balanced = Balanced { level, solution, naive_win_rate: Some(crowd.win_rate()), excess };
        ((!control.is_cancelled()).then_some(balanced), plan.work + crowd.work())
    }

    /// The birds that may follow these, each with how much more than a red one it must do.
    fn prices(&self, birds: &[BirdType]) -> Vec<Price> {
        let heavy = self.aims.heavy_bird_price;
        let usual = [(Red, 0.0), (Blue, 0.0), (Yellow, 0.0), (White, 0.6 * heavy), (Black, heavy)];
        let may_follow = |&(bird, _): &Price| match self.first_bird.filter(|_| birds.is_empty()) {
            Some(first) => bird == first,
            None => birds.len() < self.most_birds && (self.is_icy || bird != Blue),
        };
        let repeats = |bird| birds.iter().filter(|&&other| other == bird).count() as f64;
        let dearer = |(bird, price)| (bird, price + REPEAT_PRICE * repeats(bird));
        usual.into_iter().filter(may_follow).map(dearer).collect()
    }

    /// Adds birds until the naive agent wins often enough, and gives its plays with them.
    fn top_up(
        &self,
        birds: &mut Vec<BirdType>,
        mut crowd: Crowd,
        difficulty: Difficulty,
        random: &mut Random,
        control: &Control,
    ) -> Crowd {
        let light = [Yellow, if self.is_icy { Blue } else { Red }];
        let light_bird = |random: &mut Random| *light.choose(random).unwrap_or(&Red);
        while crowd.win_rate() < self.aims.enough && birds.len() < self.most_birds {
            // A black bird wins most plays that have one pig left, which may be too many.
            let is_safe = difficulty.excess(crowd.win_rate() + crowd.share_with_one_pig()) <= 0.0;
            let is_running_out = self.most_birds - birds.len() <= 2;
            let tries_black = is_running_out || is_safe && birds.last() != Some(&Black);
            // A light bird may go over the range by as much as the level is under it.
            let shortfall = -difficulty.excess(crowd.win_rate()).min(0.0);
            let choices = tries_black.then_some((Black, 0.0)).into_iter();
            let next =
                choices.chain([(light_bird(random), shortfall)]).find_map(|(bird, slack)| {
                    let next = crowd.after(bird, random, control);
                    (difficulty.excess(next.win_rate()) <= slack).then_some((bird, next))
                });
            let Some((bird, next)) = next else { break };
            birds.push(bird);
            crowd = next;
        }
        // A few plays cannot tell nearly always from mostly, so a bird more makes sure.
        if difficulty == Difficulty::Easy && birds.len() < self.most_birds {
            birds.push(light_bird(random));
        }
        crowd
    }
}
