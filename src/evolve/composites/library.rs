//! The composites that individuals are made of, and their file.

use std::fmt;
use std::path::Path;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::evolve::frames::frames;
use crate::evolve::pile::Pile;
use crate::evolve::{block, bottom_up};
use crate::game::{
    BlockType, Bounds, Forbidden, GROUND_Y, Game, Level, PLAYABLE, Piece, RESTING_GAP, overlaps,
};
use crate::text::Source;

const FORMAT: u32 = 1;
const MAX_COMPOSITES: usize = 2000;
/// In a composite, and in an individual. More make each simulation slow.
pub(super) const MAX_BLOCKS: usize = 150;
/// Further out, moving a composite to the ground would lose its precision.
const MAX_COORDINATE: f64 = 1e6;

/// The groups of blocks that individuals are made of. It serialises as `library.json`.
// It only grows, so a gene's number keeps its meaning.
#[derive(Debug, Clone, PartialEq)]
pub struct Library(Vec<Composite>);

/// One or more blocks that are placed as one.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "StoredComposite", into = "StoredComposite")]
pub(crate) struct Composite {
    /// On the ground about x = 0, from the bottom up, without overlap.
    pub(crate) blocks: Vec<Piece>,
    pub(crate) origin: CompositeOrigin,
}

/// How a composite came to be in the library.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum CompositeOrigin {
    Base,
    Frame,
    #[default]
    Imported,
    Harvested,
    Joined,
}

impl fmt::Display for CompositeOrigin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

impl Default for Library {
    fn default() -> Self {
        Self::starter(Game::Classic)
    }
}

impl Library {
    /// The thesis's eleven base pieces, and frames made of them.
    pub fn starter(game: Game) -> Self {
        let kinds = BlockType::ALL.iter().filter(|&&kind| kind != BlockType::CircleSmall);
        let base = kinds
            .map(|&kind| Composite::new(&[block(game, kind, 0.0, 0.0)], CompositeOrigin::Base));
        let frames = frames(game, |_| true)
            .into_iter()
            .map(|it| Composite::new(&it, CompositeOrigin::Frame));
        Self(base.chain(frames).flatten().collect())
    }

    /// Reads the `library.json` of an earlier run.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Self::parse(&Source::read(path.as_ref())?)
    }

    /// The version of the game whose blocks it has.
    pub fn game(&self) -> Game {
        self.0.first().map_or(Game::Classic, Composite::game)
    }

    /// Its composites in the blocks of a version, less those that then no longer hold together.
    ///
    /// It is an error if none is left.
    pub fn in_game(self, game: Game) -> Result<Self> {
        let composites = self.0.into_iter().filter_map(|it| it.in_game(game)).collect_vec();
        if composites.is_empty() {
            return Err(Error::new(format!(
                "no composite of the library holds together in {game}"
            ))
            .with_remedy("use a library that was made for that version"));
        }
        Ok(Self(composites))
    }

    fn parse(source: &Source) -> Result<Self> {
        let remedy = "give a library.json that `drystone evolve composites` wrote";
        let failure = |error: Error| error.with_remedy(remedy);
        let FormatOnly { format } = source.json().map_err(failure)?;
        if format != FORMAT {
            let cause =
                format!("the library has format {format}, and this drystone reads {FORMAT}");
            return Err(source.error(cause).with_remedy("use the release that wrote it"));
        }
        let LibraryFile { composites, .. } = source.json().map_err(failure)?;
        if !(1..=MAX_COMPOSITES).contains(&composites.len()) {
            let count = composites.len();
            let cause = format!("it has {count} composites; the limits are 1 and {MAX_COMPOSITES}");
            return Err(source.error(cause).with_remedy(remedy));
        }
        Ok(Self(composites))
    }

    pub(crate) fn composites(&self) -> &[Composite] {
        &self.0
    }

    /// The numbers of the composites whose every block is allowed in some material.
    pub(super) fn allowed_by(&self, forbidden: &Forbidden) -> Vec<usize> {
        let is_allowed = |piece: &Piece| piece.block().is_some_and(|kind| forbidden.leaves(kind));
        self.0.iter().positions(|composite| composite.blocks.iter().all(is_allowed)).collect()
    }

    /// Whether it is new, and the library is not full.
    pub(super) fn has_room_for(&self, new: &Composite) -> bool {
        self.0.len() < MAX_COMPOSITES && !self.0.iter().any(|old| old.is_like(new))
    }

    pub(super) fn add(&mut self, composite: Composite) {
        self.0.push(composite);
    }
}

