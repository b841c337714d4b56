//! Random streams that depend on a seed and a purpose, never on the thread that draws from them.

use rand::{RngCore, SeedableRng};
use rand_xoshiro::SplitMix64;

/// A generator whose output is the same on every platform.
pub(crate) type Random = rand_xoshiro::Xoshiro256Plus;

/// The seed of the piece of work that `path` names, such as `[generation, individual]`.
pub(crate) fn derive(seed: u64, path: &[u64]) -> u64 {
    let mix = |state: u64| SplitMix64::seed_from_u64(state).next_u64();
    path.iter().fold(mix(seed), |state, &step| mix(state ^ step))
}

/// The random stream of the piece of work that `path` names.
pub(crate) fn stream(seed: u64, path: &[u64]) -> Random {
    Random::seed_from_u64(derive(seed, path))
}
