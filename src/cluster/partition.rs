//! Vectors in clusters.

use super::distances::Distances;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Partition {
    /// The member that stands for each cluster.
    pub(super) medoids: Vec<usize>,
    /// Each vector's cluster.
    pub(super) labels: Vec<usize>,
}

impl Partition {
    /// Each vector with its nearest medoid. A medoid is in its own cluster even where another has
    /// the same vector.
    pub(super) fn around(mut medoids: Vec<usize>, distances: &Distances) -> Self {
        medoids.sort_unstable();
        let (mut labels, mut nearest) =
            (vec![0; distances.len()], vec![f32::INFINITY; distances.len()]);
        for (cluster, &medoid) in medoids.iter().enumerate() {
            for ((label, nearest), &distance) in
                labels.iter_mut().zip(&mut nearest).zip(distances.from(medoid))
            {
                if distance < *nearest {
                    (*label, *nearest) = (cluster, distance);
                }
            }
        }
        medoids.iter().enumerate().for_each(|(cluster, &medoid)| labels[medoid] = cluster);
        Self { medoids, labels }
    }
}
