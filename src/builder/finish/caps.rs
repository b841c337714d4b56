//! Triangles and circles on slopes and peaks, in place of a few small steps.

use std::collections::BTreeSet;

use geo::{ConvexHull, MultiPoint};

use super::coping::floor_at;
use crate::builder::block::{BED_JOINT, Block, SIDE_JOINT, Variant};
use crate::builder::space::site::Site;
use crate::builder::support::ledges::Ledge;
use crate::builder::support::seat::rested;
use crate::builder::support::statics::weigh;
use crate::game::BlockType::{self, Circle, CircleSmall, Triangle, TriangleHole};
use crate::game::{Game, Point};
use crate::silhouette::spans::{Milli, Span};

const CAPS: [(BlockType, bool); 5] = [
    (TriangleHole, false),
    (Triangle, false),
    (Triangle, true),
    (Circle, false),
    (CircleSmall, false),
];
/// A cap may replace blocks of up to this many times its area, since it looks finished.
const CHARM: f32 = 1.1;
/// A cap with less play than this between two sides of the outline is at a peak.
const PEAK: Milli = 500;
/// A cap's tips may be this far outside its box.
const TIP: Milli = 15;

/// Sets caps wherever they fit, stand, and cover about as much as what they replace, which is
/// never one of the `kept` blocks. Returns whether it set any.
pub(in crate::builder) fn cap(blocks: &mut Vec<Block>, kept: &[Block], site: &Site) -> bool {
    let heights: BTreeSet<Milli> = blocks.iter().map(|block| block.top).chain([0]).collect();
    let (mut floor, mut any) = (Vec::new(), false);
    blocks.sort_by_key(|block| block.bottom);
    for (block, turned) in CAPS.into_iter().filter(|(block, _)| site.options.forbid.leaves(*block))
    {
        let variant = Variant::of(site.options.game, block, turned);
        let envelope = envelope(variant, site.options.game);
        for &height in &heights {
            for cap in snug_places(variant, &envelope, height, site) {
                floor_at(blocks, height, &mut floor);
                let seated = Some(rested(cap, &floor)).filter(is_steady);
                if let Some(capped) = seated.and_then(|cap| with_cap(blocks, kept, cap, site.axis))
                {
                    (*blocks, any) = (capped, true);
                }
            }
        }
    }
    any
}

/// The places against the outline where a cap fits, and its box would not.
fn snug_places(variant: Variant, envelope: &[Point], height: Milli, site: &Site) -> Vec<Block> {
    let bottom = height + BED_JOINT;
    let placed: Vec<Point> = envelope.iter().map(|&[x, y]| [x, y + f64::from(bottom)]).collect();
    let mut plays = site.boundary.slide(&placed);
    let mut lefts = Vec::new();
    if let Some(axis) = site.axis {
        // The mirror image must fit too.
        let image: Vec<Point> = placed.iter().map(|&[x, y]| [-x, y]).collect();
        let images = site.boundary.slide(&image);
        let shared = plays
            .iter()
            .flat_map(|play| images.iter().map(|image| play.shared(image.mirrored(axis))));
        plays = shared.filter(|play| play.width() >= 0).collect();
    }
    for play in plays {
        if variant.block == Triangle {
            lefts.push(if variant.turned { play.left } else { play.right });
        } else if play.width() < PEAK {
            let centred = site.axis.map(|axis| axis - variant.width() / 2);
            lefts.push(
                centred
                    .filter(|left| (play.left..=play.right).contains(left))
                    .unwrap_or(play.middle()),
            );
        }
    }
    let caps = lefts.into_iter().map(|left| Block::new(variant, left, bottom));
    caps.filter(|cap| {
        !site.boundary.free_spans(cap.bottom, cap.top).iter().any(|span| span.contains(cap.span))
    })
    .collect()
}

/// In thousandths from the lower left corner of its box, an outline that holds a cap, and the
/// mirror image of its twin: no cap is quite symmetric.
fn envelope(variant: Variant, game: Game) -> Vec<Point> {
    let (cap, width) = (Block::new(variant, 0, 0), f64::from(variant.width()));
    let corners = |block: Block| {
        block
            .piece([0.0; 2], game)
            .outline()
            .into_iter()
            .map(|point| point.map(|value| (value * 1000.0).round()))
    };
    let twin = corners(cap.mirrored(0))
        .map(|[x, y]| [(-x).clamp(-f64::from(TIP), width + f64::from(TIP)), y]);
    let hull = MultiPoint::from(Vec::from_iter(corners(cap).chain(twin))).convex_hull();
    hull.exterior().coords().skip(1).map(|point| [point.x, point.y]).collect()
}

/// A cap rests on most of its foot, or it would look perched.
fn is_steady(cap: &Block) -> bool {
    cap.is_centred_on(cap.seat) && 4 * cap.seat.width() >= 3 * cap.foot().width()
}

/// The structure with the cap and its mirror image, and without what is in their way. Blocks come
/// from the ground up.
fn with_cap(
    blocks: &[Block],
    kept: &[Block],
    cap: Block,
    axis: Option<Milli>,
) -> Option<Vec<Block>> {
    let mut caps = vec![cap];
    match axis {
        Some(axis) if cap.span.right + TIP + SIDE_JOINT / 2 <= axis => {
            caps.push(cap.mirrored(axis))
        }
        Some(axis) if cap.span.middle() != axis || cap.variant.block == Triangle => return None,
        _ => {}
    }
    let mut allowance = CHARM * cap.area() * caps.len() as f32;
    let (mut left, mut gone) = (Vec::new(), Vec::<Block>::new());
    for block in blocks {
        let rests_on =
            |under: &Block| under.top == block.bed() && under.span.overlap(block.span) > 0;
        if caps.iter().any(|cap| collides(cap, block)) || gone.iter().any(rests_on) {
            allowance -= block.area();
            if allowance < 0.0 || !block.variant.block.is_box() || kept.contains(block) {
                return None;
            }
            gone.push(*block);
        } else {
            left.push(*block);
        }
    }
    let place = left.partition_point(|block| block.bottom < cap.bottom);
    left.splice(place..place, caps);
    (!left.iter().any(Block::is_daring) || weigh(&left).1 <= weigh(blocks).1).then_some(left)
}

fn collides(cap: &Block, block: &Block) -> bool {
    // Only the Triangle's sharp corners leave its box, and they point away from the wall.
    let reach = match (cap.variant.block, cap.variant.turned) {
        (Triangle, false) => Span::new(cap.span.left, cap.span.right + TIP),
        (Triangle, true) => Span::new(cap.span.left - TIP, cap.span.right),
        _ => cap.span,
    };
    let meets = |span: Span, bottom: Milli, top: Milli| {
        reach.widened(SIDE_JOINT).overlap(span) > 0
            && bottom < cap.top + TIP + BED_JOINT
            && cap.bottom < top + BED_JOINT
    };
    meets(block.span, block.bottom, block.top)
        || Ledge::of(block).is_some_and(|ledge| meets(ledge.span, ledge.bottom(), ledge.top))
}
