//! Pictures: pixels to ink, pen lines to filled shapes, and those to polygons.

mod ink;
mod pen;
mod straighten;
mod svg;

use std::io::Cursor;

use geo::MultiPolygon;
use image::imageops::FilterType;
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, RgbaImage};

use super::mask::Mask;
use super::region;
use crate::error::{Error, Result};
use crate::text::Source;
use straighten::Steadiness;

const MAX_MEGAPIXELS: u64 = 64;
/// With this many pixels on the longer side, one is far finer than any block.
const WORKING_SIDE: u32 = 1400;
/// A vector drawing has no grain to see past, so fewer pixels do.
const DRAWN_SIDE: u32 = 900;
/// A picture no larger than this is pixel art, whose steps are meant.
const PIXEL_ART_SIDE: u32 = 100;
/// Marks and holes under this share of the drawing's size, squared, are dust.
const DUST: f64 = 0.008;

pub(super) fn is_raster(bytes: &[u8]) -> bool {
    matches!(
        image::guess_format(bytes),
        Ok(ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::Gif)
    )
}

/// The shape in a PNG, JPEG or GIF file, in pixels.
pub(super) fn read_raster(bytes: &[u8], invert: bool) -> Result<MultiPolygon> {
    shape_in(&decode(bytes)?, invert)
}

pub(super) fn read_svg(source: &Source, invert: bool) -> Result<MultiPolygon> {
    shape_in(&svg::render(source, DRAWN_SIDE)?, invert)
}

/// Upright, and at the working size.
fn decode(bytes: &[u8]) -> Result<RgbaImage> {
    let damaged = |error: ImageError| {
        Error::new(format!("cannot decode the picture: {error}"))
            .with_remedy("export it again as a PNG")
    };
    let format = image::guess_format(bytes).map_err(damaged)?;
    let mut decoder =
        ImageReader::with_format(Cursor::new(bytes), format).into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    if u64::from(width) * u64::from(height) > MAX_MEGAPIXELS * 1_000_000 {
        let cause = format!(
            "the picture, {width} by {height}, is over the limit of {MAX_MEGAPIXELS} megapixels"
        );
        return Err(Error::new(cause).with_remedy("scale it down: 1000 pixels a side is plenty"));
    }
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut image = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    if width.max(height) > WORKING_SIDE {
        image = image.thumbnail(WORKING_SIDE, WORKING_SIDE);
    } else if width.max(height) <= PIXEL_ART_SIDE {
        image = image.resize_exact(6 * width, 6 * height, FilterType::Nearest);
    }
    image.apply_orientation(orientation);
    Ok(image.into_rgba8())
}

fn shape_in(image: &RgbaImage, invert: bool) -> Result<MultiPolygon> {
    let ink = without_dust(&ink::find(image).map(|_, _, is_ink| is_ink != invert).cropped(1));
    if ink.count() == 0 {
        return Err(Error::new("there is no shape in the picture").with_remedy(
            "draw it in a colour that stands out, with some background around it; in an SVG, turn text into paths",
        ));
    }
    let (shape, steadiness) = match pen::filled(&ink) {
        Some(shape) => (without_dust(&shape), Steadiness::freehand(ink.size())),
        None => (ink, Steadiness::EXACT),
    };
    region::even_odd(straighten::rings(shape.cropped(0).rings(), steadiness)?)
}

fn without_dust(mask: &Mask) -> Mask {
    let speck = (DUST * mask.size() as f64).powi(2) as usize;
    mask.patches(
        |patch| if patch.area <= speck && patch.depth > 0 { !patch.is_set } else { patch.is_set },
    )
}

#[cfg(test)]
mod tests;
