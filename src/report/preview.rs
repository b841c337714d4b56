//! A silhouette drawn with its scale, its grid and what cannot be built.
