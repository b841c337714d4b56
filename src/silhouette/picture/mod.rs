//! Reads a picture in four stages: its page, the ink on that, the regions that the ink stands for,
//! and the ink that was left out.

mod clutter;
mod file;
mod ink;
mod left_out;
mod page;
mod regions;
mod straighten;
mod tilt;
mod tuning;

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
use tuning::{PIXEL_ART_SIDE, PIXEL_ART_ZOOM, SVG_SIDE};

/// The shape in a raster file, in pixels.
pub(super) fn read_raster(bytes: &[u8], reading: Reading) -> Result<Silhouette> {
    let pixels = raster::pixels(bytes)?;
    if pixels.width.max(pixels.height) > PIXEL_ART_SIDE {
        return read(pixels, PictureKind::Whole, reading, Vec::new());
    }
    let [width, height] = pixels.sides().map(|side| side * PIXEL_ART_ZOOM);
    let large = Pixels::from_fn(width, height, |x, y| pixels[[x, y].map(|at| at / PIXEL_ART_ZOOM)]);
    read(large, PictureKind::PixelArt, reading, Vec::new())
}

/// The shape in an SVG file, in pixels.
pub(super) fn read_svg(source: &Source, reading: Reading) -> Result<Silhouette> {
    let svg::Rendered { pixels, notes, overflows } = svg::render(source, SVG_SIDE)?;
    read(
        pixels,
        if overflows { PictureKind::CutOffSvg } else { PictureKind::Whole },
        reading,
        notes,
    )
}

#[derive(Clone, Copy, PartialEq)]
enum PictureKind {
    Whole,
    PixelArt,
    /// A vector drawing in which something goes on past the edge.
    CutOffSvg,
}

fn read(
    pixels: Pixels,
    kind: PictureKind,
    reading: Reading,
    mut notes: Vec<Note>,
) -> Result<Silhouette> {
    let page = Page::of(pixels);
    notes.extend(&page.notes);
    let mut ink = ink::of(&page, &mut notes).map(|is_ink| is_ink != reading.invert);
    let (paper, mut picture) = (page.paper.as_ref().map(Grid::sides), page.picture.clone());
    let inside = clutter::inside_edging(&ink, &page);
    notes.extend(inside.as_ref().map(|&(_, clutter)| Note::LeftOut(clutter)));
    let mut drawing = clutter::removed(inside.as_ref().map_or(&ink, |it| &it.0), paper, &mut notes);
    if kind == PictureKind::CutOffSvg && ink.edges().concat().into_iter().any(|cell| ink[cell]) {
        notes.push(Note::CutOff);
    }
    let tilt = tilt::of(&drawing, paper.is_some()).filter(|_| kind != PictureKind::PixelArt);
    if let Some(degrees) = tilt {
        notes.push(Note::Turned(degrees));
        (picture, ink) = (picture.turned(degrees), ink.turned(degrees));
        // Clutter that lay within the box of the tilted drawing may now lie outside it.
        drawing = clutter::removed(&drawing.turned(degrees), paper, &mut notes);
    }
    if drawing.count() == 0 {
        return Err(no_shape(&notes));
    }
    let regions = regions_of(&drawing, &page, reading);
    notes.extend(&regions.notes);
    let left_out = Arc::new(left_out::of(&ink, &regions, &mut notes).aligned_to(&picture));
    let shape = regions.shape.cropped(0);
    let tolerance = match kind {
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
    let colours = Colours::of(&picture.aligned_to(&shape), &drawing.aligned_to(&shape));
    let backdrop =
        Backdrop { bounds: bounds_of(&picture, &shape), pixels: Arc::new(picture), left_out };
    let notes = notes.into_iter().unique_by(Note::to_string);
    Ok(Silhouette::from_parts("", parts)
        .with_picture(Some(colours), Some(backdrop))
        .with_notes(notes))
}

fn regions_of(drawing: &Mask, page: &Page, reading: Reading) -> Regions {
    let medium = match (reading.fill, &page.paper) {
        (Some(false), _) => return Regions::plain(drawing),
        (Some(true), _) => Medium::Outlines,
        (None, Some(_)) if page.is_photo => Medium::Photo,
        (None, Some(_)) => Medium::Digital,
        (None, None) => Medium::Transparent,
    };
    Regions::of(drawing, medium, reading.height)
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
fn bounds_of<T>(grid: &Grid<T>, shape: &Mask) -> Bounds {
    let left = (grid.origin[0] - shape.origin[0]) as f64;
    let top = (shape.origin[1] - grid.origin[1]) as f64 + shape.height as f64;
    Bounds { left, bottom: top - grid.height as f64, right: left + grid.width as f64, top }
}

#[cfg(test)]
mod tests;
