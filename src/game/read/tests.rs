use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::game::mutation::{check_damaged, config};

const HUT: &str = include_str!("../../../tests/stored/hut.xml");

fn parse(bytes: impl AsRef<[u8]>) -> Result<LevelFile> {
    LevelFile::parse(&Source::decode("level.xml", bytes.as_ref()))
}

fn hut() -> Level {
    parse(HUT).unwrap().level
}

fn with_pieces(pieces: &str) -> String {
    HUT.replace("  </GameObjects>", &format!("{pieces}\n</GameObjects>"))
}

#[test]
fn the_stored_level_reads_and_writes_back_the_same() {
    let file = parse(HUT).unwrap();
    let scored = HUT.replace("  <Birds>", "  <Score highScore=\"0\" />\n  <Birds>");
    assert_eq!(file.level.to_xml(), scored);
    assert_eq!(parse(scored).unwrap().warnings, [""; 0]);
    assert_eq!((file.warnings.len(), file.loader_fault()), (0, None));
}

#[test]
fn every_encoding_gives_the_same_level_whatever_is_declared() {
    let text = HUT.replace("utf-8", "utf-16").replace('\n', "\r\n");
    let marked = format!("\u{feff}{text}");
    for text in [text, marked] {
        let wide = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect_vec();
        for bytes in [text.as_bytes().to_vec(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)] {
            let file = parse(bytes).unwrap();
            assert_eq!((&file.level, file.loader_fault()), (&hut(), None));
        }
    }
}

