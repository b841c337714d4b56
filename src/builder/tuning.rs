//! What can be tuned in the search, step by step. What a row costs is in `cost/table.rs`.

use crate::silhouette::spans::Milli;

// Passes

/// The chains of a pass for each structure that it is to find. More give variety, and take longer.
pub(super) const CHAINS_PER_STRUCTURE: f32 = 1.7;
/// From this area, in square units, a full pass keeps its user waiting for a first structure.
pub(super) const LARGE_AREA: f64 = 20.0;
/// The chains of the pass that then looks for one.
pub(super) const FIRST_PASS_WIDTH: usize = 2;
/// Falls needed for each success before a shape counts as too slender. The best-covering
/// structures are tried first and fall most often, so a lower number gives up too early.
pub(super) const FALLS_PER_SUCCESS: usize = 16;
/// The stacks of the next pass are then this many tenths as tall.
pub(super) const LOWERED_TENTHS: Milli = 7;
/// The most passes in which nothing stands.
pub(super) const MOST_EMPTY_PASSES: usize = 12;

// Chains

/// As shares of the shape's height: how far under a third its bond may start, and how long a bond
/// is kept at least. A shorter band looks like a patch.
pub(super) const EARLY_BOND_CHANGE: f32 = 0.05;
pub(super) const LEAST_BOND_HEIGHT: f32 = 0.22;

// Candidates

/// The bonds of one pass. Each takes time to look ahead for, and fewer give less variety.
pub(super) const BONDS: usize = 30;
/// On one parent in one bond: the draws of each kind of row, and the most rows that become
/// candidates. More of each costs time, and gains little cover.
pub(super) const DRAWS: usize = 5;
pub(super) const CANDIDATES: usize = 3;

// Clusters

/// The most clusters for each pair of chain and bond. More would fill the width with near twins.
pub(super) const CLUSTERS_PER_PAIR: f32 = 1.2;
/// The share of the width under which no chains are merged. Less leaves too few at the top.
pub(super) const LEAST_WIDTH_SHARE: f32 = 0.85;
/// The steps of the k-means that gives the first medoids. Swaps do the rest sooner.
pub(super) const K_MEANS_STEPS: u64 = 1;

// Choosing structures

/// For each structure of a pass, how many more drafts are clustered, and how many more clusters
/// there are. More of each gives contrast, and costs cover.
pub(super) const SPARE_DRAFTS: f32 = 0.8;
pub(super) const SPARE_MEDOIDS: f32 = 0.4;
/// What a draft's mean contrast with the others counts for, beside that with its nearest rival.
pub(super) const CONTRAST_WEIGHT: f64 = 2.0;
/// The share of wins by which a level may miss its difficulty: a little over one play in 16.
pub(super) const DIFFICULTY_TOLERANCE: f64 = 0.07;
/// What that grows by, each time that as many structures have missed as were asked for. Less is slower.
pub(super) const TOLERANCE_GROWTH: f64 = 0.15;
