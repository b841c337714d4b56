//! Box2D's rules for the contacts of a moving body that rapier solves.
//!
//! Rapier would bounce at any speed, so its colliders are not told how much they do.

use rapier2d::prelude::*;

use super::collider::{TOUCHING, number};

/// Nothing bounces that comes slower than this.
pub(super) const BOUNCE_SPEED: f32 = 1.0;
/// The contacts of anything slower are left as rapier finds them, which lets it reuse them.
const WATCHED_SPEED: f32 = 0.2;

/// How much each body bounces.
#[derive(Clone, Default)]
pub(super) struct Bounces {
    by_number: Vec<f32>,
    any: bool,
}

impl Bounces {
    /// Notes the latest body. Those that had later numbers are gone.
    pub(super) fn set(&mut self, number: usize, bounce: f32) {
        self.by_number.resize(number, 0.0);
        self.by_number.push(bounce);
        self.any |= bounce > 0.0;
    }

    /// A pair bounces by the larger of its two figures.
    pub(super) fn of(&self, a: &Collider, b: &Collider) -> f32 {
        let own = |collider| number(collider).map_or(0.0, |number| self.by_number[number]);
        own(a).max(own(b))
    }

    /// Asks to see the contacts of moving bodies. A rough step needs only those that may bounce.
    pub(super) fn watch(&self, world: &mut PhysicsWorld, is_rough: bool) {
        let PhysicsWorld { islands, bodies, colliders, .. } = world;
        let least = match (is_rough, self.any) {
            (false, _) => WATCHED_SPEED,
            (true, true) => BOUNCE_SPEED / 2.0,
            (true, false) => f32::INFINITY,
        };
        for body in islands.active_bodies().map(|handle| &bodies[handle]) {
            let mut hooks = ActiveHooks::empty();
            hooks.set(ActiveHooks::MODIFY_SOLVER_CONTACTS, body.linvel().length() > least);
            for &own in body.colliders() {
                if colliders[own].active_hooks() != hooks {
                    colliders[own].set_active_hooks(hooks);
                }
            }
        }
    }
}

impl PhysicsHooks for Bounces {
    fn modify_solver_contacts(&self, context: &mut ContactModificationContext) {
        let colliders = context.colliders;
        let bounce = self.of(&colliders[context.collider1], &colliders[context.collider2]);
        let [u, v] = [context.rigid_body1, context.rigid_body2]
            .map(|side| side.map_or(Vector::ZERO, |handle| context.bodies[handle].linvel()));
        if let Some(contact) = context.rigid_mut() {
            // Box2D neither foresees a contact nor lets one close further once it touches. So what
            // rolls or slides loses contact now and then, and each new contact does damage.
            contact.solver_contacts.retain(|point| point.dist < TOUCHING);
            contact.solver_contacts.iter_mut().for_each(|point| point.dist = point.dist.min(0.0));
            let is_hard = (u - v).dot(*contact.normal) > BOUNCE_SPEED;
            *contact.restitution = if is_hard { bounce } else { 0.0 };
        }
    }
}
