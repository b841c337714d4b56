//! Chooses among drafts: those that cover well, look unlike each other, and stand.

use itertools::Itertools;
use rayon::prelude::*;

use super::finish::draft::Draft;
use super::finish::measures::Mix;
use super::space::region::Region;
use super::structure::{Furnisher, Structure};
use super::styles::Styles;
use crate::control::Control;
use crate::game::Level;
use crate::physics::stands;
use crate::play::{Solution, make_winnable};

/// The most structures that one pass sets out to find, and that are compared for contrast.
pub(super) const BATCH: usize = 20;

/// What a draft must reach to be chosen.
#[derive(Debug, Clone, Copy)]
pub(super) struct Standard {
    /// From every structure chosen before it in its batch.
    contrast: f64,
    /// From every structure chosen before it.
    difference: f64,
    /// How far its cover may be under the best.
    shortfall: f64,
}

/// From the highest down to "not a copy". Two structures that are rather alike are better than one
/// that lacks a part of its shape, so difference gives way first.
pub(super) const STANDARDS: [Standard; 8] = [
    Standard { contrast: 0.27, difference: 0.55, shortfall: 0.05 },
    Standard { contrast: 0.15, difference: 0.55, shortfall: 0.05 },
    Standard { contrast: 0.0, difference: 0.55, shortfall: 0.05 },
    Standard { contrast: 0.0, difference: 0.55, shortfall: 0.07 },
    Standard { contrast: 0.0, difference: 0.4, shortfall: 0.09 },
    Standard { contrast: 0.0, difference: 0.2, shortfall: 0.1 },
    Standard { contrast: 0.0, difference: 0.2, shortfall: 0.3 },
    Standard { contrast: 0.0, difference: 1e-9, shortfall: 1.0 },
];
/// The lowest of those that still makes a good gallery.
pub(super) const GOOD: usize = 3;

#[derive(Default)]
pub(super) struct Selection {
    pub(super) styles: Styles,
    best_cover: f64,
    /// Passed over so far.
    waiting: Vec<Draft>,
    pub(super) chosen: Vec<Structure>,
    /// What any of the first batch covers.
    pub(super) reached: Region,
    pub(super) fell: usize,
    pub(super) unwon: usize,
}

/// What a test needs, and who hears of each structure that passes it.
pub(super) struct Trial<'a> {
    pub(super) furnisher: Furnisher<'a>,
    pub(super) control: &'a Control,
    pub(super) accepted: &'a mut dyn FnMut(&Structure),
}

enum Outcome {
    Passed(Box<Level>, Option<Solution>),
    Fell,
    Unwon,
    Cancelled,
}

impl Selection {
    /// Adds drafts to those that wait, and forgets the worst.
    pub(super) fn admit(&mut self, drafts: Vec<Draft>) {
        self.best_cover = drafts.iter().map(|draft| draft.cover).fold(self.best_cover, f64::max);
        self.waiting.extend(drafts);
        self.waiting.sort_by(|a, b| b.cover.total_cmp(&a.cover));
        self.waiting.truncate(5 * BATCH);
    }

    /// Forgets what waits, for a search of less than the whole shape.
    pub(super) fn start_afresh(&mut self) {
        (self.best_cover, self.waiting) = (0.0, Vec::new());
    }

    /// Chooses and tests drafts that meet a standard, until there are `count` or no more do.
    pub(super) fn choose(&mut self, count: usize, standard: Standard, trial: &mut Trial) {
        while !trial.control.is_cancelled() {
            let mut picked = Vec::new();
            while self.chosen.len() + picked.len() < count
                && let Some(index) = self.next(&picked, standard)
            {
                picked.push(self.waiting.remove(index));
            }
            if picked.is_empty() {
                return;
            }
            self.test(picked, trial);
        }
    }

    /// The draft to try next: of the style with the fewest so far, and least like the others.
    fn next(&self, picked: &[Draft], standard: Standard) -> Option<usize> {
        let batch = &self.chosen[self.chosen.len().saturating_sub(BATCH - 1)..];
        let mixes: Vec<&Mix> = batch
            .iter()
            .map(|chosen| &chosen.mix)
            .chain(picked.iter().map(|draft| &draft.mix))
            .collect();
        let styles = batch.iter().map(|chosen| chosen.style().description());
        let styles =
            styles.chain(picked.iter().map(|draft| self.styles.description_of(draft))).counts();
        let rated = self.waiting.iter().enumerate().filter_map(|(index, draft)| {
            let contrasts = || mixes.iter().map(|mix| mix.contrast(&draft.mix));
            let (least, mean) = (
                contrasts().fold(1.0, f64::min),
                contrasts().sum::<f64>() / mixes.len().max(1) as f64,
            );
            let peers = styles.get(self.styles.description_of(draft)).copied().unwrap_or(0);
            let appeal = least + mean + draft.merit;
            (draft.cover >= self.best_cover - standard.shortfall && least >= standard.contrast)
                .then_some((index, peers, appeal))
        });
        let layouts = || {
            self.chosen
                .iter()
                .map(|chosen| &chosen.layout)
                .chain(picked.iter().map(|draft| &draft.layout))
        };
        let differs = |&index: &usize| {
            layouts()
                .all(|layout| layout.difference(&self.waiting[index].layout) >= standard.difference)
        };
        rated
            .sorted_by(|a, b| a.1.cmp(&b.1).then(b.2.total_cmp(&a.2)))
            .map(|(index, ..)| index)
            .find(differs)
    }

    /// Tests drafts side by side, in growing groups so that the first are handed over early.
    fn test(&mut self, mut drafts: Vec<Draft>, trial: &mut Trial) {
        while !drafts.is_empty() {
            let size = rayon::current_num_threads().max(2 * self.chosen.len()).min(drafts.len());
            let (furnisher, control) = (&trial.furnisher, trial.control);
            let outcomes: Vec<Outcome> = drafts[..size]
                .par_iter()
                .with_max_len(1)
                .map(|draft| test(draft, furnisher, control))
                .collect();
            for (draft, outcome) in drafts.drain(..size).zip(outcomes) {
                match outcome {
                    Outcome::Passed(level, solution) => self.accept(draft, *level, solution, trial),
                    Outcome::Fell => self.fell += 1,
                    Outcome::Unwon => self.unwon += 1,
                    Outcome::Cancelled => return,
                }
            }
        }
    }

    fn accept(
        &mut self,
        draft: Draft,
        level: Level,
        solution: Option<Solution>,
        trial: &mut Trial,
    ) {
        if self.chosen.len() < BATCH {
            self.reached = self.reached.or(&draft.covered);
        }
        let style = self.styles.assign(&draft);
        let structure = trial.furnisher.structure(self.chosen.len(), draft, level, solution, style);
        (trial.accepted)(&structure);
        self.chosen.push(structure);
    }
}

fn test(draft: &Draft, furnisher: &Furnisher, control: &Control) -> Outcome {
    if control.is_cancelled() {
        return Outcome::Cancelled;
    }
    let (level, options) = (furnisher.level(draft), furnisher.options);
    if !stands(&level) {
        Outcome::Fell
    } else if !options.winnable {
        Outcome::Passed(Box::new(level), None)
    } else {
        let won = make_winnable(level, &options.forbid, options.seed, &control.quiet());
        won.map_or(
            if control.is_cancelled() { Outcome::Cancelled } else { Outcome::Unwon },
            |(level, solution)| Outcome::Passed(Box::new(level), Some(solution)),
        )
    }
}
