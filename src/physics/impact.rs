//! Impacts as Box2D solves them, before and after each of rapier's steps.
//!
//! Rapier bounces a body only after it has solved friction, and as if what it struck stood alone.
//! It also stops a fast body at a surface until the next step. Box2D does neither, and a bird's
//! way after its first contact depends on both.

use rapier2d::parry::query::sweep_toi::{Sweep, SweepToiStatus, ToiProxy, sweep_time_of_impact};
use rapier2d::prelude::*;

use super::STEP;
use super::bounce::Bounces;
use super::collider::{TOUCHING, number};
use super::group::{Group, Pair, Scene, wake};
use super::solid::{ContactPoint, Solid};

/// Units a second. Anything slower cannot sink into a surface within a step, and wakes nothing.
const LEAST_MOVING_SPEED: f32 = 0.5;
/// The closing speed from which an impact is solved here. Lower is nearer to Box2D, and slower.
const HARD_IMPACT_SPEED: f32 = 2.0;
/// The most impacts that are solved in the middle of one step. Any more wait for the next.
const MOST_SWEEPS: usize = 16;
/// How far a contact may stay sunk in after a hard impact, and after a swept one.
const HARD_SLACK: f32 = 0.01;
const SWEPT_SLACK: f32 = 0.002;

/// The start of a contact.
#[derive(Debug, Clone, Copy)]
pub(super) struct Impact {
    /// The numbers that the two bodies were added under; the ground has none.
    pub(super) sides: [Option<usize>; 2],
    /// The second's velocity less the first's, just before.
    pub(super) velocity: Vector,
}

/// Solves impacts, and reports each once, whether it or rapier sees it first.
#[derive(Clone, Default)]
pub(super) struct Impacts {
    /// The contacts that began since rapier last looked for them.
    early: Vec<Pair>,
    /// Those of the step in progress.
    pub(super) begun: Vec<Impact>,
}

impl Impact {
    pub(super) fn new(bodies: &RigidBodySet, colliders: &ColliderSet, pair: Pair) -> Self {
        let sides = pair.0.map(|side| &colliders[side]);
        let [u, v] = sides.map(|side| side.parent().map_or(Vector::ZERO, |it| bodies[it].linvel()));
        Self { sides: sides.map(number), velocity: v - u }
    }
}

impl Impacts {
    /// Before a step: sends each hard impact through all that it touches, and gives its strikers.
    pub(super) fn collide(
        &mut self,
        world: &mut PhysicsWorld,
        bounces: &Bounces,
    ) -> Vec<ColliderHandle> {
        let scene = Scene { world, ago: 0.0 };
        let (mut strikers, mut sleepers) = (Vec::new(), Vec::new());
        for (handle, speed) in moving(scene) {
            let (own, mut is_hard) = (scene.solid(handle), false);
            for other in scene.near(handle, &own, 0.0) {
                let is_asleep = scene.body(other).is_dynamic() && scene.body(other).is_sleeping();
                sleepers.extend(world.colliders[other].parent().filter(|_| is_asleep));
                is_hard = is_hard
                    || speed > HARD_IMPACT_SPEED && strikes_hard(scene, (handle, &own), other);
            }
            strikers.extend(is_hard.then_some(handle));
        }
        let mut group = Group::gather(scene, &strikers, |_| true);
        self.note(world, &group.pairs);
        group.collide(bounces);
        group.updates().into_iter().for_each(|update| update.apply(world));
        // In the step in which a contact wakes a structure, rapier leaves out the structure's own
        // contacts, so whatever touched it would meet loose blocks.
        sleepers.into_iter().for_each(|sleeper| wake(world, sleeper));
        strikers
    }

    /// Takes in the contacts that rapier saw begin in a step.
    pub(super) fn merge(&mut self, started: Vec<(Pair, Impact)>) {
        let new = started.into_iter().filter(|(pair, _)| !self.early.contains(pair));
        self.begun.extend(new.map(|(_, impact)| impact));
        self.early.clear();
    }

    /// After a step: pushes strikers out of what they have sunk into. Rapier would take many steps.
    pub(super) fn part(&self, world: &mut PhysicsWorld, strikers: &[ColliderHandle]) {
        let joins = |pair| self.is_touching(world, pair);
        let mut group = Group::gather(Scene { world, ago: 0.0 }, strikers, joins);
        group.part(HARD_SLACK);
        group.updates().into_iter().for_each(|update| update.apply(world));
    }

