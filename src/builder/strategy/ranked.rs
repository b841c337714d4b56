//! drystone's strategy: on each chain, the few cheapest rows of each bond that it may go on in.

use std::sync::OnceLock;

use itertools::Itertools;
use rand::seq::SliceRandom;
use rayon::prelude::*;

use crate::builder::block::LINE;
use crate::builder::chain::{Chain, Stretch};
use crate::builder::cost::bond_costs::{BondCosts, RowKind};
use crate::builder::cost::bonds::{self, Bond};
use crate::builder::cost::prices::Prices;
use crate::builder::cost::table;
use crate::builder::rows::drawer::{Drawer, DrawnRows};
use crate::builder::search::Strategy;
use crate::builder::space::outlook::{Outlook, Storey};
use crate::builder::space::site::Site;
use crate::builder::stack::Stack;
use crate::builder::tuning::{BONDS, CANDIDATES, DRAWS};
use crate::error::Result;
use crate::order::rising;
use crate::seed::{self, Random};
use crate::silhouette::spans::Milli;

pub(in crate::builder) struct Ranked<'a> {
    site: &'a Site<'a>,
    loss_rate: f32,
    /// The most chains that live at once.
    width: usize,
    bonds: Vec<(Bond, OnceLock<Outlook<'a>>)>,
}

impl<'a> Ranked<'a> {
    /// The less of a shape that even the best rows cover, the less of it style may give away.
    pub(in crate::builder) fn new(
        site: &'a Site<'a>,
        width: usize,
        best_cover: f32,
        random: &mut Random,
    ) -> Self {
        let ([easy, hard], [least, most]) = (table::BEST_COVERS, table::LOSS_RATES);
        let loss_rate =
            least + (most - least) * ((easy - best_cover) / (easy - hard)).clamp(0.0, 1.0);
        let bonds = bonds::deal(BONDS.min(3 * width), site, random);
        let bonds = bonds.into_iter().map(|bond| (bond, OnceLock::new())).collect();
        Self { site, loss_rate, width, bonds }
    }

