//! Lowering groups of blocks onto what already stands, and telling by statics what would topple.

use itertools::Itertools;

use super::tuning::{MAX_LEAN, SUPPORT_MARGIN};
use crate::game::{Bounds, GROUND_Y, Piece, RESTING_GAP, SIDE_GAP};
use crate::order::rising;
use crate::physics::lever_shares;

/// Faces whose heights differ by less than this bear together.
const HEIGHT_TOLERANCE: f64 = 0.006;

/// Groups of blocks, each resting on the ground or on earlier ones.
#[derive(Debug, Clone, Default)]
pub(super) struct Pile {
    parts: Vec<PiledBlock>,
    groups: Vec<PiledGroup>,
}

#[derive(Debug, Clone, Copy)]
struct PiledBlock {
    piece: Piece,
    bounds: Bounds,
    /// The ends of its flat top; they meet on a block that comes to a point.
    top: [f64; 2],
    group: usize,
}

#[derive(Debug, Clone)]
struct PiledGroup {
    load: PointLoad,
    contacts: Vec<Contact>,
    /// Whether each of its lowest blocks has a support under its middle.
    is_supported: bool,
}

/// Where a group rests on another, or on the ground.
#[derive(Debug, Clone, Copy)]
struct Contact {
    on: Option<usize>,
    span: [f64; 2],
    y: f64,
}

/// A weight and the point that it acts from.
#[derive(Debug, Clone, Copy, Default)]
struct PointLoad {
    weight: f64,
    x: f64,
    y: f64,
}

impl Pile {
    pub(super) fn pieces(&self) -> Vec<Piece> {
        self.parts.iter().map(|part| part.piece).collect()
    }

    pub(super) fn len(&self) -> usize {
        self.parts.len()
    }

    /// The boxes of the blocks whose middles are open to the sky.
    pub(super) fn open_tops(&self) -> Vec<Bounds> {
        let boxes = || self.parts.iter().map(|part| part.bounds);
        let covers = |over: Bounds, under: &Bounds| {
            over.bottom > under.bottom && (over.left..over.right).contains(&under.centre()[0])
        };
        boxes().filter(|own| !boxes().any(|other| covers(other, own))).collect()
    }

    /// Lowers a group straight down until it touches, and leaves it `lift` above that.
    pub(super) fn lower(&mut self, pieces: &[Piece], lift: f64) {
        let boxes = pieces.iter().map(Piece::bounds).collect_vec();
        let rises = boxes.iter().map(|own| self.floor_under(own) + RESTING_GAP - own.bottom);
        let rise = rises.fold(f64::NEG_INFINITY, f64::max) + lift;
        let placed = pieces.iter().map(|piece| piece.moved(0.0, rise).rounded()).collect_vec();
        let group = self.group_of(&placed);
        let part = |piece: Piece| {
            let bounds = piece.bounds();
            PiledBlock { piece, bounds, top: face(&piece, bounds.top), group: self.groups.len() }
        };
        self.parts.extend(placed.into_iter().map(part));
        self.groups.push(group);
    }

    /// Lowers groups one after another, and keeps them only if all of the pile is then in balance
    /// and they are inside `area`.
    pub(super) fn try_to_add<G: AsRef<[Piece]>>(&mut self, groups: &[G], area: &Bounds) -> bool {
        let (parts, earlier) = (self.parts.len(), self.groups.len());
        groups.iter().for_each(|group| self.lower(group.as_ref(), 0.0));
        let fits = self.parts[parts..].iter().all(|part| area.union(part.bounds) == *area);
        let holds = fits && self.is_balanced();
        if !holds {
            self.parts.truncate(parts);
            self.groups.truncate(earlier);
        }
        holds
    }

    /// Passes each group's load down to its supports, from the last laid to the first.
    pub(super) fn is_balanced(&self) -> bool {
        let mut loads = self.groups.iter().map(|group| group.load).collect_vec();
        for (number, group) in self.groups.iter().enumerate().rev() {
            if !group.bears(loads[number]) {
                return false;
            }
            for (contact, share) in group.shares(loads[number]) {
                if let Some(lower) = contact.on {
                    loads[lower] = loads[lower].and(share);
                }
            }
        }
        true
    }

    /// The height of the highest thing that a falling box would hit or scrape.
    fn floor_under(&self, own: &Bounds) -> f64 {
        let gap = SIDE_GAP - 1e-3;
        let below = self.parts.iter().map(|part| part.bounds);
        let in_the_way = below.filter(|it| it.left < own.right + gap && own.left < it.right + gap);
        in_the_way.map(|it| it.top).fold(GROUND_Y, f64::max)
    }

    fn group_of(&self, pieces: &[Piece]) -> PiledGroup {
        let bottom = Bounds::of(pieces).map_or(GROUND_Y, |all| all.bottom);
        let mut group =
            PiledGroup { load: PointLoad::default(), contacts: Vec::new(), is_supported: true };
        for piece in pieces {
            let contacts = self.contacts_under(piece);
            let is_foot = piece.bounds().bottom < bottom + HEIGHT_TOLERANCE;
            group.is_supported &= !is_foot || is_over(&contacts, piece.x, 0.0);
            group.load = group.load.and(PointLoad::of(piece));
            group.contacts.extend(contacts);
        }
        group.contacts.sort_by_cached_key(|it| rising(it.middle()));
        group
    }

