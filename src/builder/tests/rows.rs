//! The row graph against searches that share nothing with it.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use geo::{Contains, Rect};
use rand::Rng;

use crate::builder::block::{BED_JOINT, Block, SIDE_JOINT};
use crate::builder::cost::bond_costs::{BondCosts, RowKind};
use crate::builder::cost::bonds;
use crate::builder::cost::prices::Prices;
use crate::builder::kit::Course;
use crate::builder::options::{Options, Recipe, Support};
use crate::builder::rows::graph::RowGraph;
use crate::builder::rows::plain::RowTree;
use crate::builder::rows::weights::{Terms, Weights};
use crate::builder::space::site::Site;
use crate::builder::support::seat::Bed;
use crate::seed::{self, Random};
use crate::silhouette::Silhouette;
use crate::silhouette::spans::{Milli, Span, units};

type Rows = BTreeSet<Vec<Block>>;

/// A leaning wall with a notch in its foot.
fn small_shape(random: &mut Random) -> Silhouette {
    let mut any = |from: f64, to: f64| random.gen_range(from..to);
    let (width, notch, notch_top) = (any(1.6, 2.7), any(0.3, 1.2), any(0.1, 2.0));
    let top = [[width + any(-0.5, 0.5), 3.0], [any(-0.3, 0.3), 3.0]];
    let outline = [
        [0.0, 0.0],
        [notch, 0.0],
        [notch + 0.02, notch_top],
        [notch + 0.1, 0.0],
        [width, 0.0],
        top[0],
        top[1],
    ];
    Silhouette::from_toml(&format!("outline = {outline:?}")).unwrap()
}

fn survey<'a>(shape: &Silhouette, options: &'a Options) -> Site<'a> {
    Site::survey(shape, options, Milli::MAX, false).unwrap()
}

fn bed(below: &[Block]) -> Bed<'_> {
    Bed { height: below.first().map_or(0, |block| block.top), blocks: below, ..Bed::default() }
}

fn graph_of(site: &Site, course: &Course, below: &[Block]) -> RowGraph {
    let (bed, mut graph) = (bed(below), RowGraph::default());
    let spans = site.band(0, bed.height, course).map_or(&[][..], |band| &band.spans);
    graph.lay_out(site, course, spans, &bed, SIDE_JOINT);
    graph
}

fn all_rows(count: usize, mut nth: impl FnMut(usize, &mut Vec<Block>)) -> Rows {
    let row = |number| {
        let mut row = Vec::new();
        nth(number, &mut row);
        row
    };
    (0..count).map(row).collect()
}

/// The thesis's search as it is written: every partial row is a node, visited section by section.
fn section_by_section(shape: &Silhouette, site: &Site, course: &Course, below: &[Block]) -> Rows {
    let bottom = below.first().map_or(0, |block| block.top) + BED_JOINT;
    let is_inside = |block: &Block| {
        let corner = |x: Milli, y: Milli, inward: f64| (units(x) + inward, units(y) + inward);
        let rect = Rect::new(
            corner(block.span.left, block.bottom, 1e-7),
            corner(block.span.right, block.top, -1e-7),
        );
        shape.parts().contains(&rect.to_polygon())
    };
    let mut rows = Rows::new();
    let mut queue = VecDeque::from([(site.grid_start, Vec::<Block>::new())]);
    while let Some((x, row)) = queue.pop_front() {
        if x >= site.shape.extent()[0].right {
            rows.extend((!row.is_empty()).then_some(row));
            continue;
        }
        for &variant in &course.variants {
            let block = Block::new(variant, x, bottom);
            let is_clear = row.last().is_none_or(|last| last.span.right + SIDE_JOINT <= x);
            if let Some(block) = site
                .options
                .recipe
                .support
                .seat(block, &bed(below))
                .filter(|block| is_clear && is_inside(block))
            {
                queue.push_back((x + site.section, [&row[..], &[block]].concat()));
            }
        }
        queue.push_back((x + site.section, row));
    }
    rows
}