    fn outlook(&self, bond: usize) -> &Outlook<'a> {
        let (site, (bond, outlook)) = (self.site, &self.bonds[bond]);
        outlook.get_or_init(|| {
            Outlook::new(site, BondCosts::of(*bond, &site.kit, site.options, self.loss_rate))
        })
    }

    /// The bonds that each chain may go on in. A chain that starts a third may keep its own, or
    /// take one with other walls. Those are dealt in turn, so that each is offered as often.
    fn offers(&self, third: usize, chains: &[Chain], random: &mut Random) -> Vec<Vec<usize>> {
        let mut order = (0..self.bonds.len()).collect_vec();
        order.shuffle(random);
        let (mut deck, wall) =
            (order.iter().copied().cycle(), |bond: usize| self.bonds[bond].0.wall);
        let each = self.width.div_ceil(chains.len());
        let offers = |chain: &Chain| match chain.bonds[third] {
            Some(bond) => vec![bond],
            None => {
                let is_new = |&bond: &usize| chain.bond().is_none_or(|own| wall(own) != wall(bond));
                let others = deck.by_ref().take(order.len()).filter(is_new).take(each);
                chain.bond().into_iter().chain(others).collect()
            }
        };
        chains.iter().map(offers).collect()
    }

    /// The cheapest rows on a stack in a bond, unless it is better left as it is. A stack that
    /// takes no row goes on with ledges: beside its top if that helps, and else above it.
    fn best_rows(
        &self,
        drawer: &mut Drawer,
        stack: &Stack,
        outlook: &Outlook,
        random: &mut Random,
    ) -> Result<DrawnRows> {
        let (has_ledges, may_hang) =
            (self.site.has_ledges[drawer.limb], self.site.options.recipe.ledges);
        let mut drawn = self.draw_kinds(drawer, stack, outlook, has_ledges, random)?;
        if drawn.rows.is_empty() && may_hang && !has_ledges {
            drawn = self.draw_kinds(drawer, stack, outlook, true, random)?;
        }
        if drawn.rows.is_empty()
            && may_hang
            && let Some(height) = self.leap(drawer.limb, stack, outlook)
        {
            let leapt = stack.leaping(height, drawer.reach, outlook.costs.loss_rate);
            drawn = self.draw_kinds(drawer, &leapt, outlook, true, random)?;
        }
        drawn.rows.sort_by_cached_key(|it| rising(it.rank));
        let loss_rate = outlook.costs.loss_rate;
        let stopping = stack.state.cost + loss_rate * stack.state.storey.area;
        let limit =
            drawn.rows.first().map_or(0.0, |best| best.rank + table::CANDIDATE_MARGIN * loss_rate);
        drawn.rows.retain(|row| row.rank <= limit && row.rank < stopping);
        drawn.rows.truncate(CANDIDATES);
        Ok(drawn)
    }

    /// Tries the kinds of row that promise most, until no other can beat the rows that were found.
    fn draw_kinds(
        &self,
        drawer: &mut Drawer,
        stack: &Stack,
        outlook: &Outlook,
        has_ledges: bool,
        random: &mut Random,
    ) -> Result<DrawnRows> {
        let (state, limb) = (&stack.state, drawer.limb);
        let choices = outlook
            .choices(limb, state.height, state.storey)
            .sorted_by_cached_key(|it| rising(it.1));
        let (mut all, mut best) = (DrawnRows::default(), f32::INFINITY);
        for (kind, promise) in choices {
            if state.cost + promise > best {
                break;
            }
            let prices = Prices { has_ledges, ..self.prices(limb, state.height, outlook, kind) };
            let drawn = drawer.draw(stack, &prices, DRAWS, true, random)?;
            all.found += drawn.found;
            for mut row in drawn.rows {
                row.rank += outlook.from(limb, row.state.height, row.state.storey);
                best = best.min(row.rank);
                all.rows.push(row);
            }
        }
        Ok(all)
    }

    fn prices<'b>(
        &self,
        limb: usize,
        height: Milli,
        outlook: &'b Outlook,
        kind: RowKind,
    ) -> Prices<'b> {
        let rise = self.site.kit.courses[kind.course].rise();
        let next = outlook.choices(limb, height + rise, Storey::default());
        let next = next.min_by(|a, b| a.1.total_cmp(&b.1));
        let bears_wall = !kind.is_hollow && next.is_some_and(|(next, _)| next != RowKind::PLANKS);
        Prices { costs: &outlook.costs, kind, rise, has_ledges: false, bears_wall }
    }

    /// The height above a stuck stack from which its limb is best built on ledges.
    fn leap(&self, limb: usize, stack: &Stack, outlook: &Outlook) -> Option<Milli> {
        let heights = &self.site.limbs[limb].heights;
        let promise = |height: Milli| {
            let costs = outlook.choices(limb, height, Storey::default()).map(|(_, cost)| cost);
            Some((height, costs.reduce(f32::min)?))
        };
        let starts = (stack.headroom().max(heights.start)..heights.end).step_by(LINE as usize);
        let near =
            starts.filter_map(promise).take((2 * self.site.kit.planks().rise() / LINE) as usize);
        near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(height, _)| height)
    }
}

impl Strategy for Ranked<'_> {
    fn costs(&self, bond: usize) -> &BondCosts {
        &self.outlook(bond).costs
    }

    fn is_past(&self, chain: &Chain, stretch: Stretch) -> bool {
        chain.is_past(stretch, self.site)
    }

    fn draw(
        &self,
        stretch: Stretch,
        chains: &[Chain],
        seed: u64,
    ) -> Result<Vec<Vec<(usize, DrawnRows)>>> {
        let offers = self.offers(stretch.third, chains, &mut seed::stream(seed, &[]));
        let pairs = offers
            .iter()
            .enumerate()
            .flat_map(|(index, bonds)| bonds.iter().map(move |&bond| (index, bond)));
        let draw = |drawer: &mut Drawer, &(index, bond): &(usize, usize)| {
            let (chain, mut random) =
                (&chains[index], seed::stream(seed, &[index as u64, bond as u64]));
            self.best_rows(drawer, &chain.growth.stack, self.outlook(bond), &mut random)
        };
        let pairs = pairs.collect_vec();
        let drawn: Vec<DrawnRows> = pairs
            .par_iter()
            .map_init(|| Drawer::new(self.site, stretch.limb), draw)
            .collect::<Result<_>>()?;
        let mut by_chain: Vec<Vec<_>> = chains.iter().map(|_| Vec::new()).collect();
        for ((index, bond), drawn) in
            pairs.into_iter().zip(drawn).filter(|(_, drawn)| !drawn.rows.is_empty())
        {
            by_chain[index].push((bond, drawn));
        }
        Ok(by_chain)
    }
}
