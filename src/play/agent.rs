//! The agents, and the search for a win among their tries.

use std::fmt;

use super::nudge::margin;
use super::{Solution, naive, strategic};
use crate::control::Control;
use crate::game::Level;
use crate::physics::World;
use crate::seed;

/// Who plays a level.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Agent {
    /// Aims at a random pig on the low or the high arc, and never taps.
    Naive,
    /// Goes for rows of pigs, TNT, round blocks and supports, and tries its shots before it
    /// takes them. If that gives no sure win, it sweeps every angle.
    #[default]
    Strategic,
}

/// A margin that is not worth another try.
pub(crate) const GOOD_MARGIN: f64 = 0.9;

impl Agent {
    pub(crate) fn usual_tries(self) -> u64 {
        match self {
            Self::Naive => 1,
            Self::Strategic => 6,
        }
    }

    /// The wins in `tries` plays, each played only when it is asked for.
    pub(crate) fn wins(
        self,
        level: &Level,
        tries: u64,
        seed: u64,
        control: &Control,
    ) -> impl Iterator<Item = Solution> {
        // With the seed alone, the naive agent would make the same choices in every level.
        let seed = seed::derive(seed, &[crc32fast::hash(level.to_xml().as_bytes()).into()]);
        (0..tries).take_while(|_| !control.is_cancelled()).filter_map(move |attempt| {
            control.report("playing", attempt as usize, tries as usize);
            let [play, test] = [0, 1].map(|purpose| seed::derive(seed, &[attempt, purpose]));
            let shots = match self {
                Self::Naive => {
                    naive::play(&World::settled(level), &level.birds, &mut seed::stream(play, &[]))
                }
                Self::Strategic => strategic::play(level, attempt, play, control),
            }?;
            Some(Solution { margin: Some(margin(level, &shots, test)), shots })
        })
    }
}

/// The first of some wins that has a good margin, or else the one with the best.
pub(super) fn surest(wins: impl Iterator<Item = Solution>) -> Option<Solution> {
    let margin = |win: &Solution| win.margin.unwrap_or_default();
    let mut best = None;
    for win in wins {
        if margin(&win) >= GOOD_MARGIN {
            return Some(win);
        }
        best = best.filter(|best| margin(best) >= margin(&win)).or(Some(win));
    }
    best
}

impl fmt::Display for Agent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Naive => "naive",
            Self::Strategic => "strategic",
        })
    }
}
