//! The plan of one level: its theme, its sites, and the structures on offer for each.

pub(super) mod shape;
pub(super) mod site;
mod targets;
pub(super) mod terrain;
pub(super) mod theme;

use itertools::Itertools;
use rand::Rng;
use rayon::prelude::*;

use super::offers::Supply;
use super::offers::offer::Offer;
use super::offers::outline;
use super::offers::repeats::UsedStructures;
use crate::compose::tuning::{
    BACKDROP_CHANCE, BLOCKS_PER_PIG, FEATURE_DENSITY, ISLAND_CHANCE, LANDMARK_CHANCE,
    LEAST_SITE_BLOCKS, MAIN_SHARE, SHAPE_AREA_PER_BLOCK,
};
use crate::control::Control;
use crate::game::{Forbidden, Game, Piece};
use crate::rate::Difficulty;
use crate::seed::{self, Random};
use crate::silhouette::Silhouette;
use shape::LevelShape;
use site::{BuildingSite, SiteSpec};
use terrain::{Earth, Terrain};
use theme::{SecretKind, Theme, pick};

/// What every level of a run must meet.
pub(crate) struct Requirements {
    pub(crate) supply: Supply,
    pub(crate) difficulty: Difficulty,
    /// A range that must be kept, in place of the difficulty's aim.
    pub(crate) pigs: Option<[usize; 2]>,
    pub(crate) terrain: Terrain,
    /// At the size that it is built at.
    pub(crate) feature: Option<Silhouette>,
    pub(crate) shape: Option<LevelShape>,
}

pub(crate) struct Plan<'a> {
    pub(crate) requirements: &'a Requirements,
    pub(crate) theme: Theme,
    /// The numbers to aim for.
    pub(crate) blocks: usize,
    pub(crate) pigs: usize,
    /// Those on the ground from left to right, then the islands.
    pub(crate) sites: Vec<BuildingSite>,
    /// For each site.
    pub(crate) offers: Vec<Vec<Offer>>,
    /// The land, if a shape decides it. Otherwise it follows the structures.
    pub(crate) earth: Option<Earth>,
    /// The height of the hill behind the last site.
    pub(crate) backdrop: f64,
}

