//! `--watch`

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use super::Sandbox;
use super::authoring::BOX;

/// A command that runs until it is dropped.
struct Watcher(Child);

impl Drop for Watcher {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// Saves in place with one write. If the file were emptied first, the watcher might read it so.
fn append(sandbox: &Sandbox, name: &str, text: &str) {
    let file = std::fs::File::options().append(true).open(sandbox.path(name));
    file.unwrap().write_all(text.as_bytes()).unwrap();
}

/// Starts a watching command. Each call of the result gives what its next run said on stderr.
fn watching(sandbox: &Sandbox, args: &[&str]) -> (Watcher, impl Fn() -> String + use<>) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_drystone"));
    command.current_dir(sandbox.path("")).args(args).stdout(Stdio::null()).stderr(Stdio::piped());
    let mut watcher = Watcher(command.spawn().unwrap());
    let lines = BufReader::new(watcher.0.stderr.take().unwrap()).lines();
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || lines.map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let next_run = move || {
        let lines =
            std::iter::repeat_with(|| receiver.recv_timeout(Duration::from_secs(120)).unwrap());
        lines.take_while(|line| !line.starts_with("Watching")).collect()
    };
    (watcher, next_run)
}

#[test]
fn preview_watch_survives_a_bad_save_and_a_save_by_renaming() {
    let sandbox = Sandbox::new();
    sandbox.write("a.toml", BOX);
    let (_watcher, next_run) =
        watching(&sandbox, &["preview", "a.toml", "--watch", "--out", "a.svg"]);
    next_run();
    let first = sandbox.read("a.svg");

    append(&sandbox, "a.toml", "\noutlin = []");
    assert!(next_run().contains("did you mean `outline`"));
    assert_eq!(sandbox.read("a.svg"), first);

    sandbox.write("a.tmp", BOX.replace('2', "3"));
    std::fs::rename(sandbox.path("a.tmp"), sandbox.path("a.toml")).unwrap();
    next_run();
    assert!(sandbox.read("a.svg").contains("3.00 wide"));
}

#[test]
fn build_watch_waits_for_a_broken_file_to_be_mended() {
    let sandbox = Sandbox::new();
    sandbox.write("a.toml", "outline = [");
    let (_watcher, next_run) = watching(&sandbox, &["build", "a.toml", "--watch", "--count", "1"]);
    assert!(next_run().contains("not valid TOML"));
    append(&sandbox, "a.toml", "[0, 0], [2, 0], [2, 1], [0, 1]]");
    next_run();
    assert!(sandbox.read("out/a/section-0.15/levels/level-04.xml").contains("<Block "));
}
