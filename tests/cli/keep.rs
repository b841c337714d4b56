//! `build --from --keep`.

use drystone::{Builder, Level, Silhouette};

use super::Sandbox;
use super::build::{SECTION, hut, records};

/// The places of a level's blocks up to a height.
fn blocks_under(height: f64, level: &Level) -> Vec<String> {
    let low = level.blocks().filter(|block| block.y + 3.5 < height);
    low.map(|block| format!("{:?} {} {}", block.block(), block.x, block.y)).collect()
}

#[test]
fn new_levels_hold_the_kept_rows_and_differ_above_them() {
    let (sandbox, _) = hut(0, "--count 2 --coping off");
    let id = records(&sandbox, "structures.csv")[0]["rows"].split(' ').nth(1).unwrap().to_owned();
    let row = records(&sandbox, "rows/used.csv").into_iter().find(|row| row["id"] == id).unwrap();
    let top: f64 =
        [&row["bottom"], &row["height"]].map(|cell| cell.parse::<f64>().unwrap()).iter().sum();
    sandbox.run(0, &["build", "--from", SECTION, "--keep", &id, "--count", "4"]);
    let read = |folder: &str, number: usize| {
        sandbox.level(&format!("out/{folder}/section-0.15/levels/level-0{number}.xml"))
    };
    let kept = blocks_under(top, &read("hut", 4));
    let levels = (4..8)
        .map(|number| blocks_under(9.0, &read("hut-kept", number)))
        .collect::<std::collections::BTreeSet<_>>();
    assert!(kept.len() >= 2 && levels.len() == 4);
    assert!(levels.iter().all(|blocks| kept.iter().all(|block| blocks.contains(block))));
}

#[test]
fn the_command_and_the_library_keep_rows_alike() {
    let (sandbox, toml) =
        (Sandbox::new(), "outline = [[1,0], [2,0], [4,1.2], [4,3], [0,3], [0,0.6]]");
    sandbox.write("hut.toml", toml);
    sandbox.run(0, &["build", "hut.toml", "--count", "3"]);
    sandbox.run(0, &["build", "hut.toml", "--count", "3", "--from", SECTION, "--keep", "r05-003"]);
    let (shape, builder) = (Silhouette::from_toml(toml).unwrap(), Builder::new().count(3));
    let kept = builder.build(&shape).unwrap().keep(&["r05-003"]).unwrap();
    let build = builder.keep(kept).build(&shape).unwrap();
    assert_eq!(build.structures().len(), 3);
    for structure in build.structures() {
        let file = format!("out/hut-kept/section-0.15/levels/{}.xml", structure.name());
        assert_eq!(sandbox.read(&file), structure.level().to_xml());
    }
}

#[test]
fn what_cannot_be_kept_is_named_and_nothing_is_written() {
    let (sandbox, _) = hut(0, "--count 1");
    sandbox.write("shed.toml", "outline = [[0, 0], [2, 0], [2, 3], [0, 3]]");
    for (args, cause) in [
        (["hut.toml", SECTION, "r02-999"], "no row r02-999"),
        (["hut.toml", SECTION, "r99-001"], "no row r99-001"),
        (["hut.toml", SECTION, "level-04"], "not the id of a row"),
        (["hut.toml", "out/hut", "r01-001"], "not the folder of one section size"),
        (["shed.toml", SECTION, "r02-001"], "the shape has changed"),
    ] {
        let run = sandbox
            .run(2, &["build", args[0], "--from", args[1], "--keep", args[2], "--out", "new"]);
        assert!(run.stderr.contains(cause), "{args:?}: {}", run.stderr);
        assert!(!sandbox.path("new").exists());
    }
}

#[test]
fn every_recorded_option_carries_over_unless_it_is_given_anew() {
    let (sandbox, _) = hut(
        0,
        "--count 2 --seed 3 --symmetric --density 0.6 --pigs 1,1 --materials role --ledges off \
         --game phy-q --difficulty easy --coping off --passes 3 --k 2..6 --vectors seams",
    );
    let id = records(&sandbox, "structures.csv")[0]["rows"].split(' ').next().unwrap().to_owned();
    let options = |folder: &str| sandbox.json(&format!("{folder}/summary.json"))["options"].take();
    let (mut expected, again) = (options(SECTION), ["build", "--from", SECTION, "--keep", &id]);
    assert!(expected["seed"] == 3 && expected["symmetric"] == true, "{expected}");
    sandbox.run(0, &again);
    assert_eq!(options("out/hut-kept/section-0.15"), expected);

    sandbox.run(0, &[&again[..], &["--no-symmetric", "--no-winnable", "--seed=0"]].concat());
    (expected["symmetric"], expected["winnable"]) = (false.into(), false.into());
    (expected["seed"], expected["difficulty"]) = (0.into(), serde_json::Value::Null);
    assert_eq!(options("out/hut-kept/section-0.15"), expected);
}
