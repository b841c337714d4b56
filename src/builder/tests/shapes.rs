//! Whole builds, judged by plain geometry.

use geo::{Area, BooleanOps, Polygon, unary_union};
use itertools::Itertools;
use rand::Rng;

use super::stack;
use crate::builder::block::LINE;
use crate::builder::cost::bond_costs::BondCosts;
use crate::builder::finish::draft::Draft;
use crate::builder::finish::flaws::{self, Reason};
use crate::builder::finish::measures::covered;
use crate::builder::options::{Options, Recipe};
use crate::builder::selection::{Chooser, Judging, STANDARDS};
use crate::builder::space::plot::Plot;
use crate::builder::space::region::Region;
use crate::builder::space::site::Site;
use crate::builder::structure::Furnisher;
use crate::builder::{Build, Builder, Structure};
use crate::control::Control;
use crate::game::{BlockType, Piece};
use crate::seed::{self, Random};
use crate::silhouette::Silhouette;
use crate::silhouette::spans::Span;

pub(super) const GATE: &str =
    "outline = [[0,0], [1.5,0], [1.5,1.9], [2.8,1.9], [2.8,0], [4.3,0], [4.3,3.4], [0,3.4]]";

pub(super) fn shape(toml: &str) -> Silhouette {
    Silhouette::from_toml(toml).unwrap()
}

pub(super) fn build(toml: &str, builder: Builder) -> Build {
    let shape = shape(toml);
    let build = builder.build(&shape).unwrap();
    assert_valid(&build, &shape, toml);
    build
}

/// There are structures. In each, every block is inside, no two pieces overlap, and the level stands with a pig in it.
pub(super) fn assert_valid(build: &Build, shape: &Silhouette, case: &str) {
    assert!(!build.structures().is_empty(), "{case}");
    let [x, y] = build.origin();
    let polygon = |piece: &Piece| Polygon::new(piece.moved(-x, -y).outline().into(), Vec::new());
    for level in build.structures().iter().map(Structure::level) {
        let blocks: Vec<Polygon> = level.blocks().map(polygon).collect();
        assert!(!blocks.is_empty(), "{case}");
        let outside = unary_union(&blocks).difference(shape.parts()).unsigned_area();
        assert!(outside < 1e-3, "{outside} outside: {case}");
        let pieces: Vec<Polygon> = level.pieces.iter().map(polygon).collect();
        let overlap = pieces.iter().map(Area::unsigned_area).sum::<f64>()
            - unary_union(&pieces).unsigned_area();
        assert!(overlap < 1e-5, "{overlap} overlapping: {case}");
        assert!(level.pigs().count() > 0 && level.check().stands(), "{case}");
    }
}

pub(super) fn least_cover(build: &Build) -> f64 {
    build.structures().iter().map(Structure::cover).reduce(f64::min).unwrap()
}

/// One to three parts, each with crooked sides and perhaps a window.
fn random_shape(random: &mut Random) -> String {
    let (mut left, parts) = (random.gen_range(-3.0..3.0), random.gen_range(0..4).max(1));
    let part = |_| {
        let (width, height, corners) =
            (random.gen_range(0.1..5.0), random.gen_range(0.2..6.0), random.gen_range(1..6));
        let middle: f64 = left + width / 2.0;
        left += width + random.gen_range(0.001..0.6);
        let mut side = |sign: f64| -> Vec<[f64; 2]> {
            let corner = |step| {
                [
                    middle + sign * width * random.gen_range(0.12..0.5),
                    height * f64::from(step) / f64::from(corners),
                ]
            };
            (0..=corners).map(corner).collect()
        };
        let outline = [side(1.0), side(-1.0).into_iter().rev().collect()].concat();
        let window = [[-0.1, 0.3], [0.1, 0.3], [0.1, 0.6], [-0.1, 0.6]]
            .map(|[u, v]| [middle + u * width, v * height]);
        format!(
            "[[part]]\noutline = {outline:?}\nholes = {:?}\n",
            &[window][..random.gen_range(0..2)]
        )
    };
    (0..parts).map(part).collect()
}

/// `DRYSTONE_SHAPES=200` runs more.
#[test]
fn random_shapes_give_valid_structures_or_a_reason() {
    let cases = std::env::var("DRYSTONE_SHAPES").map_or(30, |cases| cases.parse().unwrap());
    let (mut built, mut structures) = (0, 0);
    for case in 0..cases {
        let mut random = seed::stream(case, &[]);
        let toml = random_shape(&mut random);
        let builder = Builder::new().count(3).seed(case).density(random.gen_range(0.0..1.0));
        let builder = builder.section_size(random.gen_range(0.1..0.6));
        match Silhouette::from_toml(&toml).and_then(|shape| builder.build(&shape)) {
            Ok(build) => {
                assert_valid(&build, &shape(&toml), &toml);
                built += 1;
                structures += build.structures().len();
            }
            Err(error) => assert!(error.cause().contains("too small"), "{error}: {toml}"),
        }
    }
    println!("{built} of {cases} shapes gave {structures} structures");
    assert!(built > 0 && built >= cases * 3 / 4);
}

