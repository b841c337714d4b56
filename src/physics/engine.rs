//! Rapier, set up to behave like the game's Box2D.

use std::sync::Mutex;

use rapier2d::prelude::*;

use super::body::{PLAIN_FRICTION, Role};
use super::{GRAVITY, STEP};
use crate::game::{GROUND_Y, Point, RESTING_GAP};

/// Box2D counts two shapes as touching from this far outside the resting gap.
const TOUCHING: f32 = 0.005;
const ANGULAR_DAMPING: f32 = 0.05;
/// Rapier doubles this, which gives the game's 0.01 units a second.
const SLEEP_SPEED: f32 = 0.005;
/// A platform scaled to nothing still needs a collider.
const LEAST_HALF_SIDE: f32 = 1e-3;
const GROUND_DEPTH: f32 = 4.0;

/// The start of a contact.
#[derive(Debug, Clone, Copy)]
pub(super) struct Impact {
    /// The numbers that the two bodies were added under; the ground has none.
    pub(super) sides: [Option<usize>; 2],
    /// Their relative speed just before.
    pub(super) speed: f32,
}

/// The rigid bodies, without the game's rules.
pub(super) struct Engine(PhysicsWorld);

impl Engine {
    /// An empty world whose ground reaches `reach` to either side.
    pub(super) fn new(reach: f32) -> Self {
        let mut world = PhysicsWorld::new();
        world.gravity = Vector::new(0.0, -GRAVITY as f32);
        world.integration_parameters = parameters();
        world.physics_pipeline.counters.disable();
        let ground = ColliderBuilder::cuboid(reach, GROUND_DEPTH / 2.0)
            .translation(Vector::new(0.0, GROUND_Y as f32 - GROUND_DEPTH / 2.0));
        world.insert(RigidBodyBuilder::fixed(), surface(ground, PLAIN_FRICTION));
        Self(world)
    }

    /// Adds a body that impacts will name by `number`.
    pub(super) fn add(&mut self, number: usize, role: Role, pose: Pose) -> RigidBodyHandle {
        let body = role.body();
        let kind = if role.is_fixed() { RigidBodyType::Fixed } else { RigidBodyType::Dynamic };
        let mut rigid = RigidBodyBuilder::new(kind)
            .pose(pose)
            .gravity_scale(body.gravity_scale)
            .linear_damping(body.damping)
            .angular_damping(ANGULAR_DAMPING)
            .build();
        rigid.activation_mut().normalized_linear_threshold = SLEEP_SPEED;
        let mut collider = surface(shape(&role.outline()), body.friction)
            .user_data(number as u128 + 1)
            .active_events(ActiveEvents::COLLISION_EVENTS);
        if let Some(mass) = body.mass {
            collider = collider.mass(mass);
        }
        if !role.is_piece() {
            let birds = Group::GROUP_2;
            let groups = InteractionGroups::new(birds, !birds, InteractionTestMode::And);
            collider = collider.collision_groups(groups);
        }
        self.0.insert(rigid, collider).0
    }

    pub(super) fn remove(&mut self, handle: RigidBodyHandle) {
        self.0.remove_body(handle);
    }

    /// Advances one step, and gives the contacts that began in it.
    pub(super) fn step(&mut self) -> Vec<Impact> {
        let impacts = Impacts::default();
        self.0.step_with_events(&(), &impacts);
        impacts.0.into_inner().unwrap_or_default()
    }

    pub(super) fn body(&self, handle: RigidBodyHandle) -> &RigidBody {
        &self.0.bodies[handle]
    }

    pub(super) fn body_mut(&mut self, handle: RigidBodyHandle) -> &mut RigidBody {
        &mut self.0.bodies[handle]
    }

    /// How far a body's outline is from a point.
    pub(super) fn distance(&self, handle: RigidBodyHandle, point: Vector) -> f32 {
        let body = self.body(handle);
        let shapes = body.colliders().iter().map(|&each| self.0.colliders[each].shape());
        let distances = shapes.map(|shape| shape.distance_to_point(body.position(), point, true));
        distances.fold(f32::INFINITY, f32::min)
    }
}

/// Agents try many shots from one settled world.
impl Clone for Engine {
    fn clone(&self) -> Self {
        let mut world = PhysicsWorld {
            gravity: self.0.gravity,
            integration_parameters: self.0.integration_parameters,
            islands: self.0.islands.clone(),
            broad_phase: self.0.broad_phase.clone(),
            narrow_phase: self.0.narrow_phase.clone(),
            bodies: self.0.bodies.clone(),
            colliders: self.0.colliders.clone(),
            ..PhysicsWorld::default()
        };
        world.physics_pipeline.counters.disable();
        Self(world)
    }
}

fn parameters() -> IntegrationParameters {
    let stiff = SpringCoefficients::new(120.0, 10.0);
    IntegrationParameters {
        dt: STEP as f32,
        num_solver_iterations: 12,
        contact_softness: stiff,
        static_contact_softness: stiff,
        normalized_prediction_distance: TOUCHING,
        normalized_contact_recycle_distance: 0.005,
        ..IntegrationParameters::default()
    }
}

/// Boxes get rapier's own shape for them, which is the fastest.
fn shape(outline: &[Point]) -> ColliderBuilder {
    let points: Vec<Vector> = outline.iter().map(|&point| vector(point)).collect();
    let half = points.iter().fold(Vector::splat(LEAST_HALF_SIDE), |half, p| half.max(p.abs()));
    let polygon = (points.len() != 4).then(|| ColliderBuilder::convex_polyline(points));
    polygon.flatten().unwrap_or_else(|| ColliderBuilder::cuboid(half.x, half.y))
}

fn surface(collider: ColliderBuilder, friction: f32) -> ColliderBuilder {
    collider
        .friction(friction)
        .friction_combine_rule(CoefficientCombineRule::GeometricMean)
        .contact_skin(RESTING_GAP as f32 / 2.0)
}

pub(super) fn vector([x, y]: Point) -> Vector {
    Vector::new(x as f32, y as f32)
}

#[derive(Default)]
struct Impacts(Mutex<Vec<Impact>>);

impl EventHandler for Impacts {
    fn handle_collision_event(
        &self,
        bodies: &RigidBodySet,
        colliders: &ColliderSet,
        event: CollisionEvent,
        _: Option<&ContactPair>,
    ) {
        let CollisionEvent::Started(first, second, _) = event else { return };
        let pair = [&colliders[first], &colliders[second]];
        let [u, v] = pair.map(|side| side.parent().map_or(Vector::ZERO, |b| bodies[b].linvel()));
        let sides = pair.map(|side| (side.user_data as usize).checked_sub(1));
        if let Ok(mut impacts) = self.0.lock() {
            impacts.push(Impact { sides, speed: (u - v).length() });
        }
    }

    fn handle_contact_force_event(
        &self,
        _: Real,
        _: &RigidBodySet,
        _: &ColliderSet,
        _: &ContactPair,
        _: Real,
    ) {
    }

    fn handle_soft_body_tear_event(&self, _: &SoftBodySet, _: &SoftBodyTearEvent) {}
}
