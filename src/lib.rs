#![doc = include_str!("../docs/library.md")]
// Whatever only a feature calls is idle without it. The full build finds what is really dead.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// A module uses only those above it.
mod control;
mod error;
mod order;
mod seed;
mod shell;

mod text;

mod game;

mod silhouette;

mod cluster;

mod physics;

mod furnish;

mod play;

mod rate;

mod balance;

mod builder;

mod compose;
pub mod evolve;

mod output;

mod report;

#[cfg(feature = "studio")]
mod studio;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

/// The choices for each step of a [`Builder`]'s search. `docs/method.md` compares them.
pub mod method {
    pub use crate::builder::options::{Positions, Search, Support, Vectors, Weighting};
}

pub use {linfa, ndarray};

pub use balance::{Balanced, Balancer};
pub use builder::{
    Build, Builder, Cluster, Flaw, Kept, Layer, Row, RowId, Stage, Structure, Style,
};
pub use cluster::{ClusterPlan, Clustering, KMedoids, KMedoidsParams, Pruning, VectorFile};
pub use compose::{Competition, Composer, Composition, Discovery, Round, Terrain};
pub use control::{Cancel, Control, Progress};
pub use error::{Error, ErrorKind, Result};
pub use furnish::Pattern;
pub use game::{
    BirdType, BlockType, Camera, Forbidden, Game, Kind, Level, LevelFile, Material, Overlap, Piece,
    PigType,
};
pub use output::{Export, Exported, GameFolder};
pub use physics::{Frame, Motion, Shot, Verdict};
pub use play::{Agent, Play, Replay, Robustness, Solution, Solver};
pub use rate::{Difficulty, Rater, Rating};
pub use report::build::BuildFolder;
pub use report::comparison::Comparison;
pub use report::preview::Preview;
pub use report::replay::Rendering;
pub use silhouette::{Clutter, Note, Preset, Reading, Silhouette, presets};
#[cfg(feature = "studio")]
pub use studio::{Studio, StudioServer};
