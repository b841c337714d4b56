//! Picture files to pixels.

mod bmp;
mod css;
pub(super) mod raster;
pub(super) mod svg;
