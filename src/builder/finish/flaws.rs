//! The parts of a silhouette that no structure reaches, and why.

use std::fmt;

use geo::{MapCoords, MultiPolygon, Rect, Simplify, unary_union};
use itertools::Itertools;

use crate::builder::block::{BED_JOINT, LINE, SEAM};
use crate::builder::space::region::Region;
use crate::builder::space::site::Site;
use crate::game::Bounds;
use crate::order::rising;
use crate::silhouette::Silhouette;
use crate::silhouette::spans::{Milli, units};
use crate::text::point;

/// Steps under a slope are no more than this much higher than a plank, and are no flaw.
const STEP_SLACK: Milli = 50;
/// A thin part with less area than this is only a stray stroke.
const LEAST_THIN_AREA: f64 = 0.03;
/// A thin part that is shorter than this is only a sharp tip.
const LONGEST_TIP: Milli = 600;
/// What a lintel needs to rest on, at both ends together.
const LINTEL_BEARINGS: f64 = 0.16;

/// A part of a silhouette that cannot be built.
#[derive(Debug, Clone, PartialEq)]
pub struct Flaw {
    pub(crate) region: MultiPolygon,
    bounds: Bounds,
    area: f64,
    pub(crate) reason: Reason,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Reason {
    Floats,
    /// With the height of the neck's top, and the side of the smallest block.
    Neck {
        y: f64,
        block: f64,
    },
    Thin {
        block: f64,
    },
    /// With the width of the opening, and that of the longest lintel.
    Span {
        width: f64,
        lintel: f64,
    },
    Lintel,
    Overhang,
    Slender,
    Kept,
    /// Blocks would fit and stand there, but these structures have none.
    Missed,
}

impl Flaw {
    fn new(region: &Region, reason: Reason) -> Self {
        Self { region: traced(region), bounds: bounds(region), area: region.area(), reason }
    }

    /// The part's box in the silhouette's coordinates: `[left, bottom, right, top]`.
    pub fn extent(&self) -> [f64; 4] {
        let Bounds { left, bottom, right, top } = self.bounds;
        [left, bottom, right, top]
    }

    /// Its area in square units.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// Its outline and holes in the silhouette's coordinates. Each ends with its first point.
    pub fn rings(&self) -> Vec<Vec<[f64; 2]>> {
        Silhouette::from_parts("", self.region.clone()).rings().collect()
    }

    /// Why it cannot be built, such as "is thinner than a block (0.22)".
    pub fn reason(&self) -> String {
        self.reason.to_string()
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [left, bottom, right, top] = self.extent();
        write!(f, "the part from {} to {} {}", point(left, bottom), point(right, top), self.reason)
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Floats => write!(f, "floats: nothing joins it to the ground"),
            Self::Neck { y, block } => {
                write!(f, "is cut off by a neck thinner than a block ({block}), near y = {y:.2}")
            }
            Self::Thin { block } => write!(f, "is thinner than a block ({block})"),
            Self::Span { width, lintel } => {
                write!(f, "spans {width:.2}, too far for the longest lintel ({lintel}) and corbels")
            }
            Self::Lintel => {
                write!(f, "needs a lintel, and no piers end level with it: make it thicker")
            }
            Self::Overhang => write!(f, "overhangs further than corbels reach"),
            Self::Slender => write!(f, "is too slender: blocks stacked there topple"),
            Self::Kept => write!(f, "is left open by the kept rows"),
            Self::Missed => {
                write!(f, "holds a block, but these rows left it open: try a finer section size")
            }
        }
    }
}

/// The flaws of a site of which some structure covers `reached`, from the ground up. Rows were kept
/// up to `kept_top`.
pub(in crate::builder) fn find(site: &Site, reached: &Region, kept_top: Milli) -> Vec<Flaw> {
    let plank = site.kit.planks().height;
    let (thick, missed) = (site.shape.at_least(plank - BED_JOINT), site.shape.without(reached));
    let thin = beyond(&missed, &thick)
        .parts()
        .into_iter()
        .filter(|part| is_long(part) && part.area() > LEAST_THIN_AREA);
    // A part that is missed whole is a flaw however small it is.
    let thick = thick.parts();
    let apart = thick.iter().filter(|part| part.and(reached).is_empty()).collect_vec();
    let step = plank + STEP_SLACK;
    let gaps = apart
        .iter()
        .fold(missed.clone(), |missed, part| beyond(&missed, part))
        .at_least(step)
        .parts();
    let gaps =
        gaps.iter().filter(|gap| is_long(gap) && gap.area() > units(step) * units(LONGEST_TIP));
    let block = units(plank);
    let unreached = apart.iter().copied().chain(gaps).map(|part| {
        // A spire that leans topples long before its corbels run out.
        let reason = by_its_shape(part, &thick, site)
            .filter(|&reason| reason != Reason::Overhang || !is_spire(part, reached));
        let reason = reason.unwrap_or_else(|| by_what_was_built(part, reached, kept_top, site));
        Flaw::new(part, reason)
    });
    let flaws = thin.map(|part| Flaw::new(&part, Reason::Thin { block })).chain(unreached);
    flaws.sorted_by_cached_key(|it| [rising(it.bounds.bottom), rising(it.bounds.left)]).collect()
}

