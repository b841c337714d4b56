//! What can be tuned at every difficulty. What differs between them is in `aims.rs`.

// Seatings

/// The most seatings that a structure gets.
pub(super) const SEATINGS: u64 = 10;
/// Other seats are tried only while the work so far is under these, in steps of one body: while no
/// win is known, while a proved level misses its range, and while the caller can take another
/// structure. So small levels meet their range more often, and large ones cost no more.
pub(super) const BUDGET_TO_WIN: u64 = 5_000_000;
pub(super) const BUDGET_TO_IMPROVE: u64 = 2_500_000;
pub(super) const BUDGET_TO_SUIT: u64 = 600_000;
/// A level of fewer pieces than this is quick to play, so it gets three times the naive plays,
/// solved in full.
pub(super) const SMALL_LEVEL: usize = 45;

// Pigs

/// Pigs that are this far apart do not fall to one blast.
pub(super) const SAFE_DISTANCE: f64 = 3.0;
/// What a seat gains for being that far from the others, for a sure kill, and for being in a room,
/// against missing the exposure that is aimed for by 1.
pub(super) const SPACING_WEIGHT: f64 = 1.2;
pub(super) const SURENESS_WEIGHT: f64 = 0.6;
pub(super) const ROOM_WEIGHT: f64 = 0.25;
/// What it loses for being on the open ground, where the structure plays no part.
pub(super) const OUTSIDE_WEIGHT: f64 = 0.5;
/// About how often a blast kills a pig that it should, and how far from a wall or roof it bursts.
pub(super) const BLAST_SURENESS: f64 = 0.75;
pub(super) const BURST_DISTANCE: f64 = 0.45;
/// How far above the reach of an untapped bird a far seat is, and how many are tried.
pub(super) const HEIGHT_OUT_OF_RANGE: f64 = 0.7;
pub(super) const FAR_SEATS: usize = 10;

// Hazards

/// How often a level gets TNT that would kill just one pig. TNT that would kill more always goes in.
pub(super) const LONE_TNT_CHANCE: f64 = 0.5;
/// The blocks in a bird's way that are this near to a pig are its shelter.
pub(super) const SHELTER_DISTANCE: f64 = 1.5;

// Birds

/// Birds that a level may have beyond one a pig.
pub(super) const SPARE_BIRDS: usize = 3;
/// How much more a bird must do for each of its kind before it, in pigs, so that the kinds vary.
pub(super) const REPEAT_PRICE: f64 = 0.08;
