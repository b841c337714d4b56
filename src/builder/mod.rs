//! The row-by-row search that fills a silhouette.
