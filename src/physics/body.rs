//! What each thing in the world is, and what a contact does to it.

use crate::game::table::{Body, Damage};
use crate::game::{BirdType, Game, Kind};

/// What a body is to the rules.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Role {
    Piece(Kind),
    Bird(BirdType),
    Egg,
}

/// The start of a contact, as one of its sides feels it.
pub(super) struct Blow {
    /// The other side; the ground has none.
    pub(super) from: Option<Role>,
    /// Their relative speed just before.
    pub(super) speed: f64,
    /// Whether the other side is still closing in after the step.
    pub(super) is_closing: bool,
}

impl Role {
    pub(super) fn body(self, game: Game) -> Body {
        match self {
            Self::Piece(kind) => game.body(kind),
            Self::Bird(bird) => game.bird(bird).body,
            Self::Egg => game.table().egg,
        }
    }

    /// Whether Box2D sweeps it against loose bodies too, so that it never sinks into them.
    pub(super) fn is_bullet(self, game: Game) -> bool {
        game.table().has_bullets && (self.is_pig() || matches!(self, Self::Bird(_)))
    }

    pub(super) fn is_fixed(self) -> bool {
        matches!(self, Self::Piece(Kind::Platform(_)))
    }

    pub(super) fn is_piece(self) -> bool {
        matches!(self, Self::Piece(_))
    }

    pub(super) fn is_pig(self) -> bool {
        matches!(self, Self::Piece(Kind::Pig(_)))
    }

    /// The points for destroying it.
    pub(super) fn points(self, game: Game) -> u64 {
        match (self, game.table().scoring) {
            (Self::Piece(Kind::Block(..)), Some(scoring)) => scoring.block,
            (Self::Piece(Kind::Pig(_)), Some(scoring)) => scoring.pig,
            _ => 0,
        }
    }

    /// The life that a blow takes from this.
    pub(super) fn loss(self, game: Game, Blow { from, speed, is_closing }: Blow) -> f64 {
        let by_bird = match (self, from) {
            (Self::Piece(Kind::Block(_, material)), Some(Self::Bird(bird))) => {
                Some((game.bird(bird).factor[material as usize], game.bird(bird).body.mass))
            }
            _ => None,
        };
        match game.table().damage {
            Damage::Speed => speed * by_bird.map_or(1.0, |(factor, _)| factor),
            Damage::Momentum(rate) => {
                let striker = || from.filter(|_| is_closing).unwrap_or(self).body(game).mass;
                let mass = by_bird.map_or_else(striker, |(factor, mass)| 2.0 * factor * mass);
                (rate * speed * mass - self.body(game).defence).max(0.0)
            }
        }
    }
}
