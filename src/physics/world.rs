//! A level in motion, under the game's rules of damage and explosion.

use rand::Rng;
use rapier2d::prelude::{RigidBody, RigidBodyHandle, Vector};

use super::body::{Blow, Role};
use super::engine::Engine;
use super::impact::Impact;
use super::steps;
use crate::game::table::{Blast, Damage};
use crate::game::{BirdType, GROUND_Y, Game, Kind, Level, Piece, Point};
use crate::seed::Random;

const GROUND_DEPTH: f64 = 4.0;
/// What drops this far under the ground's top is removed, or it would fall for ever.
const LOST_DEPTH: f32 = 10.0;
/// Seconds from a black bird's first contact to its blast.
const FUSE: f64 = 0.6;
/// Seconds from a bird's first contact until the game removes it if it is still, and between looks.
const STILL_BIRD_TIME: f64 = 3.0;
const STILL_BIRD_INTERVAL: f64 = 1.0;
/// The most that a nudge shifts a piece, and the greatest share by which it changes the blows to it.
const PLACE_ERROR: f64 = 0.003;
const BLOW_ERROR: f64 = 0.1;
/// Seconds that a level gets to come to rest.
pub(super) const SETTLING_TIME: f64 = 10.0;

/// A piece, a bird or an egg.
#[derive(Debug, Clone, Copy)]
pub(super) struct Actor {
    pub(super) role: Role,
    /// None once it is gone.
    pub(super) handle: Option<RigidBodyHandle>,
    life: f64,
    /// What the speed of each blow to it is multiplied by: 1, unless the world is nudged.
    damage_factor: f64,
    /// The step at which it first touched something.
    pub(super) first_contact: Option<u32>,
    /// How many birds had been shot when it was added, itself included.
    pub(super) shot: usize,
}

/// The shot that is in progress.
#[derive(Debug, Clone, Copy)]
pub(super) struct Launch {
    /// The number of its bird.
    pub(super) bird: usize,
    /// The step after which it was let go, and the one after which it is tapped.
    pub(super) start: u32,
    pub(super) tap: Option<u32>,
    /// Whether its bird has a power that it has not used.
    pub(super) has_power: bool,
}

/// What happened in the last step.
#[derive(Debug, Clone, Default)]
pub(super) struct Events {
    pub(super) blasts: Vec<Point>,
    /// The pieces that went: their numbers, and where they were.
    pub(super) broken: Vec<(usize, Piece)>,
}

/// A level in motion. Pieces keep their places in the level as their numbers.
#[derive(Clone)]
pub(crate) struct World {
    pub(super) engine: Engine,
    /// The level's pieces, then the birds and eggs since it was last at rest.
    pub(super) actors: Vec<Actor>,
    pub(super) slingshot: Point,
    pub(super) launch: Option<Launch>,
    /// How many birds the level has, and how many have been shot.
    birds: usize,
    pub(crate) birds_shot: usize,
    /// The score so far, without what unused birds earn.
    points: u64,
    pub(super) events: Events,
    pub(crate) game: Game,
    /// What is wholly further than this from x = 0 dies.
    reach: f32,
    /// The steps taken so far.
    pub(super) clock: u32,
    /// Nothing is damaged up to this step.
    pub(super) immortal_until: u32,
}

impl Actor {
    fn new(role: Role, handle: RigidBodyHandle, game: Game, shot: usize) -> Self {
        Self {
            role,
            handle: Some(handle),
            life: role.body(game).life,
            damage_factor: 1.0,
            first_contact: None,
            shot,
        }
    }
}

impl World {
    /// The level at the moment that it loads.
    pub(crate) fn new(level: &Level) -> Self {
        let [left, right] = level.ground();
        let slab = Kind::platform([right - left, GROUND_DEPTH]);
        let ground = Piece::new(slab, (left + right) / 2.0, GROUND_Y - GROUND_DEPTH / 2.0);
        let (engine, handles) = Engine::new(&level.pieces, ground.in_game(level.game));
        let actor = |(piece, handle): (&Piece, _)| {
            Actor::new(Role::Piece(piece.kind), handle, level.game, 0)
        };
        Self {
            engine,
            actors: level.pieces.iter().zip(handles).map(actor).collect(),
            slingshot: level.slingshot,
            launch: None,
            birds: level.birds.len(),
            birds_shot: 0,
            points: 0,
            events: Events::default(),
            reach: (right - left) as f32 / 2.0,
            game: level.game,
            clock: 0,
            immortal_until: steps(level.game.table().immortal_time),
        }
    }

