//! Coping, caps, measures and flaws.

pub(super) mod caps;
pub(super) mod coping;
pub(super) mod draft;
pub(super) mod flaws;
pub(super) mod measures;
