//! The places for a level's structures, and the lie of the land that they make.

use rand::Rng;

use super::terrain::Terrain;
use super::theme::pick;
use crate::compose::tuning::{FLOOR_STEP, HEIGHT_OVER_REACH, LOWEST_HILL, SITE_GAP, TNT_SPACE};
use crate::game::{GROUND_Y, Level, PLAYABLE, Point};
use crate::physics::highest_reach;
use crate::seed::Random;
use crate::silhouette::Silhouette;
use Landform::{Hill, Plateau, Stairs, Valley};

/// What a site is for.
#[derive(Debug, Clone)]
pub(crate) struct SiteSpec {
    pub(crate) is_main: bool,
    pub(crate) width: f64,
    /// About how many blocks it should get.
    pub(crate) blocks: usize,
    /// The outline to build, if it is not the composer's to draw.
    pub(crate) outline: Option<Silhouette>,
}

#[derive(Debug, Clone)]
pub(crate) struct BuildingSite {
    pub(crate) spec: SiteSpec,
    pub(crate) left: f64,
    /// The heights that its floor may have: above the ground, or for an island above its lowest.
    pub(crate) floors: Vec<f64>,
    /// The room over its floor.
    pub(crate) height: f64,
    pub(crate) is_island: bool,
    /// Whether the ground before it is kept for the TNT that a boulder sets off.
    pub(crate) has_tnt_space: bool,
}

/// The lie of the land.
#[derive(Debug, Clone, Copy)]
enum Landform {
    /// The main structure looks down on the rest.
    Hill,
    /// Each site is a step above the last.
    Stairs,
    /// The main structure stands low, with high ground behind it.
    Valley,
    /// All stand at one height.
    Plateau,
}

impl SiteSpec {
    pub(crate) fn outlined(outline: Silhouette, blocks: usize, is_main: bool) -> Self {
        Self { is_main, width: outline.bounds().width(), blocks, outline: Some(outline) }
    }
}

impl BuildingSite {
    pub(crate) fn size(&self) -> Point {
        [self.spec.width, self.height]
    }

    /// A site on the ground whose floor is at one height.
    pub(crate) fn fixed(spec: SiteSpec, left: f64, floor: f64) -> Self {
        let height = PLAYABLE.height() - floor;
        Self { spec, left, floors: vec![floor], height, is_island: false, has_tnt_space: false }
    }

    /// A site in the air over another. How high it may rise is known only in a layout.
    pub(crate) fn island_over(&self, spec: SiteSpec, random: &mut Random) -> Self {
        let centred = self.left + (self.spec.width - spec.width) / 2.0;
        let left = (centred + random.gen_range(-0.6..0.4)).min(PLAYABLE.right - spec.width);
        let (left, floors, height) = (left.max(PLAYABLE.left), vec![0.0, 0.5, 1.0], f64::INFINITY);
        Self { spec, left, floors, height, is_island: true, has_tnt_space: false }
    }
}

/// Whether these could stand side by side.
pub(crate) fn fit_in_a_row(specs: &[SiteSpec], has_tnt_space: bool) -> bool {
    spare_width(specs, has_tnt_space) >= SITE_GAP[0] * (specs.len() as f64 - 1.0)
}

fn spare_width(specs: &[SiteSpec], has_tnt_space: bool) -> f64 {
    let taken: f64 = specs.iter().map(|spec| spec.width).sum();
    PLAYABLE.width() - taken - if has_tnt_space { TNT_SPACE } else { 0.0 }
}

/// Sites on the ground for these specs, from left to right. The main one may have space for TNT.
pub(crate) fn row(
    specs: Vec<SiteSpec>,
    has_tnt_space: bool,
    terrain: Terrain,
    random: &mut Random,
) -> Vec<BuildingSite> {
    let (spare, count) = (spare_width(&specs, has_tnt_space), specs.len());
    let gap = (spare / (count.max(2) - 1) as f64).min(SITE_GAP[1] * random.gen_range(0.7..1.0));
    let mut left = PLAYABLE.left + (spare - gap * (count - 1) as f64) * random.gen_range(0.3..0.7);
    let main = specs.iter().position(|spec| spec.is_main).unwrap_or(0);
    let landform = pick(&[Hill, Hill, Stairs, Valley, Plateau], random);
    let rise = random.gen_range(1.1..1.9);
    let mut sites = Vec::new();
    for (place, spec) in specs.into_iter().enumerate() {
        let has_tnt_space = has_tnt_space && spec.is_main;
        left += if has_tnt_space { TNT_SPACE } else { 0.0 };
        let floor = rise * landform.height(place, main, count);
        let floors = match terrain {
            Terrain::Flat => vec![0.0],
            Terrain::Hills => [0.0, -FLOOR_STEP, FLOOR_STEP]
                .map(|step| floor + step)
                .map(|h| if h < LOWEST_HILL { 0.0 } else { h })
                .to_vec(),
        };
        let (height, width) = (ceiling(left + spec.width / 2.0) - GROUND_Y - floors[0], spec.width);
        sites.push(BuildingSite { spec, left, floors, height, is_island: false, has_tnt_space });
        left += width + gap;
    }
    sites
}

/// The highest that a structure may reach at this x.
pub(crate) fn ceiling(x: f64) -> f64 {
    (highest_reach(Level::SLINGSHOT, x) + HEIGHT_OVER_REACH).min(PLAYABLE.top)
}

impl Landform {
    /// The height of one site in a row, as a share of the land's rise.
    fn height(self, place: usize, main: usize, count: usize) -> f64 {
        match self {
            Hill if place == main => 1.0,
            Hill if place < main => 0.0,
            Hill | Plateau => 0.6,
            Stairs => 1.2 * place as f64 / (count.max(2) - 1) as f64,
            Valley if place == main => 0.0,
            Valley if place < main => 0.45,
            Valley => 1.2,
        }
    }
}
