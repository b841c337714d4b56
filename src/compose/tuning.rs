//! What can be tuned in composing, step by step. What a layout scores is in `search/heuristics.rs`.

// Plans

/// A level with many pigs needs this many blocks a pig to house them.
pub(super) const BLOCKS_PER_PIG: usize = 6;
/// The main structure's share of the blocks, and the most that it takes.
pub(super) const MAIN_SHARE: std::ops::Range<f64> = 0.48..0.6;
pub(super) const LARGEST_MAIN: usize = 48;
/// The least density of a feature. Open frames would hide its shape, and sway.
pub(super) const FEATURE_DENSITY: f64 = 0.7;
/// How often it is a built-in silhouette.
pub(super) const LANDMARK_CHANCE: f64 = 0.3;
/// The fewest blocks that make a building, and the most that an island carries.
pub(super) const HUT: usize = 6;
pub(super) const ISLAND_LOAD: usize = 12;
pub(super) const ISLAND_CHANCE: f64 = 0.4;
/// How often a hill rises behind the level.
pub(super) const BACKDROP_CHANCE: f64 = 0.35;

// Offers

/// The outlines that are drawn for a site, and the structures that are built in each.
pub(super) const OUTLINES: usize = 4;
pub(super) const BUILDS: usize = 2;
/// The structures that are built in an outline that comes with its site.
pub(super) const BUILDS_TO_ORDER: usize = 6;
/// How far under the best a structure's cover may be. More would not show its outline.
pub(super) const COVER_SHORTFALL: f64 = 0.06;
/// A coarse grid gives few, large blocks, which a shot is quick to play out on.
pub(super) const SECTION: f64 = 0.45;
/// The structures of a library that a site is offered.
pub(super) const POOL_OFFERS: usize = 12;

// Discoveries

/// The most secrets that are tried in one layout.
pub(super) const TRIALS: usize = 3;
/// The shots that a secret gets: their power, and how far above its trigger they are aimed.
pub(super) const SHOTS: [(f64, f64); 3] = [(1.0, 0.0), (1.0, 0.2), (0.9, 0.1)];
/// A boulder's leap depends on the blow, so it gets more.
pub(super) const BOULDER_SHOTS: [(f64, f64); 6] =
    [(1.0, 0.0), (0.92, 0.0), (0.85, 0.0), (1.0, 0.18), (0.92, 0.18), (0.85, -0.12)];

// Runs

/// The most layouts that are searched for before one is played, which costs ten times as much.
pub(super) const SEARCHES: u64 = 5;
/// The layouts that are played for one level before it is given up.
pub(super) const MOST_TRIES: u64 = 40;
/// The first of those must meet the difficulty. Each later one may miss it by this much more.
pub(super) const STRICT_TRIES: u64 = 12;
pub(super) const EASING: f64 = 0.07;
