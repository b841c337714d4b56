//! SVG to pixels, and those to PNG and GIF files.

use std::fmt::Display;
use std::io::Write;

use rayon::prelude::*;
use resvg::tiny_skia::{self, Color, FillRule, Pixmap, PixmapMut, Transform};
use resvg::usvg::{self, Group, Node, Opacity, Options, Resolvers, Tree};

use crate::error::{Error, Result};

/// From 1 to 30. Higher is quicker, and picks a GIF frame's colours from fewer of its pixels.
const PALETTE_SPEED: i32 = 20;
/// Rows of pixels that are painted as one job. It is fixed, so no pixel depends on the thread count.
const BAND_ROWS: usize = 256;

/// A picture as opaque pixels.
pub(crate) struct Raster(Pixmap);

impl Raster {
    pub(super) fn of(svg: &str) -> Result<Self> {
        let (tree, width, height) = parse(svg)?;
        let mut pixels = Pixmap::new(width, height).ok_or_else(|| failure("it has no area"))?;
        paint_rows(&tree, 0, width, pixels.data_mut());
        Ok(Self(pixels))
    }

    /// Red, green, blue and opacity, row by row from the top.
    #[cfg(test)]
    pub(crate) fn pixels(&self) -> &[[u8; 4]] {
        self.0.data().as_chunks().0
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

/// A PNG file. Only a band for each thread is in memory, as a whole gallery would be a build's peak.
pub(super) fn png(svg: &str) -> Result<Vec<u8>> {
    let ((tree, width, height), mut file) = (parse(svg)?, Vec::new());
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(png::ColorType::Rgb);
    // The lowest level is nearly as quick as the fastest way, and its files are a quarter of the size.
    encoder.set_deflate_compression(png::DeflateCompression::Level(1));
    encoder.set_filter(png::Filter::Up);
    let mut writer = encoder.write_header().map_err(failure)?;
    let mut stream = writer.stream_writer_with_size(1 << 16).map_err(failure)?;
    let (rows, mut pixels) = (BAND_ROWS * rayon::current_num_threads(), Vec::<[u8; 4]>::new());
    for top in (0..height as usize).step_by(rows) {
        pixels.resize(width as usize * rows.min(height as usize - top), [0; 4]);
        paint_rows(&tree, top, width, pixels.as_flattened_mut());
        for row in pixels.chunks(width as usize) {
            let rgb: Vec<[u8; 3]> = row.iter().map(|&[r, g, b, _]| [r, g, b]).collect();
            stream.write_all(rgb.as_flattened()).map_err(failure)?;
        }
    }
    stream.finish().and_then(|()| writer.finish()).map_err(failure)?;
    Ok(file)
}

/// A picture, with its width and height in pixels. Each is at least 1.
fn parse(svg: &str) -> Result<(Tree, u32, u32)> {
    let tree = Tree::from_str(svg, &Options::default(), &Resolvers::default()).map_err(failure)?;
    let (width, height) = tree.size().to_int_size().dimensions();
    Ok((tree, width, height))
}

/// Fills `pixels` with a picture's rows from `top` on, band by band.
fn paint_rows(tree: &Tree, top: usize, width: u32, pixels: &mut [u8]) {
    let row = 4 * width as usize;
    pixels.par_chunks_mut(BAND_ROWS * row).enumerate().for_each(|(index, bytes)| {
        let rows = (bytes.len() / row) as u32;
        if let Some(mut band) = PixmapMut::from_bytes(bytes, width, rows) {
            band.fill(Color::WHITE);
            let place = Transform::from_translate(0.0, -((top + index * BAND_ROWS) as f32));
            paint_group(tree.root(), place, &mut band);
        }
    });
}

/// Like `resvg::render`, but passes over what is out of view, and is quicker with outlined shapes.
fn paint_group(group: &Group, place: Transform, band: &mut PixmapMut) {
    for node in group.children() {
        let area = node.stroke_bounding_box().and_then(|area| match node {
            Node::Group(inner) => area.transform(place.pre_concat(inner.transform())),
            _ => area.transform(place),
        });
        if area.is_some_and(|area| area.bottom() < -1.0 || area.top() > band.height() as f32 + 1.0)
        {
            continue;
        }
        match node {
            Node::Group(inner) if !inner.should_isolate() => {
                paint_group(inner, place.pre_concat(inner.transform()), band);
            }
            Node::Path(path) if paint_plain(path, place, band).is_some() => {}
            _ => paint_node(node, place, band),
        }
    }
}

fn paint_node(node: &Node, place: Transform, band: &mut PixmapMut) {
    // `render_node` puts the node's corner at the origin, so it is moved back.
    if let Some(area) = node.abs_layer_bounding_box() {
        resvg::render_node(node, place.pre_translate(area.x(), area.y()), band);
    }
}

/// Paints a path, unless it has a gradient or a pattern.
fn paint_plain(path: &usvg::Path, place: Transform, band: &mut PixmapMut) -> Option<()> {
    let plain = |paint: &usvg::Paint, opacity: Opacity| {
        let usvg::Paint::Color(colour) = paint else { return None };
        let mut paint = tiny_skia::Paint::default();
        paint.set_color_rgba8(colour.red, colour.green, colour.blue, opacity.to_u8());
        Some(paint)
    };
    if let Some(fill) = path.fill().filter(|_| path.data().bounds().to_non_zero_rect().is_some()) {
        let rule = match fill.rule() {
            usvg::FillRule::NonZero => FillRule::Winding,
            usvg::FillRule::EvenOdd => FillRule::EvenOdd,
        };
        // A block's outline hides the edge of its fill, whose smoothing would take most of the time.
        let anti_alias = path.stroke().is_none_or(|stroke| stroke.opacity() != Opacity::ONE);
        let paint = tiny_skia::Paint { anti_alias, ..plain(fill.paint(), fill.opacity())? };
        band.fill_path(path.data(), &paint, rule, place, None);
    }
    if let Some(stroke) = path.stroke() {
        let paint = plain(stroke.paint(), stroke.opacity())?;
        band.stroke_path(path.data(), &paint, &stroke.to_tiny_skia(), place, None);
    }
    Some(())
}

fn failure(cause: impl Display) -> Error {
    Error::new(format!("cannot draw a picture: {cause}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bands_give_the_picture_that_resvg_draws_whole() {
        let tile = |n: usize| {
            format!(
                "<g transform='translate(5.3 {}) scale(2)'><path d='M1 1h20v37H1Z' fill='tan' stroke='brown'/>\
                 <path d='M25 0v40' stroke='navy'/><path d='M28 0h9v5Z' fill='#00f8'/><circle cx='40' cy='20' r='9' opacity='.5'/></g>",
                91 * n
            )
        };
        let tiles: String = (0..9).map(tile).collect();
        let svg = format!(
            "<svg xmlns='http://www.w3.org/2000/svg' width='120' height='830'>{tiles}</svg>"
        );
        let tree = Tree::from_str(&svg, &Options::default(), &Resolvers::default()).unwrap();
        let mut whole = Pixmap::new(120, 830).unwrap();
        whole.fill(Color::WHITE);
        resvg::render(&tree, Transform::identity(), &mut whole.as_mut());
        let banded = Pixmap::decode_png(&png(&svg).unwrap()).unwrap();
        assert_eq!((banded.width(), banded.height()), (120, 830));
        assert!(banded == Raster::of(&svg).unwrap().0);
        assert!(whole.data().iter().any(|&value| value < 64), "something is drawn");
        let errors = whole.data().iter().zip(banded.data()).map(|(a, b)| a.abs_diff(*b));
        // An edge pixel has 16 samples, and may differ by a few.
        assert!(errors.max().unwrap() < 64);
    }
}
