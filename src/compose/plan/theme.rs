//! What the structures of one level have in common.

use rand::Rng;
use rand::seq::SliceRandom;

use crate::furnish::{THICKEST_BEAM, in_material};
use crate::game::Material::{Ice, Stone, Wood};
use crate::game::{Forbidden, Material, Piece};
use crate::seed::Random;

/// Materials for walls, beams and roofs. Each set has two, so that a level's buildings look alike.
const PALETTES: [[Material; 3]; 7] = [
    [Wood, Wood, Stone],
    [Wood, Stone, Stone],
    [Stone, Wood, Wood],
    [Stone, Wood, Ice],
    [Ice, Wood, Wood],
    [Ice, Stone, Stone],
    [Wood, Ice, Ice],
];

/// How a building ends at the top.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Roof {
    Gable,
    Battlements,
    Spire,
}

/// The kinds of thing that a player may discover.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SecretKind {
    Boulder,
    Tnt,
    WeakPoint,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Theme {
    pub(crate) roof: Roof,
    /// How far beams reach out beyond the walls.
    pub(crate) eaves: f64,
    /// The builder's, from open frames to masonry.
    pub(crate) density: f64,
    /// The discovery that the level is planned for.
    pub(crate) secret: SecretKind,
    palette: [Material; 3],
}

impl Theme {
    pub(crate) fn draw(density: f64, random: &mut Random) -> Self {
        Self {
            roof: pick(&[Roof::Gable, Roof::Battlements, Roof::Spire], random),
            eaves: pick(&[0.0, 0.0, 0.14], random),
            density: density * random.gen_range(0.6..1.4),
            secret: pick(&[SecretKind::Boulder, SecretKind::Tnt, SecretKind::WeakPoint], random),
            palette: pick(&PALETTES, random),
        }
    }

    /// Gives each block the material of its part in the building.
    pub(crate) fn dress(&self, pieces: &mut [Piece], forbidden: &Forbidden) {
        let boxes: Vec<_> = pieces.iter().map(Piece::bounds).collect();
        let [walls, beams, roofs] = self.palette;
        for (piece, own) in pieces.iter_mut().zip(&boxes) {
            let is_covered = boxes.iter().any(|other| {
                other.bottom > own.centre()[1] && other.left < own.right && own.left < other.right
            });
            let wanted = match is_covered {
                _ if own.height() < THICKEST_BEAM && own.width() > 2.5 * own.height() => beams,
                true => walls,
                false => roofs,
            };
            *piece = in_material(*piece, wanted, forbidden);
        }
    }
}

/// One of a fixed list.
pub(crate) fn pick<T: Copy, const N: usize>(options: &[T; N], random: &mut Random) -> T {
    *options.choose(random).unwrap_or(&options[0])
}
