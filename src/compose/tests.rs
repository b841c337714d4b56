use std::sync::LazyLock;

use itertools::Itertools;

use super::discovery::discover;
use super::offers::offer::Offer;
use super::offers::pool::StructurePool;
use super::offers::repeats::{Fingerprint, UsedStructures};
use super::plan::shape::LevelShape;
use super::plan::{Plan, Requirements};
use super::search::layout::LevelLayout;
use super::*;
use crate::control::{Cancel, Control};
use crate::game::{
    BirdType, BlockType, Bounds, Forbidden, GROUND_Y, Game, Kind, Level, Material, Piece, overlaps,
};
use crate::physics::{World, stands};
use crate::play::naive;
use crate::rate::Difficulty;
use crate::seed;
use crate::silhouette::Silhouette;

static HARD: LazyLock<Vec<Composition>> =
    LazyLock::new(|| Composer::new().difficulty(Difficulty::Hard).count(3).compose().unwrap());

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

fn library_of(pieces: Vec<Piece>) -> StructurePool {
    StructurePool::of(&[Level::new(Vec::new(), pieces)], &Forbidden::default(), Game::Classic, 0)
        .unwrap()
}

fn sizes(library: &StructurePool) -> Vec<usize> {
    library.structures.iter().map(|structure| structure.blocks).sorted().collect()
}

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
    assert!((library.structures[0].bounds.top - GROUND_Y - 1.1).abs() < 0.01);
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
    let library =
        |pairs: &str| StructurePool::of(&levels, &pairs.parse().unwrap(), Game::Classic, 0);
    let recast = library("wood RectSmall, ice RectSmall").unwrap();
    assert_eq!(
        recast.structures[0].pieces[0].kind,
        Kind::Block(BlockType::RectSmall, Material::Stone)
    );
    assert!(library("wood RectSmall, ice RectSmall, stone RectSmall").is_err());
}

/// A plan for each seed, before any is withdrawn as a repeat.
fn plans(requirements: &Requirements, count: u64) -> Vec<Plan<'_>> {
    (0..count).map(|seed| requirements.plan(seed, &Control::new())).collect()
}

fn best<'a>(plan: &'a Plan, weights: Score, search: LayoutSearch) -> LevelLayout<'a> {
    let share = |choices: &[usize]| {
        weights.of(&LevelLayout::new(plan, choices)).unplayed() / weights.unplayed()
    };
    let random = &mut seed::stream(0, &[]);
    LevelLayout::new(
        plan,
        &search.best(&LevelLayout::options(plan), share, &Control::new(), random),
    )
}

#[test]
fn a_layout_scores_as_the_papers_table_says() {
    let composer = Composer::paper().difficulty(Difficulty::Easy).terrain(Terrain::Flat);
    let requirements = composer.requirements().unwrap();
    let mut plan = requirements.plan(0, &Control::new());
    let hut = Offer::new(tower(1, 0.84), Game::Classic).unwrap();
    plan.sites = vec![plan.sites[0].clone(); 3];
    plan.sites.iter_mut().zip([-3.0, 0.0, 3.0]).for_each(|(site, left)| site.left = left);
    plan.offers = vec![vec![hut]; 3];
    let mut layout = LevelLayout::new(&plan, &[0; 6]);
    for (placed, inside) in layout.structures.iter_mut().zip([true, false]) {
        placed.seats.extend(placed.structure.seats.iter().find(|seat| seat.is_inside == inside));
    }
    // 9 of 30 blocks, 2 of 4 pigs, and of three structures two with a pig and one with a pig inside.
    let expected = Score {
        blocks: 2100.0,
        pigs: 2500.0,
        inhabited: 2000.0,
        sheltered: 667.0,
        shape: 2000.0,
        ..Score::default()
    };
    assert_eq!(Score::PAPER.of(&layout), expected);
    assert_eq!(Score::PAPER.total(), 10_019_000.0);
}

#[test]
fn the_curves_are_high_where_they_should_be() {
    let [bell, root] =
        [Silhouette::bell(), Silhouette::sqrt()].map(|curve| LevelShape::new(&curve));
    let holds = |shape: &LevelShape| {
        [-2.5, 3.0, 8.5].map(|x| shape.holds(&Bounds::centred([x, 2.5], [0.4; 2])))
    };
    assert_eq!((holds(&bell), holds(&root)), ([false, true, false], [false, false, true]));
}

