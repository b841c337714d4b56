//! What makes a layout good, judged without playing it.

use itertools::Itertools;
use serde::Serialize;

use super::layout::{LevelLayout, Placed};
use crate::compose::discovery::secret::Secret;
use crate::compose::tuning::{IDEAL_FLOOR_RANGE, IDEAL_MAIN_LEAD, IDEAL_PIG_DISTANCE};
use crate::furnish::{Arc, Pitch};
use crate::game::{GROUND_Y, Level, PLAYABLE, Piece};

/// The points of a level that has been won. A layout that is lost is dropped.
const WIN_POINTS: f64 = 10_000_000.0;

/// Points under each heuristic: those that a layout earns, or the most that it can.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
pub(crate) struct Score {
    /// For being won by the agents; 0 until it is played.
    pub(crate) play: f64,
    pub(crate) blocks: f64,
    pub(crate) pigs: f64,
    /// For having no structure without a pig.
    pub(crate) inhabited: f64,
    /// For a pig inside each structure, not on it.
    pub(crate) sheltered: f64,
    /// For blocks within the shape. With no shape, all are.
    pub(crate) shape: f64,
    /// For a roof over each pig.
    pub(crate) roofed: f64,
    /// For pigs that a low shot can get at past the earth.
    pub(crate) reach: f64,
    /// For as many blocks before each pig as the difficulty asks.
    pub(crate) defence: f64,
    /// For pigs that are far apart.
    pub(crate) spread: f64,
    /// For a picture whose weight is in the middle, with no site empty.
    pub(crate) balance: f64,
    /// For a main structure that stands out, on land that is not flat.
    pub(crate) skyline: f64,
    /// For a secret: by how likely it is to work, and how many pigs it may take.
    pub(crate) discovery: f64,
    /// For filling the shape. With no shape, it is full.
    pub(crate) fill: f64,
}

impl Score {
    /// The points of Graves's table 1.
    pub(crate) const PAPER: Self = Self {
        play: WIN_POINTS,
        blocks: 7000.0,
        pigs: 5000.0,
        inhabited: 3000.0,
        sheltered: 2000.0,
        shape: 2000.0,
        roofed: 0.0,
        reach: 0.0,
        defence: 0.0,
        spread: 0.0,
        balance: 0.0,
        skyline: 0.0,
        discovery: 0.0,
        fill: 0.0,
    };

    /// Ours. Every layout has its pigs and keeps within its shape, so those earn nothing.
    pub(crate) const DEFAULT: Self = Self {
        play: WIN_POINTS,
        blocks: 7000.0,
        pigs: 0.0,
        inhabited: 1500.0,
        sheltered: 500.0,
        shape: 0.0,
        roofed: 4000.0,
        reach: 3000.0,
        defence: 1500.0,
        spread: 1000.0,
        balance: 2000.0,
        skyline: 1500.0,
        discovery: 3000.0,
        fill: 0.0,
    };

    /// The points for filling a shape, where there is one.
    const FILL: f64 = 20_000.0;

    /// The same weights for levels that must fill a shape.
    pub(crate) fn for_a_shape(self) -> Self {
        Self { fill: Self::FILL, ..self }
    }

