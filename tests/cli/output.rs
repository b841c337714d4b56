//! No run loses earlier results or a user's files.

use std::process::{Command, Stdio};

use super::{Run, Sandbox};

const BINARY: &str = env!("CARGO_BIN_EXE_drystone");
pub(super) const LEVEL: &str = "a/section-0.15/levels/level-04.xml";

/// A folder with a small silhouette, and three of its structures in `a`.
pub(super) fn built() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("hut.toml", "outline = [[0, 0], [3, 0], [3, 2], [0, 2]]");
    build(&sandbox, 0, "--count 3 --out a");
    sandbox
}

#[track_caller]
pub(super) fn build(sandbox: &Sandbox, code: i32, options: &str) -> Run {
    sandbox.run_line(code, &format!("build hut.toml {options}"))
}

pub(super) fn command(sandbox: &Sandbox, args: &str) -> Command {
    let mut command = Command::new(BINARY);
    command.current_dir(sandbox.path("")).args(args.split(' '));
    command.stdout(Stdio::null()).stderr(Stdio::piped());
    command
}

/// Runs with a limit on the size of files. A write past it kills the process, unless it `survives`:
/// then the write fails part-way, as on a full disk.
#[cfg(unix)]
pub(super) fn with_size_limit(
    sandbox: &Sandbox,
    blocks: u8,
    survives: bool,
    args: &str,
) -> (Option<i32>, String) {
    let trap = if survives { "trap '' XFSZ;" } else { "" };
    let script = format!("{trap} ulimit -c 0; ulimit -f {blocks}; exec \"$0\" {args}");
    let mut shell = Command::new("sh");
    let run = shell.current_dir(sandbox.path("")).args(["-c", &script, BINARY]).output().unwrap();
    (run.status.code(), String::from_utf8_lossy(&run.stderr).into_owned())
}

#[cfg(unix)]
#[test]
fn a_build_killed_while_it_writes_leaves_the_previous_results_and_the_next_run_tidies_up() {
    let sandbox = built();
    let before = sandbox.files("a");
    let (code, _) =
        with_size_limit(&sandbox, 8, false, "build hut.toml --count 3 --seed 1 --out a");
    assert!(code.is_none() && !sandbox.files("a/.drystone-work").is_empty());
    let mut results = sandbox.files("a");
    results.retain(|name, _| !name.starts_with(".drystone-work"));
    assert!(results == before);
    build(&sandbox, 0, "--count 3 --out a");
    assert!(sandbox.files("a") == before && !sandbox.path("a/.drystone-work").exists());
}

#[test]
fn a_second_run_into_a_busy_folder_is_refused() {
    let sandbox = built();
    let before = sandbox.files("a");
    let first = drystone::BuildFolder::open(sandbox.path("a")).unwrap();
    assert!(build(&sandbox, 2, "--count 1 --out a").stderr.contains("another drystone run"));
    drop(first);
    assert!(sandbox.files("a") == before);
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_the_previous_results() {
    let sandbox = built();
    let before = sandbox.files("a");
    let (code, said) =
        with_size_limit(&sandbox, 8, true, "build hut.toml --count 3 --seed 1 --out a");
    assert!(code == Some(2) && said.contains("earlier results are unchanged"), "{said}");
    assert!(sandbox.files("a") == before);
}

#[test]
fn a_smaller_rerun_leaves_nothing_stale() {
    let sandbox = built();
    build(&sandbox, 0, "--count 5 --out a");
    build(&sandbox, 0, "--count 1 --out a");
    build(&sandbox, 0, "--count 1 --out fresh");
    assert!(sandbox.files("a") == sandbox.files("fresh"));
}

#[test]
fn a_users_files_survive_runs_into_their_folder() {
    let sandbox = built();
    let mine =
        ["notes.txt", "section-0.15/levels/level-01.xml", "section-0.15/levels/level-99.xml"];
    mine.iter().for_each(|name| sandbox.write(name, "mine"));
    build(&sandbox, 0, "--count 3 --out .");
    assert!(sandbox.path("section-0.15/levels/level-05.xml").exists());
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
