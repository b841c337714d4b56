//! A silhouette surveyed for building: what fits at each height that a chain can reach, and how
//! much area even the best rows must lose from there on.

use rayon::prelude::*;

use super::block::{BED_JOINT, Course, SIDE_JOINT, area};
use super::options::Options;
use crate::silhouette::Silhouette;
use crate::silhouette::spans::{Boundary, Milli, Span, milli};

/// Every course's rise is a multiple of this.
const GRAIN: Milli = 5;
/// The share of a step beside a row that coping fills, where it fits at all.
const COPING_YIELD: f32 = 0.85;

pub(super) struct Site<'a> {
    pub(super) options: &'a Options,
    pub(super) boundary: Boundary,
    pub(super) extent: Span,
    pub(super) section: Milli,
    /// The x to mirror rows about.
    pub(super) axis: Option<Milli>,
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
    pub(super) spans: Vec<Span>,
    /// The silhouette's area in the band that neither the row nor coping can reach.
    pub(super) waste: f32,
}

impl<'a> Site<'a> {
    pub(super) fn survey(
        silhouette: &Silhouette,
        options: &'a Options,
        axis: Option<Milli>,
    ) -> Self {
        let (boundary, bounds) = (Boundary::of(silhouette), silhouette.bounds());
        let extent = Span::new(milli(bounds.left), milli(bounds.right));
        let storeys = (0..=milli(bounds.top) / GRAIN + 1)
            .into_par_iter()
            .map(|step| Storey::at(step * GRAIN, &boundary, options));
        let storeys = storeys.collect();
        let mut site =
            Self { options, boundary, extent, section: milli(options.section_size), axis, storeys };
        site.sum_areas();
        site.look_ahead();
        site
    }

    /// The room for a row on a chain of this height.
    pub(super) fn band(&self, height: Milli, course: Course) -> &Band {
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
        for step in (0..self.storeys.len()).rev() {
            let height = step as Milli * GRAIN;
            let mut outlook = self.area_above(height);
            for course in Course::all()
                .filter(|&course| !self.band(height, course).spans.is_empty())
                .collect::<Vec<_>>()
            {
                let waste = self.waste(height, course);
                self.storeys[step].bands[course.index()].waste = waste;
                outlook = outlook.min(waste + self.outlook(height + course.rise()));
            }
            self.storeys[step].outlook = outlook;
        }
    }

    fn waste(&self, height: Milli, course: Course) -> f32 {
        let spans = &self.band(height, course).spans;
        let reached = area(spans.iter().map(|span| span.width()).sum(), course.rise());
        let coped =
            if self.options.recipe.coping { self.steps_beside(spans, height, course) } else { 0.0 };
        let all = self.area_below(height + course.rise()) - self.area_below(height);
        (all - reached - COPING_YIELD * coped).max(0.0)
    }

    /// The area of the planks that could be piled on the ledges beside a row.
    fn steps_beside(&self, row: &[Span], height: Milli, course: Course) -> f32 {
        const RISE: Milli = Course::PLANKS.rise();
        let planks = |height: Milli| self.band(height.max(0), Course::PLANKS).spans.iter();
        let taken = || row.iter().map(|span| span.widened(SIDE_JOINT));
        let mut total = 0.0;
        for ledge in planks(height - RISE).flat_map(|span| span.without(taken())) {
            let mut step = ledge;
            for lift in (0..course.rise()).step_by(RISE as usize) {
                let above = planks(height + lift).map(|span| span.shared(step));
                match above.max_by_key(|span| span.width()) {
                    Some(span) if span.width() >= Course::PLANKS.variants()[0].width() => {
                        step = span
                    }
                    _ => break,
                }
                total += area(step.width(), RISE.min(course.rise() - lift));
            }
        }
        total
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
                bands[course.index()].spans = spans;
            }
        }
        let inside = boundary.inside_at(f64::from(height) + f64::from(GRAIN) / 2.0);
        let width: f64 = inside.iter().map(|[left, right]| right - left).sum();
        Self { bands, area_below: area(width.round() as Milli, GRAIN), outlook: 0.0 }
    }
}
