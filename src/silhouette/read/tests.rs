use geo::{Area, BooleanOps, Validation};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;

const TEXT_FILES: [&str; 5] =
    ["chapel.toml", "chapel-points.csv", "chapel-sides.csv", "chapel.svg", "chapel.txt"];
const PICTURES: [&str; 2] = ["chapel.png", "chapel.jpg"];

fn stored(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/silhouettes").join(name))
        .unwrap()
}

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Result<Silhouette> {
    Silhouette::from_bytes(Path::new(name), bytes.as_ref(), Reading::default())
}

#[test]
fn every_stored_form_is_the_same_shape() {
    let polygon = read("chapel.toml", stored("chapel.toml")).unwrap();
    for name in TEXT_FILES.into_iter().chain(PICTURES) {
        let shape = read(name, stored(name)).unwrap().with_height(6.0).unwrap();
        let unshared = shape.parts().xor(polygon.parts()).unsigned_area() / polygon.area();
        assert!(unshared < if name.ends_with("txt") { 0.03 } else { 0.015 }, "{name}: {unshared}");
    }
}

#[test]
fn encodings_line_ends_and_file_names_change_nothing() {
    for name in TEXT_FILES {
        let text = String::from_utf8(stored(name)).unwrap().replace("A chapel", "Un édifice");
        let utf16 =
            |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        let variants: [Vec<u8>; 8] = [
            format!("\u{feff}{text}").into(),
            utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
            encoding_rs::WINDOWS_1252.encode(&text).0.into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            format!("\n\n{text}\n\n").into(),
            format!("```text\n{}```\n", text.replace(' ', "\u{a0}")).into(),
        ];
        let clean = read(name, &text).unwrap();
        for (index, variant) in variants.iter().enumerate() {
            assert_eq!(read(name, variant).unwrap(), clean, "{name}, variant {index}");
        }
        assert_eq!(read("saved.txt", &text).unwrap().parts(), clean.parts(), "{name}");
    }
}

#[test]
fn csv_columns_are_found_by_name_or_by_number() {
    for (text, area) in [
        ("Roof\n\nNo;Y;X\n1;0;0\n2;0;2,5\n3;2;0\n", 2.5),
        ("0,0\n2.5,0\n0,2\n", 2.5),
        ("Right,Left,Y\n0,0,2\n2.5,0,0\n", 2.5),
        ("0,0,2.5\n2,0,0\n", 2.5),
        ("x,y\n0,0\n3,0\n3,3\n0,3\n0,0\n\n1,1\n2,1\n2,2\n1,2\n", 8.0),
    ] {
        assert_eq!(read("a.csv", text).unwrap().area(), area, "{text}");
    }
}

#[test]
fn ascii_outlines_and_bitmaps_are_filled_like_solid_art() {
    let solid = read("a.txt", " ##\n####\n####\n").unwrap();
    for text in [
        " /\\\n|  |\n+--+\n",
        ".XX.\nXXXX\nXXXX",
        "0110\n1111\n1111",
        " /\\\n|  |\n|  |",
        "\t ██\n\t████\n        ████",
    ] {
        assert_eq!(read("a.txt", text).unwrap(), solid, "{text}");
    }
}

#[test]
fn bad_and_oversized_files_are_refused_with_a_remedy() {
    let svg = |head: &str, body: &str| {
        format!("{head}<svg xmlns=\"http://www.w3.org/2000/svg\">{body}</svg>")
    };
    let reuse =
        |n: usize| format!("<g id='g{n}'>{}</g>", format!("<use href='#g{}'/>", n + 1).repeat(9));
    let long_entity = format!("<!DOCTYPE svg [<!ENTITY a '{}'>]>", "a".repeat(9000));
    for (name, text, cause) in [
        ("a.csv", "x,y\n0,0\n2,5,0\n0,2".to_owned(), "has 3 columns"),
        ("a.csv", "y,left,right\n0,0,2\n2,0,2\n1,0,2".to_owned(), "out of order"),
        ("a.csv", "y,left,right\n0,0,2\n2,3,2".to_owned(), "cross"),
        ("a.csv", "1,2,3,4".to_owned(), "cannot tell"),
        ("a.csv", "1,2\n".repeat(10_001), "limit of 10000 points"),
        ("a.csv", "PK\u{3}\u{4}\0\0 a workbook".to_owned(), "neither"),
        ("a.png", "a page of text".to_owned(), "neither"),
        ("a.txt", String::new(), "no shape"),
        ("a.txt", "#".repeat(1001), "limit of 1000"),
        ("a.toml", " ".repeat(5 << 20), "limit of 4 MB"),
        ("a.svg", svg("", "<g>"), "not valid SVG"),
        ("a.svg", svg("", &(0..9).map(reuse).collect::<String>()), "limit of 20000 elements"),
        ("a.svg", svg("<!DOCTYPE svg [<!ENTITY a 'a'><!ENTITY b '&a;&a;'>]>", "&b;"), "entities"),
        ("a.svg", svg(&long_entity, &"&a;".repeat(9000)), "entities"),
    ] {
        let error = read(name, &text).map(drop).expect_err(cause);
        assert!(error.cause().contains(cause) && error.to_string().contains("help: "), "{error}");
        assert_eq!(error.file(), Some(Path::new(name)));
    }
}

#[test]
fn an_svg_draws_no_other_file() {
    let other = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stored/silhouettes/chapel.svg");
    let text = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><image href='{other}' width='9' height='9'/></svg>"
    );
    assert!(read("a.svg", text).unwrap_err().cause().contains("no shape"));
}

/// Each edit puts a token in place of a few bytes.
fn edits() -> impl Strategy<Value = Vec<(Index, usize, &'static str)>> {
    let tokens = [
        "", "0", "9", "-", ".", ",", ";", "\n", " ", "\"", "[", "]", "(", "^", "1e308", "nan", "y",
        "é", "\0", "<", "#",
    ];
    prop::collection::vec((any::<Index>(), 0..3_usize, select(tokens.to_vec())), 1..4)
}

fn check_mutant(name: &str, mut bytes: Vec<u8>, edits: &[(Index, usize, &str)]) {
    for (place, length, token) in edits {
        let start = place.index(bytes.len());
        bytes.splice(start..bytes.len().min(start + length), token.bytes());
    }
    match read(name, &bytes) {
        Ok(shape) => {
            assert_eq!(
                (shape.bounds().bottom, shape.parts().check_validation()),
                (0.0, Ok(())),
                "{}",
                String::from_utf8_lossy(&bytes)
            );
        }
        Err(error) => assert_eq!(error.file(), Some(Path::new(name))),
    }
}

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(seeded(1000))]
    #[test]
    fn mutated_text_gives_a_valid_shape_or_an_error(edits in edits(), preset in select(crate::silhouette::presets())) {
        check_mutant("a.toml", preset.toml.into(), &edits);
        for name in ["chapel.toml", "chapel-points.csv", "chapel-sides.csv", "chapel.txt"] {
            check_mutant(name, stored(name), &edits);
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]
    #[test]
    fn mutated_pictures_give_a_valid_shape_or_an_error(edits in edits()) {
        for name in ["chapel.png", "chapel.jpg", "chapel.svg"] {
            check_mutant(name, stored(name), &edits);
        }
    }
}
