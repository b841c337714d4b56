//! What can be tuned in furnishing. Lengths are in game units.

// Pigs

/// How often a level gets one larger pig, if a room is big enough. It takes more to kill.
pub(super) const MEDIUM_PIG_CHANCE: f64 = 0.5;
/// Beyond this distance from the others, a pig is spread out well enough. More seats fewer on roofs.
pub(super) const PIG_SPACING: f64 = 2.0;
/// What a room and the open ground add to a spot's distance from other pigs, when spots are compared;
/// and the most that chance adds, so that like structures get unlike seats.
pub(super) const ROOM_BONUS: f64 = 1.5;
pub(super) const GROUND_BONUS: f64 = -10.0;
pub(super) const MOST_RANDOM_BONUS: f64 = 0.5;
/// From this least number on, pigs sit at the ends of their rooms, so that more fit in.
pub(super) const LEAST_PACKED_PIGS: usize = 8;
/// How far from a structure the pigs may sit that it has no room for, before they are stacked.
pub(super) const OUTSIDE_REACH: f64 = 2.5;

// Spots

/// The room kept beside a seated piece, so that a settling wall does not touch it.
pub(super) const WALL_GAP: f64 = 0.03;
/// How far inside the edge of its floor a seated piece's centre stays. With less, pigs roll off.
pub(super) const FLOOR_EDGE_GAP: f64 = 0.2;
/// Level tops that are nearer than this are one floor. A pig would sink into a wider gap.
pub(super) const WIDEST_FLOOR_GAP: f64 = 0.13;

// Reach

/// The slopes at which birds come in from the left: rising a little, level, and falling.
pub(super) const APPROACH_SLOPES: [f64; 6] = [-0.25, 0.0, 0.25, 0.6, 1.0, 1.7];

// Weak points

/// What a weak point must bring down: this many blocks, from this height. Less marks plain pillars.
pub(super) const LEAST_COLLAPSE_BLOCKS: usize = 5;
pub(super) const LEAST_COLLAPSE_HEIGHT: f64 = 2.0;
