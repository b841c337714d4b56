//! k-medoids and the silhouette score, on plain vectors.

mod distances;
mod file;
mod means;
mod medoids;
mod score;

use std::fmt;
use std::str::FromStr;

use linfa::DatasetBase;
use linfa::traits::{Fit, Predict};
use ndarray::{Array1, ArrayView2};
use rayon::prelude::*;

use crate::error::{Error, Result};
use crate::seed;
use distances::Distances;
pub(crate) use file::VectorFile;
use medoids::KMedoids;

/// How the members that stand for the clusters are found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Method {
    /// k-medoids: swap medoids while that brings the members nearer
    Medoids,
    /// k-means, then the member nearest each centroid, as in the thesis
    Means,
    /// As many as k-medoids would keep, drawn at random: a control
    Random,
}

/// The numbers of clusters to try, written `5` or `2..10`. Both ends count.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
pub(crate) struct KRange {
    pub(crate) min: usize,
    pub(crate) max: usize,
}

/// The distance matrix grows with the square of this.
pub(crate) const MAX_VECTORS: usize = 5000;
pub(crate) const MAX_K: usize = 500;

impl FromStr for KRange {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (min, max) = text.split_once("..").unwrap_or((text, text));
        match (min.trim().parse(), max.trim_start_matches('=').trim().parse()) {
            (Ok(min), Ok(max)) if 1 <= min && min <= max && max <= MAX_K => Ok(Self { min, max }),
            _ => Err(Error::new(format!(
                "k is a number or a rising range such as 2..10, from 1 to the limit of {MAX_K}"
            ))),
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

/// Everything but the vectors that decides a clustering.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Plan {
    pub(crate) method: Method,
    pub(crate) k: KRange,
    pub(crate) seed: u64,
}

/// Vectors in clusters.
#[derive(Debug, Clone, PartialEq)]
struct Partition {
    /// The member that stands for each cluster.
    medoids: Vec<usize>,
    /// Each vector's cluster.
    labels: Vec<usize>,
}

/// The best of the clusterings that a plan tried.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Clustering {
    /// The member that stands for each cluster.
    pub(crate) medoids: Vec<usize>,
    /// Each vector's cluster.
    pub(crate) labels: Vec<usize>,
    /// Each vector's silhouette score.
    pub(crate) scores: Vec<f32>,
    /// The mean silhouette score of each k tried.
    pub(crate) k_scores: Vec<(usize, f32)>,
}

impl Clustering {
    pub(crate) fn k(&self) -> usize {
        self.medoids.len()
    }

    pub(crate) fn is_medoid(&self, member: usize) -> bool {
        self.medoids[self.labels[member]] == member
    }
}

impl Plan {
    /// Clusters the rows of `vectors` with the k that has the best mean silhouette score; of two
    /// as good, the smaller. With fewer vectors than the least k, each is its own cluster.
    pub(crate) fn cluster(&self, vectors: ArrayView2<f32>) -> Result<Clustering> {
        let distances = Distances::between(vectors);
        let failed = |error: linfa::Error| Error::new(format!("cannot cluster: {error}"));
        let mut tried = self.partitions(vectors, &distances).map_err(failed)?;
        tried.dedup_by_key(|partition| partition.medoids.len());
        let mean =
            |partition: &Partition| score::mean(&score::silhouette_scores(&distances, partition));
        let k_scores: Vec<(usize, f32)> =
            tried.par_iter().map(|each| (each.medoids.len(), mean(each))).collect();
        let best = (0..tried.len()).min_by(|&a, &b| k_scores[b].1.total_cmp(&k_scores[a].1));
        let mut chosen =
            tried.swap_remove(best.ok_or_else(|| Error::new("there is nothing to cluster"))?);
        if self.method == Method::Random {
            let mut random = seed::stream(self.seed, &[]);
            let drawn =
                rand::seq::index::sample(&mut random, vectors.nrows(), chosen.medoids.len());
            let model = KMedoids::of(vectors, drawn.into_vec());
            let labels: Array1<usize> = model.predict(&vectors);
            chosen = model.partition(labels.to_vec());
        }
        let scores = score::silhouette_scores(&distances, &chosen);
        Ok(Clustering { medoids: chosen.medoids, labels: chosen.labels, scores, k_scores })
    }

    fn partitions(
        &self,
        vectors: ArrayView2<f32>,
        distances: &Distances,
    ) -> linfa::error::Result<Vec<Partition>> {
        let most =
            if self.method == Method::Means { distances.distinct() } else { vectors.nrows() };
        let ks = self.k.min.min(most).max(1)..=self.k.max.min(most);
        if self.method == Method::Means {
            return ks
                .into_par_iter()
                .map(|k| means::nearest_members(vectors, k, self.seed))
                .collect();
        }
        // Each k starts from the medoids of the one before, which leaves few swaps to make.
        let dataset = DatasetBase::from(vectors);
        let mut partitions: Vec<Partition> = Vec::new();
        for k in ks {
            let start = match partitions.last() {
                Some(smaller) => smaller.medoids.clone(),
                None => means::rough_medoids(vectors, k, self.seed)?,
            };
            let model = KMedoids::params(k, distances, start).fit(&dataset)?;
            partitions.push(model.partition(model.nearest(distances)));
        }
        Ok(partitions)
    }
}

#[cfg(test)]
mod tests;
