//! Posts under a lintel: the one compound that both generators are given.

use itertools::Itertools;

use super::block;
use super::pile::Pile;
use crate::game::{BlockType, Bounds, Game, Piece, SIDE_GAP};

const POSTS: [BlockType; 6] = [
    BlockType::RectSmall,
    BlockType::RectFat,
    BlockType::SquareHole,
    BlockType::SquareSmall,
    BlockType::RectTiny,
    BlockType::RectMedium,
];
pub(super) const LINTELS: [BlockType; 3] =
    [BlockType::RectSmall, BlockType::RectMedium, BlockType::RectBig];

/// Every frame of two upright posts that these types allow, on the ground about x = 0, lintel last.
pub(super) fn frames(game: Game, allowed: impl Fn(BlockType) -> bool) -> Vec<Vec<Piece>> {
    let pairs = POSTS.into_iter().cartesian_product(LINTELS);
    let pairs = pairs.filter(|&(post, lintel)| allowed(post) && allowed(lintel));
    pairs
        .filter_map(|(post, lintel)| frame(&[block(game, post, 0.0, 0.0).turned(90.0)], lintel))
        .collect()
}

/// Two copies of a pier that is centred on x = 0, under the ends of a lintel, if that is in balance.
pub(super) fn frame(pier: &[Piece], lintel: BlockType) -> Option<Vec<Piece>> {
    let lintel = block(pier.first()?.game, lintel, 0.0, 0.0);
    let (width, length) = (Bounds::of(pier)?.width(), lintel.size()[0]);
    let offset = (length - width).max(width + 2.0 * SIDE_GAP) / 2.0;
    let mut pile = Pile::default();
    for x in [-offset, offset] {
        pile.lower(&pier.iter().map(|piece| piece.moved(x, 0.0)).collect_vec(), 0.0);
    }
    pile.lower(&[lintel], 0.0);
    pile.is_balanced().then(|| pile.pieces())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Level;

    #[test]
    fn every_frame_stands_and_uses_only_what_is_allowed() {
        let of = |&game| frames(game, |kind| kind != BlockType::RectBig);
        assert!(Game::ALL.iter().all(|game| of(game).len() >= 10));
        for frame in Game::ALL.iter().flat_map(of) {
            let allowed = frame.iter().filter(|piece| piece.block() != Some(BlockType::RectBig));
            assert_eq!((allowed.count(), frame.len()), (3, 3));
            assert!(crate::physics::stands(&Level::new(Vec::new(), frame)));
        }
    }
}
