use itertools::Itertools;
use linfa::Dataset;
use linfa::metrics::SilhouetteScore;
use linfa::traits::{Fit, Predict};
use ndarray::{Array1, Array2, array};
use rand::Rng;

use super::distances::Distances;
use super::*;
use crate::seed;

fn plan(pruning: Pruning, k: &str) -> ClusterPlan {
    ClusterPlan { pruning, k: k.parse().unwrap(), ..ClusterPlan::new() }
}

/// Points in `blobs` groups, each as wide as `spread` times the distance between groups.
fn points(seed: u64, count: usize, blobs: usize, spread: f32) -> Array2<f32> {
    let mut random = seed::stream(seed, &[]);
    Array2::from_shape_fn((count, 11), |(row, column)| {
        f32::from(row % blobs == column) + random.gen_range(0.0..spread)
    })
}

fn total_distance(vectors: &Array2<f32>, medoids: &[usize]) -> f32 {
    let plain = |a, b| (&vectors.row(a) - &vectors.row(b)).mapv(|d| d * d).sum().sqrt();
    (0..vectors.nrows())
        .map(|a| medoids.iter().map(|&b| plain(a, b)).fold(f32::MAX, f32::min))
        .sum()
}

fn brute_force(vectors: &Array2<f32>, k: usize) -> f32 {
    let all = (0..vectors.nrows()).combinations(k);
    all.map(|medoids| total_distance(vectors, &medoids)).fold(f32::MAX, f32::min)
}

#[test]
fn medoids_are_the_brute_force_best_on_tiny_grouped_sets() {
    for (seed, k) in (0..20).cartesian_product(1..=3) {
        let vectors = points(seed, 10, k, 0.3);
        let found = plan(Pruning::Medoids, &k.to_string()).cluster(vectors.view()).unwrap();
        assert!(
            total_distance(&vectors, found.medoids()) < brute_force(&vectors, k) + 1e-4,
            "{seed} {k}"
        );
    }
}

#[test]
fn on_shapeless_sets_no_single_swap_helps_and_brute_force_is_near() {
    for seed in 0..30 {
        let vectors = points(seed, 10, 1, 1.0);
        let found = plan(Pruning::Medoids, "3").cluster(vectors.view()).unwrap();
        let total = total_distance(&vectors, found.medoids());
        assert!(total < 1.1 * brute_force(&vectors, 3));
        for (cluster, member) in (0..3).cartesian_product(0..10) {
            let mut swapped = found.medoids().to_vec();
            swapped[cluster] = member;
            assert!(total_distance(&vectors, &swapped) > total - 1e-4);
        }
    }
}

#[test]
fn the_silhouette_score_is_linfas() {
    for (seed, method) in (0..10).cartesian_product([Pruning::Medoids, Pruning::Means]) {
        let vectors = points(seed, 40, 3, 0.7);
        let found = plan(method, "3").cluster(vectors.view()).unwrap();
        assert!(found.labels().iter().counts().values().all(|&size| size > 1));
        let oracle = Dataset::new(vectors, Array1::from(found.labels().to_vec()))
            .silhouette_score()
            .unwrap();
        assert!((found.k_scores()[0].1 - oracle).abs() < 1e-4);
    }
}

#[test]
fn a_member_that_is_alone_scores_zero() {
    let found = plan(Pruning::Medoids, "2").cluster(array![[0.0], [1.0], [5.0]].view()).unwrap();
    assert_eq!(found.scores(), [0.8, 0.75, 0.0]);
}

#[test]
fn the_score_finds_the_number_of_groups() {
    for method in [Pruning::Medoids, Pruning::Means, Pruning::Random] {
        let found = plan(method, "2..8").cluster(points(1, 60, 5, 0.1).view()).unwrap();
        assert_eq!((found.k(), found.k_scores().len()), (5, 7));
    }
}

#[test]
fn equal_vectors_still_give_the_least_k() {
    let found = plan(Pruning::Medoids, "3..5").cluster(Array2::ones((6, 2)).view()).unwrap();
    assert_eq!((0..6).filter(|&member| found.is_medoid(member)).count(), 3);
}

#[test]
fn too_few_vectors_are_each_a_cluster() {
    for method in [Pruning::Medoids, Pruning::Means, Pruning::Random] {
        assert_eq!(plan(method, "5..9").cluster(array![[0.0], [1.0]].view()).unwrap().k(), 2);
    }
}

