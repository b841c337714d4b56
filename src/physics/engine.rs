//! Rapier, set up to behave like the game's Box2D.

use std::sync::Mutex;

use rand::Rng;
use rapier2d::prelude::*;

use super::body::Role;
use super::{GRAVITY, STEP};
use crate::game::table::Body;
use crate::game::{Game, Piece, Point, Profile, RESTING_GAP, Shape};
use crate::seed::Random;

/// Box2D counts two shapes as touching from this far outside the resting gap.
pub(super) const TOUCHING: f32 = 0.005;
/// Box2D lets nothing bounce that comes slower than this.
const BOUNCE_SPEED: f32 = 1.0;
/// Rapier doubles this, which gives the game's 0.01 units a second.
const SLEEP_SPEED: f32 = 0.005;
/// A platform scaled to nothing still needs a collider.
const LEAST_HALF_SIDE: f32 = 1e-3;
/// The speeds from which a body's contacts count as blows, and as hard ones.
const BLOW: f32 = 0.5;
const HARD_BLOW: f32 = 5.0;

/// The start of a contact.
#[derive(Debug, Clone, Copy)]
pub(super) struct Impact {
    /// The numbers that the two bodies were added under; the ground has none.
    pub(super) sides: [Option<usize>; 2],
    /// The second's velocity less the first's, just before.
    pub(super) velocity: Vector,
}

/// The rigid bodies, without the game's rules.
pub(super) struct Engine {
    world: PhysicsWorld,
    game: Game,
    bounces: Bounces,
    /// The bodies that were awake, summed over the steps, and one more for each step.
    pub(super) work: u64,
}

impl Engine {
    /// A world with only its ground.
    pub(super) fn new(ground: &Piece) -> Self {
        let mut world = PhysicsWorld::new();
        world.gravity = Vector::new(0.0, -GRAVITY as f32);
        world.integration_parameters = parameters();
        world.physics_pipeline.counters.disable();
        let slab = collider(&ground.game.body(ground.kind));
        world.insert(RigidBodyBuilder::fixed().pose(pose(ground)), slab);
        Self { world, game: ground.game, bounces: Bounces::default(), work: 0 }
    }

    /// Other settings that are just as near to Box2D, so that a plan cannot lean on one's quirks.
    pub(super) fn vary(&mut self, random: &mut Random) {
        let parameters = &mut self.world.integration_parameters;
        parameters.num_solver_iterations = random.gen_range(2..=3);
        parameters.num_internal_pgs_iterations = random.gen_range(6..=14);
        parameters.normalized_max_corrective_velocity *= random.gen_range(0.5..3.0);
    }

    /// Solves more roughly from now on. That serves for blocks that tumble, but not for a shot.
    pub(super) fn hurry(&mut self) {
        let parameters = &mut self.world.integration_parameters;
        parameters.num_internal_pgs_iterations = 6;
        parameters.num_internal_stabilization_iterations = 2;
    }

    /// Adds a body that impacts will name by `number`.
    pub(super) fn add(
        &mut self,
        number: usize,
        role: Role,
        pose: Pose,
        velocity: Vector,
    ) -> RigidBodyHandle {
        let body = role.body(self.game);
        let kind = if role.is_fixed() { RigidBodyType::Fixed } else { RigidBodyType::Dynamic };
        let mut rigid = RigidBodyBuilder::new(kind)
            .pose(pose)
            .linvel(velocity)
            .gravity_scale(body.handling.gravity_scale as f32)
            .linear_damping(body.handling.damping as f32)
            .angular_damping(body.handling.angular_damping as f32)
            .ccd_enabled(self.game.table().sweeps && matches!(role, Role::Bird(_)))
            .build();
        rigid.activation_mut().normalized_linear_threshold = SLEEP_SPEED;
        let mut collider = collider(&body).user_data(number as u128 + 1);
        if !role.is_piece() {
            // Birds pass through each other.
            let birds = Group::GROUP_2;
            let groups = InteractionGroups::new(birds, !birds, InteractionTestMode::And);
            collider = collider.collision_groups(groups);
        }
        self.bounces.by_number.resize(number, 0.0);
        self.bounces.by_number.push(body.handling.bounce as f32);
        self.bounces.any |= body.handling.bounce > 0.0;
        self.world.insert(rigid, collider).0
    }

