//! How many passes a build takes, how wide they are, and what they record.

use std::sync::{Arc, Mutex};

use itertools::Itertools;

use super::shapes::{GATE, build, shape};
use super::steering::HOUSE;
use crate::builder::{Build, Builder, Layer};
use crate::control::Control;

/// 24 square units.
const HALL: &str = "outline = [[0,0], [6,0], [6,4], [0,4]]";

/// The most clusters that were tried in each pass.
fn widths(build: &Build) -> Vec<usize> {
    let most = |layer: &Layer| layer.clustering().k_scores().last().unwrap().0;
    let passes = build.layers().chunk_by(|a, b| a.pass == b.pass);
    passes.map(|layers| layers.iter().map(most).max().unwrap()).collect()
}

#[test]
fn a_build_ends_with_the_pass_that_finds_enough() {
    assert_eq!(widths(&build(HOUSE, Builder::new())), [37]);
}

#[test]
fn a_limit_on_the_passes_is_kept_though_more_structures_are_wanted() {
    let hut = "outline = [[0,0], [2.1,0], [2.1,2], [0,2]]";
    for passes in [1, 2] {
        let build = build(hut, Builder::new().count(300).passes(passes));
        assert_eq!(widths(&build).len(), passes);
        assert!(build.structures().len() <= 100 * passes);
    }
}

#[test]
fn many_structures_of_a_large_shape_start_with_one_from_a_narrow_pass() {
    let many = build(HALL, Builder::new().count(11));
    assert_eq!(widths(&many)[..2], [2, 20]);
    let first_rows = many.structures().iter().map(|structure| structure.rows()[0]);
    let passes = first_rows.map(|id| many.layers()[id.layer].pass);
    assert_eq!(passes.take(2).collect_vec(), [0, 1]);
    assert_eq!(widths(&build(HALL, Builder::new().count(10)))[0], 20);
}

#[test]
fn the_score_chooses_k_from_the_top_of_the_width() {
    let build = build(HOUSE, Builder::new());
    let tried = |layer: &Layer| layer.clustering().k_scores().iter().map(|it| it.0).collect_vec();
    assert!(build.layers().iter().map(tried).contains(&(32..=37).collect_vec()));
}

#[test]
fn a_layer_counts_the_rows_that_it_drew_from_and_has_a_seed_of_its_own() {
    let build = build(HOUSE, Builder::new().count(5));
    assert!(build.layers().len() > 5 && build.layers()[0].rows_found > 1000.0);
    for layer in build.layers() {
        assert!(layer.rows().len() <= layer.rows_drawn);
        assert!(layer.rows_drawn as f64 <= layer.rows_found);
    }
    assert!(build.layers().iter().map(|layer| layer.plan.seed).all_unique());
}

#[test]
fn only_the_rows_that_were_kept_are_marked_as_kept() {
    let first = build(GATE, Builder::new().count(1));
    let kept = first.keep(&[first.structures()[0].rows()[1].to_string()]).unwrap();
    let again = build(GATE, Builder::new().count(2).keep(kept));
    let marks = again.structures()[0].rows().iter().map(|&id| again.row(id).unwrap().is_kept());
    assert_eq!(marks.take(3).collect_vec(), [true, true, false]);
}

#[test]
fn progress_rises_through_a_pass_from_nothing_to_nearly_all_and_never_falls() {
    let shares = Arc::new(Mutex::new(Vec::new()));
    let heard = shares.clone();
    let control = Control::new().on_progress(move |it| heard.lock().unwrap().push(it.share));
    Builder::new().count(5).run(&shape(HOUSE), &control, |_| {}).unwrap();
    let shares = shares.lock().unwrap();
    assert_eq!(shares[0], 0.0);
    assert!(shares.iter().any(|share| (0.4..0.6).contains(share)), "{shares:?}");
    assert!(shares.is_sorted() && shares.last() > Some(&0.8), "{shares:?}");
    assert!(shares.iter().filter(|&&share| share == 1.0).count() <= 2, "{shares:?}");
}

#[test]
fn a_pole_whose_tall_stacks_fall_is_built_as_lower_ones() {
    let build = build("outline = [[0,0], [0.3,0], [0.3,24], [0,24]]", Builder::new().count(2));
    assert!(build.rejected.fell >= 16, "{:?}", build.rejected);
    let is_whole = |it: &crate::Structure| it.height() > 23.0 && it.ledges() > 0.0;
    assert_eq!(build.structures().iter().map(is_whole).collect_vec(), [true; 2]);
}
