//! The silhouette score, after Rousseeuw, *Silhouettes: a Graphical Aid to the Interpretation and
//! Validation of Cluster Analysis*.

use super::distances::Distances;
use super::partition::Partition;

/// For each member, from -1 to 1, how much nearer its own cluster is than the next.
/// A member that is alone, or has no other cluster to compare with, scores 0.
pub(super) fn silhouette_scores(distances: &Distances, partition: &Partition) -> Vec<f32> {
    let (k, labels) = (partition.medoids.len(), &partition.labels);
    // For each cluster, the sum of its members' distances to each vector, which adds whole lines.
    let (mut sizes, mut sums) = (vec![0.0; k], vec![0.0_f32; k * labels.len()]);
    for (member, &cluster) in labels.iter().enumerate() {
        sizes[cluster] += 1.0;
        let line = sums[cluster * labels.len()..].iter_mut();
        line.zip(distances.from(member)).for_each(|(sum, distance)| *sum += distance);
    }
    let score = |(member, &own): (usize, &usize)| {
        if sizes[own] == 1.0 || k == 1 {
            return 0.0;
        }
        let sum = |cluster: usize| sums[cluster * labels.len() + member];
        let within = sum(own) / (sizes[own] - 1.0);
        let others = (0..k).filter(|&cluster| cluster != own);
        let next = others.map(|cluster| sum(cluster) / sizes[cluster]).fold(f32::MAX, f32::min);
        if within == next { 0.0 } else { (next - within) / within.max(next) }
    };
    labels.iter().enumerate().map(score).collect()
}

pub(super) fn mean(scores: &[f32]) -> f32 {
    scores.iter().sum::<f32>() / scores.len().max(1) as f32
}
