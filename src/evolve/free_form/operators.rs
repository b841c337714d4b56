//! The paper's initialisations, crossovers and mutations.

use itertools::Itertools;
use rand::Rng;
use rand::seq::SliceRandom;

use super::{FreeForm, Init};
use crate::evolve::block;
use crate::game::{BlockType, Bounds, Piece, overlaps};
use crate::seed::Random;

/// Where a founder's centres lie. The size is that of the paper's published program.
const FIELD: Bounds = Bounds { left: -2.5, bottom: -3.3, right: 2.5, top: 0.0 };
/// The side of the smallest block.
const GRID: f64 = 0.21;
const TURN: f64 = 45.0;
/// A full field would never find a free place.
const DRAWS_PER_BLOCK: usize = 200;

impl FreeForm {
    /// A founder of `count` blocks, or of as many as there is room for.
    pub(super) fn scattered(&self, count: usize, random: &mut Random) -> Vec<Piece> {
        let init = self.settings.init;
        let mut blocks = Vec::new();
        if let Some(frame) = self.frames.choose(random).filter(|_| init == Init::Preconfigured) {
            let x = self.random_block(true, random).x;
            blocks.extend(frame.iter().take(count).map(|piece| piece.moved(x, 0.0)));
        }
        let on_grid = !matches!(init, Init::Random | Init::NoOverlap);
        let apart = matches!(init, Init::NoOverlap | Init::DiscreteNoOverlap);
        for _ in 0..count * DRAWS_PER_BLOCK {
            if blocks.len() == count {
                break;
            }
            let new = self.random_block(on_grid, random);
            let crosses = |&old: &Piece| overlaps(&[old, new]).iter().any(|it| it.other.is_some());
            if !(apart && blocks.iter().any(crosses)) {
                blocks.push(new);
            }
        }
        blocks
    }

    fn random_block(&self, on_grid: bool, random: &mut Random) -> Piece {
        let mut within = |low: f64, high: f64| {
            let offset = random.gen_range(0.0..high - low);
            low + if on_grid { (offset / GRID).floor() * GRID } else { offset }
        };
        let (x, y) = (within(FIELD.left, FIELD.right), within(FIELD.bottom, FIELD.top));
        let kind = self.types[random.gen_range(0..self.types.len())];
        block(self.settings.game, kind, x, y)
            .turned(TURN * f64::from(random.gen_range(0..4_u8)))
            .rounded()
    }
}

/// One child of the parents' mean size, drawn from their distinct blocks.
pub(super) fn sample(a: &[Piece], b: &[Piece], most: usize, random: &mut Random) -> Vec<Piece> {
    let mut distinct = Vec::new();
    for piece in a.iter().chain(b) {
        if !distinct.contains(piece) {
            distinct.push(*piece);
        }
    }
    distinct.choose_multiple(random, most.min((a.len() + b.len()) / 2)).copied().collect()
}

/// Two children with all the blocks that the parents share, and half of the others each.
pub(super) fn common_blocks(a: &[Piece], b: &[Piece], random: &mut Random) -> [Vec<Piece>; 2] {
    let (mut common, mut others) = (Vec::new(), a.to_vec());
    let mut only_in_b = Vec::new();
    for piece in b {
        match others.iter().position(|other| other == piece) {
            Some(place) => common.push(others.swap_remove(place)),
            None => only_in_b.push(*piece),
        }
    }
    others.extend(only_in_b);
    others.shuffle(random);
    let (first, second) = others.split_at(others.len() / 2);
    [first, second].map(|half| common.iter().chain(half).copied().collect_vec())
}

/// A change to one attribute of one block.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Mutation {
    Type,
    Rotation,
    X,
    Y,
}

impl Mutation {
    pub(super) const ALL: [Self; 4] = [Self::Type, Self::Rotation, Self::X, Self::Y];

