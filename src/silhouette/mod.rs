//! The shape to build, the free spans of a horizontal band, and one reader per input form.

mod ascii;
mod boundary;
mod csv;
mod formula;
mod mask;
mod picture;
mod presets;
mod read;
mod region;
mod shape;
pub(crate) mod spans;
mod stencil;
mod toml;

pub(crate) use presets::{Preset, presets};
pub(crate) use read::Reading;
pub use shape::Silhouette;
