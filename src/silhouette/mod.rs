//! The shape to build, its colours, the free spans of a horizontal band, and one reader per input form.

mod alphabet;
mod ascii;
mod colours;
mod csv;
mod formula;
mod grid;
mod ground;
mod mask;
mod note;
mod patch;
#[cfg_attr(not(feature = "pictures"), path = "no_pictures.rs")]
mod picture;
mod pixels;
mod presets;
mod read;
mod reading;
mod region;
mod shape;
mod side;
pub(crate) mod spans;
mod toml;
mod tuning;
mod words;
mod write;

pub use note::{Clutter, Note};
pub use presets::{Preset, presets};
pub(crate) use read::located;
pub use reading::Reading;
pub use shape::Silhouette;