    fn contacts_under(&self, piece: &Piece) -> Vec<Contact> {
        let y = piece.bounds().bottom;
        let [left, right] = face(piece, y);
        let meets = |top: f64| y - top < RESTING_GAP + HEIGHT_TOLERANCE && y > top;
        let parts = self.parts.iter().filter(|part| meets(part.bounds.top));
        let on_parts = parts.map(|part| {
            let span = [left.max(part.top[0]), right.min(part.top[1])];
            Contact { on: Some(part.group), span, y }
        });
        let on_ground = meets(GROUND_Y).then_some(Contact { on: None, span: [left, right], y });
        on_parts.chain(on_ground).filter(|it| it.span[1] - it.span[0] > SUPPORT_MARGIN).collect()
    }
}

impl PiledGroup {
    fn bears(&self, load: PointLoad) -> bool {
        let height = self.contacts.first().map_or(0.0, |contact| load.y - contact.y);
        self.is_supported && is_over(&self.contacts, load.x, SUPPORT_MARGIN + MAX_LEAN * height)
    }

    /// The lever rule, between the nearest contacts on either side of the load.
    fn shares(&self, load: PointLoad) -> Vec<(Contact, PointLoad)> {
        let left = self.contacts.iter().rfind(|contact| contact.middle() <= load.x);
        let right = self.contacts.iter().find(|contact| contact.middle() > load.x);
        let (Some(&left), Some(&right)) = (left, right) else {
            return left.or(right).map(|&contact| (contact, load)).into_iter().collect();
        };
        if left.on == right.on {
            return vec![(left, load)];
        }
        let [to_left, to_right] = lever_shares(left.middle(), load.x, right.middle());
        let share = |contact: Contact, share: f64| {
            (contact, PointLoad { weight: load.weight * share, x: contact.middle(), y: contact.y })
        };
        vec![share(left, to_left), share(right, to_right)]
    }
}

impl Contact {
    fn middle(&self) -> f64 {
        f64::midpoint(self.span[0], self.span[1])
    }
}

impl PointLoad {
    /// A triangle's weight is off its origin.
    fn of(piece: &Piece) -> Self {
        let corners = piece.outline();
        let mean =
            |axis: usize| corners.iter().map(|c| c[axis]).sum::<f64>() / corners.len() as f64;
        Self { weight: piece.game.body(piece.kind).mass, x: mean(0), y: mean(1) }
    }

    fn and(self, other: Self) -> Self {
        let weight = self.weight + other.weight;
        let mean = |own: f64, others: f64| (own * self.weight + others * other.weight) / weight;
        Self { weight, x: mean(self.x, other.x), y: mean(self.y, other.y) }
    }
}

/// Whether `x` has support at least `margin` to each side.
fn is_over(contacts: &[Contact], x: f64, margin: f64) -> bool {
    contacts.iter().any(|contact| contact.span[0] <= x - margin)
        && contacts.iter().any(|contact| contact.span[1] >= x + margin)
}

/// The ends of a piece's face at a height.
fn face(piece: &Piece, y: f64) -> [f64; 2] {
    let corners =
        piece.outline().into_iter().filter(|corner| (corner[1] - y).abs() < HEIGHT_TOLERANCE);
    Bounds::around(corners).map_or([piece.x; 2], |face| [face.left, face.right])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evolve::block;
    use crate::game::BlockType::{self, *};
    use crate::game::Game::Classic;
    use crate::game::PLAYABLE;

    fn pile_of(blocks: &[(BlockType, f64)]) -> Pile {
        let mut pile = Pile::default();
        blocks.iter().for_each(|&(kind, x)| pile.lower(&[block(Classic, kind, x, 0.0)], 0.0));
        pile
    }

    #[test]
    fn a_block_lands_one_resting_gap_above_the_highest_thing_under_it() {
        let pile =
            pile_of(&[(SquareSmall, 0.0), (RectTiny, 0.5), (RectSmall, 0.2), (RectTiny, 3.0)]);
        let heights = pile.pieces().iter().map(|piece| piece.y).collect_vec();
        assert_eq!(heights, [-3.27, -3.375, -2.93, -3.375]);
    }

    #[test]
    fn a_lintel_needs_both_posts() {
        assert!(pile_of(&[(SquareSmall, -0.7), (SquareSmall, 0.7), (RectBig, 0.0)]).is_balanced());
        assert!(!pile_of(&[(SquareSmall, -0.7), (RectTiny, 0.7), (RectBig, 0.0)]).is_balanced());
    }

    #[test]
    fn a_later_load_tips_the_plank_under_it_and_is_taken_back() {
        let mut pile = pile_of(&[(SquareSmall, 0.0), (RectBig, 0.0)]);
        // 0.185 at 0.8 on a plank of 0.453 acts at 0.232, past the post's edge at 0.215.
        assert!(!pile.try_to_add(&[[block(Classic, SquareSmall, 0.8, 0.0)]], &PLAYABLE));
        assert_eq!(pile.len(), 2);
        assert!(pile.try_to_add(&[[block(Classic, SquareSmall, 0.4, 0.0)]], &PLAYABLE));
    }

    #[test]
    fn nothing_rests_on_a_point_or_a_corner() {
        assert!(!pile_of(&[(TriangleHole, 0.0), (RectSmall, 0.0)]).is_balanced());
        assert!(
            !pile_of(&[])
                .try_to_add(&[[block(Classic, RectFat, 0.0, 0.0).turned(45.0)]], &PLAYABLE)
        );
    }
}
