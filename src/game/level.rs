//! A level: its frame, its birds and its pieces.

use super::{BirdType, Piece};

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
    /// The ground's length in tiles of 17.5 units, centred on x = 0.
    pub width: u32,
    /// The player's view.
    pub camera: Camera,
    /// The slingshot's position, `[x, y]`.
    pub slingshot: [f64; 2],
    /// The birds, in the order that they are shot.
    pub birds: Vec<BirdType>,
    /// The blocks, pigs, TNT and platforms.
    pub pieces: Vec<Piece>,
}

impl Level {
    /// Where the slingshot usually stands.
    pub(crate) const SLINGSHOT: [f64; 2] = [-8.0, -2.5];

    /// A level in the usual frame.
    pub fn new(birds: Vec<BirdType>, pieces: Vec<Piece>) -> Self {
        Self { width: 2, camera: Camera::default(), slingshot: Self::SLINGSHOT, birds, pieces }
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
