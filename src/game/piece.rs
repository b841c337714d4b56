//! One object of a level, and where it is.

use super::{BlockType, Bounds, Game, Kind, Point, Profile};
use crate::text::rounded;

/// A block, pig, TNT crate or platform in its place.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// What it is.
    pub kind: Kind,
    /// The x of its centre, in game units.
    pub x: f64,
    /// The y of its centre, in game units. The ground is at -3.5.
    pub y: f64,
    /// Degrees, anticlockwise.
    pub rotation: f64,
    /// The version whose size it has. In a level, the level's version counts.
    pub(crate) game: Game,
}

impl Piece {
    /// An unturned piece of the classic game, centred on `(x, y)`.
    pub fn new(kind: Kind, x: f64, y: f64) -> Self {
        Self { kind, x, y, rotation: 0.0, game: Game::Classic }
    }

    /// The same piece as a version of the game has it.
    #[must_use]
    pub fn in_game(self, game: Game) -> Self {
        Self { game, ..self }
    }

    /// The width and height of its collider, unturned.
    pub fn size(&self) -> [f64; 2] {
        self.game.size(self.kind)
    }

    /// The same piece at this rotation, in degrees anticlockwise.
    #[must_use]
    pub fn turned(self, rotation: f64) -> Self {
        Self { rotation, ..self }
    }

    /// The same piece, shifted.
    #[must_use]
    pub fn moved(self, dx: f64, dy: f64) -> Self {
        Self { x: self.x + dx, y: self.y + dy, ..self }
    }

    /// Its shape, if it is a block.
    pub fn block(&self) -> Option<BlockType> {
        match self.kind {
            Kind::Block(block, _) => Some(block),
            _ => None,
        }
    }

    /// Whether it is a pig.
    pub fn is_pig(&self) -> bool {
        matches!(self.kind, Kind::Pig(_))
    }

    pub(crate) fn is_platform(&self) -> bool {
        matches!(self.kind, Kind::Platform(_))
    }

    /// From its centre to a point.
    pub(crate) fn distance_to(&self, [x, y]: Point) -> f64 {
        ((self.x - x).powi(2) + (self.y - y).powi(2)).sqrt()
    }

    /// Its collider in the level, anticlockwise.
    pub(crate) fn outline(&self) -> Vec<Point> {
        self.placed(self.game.shape(self.kind).outline())
    }

    /// Points about its centre, turned and moved as the piece is.
    pub(crate) fn placed(&self, points: Vec<Point>) -> Vec<Point> {
        let (sin, cos) = self.rotation.to_radians().sin_cos();
        let place = |[u, v]: Point| [self.x + u * cos - v * sin, self.y + u * sin + v * cos];
        points.into_iter().map(place).collect()
    }

    pub(crate) fn bounds(&self) -> Bounds {
        let shape = self.game.shape(self.kind);
        if shape.profile == Profile::Box {
            let ((sin, cos), [width, height]) = (self.rotation.to_radians().sin_cos(), shape.size);
            let (sin, cos) = (sin.abs(), cos.abs());
            return Bounds::centred(
                [self.x, self.y],
                [width * cos + height * sin, width * sin + height * cos],
            );
        }
        Bounds::around(self.outline()).unwrap_or(Bounds::centred([self.x, self.y], [0.0; 2]))
    }

    pub(crate) fn area(&self) -> f64 {
        self.game.shape(self.kind).area()
    }

    /// The same piece on a grid of 0.0001, so that its file has short numbers.
    pub(crate) fn rounded(self) -> Self {
        let round = |value: f64| rounded(value, 4);
        Self { x: round(self.x), y: round(self.y), rotation: round(self.rotation), ..self }
    }
}

impl Bounds {
    /// The smallest box around some pieces, if there are any.
    pub(crate) fn of<'a>(pieces: impl IntoIterator<Item = &'a Piece>) -> Option<Self> {
        pieces.into_iter().map(Piece::bounds).reduce(Self::union)
    }
}
