//! What can be tuned in composing, step by step. Lengths are in game units. What a layout scores is
//! in `search/heuristics.rs`, and what differs between difficulties in `plan/targets.rs`.

use crate::game::Point;

// Plans

/// The least blocks for each pig. Fewer leave the pigs of a crowded level without rooms.
pub(super) const BLOCKS_PER_PIG: usize = 6;
/// The main structure's share of the blocks. More leaves too few for the other sites.
pub(super) const MAIN_SHARE: std::ops::Range<f64> = 0.48..0.6;
/// The fewest blocks that make a building.
pub(super) const LEAST_SITE_BLOCKS: usize = 6;
/// How often a level is planned with an island, and with a hill behind its last site.
pub(super) const ISLAND_CHANCE: f64 = 0.4;
pub(super) const BACKDROP_CHANCE: f64 = 0.35;
/// The box that a feature is scaled to fit. A wider one leaves no room for a lesser site.
pub(super) const LARGEST_FEATURE: Point = [9.0, 6.5];
/// The least density of a feature. Open frames would hide its shape, and sway.
pub(super) const FEATURE_DENSITY: f64 = 0.7;
/// How often the main structure is a landmark: a built-in silhouette of a building.
pub(super) const LANDMARK_CHANCE: f64 = 0.3;
/// The box that a landmark must fit, and the least scale at which it keeps its detail.
pub(super) const LARGEST_LANDMARK: Point = [5.5, 6.0];
pub(super) const LEAST_LANDMARK_SCALE: f64 = 0.5;
/// The area that one block fills, in a building and in a level's shape. Less gives more blocks.
pub(super) const BUILDING_AREA_PER_BLOCK: f64 = 0.3;
pub(super) const SHAPE_AREA_PER_BLOCK: f64 = 0.4;
/// A shape is cut into parts this wide and this far apart. More parts give the search more choice.
pub(super) const WIDEST_PART: f64 = 4.2;
pub(super) const PART_GAP: f64 = 0.2;

// Sites

/// The least and the most room between two sites. Less fits more sites, on steeper slopes.
pub(super) const SITE_GAP: [f64; 2] = [0.8, 2.3];
/// The level ground on each side of a structure, and before one for the TNT that a boulder hits.
pub(super) const GROUND_MARGIN: f64 = 0.22;
pub(super) const TNT_SPACE: f64 = 0.75;
/// How far the search may move a floor up or down, to open or to block a shot.
pub(super) const FLOOR_STEP: f64 = 0.45;
/// A lower floor is put on the ground, since its hill would look like a step.
pub(super) const LOWEST_HILL: f64 = 0.35;
/// How far a structure may rise over a bird's highest flight. More puts pigs out of reach.
pub(super) const HEIGHT_OVER_REACH: f64 = 0.8;
/// Room under an island for a bird to fly through.
pub(super) const GAP_UNDER_ISLAND: f64 = 0.8;

// Terrain

/// The run of an outer slope for each unit of its rise, and its longest run. More widen the view.
pub(super) const SLOPE_RUN_PER_RISE: f64 = 1.4;
pub(super) const LONGEST_SLOPE: f64 = 2.6;
/// A slope with this much run is rounded at both ends. A shorter one would become a cliff.
pub(super) const LEAST_ROUNDED_SLOPE: f64 = 1.0;
/// How far an island's underside hangs for each unit of its width. More blocks shots.
pub(super) const ISLAND_DEPTH_PER_WIDTH: f64 = 0.26;

// Offers

