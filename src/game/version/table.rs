//! The form of a version's table: all that differs between versions of the game.

use crate::game::shape::ColliderShape;

/// Figures for wood, ice and stone, in the order of `Material::ALL`.
pub(crate) type ByMaterial = [f64; 3];

/// One version of the game. Arrays are in the order of their type's `ALL`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct VersionTable {
    pub(crate) blocks: [BlockEntry; 12],
    pub(crate) materials: [MaterialEntry; 3],
    pub(crate) pigs: [Body; 3],
    pub(crate) tnt: Body,
    pub(crate) birds: [Bird; 5],
    pub(crate) egg: Body,
    /// The speed that the yellow bird's tap adds along its heading, and the white one's upward.
    pub(crate) boosts: [f64; 2],
    pub(crate) damage: Damage,
    /// Seconds from a level's start in which nothing is damaged.
    pub(crate) immortal_time: f64,
    /// Whether birds and pigs are what Box2D calls bullets, which never sink into what they strike.
    pub(crate) has_bullets: bool,
    /// Whether the next bird is free at the last one's first contact, and not only once it is gone.
    pub(crate) reloads_at_contact: bool,
    /// None where the rule is not known.
    pub(crate) scoring: Option<Scoring>,
    /// Whether the loader throws on a level without a `Score`.
    pub(crate) needs_score: bool,
    /// Whether levels lie in `novelty_level_N/typeN/Levels`, and not all in one folder.
    pub(crate) has_novelty_folders: bool,
}

/// The points that a play earns.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Scoring {
    pub(crate) block: u64,
    pub(crate) pig: u64,
    /// For each bird that a win leaves unused.
    pub(crate) spare_bird: u64,
    /// For each unit of life that a bird takes from a piece that survives.
    pub(crate) damage: u64,
}

/// What a block's type decides.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BlockEntry {
    pub(crate) shape: ColliderShape,
    pub(crate) mass: Mass,
    pub(crate) life: ByMaterial,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Mass {
    /// Its area times its material's density.
    Area,
    /// `bulk` times its material's density, and `fixed` in any material.
    Given { bulk: f64, fixed: f64 },
}

/// What a block's material decides.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MaterialEntry {
    pub(crate) density: f64,
    pub(crate) handling: Handling,
    pub(crate) defence: f64,
}

/// How something falls, slides and bounces.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Handling {
    pub(crate) gravity_scale: f64,
    pub(crate) damping: f64,
    pub(crate) angular_damping: f64,
    pub(crate) friction: f64,
    pub(crate) bounce: f64,
}

/// Anything that the physics moves.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Body {
    pub(crate) shape: ColliderShape,
    pub(crate) mass: f64,
    pub(crate) handling: Handling,
    pub(crate) life: f64,
    /// What is taken off each blow.
    pub(crate) defence: f64,
    /// What it does when it is destroyed.
    pub(crate) blast: Option<Blast>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Bird {
    pub(crate) body: Body,
    /// What its blows to blocks are multiplied by.
    pub(crate) factor: ByMaterial,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Blast {
    pub(crate) reach: f64,
    pub(crate) impulse: f64,
    pub(crate) damage: f64,
    pub(crate) falloff: Falloff,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Falloff {
    /// As one over the distance.
    Inverse,
    /// Evenly, to nothing at the blast's reach.
    Linear,
}

/// The life that a contact takes when it begins.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Damage {
    /// The relative speed, whatever the masses.
    Speed,
    /// The relative speed times the striker's mass, times this; twice that from a bird to a block.
    Momentum(f64),
}

impl Scoring {
    /// The points for a bird's blow. The game gives them only if the life that is left exceeds the
    /// damage, so a blow that takes half of a piece's life or more earns nothing.
    pub(crate) fn for_blow(&self, damage: f64, life_left: f64) -> u64 {
        let units = damage.round() as u64;
        if units > 1 && life_left > damage { units * self.damage } else { 0 }
    }
}

impl Blast {
    /// About what share of a piece's full life it takes from this far away.
    pub(crate) fn share(&self, distance: f64, life: f64) -> f64 {
        if distance > self.reach { 0.0 } else { self.damage * self.strength(distance) / life }
    }

    /// The share of its impulse and its damage that is felt at this distance.
    pub(crate) fn strength(&self, distance: f64) -> f64 {
        /// Keeps a blast at a body's very centre finite.
        const MIN_DISTANCE: f64 = 0.05;
        match self.falloff {
            Falloff::Inverse => 1.0 / distance.max(MIN_DISTANCE),
            Falloff::Linear => (1.0 - distance / self.reach).max(0.0),
        }
    }
}
