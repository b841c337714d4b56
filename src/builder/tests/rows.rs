//! The row graph against searches that share nothing with it.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use geo::{Contains, Rect};
use rand::Rng;

use super::super::block::{BED_JOINT, Block, Course, SIDE_JOINT, area};
use super::super::graph::RowGraph;
use super::super::options::{Options, Recipe, Support};
use super::super::plain::RowTree;
use super::super::site::Site;
use super::super::taste::Taste;
use super::super::weights::{Terms, Weights};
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

fn graph_of(site: &Site, course: Course, below: &[Block]) -> RowGraph {
    let height = below.first().map_or(0, |block| block.top);
    let mut graph = RowGraph::default();
    graph.lay_out(site, course, &site.band(height, course).spans, height + BED_JOINT, below);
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
fn section_by_section(shape: &Silhouette, site: &Site, course: Course, below: &[Block]) -> Rows {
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
    let mut queue = VecDeque::from([(site.extent.left, Vec::<Block>::new())]);
    while let Some((x, row)) = queue.pop_front() {
        if x >= site.extent.right {
            rows.extend((!row.is_empty()).then_some(row));
            continue;
        }
        for &variant in course.variants() {
            let block = Block::new(variant, x, bottom);
            let is_clear = row.last().is_none_or(|last| last.span.right + SIDE_JOINT <= x);
            if let Some(block) = site
                .options
                .recipe
                .support
                .seat(block, below)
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
        let site = Site::survey(&shape, 0, &options, None);
        let mut below = Vec::new();
        for _ in 0..3 {
            for course in Course::all() {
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
            graph_of(&site, Course::PLANKS, &below.clone()).draw(&mut random, &mut below);
        }
    }
    assert!(compared > 5000, "{compared}");
}

#[test]
fn uniform_draws_reach_every_row_about_equally() {
    let shape = Silhouette::from_toml("outline = [[0, 0], [1.4, 0], [1.4, 1], [0, 1]]").unwrap();
    let options = Options { section_size: 0.45, recipe: Recipe::THESIS, ..Options::default() };
    let graph = graph_of(&Site::survey(&shape, 0, &options, None), Course::PLANKS, &[]);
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
    for (case, course) in (0..24).zip(Course::all().collect::<Vec<_>>().into_iter().cycle()) {
        let mut random = seed::stream(case, &[]);
        let width = random.gen_range(1.5..3.2);
        let shape = Silhouette::from_toml(&format!(
            "outline = [[0, 0], [{width}, 0], [{width}, 3], [0, 3]]"
        ))
        .unwrap();
        let options = Options { section_size: 0.45, ..Options::default() };
        let site = Site::survey(&shape, 0, &options, None);
        let (graph, taste) = (graph_of(&site, course, &[]), Taste::draw(0.5, &mut random));
        let (gaps, spans) = (taste.gap_prices(course, 0.0), &site.band(0, course).spans);
        let cost = |row: &Vec<Block>| {
            let walled = row.iter().map(|block| block.span).reduce(Span::hull).unwrap();
            taste.row_cost(row, course, spans, &[])
                + 2.0 * area(spans[0].width() - walled.width(), course.rise())
        };
        let (mut weights, mut drawn) = (Weights::default(), Vec::new());
        weights.weigh(
            &graph,
            &Terms {
                taste: &taste,
                gaps,
                rise: course.rise(),
                likeness: 2.0,
                below: &[],
                voids: &[],
                walls: &[],
            },
        );
        weights.draw(&graph, 1e-7, &mut random, &mut drawn);
        let all = all_rows(graph.count() as usize, |number, row| graph.nth(number as f64, row));
        assert!(cost(&drawn) < all.iter().map(cost).fold(f32::MAX, f32::min) + 1e-5, "case {case}");
    }
}
