//! Every command that takes levels takes a ZIP of them, and no other file of several.

use std::io::Write;

use rawzip::ZipArchiveWriter;

use super::{HUT_LEVEL, Sandbox};

const SOLUTION: &str = include_str!("../stored/hut.solution.json");
const GAME: &str = "game/StreamingAssets/Levels";

/// Stored entries with their sizes after them, as the studio of the second release wrote.
fn zip(files: &[(impl AsRef<[u8]>, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (name, bytes) in files {
        let name = rawzip::path::EntryPath::verbatim(name.as_ref());
        let (mut entry, checksum) = archive.new_file(name).start().unwrap();
        let mut writer = checksum.wrap(&mut entry);
        writer.write_all(bytes.as_ref()).unwrap();
        let descriptor = writer.finish().unwrap().1;
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap()
}

pub(super) fn wider() -> String {
    HUT_LEVEL.replace(r#"maxWidth="30""#, r#"maxWidth="31""#)
}

pub(super) fn with_pack() -> Sandbox {
    let sandbox = Sandbox::new();
    let files: [(&[u8], &str); 6] = [
        (b"pack/level-10.xml", &wider()),
        (b"pack\\level-9.xml", HUT_LEVEL),
        (b"pack/level-9.solution.json", SOLUTION),
        (b"pack/config.xml", "<evaluation />"),
        (b"pack/not\xe9s.txt", "mine"),
        (b"__MACOSX/pack/._level-9.xml", "\0\x05"),
    ];
    sandbox.write("pack.zip", zip(&files));
    sandbox.write(&format!("{GAME}/.keep"), "");
    sandbox
}

#[test]
fn export_copies_each_level_of_a_zip_in_order() {
    let sandbox = with_pack();
    let run = sandbox.run(0, &["export", "pack.zip", "--to", "game"]);
    assert!(run.stdout.contains("2 copied") && run.stderr.contains("config.xml: skipped"));
    let copies = ["04", "05"].map(|number| sandbox.read(&format!("{GAME}/level-{number}.xml")));
    assert_eq!(copies, [HUT_LEVEL, &wider()]);
}

#[test]
fn the_other_commands_take_a_zip_and_the_solutions_in_it() {
    let sandbox = with_pack();
    assert_eq!(sandbox.run(0, &["check", "pack.zip", "--json"]).stdout.lines().count(), 2);
    sandbox.run(0, &["check", "pack.zip/pack/level-9.xml"]);
    sandbox.run(2, &["check", "pack.zip/pack/level-8.xml"]);
    sandbox.run(0, &["render", "pack.zip", "--out", "drawn"]);
    let films = sandbox.files("drawn").into_keys().filter(|name| name.ends_with(".gif"));
    assert!(films.eq(["pack/level-9.solution.gif"]));
    for pack in ["pack.zip", sandbox.path("pack.zip").to_str().unwrap()] {
        sandbox.run(0, &["solve", pack, "--out", "won"]);
        assert_eq!(sandbox.files("won/pack").len(), 4);
    }
    sandbox.run(0, &["evolve", "composites", "--generations=1", "--count=1", "--from=pack.zip"]);
    sandbox.write("bad.zip", zip(&[("a.xml", HUT_LEVEL.replace("RectMedium", "Girder"))]));
    assert!(sandbox.run(2, &["compose", "--from", "bad.zip"]).stderr.contains("a.xml: unknown"));
}

#[test]
fn a_zip_that_is_damaged_too_large_or_empty_is_refused_whole() {
    let sandbox = with_pack();
    let whole = zip(&[("a.xml", HUT_LEVEL), ("b.xml", &wider())]);
    let with = |at: usize, bytes: &[u8]| [&whole[..at], bytes, &whole[at + bytes.len()..]].concat();
    let record = whole.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    let many = Vec::from_iter((0..12_001).map(|number| (format!("{number}.xml"), "")));
    for (bytes, cause) in [
        (whole[..whole.len() / 2].to_vec(), "damaged"),
        (with(200, b"?"), "damaged"),
        (with(record + 8, &[1]), "password"),
        (with(record + 10, &[12]), "neither stored nor deflated"),
        (with(record + 24, &(300_u32 << 20).to_le_bytes()), "256 MB"),
        (zip(&many), "12000 files"),
        (zip(&[("../a.xml", HUT_LEVEL)]), "not a name"),
        (zip(&[("a.txt", HUT_LEVEL)]), "no .xml file"),
    ] {
        sandbox.write("bad.zip", bytes);
        let said = sandbox.run(2, &["export", "bad.zip", "--to", "game"]).stderr;
        assert!(said.contains("bad.zip: ") && said.contains(cause), "{cause}: {said}");
        assert_eq!(sandbox.files(GAME).len(), 1);
    }
}

#[test]
fn a_file_of_several_levels_or_with_a_level_among_other_bytes_is_refused() {
    let sandbox = with_pack();
    let archived = format!("a.xml{}{HUT_LEVEL}{}", "\0".repeat(95), "\0".repeat(512));
    for (bytes, cause) in [
        ([HUT_LEVEL, &wider()].concat(), "a second level starts here"),
        (format!("<Levels>{HUT_LEVEL}{HUT_LEVEL}</Levels>"), "a second level starts here"),
        (archived, "not plain text"),
        (format!("%PDF-1.4\n{HUT_LEVEL}"), "not plain text"),
    ] {
        sandbox.write("bad.xml", bytes);
        for args in [&["check", "bad.xml"][..], &["export", "bad.xml", "--to", "game"]] {
            assert!(sandbox.run(2, args).stderr.contains(cause), "{cause}");
        }
    }
    assert_eq!(sandbox.files(GAME).len(), 1);
    assert!(drystone::Level::read(sandbox.path("pack.zip")).is_err());
    sandbox.write("padded.xml", format!("{HUT_LEVEL}\u{1a}\0\0"));
    sandbox.run(0, &["check", "padded.xml"]);
}
