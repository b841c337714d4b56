//! Rapier, set up to behave like the game's Box2D.

use std::sync::Mutex;

use rand::Rng;
use rapier2d::prelude::*;

use super::GRAVITY;
use super::body::Role;
use super::bounce::Bounces;
use super::collider::{collider, number, pose};
use super::group::Pair;
use super::impact::{Impact, Impacts};
use super::overlap::separated;
use super::settings::{COLLAPSE_SLEEP, EARLY_SLEEP, INSTANT_SLEEP, QUICK_SLEEP, SLEEP, SleepRule};
use super::settings::{firm, parameters, quick, rough};
use crate::game::{GROUND_Y, Game, Piece};
use crate::seed::Random;

/// The rigid bodies, without the game's rules.
pub(super) struct Engine {
    world: PhysicsWorld,
    game: Game,
    bounces: Bounces,
    impacts: Impacts,
    /// The bodies that were awake, summed over the steps, and one more for each step.
    pub(super) work: u64,
    sleep: SleepRule,
    is_rough: bool,
}

impl Engine {
    /// A world with the pieces, numbered in their order, parted where they were written too close.
    pub(super) fn new(pieces: &[Piece], ground: Piece) -> (Self, Vec<RigidBodyHandle>) {
        let mut world = PhysicsWorld::new();
        world.gravity = Vector::new(0.0, -GRAVITY as f32);
        world.integration_parameters = parameters();
        world.physics_pipeline.counters.disable();
        let game = ground.game;
        let all: Vec<Piece> = pieces.iter().map(|it| it.in_game(game)).chain([ground]).collect();
        let mut colliders: Vec<Collider> =
            all.iter().map(|it| collider(&game.body(it.kind))).collect();
        let poses = separated(all, &colliders);
        if let Some(slab) = colliders.pop() {
            world.insert(RigidBodyBuilder::fixed().pose(pose(&ground)), slab);
        }
        let mut engine = Self {
            world,
            game,
            bounces: Bounces::default(),
            impacts: Impacts::default(),
            work: 0,
            sleep: SLEEP,
            is_rough: false,
        };
        let placed = pieces.iter().zip(poses).zip(colliders).enumerate();
        let insert = |(number, ((piece, pose), collider)): (usize, ((&Piece, Pose), Collider))| {
            engine.insert(number, Role::Piece(piece.kind), pose, collider)
        };
        let handles = placed.map(insert).collect();
        (engine, handles)
    }

    /// Other settings that are just as near to Box2D, so that a plan cannot lean on one's quirks.
    pub(super) fn vary(&mut self, random: &mut Random) {
        let parameters = &mut self.world.integration_parameters;
        parameters.num_solver_iterations = random.gen_range(2..=3);
        parameters.num_internal_pgs_iterations = random.gen_range(6..=14);
        parameters.normalized_max_corrective_velocity *= random.gen_range(0.5..3.0);
    }

    /// Makes contacts give half as much, at three times the work.
    pub(super) fn stiffen(&mut self) {
        self.world.integration_parameters = firm(self.world.integration_parameters);
    }

    /// Sets all that is loose moving to the right, by this speed for each unit of its height.
    pub(super) fn push_sideways(&mut self, speed: f32) {
        for (_, body) in self.world.bodies.iter_mut().filter(|(_, body)| body.is_dynamic()) {
            body.set_linvel(Vector::X * speed * (body.translation().y - GROUND_Y as f32), true);
        }
    }

    /// Solves roughly from now on. That serves for blocks that tumble, but not for a shot.
    pub(super) fn solve_roughly(&mut self) {
        if !std::mem::replace(&mut self.is_rough, true) {
            self.world.integration_parameters = rough(parameters());
            self.sleep_by(COLLAPSE_SLEEP);
        }
    }

    /// Solves with few iterations from now on. Unlike the rough way, it keeps a tall stack standing.
    pub(super) fn solve_quickly(&mut self) {
        if !std::mem::replace(&mut self.is_rough, true) {
            self.world.integration_parameters = quick(parameters());
            self.sleep_by(QUICK_SLEEP);
        }
    }

    /// Ends a [`Engine::solve_quickly`], ready for a shot.
    pub(super) fn solve_fully(&mut self) {
        (self.world.integration_parameters, self.is_rough) = (parameters(), false);
        self.sleep_early();
    }

