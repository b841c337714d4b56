//! Reads a picture in four stages: its page, the ink on that, the regions that the ink stands for,
//! and an account of what was left out.

mod account;
mod clutter;
mod file;
mod ink;
mod page;
mod regions;
mod straighten;
mod tilt;

use std::sync::Arc;

use geo::{Area, LineString, MultiPolygon, Polygon};
use itertools::Itertools;

use super::colours::{Backdrop, Colours};
use super::grid::Grid;
use super::mask::Mask;
use super::note::Note;
use super::pixels::Pixels;
use super::reading::Reading;
use super::{Silhouette, region};
use crate::error::{Error, Result};
use crate::game::Bounds;
use crate::text::Source;
pub(super) use file::raster::is_raster;
use file::{raster, svg};
use page::Page;
use regions::{Medium, Regions};
use straighten::Tolerance;

/// A vector drawing has no grain to see past, so this many pixels on its longer side do.
const DRAWN_SIDE: usize = 900;
/// A picture no larger than this is pixel art, whose steps are meant.
const PIXEL_ART_SIDE: usize = 100;
/// Enlarged by this, its steps outlast the smoothing.
const PIXEL_ART_ZOOM: usize = 6;

/// The shape in a raster file, in pixels.
pub(super) fn read_raster(bytes: &[u8], reading: Reading) -> Result<Silhouette> {
    let pixels = raster::pixels(bytes)?;
    if pixels.width.max(pixels.height) > PIXEL_ART_SIDE {
        return read(pixels, PictureKind::Raster, reading, Vec::new());
    }
    let [width, height] = pixels.sides().map(|side| side * PIXEL_ART_ZOOM);
    let large = Pixels::from_fn(width, height, |x, y| pixels[[x, y].map(|at| at / PIXEL_ART_ZOOM)]);
    read(large, PictureKind::PixelArt, reading, Vec::new())
}

/// The shape in an SVG file, in pixels.
pub(super) fn read_svg(source: &Source, reading: Reading) -> Result<Silhouette> {
    let svg::Drawn { pixels, notes, overflows } = svg::render(source, DRAWN_SIDE)?;
    read(pixels, if overflows { PictureKind::Cut } else { PictureKind::Raster }, reading, notes)
}

#[derive(Clone, Copy, PartialEq)]
enum PictureKind {
    Raster,
    PixelArt,
    /// A vector drawing in which something goes on past the edge.
    Cut,
}

fn read(
    pixels: Pixels,
    origin: PictureKind,
    reading: Reading,
    mut notes: Vec<Note>,
) -> Result<Silhouette> {
    let page = Page::of(pixels);
    notes.extend(&page.notes);
    let mut ink = ink::of(&page, &mut notes).map(|is_ink| is_ink != reading.invert);
    let (paper, mut picture) = (page.paper.as_ref().map(Grid::sides), page.picture.clone());
    let inside = clutter::inside_edging(&ink, &page);
    notes.extend(inside.as_ref().map(|&(_, kind)| Note::LeftOut(kind)));
    let mut drawing = clutter::removed(inside.as_ref().map_or(&ink, |it| &it.0), paper, &mut notes);
    if origin == PictureKind::Cut && ink.edges().concat().into_iter().any(|spot| ink[spot]) {
        notes.push(Note::CutOff);
    }
    let tilt = tilt::of(&drawing, paper.is_some()).filter(|_| origin != PictureKind::PixelArt);
    if let Some(degrees) = tilt {
        notes.push(Note::Turned(degrees));
        (picture, ink) = (picture.turned(degrees), ink.turned(degrees));
        // Clutter that lay within the box of the tilted drawing may now lie outside it.
        drawing = clutter::removed(&drawing.turned(degrees), paper, &mut notes);
    }
    if drawing.count() == 0 {
        return Err(no_shape(&notes));
    }
    let medium = match paper {
        _ if reading.fill == Some(true) => Medium::Outlines,
        Some(_) if page.is_photo => Medium::Photo,
        Some(_) => Medium::Digital,
        None => Medium::Transparent,
    };
    let regions = match reading.fill {
        Some(false) => Regions::plain(&drawing),
        _ => Regions::of(&drawing, medium, reading.height),
    };
    notes.extend(&regions.notes);
    let left_out = Arc::new(account::left_out(&ink, &regions, &mut notes).under(&picture));
    let shape = regions.shape.cropped(0);
    let tolerance = match origin {
        _ if let Some(wobble) = regions.wobble => Tolerance::freehand(shape.size(), wobble),
        PictureKind::PixelArt => Tolerance::PIXEL_ART,
        _ if tilt.is_some() || page.is_photo => Tolerance::rough(shape.size()),
        _ => Tolerance::exact(shape.size()),
    };
    let rings = straighten::rings(shape.rings(), tolerance, &mut notes)?;
    let parts = region::even_odd(rings).map(without_slivers)?;
    if parts.0.is_empty() {
        return Err(no_shape(&notes));
    }
    let colours = Colours::of(&picture.under(&shape), &drawing.under(&shape));
    let backdrop =
        Backdrop { bounds: place(&picture, &shape), pixels: Arc::new(picture), left_out };
    let notes = notes.into_iter().unique_by(Note::to_string);
    Ok(Silhouette::from_parts("", parts).pictured(Some(colours), Some(backdrop)).noting(notes))
}

fn no_shape(notes: &[Note]) -> Error {
    let remedy = notes.iter().find(|note| note.is_warning()).map_or_else(
        || "draw it in a colour that stands out, with some background around it".to_owned(),
        Note::to_string,
    );
    Error::new("there is no shape in the picture").with_remedy(remedy)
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
