//! The original Science Birds, and the LLMs4PCG competition's copy of it.

use super::table::{
    Bird, Blast, BlockEntry, Body, ByMaterial, Damage, Falloff, Handling, Mass, MaterialEntry,
    Scoring, VersionTable,
};
use crate::game::BlockType;
use crate::game::shape::ColliderShape;
use crate::game::shape::Profile::{Cut, Mirrored, Polygon};

pub(super) const CLASSIC: VersionTable = VersionTable {
    blocks: [
        block(ColliderShape::boxed(0.84, 0.84)),
        block(ColliderShape::boxed(0.85, 0.43)),
        block(ColliderShape::boxed(0.43, 0.43)),
        block(ColliderShape::boxed(0.22, 0.21)),
        block(ColliderShape::boxed(0.43, 0.22)),
        block(ColliderShape::boxed(0.85, 0.22)),
        block(ColliderShape::boxed(1.68, 0.22)),
        block(ColliderShape::boxed(2.06, 0.22)),
        block(CIRCLE),
        block(ColliderShape::new([0.41, 0.41], Cut(0.17))),
        block(TRIANGLE),
        block(ColliderShape::new(
            [0.84, 0.84],
            Mirrored(&[[0.42, -0.42], [0.42, -0.27], [0.04, 0.42]]),
        )),
    ],
    materials: [material(4.0), material(0.74), material(4.0)],
    pigs: [
        body(ColliderShape::new([0.47, 0.45], Cut(0.34)), 0.1, 0.5, 2.0),
        body(ColliderShape::new([0.78, 0.76], Cut(0.4)), 1.0, 1.0, 4.0),
        body(ColliderShape::new([0.99, 0.97], Cut(0.5)), 1.0, 1.0, 6.0),
    ],
    tnt: Body { blast: BLAST, ..body(ColliderShape::boxed(0.66, 0.66), 1.0, 1.0, 2.0) },
    birds: [
        bird(ColliderShape::new([0.46, 0.45], Cut(0.25)), 0.5, [1.0; 3], None),
        bird(ColliderShape::new([0.45, 0.44], Cut(0.27)), 0.5, [0.25, 2.0, 0.0], None),
        bird(YELLOW_BIRD, 0.5, [1.0; 3], None),
        // Without the fuse and the crest, which are too thin to count.
        bird(ColliderShape::new([0.64, 0.76], Cut(0.32)), 1.0, [1.0; 3], BLAST),
        bird(ColliderShape::new([0.8, 0.9], Cut(0.4)), 1.0, [1.0; 3], None),
    ],
    egg: Body {
        blast: BLAST,
        ..body(ColliderShape::new([0.45, 0.58], Cut(0.22)), 1.0, 1.0, f64::INFINITY)
    },
    boosts: [8.0, 10.0],
    damage: Damage::Speed,
    immortal_time: 0.0,
    has_bullets: false,
    reloads_at_contact: false,
    scoring: Some(Scoring { block: 25, pig: 50, spare_bird: 0, damage: 0 }),
    needs_score: false,
    has_novelty_folders: false,
};

pub(super) const LLMS4PCG: VersionTable = {
    let mut table = CLASSIC;
    table.blocks[BlockType::RectSmall as usize].shape = ColliderShape::boxed(0.7, 0.22);
    table
};

/// How pigs, TNT, platforms and the ground behave, unless a table says otherwise.
pub(super) const USUAL_HANDLING: Handling = Handling {
    gravity_scale: 1.0,
    damping: 0.0,
    angular_damping: 0.05,
    friction: 0.4,
    bounce: 0.0,
};

const BLAST: Option<Blast> =
    Some(Blast { reach: 2.0, impulse: 1.5, damage: 3.0, falloff: Falloff::Inverse });

const CIRCLE: ColliderShape = ColliderShape::new(
    [0.76, 0.75],
    Mirrored(&[
        [0.17, -0.375],
        [0.29, -0.28],
        [0.38, -0.16],
        [0.38, 0.16],
        [0.29, 0.28],
        [0.17, 0.375],
    ]),
);

const TRIANGLE: ColliderShape = ColliderShape::new(
    [0.82, 0.82],
    Polygon(&[
        [-0.39, 0.41],
        [-0.41, 0.39],
        [-0.41, -0.4],
        [-0.4, -0.41],
        [0.41, -0.41],
        [0.424, -0.392],
        [-0.36, 0.41],
    ]),
);

const YELLOW_BIRD: ColliderShape = ColliderShape::new(
    [0.56, 0.53],
    Polygon(&[
        [-0.28, -0.265],
        [0.28, -0.265],
        [0.28, 0.0],
        [0.05, 0.265],
        [-0.09, 0.265],
        [-0.28, 0.0],
    ]),
);

/// Every material has the same life, because the game applies a material's factor too late to count.
const fn block(shape: ColliderShape) -> BlockEntry {
    BlockEntry { shape, mass: Mass::Area, life: [5.0; 3] }
}

const fn material(friction: f64) -> MaterialEntry {
    let handling = Handling { gravity_scale: 0.5, damping: 1.0, friction, ..USUAL_HANDLING };
    MaterialEntry { density: 1.0, handling, defence: 0.0 }
}

pub(super) const fn body(shape: ColliderShape, mass: f64, gravity_scale: f64, life: f64) -> Body {
    let handling = Handling { gravity_scale, ..USUAL_HANDLING };
    Body { shape, mass, handling, life, defence: 0.0, blast: None }
}

const fn bird(shape: ColliderShape, mass: f64, factor: ByMaterial, blast: Option<Blast>) -> Bird {
    Bird { body: Body { blast, ..body(shape, mass, 0.48, f64::INFINITY) }, factor }
}
