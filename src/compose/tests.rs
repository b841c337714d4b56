use std::path::Path;
use std::sync::LazyLock;

use itertools::Itertools;

use super::heuristics::UNPLAYED_BEST;
use super::layout::Action;
use super::*;
use crate::game::{
    BlockType, Bounds, Forbidden, GROUND_Y, Kind, Material, PLAYABLE, Piece, overlaps,
};
use crate::physics::stands;

/// Storeys of two pillars and a lintel, each with room for a pig.
fn tower(storeys: u32, x: f64) -> Vec<Piece> {
    let storey = |number: u32| {
        let floor = GROUND_Y + 1.1 * f64::from(number);
        let block =
            |block, dx, y| Piece::new(Kind::Block(block, Material::Wood), x + dx, floor + y);
        let pillar = |dx| block(BlockType::RectSmall, dx, 0.44).turned(90.0);
        [pillar(-0.6), pillar(0.6), block(BlockType::RectMedium, 0.0, 0.99)]
    };
    (0..storeys).flat_map(storey).collect()
}

fn library_of(pieces: Vec<Piece>) -> Library {
    Library::from_levels(&[Level::new(Vec::new(), pieces)], &Forbidden::default(), 0).unwrap()
}

fn sizes(library: &Library) -> Vec<usize> {
    library.structures.iter().map(|structure| structure.blocks.len()).sorted().collect()
}

fn aim(difficulty: Difficulty) -> Aim<'static> {
    Aim { blocks: difficulty.blocks(), pigs: difficulty.pigs(), shape: None }
}

static TOWERS: LazyLock<Library> = LazyLock::new(|| library_of(tower(5, 0.0)));

#[test]
fn substructures_are_what_each_block_rests_on_and_twins_count_once() {
    // One storey; one with its left or its right pillar above; two storeys.
    assert_eq!(sizes(&library_of(tower(2, 0.0))), [3, 4, 4, 6]);
    assert_eq!(sizes(&library_of([tower(2, 0.0), tower(2, 4.0)].concat())), [3, 4, 4, 6]);
}

#[test]
fn structures_are_taken_from_platforms_and_from_where_they_come_to_rest() {
    let raised = tower(1, 0.0).into_iter().map(|block| block.moved(0.0, 3.2));
    let platform = Piece::new(Kind::platform([2.0, 1.0]), 0.0, GROUND_Y + 2.5);
    let library = library_of(raised.chain([platform]).collect());
    assert_eq!(sizes(&library), [3]);
    assert!((library.structures[0].size[1] - 1.1).abs() < 0.01);
}

#[test]
fn a_substructure_that_needs_its_counterweight_is_dropped() {
    let block = |block, x, y| Piece::new(Kind::Block(block, Material::Wood), x, GROUND_Y + y);
    let seesaw = vec![
        block(BlockType::SquareSmall, 0.0, 0.23),
        block(BlockType::RectBig, 0.0, 0.57),
        block(BlockType::SquareHole, -0.7, 1.115),
        block(BlockType::SquareHole, 0.7, 1.115),
    ];
    assert_eq!(sizes(&library_of(seesaw)), [4]);
}

#[test]
fn forbidden_pairs_are_recast_and_forbidden_blocks_end_the_library() {
    let levels = [Level::new(Vec::new(), tower(1, 0.0))];
    let library = |pairs: &str| Library::from_levels(&levels, &pairs.parse().unwrap(), 0);
    let recast = library("wood RectSmall, ice RectSmall").unwrap();
    assert_eq!(
        recast.structures[0].blocks[0].kind,
        Kind::Block(BlockType::RectSmall, Material::Stone)
    );
    assert!(library("wood RectSmall, ice RectSmall, stone RectSmall").is_err());
}

#[test]
fn the_cursor_zig_zags_and_raised_structures_get_platforms() {
    let library = library_of(tower(1, 0.0));
    let mut layout = Layout::empty(&library);
    layout.apply(Action::Structure(0));
    layout.apply(Action::Structure(0));
    while !layout.is_on_ground() {
        layout.apply(Action::Nothing);
    }
    layout.apply(Action::Structure(0));
    let level = layout.level();
    let [first, raised, next] =
        [0..3, 4..7, 7..10].map(|each| Bounds::of(&level.pieces[each]).unwrap());
    assert!(level.pieces[3].is_platform() && level.pieces.len() == 10);
    assert!(raised.left == first.left && raised.bottom > first.top);
    assert!(next.left > first.right && next.bottom == first.bottom);
    assert!(stands(&level));
}

#[test]
fn a_layout_scores_as_the_papers_table_says() {
    let library = library_of(tower(1, 0.0));
    let seat =
        |inside| library.structures[0].seats.iter().position(|seat| seat.is_inside == inside);
    let mut layout = Layout::empty(&library);
    (0..3).for_each(|_| layout.apply(Action::Structure(0)));
    layout.apply(Action::Pig { structure: 0, seat: seat(true).unwrap() });
    layout.apply(Action::Pig { structure: 1, seat: seat(false).unwrap() });
    // 9 of 30 blocks, 2 of 4 pigs, and of three structures two with a pig and one with a pig inside.
    let expected = Score {
        play: 0.0,
        blocks: 2100.0,
        pigs: 2500.0,
        inhabited: 2000.0,
        sheltered: 667.0,
        shape: 2000.0,
    };
    assert_eq!(aim(Difficulty::Easy).score(&layout), expected);
    assert_eq!(WIN + UNPLAYED_BEST, 10_019_000.0);
}

#[test]
fn the_curves_are_high_where_they_should_be() {
    let [bell, root] = ["bell", "sqrt"].map(|name| Shape::named(Path::new(name)).unwrap());
    let holds =
        |shape: &Shape| [-2.5, 3.0, 8.5].map(|x| shape.holds(&Bounds::centred([x, 2.5], [0.4; 2])));
    assert_eq!((holds(&bell), holds(&root)), ([false, true, false], [false, false, true]));
}

#[test]
fn every_layout_is_in_view_without_overlap_and_stands() {
    let search = Search { method: Method::Random, iterations: 1, ..Search::default() };
    for seed in 0..40 {
        let level = search
            .best_layout(&TOWERS, &aim(Difficulty::Hard), &mut seed::stream(seed, &[]))
            .level();
        let view = PLAYABLE.grown(0.2);
        assert!(Bounds::of(&level.pieces).is_none_or(|all| all.union(view) == view), "{seed}");
        assert_eq!(overlaps(&level.pieces), [], "{seed}");
        assert!(stands(&level), "{seed}");
    }
}

#[test]
fn the_tree_beats_random_layouts_on_an_equal_budget() {
    // An aim that chance alone seldom meets.
    let aim = Aim { blocks: 100, pigs: 12, shape: None };
    let total = |method| -> f64 {
        let search = Search { method, ..Search::default() };
        let best = |seed| search.best_layout(&TOWERS, &aim, &mut seed::stream(seed, &[]));
        (0..10).map(|seed| aim.score(&best(seed)).total()).sum()
    };
    assert!(total(Method::Tree) > total(Method::Random));
}
