//! Chooses among finished structures: those that cover well, differ, and stand.

use rayon::prelude::*;

use super::options::{Options, Weighting};
use super::structure::Structure;
use crate::physics::stands;

/// What a structure must reach to be chosen.
#[derive(Clone, Copy)]
struct Standard {
    /// From every structure chosen before it.
    difference: f64,
    /// How far its cover may be under the best.
    shortfall: f64,
}

/// Any structure that is not a copy.
const LOWEST: Standard = Standard { difference: 1e-9, shortfall: 1.0 };
/// A small or awkward shape has few good structures, so each lean pass lowers the standard.
const STANDARDS: [Standard; 5] = [
    Standard { difference: 0.55, shortfall: 0.06 },
    Standard { difference: 0.55, shortfall: 0.09 },
    Standard { difference: 0.4, shortfall: 0.15 },
    Standard { difference: 0.2, shortfall: 0.3 },
    LOWEST,
];

pub(super) struct Jury<'a> {
    options: &'a Options,
    standards: &'static [Standard],
    best_cover: f64,
    /// Passed over so far, best first.
    waiting: Vec<Structure>,
    pub(super) chosen: Vec<Structure>,
    pub(super) fell: usize,
    pub(super) unwon: usize,
}

enum Fault {
    Fell,
    Unwon,
}

impl<'a> Jury<'a> {
    pub(super) fn new(options: &'a Options) -> Self {
        let standards: &[Standard] =
            if options.recipe.weighting == Weighting::Likeness { &STANDARDS } else { &[LOWEST; 3] };
        Self {
            options,
            standards,
            best_cover: 0.0,
            waiting: Vec::new(),
            chosen: Vec::new(),
            fell: 0,
            unwon: 0,
        }
    }

    /// How many more structures are wanted. None are once passes have stopped finding any.
    pub(super) fn wanted(&self) -> usize {
        if self.standards.is_empty() { 0 } else { self.options.count - self.chosen.len() }
    }

    /// Judges the structures of a pass that set out to find `aim` of them.
    pub(super) fn judge(&mut self, structures: Vec<Structure>, aim: usize, is_last: bool) {
        self.best_cover = structures.iter().map(Structure::cover).fold(self.best_cover, f64::max);
        self.waiting.extend(structures);
        self.waiting.sort_by(|a, b| b.cover().total_cmp(&a.cover()));
        self.waiting.truncate(4 * aim + 100);
        let before = self.chosen.len();
        for &standard in self.standards.iter().take(if is_last { usize::MAX } else { 1 }) {
            while self.try_some(standard) {}
        }
        let least = if self.standards.len() > 1 { aim.div_ceil(2) } else { aim.div_ceil(10) };
        if self.chosen.len() - before < least {
            self.standards = self.standards.get(1..).unwrap_or_default();
        }
    }

    /// Tests the best that meet the standard, side by side. False if there are none.
    fn try_some(&mut self, standard: Standard) -> bool {
        let mut picked: Vec<Structure> = Vec::new();
        for structure in std::mem::take(&mut self.waiting) {
            let differs = |other: &Structure| structure.difference(other) >= standard.difference;
            let fits = picked.len() < self.wanted()
                && structure.cover() >= self.best_cover - standard.shortfall
                && self.chosen.iter().chain(&picked).all(differs);
            if fits { picked.push(structure) } else { self.waiting.push(structure) }
        }
        let tested: Vec<_> =
            picked.into_par_iter().with_max_len(1).map(|structure| self.test(structure)).collect();
        let any = !tested.is_empty();
        for result in tested {
            match result {
                Ok(structure) => self.chosen.push(structure),
                Err(Fault::Fell) => self.fell += 1,
                Err(Fault::Unwon) => self.unwon += 1,
            }
        }
        any
    }

    fn test(&self, structure: Structure) -> Result<Structure, Fault> {
        if !stands(&structure.level) {
            return Err(Fault::Fell);
        }
        Ok(structure)
    }
}
