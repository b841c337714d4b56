//! What blows and blasts break, and what leaves the world.

use super::*;

#[test]
fn a_pig_dies_of_a_fall_that_ends_faster_than_its_life() {
    // height = life² / (2 × gravity)
    for (pig, deadly) in [(PigType::Small, 0.408), (PigType::Medium, 0.815), (PigType::Big, 1.835)]
    {
        let dies = |height| level([above(Kind::Pig(pig), 0.0, height)]).check().motions[0].broken;
        assert!(!dies(0.88 * deadly) && dies(1.12 * deadly), "{pig}");
    }
}

#[test]
fn a_blast_hurts_and_pushes_by_the_inverse_of_distance() {
    let pigs = [(SMALL_PIG, 1.45), (SMALL_PIG, -1.55), (SMALL_PIG, 2.3)];
    let pigs = pigs.map(|(pig, x)| Piece::new(pig, x, 5.0));
    let heavy = Piece::new(Kind::Pig(PigType::Medium), 0.0, 6.0);
    let mut world =
        World::new(&level(pigs.into_iter().chain([heavy, Piece::new(Kind::Tnt, 0.0, 5.0)])));
    world.destroy(4);
    // Speed is 1.5 / distance / mass. The third pig's outline is beyond 2.
    assert_near(world.speed(1), 1.5 / 1.55 / 0.1, 1e-3);
    assert_near(world.speed(2), 0.0, 0.0);
    assert_near(world.speed(3), 1.5, 1e-3);
    // Damage is 3 / distance, and a small pig's life is 2.
    world.step();
    assert_eq!(
        (0..4).map(|pig| world.piece(pig).is_some()).collect_vec(),
        [false, true, true, true]
    );
    assert_near(world.pig_health(), (1.0 - 3.0 / 1.55 / 2.0) + 1.0 + (1.0 - 3.0 / 4.0), 1e-3);
}

#[test]
fn tnt_that_breaks_sets_off_its_neighbour() {
    let chain =
        [above(Kind::Tnt, 0.0, 0.4), above(Kind::Tnt, 1.2, 0.0), above(SMALL_PIG, 2.5, 0.0)];
    assert!(level(chain).check().motions.iter().all(|motion| motion.broken));
    assert!(!level([chain[0], chain[2]]).check().motions[1].broken);
}

#[test]
fn a_blue_bird_breaks_only_ice() {
    // It arrives at about 10.7, which takes 21 from ice, 2.7 from wood and none from stone.
    let breaks = |bird, material| {
        let block = above(Kind::Block(BlockType::SquareHole, material), -1.5, 0.0);
        film(&level([block]), bird, Shot::new(0.0)).last().unwrap().pieces == [None]
    };
    let all =
        |bird| [Material::Ice, Material::Wood, Material::Stone].map(|each| breaks(bird, each));
    assert_eq!(all(BirdType::Blue), [true, false, false]);
    assert_eq!(all(BirdType::Red), [true; 3]);
}

#[test]
fn what_leaves_the_ground_dies() {
    let outside = level([above(CUBE, 12.0, 0.0)]);
    assert!(outside.check().stands());
    assert!(Level { width: 1, ..outside }.check().motions[0].broken);
}

#[test]
fn a_piece_dies_only_once_it_is_wholly_outside() {
    // At width 4 the level ends at 35, and the ground goes on.
    let breaks = |x| Level { width: 4, ..level([above(CUBE, x, 0.0)]) }.check().motions[0].broken;
    assert!(!breaks(35.4) && breaks(35.45));
}

#[test]
fn in_phy_q_damage_goes_by_the_striker_s_momentum_less_the_defence() {
    use crate::physics::body::{Blow, Role};
    let loss = |role: Role, from, is_closing| {
        role.loss(Game::PhyQ, Blow { from, speed: 10.0, is_closing })
    };
    let (cube, pig, yellow) =
        (Role::Piece(CUBE), Role::Piece(SMALL_PIG), Some(Role::Bird(BirdType::Yellow)));
    assert_near(loss(cube, yellow, false), 11.22 * 10.0 * 0.483 * 2.4 - 2.5, 1e-9);
    assert_near(loss(pig, yellow, true), 5.61 * 10.0 * 0.483 - 1.0, 1e-9);
    assert_near(loss(pig, yellow, false), 5.61 * 10.0 * 0.151 - 1.0, 1e-9);
    assert_near(loss(pig, None, true), 5.61 * 10.0 * 0.151 - 1.0, 1e-9);
}

#[test]
fn in_phy_q_nothing_is_damaged_in_the_first_two_seconds() {
    // A fall of 9.4 takes 2 s.
    let dies = |height| {
        level([above(SMALL_PIG, 0.0, height)]).in_game(Game::PhyQ).check().motions[0].broken
    };
    assert!(!dies(1.0) && dies(10.0));
}

#[test]
fn in_phy_q_a_blast_fades_evenly_to_its_reach() {
    let pig = Piece::new(Kind::Pig(PigType::Big), 1.5, 5.0);
    let mut world = World::new(&level([pig, Piece::new(Kind::Tnt, 0.0, 5.0)]).in_game(Game::PhyQ));
    world.destroy(1);
    assert_near(world.speed(0), 4.0 * 0.4 / 0.702, 1e-3);
    assert_near(world.pig_health(), 1.0 - 100.0 * 0.4 / 80.0, 1e-3);
}
