//! `new`, `preview` and `--watch`.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use super::{Sandbox, project_file};

const BOX: &str = "outline = [[0, 0], [2, 0], [2, 1], [0, 1]]";

#[test]
fn new_writes_a_preset_that_reads_and_never_overwrites() {
    let sandbox = Sandbox::new();
    sandbox.run(0, &["new", "shapes/my.castle", "--from", "Keep"]);
    assert!(sandbox.read("shapes/my.castle.toml").starts_with("# A keep"));
    assert!(
        sandbox
            .run(0, &["preview", "shapes/my.castle.toml"])
            .stdout
            .contains("5.60 wide, 6.20 high")
    );

    sandbox.write("mine.toml", "my own");
    assert!(sandbox.run(2, &["new", "mine"]).stderr.contains("already exists"));
    assert_eq!(sandbox.read("mine.toml"), "my own");
    assert!(sandbox.run(2, &["new", "a", "--from", "pagota"]).stderr.contains("pagoda"));
}

#[test]
fn preview_draws_in_the_terminal_and_marks_a_floating_part() {
    let sandbox = Sandbox::new();
    sandbox.write("sound.toml", BOX);
    let sound = sandbox.run(0, &["preview", "sound.toml"]).stdout;
    assert!(
        sound.contains("████") && sound.contains("smallest block") && !sound.contains('░'),
        "{sound}"
    );

    sandbox.write("cloud.toml", format!("{BOX}\n[[part]]\noutline = [[0, 2], [2, 2], [1, 3]]"));
    let cloud = sandbox.run(0, &["preview", "cloud.toml"]).stdout;
    assert!(cloud.contains("░░░░") && cloud.contains("floats"), "{cloud}");
}

#[test]
fn preview_scales_pictures_and_text() {
    let (sandbox, photo) = (Sandbox::new(), project_file("tests/stored/silhouettes/chapel.jpg"));
    assert!(sandbox.run(0, &["preview", &photo]).stdout.contains("9.00 high"));
    assert!(sandbox.run(0, &["preview", &photo, "--height", "4"]).stdout.contains("4.00 high"));
    assert!(
        sandbox
            .run(0, &["preview", "--text", "Hi 5", "--height", "3"])
            .stdout
            .contains("3.00 high")
    );
    assert!(sandbox.run(2, &["preview", &photo, "--height", "-1"]).stderr.contains("out of range"));
}

#[test]
fn height_brings_a_shape_in_millimetres_within_the_size_limit() {
    let sandbox = Sandbox::new();
    sandbox.write("plan.csv", "x,y\n0,0\n4000,0\n0,2000\n");
    assert!(sandbox.run(2, &["preview", "plan.csv"]).stderr.contains("--height"));
    assert!(sandbox.run(0, &["preview", "plan.csv", "--height", "3"]).stdout.contains("6.00 wide"));
}

#[test]
fn preview_writes_pictures_but_not_over_a_users_file() {
    let sandbox = Sandbox::new();
    sandbox.write("a&b.toml", BOX);
    sandbox.run(0, &["preview", "a&b.toml", "--out", "a.svg"]);
    assert!(sandbox.read("a.svg").contains(">a&amp;b</text>"));
    sandbox.run(0, &["preview", "a&b.toml", "--out", "a.PNG"]);
    assert!(resvg::tiny_skia::Pixmap::load_png(sandbox.path("a.PNG")).unwrap().width() > 600);

    sandbox.write("mine.png", "my own");
    for (input, out) in [("a&b.toml", "mine.png"), ("a&b.toml", "a.pdf"), ("a.svg", "./a.svg")] {
        let before = sandbox.files("");
        sandbox.run(2, &["preview", input, "--out", out]);
        assert!(sandbox.files("") == before, "{out}");
    }
}

/// A command that runs until it is dropped.
struct Watcher(Child);

impl Drop for Watcher {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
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

    sandbox.write("a.toml", "outlin = []");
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
    sandbox.write("a.toml", BOX);
    next_run();
    assert!(sandbox.read("out/a/section-0.15/levels/level-04.xml").contains("<Block "));
}
