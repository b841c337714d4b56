//! `drystone export`, into folders laid out like each version's.

use drystone::{Game, Level, LevelFile};

use super::{HUT_LEVEL, Sandbox};

const CONFIG: &str = "<evaluation>\n  <game_level_set>\n  </game_level_set>\n</evaluation>\n";

/// `count` different levels in `in`.
fn with_levels(count: usize) -> Sandbox {
    let sandbox = Sandbox::new();
    for number in 0..count {
        let text = HUT_LEVEL.replace(r#"maxWidth="30""#, &format!(r#"maxWidth="{}""#, 30 + number));
        sandbox.write(&format!("in/level-{number}.xml"), text);
    }
    sandbox
}

fn names(sandbox: &Sandbox, folder: &str) -> Vec<String> {
    sandbox.files(folder).into_keys().collect()
}

#[test]
fn levels_follow_the_games_own_and_a_second_export_changes_nothing() {
    for levels in [
        "game/Birds_Data/StreamingAssets/Levels",
        "game/Assets/StreamingAssets/Levels",
        "game/Birds.app/Contents/Resources/Data/StreamingAssets/Levels",
    ] {
        let sandbox = with_levels(2);
        sandbox.write(&format!("{levels}/level-04.xml"), "mine");
        sandbox.write("game/Library/StreamingAssets/Levels/cache", "");
        let said = sandbox.run(0, &["export", "in", "in/level-0.xml", "--to", "game"]).stdout;
        assert!(said.contains("(classic): 2 copied, 1 there already"), "{said}");
        assert_eq!(names(&sandbox, levels), ["level-04.xml", "level-05.xml", "level-06.xml"]);
        assert_eq!(sandbox.read(&format!("{levels}/level-04.xml")), "mine");
        assert_eq!(sandbox.read(&format!("{levels}/level-05.xml")), HUT_LEVEL);
        let before = sandbox.files("game");
        assert!(sandbox.run(0, &["export", "in", "--to", levels]).stdout.contains("0 copied"));
        assert!(sandbox.files("game") == before);
    }
}

#[test]
fn a_pack_keeps_its_order_and_another_programs_pack_json_has_no_say() {
    let (pack, levels) = (include_str!("../stored/pack-1.json"), "game/StreamingAssets/Levels");
    let exported = |pack: &str, code| {
        let sandbox = with_levels(3);
        sandbox.write("in/pack.json", pack);
        sandbox.write(&format!("{levels}/notes.txt"), "");
        let said = sandbox.run(code, &["export", "in", "--to", "game"]).stderr;
        let files = LevelFile::list(sandbox.path(levels)).unwrap();
        (Vec::from_iter(files.iter().map(|it| Level::read(it).unwrap().camera.max_width)), said)
    };
    assert_eq!(exported(pack, 0).0, [32.0, 30.0, 31.0]);
    assert_eq!(exported(r#"{"levels": 3}"#, 0).0, [30.0, 31.0, 32.0]);
    for (bad, cause) in [(&pack[..90], "pack.json:4"), (&pack.replace(": 1", ": 2"), "format is 2")]
    {
        let (widths, said) = exported(bad, 2);
        assert!(widths.is_empty() && said.contains(cause), "{said}");
    }
}

#[test]
fn more_than_a_hundred_levels_list_in_their_order() {
    let (sandbox, levels) = (with_levels(110), "game/StreamingAssets/Levels");
    sandbox.write(&format!("{levels}/notes.txt"), "");
    sandbox.run(0, &["export", "in", "--to", "game"]);
    let width =
        |name: &String| Level::read(sandbox.path(levels).join(name)).unwrap().camera.max_width;
    assert!(names(&sandbox, levels)[..110].iter().map(width).eq((30..140).map(f64::from)));
}

#[test]
fn a_level_gets_the_score_that_its_game_needs_and_a_place_in_the_config() {
    let (sandbox, root) = (with_levels(2), "game/9001_Data/StreamingAssets/Levels");
    sandbox.write(&format!("{root}/novelty_level_0/type2/Levels/own.xml"), "");
    let said = sandbox.run(0, &["export", "in", "--to", "game"]).stdout;
    assert!(said.contains("(aibirds): 2 copied") && said.contains("no <Score>"), "{said}");
    let copy = sandbox.path(root).join("novelty_level_0/type2/Levels/level-04.xml");
    assert_eq!(LevelFile::read(copy).unwrap().in_game(Game::Aibirds).loader_fault(), None);

    sandbox.write(&format!("{root}/novelty_level_1/type1/Levels/own.xml"), "");
    sandbox.write("game/config.xml", CONFIG);
    for listed in ["2 listed", "0 listed"] {
        let run = sandbox.run(0, &["export", "in", "--to", "game"]);
        assert!(run.stdout.contains("(phy-q)") && run.stdout.contains(listed), "{}", run.stdout);
    }
    let entry = |name| {
        let path = format!("9001_Data/StreamingAssets/Levels/novelty_level_1/type1/Levels/{name}");
        format!("    <game_levels level_path=\"{path}.xml\" />\n")
    };
    let entries = entry("level-04") + &entry("level-05") + "  </game_level_set>";
    assert_eq!(sandbox.read("game/config.xml"), CONFIG.replace("  </game_level_set>", &entries));
}

#[test]
fn a_file_that_would_break_the_menu_is_repaired_or_kept_out() {
    let (sandbox, levels) = (Sandbox::new(), "game/StreamingAssets/Levels");
    sandbox
        .write(&format!("{levels}/level-04.xml"), HUT_LEVEL.replace(r#"x="5.6""#, r#"x="5,61""#));
    sandbox.write("in/a.xml", HUT_LEVEL.replace(r#"width="2""#, r#"width="2.0""#));
    sandbox.write("in/b.xml", HUT_LEVEL.replace("RectMedium", "Girder"));
    sandbox.write("in/c.xml", HUT_LEVEL.replace("  </GameObjects>", "<Wind />\n</GameObjects>"));
    sandbox.write("in/d.xml", &HUT_LEVEL[..HUT_LEVEL.find("    <Platform").unwrap()]);
    let run = sandbox.run(2, &["export", "in", "--to", "game"]);
    assert!(run.stdout.contains("1 copied, 0 there already, 3 refused"), "{}", run.stdout);
    assert!(run.stderr.contains("level-04.xml was there before"), "{}", run.stderr);
    assert_eq!(names(&sandbox, levels), ["level-04.xml", "level-05.xml"]);
    assert_eq!(
        LevelFile::read(sandbox.path(levels).join("level-05.xml")).unwrap().loader_fault(),
        None
    );
}

#[test]
fn nothing_is_written_where_there_is_no_game_or_two_or_a_broken_config() {
    let sandbox = with_levels(1);
    ["two/a/StreamingAssets/x", "two/b/StreamingAssets/x"]
        .iter()
        .for_each(|name| sandbox.write(name, ""));
    sandbox.write("broken/Levels/novelty_level_1/type1/Levels/x", "");
    sandbox.write("broken/config.xml", "<evaluation>");
    let before = sandbox.files("");
    for (to, cause) in [
        ("in", "no StreamingAssets"),
        ("two", "several games"),
        ("broken", "game_level_set"),
        ("gone", "gone"),
    ] {
        assert!(sandbox.run(2, &["export", "in", "--to", to]).stderr.contains(cause), "{to}");
    }
    assert!(sandbox.files("") == before);
}

#[test]
fn the_competitions_own_folder_is_filled_when_it_is_named() {
    let (sandbox, entry) = (with_levels(1), "project/competition/team/levels/A");
    std::fs::create_dir_all(sandbox.path(entry)).unwrap();
    assert!(
        sandbox.run(0, &["export", "in", "--to", entry]).stdout.contains("(llms4pcg): 1 copied")
    );
    assert_eq!(names(&sandbox, entry), ["level-04.xml"]);
}

#[cfg(unix)]
#[test]
fn a_full_folder_is_reported_once_and_a_killed_export_is_tidied_up_by_the_next() {
    let (sandbox, levels) = (with_levels(3), "game/StreamingAssets/Levels");
    sandbox.write(&format!("{levels}/notes.txt"), "");
    let export =
        |survives| crate::output::with_size_limit(&sandbox, 0, survives, "export in --to game");
    let (code, said) = export(true);
    assert!(code == Some(2) && said.matches("error:").count() == 1, "{said}");
    assert_eq!(names(&sandbox, levels), ["notes.txt"]);

    assert_eq!((export(false).0, names(&sandbox, levels).len()), (None, 2));
    // As the second release left one.
    sandbox.write(&format!("{levels}/.drystone-aB3xYz"), "<?xml");
    sandbox.run(0, &["export", "in", "--to", "game"]);
    assert_eq!(
        names(&sandbox, levels),
        ["level-04.xml", "level-05.xml", "level-06.xml", "notes.txt"]
    );
}
