//! A family's chains, coped and measured, before it is chosen and furnished.

use std::collections::HashMap;

use itertools::Itertools;

use super::caps::cap;
use super::coping::Coper;
use super::measures::{Mix, covered};
use crate::builder::block::Block;
use crate::builder::chain::{Chain, Link};
use crate::builder::cost::table;
use crate::builder::cost::taste::{Taste, coarseness, fill_aim};
use crate::builder::layer::RowId;
use crate::builder::space::region::Region;
use crate::builder::space::site::Site;
use crate::game::Layout;
use crate::seed::Random;

pub(in crate::builder) struct Draft {
    /// From the ground up.
    pub(in crate::builder) blocks: Vec<Block>,
    /// Limb by limb, from the ground up.
    pub(in crate::builder) rows: Vec<RowId>,
    /// The row of each block that is in one, and how many rows are under that.
    pub(in crate::builder) row_of: HashMap<Block, (RowId, usize)>,
    pub(in crate::builder) covered: Region,
    pub(in crate::builder) cover: f64,
    pub(in crate::builder) fill: f64,
    /// Its cover, its fill and its grain, as selection values them.
    pub(in crate::builder) merit: f64,
    pub(in crate::builder) mix: Mix,
    pub(in crate::builder) layout: Layout,
    /// For its materials and pigs.
    pub(in crate::builder) random: Random,
}

impl Draft {
    /// `chains` has one for each limb. None if they have no rows.
    pub(in crate::builder) fn finish(
        chains: &[&Chain],
        kept: &[Block],
        site: &Site,
        taste: &Taste,
        mut random: Random,
    ) -> Option<Self> {
        let upward = |chain| Chain::links(chain).collect_vec().into_iter().rev().enumerate();
        let links: Vec<(usize, &Link)> =
            chains.iter().copied().flat_map(upward).unique_by(|(_, link)| link.id).collect();
        let mut row_of = HashMap::new();
        for (number, link) in &links {
            row_of.extend(link.row.iter().map(|&block| (block, (link.id, *number))));
        }
        let mut blocks = row_of
            .keys()
            .chain(kept)
            .copied()
            .sorted_by_key(|block| (block.bottom, block.span))
            .dedup()
            .collect_vec();
        blocks.first()?;
        if site.options.recipe.coping {
            let mut coper = Coper::new(site, taste);
            coper.cope(&mut blocks, &mut random);
            if cap(&mut blocks, kept, site) {
                coper.cope(&mut blocks, &mut random);
            }
        }
        blocks.sort_by_key(|block| (block.bottom, block.span));
        let (game, area) = (site.options.game, site.area);
        let covered = covered(&blocks, &site.shape, game);
        let pieces = blocks.iter().map(|block| block.piece([0.0; 2], game)).collect_vec();
        let cover = (covered.area() / area).min(1.0);
        let fill = pieces.iter().map(|piece| piece.area()).sum::<f64>() / area;
        let off_aim = ((fill as f32 - fill_aim(site.options.density as f32)).abs()
            - table::FILL_LEEWAY)
            .max(0.0);
        let fuss = coarseness(site.options) * blocks.len() as f32 / area as f32;
        Some(Self {
            rows: links.iter().map(|(_, link)| link.id).collect(),
            row_of,
            cover,
            covered,
            fill,
            merit: f64::from(table::COVER_WORTH) * cover
                + f64::from(table::FILL_WORTH * off_aim + table::FUSS_WORTH * fuss),
            mix: Mix::of(&blocks),
            layout: Layout::of(&pieces),
            blocks,
            random,
        })
    }
}