#[test]
fn each_k_of_a_range_scores_as_it_does_alone() {
    let vectors = points(2, 40, 4, 0.2);
    let score = |k| plan(Pruning::Medoids, k).cluster(vectors.view()).unwrap().k_scores().to_vec();
    assert_eq!(score("1..4").last(), score("4").first());
}

#[test]
fn a_cluster_has_the_size_and_the_mean_score_of_its_members() {
    let found = plan(Pruning::Medoids, "2").cluster(array![[0.0], [1.0], [5.0]].view()).unwrap();
    assert_eq!([0, 1].map(|it| (found.size(it), found.cluster_score(it))), [(2, 0.775), (1, 0.0)]);
}

#[test]
fn means_keep_the_member_nearest_the_centroid_where_medoids_keep_the_middle_one() {
    // The first five have their mean at 3.2, and their median at 2.
    let vectors = array![[0.0], [1.0], [2.0], [3.0], [10.0], [100.0]];
    for (pruning, kept) in [(Pruning::Means, [3, 5]), (Pruning::Medoids, [2, 5])] {
        let found = ClusterPlan::new().k(2..=2).pruning(pruning).cluster(vectors.view()).unwrap();
        assert_eq!((0..6).filter(|&member| found.is_medoid(member)).collect_vec(), kept);
    }
}

#[test]
fn means_make_no_more_clusters_than_there_are_different_vectors() {
    let vectors = array![[0.0], [0.0], [1.0], [1.0], [1.0]];
    assert_eq!(Distances::between(vectors.view()).distinct(), 2);
    assert_eq!(plan(Pruning::Means, "4").cluster(vectors.view()).unwrap().k(), 2);
}

#[test]
fn swaps_start_from_a_different_member_for_each_cluster() {
    for vectors in [points(0, 12, 3, 0.2), Array2::ones((12, 2))] {
        let first = means::first_medoids(vectors.view(), 5, 0, 1).unwrap();
        assert_eq!(first.iter().unique().count(), 5);
    }
}

#[test]
fn random_survivors_follow_the_seed() {
    let vectors = points(0, 60, 1, 1.0);
    let drawn = |seed| plan(Pruning::Random, "4").seed(seed).cluster(vectors.view()).unwrap();
    assert_eq!((drawn(1).k(), drawn(1)), (4, drawn(1)));
    assert_ne!(drawn(1).medoids(), drawn(2).medoids());
}

#[test]
fn k_must_rise_from_one_to_its_limit() {
    let is_valid = |k: &str| k.parse::<KRange>().is_ok();
    assert_eq!(["1", "2..10", "2..=10", "500"].map(is_valid), [true; 4]);
    assert_eq!(["0", "0..3", "5..4", "2..501", "many"].map(is_valid), [false; 5]);
}

#[test]
fn vectors_that_cannot_be_clustered_are_refused_with_the_cause() {
    for (vectors, cause) in [
        (Array2::zeros((0, 3)), "nothing to cluster"),
        (Array2::zeros((MAX_VECTORS + 2, 1)), "5002 vectors are over the limit"),
        (array![[0.0], [f32::NAN]], "not finite"),
        (array![[0.0], [1e20]], "over the limit of 1e15"),
    ] {
        let error = ClusterPlan::new().cluster(vectors.view()).unwrap_err();
        assert!(error.cause().contains(cause), "{error}");
    }
}

#[test]
fn the_estimator_keeps_its_precision_far_from_zero() {
    let records = array![[0.0], [0.1], [0.2], [5.0], [5.1], [5.2]] + 1e9;
    let fit = |k| KMedoids::params(k).fit(&linfa::DatasetBase::from(records.clone())).unwrap();
    assert_eq!(fit(2).medoids(), [1, 4]);
    assert_eq!(fit(6).centres(), records);
}

#[test]
fn the_estimator_fits_a_labelled_dataset_of_doubles_far_from_zero() {
    let records = points(3, 30, 3, 0.2).mapv(|number| 1e9 + f64::from(number));
    let dataset = Dataset::new(records, Array1::from_shape_fn(30, |row| row % 3));
    let labels: Array1<usize> =
        KMedoids::params(3).seed(5).fit(&dataset).unwrap().predict(dataset.records());
    assert_eq!(labels.iter().zip(dataset.targets()).unique().count(), 3);
    assert_eq!(labels.iter().unique().count(), 3);
    for k in [0, 31] {
        assert!(KMedoids::params(k).fit(&dataset).is_err());
    }
    assert!(KMedoids::params(1).fit(&linfa::DatasetBase::from(array![[0.0], [f64::NAN]])).is_err());
}
