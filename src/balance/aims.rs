//! All that differs between the difficulties, in one table.

use crate::game::Material;
use crate::rate::Difficulty;

/// How a level is furnished, and which birds it gets.
#[derive(Debug, Clone, Copy)]
pub(super) struct Aims {
    /// Where the number of pigs lies between the least and the most, from 0 to 1.
    pub(super) pig_share: f64,
    /// The chance that a shot straight at a pig should kill it. Lower takes more birds.
    pub(super) exposure: f64,
    /// Whether pigs on firm floors may be of the larger kinds, which survive a collapse.
    pub(super) has_large_pigs: bool,
    /// Whether one pig sits where only a tapped yellow bird gets to, if the structure is that large.
    pub(super) has_far_pig: bool,
    /// The share of the pigs that one crate may kill. It may always kill one.
    pub(super) tnt_share: f64,
    /// What the blocks between a pig and the birds are made of, if not of what they were.
    pub(super) shelter: Option<Material>,
    /// Whether a pillar that much rests on is shown in a material of its own.
    pub(super) shows_weak_point: bool,
    /// How much more than a red bird a white and a black one must do to be chosen, in pigs. A black
    /// one bursts even untapped, so it helps the naive agent most.
    pub(super) prices: [f64; 2],
    /// The naive win rate from which a level gets no further bird.
    pub(super) enough_wins: f64,
}

const EASY: Aims = Aims {
    pig_share: 0.25,
    exposure: 0.75,
    has_large_pigs: false,
    has_far_pig: false,
    tnt_share: 1.0,
    shelter: Some(Material::Ice),
    shows_weak_point: true,
    prices: [0.06, 0.1],
    enough_wins: 0.96,
};
const MEDIUM: Aims = Aims {
    pig_share: 0.5,
    exposure: 0.45,
    tnt_share: 0.7,
    shelter: None,
    prices: [0.1, 0.2],
    enough_wins: 0.5,
    ..EASY
};
const HARD: Aims = Aims {
    pig_share: 1.0,
    exposure: 0.2,
    has_large_pigs: true,
    has_far_pig: true,
    tnt_share: 0.0,
    shelter: Some(Material::Stone),
    shows_weak_point: false,
    prices: [0.05, 0.5],
    enough_wins: 0.12,
};
/// For a level that need only be won.
const ANY: Aims = Aims { tnt_share: 1.0, shows_weak_point: false, enough_wins: 0.0, ..MEDIUM };

impl Aims {
    pub(super) fn of(difficulty: Option<Difficulty>) -> Self {
        difficulty.map_or(ANY, |difficulty| [EASY, MEDIUM, HARD][difficulty as usize])
    }

    /// For the other pigs, once a far one makes the level hard. More birds would not reach it.
    pub(super) fn beside_a_far_pig(self) -> Self {
        Self { exposure: 2.0 * self.exposure, enough_wins: 0.0, ..self }
    }

    /// The aims for the next seating, after one that was too easy or else too hard.
    pub(super) fn after(self, was_too_easy: bool) -> Self {
        let Self { pig_share, exposure, .. } = self;
        if was_too_easy {
            Self {
                pig_share: (pig_share + 0.5).min(1.0),
                exposure: exposure * 0.6,
                tnt_share: 0.0,
                ..self
            }
        } else {
            Self {
                pig_share: (pig_share - 0.25).max(0.0),
                exposure: (exposure + 0.2).min(1.0),
                has_far_pig: false,
                ..self
            }
        }
    }
}