    /// The level once it has come to rest, ready for the first shot.
    pub(crate) fn settled(level: &Level) -> Self {
        Self::new(level).ready()
    }

    /// The settled level with small errors in its places, its lives and its solver.
    pub(crate) fn nudged(level: &Level, random: &mut Random) -> Self {
        let mut level = level.clone();
        for piece in level.pieces.iter_mut().filter(|piece| !piece.is_platform()) {
            piece.x += random.gen_range(-PLACE_ERROR..PLACE_ERROR);
        }
        let mut world = Self::new(&level);
        world.engine.vary(random);
        world.with_damage_errors(random).ready()
    }

    /// The same world with a small error in what a blow does to each piece.
    pub(crate) fn with_damage_errors(mut self, random: &mut Random) -> Self {
        // Where damage goes by momentum, a slight difference can change which mass counts.
        let error = match self.game.table().damage {
            Damage::Speed => BLOW_ERROR,
            Damage::Momentum(_) => 3.0 * BLOW_ERROR,
        };
        for actor in &mut self.actors {
            actor.damage_factor += random.gen_range(-error..error);
        }
        self
    }

    /// The same world with pigs that feel as little as half of each blow. No two engines agree on
    /// what falling blocks do to a pig, so a plan must not count on a light knock.
    pub(crate) fn with_tough_pigs(mut self, random: &mut Random) -> Self {
        for pig in self.actors.iter_mut().filter(|actor| actor.role.is_pig()) {
            pig.damage_factor *= random.gen_range(0.5..1.0);
        }
        self
    }

    fn ready(mut self) -> Self {
        self.settle_while(|_| true);
        self.engine.sleep_early();
        self
    }