#[test]
fn a_structure_that_must_topple_is_rejected_and_counted() {
    let shape = shape("outline = [[-1,0], [3,0], [3,4], [-1,4]]");
    let options = Options { count: 1, pigs: [0, 0], recipe: Recipe::THESIS, ..Options::default() };
    let site = Site::survey(&shape, &options, i32::MAX, false).unwrap();
    let judge = |top: &str| {
        // Each block passes the thesis's rules, which see only the row below.
        let blocks = stack(&["RectFat/90@815", "RectBig@0", top]).concat();
        let draft = Draft::finish(
            &[],
            &blocks,
            &site,
            [&BondCosts::cover_only(&site.kit); 3],
            seed::stream(0, &[]),
        )
        .unwrap();
        let furnisher = Furnisher {
            silhouette: &shape,
            plot: Plot::new(&shape, options.game),
            options: &options,
            layers: &[],
        };
        let mut selection = Chooser::default();
        selection.admit(vec![draft], options.density);
        selection
            .choose(
                1,
                STANDARDS[0],
                &mut Judging { furnisher, control: &Control::new(), accepted: &mut |_| {} },
            )
            .unwrap();
        (selection.chosen.len(), selection.rejected.fell)
    };
    assert_eq!(judge("SquareHole@610"), (1, 0));
    assert_eq!(judge("SquareHole@1220"), (0, 1));
}

#[test]
fn cover_counts_a_room_only_while_it_is_closed() {
    let shape = shape("outline = [[0,0], [2.06,0], [2.06,2.2], [0,2.2]]");
    let options = Options::default();
    let site = Site::survey(&shape, &options, i32::MAX, false).unwrap();
    let cover = |rows: &[&str]| {
        covered(&stack(rows).concat(), &site.shape, options.game).area() / shape.area()
    };
    let pillars = "RectSmall/90@0 RectSmall/90@1840";
    assert!((cover(&[pillars, "RectBig@0"]) - 0.5).abs() < 1e-4);
    assert!((cover(&[pillars]) - 0.44 * 0.865 / (2.06 * 2.2)).abs() < 1e-4);
}

#[test]
fn a_doorway_gets_its_lintel_and_structures_differ() {
    let build = build(GATE, Builder::new().count(8));
    assert_eq!((build.structures().len(), build.flaws()), (8, &[][..]));
    assert!(least_cover(&build) > 0.92);
    assert!(build.structures().iter().tuple_combinations().all(|(a, b)| a.difference(b) > 0.5));
}

#[test]
fn corbels_reach_an_overhang() {
    let cup = "outline = [[0.7,0], [2.7,0], [2.7,1], [3.4,2.4], [3.4,3], [0,3], [0,2.4], [0.7,1]]";
    assert!(least_cover(&build(cup, Builder::new().count(5).ledges(false))) > 0.88);
}

#[test]
fn density_runs_from_frames_to_masonry() {
    let fills = |density| {
        build(GATE, Builder::new().count(4).density(density))
            .structures()
            .iter()
            .map(Structure::fill)
            .collect_vec()
    };
    assert!(fills(0.0).iter().all(|&fill| fill < 0.58));
    assert!(fills(1.0).iter().all(|&fill| fill > 0.78));
}

#[test]
fn a_roof_gets_triangles() {
    let build = build("outline = [[0,0], [5,0], [2.5,2.5]]", Builder::new().count(10));
    let mut pieces = build.structures().iter().flat_map(|structure| &structure.level().pieces);
    assert!(pieces.any(|piece| piece.block() == Some(BlockType::Triangle)));
}

#[test]
fn symmetric_structures_are_their_own_mirror_image() {
    let house = "outline = [[0,0], [1.3,0], [1.3,1], [2.3,1], [2.3,0], [3.6,0], [3.6,1.8], [1.8,3.6], [0,1.8]]";
    let build = build(house, Builder::new().count(6).symmetric(true));
    let axis = build.origin()[0] + 1.8;
    for structure in build.structures() {
        // The game's Triangle is not quite its own mirror image, so blocks are told by their turns.
        let corners = |sign: f64| {
            let place = |block: &Piece| {
                let flips = sign < 0.0 && block.block() == Some(BlockType::Triangle);
                let centre =
                    [sign * (block.x - axis), block.y].map(|value| (value * 2000.0).round() as i64);
                (block.block(), (block.rotation == 90.0) != flips, centre)
            };
            structure.level().blocks().map(place).sorted().collect_vec()
        };
        assert_eq!(corners(1.0), corners(-1.0));
    }
}