impl Serialize for Library {
    fn serialize<S: serde::Serializer>(&self, out: S) -> std::result::Result<S::Ok, S::Error> {
        LibraryFile { format: FORMAT, composites: self.0.clone() }.serialize(out)
    }
}

impl Composite {
    /// Takes the blocks among some pieces, wherever they stand and whatever they are made of.
    pub(super) fn new(pieces: &[Piece], origin: CompositeOrigin) -> Result<Self> {
        let fault =
            |fault: String| Err(Error::new(format!("the composite that ends here {fault}")));
        let Some(all) = Bounds::of(pieces).filter(|_| pieces.len() <= MAX_BLOCKS) else {
            return fault(format!(
                "has {} blocks; the limits are 1 and {MAX_BLOCKS}",
                pieces.len()
            ));
        };
        let is_far = pieces
            .iter()
            .any(|it| it.x.abs().max(it.y.abs()).max(it.rotation.abs()) > MAX_COORDINATE);
        if is_far || all.width() > PLAYABLE.width() || all.height() > PLAYABLE.height() {
            let (width, height) = (PLAYABLE.width(), PLAYABLE.height());
            return fault(format!("is over the size limit of {width} by {height}"));
        }
        let (dx, dy) = (-all.centre()[0], GROUND_Y + RESTING_GAP - all.bottom);
        let placed = |it: &Piece| {
            Some(block(it.game, it.block()?, it.x + dx, it.y + dy).turned(it.rotation))
        };
        let blocks = pieces.iter().filter_map(placed).map(Piece::rounded);
        let blocks = bottom_up(blocks.collect());
        if !overlaps(&blocks).is_empty() {
            return fault("has blocks that overlap".to_owned());
        }
        Ok(Self { blocks, origin })
    }

    fn game(&self) -> Game {
        self.blocks.first().map_or(Game::Classic, |block| block.game)
    }

    /// Blocks of other sizes are lowered onto each other again, where they were.
    fn in_game(self, game: Game) -> Option<Self> {
        if self.game() == game {
            return Some(self);
        }
        let mut pile = Pile::default();
        self.blocks.iter().for_each(|block| pile.lower(&[block.in_game(game)], 0.0));
        Self::new(&pile.pieces(), self.origin).ok().filter(|_| pile.is_balanced())
    }

    /// The composite alone on the ground.
    pub(crate) fn level(&self) -> Level {
        Level::new(Vec::new(), self.blocks.clone())
    }

    fn is_like(&self, other: &Self) -> bool {
        let is_like = |(a, b): (&Piece, &Piece)| {
            a.kind == b.kind && a.rotation == b.rotation && (a.x - b.x).hypot(a.y - b.y) < 0.05
        };
        self.blocks.len() == other.blocks.len()
            && self.blocks.iter().zip(&other.blocks).all(is_like)
    }
}

#[derive(Deserialize)]
struct FormatOnly {
    format: u32,
}

#[derive(Serialize, Deserialize)]
struct LibraryFile {
    format: u32,
    composites: Vec<Composite>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredComposite {
    #[serde(default)]
    origin: CompositeOrigin,
    /// None for classic.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    game: Option<Game>,
    blocks: Vec<StoredBlock>,
}

/// Its centre is measured from the ground under the composite's middle.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredBlock {
    #[serde(rename = "type", deserialize_with = "block_type")]
    kind: BlockType,
    x: f64,
    y: f64,
    #[serde(default)]
    rotation: f64,
}

/// In any letter case, as in level files.
fn block_type<'de, D: serde::Deserializer<'de>>(
    input: D,
) -> std::result::Result<BlockType, D::Error> {
    let name = String::deserialize(input)?;
    BlockType::from_name(name.trim()).ok_or_else(|| {
        let known = BlockType::ALL.iter().join(", ");
        serde::de::Error::custom(format!("`{name:.40}` is not a block; the blocks are {known}"))
    })
}

impl TryFrom<StoredComposite> for Composite {
    type Error = Error;