    /// Runs until everything sleeps or 10 s have passed. `go_on` sees each step, and may stop it.
    pub(crate) fn settle_while(&mut self, mut go_on: impl FnMut(&mut Self) -> bool) {
        for _ in 0..steps(SETTLING_TIME) {
            self.events = Events::default();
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

    /// How many pieces the level has, or had.
    pub(crate) fn piece_count(&self) -> usize {
        self.actors.iter().take_while(|actor| actor.role.is_piece()).count()
    }

    /// What has been simulated so far, in steps of one body: a clock that no machine changes.
    pub(crate) fn work(&self) -> u64 {
        self.engine.work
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
        &self.events.blasts
    }

    /// Whether it has pigs, and has lost none. The game counts one that dies as the level loads.
    pub(crate) fn is_fair(&self) -> bool {
        let all = self.actors.iter().filter(|actor| actor.role.is_pig()).count();
        all > 0 && all == self.pigs_left()
    }

    pub(crate) fn is_won(&self) -> bool {
        self.pigs().next().is_none()
    }

    /// Whether it had pigs and has none left, which ends a level in the game.
    pub(super) fn is_cleared(&self) -> bool {
        self.is_won() && self.actors.iter().any(|actor| actor.role.is_pig())
    }

    pub(crate) fn pigs_left(&self) -> usize {
        self.pigs().count()
    }

    /// The score so far, if this version's rule is known. Unused birds count once it is won.
    pub(crate) fn score(&self) -> Option<u64> {
        let spare = if self.is_cleared() { self.birds.saturating_sub(self.birds_shot) } else { 0 };
        Some(self.points + self.game.table().scoring?.spare_bird * spare as u64)
    }

    /// The life that the pigs have left, in whole pigs.
    pub(crate) fn pig_health(&self) -> f64 {
        self.pigs().map(|pig| pig.life / pig.role.body(self.game).life).sum()
    }

    fn pigs(&self) -> impl Iterator<Item = &Actor> {
        self.actors.iter().filter(|actor| actor.role.is_pig() && actor.handle.is_some())
    }

    /// Adds a bird or an egg, and gives its number.
    pub(super) fn throw(&mut self, role: Role, place: Vector, velocity: Vector) -> usize {
        let number = self.actors.len();
        let handle = self.engine.throw(number, role, place, velocity);
        self.actors.push(Actor::new(role, handle, self.game, self.birds_shot));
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
        self.events.broken.extend(self.piece(number).map(|piece| (number, piece)));
        self.remove(number);
        let role = self.actors[number].role;
        self.points += role.points(self.game);
        if let Some(blast) = role.body(self.game).blast {
            self.blast(centre, blast);
        }
    }

    fn hurt(&mut self, Impact { sides: [first, second], velocity }: Impact) {
        let [u, v] = [first, second]
            .map(|side| side.and_then(|n| self.body(n)).map_or(Vector::ZERO, RigidBody::linvel));
        let (speed, is_closing) = (f64::from(velocity.length()), velocity.dot(v - u) > 0.0);
        for (side, other) in [(first, second), (second, first)] {
            let from = other.map(|number| self.actors[number].role);
            let Some(actor) = side.map(|number| &mut self.actors[number]) else { continue };
            actor.first_contact.get_or_insert(self.clock);
            if self.clock > self.immortal_until {
                let speed = speed * actor.damage_factor;
                let loss = actor.role.loss(self.game, Blow { from, speed, is_closing });
                actor.life -= loss;
                if let (Some(Role::Bird(_)), Some(scoring)) = (from, self.game.table().scoring)
                    && actor.life.is_finite()
                {
                    self.points += scoring.for_blow(loss, actor.life);
                }
            }
        }
    }

    /// Whether something that is still here is out of life, out of bounds or spent.
    fn is_due(&self, number: usize) -> bool {
        let actor = &self.actors[number];
        let Some(body) = self.body(number).filter(|_| !actor.role.is_fixed()) else { return false };
        let place = body.translation();
        let beyond = place.x.abs() - self.reach;
        let is_outside = beyond > 0.0 && beyond > self.engine.width(body) / 2.0;
        let is_spent = |contact: u32| is_spent(actor.role, body, self.clock - contact);
        actor.life <= 0.0
            || is_outside
            || place.y < GROUND_Y as f32 - LOST_DEPTH
            || actor.first_contact.is_some_and(is_spent)
    }

    fn blast(&mut self, centre: Vector, blast: Blast) {
        self.events.blasts.push([centre.x.into(), centre.y.into()]);
        for actor in self.actors.iter_mut().filter(|actor| actor.role.is_piece()) {
            let near = |&handle: &_| self.engine.distance(handle, centre) <= blast.reach as f32;
            let Some(handle) = actor.handle.filter(near) else { continue };
            let body = self.engine.body_mut(handle);
            let outward = body.translation() - centre;
            let strength = blast.strength(outward.length().into());
            actor.life -= blast.damage
                * strength
                * actor.damage_factor.clamp(1.0 - BLOW_ERROR, 1.0 + BLOW_ERROR);
            let impulse = (blast.impulse * strength) as f32;
            body.apply_impulse(outward.normalize_or_zero() * impulse, true);
        }
    }
}

/// About what share of a piece's full life a blast would take.
pub(crate) fn blast_share(blast: Option<Blast>, centre: Point, piece: &Piece) -> f64 {
    let life = || piece.game.body(piece.kind).life;
    blast.map_or(0.0, |blast| blast.share(piece.distance_to(centre), life()))
}

/// Whether a bird or an egg has burnt its fuse or lain still, this many steps after first contact.
fn is_spent(role: Role, body: &RigidBody, age: u32) -> bool {
    match fuse(role) {
        Some(fuse) => age >= steps(fuse),
        None if role.is_piece() => false,
        None => {
            let is_looked_at = age.is_multiple_of(steps(STILL_BIRD_INTERVAL));
            age >= steps(STILL_BIRD_TIME) && is_looked_at && body.is_sleeping()
        }
    }
}

/// Seconds from first contact to blast, for what explodes that way.
fn fuse(role: Role) -> Option<f64> {
    match role {
        Role::Bird(BirdType::Black) => Some(FUSE),
        Role::Egg => Some(0.0),
        _ => None,
    }
}
