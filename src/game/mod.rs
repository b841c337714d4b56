//! The game's pieces and constants, its levels and their XML.

mod answer;
mod bounds;
mod contact;
mod folder;
mod forbidden;
mod kind;
mod layout;
mod level;
mod loader;
#[cfg(test)]
pub(crate) mod mutation;
mod origin;
mod pack;
mod parameters;
mod piece;
mod read;
#[cfg(test)]
pub(crate) mod samples;
mod shape;
mod types;
mod version;
mod write;
mod xml;

pub(crate) use bounds::{Bounds, Point};
pub use contact::Overlap;
pub(crate) use contact::{all_below, clearance, near_pairs, overlaps, supports};
pub(crate) use folder::{Listing, entries, is_xml};
pub use forbidden::Forbidden;
pub use kind::Kind;
pub(crate) use layout::Layout;
pub use level::{Camera, Level};
pub(crate) use level::{FIRST_LEVEL_NUMBER, level_name};
pub(crate) use pack::{PackEntry, PackFile};
pub(crate) use parameters::{Demand, MAX_LEVELS, MAX_PIGS};
pub use piece::Piece;
pub use read::LevelFile;
pub(crate) use read::MAX_BIRDS;
pub(crate) use shape::{ColliderShape, Profile};
pub use types::{BirdType, BlockType, Material, PigType};
pub use version::Game;
pub(crate) use version::table;

/// The height of the ground's top.
pub(crate) const GROUND_Y: f64 = -3.5;
/// The length of one tile of ground.
pub(crate) const TILE_LENGTH: f64 = 17.5;
/// Further from (0, 0) than any silhouette or level file reaches. Input beyond it is absurd.
pub(crate) const MAX_REACH: f64 = 2000.0;
/// Where structures usually stand: in view, and within a bird's reach.
pub(crate) const PLAYABLE: Bounds = Bounds { left: -3.0, bottom: GROUND_Y, right: 9.0, top: 6.0 };
/// Boxes rest this far apart in Box2D. Rows written flush are thrown apart when a level loads.
pub(crate) const RESTING_GAP: f64 = 0.015;
/// The least room between neighbours that keeps their skins from pushing on each other.
pub(crate) const SIDE_GAP: f64 = 0.02;
