//! Makes structures into a game of a given difficulty. `docs/difficulty.md` explains the method.
//!
//! A level gets its `pigs` and its `hazards` by the `aims` of the difficulty, and is then played
//! to choose its `birds`. If the naive agent wins too often or too seldom, the pigs get other seats.

mod aims;
mod balanced;
mod birds;
mod hazards;
mod pigs;
#[cfg(test)]
mod tests;
mod tuning;

use aims::Aims;
pub use balanced::Balanced;
pub(crate) use balanced::Miss;
pub(crate) use birds::{BirdChooser, NAIVE_PLAYS};

use crate::control::Control;
use crate::game::{Bounds, Forbidden, Kind, Level, MAX_PIGS};
use crate::physics::stands;
use crate::rate::Difficulty;
use crate::seed::{self, Random};
use tuning::{BUDGET_TO_IMPROVE, BUDGET_TO_SUIT, BUDGET_TO_WIN, SEATINGS, SMALL_LEVEL};

/// Makes a structure into a level that has a sure win, at a difficulty if one is given.
///
/// No block is moved, added or taken away.
///
/// ```
/// use drystone::{Balancer, Builder, Control, Difficulty, Silhouette};
///
/// let hut = Silhouette::from_points([[0.0, 0.0], [3.0, 0.0], [3.0, 2.0], [0.0, 2.0]])?;
/// let build = Builder::new().count(1).build(&hut)?;
/// let balancer = Balancer::new().difficulty(Difficulty::Easy);
/// let game = balancer.balance(build.structures()[0].level(), &Control::new()).expect("a win");
/// assert!(game.solution.wins(&game.level) && game.naive_win_rate > Some(0.9));
/// # Ok::<(), drystone::Error>(())
/// ```
#[derive(Debug, Clone)]
#[must_use]
pub struct Balancer {
    difficulty: Option<Difficulty>,
    pigs: [usize; 2],
    forbidden: Forbidden,
    keeps_materials: bool,
    seed: u64,
}

impl Default for Balancer {
    fn default() -> Self {
        let forbidden = Forbidden::default();
        Self { difficulty: None, pigs: [2, 4], forbidden, keeps_materials: false, seed: 0 }
    }
}

impl Balancer {
    /// One that only makes a level winnable. It keeps the pigs, unless no win is found with them.
    pub fn new() -> Self {
        Self::default()
    }

    /// How hard the level is to be. Its pigs, TNT and birds are replaced.
    pub fn difficulty(self, difficulty: Difficulty) -> Self {
        Self { difficulty: Some(difficulty), ..self }
    }

    /// The least and the greatest number of pigs to seat, within 1 to 30. By default 2 and 4.
    pub fn pigs(self, least: usize, most: usize) -> Self {
        let least = least.clamp(1, MAX_PIGS);
        Self { pigs: [least, most.clamp(least, MAX_PIGS)], ..self }
    }

    /// Pairs of material and block to leave out. A block in a forbidden material gets another.
    pub fn forbid(self, forbidden: Forbidden) -> Self {
        Self { forbidden, ..self }
    }

    /// Whether every block keeps its material, as the colours of a picture should.
    pub fn keep_materials(self, keeps_materials: bool) -> Self {
        Self { keeps_materials, ..self }
    }

    /// The same seed gives the same level.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// The level nearest to the difficulty. None if it falls, or if no sure win is found.
    ///
    /// If it is cancelled, it gives the best so far.
    pub fn balance(&self, level: &Level, control: &Control) -> Option<Balanced> {
        self.best_seating(level, f64::INFINITY, 0.0, control).ok()
    }

    /// The same, but it takes the first level that misses the difficulty by no more than this share
    /// of wins, and proves no other.
    pub(crate) fn balance_within(
        &self,
        level: &Level,
        tolerance: f64,
        control: &Control,
    ) -> Result<Balanced, Miss> {
        self.best_seating(level, tolerance, tolerance, control)
    }

