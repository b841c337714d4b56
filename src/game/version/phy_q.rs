//! The game of the Phy-Q and NovPhy benchmarks: smaller blocks, and damage by momentum.

use super::classic::CLASSIC;
use super::table::{
    Bird, Blast, BlockEntry, Body, ByMaterial, Damage, Falloff, Handling, Mass, MaterialEntry,
    Scoring, VersionTable,
};
use crate::game::shape::ColliderShape;
use crate::game::shape::Profile::Polygon;

pub(super) const PHY_Q: VersionTable = VersionTable {
    blocks: [
        with_mass(ColliderShape::boxed(0.7636, 0.7636), 0.583, 0.404, [120.0, 70.0, 160.0]),
        boxed(0.7636, 0.3772, [80.0, 53.0, 140.0]),
        boxed(0.3772, 0.3772, [60.0, 40.0, 100.0]),
        boxed(0.184, 0.184, [20.0, 13.0, 30.0]),
        boxed(0.3772, 0.184, [40.0, 26.0, 60.0]),
        boxed(0.7636, 0.184, [50.0, 33.0, 80.0]),
        boxed(1.5456, 0.184, [70.0, 47.0, 120.0]),
        boxed(1.886, 0.184, [100.0, 65.0, 140.0]),
        // The game gives the density of circles and pigs to a disabled collider.
        with_mass(CIRCLE, 0.0, 0.428, [200.0, 125.0, 600.0]),
        with_mass(SMALL_CIRCLE, 0.0, 0.13, [150.0, 100.0, 300.0]),
        BlockEntry { shape: TRIANGLE, mass: Mass::Area, life: [80.0, 53.0, 140.0] },
        with_mass(TRIANGLE_HOLE, 0.27, 0.0, [70.0, 48.0, 140.0]),
    ],
    materials: [
        MaterialEntry { density: 1.5, handling: handling(4.0, 0.0), defence: 2.5 },
        MaterialEntry { density: 0.75, handling: handling(0.7, 0.2), defence: 2.0 },
        MaterialEntry { density: 4.0, handling: handling(4.0, 0.1), defence: 15.0 },
    ],
    pigs: [pig(SMALL_PIG, 0.151, 1.0), pig(MEDIUM_PIG, 0.431, 15.0), pig(BIG_PIG, 0.702, 80.0)],
    tnt: Body {
        shape: ColliderShape::boxed(0.64, 0.64),
        mass: 0.41,
        life: 3.0,
        blast: blast(2.5, 4.0, 100.0),
        ..CLASSIC.tnt
    },
    birds: [
        bird(ColliderShape::disc(0.17, [0.05, -0.03]), 0.545, handling(0.3, 0.43), [1.0; 3], None),
        bird(
            ColliderShape::disc(0.18, [0.03, -0.015]),
            0.458,
            handling(0.3, 0.25),
            [1.0, 4.0, 1.0],
            None,
        ),
        bird(
            ColliderShape::disc(0.16, [0.03, -0.06]),
            0.483,
            handling(0.4, 0.16),
            [2.4, 1.2, 1.0],
            None,
        ),
        bird(
            ColliderShape::disc(0.2, [0.03, -0.15]),
            0.754,
            handling(0.3, 0.03),
            [1.0, 1.0, 2.5],
            blast(3.0, 4.0, 20.0),
        ),
        bird(
            ColliderShape::disc(0.26, [0.09, -0.16]),
            0.849,
            handling(0.3, 0.23),
            [0.8, 0.8, 1.0],
            None,
        ),
    ],
    egg: Body { mass: 0.25, blast: blast(2.0, 2.0, 200.0), ..CLASSIC.egg },
    boosts: [4.0 / 0.483, 10.0 / 0.849],
    damage: Damage::Momentum(5.61),
    immortal_time: 2.0,
    has_bullets: true,
    reloads_at_contact: true,
    scoring: Some(Scoring { block: 500, pig: 5000, spare_bird: 10_000, damage: 10 }),
    needs_score: true,
    has_novelty_folders: true,
};

// The convex hulls of the game's own outlines, to within 0.004. Its tasks balance these pieces on
// single facets, and the facets decide how they roll.
#[rustfmt::skip]
const CIRCLE: ColliderShape = ColliderShape::new([0.727, 0.75], Polygon(&[
    [-0.18, -0.375], [0.16, -0.375], [0.332, -0.158], [0.359, -0.071], [0.366, 0.043],
    [0.355, 0.097], [0.309, 0.199], [0.271, 0.247], [0.169, 0.328], [0.094, 0.357],
    [-0.084, 0.359], [-0.171, 0.324], [-0.207, 0.3], [-0.266, 0.249], [-0.329, 0.164],
    [-0.352, 0.096], [-0.361, -0.033], [-0.348, -0.109], [-0.313, -0.183],
]));

