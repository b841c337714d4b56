//! The game of the Phy-Q and NovPhy benchmarks: smaller blocks, and damage by momentum.

use super::classic::CLASSIC;
use super::table::{
    Bird, Blast, Block, Body, ByMaterial, Damage, Falloff, Handling, Mass, Substance, Table,
};
use crate::game::shape::Profile::{Mirrored, Oval, Polygon};
use crate::game::shape::Shape;

pub(super) const PHY_Q: Table = Table {
    blocks: [
        weighed(Shape::boxed(0.7636, 0.7636), 0.583, 0.404, [120.0, 70.0, 160.0]),
        boxed(0.7636, 0.3772, [80.0, 53.0, 140.0]),
        boxed(0.3772, 0.3772, [60.0, 40.0, 100.0]),
        boxed(0.184, 0.184, [20.0, 13.0, 30.0]),
        boxed(0.3772, 0.184, [40.0, 26.0, 60.0]),
        boxed(0.7636, 0.184, [50.0, 33.0, 80.0]),
        boxed(1.5456, 0.184, [70.0, 47.0, 120.0]),
        boxed(1.886, 0.184, [100.0, 65.0, 140.0]),
        // The game gives the density of circles and pigs to a disabled collider.
        weighed(CIRCLE, 0.0, 0.428, [200.0, 125.0, 600.0]),
        weighed(SMALL_CIRCLE, 0.0, 0.13, [150.0, 100.0, 300.0]),
        Block { shape: TRIANGLE, mass: Mass::Area, life: [80.0, 53.0, 140.0] },
        weighed(POINTED, 0.27, 0.0, [70.0, 48.0, 140.0]),
    ],
    materials: [
        Substance { density: 1.5, handling: handling(4.0, 0.0), defence: 2.5 },
        Substance { density: 0.75, handling: handling(0.7, 0.2), defence: 2.0 },
        Substance { density: 4.0, handling: handling(4.0, 0.1), defence: 15.0 },
    ],
    pigs: [
        pig(Shape::new([0.47, 0.444], Oval(0.16)), 0.151, 1.0),
        pig(Shape::new([0.78, 0.758], Oval(0.39)), 0.431, 15.0),
        pig(Shape::new([0.99, 0.956], Oval(0.48)), 0.702, 80.0),
    ],
    tnt: Body {
        shape: Shape::boxed(0.64, 0.64),
        mass: 0.41,
        life: 3.0,
        blast: blast(2.5, 4.0, 100.0),
        ..CLASSIC.tnt
    },
    birds: [
        bird(0.17, 0.545, handling(0.3, 0.43), [1.0; 3], None),
        bird(0.18, 0.458, handling(0.3, 0.25), [1.0, 4.0, 1.0], None),
        bird(0.16, 0.483, handling(0.4, 0.16), [2.4, 1.2, 1.0], None),
        bird(0.2, 0.754, handling(0.3, 0.03), [1.0, 1.0, 2.5], blast(3.0, 4.0, 20.0)),
        bird(0.26, 0.849, handling(0.3, 0.23), [0.8, 0.8, 1.0], None),
    ],
    egg: Body { mass: 0.25, blast: blast(2.0, 2.0, 200.0), ..CLASSIC.egg },
    boosts: [4.0 / 0.483, 10.0 / 0.849],
    damage: Damage::Momentum(5.61),
    grace: 2.0,
    sweeps: true,
    needs_score: true,
    has_types: true,
};

const CIRCLE: Shape = Shape::new(
    [0.727, 0.75],
    Mirrored(&[
        [0.17, -0.375],
        [0.285, -0.28],
        [0.3635, -0.16],
        [0.3635, 0.144],
        [0.285, 0.264],
        [0.17, 0.359],
    ]),
);

const SMALL_CIRCLE: Shape = Shape::new(
    [0.396, 0.42],
    Mirrored(&[[0.105, -0.21], [0.198, -0.1], [0.198, 0.086], [0.105, 0.196]]),
);

const TRIANGLE: Shape =
    Shape::new([0.75, 0.75], Polygon(&[[-0.375, -0.375], [0.375, -0.375], [-0.375, 0.375]]));

const POINTED: Shape =
    Shape::new([0.786, 0.766], Polygon(&[[-0.393, -0.383], [0.393, -0.383], [0.0, 0.397]]));

const fn boxed(width: f64, height: f64, life: ByMaterial) -> Block {
    Block { shape: Shape::boxed(width, height), mass: Mass::Area, life }
}

const fn weighed(shape: Shape, bulk: f64, fixed: f64, life: ByMaterial) -> Block {
    Block { shape, mass: Mass::Given { bulk, fixed }, life }
}

const fn handling(friction: f64, bounce: f64) -> Handling {
    Handling { gravity_scale: 0.48, damping: 0.0, angular_damping: 2.0, friction, bounce }
}

const fn pig(shape: Shape, mass: f64, life: f64) -> Body {
    Body { shape, mass, handling: handling(0.7, 0.05), life, defence: 1.0, blast: None }
}

const fn blast(reach: f64, impulse: f64, damage: f64) -> Option<Blast> {
    Some(Blast { reach, impulse, damage, falloff: Falloff::Linear })
}

const fn bird(
    radius: f64,
    mass: f64,
    handling: Handling,
    factor: ByMaterial,
    blast: Option<Blast>,
) -> Bird {
    let shape = Shape::disc(radius);
    Bird { body: Body { shape, mass, handling, life: f64::INFINITY, defence: 0.0, blast }, factor }
}
