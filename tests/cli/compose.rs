//! `compose` and `compete`.

use drystone::{BlockType, Composer, Difficulty, Game, Kind, Level, Material};
use serde_json::Value;

use crate::{Sandbox, project_file};

fn summary(sandbox: &Sandbox, folder: &str) -> Value {
    serde_json::from_str(&sandbox.read(&format!("{folder}/summary.json"))).unwrap()
}

fn level_names(sandbox: &Sandbox, folder: &str) -> Vec<String> {
    sandbox.files(folder).into_keys().filter(|name| name.ends_with(".xml")).collect()
}

#[test]
fn levels_composed_from_a_level_stand_are_won_and_do_not_depend_on_threads() {
    let (sandbox, hut) = (Sandbox::new(), project_file("tests/stored/hut.xml"));
    let compose = |out: &str, threads: &str| {
        let options = ["--difficulty", "hard", "--count", "1", "--shape", "sqrt", "--from", &hut];
        sandbox.run(0, &[&["compose", "--out", out, "--threads", threads], &options[..]].concat());
        sandbox.files(out)
    };
    let files = compose("one", "1");
    assert_eq!(files, compose("three", "3"));
    assert!(
        ["gallery.png", "report.html", "levels.csv"].iter().all(|name| files.contains_key(*name))
    );
    sandbox.run(0, &["check", "one/levels"]);
    sandbox.run(0, &["solve", "one/levels", "--out", "won"]);
    let summary = summary(&sandbox, "one");
    assert_eq!((&summary["format"], &summary["options"]["library"]), (&1.into(), &1.into()));
    let level = &summary["levels"][0];
    assert!((0.06..=0.34).contains(&level["naive_win_rate"].as_f64().unwrap()), "{level}");
    assert_eq!(level["on_target"], true);

    let run = sandbox.run(2, &["compose", "--from", "one/levels", "--out", "one"]);
    assert!(run.stderr.contains("would replace this one"), "{}", run.stderr);
}

#[test]
fn a_word_is_the_centrepiece_in_the_game_that_is_asked_for() {
    let sandbox = Sandbox::new();
    let options = ["--difficulty", "easy", "--count", "1", "--game", "llms4pcg", "--out", "hi"];
    sandbox.run(0, &[&["compose", "--feature", "HI", "--terrain", "flat"], &options[..]].concat());
    let level = Level::read(sandbox.path("hi/levels/level-04.xml")).unwrap();
    assert!(level.game() == Game::Llms4pcg && level.check().stands());
    // Nothing of the composer's own is this large on an easy level.
    assert!(level.blocks().count() > 40 && level.blocks().any(|block| block.y > 2.0));
    let summary = summary(&sandbox, "hi");
    assert_eq!(summary["options"]["feature"], "HI");
    assert!(summary["levels"][0]["structures"].as_u64().unwrap() > 1);
}

#[test]
fn the_library_writes_what_the_command_does() {
    let sandbox = Sandbox::new();
    sandbox.run(0, &["compose", "--difficulty", "easy", "--count", "1", "--preset", "paper"]);
    let composer = Composer::paper().difficulty(Difficulty::Easy).count(1);
    composer.write(&composer.compose().unwrap(), sandbox.path("own")).unwrap();
    assert_eq!(sandbox.files("own"), sandbox.files("out/easy"));
}

#[test]
fn compose_refuses_what_it_cannot_use_and_leaves_nothing() {
    let sandbox = Sandbox::new();
    sandbox.write("bare.xml", Level::new(Vec::new(), Vec::new()).to_xml());
    for (option, value, cause) in [
        ("--from", "bare.xml", "no structure to compose with"),
        ("--shape", "cone", "give `bell`, `sqrt`, or a silhouette file"),
        ("--feature", "missing.png", "no such file or preset"),
        ("--forbid", "gold RectBig", "not a material and a block"),
        ("--exploration", "NaN", "from 0 to 100"),
    ] {
        assert!(sandbox.run(2, &["compose", option, value]).stderr.contains(cause), "{option}");
    }
    assert!(!sandbox.path("out").exists());
}

#[test]
fn compete_meets_each_record_of_a_windows_file_in_the_current_folder() {
    let sandbox = Sandbox::new();
    let records =
        "1\nwood RectSmall,ice RectSmall\n2,3\n30\n\n1\n\n4,4\n30\n\n1\nstone RectTiny\n1,1\n30\n";
    sandbox.write("parameters.txt", format!("\u{feff}{}", records.replace('\n', "\r\n")));
    sandbox.run(0, &["compete", "parameters.txt", "--difficulty", "easy"]);
    let names = level_names(&sandbox, "");
    assert_eq!(names, ["level-04.xml", "level-05.xml", "level-06.xml"]);
    let levels: Vec<Level> =
        names.iter().map(|name| Level::read(sandbox.path(name)).unwrap()).collect();
    for (level, pigs) in levels.iter().zip([2..=3, 4..=4, 1..=1]) {
        assert!(pigs.contains(&level.pigs().count()) && level.check().stands());
    }
    let has = |level: &Level, block, material| {
        level.blocks().any(|b| b.kind == Kind::Block(block, material))
    };
    assert!(!has(&levels[0], BlockType::RectSmall, Material::Wood));
    assert!(!has(&levels[0], BlockType::RectSmall, Material::Ice));
    assert!(!has(&levels[2], BlockType::RectTiny, Material::Stone));
}

#[test]
fn compete_keeps_what_is_done_when_time_runs_out() {
    let sandbox = Sandbox::new();
    sandbox.write("p.txt", "1\n\n2,2\n30\n\n1000\n\n3,6\n0.001\n");
    let run = sandbox.run(1, &["compete", "p.txt", "--out", "entry", "--difficulty", "easy"]);
    assert!(
        run.stderr.contains("p.txt:6:") && run.stderr.contains("time ran out"),
        "{}",
        run.stderr
    );
    assert_eq!(level_names(&sandbox, "entry")[0], "levels/level-04.xml");
    assert_eq!(summary(&sandbox, "entry")["options"]["records"][0]["made"], 1);
}

#[test]
fn compete_refuses_an_impossible_record_before_any_work() {
    let sandbox = Sandbox::new();
    sandbox.write("p.txt", "5\n\n2,3\n30\n\n1\n\n6,3\n30\n");
    let run = sandbox.run(2, &["compete", "p.txt"]);
    assert!(run.stderr.contains("p.txt:8: this cannot be met"), "{}", run.stderr);
    assert_eq!(sandbox.files("").len(), 1);
}
