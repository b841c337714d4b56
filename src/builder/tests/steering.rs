//! Grain, kept rows, and stopping a build.

use itertools::Itertools;

use super::shapes::{GATE, assert_valid, build, least_cover, shape};
use crate::builder::{Build, Builder, Row};
use crate::control::{Cancel, Control};
use crate::game::Piece;

pub(super) const HOUSE: &str = "outline = [[0,0], [5,0], [5,3], [2.5,4.5], [0,3]]";

pub(super) fn place(piece: &Piece) -> String {
    format!("{:?} {} {} {}", piece.block(), piece.x, piece.y, piece.rotation)
}

#[test]
fn a_coarse_section_gives_fewer_blocks() {
    let blocks = |size| {
        let build = build(HOUSE, Builder::new().section_size(size));
        assert!(least_cover(&build) > 0.85);
        build.structures().iter().map(|structure| structure.level().blocks().count()).sum::<usize>()
    };
    assert!(10 * blocks(0.9) <= 7 * blocks(0.15));
}

fn chain_of<'a>(build: &'a Build, row: Row<'a>) -> impl Iterator<Item = Row<'a>> {
    std::iter::successors(Some(row), |row| build.row(row.parent()?))
}

#[test]
fn any_row_can_be_kept_with_those_under_it() {
    let anvil = "outline = [[2,0], [4,0], [4,1], [6,2], [6,4.5], [4.2,4.5], [4.2,3], [1.8,3], [1.8,5], [0,5], [0,2], [2,1]]";
    let first = build(anvil, Builder::new().count(4));
    let rows = first
        .layers()
        .iter()
        .step_by(3)
        .filter_map(|layer| layer.rows().find(|row| !row.survived() && row.bottom() < 3.3))
        .collect_vec();
    assert!(rows.len() > 3);
    for row in rows {
        let kept = chain_of(&first, row)
            .flat_map(|row| row.pieces())
            .filter(|piece| piece.block().is_some())
            .map(|piece| place(&piece))
            .collect_vec();
        assert!(!kept.is_empty());
        let again = build(
            anvil,
            Builder::new().count(3).keep(first.keep(&[row.id().to_string()]).unwrap()),
        );
        assert_eq!(again.structures().len(), 3, "{}", row.id());
        for structure in again.structures() {
            let blocks = structure.level().blocks().map(place).collect_vec();
            assert!(kept.iter().all(|block| blocks.contains(block)), "{}", row.id());
        }
        assert!(again.structures().iter().tuple_combinations().all(|(a, b)| a.difference(b) > 0.0));
    }
}

#[test]
fn rows_that_cannot_be_kept_are_refused_with_the_reason() {
    let first = build(GATE, Builder::new().count(2));
    let refusal = |ids: &[&str], toml| {
        let result = first.keep(ids).and_then(|kept| Builder::new().keep(kept).build(&shape(toml)));
        result.unwrap_err().cause().to_owned()
    };
    assert!(refusal(&["r99-001"], GATE).contains("no row r99-001"));
    assert!(refusal(&["first"], GATE).contains("not the id of a row"));
    assert!(refusal(&["r01-001", "r01-002"], GATE).contains("cannot both be kept"));
    assert!(
        refusal(&["r01-001"], "outline = [[0,0], [2,0], [2,3], [0,3]]")
            .contains("shape has changed")
    );
    assert!(refusal(&["r01-001"], HOUSE).contains("shape has changed"));
}

#[test]
fn a_cancelled_build_returns_the_structures_that_it_handed_over() {
    let (cancel, mut names) = (Cancel::new(), Vec::new());
    let accepted = |structure: &crate::Structure| {
        names.push(structure.name());
        cancel.cancel();
    };
    let build = Builder::new()
        .count(2000)
        .run(&shape(GATE), &Control::new().cancel_with(&cancel), accepted)
        .unwrap();
    assert!((1..=20).contains(&names.len()));
    assert_eq!(build.structures().iter().map(|structure| structure.name()).collect_vec(), names);
    assert_valid(&build, &shape(GATE), GATE);
}
