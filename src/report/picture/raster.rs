//! SVG to pixels, and those to PNG and GIF files.

use std::fmt::Display;

use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{Options, Resolvers, Tree};

use crate::error::{Error, Result};

/// Of 30. Higher is quicker, and picks a frame's colours from fewer of its pixels.
const PALETTE_SPEED: i32 = 20;

/// A picture as opaque pixels.
pub(crate) struct Raster(Pixmap);

impl Raster {
    pub(super) fn of(svg: &str) -> Result<Self> {
        let tree =
            Tree::from_str(svg, &Options::default(), &Resolvers::default()).map_err(failure)?;
        let (width, height) = tree.size().to_int_size().dimensions();
        let mut pixels = Pixmap::new(width, height).ok_or_else(|| failure("it has no area"))?;
        pixels.fill(Color::WHITE);
        resvg::render(&tree, Transform::identity(), &mut pixels.as_mut());
        Ok(Self(pixels))
    }

    /// Red, green, blue and opacity, row by row from the top.
    pub(crate) fn pixels(&self) -> &[[u8; 4]] {
        self.0.data().as_chunks().0
    }

    pub(super) fn to_png(&self) -> Result<Vec<u8>> {
        let rgb: Vec<[u8; 3]> = self.pixels().iter().map(|&[r, g, b, _]| [r, g, b]).collect();
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.0.width(), self.0.height());
        encoder.set_color(png::ColorType::Rgb);
        // The lowest level is nearly as quick as the fastest way, and its files are a quarter of the size.
        encoder.set_deflate_compression(png::DeflateCompression::Level(1));
        encoder.set_filter(png::Filter::Up);
        encoder
            .write_header()
            .and_then(|mut writer| writer.write_image_data(rgb.as_flattened()))
            .map_err(failure)?;
        Ok(file)
    }

    /// A looping GIF of frames of one size, each with the seconds that it stays.
    pub(crate) fn film(frames: impl Iterator<Item = Result<(Self, f64)>>) -> Result<Vec<u8>> {
        let mut frames = frames.peekable();
        let first = frames.peek().and_then(|frame| frame.as_ref().ok());
        let [width, height] =
            first.map_or([1; 2], |(Self(it), _)| [it.width() as u16, it.height() as u16]);
        let mut encoder = gif::Encoder::new(Vec::new(), width, height, &[]).map_err(failure)?;
        encoder.set_repeat(gif::Repeat::Infinite).map_err(failure)?;
        for frame in frames {
            let (Self(mut pixels), seconds) = frame?;
            let (width, height) = (pixels.width() as u16, pixels.height() as u16);
            let mut frame =
                gif::Frame::from_rgba_speed(width, height, pixels.data_mut(), PALETTE_SPEED);
            frame.delay = (100.0 * seconds).round() as u16;
            encoder.write_frame(&frame).map_err(failure)?;
        }
        encoder.into_inner().map_err(failure)
    }
}

fn failure(cause: impl Display) -> Error {
    Error::new(format!("cannot draw a picture: {cause}"))
}
