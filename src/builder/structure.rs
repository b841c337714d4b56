//! A finished chain, coped, measured and furnished.

use std::collections::HashMap;

use geo::MultiPolygon;

use super::block::{Block, Course};
use super::caps::cap;
use super::chain::{Chain, RowId};
use super::coping::Coper;
use super::measures::{Layout, covered, share_of};
use super::plot::Plot;
use super::search::Layer;
use super::site::Site;
use super::statics::weigh;
use super::taste::Taste;
use crate::game::{Bounds, GROUND_Y, Level};
use crate::play::furnish::{Masonry, add_pigs, birds_for};
use crate::seed::Random;
use crate::silhouette::spans::units;

/// The cover that rooms with pigs in them are worth, and that a wall of planks is not.
const APPEAL: f64 = 0.03;

/// A structure that stands, with its level and its measures.
#[derive(Debug, Clone)]
pub struct Structure {
    pub(super) level: Level,
    /// From the ground up.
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

impl Structure {
    pub(super) fn finish(
        chain: &Chain,
        plot: &Plot,
        site: &Site,
        taste: &Taste,
        layers: &[Layer],
        random: &mut Random,
    ) -> Self {
        let mut links: Vec<&Chain> = chain.links().collect();
        links.reverse();
        let rows: Vec<RowId> = links.iter().filter_map(|link| link.id).collect();
        let row_of: HashMap<Block, usize> = links
            .iter()
            .enumerate()
            .flat_map(|(row, link)| link.row.iter().map(move |&block| (block, row)))
            .collect();
        let blocks = coped(
            links.iter().flat_map(|link| link.row.iter().copied()).collect(),
            site,
            taste,
            random,
        );
        let masonry = |(block, load): (&Block, f32)| {
            let row = row_of.get(block).copied();
            let cluster =
                row.map_or(0, |row| layers[rows[row].layer].clustering.labels[rows[row].member]);
            let pressure = f64::from(load + block.area()) / units(block.span.width());
            Masonry { piece: block.piece(plot.origin), row, cluster, pressure }
        };
        let masonry: Vec<Masonry> = blocks.iter().zip(weigh(&blocks).0).map(masonry).collect();
        let coping_added = masonry.iter().filter(|block| block.row.is_none()).count();
        let covered = covered(&blocks, &plot.silhouette);
        let cover = share_of(&covered, &plot.silhouette);
        let (level, indoors) = furnish(&masonry, plot, site, random);
        let planks =
            blocks.iter().filter(|block| block.variant.height() == Course::PLANKS.height());
        let dullness =
            planks.map(Block::area).sum::<f32>() / blocks.iter().map(Block::area).sum::<f32>();
        Self {
            level,
            appeal: cover + APPEAL * (indoors.min(2) as f64 / 2.0 - f64::from(dullness)),
            coping_added,
            coping_removed: row_of.len() + coping_added - blocks.len(),
            cover,
            fill: blocks.iter().map(|block| f64::from(block.area())).sum::<f64>()
                / plot.silhouette.area(),
            layout: Layout::of(masonry.iter().map(|block| block.piece)),
            rows,
            covered,
        }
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

/// The blocks with their coping and caps, from the ground up.
fn coped(mut blocks: Vec<Block>, site: &Site, taste: &Taste, random: &mut Random) -> Vec<Block> {
    if site.options.recipe.coping {
        let mut coper = Coper::new(site, taste);
        coper.cope(&mut blocks, random);
        cap(&mut blocks, site);
        coper.cope(&mut blocks, random);
    }
    blocks.sort_by_key(|block| (block.bottom, block.span));
    blocks
}

/// The level, and how many of its pigs are in rooms.
fn furnish(masonry: &[Masonry], plot: &Plot, site: &Site, random: &mut Random) -> (Level, usize) {
    let options = site.options;
    let mut pieces = options.materials.dress(masonry, &options.forbid, random);
    let indoors = add_pigs(&mut pieces, options.pigs[0]..=options.pigs[1], random);
    (plot.level(birds_for(&pieces), pieces), indoors)
}
