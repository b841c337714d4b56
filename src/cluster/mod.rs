//! k-medoids and the silhouette score, on plain vectors.

mod distances;
mod estimator;
mod file;
mod means;
mod medoids;
mod partition;
mod plan;
mod score;

pub use estimator::{KMedoids, KMedoidsParams};
pub use file::VectorFile;
pub use plan::{ClusterPlan, Clustering, Pruning};
pub(crate) use plan::{KRange, MAX_VECTORS};

#[cfg(test)]
mod tests;
