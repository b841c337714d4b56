//! Turns a silhouette into many different block structures that stand, as levels for Science Birds.
//!
//! ```
//! use drystone::{Builder, Silhouette};
//!
//! let hut = Silhouette::from_toml("outline = [[0, 0], [3, 0], [3, 2], [1.5, 3], [0, 2]]")?;
//! let build = Builder::new().count(3).density(0.3).seed(7).build(&hut)?;
//! assert_eq!(build.structures().len(), 3);
//! for structure in build.structures() {
//!     assert!(structure.cover() > 0.85 && structure.level().check().stands());
//!     let xml: String = structure.level().to_xml();
//!     assert!(xml.contains("<Pig "));
//! }
//! # Ok::<(), drystone::Error>(())
//! ```
//!
//! | To | Start from |
//! | --- | --- |
//! | Describe a shape | [`Silhouette`] |
//! | Fill it with structures | [`Builder`] |
//! | Read, write, check or solve any level | [`Level`] |
//!
//! Composing and evolving levels, and the reports, are commands of the `drystone` binary.

// Whatever only a feature calls is idle without it. The full build finds what is really dead.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// A module uses only those above it.
mod control;
mod error;
mod seed;

mod text;

mod game;

mod silhouette;

mod cluster;

mod physics;

mod furnish;

mod play;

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

pub use builder::options::{Positions, Search, Support, Vectors, Weighting};
pub use builder::{
    Build, Builder, Cluster, Flaw, Kept, Layer, Row, RowId, Stage, Structure, Style,
};
pub use cluster::{ClusterPlan, Clustering, KMedoids, KMedoidsParams, Pruning, VectorFile};
pub use control::{Cancel, Control, Progress};
pub use error::{Error, Result};
pub use furnish::Pattern;
pub use game::{
    BirdType, BlockType, Camera, Forbidden, Game, Kind, Level, LevelFile, Material, Overlap, Piece,
    PigType,
};
pub use output::{Export, Exported, GameFolder};
pub use physics::{Frame, Motion, Shot, Verdict};
pub use play::{Agent, Play, Robustness, Solution, Solver};
pub use report::build::BuildFolder;
pub use report::preview::Preview;
pub use report::replay::Rendering;
pub use silhouette::{Clutter, Note, Preset, Reading, Silhouette, presets};
#[cfg(feature = "studio")]
pub use studio::{Studio, StudioServer};
