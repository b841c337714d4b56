//! A finished chain, coped and measured, before it is chosen and furnished.

use std::collections::HashMap;

use itertools::Itertools;

use super::caps::cap;
use super::coping::Coper;
use super::measures::covered;
use crate::builder::block::Block;
use crate::builder::cost::bond_costs::BondCosts;
use crate::builder::mix::Mix;
use crate::builder::row_id::RowId;
use crate::builder::space::region::Region;
use crate::builder::space::site::{Site, THIRDS};
use crate::builder::stack::{Link, Stack};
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
    pub(in crate::builder) mix: Mix,
    pub(in crate::builder) layout: Layout,
    /// For its materials and pigs.
    pub(in crate::builder) random: Random,
}

impl Draft {
    /// `stacks` has one for each limb. None if they have no rows.
    pub(in crate::builder) fn finish(
        stacks: &[Stack],
        kept: &[Block],
        site: &Site,
        costs_by_third: [&BondCosts; THIRDS],
        mut random: Random,
    ) -> Option<Self> {
        let upward = |stack| Stack::links(stack).collect_vec().into_iter().rev().enumerate();
        let links: Vec<(usize, &Link)> =
            stacks.iter().flat_map(upward).unique_by(|(_, link)| link.id).collect();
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
            let mut coper = Coper::new(site, costs_by_third);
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
        Some(Self {
            rows: links.iter().map(|(_, link)| link.id).collect(),
            row_of,
            cover,
            covered,
            fill,
            mix: Mix::of(&blocks, site),
            layout: Layout::of(&pieces),
            blocks,
            random,
        })
    }
}
