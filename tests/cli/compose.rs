//! `compose`

use drystone::{Composer, Difficulty, Game, Level};

use crate::{Sandbox, project_file};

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
    let summary = sandbox.json("one/summary.json");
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
    let level = sandbox.level("hi/levels/level-04.xml");
    assert!(level.game() == Game::Llms4pcg && level.check().stands());
    // Nothing of the composer's own is this large on an easy level.
    assert!(level.blocks().count() > 40 && level.blocks().any(|block| block.y > 2.0));
    let summary = sandbox.json("hi/summary.json");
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