#[test]
fn a_structure_is_a_repeat_when_moved_mirrored_or_recast_and_not_with_another_storey() {
    let step =
        Piece::new(Kind::Block(BlockType::SquareSmall, Material::Wood), 0.5, GROUND_Y + 2.42);
    let own = [tower(2, 0.0), vec![step]].concat();
    let mut seen = UsedStructures::default();
    seen.add(&Fingerprint::all(&own));
    let twin = |piece: &Piece| {
        let kind = Kind::Block(piece.block().unwrap(), Material::Ice);
        Piece { kind, x: 3.33 - piece.x, y: piece.y + 1.07, ..*piece }
    };
    assert_eq!(seen.uses(&Fingerprint::all(&own.iter().map(twin).collect_vec())), 1);
    assert_eq!(seen.uses(&Fingerprint::all(&[own, tower(3, 5.0)].concat())), 1);
    assert_eq!(seen.uses(&Fingerprint::all(&tower(3, 0.0))), 0);
}

#[test]
fn any_layout_is_in_view_without_overlap_and_stands_in_each_game() {
    let chance = LayoutSearch { method: Method::Random, iterations: 1, ..LayoutSearch::default() };
    for &game in Game::ALL {
        let requirements = Composer::new().game(game).requirements().unwrap();
        let plans = plans(&requirements, 10);
        let levels = plans.iter().map(|plan| best(plan, Score::DEFAULT, chance).level());
        let levels = levels.collect_vec();
        for level in &levels {
            let all = Bounds::of(&level.pieces).unwrap();
            assert!(all.left > Level::SLINGSHOT[0] + 1.0, "{game}");
            assert!(all.right < level.camera.max_width / 2.0, "{game}");
            assert_eq!(overlaps(&level.pieces), [], "{game}");
        }
        // Not all ten: a pig may be too much for its floor, and such a layout must be dropped.
        assert!(levels.iter().filter(|level| stands(level)).count() >= 9, "{game}");
        let mut kept = 0;
        for plan in &plans {
            let layout = best(plan, Score::DEFAULT, chance);
            let mut bare = layout.level();
            bare.pieces.retain(|piece| !piece.is_pig());
            assert!(stands(&bare), "{game}");
            if let Some((level, _)) = discover(&layout) {
                assert!(stands(&level), "{game}");
                kept += 1;
            }
        }
        assert!(kept > 0, "{game}");
    }
}

#[test]
fn the_tree_beats_random_layouts_on_an_equal_budget() {
    let requirements = Composer::new().requirements().unwrap();
    let lead = |plan: &Plan| {
        let [tree, random] = [Method::Tree, Method::Random].map(|method| {
            let layout =
                best(plan, Score::DEFAULT, LayoutSearch { method, ..LayoutSearch::default() });
            Score::DEFAULT.of(&layout).total()
        });
        tree / random - 1.0
    };
    let leads = plans(&requirements, 12).iter().map(lead).collect_vec();
    assert!(leads.iter().sum::<f64>() / 12.0 > 0.02, "{leads:?}");
}

#[test]
fn each_kind_of_discovery_turns_up_and_its_shot_kills_what_it_claims() {
    let requirements = Composer::new().requirements().unwrap();
    let plans = plans(&requirements, 20);
    let drafts = plans
        .iter()
        .filter_map(|plan| discover(&best(plan, Score::DEFAULT, LayoutSearch::default())));
    let found = drafts.filter_map(|(level, found)| Some((level, found?))).collect_vec();
    for (level, Discovery { shot, pigs, .. }) in &found {
        let left = World::settled(level).after(BirdType::Red, shot).pigs_left();
        assert!(*pigs > 0 && left + pigs == level.pigs().count());
    }
    let names = found.iter().map(|(_, discovery)| discovery.name).sorted().dedup().collect_vec();
    assert_eq!(names, ["boulder", "tnt", "weak-point"]);
}

