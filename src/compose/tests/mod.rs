mod layouts;
mod levels;
mod offers;

use crate::game::samples::storeys;
use crate::game::{BlockType, Piece};

/// Storeys of two pillars and a lintel, each with room for a pig.
fn tower(count: u32, x: f64) -> Vec<Piece> {
    storeys(count, x, BlockType::RectMedium, 0.6)
}