    fn try_from(stored: StoredComposite) -> Result<Self> {
        let pieces = stored.blocks.iter().map(|it| {
            block(stored.game.unwrap_or_default(), it.kind, it.x, it.y).turned(it.rotation)
        });
        Self::new(&pieces.collect_vec(), stored.origin)
    }
}

impl From<Composite> for StoredComposite {
    fn from(composite: Composite) -> Self {
        let game = Some(composite.game()).filter(|&game| game != Game::Classic);
        let Composite { blocks, origin } = composite;
        let stored = |piece: Piece| {
            let Piece { x, y, rotation, .. } = piece.moved(0.0, -GROUND_Y).rounded();
            Some(StoredBlock { kind: piece.block()?, x, y, rotation })
        };
        Self { origin, game, blocks: blocks.into_iter().filter_map(stored).collect() }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::evolve::composites::{Composites, Settings};
    use crate::evolve::generations::Algorithm;
    use crate::game::Game::Classic;

    const STORED: &str = include_str!("../../../tests/stored/library-1.json");

    fn parse(text: impl AsRef<[u8]>) -> Result<Library> {
        Library::parse(&Source::decode("library.json", text.as_ref()))
    }

    #[test]
    fn a_saved_library_loads_as_it_was() {
        for library in Game::ALL.iter().map(|&game| Library::starter(game)) {
            assert_eq!(parse(serde_json::to_string(&library).unwrap()).unwrap(), library);
        }
    }

    #[test]
    fn composites_are_stacked_again_for_a_version_with_other_blocks() {
        let library = parse(STORED).unwrap().in_game(Game::PhyQ).unwrap();
        assert!(library.composites().iter().any(|composite| composite.blocks.len() >= 3));
        for level in library.composites().iter().map(Composite::level) {
            assert!(level.game() == Game::PhyQ && crate::physics::stands(&level));
        }
    }

    #[test]
    fn a_library_of_format_1_still_loads() {
        let Library(composites) = parse(STORED).unwrap();
        assert_eq!(parse(STORED.replace("RectFat", " rectfat")).unwrap().0, composites);
        let found = composites.iter().map(|it| (it.origin, it.blocks.len())).collect_vec();
        use CompositeOrigin::*;
        assert_eq!(found, [(Base, 1), (Frame, 3), (Imported, 2), (Harvested, 3), (Joined, 7)]);
        assert_eq!(
            composites[1].blocks[0],
            block(Classic, BlockType::RectSmall, -0.73, -3.06).turned(90.0)
        );
    }

    #[test]
    fn a_bad_library_is_refused_with_its_line_and_its_cause() {
        for (good, bad, cause) in [
            ("\"format\": 1", "\"format\": 2", "format 2"),
            ("\"Circle\"", "\"Sphere\"", "library.json:7: `Sphere` is not a block"),
            ("\"rotation\"", "\"rotaton\"", "`rotaton` is not known"),
            ("-0.73", "0.73", "overlap"),
            ("-0.73", "-1e300", "size limit"),
        ] {
            let error = parse(STORED.replacen(good, bad, 1)).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
        let one = r#"{"blocks": [{"type": "RectFat", "x": 0, "y": 0}]}"#;
        for count in [0, MAX_COMPOSITES + 1] {
            let text =
                format!(r#"{{"format": 1, "composites": [{}]}}"#, vec![one; count].join(","));
            assert!(parse(text).unwrap_err().cause().contains("limits are 1 and 2000"));
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 1000,
            rng_seed: RngSeed::Fixed(0),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn a_mutated_library_is_refused_or_can_be_built_from(
            start in 0..STORED.len(),
            length in 0..4_usize,
            patch in "|[0-9]{1,9}|-|e30[0-9]|[\\[\\]{},\"]|\\PC",
        ) {
            let (bytes, end) = (STORED.as_bytes(), (start + length).min(STORED.len()));
            match parse([&bytes[..start], patch.as_bytes(), &bytes[end..]].concat()) {
                Ok(library) => {
                    let algorithm = Composites::new(Settings::default(), library).unwrap();
                    let genome = algorithm.founder(&mut crate::seed::stream(0, &[]));
                    prop_assert!(overlaps(&algorithm.lay_out(&genome).blocks).is_empty());
                }
                Err(error) => prop_assert!(error.file().is_some()),
            }
        }
    }
}
