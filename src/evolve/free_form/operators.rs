//! The paper's crossovers and mutations.

use itertools::Itertools;
use rand::Rng;
use rand::seq::SliceRandom;

use crate::evolve::block;
use crate::game::{BlockType, Piece};
use crate::seed::Random;

/// The step between a block's rotations.
pub(super) const ROTATION_STEP: f64 = 45.0;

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
pub(super) enum BlockChange {
    Type,
    Rotation,
    X,
    Y,
}

impl BlockChange {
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
            Self::Rotation => piece.turned(
                (piece.rotation + ROTATION_STEP * f64::from(step)).rem_euclid(4.0 * ROTATION_STEP),
            ),
            Self::X => piece.moved(shift, 0.0),
            Self::Y => piece.moved(0.0, shift),
        };
        *piece = mutated.rounded();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evolve::bottom_up;
    use crate::evolve::free_form::{FreeForm, Preset};
    use crate::game::Game::Classic;
    use crate::seed::stream;

    fn row(places: impl IntoIterator<Item = u8>) -> Vec<Piece> {
        places.into_iter().map(|x| block(Classic, BlockType::RectFat, x.into(), 0.0)).collect()
    }

    #[test]
    fn sample_draws_distinct_blocks_up_to_the_least_of_three_limits() {
        let random = &mut stream(0, &[]);
        let child = sample(&row(0..4), &row(2..10), 20, random);
        assert_eq!(child.iter().map(|piece| piece.x as u8).unique().count(), 6);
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
            assert_eq!(bottom_up(children.concat()), row([0, 1, 2, 2, 3, 3, 4, 5, 6, 7, 8]));
        }
    }

    #[test]
    fn a_mutation_moves_one_attribute_of_one_block_by_one_step() {
        let types = FreeForm::new(Preset::E1.into()).unwrap().types;
        for (mutation, seed) in BlockChange::ALL.into_iter().cartesian_product(0..20) {
            let (before, mut after) = (row(0..5), row(0..5));
            mutation.apply(&mut after, &types, &mut stream(seed, &[]));
            let changes = before.iter().zip(&after).filter(|(old, new)| old != new);
            let (old, new) = changes.exactly_one().unwrap();
            let (dx, dy) = ((new.x - old.x).abs(), (new.y - old.y).abs());
            let neighbours = [BlockType::SquareHole, BlockType::SquareSmall].map(Some);
            assert!(match mutation {
                BlockChange::Type => neighbours.contains(&new.block()),
                BlockChange::Rotation => [45.0, 135.0].contains(&new.rotation),
                BlockChange::X => dx <= 1.0,
                BlockChange::Y => dy <= 1.0,
            });
            let changed = [new.kind != old.kind, new.rotation != 0.0, dx > 0.0, dy > 0.0];
            assert_eq!(changed, BlockChange::ALL.map(|each| each == mutation));
        }
    }
}
