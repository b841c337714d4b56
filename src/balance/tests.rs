use itertools::Itertools;

use super::*;
use crate::control::Cancel;
use crate::game::samples::{pig, sealed, slab, storeys};
use crate::game::{BirdType, BlockType, GROUND_Y, Material, Piece, overlaps};
use crate::physics::{World, blast_share};
use crate::play::naive;

/// Each storey has room for a crate beside a pig.
fn tower(count: u32, x: f64) -> Vec<Piece> {
    storeys(count, x, BlockType::RectBig, 0.9)
}

fn village() -> Level {
    Level::new(Vec::new(), [tower(2, -1.5), tower(3, 2.0), tower(2, 5.0), tower(1, 8.0)].concat())
}

fn outcome(pieces: Vec<Piece>) -> Option<Balanced> {
    let chooser = BirdChooser::new(Level::new(Vec::new(), pieces), None);
    chooser.choose(&mut seed::stream(0, &[]), &Control::new()).0.ok()
}

#[test]
fn each_difficulty_is_met_in_fresh_plays_and_no_block_moves() {
    let places = |level: &Level| level.blocks().map(|it| (it.block(), it.x, it.y)).collect_vec();
    for difficulty in [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard] {
        let win_rate = |seed: u64| {
            let balancer = Balancer::new().difficulty(difficulty).seed(seed);
            let Balanced { level, solution, .. } =
                balancer.balance(&village(), &Control::new()).unwrap();
            assert_eq!(places(&level), places(&village()));
            assert!(level.check().stands() && solution.wins(&level));
            assert_eq!(overlaps(&level.pieces), []);
            assert!((2..=4).contains(&level.pigs().count()));
            assert!(level.birds.len() <= level.pigs().count() + 3);
            let (start, random) = (World::settled(&level), &mut seed::stream(9, &[]));
            (0..40).filter_map(|_| naive::play(&start, &level.birds, random)).count() as f64 / 40.0
        };
        let mean = (0..5).map(win_rate).sum::<f64>() / 5.0;
        assert_eq!(Difficulty::nearest(mean), difficulty, "{mean}");
    }
}

#[test]
fn materials_change_only_where_they_may() {
    let materials = |balancer: Balancer| {
        let hard = balancer.difficulty(Difficulty::Hard).balance(&village(), &Control::new());
        let is_stone = |block: &Piece| matches!(block.kind, Kind::Block(_, Material::Stone));
        hard.unwrap().level.blocks().filter(|block| is_stone(block)).count()
    };
    assert!(materials(Balancer::new()) > 0);
    assert_eq!(materials(Balancer::new().keep_materials(true)), 0);
    assert_eq!(
        materials(Balancer::new().forbid("stone RectSmall, stone RectBig".parse().unwrap())),
        0
    );
}

#[test]
fn a_level_that_need_only_be_won_keeps_its_pieces_and_has_a_bird_for_each_shot() {
    let pieces = [village().pieces, vec![pig(-2.0, GROUND_Y), pig(7.5, GROUND_Y)]].concat();
    let level = Level::new(Vec::new(), pieces.clone());
    let Balanced { level, solution, naive_win_rate, .. } =
        Balancer::new().balance(&level, &Control::new()).unwrap();
    assert_eq!((&level.pieces[..pieces.len()], naive_win_rate), (&pieces[..], None));
    assert_eq!(level.birds.len(), solution.shots.len());
    assert!(level.check().stands() && solution.wins(&level));
}

#[test]
fn a_pig_that_no_bird_can_get_is_given_another_seat() {
    assert_eq!(outcome(sealed(2.2)), None);
    let level = Level::new(Vec::new(), [sealed(2.2), tower(1, -1.5)].concat());
    let won = Balancer::new().pigs(1, 1).balance(&level, &Control::new()).unwrap();
    assert!(won.solution.wins(&won.level));
    assert_eq!(won.level.pigs().map(|pig| pig.x < 0.0).collect_vec(), [true]);
}

#[test]
fn the_plainest_bird_that_wins_is_chosen() {
    let birds = |pieces| outcome(pieces).unwrap().level.birds;
    assert_eq!(birds(vec![pig(2.0, GROUND_Y)]), [BirdType::Red]);
    assert_eq!(birds(vec![slab([0.5, 0.3], 11.0, 3.0), pig(11.0, 3.15)]), [BirdType::Yellow]);
    assert_eq!(birds(sealed(0.7)), [BirdType::White]);
    // A cell that hangs under a thick roof leaves an egg nowhere to land.
    let cell = sealed(0.7).into_iter().map(|piece| piece.moved(0.0, 3.5));
    let around = [slab([1.4, 0.2], 3.0, -0.1), slab([6.0, 1.5], 3.0, 1.7)];
    assert_eq!(birds(cell.chain(around).collect()), [BirdType::Black]);
}

#[test]
fn tnt_goes_where_it_kills_most_but_on_a_hard_level_kills_no_more_than_one() {
    let pigs = [pig(-0.5, GROUND_Y), pig(0.0, GROUND_Y + 1.1), pig(5.5, GROUND_Y)];
    let kills = |difficulty| {
        let kills = |seed| {
            let mut level =
                Level::new(Vec::new(), [&tower(1, 0.0)[..], &tower(1, 6.0), &pigs].concat());
            hazards::add_tnt(&mut level, &Aims::of(Some(difficulty)), &mut seed::stream(seed, &[]));
            assert_eq!(overlaps(&level.pieces), []);
            let tnt = level.pieces.last().filter(|last| last.kind == Kind::Tnt)?;
            let blast = level.game.table().tnt.blast;
            Some(pigs.iter().filter(|pig| blast_share(blast, [tnt.x, tnt.y], pig) >= 1.0).count())
        };
        (0..8).map(kills).sorted().dedup().collect_vec()
    };
    assert_eq!(kills(Difficulty::Easy), [Some(2)]);
    assert_eq!(kills(Difficulty::Hard), [None, Some(1)]);
}

#[test]
fn a_cancelled_balancer_gives_nothing() {
    let cancel = Cancel::new();
    let control = Control::new().cancel_with(&cancel).on_progress(move |_| cancel.cancel());
    assert_eq!(Balancer::new().balance(&village(), &control), None);
}

#[test]
fn a_hard_level_has_a_pig_that_only_a_tapped_yellow_bird_gets() {
    let crag = slab([1.0, 0.3], 6.0, 5.0);
    let level = Level::new(Vec::new(), [village().pieces, vec![crag]].concat());
    let balancer = Balancer::new().difficulty(Difficulty::Hard);
    let Balanced { level, solution, naive_win_rate, .. } =
        balancer.balance_within(&level, 0.07, &Control::new()).unwrap();
    assert!(level.pigs().any(|pig| pig.y > 5.0) && naive_win_rate == Some(0.0));
    let mut turns = level.birds.iter().zip(&solution.shots);
    assert!(turns.any(|(&bird, shot)| bird == BirdType::Yellow && shot.tap.is_some()));
    assert!(solution.wins(&level));
}
