//! Patterns of wood, ice and stone.

use rand::seq::SliceRandom;

use crate::error::{Error, Result};
use crate::game::{BlockType, Forbidden, Kind, Material, Piece};
use crate::seed::Random;
use crate::silhouette::Silhouette;

/// A block that is lower than this may be a beam.
pub(crate) const THICKEST_BEAM: f64 = 0.3;

/// A block, and what a pattern may go by.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Masonry {
    pub(crate) piece: Piece,
    /// Its row, from the ground up. Coping is in none.
    pub(crate) row: Option<usize>,
    /// The cluster that its row stood for.
    pub(crate) cluster: usize,
    /// The weight on it and its own, over its width.
    pub(crate) pressure: f64,
    /// What the picture shows in its place, if there is a picture.
    pub(crate) pictured: Option<Material>,
}

/// How materials are dealt to blocks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Pattern {
    /// Stripes of two rows
    Row,
    /// Each row by the number of its cluster
    Cluster,
    /// Stone where the load is greatest, ice where it is least
    Load,
    /// Pillars, beams and blocks each in a material of their own
    Role,
    /// One of the above for each structure
    Mixed,
    /// By the colours of the silhouette's picture
    Picture,
}

impl Pattern {
    /// Every pattern.
    pub const ALL: &'static [Self] =
        &[Self::Row, Self::Cluster, Self::Load, Self::Role, Self::Mixed, Self::Picture];

    /// Its word on the command line and in `summary.json`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Row => "row",
            Self::Cluster => "cluster",
            Self::Load => "load",
            Self::Role => "role",
            Self::Mixed => "mixed",
            Self::Picture => "picture",
        }
    }

    /// The usual one for a shape: its picture's colours if it has several, else a mix.
    pub fn suiting(silhouette: &Silhouette) -> Self {
        if silhouette.has_several_colours() { Self::Picture } else { Self::Mixed }
    }

    /// The pattern that was asked for if the shape allows it, or else the usual one.
    pub(crate) fn chosen(asked: Option<Self>, silhouette: &Silhouette) -> Result<Self> {
        if asked == Some(Self::Picture) && silhouette.material_in(silhouette.extent()).is_none() {
            return Err(Error::new("this silhouette has no colours to take materials from")
                .with_remedy("give a picture, add a [materials] table to a TOML file, or choose another pattern"));
        }
        Ok(asked.unwrap_or_else(|| Self::suiting(silhouette)))
    }

    /// The blocks in their materials.
    pub(crate) fn dress(
        self,
        blocks: &[Masonry],
        forbidden: &Forbidden,
        random: &mut Random,
    ) -> Vec<Piece> {
        let mut palette = [Material::Stone, Material::Wood, Material::Ice];
        if self != Self::Load {
            palette.shuffle(random);
        }
        // Each block's place in the palette.
        let places: Vec<usize> = match self {
            Self::Row => {
                blocks.iter().map(|block| block.row.map_or(2, |row| row / 2 % 2)).collect()
            }
            Self::Cluster => {
                blocks.iter().map(|block| block.row.map_or(2, |_| block.cluster % 3)).collect()
            }
            Self::Load => places_by_pressure(blocks),
            Self::Role => blocks.iter().map(|block| role(&block.piece)).collect(),
            Self::Picture => {
                let place =
                    |block: &Masonry| palette.iter().position(|&it| Some(it) == block.pictured);
                blocks.iter().map(|block| place(block).unwrap_or(0)).collect()
            }
            Self::Mixed => {
                let patterns = [Self::Row, Self::Cluster, Self::Load, Self::Role, Self::Role];
                let pattern = patterns.choose(random).unwrap_or(&Self::Row);
                return pattern.dress(blocks, forbidden, random);
            }
        };
        let dressed =
            |(block, place): (&Masonry, usize)| in_material(block.piece, palette[place], forbidden);
        blocks.iter().zip(places).map(dressed).collect()
    }
}

/// A block in this material, or in another if that is forbidden. Other pieces stay as they are.
pub(crate) fn in_material(piece: Piece, wanted: Material, forbidden: &Forbidden) -> Piece {
    let kind = |block: BlockType| {
        Kind::Block(block, forbidden.material_for(block, wanted).unwrap_or(wanted))
    };
    Piece { kind: piece.block().map_or(piece.kind, kind), ..piece }
}

/// 0 for the third of the blocks that bears most, 2 for the quarter that bears least, else 1.
fn places_by_pressure(blocks: &[Masonry]) -> Vec<usize> {
    let mut sorted: Vec<f64> = blocks.iter().map(|block| block.pressure).collect();
    sorted.sort_by(f64::total_cmp);
    let place = |block: &Masonry| {
        usize::from(block.pressure < sorted[sorted.len() * 2 / 3])
            + usize::from(block.pressure < sorted[sorted.len() / 4])
    };
    blocks.iter().map(place).collect()
}

/// 0 for a beam, 1 for a pillar, 2 for anything else.
fn role(piece: &Piece) -> usize {
    let bounds = piece.bounds();
    if bounds.height() < THICKEST_BEAM {
        0
    } else if bounds.height() > 1.5 * bounds.width() {
        1
    } else {
        2
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::seed;

    fn pile() -> Vec<Masonry> {
        let piece = Piece::new(Kind::Block(BlockType::RectFat, Material::Wood), 0.0, 0.0);
        (0..6)
            .map(|row| Masonry {
                piece,
                row: Some(row),
                cluster: 0,
                pressure: (6 - row) as f64,
                pictured: None,
            })
            .collect()
    }

    fn materials(forbidden: &str) -> Vec<Material> {
        let dressed =
            Pattern::Load.dress(&pile(), &forbidden.parse().unwrap(), &mut seed::stream(0, &[]));
        let material = |piece: &Piece| match piece.kind {
            Kind::Block(_, material) => material,
            other => panic!("{other:?}"),
        };
        dressed.iter().map(material).collect()
    }

    #[test]
    fn stone_goes_where_the_load_is_greatest() {
        use Material::*;
        assert_eq!(materials(""), [Stone, Stone, Wood, Wood, Wood, Ice]);
    }

    #[test]
    fn a_forbidden_pair_takes_another_material() {
        use Material::*;
        assert_eq!(materials("stone RectFat, wood RectFat"), [Ice; 6]);
    }
}
