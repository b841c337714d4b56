//! A finished chain, coped, measured and furnished.

use std::collections::HashMap;

use geo::MultiPolygon;

use super::block::{Block, Course};
use super::caps::cap;
use super::chain::{Chain, RowId};
use super::coping::Coper;
use super::measures::{Layout, covered, share_of};
use super::options::Options;
use super::plot::Plot;
use super::search::Layer;
use super::site::Site;
use super::statics::weigh;
use super::taste::Taste;
use crate::furnish::{Masonry, add_pigs, birds_for};
use crate::game::{Bounds, GROUND_Y, Level};
use crate::play::Solution;
use crate::seed::Random;
use crate::silhouette::spans::units;

/// The cover that rooms with pigs in them are worth, and that a wall of planks is not.
const APPEAL: f64 = 0.03;

/// A structure that stands, with its level and its measures.
#[derive(Debug, Clone)]
pub struct Structure {
    pub(super) level: Level,
    pub(super) solution: Option<Solution>,
    /// Part by part, from the ground up.
    pub(crate) rows: Vec<RowId>,
    /// How many blocks were added to the rows, and taken from them to make way for caps.
    pub(crate) coping_added: usize,
    pub(crate) coping_removed: usize,
    cover: f64,
    fill: f64,
    /// Its cover, with a little more for pigs in rooms and less for plain planks.
    pub(super) appeal: f64,
    pub(super) layout: Layout,
    pub(super) covered: MultiPolygon,
}

/// The chain that fills one part of the shape.
pub(super) struct Wall<'a> {
    pub(super) chain: &'a Chain,
    pub(super) site: &'a Site<'a>,
    pub(super) taste: &'a Taste,
}

impl Structure {
    pub(super) fn finish<'a>(
        walls: impl Iterator<Item = Wall<'a>>,
        plot: &Plot,
        options: &Options,
        layers: &[Layer],
        random: &mut Random,
    ) -> Self {
        let (mut blocks, mut rows, mut row_of) = (Vec::new(), Vec::new(), HashMap::new());
        for wall in walls {
            let links: Vec<&Chain> = wall.chain.links().collect();
            for (number, (link, id)) in
                links.iter().rev().filter_map(|link| Some((link, link.id?))).enumerate()
            {
                let cluster = layers[id.layer].clustering.labels[id.member];
                row_of.extend(link.row.iter().map(|&block| (block, (number, cluster))));
                rows.push(id);
            }
            blocks.extend(wall.coped(random));
        }
        let masonry = |(block, load): (&Block, f32)| {
            let (row, cluster) = row_of.get(block).copied().unzip();
            let pressure = f64::from(load + block.area()) / units(block.span.width());
            Masonry {
                piece: block.piece(plot.origin),
                row,
                cluster: cluster.unwrap_or(0),
                pressure,
            }
        };
        let masonry: Vec<Masonry> = blocks.iter().zip(weigh(&blocks).0).map(masonry).collect();
        let coping_added = masonry.iter().filter(|block| block.row.is_none()).count();
        let covered = covered(&blocks, &plot.silhouette);
        let cover = share_of(&covered, &plot.silhouette);
        let mut pieces = options.materials.dress(&masonry, &options.forbid, random);
        let indoors = add_pigs(&mut pieces, options.pigs[0]..=options.pigs[1], random);
        Self {
            level: plot.level(birds_for(&pieces), pieces),
            solution: None,
            appeal: cover + APPEAL * (indoors.min(2) as f64 / 2.0 - share_of_planks(&blocks)),
            coping_added,
            coping_removed: row_of.len() + coping_added - blocks.len(),
            cover,
            fill: area_of(&blocks) / plot.silhouette.area(),
            layout: Layout::of(masonry.iter().map(|block| block.piece)),
            rows,
            covered,
        }
    }

    /// The shots that win the level, if a winnable level was asked for.
    pub fn solution(&self) -> Option<&Solution> {
        self.solution.as_ref()
    }

    /// The structure with its materials, pigs and birds.
    pub fn level(&self) -> &Level {
        &self.level
    }

    /// The share of the silhouette taken by blocks, seams narrower than 0.2, and closed rooms.
    pub fn cover(&self) -> f64 {
        self.cover
    }

    /// The blocks' area over the silhouette's.
    pub fn fill(&self) -> f64 {
        self.fill
    }

    /// The height of its highest block above the ground.
    pub fn height(&self) -> f64 {
        Bounds::of(self.level.blocks()).map_or(0.0, |bounds| bounds.top - GROUND_Y)
    }

    /// The share of two structures' blocks that they do not have in common, from 0 to 1.
    pub fn difference(&self, other: &Self) -> f64 {
        self.layout.difference(&other.layout)
    }
}

impl Wall<'_> {
    /// Its blocks with their coping and caps, from the ground up.
    fn coped(&self, random: &mut Random) -> Vec<Block> {
        let mut blocks: Vec<Block> = self.chain.rows().flatten().copied().collect();
        if self.site.options.recipe.coping {
            let mut coper = Coper::new(self.site, self.taste);
            coper.cope(&mut blocks, random);
            cap(&mut blocks, self.site);
            coper.cope(&mut blocks, random);
        }
        blocks.sort_by_key(|block| (block.bottom, block.span));
        blocks
    }
}

fn area_of<'a>(blocks: impl IntoIterator<Item = &'a Block>) -> f64 {
    blocks.into_iter().map(|block| f64::from(block.area())).sum()
}

fn share_of_planks(blocks: &[Block]) -> f64 {
    area_of(blocks.iter().filter(|block| block.variant.height() == Course::PLANKS.height()))
        / area_of(blocks)
}
