//! `check`, and the files that it takes for levels.

use serde_json::{Value, json};

use super::play::{falling, lines};
use super::{HUT_LEVEL, Sandbox};

#[test]
fn check_counts_pieces_and_says_what_moved() {
    let sandbox =
        Sandbox::with_files([("levels/a.xml", HUT_LEVEL), ("levels/deep/b.XML", &falling())]);
    let found = lines(&sandbox.run(1, &["check", "levels", "--json"]));
    let keys = ["stands", "blocks", "pigs", "tnt", "platforms", "moved", "loads", "stability"];
    let figures = |line: &Value| json!(keys.map(|key| &line[key]));
    assert_eq!(figures(&found[0]), json!([true, 3, 2, 1, 1, 0, true, 1.0]));
    assert_eq!(figures(&found[1]), json!([false, 3, 2, 1, 1, 1, true, 0.8333]));
    let text = sandbox.run(1, &["check", "levels"]).stdout;
    assert!(text.contains("#3 ice RectMedium at (8.00, -2.37) moves 1.00"), "{text}");
    let text = sandbox.run(0, &["check", "levels/a.xml", "--robustness"]).stdout;
    assert!(text.contains("one shot destroys at most"), "{text}");
}

#[test]
fn check_names_overlaps_and_what_the_game_would_refuse() {
    let sandbox =
        Sandbox::with_files([("a.xml", &HUT_LEVEL.replace(r#"x="0.4""#, r#"x="0,135""#))]);
    let text = sandbox.run(0, &["check", "a.xml"]).stdout;
    assert!(text.contains("overlaps #7 pig BasicSmall at (0.14, 1.40) by 0.03"), "{text}");
    assert!(text.contains("would not load it: line 16"), "{text}");
}

#[test]
fn an_unknown_piece_withholds_one_verdict_and_not_the_others() {
    let sandbox = Sandbox::with_files([
        ("a.xml", &*HUT_LEVEL.replace("RectMedium", "Girder")),
        ("b.xml", HUT_LEVEL),
    ]);
    let run = sandbox.run(2, &["check", "a.xml", "missing.xml", "b.xml", "--json"]);
    let verdicts: Vec<Value> = lines(&run).iter().map(|line| line["stands"].clone()).collect();
    assert_eq!(verdicts, [Value::Null, Value::Null, json!(true)]);
    assert!(run.stderr.contains("a.xml") && run.stderr.contains("`Girder` (line 12)"));
}

#[test]
fn a_model_s_answer_is_checked_drawn_and_exported_as_a_level() {
    let answer = |x| format!("So:\n```\ndrop_block('b13', 5)\ndrop_block('b31', {x})\n```\n");
    let sandbox = Sandbox::with_files([("t/a.txt", &answer(5)), ("t/b.txt", &answer(6))]);
    sandbox.write("t/c.txt", "I cannot help with that.");
    let run = sandbox.run(1, &["check", "t", "--json"]);
    let figures = |line: &Value| json!([line["game"], line["stands"], line["stability"]]);
    let found: Vec<Value> = lines(&run).iter().map(figures).collect();
    assert_eq!(found[0], json!(["llms4pcg", true, 1.0]));
    assert!(found.len() == 2 && found[1][1] == false && run.stderr.contains("c.txt: skipped"));
    sandbox.run(0, &["render", "t/a.txt", "--out", "pictures"]);
    assert!(sandbox.read("pictures/a.svg").contains("llms4pcg"));
    sandbox.write("competition/team/levels/T/.keep", "");
    sandbox.run(0, &["export", "t/a.txt", "--to", "competition/team/levels/T"]);
    assert_eq!(figures(&lines(&sandbox.run(0, &["check", "competition", "--json"]))[0]), found[0]);
    sandbox.write("bad.txt", answer(19));
    assert!(sandbox.run(2, &["check", "bad.txt"]).stderr.contains("drop_block('b31', 19)"));
}

#[test]
fn a_stray_config_in_a_folder_is_skipped_but_a_damaged_level_is_not() {
    let config = "<?xml version=\"1.0\"?>\n<evaluation><trials /></evaluation>";
    let sandbox = Sandbox::with_files([("in/a.xml", HUT_LEVEL), ("in/config.xml", config)]);
    for command in ["check", "render", "solve"] {
        assert!(sandbox.run(0, &[command, "in"]).stderr.contains("config.xml: skipped"));
    }
    sandbox.run(2, &["check", "in/config.xml"]);
    sandbox.write("in/b.xml", &HUT_LEVEL[..80]);
    sandbox.run(2, &["check", "in"]);
}

#[test]
fn a_level_of_another_version_gets_a_hint_and_its_results_keep_the_version() {
    // A stack of planks 0.184 thick, and a pig on the ground.
    let plank = |row: u8| {
        format!(
            r#"<Block type="RectSmall" material="wood" x="5" y="{}" />"#,
            -3.393 + 0.199 * f64::from(row)
        )
    };
    let planks = [0, 1, 2, 3, 4, 5, 6, 7, 8].map(plank).join("\n");
    let start = &HUT_LEVEL[..HUT_LEVEL.find("<GameObjects>").unwrap()];
    let pig = r#"<Pig type="BasicSmall" x="2" y="-3.263" />"#;
    let sandbox = Sandbox::with_files([(
        "a.xml",
        &format!("{start}<GameObjects>\n{planks}\n{pig}\n</GameObjects></Level>"),
    )]);
    assert!(sandbox.run(1, &["check", "a.xml"]).stdout.contains("try --game phy-q"));
    let text = sandbox.run(0, &["check", "a.xml", "--game", "phy-q"]).stdout;
    assert!(text.contains("stands in phy-q") && text.contains("no <Score> follows"), "{text}");
    sandbox.run(0, &["solve", "a.xml", "--game", "Phy-Q", "--out", "won"]);
    let line = &lines(&sandbox.run(0, &["check", "won", "--json"]))[0];
    assert_eq!(json!([line["game"], line["loads"]]), json!(["phy-q", true]));
    assert!(!sandbox.run(1, &["check", "won", "--game", "classic"]).stdout.contains("--game"));
    assert!(sandbox.run(2, &["check", "won", "--game", "angry"]).stderr.contains("llms4pcg"));
}
