//! Every form of file gives the same shape, however it was saved.

mod ascii;
mod bad_input;
mod csv;
mod placing;

use geo::{Area, BooleanOps};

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
    let accented =
        |name| String::from_utf8(stored(name)).unwrap().replace("A chapel", "Un édifice");
    assert!(!accented("chapel.toml").is_ascii(), "in ASCII, Windows-1252 is UTF-8");
    for name in TEXT_FILES {
        let text = accented(name);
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
fn every_preset_survives_being_written_as_toml_and_given_as_polygons() {
    assert!(!presets().is_empty());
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
