//! The bonds that a build may lay. A bond is a block for the walls, a plank for the floors, and a
//! width for the rooms.

use itertools::Itertools;
use rand::Rng;
use rand::seq::SliceRandom;

use crate::builder::block::{BED_JOINT, SIDE_JOINT, Variant, area};
use crate::builder::kit::Kit;
use crate::builder::space::site::Site;
use crate::order::falling;
use crate::seed::Random;
use crate::silhouette::spans::Milli;

/// The narrowest room that a pig fits in, and the least height that makes a storey.
pub(in crate::builder) const ROOM: Milli = 540;
pub(super) const STOREY: Milli = 650;
/// A shape gets walls of blocks so large that about this many would fill it, or fewer.
const MOST_BLOCKS: f32 = 300.0;
/// A stack of more rows than this sways too much in the game, so a tall shape gets tall walls.
const MOST_ROWS: f32 = 42.0;
/// The least area of a wall's block, for each unit of section size.
const WALL_AREA_PER_SECTION: f32 = 0.55;
/// How slowly the share of solid walls rises with the density, to all of them at 0.9.
const SOLIDITY_CURVE: f32 = 1.7;
/// How far above the density's aim a hollow wall's fill may be.
const FILL_SLACK: f32 = 0.22;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::builder) struct Bond {
    pub(in crate::builder) wall: Variant,
    pub(in crate::builder) floor: Variant,
    /// The width of its rooms. A solid wall has none.
    pub(in crate::builder) room: Option<Milli>,
}

impl Bond {
    /// The height of a storey with its floor, and the rows of wall in that.
    fn storey(&self) -> (Milli, usize) {
        let rows = rows_in_storey(self.wall);
        (rows as Milli * (self.wall.height() + BED_JOINT) + self.floor.height() + BED_JOINT, rows)
    }

    fn rows_per_unit(&self) -> f32 {
        let (height, rows) = self.storey();
        let (height, rows) = if self.room.is_some() {
            (height, rows + 1)
        } else {
            (self.wall.height() + BED_JOINT, 1)
        };
        1000.0 * rows as f32 / height as f32
    }
}

/// Bonds that are as unlike as the density and the section size allow. The density sets the share
/// of solid ones in any run of them, and they repeat if there are fewer than `count`.
pub(in crate::builder) fn deal(count: usize, site: &Site, random: &mut Random) -> Vec<Bond> {
    let (kit, density) = (&site.kit, site.options.density as f32);
    let least_area = (site.area as f32 / MOST_BLOCKS)
        .max(WALL_AREA_PER_SECTION * site.options.section_size as f32);
    let walls = walls(kit, least_area);
    let bonds = [solid_bonds(kit, &walls, random), hollow_bonds(kit, &walls, density, random)];
    let fewest = bonds.iter().flatten().map(Bond::rows_per_unit).fold(f32::MAX, f32::min);
    let most = fewest.max(1000.0 * MOST_ROWS / site.stack as f32);
    let [mut solid, mut hollow] =
        bonds.map(|bonds| bonds.into_iter().filter(|bond| bond.rows_per_unit() <= most).cycle());
    let solid_share = (density / 0.9).powf(SOLIDITY_CURVE).min(1.0);
    let solids = |dealt: usize| (dealt as f32 * solid_share + 0.4) as usize;
    let bond = |dealt| {
        let is_hollow = solids(dealt + 1) == solids(dealt);
        is_hollow
            .then(|| hollow.next())
            .flatten()
            .or_else(|| solid.next())
            .or_else(|| hollow.next())
    };
    (0..count).filter_map(bond).collect()
}

/// The share of the shape that blocks should fill.
fn fill_aim(density: f32) -> f32 {
    0.27 + 0.73 * density
}

pub(super) fn rows_in_storey(wall: Variant) -> usize {
    (STOREY as u32).div_ceil((wall.height() + BED_JOINT) as u32) as usize
}

/// The variants of at least this area, or else the larger ones of the kit.
fn walls(kit: &Kit, least_area: f32) -> Vec<Variant> {
    let largest_first = kit.variants().sorted_by_cached_key(|it| falling(it.area()));
    let large =
        largest_first.enumerate().filter(|(rank, wall)| *rank < 7 || wall.area() >= least_area);
    large.map(|(_, wall)| wall).collect()
}

/// The planks that can roof a room and are as large as a wall's blocks, longest first.
fn floors(kit: &Kit, walls: &[Variant]) -> Vec<Variant> {
    let planks = kit.planks().variants.iter().rev().enumerate();
    planks
        .filter(|(rank, plank)| *rank == 0 || (plank.width() > ROOM + 200 && walls.contains(plank)))
        .map(|(_, &plank)| plank)
        .collect()
}

/// Each wall once, and then again with other floors. Tall pillars side by side would be a fence.
fn solid_bonds(kit: &Kit, walls: &[Variant], random: &mut Random) -> Vec<Bond> {
    let floors = floors(kit, walls);
    let is_fence = |wall: &Variant| wall.height() > 5 * wall.width();
    let mut walls: Vec<Variant> = walls
        .iter()
        .copied()
        .filter(|wall| !is_fence(wall) || walls.iter().all(is_fence))
        .collect();
    walls.shuffle(random);
    let bond = |(round, (place, &wall)): (usize, (usize, &Variant))| {
        let is_plank = wall.height() == kit.planks().height;
        let floor = if is_plank && round == 0 {
            wall
        } else {
            floors[floors.len() - 1 - (round + place / 4) % floors.len()]
        };
        Bond { wall, floor, room: None }
    };
    (0..floors.len()).cartesian_product(walls.iter().enumerate()).map(bond).collect()
}

/// The same for walls with rooms, as far as they are light enough.
fn hollow_bonds(kit: &Kit, walls: &[Variant], density: f32, random: &mut Random) -> Vec<Bond> {
    let floors = floors(kit, walls);
    let mut walls: Vec<Variant> =
        walls.iter().copied().filter(|wall| wall.width() < 1000).collect();
    walls.shuffle(random);
    let bond = |(round, (place, &wall)): (usize, (usize, &Variant))| {
        let floor = floors[(round + place) % floors.len()];
        // A plank spans one bay or two, and ends on the middle of a pier.
        let rooms = [2, 1].map(|bays| (floor.width() + SIDE_JOINT) / bays - wall.width());
        let room = match rooms {
            [half, whole]
                if half >= ROOM && (whole > 1500 || random.gen_bool(f64::from(density).sqrt())) =>
            {
                half
            }
            [_, whole] => whole.clamp(ROOM, 1300),
        };
        Bond { wall, floor, room: Some(room) }
    };
    let is_light = |bond: &Bond| {
        let bay = bond.wall.width() + bond.room.unwrap_or(0);
        let (height, rows) = bond.storey();
        let blocks = rows as f32 * bond.wall.area() + area(bay, bond.floor.height());
        let fill = blocks / area(bay, height);
        fill <= fill_aim(density) + FILL_SLACK
    };
    (0..floors.len())
        .cartesian_product(walls.iter().enumerate())
        .map(bond)
        .filter(is_light)
        .collect()
}
