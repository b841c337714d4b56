//! What blocks and kinds of row cost in one bond.

use super::bonds::{Bond, ROOM, STOREY, rows_in_storey};
use super::table;
use crate::builder::block::{SIDE_JOINT, Variant, area};
use crate::builder::kit::{Course, Kit};
use crate::builder::options::Options;
use crate::builder::space::bands::Band;
use crate::silhouette::spans::Milli;

/// How a row is laid: its course, and whether it has rooms.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::builder) struct RowKind {
    pub(in crate::builder) course: usize,
    pub(in crate::builder) is_hollow: bool,
}

impl RowKind {
    pub(in crate::builder) const PLANKS: Self = Self::closed(0);

    pub(in crate::builder) const fn closed(course: usize) -> Self {
        Self { course, is_hollow: false }
    }
}

#[derive(Debug, Clone)]
pub(in crate::builder) struct BondCosts {
    /// What a unit of lost area costs.
    pub(in crate::builder) loss_rate: f32,
    /// What a unit of seam costs, and a unit of room: less than nothing.
    pub(in crate::builder) seam_rate: f32,
    pub(in crate::builder) room_rate: f32,
    pub(in crate::builder) bond: Bond,
    /// How its walls are laid, and how many such rows make a storey.
    wall: RowKind,
    storey: usize,
    kinds: Vec<RowKind>,
    block_costs: [f32; Variant::COUNT],
    /// For each course, about what its cheapest blocks cost for a unit of area: closed, and hollow.
    rates: Vec<[f32; 2]>,
}

impl BondCosts {
    pub(in crate::builder) fn of(bond: Bond, kit: &Kit, options: &Options, loss_rate: f32) -> Self {
        let coarseness = (options.section_size as f32 - 0.15).clamp(0.0, 1.0);
        let block = table::BLOCK + table::COARSE_BLOCK * coarseness;
        Self::new(bond, kit, loss_rate / (1.0 + 1.5 * coarseness), block, options.density as f32)
    }

    /// Costs in which only lost area counts.
    pub(in crate::builder) fn cover_only(kit: &Kit) -> Self {
        let plank = kit.planks().variants[0];
        Self::new(Bond { wall: plank, floor: plank, room: None }, kit, 1e4, table::BLOCK, 0.0)
    }

    fn new(bond: Bond, kit: &Kit, loss_rate: f32, block: f32, density: f32) -> Self {
        let seam_rate = table::SEAM_RATE + table::DENSE_SEAM_RATE * density.powi(4);
        let room_rate = table::AIRY_ROOM_RATE * (1.0 - density).powi(4);
        let mut block_costs = [0.0; Variant::COUNT];
        for variant in
            kit.variants().filter(|&variant| variant != bond.wall && variant != bond.floor)
        {
            block_costs[variant.index()] = block + table::OFF_BOND_AREA * variant.area();
        }
        let course = kit.course_of(bond.wall).unwrap_or(kit.planks());
        let wall = RowKind { course: course.index, is_hollow: bond.room.is_some() };
        let may_be_hollow = |course: &&Course| {
            wall.is_hollow && (course.index == wall.course || course.height >= STOREY)
        };
        let hollow = kit
            .courses
            .iter()
            .filter(may_be_hollow)
            .map(|course| RowKind { course: course.index, is_hollow: true });
        let kinds = (0..kit.courses.len()).map(RowKind::closed).chain(hollow).collect();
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
            loss_rate,
            seam_rate,
            room_rate,
            bond,
            wall,
            storey: rows_in_storey(bond.wall),
            kinds,
            block_costs,
            rates,
        }
    }

    pub(in crate::builder) fn kinds(&self) -> &[RowKind] {
        &self.kinds
    }

    pub(in crate::builder) fn room(&self) -> Milli {
        self.bond.room.unwrap_or(ROOM)
    }

    pub(in crate::builder) fn block_cost(&self, variant: Variant) -> f32 {
        self.block_costs[variant.index()]
    }

    /// The row that makes rooms of this many rows higher, if they are not yet a storey.
    pub(in crate::builder) fn heightens(&self, rows: usize) -> Option<RowKind> {
        (self.wall.is_hollow && rows < self.storey).then_some(self.wall)
    }

    pub(in crate::builder) fn has_room_in(&self, band: &Band) -> bool {
        band.is_roofed
            && band.spans.iter().any(|span| span.width() >= 2 * self.bond.wall.width() + ROOM / 2)
    }

    /// What a row costs for each unit of its area, on `open` rows of rooms, apart from its blocks.
    pub(in crate::builder) fn off_style(&self, kind: RowKind, open: usize) -> f32 {
        let is_floor = kind == RowKind::PLANKS && open > 0;
        if is_floor || kind == self.wall {
            0.0
        } else if kind.course == self.wall.course || kind.is_hollow {
            table::NEAR_STYLE
        } else {
            table::OFF_STYLE
        }
    }

    /// About what it costs in all.
    pub(in crate::builder) fn rate(&self, kind: RowKind, open: usize) -> f32 {
        self.rates[kind.course][usize::from(kind.is_hollow)] + self.off_style(kind, open)
    }
}
