//! Bodies that touch, taken out of rapier's world to be solved together as Box2D would.

use rapier2d::parry::bounding_volume::BoundingVolume;
use rapier2d::prelude::*;

use super::bounce::{BOUNCE_SPEED, Bounces};
use super::collider::TOUCHING;
use super::solid::{ContactPoint, Solid, Twist, parted};
use crate::game::RESTING_GAP;

/// The game's number of solver iterations.
const ITERATIONS: usize = 100;
/// An iteration that changes no impulse by this much is the last.
const SOLVED_IMPULSE: f32 = 1e-4;

/// Two colliders, the same way round whichever is given first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Pair(pub(super) [ColliderHandle; 2]);

/// Rapier's world as it was `ago` seconds before, had nothing changed its velocity since.
#[derive(Clone, Copy)]
pub(super) struct Scene<'a> {
    pub(super) world: &'a PhysicsWorld,
    pub(super) ago: f32,
}

/// Colliders, and the contacts between them.
pub(super) struct Group<'a> {
    scene: Scene<'a>,
    members: Vec<ColliderHandle>,
    solids: Vec<Solid<'a>>,
    velocities: Vec<Twist>,
    contacts: Vec<ContactPoint>,
    pub(super) pairs: Vec<Pair>,
}

/// A body's new pose and velocity.
pub(super) struct Update(RigidBodyHandle, Pose, Twist);

/// What the solver keeps for one contact point.
struct Impulses {
    friction: f32,
    /// The least speed at which the two sides must part.
    rebound: f32,
    normal: f32,
    tangent: f32,
}

impl Pair {
    pub(super) fn new(a: ColliderHandle, b: ColliderHandle) -> Self {
        Self(if a.into_raw_parts() < b.into_raw_parts() { [a, b] } else { [b, a] })
    }
}

impl<'a> Scene<'a> {
    pub(super) fn body(self, handle: ColliderHandle) -> &'a RigidBody {
        // Every collider is inserted with a body.
        &self.world.bodies[self.world.colliders[handle].parent().unwrap_or_default()]
    }

    pub(super) fn velocity(self, handle: ColliderHandle) -> Twist {
        (self.body(handle).linvel(), self.body(handle).angvel())
    }

    pub(super) fn solid(self, handle: ColliderHandle) -> Solid<'a> {
        let (collider, body) = (&self.world.colliders[handle], self.body(handle));
        let offset = self.offset(handle);
        let mass = body.mass_properties().local_mprops.transform_by(&offset.inverse());
        let now =
            Solid::new(collider, *body.position() * offset, body.is_dynamic().then_some(mass));
        if self.ago > 0.0 { now.moved(self.velocity(handle), -self.ago) } else { now }
    }

    /// The colliders that may be within `reach` of touching a solid, other than its own.
    pub(super) fn near(
        self,
        handle: ColliderHandle,
        solid: &Solid,
        reach: f32,
    ) -> impl Iterator<Item = ColliderHandle> + use<'a> {
        let area = solid.shape.compute_aabb(&solid.pose);
        let groups = self.world.colliders[handle].collision_groups();
        let others = QueryFilter::new().exclude_collider(handle).groups(groups);
        let area = area.loosened(RESTING_GAP as f32 + TOUCHING + reach);
        self.world.intersect_aabb_conservative(area, others).map(|(other, _)| other)
    }

    /// A collider's pose on its body.
    fn offset(self, handle: ColliderHandle) -> Pose {
        self.world.colliders[handle].position_wrt_parent().copied().unwrap_or_default()
    }
}

impl<'a> Group<'a> {
    /// The seeds, and all that touches them through pairs that `joins` accepts.
    pub(super) fn gather(
        scene: Scene<'a>,
        seeds: &[ColliderHandle],
        joins: impl Fn(Pair) -> bool,
    ) -> Self {
        let mut group = Self {
            scene,
            members: seeds.to_vec(),
            solids: seeds.iter().map(|&seed| scene.solid(seed)).collect(),
            velocities: Vec::new(),
            contacts: Vec::new(),
            pairs: Vec::new(),
        };
        let mut next = 0;
        while let Some(&member) = group.members.get(next) {
            if scene.body(member).is_dynamic() {
                let near = scene.near(member, &group.solids[next], 0.0);
                near.filter(|&it| joins(Pair::new(member, it))).for_each(|it| group.link(next, it));
            }
            next += 1;
        }
        group.velocities = group.members.iter().map(|&member| scene.velocity(member)).collect();
        group
    }

