//! A silhouette surveyed for building: what fits at each height that a chain can reach, and how
//! much area even the best rows must lose from there on.

use rayon::prelude::*;

use super::block::{BED_JOINT, Course, SEAM, SIDE_JOINT, area};
use super::chain::BREACH;
use super::options::Options;
use super::steps::best_setback;
use crate::silhouette::Silhouette;
use crate::silhouette::spans::{Boundary, Milli, Span, milli};

/// Every course's rise is a multiple of this.
const GRAIN: Milli = 5;
/// The share of a step beside a row that coping fills, where it fits at all.
const COPING_YIELD: f32 = 0.96;
/// Less for each unit of the row's height: a tall heap of coping is ragged.
const HEAP: f32 = 0.1;
/// A row is set back only if it keeps room for a block, and from a ledge that is not a whole wall.
const NARROWEST_SET_BACK: Milli = 1100;
const WIDEST_SLOPE: Milli = 2500;

pub(super) struct Site<'a> {
    pub(super) options: &'a Options,
    pub(super) boundary: Boundary,
    /// From the start of its first section to its right end.
    pub(super) extent: Span,
    pub(super) section: Milli,
    /// The x to mirror rows about.
    pub(super) axis: Option<Milli>,
    /// What a unit of lost area costs, against the costs of style.
    pub(super) likeness: f32,
    /// The height that no chain may pass.
    pub(super) ceiling: Milli,
    /// One for each `GRAIN` of height.
    storeys: Vec<Storey>,
}

/// What can be laid on a chain of one height.
struct Storey {
    bands: [Band; Course::COUNT],
    /// The silhouette's area under this height.
    area_below: f32,
    /// The least area that the rest of the structure loses, if support were no object.
    outlook: f32,
}

/// The room for a row of one course.
#[derive(Default)]
pub(super) struct Band {
    /// Inside the silhouette.
    pub(super) free: Vec<Span>,
    /// The same, less the room left for coping under slopes.
    pub(super) spans: Vec<Span>,
    /// The silhouette's area in the band that neither the row nor coping can reach.
    pub(super) waste: f32,
}

impl<'a> Site<'a> {
    pub(super) fn survey(
        silhouette: &Silhouette,
        grid_start: Milli,
        options: &'a Options,
        axis: Option<Milli>,
    ) -> Self {
        let (boundary, bounds) = (Boundary::of(silhouette), silhouette.bounds());
        let (section, left) = (milli(options.section_size), milli(bounds.left));
        let extent = Span::new(left - (left - grid_start).rem_euclid(section), milli(bounds.right));
        let storeys = (0..=milli(bounds.top) / GRAIN + 1)
            .into_par_iter()
            .map(|step| Storey::at(step * GRAIN, &boundary, options));
        let storeys = storeys.collect();
        let mut site = Self {
            options,
            boundary,
            extent,
            section,
            axis,
            likeness: 1.0,
            ceiling: Milli::MAX,
            storeys,
        };
        site.sum_areas();
        site.look_ahead();
        site
    }

    /// The room for a row on a chain of this height.
    pub(super) fn band(&self, height: Milli, course: Course) -> &Band {
        // Nothing fits on top of the whole shape.
        let height = if height + course.rise() > self.ceiling { self.height() } else { height };
        &self.storey(height).bands[course.index()]
    }

    pub(super) fn area_below(&self, height: Milli) -> f32 {
        self.storey(height).area_below
    }

    pub(super) fn area_above(&self, height: Milli) -> f32 {
        self.area_below(self.height()) - self.area_below(height)
    }

    /// The least area that a chain of this height has yet to lose. This is what makes piers end
    /// level with the top of a doorway, and walls with the roof.
    pub(super) fn outlook(&self, height: Milli) -> f32 {
        self.storey(height).outlook
    }

    pub(super) fn height(&self) -> Milli {
        (self.storeys.len() as Milli - 1) * GRAIN
    }

    fn storey(&self, height: Milli) -> &Storey {
        &self.storeys[(height.min(self.height()) / GRAIN) as usize]
    }

    /// Turns each storey's own slice of area into the sum of those under it.
    fn sum_areas(&mut self) {
        let mut sum = 0.0;
        for storey in &mut self.storeys {
            sum += std::mem::replace(&mut storey.area_below, sum);
        }
    }

    fn look_ahead(&mut self) {
        let heights = (0..self.storeys.len()).into_par_iter().map(|step| step as Milli * GRAIN);
        let plans: Vec<Vec<(Vec<Span>, f32)>> = heights
            .map(|height| Course::all().map(|course| self.plan_row(height, course)).collect())
            .collect();
        for (step, plans) in plans.into_iter().enumerate().rev() {
            let height = step as Milli * GRAIN;
            let mut outlook = self.area_above(height);
            for (course, (spans, waste)) in Course::all().zip(plans) {
                if !spans.is_empty() {
                    outlook = outlook.min(waste + self.outlook(height + course.rise()));
                }
                let band = &mut self.storeys[step].bands[course.index()];
                (band.spans, band.waste) = (spans, waste);
            }
            self.storeys[step].outlook = outlook;
        }
    }

