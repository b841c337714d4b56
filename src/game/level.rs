//! A level: its frame, its birds and its pieces.

use super::{BirdType, Bounds, GROUND_Y, Game, MAX_REACH, Overlap, Piece, TILE_LENGTH, overlaps};

/// The number of the first level that a game is given, since it has three built in.
pub(crate) const FIRST_LEVEL_NUMBER: usize = 4;

/// The stem of a level's files: `level-04` for the first.
pub(crate) fn level_name(index: usize) -> String {
    format!("level-{:02}", index + FIRST_LEVEL_NUMBER)
}

/// The part of the level that the player sees.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Camera {
    /// The x of the view's centre.
    pub x: f64,
    /// The y of the view's centre.
    pub y: f64,
    /// The view's width when zoomed in.
    pub min_width: f64,
    /// The view's width when zoomed out.
    pub max_width: f64,
}

impl Default for Camera {
    fn default() -> Self {
        Self { x: 0.0, y: 2.0, min_width: 20.0, max_width: 30.0 }
    }
}

/// A Science Birds level.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Level {
    /// Its width in tiles of 17.5 units, centred on x = 0. Over 2, the ground lies further right.
    pub width: u32,
    /// The player's view.
    pub camera: Camera,
    /// The slingshot's position, `[x, y]`.
    pub slingshot: [f64; 2],
    /// The birds, in the order that they are shot.
    pub birds: Vec<BirdType>,
    /// The blocks, pigs, TNT and platforms.
    pub pieces: Vec<Piece>,
    pub(crate) game: Game,
}

impl Level {
    /// Where the slingshot usually stands.
    pub(crate) const SLINGSHOT: [f64; 2] = [-8.0, -2.5];

    /// A level in the usual frame, for the version that its first piece is of: classic, unless
    /// that came from [`Piece::in_game`] or from another version's level.
    pub fn new(birds: Vec<BirdType>, pieces: Vec<Piece>) -> Self {
        let game = pieces.first().map_or(Game::Classic, |piece| piece.game);
        Self {
            width: 2,
            camera: Camera::default(),
            slingshot: Self::SLINGSHOT,
            birds,
            pieces,
            game,
        }
        .in_game(game)
    }

    /// The version of the game that it is checked, played and drawn in.
    pub fn game(&self) -> Game {
        self.game
    }

    /// The same level in a version of the game. Its pieces keep their places, and may change size.
    #[must_use]
    pub fn in_game(mut self, game: Game) -> Self {
        self.game = game;
        self.pieces.iter_mut().for_each(|piece| piece.game = game);
        self
    }

    /// The same level with a view and a ground that take in `bounds`, and no less than the usual.
    ///
    /// The game shows nothing beyond x = ±`max_width` / 2, whatever the camera's own x, and its
    /// camera never moves up or down. What lies beyond `MAX_REACH` is left out.
    #[must_use]
    pub(crate) fn framed(self, bounds: Bounds) -> Self {
        /// The room shown around the pieces.
        const MARGIN: f64 = 1.0;
        /// The ground beside the pieces, so that those that topple do not fall off its end.
        const RUBBLE_ROOM: f64 = 3.0;
        /// A view's width over half its height, on a 16:9 screen.
        const WIDTH_PER_RISE: f64 = 32.0 / 9.0;
        let usual = Camera::default();
        let reach = bounds.right.max(-bounds.left).max(-self.slingshot[0]).min(MAX_REACH);
        let top = bounds.top.min(MAX_REACH);
        let y = ((GROUND_Y + top) / 2.0).ceil().max(usual.y);
        let min_width = ((y - GROUND_Y) * WIDTH_PER_RISE).ceil().max(usual.min_width);
        let rise = (top - y).max(y - GROUND_Y) + MARGIN;
        let max_width =
            (2.0 * (reach + MARGIN)).max(rise * WIDTH_PER_RISE).ceil().max(usual.max_width);
        let leftmost = bounds.left.min(self.slingshot[0]).max(-MAX_REACH) - RUBBLE_ROOM;
        let width = 2 * ((reach + RUBBLE_ROOM).max(max_width / 2.0) / TILE_LENGTH).ceil() as u32;
        let mut level = Self { width, camera: Camera { y, min_width, max_width, ..usual }, ..self };
        while level.ground()[0] > leftmost {
            level.width += 2;
        }
        level
    }

    /// Where the ground begins and ends. Of several tiles, the game centres the first a quarter of
    /// the level's width left of x = 0, so only two lie centred.
    pub(crate) fn ground(&self) -> [f64; 2] {
        let length = f64::from(self.width.max(1)) * TILE_LENGTH;
        let first = if self.width > 1 { -length / 4.0 } else { 0.0 };
        [first - TILE_LENGTH / 2.0, first - TILE_LENGTH / 2.0 + length]
    }

    /// The pieces that cross each other or the ground, which the game would have to push apart.
    pub fn overlaps(&self) -> Vec<Overlap> {
        overlaps(&self.clone().in_game(self.game).pieces)
    }

    /// Its blocks.
    pub fn blocks(&self) -> impl Iterator<Item = &Piece> {
        self.pieces.iter().filter(|piece| piece.block().is_some())
    }

    /// Its pigs.
    pub fn pigs(&self) -> impl Iterator<Item = &Piece> {
        self.pieces.iter().filter(|piece| piece.is_pig())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::PLAYABLE;

    #[test]
    fn the_frame_is_the_usual_one_until_a_structure_would_be_cut_off() {
        let empty = Level::new(Vec::new(), Vec::new());
        assert_eq!(empty.clone().framed(PLAYABLE), empty);
        let wide = empty.clone().framed(Bounds { right: 27.0, ..PLAYABLE });
        assert_eq!((wide.camera.max_width, wide.camera.y, wide.width), (56.0, 2.0, 4));
        let left = empty.clone().framed(Bounds { left: -30.0, ..PLAYABLE });
        assert_eq!((wide.ground(), left.ground()[0]), ([-26.25, 43.75], -35.0));
        let Camera { y, max_width, .. } = empty.framed(Bounds { top: 30.0, ..PLAYABLE }).camera;
        let rise = max_width * 9.0 / 32.0;
        assert!(y + rise > 30.0 && y - rise < GROUND_Y);
    }

    #[test]
    fn absurd_bounds_give_a_bounded_frame() {
        let empty = Level::new(Vec::new(), Vec::new());
        for far in [1e12, f64::MAX, f64::INFINITY, f64::NAN] {
            for level in [
                empty.clone().framed(Bounds { left: -far, ..PLAYABLE }),
                empty.clone().framed(Bounds { right: far, ..PLAYABLE }),
                empty.clone().framed(Bounds { top: far, ..PLAYABLE }),
                Level { slingshot: [-far, 0.0], ..empty.clone() }.framed(PLAYABLE),
            ] {
                assert!((2..1000).contains(&level.width), "{far}: {level:?}");
                assert!((30.0..5000.0).contains(&level.camera.max_width), "{far}: {level:?}");
            }
        }
    }
}
