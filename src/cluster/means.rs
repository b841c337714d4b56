//! linfa's k-means: the thesis's method, and the start for medoid swaps.

use linfa::DatasetBase;
use linfa::error::{Error, Result};
use linfa::traits::{Fit, Predict};
use linfa_clustering::{KMeans, KMeansInit};
use ndarray::{Array1, ArrayView1, ArrayView2};

use super::distances::distance;
use super::partition::Partition;
use crate::seed;

/// More steps than k-means takes to converge on any layer.
pub(super) const UNTIL_CONVERGED: u64 = 300;

/// k-means to convergence, each cluster standing as the member nearest its centroid.
pub(super) fn nearest_members(vectors: ArrayView2<f32>, k: usize, seed: u64) -> Result<Partition> {
    let params = KMeans::params_with_rng(k, seed::stream(seed, &[])).n_runs(2).max_n_iterations(50);
    let model = params.fit(&DatasetBase::from(vectors)).map_err(failure)?;
    let found: Array1<usize> = model.predict(&vectors);
    let mut partition = Partition { medoids: Vec::new(), labels: vec![0; vectors.nrows()] };
    for (cluster, centroid) in model.centroids().rows().into_iter().enumerate() {
        let members = || (0..found.len()).filter(|&member| found[member] == cluster);
        // k-means can leave a cluster empty, which then gets no number.
        members().for_each(|member| partition.labels[member] = partition.medoids.len());
        partition.medoids.extend(nearest(vectors, members(), centroid));
    }
    Ok(partition)
}

/// `k` different members, near the centroids of k-means after up to `steps` steps.
pub(super) fn first_medoids(
    vectors: ArrayView2<f32>,
    k: usize,
    seed: u64,
    steps: u64,
) -> Result<Vec<usize>> {
    let params = KMeans::params_with_rng(k, seed::stream(seed, &[]))
        .init_method(KMeansInit::Random)
        .n_runs(1)
        .max_n_iterations(steps);
    let model = params.fit(&DatasetBase::from(vectors)).map_err(failure)?;
    let mut medoids = Vec::with_capacity(k);
    let mut taken = vec![false; vectors.nrows()];
    for centroid in model.centroids().rows() {
        let free = (0..vectors.nrows()).filter(|&member| !taken[member]);
        if let Some(member) = nearest(vectors, free, centroid) {
            taken[member] = true;
            medoids.push(member);
        }
    }
    Ok(medoids)
}

fn nearest(
    vectors: ArrayView2<f32>,
    members: impl Iterator<Item = usize>,
    to: ArrayView1<f32>,
) -> Option<usize> {
    let rated = members.map(|member| (distance(vectors.row(member), to), member));
    rated.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, member)| member)
}

fn failure(error: impl ToString) -> Error {
    Error::Parameters(error.to_string())
}
