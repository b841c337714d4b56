//! What can be tuned in the search for a win.

// Rating shots by geometry

/// Degrees between the shots of a sweep: about 0.15 units where they land.
pub(super) const SWEEP_STEP: f64 = 0.4;
/// The share of its force that a bird keeps past a pig, and past anything else that is loose.
pub(super) const FORCE_PAST_PIG: f64 = 0.8;
pub(super) const FORCE_PAST_BLOCK: f64 = 0.4;
/// With less than this share of its force, a bird counts as stopped.
pub(super) const LEAST_FORCE: f64 = 0.05;
/// Steps before contact at which a blue bird splits, and the least that any tap keeps in hand.
pub(super) const SPLIT_LEAD_STEPS: usize = 8;
pub(super) const TAP_LEAD_STEPS: usize = 1;
/// When a yellow bird may speed up, as shares of its flight.
pub(super) const BOOST_TIMES: [f64; 3] = [0.85, 0.6, 0.3];

// The strategic agent

/// Candidates within this many degrees and seconds of tap count as the same shot.
pub(super) const SAME_ANGLE: f64 = 1.5;
pub(super) const SAME_TAP: f64 = 0.15;
/// Seconds after its first contact by which a candidate has shown most of what it does.
pub(super) const PROBE_TIME: f64 = 1.2;
/// The fresh plays in which a won level looks for a use for its spare birds.
pub(super) const SPARE_BIRD_REPLAYS: u64 = 16;

// Plans

/// The nudged plays that the shots are chosen in.
pub(super) const NUDGED_PLAYS: usize = 3;
/// The most shots that are tried for one turn, and how many of them at a time.
pub(super) const SHOTS_PER_TURN: usize = 6;
pub(super) const SHOTS_AT_A_TIME: usize = 3;
/// The best of those, which are tried in every nudged play.
pub(super) const SHOTS_TRIED_IN_ALL: usize = 2;
/// How much less a shot promises for each better one of its bird, since they tend to fail together.
pub(super) const SAME_BIRD_PENALTY: f64 = 0.15;
/// The fresh plays that a plan must win. More take longer, and hold more often in the game.
pub(super) const TEST_PLAYS: u64 = 16;
/// The steps that a plan may simulate for each pig, if all pieces moved in each.
pub(super) const STEPS_PER_PIG: u64 = 6000;

// Nudged plays

/// The most that a shot's angle is off, in degrees.
pub(super) const ANGLE_ERROR: f64 = 0.35;
/// The nudged replays that a margin is measured on.
pub(super) const MARGIN_REPLAYS: u64 = 12;