    /// What a layout earns of these points before it is played.
    pub(crate) fn of(&self, layout: &LevelLayout) -> Self {
        let (plan, pigs) = (layout.plan, layout.pigs().collect_vec());
        let points = |most: f64, share: &dyn Fn() -> f64| {
            if most > 0.0 { (most * share()).round() } else { 0.0 }
        };
        let structures = |test: fn(&Placed) -> bool| {
            mean(layout.structures.iter().map(|placed| f64::from(test(placed))))
        };
        let seats = layout.structures.iter().flat_map(|placed| &placed.seats);
        let roofed = seats.filter(|seat| seat.is_roofed).count() as f64 / plan.pigs as f64;
        let in_the_way = pigs.iter().map(|pig| obstacles(layout, pig)).collect_vec();
        // The paper's points are linear in the count. Ours fall faster, or looks would outweigh it.
        let strictness = if *self == Self::PAPER { 1 } else { 3 };
        let shape = plan.requirements.shape.as_ref();
        let boxes = || layout.structures.iter().map(Placed::boxes);
        Self {
            play: 0.0,
            blocks: points(self.blocks, &|| {
                nearness(layout.blocks() as f64, plan.blocks as f64).powi(strictness)
            }),
            pigs: points(self.pigs, &|| nearness(pigs.len() as f64, plan.pigs as f64)),
            inhabited: points(self.inhabited, &|| structures(|placed| !placed.seats.is_empty())),
            sheltered: points(self.sheltered, &|| structures(|placed| placed.has_pig_inside())),
            shape: points(self.shape, &|| {
                shape.map_or(1.0, |shape| {
                    mean(boxes().flatten().map(|own| f64::from(shape.holds(&own))))
                })
            }),
            roofed: points(self.roofed, &|| roofed),
            reach: points(self.reach, &|| mean(in_the_way.iter().map(|it| it.is_some().into()))),
            defence: points(self.defence, &|| defence(layout, &in_the_way)),
            spread: points(self.spread, &|| spread(&pigs)),
            balance: points(self.balance, &|| balance(layout)),
            skyline: points(self.skyline, &|| skyline(layout)),
            discovery: points(self.discovery, &|| {
                Secret::all(layout).map(|hidden| hidden.promise).fold(0.0, f64::max)
            }),
            fill: points(self.fill, &|| {
                shape.map_or(1.0, |shape| shape.filled_by(&layout.hills, boxes()))
            }),
        }
    }

    /// The points of all heuristics but play.
    pub(crate) fn unplayed(&self) -> f64 {
        let paper = self.blocks + self.pigs + self.inhabited + self.sheltered + self.shape;
        let pigs = self.roofed + self.reach + self.defence + self.spread;
        paper + pigs + self.balance + self.skyline + self.discovery + self.fill
    }

    pub(crate) fn total(&self) -> f64 {
        self.play + self.unplayed()
    }
}

/// The blocks in the way of a low shot at a pig. None if it is out of range, or behind earth.
fn obstacles(layout: &LevelLayout, pig: &Piece) -> Option<usize> {
    layout.obstacles(&Arc::through(Level::SLINGSHOT, [pig.x, pig.y], Pitch::Low, 1.0)?)
}

fn defence(layout: &LevelLayout, in_the_way: &[Option<usize>]) -> f64 {
    let aim = layout.plan.requirements.difficulty.defence();
    nearness(mean(in_the_way.iter().flatten().map(|&blocks| blocks as f64)), aim)
}

fn spread(pigs: &[Piece]) -> f64 {
    let room = |pig: &Piece| {
        let others = pigs.iter().filter(|&other| other != pig);
        others.map(|other| other.distance_to([pig.x, pig.y])).fold(IDEAL_PIG_DISTANCE, f64::min)
            / IDEAL_PIG_DISTANCE
    };
    mean(pigs.iter().map(room))
}

fn balance(layout: &LevelLayout) -> f64 {
    let boxes = || layout.structures.iter().map(Placed::bounds);
    let weight: f64 = boxes().map(|own| own.width() * own.height()).sum();
    let moment: f64 = boxes()
        .map(|own| own.width() * own.height() * (own.centre()[0] - PLAYABLE.centre()[0]))
        .sum();
    let centred = 1.0 - (moment / weight.max(1e-9)).abs() / (PLAYABLE.width() / 4.0);
    centred.max(0.0) * layout.structures.len() as f64 / layout.plan.sites.len().max(1) as f64
}

fn skyline(layout: &LevelLayout) -> f64 {
    let top = |is_main: bool| {
        let own = layout.on_the_ground().filter(|placed| placed.site.spec.is_main == is_main);
        own.map(|placed| placed.bounds().top).fold(GROUND_Y, f64::max)
    };
    let floors = layout.on_the_ground().map(|placed| placed.shift[1]).minmax().into_option();
    let floor_range = floors.map_or(0.0, |(low, high)| high - low);
    (((top(true) - top(false)) / IDEAL_MAIN_LEAD).clamp(0.0, 1.0)
        + (floor_range / IDEAL_FLOOR_RANGE).min(1.0))
        / 2.0
}

/// 1 at the aim, down to 0 at nothing and at twice the aim.
fn nearness(value: f64, aim: f64) -> f64 {
    1.0 - ((value - aim).abs() / aim).min(1.0)
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) =
        values.fold((0.0, 0.0_f64), |(sum, count), value| (sum + value, count + 1.0));
    sum / count.max(1.0)
}
