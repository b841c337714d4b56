//! The commands, through the real binary. One test program, so that it links once.

mod authoring;
mod build;
mod check;
mod cluster;
mod compete;
mod compose;
mod evolve;
mod export;
mod keep;
mod output;
mod play;
mod promises;
mod reruns;
#[cfg(feature = "studio")]
mod studio;
mod typing;
mod watch;
#[cfg(any(windows, target_os = "linux"))]
mod windows;
mod zip;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use drystone::Level;
use serde_json::Value;
use tempfile::TempDir;

/// It has no `Score`, which two of the game's versions need.
const HUT_LEVEL: &str = include_str!("../stored/hut.xml");

/// An empty folder to run the binary in.
struct Sandbox(TempDir);

/// What a finished command printed.
struct Run {
    stdout: String,
    stderr: String,
}

impl Sandbox {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn with_files(files: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) -> Self {
        let sandbox = Self::new();
        files.into_iter().for_each(|(name, contents)| sandbox.write(name.as_ref(), contents));
        sandbox
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// A level that has blocks. One without would stand, and pass every check of its blocks.
    #[track_caller]
    fn level(&self, name: &str) -> Level {
        let level = Level::read(self.path(name)).unwrap();
        assert!(level.blocks().count() > 0, "{name} has no blocks");
        level
    }

    /// Every file under a folder, by its path from there. There must be some.
    #[track_caller]
    fn files(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        files_under(&self.path(folder))
    }

    /// Like `run`, for arguments that have no spaces in them.
    #[track_caller]
    fn run_line(&self, code: i32, line: &str) -> Run {
        self.run(code, &Vec::from_iter(line.split_whitespace()))
    }

    /// Runs the binary here and asserts its exit code.
    #[track_caller]
    fn run(&self, code: i32, args: &[&str]) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_drystone"));
        let assert = command.current_dir(self.0.path()).args(args).assert().code(code);
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Run { stdout: text(&assert.get_output().stdout), stderr: text(&assert.get_output().stderr) }
    }
}

#[track_caller]
fn files_under(root: &Path) -> BTreeMap<String, Vec<u8>> {
    let (mut files, mut pending) = (BTreeMap::new(), vec![root.to_owned()]);
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else {
            let name = path.strip_prefix(root).unwrap().to_string_lossy().replace('\\', "/");
            files.insert(name, fs::read(path).unwrap());
        }
    }
    assert!(!files.is_empty(), "{} is empty", root.display());
    files
}

/// The files that a release wrote, as `tests/stored` keeps them.
fn stored_by(release: &str) -> BTreeMap<String, Vec<u8>> {
    files_under(Path::new(&project_file(&format!("tests/stored/{release}"))))
}

/// The absolute path of a file of this repository.
fn project_file(name: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name).to_string_lossy().into_owned()
}