    /// After a step: goes back to each moment in it at which a swept pair met, and solves that.
    ///
    /// As in Box2D, the pair's loose neighbours take no part. So a bullet knocks a post away as if
    /// nothing held it, and flies on if the post breaks.
    pub(super) fn sweep(&mut self, world: &mut PhysicsWorld, bounces: &Bounces) {
        let mut left = STEP as f32;
        for _ in 0..MOST_SWEEPS {
            let Some((ago, hit)) = first_hit(world, left) else { return };
            let scene = Scene { world, ago };
            let joins =
                |pair: Pair| is_swept(scene, pair) && pair.0.iter().any(|it| hit.0.contains(it));
            let mut group = Group::gather(scene, &hit.0, joins);
            self.note(world, &group.pairs);
            group.part(SWEPT_SLACK);
            group.collide(bounces);
            group.updates().into_iter().for_each(|update| update.apply(world));
            left = ago;
        }
    }

    /// Reports those of some touching pairs that did not touch before.
    fn note(&mut self, world: &PhysicsWorld, pairs: &[Pair]) {
        for &pair in pairs {
            if !self.is_touching(world, pair) {
                self.early.push(pair);
                self.begun.push(Impact::new(&world.bodies, &world.colliders, pair));
            }
        }
    }

    fn is_touching(&self, world: &PhysicsWorld, pair: Pair) -> bool {
        let known = world.contact_pair(pair.0[0], pair.0[1]);
        known.is_some_and(ContactPair::has_any_active_contact) || self.early.contains(&pair)
    }
}

/// The colliders that move, each with about the speed of its rim.
fn moving(Scene { world, .. }: Scene) -> impl Iterator<Item = (ColliderHandle, f32)> {
    world.islands.active_bodies().filter_map(|handle| {
        let body = &world.bodies[handle];
        let speed = body.linvel().length() + body.angvel().abs() / 2.0;
        body.colliders().first().filter(|_| speed > LEAST_MOVING_SPEED).map(|&own| (own, speed))
    })
}

fn strikes_hard(scene: Scene, own: (ColliderHandle, &Solid), other: ColliderHandle) -> bool {
    let velocities = [own.0, other].map(|side| scene.velocity(side));
    let mut points = ContactPoint::between([0, 1], [own.1, &scene.solid(other)]);
    points.any(|point| -point.normal.parting(&velocities) > HARD_IMPACT_SPEED)
}

/// Box2D sweeps everything against what is fixed, and bullets against everything.
fn is_swept(scene: Scene, pair: Pair) -> bool {
    pair.0.iter().any(|&side| scene.body(side).is_fixed() || scene.body(side).is_ccd_enabled())
}

/// The swept pair that met first within the last `time` seconds, and how long ago.
fn first_hit(world: &PhysicsWorld, time: f32) -> Option<(f32, Pair)> {
    let now = Scene { world, ago: 0.0 };
    let pairs = moving(now).flat_map(|(handle, speed)| {
        now.near(handle, &now.solid(handle), speed * time).map(move |it| Pair::new(handle, it))
    });
    let hits = pairs.filter(|&pair| is_swept(now, pair)).filter_map(|pair| {
        let [(a, way_a), (b, way_b)] = [way(now, pair.0[0], time)?, way(now, pair.0[1], time)?];
        let hit = sweep_time_of_impact(&a, &way_a, &b, &way_b, 1.0, TOUCHING);
        // What is still sunk in after it was solved is left to the next step.
        let is_new = hit.fraction > 0.0 || time == STEP as f32;
        (hit.status == SweepToiStatus::Hit && is_new).then_some((time * (1.0 - hit.fraction), pair))
    });
    hits.max_by(|a, b| a.0.total_cmp(&b.0))
}

/// A collider's outline, and the way that it came in the last `time` seconds.
fn way(now: Scene<'_>, handle: ColliderHandle, time: f32) -> Option<(ToiProxy<'_>, Sweep)> {
    let end = now.solid(handle);
    let start = end.moved(now.velocity(handle), -time);
    let mut outline = ToiProxy::from_shape(end.shape)?;
    // A disc's collider is this much smaller than the game's.
    outline.radius += if outline.radius > 0.0 { TOUCHING / 2.0 } else { 0.0 };
    Some((outline, Sweep::from_poses(&start.pose, &end.pose, end.mass.local_com)))
}