    /// Adds a collider and its contacts with a member, if it touches that and has not added them.
    fn link(&mut self, member: usize, other: ColliderHandle) {
        let known = self.members.iter().position(|&each| each == other);
        if known.is_some_and(|known| known < member) && self.scene.body(other).is_dynamic() {
            return;
        }
        let solid = known.map_or_else(|| self.scene.solid(other), |known| self.solids[known]);
        let (sides, before) = ([member, known.unwrap_or(self.members.len())], self.contacts.len());
        self.contacts.extend(ContactPoint::between(sides, [&self.solids[member], &solid]));
        if self.contacts.len() > before {
            self.pairs.push(Pair::new(self.members[member], other));
            if known.is_none() {
                self.members.push(other);
                self.solids.push(solid);
            }
        }
    }

    /// Moves the members apart until none has sunk in by more than `slack`. It gives them no speed.
    pub(super) fn part(&mut self, slack: f32) {
        let travels = parted(&self.contacts, self.solids.len(), slack, ITERATIONS);
        for (solid, travel) in self.solids.iter_mut().zip(travels) {
            *solid = solid.moved(travel, 1.0);
        }
    }

    /// Changes the velocities so that no contact closes, with friction and bounce solved together.
    pub(super) fn collide(&mut self, bounces: &Bounces) {
        let start = |contact: &ContactPoint| {
            let [a, b] =
                contact.normal.sides.map(|at| &self.scene.world.colliders[self.members[at]]);
            let closing = -contact.normal.parting(&self.velocities);
            let rebound = if closing > BOUNCE_SPEED { bounces.of(a, b) * closing } else { 0.0 };
            let friction = (a.friction() * b.friction()).sqrt();
            Impulses { friction, rebound, normal: 0.0, tangent: 0.0 }
        };
        let mut all: Vec<Impulses> = self.contacts.iter().map(start).collect();
        for _ in 0..ITERATIONS {
            let points = all.iter_mut().zip(&self.contacts);
            let changes = points.map(|(own, contact)| own.improve(contact, &mut self.velocities));
            if changes.fold(0.0, f32::max) < SOLVED_IMPULSE {
                break;
            }
        }
    }

    /// Where the members are now, having kept their new velocities since the scene's moment.
    pub(super) fn updates(self) -> Vec<Update> {
        let Self { scene, members, solids, velocities, .. } = self;
        let update = |(member, solid, velocity): (ColliderHandle, Solid, Twist)| {
            let handle = scene.world.colliders[member].parent()?;
            let pose = solid.moved(velocity, scene.ago).pose * scene.offset(member).inverse();
            scene.body(member).is_dynamic().then_some(Update(handle, pose, velocity))
        };
        itertools::izip!(members, solids, velocities).filter_map(update).collect()
    }
}

impl Update {
    pub(super) fn apply(self, world: &mut PhysicsWorld) {
        let Self(handle, pose, (linear, angular)) = self;
        wake(world, handle);
        let body = &mut world.bodies[handle];
        body.set_position(pose, false);
        body.set_linvel(linear, false);
        body.set_angvel(angular, false);
    }
}

impl Impulses {
    /// One iteration at one point. It gives the larger change of its two impulses.
    fn improve(&mut self, contact: &ContactPoint, velocities: &mut [Twist]) -> f32 {
        let ContactPoint { normal, tangent, .. } = contact;
        let grip = self.friction * self.normal;
        let wanted = self.tangent - tangent.parting(velocities) * tangent.mass;
        let along = wanted.min(grip).max(-grip) - self.tangent;
        tangent.apply(velocities, along);
        let across = ((self.rebound - normal.parting(velocities)) * normal.mass).max(-self.normal);
        normal.apply(velocities, across);
        self.tangent += along;
        self.normal += across;
        along.abs().max(across.abs())
    }
}

/// Wakes a sleeping body with all that it touches, and leaves the sleep timer of any other alone.
pub(super) fn wake(world: &mut PhysicsWorld, handle: RigidBodyHandle) {
    if world.bodies[handle].is_sleeping() {
        world.wake_up(handle, true);
    }
}
