//! Contacts solved outside rapier, as Box2D solves them: rigidly, one after another.

use rapier2d::parry::query::{ContactManifold, DefaultQueryDispatcher, PersistentQueryDispatcher};
use rapier2d::prelude::*;

use super::collider::TOUCHING;

/// The share of its depth by which one push parts a contact.
const PUSH_SHARE: f32 = 0.2;

/// A collider in its place. One that is fixed has no mass.
#[derive(Clone, Copy)]
pub(super) struct Solid<'a> {
    pub(super) shape: &'a dyn Shape,
    skin: f32,
    pub(super) pose: Pose,
    pub(super) mass: MassProperties,
}

/// A shift and a turn, or their rates.
pub(super) type Twist = (Vector, f32);

/// A point where two solids touch. They are taken to move so little that it stays as it is.
pub(super) struct ContactPoint {
    /// From the first to the second.
    pub(super) normal: Lever,
    pub(super) tangent: Lever,
    /// How much nearer they are than at rest.
    pub(super) depth: f32,
}

/// How two solids move against each other at a point, in one direction.
pub(super) struct Lever {
    pub(super) sides: [usize; 2],
    direction: Vector,
    /// How far the point goes in that direction when each side turns by a radian.
    arms: [f32; 2],
    /// What a unit impulse does to each side.
    responses: [Twist; 2],
    /// The impulse that parts them by one unit.
    pub(super) mass: f32,
}

impl<'a> Solid<'a> {
    pub(super) fn new(collider: &'a Collider, pose: Pose, mass: Option<MassProperties>) -> Self {
        let (shape, skin) = (collider.shape(), collider.contact_skin());
        Self { shape, skin, pose, mass: mass.unwrap_or_default() }
    }

    fn centre(&self) -> Vector {
        self.pose * self.mass.local_com
    }

    /// The same solid after a twist about its centre of mass, kept up for a time.
    pub(super) fn moved(&self, (shift, turn): Twist, time: f32) -> Self {
        let rotation = (Rotation::new(turn * time) * self.pose.rotation).normalize();
        let place = self.centre() + shift * time - rotation * self.mass.local_com;
        Self { pose: Pose::from_parts(place, rotation), ..*self }
    }
}

impl ContactPoint {
    /// The points at which two solids touch: none, one or two. `sides` are their numbers.
    pub(super) fn between(
        sides: [usize; 2],
        [a, b]: [&Solid; 2],
    ) -> impl Iterator<Item = Self> + use<> {
        let (mut manifold, gap) = (ContactManifold::<(), ()>::new(), a.skin + b.skin);
        // Every shape here is convex, which is the one thing that this can fail on.
        let _ = DefaultQueryDispatcher.contact_manifold_convex_convex(
            &a.pose.inv_mul(&b.pose),
            a.shape,
            b.shape,
            None,
            None,
            gap + TOUCHING,
            &mut manifold,
        );
        let normal = a.pose.rotation * manifold.local_n1;
        let contacts = [0, 1].map(|number| {
            let point = manifold.points.get(number).filter(|point| point.dist < gap + TOUCHING)?;
            let place = (a.pose * point.local_p1).midpoint(b.pose * point.local_p2);
            let [normal, tangent] = [normal, normal.perp()]
                .map(|direction| Lever::new(sides, [a, b], place, direction));
            Some(Self { normal, tangent, depth: gap - point.dist })
        });
        contacts.into_iter().flatten()
    }

    /// Parts the two a little further than `travels` do, and gives the depth that there was.
    fn push(&self, travels: &mut [Twist]) -> f32 {
        let depth = self.depth - self.normal.parting(travels);
        if depth > 0.0 {
            self.normal.apply(travels, PUSH_SHARE * depth.min(1.0) * self.normal.mass);
        }
        depth
    }
}

impl Lever {
    fn new(sides: [usize; 2], solids: [&Solid; 2], point: Vector, direction: Vector) -> Self {
        let arms = solids.map(|solid| (point - solid.centre()).perp_dot(direction));
        let [(a, spin_a), (b, spin_b)] = [0, 1].map(|side| {
            let mass = solids[side].mass;
            (mass.inv_mass, mass.inv_principal_inertia * arms[side])
        });
        let responses = [(-direction * a, -spin_a), (direction * b, spin_b)];
        let mass = 1.0 / (a + b + spin_a * arms[0] + spin_b * arms[1]);
        Self { sides, direction, arms, responses, mass }
    }

    /// How far, or how fast, these twists take the two apart.
    pub(super) fn parting(&self, twists: &[Twist]) -> f32 {
        let [(a, turn_a), (b, turn_b)] = self.sides.map(|side| twists[side]);
        (b - a).dot(self.direction) + turn_b * self.arms[1] - turn_a * self.arms[0]
    }

    pub(super) fn apply(&self, twists: &mut [Twist], impulse: f32) {
        for (side, (shift, turn)) in self.sides.into_iter().zip(self.responses) {
            twists[side].0 += shift * impulse;
            twists[side].1 += turn * impulse;
        }
    }
}

/// How far each of `count` solids must go for no contact to be deeper than `slack`.
pub(super) fn parted(
    contacts: &[ContactPoint],
    count: usize,
    slack: f32,
    most_pushes: usize,
) -> Vec<Twist> {
    let mut travels = vec![Twist::default(); count];
    for _ in 0..most_pushes {
        let depths = contacts.iter().map(|contact| contact.push(&mut travels));
        if depths.fold(0.0, f32::max) <= slack {
            break;
        }
    }
    travels
}
