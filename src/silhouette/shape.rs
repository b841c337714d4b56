//! The shape itself.

use geo::{Area, Coord, MapCoords, MultiPolygon};

use super::region;
use super::spans::{Boundary, milli};
use crate::error::{Error, Result};
use crate::game::{BlockType, Bounds, PLAYABLE, Point};

/// The greatest width and height. The playable area is 12 by 9.5.
const MAX_SIZE: f64 = 50.0;
const MAX_OFFSET: f64 = 1000.0;
/// A shape that starts within this of y = 0 is on the ground.
const ON_GROUND: f64 = 0.001;
/// What a fitted picture leaves free at the top of the playable area, for a pig.
const HEADROOM: f64 = 0.5;

/// The shape to build, in game units, with y up from the ground.
#[derive(Debug, Clone, PartialEq)]
pub struct Silhouette {
    name: String,
    /// Valid, not empty, and on the ground.
    parts: MultiPolygon,
}

impl Silhouette {
    /// Takes polygons that are already known to be valid.
    pub(crate) fn from_parts(name: impl Into<String>, parts: MultiPolygon) -> Self {
        Self { name: name.into(), parts }
    }

    /// Its name: the stem of its file, unless it has none.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its area in square units.
    pub fn area(&self) -> f64 {
        self.parts.unsigned_area()
    }

    /// The same shape, scaled about (0, 0) to this height.
    pub fn with_height(self, height: f64) -> Result<Self> {
        self.finished(Some(height))
    }

    pub(crate) fn parts(&self) -> &MultiPolygon {
        &self.parts
    }

    /// Every outline and hole, each closed: its last point is its first.
    pub(crate) fn rings(&self) -> impl Iterator<Item = Vec<Point>> {
        let rings = self
            .parts
            .iter()
            .flat_map(|part| [part.exterior()].into_iter().chain(part.interiors()));
        rings.map(|ring| ring.coords().map(|point| [point.x, point.y]).collect())
    }

    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::around(self.rings().flatten()).unwrap_or(Bounds::centred([0.0; 2], [0.0; 2]))
    }

    /// Stands a shape that has no units at (0, 0), by default as large as the playable area allows.
    pub(super) fn fitted(self, height: Option<f64>) -> Result<Self> {
        let bounds = self.bounds();
        let tallest =
            (PLAYABLE.height() - HEADROOM).min(PLAYABLE.width() * bounds.height() / bounds.width());
        let corner = Coord { x: bounds.left, y: bounds.bottom };
        self.mapped(|point| point - corner).finished(height.or(Some(tallest)))
    }

    /// Scales what a reader found, if a height is given, and checks that it can be built in.
    pub(super) fn finished(self, height: Option<f64>) -> Result<Self> {
        let Bounds { bottom, top, .. } = self.bounds();
        check_ground(bottom)?;
        let scale = match height {
            None => 1.0,
            Some(height) if height > 0.0 && height <= MAX_SIZE => height / top.max(ON_GROUND),
            Some(height) => {
                return Err(Error::new(format!("a height of {height} is out of range"))
                    .with_remedy(format!("give one above 0, up to the size limit of {MAX_SIZE}")));
            }
        };
        let shape = self.mapped(|point| Coord { x: point.x, y: point.y - bottom } * scale);
        check_size(&shape)?;
        Ok(shape)
    }

    fn mapped(self, place: impl Fn(Coord) -> Coord + Copy) -> Self {
        Self { parts: region::snapped(&self.parts.map_coords(place)), ..self }
    }
}

fn check_ground(bottom: f64) -> Result<()> {
    if bottom.abs() <= ON_GROUND {
        return Ok(());
    }
    let fault = if bottom > 0.0 { "is off" } else { "goes below" };
    Err(Error::new(format!("the shape {fault} the ground: its lowest point is at y = {bottom:.3}"))
        .with_remedy("start it at y = 0, with y counting upward"))
}

fn check_size(shape: &Silhouette) -> Result<()> {
    let bounds = shape.bounds();
    let (width, height) = (bounds.width(), bounds.height());
    let [long, short] = BlockType::SquareTiny.size();
    let cause = if width.max(height) > MAX_SIZE {
        format!("over the size limit of {MAX_SIZE} by {MAX_SIZE}")
    } else if bounds.left.abs() > MAX_OFFSET {
        return Err(Error::new(format!(
            "the shape is over the limit of {MAX_OFFSET} units from x = 0"
        ))
        .with_remedy("move it so that it starts near x = 0"));
    } else if !has_room_for_a_block(shape) {
        format!("too small for any block: the smallest is {long} by {short}")
    } else {
        return Ok(());
    };
    Err(Error::new(format!("the shape, {width:.2} wide and {height:.2} high, is {cause}"))
        .with_remedy("scale it with --height; most structures are 3 to 9 units high"))
}

fn has_room_for_a_block(shape: &Silhouette) -> bool {
    let (boundary, top) = (Boundary::of(shape), milli(shape.bounds().top));
    let [long, short] = BlockType::SquareTiny.size().map(milli);
    let mut spans = (0..=top - short).step_by(50).flat_map(|y| boundary.free_spans(y, y + short));
    spans.any(|span| span.width() >= long)
}
