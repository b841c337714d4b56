//! A run of the composer: for each level, layouts are found and played until one will do.

use itertools::Itertools;

use super::composition::Composition;
use super::offers::repeats::UsedStructures;
use super::plan::Requirements;
use super::search::LayoutSearch;
use super::search::heuristics::Score;
use super::tuning::{MOST_TRIES, SEARCHES, STRICT_TRIES, TOLERANCE_PER_TRY};
use super::unplayed::UnplayedLevel;
use crate::balance::{Balanced, BirdChooser};
use crate::control::Control;
use crate::game::BirdType;
use crate::seed;

pub(super) struct ComposerRun {
    pub(super) requirements: Requirements,
    pub(super) weights: Score,
    pub(super) search: LayoutSearch,
    pub(super) control: Control,
    /// The structures of the levels so far.
    pub(super) seen: UsedStructures,
    /// Whether anything could be built for a main site.
    pub(super) has_built: bool,
}

impl ComposerRun {
    /// The next level. None if no layout could be won, or the run is cancelled.
    pub(super) fn level(&mut self, seed: u64) -> Option<Composition> {
        let control = self.control.clone();
        let mut tries = (0..MOST_TRIES).take_while(|_| !control.is_cancelled());
        let (unplayed, balanced) = tries.find_map(|number| {
            let tolerance = TOLERANCE_PER_TRY * number.saturating_sub(STRICT_TRIES) as f64;
            self.played(seed::derive(seed, &[number]), tolerance)
        })?;
        self.seen.add(&unplayed.fingerprints);
        Some(Composition::new(unplayed, balanced))
    }

    fn played(&mut self, seed: u64, tolerance: f64) -> Option<(UnplayedLevel, Balanced)> {
        let (unplayed, random) = (self.least_flawed(seed)?, &mut seed::stream(seed, &[0, 0]));
        let (level, difficulty) = (unplayed.level.clone(), Some(self.requirements.difficulty));
        // The discovery was tried with a red bird.
        let chooser =
            BirdChooser::new(level, difficulty).starting_with(BirdType::Red).within(tolerance);
        Some((unplayed, chooser.choose(random, &self.control).0.ok()?))
    }

    /// The first level without a flaw, or else the least flawed.
    fn least_flawed(&mut self, seed: u64) -> Option<UnplayedLevel> {
        let control = self.control.clone();
        let numbers = (0..SEARCHES).take_while(|_| !control.is_cancelled());
        let found = numbers.filter_map(|number| self.search_once(seed::derive(seed, &[number])));
        found.take_while_inclusive(|level| !level.is_flawless()).min_by_key(|level| level.flaws)
    }

    fn search_once(&mut self, seed: u64) -> Option<UnplayedLevel> {
        let mut plan = self.requirements.plan(seed, &self.control);
        self.has_built |= plan.has_main_offer();
        plan.withdraw_repeats(&self.seen);
        let random = &mut seed::stream(seed, &[u64::MAX]);
        let layout = self.search.best_layout(&plan, &self.weights, &self.control, random);
        UnplayedLevel::of(&layout, &self.weights)
    }
}
