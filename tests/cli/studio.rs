//! The studio's server without a browser. `tests/browser` has the rest.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Command, Stdio};

use super::zip::{wider, with_pack};
use super::{HUT_LEVEL, Sandbox};

/// The response's head and body, from a studio that is started for this one request.
fn post(sandbox: &Sandbox, call: &str, cookies: &str, body: &str) -> (String, Vec<u8>) {
    let mut studio = Command::new(env!("CARGO_BIN_EXE_drystone"));
    studio.args(["studio", "--port=0", "--no-open"]).current_dir(sandbox.path(""));
    let mut studio = studio.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let address = BufReader::new(studio.stdout.take().unwrap()).lines().next().unwrap().unwrap();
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
    let level = |key: &str, xml: &str| serde_json::json!({ "key": key, "name": "hut", "xml": xml });
    let pack = serde_json::json!({ "levels": [level("a", HUT_LEVEL), level("b", &wider())] });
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
