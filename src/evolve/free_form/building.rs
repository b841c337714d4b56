//! The operators that the paper proposes as future work: they pile blocks on what already stands.

use itertools::Itertools;
use rand::Rng;
use rand::seq::SliceRandom;

use super::FreeForm;
use crate::evolve::pile::Pile;
use crate::evolve::tuning::{DEMOLITION_RATE, MIRROR_RATE, PLACEMENT_TRIES, WIDEST_STRUCTURE};
use crate::evolve::{Goal, block, one_of};
use crate::game::{Bounds, PLAYABLE, Piece, SIDE_GAP};
use crate::seed::Random;

/// Lengths that differ by less are equal.
const SAME_LENGTH: f64 = 1e-3;

impl FreeForm {
    /// A founder that has been built up to `count` blocks.
    pub(super) fn piled(&self, count: usize, random: &mut Random) -> Vec<Piece> {
        let anywhere = Goal { height: PLAYABLE.height(), least_blocks: 0, least_types: 0 };
        let area = self.settings.goal.unwrap_or(anywhere).area(WIDEST_STRUCTURE);
        let mut pile = Pile::default();
        for _ in 0..2 * count {
            if pile.len() < count {
                self.build_on(&mut pile, &area, random);
            }
        }
        pile.pieces()
    }

    /// Mends what crossover and mutation have done to a child, and adds to it.
    pub(super) fn rebuild(
        &self,
        mut blocks: Vec<Piece>,
        goal: &Goal,
        random: &mut Random,
    ) -> Vec<Piece> {
        if random.gen_bool(DEMOLITION_RATE) {
            demolish(&mut blocks, random);
        }
        let area = goal.area(WIDEST_STRUCTURE);
        let mut pile = restack(&blocks, &area);
        for _ in 0..random.gen_range(1..=2) {
            self.build_on(&mut pile, &area, random);
        }
        pile.pieces()
    }

    /// Adds one block, lintel or frame, if it finds a place where that holds.
    fn build_on(&self, pile: &mut Pile, area: &Bounds, random: &mut Random) {
        let tops = pile.open_tops();
        let (operator, mirror) = (random.gen_range(0..10), random.gen_bool(MIRROR_RATE));
        for _ in 0..PLACEMENT_TRIES {
            let addition = match operator {
                0..3 => Some(self.single(&tops, random)),
                3..5 => self.lintel(&tops, random),
                _ => self.storey(&tops, random),
            };
            let Some(mut blocks) = addition else { continue };
            if mirror {
                blocks = mirrored(blocks);
            }
            let groups = blocks.iter().map(|&piece| [piece]).collect_vec();
            if pile.len() + blocks.len() <= self.settings.blocks[1]
                && pile.try_to_add(&groups, area)
            {
                return;
            }
        }
    }

    /// One block, flat or upright.
    fn single(&self, tops: &[Bounds], random: &mut Random) -> Vec<Piece> {
        let kind = one_of(&self.types, random);
        let rotation = if random.gen_bool(0.5) { 90.0 } else { 0.0 };
        placed(&[block(self.settings.game, kind, 0.0, 0.0).turned(rotation)], tops, random)
    }

    /// A flat block that reaches from one top to another.
    fn lintel(&self, tops: &[Bounds], random: &mut Random) -> Option<Vec<Piece>> {
        let (x, gap) = between_tops(tops, random)?;
        let spans = |&&kind: &&_| self.settings.game.block_size(kind)[0] > gap + 0.2;
        let long = self.types.iter().filter(spans).collect_vec();
        Some(vec![block(self.settings.game, **long.choose(random)?, x, 0.0)])
    }

    /// Two posts and their lintel.
    fn storey(&self, tops: &[Bounds], random: &mut Random) -> Option<Vec<Piece>> {
        Some(placed(self.frames.choose(random)?, tops, random))
    }
}

/// Takes away one block, and its mirror image if it has one.
fn demolish(blocks: &mut Vec<Piece>, random: &mut Random) {
    if let Some(&gone) = blocks.choose(random) {
        blocks.retain(|piece| {
            piece.y != gone.y || (piece.x.abs() - gone.x.abs()).abs() > SAME_LENGTH
        });
    }
}

/// Lowers the blocks again from the bottom up, and leaves out those that find no hold.
/// Blocks are tried together before they are tried alone, since some only hold as a pair.
fn restack(blocks: &[Piece], area: &Bounds) -> Pile {
    let bottom = |piece: &Piece| (piece.bounds().bottom / SAME_LENGTH).round() as i64;
    let groups = blocks.iter().sorted_by_key(|it| bottom(it)).map(|&piece| [piece]).collect_vec();
    let mut pile = Pile::default();
    if pile.try_to_add(&groups, area) {
        return pile;
    }
    for course in groups.chunk_by(|a, b| bottom(&a[0]) == bottom(&b[0])) {
        if !pile.try_to_add(course, area) {
            for single in course.chunks(1) {
                pile.try_to_add(single, area);
            }
        }
    }
    pile
}

