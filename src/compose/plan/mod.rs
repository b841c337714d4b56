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
    BACKDROP_CHANCE, BLOCKS_PER_PIG, FEATURE_DENSITY, HUT, ISLAND_CHANCE, ISLAND_LOAD,
    LANDMARK_CHANCE, LARGEST_MAIN, MAIN_SHARE,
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

/// About how much of a shape one block fills, with its share of the rooms.
const AREA_PER_BLOCK: f64 = 0.4;

/// What every level of a run is made to.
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
            Some(shape) => self.bays(shape, blocks),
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
            let is_bare = self.terrain == Terrain::Flat && !self.is_given(site);
            offers.retain(|offer| !is_bare || !offer.pieces.iter().any(Piece::is_platform));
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

    /// Hills of the composer's own would leave a shape.
    fn has_hills(&self) -> bool {
        self.terrain == Terrain::Hills && self.shape.is_none()
    }

    /// Earth fills as much of a shape as the blocks cannot, and structures the rest.
    fn bays(&self, shape: &LevelShape, blocks: usize) -> (Vec<BuildingSite>, Option<Earth>) {
        let waterline = match self.terrain {
            Terrain::Flat => 0.0,
            Terrain::Hills => shape.waterline(AREA_PER_BLOCK * blocks as f64),
        };
        let bays = shape.bays(waterline);
        let main = bays.iter().position_max_by(|a, b| a.1.area().total_cmp(&b.1.area()));
        let site = |(number, (left, bay)): (usize, (f64, Silhouette))| {
            let (width, blocks) = (bay.bounds().width(), (bay.area() / AREA_PER_BLOCK) as usize);
            let spec =
                SiteSpec { is_main: main == Some(number), width, blocks, outline: Some(bay) };
            BuildingSite::fixed(spec, left, waterline)
        };
        (bays.into_iter().enumerate().map(site).collect(), Some(shape.earth(waterline)))
    }

    /// A main site, lesser ones on each side while there is room, and islands over those.
    fn landscape(&self, blocks: usize, theme: &Theme, random: &mut Random) -> Vec<BuildingSite> {
        let main = self.main_spec(blocks, random);
        let mut rest = blocks.saturating_sub(main.blocks).max(2 * HUT);
        let may_float = self.terrain == Terrain::Hills;
        let has_apron = self.has_hills() && theme.secret == SecretKind::Boulder;
        let floats = may_float && !has_apron && random.gen_bool(ISLAND_CHANCE);
        let share = (rest / if floats { 3 } else { 2 }).max(HUT);
        // Whether the first and the second lesser site go before the main one. A boulder needs the first to.
        let sides = if has_apron {
            [true, false]
        } else {
            pick(&[[true, false], [true, false], [true, true], [false, false]], random)
        };
        let mut specs = vec![main];
        while rest >= HUT / 2 {
            let place = if sides[(specs.len() - 1) % 2] { 0 } else { specs.len() };
            specs.insert(place, self.lesser_spec(share.min(rest).max(HUT), random));
            if specs.len() == 2 && !site::fit_in_a_row(&specs, has_apron) {
                specs[place] = self.lesser_spec(HUT, random);
            }
            if !site::fit_in_a_row(&specs, has_apron) {
                specs.remove(place);
                break;
            }
            rest = rest.saturating_sub(specs[place].blocks.max(1));
            if floats && rest <= share + HUT / 2 {
                break;
            }
        }
        let ground = if self.has_hills() { Terrain::Hills } else { Terrain::Flat };
        let mut sites = site::row(specs, has_apron, ground, random);
        let under = (0..sites.len()).sorted_by_key(|&site| sites[site].spec.is_main).collect_vec();
        // The boulder's crag takes the air over the first site.
        for &site in under.iter().cycle().take(2 * under.len()).skip(usize::from(has_apron)) {
            if may_float && rest >= HUT / 2 {
                let spec = self.lesser_spec(rest.clamp(HUT, ISLAND_LOAD), random);
                rest = rest.saturating_sub(spec.blocks.max(1));
                let island = sites[site].island_over(spec, random);
                sites.push(island);
            }
        }
        sites
    }

    fn main_spec(&self, blocks: usize, random: &mut Random) -> SiteSpec {
        let blocks = ((blocks as f64 * random.gen_range(MAIN_SHARE)) as usize).min(LARGEST_MAIN);
        let may_be_landmark = self.supply.library.is_none() && random.gen_bool(LANDMARK_CHANCE);
        let landmark = may_be_landmark.then(|| outline::landmark(blocks, random)).flatten();
        match self.feature.clone().or(landmark) {
            Some(own) => {
                SiteSpec { is_main: true, width: own.bounds().width(), blocks, outline: Some(own) }
            }
            None => SiteSpec { is_main: true, ..self.lesser_spec(blocks, random) },
        }
    }

    fn lesser_spec(&self, blocks: usize, random: &mut Random) -> SiteSpec {
        let (width, blocks) = self.supply.measure(blocks, random);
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
