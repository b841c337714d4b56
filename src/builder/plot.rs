//! Where a silhouette stands in a level.

use geo::{Area, BooleanOps, Coord, InteriorPoint, Intersects, MapCoords, Orient, Polygon};
use itertools::Itertools;

use super::measures::offset;
use crate::error::{Error, Result};
use crate::game::{
    BirdType, Bounds, Camera, GROUND_Y, Level, PLAYABLE, Piece, Point, RESTING_GAP, SIDE_GAP,
};
use crate::silhouette::Silhouette;
use crate::silhouette::spans::{Milli, milli, units};

/// A scan is never quite symmetric, so this share of a shape may have no mirror image.
const LOPSIDED: f64 = 0.08;
/// The length of one tile of ground.
const TILE: f64 = 17.5;
/// The ground kept behind a structure, for its pigs and its ruins.
const YARD: f64 = 3.0;

#[derive(Debug, Clone)]
pub(super) struct Plot {
    pub(super) silhouette: Silhouette,
    /// The silhouette's (0, 0) in the level.
    pub(super) origin: Point,
    bounds: Bounds,
}

impl Plot {
    /// Centres the shape in the playable area. A wider one starts at that area's left edge.
    pub(super) fn new(silhouette: &Silhouette) -> Self {
        let bounds = silhouette.bounds();
        let left = PLAYABLE.left + (PLAYABLE.width() - bounds.width()).max(0.0) / 2.0;
        Self {
            silhouette: silhouette.clone(),
            origin: [units(milli(left - bounds.left)), GROUND_Y],
            bounds,
        }
    }

    /// Where the first section starts.
    pub(super) fn grid_start(&self) -> Milli {
        milli(self.bounds.left)
    }

    /// The shape's separate parts, from left to right. Those so near that their blocks might touch
    /// stay together.
    pub(super) fn parts(&self) -> Vec<Silhouette> {
        let whole = self.silhouette.parts();
        if whole.0.len() == 1 {
            return vec![self.silhouette.clone()];
        }
        let groups = offset(whole, 0.55 * SIDE_GAP).into_iter().map(|group| {
            let is_member = |part: &&Polygon| {
                part.interior_point().is_some_and(|point| group.intersects(&point))
            };
            Silhouette::from_parts(
                self.silhouette.name(),
                whole.iter().filter(is_member).cloned().collect(),
            )
        });
        let on_ground =
            groups.filter(|part| part.area() > 0.0 && part.bounds().bottom <= RESTING_GAP);
        on_ground.sorted_by(|a, b| a.bounds().left.total_cmp(&b.bounds().left)).collect()
    }

    /// The axis, and the part of the shape whose mirror image is inside too.
    pub(super) fn symmetric_core(&self) -> Result<(Milli, Silhouette)> {
        let axis = milli(self.bounds.centre()[0]);
        let parts = self.silhouette.parts();
        let image = parts.map_coords(|Coord { x, y }| Coord { x: 2.0 * units(axis) - x, y });
        let core = parts.intersection(&image.orient(geo::orient::Direction::Default));
        let unmatched = 1.0 - core.unsigned_area() / self.silhouette.area();
        if unmatched > LOPSIDED {
            let cause = format!(
                "the shape is not symmetric: {:.0}% of it has no mirror image about x = {}",
                100.0 * unmatched,
                units(axis)
            );
            return Err(Error::new(cause).with_remedy("leave out `--symmetric`"));
        }
        Ok((axis, Silhouette::from_parts(self.silhouette.name(), core)))
    }

    /// A level with ground and view enough for the shape.
    pub(super) fn level(&self, birds: Vec<BirdType>, pieces: Vec<Piece>) -> Level {
        let mut level = Level::new(birds, pieces);
        let right = self.origin[0] + self.bounds.right;
        // An odd number of tiles lies off-centre in the game.
        level.width = 2 * ((right + YARD) / TILE).ceil() as u32;
        let beyond = (right - PLAYABLE.right).max(0.0).round();
        let above = (GROUND_Y + self.bounds.top - PLAYABLE.top).max(0.0).round();
        let usual = level.camera;
        let max_width = usual.max_width + beyond.max(2.0 * above);
        level.camera =
            Camera { x: usual.x + beyond / 2.0, y: usual.y + above / 2.0, max_width, ..usual };
        level
    }
}
