//! The shape to build, the free spans of a horizontal band, and one reader per input form.

mod boundary;
mod formula;
mod presets;
mod read;
mod region;
mod shape;
pub(crate) mod spans;
mod toml;

pub(crate) use presets::{Preset, presets};
pub use shape::Silhouette;
