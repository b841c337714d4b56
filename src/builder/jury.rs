//! Chooses among finished structures: those that cover well, differ, and stand.

use rayon::prelude::*;

use super::options::{Options, Weighting};
use super::structure::Structure;
use crate::physics::stands;
use crate::play::make_winnable;
use crate::silhouette::spans::{Milli, milli, units};

/// A structure that covers this much is like its silhouette, and may be chosen for its style.
const GOOD_COVER: f64 = 0.925;

/// A shape is too slender once this many have fallen for each that stood, and most of one pass.
/// Less would not show it: the few that cover best are often the most daring.
const HOPELESS: usize = 16;
/// The next pass then stops at this share of the height.
const LOWERING: f64 = 0.7;

/// What a structure must reach to be chosen, and how the search tries for it.
#[derive(Clone, Copy)]
struct Standard {
    /// From every structure chosen before it.
    difference: f64,
    /// How far its cover may be under the best: at any cover, and if it is still good.
    shortfall: [f64; 2],
    likeness: f32,
}

/// Any structure that is not a copy.
const LOWEST: Standard = Standard { difference: 1e-9, shortfall: [1.0, 1.0], likeness: 2.0 };
/// A lean pass moves on to the next. First style yields to likeness; then, since a small or
/// awkward shape has few good structures, the standard falls.
const STANDARDS: [Standard; 6] = [
    Standard { difference: 0.55, shortfall: [0.004, 0.06], likeness: 1.5 },
    Standard { difference: 0.55, shortfall: [0.006, 0.06], likeness: 4.5 },
    Standard { difference: 0.55, shortfall: [0.06, 0.08], likeness: 4.0 },
    Standard { difference: 0.4, shortfall: [0.12, 0.12], likeness: 2.0 },
    Standard { difference: 0.2, shortfall: [0.3, 0.3], likeness: 2.0 },
    LOWEST,
];
/// Passes over a small shape are cheap, so it gets more before it falls under this standard:
/// as many as cover `SPARE_AREA` in all, up to a limit.
const LAST_GOOD: usize = 2;
const SPARE_AREA: f64 = 70.0;
const MOST_SPARE_PASSES: usize = 8;
/// The most structures that one pass sets out to find. Clustering grows with the square of this.
pub(super) const BATCH: usize = 20;

pub(super) struct Jury<'a> {
    options: &'a Options,
    standards: &'static [Standard],
    best_cover: f64,
    spare_passes: usize,
    /// Passed over so far, best first.
    waiting: Vec<Structure>,
    pub(super) chosen: Vec<Structure>,
    /// The height that the next pass must keep under.
    pub(super) ceiling: Milli,
    pub(super) passes: usize,
    pub(super) fell: usize,
    pub(super) unwon: usize,
}

enum Fault {
    Fell,
    Unwon,
}

impl<'a> Jury<'a> {
    pub(super) fn new(options: &'a Options, area: f64) -> Self {
        let standards: &[Standard] =
            if options.recipe.weighting == Weighting::Likeness { &STANDARDS } else { &[LOWEST; 8] };
        Self {
            options,
            standards,
            best_cover: 0.0,
            spare_passes: ((SPARE_AREA / area) as usize).min(MOST_SPARE_PASSES),
            waiting: Vec::new(),
            chosen: Vec::new(),
            ceiling: Milli::MAX,
            passes: 0,
            fell: 0,
            unwon: 0,
        }
    }

    /// How many more structures are wanted. None are once passes have stopped finding any.
    pub(super) fn wanted(&self) -> usize {
        if self.standards.is_empty() { 0 } else { self.options.count - self.chosen.len() }
    }

    /// How many the next pass should set out to find. Where good ones are rare, it aims high.
    pub(super) fn aim(&self) -> usize {
        if self.is_persisting() { self.options.count } else { self.wanted() }.min(BATCH)
    }