/// The outlines that are built for a site, and the structures in each. More give the search more
/// choice, and take time in proportion.
pub(super) const OUTLINES_PER_SITE: usize = 4;
pub(super) const BUILDS_PER_OUTLINE: usize = 2;
/// The structures for a site that has one outline only: a feature, a landmark or part of a shape.
pub(super) const BUILDS_PER_FIXED_OUTLINE: usize = 6;
/// An outline is the nearest in area of this many random ones. More meet the number of blocks
/// better, and look more alike.
pub(super) const SKETCHES: usize = 24;
/// How often an outline's ground floor is a hall, twice as high as a storey.
pub(super) const HALL_CHANCE: f64 = 0.2;
/// How far under the best a structure's cover may be. More would not show its outline.
pub(super) const COVER_SHORTFALL: f64 = 0.06;
/// The builder's section size. A coarse one gives few, large blocks, which are quick to simulate.
pub(super) const SECTION_SIZE: f64 = 0.45;
/// The structures of a library that a site is offered. More stray further from its number of blocks.
pub(super) const POOL_OFFERS: usize = 12;
/// A structure of this many blocks repeats another if under this share of their blocks differ.
/// Counting smaller ones would soon leave no hut to offer.
pub(super) const LEAST_REPEAT_BLOCKS: usize = 5;
pub(super) const REPEAT_DIFFERENCE: f64 = 0.2;

// The search

/// How often selection stops at a node to expand it. Trying every option of a node first would
/// leave the tree a few steps deep.
pub(super) const EXPANSION_CHANCE: f64 = 0.15;
/// How often a rollout's choice departs from the best rollout of its node. More explores more.
pub(super) const MUTATION_CHANCE: f64 = 0.12;
/// The seats that a pig chooses among in one structure. More widen the tree.
pub(super) const SEAT_CHOICES: usize = 8;
/// A block that is further over a pig's centre does not count as its roof.
pub(super) const HIGHEST_ROOF: f64 = 2.0;
/// What earns full points: the distance between pigs, so that one shot does not kill two; the main
/// structure's height over the rest; and the height between the lowest floor and the highest.
pub(super) const IDEAL_PIG_DISTANCE: f64 = 1.6;
pub(super) const IDEAL_MAIN_LEAD: f64 = 1.5;
pub(super) const IDEAL_FLOOR_RANGE: f64 = 1.2;

// Discoveries

/// What a secret counts for if the level was planned for another kind. More favours the easy kinds.
pub(super) const UNPLANNED_SECRET_WEIGHT: f64 = 0.3;
/// A boulder's ramp: its level top, its slope's run and drop, and how far beyond that the TNT is.
pub(super) const RAMP_TOP_WIDTH: f64 = 1.35;
pub(super) const RAMP_SLOPE: Point = [1.5, 0.75];
pub(super) const BOULDER_FLIGHT: f64 = 1.0;
/// The most secrets that are simulated in one layout. With fewer, more layouts are searched for.
pub(super) const SECRETS_TRIED: usize = 3;
/// The shots that a secret gets: their power, and how far above its trigger they are aimed.
pub(super) const SECRET_SHOTS: [(f64, f64); 3] = [(1.0, 0.0), (1.0, 0.2), (0.9, 0.1)];
/// Where a boulder lands depends on the blow, so it gets more.
pub(super) const BOULDER_SHOTS: [(f64, f64); 6] =
    [(1.0, 0.0), (0.92, 0.0), (0.85, 0.0), (1.0, 0.18), (0.92, 0.18), (0.85, -0.12)];
/// A block over a weak point has come down once it has moved this far.
pub(super) const COLLAPSE_DISTANCE: f64 = 0.5;

// Runs

/// The share by which a level's blocks may differ from its plan's. Less takes more searches.
pub(super) const BLOCK_COUNT_TOLERANCE: f64 = 0.1;
/// The most layouts that are searched for before the least flawed is played.
pub(super) const SEARCHES: u64 = 5;
/// The layouts that are played for one level before it is given up.
pub(super) const MOST_TRIES: u64 = 40;
/// The first of those must meet the difficulty. Each later one may miss it by this much more, as a
/// share of wins. Easing sooner saves time, and leaves more levels off target.
pub(super) const STRICT_TRIES: u64 = 12;
pub(super) const TOLERANCE_PER_TRY: f64 = 0.07;
