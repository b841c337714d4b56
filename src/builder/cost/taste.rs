//! What one family of chains likes: a block for its walls, a plank for its floors, and a width
//! for its rooms. Tastes differ, so that structures do.

use itertools::Itertools;
use rand::Rng;
use rand::seq::SliceRandom;

use super::table;
use crate::builder::block::{BED_JOINT, SIDE_JOINT, Variant, area};
use crate::builder::kit::{Course, Kit};
use crate::builder::options::Options;
use crate::builder::space::bands::Band;
use crate::seed::Random;
use crate::silhouette::spans::Milli;

/// The narrowest room that a pig fits in, and the least height that makes a storey.
pub(in crate::builder) const ROOM: Milli = 540;
const STOREY: Milli = 650;
/// A shape gets walls of blocks so large that about this many would fill it, or fewer.
const MOST_BLOCKS: f32 = 300.0;
/// A stack of more rows than this sways too much in the game, so a tall shape gets tall walls.
const MOST_ROWS: f32 = 42.0;
/// The least area of a wall's block, for each unit of section size.
const GRAIN: f32 = 0.55;
/// How slowly the share of solid walls rises with the density, to all of them at 0.9.
const SOLIDITY_CURVE: f32 = 1.7;
/// How far above the density's aim a hollow wall's fill may be.
const FILL_SLACK: f32 = 0.22;

/// How a row is laid: its course, and whether it has rooms.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::builder) struct Manner {
    pub(in crate::builder) course: usize,
    pub(in crate::builder) is_hollow: bool,
}

impl Manner {
    pub(in crate::builder) const PLANKS: Self = Self::closed(0);

