//! k-medoids by eager swaps, after Schubert and Rousseeuw, *Fast and Eager k-Medoids Clustering*.

use linfa::DatasetBase;
use linfa::error::Error;
use linfa::traits::{Fit, PredictInplace};
use ndarray::{Array1, Array2, ArrayView2, Axis};

use super::Partition;
use super::distances::{Distances, distance};

/// A swap must gain this much, or rounding error could swap back and forth for ever.
const LEAST_GAIN: f64 = 1e-6;

/// A fitted model: the members that stand for the clusters, in rising order.
pub(super) struct KMedoids {
    medoids: Vec<usize>,
    centres: Array2<f32>,
}

pub(super) struct Params<'a> {
    k: usize,
    distances: &'a Distances,
    start: Vec<usize>,
}

impl KMedoids {
    /// `start` holds up to `k` different members; the rest are added greedily.
    pub(super) fn params(k: usize, distances: &Distances, start: Vec<usize>) -> Params<'_> {
        Params { k, distances, start }
    }

    pub(super) fn of(vectors: ArrayView2<f32>, mut medoids: Vec<usize>) -> Self {
        medoids.sort_unstable();
        Self { centres: vectors.select(Axis(0), &medoids), medoids }
    }

    /// What `predict` gives for the fitted vectors, read from their distances.
    pub(super) fn nearest(&self, distances: &Distances) -> Vec<usize> {
        (0..distances.len())
            .map(|member| Nearest::of(member, &self.medoids, distances).cluster)
            .collect()
    }

    /// A medoid is in its own cluster even where another medoid has the same vector.
    pub(super) fn partition(&self, mut labels: Vec<usize>) -> Partition {
        for (cluster, &medoid) in self.medoids.iter().enumerate() {
            labels[medoid] = cluster;
        }
        Partition { medoids: self.medoids.clone(), labels }
    }
}

impl<'a, T> Fit<ArrayView2<'a, f32>, T, Error> for Params<'_> {
    type Object = KMedoids;

    fn fit(&self, dataset: &DatasetBase<ArrayView2<'a, f32>, T>) -> Result<KMedoids, Error> {
        if self.start.is_empty() || self.k > self.distances.len() {
            return Err(Error::NotEnoughSamples);
        }
        let mut swaps = Swaps::new(self.start.clone(), self.distances);
        for _ in self.start.len()..self.k {
            swaps.add_best();
        }
        swaps.settle();
        Ok(KMedoids::of(dataset.records.view(), swaps.medoids))
    }
}

impl PredictInplace<ArrayView2<'_, f32>, Array1<usize>> for KMedoids {
    fn predict_inplace(&self, vectors: &ArrayView2<'_, f32>, labels: &mut Array1<usize>) {
        for (vector, label) in vectors.rows().into_iter().zip(labels) {
            let distances = self.centres.rows().into_iter().map(|centre| distance(vector, centre));
            *label = Nearest::among(distances).cluster;
        }
    }

    fn default_target(&self, vectors: &ArrayView2<'_, f32>) -> Array1<usize> {
        Array1::zeros(vectors.nrows())
    }
}

/// A member's nearest medoid, and how far its two nearest are.
#[derive(Clone, Copy)]
struct Nearest {
    cluster: usize,
    first: f32,
    second: f32,
}

impl Nearest {
    fn of(member: usize, medoids: &[usize], distances: &Distances) -> Self {
        let from = distances.from(member);
        Self::among(medoids.iter().map(|&medoid| from[medoid]))
    }

    fn among(distances: impl Iterator<Item = f32>) -> Self {
        let mut nearest = Self { cluster: 0, first: f32::INFINITY, second: f32::INFINITY };
        distances.enumerate().for_each(|(cluster, distance)| nearest.consider(cluster, distance));
        nearest
    }

    fn consider(&mut self, cluster: usize, distance: f32) {
        if distance < self.first {
            *self = Self { cluster, first: distance, second: self.first };
        } else if distance < self.second {
            self.second = distance;
        }
    }
}

struct Swaps<'a> {
    distances: &'a Distances,
    medoids: Vec<usize>,
    nearest: Vec<Nearest>,
}

impl<'a> Swaps<'a> {
    fn new(medoids: Vec<usize>, distances: &'a Distances) -> Self {
        let nearest = (0..distances.len()).map(|member| Nearest::of(member, &medoids, distances));
        Self { distances, nearest: nearest.collect(), medoids }
    }

    /// Adds the medoid that brings the members nearest.
    fn add_best(&mut self) {
        let gain = |member: usize| -> f32 {
            let pairs = self.distances.from(member).iter().zip(&self.nearest);
            pairs.map(|(distance, nearest)| (nearest.first - distance).max(0.0)).sum()
        };
        let others = (0..self.distances.len()).filter(|member| !self.medoids.contains(member));
        if let Some((_, best)) =
            others.map(|member| (gain(member), member)).max_by(|a, b| a.0.total_cmp(&b.0))
        {
            for (nearest, &distance) in self.nearest.iter_mut().zip(self.distances.from(best)) {
                nearest.consider(self.medoids.len(), distance);
            }
            self.medoids.push(best);
        }
    }

    /// Goes round the members, swapping each in if that helps, until a whole round makes no swap.
    fn settle(&mut self) {
        let members = self.distances.len();
        let mut losses = vec![0.0; self.medoids.len()];
        let (mut member, mut unchanged) = (0, 0);
        while unchanged < members {
            if let Some(cluster) = self.best_swap(member, &mut losses) {
                self.swap(cluster, member);
                unchanged = 0;
            }
            (member, unchanged) = ((member + 1) % members, unchanged + 1);
        }
    }

    /// The cluster whose medoid `member` should replace. One pass rates all k swaps.
    fn best_swap(&self, member: usize, losses: &mut [f64]) -> Option<usize> {
        if self.medoids.contains(&member) {
            return None;
        }
        losses.fill(0.0);
        let mut gain = 0.0;
        for (&distance, nearest) in self.distances.from(member).iter().zip(&self.nearest) {
            let (first, distance) = (f64::from(nearest.first), f64::from(distance));
            if distance < first {
                gain += first - distance;
            } else {
                losses[nearest.cluster] += distance.min(f64::from(nearest.second)) - first;
            }
        }
        let (cluster, loss) = losses.iter().enumerate().min_by(|a, b| a.1.total_cmp(b.1))?;
        (gain - loss > LEAST_GAIN * (1.0 + gain)).then_some(cluster)
    }

    fn swap(&mut self, cluster: usize, medoid: usize) {
        let old = std::mem::replace(&mut self.medoids[cluster], medoid);
        for (member, nearest) in self.nearest.iter_mut().enumerate() {
            if self.distances.from(old)[member] <= nearest.second {
                *nearest = Nearest::of(member, &self.medoids, self.distances);
            } else {
                nearest.consider(cluster, self.distances.from(medoid)[member]);
            }
        }
    }
}