    pub(super) fn remove(&mut self, handle: RigidBodyHandle) {
        self.world.remove_body(handle);
    }

    /// Advances one step, and gives the contacts that began in it.
    pub(super) fn step(&mut self) -> Vec<Impact> {
        let usual = self.world.integration_parameters;
        self.work += 1 + self.world.islands.active_bodies().count() as u64;
        if self.bounces.any {
            self.watch_for_bounces();
        }
        for (speed, target) in self.blows() {
            // In the step in which a blow wakes a structure, rapier leaves out the structure's
            // own contacts, so the blow would meet loose blocks.
            if self.body(target).is_sleeping() {
                self.world.wake_up(target, true);
            }
            if speed > HARD_BLOW {
                self.world.integration_parameters = thorough(usual);
            }
        }
        let impacts = Impacts::default();
        self.world.step_with_events(&self.bounces, &impacts);
        self.world.integration_parameters = usual;
        impacts.0.into_inner().unwrap_or_default()
    }

    /// Hands only the contacts of fast bodies to [`Bounces`], since that makes a contact dear.
    fn watch_for_bounces(&mut self) {
        let PhysicsWorld { islands, bodies, colliders, .. } = &mut self.world;
        for body in islands.active_bodies().map(|handle| &bodies[handle]) {
            let mut hooks = ActiveHooks::empty();
            hooks.set(ActiveHooks::MODIFY_SOLVER_CONTACTS, is_fast(body));
            for &own in body.colliders() {
                if colliders[own].active_hooks() != hooks {
                    colliders[own].set_active_hooks(hooks);
                }
            }
        }
    }

    /// The loose bodies that something fast may touch in the next step, each with that one's speed.
    fn blows(&self) -> Vec<(f32, RigidBodyHandle)> {
        let mut blows = Vec::new();
        for handle in self.world.islands.active_bodies() {
            let body = self.body(handle);
            let speed = body.linvel().length();
            let Some(&own) = body.colliders().first().filter(|_| speed > BLOW) else { continue };
            let reach =
                self.world.colliders[own].compute_collision_aabb(RESTING_GAP as f32 + TOUCHING);
            let others = QueryFilter::only_dynamic().exclude_collider(own);
            let near = self.world.intersect_aabb_conservative(reach, others);
            blows.extend(near.filter_map(|(_, other)| Some((speed, other.parent()?))));
        }
        blows
    }

    pub(super) fn body(&self, handle: RigidBodyHandle) -> &RigidBody {
        &self.world.bodies[handle]
    }

    pub(super) fn body_mut(&mut self, handle: RigidBodyHandle) -> &mut RigidBody {
        &mut self.world.bodies[handle]
    }

    /// How far a body's outline is from a point.
    pub(super) fn distance(&self, handle: RigidBodyHandle, point: Vector) -> f32 {
        let body = self.body(handle);
        let shapes = body.colliders().iter().map(|&each| self.world.colliders[each].shape());
        let distances = shapes.map(|shape| shape.distance_to_point(body.position(), point, true));
        distances.fold(f32::INFINITY, f32::min)
    }
}

/// Agents try many shots from one settled world.
impl Clone for Engine {
    fn clone(&self) -> Self {
        let mut world = PhysicsWorld {
            gravity: self.world.gravity,
            integration_parameters: self.world.integration_parameters,
            islands: self.world.islands.clone(),
            broad_phase: self.world.broad_phase.clone(),
            narrow_phase: self.world.narrow_phase.clone(),
            bodies: self.world.bodies.clone(),
            colliders: self.world.colliders.clone(),
            ..PhysicsWorld::default()
        };
        world.physics_pipeline.counters.disable();
        Self { world, bounces: self.bounces.clone(), ..*self }
    }
}