    /// The spans for a row, set back from slopes, and the area that it wastes.
    fn plan_row(&self, height: Milli, course: Course) -> (Vec<Span>, f32) {
        let mut spans = self.band(height, course).free.clone();
        let mut coped = 0.0;
        for ledge in self.ledges(height, course) {
            let steps = self.steps_on(ledge, height, course);
            let wall =
                spans.iter_mut().find(|span| span.left == ledge.right || span.right == ledge.left);
            let is_slope = |wall: &&mut Span| {
                let at_wall = |step: &Span| step.right == wall.left || step.left == wall.right;
                wall.width() > NARROWEST_SET_BACK
                    && ledge.width() < WIDEST_SLOPE
                    && steps.iter().all(at_wall)
            };
            coped += match wall.filter(is_slope) {
                Some(wall) => {
                    let ledges: Vec<Milli> = steps.iter().map(|step| step.width()).collect();
                    let (setback, coped) = best_setback(&ledges, course);
                    if wall.left == ledge.right {
                        wall.left += setback
                    } else {
                        wall.right -= setback
                    }
                    coped
                }
                None => {
                    let widths = steps.iter().map(|step| step.width());
                    area(
                        widths.take_while(|&width| width > SEAM + SIDE_JOINT).sum(),
                        Course::PLANKS.rise(),
                    )
                }
            };
        }
        let reached = area(spans.iter().map(|span| span.width()).sum(), course.rise());
        let all = self.area_below(height + course.rise()) - self.area_below(height);
        let coped = coped * (COPING_YIELD - HEAP * area(1000, course.rise()));
        (spans, (all - reached - coped).max(0.0) + (BREACH - 1.0) * self.passed_by(height, course))
    }

    /// The area of the lintels and overhangs that a tall row runs past.
    fn passed_by(&self, height: Milli, course: Course) -> f32 {
        let planks = |height: Milli| self.band(height, Course::PLANKS).free.iter().copied();
        let lifts =
            (1..course.rise() / Course::PLANKS.rise()).map(|step| step * Course::PLANKS.rise());
        let beyond = lifts
            .flat_map(|lift| planks(height + lift))
            .flat_map(|span| span.without(planks(height)));
        area(
            beyond.map(Span::width).filter(|&width| width >= 2 * SEAM).sum(),
            Course::PLANKS.rise(),
        )
    }

    /// Where coping can start beside a row: in the silhouette, and over it too.
    fn ledges(&self, height: Milli, course: Course) -> Vec<Span> {
        if !self.options.recipe.coping {
            return Vec::new();
        }
        let planks = |height: Milli| self.band(height.max(0), Course::PLANKS).free.iter();
        let floors = planks(height).flat_map(|span| {
            planks(height - Course::PLANKS.rise()).map(|under| under.shared(*span))
        });
        floors
            .flat_map(|floor| floor.without(self.band(height, course).free.iter().copied()))
            .collect()
    }

    /// The room over a ledge for each plank that fits within a row's height.
    fn steps_on(&self, ledge: Span, height: Milli, course: Course) -> Vec<Span> {
        let lifts =
            (0..course.rise() / Course::PLANKS.rise()).map(|step| step * Course::PLANKS.rise());
        let steps = lifts.scan(ledge, |step, lift| {
            let above =
                self.band(height + lift, Course::PLANKS).free.iter().map(|span| span.shared(*step));
            *step = above.max_by_key(|span| span.width()).filter(|span| span.width() > 0)?;
            Some(*step)
        });
        steps.collect()
    }
}

impl Storey {
    fn at(height: Milli, boundary: &Boundary, options: &Options) -> Self {
        let mut bands: [Band; Course::COUNT] = Default::default();
        for course in Course::all() {
            let mut allowed =
                course.variants().iter().filter(|variant| options.forbid.leaves(variant.block));
            if let Some(narrowest) = allowed.next() {
                let mut spans = boundary.free_spans(height + BED_JOINT, height + course.rise());
                spans.retain(|span| span.width() >= narrowest.width());
                bands[course.index()].free = spans;
            }
        }
        let inside = boundary.inside_at(f64::from(height) + f64::from(GRAIN) / 2.0);
        let width: f64 = inside.iter().map(|[left, right]| right - left).sum();
        Self { bands, area_below: area(width.round() as Milli, GRAIN), outlook: 0.0 }
    }
}