    /// Seats the pigs again and again. A level that misses the difficulty by more than `most_miss`
    /// is not proved, and one that misses it by `good_miss` or less ends the search.
    fn best_seating(
        &self,
        level: &Level,
        most_miss: f64,
        good_miss: f64,
        control: &Control,
    ) -> Result<Balanced, Miss> {
        let pieces = self.forbidden.in_allowed_materials(&level.pieces).ok_or(Miss::Unwon)?;
        let level = Level { pieces, ..level.clone() };
        // With the seed alone, the levels of one run would all make the same choices.
        let seed = seed::derive(self.seed, &[crc32fast::hash(level.to_xml().as_bytes()).into()]);
        let (mut aims, mut best, mut work) = (Aims::of(self.difficulty), Err(Miss::Unwon), 0);
        for seating in (0..SEATINGS).take_while(|_| !control.is_cancelled()) {
            control.report("balancing", seating as usize, SEATINGS as usize);
            let random = &mut seed::stream(seed, &[seating]);
            let keeps_pigs = self.difficulty.is_none() && seating == 0;
            let Some((furnished, own)) = self.furnish(&level, aims, keeps_pigs, random) else {
                continue;
            };
            let within = best.as_ref().map_or(most_miss, |it: &Balanced| it.excess.abs());
            // A small level gets many seatings, and the one that a quick rating flatters would win.
            let is_small = furnished.pieces.len() < SMALL_LEVEL;
            let chooser =
                BirdChooser::new(furnished, self.difficulty).aiming_for(own).within(within);
            let (outcome, spent) = chooser.rating_carefully(is_small).choose(random, control);
            let was_too_easy =
                outcome.as_ref().map_or_else(|&miss| miss == Miss::TooEasy, |it| it.excess > 0.0);
            (aims, work) = (aims.after(was_too_easy), work + spent);
            if outcome.is_ok() || best == Err(Miss::Unwon) {
                best = outcome;
            }
            let budget = match best {
                Err(Miss::Unwon) => BUDGET_TO_WIN,
                Err(_) => BUDGET_TO_SUIT,
                Ok(_) => BUDGET_TO_IMPROVE,
            };
            let will_do = |it: &Balanced| it.excess.abs() <= good_miss;
            if work > budget || best.as_ref().is_ok_and(will_do) {
                break;
            }
        }
        best
    }

    /// The level with its pigs and hazards, or without the hazards if it would fall with them;
    /// and what its birds should aim for.
    fn furnish(
        &self,
        level: &Level,
        mut aims: Aims,
        keeps_pigs: bool,
        random: &mut Random,
    ) -> Option<(Level, Aims)> {
        let mut plain = level.clone();
        if !keeps_pigs || level.pigs().next().is_none() {
            plain.pieces.retain(|piece| !piece.is_pig() && piece.kind != Kind::Tnt);
            if aims.has_far_pig && pigs::seat_far(&mut plain, random) {
                aims = aims.beside_a_far_pig();
            }
            pigs::seat(&mut plain, self.pigs, &aims, random)?;
            plain = in_view(plain);
        }
        let mut full = plain.clone();
        hazards::add_tnt(&mut full, &aims, random);
        if !self.keeps_materials {
            hazards::set_materials(&mut full, &aims, &self.forbidden);
        }
        let fallback = (plain != full).then_some(plain);
        Some((std::iter::once(full).chain(fallback).find(stands)?, aims))
    }
}

/// The same level, with a larger frame if a pig sits outside its own.
fn in_view(level: Level) -> Level {
    let is_outside = |pigs: &Bounds| pigs.right.max(-pigs.left) > level.camera.max_width / 2.0;
    match Bounds::of(level.pigs()).filter(is_outside).and(Bounds::of(&level.pieces)) {
        Some(all) => level.framed(all),
        None => level,
    }
}