    /// Whether the shape has shown that it can be built well, and deserves another try at that.
    fn is_persisting(&self) -> bool {
        self.options.recipe.weighting == Weighting::Likeness
            && self.standards.len() == STANDARDS.len() - LAST_GOOD
            && self.spare_passes > 0
            && !self.chosen.is_empty()
    }

    /// What the next pass should pay for a unit of lost area, against the costs of style.
    pub(super) fn likeness(&self) -> f32 {
        self.standards.first().unwrap_or(&LOWEST).likeness
    }

    /// Judges the structures of a pass that set out to find `aim` of them.
    pub(super) fn judge(&mut self, structures: Vec<Structure>, aim: usize) {
        self.passes += 1;
        let is_last = self.options.recipe.passes.is_some_and(|most| self.passes >= most);
        let tallest = structures.iter().map(Structure::height).fold(0.0, f64::max);
        let offered = structures.len();
        self.admit(structures, aim);
        let (before, fell_before) = (self.chosen.len(), self.fell);
        for &standard in self.standards.iter().take(if is_last { usize::MAX } else { 1 }) {
            while self.try_some(standard) {}
        }
        let least = if self.standards.len() > 1 { aim.div_ceil(2) } else { aim.div_ceil(10) };
        let (stood, fell) = (self.chosen.len() - before, self.fell - fell_before);
        if !is_last && self.is_too_slender(fell, offered) {
            self.lower_ceiling(tallest);
        } else if is_last && !self.chosen.is_empty() {
            self.standards = &[];
        } else if stood < least && self.is_persisting() {
            self.spare_passes -= 1;
        } else if stood < least {
            self.standards = self.standards.get(1..).unwrap_or_default();
        }
    }

    /// Ranks structures among those that wait, and forgets the worst.
    fn admit(&mut self, structures: Vec<Structure>, aim: usize) {
        self.best_cover = structures.iter().map(Structure::cover).fold(self.best_cover, f64::max);
        self.waiting.extend(structures);
        // Style decides only among those that are like the silhouette.
        let cover = |structure: &Structure| structure.cover().min(GOOD_COVER);
        self.waiting
            .sort_by(|a, b| cover(b).total_cmp(&cover(a)).then(b.appeal.total_cmp(&a.appeal)));
        self.waiting.truncate(4 * aim + 100);
    }

    /// Whether the shape cannot stand whole, now that `fell` of a pass's `offered` have fallen.
    fn is_too_slender(&self, fell: usize, offered: usize) -> bool {
        self.options.recipe.weighting == Weighting::Likeness
            && 4 * fell > 3 * offered
            && self.fell >= HOPELESS * (self.chosen.len() + 1)
    }

    /// Starts afresh on the part of the shape that may stand.
    fn lower_ceiling(&mut self, tallest: f64) {
        self.ceiling = milli(LOWERING * tallest.min(units(self.ceiling)));
        self.best_cover = 0.0;
        self.waiting.clear();
    }

    /// Tests the best that meet the standard, side by side. False if there are none.
    fn try_some(&mut self, standard: Standard) -> bool {
        let [at_any, if_good] = standard.shortfall.map(|shortfall| self.best_cover - shortfall);
        let least_cover = GOOD_COVER.clamp(if_good, at_any);
        let mut picked: Vec<Structure> = Vec::new();
        for structure in std::mem::take(&mut self.waiting) {
            let differs = |other: &Structure| structure.difference(other) >= standard.difference;
            let fits = picked.len() < self.wanted()
                && structure.cover() >= least_cover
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

    fn test(&self, mut structure: Structure) -> Result<Structure, Fault> {
        if !stands(&structure.level) {
            return Err(Fault::Fell);
        }
        if self.options.winnable {
            let proved = make_winnable(
                structure.level,
                &self.options.forbid,
                self.options.seed,
                &crate::Control::new(),
            );
            let (level, solution) = proved.ok_or(Fault::Unwon)?;
            (structure.level, structure.solution) = (level, Some(solution));
        }
        Ok(structure)
    }
}
