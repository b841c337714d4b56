//! Box2D's bounce. Rapier would bounce at any speed, so its colliders are not told how much they do.

use rapier2d::prelude::*;

use super::collider::number;

/// Nothing bounces that comes slower than this.
const BOUNCE_SPEED: f32 = 1.0;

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

    /// Asks to see only the contacts of bodies that are fast enough, since that makes one dear.
    pub(super) fn watch(&self, PhysicsWorld { islands, bodies, colliders, .. }: &mut PhysicsWorld) {
        for body in islands.active_bodies().take_while(|_| self.any).map(|handle| &bodies[handle]) {
            let mut hooks = ActiveHooks::empty();
            hooks.set(
                ActiveHooks::MODIFY_SOLVER_CONTACTS,
                body.linvel().length() > BOUNCE_SPEED / 2.0,
            );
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
