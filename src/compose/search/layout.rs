//! One way to carry out a plan: a structure and a floor for each site, and a seat for each pig.

use itertools::Itertools;

use crate::compose::offers::offer::{Offer, Seat};
use crate::compose::plan::site::{BuildingSite, ceiling};
use crate::compose::plan::terrain::{Earth, Terrace};
use crate::compose::plan::{Plan, Requirements};
use crate::compose::tuning::{GAP_UNDER_ISLAND, GROUND_MARGIN, SEAT_CHOICES, TNT_SPACE};
use crate::furnish::Arc;
use crate::game::{Bounds, GROUND_Y, Kind, Level, Piece, PigType, Point, RESTING_GAP};

#[derive(Clone)]
pub(crate) struct LevelLayout<'a> {
    pub(crate) plan: &'a Plan<'a>,
    pub(crate) structures: Vec<Placed<'a>>,
    pub(crate) hills: Earth,
    pub(crate) islands: Vec<Earth>,
    /// The pigs for which no structure had room.
    outside_pigs: Vec<Piece>,
    /// Whatever a secret adds.
    pub(crate) secret_pieces: Vec<Piece>,
}

/// A structure in its place.
#[derive(Clone)]
pub(crate) struct Placed<'a> {
    pub(crate) site: &'a BuildingSite,
    pub(crate) structure: &'a Offer,
    /// From where it was built.
    pub(crate) shift: Point,
    /// The seats that have a pig.
    pub(crate) seats: Vec<&'a Seat>,
    /// One of its pieces, as something else.
    pub(crate) swap: Option<(usize, Kind)>,
}

impl<'a> LevelLayout<'a> {
    /// How many options each choice has: two choices for each site, then two for each pig.
    pub(crate) fn options(plan: &Plan) -> Vec<usize> {
        let site = |(site, offers): (&BuildingSite, &Vec<Offer>)| {
            // A lesser site may stay empty.
            [(offers.len() + usize::from(!site.spec.is_main)).max(1), site.floors.len()]
        };
        let pigs = std::iter::repeat_n([plan.sites.len().max(1), SEAT_CHOICES], plan.pigs);
        plan.sites.iter().zip(&plan.offers).map(site).chain(pigs).flatten().collect()
    }

    pub(crate) fn new(plan: &'a Plan, choices: &[usize]) -> Self {
        let (structures, hills, islands, outside_pigs, secret_pieces) = Default::default();
        let mut layout = Self { plan, structures, hills, islands, outside_pigs, secret_pieces };
        let mut pairs = choices.iter().copied().tuples();
        for ((site, offers), (offer, floor)) in plan.sites.iter().zip(&plan.offers).zip(&mut pairs)
        {
            if let Some(structure) = offers.get(offer) {
                layout.place(site, structure, site.floors[floor]);
            }
        }
        let terraces = layout.on_the_ground().map(Placed::terrace).collect_vec();
        layout.hills = plan.earth.clone().unwrap_or_else(|| Earth::hills(&terraces, plan.backdrop));
        pairs.for_each(|(structure, seat)| layout.seat_pig(structure, seat));
        layout
    }

