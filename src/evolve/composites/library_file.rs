//! A library as `library.json`.

use std::path::Path;

use itertools::Itertools;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::library::{Composite, CompositeOrigin, Library, MAX_COMPOSITES};
use crate::error::Error;
use crate::evolve::block;
use crate::game::{BlockType, GROUND_Y, Game, Piece};
use crate::text::Source;

const FORMAT: u32 = 1;

impl Library {
    /// Reads the `library.json` of an earlier run.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::parse(&Source::read(path.as_ref())?)
    }

    fn parse(source: &Source) -> Result<Self, Error> {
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
}

impl Serialize for Library {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        LibraryFile { format: FORMAT, composites: self.0.clone() }.serialize(out)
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
fn block_type<'de, D: Deserializer<'de>>(input: D) -> Result<BlockType, D::Error> {
    let name = String::deserialize(input)?;
    BlockType::from_name(name.trim()).ok_or_else(|| {
        let known = BlockType::ALL.iter().join(", ");
        D::Error::custom(format!("`{name:.40}` is not a block; the blocks are {known}"))
    })
}

impl<'de> Deserialize<'de> for Composite {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let StoredComposite { origin, game, blocks } = StoredComposite::deserialize(input)?;
        let piece = |it: &StoredBlock| {
            block(game.unwrap_or_default(), it.kind, it.x, it.y).turned(it.rotation)
        };
        Self::new(&blocks.iter().map(piece).collect_vec(), origin).map_err(D::Error::custom)
    }
}

impl Serialize for Composite {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let game = Some(self.game()).filter(|&game| game != Game::Classic);
        let stored = |piece: &Piece| {
            let Piece { x, y, rotation, .. } = piece.moved(0.0, -GROUND_Y).rounded();
            Some(StoredBlock { kind: piece.block()?, x, y, rotation })
        };
        let blocks = self.blocks.iter().filter_map(stored).collect();
        StoredComposite { origin: self.origin, game, blocks }.serialize(out)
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
    use crate::game::overlaps;

    const STORED: &str = include_str!("../../../tests/stored/library-1.json");

    fn parse(text: impl AsRef<[u8]>) -> Result<Library, Error> {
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

    fn founder_of(library: Library) -> Vec<Piece> {
        let algorithm = Composites::new(Settings::default(), library).unwrap();
        let blocks = algorithm.lay_out(&algorithm.founder(&mut crate::seed::stream(0, &[]))).blocks;
        assert!(!blocks.is_empty());
        blocks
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
                Ok(library) => prop_assert!(overlaps(&founder_of(library)).is_empty()),
                Err(error) => prop_assert!(error.file().is_some()),
            }
        }
    }
}
