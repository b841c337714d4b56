//! No run loses earlier results or a user's files.

use std::collections::BTreeMap;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use super::{Run, Sandbox};

const BINARY: &str = env!("CARGO_BIN_EXE_drystone");
const LEVEL: &str = "a/section-0.15/levels/level-04.xml";

/// A folder with a small silhouette, and three of its structures in `a`.
fn built() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("hut.toml", "outline = [[0, 0], [3, 0], [3, 2], [0, 2]]");
    build(&sandbox, 0, "--count 3 --out a");
    sandbox
}

#[track_caller]
fn build(sandbox: &Sandbox, code: i32, options: &str) -> Run {
    sandbox
        .run(code, &["build", "hut.toml"].into_iter().chain(options.split(' ')).collect::<Vec<_>>())
}

fn command(sandbox: &Sandbox, args: &str) -> Command {
    let mut command = Command::new(BINARY);
    command.current_dir(sandbox.path("")).args(args.split(' '));
    command.stdout(Stdio::null()).stderr(Stdio::piped());
    command
}

/// Starts a long build into `a`, and waits until it has made this part of its work folder.
fn long_build(sandbox: &Sandbox, work: &str) -> Child {
    let args = "build hut.toml --section-size 0.45,0.3,0.2,0.15 --count 200 --seed 1 --out a";
    let mut child = command(sandbox, args).spawn().unwrap();
    while !sandbox.path("a/.drystone-work").join(work).exists() {
        assert!(child.try_wait().unwrap().is_none(), "the build ended too soon");
        std::thread::sleep(Duration::from_millis(1));
    }
    child
}

fn kill(mut child: Child) {
    child.kill().unwrap();
    assert!(!child.wait().unwrap().success());
}

fn results(sandbox: &Sandbox) -> BTreeMap<String, Vec<u8>> {
    let mut files = sandbox.files("a");
    files.retain(|name, _| !name.starts_with(".drystone-work"));
    files
}

#[test]
fn a_build_killed_while_it_writes_leaves_the_previous_results_and_the_next_run_tidies_up() {
    let sandbox = built();
    let before = sandbox.files("a");
    kill(long_build(&sandbox, "new"));
    assert!(results(&sandbox) == before);
    build(&sandbox, 0, "--count 3 --out a");
    assert!(sandbox.files("a") == before && !sandbox.path("a/.drystone-work").exists());
}

#[test]
fn a_second_run_into_a_busy_folder_is_refused() {
    let sandbox = built();
    let before = sandbox.files("a");
    let first = long_build(&sandbox, "");
    let second = command(&sandbox, "build hut.toml --count 1 --out a").output().unwrap();
    kill(first);
    assert_eq!(second.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&second.stderr).contains("another drystone run"));
    assert!(results(&sandbox) == before);
}

/// A limit on file size fails a write part-way, as a full disk does.
#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_the_previous_results() {
    let sandbox = built();
    let before = sandbox.files("a");
    let script = "trap '' XFSZ; ulimit -f 8; exec \"$0\" build hut.toml --count 3 --seed 1 --out a";
    let run =
        Command::new("sh").current_dir(sandbox.path("")).args(["-c", script, BINARY]).output();
    let run = run.unwrap();
    assert_eq!(run.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&run.stderr).contains("earlier results are unchanged"));
    assert!(sandbox.files("a") == before);
}

#[test]
fn a_smaller_rerun_leaves_nothing_stale() {
    let sandbox = built();
    build(&sandbox, 0, "--count 3 --section-size 0.45,0.15 --out a");
    build(&sandbox, 0, "--count 1 --out a");
    build(&sandbox, 0, "--count 1 --out fresh");
    assert!(sandbox.files("a") == sandbox.files("fresh"));
    assert!(!sandbox.path("a/section-0.45").exists());
}

#[test]
fn a_users_files_survive_runs_into_their_folder() {
    let sandbox = built();
    let mine =
        ["notes.txt", "section-0.15/levels/level-01.xml", "section-0.15/levels/level-99.xml"];
    mine.iter().for_each(|name| sandbox.write(name, "mine"));
    build(&sandbox, 0, "--count 3 --out .");
    sandbox.write("section-0.15/levels/level-06.xml", "mine");
    build(&sandbox, 0, "--count 1 --out .");
    for name in mine.into_iter().chain(["section-0.15/levels/level-06.xml"]) {
        assert_eq!(sandbox.read(name), "mine");
    }
    assert!(!sandbox.path("section-0.15/levels/level-05.xml").exists());
}

#[test]
fn a_users_file_in_the_way_stops_the_run_before_anything_changes() {
    let sandbox = built();
    sandbox.write(LEVEL, "edited");
    sandbox.write("b/report.html", "mine");
    let before = sandbox.files("");
    for (dir, name) in [("a", "level-04.xml"), ("b", "report.html")] {
        let run = build(&sandbox, 2, &format!("--count 2 --seed 1 --out {dir}"));
        assert!(run.stderr.contains(name) && run.stderr.contains("--out"), "{}", run.stderr);
    }
    assert!(sandbox.files("") == before);
}

#[test]
fn another_command_leaves_the_levels_that_it_reads() {
    let sandbox = built();
    let before = sandbox.files("a/section-0.15");
    sandbox.run(0, &["--threads", "1", "render", LEVEL, "--out", "a"]);
    sandbox
        .run(0, &["evolve", "composites", "--generations=1", "--count=1", "--from=a", "--out=a"]);
    assert!(sandbox.files("a/section-0.15") == before);
    let all = sandbox.files("a");
    build(&sandbox, 0, "--count 3 --out a");
    assert!(sandbox.files("a").keys().eq(all.keys()));
}

#[test]
fn a_closed_pipe_ends_quietly_and_the_results_are_written() {
    let sandbox = built();
    for args in ["build hut.toml --count 3 --out b", "check a", "completions bash"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run = command(&sandbox, args).stdout(writer).output().unwrap();
        let stderr = String::from_utf8_lossy(&run.stderr);
        assert!(run.status.success() && !stderr.contains("error"), "{args}: {stderr}");
    }
    assert!(sandbox.files("b") == sandbox.files("a"));
}
