//! drystone's strategy: families of chains, each ranked by its own taste and by likeness.

use std::collections::BTreeMap;

use itertools::Itertools;
use rayon::prelude::*;

use crate::builder::block::LINE;
use crate::builder::chain::{Chain, Shoot};
use crate::builder::cost::prices::Prices;
use crate::builder::cost::table;
use crate::builder::cost::taste::{Manner, Taste};
use crate::builder::pruning::beam::Shortlist;
use crate::builder::rows::drawer::{Brood, Drawer};
use crate::builder::search::{End, Frontier, Strategy};
use crate::builder::space::outlook::{Outlook, Storey};
use crate::builder::space::site::Site;
use crate::cluster::Clustering;
use crate::error::Result;
use crate::seed::{self, Random};
use crate::silhouette::spans::Milli;

/// The draws from one graph, and the most graphs on one parent.
const DRAWS: usize = 6;
const MANNERS: usize = 3;
/// The most rows in one clustering.
const ROWS: usize = 140;

/// A family's chains compete only with each other, so that every taste lives to the top.
pub(in crate::builder) struct Ranked<'a> {
    site: &'a Site<'a>,
    families: Vec<Outlook<'a>>,
}

impl<'a> Ranked<'a> {
    pub(in crate::builder) fn new(
        site: &'a Site<'a>,
        count: usize,
        likeness: f32,
        random: &mut Random,
    ) -> Self {
        let count = count.min(site.options.recipe.max_rows.unwrap_or(ROWS));
        let tastes = Taste::deal(
            count,
            &site.kit,
            site.options,
            [site.area as f32, site.stack as f32 / 1000.0],
            likeness,
            random,
        );
        Self {
            site,
            families: tastes.into_par_iter().map(|taste| Outlook::new(site, taste)).collect(),
        }
    }

    /// The less of a shape that even the best rows cover, the less of it style may give away.
    pub(in crate::builder) fn likeness_for(best_cover: f32) -> f32 {
        let ([easy, hard], [least, most]) = (table::EASY_AND_HARD, table::LIKENESS);
        least + (most - least) * ((easy - best_cover) / (easy - hard)).clamp(0.0, 1.0)
    }

    /// Tries the manners that promise most, until no other can beat the rows that were found.
    fn grow(
        &self,
        drawer: &mut Drawer,
        limb: usize,
        parent: &Chain,
        random: &mut Random,
    ) -> Result<Vec<Brood>> {
        let (outlook, front) = (&self.families[parent.front.family], &parent.front);
        let choices =
            outlook.choices(limb, front.height, front.storey).sorted_by(|a, b| a.1.total_cmp(&b.1));
        let (mut broods, mut best) = (Vec::new(), f32::INFINITY);
        for (manner, promise) in choices {
            if broods.len() == MANNERS || front.cost + promise > best {
                break;
            }
            let mut brood =
                drawer.draw(parent, &self.prices(limb, parent, manner), DRAWS, true, random)?;
            for shoot in &mut brood.shoots {
                shoot.rank += outlook.from(limb, shoot.front.height, shoot.front.storey);
                best = best.min(shoot.rank);
            }
            broods.extend((!brood.shoots.is_empty()).then_some(brood));
        }
        Ok(broods)
    }

    fn prices(&self, limb: usize, parent: &Chain, manner: Manner) -> Prices<'_> {
        let (outlook, rise) =
            (&self.families[parent.front.family], self.site.kit.courses[manner.course].rise());
        let next = outlook
            .choices(limb, parent.front.height + rise, Storey::default())
            .min_by(|a, b| a.1.total_cmp(&b.1));
        let bears_wall = !manner.is_hollow && next.is_some_and(|(next, _)| next != Manner::PLANKS);
        Prices {
            taste: &outlook.taste,
            manner,
            rise,
            has_ledges: self.site.has_ledges[limb],
            bears_wall,
        }
    }

    /// The height above a stuck chain from which its limb is best built on ledges.
    fn leap(&self, limb: usize, chain: &Chain) -> Option<Milli> {
        let (outlook, heights) =
            (&self.families[chain.front.family], &self.site.limbs[limb].heights);
        let promise = |height: Milli| {
            Some((
                height,
                outlook
                    .choices(limb, height, Storey::default())
                    .map(|(_, cost)| cost)
                    .reduce(f32::min)?,
            ))
        };
        let starts = (chain.headroom().max(heights.start)..heights.end)
            .step_by(LINE as usize)
            .filter_map(promise);
        let near = starts.take((2 * self.site.kit.planks().rise() / LINE) as usize);
        self.site.has_ledges[limb]
            .then(|| near.min_by(|a, b| a.1.total_cmp(&b.1)))
            .flatten()
            .map(|(height, _)| height)
    }
}

