mod layouts;
mod levels;
mod offers;

use crate::game::{BlockType, GROUND_Y, Kind, Material, Piece};

/// Storeys of two pillars and a lintel, each with room for a pig.
fn tower(storeys: u32, x: f64) -> Vec<Piece> {
    let storey = |number: u32| {
        let floor = GROUND_Y + 1.1 * f64::from(number);
        let block =
            |block, dx, y| Piece::new(Kind::Block(block, Material::Wood), x + dx, floor + y);
        let pillar = |dx| block(BlockType::RectSmall, dx, 0.44).turned(90.0);
        [pillar(-0.6), pillar(0.6), block(BlockType::RectMedium, 0.0, 0.99)]
    };
    (0..storeys).flat_map(storey).collect()
}
