//! The shape to build, the free spans of a horizontal band, and one reader per input form.

mod shape;
pub(crate) mod spans;

pub use shape::Silhouette;
