//! A level in the making. A cursor climbs a column, then starts the next: Graves's zig-zag.

use super::heuristics::Aim;
use super::library::{Library, Seat, Structure};
use crate::game::{Bounds, GROUND_Y, Kind, Level, PLAYABLE, Piece, PigType, Point, RESTING_GAP};
use crate::physics::highest_reach;

/// How far the cursor climbs when nothing is placed.
const RISE: f64 = 2.0;
/// The width of a column in which nothing is placed, and the room between others.
const EMPTY_COLUMN: f64 = 1.0;
const AISLE: f64 = 0.5;
/// Room over a structure for a pig, and for a bird to get at it.
const HEADROOM: f64 = 1.1;
const PLATFORM_THICKNESS: f64 = 0.25;
const PLATFORM_LIP: f64 = 0.15;
/// A structure's top stays this far under the highest that a bird can fly there.
const WITHIN_REACH: f64 = 0.8;
/// No structure is this low, so the column is full.
const LEAST_ROOM: f64 = 1.0;
/// A layout takes no structure that would put it this far over its aim.
const MOST_BLOCKS: f64 = 1.15;
/// Of the aim, for one structure. One that met the aim alone would make a dull level with a full score.
const LARGEST_SHARE: f64 = 0.7;

/// One step of a layout.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Action {
    /// The library's structure with this number, at the cursor.
    Structure(usize),
    /// A pig in or on a placed structure, by the numbers of both.
    Pig {
        structure: usize,
        seat: usize,
    },
    /// A pig on the ground at the cursor.
    GroundPig,
    Nothing,
}

#[derive(Clone)]
pub(super) struct Layout<'a> {
    library: &'a Library,
    pub(super) structures: Vec<Placed<'a>>,
    pub(super) pigs: Vec<Piece>,
    pub(super) blocks: usize,
    /// The bottom left corner of whatever comes next.
    cursor: Point,
    /// The width of the cursor's column so far.
    column: f64,
}

/// A structure in its place.
#[derive(Clone)]
pub(super) struct Placed<'a> {
    structure: &'a Structure,
    /// From where it stands in the library.
    shift: Point,
    pub(super) has_pig: bool,
    pub(super) shelters_pig: bool,
}

impl<'a> Layout<'a> {
    pub(super) fn empty(library: &'a Library) -> Self {
        let cursor = [PLAYABLE.left, GROUND_Y];
        Self { library, structures: Vec::new(), pigs: Vec::new(), blocks: 0, cursor, column: 0.0 }
    }

    pub(super) fn is_finished(&self) -> bool {
        self.cursor[0] >= PLAYABLE.right
    }

    pub(super) fn is_on_ground(&self) -> bool {
        self.cursor[1] == GROUND_Y
    }

    /// The structures that fit at the cursor, and within the shape if there is one.
    pub(super) fn structure_actions(&self, aim: &Aim) -> Vec<Action> {
        let [x, y] = self.cursor;
        let floor = if self.is_on_ground() { y } else { y + PLATFORM_THICKNESS };
        let (shape, aim, placed) = (aim.shape, aim.blocks as f64, self.blocks as f64);
        let most = (MOST_BLOCKS * aim - placed).min(LARGEST_SHARE * aim);
        let fits = |structure: &Structure| {
            let [right, top] = [x + structure.size[0], floor + structure.size[1]];
            right <= PLAYABLE.right
                && top <= ceiling(right)
                && structure.blocks.len() as f64 <= most
                && shape.is_none_or(|shape| {
                    structure
                        .boxes
                        .iter()
                        .rev()
                        .all(|own| shape.holds(&own.moved([x, floor - GROUND_Y])))
                })
        };
        let numbered = self.library.structures.iter().enumerate();
        numbered
            .filter(|(_, each)| fits(each))
            .map(|(number, _)| Action::Structure(number))
            .collect()
    }

