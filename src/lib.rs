//! Turns a silhouette into many different block structures that stand, as levels for Science Birds.

// A module uses only those above it.
mod seed;

mod text;

mod game;

mod silhouette;

mod cluster;

mod physics;

mod play;

mod builder;

mod compose;
mod evolve;

mod report;

#[doc(hidden)]
pub mod cli;

pub use builder::{Build, Builder, Flaw, Stage, Structure};
pub use game::{BirdType, BlockType, Camera, Forbidden, Kind, Level, Material, Piece, PigType};
pub use physics::{Motion, Shot, Verdict};
pub use play::{Agent, Solution};
pub use silhouette::Silhouette;
pub use text::{Error, Result};
