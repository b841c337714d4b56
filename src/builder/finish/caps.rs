//! Triangles and circles on slopes and peaks, in place of a few small steps.

use std::collections::BTreeSet;

use super::coping::floor_at;
use super::measures::chord;
use crate::builder::block::{BED_JOINT, Block, LINE, SIDE_JOINT, Variant};
use crate::builder::space::region::{Spans, both};
use crate::builder::space::site::Site;
use crate::builder::support::ledges::Ledge;
use crate::builder::support::seat::rested;
use crate::builder::support::statics::weigh;
use crate::game::BlockType::{self, Circle, CircleSmall, Triangle, TriangleHole};
use crate::game::Game;
use crate::silhouette::spans::{Milli, Span};

const CAPS: [(BlockType, bool); 5] = [
    (TriangleHole, false),
    (Triangle, false),
    (Triangle, true),
    (Circle, false),
    (CircleSmall, false),
];
/// A cap with less play than this between two sides of the outline is at a peak.
const PEAK_PLAY: Milli = 500;
/// A cap's tips may be this far outside its box.
const TIP_OVERREACH: Milli = 15;

/// Sets caps wherever they fit, stand, and cover as much as what they replace, which is
/// never one of the `kept` blocks. Returns whether it set any.
pub(in crate::builder) fn cap(blocks: &mut Vec<Block>, kept: &[Block], site: &Site) -> bool {
    let heights: BTreeSet<Milli> = blocks.iter().map(|block| block.top).chain([0]).collect();
    let (mut floor, mut any) = (Vec::new(), false);
    blocks.sort_by_key(|block| block.bottom);
    for (block, turned) in
        CAPS.into_iter().filter(|(block, _)| site.options.forbid.allows_any(*block))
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
fn snug_places(variant: Variant, envelope: &[Span], height: Milli, site: &Site) -> Vec<Block> {
    let (bottom, is_triangle) = (height + BED_JOINT, variant.block == Triangle);
    let lines = || (bottom / LINE..).map(|line| site.core.line(line));
    let is_peak = |span: &Span| span.width() < variant.width() + PEAK_PLAY;
    if !is_triangle && !site.core.at(bottom + variant.height() - LINE).iter().any(is_peak) {
        return Vec::new();
    }
    // Where its left side may be. Each is one wider than that, so that a tight fit is not empty.
    let mut plays = Spans::from_slice(&[Span::new(Milli::MIN / 2, Milli::MAX / 2)]);
    for (chord, line) in envelope.iter().zip(lines()) {
        let here =
            line.iter().map(|span| Span::new(span.left - chord.left, span.right - chord.right + 1));
        plays = both(&plays, &here.filter(|play| play.width() > 0).collect::<Spans>());
    }
    let left = |play: Span| match site.axis.map(|axis| axis - variant.width() / 2) {
        _ if is_triangle => Some(if variant.turned { play.left } else { play.right - 1 }),
        _ if play.width() > PEAK_PLAY => None,
        Some(centred) if (play.left..play.right).contains(&centred) => Some(centred),
        _ => Some(play.left + (play.width() - 1) / 2),
    };
    let box_fits = |cap: &Block| {
        lines().take(envelope.len()).all(|line| line.iter().any(|span| span.contains(cap.span)))
    };
    plays
        .into_iter()
        .filter_map(left)
        .map(|left| Block::new(variant, left, bottom))
        .filter(|cap| !box_fits(cap))
        .collect()
}

/// On each line from its bottom, the span from the left of its box that holds a cap, and the
/// mirror image of its twin: no cap is quite symmetric.
fn envelope(variant: Variant, game: Game) -> Vec<Span> {
    let cap = Block::new(variant, 0, 0);
    let [own, twin] = [cap, cap.mirrored(0)].map(|block| block.piece([0.0; 2], game).outline());
    let chords =
        |height: Milli| [chord(&own, height), chord(&twin, height).map(|chord| chord.mirrored(0))];
    let line = |bottom: Milli| {
        [bottom, bottom + LINE].into_iter().flat_map(chords).flatten().reduce(Span::hull)
    };
    (0..cap.top + TIP_OVERREACH)
        .step_by(LINE as usize)
        .map_while(|bottom| line(bottom).or((bottom < TIP_OVERREACH).then(|| cap.foot())))
        .collect()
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
        Some(axis) if cap.span.right + TIP_OVERREACH + SIDE_JOINT / 2 <= axis => {
            caps.push(cap.mirrored(axis))
        }
        Some(axis) if cap.span.middle() != axis || cap.variant.block == Triangle => return None,
        _ => {}
    }
    let mut allowance = cap.area() * caps.len() as f32;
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
    (!left.iter().any(Block::needs_counterweight) || weigh(&left).1 <= weigh(blocks).1)
        .then_some(left)
}

fn collides(cap: &Block, block: &Block) -> bool {
    // Only the Triangle's sharp corners leave its box, and they point away from the wall.
    let reach = match (cap.variant.block, cap.variant.turned) {
        (Triangle, false) => Span::new(cap.span.left, cap.span.right + TIP_OVERREACH),
        (Triangle, true) => Span::new(cap.span.left - TIP_OVERREACH, cap.span.right),
        _ => cap.span,
    };
    let meets = |span: Span, bottom: Milli, top: Milli| {
        reach.widened(SIDE_JOINT).overlap(span) > 0
            && bottom < cap.top + TIP_OVERREACH + BED_JOINT
            && cap.bottom < top + BED_JOINT
    };
    meets(block.span, block.bottom, block.top)
        || Ledge::of(block).is_some_and(|ledge| meets(ledge.span, ledge.bottom(), ledge.top))
}
