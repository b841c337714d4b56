//! The rapier world: does a level stand, and what does a shot do.