    /// The free places for a pig, until there are enough pigs.
    pub(super) fn pig_actions(&self, aim: &Aim) -> Vec<Action> {
        if self.pigs.len() >= aim.pigs {
            return Vec::new();
        }
        let mut actions = Vec::new();
        for (structure, placed) in self.structures.iter().enumerate() {
            let seats = placed.structure.seats.iter().enumerate();
            let free = seats.filter(|(_, seat)| self.has_room_for(&placed.pig_in(seat)));
            actions.extend(free.map(|(seat, _)| Action::Pig { structure, seat }));
        }
        let in_view = self.cursor[0] + EMPTY_COLUMN <= PLAYABLE.right;
        actions.extend((self.is_on_ground() && in_view).then_some(Action::GroundPig));
        actions
    }

    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Structure(number) => self.place(&self.library.structures[number]),
            Action::Pig { structure, seat } => {
                let placed = &mut self.structures[structure];
                let seat = &placed.structure.seats[seat];
                placed.has_pig = true;
                placed.shelters_pig |= seat.is_inside;
                self.pigs.push(placed.pig_in(seat));
            }
            Action::GroundPig => {
                let [width, height] = PigType::Medium.size();
                let (x, y) = (self.cursor[0] + width / 2.0, GROUND_Y + RESTING_GAP + height / 2.0);
                self.pigs.push(Piece::new(Kind::Pig(PigType::Medium), x, y));
                self.advance([width, RISE]);
            }
            Action::Nothing => self.advance([0.0, RISE]),
        }
    }

    /// Its pieces, without birds.
    pub(super) fn level(&self) -> Level {
        let pieces = self.structures.iter().flat_map(Placed::pieces).chain(self.pigs.clone());
        Level::new(Vec::new(), pieces.map(Piece::rounded).collect())
    }

    fn place(&mut self, structure: &'a Structure) {
        let footing = if self.is_on_ground() { 0.0 } else { PLATFORM_THICKNESS };
        let shift = [self.cursor[0], self.cursor[1] + footing - GROUND_Y];
        self.structures.push(Placed { structure, shift, has_pig: false, shelters_pig: false });
        self.blocks += structure.blocks.len();
        self.advance([structure.size[0], footing + structure.size[1] + HEADROOM]);
    }

    /// Moves the cursor past something, and on to the next column if this one is full.
    fn advance(&mut self, [width, height]: Point) {
        self.column = self.column.max(width);
        let [x, y] = self.cursor;
        self.cursor = [x, y + height];
        if y + height + LEAST_ROOM > ceiling(x) {
            self.cursor = [x + (self.column + AISLE).max(EMPTY_COLUMN), GROUND_Y];
            self.column = 0.0;
        }
    }

    fn has_room_for(&self, pig: &Piece) -> bool {
        let room =
            |pig: &Piece| Bounds::centred([pig.x, pig.y], pig.kind.size()).grown(RESTING_GAP);
        self.pigs.iter().all(|other| !room(other).overlaps(&room(pig)))
    }
}

impl Placed<'_> {
    /// The box of each block.
    pub(super) fn boxes(&self) -> impl Iterator<Item = Bounds> {
        self.structure.boxes.iter().map(|own| own.moved(self.shift))
    }

    fn pig_in(&self, seat: &Seat) -> Piece {
        seat.pig.moved(self.shift[0], self.shift[1])
    }

    /// Its blocks, on a platform if it is off the ground.
    fn pieces(&self) -> impl Iterator<Item = Piece> {
        let ([dx, dy], width) = (self.shift, self.structure.size[0]);
        let slab = Kind::platform([width + 2.0 * PLATFORM_LIP, PLATFORM_THICKNESS]);
        let platform = Piece::new(slab, width / 2.0, GROUND_Y - PLATFORM_THICKNESS / 2.0);
        let blocks = self.structure.blocks.iter().copied();
        (dy > 0.0).then_some(platform).into_iter().chain(blocks).map(move |p| p.moved(dx, dy))
    }
}

/// The highest that a structure may reach at this x.
fn ceiling(x: f64) -> f64 {
    (highest_reach(Level::SLINGSHOT, x) - WITHIN_REACH).min(PLAYABLE.top - PigType::Small.size()[1])
}