/// Box2D solves each step once, with many iterations. Rapier's many substeps would make blows
/// bounce, and a single one lets tall stacks sway, so there are two, each solved thoroughly.
fn parameters() -> IntegrationParameters {
    // Softer contacts let a tall stack sink; stiffer ones keep it from sleeping.
    let stiff = SpringCoefficients::new(80.0, 10.0);
    IntegrationParameters {
        dt: STEP as f32,
        num_solver_iterations: 2,
        num_internal_pgs_iterations: 10,
        num_internal_stabilization_iterations: 10,
        contact_softness: stiff,
        static_contact_softness: stiff,
        // Faster, and what a bird has sunk into is thrown out.
        normalized_max_corrective_velocity: 0.5,
        normalized_prediction_distance: TOUCHING,
        normalized_contact_recycle_distance: TOUCHING,
        ..IntegrationParameters::default()
    }
}

/// A hard blow goes through a whole structure in one step, and friction jams it as it goes.
/// Solved the usual way, it would scatter blocks that hold in Box2D. At rest, this way is unstable.
fn thorough(usual: IntegrationParameters) -> IntegrationParameters {
    IntegrationParameters {
        num_internal_pgs_iterations: 5 * usual.num_internal_pgs_iterations,
        num_internal_stabilization_iterations: 2 * usual.num_internal_stabilization_iterations,
        friction_in_bias_pass: true,
        ..usual
    }
}

pub(super) fn collider(body: &Body) -> ColliderBuilder {
    shape(&body.shape)
        .mass(body.mass as f32)
        .friction(body.handling.friction as f32)
        .friction_combine_rule(CoefficientCombineRule::GeometricMean)
        .active_events(ActiveEvents::COLLISION_EVENTS)
}

fn shape(shape: &Shape) -> ColliderBuilder {
    let half = (vector(shape.size) / 2.0).max(Vector::splat(LEAST_HALF_SIDE));
    let polygon = match shape.profile {
        // In Box2D a disc has no skin, and sinks into that of a polygon.
        Profile::Disc => return ColliderBuilder::ball(half.x - TOUCHING / 2.0),
        Profile::Box => None,
        _ => ColliderBuilder::convex_polyline(shape.outline().into_iter().map(vector).collect()),
    };
    let plain = || ColliderBuilder::cuboid(half.x, half.y);
    polygon.unwrap_or_else(plain).contact_skin(RESTING_GAP as f32 / 2.0)
}

pub(super) fn pose(piece: &Piece) -> Pose {
    Pose::new(vector([piece.x, piece.y]), (piece.rotation % 360.0).to_radians() as f32)
}

pub(super) fn vector([x, y]: Point) -> Vector {
    Vector::new(x as f32, y as f32)
}

/// The number that a collider's body was added under; the ground has none.
fn number(collider: &Collider) -> Option<usize> {
    (collider.user_data as usize).checked_sub(1)
}

/// Of two bodies that meet fast enough to bounce, one is at least this fast.
fn is_fast(body: &RigidBody) -> bool {
    body.linvel().length() > BOUNCE_SPEED / 2.0
}

/// How much each body bounces. Rapier would bounce at any speed, so its colliders are not told.
#[derive(Clone, Default)]
struct Bounces {
    by_number: Vec<f32>,
    any: bool,
}

impl PhysicsHooks for Bounces {
    fn modify_solver_contacts(&self, context: &mut ContactModificationContext) {
        let bounce = |handle| number(&context.colliders[handle]).map_or(0.0, |n| self.by_number[n]);
        let bounce = bounce(context.collider1).max(bounce(context.collider2));
        let [u, v] = [context.rigid_body1, context.rigid_body2]
            .map(|side| side.map_or(Vector::ZERO, |handle| context.bodies[handle].linvel()));
        if let Some(contact) = context.rigid_mut() {
            let is_hard = (u - v).dot(*contact.normal) > BOUNCE_SPEED;
            *contact.restitution = if is_hard { bounce } else { 0.0 };
        }
    }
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
        let sides = pair.map(number);
        if let Ok(mut impacts) = self.0.lock() {
            impacts.push(Impact { sides, velocity: v - u });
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
