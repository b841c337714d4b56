//! k-medoids by eager swaps, after Schubert and Rousseeuw, *Fast and Eager k-Medoids Clustering*.

use super::distances::Distances;

/// A swap must gain this much, or rounding error could swap back and forth for ever.
const LEAST_GAIN: f64 = 1e-6;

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

pub(super) struct Swaps<'a> {
    distances: &'a Distances,
    medoids: Vec<usize>,
    nearest: Vec<Nearest>,
}

impl<'a> Swaps<'a> {
    /// Starts from some different members.
    pub(super) fn new(medoids: Vec<usize>, distances: &'a Distances) -> Self {
        let nearest = (0..distances.len()).map(|member| Nearest::of(member, &medoids, distances));
        Self { distances, nearest: nearest.collect(), medoids }
    }

    /// Adds medoids greedily until there are `k`, and swaps them until no single swap helps.
    pub(super) fn settle_on(&mut self, k: usize) -> &[usize] {
        for _ in self.medoids.len()..k {
            self.add_best();
        }
        self.settle();
        // Ties between swaps go by this order.
        self.medoids.sort_unstable();
        *self = Self::new(std::mem::take(&mut self.medoids), self.distances);
        &self.medoids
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
