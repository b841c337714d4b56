//! Pictures: pixels to ink, ink to the drawing alone, pen lines to filled shapes, those to polygons.

mod bmp;
mod clutter;
mod css;
mod decode;
mod frame;
mod ink;
mod page;
mod pale;
mod paper;
mod pen;
mod ruling;
mod straighten;
mod svg;
mod tilt;
mod writing;

use std::sync::Arc;

use geo::{Area, LineString, MultiPolygon, Polygon};
use itertools::Itertools;

use super::colours::{Backdrop, Colours};
use super::grid::{Cell, Grid, edges};
use super::mask::Mask;
use super::note::Note;
use super::pixels::Pixels;
use super::reading::Reading;
use super::{Silhouette, region};
use crate::error::{Error, Result};
use crate::game::Bounds;
use crate::text::Source;
pub(super) use decode::is_raster;
use pen::Strokes;
use straighten::Steadiness;

/// A vector drawing has no grain to see past, so this many pixels on its longer side do.
const DRAWN_SIDE: usize = 900;
/// A picture no larger than this is pixel art, whose steps are meant.
const PIXEL_ART_SIDE: usize = 100;
/// Enlarged by this, its steps outlast the smoothing.
const PIXEL_ART_ZOOM: usize = 6;

/// The shape in a raster file, in pixels.
pub(super) fn read_raster(bytes: &[u8], reading: Reading) -> Result<Silhouette> {
    let pixels = decode::pixels(bytes)?;
    if pixels.width.max(pixels.height) > PIXEL_ART_SIDE {
        return Tracing::new(pixels, reading, Vec::new()).shape();
    }
    let [width, height] = [pixels.width, pixels.height].map(|side| side * PIXEL_ART_ZOOM);
    let large = Pixels::from_fn(width, height, |x, y| pixels[[x, y].map(|at| at / PIXEL_ART_ZOOM)]);
    Tracing { is_pixel_art: true, ..Tracing::new(large, reading, Vec::new()) }.shape()
}

/// The shape in an SVG file, in pixels.
pub(super) fn read_svg(source: &Source, reading: Reading) -> Result<Silhouette> {
    let svg::Drawn { pixels, notes, overflows } = svg::render(source, DRAWN_SIDE)?;
    Tracing { overflows, ..Tracing::new(pixels, reading, notes) }.shape()
}

/// A picture on its way to a shape.
struct Tracing {
    pixels: Pixels,
    reading: Reading,
    notes: Vec<Note>,
    is_pixel_art: bool,
    /// Whether the drawing may go on past the picture's edge.
    overflows: bool,
}

impl Tracing {
    fn new(pixels: Pixels, reading: Reading, notes: Vec<Note>) -> Self {
        Self { pixels, reading, notes, is_pixel_art: false, overflows: false }
    }

    fn shape(mut self) -> Result<Silhouette> {
        let (ink, page) = self.drawing()?;
        let (ink, steadiness) = self.upright(ink, page)?;
        let (shape, steadiness) = self.filled(&ink, steadiness);
        let shape = shape.cropped(0);
        let rings = straighten::rings(shape.rings(), steadiness, &mut self.notes)?;
        let parts = region::even_odd(rings)?;
        let parts = Some(without_slivers(parts))
            .filter(|parts| !parts.0.is_empty())
            .ok_or_else(|| self.no_shape())?;
        let colours = Colours::of(&self.pixels.under(&shape), &ink.under(&shape));
        let backdrop =
            Backdrop { bounds: place(&self.pixels, &shape), pixels: Arc::new(self.pixels) };
        let notes = self.notes.into_iter().unique_by(Note::to_string);
        Ok(Silhouette::from_parts("", parts).pictured(Some(colours), Some(backdrop)).noting(notes))
    }

    /// The drawing's own ink, and the size of its paper, if it is on any.
    fn drawing(&mut self) -> Result<(Mask, Option<Cell>)> {
        let ink::Ink { mask, is_on_paper } = ink::find(&self.pixels, &mut self.notes);
        let mut ink = mask.map(|is_ink| is_ink != self.reading.invert);
        if let Some((inside, kind)) = frame::inside_edging(&ink, is_on_paper) {
            self.notes.push(Note::LeftOut(kind));
            ink = inside;
        }
        let page = is_on_paper.then_some([ink.width, ink.height]);
        let drawing = clutter::removed(&ink, page, &mut self.notes);
        if drawing.count() == 0 {
            return Err(self.no_shape());
        }
        let border = edges([[0, 0], [ink.width, ink.height]]);
        if self.overflows && border.iter().flatten().any(|&spot| ink[spot]) {
            self.notes.push(Note::CutOff);
        }
        Ok((drawing, page))
    }

    fn no_shape(&self) -> Error {
        let remedy = self.notes.iter().find(|note| note.is_warning()).map_or_else(
            || "draw it in a colour that stands out, with some background around it".to_owned(),
            Note::to_string,
        );
        Error::new("there is no shape in the picture").with_remedy(remedy)
    }

    /// Turns the ink and the picture alike, if they lie askew.
    fn upright(&mut self, ink: Mask, page: Option<Cell>) -> Result<(Mask, Steadiness)> {
        if self.is_pixel_art {
            return Ok((ink, Steadiness::PIXEL_ART));
        }
        let (rings, size) = (ink.cropped(0).rings(), ink.size());
        straighten::check_corners(&rings)?;
        let Some(degrees) = tilt::of(&rings, size as f64, page.is_some()) else {
            return Ok((ink, Steadiness::exact(size)));
        };
        self.notes.push(Note::Turned(degrees));
        self.pixels = self.pixels.turned(degrees);
        // Clutter that lay within the box of the tilted drawing may now lie outside it.
        let ink = clutter::removed(&ink.turned(degrees), page, &mut self.notes);
        Ok((ink, Steadiness::turned(size)))
    }

    fn filled(&mut self, ink: &Mask, steadiness: Steadiness) -> (Mask, Steadiness) {
        let strokes = Strokes::of(ink, self.reading.fill == Some(true));
        let is_wanted = self.reading.fill.unwrap_or(strokes.are_thin());
        if let Some(shape) = is_wanted.then(|| strokes.filled()).flatten() {
            self.notes.push(Note::Filled);
            let hand =
                if strokes.are_thin() { Steadiness::freehand(ink.size()) } else { steadiness };
            return (clutter::without_dust(&shape), hand);
        }
        if self.reading.fill.is_none() && strokes.may_be_outline() {
            self.notes.push(Note::MayBeOutline);
        }
        (ink.clone(), steadiness)
    }
}

/// Straightened edges may cross, and cut off parts and holes of less than a few pixels.
fn without_slivers(parts: MultiPolygon) -> MultiPolygon {
    let is_real = |ring: &LineString| Polygon::new(ring.clone(), Vec::new()).unsigned_area() > 4.0;
    let mended = parts.into_iter().map(Polygon::into_inner).filter(|(outline, _)| is_real(outline));
    mended
        .map(|(outline, holes)| Polygon::new(outline, holes.into_iter().filter(is_real).collect()))
        .collect()
}

/// Where a grid lies, with y up from the lower left corner of the shape's grid.
fn place<T>(grid: &Grid<T>, shape: &Mask) -> Bounds {
    let left = (grid.origin[0] - shape.origin[0]) as f64;
    let top = (shape.origin[1] - grid.origin[1]) as f64 + shape.height as f64;
    Bounds { left, bottom: top - grid.height as f64, right: left + grid.width as f64, top }
}

#[cfg(test)]
mod tests;