impl Strategy for Ranked<'_> {
    fn families(&self) -> usize {
        self.families.len()
    }

    fn taste(&self, family: usize) -> &Taste {
        &self.families[family].taste
    }

    fn sprout(&self, limb: usize, parents: &[Chain], seed: u64) -> Result<Vec<Vec<Brood>>> {
        let sprout = |drawer: &mut Drawer, (index, parent): (usize, &Chain)| {
            let mut random = seed::stream(seed, &[index as u64]);
            let broods = self.grow(drawer, limb, parent, &mut random)?;
            let Some(height) = broods.is_empty().then(|| self.leap(limb, parent)).flatten() else {
                return Ok(broods);
            };
            let leapt =
                parent.leaping(height, drawer.reach, self.taste(parent.front.family).likeness);
            self.grow(drawer, limb, &leapt, &mut random)
        };
        parents.par_iter().enumerate().map_init(|| Drawer::new(self.site, limb), sprout).collect()
    }

    fn layer_of(&self, shoot: &Shoot) -> Milli {
        shoot.front.height / self.site.kit.planks().rise()
    }

    fn shortlist(&self, shoots: Vec<Shoot>, frontier: &Frontier) -> Shortlist {
        let mut best = vec![f32::INFINITY; self.families.len()];
        let waiting = frontier.pools.values().flat_map(|pool| &pool.shoots).chain(&shoots);
        let ranks = waiting.map(|shoot| (shoot.front.family, shoot.rank));
        for (family, rank) in
            ranks.chain(frontier.ends.iter().map(|(&family, end)| (family, end.rank)))
        {
            best[family] = best[family].min(rank);
        }
        let rated = shoots.into_iter().map(|shoot| {
            let family = shoot.front.family;
            let regret =
                (shoot.rank - best[family]) / (table::SPREAD * self.taste(family).likeness);
            (shoot, regret)
        });
        let mut listed = rated
            .filter(|(_, regret)| *regret <= table::LISTED)
            .sorted_by(|a, b| a.1.total_cmp(&b.1))
            .peekable();
        let can_win = listed.peek().is_some_and(|(_, regret)| *regret <= 1.0);
        Shortlist::of(
            listed,
            if can_win { self.site.options.recipe.max_rows.unwrap_or(ROWS) } else { 0 },
        )
    }

    fn survivors(&self, list: &Shortlist, clustering: &Clustering) -> Vec<bool> {
        let hopeful = list.entries.iter().filter(|entry| entry.regret <= 1.0);
        let families = hopeful.map(|entry| entry.shoot.front.family).unique().count();
        list.beam(clustering, (table::SPARE * families as f32).ceil() as usize)
    }

    /// A chain may end anywhere, and each family keeps its best.
    fn consider_end(&self, limb: usize, chain: &Chain, _: bool, ends: &mut BTreeMap<usize, End>) {
        let (front, outlook) = (&chain.front, &self.families[chain.front.family]);
        let is_at_top = front.height >= self.site.limbs[limb].heights.end;
        let rest = if is_at_top {
            outlook.from(limb, front.height, front.storey)
        } else {
            outlook.taste.likeness * front.storey.area
        };
        let rank = front.cost + rest;
        if ends.get(&front.family).is_none_or(|rival| rank < rival.rank) {
            ends.insert(front.family, End { chain: chain.clone(), rank });
        }
    }
}
