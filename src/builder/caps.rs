//! Triangles and circles on slopes and peaks, in place of a few small steps.

use std::collections::BTreeSet;

use super::block::{BED_JOINT, Block, SIDE_JOINT, Variant};
use super::coping::floor_at;
use super::options::Support;
use super::site::Site;
use super::statics::weigh;
use crate::game::BlockType::{Circle, CircleSmall, Triangle, TriangleHole};
use crate::game::Point;
use crate::silhouette::spans::{Milli, Span};

const CAPS: [Variant; 5] = [
    Variant::flat(TriangleHole),
    Variant::flat(Triangle),
    Variant::turned(Triangle),
    Variant::flat(Circle),
    Variant::flat(CircleSmall),
];
/// A cap may replace blocks of up to this many times its area, since it looks finished.
const CHARM: f32 = 1.25;
/// A cap with less play than this between two sides of the outline is at a peak.
const PEAK: Milli = 500;
/// The Triangle's tips are blunt, so it needs this much more room than its sides suggest.
const BLUNT: f64 = 40.0;

/// Sets caps wherever they fit, stand, and cover about as much as what they replace.
pub(super) fn cap(blocks: &mut Vec<Block>, site: &Site) {
    let heights: BTreeSet<Milli> = blocks.iter().map(|block| block.top).chain([0]).collect();
    let mut floor = Vec::new();
    for variant in CAPS.into_iter().filter(|cap| site.options.forbid.leaves(cap.block)) {
        for &height in &heights {
            for cap in snug_places(variant, height, site) {
                floor_at(blocks, height, &mut floor);
                let seated = Support::Loads.seat(cap, &floor).filter(is_steady);
                if let Some(capped) = seated.and_then(|cap| with_cap(blocks, cap, site.axis)) {
                    *blocks = capped;
                }
            }
        }
    }
}

/// The places against the outline where a cap fits, and its box would not.
fn snug_places(variant: Variant, height: Milli, site: &Site) -> Vec<Block> {
    let model = Block::new(variant, 0, height + BED_JOINT);
    let mut lefts = Vec::new();
    for play in site.boundary.slide(&envelope(&model)) {
        match variant {
            Variant { block: Triangle, turned } => {
                lefts.push(if turned { play.left } else { play.right })
            }
            _ if play.width() < PEAK => lefts.push(play.middle()),
            _ => {}
        }
    }
    let for_a_box = site.boundary.free_spans(model.bottom, model.top);
    let is_upright = |cap: &Block| for_a_box.iter().any(|span| span.contains(cap.span));
    let places = lefts.into_iter().map(|left| match site.axis {
        Some(axis) if (left + variant.width() / 2 - axis).abs() <= 1 => axis - variant.width() / 2,
        _ => left,
    });
    places
        .map(|left| Block::new(variant, left, model.bottom))
        .filter(|cap| !is_upright(cap))
        .collect()
}

/// A cap's outline in thousandths, with a little to spare.
fn envelope(cap: &Block) -> Vec<Point> {
    let (bottom, top, width) =
        (f64::from(cap.bottom), f64::from(cap.top), f64::from(cap.span.width()));
    if cap.variant.block == Triangle {
        let corners =
            [[0.0, bottom], [width, bottom], [width, bottom + BLUNT], [BLUNT, top], [0.0, top]];
        return corners.map(|[x, y]| [if cap.variant.turned { width - x } else { x }, y]).to_vec();
    }
    cap.piece([0.0; 2])
        .outline()
        .into_iter()
        .map(|point| point.map(|value| (value * 1000.0).round()))
        .collect()
}

/// A cap rests on most of its foot, or it would look perched.
fn is_steady(cap: &Block) -> bool {
    cap.is_on_ground() || 4 * cap.seat.width() >= 3 * cap.foot().width()
}

/// The structure with the cap and its mirror image, and without what is in their way.
fn with_cap(blocks: &[Block], cap: Block, axis: Option<Milli>) -> Option<Vec<Block>> {
    let mut caps = vec![cap];
    match axis {
        Some(axis) if cap.span.right + SIDE_JOINT / 2 <= axis => caps.push(cap.mirrored(axis)),
        Some(axis) if cap.span.middle() != axis || cap.variant.block == Triangle => return None,
        _ => {}
    }
    let mut allowance = CHARM * cap.area() * caps.len() as f32;
    let mut sorted = blocks.to_vec();
    sorted.sort_by_key(|block| block.bottom);
    let (mut kept, mut gone) = (Vec::new(), Vec::<Block>::new());
    for block in sorted {
        let rests_on = |under: &Block| {
            under.top + BED_JOINT == block.bottom && under.span.overlap(block.span) > 0
        };
        if caps.iter().any(|cap| collides(cap, &block)) || gone.iter().any(rests_on) {
            allowance -= block.area();
            if allowance < 0.0 || !block.variant.block.is_box() {
                return None;
            }
            gone.push(block);
        } else {
            kept.push(block);
        }
    }
    kept.extend(caps);
    weigh(&kept).1.then_some(kept)
}

fn collides(a: &Block, b: &Block) -> bool {
    let height = |block: &Block| Span::new(block.bottom, block.top + BED_JOINT);
    a.span.widened(SIDE_JOINT).overlap(b.span) > 0 && height(a).overlap(height(b)) > 0
}
