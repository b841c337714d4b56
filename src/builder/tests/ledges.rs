//! Shapes that are no buildings.

use geo::algorithm::buffer::{BufferStyle, LineJoin};
use geo::{Area, BooleanOps, Buffer, MultiPolygon, Polygon, Rect, unary_union};

use super::shapes::{GATE, assert_valid, build, least_cover, shape};
use crate::builder::options::{Positions, Weighting};
use crate::builder::{Builder, Structure};
use crate::game::{Game, Piece};
use crate::silhouette::Silhouette;

const CLOUD: &str = "[[part]]\noutline = [[0,0], [2,0], [2,2], [0,2]]\n[[part]]\noutline = [[0,3], [2,3], [2,4], [0,4]]";
const GALLOWS: &str = "outline = [[0,0], [1.5,0], [1.5,2], [5,2], [5,3], [0,3]]";
const DIAMOND: &str = "outline = [[3,0], [6,3], [3,6], [0,3]]";

#[test]
fn ledges_carry_what_floats_overhangs_or_stands_on_its_tip() {
    for toml in [CLOUD, GALLOWS, DIAMOND] {
        let build = build(toml, Builder::new().count(4));
        assert_eq!((build.structures().len(), build.flaws()), (4, &[][..]), "{toml}");
        assert!(least_cover(&build) > 0.88, "{}: {toml}", least_cover(&build));
        assert!(
            build.structures().iter().all(|structure| (0.001..0.07).contains(&structure.ledges())),
            "{toml}"
        );
    }
}

#[test]
fn a_shape_that_needs_no_ledge_gets_none_and_nor_does_any_without_leave() {
    let cases = [
        (GATE, Builder::new()),
        (GALLOWS, Builder::new().ledges(false)),
        (GALLOWS, Builder::thesis()),
    ];
    for (toml, builder) in cases {
        let build = build(toml, builder.count(6));
        assert!(
            !build.structures().is_empty()
                && build.structures().iter().all(|structure| structure.ledges() == 0.0)
        );
    }
}

#[test]
fn ledges_part_what_is_too_tall_or_slender_for_one_stack() {
    for toml in [
        "outline = [[0,0], [3,0], [3,40], [0,40]]",
        "outline = [[0,0], [0.45,0], [0.45,24], [0,24]]",
    ] {
        let build = build(toml, Builder::new().count(2));
        assert_eq!((build.structures().len(), build.flaws()), (2, &[][..]), "{toml}");
        assert!(least_cover(&build) > 0.9, "{}: {toml}", least_cover(&build));
    }
}

#[test]
fn a_wall_that_leans_all_the_way_up_is_built_whole_with_every_seed() {
    let leaning = Silhouette::from_text("V").unwrap();
    for seed in 0..6 {
        let build = Builder::new().count(3).seed(seed).build(&leaning).unwrap();
        assert!(least_cover(&build) > 0.88, "{seed}: {}", least_cover(&build));
    }
}

#[test]
fn towers_on_one_wall_each_reach_their_own_height() {
    let build = build(
        "outline = [[0,0], [5,0], [5,3.1], [3.3,3.1], [3.3,1.1], [1.7,1.1], [1.7,3.3], [0,3.3]]",
        Builder::new().count(3),
    );
    assert_eq!(build.layers().iter().map(|layer| layer.limb).max(), Some(2));
    assert!(least_cover(&build) > 0.96);
}

#[test]
fn every_version_gets_structures_of_its_own_blocks() {
    for &game in Game::ALL {
        let build = build(GALLOWS, Builder::new().count(3).game(game));
        assert!(build.structures().len() == 3 && least_cover(&build) > 0.9, "{game}");
        assert!(build.structures().iter().all(|structure| structure.level().game() == game));
    }
}

#[test]
fn what_is_thinner_than_a_block_is_reported_under_every_method() {
    let mast = "outline = [[0,0], [2,0], [2,2], [1.1,2], [1.1,3.5], [1,3.5], [1,2], [0,2]]";
    let usual = Builder::new;
    for builder in [
        usual(),
        usual().coping(false),
        usual().positions(Positions::Sections),
        usual().weighting(Weighting::None),
        Builder::thesis(),
    ] {
        let build = builder.count(2).build(&shape(mast)).unwrap();
        let reasons: Vec<String> = build.flaws().iter().map(|flaw| flaw.reason()).collect();
        assert_eq!(reasons, ["is thinner than a block (0.22)"]);
    }
}

#[test]
fn every_preset_is_built_whole() {
    for preset in crate::silhouette::presets() {
        let shape = shape(preset.toml);
        let build = Builder::new().count(4).build(&shape).unwrap();
        assert_valid(&build, &shape, preset.name);
        assert_eq!((build.structures().len(), build.flaws()), (4, &[][..]), "{}", preset.name);
        assert!(least_cover(&build) > 0.9, "{}: {}", preset.name, least_cover(&build));
    }
}

/// Cover by polygons: grow all by half a seam, fill what that closes in, and shrink it again.
fn plain_cover(structure: &Structure, shape: &Silhouette) -> f64 {
    let [x, y] = structure.origin();
    let offset = |shape: &MultiPolygon, by| {
        shape.buffer_with_style(BufferStyle::new(by).line_join(LineJoin::Miter(0.4)))
    };
    let polygon = |piece: &Piece| Polygon::new(piece.moved(-x, -y).outline().into(), Vec::new());
    let pieces = structure.level().pieces.iter().filter(|piece| !piece.is_pig()).map(polygon);
    let all: Vec<Polygon> = pieces
        .chain([Rect::new((-20.0, -1.0), (20.0, 0.0)).to_polygon()])
        .flat_map(|piece| offset(&piece.into(), 0.1))
        .collect();
    let solid =
        unary_union(&all).into_iter().map(|part| Polygon::new(part.into_inner().0, Vec::new()));
    offset(&solid.collect(), -0.1).intersection(shape.parts()).unsigned_area() / shape.area()
}

#[test]
fn cover_by_lines_is_cover_by_polygons() {
    for toml in [GATE, CLOUD, DIAMOND] {
        for structure in build(toml, Builder::new().count(5)).structures() {
            let plain = plain_cover(structure, &shape(toml));
            assert!(
                (structure.cover() - plain).abs() < 0.005,
                "{} {plain}: {toml}",
                structure.cover()
            );
        }
    }
}
