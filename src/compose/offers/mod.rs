//! Where a site's structures come from: the builder, or a library of other levels' structures.

pub(super) mod offer;
pub(super) mod outline;
pub(super) mod pool;
pub(super) mod repeats;

use itertools::Itertools;
use rand::Rng;
use rand::seq::SliceRandom;

use super::plan::site::BuildingSite;
use super::plan::theme::Theme;
use crate::builder::{Builder, Structure};
use crate::compose::tuning::{
    BUILDING_AREA_PER_BLOCK, BUILDS_PER_FIXED_OUTLINE, BUILDS_PER_OUTLINE, COVER_SHORTFALL,
    OUTLINES_PER_SITE, POOL_OFFERS, SECTION_SIZE,
};
use crate::control::Control;
use crate::game::{Forbidden, GROUND_Y, Game, Piece};
use crate::seed::Random;
use crate::silhouette::Silhouette;
use offer::Offer;
use outline::SPANS;
use pool::StructurePool;

pub(crate) struct Supply {
    pub(crate) library: Option<StructurePool>,
    pub(crate) forbidden: Forbidden,
    pub(crate) game: Game,
}

impl Supply {
    /// The width of a site for about this many blocks, and the number that it can be expected to get.
    pub(crate) fn site_for(&self, blocks: usize, random: &mut Random) -> (f64, usize) {
        if let Some(library) = &self.library {
            let near = library.nearest(blocks, [f64::INFINITY; 2]).take(POOL_OFFERS).collect_vec();
            return near.choose(random).map_or((1.0, 0), |each| (each.bounds.width(), each.blocks));
        }
        let widths = match blocks {
            0..=9 => &SPANS[..2],
            10..=13 => &SPANS[..3],
            14..=19 => &SPANS[1..4],
            20..=27 => &SPANS[2..],
            _ => &SPANS[3..],
        };
        (widths[random.gen_range(0..widths.len())] * outline::width_scale(self.game), blocks)
    }

    /// Structures that fit a site.
    pub(crate) fn offers(
        &self,
        site: &BuildingSite,
        theme: &Theme,
        control: &Control,
        random: &mut Random,
    ) -> Vec<Offer> {
        match (&site.spec.outline, &self.library) {
            (Some(outline), _) => self.build(outline, true, theme, control, random),
            (None, Some(library)) => self.offers_from_pool(library, site, random),
            (None, None) => self.offers_drawn(site, theme, control, random),
        }
    }

    fn offers_from_pool(
        &self,
        library: &StructurePool,
        site: &BuildingSite,
        random: &mut Random,
    ) -> Vec<Offer> {
        let width = site.spec.width;
        let near =
            library.nearest(site.spec.blocks, site.size()).take(4 * POOL_OFFERS).collect_vec();
        let centred = |each: &&Offer| each.moved((width - each.bounds.width()) / 2.0, self.game);
        near.choose_multiple(random, POOL_OFFERS).filter_map(centred).collect()
    }

    /// Each outline is sized by the number of blocks that the last one took.
    fn offers_drawn(
        &self,
        site: &BuildingSite,
        theme: &Theme,
        control: &Control,
        random: &mut Random,
    ) -> Vec<Offer> {
        let (mut offers, mut area_per_block) = (Vec::new(), BUILDING_AREA_PER_BLOCK);
        for _ in 0..OUTLINES_PER_SITE {
            let area = area_per_block * site.spec.blocks as f64;
            let Some(outline) = outline::building(site.size(), area, theme, self.game, random)
            else {
                continue;
            };
            let built = self.build(&outline, false, theme, control, random);
            let blocks: usize = built.iter().map(|each| each.blocks).sum();
            if blocks > 0 {
                area_per_block = outline.area() * built.len() as f64 / blocks as f64;
            }
            offers.extend(built);
        }
        offers
    }

    /// An outline may be too small for the blocks that are allowed, and then gives nothing.
    fn build(
        &self,
        outline: &Silhouette,
        is_fixed: bool,
        theme: &Theme,
        control: &Control,
        random: &mut Random,
    ) -> Vec<Offer> {
        let count = if is_fixed { BUILDS_PER_FIXED_OUTLINE } else { BUILDS_PER_OUTLINE };
        let builder = Builder::new().count(count).pigs(1, 1).single_pass().seed(random.r#gen());
        let builder = builder
            .density(theme.density)
            .section_size(SECTION_SIZE)
            .forbid(self.forbidden.clone());
        let builder = builder.game(self.game).ledges(is_fixed);
        let mirrored = builder.clone().symmetric(true).run(outline, control, |_| {});
        let Ok(build) = mirrored.or_else(|_| builder.run(outline, control, |_| {})) else {
            return Vec::new();
        };
        let [x, y] = build.origin();
        // A fixed outline starts at its site's left edge, wherever it was drawn.
        let x = x + if is_fixed { outline.bounds().left } else { 0.0 };
        let on_site = |built: &Structure| {
            let all = built.level().pieces.iter();
            let bare = all.filter(|piece| piece.block().is_some() || piece.is_platform());
            let mut pieces: Vec<Piece> = bare.map(|piece| piece.moved(-x, GROUND_Y - y)).collect();
            if !outline.has_several_colours() {
                theme.dress(&mut pieces, &self.forbidden);
            }
            Offer::new(pieces, self.game)
        };
        let best = build.structures().iter().map(Structure::cover).fold(0.0, f64::max);
        let shows_outline = |built: &&Structure| built.cover() >= best - COVER_SHORTFALL;
        build.structures().iter().filter(shows_outline).filter_map(on_site).collect()
    }
}
