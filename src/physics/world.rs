//! A level in motion, under the game's rules of damage and explosion.

use rand::Rng;
use rapier2d::prelude::{Pose, RigidBody, RigidBodyHandle, Vector};

use super::body::Role;
use super::ease::eased;
use super::engine::{Engine, Impact};
use super::steps;
use crate::game::{BirdType, GROUND_Y, Game, Kind, Level, Piece, Point, TILE};
use crate::seed::Random;

const GROUND_DEPTH: f64 = 4.0;
/// Whatever has dropped this far under the ground's top is not coming back.
const ABYSS: f32 = 10.0;
const BLAST_REACH: f32 = 2.0;
/// Life lost, and impulse taken, one unit from a blast. Both fall off as 1 / distance.
const BLAST_DAMAGE: f32 = 3.0;
const BLAST_IMPULSE: f32 = 1.5;
/// Keeps a blast at a body's very centre finite.
const NEAREST_BLAST: f32 = 0.05;
/// Seconds from a black bird's first contact to its blast.
const FUSE: f64 = 0.6;
/// The most that a nudge shifts a piece, and the greatest share by which it changes its life.
const PLACE_ERROR: f64 = 0.003;
const LIFE_ERROR: f32 = 0.1;
/// Seconds that a level gets to come to rest.
pub(super) const SETTLING_TIME: f64 = 10.0;

/// A piece, a bird or an egg.
#[derive(Debug, Clone, Copy)]
pub(super) struct Actor {
    pub(super) role: Role,
    /// None once it is gone.
    pub(super) handle: Option<RigidBodyHandle>,
    life: f32,
    /// The step at which it first touched something.
    pub(super) first_contact: Option<u32>,
}

/// A level in motion. Pieces keep their places in the level as their numbers.
#[derive(Clone)]
pub(crate) struct World {
    pub(super) engine: Engine,
    /// The level's pieces, then whatever the current shot has added.
    pub(super) actors: Vec<Actor>,
    pub(super) slingshot: Point,
    /// The blasts of the last step.
    pub(super) blasts: Vec<Point>,
    pub(crate) game: Game,
    reach: f32,
    /// The steps taken so far.
    pub(super) clock: u32,
}

impl World {
    /// The level at the moment that it loads.
    pub(crate) fn new(level: &Level) -> Self {
        let width = f64::from(level.width.max(1)) * TILE;
        let slab = Kind::platform([width, GROUND_DEPTH]);
        let ground = Piece::new(slab, 0.0, GROUND_Y - GROUND_DEPTH / 2.0);
        let mut world = Self {
            engine: Engine::new(&ground),
            actors: Vec::with_capacity(level.pieces.len()),
            slingshot: level.slingshot,
            blasts: Vec::new(),
            reach: width as f32 / 2.0,
            game: level.game,
            clock: 0,
        };
        for (piece, pose) in level.pieces.iter().zip(eased(&level.pieces, ground)) {
            world.add(Role::Piece(piece.kind), pose);
        }
        world
    }

    /// The level once it has come to rest, ready for the first shot.
    pub(crate) fn settled(level: &Level) -> Self {
        let mut world = Self::new(level);
        world.settle_while(|_| true);
        world
    }

    /// The settled level with small errors in its places, its lives and its solver.
    pub(crate) fn nudged(level: &Level, random: &mut Random) -> Self {
        let mut level = level.clone();
        for piece in level.pieces.iter_mut().filter(|piece| !piece.is_platform()) {
            piece.x += random.gen_range(-PLACE_ERROR..PLACE_ERROR);
        }
        let mut world = Self::new(&level);
        world.engine.vary(random);
        for actor in &mut world.actors {
            actor.life *= 1.0 + random.gen_range(-LIFE_ERROR..LIFE_ERROR);
        }
        world.settle_while(|_| true);
        world
    }

    /// Runs until everything sleeps or 10 s have passed. `go_on` sees each step, and may stop it.
    pub(crate) fn settle_while(&mut self, mut go_on: impl FnMut(&mut Self) -> bool) {
        for _ in 0..steps(SETTLING_TIME) {
            self.blasts.clear();
            self.step();
            if !go_on(self) || self.is_asleep() {
                break;
            }
        }
    }

    /// Advances by 0.02 s.
    pub(crate) fn step(&mut self) {
        self.clock += 1;
        for impact in self.engine.step() {
            self.hurt(impact);
        }
        for number in 0..self.actors.len() {
            if self.is_due(number) {
                self.destroy(number);
            }
        }
    }

    /// Whether nothing moves, and no fuse burns.
    pub(crate) fn is_asleep(&self) -> bool {
        self.bodies().all(|(actor, body)| {
            actor.role.is_fixed() || body.is_sleeping() && fuse(actor.role).is_none()
        })
    }

    /// A piece of the level where it is now, unless it is gone.
    pub(crate) fn piece(&self, number: usize) -> Option<Piece> {
        let Role::Piece(kind) = self.actors.get(number)?.role else { return None };
        let body = self.body(number)?;
        let place = body.translation();
        let rotation = f64::from(body.rotation().angle()).to_degrees();
        Some(Piece::new(kind, place.x.into(), place.y.into()).turned(rotation).in_game(self.game))
    }

