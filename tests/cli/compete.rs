//! `compete`

use drystone::{BlockType, Kind, Level, Material};

use super::Sandbox;

fn level_names(sandbox: &Sandbox, folder: &str) -> Vec<String> {
    sandbox.files(folder).into_keys().filter(|name| name.ends_with(".xml")).collect()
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
    let levels: Vec<Level> = names.iter().map(|name| sandbox.level(name)).collect();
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
    assert_eq!(sandbox.json("entry/summary.json")["options"]["records"][0]["made"], 1);
}

#[test]
fn compete_refuses_an_impossible_record_before_any_work() {
    let sandbox = Sandbox::new();
    sandbox.write("p.txt", "5\n\n2,3\n30\n\n1\n\n6,3\n30\n");
    let run = sandbox.run(2, &["compete", "p.txt"]);
    assert!(run.stderr.contains("p.txt:8: this cannot be met"), "{}", run.stderr);
    assert_eq!(sandbox.files("").len(), 1);
}
