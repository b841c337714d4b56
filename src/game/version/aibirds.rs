//! The game of the AIBirds framework 0.3.8: classic's blocks with masses and lives of their own.

use super::classic::{CLASSIC, USUAL_HANDLING, body};
use super::table::{
    Bird, Blast, BlockEntry, Body, ByMaterial, Falloff, Handling, Mass, MaterialEntry, VersionTable,
};
use crate::game::BlockType::{self, *};
use crate::game::shape::ColliderShape;
use crate::game::shape::Profile::Mirrored;

pub(super) const AIBIRDS: VersionTable = VersionTable {
    blocks: [
        block(SquareHole, 3.0, 15.0),
        block(RectFat, 2.0, 10.0),
        block(SquareSmall, 1.0, 5.0),
        block(SquareTiny, 0.75, 2.5),
        block(RectTiny, 0.75, 2.5),
        block(RectSmall, 1.0, 5.0),
        block(RectMedium, 2.0, 10.0),
        block(RectBig, 2.5, 12.0),
        block(Circle, 3.0, 25.0),
        block(CircleSmall, 2.25, 11.0),
        block(Triangle, 2.0, 10.0),
        block(TriangleHole, 1.5, 7.5),
    ],
    materials: [
        material(0.375, 5.333, 0.0),
        material(0.188, 0.933, 0.2),
        material(1.0, 5.333, 0.1),
    ],
    pigs: [
        pig(Body { shape: SMALL_PIG, ..CLASSIC.pigs[0] }, 1.0, 1.0),
        pig(CLASSIC.pigs[1], 0.296, 2.5),
        pig(CLASSIC.pigs[2], 0.468, 5.0),
    ],
    tnt: Body { life: 3.0, blast: blast(3.0, 4.0), ..CLASSIC.tnt },
    birds: [
        bird(0.225, 1.0, 0.3, [0.5, 1.5, 0.3], None),
        bird(0.225, 0.374, 0.174, [0.5, 2.0, 0.1], None),
        bird(0.299, 0.886, 0.16, [2.0, 0.4, 0.5], None),
        bird(0.43, 1.384, 0.021, [1.0, 1.0, 0.2], blast(3.0, 4.0)),
        bird(0.47, 1.1, 0.16, [0.5; 3], None),
    ],
    egg: Body { blast: blast(2.0, 3.0), ..CLASSIC.egg },
    boosts: [4.0 / 0.886, 10.0 / 1.1],
    scoring: None,
    needs_score: true,
    has_novelty_folders: true,
    ..CLASSIC
};

/// It is 0.38 high, and its origin is above its middle.
const SMALL_PIG: ColliderShape = ColliderShape::new(
    [0.46, 0.414],
    Mirrored(&[[0.12, -0.207], [0.23, -0.116], [0.23, 0.082], [0.12, 0.173]]),
);

const fn block(block: BlockType, mass_in_stone: f64, life: f64) -> BlockEntry {
    let mass = Mass::Given { bulk: mass_in_stone, fixed: 0.0 };
    BlockEntry { mass, life: [life; 3], ..CLASSIC.blocks[block as usize] }
}

const fn material(density: f64, friction: f64, bounce: f64) -> MaterialEntry {
    let handling = Handling { friction, bounce, ..CLASSIC.materials[0].handling };
    MaterialEntry { density, handling, defence: 0.0 }
}

const fn pig(classic: Body, mass: f64, life: f64) -> Body {
    Body { mass, life, handling: Handling { bounce: 0.034, ..classic.handling }, ..classic }
}

const fn blast(reach: f64, power: f64) -> Option<Blast> {
    Some(Blast { reach, impulse: power / 2.0, damage: 6.0, falloff: Falloff::Inverse })
}

const fn bird(
    radius: f64,
    mass: f64,
    bounce: f64,
    factor: ByMaterial,
    blast: Option<Blast>,
) -> Bird {
    let handling = Handling { gravity_scale: 0.48, angular_damping: 1.0, bounce, ..USUAL_HANDLING };
    let plain = body(ColliderShape::disc(radius, [0.0; 2]), mass, 0.48, f64::INFINITY);
    Bird { body: Body { handling, blast, ..plain }, factor }
}
