//! A bird's turn: its launch, its flight, its tap, and the wait for the next bird.

use rapier2d::prelude::Vector;

use super::body::Role;
use super::collider::vector;
use super::shot::{SHOT_TIME, is_past_tap_line, steps_until};
use super::world::{Actor, Events, Launch};
use super::{GRAVITY, STEP, Shot, World, steps};
use crate::game::{BirdType, Point};

const BLUE_SPREAD_DEGREES: [f32; 3] = [15.0, 5.0, -5.0];
/// Units a second, straight down.
const EGG_SPEED: f32 = 6.0;

impl World {
    /// The world after a shot, once it is at rest again or the last pig has died.
    pub(crate) fn after(&self, bird: BirdType, shot: &Shot) -> Self {
        if self.is_won() {
            return self.clone();
        }
        self.watch(bird, shot, |world| !world.is_won())
    }

    /// The world after a shot. `go_on` sees each step, and may end the shot early.
    pub(crate) fn watch(
        &self,
        bird: BirdType,
        shot: &Shot,
        mut go_on: impl FnMut(&Self) -> bool,
    ) -> Self {
        let mut world = self.clone();
        world.launch(bird, shot);
        world.play_out(None, |world| go_on(world));
        world
    }

    /// Takes the shots, each at its time, until the level is won or no bird is left.
    ///
    /// `go_on` sees each launch and each step, and may end a shot early.
    pub(crate) fn play(
        &mut self,
        birds: &[BirdType],
        shots: &[Shot],
        mut go_on: impl FnMut(&Self) -> bool,
    ) {
        let mut turns = birds.iter().zip(shots).peekable();
        while let Some((&bird, shot)) = turns.next().filter(|_| !self.is_cleared()) {
            self.launch(bird, shot);
            go_on(self);
            self.play_out(turns.peek().and_then(|(_, next)| next.delay), |world| go_on(world));
        }
    }

    /// Lets a bird go, without taking a step.
    pub(crate) fn launch(&mut self, bird: BirdType, shot: &Shot) {
        // No player shoots within a level's first seconds.
        self.immortal_until = 0;
        self.events = Events::default();
        self.birds_shot += 1;
        let (place, velocity) = shot.launch(self.slingshot);
        self.launch = Some(Launch {
            bird: self.throw(Role::Bird(bird), vector(place), vector(velocity)),
            start: self.clock,
            tap: shot.tap_step().map(|steps| self.clock + steps),
            has_power: bird != BirdType::Red,
        });
    }

    /// Runs the shot in progress until the next bird is due, `delay` seconds after this one, or
    /// else until the level is at rest again. `go_on` sees each step, and may end it early.
    pub(crate) fn play_out(
        &mut self,
        delay: Option<f64>,
        mut go_on: impl FnMut(&mut Self) -> bool,
    ) {
        let Some(Launch { start, tap, .. }) = self.launch else { return };
        let (pieces, due) = (self.piece_count(), delay.map(|delay| start + steps_until(delay)));
        let mut is_watched = true;
        while is_watched && self.clock < start + steps(SHOT_TIME) {
            self.events = Events::default();
            if tap == Some(self.clock) {
                self.tap();
            }
            self.apply_flight_gravity(pieces);
            self.step();
            is_watched = go_on(self);
            if self.is_asleep() {
                break;
            }
            if due.is_some_and(|due| self.clock >= due) && self.can_reload() && !self.is_cleared() {
                return;
            }
        }
        (pieces..self.actors.len()).for_each(|spent| self.remove(spent));
        self.actors.truncate(pieces);
        self.launch = None;
        if is_watched {
            self.settle_while(go_on);
        }
        self.events = Events::default();
    }

    /// Where the bird of a shot is, counted from 1, unless it is gone. Of three, the middle one.
    pub(crate) fn bird_place(&self, shot: usize) -> Option<Point> {
        let birds = || self.thrown().filter(|it| it.shot == shot && it.role != Role::Egg);
        // A blue bird's three twins are added after it.
        let place = self.engine.body(birds().nth(birds().count() / 3)?.handle?).translation();
        Some([place.x.into(), place.y.into()])
    }