/// Why no rows could fill a part, if that is so. `thick` are the parts of the shape that hold planks.
fn by_its_shape(part: &Region, thick: &[Region], site: &Site) -> Option<Reason> {
    let plank = site.kit.planks().height;
    let block = units(plank);
    if site.options.recipe.ledges {
        // A ledge carries anything that holds a block.
        let is_thin = part.windows([site.kit.narrowest(), plank + BED_JOINT]).is_empty();
        is_thin.then_some(Reason::Thin { block })
    } else if lift(part, &site.shape.parts()).is_some() {
        Some(Reason::Floats)
    } else {
        let neck = lift(part, thick).map(|y| Reason::Neck { y, block });
        neck.or_else(|| by_what_is_under(bounds(part), site))
    }
}

/// Why a part that holds blocks, and has something under it, got none.
fn by_what_was_built(part: &Region, reached: &Region, kept_top: Milli, site: &Site) -> Reason {
    let up = part.extent()[1];
    let is_over_ceiling = !site.options.recipe.ledges && up.middle() > site.stack;
    if up.left < kept_top {
        Reason::Kept
    } else if is_spire(part, reached) || is_over_ceiling {
        Reason::Slender
    } else {
        Reason::Missed
    }
}

/// Whether a part is tall and narrow, starts above the ground, and has nothing beside its top.
fn is_spire(part: &Region, reached: &Region) -> bool {
    let [across, up] = part.extent();
    let beside = part.widened(SEAM).and(reached).extent()[1];
    up.left > 0 && up.width() > 2 * across.width() && beside.right < up.middle()
}

/// A difference that leaves no slivers along shared edges.
fn beyond(region: &Region, other: &Region) -> Region {
    region.without(&other.shadow(5 * LINE).raised(2 * LINE).widened(2 * LINE))
}

fn bounds(region: &Region) -> Bounds {
    let [across, up] = region.extent();
    Bounds {
        left: units(across.left),
        bottom: units(up.left),
        right: units(across.right),
        top: units(up.right),
    }
}

fn traced(region: &Region) -> MultiPolygon {
    let boxes = region.range().flat_map(|line| {
        let [bottom, top] = [line, line + 1].map(|line| f64::from(line * LINE));
        region.line(line).iter().map(move |span| {
            Rect::new((f64::from(span.left), bottom), (f64::from(span.right), top)).to_polygon()
        })
    });
    unary_union(&boxes.collect_vec())
        .simplify(f64::from(2 * LINE))
        .map_coords(|point| point / 1000.0)
}

fn is_long(region: &Region) -> bool {
    region.extent().iter().any(|side| side.width() > LONGEST_TIP)
}

/// How far off the ground the one of some `parts` that holds a region starts, if it does.
fn lift(region: &Region, parts: &[Region]) -> Option<f64> {
    let bottom = bounds(parts.iter().find(|part| !region.and(part).is_empty())?).bottom;
    (bottom > 0.02).then_some(bottom)
}

/// Looks just under the region for an opening, and for a wall on each side of it.
fn by_what_is_under(region: Bounds, site: &Site) -> Option<Reason> {
    let planks = site.kit.planks();
    let (block, lintel) =
        (units(planks.height), units(planks.variants[planks.variants.len() - 1].width()));
    let inside_at = |y: f64| {
        site.boundary.inside_at(1000.0 * y).into_iter().map(|stretch| stretch.map(|x| x / 1000.0))
    };
    let (x, under) = (region.centre()[0], region.bottom - block);
    if under <= 0.0
        || inside_at(under)
            .any(|[left, right]| left <= region.left + block && region.right - block <= right)
    {
        return None;
    }
    let heights = (0..=10).map(|step| region.bottom + region.height() * f64::from(step) / 10.0);
    let left = inside_at(under).map(|[_, end]| end).rfind(|&end| end < x);
    let right = inside_at(under).map(|[start, _]| start).find(|&start| start > x);
    let is_bridged = |left: f64, right: f64| {
        heights.clone().flat_map(inside_at).any(|[from, to]| from <= left && right <= to)
    };
    Some(match left.zip(right) {
        Some((left, right))
            if is_bridged(left, right) && right - left > lintel - LINTEL_BEARINGS =>
        {
            Reason::Span { width: right - left, lintel }
        }
        Some((left, right)) if is_bridged(left, right) => Reason::Lintel,
        _ => Reason::Overhang,
    })
}
