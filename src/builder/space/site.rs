//! A silhouette surveyed for building: its limbs, and what fits at each height of each.

use rayon::prelude::*;

use super::bands::{Band, BandRules};
use super::limbs::{self, Limb};
use super::region::{Region, both};
use crate::builder::block::{BED_JOINT, LINE, SIDE_JOINT};
use crate::builder::kit::{Course, Kit};
use crate::builder::options::Options;
use crate::builder::support::ledges;
use crate::error::{Error, Result};
use crate::silhouette::Silhouette;
use crate::silhouette::spans::{Boundary, Milli, Span, milli, units};

/// A shape is built, and its structures compared, in three parts from the ground up.
pub(in crate::builder) const THIRDS: usize = 3;
/// A scan is never quite symmetric, so this share of a shape may have no mirror image.
const MOST_UNMIRRORED: f64 = 0.08;
/// A limb gets no ledges if corbels and lintels reach this share of it.
const REACHED_WITHOUT_LEDGES: f64 = 0.995;

pub(in crate::builder) struct Site<'a> {
    pub(in crate::builder) options: &'a Options,
    pub(in crate::builder) kit: Kit,
    pub(in crate::builder) boundary: Boundary,
    /// The whole silhouette.
    pub(in crate::builder) shape: Region,
    pub(in crate::builder) area: f64,
    /// What may be built in: with an axis, only what has a mirror image.
    pub(in crate::builder) core: Region,
    /// The greatest height of blocks on top of each other.
    pub(in crate::builder) stack: Milli,
    /// The height of the shape.
    pub(in crate::builder) height: Milli,
    /// Where the first section starts.
    pub(in crate::builder) grid_start: Milli,
    pub(in crate::builder) section: Milli,
    /// The x to mirror rows about.
    pub(in crate::builder) axis: Option<Milli>,
    pub(in crate::builder) limbs: Vec<Limb>,
    /// For each limb, whether it may have ledges.
    pub(in crate::builder) has_ledges: Vec<bool>,
    /// For each course, where a row fits on a surface of each height.
    free: Vec<Region>,
    /// By limb, then height, then course.
    bands: Vec<Vec<Band>>,
}

impl<'a> Site<'a> {
    /// No stack is taller than `ceiling`: with ledges another starts above it, and without them
    /// nothing is built there. Without `in_limbs`, all parts share their rows.
    pub(in crate::builder) fn survey(
        silhouette: &Silhouette,
        options: &'a Options,
        ceiling: Milli,
        in_limbs: bool,
    ) -> Result<Self> {
        let forbidden = || {
            Error::new("no block that is allowed fits inside the shape")
                .with_remedy("forbid fewer blocks")
        };
        let kit = Kit::of(options.game, &options.forbid).ok_or_else(forbidden)?;
        let (boundary, bounds) = (Boundary::of(silhouette), silhouette.bounds());
        let shape = Region::inside(&boundary, milli(bounds.top));
        let axis = options.symmetric.then(|| milli(bounds.centre()[0]));
        let core = axis.map_or_else(|| Ok(shape.clone()), |axis| symmetric_core(&shape, axis))?;
        let may_split = options.recipe.ledges && in_limbs;
        let (core, stack) = if may_split {
            ledges::split_into_stacks(&core, ceiling)
        } else {
            (core, ceiling.min(milli(bounds.top)))
        };
        let ceiling = if may_split { Milli::MAX } else { ceiling };
        let beds = |size: [Milli; 2]| {
            let windows = core.windows(size).raised(-BED_JOINT);
            let last = windows.range().end.min((ceiling - size[1]) / LINE);
            Region::from_fn(0..last, |line| windows.line(line).into())
        };
        let free: Vec<Region> = kit
            .courses
            .par_iter()
            .map(|course| beds([course.narrowest(), course.height]))
            .collect();
        let windows = beds([kit.narrowest(), kit.planks().height]);
        if windows.is_empty() || (windows.at(0).is_empty() && !options.recipe.ledges) {
            return Err(if options.forbid == Default::default() {
                too_small(&kit, &windows)
            } else {
                forbidden()
            });
        }
        let carried = ledges::reached_without_ledges(&windows, kit.planks());
        let limbs = if in_limbs {
            let reach =
                windows.shadow(kit.planks().rise() + ledges::DEPTH + LINE).widened(SIDE_JOINT / 2);
            limbs::find(&windows, &reach, axis.is_some())
        } else {
            vec![Limb::whole(windows)]
        };
        let needs_ledges = |limb: &Limb| {
            let lines = limb.heights.start / LINE..limb.heights.end / LINE;
            let own = Region::from_fn(lines, |line| limb.windows.line(line).into());
            options.recipe.ledges && own.and(&carried).area() < REACHED_WITHOUT_LEDGES * own.area()
        };
        let has_ledges = limbs.iter().map(needs_ledges).collect();
        let (grid_start, section) = (milli(bounds.left), milli(options.section_size));
        let mut site = Self {
            options,
            kit,
            boundary,
            shape,
            area: silhouette.area(),
            core,
            stack,
            height: milli(bounds.top),
            grid_start,
            section,
            axis,
            limbs,
            has_ledges,
            free,
            bands: Vec::new(),
        };
        site.bands = (0..site.limbs.len()).map(|limb| site.bands_of(limb)).collect();
        Ok(site)
    }