#[test]
fn separate_parts_each_reach_their_own_height() {
    let towers = "[[part]]\noutline = [[0,0], [1.7,0], [1.7,1.1], [0,1.1]]\n[[part]]\noutline = [[2,0], [3.7,0], [3.7,1.34], [2,1.34]]";
    assert!(least_cover(&build(towers, Builder::new().count(3))) > 0.93);
}

#[test]
fn every_glyph_is_built_whole() {
    for character in ('A'..='Z').chain('0'..='9') {
        let shape = Silhouette::from_text(&character.to_string()).unwrap();
        let build = Builder::new().count(3).build(&shape).unwrap();
        assert_valid(&build, &shape, &character.to_string());
        assert_eq!(build.flaws(), [], "{character}");
        assert!(least_cover(&build) > 0.85, "{character}: {}", least_cover(&build));
    }
}

#[test]
fn a_shape_is_not_cut_short_because_its_best_covering_structures_fell() {
    let build = Builder::new().ledges(false).build(&Silhouette::from_text("V").unwrap()).unwrap();
    assert!(build.rejected.fell >= 4 && build.flaws().is_empty() && least_cover(&build) > 0.85);
}

#[test]
fn what_cannot_be_built_is_named_and_the_rest_is_built() {
    let reasons = |toml: &str| {
        let build = build(toml, Builder::new().count(3).ledges(false));
        assert_eq!(build.structures().len(), 3);
        build.flaws().iter().map(|flaw| flaw.reason).collect_vec()
    };
    let cloud = "[[part]]\noutline = [[0,0], [2,0], [2,2], [0,2]]\n[[part]]\noutline = [[0,3], [2,3], [2,4], [0,4]]";
    assert_eq!(reasons(cloud), [Reason::Floats]);
    let mast = "outline = [[0,0], [2,0], [2,2], [1.1,2], [1.1,3.5], [1,3.5], [1,2], [0,2]]";
    assert_eq!(reasons(mast), [Reason::Thin { block: 0.22 }]);
    let pole = "outline = [[0,0], [0.3,0], [0.3,48], [0,48]]";
    assert_eq!(reasons(pole), [Reason::Slender]);
    let gallows = "outline = [[0,0], [1.5,0], [1.5,2], [5,2], [5,3], [0,3]]";
    assert_eq!(reasons(gallows), [Reason::Overhang]);
    let bridge = "outline = [[0,0], [1,0], [1,2], [6,2], [6,0], [7,0], [7,2.7], [0,2.7]]";
    assert!(
        matches!(reasons(bridge)[..], [Reason::Span { width, .. }] if (width - 5.0).abs() < 0.01)
    );
    let head = "outline = [[0,0], [2,0], [2,2], [1.05,2], [1.05,2.3], [2,2.3], [2,4], [0,4], [0,2.3], [0.95,2.3], [0.95,2], [0,2]]";
    assert!(matches!(reasons(head)[..], [Reason::Neck { y, .. }] if (y - 2.3).abs() < 0.01));
}

/// 0.85 wide, and bent so far that its upper part would tip the lower.
const BENT_POST: &str = "outline = [[0,0], [1,0], [1.6,1.6], [1.95,3.2], [2,4.6], [1.7,6], [0.9,6], [1.15,4.6], [1.1,3.2], [0.7,1.6]]";

#[test]
fn a_post_that_would_topple_gets_a_ledge_and_goes_on() {
    let with = build(BENT_POST, Builder::new());
    assert!(least_cover(&with) > 0.75 && with.flaws().is_empty(), "{}", least_cover(&with));
    assert!(with.structures().iter().all(|structure| structure.height() > 5.5));
    let without = build(BENT_POST, Builder::new().count(5).ledges(false));
    assert_eq!(without.flaws().iter().map(|flaw| flaw.reason).collect_vec(), [Reason::Slender]);
}

#[test]
fn a_gap_on_the_ground_is_blamed_on_the_rows_that_left_it() {
    let (shape, options) = (shape("outline = [[0,0], [5,0], [5,4], [0,4]]"), Options::default());
    let site = Site::survey(&shape, &options, i32::MAX, true).unwrap();
    let reached = Region::from_fn(site.shape.range(), |line| {
        [Span::new(0, if line * LINE < 1000 { 3000 } else { 5000 })].into_iter().collect()
    });
    for (kept_top, reason) in [(0, Reason::Missed), (1000, Reason::Kept)] {
        let flaws = flaws::find(&site, &reached, kept_top);
        assert_eq!(flaws.iter().map(|flaw| flaw.reason).collect_vec(), [reason]);
    }
}
