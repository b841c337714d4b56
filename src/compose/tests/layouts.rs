//! Layouts, before they are played.

use itertools::Itertools;

use super::tower;
use crate::compose::discovery::discover;
use crate::compose::offers::offer::Offer;
use crate::compose::plan::shape::LevelShape;
use crate::compose::plan::{Plan, Requirements};
use crate::compose::search::layout::LevelLayout;
use crate::compose::{Composer, Discovery, LayoutSearch, Method, Score, Terrain};
use crate::control::Control;
use crate::game::{BirdType, Bounds, GROUND_Y, Game, Level, Piece, overlaps};
use crate::physics::{World, stands};
use crate::rate::Difficulty;
use crate::seed;
use crate::silhouette::Silhouette;

/// A plan for each seed, before any is withdrawn as a repeat.
fn plans(requirements: &Requirements, count: u64) -> Vec<Plan<'_>> {
    (0..count).map(|seed| requirements.plan(seed, &Control::new())).collect()
}

fn best<'a>(plan: &'a Plan, weights: Score, search: LayoutSearch) -> LevelLayout<'a> {
    let layout = search.best_layout(plan, &weights, &Control::new(), &mut seed::stream(0, &[]));
    assert!(layout.blocks() > 0);
    layout
}

fn any_layout<'a>(plan: &'a Plan) -> LevelLayout<'a> {
    let chance = LayoutSearch { method: Method::Random, iterations: 1, ..LayoutSearch::default() };
    best(plan, Score::DEFAULT, chance)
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
fn any_layout_is_in_view_without_overlap_and_stands_in_each_game() {
    for &game in Game::ALL {
        let requirements = Composer::new().game(game).requirements().unwrap();
        let plans = plans(&requirements, 10);
        let levels = plans.iter().map(|plan| any_layout(plan).level());
        let levels = levels.collect_vec();
        for level in &levels {
            let all = Bounds::of(&level.pieces).unwrap();
            assert!(all.left > Level::SLINGSHOT[0] + 1.0, "{game}");
            assert!(all.right < level.camera.max_width / 2.0, "{game}");
            assert_eq!(overlaps(&level.pieces), [], "{game}");
        }
        // Not all ten: a pig may be too much for its floor, and such a layout must be dropped.
        assert!(levels.iter().filter(|level| stands(level)).count() >= 9, "{game}");
        let (mut kept, mut bare_standing) = (0, 0);
        for plan in &plans {
            let layout = any_layout(plan);
            let mut bare = layout.level();
            bare.pieces.retain(|piece| !piece.is_pig());
            bare_standing += usize::from(stands(&bare));
            if let Some((level, _)) = discover(&layout) {
                assert!(stands(&level), "{game}");
                kept += 1;
            }
        }
        // Structures are checked one by one, so a whole layout may still fail, and is then dropped.
        assert!(kept > 0 && bare_standing >= 9, "{game}: {bare_standing}");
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
fn every_pig_in_a_shape_has_a_roof() {
    let requirements = Composer::new().shape(Silhouette::sqrt()).requirements().unwrap();
    let mut pigs = 0;
    for plan in plans(&requirements, 6) {
        let level = any_layout(&plan).level();
        for pig in level.pigs() {
            let is_over =
                |roof: Bounds| roof.left < pig.x && pig.x < roof.right && roof.top > pig.y;
            assert!(level.blocks().map(Piece::bounds).any(is_over), "{pig:?}");
            pigs += 1;
        }
    }
    assert!(pigs >= 6);
}
