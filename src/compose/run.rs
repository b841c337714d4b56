//! A run of the composer: for each level, drafts and auditions until one will do.

use itertools::Itertools;

use super::audition::Audition;
use super::composition::Composition;
use super::offers::repeats::UsedStructures;
use super::plan::Requirements;
use super::search::LayoutSearch;
use super::search::heuristics::Score;
use super::search::layout::LevelLayout;
use super::unplayed::UnplayedLevel;
use crate::control::Control;
use crate::seed;

/// The most drafts behind one audition. A draft costs about a tenth as much.
const DRAFTS: u64 = 5;
/// Of the auditions for one level: from the first of these counts the nearest to its difficulty
/// will do, and at the second the level is given up.
const PICKY_AUDITIONS: u64 = 15;
const MOST_AUDITIONS: u64 = 40;

pub(super) struct Run {
    pub(super) requirements: Requirements,
    pub(super) weights: Score,
    pub(super) search: LayoutSearch,
    pub(super) control: Control,
    /// The structures of the levels so far.
    pub(super) seen: UsedStructures,
    /// Whether anything could be built for a main site.
    pub(super) has_built: bool,
}

impl Run {
    /// The next level. None if no draft could be won, or the run is cancelled.
    pub(super) fn level(&mut self, seed: u64) -> Option<Composition> {
        let mut waiting = Vec::new();
        for number in 0..MOST_AUDITIONS {
            let (seed, difficulty) = (seed::derive(seed, &[number]), self.requirements.difficulty);
            let draft = self.best_draft(seed);
            waiting.extend(draft.map(|it| Audition::hold(it, difficulty, &self.control, seed)));
            let level = self.prove_nearest(&mut waiting, number < PICKY_AUDITIONS);
            if self.control.is_cancelled() {
                break;
            }
            if let Some(level) = level {
                self.seen.add(&level.draft.fingerprints);
                return Some(level);
            }
        }
        None
    }

    fn prove_nearest(&self, waiting: &mut Vec<Audition>, is_picky: bool) -> Option<Composition> {
        let place = waiting.iter().position_min_by(|a, b| a.miss().total_cmp(&b.miss()))?;
        if is_picky {
            return (waiting[place].miss() == 0.0)
                .then(|| waiting.remove(place).prove(&self.control))?;
        }
        let nearest = waiting.remove(place);
        nearest.prove(&self.control).or_else(|| nearest.with_all_birds().prove(&self.control))
    }

    /// The first draft without a flaw, or else the least flawed.
    fn best_draft(&mut self, seed: u64) -> Option<UnplayedLevel> {
        let control = self.control.clone();
        let numbers = (0..DRAFTS).take_while(|_| !control.is_cancelled());
        let drafts = numbers.filter_map(|number| self.draft(seed::derive(seed, &[number])));
        drafts.take_while_inclusive(|draft| !draft.is_flawless()).min_by_key(|draft| draft.flaws)
    }

    fn draft(&mut self, seed: u64) -> Option<UnplayedLevel> {
        let mut plan = self.requirements.plan(seed, &self.control);
        self.has_built |= plan.has_main_offer();
        plan.withdraw_repeats(&self.seen);
        let weights = &self.weights;
        let share = |choices: &[usize]| {
            weights.of(&LevelLayout::new(&plan, choices)).unplayed() / weights.unplayed()
        };
        let random = &mut seed::stream(seed, &[u64::MAX]);
        let choices = self.search.best(&LevelLayout::options(&plan), share, &self.control, random);
        UnplayedLevel::of(&LevelLayout::new(&plan, &choices), weights)
    }
}
