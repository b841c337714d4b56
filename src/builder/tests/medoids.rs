//! That the medoids decide what is built, and that this gives variety.

use itertools::Itertools;

use super::shapes::{build, shape};
use super::steering::{HOUSE, place};
use crate::builder::{Build, Builder, Layer};
use crate::cluster::Pruning;

const TOWERS: &str = "outline = [[0,0], [6,0], [6,6], [4,6], [4,2.5], [2,2.5], [2,5], [0,5]]";
const BLOCK_OF_FLATS: &str = "outline = [[0,0], [4.5,0], [4.5,7], [0,7]]";

#[test]
fn every_row_of_a_structure_is_a_medoid_that_follows_the_one_before() {
    for toml in [HOUSE, TOWERS] {
        let build = build(toml, Builder::new());
        assert_eq!(build.structures().len(), 20);
        for structure in build.structures() {
            let rows = structure.rows().iter().map(|&id| build.row(id).unwrap()).collect_vec();
            assert!(rows.len() > 2 && rows.iter().all(|row| row.is_medoid()));
            assert_eq!(rows[0].previous(), None);
            assert!(rows.iter().tuple_windows().all(|(a, b)| b.previous() == Some(a.id())));
        }
    }
}

#[test]
fn only_medoids_are_built_on() {
    let build = build(TOWERS, Builder::new());
    let rows = build.layers().iter().flat_map(Layer::rows);
    let under = rows.flat_map(|row| [row.parent(), row.previous()]).flatten().collect_vec();
    assert!(under.len() > 1000 && under.iter().all(|&id| build.row(id).unwrap().is_medoid()));
}

#[test]
fn layers_hold_distinct_rows_in_clusters_that_read_differently() {
    for builder in [Builder::new(), Builder::thesis()] {
        let build = build(TOWERS, builder);
        assert!(build.layers().len() > 10);
        for layer in build.layers() {
            assert!(layer.rows().len() >= layer.clusters().len() && layer.clusters().len() > 0);
            let places = |row: crate::Row| row.pieces().iter().map(place).collect_vec();
            assert!(layer.rows().map(|row| (row.previous(), places(row))).all_unique());
            assert!(layer.clusters().map(|cluster| cluster.description()).all_unique());
            assert_eq!(layer.vectors().nrows(), layer.rows().len());
        }
    }
}

#[test]
fn few_clusters_have_one_member() {
    let build = build(HOUSE, Builder::new());
    let clusters = build.layers().iter().flat_map(Layer::clusters);
    let sizes = clusters.map(|cluster| cluster.rows().count()).collect_vec();
    let alone = sizes.iter().filter(|&&size| size == 1).count();
    assert!(sizes.len() > 100 && 4 * alone <= sizes.len(), "{alone} of {}", sizes.len());
}

#[test]
fn medoids_give_more_novelty_than_random_survivors_or_one_cluster() {
    let novelty = |builder: Builder| -> f64 {
        let of = |toml| builder.clone().passes(1).build(&shape(toml)).unwrap().novelty();
        [HOUSE, TOWERS, BLOCK_OF_FLATS].map(of).iter().sum::<f64>() / 3.0
    };
    let medoids = novelty(Builder::new());
    assert!(medoids > 0.35, "{medoids}");
    for control in [Builder::new().pruning(Pruning::Random), Builder::new().k(1..=1)] {
        let control = novelty(control);
        assert!(medoids >= 1.5 * control, "{medoids} against {control}");
    }
}

#[test]
fn most_structures_change_their_bond_on_the_way_up() {
    let build = build(BLOCK_OF_FLATS, Builder::new());
    let changes = |structure: &&crate::Structure| {
        !(0..3).map(|third| structure.mix.main_in(third)).all_equal()
    };
    assert!(build.structures().iter().filter(changes).count() > 10);
}

#[test]
fn structures_come_in_several_styles_that_contrast() {
    let build: Build = build(HOUSE, Builder::new());
    let pairs = build.structures().iter().tuple_combinations();
    assert!(pairs.map(|(a, b)| a.contrast(b)).sum::<f64>() > 0.55 * 190.0);
    let styles = build.structures().iter().map(|structure| structure.style());
    let styles = styles.map(|style| (style.number(), style.description())).unique().collect_vec();
    assert!(styles.len() >= 4 && styles.iter().map(|(_, words)| words).all_unique());
    assert!(styles.iter().map(|(number, _)| *number).eq(1..=styles.len()));
}
