//! Everything that the page can show, drawn once by the report's own art, and pieces as the
//! page places them.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde_json::{Value, json};

use crate::game::{Bounds, GROUND_Y, PLAYABLE};
use crate::report::picture::{Picture, SPRITE_SCALE};
use crate::text::to_thousandths;
use crate::{BirdType, BlockType, Game, Kind, Material, Piece, PigType};

/// Room for the largest bird.
const BIRD_BOX: [f64; 2] = [1.2; 2];

/// The playable area's width and height.
pub(super) const PLAYABLE_SIZE: [f64; 2] =
    [PLAYABLE.right - PLAYABLE.left, PLAYABLE.top - PLAYABLE.bottom];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Sprite {
    /// Its size depends on the version of the game.
    Piece(Kind, [f64; 2]),
    Bird(BirdType),
    Egg,
}

/// Each sprite, with a version of the game that has it.
static CATALOGUE: LazyLock<Vec<(Sprite, Game)>> = LazyLock::new(|| {
    let of = |block| Material::ALL.iter().map(move |&material| Kind::Block(block, material));
    let blocks = BlockType::ALL.iter().copied().flat_map(of);
    let kinds = blocks.chain(PigType::ALL.iter().copied().map(Kind::Pig)).chain([Kind::Tnt]);
    let birds = BirdType::ALL.iter().copied().map(Sprite::Bird).chain([Sprite::Egg]);
    let mut all: Vec<_> = birds.map(|sprite| (sprite, Game::default())).collect();
    for (kind, &game) in itertools::iproduct!(kinds, Game::ALL) {
        let sprite = Sprite::Piece(kind, game.size(kind));
        if all.iter().all(|(known, _)| *known != sprite) {
            all.push((sprite, game));
        }
    }
    all
});

impl Sprite {
    pub(super) fn of(piece: &Piece) -> Self {
        Self::Piece(piece.kind, piece.size())
    }

    /// Its place in the page's list. A platform has none, since it may have any size.
    pub(super) fn number(self) -> Option<usize> {
        CATALOGUE.iter().position(|(known, _)| *known == self)
    }

    /// The numbers of the same block in each material. Nothing else has any.
    pub(super) fn repainted(self) -> BTreeMap<&'static str, usize> {
        let Self::Piece(Kind::Block(block, _), size) = self else { return BTreeMap::new() };
        let number = |material| Self::Piece(Kind::Block(block, material), size).number();
        Material::ALL.iter().filter_map(|&it| Some((it.name(), number(it)?))).collect()
    }

    /// As scene.js takes a piece.
    pub(super) fn at(self, [x, y]: [f64; 2], rotation: f64) -> Option<Value> {
        let (x, y, rotation) =
            (to_thousandths(x), to_thousandths(y), (rotation * 10.0).round() / 10.0);
        Some(json!({ "sprite": self.number()?, "x": x, "y": y, "rotation": rotation }))
    }

    fn drawn(self, game: Game) -> Value {
        let size = if let Self::Piece(_, size) = self { size } else { BIRD_BOX };
        let mut picture = Picture::new(Bounds::centred([0.0; 2], size), SPRITE_SCALE);
        match self {
            Self::Piece(kind, _) => picture.pieces([&Piece::new(kind, 0.0, 0.0).in_game(game)]),
            Self::Bird(bird) => picture.bird(bird, [0.0; 2]),
            Self::Egg => picture.dot([0.0; 2], 0.25 * SPRITE_SCALE, "#f3e3bd"),
        }
        let material = if let Self::Piece(Kind::Block(_, it), _) = self { Some(it) } else { None };
        json!({
            "size": size,
            "scale": picture.scale(),
            "svg": picture.to_svg(),
            "material": material,
            "repainted": self.repainted(),
        })
    }
}

/// What scene.js reads from the page.
pub(super) fn page_data() -> Value {
    let sprites: Vec<Value> = CATALOGUE.iter().map(|(sprite, game)| sprite.drawn(*game)).collect();
    json!({ "ground": GROUND_Y, "sprites": sprites })
}

pub(super) fn birds() -> Value {
    let bird = |&bird| json!({ "type": bird, "sprite": Sprite::Bird(bird).number() });
    BirdType::ALL.iter().map(bird).collect()
}

/// Gives an object its `pieces`, and the platforms among them as `ledges`.
pub(super) fn add_look(object: &mut Value, pieces: &[Piece]) {
    object["pieces"] = pieces.iter().filter_map(placed).collect();
    object["ledges"] = ledges(pieces);
}

pub(super) fn ledges(pieces: &[Piece]) -> Value {
    let is_ledge = |piece: &&Piece| matches!(piece.kind, Kind::Platform(_));
    let corners =
        |ledge: &Piece| ledge.outline().iter().map(|at| json!(at.map(to_thousandths))).collect();
    Value::Array(pieces.iter().filter(is_ledge).map(corners).collect())
}

pub(super) fn placed(piece: &Piece) -> Option<Value> {
    Sprite::of(piece).at([piece.x, piece.y], piece.rotation)
}

/// The box around some pieces: left, bottom, right, top.
pub(super) fn extent(pieces: &[Piece]) -> [f64; 4] {
    let around = |bounds: Bounds| [bounds.left, bounds.bottom, bounds.right, bounds.top];
    Bounds::of(pieces).map_or([0.0; 4], around).map(to_thousandths)
}

/// A block on the ground, right of (0, 0), to judge sizes by.
pub(super) fn for_scale() -> Option<Value> {
    let kind = Kind::Block(BlockType::SquareHole, Material::Wood);
    let [width, height] = Game::default().size(kind);
    placed(&Piece::new(kind, width / 2.0, height / 2.0))
}
