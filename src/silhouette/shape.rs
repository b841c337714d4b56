//! The shape itself.

use geo::{Area, MultiPolygon};

use crate::game::{Bounds, Point};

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
}