    /// Types and rotations go one step round their lists; positions move by up to one unit.
    pub(super) fn apply(self, blocks: &mut [Piece], types: &[BlockType], random: &mut Random) {
        let Some(piece) = blocks.choose_mut(random) else { return };
        let step: i8 = if random.gen_bool(0.5) { 1 } else { -1 };
        let shift = f64::from(step) * random.gen_range(1e-4..=1.0);
        let mutated = match self {
            Self::Type => {
                let place = types.iter().position(|&kind| piece.block() == Some(kind)).unwrap_or(0);
                let next = (place + types.len()).saturating_add_signed(step.into()) % types.len();
                block(piece.game, types[next], piece.x, piece.y).turned(piece.rotation)
            }
            Self::Rotation => {
                piece.turned((piece.rotation + TURN * f64::from(step)).rem_euclid(4.0 * TURN))
            }
            Self::X => piece.moved(shift, 0.0),
            Self::Y => piece.moved(0.0, shift),
        };
        *piece = mutated.rounded();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evolve::free_form::{Preset, Settings, in_order};
    use crate::evolve::generations::System;
    use crate::game::Game::Classic;
    use crate::seed::stream;

    fn system(init: Init) -> FreeForm {
        FreeForm::new(Settings { init, ..Preset::E1.into() }).unwrap()
    }

    fn founders(init: Init) -> Vec<Vec<Piece>> {
        let system = system(init);
        (0..30).map(|seed| system.founder(&mut stream(seed, &[]))).collect()
    }

    fn row(places: impl IntoIterator<Item = u8>) -> Vec<Piece> {
        places.into_iter().map(|x| block(Classic, BlockType::RectFat, x.into(), 0.0)).collect()
    }

    #[test]
    fn each_initialisation_keeps_its_own_promises_and_no_others() {
        let is_step = |offset: f64| (offset / GRID - (offset / GRID).round()).abs() < 1e-6;
        for (init, on_grid, apart) in [
            (Init::Random, false, false),
            (Init::NoOverlap, false, true),
            (Init::Discrete, true, false),
            (Init::DiscreteNoOverlap, true, true),
        ] {
            let founders = founders(init);
            let blocks = || founders.iter().flatten();
            assert!(founders.iter().all(|founder| (5..=20).contains(&founder.len())));
            assert_eq!(blocks().map(|piece| piece.rotation as u32).unique().count(), 4);
            assert_eq!(blocks().map(Piece::block).unique().count(), 8);
            let aligned = |it: &Piece| is_step(it.x - FIELD.left) && is_step(it.y - FIELD.bottom);
            assert_eq!(blocks().all(aligned), on_grid, "{init:?}");
            let mut crossings = founders.iter().flat_map(|founder| overlaps(founder));
            assert_eq!(crossings.all(|overlap| overlap.other.is_none()), apart, "{init:?}");
        }
    }

    #[test]
    fn a_preconfigured_founder_holds_a_whole_frame() {
        let frames = system(Init::Preconfigured).frames;
        for founder in founders(Init::Preconfigured) {
            let holds = |frame: &Vec<Piece>, x: f64| {
                let is_at = |part: &Piece, it: &Piece| it.rounded() == part.moved(x, 0.0).rounded();
                frame.iter().all(|part| founder.iter().any(|it| is_at(part, it)))
            };
            assert!(frames.iter().any(|frame| founder.iter().any(|lintel| holds(frame, lintel.x))));
        }
    }

    #[test]
    fn sample_draws_distinct_blocks_up_to_the_least_of_three_limits() {
        let random = &mut stream(0, &[]);
        let child = sample(&row(0..4), &row(2..10), 20, random);
        assert_eq!(child.iter().map(|piece| piece.x as u8).filter(|&x| x < 10).unique().count(), 6);
        assert_eq!(child.len(), 6);
        assert_eq!(sample(&row(0..4), &row(2..10), 5, random).len(), 5);
        assert_eq!(sample(&row([1, 1, 2]), &row([1, 2, 2]), 20, random).len(), 2);
    }

    #[test]
    fn common_blocks_go_to_both_children_and_the_rest_to_one() {
        for seed in 0..20 {
            let children = common_blocks(&row(0..4), &row(2..9), &mut stream(seed, &[]));
            assert_eq!(children.each_ref().map(Vec::len), [5, 6]);
            assert!(children.iter().all(|child| row(2..4).iter().all(|it| child.contains(it))));
            assert_eq!(in_order(children.concat()), row([0, 1, 2, 2, 3, 3, 4, 5, 6, 7, 8]));
        }
    }

    #[test]
    fn a_mutation_moves_one_attribute_of_one_block_by_one_step() {
        let types = system(Init::Random).types;
        for (mutation, seed) in Mutation::ALL.into_iter().cartesian_product(0..20) {
            let (before, mut after) = (row(0..5), row(0..5));
            mutation.apply(&mut after, &types, &mut stream(seed, &[]));
            let changes = before.iter().zip(&after).filter(|(old, new)| old != new);
            let (old, new) = changes.exactly_one().unwrap();
            let (dx, dy) = ((new.x - old.x).abs(), (new.y - old.y).abs());
            let neighbours = [BlockType::SquareHole, BlockType::SquareSmall].map(Some);
            assert!(match mutation {
                Mutation::Type => neighbours.contains(&new.block()),
                Mutation::Rotation => [45.0, 135.0].contains(&new.rotation),
                Mutation::X => dx <= 1.0,
                Mutation::Y => dy <= 1.0,
            });
            let changed = [new.kind != old.kind, new.rotation != 0.0, dx > 0.0, dy > 0.0];
            assert_eq!(changed, Mutation::ALL.map(|each| each == mutation));
        }
    }
}
