//! Pairs of material and block that a level may not use.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;

use itertools::Itertools;

use super::{BlockType, Kind, Material, Piece};
use crate::error::{Error, Result};

/// Pairs of material and block that a level may not use, parsed from `"ice RectBig, wood Circle"`.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Forbidden(BTreeSet<(Material, BlockType)>);

impl Forbidden {
    /// Whether a level may use this block in this material.
    pub fn allows(&self, block: BlockType, material: Material) -> bool {
        !self.0.contains(&(material, block))
    }

    /// `wanted` if the block may have it, or else another material that it may have.
    pub(crate) fn material_for(&self, block: BlockType, wanted: Material) -> Option<Material> {
        std::iter::once(&wanted).chain(Material::ALL).copied().find(|&m| self.allows(block, m))
    }

    /// The same pieces in allowed materials, unless some block has none.
    pub(crate) fn in_allowed_materials(&self, pieces: &[Piece]) -> Option<Vec<Piece>> {
        let recast = |&piece: &Piece| match piece.kind {
            Kind::Block(block, wanted) => {
                Some(Piece { kind: Kind::Block(block, self.material_for(block, wanted)?), ..piece })
            }
            _ => Some(piece),
        };
        pieces.iter().map(recast).collect()
    }

    /// Whether the block is allowed in some material.
    pub(crate) fn allows_any(&self, block: BlockType) -> bool {
        self.material_for(block, Material::Wood).is_some()
    }
}

impl FromStr for Forbidden {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let pairs = text.split([',', ';']).map(str::trim).filter(|pair| !pair.is_empty());
        pairs.map(parse_pair).collect::<Result<_>>().map(Self)
    }
}

fn parse_pair(pair: &str) -> Result<(Material, BlockType)> {
    let known = |(material, block): (&str, &str)| {
        Material::from_name(material).zip(BlockType::from_name(block))
    };
    pair.split_whitespace().collect_tuple().and_then(known).ok_or_else(|| {
        Error::new(format!("`{pair}` is not a material and a block")).with_remedy(format!(
            "write pairs such as `ice RectBig`; the materials are {}, and the blocks {}",
            Material::ALL.iter().join(", "),
            BlockType::ALL.iter().join(", ")
        ))
    })
}

impl fmt::Display for Forbidden {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(|(material, block)| format!("{material} {block}")).join(","))
    }
}

impl<'de> serde::Deserialize<'de> for Forbidden {
    fn deserialize<D: serde::Deserializer<'de>>(from: D) -> std::result::Result<Self, D::Error> {
        String::deserialize(from)?.parse().map_err(serde::de::Error::custom)
    }
}

impl serde::Serialize for Forbidden {
    fn serialize<S: serde::Serializer>(&self, out: S) -> std::result::Result<S::Ok, S::Error> {
        out.collect_str(self)
    }
}
