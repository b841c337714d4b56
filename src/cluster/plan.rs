//! Clustering with the k that the silhouette score chooses.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use ndarray::ArrayView2;
use rayon::prelude::*;

use super::distances::Distances;
use super::medoids::Swaps;
use super::partition::Partition;
use super::{means, score};
use crate::error::{Error, Result};
use crate::seed;

/// The distance matrix grows with the square of this.
pub(crate) const MAX_VECTORS: usize = 5000;
const MAX_K: usize = 500;

/// How the members that stand for the clusters are found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Pruning {
    /// k-medoids: swap medoids while that brings the members nearer
    Medoids,
    /// k-means, then the member nearest each centroid, as in the thesis
    Means,
    /// As many as k-medoids would keep, drawn at random: a control
    Random,
}

impl fmt::Display for Pruning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

/// The numbers of clusters to try, written `5` or `2..10`. Both ends count.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) struct KRange {
    pub(crate) min: usize,
    pub(crate) max: usize,
}

impl KRange {
    pub(crate) fn check(self) -> Result<Self> {
        if 1 <= self.min && self.min <= self.max && self.max <= MAX_K {
            return Ok(self);
        }
        Err(Error::new(format!(
            "k is a number or a rising range such as 2..10, from 1 to the limit of {MAX_K}"
        )))
    }
}

impl From<RangeInclusive<usize>> for KRange {
    fn from(k: RangeInclusive<usize>) -> Self {
        Self { min: *k.start(), max: *k.end() }
    }
}

impl FromStr for KRange {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (min, max) = text.split_once("..").unwrap_or((text, text));
        let [min, max] =
            [min, max.trim_start_matches('=')].map(|end| end.trim().parse().unwrap_or(0));
        Self { min, max }.check()
    }
}

/// Everything but the vectors that decides a clustering.
///
/// ```
/// let vectors = ndarray::array![[0.0], [0.1], [0.2], [5.0], [5.1], [5.2]];
/// let clustering = drystone::ClusterPlan::new().k(2..=4).cluster(vectors.view())?;
/// assert_eq!(clustering.medoids(), [1, 4]);
/// # Ok::<(), drystone::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use]
pub struct ClusterPlan {
    pub(crate) pruning: Pruning,
    pub(crate) k: KRange,
    pub(crate) seed: u64,
    /// The most steps of the k-means that gives the first medoids.
    pub(crate) steps: u64,
}

impl Default for ClusterPlan {
    fn default() -> Self {
        Self {
            pruning: Pruning::Medoids,
            k: (2..=10).into(),
            seed: 0,
            steps: means::UNTIL_CONVERGED,
        }
    }
}

/// The best of the clusterings that a plan tried. Vectors and clusters are counted from 0.
#[derive(Debug, Clone, PartialEq)]
pub struct Clustering {
    partition: Partition,
    scores: Vec<f32>,
    k_scores: Vec<(usize, f32)>,
}

impl Clustering {
    /// The number of clusters.
    pub fn k(&self) -> usize {
        self.medoids().len()
    }

    /// The vector that stands for each cluster.
    pub fn medoids(&self) -> &[usize] {
        &self.partition.medoids
    }

    /// Each vector's cluster.
    pub fn labels(&self) -> &[usize] {
        &self.partition.labels
    }

    /// Each vector's silhouette score.
    pub fn scores(&self) -> &[f32] {
        &self.scores
    }

    /// Each k that was tried, with its mean silhouette score.
    pub fn k_scores(&self) -> &[(usize, f32)] {
        &self.k_scores
    }

    pub(crate) fn is_medoid(&self, member: usize) -> bool {
        self.medoids()[self.labels()[member]] == member
    }

    pub(crate) fn size(&self, cluster: usize) -> usize {
        self.labels().iter().filter(|&&label| label == cluster).count()
    }

    /// The mean silhouette score of a cluster's members.
    pub(crate) fn cluster_score(&self, cluster: usize) -> f32 {
        let members =
            self.labels().iter().zip(&self.scores).filter(|(label, _)| **label == cluster);
        members.map(|(_, score)| score).sum::<f32>() / self.size(cluster) as f32
    }
}

impl ClusterPlan {
    /// k-medoids, with k from 2 to 10.
    pub fn new() -> Self {
        Self::default()
    }

    /// The numbers of clusters to try.
    pub fn k(self, k: RangeInclusive<usize>) -> Self {
        Self { k: k.into(), ..self }
    }

    /// How the members that stand for the clusters are found.
    pub fn pruning(self, pruning: Pruning) -> Self {
        Self { pruning, ..self }
    }

    /// The seed of the first guess.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Clusters the rows of `vectors` with the k that has the best mean silhouette score; of two
    /// as good, the smaller. With fewer vectors than the least k, each is its own cluster.
    ///
    /// # Errors
    /// If k is out of range, or there are no vectors, more than 5,000, or any that is not finite.
    pub fn cluster(&self, vectors: ArrayView2<f32>) -> Result<Clustering> {
        self.k.check()?;
        check(vectors)?;
        let distances = Distances::between(vectors);
        let mut tried = self
            .partitions(vectors, &distances)
            .map_err(|error| Error::new(format!("cannot cluster: {error}")))?;
        tried.dedup_by_key(|partition| partition.medoids.len());
        let mean =
            |partition: &Partition| score::mean(&score::silhouette_scores(&distances, partition));
        let k_scores: Vec<(usize, f32)> =
            tried.iter().map(|each| (each.medoids.len(), mean(each))).collect();
        let best = (0..tried.len()).min_by(|&a, &b| k_scores[b].1.total_cmp(&k_scores[a].1));
        let mut partition = tried.swap_remove(best.unwrap_or(0));
        if self.pruning == Pruning::Random {
            let drawn = rand::seq::index::sample(
                &mut seed::stream(self.seed, &[]),
                vectors.nrows(),
                partition.medoids.len(),
            );
            partition = Partition::around(drawn.into_vec(), &distances);
        }
        Ok(Clustering {
            scores: score::silhouette_scores(&distances, &partition),
            partition,
            k_scores,
        })
    }

    /// One for each k.
    fn partitions(
        &self,
        vectors: ArrayView2<f32>,
        distances: &Distances,
    ) -> linfa::error::Result<Vec<Partition>> {
        let most =
            if self.pruning == Pruning::Means { distances.distinct() } else { vectors.nrows() };
        let ks = self.k.min.min(most)..=self.k.max.min(most);
        if self.pruning == Pruning::Means {
            return ks
                .into_par_iter()
                .map(|k| means::nearest_members(vectors, k, self.seed))
                .collect();
        }
        // Each k starts from the medoids of the one before, which leaves few swaps to make.
        let mut swaps = Swaps::new(
            means::first_medoids(vectors, *ks.start(), self.seed, self.steps)?,
            distances,
        );
        Ok(ks.map(|k| Partition::around(swaps.settle_on(k).to_vec(), distances)).collect())
    }
}

fn check(vectors: ArrayView2<f32>) -> Result<()> {
    /// Squares of distances must stay finite.
    const LARGEST: f32 = 1e15;
    let cause = if vectors.is_empty() {
        "there is nothing to cluster".to_owned()
    } else if vectors.nrows() > MAX_VECTORS {
        format!("{} vectors are over the limit of {MAX_VECTORS}", vectors.nrows())
    } else if !vectors.iter().all(|number| number.abs() <= LARGEST) {
        format!("a vector holds a number that is not finite, or over the limit of {LARGEST:e}")
    } else {
        return Ok(());
    };
    Err(Error::new(cause))
}
