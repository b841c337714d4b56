//! Seats pigs where a player who aims well gets them, and one who aims straight takes some birds.

use rand::Rng;
use rand::seq::SliceRandom;

use super::aims::Aims;
use super::tuning::{
    BLAST_SURENESS, BURST_DISTANCE, FAR_SEATS, HEIGHT_OUT_OF_RANGE, OUTSIDE_WEIGHT, ROOM_WEIGHT,
    SAFE_DISTANCE, SPACING_WEIGHT, SURENESS_WEIGHT,
};
use crate::furnish::{Arc, Pitch, Place, Spot, add_pigs, close_spots, spots};
use crate::game::{BirdType, Bounds, GROUND_Y, Kind, Level, Piece, PigType};
use crate::physics::{blast_share, highest_reach};
use crate::play::{HIGH_ARC_CHANCE, has_clear_shot};
use crate::seed::Random;

/// Each kind of pig, and about how much of a shot's chance to kill it is left after one block.
const KILL_CHANCE_PER_BLOCK: [(PigType, f64); 3] =
    [(PigType::Small, 0.6), (PigType::Medium, 0.45), (PigType::Big, 0.35)];

/// Adds a pig beyond the range of any bird but a yellow one that is tapped, if there is such a
/// seat. Returns whether there is.
pub(super) fn seat_far(level: &mut Level, random: &mut Random) -> bool {
    let (kind, game) = (Kind::Pig(PigType::Small), level.game);
    let mut far = spots(&level.pieces, game.size(kind));
    far.retain(|&Spot { centre: [x, y], .. }| {
        y > highest_reach(level.slingshot, x) + HEIGHT_OUT_OF_RANGE
    });
    far.shuffle(random);
    for Spot { centre: [x, y], .. } in far.into_iter().take(FAR_SEATS) {
        level.pieces.push(Piece::new(kind, x, y).in_game(game).rounded());
        if has_clear_shot(level, BirdType::Yellow) {
            return true;
        }
        level.pieces.pop();
    }
    false
}

/// Adds pigs to those that a level has. None if there is no room for the least number.
pub(super) fn seat(
    level: &mut Level,
    [least, most]: [usize; 2],
    aims: &Aims,
    random: &mut Random,
) -> Option<()> {
    let more = (most - least) as f64 * aims.pig_share + random.gen_range(0.0..1.0);
    for seated in level.pigs().count()..least + more as usize {
        let least_room = if seated < least { 0.0 } else { SAFE_DISTANCE / 3.0 };
        let Some(pig) = best_pig(level, aims, least_room, random) else { break };
        level.pieces.push(pig);
    }
    let missing = least.saturating_sub(level.pigs().count());
    add_pigs(&mut level.pieces, missing..=missing, random);
    (level.pigs().count() >= least).then_some(())
}

fn best_pig(level: &Level, aims: &Aims, least_room: f64, random: &mut Random) -> Option<Piece> {
    let kinds =
        if aims.has_large_pigs { &KILL_CHANCE_PER_BLOCK[..] } else { &KILL_CHANCE_PER_BLOCK[..1] };
    let mut rated = Vec::new();
    for &(kind, pass) in kinds {
        // A larger pig is too heavy for an upper floor.
        let is_borne = |spot: &Spot| kind == PigType::Small || spot.floor == GROUND_Y;
        let free = close_spots(&level.pieces, level.game.size(Kind::Pig(kind)));
        for Spot { centre: [x, y], place, .. } in free.into_iter().filter(is_borne) {
            let pig = Piece::new(Kind::Pig(kind), x, y).in_game(level.game).rounded();
            let room = Some(room_around(level, &pig)).filter(|&room| room >= least_room);
            let Some((room, odds)) = room.zip(Odds::of(level, &pig, pass, aims)) else { continue };
            let housing = match place {
                Place::Room => ROOM_WEIGHT,
                Place::Top => 0.0,
                Place::Ground => -OUTSIDE_WEIGHT,
            };
            let spacing = SPACING_WEIGHT * room / SAFE_DISTANCE;
            let play = SURENESS_WEIGHT * odds.sureness - (odds.exposure - aims.exposure).abs();
            rated.push((housing + spacing + play + random.gen_range(0.0..0.1), pig));
        }
    }
    rated.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, pig)| pig)
}

/// The distance to the nearest pig, up to the spacing.
fn room_around(level: &Level, pig: &Piece) -> f64 {
    level.pigs().map(|other| other.distance_to([pig.x, pig.y])).fold(SAFE_DISTANCE, f64::min)
}

/// About how often one shot kills a pig, by geometry alone.
struct Odds {
    /// For a shot of the naive agent.
    exposure: f64,
    /// For the best shot of the best bird.
    sureness: f64,
}

impl Odds {
    /// None if platforms bar both arcs, or the pig is out of range.
    fn of(level: &Level, pig: &Piece, pass: f64, aims: &Aims) -> Option<Self> {
        let by_arc = |(pitch, share): (Pitch, f64)| {
            let blocks = blocks_before(level, pig, pitch)?;
            let chance = pass.powi(blocks.len() as i32);
            let depths =
                blocks.iter().map(|&block| level.pieces[block].distance_to([pig.x, pig.y]));
            let blast = by_blast(BirdType::Black, pig, depths.fold(0.0, f64::max));
            Some(Self { exposure: share * chance, sureness: chance.max(blast - aims.prices[1]) })
        };
        let either = |a: Self, b: Self| Self {
            exposure: a.exposure + b.exposure,
            sureness: a.sureness.max(b.sureness),
        };
        let arcs = [(Pitch::Low, 1.0 - HIGH_ARC_CHANCE), (Pitch::High, HIGH_ARC_CHANCE)];
        let straight = arcs.into_iter().filter_map(by_arc).reduce(either)?;
        Some(either(straight, Self { exposure: 0.0, sureness: by_egg(level, pig) }))
    }
}

/// The chance that an egg kills a pig from the roof over it.
fn by_egg(level: &Level, pig: &Piece) -> f64 {
    let shaft = Bounds { top: f64::INFINITY, ..pig.bounds() };
    let over = level.pieces.iter().map(Piece::bounds).filter(|own| own.overlaps(&shaft));
    let roof = over.map(|own| own.top).fold(pig.y, f64::max);
    let can_fly_over = roof + 2.0 * BURST_DISTANCE < highest_reach(level.slingshot, pig.x);
    if can_fly_over { by_blast(BirdType::White, pig, roof - pig.y) } else { 0.0 }
}

/// The chance that a bird's blast, or its egg's, kills a pig that is this deep in a structure.
fn by_blast(bird: BirdType, pig: &Piece, depth: f64) -> f64 {
    let blast = pig.game.bird(bird).body.blast.or(pig.game.table().egg.blast);
    let harm = blast_share(blast, [pig.x, pig.y + depth + BURST_DISTANCE], pig);
    if harm >= 1.0 { BLAST_SURENESS } else { 0.0 }
}

/// The numbers of the blocks in the way of a shot at a piece. None if no such shot gets there.
pub(super) fn blocks_before(level: &Level, target: &Piece, pitch: Pitch) -> Option<Vec<usize>> {
    let arc = Arc::through(level.slingshot, [target.x, target.y], pitch, 1.0)?;
    let is_solid = |piece: &Piece| piece.block().is_some() || piece.is_platform();
    let met =
        level.pieces.iter().enumerate().filter(|(_, it)| is_solid(it) && arc.meets(&it.bounds()));
    met.map(|(number, piece)| piece.block().map(|_| number)).collect()
}