#[test]
fn a_shape_is_filled_and_not_left() {
    let requirements = Composer::new().shape(Silhouette::bell()).requirements().unwrap();
    let (plan, shape) =
        (requirements.plan(0, &Control::new()), requirements.shape.as_ref().unwrap());
    let layout = best(&plan, Score::DEFAULT.for_a_shape(), LayoutSearch::default());
    let boxes = layout.structures.iter().map(|placed| placed.boxes());
    assert!(shape.filled_by(&layout.hills, boxes) > 0.85);
    let corners = layout.level().blocks().map(|block| block.bounds().grown(-0.1)).collect_vec();
    let rings = shape.rings().concat();
    let height = |x: f64| {
        rings.iter().filter(|at| (at[0] - x).abs() < 0.2).map(|at| at[1]).fold(GROUND_Y, f64::max)
    };
    assert!(corners.iter().all(|own| own.top <= height(own.centre()[0]) + 0.1));
}

#[test]
fn flat_terrain_has_no_platform() {
    let requirements = Composer::new().terrain(Terrain::Flat).requirements().unwrap();
    for plan in plans(&requirements, 10) {
        let (level, _) = discover(&best(&plan, Score::DEFAULT, LayoutSearch::default())).unwrap();
        assert!(!level.pieces.iter().any(Piece::is_platform));
    }
}

#[test]
fn hard_levels_have_their_counts_a_win_and_no_repeat() {
    let mut seen = UsedStructures::default();
    for composition in HARD.iter() {
        let level = composition.level();
        assert!((63..=77).contains(&level.blocks().count()) && level.pigs().count() == 6);
        assert!(level.check().stands() && composition.solution().wins(level));
        assert!(level.pieces.iter().any(Piece::is_platform) && composition.discovery().is_some());
        assert_eq!(seen.uses(&composition.unplayed.fingerprints), 0);
        seen.add(&composition.unplayed.fingerprints);
    }
    assert_eq!(HARD.len(), 3);
}

/// The limit that docs/compose.md states for plays that had no part in choosing a level.
#[test]
fn in_fresh_plays_hard_levels_keep_their_range_on_average_and_each_nearly() {
    let fresh = |composition: &Composition| {
        let (level, random) = (composition.level(), &mut seed::stream(1, &[]));
        let start = World::settled(level);
        (0..100).filter_map(|_| naive::play(&start, &level.birds, random)).count() as f64 / 100.0
    };
    let rates = HARD.iter().map(fresh).collect_vec();
    assert!((0.06..=0.34).contains(&(rates.iter().sum::<f64>() / 3.0)), "{rates:?}");
    assert!(rates.iter().all(|&rate| rate <= 0.34 + 0.15), "{rates:?}");
}

#[test]
fn a_cancelled_run_keeps_what_it_has_which_is_the_start_of_a_longer_one() {
    let (composer, cancel) =
        (Composer::new().difficulty(Difficulty::Hard).count(50), Cancel::new());
    let levels = composer.run(&Control::new().cancel_with(&cancel), |_| cancel.cancel()).unwrap();
    assert_eq!(levels.iter().map(Composition::level).collect_vec(), [HARD[0].level()]);
}

#[test]
fn options_that_cannot_be_met_are_errors() {
    let word = || Silhouette::from_text("A").unwrap();
    for (composer, cause) in [
        (Composer::new().count(0), "the count is 0"),
        (Composer::new().pigs(5, 2), "greatest number of pigs is 2"),
        (Composer::new().exploration(f64::NAN), "exploration constant"),
        (Composer::new().feature(word()).shape(word()), "no room for a feature"),
    ] {
        assert!(composer.compose().unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn no_pig_is_left_in_the_open_even_among_few_blocks() {
    for composed in Composer::new().difficulty(Difficulty::Easy).count(3).compose().unwrap() {
        let level = composed.level();
        for pig in level.pigs() {
            let is_near = |block: &Piece| block.distance_to([pig.x, pig.y]) < 1.2;
            assert!(level.blocks().any(is_near), "{pig:?}");
        }
    }
}

#[test]
fn every_pig_in_a_shape_has_a_roof() {
    let requirements = Composer::new().shape(Silhouette::sqrt()).requirements().unwrap();
    let chance = LayoutSearch { method: Method::Random, iterations: 1, ..LayoutSearch::default() };
    let mut pigs = 0;
    for plan in plans(&requirements, 6) {
        let level = best(&plan, Score::DEFAULT, chance).level();
        for pig in level.pigs() {
            let is_over =
                |roof: Bounds| roof.left < pig.x && pig.x < roof.right && roof.top > pig.y;
            assert!(level.blocks().map(Piece::bounds).any(is_over), "{pig:?}");
            pigs += 1;
        }
    }
    assert!(pigs >= 6);
}
