//! A structure that a site is offered, and what the search must know of it.

use itertools::Itertools;

use super::repeats::Fingerprint;
use crate::compose::tuning::HIGHEST_ROOF;
use crate::furnish::{Place, Spot, spots, weak_points};
use crate::game::{Bounds, GROUND_Y, Game, Kind, Piece, PigType, Point};

/// Blocks, and any ledges that they need. They stand on the ground, on a site that starts at x = 0.
#[derive(Debug, Clone)]
pub(crate) struct Offer {
    pub(crate) pieces: Vec<Piece>,
    pub(crate) boxes: Vec<Bounds>,
    pub(crate) bounds: Bounds,
    pub(crate) blocks: usize,
    pub(crate) seats: Vec<Seat>,
    /// Where a crate fits in a room on the ground floor.
    pub(crate) cellars: Vec<Point>,
    /// The pillars at its front that it cannot do without, the most needed first.
    pub(crate) weak_points: Vec<usize>,
    pub(crate) fingerprints: Vec<Fingerprint>,
}

/// A pig that a structure has room for.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Seat {
    pub(crate) pig: Piece,
    pub(crate) is_inside: bool,
    pub(crate) is_roofed: bool,
}

impl Offer {
    /// None if there is no block.
    pub(crate) fn new(pieces: Vec<Piece>, game: Game) -> Option<Self> {
        let blocks = pieces.iter().filter_map(Piece::block).count();
        let bounds = Bounds::of(&pieces).filter(|_| blocks > 0)?;
        let boxes = pieces.iter().map(Piece::bounds).collect_vec();
        let rooms = spots(&pieces, game.size(Kind::Tnt)).into_iter();
        Some(Self {
            seats: seats(&pieces, &boxes, bounds, game),
            cellars: rooms.filter(Spot::is_cellar).map(|spot| spot.centre).collect(),
            weak_points: weak_points(&pieces),
            fingerprints: Fingerprint::all(&pieces),
            pieces,
            boxes,
            bounds,
            blocks,
        })
    }

    /// The same structure, moved sideways.
    pub(crate) fn moved(&self, dx: f64, game: Game) -> Option<Self> {
        Self::new(self.pieces.iter().map(|piece| piece.moved(dx, 0.0)).collect(), game)
    }
}

fn seats(pieces: &[Piece], boxes: &[Bounds], bounds: Bounds, game: Game) -> Vec<Seat> {
    let mut seats = Vec::new();
    for kind in [PigType::Small, PigType::Medium, PigType::Big].map(Kind::Pig) {
        for spot in spots(pieces, game.size(kind)) {
            let [x, y] = spot.centre;
            let over = |roof: &Bounds| {
                roof.left < x && x < roof.right && (0.0..HIGHEST_ROOF).contains(&(roof.bottom - y))
            };
            let is_roofed = boxes.iter().any(over);
            // A larger pig is too heavy for an upper floor.
            let is_borne = kind == Kind::Pig(PigType::Small) || spot.floor == GROUND_Y;
            let is_within = bounds.left + 0.15 <= x && x <= bounds.right - 0.15;
            if is_borne && is_within && (is_roofed || spot.place != Place::Ground) {
                let pig = Piece::new(kind, x, y).in_game(game);
                seats.push(Seat { pig, is_inside: spot.place == Place::Room, is_roofed });
            }
        }
    }
    seats
}
