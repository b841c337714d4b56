use geo::{Area, BooleanOps, Validation};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;
use crate::silhouette::{Clutter, Note};

const TEXT_FILES: [&str; 5] =
    ["chapel.toml", "chapel-points.csv", "chapel-sides.csv", "chapel.svg", "chapel.txt"];
const PICTURES: [&str; 2] = ["chapel.png", "chapel.jpg"];

fn stored(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/silhouettes").join(name))
        .unwrap()
}

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Result<Silhouette> {
    Reading::new().bytes(name, bytes.as_ref())
}

#[test]
fn a_slip_in_the_name_of_a_ring_does_not_join_it_to_the_next() {
    let text =
        "part,x,y\nkeep,0,0\nkepe,6,0\nkeep,6,4\nkeep,0,4\nslit,1,3\nslit,2,3\nslit,2,1\nslit,1,1";
    let shape = Reading::new().bytes("a.csv", text.as_bytes()).unwrap();
    assert!((shape.area() - 22.0).abs() < 1e-6, "{:?}", shape.polygons());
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
fn csv_may_give_widths_or_a_skyline() {
    let house = read("a.csv", "0,0\n4,0\n4,2\n2,3\n0,2").unwrap();
    for text in [
        "height,width\n0,4\n2,4\n3,0",
        "Width (m);Height (m)\n0;3\n4;2\n4;0",
        "y,radius\n0,2\n2,2\n3,0",
        "x,y,width\n2,0,4\n2,2,4\n2,3,0",
        "level,centre,width\n0,2,4\n2,2,4\n3,2,0",
        "right,height,left\n4,0,0\n4,2,0\n2,3,2",
        "x,height\n0,2\n2,3\n4,2",
        "x,height\n0,0\n4,0\n4,2\n2,3\n0,2",
        "width,height\n0,0\n4,0\n4,2\n2,3\n0,2",
        "z,x\n0,0\n0,4\n2,4\n3,2\n2,0",
        "x,y,width\n0,0,1\n4,0,1\n4,2,1\n2,3,1\n0,2,1",
        "ｘ，ｙ\n０，０\n４，０\n４，２\n２，３\n０，２",
    ] {
        let shape = read("a.csv", text).unwrap();
        assert!(shape.parts().xor(house.parts()).unsigned_area() < 1e-6, "{text}");
    }
    assert_eq!(read("a.csv", "width,height\n0,0\n4,0\n2,3").unwrap().area(), 6.0);
}

#[test]
fn a_column_may_name_the_rings() {
    const WALL: &str = "0,0 5,0 5,4 0,4";
    for (header, rings, area) in [
        ("part", [WALL, "1,3 2,3 2,2 1,2"], 19.0),
        ("Ring ID", ["1,3 2,3 2,2 1,2", WALL], 19.0),
        ("Teil", [WALL, "1,3 2,3 2,2 1,2"], 19.0),
        ("shape", [WALL, "4,0 6,0 6,6 4,6"], 28.0),
        ("name", ["2,0 0,0 0,3 2,3", "4,3 6,3 6,0 4,0"], 12.0),
        ("side", ["0,0 1,1 0,2", "4,2 3,1 4,0"], 6.0),
    ] {
        for labels in [["a", "a", "b", "b"], ["1", "1", "2", "2"], ["a", "", "b", ""]] {
            let mut text = format!("{header},x,y\n");
            for (ring, labels) in rings.iter().zip(labels.chunks(2)) {
                for (index, point) in ring.split(' ').enumerate() {
                    text += &format!("{},{point}\n", labels[index.min(1)]);
                }
            }
            assert_eq!(read("a.csv", &text).unwrap().area(), area, "{text}");
        }
    }
    assert_eq!(read("a.csv", "name,x,y\nA,0,0\nB,4,0\nC,4,3\nD,0,3").unwrap().area(), 12.0);
}

#[test]
fn writing_above_or_below_ascii_art_is_left_out() {
    for art in ["  ##\n######\n######", "--##--\n######\n######", "0 1 0 0\n1 1 1 0\n1 1 1 0"] {
        let clean = read("a.txt", art).unwrap();
        for (above, below) in [
            ("My castle\n\n", ""),
            ("# Castle, version 2\n", ""),
            ("The keep\n========\n\nsecond try\n\n", "\n\n(north side)\n"),
            ("城堡\n\n", ""),
            ("", "\nfigure 1"),
        ] {
            let shape = read("a.txt", [above, art, below].concat()).unwrap();
            assert_eq!(shape, clean, "{above}{art}{below}");
            assert!(shape.notes().contains(&Note::LeftOut(Clutter::Caption)));
        }
    }
    let solid = read("a.txt", " ###\n#####\n#####").unwrap();
    for art in [" WIS\nWWWII\nSSSSS", " abc\ndefgh\nijklm"] {
        assert_eq!(read("a.txt", art).unwrap(), solid, "{art}");
    }
    let points = "part,ring,x,y\n1,1,0,0\n1,1,4,0\n1,1,0,3";
    assert_eq!(read("a.csv", points).unwrap().area(), 6.0, "a header is no title");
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
fn a_blank_line_starts_a_ring_unless_it_strayed_into_one() {
    for (points, area) in [
        ("0,0 4,0 4,3 0,3  1,1 2,1 2,2 1,2", 11.0),
        ("0,0 4,0 4,3 0,3  1,2 2,2 2,1 1,1", 11.0),
        ("0,0 2,0 2,3 0,3 , 4,0 6,0 6,3 4,3", 12.0),
        ("2,0 0,0 0,3 2,3  4,3 6,3 6,0 4,0", 12.0),
        ("0,0 2,0 2,3 0,3  0,4 2,4 2,5 0,5 ", 8.0),
        ("0,0  4,0  4,3  0,3", 12.0),
        ("0,0 4,0 4,2  3,3 1,3 0,2", 11.0),
    ] {
        let text = format!("x,y\n{}", points.replace(' ', "\n"));
        assert_eq!(read("a.csv", text).unwrap().area(), area, "{points}");
    }
}

#[test]
fn a_height_stands_any_coordinates_on_the_ground() {
    let house = read("a.csv", "0,0\n2,0\n2,2\n1,3\n0,2").unwrap();
    for (text, notes) in [
        ("100,100\n300,100\n300,300\n200,400\n100,300", &[Note::Moved][..]),
        ("-1,-1\n1,-1\n1,1\n0,2\n-1,1", &[Note::Moved]),
        ("100,400\n300,400\n300,200\n200,100\n100,200", &[Note::Flipped, Note::Moved]),
    ] {
        let shape = Reading::new().height(3.0).bytes("a.csv", text.as_bytes()).unwrap();
        assert!(shape.parts().xor(house.parts()).unsigned_area() < 1e-6, "{text}");
        assert_eq!(shape.notes(), notes);
        assert!(read("a.csv", text).unwrap_err().to_string().contains("--height"));
    }
}

#[test]
fn a_typed_foot_just_off_the_ground_stands_on_it_and_a_round_bottom_stays_round() {
    let gate = |inner: f64, outer: f64| {
        let text =
            format!("outline = [[0,0],[2,0],[2,3],[3,3],[3,{inner}],[5,{outer}],[5,4],[0,4]]");
        Silhouette::from_toml(&text).unwrap()
    };
    for shape in [gate(0.05, 0.05), gate(0.01, 0.04)] {
        assert_eq!((shape.area(), shape.notes()), (17.0, vec![Note::Grounded]));
    }
    let ball = Silhouette::from_toml("axis = 0\nright = [{x = 'sqrt(16 - (y - 4)^2)', to = 8}]");
    assert_eq!((gate(0.3, 0.3).notes(), ball.unwrap().notes()), (vec![], vec![]));
}

#[test]
fn ascii_art_may_have_any_usual_background() {
    let solid = read("a.txt", "  ##\n######\n##  ##").unwrap();
    for text in [
        "--##--\n######\n##--##",
        "__##\n######\n##__##",
        "  ░░██░░\n  ██████\n  ██░░██\n",
        "ooXXoo\nXXXXXX\nXXooXX",
        "⬜⬛⬜\n⬛⬛⬛\n⬛⬜⬛",
        "⬜\u{fe0f}🟥⬜\u{fe0f}\n🟫🟫🟫\n🟫⬜\u{fe0f}🟫",
        "⬛⬛⬛⬛⬛\n⬛⬛🟨⬛⬛\n⬛🟨🟨🟨⬛\n⬛🟨⬛🟨⬛",
        "0 1 0\n1 1 1\n1 0 1",
        ". # .\n# # #\n# . #",
        "[[0, 1, 0, 0],\n [1, 1, 1, 0],\n [1, 0, 1, 0]]",
        "0,0,2,0\n0,1,1,1\n0,1,0,1",
    ] {
        assert_eq!(read("a.txt", text).unwrap(), solid, "{text}");
    }
    assert_eq!(read("a.csv", "0;1;0;0\n1;1;1;0\n1;0;1;0").unwrap(), solid);
    assert_eq!(read("a.txt", "  ░░\n█░░░░█\n██  ██").unwrap(), solid, "shading is no background");
    assert_eq!(read("a.txt", "# # #\n# # #").unwrap().polygons().len(), 3, "pillars stay");
}

#[test]
fn every_preset_survives_being_written_as_toml_and_given_as_polygons() {
    for preset in presets() {
        let shape = Reading::new().open(preset.name.to_uppercase()).unwrap();
        assert_eq!((shape.name(), shape.notes()), (preset.name, vec![]));
        for copy in
            [Silhouette::from_toml(&shape.to_toml()), shape.with_polygons(&shape.polygons())]
        {
            assert!(
                copy.unwrap().parts().xor(shape.parts()).unsigned_area() < 1e-4,
                "{}",
                preset.name
            );
        }
    }
}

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
fn a_shape_beyond_the_players_view_is_warned_of_with_a_height_that_fits() {
    let wall = b"outline = [[0, 0], [30, 0], [30, 5], [0, 5]]";
    let warnings =
        |height: Option<f64>| Reading::new().height(height).bytes("a.toml", wall).unwrap().notes();
    let warning = warnings(None)[0].to_string();
    assert_eq!(warnings(warning.rsplit(' ').next().unwrap().parse().ok()), [], "{warning}");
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
