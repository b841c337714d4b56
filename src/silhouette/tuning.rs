//! What can be tuned in reading a shape. Pictures have `picture/tuning.rs`. Lengths are in game units.

// Size and ground

/// What a fitted shape leaves free at the top of the playable area. Less leaves no room for a pig.
pub(super) const HEADROOM: f64 = 0.5;
/// How much larger than the playable area a shape may be without a warning. More is noticed in play.
pub(super) const OVERSIZE_TOLERANCE: f64 = 0.25;
/// A foot this near the ground is stood on it. Under a higher one there is room for a ledge.
pub(super) const MAX_FOOT_GAP: f64 = 0.06;
/// The shortest such foot. A shorter one holds no block.
pub(super) const MIN_SOLE_LENGTH: f64 = 0.2;

// CSV and ASCII art

/// A ring with this share of its area inside larger ones is a hole. More forgives less rounding.
pub(super) const MIN_HOLE_SHARE: f64 = 0.95;
/// The lines of a caption. More would drop the top of a drawing that is shaded with letters.
pub(super) const MAX_CAPTION_LINES: usize = 4;

// Colours

/// The cells on the longer side. Fewer are coarser than the smallest block, and more lengthen TOML.
pub(super) const COLOUR_CELLS: usize = 72;
/// The share of a second material that makes a picture coloured. Less lets an eye do so.
pub(super) const LEAST_MATERIAL_SHARE: f64 = 0.03;

// Text

/// Gaps at full size. The one between words adds to the one between letters. More of each is easier
/// to read, and makes long text smaller.
pub(super) const LETTER_SPACING: f64 = 0.36;
pub(super) const WORD_SPACING: f64 = 1.0;
pub(super) const LINE_SPACING: f64 = 0.6;
/// The least share of full size. With less, the thinnest strokes hold no block.
pub(super) const MIN_TEXT_SCALE: f64 = 0.45;
/// How much a stem is widened to hold two planks. More closes the gaps between letters.
pub(super) const MAX_STEM_WIDENING: f64 = 0.07;
