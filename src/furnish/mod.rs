//! Turns bare blocks into a level: materials, pigs and birds.

mod arc;
mod materials;
mod reach;
mod spots;
mod tuning;
mod weak_point;

use std::ops::RangeInclusive;

use itertools::Itertools;
use rand::Rng;

pub(crate) use arc::{Arc, Pitch};
pub use materials::Pattern;
pub(crate) use materials::{Masonry, THICKEST_BEAM, in_material};
use reach::is_reachable;
use spots::{Along, Seating, on_pigs, spots_by};
pub(crate) use spots::{Place, Spot, close_spots, spots};
pub(crate) use weak_point::{standing_out, weak_points};

use crate::game::{BirdType, Game, Kind, Material, Piece, PigType};
use crate::order::falling;
use crate::seed::Random;
use tuning::{
    GROUND_BONUS, LEAST_PACKED_PIGS, MEDIUM_PIG_CHANCE, MOST_RANDOM_BONUS, OUTSIDE_REACH,
    PIG_SPACING, ROOM_BONUS,
};

/// Adds a number of pigs from `wanted` where birds can reach them: in rooms first, then on open
/// tops, well spread. They crowd those or sit beside the structure only to make up the least number.
pub(crate) fn add_pigs(
    pieces: &mut Vec<Piece>,
    wanted: RangeInclusive<usize>,
    random: &mut Random,
) {
    let (least, game) = (*wanted.start(), pieces.first().map_or(Game::Classic, |piece| piece.game));
    let [small, medium] = [PigType::Small, PigType::Medium].map(|pig| game.size(Kind::Pig(pig)));
    for placed in 0..random.gen_range(least..=least.max(*wanted.end())) {
        // The larger pig weighs twenty times as much, so it stays on the ground floor.
        let may_be_large =
            placed == 0 && least < LEAST_PACKED_PIGS && random.gen_bool(MEDIUM_PIG_CHANCE);
        let mut cellars = if may_be_large { spots(pieces, medium) } else { Vec::new() };
        cellars.retain(Spot::is_cellar);
        let large = best_spot(cellars, pieces, random).map(|spot| (PigType::Medium, spot));
        let seated =
            large.or_else(|| Some((PigType::Small, seat(pieces, small, least, placed, random)?)));
        let Some((pig, Spot { centre: [x, y], .. })) = seated else { break };
        pieces.push(Piece::new(Kind::Pig(pig), x, y).in_game(game).rounded());
    }
}

/// The spot for one more pig of this size. For the least number, ever worse spots will do.
fn seat(
    pieces: &[Piece],
    size: [f64; 2],
    least: usize,
    placed: usize,
    random: &mut Random,
) -> Option<Spot> {
    let packed = |behind: f64| {
        spots_by(pieces, size, Seating { outside: [OUTSIDE_REACH, behind], along: Along::InnerEnd })
    };
    if placed >= least {
        let mut roomy = spots(pieces, size);
        roomy.retain(|spot| {
            spot.place == Place::Room
                || (spot.place == Place::Top && pig_distance(spot, pieces) >= PIG_SPACING)
        });
        return best_spot(roomy, pieces, random);
    }
    let loose = || if least < LEAST_PACKED_PIGS { spots(pieces, size) } else { Vec::new() };
    let choices: [&dyn Fn() -> Vec<Spot>; 4] =
        [&loose, &|| packed(OUTSIDE_REACH), &|| on_pigs(pieces, size), &|| {
            packed(OUTSIDE_REACH + least as f64)
        }];
    choices.into_iter().find_map(|spots| best_spot(spots(), pieces, random))
}

fn best_spot(spots: Vec<Spot>, pieces: &[Piece], random: &mut Random) -> Option<Spot> {
    let mut worth = |spot: &Spot| {
        let shelter = match spot.place {
            Place::Room => ROOM_BONUS,
            Place::Top => 0.0,
            Place::Ground => GROUND_BONUS,
        };
        shelter + pig_distance(spot, pieces) + random.gen_range(0.0..MOST_RANDOM_BONUS)
    };
    let rated =
        spots.into_iter().map(|spot| (worth(&spot), spot)).sorted_by_cached_key(|it| falling(it.0));
    rated.map(|(_, spot)| spot).find(|spot| is_reachable(spot.centre, pieces))
}

/// The distance to the nearest pig, up to the spacing.
fn pig_distance(spot: &Spot, pieces: &[Piece]) -> f64 {
    let [x, y] = spot.centre;
    let pigs = pieces.iter().filter(|piece| piece.is_pig());
    pigs.map(|pig| (pig.x - x).hypot(pig.y - y)).fold(PIG_SPACING, f64::min)
}

/// A bird for each pig and one to spare, their kinds in proportion to the materials they beat.
pub(crate) fn birds_for(pieces: &[Piece]) -> Vec<BirdType> {
    let area_of = |material: Material| -> f64 {
        let made_of = |piece: &&Piece| matches!(piece.kind, Kind::Block(_, m) if m == material);
        pieces.iter().filter(made_of).map(Piece::area).sum()
    };
    // The Sainte-Laguë method: each kind with its area, and a divisor that grows when it is chosen.
    let mut kinds = [
        (BirdType::Yellow, area_of(Material::Wood), 1.0),
        (BirdType::Blue, area_of(Material::Ice), 1.0),
        (BirdType::Black, area_of(Material::Stone), 1.0),
    ];
    let mut birds = vec![BirdType::Red];
    for _ in pieces.iter().filter(|piece| piece.is_pig()) {
        kinds.sort_by_cached_key(|&(_, area, divisor)| falling(area / divisor));
        birds.push(kinds[0].0);
        kinds[0].2 += 2.0;
    }
    birds
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{BlockType, Bounds, GROUND_Y};
    use crate::seed;

    fn block(block: BlockType, material: Material, x: f64, above_ground: f64) -> Piece {
        Piece::new(Kind::Block(block, material), x, GROUND_Y + above_ground)
    }

    /// Two pillars and a lintel.
    fn hut(material: Material) -> Vec<Piece> {
        let pillar = |x| block(BlockType::RectSmall, material, x, 0.44).turned(90.0);
        vec![pillar(-0.45), pillar(0.45), block(BlockType::RectMedium, material, 0.0, 0.99)]
    }

    #[test]
    fn the_first_pig_takes_the_room() {
        let mut pieces = hut(Material::Wood);
        add_pigs(&mut pieces, 1..=1, &mut seed::stream(0, &[]));
        assert_eq!(pieces[3], Piece::new(Kind::Pig(PigType::Small), 0.0, -3.26));
    }

    #[test]
    fn the_least_number_of_pigs_is_met_without_overlap() {
        let mut pieces = hut(Material::Wood);
        add_pigs(&mut pieces, 12..=12, &mut seed::stream(0, &[]));
        assert_eq!(pieces.len(), 15);
        let boxes: Vec<Bounds> = pieces.iter().map(Piece::bounds).collect();
        for (index, one) in boxes.iter().enumerate() {
            assert!(!boxes[..index].iter().any(|other| one.overlaps(other)), "{one:?}");
            assert!(
                one.left > -0.84 - OUTSIDE_REACH - 0.1 && one.right < 0.84 + OUTSIDE_REACH + 0.1,
                "{one:?}"
            );
        }
    }

    #[test]
    fn birds_match_the_materials() {
        let mut pieces = hut(Material::Ice);
        add_pigs(&mut pieces, 2..=2, &mut seed::stream(0, &[]));
        assert_eq!(birds_for(&pieces), [BirdType::Red, BirdType::Blue, BirdType::Blue]);
    }
}