#[test]
fn dialects_give_the_same_level_and_the_games_own_verdict() {
    let open = HUT.replace(r#"30" />"#, r#"30">"#).replace(r#"-2.5" />"#, r#"-2.5">"#);
    let dialects = [
        (open.clone(), None),
        (open.replace("</Level>", "</Slingshot></Camera></Level>"), None),
        (HUT.replace('"', "'").replace("width=", "width = "), None),
        (HUT.replace(r#" rotation="0""#, "").replace(r#" material="""#, ""), None),
        (HUT.replace("5.6", "5,6"), Some("line 11: `x` is not a number with a point")),
        (HUT.replace("stone", "Stone"), Some("line 11: the game has no material `Stone`")),
        (HUT.replace("<TNT", "<Tnt"), Some("line 15: names are case-sensitive")),
        (HUT.replace("scaleX", "scalex"), Some("line 14: `scaleX` is missing")),
        (HUT.replace(r#"x="5.6""#, "x=5.6"), Some("line 11: an attribute is unquoted")),
        (format!("\n{HUT}"), Some("line 1: the XML declaration is not the first")),
        (HUT.lines().map(str::trim).collect(), Some("one self-closed element a line")),
        (with_pieces(r#"<!-- <Pig type="BasicBig" x="0" y="0" /> -->"#), Some("no comments")),
        (
            HUT.replace(r#"Red" />"#, r#"Red"></Bird>"#),
            Some("line 5: an entry is not a self-closed"),
        ),
    ];
    for (text, fault) in dialects {
        let file = parse(&text).unwrap();
        assert_eq!(file.level, hut(), "{text}");
        match (file.loader_fault(), fault) {
            (Some(found), Some(fault)) => assert!(found.contains(fault), "{found}"),
            (found, fault) => assert_eq!(found, fault, "{text}"),
        }
    }
}

#[test]
fn an_old_level_gets_red_birds_wood_and_the_usual_frame() {
    let text = r#"<Level><BirdsAmount> 3 </BirdsAmount><GameObjects>
        <Block type="RectFat" x="1" y="2"/></GameObjects></Level>"#;
    let file = parse(text).unwrap();
    let block = Piece::new(Kind::Block(BlockType::RectFat, Material::Wood), 1.0, 2.0);
    assert_eq!(file.level, Level { width: 1, ..Level::new(vec![BirdType::Red; 3], vec![block]) });
    assert_eq!(file.warnings, ["took a Block without a material to be wood (line 2)"]);
    assert_eq!(file.loader_fault().unwrap(), "line 1: no <Camera> follows");
}

#[test]
fn unknown_elements_and_a_cut_end_are_warned_of() {
    let file = parse(with_pieces("<Wind x=\"1\" />\n<Wind x=\"2\" />")).unwrap();
    assert_eq!(file.level, hut());
    assert_eq!(
        file.warnings,
        ["skipped <Wind>, which the game does not have (line 17 and 1 more)"]
    );
    let cut = parse(HUT.lines().take(12).join("\n")).unwrap();
    assert!(cut.warnings[0].contains("cut short") && cut.loader_fault().is_some());
}

#[test]
fn two_versions_need_a_score_and_all_need_a_whole_width_and_only_pieces() {
    let faults = |text: &str| {
        let fault = |&game| parse(text).unwrap().in_game(game).loader_fault().map(str::to_owned);
        Game::ALL.iter().map(fault).collect_vec()
    };
    let no_score = Some("line 3: no <Score> follows".to_owned());
    assert_eq!(faults(HUT), [None, None, no_score.clone(), no_score]);
    let written = hut().to_xml();
    assert_eq!(faults(&written), [None, None, None, None]);
    for (good, bad, cause) in [
        ("width=\"2\"", "width=\"2.0\"", "`width` is not written as a whole number"),
        ("  </GameObjects>", "<Wind />\n</GameObjects>", "may not hold a <Wind>"),
    ] {
        let faults = faults(&written.replace(good, bad));
        assert!(
            faults.iter().all(|it| it.as_ref().is_some_and(|it| it.contains(cause))),
            "{faults:?}"
        );
    }
}

#[test]
fn every_unknown_type_is_named() {
    let text = HUT
        .replace("BirdRed", "BirdPink")
        .replace("BasicSmall", "King")
        .replace("\"ice", "\"glass");
    let error = parse(text.replace("type=\"Platform", "type=\"Cloud")).unwrap_err();
    assert_eq!(
        error.cause(),
        "unknown to the game: Bird type `BirdPink` (line 5); Block material `glass` (line 12); \
         Pig type `King` (line 13 and 1 more); Platform type `Cloud` (line 14)"
    );
}

#[test]
fn entities_are_never_expanded() {
    let doctype = r#"<!DOCTYPE Level [<!ENTITY a "5.6"><!ENTITY b "&a;&a;">]><Level "#;
    let text = HUT.replace("<Level ", doctype);
    assert_eq!(parse(&text).unwrap().level, hut());
    let error = parse(text.replace(r#"x="5.6""#, r#"x="&a;""#)).unwrap_err();
    assert_eq!((error.line(), error.cause()), (Some(11), "`x` is `&a;`, which is not a number"));
}

#[test]
fn what_is_past_a_limit_is_refused_by_its_name() {
    let crates = |count| (0..count).map(|_| r#"<TNT x="0" y="9" />"#).join("\n");
    for (text, cause) in [
        (with_pieces(&crates(MAX_PIECES)), "limit of 10000 pieces"),
        (with_pieces(&crates(500)), "limit of 100000 touching pairs"),
        (with_pieces(&"<a/>".repeat(200_000)), "limit of 200000 XML nodes"),
        (with_pieces("<BirdsAmount>99999999999</BirdsAmount>"), "limit of 100 birds"),
        (HUT.replace("5.6", "1e9"), "limit of ±1000"),
        (HUT.replace("2.5\" s", "inf\" s"), "limit of ±1000"),
        (HUT.replace("5.6", "NaN"), "not a number"),
        (HUT.replace(r#" x="5.6""#, ""), "`x` is missing"),
        (HUT[..HUT.len() - 40].to_owned(), "not XML"),
        ("<svg></svg>".to_owned(), "no <GameObjects>"),
    ] {
        let error = parse(text).unwrap_err();
        assert!(error.cause().contains(cause), "{error}");
    }
}

fn any_level() -> impl Strategy<Value = Level> {
    let length = || -MAX_COORDINATE..MAX_COORDINATE;
    let kind = prop_oneof![
        (select(BlockType::ALL), select(Material::ALL)).prop_map(|(b, m)| Kind::Block(b, m)),
        select(PigType::ALL).prop_map(Kind::Pig),
        Just(Kind::Tnt),
        [length(), length()].prop_map(Kind::Platform),
    ];
    let piece = (kind, length(), length(), -720.0..720.0)
        .prop_map(|(kind, x, y, rotation)| Piece::new(kind, x, y).turned(rotation));
    let camera = [length(), length(), length(), length()]
        .prop_map(|[x, y, min_width, max_width]| Camera { x, y, min_width, max_width });
    let birds = prop::collection::vec(select(BirdType::ALL), 0..6);
    let pieces = prop::collection::vec(piece, 0..20);
    (1..100_u32, camera, [length(), length()], birds, pieces, select(Game::ALL)).prop_map(
        |(width, camera, slingshot, birds, pieces, game)| {
            Level { width, camera, slingshot, ..Level::new(birds, pieces) }.in_game(game)
        },
    )
}

proptest! {
    #![proptest_config(config(500))]

    #[test]
    fn writing_and_reading_back_is_the_identity(level in any_level()) {
        let file = parse(level.to_xml()).unwrap();
        prop_assert_eq!((&file.level, file.warnings.len(), file.loader_fault()), (&level, 0, None));
    }

    #[test]
    fn any_level_within_the_limits_can_be_checked(level in any_level()) {
        assert_each_piece_ends_somewhere(&level);
    }
}

#[test]
fn a_damaged_file_gives_a_sound_level_or_an_error() {
    let check = |LevelFile { level, .. }| {
        assert_eq!(Level::from_xml(&level.to_xml()).unwrap(), level);
        assert_each_piece_ends_somewhere(&level);
    };
    check_damaged(HUT, |bytes| parse(bytes), check);
}

fn assert_each_piece_ends_somewhere(level: &Level) {
    let motions = level.check().motions;
    assert_eq!(motions.len(), level.pieces.len());
    assert!(motions.iter().all(|motion| motion.shift().is_finite()));
}
