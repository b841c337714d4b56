//! Turns bare blocks into a level: materials, pigs and birds.

mod materials;
mod spots;

use std::ops::RangeInclusive;

use rand::Rng;

pub(crate) use materials::{Masonry, Pattern};
pub(crate) use spots::{Place, Spot, spots};

use crate::game::{BirdType, Kind, Material, Piece, PigType};
use crate::seed::Random;

/// How often a level gets one larger pig, if a room is big enough.
const MEDIUM_PIG_CHANCE: f64 = 0.5;
/// Beyond this distance from the others, a pig is spread out well enough.
const PIG_SPACING: f64 = 2.0;

/// Adds a number of pigs from `wanted`: in rooms first, then on ledges, well spread. They crowd
/// a ledge or sit on open ground only to make up the least number. Returns how many are in rooms.
pub(crate) fn add_pigs(
    pieces: &mut Vec<Piece>,
    wanted: RangeInclusive<usize>,
    random: &mut Random,
) -> usize {
    let (least, mut indoors) = (*wanted.start(), 0);
    for placed in 0..random.gen_range(least..=least.max(*wanted.end())) {
        let is_fit = |spot: &Spot| match spot.place {
            Place::Room => true,
            Place::Ledge => placed < least || elbow_room(spot, pieces) >= PIG_SPACING,
            Place::Ground => placed < least,
        };
        // The larger pig weighs twenty times as much, so it stays on the ground floor.
        let may_be_large = placed == 0 && random.gen_bool(MEDIUM_PIG_CHANCE);
        let large =
            may_be_large.then(|| best_spot(pieces, PigType::Medium, random, Spot::is_cellar));
        let Some((pig, spot)) =
            large.flatten().or_else(|| best_spot(pieces, PigType::Small, random, is_fit))
        else {
            break;
        };
        indoors += usize::from(spot.place == Place::Room);
        pieces.push(Piece::new(Kind::Pig(pig), spot.centre[0], spot.centre[1]).rounded());
    }
    indoors
}

fn best_spot(
    pieces: &[Piece],
    pig: PigType,
    random: &mut Random,
    is_fit: impl Fn(&Spot) -> bool,
) -> Option<(PigType, Spot)> {
    let mut appeal = |spot: &Spot| {
        let shelter = match spot.place {
            Place::Room => 1.5,
            Place::Ledge => 0.0,
            Place::Ground => -10.0,
        };
        shelter + elbow_room(spot, pieces) + random.gen_range(0.0..0.5)
    };
    let rated =
        spots(pieces, pig.size()).into_iter().filter(is_fit).map(|spot| (appeal(&spot), spot));
    rated.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, spot)| (pig, spot))
}

/// The distance to the nearest pig, up to the spacing.
fn elbow_room(spot: &Spot, pieces: &[Piece]) -> f64 {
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
    let mut claims = [
        (BirdType::Yellow, area_of(Material::Wood), 1.0),
        (BirdType::Blue, area_of(Material::Ice), 1.0),
        (BirdType::Black, area_of(Material::Stone), 1.0),
    ];
    let mut birds = vec![BirdType::Red];
    for _ in pieces.iter().filter(|piece| piece.is_pig()) {
        claims.sort_by(|a, b| (b.1 / b.2).total_cmp(&(a.1 / a.2)));
        birds.push(claims[0].0);
        claims[0].2 += 2.0;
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
        }
    }

    #[test]
    fn birds_match_the_materials() {
        let mut pieces = hut(Material::Ice);
        add_pigs(&mut pieces, 2..=2, &mut seed::stream(0, &[]));
        assert_eq!(birds_for(&pieces), [BirdType::Red, BirdType::Blue, BirdType::Blue]);
    }
}
