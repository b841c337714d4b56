//! Whether a block is held up, alone and under load.

pub(super) mod ledges;
pub(super) mod seat;
pub(super) mod statics;