/// Moves blocks that are centred on x = 0 to a place that lines up with what is there.
fn placed(blocks: &[Piece], tops: &[Bounds], random: &mut Random) -> Vec<Piece> {
    let half = Bounds::of(blocks).map_or(0.0, |all| all.width() / 2.0);
    let x = match (tops.choose(random), random.gen_range(0..8)) {
        (_, 0) => 0.0,
        (None, _) => half + random.gen_range(-0.3..0.5_f64).max(SIDE_GAP / 2.0),
        (Some(top), 1 | 2) => top.centre()[0],
        (Some(top), 3) => top.left + half,
        (Some(top), 4) => top.right - half,
        (Some(top), 5) => top.right + SIDE_GAP + half,
        (Some(top), _) => between_tops(tops, random).map_or(top.centre()[0], |(x, _)| x),
    };
    blocks.iter().map(|piece| piece.moved(x, 0.0)).collect()
}

/// The middle and the width of the gap between two tops of one height.
fn between_tops(tops: &[Bounds], random: &mut Random) -> Option<(f64, f64)> {
    let left = tops.choose(random)?;
    let level =
        tops.iter().filter(|it| (it.top - left.top).abs() < SAME_LENGTH && it.left > left.right);
    let right = level.min_by(|a, b| a.left.total_cmp(&b.left))?;
    Some((f64::midpoint(left.right, right.left), right.left - left.right))
}

/// The blocks with their images across x = 0; or, if they cross it, moved to its middle.
fn mirrored(blocks: Vec<Piece>) -> Vec<Piece> {
    let Some(all) = Bounds::of(&blocks) else { return blocks };
    if all.left < SIDE_GAP / 2.0 - SAME_LENGTH && all.right > SAME_LENGTH - SIDE_GAP / 2.0 {
        return blocks.iter().map(|piece| piece.moved(-all.centre()[0], 0.0)).collect();
    }
    blocks.iter().flat_map(|&piece| [piece, Piece { x: -piece.x, ..piece }]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evolve::free_form::Settings;
    use crate::evolve::{bottom_up, raised};
    use crate::game::BlockType::*;
    use crate::game::{Level, overlaps};
    use crate::physics::stands;
    use crate::seed::stream;

    #[test]
    fn building_keeps_what_stood_and_stays_within_its_limits() {
        let algorithm = FreeForm::new(Settings { blocks: [5, 30], ..Settings::default() }).unwrap();
        let area = algorithm.settings.goal.unwrap().area(WIDEST_STRUCTURE);
        let mut standing = 0;
        for seed in 0..20 {
            let (mut pile, random) = (Pile::default(), &mut stream(seed, &[]));
            for _ in 0..20 {
                let before = pile.pieces();
                algorithm.build_on(&mut pile, &area, random);
                assert!(pile.pieces().starts_with(&before));
            }
            let blocks = pile.pieces();
            assert!((20..=30).contains(&blocks.len()), "{}", blocks.len());
            assert_eq!(overlaps(&blocks), []);
            assert_eq!(area.union(Bounds::of(&blocks).unwrap()), area);
            assert_eq!(bottom_up(restack(&blocks, &area).pieces()), bottom_up(blocks.clone()));
            standing += usize::from(stands(&Level::new(Vec::new(), blocks)));
        }
        assert!(standing >= 18, "statics foretold only {standing} of 20");
    }

    #[test]
    fn restacking_lowers_what_floats_and_drops_what_would_fall() {
        let blocks =
            [raised(RectFat, 0.0, 1.0), raised(RectTiny, 0.0, 2.0), raised(RectBig, 1.0, 3.0)];
        let expected = [raised(RectFat, 0.0, 0.015), raised(RectTiny, 0.0, 0.46)];
        assert_eq!(restack(&blocks, &PLAYABLE).pieces(), expected.map(Piece::rounded));
    }

    #[test]
    fn demolition_takes_a_block_with_its_mirror_image() {
        let mut blocks = [-2.0, -1.0, 1.0, 2.0].map(|x| raised(RectFat, x, 0.0)).to_vec();
        demolish(&mut blocks, &mut stream(0, &[]));
        assert!(blocks.len() == 2 && blocks[0].x == -blocks[1].x);
    }
}
