//! Free places where a pig or a crate can sit.

use itertools::Itertools;

use super::tuning::{FLOOR_EDGE_GAP, WALL_GAP, WIDEST_FLOOR_GAP};
use crate::game::{Bounds, GROUND_Y, Kind, Piece, Point, RESTING_GAP};
use crate::order::rising;

/// Tops that differ by less than this are one floor.
const SAME_HEIGHT: f64 = 0.004;

/// What surrounds a spot.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    /// Under a roof and between walls.
    Room,
    /// On a block or platform, open to the sky or to one side.
    Top,
    /// On the ground, outside.
    Ground,
}

/// Where a piece can rest without touching anything but its floor.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Spot {
    pub(crate) centre: Point,
    pub(crate) floor: f64,
    pub(crate) place: Place,
}

impl Spot {
    /// Whether it is in a room of the ground floor.
    pub(crate) fn is_cellar(&self) -> bool {
        self.place == Place::Room && self.floor == GROUND_Y
    }
}

/// How closely pieces are seated.
#[derive(Debug, Clone, Copy)]
pub(super) struct Seating {
    /// How far the ground is used, in front of a structure and behind it.
    pub(super) outside: [f64; 2],
    pub(super) along: Along,
}

/// Where in a free stretch of floor a piece may sit.
#[derive(Debug, Clone, Copy)]
pub(super) enum Along {
    Middle,
    /// This leaves room for the next.
    InnerEnd,
    /// Throughout, this far apart.
    Every(f64),
}

/// A spot in each free stretch of floor that can seat a box of this size.
pub(crate) fn spots(pieces: &[Piece], size: Point) -> Vec<Spot> {
    spots_by(pieces, size, Seating { outside: [size[0] + 0.2; 2], along: Along::Middle })
}

/// Spots all along each free stretch of floor, for a caller that weighs where birds get to.
pub(crate) fn close_spots(pieces: &[Piece], size: Point) -> Vec<Spot> {
    spots_by(pieces, size, Seating { outside: [size[0] + 0.2; 2], along: Along::Every(size[0]) })
}

pub(super) fn spots_by(
    pieces: &[Piece],
    size: Point,
    Seating { outside, along }: Seating,
) -> Vec<Spot> {
    let boxes: Vec<Bounds> = pieces.iter().map(Piece::bounds).collect();
    let built = pieces.iter().zip(&boxes).filter(|(piece, _)| !piece.is_pig());
    let Some(all) = built.map(|(_, bounds)| *bounds).reduce(Bounds::union) else {
        return Vec::new();
    };
    let ground = Bounds {
        left: all.left - outside[0],
        bottom: GROUND_Y,
        right: all.right + outside[1],
        top: GROUND_Y,
    };
    let mut spots = Vec::new();
    for floor in std::iter::once(ground).chain(floors(pieces, &boxes)) {
        let y = floor.top + RESTING_GAP + size[1] / 2.0;
        let places = |[from, to]: [f64; 2]| match along {
            Along::Middle => vec![(from + to) / 2.0],
            Along::InnerEnd => vec![if from + to < all.left + all.right { to } else { from }],
            Along::Every(step) => {
                let count = ((to - from) / step).floor() + 1.0;
                let at = |number| from + (to - from) * (f64::from(number) + 0.5) / count;
                (0..count as u32).map(at).collect()
            }
        };
        for x in seats(&floor, &boxes, size).into_iter().flat_map(places) {
            let place = place_of(&Bounds::centred([x, y], size), floor.top, &boxes);
            spots.push(Spot { centre: [x, y], floor: floor.top, place });
        }
    }
    spots
}

/// The free spots on top of pigs that sit on the ground, or on such a pig.
pub(super) fn on_pigs(pieces: &[Piece], size: Point) -> Vec<Spot> {
    let boxes: Vec<Bounds> = pieces.iter().map(Piece::bounds).collect();
    let pigs = pieces.iter().zip(&boxes).filter(|(piece, _)| piece.is_pig());
    let low_pigs = pigs.filter(|(_, own)| own.top < GROUND_Y + 2.5 * size[1]);
    let spots = low_pigs.map(|(pig, own)| Spot {
        centre: [pig.x, own.top + RESTING_GAP + size[1] / 2.0],
        floor: own.top,
        place: Place::Ground,
    });
    let room = |spot: &Spot| Bounds::centred(spot.centre, size).grown(RESTING_GAP / 2.0);
    spots.filter(|spot| !boxes.iter().any(|other| other.overlaps(&room(spot)))).collect()
}

/// The flat tops, joined where they are level and next to each other.
fn floors(pieces: &[Piece], boxes: &[Bounds]) -> Vec<Bounds> {
    let mut tops = pieces.iter().positions(has_flat_top).map(|number| boxes[number]).collect_vec();
    let storey = |top: &Bounds| (top.top / SAME_HEIGHT + 0.1).round() as i64;
    tops.sort_by_key(|it| (storey(it), rising(it.left)));
    let mut floors: Vec<Bounds> = Vec::new();
    for top in tops {
        match floors.last_mut() {
            Some(floor)
                if storey(floor) == storey(&top) && top.left - floor.right < WIDEST_FLOOR_GAP =>
            {
                *floor = floor.union(top);
            }
            _ => floors.push(top),
        }
    }
    floors
}

fn has_flat_top(piece: &Piece) -> bool {
    let flat = match piece.kind {
        Kind::Block(block, _) => block.is_box(),
        kind => matches!(kind, Kind::Platform(_)),
    };
    flat && ((piece.rotation + 45.0).rem_euclid(90.0) - 45.0).abs() < 0.5
}

/// Each stretch of a floor where the box's centre may be.
fn seats(floor: &Bounds, boxes: &[Bounds], [width, height]: Point) -> Vec<[f64; 2]> {
    let (low, high) = (floor.top + SAME_HEIGHT, floor.top + height + 2.0 * RESTING_GAP);
    let reach = width / 2.0 + WALL_GAP;
    let is_near =
        |other: &&Bounds| other.right + reach > floor.left && other.left - reach < floor.right;
    let in_the_way =
        boxes.iter().filter(|other| other.top > low && other.bottom < high).filter(is_near);
    let mut barred: Vec<[f64; 2]> =
        in_the_way.map(|other| [other.left - reach, other.right + reach]).collect();
    barred.push([floor.right - FLOOR_EDGE_GAP, f64::INFINITY]);
    barred.sort_by_cached_key(|it| rising(it[0]));
    let mut from = floor.left + FLOOR_EDGE_GAP;
    let mut seats = Vec::new();
    for [start, end] in barred {
        if start >= from {
            seats.push([from, start]);
        }
        from = from.max(end);
    }
    seats
}

fn place_of(seated: &Bounds, floor: f64, boxes: &[Bounds]) -> Place {
    let [x, y] = seated.centre();
    let beside = || boxes.iter().filter(|other| other.bottom < y && y < other.top);
    let walled = beside().any(|other| other.right < x) && beside().any(|other| other.left > x);
    let roofed = boxes
        .iter()
        .any(|other| other.bottom > y && other.left < seated.right && seated.left < other.right);
    match (walled && roofed, floor == GROUND_Y) {
        (true, _) => Place::Room,
        (false, false) => Place::Top,
        (false, true) => Place::Ground,
    }
}