#[test]
fn the_graph_gives_exactly_the_rows_of_the_unmerged_search() {
    let mut compared = 0;
    for case in 0..24 {
        let mut random = seed::stream(case, &[]);
        let shape = small_shape(&mut random);
        let support = if case % 2 == 0 { Support::Thesis } else { Support::Loads };
        let section_size = f64::from(random.gen_range(25..50)) / 100.0;
        let options = Options {
            section_size,
            recipe: Recipe { support, ..Recipe::THESIS },
            ..Options::default()
        };
        let site = survey(&shape, &options);
        let mut below = Vec::new();
        for _ in 0..3 {
            for course in &site.kit.courses {
                let graph = graph_of(&site, course, &below);
                let expected = section_by_section(&shape, &site, course, &below);
                assert_eq!(graph.count(), expected.len() as f64, "case {case}");
                assert_eq!(
                    all_rows(expected.len(), |number, row| graph.nth(number as f64, row)),
                    expected
                );
                let tree = RowTree::list(&graph).unwrap();
                assert_eq!(
                    all_rows(tree.count(), |number, row| tree.nth(number, &graph, row)),
                    expected
                );
                compared += expected.len();
            }
            graph_of(&site, site.kit.planks(), &below.clone()).draw(&mut random, &mut below);
        }
    }
    assert!(compared > 5000, "{compared}");
}

#[test]
fn uniform_draws_reach_every_row_about_equally() {
    let shape = Silhouette::from_toml("outline = [[0, 0], [1.4, 0], [1.4, 1], [0, 1]]").unwrap();
    let options = Options { section_size: 0.45, recipe: Recipe::THESIS, ..Options::default() };
    let site = survey(&shape, &options);
    let graph = graph_of(&site, site.kit.planks(), &[]);
    // Three sections, each empty or with one of two short blocks (27), or RectSmall over two (6).
    assert_eq!(graph.count(), 32.0);
    let (mut random, mut row, mut times) = (seed::stream(0, &[]), Vec::new(), BTreeMap::new());
    for _ in 0..33_000 {
        graph.draw(&mut random, &mut row);
        *times.entry(row.clone()).or_insert(0) += 1;
    }
    assert_eq!(times.len(), 33);
    assert!(times.values().all(|times| (870..1130).contains(times)), "{:?}", times.values());
}

#[test]
fn a_cold_draw_is_the_cheapest_of_all_rows() {
    for case in 0..24 {
        let mut random = seed::stream(case, &[]);
        let width = random.gen_range(1.5..3.2);
        let shape = Silhouette::from_toml(&format!(
            "outline = [[0, 0], [{width}, 0], [{width}, 3], [0, 3]]"
        ))
        .unwrap();
        let options = Options { section_size: 0.45, ..Options::default() };
        let site = survey(&shape, &options);
        let course = &site.kit.courses[case as usize % 6];
        let costs = &BondCosts::of(bonds::deal(1, &site, &mut random)[0], &site.kit, &options, 2.0);
        let kind = RowKind { course: course.index, is_hollow: case >= 12 };
        let prices =
            Prices { costs, kind, rise: course.rise(), has_ledges: false, bears_wall: false };
        let (graph, spans) = (graph_of(&site, course, &[]), site.free(0, course));
        let cost = |row: &Vec<Block>| {
            let walled = row.iter().map(|block| block.span).reduce(Span::hull).unwrap();
            prices.row(row, spans, &[]) + prices.loss(spans[0].width() - walled.width())
        };
        let (mut weights, mut drawn) = (Weights::default(), Vec::new());
        weights.weigh(&graph, &Terms { prices, below: &[], openings: &[], walls: &[] });
        weights.draw(&graph, &prices, 1e-7, &mut random, &mut drawn);
        let all = all_rows(graph.count() as usize, |number, row| graph.nth(number as f64, row));
        assert!(cost(&drawn) < all.iter().map(cost).fold(f32::MAX, f32::min) + 1e-5, "case {case}");
    }
}
