//! What was written against a release, or written by one, keeps working.

use std::collections::{BTreeMap, BTreeSet};

use drystone::{Builder, Kept, Level, Silhouette, Solution};
use itertools::Itertools;
use serde_json::Value;

use super::{Sandbox, stored_by};

// Nobody edits it, so neither a new format nor a new lint may ask for that.
#[rustfmt::skip]
#[allow(clippy::all)]
#[path = "../stored/first-release/program.rs"]
mod program;

const SECTION: &str = "out/hut/section-0.15";

type Files = BTreeMap<String, Vec<u8>>;

fn stored() -> Files {
    stored_by("first-release")
}

fn lines(text: &str) -> Vec<&str> {
    let lines = text.lines().filter(|line| !line.starts_with('#')).collect_vec();
    assert!(!lines.is_empty());
    lines
}

/// How many files of a kind there are is no promise.
fn unnumbered(name: &str) -> String {
    let marks = name.chars().map(|c| if c.is_ascii_digit() { '#' } else { c });
    marks.dedup_by(|a, b| [*a, *b] == ['#'; 2]).collect()
}

/// The path of each value, and once more with its type unless it is null.
fn json_fields(path: String, value: &Value) -> Vec<String> {
    let inner = match value {
        Value::Null => Vec::new(),
        Value::Bool(_) => vec![format!("{path} is true or false")],
        Value::Number(_) => vec![format!("{path} is a number")],
        Value::String(_) => vec![format!("{path} is text")],
        Value::Array(all) => {
            all.iter().flat_map(|it| json_fields(format!("{path}[]"), it)).collect()
        }
        Value::Object(all) => {
            all.iter().flat_map(|(key, it)| json_fields(format!("{path}.{key}"), it)).collect()
        }
    };
    [vec![path], inner].concat()
}

/// Every column and field of the results.
fn fields(files: &Files) -> BTreeSet<String> {
    let of_file = |(name, bytes): (&String, &Vec<u8>)| match name.rsplit('.').next() {
        Some("csv") => {
            let header = csv::Reader::from_reader(&bytes[..]).headers().unwrap().clone();
            header.iter().map(|column| format!("{}: {column}", unnumbered(name))).collect()
        }
        Some("json") if !name.contains("/.") => {
            json_fields(unnumbered(name) + ": ", &serde_json::from_slice(bytes).unwrap())
        }
        _ => Vec::new(),
    };
    files.iter().filter(|(name, _)| name.starts_with("out/")).flat_map(of_file).collect()
}

#[test]
fn every_old_flag_is_accepted() {
    let sandbox = Sandbox::new();
    for line in lines(include_str!("../stored/first-release/flags.txt")) {
        sandbox.run(0, &line.split('\t').chain(["--help"]).collect_vec());
    }
    // `--help` excuses nothing that comes before it.
    for line in ["make", "build --storeys 3", "build --search deep", "build --count many"] {
        sandbox.run_line(2, &format!("{line} --help"));
    }
}

#[test]
fn every_old_file_column_and_field_is_still_written() {
    let old = stored();
    let inputs = old.clone().into_iter().filter(|(name, _)| !name.starts_with("out/"));
    let sandbox = Sandbox::with_files(inputs);
    for line in lines(include_str!("../stored/first-release/commands.txt")) {
        let (command, file) = line.split_once(" > ").unwrap_or((line, "printed.txt"));
        sandbox.write(file, sandbox.run_line(0, command).stdout);
    }
    let mut new = sandbox.files("");
    let names: BTreeSet<String> = new.keys().map(|name| unnumbered(name)).collect();
    for name in lines(include_str!("../stored/first-release/files.txt")) {
        assert!(names.contains(&unnumbered(name)), "{name} is no longer written");
    }
    // These runs may win without a tap, so the old solutions are written again to show its type.
    for (name, bytes) in old.iter().filter(|(name, _)| name.ends_with(".solution.json")) {
        sandbox.write("old.json", bytes);
        let again = Solution::read(sandbox.path("old.json")).unwrap().to_json();
        assert!(new.insert(name.replace("level-0", "level-90"), again.into()).is_none(), "{name}");
    }
    let (old, new) = (fields(&old), fields(&new));
    assert!(old.contains("out/hut/section-#.#/summary.json: .measures.cover_median is a number"));
    assert_eq!(old.difference(&new).collect_vec(), [""; 0]);
}

#[test]
fn what_the_second_release_added_is_still_written() {
    let old = stored_by("second-release");
    let sandbox = Sandbox::new();
    sandbox.write("hut.toml", &old["hut.toml"]);
    for line in lines(include_str!("../stored/second-release/commands.txt")) {
        sandbox.run_line(0, line);
    }
    let (old, new) = (fields(&old), fields(&sandbox.files("")));
    assert!(old.contains("out/hut/section-#.#/rows/row-#.csv: kind_height"));
    assert_eq!(old.difference(&new).collect_vec(), [""; 0]);
}