    /// The structures that are not on islands.
    pub(crate) fn on_the_ground(&self) -> impl Iterator<Item = &Placed<'a>> {
        self.structures.iter().filter(|placed| !placed.site.is_island)
    }

    pub(crate) fn blocks(&self) -> usize {
        self.structures.iter().map(|placed| placed.structure.blocks).sum()
    }

    pub(crate) fn pigs(&self) -> impl Iterator<Item = Piece> {
        self.structures.iter().flat_map(Placed::pigs).chain(self.outside_pigs.iter().copied())
    }

    /// Whether every pig has a seat, and one is inside the main structure. The user's own
    /// outline may have no room for that one.
    pub(crate) fn has_pigs_well_seated(&self) -> bool {
        let is_vacant = |placed: &Placed| {
            let is_ours = placed.site.spec.is_main && !self.plan.requirements.is_given(placed.site);
            is_ours && !placed.has_pig_inside()
        };
        let seated: usize = self.structures.iter().map(|placed| placed.seats.len()).sum();
        seated == self.plan.pigs && !self.structures.iter().any(is_vacant)
    }

    /// Its pieces, without birds.
    pub(crate) fn level(&self) -> Level {
        let earth = self.islands.iter().chain([&self.hills]).flat_map(Earth::platforms);
        let built = self.structures.iter().flat_map(Placed::pieces);
        let all = earth.chain(built).chain(self.secret_pieces.iter().copied()).chain(self.pigs());
        let level =
            Level::new(Vec::new(), all.map(Piece::rounded).collect()).in_game(self.plan.game());
        match Bounds::of(&level.pieces) {
            Some(bounds) => level.framed(bounds),
            None => level,
        }
    }

    /// The blocks in a bird's way. None if earth is.
    pub(crate) fn obstacles(&self, arc: &Arc) -> Option<usize> {
        let mut islands = self.islands.iter().filter_map(Earth::bounds);
        if !arc.clears(&self.hills.top) || islands.any(|island| arc.meets(&island)) {
            return None;
        }
        let mut count = 0;
        for placed in &self.structures {
            for met in placed.boxes().positions(|own| arc.meets(&own)) {
                placed.structure.pieces[met].block()?;
                count += 1;
            }
        }
        Some(count)
    }

    /// The lowest that the top of an island between two x may be.
    pub(crate) fn lowest_island_top(&self, left: f64, right: f64) -> f64 {
        let beneath = self.structures.iter().map(|placed| placed.bounds().grown(GROUND_MARGIN));
        let tops = beneath.filter(|own| own.left < right && left < own.right).map(|own| own.top);
        // A neighbour's slope may reach in under it.
        let floors = self.on_the_ground().map(|placed| placed.terrace().y);
        tops.chain(floors).fold(GROUND_Y + 1.0, f64::max)
            + GAP_UNDER_ISLAND
            + Earth::island_depth(right - left)
    }

    /// Does nothing if the structure would be too high on an island, or would leave the shape.
    fn place(&mut self, site: &'a BuildingSite, structure: &'a Offer, floor: f64) {
        let mut placed =
            Placed { site, structure, shift: [site.left, floor], seats: Vec::new(), swap: None };
        let Terrace { left, right, .. } = placed.terrace();
        if site.is_island {
            placed.shift[1] += self.lowest_island_top(left, right) - GROUND_Y;
        }
        let shape = self.plan.requirements.shape.as_ref().filter(|_| site.spec.outline.is_none());
        let is_too_high = site.is_island && placed.bounds().top > ceiling(right);
        if is_too_high || shape.is_some_and(|shape| !placed.boxes().all(|own| shape.holds(&own))) {
            return;
        }
        if site.is_island {
            let y = placed.terrace().y;
            self.islands.push(Earth::island(vec![[left, y], [right, y]]));
        }
        self.structures.push(placed);
    }

    /// Whether a pig without a roof is left out, because it would sit outside the level's shape.
    pub(crate) fn needs_roofs(&self) -> bool {
        let mut seats = self.structures.iter().flat_map(|placed| &placed.structure.seats);
        let Requirements { shape, pigs, .. } = self.plan.requirements;
        shape.is_some() && pigs.is_none() && seats.any(|seat| seat.is_roofed)
    }

    /// In this structure if it has a free seat, or else in the next that has, or else outside.
    fn seat_pig(&mut self, structure: usize, seat: usize) {
        let count = self.structures.len();
        let has_big = self.plan.requirements.difficulty.has_big_pigs();
        let needs_roof = self.needs_roofs();
        let is_allowed = |seat: &&Seat| {
            (has_big || seat.pig.kind != Kind::Pig(PigType::Big)) && (seat.is_roofed || !needs_roof)
        };
        for number in (0..count).map(|step| (structure + step) % count) {
            let placed = &mut self.structures[number];
            let is_free =
                |seat: &&Seat| placed.seats.iter().all(|other| are_apart(&seat.pig, &other.pig));
            let free =
                placed.structure.seats.iter().filter(is_allowed).filter(is_free).collect_vec();
            if !free.is_empty() {
                // The choices spread over all the seats, however many there are.
                return placed.seats.push(free[seat * free.len() / SEAT_CHOICES]);
            }
        }
        self.outside_pigs.extend(self.open_ground().filter(|_| !needs_roof));
    }

    /// A pig on level ground, clear of everything else.
    fn open_ground(&self) -> Option<Piece> {
        let (kind, game) = (Kind::Pig(PigType::Small), self.plan.game());
        let [width, height] = game.size(kind);
        (0..58).map(|step| -5.0 + 0.28 * f64::from(step)).find_map(|x| {
            let floor = self.hills.height_at(x);
            let pig = Piece::new(kind, x, floor + RESTING_GAP + height / 2.0).in_game(game);
            let room = Bounds::centred([x, pig.y], [width + 0.1, height]);
            let is_level =
                [room.left, room.right].iter().all(|&x| self.hills.height_at(x) == floor);
            let is_clear = self.structures.iter().all(|placed| !placed.bounds().overlaps(&room));
            (is_level && is_clear && self.pigs().all(|other| are_apart(&pig, &other)))
                .then_some(pig)
        })
    }
}

pub(crate) fn are_apart(a: &Piece, b: &Piece) -> bool {
    let room = |piece: &Piece| Bounds::centred([piece.x, piece.y], piece.size()).grown(RESTING_GAP);
    !room(a).overlaps(&room(b))
}

impl Placed<'_> {
    pub(crate) fn bounds(&self) -> Bounds {
        self.structure.bounds.moved(self.shift)
    }

    /// The box of each piece.
    pub(crate) fn boxes(&self) -> impl Iterator<Item = Bounds> {
        self.structure.boxes.iter().map(|own| own.moved(self.shift))
    }

    pub(crate) fn pigs(&self) -> impl Iterator<Item = Piece> {
        self.seats.iter().map(|seat| seat.pig.moved(self.shift[0], self.shift[1]))
    }

    pub(crate) fn has_pig_inside(&self) -> bool {
        self.seats.iter().any(|seat| seat.is_inside)
    }

    /// The level ground that it needs.
    pub(crate) fn terrace(&self) -> Terrace {
        let Bounds { left, right, .. } = self.bounds();
        let tnt_space = if self.site.has_tnt_space { TNT_SPACE } else { 0.0 };
        Terrace {
            left: left - GROUND_MARGIN - tnt_space,
            right: right + GROUND_MARGIN,
            y: GROUND_Y + self.shift[1],
        }
    }

    fn pieces(&self) -> impl Iterator<Item = Piece> {
        self.structure.pieces.iter().enumerate().map(|(number, &piece)| {
            let kind = self.swap.filter(|swap| swap.0 == number).map_or(piece.kind, |swap| swap.1);
            Piece { kind, ..piece }.moved(self.shift[0], self.shift[1])
        })
    }
}
