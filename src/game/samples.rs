//! Pieces and small buildings that the tests of several modules use.

use super::{BlockType, GROUND_Y, Kind, Material, Piece, PigType};

/// A small pig on a floor of this height.
pub(crate) fn pig(x: f64, floor: f64) -> Piece {
    Piece::new(Kind::Pig(PigType::Small), x, floor + 0.24)
}

pub(crate) fn slab(size: [f64; 2], x: f64, y: f64) -> Piece {
    Piece::new(Kind::platform(size), x, y)
}

/// Wooden storeys, each a lintel on two pillars that stand `half_span` from its middle.
pub(crate) fn storeys(count: u32, x: f64, lintel: BlockType, half_span: f64) -> Vec<Piece> {
    let storey = |number: u32| {
        let floor = GROUND_Y + 1.1 * f64::from(number);
        let block =
            |block, dx, y| Piece::new(Kind::Block(block, Material::Wood), x + dx, floor + y);
        let pillar = |dx| block(BlockType::RectSmall, dx, 0.44).turned(90.0);
        [pillar(-half_span), pillar(half_span), block(lintel, 0.0, 0.99)]
    };
    (0..count).flat_map(storey).collect()
}

/// A pig under a platform too thick for any bird, at this distance from its surface.
pub(crate) fn sealed(depth: f64) -> Vec<Piece> {
    let wall =
        |side: f64| slab([depth - 0.3, 0.6], 3.0 + side * (depth + 0.3) / 2.0, GROUND_Y + 0.3);
    let roof = slab([2.0 * depth, depth - 0.35], 3.0, GROUND_Y + 0.6 + (depth - 0.35) / 2.0);
    vec![wall(-1.0), wall(1.0), roof, pig(3.0, GROUND_Y)]
}
