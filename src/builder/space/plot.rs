//! Where a silhouette stands in a level.

use crate::game::{BirdType, Bounds, GROUND_Y, Game, Level, PLAYABLE, Piece, Point};
use crate::silhouette::Silhouette;
use crate::silhouette::spans::{milli, units};

#[derive(Debug, Clone, Copy)]
pub(in crate::builder) struct Plot {
    /// The silhouette's (0, 0) in the level.
    pub(in crate::builder) origin: Point,
    pub(in crate::builder) game: Game,
    bounds: Bounds,
}

impl Plot {
    /// Centres the shape in the playable area. A wider one starts at that area's left edge.
    pub(in crate::builder) fn new(silhouette: &Silhouette, game: Game) -> Self {
        let bounds = silhouette.bounds();
        let left = PLAYABLE.left + (PLAYABLE.width() - bounds.width()).max(0.0) / 2.0;
        let origin = [units(milli(left - bounds.left)), GROUND_Y];
        Self { origin, game, bounds: bounds.moved(origin) }
    }

    /// A level with ground and view enough for the shape and its pigs.
    pub(in crate::builder) fn level(&self, birds: Vec<BirdType>, pieces: Vec<Piece>) -> Level {
        let bounds = Bounds::of(&pieces).map_or(self.bounds, |bounds| bounds.union(self.bounds));
        Level::new(birds, pieces).in_game(self.game).framed(bounds)
    }
}
