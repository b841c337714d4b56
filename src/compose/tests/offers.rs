//! The structures of a library, and repeats.

use itertools::Itertools;

use super::tower;
use crate::compose::offers::pool::StructurePool;
use crate::compose::offers::repeats::{Fingerprint, UsedStructures};
use crate::game::{BlockType, Forbidden, GROUND_Y, Game, Kind, Level, Material, Piece};

fn library_of(pieces: Vec<Piece>) -> StructurePool {
    StructurePool::of(&[Level::new(Vec::new(), pieces)], &Forbidden::default(), Game::Classic, 0)
        .unwrap()
}

fn sizes(library: &StructurePool) -> Vec<usize> {
    library.structures.iter().map(|structure| structure.blocks).sorted().collect()
}

#[test]
fn substructures_are_what_each_block_rests_on_and_twins_count_once() {
    // One storey; one with its left or its right pillar above; two storeys.
    assert_eq!(sizes(&library_of(tower(2, 0.0))), [3, 4, 4, 6]);
    assert_eq!(sizes(&library_of([tower(2, 0.0), tower(2, 4.0)].concat())), [3, 4, 4, 6]);
}

#[test]
fn structures_are_taken_from_platforms_and_from_where_they_come_to_rest() {
    let raised = tower(1, 0.0).into_iter().map(|block| block.moved(0.0, 3.2));
    let platform = Piece::new(Kind::platform([2.0, 1.0]), 0.0, GROUND_Y + 2.5);
    let library = library_of(raised.chain([platform]).collect());
    assert_eq!(sizes(&library), [3]);
    assert!((library.structures[0].bounds.top - GROUND_Y - 1.1).abs() < 0.01);
}

#[test]
fn a_substructure_that_needs_its_counterweight_is_dropped() {
    let block = |block, x, y| Piece::new(Kind::Block(block, Material::Wood), x, GROUND_Y + y);
    let seesaw = vec![
        block(BlockType::SquareSmall, 0.0, 0.23),
        block(BlockType::RectBig, 0.0, 0.57),
        block(BlockType::SquareHole, -0.7, 1.115),
        block(BlockType::SquareHole, 0.7, 1.115),
    ];
    assert_eq!(sizes(&library_of(seesaw)), [4]);
}

#[test]
fn forbidden_pairs_are_recast_and_forbidden_blocks_end_the_library() {
    let levels = [Level::new(Vec::new(), tower(1, 0.0))];
    let library =
        |pairs: &str| StructurePool::of(&levels, &pairs.parse().unwrap(), Game::Classic, 0);
    let recast = library("wood RectSmall, ice RectSmall").unwrap();
    assert_eq!(
        recast.structures[0].pieces[0].kind,
        Kind::Block(BlockType::RectSmall, Material::Stone)
    );
    assert!(library("wood RectSmall, ice RectSmall, stone RectSmall").is_err());
}

#[test]
fn a_structure_is_a_repeat_when_moved_mirrored_or_recast_and_not_with_another_storey() {
    let step =
        Piece::new(Kind::Block(BlockType::SquareSmall, Material::Wood), 0.5, GROUND_Y + 2.42);
    let own = [tower(2, 0.0), vec![step]].concat();
    let mut seen = UsedStructures::default();
    seen.add(&Fingerprint::all(&own));
    let twin = |piece: &Piece| {
        let kind = Kind::Block(piece.block().unwrap(), Material::Ice);
        Piece { kind, x: 3.33 - piece.x, y: piece.y + 1.07, ..*piece }
    };
    assert_eq!(seen.uses(&Fingerprint::all(&own.iter().map(twin).collect_vec())), 1);
    assert_eq!(seen.uses(&Fingerprint::all(&[own, tower(3, 5.0)].concat())), 1);
    assert_eq!(seen.uses(&Fingerprint::all(&tower(3, 0.0))), 0);
}