    fn bands_of(&self, limb: usize) -> Vec<Band> {
        let Limb { windows, heights, .. } = &self.limbs[limb];
        let survey = &BandRules {
            windows,
            planks: self.kit.planks(),
            has_coping: self.options.recipe.coping,
            has_ledges: self.has_ledges[limb],
        };
        let bands = |line: i32| {
            self.kit
                .courses
                .iter()
                .map(move |course| survey.band(line * LINE, course, self.free(line * LINE, course)))
        };
        (heights.start / LINE..heights.end / LINE).into_par_iter().flat_map_iter(bands).collect()
    }

    /// The room for a row in a limb, on a surface of this height, if it has any.
    pub(in crate::builder) fn band(
        &self,
        limb: usize,
        height: Milli,
        course: &Course,
    ) -> Option<&Band> {
        let line = usize::try_from((height - self.limbs[limb].heights.start) / LINE).ok()?;
        self.bands[limb]
            .get(line * self.kit.courses.len() + course.index)
            .filter(|band| !band.spans.is_empty())
    }

    /// Where a row fits in the whole shape, on a surface of this height.
    pub(in crate::builder) fn free(&self, height: Milli, course: &Course) -> &[Span] {
        self.free[course.index].at(height)
    }

    /// The limb whose own rows pass through a span at a height.
    pub(in crate::builder) fn limb_at(&self, height: Milli, span: Span) -> Option<usize> {
        self.limbs.iter().position(|limb| {
            limb.heights.contains(&height)
                && limb.windows.at(height).iter().any(|window| window.overlap(span) > 0)
        })
    }

    /// The third of the shape's height that a height is in, from 0.
    pub(in crate::builder) fn third_at(&self, height: Milli) -> usize {
        (THIRDS * height.max(0) as usize / self.height.max(1) as usize).min(THIRDS - 1)
    }

    /// The share of all limbs' heights that a search has behind it at this height of a limb.
    pub(in crate::builder) fn share_under(&self, limb: usize, height: Milli) -> f64 {
        let lengths = self.limbs.iter().map(|limb| limb.heights.len());
        let heights = &self.limbs[limb].heights;
        let done = lengths.clone().take(limb).sum::<usize>()
            + (heights.start..height.min(heights.end)).len();
        done as f64 / lengths.sum::<usize>().max(1) as f64
    }

    /// The sections that a span touches, from the start of the first.
    pub(in crate::builder) fn sections_of(&self, across: Span) -> Span {
        let start = across.left - (across.left - self.grid_start).rem_euclid(self.section);
        Span::new(start, across.right)
    }
}

/// The part of a shape whose mirror image is inside too.
fn symmetric_core(shape: &Region, axis: Milli) -> Result<Region> {
    let core = shape
        .map(|line| both(line, &Vec::from_iter(line.iter().rev().map(|span| span.mirrored(axis)))));
    let unmatched = 1.0 - core.area() / shape.area();
    if unmatched <= MOST_UNMIRRORED {
        return Ok(core);
    }
    let cause = format!(
        "the shape is not symmetric: {:.0}% of it has no mirror image about x = {}",
        100.0 * unmatched,
        units(axis)
    );
    Err(Error::new(cause).with_remedy("leave out `--symmetric`"))
}

fn too_small(kit: &Kit, windows: &Region) -> Error {
    let (width, height) = (units(kit.narrowest()), units(kit.planks().rise()));
    if windows.is_empty() {
        return Error::new("the shape is too small for any block: none fits inside it")
            .with_remedy(format!(
                "make it at least {width} wide and {height} high, or scale it up with `--height`"
            ));
    }
    Error::new("the shape stands on a point: no block fits on the ground inside it").with_remedy(
        format!("use `--ledges auto`, or make its base at least {width} wide and {height} high"),
    )
}
