//! Chooses among drafts: the medoids of those that cover well, if they stand.

use itertools::Itertools;
use ndarray::Array2;
use rayon::prelude::*;

use super::finish::draft::Draft;
use super::mix::Mix;
use super::options::Options;
use super::space::region::Region;
use super::structure::{Furnished, Furnisher, Rejection, Structure};
use super::style::Style;
use super::tuning::{
    CONTRAST_WEIGHT, DIFFICULTY_TOLERANCE, K_MEANS_STEPS, SPARE_DRAFTS, SPARE_MEDOIDS,
    TOLERANCE_GROWTH,
};
use crate::cluster::ClusterPlan;
use crate::control::Control;
use crate::error::Result;
use crate::order::falling;

/// The most structures that one pass sets out to find.
pub(super) const MOST_PER_PASS: usize = 100;

/// A part of the shape that none of this many structures reaches is reported as not built.
const STRUCTURES_FOR_FLAWS: usize = 20;

/// What a draft must reach to be chosen.
#[derive(Debug, Clone, Copy)]
pub(super) struct Standard {
    /// From every structure chosen before it.
    difference: f64,
    /// How far its cover may be under the best.
    pub(super) shortfall: f64,
}

/// The usual standard, and two for shapes that give too few. Structures that are rather alike are
/// better than one that lacks a part of its shape, so difference gives way first.
pub(super) const STANDARDS: [Standard; 3] = [
    Standard { difference: 0.5, shortfall: 0.07 },
    Standard { difference: 0.2, shortfall: 0.1 },
    Standard { difference: 1e-9, shortfall: 1.0 },
];

#[derive(Default)]
pub(super) struct Chooser {
    best_cover: f64,
    /// Passed over so far, the best first.
    waiting: Vec<Draft>,
    pub(super) chosen: Vec<Structure>,
    /// What any of the first few covers.
    pub(super) reached: Region,
    pub(super) rejected: Rejected,
}

/// How many drafts did not stand, had no sure win, and missed their difficulty.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Rejected {
    pub(crate) fell: usize,
    pub(crate) unwon: usize,
    pub(crate) off_target: usize,
}

/// What a test needs, and who hears of each structure that passes it.
pub(super) struct Judging<'a> {
    pub(super) furnisher: Furnisher<'a>,
    pub(super) control: &'a Control,
    pub(super) accepted: &'a mut dyn FnMut(&Structure),
}

/// How a draft's mix compares with those of the structures before it.
#[derive(Clone, Copy)]
struct Rivals {
    nearest: f64,
    contrasts: f64,
    count: f64,
}

impl Rivals {
    const NONE: Self = Self { nearest: 1.0, contrasts: 0.0, count: 0.0 };

    fn add(&mut self, own: &Mix, other: &Mix) {
        self.nearest = self.nearest.min(own.contrast_by_thirds(other));
        (self.contrasts, self.count) = (self.contrasts + own.contrast(other), self.count + 1.0);
    }

    /// What the draft would add to the build's novelty, and to its contrast.
    fn distance(&self) -> f64 {
        self.nearest + CONTRAST_WEIGHT * self.contrasts / self.count
    }
}

impl Chooser {
    /// Adds drafts to those that wait, and forgets the worst.
    pub(super) fn admit(&mut self, drafts: Vec<Draft>, density: f64) {
        self.best_cover = drafts.iter().map(|draft| draft.cover).fold(self.best_cover, f64::max);
        self.waiting.extend(drafts);
        // Of structures that were asked to be more open than usual, the lighter come first.
        let airiness = (Options::default().density - density).max(0.0);
        let merit = |draft: &Draft| draft.cover - airiness * draft.fill;
        self.waiting.sort_by_cached_key(|it| falling(merit(it)));
        self.waiting.truncate(2 * MOST_PER_PASS);
    }

    /// Forgets what waits, for a search of less than the whole shape.
    pub(super) fn start_afresh(&mut self) {
        (self.best_cover, self.waiting) = (0.0, Vec::new());
    }

    /// Chooses and tests drafts that meet a standard, until there are `count` or no more do.
    pub(super) fn choose(
        &mut self,
        count: usize,
        standard: Standard,
        judging: &mut Judging,
    ) -> Result<()> {
        while self.chosen.len() < count && !judging.control.is_cancelled() {
            let places = self.pick(count - self.chosen.len(), standard)?;
            if places.is_empty() {
                break;
            }
            let mut waiting = self.waiting.drain(..).map(Some).collect_vec();
            let picked = places.into_iter().filter_map(|place| waiting[place].take()).collect();
            self.waiting.extend(waiting.into_iter().flatten());
            self.test(picked, judging);
        }
        Ok(())
    }