#[test]
fn the_rows_of_an_old_build_can_be_kept() {
    let sandbox = Sandbox::with_files(stored());
    let structures = sandbox.read(&format!("{SECTION}/structures.csv"));
    let id =
        structures.lines().nth(1).unwrap().rsplit(',').next().unwrap().split(' ').nth(1).unwrap();
    // The first release did not record the shape.
    let refusal = sandbox.run(2, &["build", "--from", SECTION, "--keep", id]).stderr;
    assert!(refusal.contains("name the silhouette too"), "{refusal}");
    sandbox.run_line(0, &format!("build hut.toml --from {SECTION} --keep {id} --count 2"));

    let level = |folder: &str| sandbox.level(&format!("{folder}/levels/level-04.xml"));
    let (old, new) = (level(SECTION), level("out/hut-kept/section-0.15"));
    let places = |level: &Level| level.blocks().map(|it| (it.block(), it.x, it.y)).collect_vec();
    let two_rows = places(&old).iter().map(|it| it.2).dedup().take(2).collect_vec();
    let mut kept = places(&old).into_iter().take_while(|it| two_rows.contains(&it.2));
    assert!(kept.all(|place| places(&new).contains(&place)));

    let folder = sandbox.path(SECTION);
    let builder = Builder::read(&folder).unwrap().keep(Kept::read(&folder, &[id]).unwrap());
    let build = builder.count(2).build(&Silhouette::read(sandbox.path("hut.toml")).unwrap());
    assert_eq!(build.unwrap().structures()[0].level().to_xml(), new.to_xml());
}

#[test]
fn an_old_row_file_gives_its_old_medoids() {
    old_row_files_give_their_medoids("first-release", SECTION);
    old_row_files_give_their_medoids("second-release", "out/hut/section-0.9");
}

fn old_row_files_give_their_medoids(release: &str, section: &str) {
    let sandbox = Sandbox::with_files(stored_by(release));
    let mut files = sandbox.files(&format!("{section}/rows"));
    files.retain(|name, _| name.starts_with("row-"));
    assert!(files.len() >= 3);
    for (name, bytes) in &files {
        let rows = csv::Reader::from_reader(&bytes[..]).into_deserialize();
        let rows: Vec<BTreeMap<String, String>> = rows.try_collect().unwrap();
        let marked = rows.iter().filter(|row| row["is_medoid"] == "true").map(|row| &*row["id"]);
        let printed = sandbox.run_line(0, &format!("cluster {section}/rows/{name}")).stdout;
        let found = super::cluster::medoids(&printed).into_iter();
        assert_eq!(found.sorted().collect_vec(), marked.sorted().collect_vec(), "{name}");
    }
}

#[test]
fn old_levels_stand_and_their_solutions_win() {
    let sandbox = Sandbox::with_files(stored());
    sandbox.run_line(0, "check out");
    let solved = stored()
        .into_keys()
        .filter_map(|name| Some(name.strip_suffix(".solution.json")?.to_owned()));
    let solved = solved.collect_vec();
    assert!(solved.len() >= 4);
    for name in solved {
        let solution = Solution::read(sandbox.path(&format!("{name}.solution.json"))).unwrap();
        assert!(
            solution.wins(&Level::read(sandbox.path(&format!("{name}.xml"))).unwrap()),
            "{name}"
        );
    }
}

/// A composite's blocks, in thousandths from its first one, since its origin is of no account.
fn from_first_block(composite: &Value) -> Vec<(Value, Value, [f64; 2])> {
    let blocks = composite["blocks"].as_array().unwrap();
    let place = |block: &Value| {
        let at = |block: &Value, axis: &str| 1e3 * block[axis].as_f64().unwrap();
        ["x", "y"].map(|axis| (at(block, axis) - at(&blocks[0], axis)).round())
    };
    blocks.iter().map(|it| (it["type"].clone(), it["rotation"].clone(), place(it))).collect()
}

#[test]
fn an_old_library_is_evolved_further() {
    let sandbox = Sandbox::with_files(stored());
    let library = "out/composites/library.json";
    sandbox.run_line(
        0,
        &format!("evolve composites --library {library} --count 1 --generations 5 --out new"),
    );
    let composites = |name: &str| {
        let library = sandbox.json(name);
        library["composites"].as_array().unwrap().iter().map(from_first_block).collect_vec()
    };
    let old = composites(library);
    assert!(!old.is_empty() && composites("new/library.json").starts_with(&old));
}

#[test]
fn a_new_build_replaces_an_old_one_but_not_a_level_that_was_edited() {
    let sandbox = Sandbox::with_files(stored());
    let edited = format!("{SECTION}/levels/level-05.xml");
    sandbox.write(&edited, "mine");
    sandbox.run_line(0, "build hut.toml --count 1");
    assert_eq!(sandbox.read(&edited), "mine");
    let levels = sandbox.files(&format!("{SECTION}/levels"));
    assert_eq!(levels.keys().collect_vec(), ["level-04.xml", "level-05.xml"]);
}