#[rustfmt::skip]
const SMALL_CIRCLE: ColliderShape = ColliderShape::new([0.396, 0.42], Polygon(&[
    [-0.11, -0.21], [0.1, -0.21], [0.194, -0.08], [0.2, -0.028], [0.191, 0.029],
    [0.167, 0.102], [0.136, 0.139], [0.061, 0.196], [-0.05, 0.191], [-0.11, 0.17],
    [-0.157, 0.122], [-0.174, 0.09], [-0.196, 0.028], [-0.195, -0.045], [-0.157, -0.133],
]));

#[rustfmt::skip]
const SMALL_PIG: ColliderShape = ColliderShape::new([0.47, 0.444], Polygon(&[
    [0.082, -0.223], [0.146, -0.183], [0.209, -0.129], [0.226, -0.074], [0.23, -0.047],
    [0.225, -0.015], [0.175, 0.089], [0.053, 0.226], [0.014, 0.227], [-0.166, 0.19],
    [-0.228, 0.006], [-0.234, -0.049], [-0.227, -0.102], [-0.196, -0.154], [-0.16, -0.182],
    [-0.079, -0.22],
]));

#[rustfmt::skip]
const MEDIUM_PIG: ColliderShape = ColliderShape::new([0.78, 0.758], Polygon(&[
    [0.2, -0.38], [0.294, -0.304], [0.367, -0.22], [0.387, -0.132], [0.387, -0.033],
    [0.249, 0.304], [0.192, 0.326], [-0.041, 0.371], [-0.101, 0.376], [-0.138, 0.362],
    [-0.311, 0.122], [-0.365, 0.036], [-0.392, -0.078], [-0.38, -0.177], [-0.337, -0.241],
    [-0.275, -0.305], [-0.191, -0.378],
]));

#[rustfmt::skip]
const BIG_PIG: ColliderShape = ColliderShape::new([0.99, 0.956], Polygon(&[
    [-0.243, -0.479], [0.233, -0.477], [0.358, -0.397], [0.406, -0.347], [0.479, -0.244],
    [0.499, -0.146], [0.494, -0.059], [0.467, 0.051], [0.342, 0.37], [0.314, 0.404],
    [-0.072, 0.481], [-0.116, 0.484], [-0.163, 0.463], [-0.403, 0.155], [-0.45, 0.074],
    [-0.479, -0.007], [-0.492, -0.057], [-0.493, -0.155], [-0.455, -0.265], [-0.432, -0.306],
    [-0.325, -0.413],
]));

const TRIANGLE: ColliderShape = ColliderShape::new(
    [0.75, 0.75],
    Polygon(&[[-0.375, -0.375], [0.375, -0.375], [-0.375, 0.375]]),
);

const TRIANGLE_HOLE: ColliderShape =
    ColliderShape::new([0.786, 0.766], Polygon(&[[-0.393, -0.383], [0.393, -0.383], [0.0, 0.397]]));

const fn boxed(width: f64, height: f64, life: ByMaterial) -> BlockEntry {
    BlockEntry { shape: ColliderShape::boxed(width, height), mass: Mass::Area, life }
}

const fn with_mass(shape: ColliderShape, bulk: f64, fixed: f64, life: ByMaterial) -> BlockEntry {
    BlockEntry { shape, mass: Mass::Given { bulk, fixed }, life }
}

const fn handling(friction: f64, bounce: f64) -> Handling {
    Handling { gravity_scale: 0.48, damping: 0.0, angular_damping: 2.0, friction, bounce }
}

const fn pig(shape: ColliderShape, mass: f64, life: f64) -> Body {
    Body { shape, mass, handling: handling(0.7, 0.05), life, defence: 1.0, blast: None }
}

const fn blast(reach: f64, impulse: f64, damage: f64) -> Option<Blast> {
    Some(Blast { reach, impulse, damage, falloff: Falloff::Linear })
}

const fn bird(
    shape: ColliderShape,
    mass: f64,
    handling: Handling,
    factor: ByMaterial,
    blast: Option<Blast>,
) -> Bird {
    Bird { body: Body { shape, mass, handling, life: f64::INFINITY, defence: 0.0, blast }, factor }
}
