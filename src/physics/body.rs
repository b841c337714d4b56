//! What each thing in the world weighs, how it slides and falls, and how much it can take.

use crate::game::{BirdType, Game, Kind, Material, PigType, Point};

/// What a body is to the rules.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Role {
    Piece(Kind),
    Bird(BirdType),
    Egg,
}

const PLAIN_FRICTION: f32 = 0.4;
pub(super) const BIRD_GRAVITY_SCALE: f64 = 0.48;

/// The game's constants for one role.
#[derive(Debug, Clone, Copy)]
pub(super) struct Body {
    /// Blocks have none of their own: theirs is their area.
    pub(super) mass: Option<f32>,
    pub(super) gravity_scale: f32,
    pub(super) damping: f32,
    pub(super) friction: f32,
    pub(super) life: f32,
}

impl BirdType {
    /// The radius of a disc that touches about what the bird touches.
    pub(crate) fn radius(self) -> f64 {
        match self {
            Self::Red | Self::Blue => 0.24,
            Self::Yellow => 0.29,
            Self::Black => 0.4,
            Self::White => 0.47,
        }
    }
}

impl Role {
    pub(super) fn body(self) -> Body {
        let plain = |mass, gravity_scale, life| Body {
            mass: Some(mass),
            gravity_scale,
            damping: 0.0,
            friction: PLAIN_FRICTION,
            life,
        };
        let bird = |mass| plain(mass, BIRD_GRAVITY_SCALE as f32, f32::INFINITY);
        match self {
            Self::Piece(Kind::Block(_, material)) => Body {
                mass: None,
                gravity_scale: 0.5,
                damping: 1.0,
                friction: if material == Material::Ice { 0.74 } else { 4.0 },
                life: 5.0,
            },
            Self::Piece(Kind::Pig(PigType::Small)) => plain(0.1, 0.5, 2.0),
            Self::Piece(Kind::Pig(PigType::Medium)) => plain(1.0, 1.0, 4.0),
            Self::Piece(Kind::Pig(PigType::Big)) => plain(1.0, 1.0, 6.0),
            Self::Piece(Kind::Tnt) => plain(1.0, 1.0, 2.0),
            Self::Piece(Kind::Platform(_)) | Self::Egg => plain(1.0, 1.0, f32::INFINITY),
            Self::Bird(BirdType::Black | BirdType::White) => bird(1.0),
            Self::Bird(_) => bird(0.5),
        }
    }

    /// Its collider about its origin, anticlockwise.
    pub(super) fn outline(self) -> Vec<Point> {
        let game = Game::Classic;
        match self {
            Self::Piece(kind) => game.shape(kind).outline(),
            Self::Bird(bird) => game.table().birds[bird as usize].body.shape.outline(),
            Self::Egg => game.table().egg.shape.outline(),
        }
    }

    pub(super) fn is_fixed(self) -> bool {
        matches!(self, Self::Piece(Kind::Platform(_)))
    }

    pub(super) fn is_piece(self) -> bool {
        matches!(self, Self::Piece(_))
    }

    /// The life that this loses for each unit a second at which it meets `other`.
    pub(super) fn frailty_to(self, other: Option<Self>) -> f32 {
        match (self, other) {
            (Self::Piece(Kind::Block(_, material)), Some(Self::Bird(BirdType::Blue))) => {
                match material {
                    Material::Ice => 2.0,
                    Material::Wood => 0.25,
                    Material::Stone => 0.0,
                }
            }
            _ => 1.0,
        }
    }
}
