//! Stands in for `picture/` when the `pictures` feature is off, and says so to whoever gives one.

use super::reading::Reading;
use super::shape::Silhouette;
use crate::error::{Error, Result};
use crate::text::Source;

/// How PNG, JPEG, GIF and WebP files start.
const SIGNATURES: [&[u8]; 5] = [b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"RIFF"];

pub(super) fn is_raster(bytes: &[u8]) -> bool {
    let is_bmp = bytes.starts_with(b"BM") && bytes.contains(&0);
    is_bmp || SIGNATURES.iter().any(|signature| bytes.starts_with(signature))
}

pub(super) fn read_raster(_: &[u8], _: Reading) -> Result<Silhouette> {
    Err(refusal())
}

pub(super) fn read_svg(_: &Source, _: Reading) -> Result<Silhouette> {
    Err(refusal())
}

fn refusal() -> Error {
    Error::new("this program was built without the readers of pictures")
        .with_remedy("turn on drystone's `pictures` feature, or give the shape as TOML or CSV")
}
