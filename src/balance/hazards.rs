//! What helps or hinders the player besides the pigs' seats: TNT, shelter and a weak point.

use itertools::Itertools;
use rand::Rng;

use super::aims::Aims;
use super::pigs::blocks_before;
use super::tuning::{LONE_TNT_CHANCE, SHELTER_DISTANCE};
use crate::furnish::{Pitch, Place, Spot, spots, standing_out, weak_points};
use crate::game::{Forbidden, Kind, Level, Piece};
use crate::physics::blast_share;
use crate::seed::Random;

/// Adds a crate in the room or on the top where it would kill the most pigs that it may.
pub(super) fn add_tnt(level: &mut Level, aims: &Aims, random: &mut Random) {
    let least = if random.gen_bool(LONE_TNT_CHANCE) { 1 } else { 2 };
    let most = ((aims.tnt_share * level.pigs().count() as f64) as usize).max(1);
    let blast = level.game.table().tnt.blast;
    let rate = |spot: Spot| {
        let kills = level.pigs().filter(|pig| blast_share(blast, spot.centre, pig) >= 1.0).count();
        let appeal = kills as f64 + random.gen_range(0.0..0.5);
        (spot.place != Place::Ground && (least..=most).contains(&kills)).then_some((appeal, spot))
    };
    let rated = spots(&level.pieces, level.game.size(Kind::Tnt)).into_iter().filter_map(rate);
    if let Some((_, Spot { centre: [x, y], .. })) = rated.max_by(|a, b| a.0.total_cmp(&b.0)) {
        level.pieces.push(Piece::new(Kind::Tnt, x, y).in_game(level.game).rounded());
    }
}

/// Gives the pigs' shelter and the weak point their materials, where those are allowed.
pub(super) fn set_materials(level: &mut Level, aims: &Aims, forbidden: &Forbidden) {
    let shelter = aims.shelter.into_iter().cartesian_product(shelter(level));
    let pillar =
        aims.shows_weak_point.then(|| weak_points(&level.pieces).first().copied()).flatten();
    let pillar = pillar.map(|number| (standing_out(&level.pieces[number]), number));
    for (material, number) in shelter.chain(pillar) {
        let piece = &mut level.pieces[number];
        if let Some(block) = piece.block().filter(|&block| forbidden.allows(block, material)) {
            piece.kind = Kind::Block(block, material);
        }
    }
}

/// The numbers of the blocks that a bird must break last to get at a pig.
pub(super) fn shelter(level: &Level) -> Vec<usize> {
    let around = |(pig, pitch): (&Piece, Pitch)| {
        let mut blocks = blocks_before(level, pig, pitch).unwrap_or_default();
        blocks.retain(|&block| level.pieces[block].distance_to([pig.x, pig.y]) < SHELTER_DISTANCE);
        blocks
    };
    level.pigs().cartesian_product([Pitch::Low, Pitch::High]).flat_map(around).unique().collect()
}