    /// Where the latest bird is, until it or a twin has touched something.
    pub(crate) fn flying(&self) -> Option<Point> {
        self.bird_place(self.birds_shot).filter(|_| self.first_contact().is_none())
    }

    /// Seconds since the latest shot first touched something or burst; 0 until then.
    pub(crate) fn since_contact(&self) -> f64 {
        self.first_contact().map_or(0.0, |step| f64::from(self.clock - step) * STEP)
    }

    fn first_contact(&self) -> Option<u32> {
        let latest = self.thrown().filter(|actor| actor.shot == self.birds_shot);
        latest.filter_map(|actor| actor.first_contact).min()
    }

    /// The birds and eggs since the level was last at rest, the latest first.
    fn thrown(&self) -> impl Iterator<Item = &Actor> {
        self.actors.iter().rev().take_while(|actor| !actor.role.is_piece())
    }

    /// Whether the game has put the next bird in the slingshot. A black one holds it up until it bursts.
    fn can_reload(&self) -> bool {
        let Some(Launch { bird, .. }) = self.launch else { return true };
        let Actor { role, handle, first_contact, .. } = self.actors[bird];
        let is_early = self.game.table().reloads_at_contact && role != Role::Bird(BirdType::Black);
        handle.is_none() || is_early && first_contact.is_some()
    }

    /// Box2D adds a whole step's gravity before it moves a body, and rapier adds it bit by bit.
    /// Over a flight that comes to 0.05 units, so what is in the air gets its gravity Box2D's way.
    fn apply_flight_gravity(&mut self, first: usize) {
        for number in first..self.actors.len() {
            let actor = self.actors[number];
            let scale = actor.role.body(self.game).handling.gravity_scale as f32;
            let Some(body) = self.body_mut(number) else { continue };
            if actor.first_contact.is_some() {
                body.set_gravity_scale(scale, false);
            } else {
                body.set_gravity_scale(0.0, false);
                body.set_linvel(body.linvel() - Vector::Y * scale * (GRAVITY * STEP) as f32, true);
            }
        }
    }

    /// The bird that a tap would work on: past the tap line, not tapped before, and in flight or
    /// with its fuse burning.
    pub(super) fn tappable(&self) -> Option<(usize, BirdType)> {
        let number = self.launch.filter(|launch| launch.has_power)?.bird;
        let Role::Bird(bird) = self.actors.get(number)?.role else { return None };
        let x = self.body(number)?.translation().x.into();
        let is_clear = is_past_tap_line(x, bird, self.slingshot, self.game);
        let is_in_time = self.actors[number].first_contact.is_none() || bird == BirdType::Black;
        (is_clear && is_in_time).then_some((number, bird))
    }

    fn tap(&mut self) {
        let Some((number, bird)) = self.tappable() else { return };
        self.launch = self.launch.map(|launch| Launch { has_power: false, ..launch });
        let [boost, lift] = self.game.table().boosts.map(|speed| speed as f32);
        let Some(body) = self.body_mut(number) else { return };
        let (place, velocity) = (body.translation(), body.linvel());
        match bird {
            BirdType::Red => {}
            BirdType::Blue => {
                self.remove(number);
                for turn in BLUE_SPREAD_DEGREES.map(f32::to_radians).map(Vector::from_angle) {
                    self.throw(Role::Bird(bird), place, turn.rotate(velocity));
                }
            }
            BirdType::Yellow => {
                body.set_linvel(velocity + velocity.normalize_or_zero() * boost, true);
            }
            BirdType::Black => {
                self.actors[number].first_contact.get_or_insert(self.clock);
                self.destroy(number);
            }
            BirdType::White => {
                body.set_linvel(velocity + Vector::Y * lift, true);
                self.throw(Role::Egg, place, Vector::NEG_Y * EGG_SPEED);
            }
        }
    }
}
