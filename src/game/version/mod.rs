//! The versions of Science Birds in use. Each is one table of data.

mod aibirds;
mod classic;
mod phy_q;
pub(crate) mod table;

use std::fmt;
use std::str::FromStr;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use self::table::{Bird, Body, Mass, VersionTable};
use super::kind::{Kind, PLATFORM_SIDE};
use super::shape::ColliderShape;
use super::{BirdType, BlockType, PigType, Point};
use crate::error::{Error, Result};

/// A version of Science Birds. Versions differ in the sizes, masses and strength of their pieces,
/// so what stands in one may fall in another.
#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Game {
    /// The original, which level-generation papers use.
    #[default]
    Classic,
    /// The game of the ChatGPT4PCG and LLMs4PCG competitions.
    Llms4pcg,
    /// The game of the AIBirds framework.
    Aibirds,
    /// The game of the Phy-Q and NovPhy benchmarks.
    PhyQ,
}

impl Game {
    /// Every version.
    pub const ALL: &'static [Self] = &[Self::Classic, Self::Llms4pcg, Self::Aibirds, Self::PhyQ];

    /// Its name on the command line and in outputs.
    pub fn name(self) -> &'static str {
        match self {
            Self::Classic => "classic",
            Self::Llms4pcg => "llms4pcg",
            Self::Aibirds => "aibirds",
            Self::PhyQ => "phy-q",
        }
    }

    /// The width and height of a piece's collider, unturned. It stands half its height above a floor.
    pub const fn size(self, kind: Kind) -> [f64; 2] {
        self.shape(kind).size
    }

    pub(crate) const fn block_size(self, block: BlockType) -> Point {
        self.table().blocks[block as usize].shape.size
    }

    pub(crate) const fn table(self) -> &'static VersionTable {
        match self {
            Self::Classic => &classic::CLASSIC,
            Self::Llms4pcg => &classic::LLMS4PCG,
            Self::Aibirds => &aibirds::AIBIRDS,
            Self::PhyQ => &phy_q::PHY_Q,
        }
    }

    pub(crate) const fn shape(self, kind: Kind) -> ColliderShape {
        let table = self.table();
        match kind {
            Kind::Block(block, _) => table.blocks[block as usize].shape,
            Kind::Pig(pig) => table.pigs[pig as usize].shape,
            Kind::Tnt => table.tnt.shape,
            Kind::Platform([x, y]) => {
                ColliderShape::boxed(PLATFORM_SIDE * x.abs(), PLATFORM_SIDE * y.abs())
            }
        }
    }

    pub(crate) const fn bird(self, bird: BirdType) -> &'static Bird {
        &self.table().birds[bird as usize]
    }

    /// A piece's mass, friction, life and so on.
    pub(crate) fn body(self, kind: Kind) -> Body {
        let table = self.table();
        match kind {
            Kind::Block(block, material) => {
                let (block, of_material) =
                    (table.blocks[block as usize], table.materials[material as usize]);
                let mass = match block.mass {
                    Mass::Area => block.shape.area() * of_material.density,
                    Mass::Given { bulk, fixed } => bulk * of_material.density + fixed,
                };
                let (handling, life) = (of_material.handling, block.life[material as usize]);
                Body {
                    shape: block.shape,
                    mass,
                    handling,
                    life,
                    defence: of_material.defence,
                    blast: None,
                }
            }
            Kind::Pig(pig) => table.pigs[pig as usize],
            Kind::Tnt => table.tnt,
            Kind::Platform(_) => classic::body(self.shape(kind), 1.0, 1.0, f64::INFINITY),
        }
    }
}

impl Kind {
    /// The width and height of its collider in the classic game, unturned.
    pub fn size(self) -> [f64; 2] {
        Game::Classic.size(self)
    }
}

impl BlockType {
    /// The width and height of its collider in the classic game, unturned.
    pub const fn size(self) -> [f64; 2] {
        Game::Classic.block_size(self)
    }
}

impl PigType {
    /// The width and height of its collider in the classic game.
    pub const fn size(self) -> [f64; 2] {
        Game::Classic.size(Kind::Pig(self))
    }
}

impl FromStr for Game {
    type Err = Error;

    /// In any letter case, with or without the hyphen.
    fn from_str(text: &str) -> Result<Self> {
        let plain = |name: &str| name.replace(['-', '_', ' '], "").to_lowercase();
        Self::ALL.iter().copied().find(|game| plain(game.name()) == plain(text)).ok_or_else(|| {
            Error::new(format!("`{}` is not a version of the game", text.escape_debug()))
                .with_remedy(format!("the versions are {}", Self::ALL.iter().join(", ")))
        })
    }
}

impl fmt::Display for Game {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
