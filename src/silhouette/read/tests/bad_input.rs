//! Bad, oversized and damaged files.

use std::cell::Cell;

use geo::Validation;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};

use super::*;

#[test]
fn bad_points_are_refused() {
    for points in [
        vec![],
        vec![[0.0, 0.0], [f64::NAN, 0.0], [1.0, 1.0]],
        vec![[0.0, 1.0], [2.0, 1.0], [1.0, 3.0]],
    ] {
        assert!(Silhouette::from_points(points).is_err());
    }
    assert!(
        Silhouette::from_polygons(&[]).is_err() && Silhouette::from_polygons(&[vec![]]).is_err()
    );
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
        ("a.csv", "0,0\n4,0\n\n4,3\n0,3\n\n1,1\n2,1\n2,2\n1,2".to_owned(), "three points or more"),
        ("a.csv", "1,2,3,4".to_owned(), "cannot tell"),
        ("a.csv", "1,2\n".repeat(10_001), "limit of 10000 points"),
        ("a.csv", "height,width\n0,4\n3,2\n2,4".to_owned(), "out of order"),
        ("a.csv", "x,y,width,height\n0,0,4,2\n1,2,2,2\n2,4,1,1".to_owned(), "boxes"),
        ("a.csv", "PK\u{3}\u{4}\0\0xl/workbook.xml".to_owned(), "a spreadsheet's own file"),
        ("a.txt", "\u{1}\0\u{2} not text".to_owned(), "neither"),
        ("a.json", "{\n  \"points\": [\n    [1,\n".to_owned(), "this is JSON"),
        ("a.txt", "[[0, 0], [4, 0], [2, 3]]".to_owned(), "this is JSON"),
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
    assert!(Silhouette::read(other).is_ok());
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

/// Asserts a valid shape or an error that names the file, and returns whether it is a shape.
fn read_mutant(name: &str, mut bytes: Vec<u8>, edits: &[(Index, usize, &str)]) -> bool {
    for (place, length, token) in edits {
        let start = place.index(bytes.len());
        bytes.splice(start..bytes.len().min(start + length), token.bytes());
    }
    let result = read(name, &bytes);
    match &result {
        Ok(shape) => {
            let found = (shape.bounds().bottom, shape.parts().check_validation());
            assert_eq!(found, (0.0, Ok(())), "{}", String::from_utf8_lossy(&bytes));
        }
        Err(error) => assert_eq!(error.file(), Some(Path::new(name))),
    }
    result.is_ok()
}

/// Damages one of the files in each case. Some must still be read, and some refused.
fn check_mutants(name: &str, files: Vec<Vec<u8>>, cases: u32) {
    let rng_seed = RngSeed::Fixed(4);
    let config =
        ProptestConfig { cases, rng_seed, failure_persistence: None, ..Default::default() };
    let shapes = Cell::new(0);
    let outcome = TestRunner::new(config).run(&(edits(), 0..files.len()), |(edits, file)| {
        shapes.set(shapes.get() + u32::from(read_mutant(name, files[file].clone(), &edits)));
        Ok(())
    });
    outcome.unwrap();
    assert!((1..cases).contains(&shapes.get()), "{name}: {} of {cases} were read", shapes.get());
}

#[test]
fn mutated_text_gives_a_valid_shape_or_an_error() {
    check_mutants("a.toml", presets().iter().map(|preset| preset.toml.into()).collect(), 1000);
    for name in ["chapel.toml", "chapel-points.csv", "chapel-sides.csv", "chapel.txt"] {
        check_mutants(name, vec![stored(name)], 1000);
    }
}

#[test]
fn mutated_pictures_give_a_valid_shape_or_an_error() {
    for name in ["chapel.png", "chapel.jpg", "chapel.svg"] {
        check_mutants(name, vec![stored(name)], 40);
    }
}
