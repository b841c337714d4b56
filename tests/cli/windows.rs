//! What Windows does to files: for real on Windows, and on Linux through `faults.c`.

use std::process::Command;

use super::Sandbox;
use super::output::{built, command};

const TABLE: &str = "a/section-0.15/structures.csv";
const REBUILD: &str = "build hut.toml --count 2 --seed 1 --out a";

#[cfg(windows)]
fn on_windows(sandbox: &Sandbox, args: &str) -> Command {
    command(sandbox, args)
}

#[cfg(target_os = "linux")]
fn on_windows(sandbox: &Sandbox, args: &str) -> Command {
    let (source, library) = (super::project_file("tests/cli/faults.c"), sandbox.path("faults.so"));
    if !library.exists() {
        let compile =
            Command::new("cc").args(["-shared", "-fPIC", &source, "-o"]).arg(&library).status();
        assert!(compile.unwrap().success());
    }
    let mut command = command(sandbox, args);
    command.env("LD_PRELOAD", library);
    command
}

/// Builds again while a spreadsheet has the table open.
fn rebuild_with_open_table(sandbox: &Sandbox) -> std::process::Output {
    #[cfg(windows)]
    let _table = {
        use std::os::windows::fs::OpenOptionsExt;
        const OTHERS_MAY_ONLY_READ: u32 = 1;
        let mut options = std::fs::File::options();
        options.read(true).share_mode(OTHERS_MAY_ONLY_READ).open(sandbox.path(TABLE)).unwrap()
    };
    let faults = [("OPEN_FILE", TABLE), ("OPEN_FOR_TRIES", "1000")];
    on_windows(sandbox, REBUILD).envs(faults).output().unwrap()
}

#[test]
fn a_file_that_stays_open_is_named_and_both_the_old_and_the_new_results_are_kept() {
    let sandbox = built();
    let before = sandbox.files("a");
    let run = rebuild_with_open_table(&sandbox);
    let said = String::from_utf8_lossy(&run.stderr).replace('\\', "/");
    assert_eq!(run.status.code(), Some(2));
    for words in [&format!("error: {TABLE}: "), "open in another program", "in a/new-results"] {
        assert!(said.contains(words), "{said}");
    }
    let mut after = sandbox.files("a");
    after.retain(|name, _| !name.starts_with("new-results/"));
    assert!(after == before);
    assert!(command(&sandbox, &REBUILD.replace("out a", "out b")).status().unwrap().success());
    assert!(sandbox.files("a/new-results") == sandbox.files("b"));
}

#[test]
fn an_open_file_that_does_not_change_stops_nothing() {
    let sandbox = built();
    assert!(command(&sandbox, REBUILD).status().unwrap().success());
    assert!(rebuild_with_open_table(&sandbox).status.success());
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_that_is_closed_soon_is_waited_for() {
    let sandbox = built();
    let faults = [("OPEN_FILE", TABLE), ("OPEN_FOR_TRIES", "3")];
    assert!(on_windows(&sandbox, REBUILD).envs(faults).status().unwrap().success());
    assert_eq!(sandbox.read(TABLE).lines().count(), 3);
}

#[test]
fn the_lock_file_keeps_a_second_run_out_and_is_never_left_behind() {
    let sandbox = built();
    let code = |args| on_windows(&sandbox, args).output().unwrap().status.code();
    let held = std::fs::File::create(sandbox.path("a/.drystone-lock")).unwrap();
    held.lock().unwrap();
    assert_eq!(code(REBUILD), Some(2));
    // A child that another test is starting holds a copy of the handle, which would keep the lock.
    held.unlock().unwrap();
    drop(held);
    // The first run finds the file there, as an earlier release left it.
    for _ in 0..2 {
        assert_eq!(code(REBUILD), Some(0));
        assert!(!sandbox.path("a/.drystone-lock").exists());
    }
    assert_eq!(code("solve missing.xml --out new"), Some(2));
    assert!(!sandbox.path("new").exists());
}
