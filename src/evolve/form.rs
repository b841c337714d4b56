//! What makes a structure worth more than blocks on the ground.

use itertools::Itertools;
use serde::Serialize;

use super::tuning::ROOMS_FOR_HALF_SCORE;
use crate::game::{Bounds, GROUND_Y, Game, Kind, PLAYABLE, Piece, PigType, Point, supports};
use crate::order::rising;

/// What the defaults aim for.
#[derive(Debug, Clone, Copy, Serialize)]
pub(crate) struct Goal {
    /// The height to reach, and not to pass.
    pub(crate) height: f64,
    /// A structure with fewer blocks or types of block is not written.
    pub(crate) least_blocks: usize,
    pub(crate) least_types: usize,
}

/// The measures of a structure's shape.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
pub(crate) struct Form {
    pub(crate) blocks: usize,
    pub(crate) types: usize,
    pub(crate) height: f64,
    /// Gaps that a pig would fit in, between the supports of one block.
    pub(crate) rooms: usize,
    /// The share of blocks that rest on two or more, or carry such a block.
    pub(crate) bonding: f64,
}

impl Form {
    pub(super) fn of(pieces: &[Piece]) -> Self {
        let boxes = pieces.iter().map(Piece::bounds).collect_vec();
        let height = boxes.iter().map(|own| own.top - GROUND_Y).fold(0.0, f64::max);
        let pig =
            pieces.first().map_or(Game::Classic, |it| it.game).size(Kind::Pig(PigType::Small));
        let below = supports(pieces);
        let spans = || below.iter().enumerate().filter(|(_, under)| under.len() > 1);
        let bonded = spans().flat_map(|(number, under)| under.iter().copied().chain([number]));
        Self {
            blocks: pieces.len(),
            types: pieces.iter().map(Piece::block).unique().count(),
            height: (height * 1e4).round() / 1e4,
            rooms: spans().map(|(_, under)| rooms_between(under, &boxes, pig)).sum(),
            bonding: bonded.unique().count() as f64 / pieces.len().max(1) as f64,
        }
    }
}

/// Counts the empty places, each the size of a small pig, between neighbouring supports.
fn rooms_between(supports: &[usize], boxes: &[Bounds], size: Point) -> usize {
    let posts = supports.iter().map(|&number| boxes[number]);
    let is_room = |(left, right): &(Bounds, Bounds)| {
        let pig =
            Bounds::centred([(left.right + right.left) / 2.0, left.top - size[1] / 2.0], size);
        pig.bottom > GROUND_Y && !boxes.iter().any(|other| other.overlaps(&pig))
    };
    posts.sorted_by_cached_key(|it| rising(it.left)).tuple_windows().filter(is_room).count()
}

impl Goal {
    /// From 0 to 1: the mean of height, size, variety, rooms and bonding, with height counted twice.
    pub(super) fn merit(&self, form: &Form) -> f64 {
        let share = |has: f64, wanted: f64| if has < wanted { has / wanted } else { 1.0 };
        let height = share(form.height, self.height);
        let size = share(form.blocks as f64, 2.0 * self.least_blocks as f64);
        let variety = share(form.types as f64, self.least_types as f64 + 2.0);
        let rooms = form.rooms as f64 / (form.rooms as f64 + ROOMS_FOR_HALF_SCORE);
        (2.0 * height + size + variety + rooms + form.bonding) / 6.0
    }

    pub(super) fn is_met_by(&self, form: &Form) -> bool {
        form.blocks >= self.least_blocks
            && form.types >= self.least_types
            && form.height >= self.height / 2.0
    }

    /// Where blocks may be piled, `width` wide about x = 0.
    pub(super) fn area(&self, width: f64) -> Bounds {
        Bounds { left: -width / 2.0, right: width / 2.0, top: GROUND_Y + self.height, ..PLAYABLE }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evolve::raised;
    use crate::game::BlockType::*;

    #[test]
    fn a_hut_with_a_chimney_has_the_merit_worked_out_by_hand() {
        let post = |x| raised(SquareHole, x, 0.0);
        let hut = [post(-0.8), post(0.8), raised(RectBig, 0.0, 0.85), raised(RectFat, 0.0, 1.07)];
        let form = Form::of(&hut);
        assert_eq!((form.blocks, form.types, form.rooms, form.bonding), (4, 3, 1, 0.75));
        let goal = Goal { height: 6.0, least_blocks: 4, least_types: 3 };
        let by_hand = (2.0 * 1.5 / 6.0 + 4.0 / 8.0 + 3.0 / 5.0 + 1.0 / 5.0 + 0.75) / 6.0;
        assert!((goal.merit(&form) - by_hand).abs() < 1e-9);
        assert!(!goal.is_met_by(&form) && Goal { height: 2.9, ..goal }.is_met_by(&form));
    }

    #[test]
    fn a_gap_too_small_for_a_pig_is_no_room() {
        let rooms = |post, x: f64| {
            let lintel = raised(RectBig, 0.0, raised(post, 0.0, 0.0).bounds().height());
            Form::of(&[raised(post, -x, 0.0), raised(post, x, 0.0), lintel]).rooms
        };
        let counts = [rooms(SquareHole, 0.8), rooms(SquareHole, 0.6), rooms(RectTiny, 0.8)];
        assert_eq!(counts, [1, 0, 0]);
    }
}
