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
        // With one medoid, the second is as far as anything can be.
        let mut nearest =
            Self { cluster: 0, first: distances.beyond(), second: distances.beyond() };
        let from = distances.from(member);
        medoids
            .iter()
            .enumerate()
            .for_each(|(cluster, &medoid)| nearest.consider(cluster, from[medoid]));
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
        let mut gains = vec![0.0; self.distances.len()];
        for (other, nearest) in self.nearest.iter().enumerate() {
            for (gain, distance) in gains.iter_mut().zip(self.distances.from(other)) {
                *gain += if *distance < nearest.first { nearest.first - distance } else { 0.0_f32 };
            }
        }
        let others = (0..self.distances.len()).filter(|member| !self.medoids.contains(member));
        if let Some((_, best)) =
            others.map(|member| (gains[member], member)).max_by(|a, b| a.0.total_cmp(&b.0))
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
        let (mut vacancies, mut losses) = (self.vacancies(), Vec::new());
        let (mut member, mut unchanged) = (0, 0);
        while unchanged < members {
            losses.clone_from(&vacancies);
            if let Some(cluster) = self.best_swap(member, &mut losses) {
                self.swap(cluster, member);
                (vacancies, unchanged) = (self.vacancies(), 0);
            }
            (member, unchanged) = ((member + 1) % members, unchanged + 1);
        }
    }

    /// For each cluster, how much further its members would be without its medoid.
    fn vacancies(&self) -> Vec<f64> {
        let mut losses = vec![0.0; self.medoids.len()];
        for nearest in &self.nearest {
            losses[nearest.cluster] += f64::from(nearest.second) - f64::from(nearest.first);
        }
        losses
    }

    /// The cluster whose medoid `member` should replace, given the vacancies in `losses`. One pass
    /// rates all k swaps, and only the members near it take any work.
    fn best_swap(&self, member: usize, losses: &mut [f64]) -> Option<usize> {
        if self.nearest[member].first == 0.0 {
            return None;
        }
        let mut gain = 0.0;
        for (&distance, nearest) in self.distances.from(member).iter().zip(&self.nearest) {
            if distance < nearest.second {
                gain += f64::from(nearest.first) - f64::from(distance.min(nearest.first));
                losses[nearest.cluster] -=
                    f64::from(nearest.second) - f64::from(distance.max(nearest.first));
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
