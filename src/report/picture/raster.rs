//! SVG to PNG, with a font from inside the binary, so that every machine draws the same pixels.

use std::fmt::Display;

use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};
use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{Font, FontData, FontKey, FontResolver, Options, Resolvers, Tree};

use crate::error::{Error, Result};

pub(super) fn png(svg: &str) -> Result<Vec<u8>> {
    let failure = |cause: &dyn Display| Error::new(format!("cannot draw a picture: {cause}"));
    let resolvers = Resolvers { font: &BuiltInFont, ..Resolvers::default() };
    let tree = Tree::from_str(svg, &Options::default(), &resolvers).map_err(|e| failure(&e))?;
    let (width, height) = tree.size().to_int_size().dimensions();
    let mut pixels = Pixmap::new(width, height).ok_or_else(|| failure(&"it has no area"))?;
    pixels.fill(Color::WHITE);
    resvg::render(&tree, Transform::identity(), &mut pixels.as_mut());
    let rgb = pixels.data().as_chunks().0.iter().flat_map(|&[r, g, b, _]| [r, g, b]);
    let mut file = Vec::new();
    // The lowest level is nearly as quick as `Fast`, and its files are a quarter of the size.
    PngEncoder::new_with_quality(&mut file, CompressionType::Level(1), FilterType::Up)
        .write_image(&rgb.collect::<Vec<u8>>(), width, height, ExtendedColorType::Rgb8)
        .map_err(|error| failure(&error))?;
    Ok(file)
}

struct BuiltInFont;

impl FontResolver for BuiltInFont {
    fn select_font(&self, _: &Font) -> Option<FontKey> {
        Some(FontKey(0))
    }

    fn select_fallback(&self, _: char, _: &Font, _: &[FontKey]) -> Option<FontKey> {
        None
    }

    fn load(&self, _: FontKey) -> Option<FontData> {
        Some(FontData::new(epaint_default_fonts::UBUNTU_LIGHT, 0))
    }
}