    /// Lets things fall asleep a little sooner than the game does.
    pub(super) fn sleep_early(&mut self) {
        self.sleep_by(EARLY_SLEEP);
    }

    /// Lets everything fall asleep in the next step, where it is.
    pub(super) fn put_to_sleep(&mut self) {
        self.sleep_by(INSTANT_SLEEP);
    }

    fn sleep_by(&mut self, rule: SleepRule) {
        self.sleep = rule;
        self.world.bodies.iter_mut().for_each(|(_, body)| rule.apply(body));
    }

    /// Adds a bird or an egg that impacts will name by `number`.
    pub(super) fn throw(
        &mut self,
        number: usize,
        role: Role,
        place: Vector,
        velocity: Vector,
    ) -> RigidBodyHandle {
        // Birds pass through each other.
        let (birds, mut collider) = (Group::GROUP_2, collider(&role.body(self.game)));
        collider.set_collision_groups(InteractionGroups::new(
            birds,
            !birds,
            InteractionTestMode::And,
        ));
        let handle = self.insert(number, role, Pose::from_translation(place), collider);
        self.body_mut(handle).set_linvel(velocity, true);
        handle
    }

    fn insert(
        &mut self,
        number: usize,
        role: Role,
        pose: Pose,
        mut collider: Collider,
    ) -> RigidBodyHandle {
        let handling = role.body(self.game).handling;
        let kind = if role.is_fixed() { RigidBodyType::Fixed } else { RigidBodyType::Dynamic };
        let mut rigid = RigidBodyBuilder::new(kind)
            .pose(pose)
            .ccd_enabled(role.is_bullet(self.game))
            .gravity_scale(handling.gravity_scale as f32)
            .linear_damping(handling.damping as f32)
            .angular_damping(handling.angular_damping as f32)
            .build();
        self.sleep.apply(&mut rigid);
        collider.user_data = number as u128 + 1;
        self.bounces.set(number, handling.bounce as f32);
        self.world.insert(rigid, collider).0
    }

    /// The numbers of the bodies that are awake.
    pub(super) fn awake(&self) -> impl Iterator<Item = usize> {
        let own = |handle| number(&self.world.colliders[*self.body(handle).colliders().first()?]);
        self.world.islands.active_bodies().filter_map(own)
    }

    pub(super) fn remove(&mut self, handle: RigidBodyHandle) {
        self.world.remove_body(handle);
    }

    /// Advances one step, and gives the contacts that began in it.
    pub(super) fn step(&mut self) -> Vec<Impact> {
        let Self { world, bounces, impacts, .. } = self;
        self.work += 1 + world.islands.active_bodies().count() as u64;
        let strikers = if self.is_rough { Vec::new() } else { impacts.collide(world, bounces) };
        bounces.watch(world, self.is_rough);
        let started = Started::default();
        world.step_with_events(bounces, &started);
        impacts.merge(started.0.into_inner().unwrap_or_default());
        if !self.is_rough {
            impacts.part(world, &strikers);
            impacts.sweep(world, bounces);
        }
        std::mem::take(&mut impacts.begun)
    }

    pub(super) fn body(&self, handle: RigidBodyHandle) -> &RigidBody {
        &self.world.bodies[handle]
    }

    pub(super) fn body_mut(&mut self, handle: RigidBodyHandle) -> &mut RigidBody {
        &mut self.world.bodies[handle]
    }

    /// The width of a body's outline as it is turned now.
    pub(super) fn width(&self, body: &RigidBody) -> f32 {
        let own = body.colliders().first().map(|&own| &self.world.colliders[own]);
        own.map_or(0.0, |own| own.compute_aabb().extents().x)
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
        Self { world, bounces: self.bounces.clone(), impacts: self.impacts.clone(), ..*self }
    }
}

/// The contacts that rapier sees begin in a step.
#[derive(Default)]
struct Started(Mutex<Vec<(Pair, Impact)>>);

impl EventHandler for Started {
    fn handle_collision_event(
        &self,
        bodies: &RigidBodySet,
        colliders: &ColliderSet,
        event: CollisionEvent,
        _: Option<&ContactPair>,
    ) {
        let CollisionEvent::Started(first, second, _) = event else { return };
        let pair = Pair::new(first, second);
        if let Ok(mut started) = self.0.lock() {
            started.push((pair, Impact::new(bodies, colliders, pair)));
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