    /// The pieces that are left, where they are now.
    pub(crate) fn pieces(&self) -> impl Iterator<Item = Piece> {
        (0..self.actors.len()).filter_map(|number| self.piece(number))
    }

    /// A piece's speed in units a second; 0 once it is gone.
    pub(crate) fn speed(&self, number: usize) -> f64 {
        self.body(number).map_or(0.0, |body| body.linvel().length().into())
    }

    /// The speed of the fastest piece or bird.
    pub(crate) fn top_speed(&self) -> f64 {
        (0..self.actors.len()).map(|number| self.speed(number)).fold(0.0, f64::max)
    }

    pub(crate) fn slingshot(&self) -> Point {
        self.slingshot
    }

    pub(crate) fn blasts(&self) -> &[Point] {
        &self.blasts
    }

    pub(crate) fn is_won(&self) -> bool {
        self.pigs().next().is_none()
    }

    pub(crate) fn pigs_left(&self) -> usize {
        self.pigs().count()
    }

    /// The life that the pigs have left, in whole pigs.
    pub(crate) fn pig_health(&self) -> f64 {
        self.pigs().map(|pig| f64::from(pig.life / pig.role.body().life)).sum()
    }

    fn pigs(&self) -> impl Iterator<Item = &Actor> {
        let is_pig = |actor: &&Actor| matches!(actor.role, Role::Piece(Kind::Pig(_)));
        self.actors.iter().filter(is_pig).filter(|pig| pig.handle.is_some())
    }

    pub(super) fn add(&mut self, role: Role, pose: Pose) -> usize {
        let number = self.actors.len();
        let handle = Some(self.engine.add(number, role, pose));
        self.actors.push(Actor { role, handle, life: role.body().life, first_contact: None });
        number
    }

    pub(super) fn body(&self, number: usize) -> Option<&RigidBody> {
        Some(self.engine.body(self.actors.get(number)?.handle?))
    }

    pub(super) fn body_mut(&mut self, number: usize) -> Option<&mut RigidBody> {
        Some(self.engine.body_mut(self.actors.get(number)?.handle?))
    }

    /// Everything that is left.
    pub(super) fn bodies(&self) -> impl Iterator<Item = (&Actor, &RigidBody)> {
        self.actors.iter().filter_map(|actor| Some((actor, self.engine.body(actor.handle?))))
    }

    /// Takes something out of the world quietly.
    pub(super) fn remove(&mut self, number: usize) {
        if let Some(handle) = self.actors[number].handle.take() {
            self.engine.remove(handle);
        }
    }

    /// Takes something out of the world, with a blast if it is the kind to make one.
    pub(super) fn destroy(&mut self, number: usize) {
        let Some(centre) = self.body(number).map(RigidBody::translation) else { return };
        self.remove(number);
        let role = self.actors[number].role;
        if role == Role::Piece(Kind::Tnt) || fuse(role).is_some() {
            self.blast(centre);
        }
    }

    fn hurt(&mut self, Impact { sides: [first, second], speed }: Impact) {
        for (side, other) in [(first, second), (second, first)] {
            let other = other.map(|number| self.actors[number].role);
            if let Some(actor) = side.map(|number| &mut self.actors[number]) {
                actor.life -= speed * actor.role.frailty_to(other);
                actor.first_contact.get_or_insert(self.clock);
            }
        }
    }

    /// Whether something that is still here is out of life, of fuse or of bounds.
    fn is_due(&self, number: usize) -> bool {
        let actor = &self.actors[number];
        let Some(body) = self.body(number).filter(|_| !actor.role.is_fixed()) else { return false };
        let place = body.translation();
        let inside = place.x.abs() <= self.reach && place.y >= GROUND_Y as f32 - ABYSS;
        let burnt = |(lit, fuse): (u32, f64)| self.clock >= lit + steps(fuse);
        actor.life <= 0.0 || !inside || actor.first_contact.zip(fuse(actor.role)).is_some_and(burnt)
    }

    fn blast(&mut self, centre: Vector) {
        self.blasts.push([centre.x.into(), centre.y.into()]);
        for actor in self.actors.iter_mut().filter(|actor| actor.role.is_piece()) {
            let near = |&handle: &_| self.engine.distance(handle, centre) <= BLAST_REACH;
            let Some(handle) = actor.handle.filter(near) else { continue };
            let body = self.engine.body_mut(handle);
            let outward = body.translation() - centre;
            let distance = outward.length().max(NEAREST_BLAST);
            actor.life -= BLAST_DAMAGE / distance;
            body.apply_impulse(outward.normalize_or_zero() * BLAST_IMPULSE / distance, true);
        }
    }
}

/// About what share of a piece's full life a blast would take.
pub(crate) fn blast_share(centre: Point, piece: &Piece) -> f64 {
    let distance = piece.distance_to(centre) as f32;
    if distance > BLAST_REACH {
        return 0.0;
    }
    (BLAST_DAMAGE / distance.max(NEAREST_BLAST) / Role::Piece(piece.kind).body().life).into()
}

/// Seconds from first contact to blast, for what explodes that way.
fn fuse(role: Role) -> Option<f64> {
    match role {
        Role::Bird(BirdType::Black) => Some(FUSE),
        Role::Egg => Some(0.0),
        _ => None,
    }
}
