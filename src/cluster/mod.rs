//! k-medoids and the silhouette score, on plain vectors.