    pub(in crate::builder) const fn closed(course: usize) -> Self {
        Self { course, is_hollow: false }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
struct Bond {
    wall: Variant,
    floor: Variant,
    /// The width of its rooms. A solid wall has none.
    room: Option<Milli>,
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

#[derive(Debug, Clone)]
pub(in crate::builder) struct Taste {
    /// What a unit of lost area costs.
    pub(in crate::builder) likeness: f32,
    /// What a unit of seam costs, and a unit of room: less than nothing.
    pub(in crate::builder) seam_rate: f32,
    pub(in crate::builder) room_rate: f32,
    bond: Bond,
    /// How its walls are laid, and how many such rows make a storey.
    wall: Manner,
    storey: usize,
    manners: Vec<Manner>,
    block_costs: [f32; Variant::COUNT],
    /// For each course, about what its cheapest blocks cost for a unit of area: closed, and hollow.
    rates: Vec<[f32; 2]>,
}

impl Taste {
    /// Tastes that are as unlike as the density and the section size allow.
    pub(in crate::builder) fn deal(
        count: usize,
        kit: &Kit,
        options: &Options,
        [area, height]: [f32; 2],
        likeness: f32,
        random: &mut Random,
    ) -> Vec<Self> {
        let (density, section) = (options.density as f32, options.section_size as f32);
        let walls = walls(kit, (area / MOST_BLOCKS).max(GRAIN * section));
        let bonds = [solid_bonds(kit, &walls, random), hollow_bonds(kit, &walls, density, random)];
        let fewest = bonds.iter().flatten().map(Bond::rows_per_unit).fold(f32::MAX, f32::min);
        let is_steady = |bond: &Bond| bond.rows_per_unit() <= fewest.max(MOST_ROWS / height);
        let [mut solid, mut hollow] =
            bonds.map(|bonds| bonds.into_iter().filter(is_steady).cycle());
        let solid_share = (density / 0.9).powf(SOLIDITY_CURVE).min(1.0);
        let solids = |families: usize| (families as f32 * solid_share + 0.4) as usize;
        let coarseness = coarseness(options);
        let bonds = (0..count).filter_map(|family| {
            let is_hollow = solids(family + 1) == solids(family);
            is_hollow
                .then(|| hollow.next())
                .flatten()
                .or_else(|| solid.next())
                .or_else(|| hollow.next())
        });
        let block = table::BLOCK + table::COARSE_BLOCK * coarseness;
        bonds
            .map(|bond| Self::new(bond, kit, likeness / (1.0 + 1.5 * coarseness), block, density))
            .collect()
    }

    /// Cares for likeness alone.
    pub(in crate::builder) fn none(kit: &Kit) -> Self {
        let plank = kit.planks().variants[0];
        Self::new(Bond { wall: plank, floor: plank, room: None }, kit, 1e4, table::BLOCK, 0.0)
    }

    fn new(bond: Bond, kit: &Kit, likeness: f32, block: f32, density: f32) -> Self {
        let seam_rate = table::SEAM_RATE + table::DENSE_SEAM_RATE * density.powi(4);
        let room_rate = table::ROOM_RATE + table::AIRY_ROOM_RATE * (1.0 - density).powi(4);
        let mut block_costs = [0.0; Variant::COUNT];
        for variant in
            kit.variants().filter(|&variant| variant != bond.wall && variant != bond.floor)
        {
            block_costs[variant.index()] = block + table::DISLIKE * variant.area();
        }
        let course = kit.course_of(bond.wall).unwrap_or(kit.planks());
        let wall = Manner { course: course.index, is_hollow: bond.room.is_some() };
        let may_be_hollow = |course: &&Course| {
            wall.is_hollow && (course.index == wall.course || course.height >= STOREY)
        };
        let hollow = kit
            .courses
            .iter()
            .filter(may_be_hollow)
            .map(|course| Manner { course: course.index, is_hollow: true });
        let manners = (0..kit.courses.len()).map(Manner::closed).chain(hollow).collect();
        let rates = |course: &Course| {
            [(SIDE_JOINT, seam_rate), (bond.room.unwrap_or(ROOM), room_rate)].map(|(gap, rate)| {
                let bay = |variant: &Variant| {
                    (block_costs[variant.index()] + rate * area(gap, course.rise()))
                        / area(variant.width() + gap, course.rise())
                };
                course.variants.iter().map(bay).fold(f32::MAX, f32::min)
            })
        };
        let rates = kit.courses.iter().map(rates).collect();
        Self {
            likeness,
            seam_rate,
            room_rate,
            bond,
            wall,
            storey: rows_in_storey(bond.wall),
            manners,
            block_costs,
            rates,
        }
    }

    pub(in crate::builder) fn manners(&self) -> &[Manner] {
        &self.manners
    }

    pub(in crate::builder) fn room(&self) -> Milli {
        self.bond.room.unwrap_or(ROOM)
    }

    pub(in crate::builder) fn block_cost(&self, variant: Variant) -> f32 {
        self.block_costs[variant.index()]
    }

    /// The row that makes rooms of this many rows higher, if they are not yet a storey.
    pub(in crate::builder) fn heightens(&self, rows: usize) -> Option<Manner> {
        (self.wall.is_hollow && rows < self.storey).then_some(self.wall)
    }

    pub(in crate::builder) fn has_room_in(&self, band: &Band) -> bool {
        band.is_roofed
            && band.spans.iter().any(|span| span.width() >= 2 * self.bond.wall.width() + ROOM / 2)
    }

    /// What a row costs for each unit of its area, on `open` rows of rooms, apart from its blocks.
    pub(in crate::builder) fn off_style(&self, manner: Manner, open: usize) -> f32 {
        let is_floor = manner == Manner::PLANKS && open > 0;
        if is_floor || manner == self.wall {
            0.0
        } else if manner.course == self.wall.course || manner.is_hollow {
            table::OFF_STYLE * 0.7
        } else {
            table::OFF_STYLE
        }
    }

    /// About what it costs in all.
    pub(in crate::builder) fn rate(&self, manner: Manner, open: usize) -> f32 {
        self.rates[manner.course][usize::from(manner.is_hollow)] + self.off_style(manner, open)
    }
}

/// From 0 at the usual section size up to 1.
pub(in crate::builder) fn coarseness(options: &Options) -> f32 {
    (options.section_size as f32 - 0.15).clamp(0.0, 1.0)
}

/// The share of the shape that blocks should fill.
pub(in crate::builder) fn fill_aim(density: f32) -> f32 {
    0.27 + 0.73 * density
}

fn rows_in_storey(wall: Variant) -> usize {
    (STOREY as u32).div_ceil((wall.height() + BED_JOINT) as u32) as usize
}

/// The variants of at least this area, or else the larger ones of the kit.
fn walls(kit: &Kit, least_area: f32) -> Vec<Variant> {
    let largest_first = kit.variants().sorted_by(|a, b| b.area().total_cmp(&a.area()));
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
