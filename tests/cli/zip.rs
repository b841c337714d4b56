//! Every command that takes levels takes a ZIP of them, and no other file of several.

use std::io::Write;

use rawzip::ZipArchiveWriter;

use super::Sandbox;

const HUT: &str = include_str!("../stored/hut.xml");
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

fn wider() -> String {
    HUT.replace(r#"maxWidth="30""#, r#"maxWidth="31""#)
}

fn with_pack() -> Sandbox {
    let sandbox = Sandbox::new();
    let files: [(&[u8], &str); 6] = [
        (b"pack/level-10.xml", &wider()),
        (b"pack\\level-9.xml", HUT),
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
    assert_eq!(copies, [HUT, &wider()]);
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
    sandbox.write("bad.zip", zip(&[("a.xml", HUT.replace("RectMedium", "Girder"))]));
    assert!(sandbox.run(2, &["compose", "--from", "bad.zip"]).stderr.contains("a.xml: unknown"));
}

#[test]
fn a_zip_that_is_damaged_too_large_or_empty_is_refused_whole() {
    let sandbox = with_pack();
    let whole = zip(&[("a.xml", HUT), ("b.xml", &wider())]);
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
        (zip(&[("../a.xml", HUT)]), "not a name"),
        (zip(&[("a.txt", HUT)]), "no .xml file"),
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
    let archived = format!("a.xml{}{HUT}{}", "\0".repeat(95), "\0".repeat(512));
    for (bytes, cause) in [
        ([HUT, &wider()].concat(), "a second level starts here"),
        (format!("<Levels>{HUT}{HUT}</Levels>"), "a second level starts here"),
        (archived, "not plain text"),
        (format!("%PDF-1.4\n{HUT}"), "not plain text"),
    ] {
        sandbox.write("bad.xml", bytes);
        for args in [&["check", "bad.xml"][..], &["export", "bad.xml", "--to", "game"]] {
            assert!(sandbox.run(2, args).stderr.contains(cause), "{cause}");
        }
    }
    assert_eq!(sandbox.files(GAME).len(), 1);
    assert!(drystone::Level::read(sandbox.path("pack.zip")).is_err());
    sandbox.write("padded.xml", format!("{HUT}\u{1a}\0\0"));
    sandbox.run(0, &["check", "padded.xml"]);
}

#[cfg(feature = "studio")]
mod studio {
    use std::io::{BufRead, BufReader, Read};
    use std::net::TcpStream;
    use std::process::{Command, Stdio};

    use super::*;

    /// The response's head and body, from a studio that is started for this one request.
    fn post(sandbox: &Sandbox, call: &str, cookies: &str, body: &str) -> (String, Vec<u8>) {
        let mut studio = Command::new(env!("CARGO_BIN_EXE_drystone"));
        studio.args(["studio", "--port=0", "--no-open"]).current_dir(sandbox.path(""));
        let mut studio = studio.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let address =
            BufReader::new(studio.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let (host, token) = address.trim_start_matches("http://").split_once('/').unwrap();
        let request = format!(
            "POST /{token}api/{call} HTTP/1.1\r\nHost: {host}\r\nCookie: {cookies}\r\n\
             Connection: close\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        );
        let mut response = Vec::new();
        let exchange = TcpStream::connect(host).and_then(|mut stream| {
            stream.write_all(request.as_bytes())?;
            stream.read_to_end(&mut response)
        });
        studio.kill().and_then(|()| studio.wait()).and(exchange).unwrap();
        let body =
            response.split_off(response.windows(4).position(|it| it == b"\r\n\r\n").unwrap() + 4);
        (String::from_utf8(response).unwrap(), body)
    }

    #[test]
    fn it_answers_with_all_the_cookies_that_a_browser_can_hold() {
        let cookies = format!("other={}; ", "x".repeat(4090)).repeat(180);
        let (head, _) = post(&Sandbox::new(), "status", &cookies, "{}");
        assert!(head.starts_with("HTTP/1.1 200"), "{head}");
    }

    #[test]
    fn its_download_can_be_streamed_has_a_date_and_goes_into_the_game() {
        let sandbox = with_pack();
        let level =
            |key: &str, xml: &str| serde_json::json!({ "key": key, "name": "hut", "xml": xml });
        let pack = serde_json::json!({ "levels": [level("a", HUT), level("b", &wider())] });
        let (head, download) = post(&sandbox, "pack.zip", "", &pack.to_string());
        assert!(head.starts_with("HTTP/1.1 200"), "{}", String::from_utf8_lossy(&download));
        let archive = rawzip::ZipArchive::from_slice(&download).unwrap();
        assert_eq!(archive.entries().count(), 3, "two levels and pack.json");
        for entry in archive.entries().map(Result::unwrap) {
            assert_eq!(entry.compression_method(), rawzip::CompressionMethod::DEFLATE);
            assert!(entry.last_modified_dos().year() > 1980);
        }
        sandbox.write("download.zip", &download);
        assert!(
            sandbox.run(0, &["export", "download.zip", "--to", "game"]).stdout.contains("2 copied")
        );
    }
}
