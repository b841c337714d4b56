//! What can be tuned in evolving, and is neither an option nor a figure of the papers. Lengths are in
//! game units.

use crate::game::Point;

// Both generators

/// With this many rooms a structure has half of what rooms can give. More favours open frames.
pub(super) const ROOMS_FOR_HALF_SCORE: f64 = 4.0;
/// A load must pass this far inside its supports, even when it leans by this share of its height.
/// Less allows bolder piles, such as one on a triangle's tip, of which more fall in the simulation.
pub(super) const SUPPORT_MARGIN: f64 = 0.04;
pub(super) const MAX_LEAN: f64 = 0.035;

// Free-form

/// A wider structure spends its blocks on the ground, and stays lower.
pub(super) const WIDEST_STRUCTURE: f64 = 7.0;
/// The places that are drawn for one addition. Most would topple, which statics shows at little cost.
pub(super) const PLACEMENT_TRIES: usize = 30;
/// How often a child loses a block and its mirror image, which makes room for better ones.
pub(super) const DEMOLITION_RATE: f64 = 0.4;
/// How often an addition is made on both sides of the axis. Less gives lopsided structures.
pub(super) const MIRROR_RATE: f64 = 0.9;
/// A structure earns no merit if a block travels this far. More breeds structures that sway.
pub(super) const MAX_STILL_DISTANCE: f64 = 0.05;

// Composites

/// The room between two columns, so that one that settles does not push the next.
pub(super) const COLUMN_GAP: f64 = 0.12;
/// The standard deviation of a position mutation, and how far a composite may stray: sideways, and
/// upward. More topples more columns.
pub(super) const SHIFT_DEVIATION: Point = [0.08, 0.02];
pub(super) const MAX_GENE_SHIFT: Point = [0.3, 0.06];
/// The size of a group that may join the library. Larger ones leave little room to combine them.
pub(super) const GROUP_BLOCKS: std::ops::RangeInclusive<usize> = 3..=24;
pub(super) const MAX_GROUP_HEIGHT: f64 = 4.0;
/// New composites from one generation, and from one imported level. More crowd out the base pieces.
pub(super) const NEW_PER_GENERATION: usize = 2;
pub(super) const NEW_PER_IMPORT: usize = 8;
/// The groups that are tried to find those. Each may cost a simulation.
pub(super) const GROUPS_TRIED: usize = 20;
