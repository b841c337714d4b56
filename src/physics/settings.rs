//! Rapier's settings: how thoroughly it solves a step, and when bodies fall asleep.

use rapier2d::prelude::*;

use super::STEP;
use super::collider::TOUCHING;

/// The game's own rule.
pub(super) const SLEEP: SleepRule = SleepRule { speed: 0.01, seconds: 0.5 };
/// Between shots. It changes no outcome that was measured, and ends the creeping of a heap.
pub(super) const EARLY_SLEEP: SleepRule = SleepRule { speed: 0.03, seconds: 0.24 };
/// In a collapse, where it does not matter exactly where each piece ends.
pub(super) const COLLAPSE_SLEEP: SleepRule = SleepRule { speed: 0.08, seconds: 0.2 };
/// In a quick shot. It ends the rocking of a ruin, which takes most of a shot and kills no pig.
pub(super) const QUICK_SLEEP: SleepRule = SleepRule { speed: 0.3, seconds: 0.12 };
pub(super) const INSTANT_SLEEP: SleepRule = SleepRule { speed: 100.0, seconds: 0.0 };

/// What has been slower than `speed` for this long falls asleep.
#[derive(Clone, Copy)]
pub(super) struct SleepRule {
    speed: f32,
    seconds: f32,
}

impl SleepRule {
    pub(super) fn apply(self, body: &mut RigidBody) {
        // Rapier doubles its threshold.
        body.activation_mut().normalized_linear_threshold = self.speed / 2.0;
        body.activation_mut().time_until_sleep = self.seconds;
    }
}

/// Box2D solves each step once, with many iterations. Rapier's many substeps would make blows
/// bounce, and a single one lets tall stacks sway, so there are two, each solved thoroughly.
pub(super) fn parameters() -> IntegrationParameters {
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
        // Fast bodies are swept in `impact.rs` instead.
        max_ccd_substeps: 0,
        ..IntegrationParameters::default()
    }
}

/// Stiffer contacts need more iterations, or they jitter.
pub(super) fn firm(usual: IntegrationParameters) -> IntegrationParameters {
    let stiffer = SpringCoefficients::new(120.0, 15.0);
    IntegrationParameters {
        num_internal_pgs_iterations: 30,
        num_internal_stabilization_iterations: 30,
        contact_softness: stiffer,
        static_contact_softness: stiffer,
        ..usual
    }
}

/// About a third of the work. It keeps both substeps, without which a tall stack falls.
pub(super) fn quick(usual: IntegrationParameters) -> IntegrationParameters {
    IntegrationParameters {
        num_internal_pgs_iterations: 2,
        num_internal_stabilization_iterations: 5,
        normalized_contact_recycle_distance: 4.0 * TOUCHING,
        ..usual
    }
}

/// About a fifth of the work, which serves for pieces that only tumble.
pub(super) fn rough(usual: IntegrationParameters) -> IntegrationParameters {
    IntegrationParameters {
        num_solver_iterations: 1,
        num_internal_pgs_iterations: 3,
        num_internal_stabilization_iterations: 3,
        normalized_contact_recycle_distance: 4.0 * TOUCHING,
        max_ccd_substeps: 1,
        ..usual
    }
}
