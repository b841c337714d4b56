//! The places for a level's structures, and the lie of the land that they make.

use rand::Rng;

use super::terrain::Terrain;
use super::theme::pick;
use crate::game::{GROUND_Y, Level, PLAYABLE, Point};
use crate::physics::highest_reach;
use crate::seed::Random;
use crate::silhouette::Silhouette;

/// The level ground beside a structure.
pub(crate) const LIP: f64 = 0.22;
/// The least and the most room between two sites.
const AISLE: [f64; 2] = [0.8, 2.3];
/// Room before a structure for a crate.
pub(crate) const APRON: f64 = 0.75;
/// How far the search may move a floor up or down.
const LEEWAY: f64 = 0.45;
/// The lowest hill. A lower one would be a kerb.
const KERB: f64 = 0.35;
/// A structure's top may be this far over the highest that a bird can fly there.
const BEYOND_REACH: f64 = 0.8;
/// The height of what stands on an island, and of what stands under one.
const LOW: f64 = 3.0;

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
    pub(crate) has_apron: bool,
}

/// The lie of the land.
#[derive(Debug, Clone, Copy)]
enum Relief {
    /// The main structure looks down on the rest.
    Hill,
    /// Each site is a step above the last.
    Terraces,
    /// The main structure stands low, with high ground behind it.
    Valley,
    /// All stand on one table of land.
    Plateau,
}

impl BuildingSite {
    pub(crate) fn size(&self) -> Point {
        [self.spec.width, self.height]
    }

    /// A site on the ground whose floor is at one height.
    pub(crate) fn fixed(spec: SiteSpec, left: f64, floor: f64) -> Self {
        let height = PLAYABLE.height() - floor;
        Self { spec, left, floors: vec![floor], height, is_island: false, has_apron: false }
    }

    /// A site in the air over another, which must then stay low.
    pub(crate) fn island_over(&mut self, spec: SiteSpec, random: &mut Random) -> Self {
        let centred = self.left + (self.spec.width - spec.width) / 2.0;
        let left = (centred + random.gen_range(-0.6..0.4)).min(PLAYABLE.right - spec.width);
        if !self.spec.is_main {
            self.height = self.height.min(LOW);
        }
        let (left, floors) = (left.max(PLAYABLE.left), vec![0.0, 0.5, 1.0]);
        Self { spec, left, floors, height: LOW, is_island: true, has_apron: false }
    }
}

/// Whether these could stand side by side.
pub(crate) fn fit_in_a_row(specs: &[SiteSpec], has_apron: bool) -> bool {
    spare_width(specs, has_apron) >= AISLE[0] * (specs.len() as f64 - 1.0)
}

fn spare_width(specs: &[SiteSpec], has_apron: bool) -> f64 {
    let taken: f64 = specs.iter().map(|spec| spec.width).sum();
    PLAYABLE.width() - taken - if has_apron { APRON } else { 0.0 }
}

/// Sites on the ground for these specs, from left to right. The main one may have an apron.
pub(crate) fn row(
    specs: Vec<SiteSpec>,
    has_apron: bool,
    terrain: Terrain,
    random: &mut Random,
) -> Vec<BuildingSite> {
    let (spare, count) = (spare_width(&specs, has_apron), specs.len());
    let aisle = (spare / (count.max(2) - 1) as f64).min(AISLE[1] * random.gen_range(0.7..1.0));
    let mut left =
        PLAYABLE.left + (spare - aisle * (count - 1) as f64) * random.gen_range(0.3..0.7);
    let main = specs.iter().position(|spec| spec.is_main).unwrap_or(0);
    let relief = pick(
        &[Relief::Hill, Relief::Hill, Relief::Terraces, Relief::Valley, Relief::Plateau],
        random,
    );
    let rise = random.gen_range(1.1..1.9);
    let mut sites = Vec::new();
    for (place, spec) in specs.into_iter().enumerate() {
        let has_apron = has_apron && spec.is_main;
        left += if has_apron { APRON } else { 0.0 };
        let floor = rise * relief.height(place, main, count);
        let floors = match terrain {
            Terrain::Flat => vec![0.0],
            Terrain::Hills => [0.0, -LEEWAY, LEEWAY]
                .map(|step| floor + step)
                .map(|h| if h < KERB { 0.0 } else { h })
                .to_vec(),
        };
        let (height, width) = (ceiling(left + spec.width / 2.0) - GROUND_Y - floors[0], spec.width);
        sites.push(BuildingSite { spec, left, floors, height, is_island: false, has_apron });
        left += width + aisle;
    }
    sites
}

/// The highest that a structure may reach at this x.
pub(crate) fn ceiling(x: f64) -> f64 {
    (highest_reach(Level::SLINGSHOT, x) + BEYOND_REACH).min(PLAYABLE.top)
}

impl Relief {
    /// The height of one site in a row, as a share of the land's rise.
    fn height(self, place: usize, main: usize, count: usize) -> f64 {
        match self {
            Self::Hill if place == main => 1.0,
            Self::Hill => {
                if place < main {
                    0.0
                } else {
                    0.6
                }
            }
            Self::Terraces => 1.2 * place as f64 / (count.max(2) - 1) as f64,
            Self::Valley if place == main => 0.0,
            Self::Valley => {
                if place < main {
                    0.45
                } else {
                    1.2
                }
            }
            Self::Plateau => 0.6,
        }
    }
}