    /// The places of up to `wanted` drafts to try: medoids, those least like the others first.
    fn pick(&self, wanted: usize, standard: Standard) -> Result<Vec<usize>> {
        let differs = |draft: &Draft, other| draft.layout.difference(other) >= standard.difference;
        let is_fit = |draft: &Draft| {
            draft.cover >= self.best_cover - standard.shortfall
                && self.chosen.iter().all(|chosen| differs(draft, &chosen.layout))
        };
        let spare =
            |share: f32| (share * (wanted + self.chosen.len()).min(MOST_PER_PASS) as f32) as usize;
        let fit = self.waiting.iter().positions(is_fit).take(wanted + spare(SPARE_DRAFTS));
        let mut medoids = self.medoids(&fit.collect_vec(), wanted + spare(SPARE_MEDOIDS))?;
        let mut rivals = vec![Rivals::NONE; self.waiting.len()];
        let mut meet = |mix: &Mix, medoids: &[usize]| {
            medoids.iter().for_each(|&place| rivals[place].add(&self.waiting[place].mix, mix));
            medoids.iter().map(|&place| rivals[place].distance()).position_max_by(f64::total_cmp)
        };
        let next = self.recent().iter().filter_map(|chosen| meet(&chosen.mix, &medoids)).last();
        let (mut next, mut picked) = (next.unwrap_or(0), Vec::new());
        while picked.len() < wanted && !medoids.is_empty() {
            let place = medoids.remove(next);
            let draft = &self.waiting[place];
            medoids.retain(|&other| differs(&self.waiting[other], &draft.layout));
            next = meet(&draft.mix, &medoids).unwrap_or(0);
            picked.push(place);
        }
        Ok(picked)
    }

    /// Clusters some drafts together with the last structures chosen. Each cluster that has no such
    /// structure gives its medoid's place, and at least `wanted` do if there are drafts enough.
    fn medoids(&self, places: &[usize], wanted: usize) -> Result<Vec<usize>> {
        if places.len() <= wanted {
            return Ok(places.to_vec());
        }
        let drafts = places.iter().map(|&place| &self.waiting[place].mix);
        let mixes = drafts.chain(self.recent().iter().map(|chosen| &chosen.mix));
        let vectors = mixes.map(Mix::vector).collect_vec();
        let vectors =
            Array2::from_shape_fn((vectors.len(), vectors[0].len()), |(i, j)| vectors[i][j]);
        let k = wanted + self.recent().len();
        let clustering = ClusterPlan { steps: K_MEANS_STEPS, ..ClusterPlan::new().k(k..=k) }
            .cluster(vectors.view())?;
        let taken = &clustering.labels()[places.len()..];
        let free = (0..k).filter(|cluster| !taken.contains(cluster));
        Ok(free.map(|cluster| places[clustering.medoids()[cluster]]).collect())
    }

    fn recent(&self) -> &[Structure] {
        &self.chosen[self.chosen.len().saturating_sub(MOST_PER_PASS)..]
    }

    /// Tests drafts side by side, in growing groups so that the first are handed over early.
    fn test(&mut self, mut drafts: Vec<Draft>, judging: &mut Judging) {
        let growths = self.rejected.off_target / judging.furnisher.options.count;
        let tolerance = DIFFICULTY_TOLERANCE + TOLERANCE_GROWTH * growths as f64;
        while !drafts.is_empty() {
            let size = rayon::current_num_threads().max(2 * self.chosen.len()).min(drafts.len());
            let (furnisher, control) = (&judging.furnisher, judging.control);
            let outcomes: Vec<_> = drafts[..size]
                .par_iter()
                .with_max_len(1)
                .map(|draft| furnisher.furnish(draft, tolerance, &control.quiet()))
                .collect();
            for (draft, outcome) in drafts.drain(..size).zip(outcomes) {
                match outcome {
                    Ok(furnished) => self.accept(draft, furnished, judging),
                    Err(Rejection::Fell) => self.rejected.fell += 1,
                    Err(Rejection::Unwon) => self.rejected.unwon += 1,
                    Err(Rejection::OffTarget) => self.rejected.off_target += 1,
                    Err(Rejection::Cancelled) => return,
                }
            }
        }
    }

    fn accept(&mut self, draft: Draft, furnished: Furnished, judging: &mut Judging) {
        if self.chosen.len() < STRUCTURES_FOR_FLAWS {
            self.reached = self.reached.or(&draft.covered);
        }
        let style = Style::of(&draft.mix, self.chosen.iter().map(Structure::style));
        let structure = judging.furnisher.structure(self.chosen.len(), draft, furnished, style);
        (judging.accepted)(&structure);
        self.chosen.push(structure);
    }
}