impl Requirements {
    pub(crate) fn plan(&self, seed: u64, control: &Control) -> Plan<'_> {
        let random = &mut seed::stream(seed, &[]);
        let pigs = self
            .pigs
            .map_or(self.difficulty.pigs(), |[least, most]| random.gen_range(least..=most));
        let blocks = self.difficulty.blocks().max(BLOCKS_PER_PIG * pigs);
        let theme = Theme::draw(self.difficulty.density(), random);
        let (sites, earth) = match self.shape.as_ref().filter(|_| self.supply.library.is_none()) {
            Some(shape) => self.sites_in(shape, blocks),
            None => (self.landscape(blocks, &theme, random), None),
        };
        let has_backdrop = self.has_hills() && random.gen_bool(BACKDROP_CHANCE);
        let backdrop = if has_backdrop { random.gen_range(1.0..1.7) } else { 0.0 };
        let offers = |(number, site): (usize, &BuildingSite)| {
            let is_feature = self.feature.is_some() && site.spec.is_main;
            let mut theme = theme;
            theme.density = theme.density.max(if is_feature { FEATURE_DENSITY } else { 0.0 });
            let random = &mut seed::stream(seed, &[number as u64]);
            let mut offers = self.supply.offers(site, &theme, control, random);
            let bans_ledges = self.terrain == Terrain::Flat && !self.is_given(site);
            offers.retain(|offer| !bans_ledges || !offer.pieces.iter().any(Piece::is_platform));
            offers
        };
        let offers: Vec<_> = sites.par_iter().enumerate().map(offers).collect();
        let blocks = blocks.max(self.blocks_with_outlines(&sites, &offers));
        Plan { requirements: self, theme, blocks, pigs, sites, offers, earth, backdrop }
    }

    /// The blocks that a level needs if the user has given it an outline, and otherwise none.
    fn blocks_with_outlines(&self, sites: &[BuildingSite], offers: &[Vec<Offer>]) -> usize {
        let blocks = |(site, offers): (&BuildingSite, &Vec<Offer>)| match site.spec.outline {
            Some(_) => offers.iter().map(|offer| offer.blocks).sum::<usize>() / offers.len().max(1),
            None => site.spec.blocks,
        };
        let has_outline = sites.iter().any(|site| self.is_given(site));
        if has_outline { sites.iter().zip(offers).map(blocks).sum() } else { 0 }
    }

    /// Whether a site's outline is the user's.
    pub(crate) fn is_given(&self, site: &BuildingSite) -> bool {
        site.spec.outline.is_some() && (self.feature.is_some() || self.shape.is_some())
    }

    /// Whether the composer draws hills. In a shape they would stick out of the outline.
    fn has_hills(&self) -> bool {
        self.terrain == Terrain::Hills && self.shape.is_none()
    }

    /// Earth fills as much of a shape as the blocks cannot, and a site each part of the rest.
    fn sites_in(&self, shape: &LevelShape, blocks: usize) -> (Vec<BuildingSite>, Option<Earth>) {
        let floor = match self.terrain {
            Terrain::Flat => 0.0,
            Terrain::Hills => shape.earth_height(SHAPE_AREA_PER_BLOCK * blocks as f64),
        };
        let parts = shape.parts_above(floor);
        let main = parts.iter().position_max_by(|a, b| a.1.area().total_cmp(&b.1.area()));
        let site = |(number, (left, part)): (usize, (f64, Silhouette))| {
            let blocks = (part.area() / SHAPE_AREA_PER_BLOCK) as usize;
            BuildingSite::fixed(SiteSpec::outlined(part, blocks, main == Some(number)), left, floor)
        };
        (parts.into_iter().enumerate().map(site).collect(), Some(shape.earth(floor)))
    }

    /// A row of sites on the ground, and islands over those for the blocks that are left.
    fn landscape(&self, blocks: usize, theme: &Theme, random: &mut Random) -> Vec<BuildingSite> {
        let has_tnt_space = self.has_hills() && theme.secret == SecretKind::Boulder;
        let (specs, mut rest) = self.ground_specs(blocks, has_tnt_space, random);
        let ground = if self.has_hills() { Terrain::Hills } else { Terrain::Flat };
        let mut sites = site::row(specs, has_tnt_space, ground, random);
        let under = (0..sites.len()).sorted_by_key(|&site| sites[site].spec.is_main).collect_vec();
        // The boulder's ramp takes the air over the first site.
        for &site in under.repeat(2).iter().skip(usize::from(has_tnt_space)) {
            if self.terrain == Terrain::Hills && rest >= LEAST_SITE_BLOCKS / 2 {
                let spec = self.lesser_spec(rest.max(LEAST_SITE_BLOCKS), random);
                rest = rest.saturating_sub(spec.blocks.max(1));
                sites.push(sites[site].island_over(spec, random));
            }
        }
        sites
    }

    /// A main site and lesser ones beside it while there is room; and the blocks that are left.
    fn ground_specs(
        &self,
        blocks: usize,
        has_tnt_space: bool,
        random: &mut Random,
    ) -> (Vec<SiteSpec>, usize) {
        let mut specs = vec![self.main_spec(blocks, random)];
        let mut rest = blocks.saturating_sub(specs[0].blocks).max(2 * LEAST_SITE_BLOCKS);
        let has_island =
            self.terrain == Terrain::Hills && !has_tnt_space && random.gen_bool(ISLAND_CHANCE);
        let share = (rest / if has_island { 3 } else { 2 }).max(LEAST_SITE_BLOCKS);
        // For the first and the second lesser site. A boulder's ramp needs the room of one in front.
        let is_in_front = match has_tnt_space {
            true => [true, false],
            false => pick(&[[true, false], [true, false], [true, true], [false, false]], random),
        };
        while rest >= LEAST_SITE_BLOCKS / 2 {
            let place = if is_in_front[(specs.len() - 1) % 2] { 0 } else { specs.len() };
            specs.insert(place, self.lesser_spec(rest.clamp(LEAST_SITE_BLOCKS, share), random));
            if specs.len() == 2 && !site::fit_in_a_row(&specs, has_tnt_space) {
                specs[place] = self.lesser_spec(LEAST_SITE_BLOCKS, random);
            }
            if !site::fit_in_a_row(&specs, has_tnt_space) {
                specs.remove(place);
                break;
            }
            rest = rest.saturating_sub(specs[place].blocks.max(1));
            if has_island && rest <= share + LEAST_SITE_BLOCKS / 2 {
                break;
            }
        }
        (specs, rest)
    }

    fn main_spec(&self, blocks: usize, random: &mut Random) -> SiteSpec {
        let blocks = (blocks as f64 * random.gen_range(MAIN_SHARE)) as usize;
        let may_be_landmark = self.supply.library.is_none() && random.gen_bool(LANDMARK_CHANCE);
        let landmark = may_be_landmark.then(|| outline::landmark(blocks, random)).flatten();
        match self.feature.clone().or(landmark) {
            Some(outline) => SiteSpec::outlined(outline, blocks, true),
            None => SiteSpec { is_main: true, ..self.lesser_spec(blocks, random) },
        }
    }

    fn lesser_spec(&self, blocks: usize, random: &mut Random) -> SiteSpec {
        let (width, blocks) = self.supply.site_for(blocks, random);
        SiteSpec { is_main: false, width, blocks, outline: None }
    }
}

impl Plan<'_> {
    pub(crate) fn game(&self) -> Game {
        self.requirements.supply.game
    }

    pub(crate) fn forbidden(&self) -> &Forbidden {
        &self.requirements.supply.forbidden
    }

    pub(crate) fn has_main_offer(&self) -> bool {
        self.sites
            .iter()
            .zip(&self.offers)
            .any(|(site, offers)| site.spec.is_main && !offers.is_empty())
    }

    /// Withdraws what the run has used, or another site is offered. Where nothing new can be drawn,
    /// as with a library or a given outline, the least used stay.
    pub(crate) fn withdraw_repeats(&mut self, seen: &UsedStructures) {
        let mut offered = UsedStructures::default();
        for (site, offers) in self.sites.iter().zip(&mut self.offers) {
            let uses = |Offer { fingerprints, .. }: &Offer| {
                let twins = fingerprints.iter().tuple_combinations().filter(|(a, b)| a.is_like(b));
                seen.uses(fingerprints) + offered.uses(fingerprints) + twins.count()
            };
            let is_drawn =
                !self.requirements.is_given(site) && self.requirements.supply.library.is_none();
            let least = offers.iter().map(uses).min().filter(|_| !is_drawn).unwrap_or(0);
            offers.retain(|offer| uses(offer) == least);
            offers.iter().for_each(|offer| offered.add(&offer.fingerprints));
        }
    }
}
