//! Turns bare blocks into a level: materials, pigs and birds.
