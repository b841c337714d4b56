//! `build`

use std::collections::{BTreeSet, HashMap};

use drystone::{BlockType, Kind, Level, Material, Piece, Solution};

use super::{Sandbox, project_file};

const HUT: &str = "outline = [[0, 0], [3, 0], [3, 2], [1.5, 3], [0, 2]]";
pub(super) const SECTION: &str = "out/hut/section-0.15";

pub(super) type Record = HashMap<String, String>;

/// Builds the hut with options written as on the command line.
pub(super) fn hut(code: i32, options: &str) -> (Sandbox, super::Run) {
    let sandbox = Sandbox::new();
    sandbox.write("hut.toml", HUT);
    let run = sandbox.run_line(code, &format!("build hut.toml {options}"));
    (sandbox, run)
}

pub(super) fn records(sandbox: &Sandbox, name: &str) -> Vec<Record> {
    let mut reader = csv::Reader::from_path(sandbox.path(&format!("{SECTION}/{name}"))).unwrap();
    let records: Vec<Record> = reader.deserialize().map(Result::unwrap).collect();
    assert!(!records.is_empty(), "{name} has no rows");
    records
}

fn summary(sandbox: &Sandbox) -> serde_json::Value {
    sandbox.json(&format!("{SECTION}/summary.json"))
}

fn level(sandbox: &Sandbox, name: &str) -> Level {
    sandbox.level(&format!("{SECTION}/levels/{name}.xml"))
}

#[test]
fn the_main_job_writes_the_whole_layout() {
    let sandbox = Sandbox::new();
    let run = sandbox
        .run(0, &["build", &project_file("silhouettes/tower.toml"), "--section-size", "0.45,0.15"]);
    let files = sandbox.files("out/tower");
    assert!(files["report.html"].len() < 3_000_000);
    for size in ["0.45", "0.15"] {
        for name in [
            "summary.json",
            "structures.csv",
            "gallery.png",
            "gallery.svg",
            "rows/row-01.csv",
            "rows/k-scores.csv",
            "rows/clusters.csv",
            "rows/used.csv",
            "levels/level-04.xml",
            "levels/level-23.xml",
        ] {
            assert!(files.contains_key(&format!("section-{size}/{name}")), "{size}/{name}");
        }
        assert!(run.stdout.lines().any(|line| line.trim_start().starts_with(size)));
        sandbox.run(0, &["check", &format!("out/tower/section-{size}/levels")]);
    }
    assert_eq!(run.stderr, "");
}

#[test]
fn a_seed_gives_the_same_bytes_at_any_thread_count() {
    for preset in ["default", "thesis"] {
        let files = |options: &str| {
            hut(0, &format!("--preset {preset} --count 2 --passes 9 {options}")).0.files("out")
        };
        let (one, other_seed) = (files("--threads 1"), files("--seed 1"));
        assert!(one == files("--threads 2") && one == files("--threads 5"));
        let level = "hut/section-0.15/levels/level-04.xml";
        assert_ne!(one[level], other_seed[level]);
    }
}

#[test]
fn ids_lead_from_a_structure_through_surviving_rows_to_its_blocks() {
    assert_ids_lead_to_blocks("--count 4 --coping off", "survived");
}

#[test]
fn the_thesis_builds_on_medoids_alone() {
    assert_ids_lead_to_blocks("--preset thesis", "is_medoid");
}

fn assert_ids_lead_to_blocks(options: &str, through: &str) {
    let (sandbox, _) = hut(0, options);
    let origin = summary(&sandbox)["origin"][0].as_f64().unwrap();
    for structure in records(&sandbox, "structures.csv") {
        let (mut parent, mut blocks) = ("", Vec::new());
        for id in structure["rows"].split(' ') {
            let rows =
                records(&sandbox, &format!("rows/row-{}.csv", &id[1..id.find('-').unwrap()]));
            let row = rows.iter().find(|row| row["id"] == id).unwrap();
            assert_eq!((&*row["parent"], &*row[through]), (parent, "true"));
            blocks.extend(row["blocks"].split(' ').map(String::from));
            parent = id;
        }
        let level = level(&sandbox, &structure["level"]);
        let written = level.blocks().map(|piece| {
            let turned = piece.rotation == 90.0;
            let left = piece.x - origin - piece.kind.size()[usize::from(turned)] / 2.0;
            format!(
                "{}{}@{}",
                piece.block().unwrap(),
                if turned { "/90" } else { "" },
                (left * 1e3).round() / 1e3 + 0.0
            )
        });
        assert_eq!(written.collect::<Vec<_>>(), blocks);
    }
}

#[test]
fn the_thesis_preset_keeps_to_sections_and_one_step_can_change() {
    let (sandbox, _) = hut(0, "--preset thesis --vectors seams");
    let options = &summary(&sandbox)["options"];
    assert_eq!(
        [&options["vectors"], &options["pruning"], &options["support"]],
        ["seams", "means", "thesis"]
    );
    for row in records(&sandbox, "rows/row-02.csv") {
        let mut lefts = row["blocks"]
            .split(' ')
            .map(|block| block.split_once('@').unwrap().1.parse::<f64>().unwrap());
        assert!(lefts.all(|left| (left * 1e3).round() % 150.0 == 0.0), "{row:?}");
    }
    let scores = &records(&sandbox, "rows/k-scores.csv")[0];
    assert_eq!(scores["k"], "2");
    assert!(scores["rows_found"].parse::<f64>().unwrap() > scores["rows_drawn"].parse().unwrap());
}

#[test]
fn pigs_and_forbidden_pairs_are_kept_to() {
    let (sandbox, _) = hut(0, "--count 5");
    let levels = || {
        let structures = records(&sandbox, "structures.csv");
        Vec::from_iter(structures.iter().map(|line| level(&sandbox, &line["level"])))
    };
    let is_forbidden = |piece: &Piece| {
        matches!(
            piece.kind,
            Kind::Block(BlockType::RectBig, _)
                | Kind::Block(BlockType::RectSmall, Material::Wood | Material::Stone)
        )
    };
    assert!(levels().iter().flat_map(Level::blocks).any(is_forbidden), "unless told, it uses them");
    let forbid = "wood RectBig, ice RectBig, stone RectBig, stone RectSmall, wood RectSmall";
    sandbox.run(0, &["build", "hut.toml", "--count", "5", "--pigs", "5,6", "--forbid", forbid]);
    for level in levels() {
        assert!((5..=6).contains(&level.pigs().count()));
        assert_eq!(level.blocks().find(|piece| is_forbidden(piece)), None);
    }
}

#[test]
fn winnable_levels_come_with_solutions_that_win() {
    let (sandbox, _) = hut(0, "--count 2 --winnable");
    for name in ["level-04", "level-05"] {
        let solution =
            Solution::read(sandbox.path(&format!("{SECTION}/levels/{name}.solution.json")))
                .unwrap();
        assert!(solution.wins(&level(&sandbox, name)));
    }
}

#[test]
fn a_difficulty_is_met_and_proved_at_any_thread_count() {
    let sandbox = Sandbox::new();
    sandbox.write("hut.toml", "outline = [[0,0], [6,0], [6,3], [4,3], [4,4.5], [0,4.5]]");
    for (difficulty, range) in [("easy", 0.89..=1.0), ("medium", 0.41..=0.81), ("hard", 0.0..=0.41)]
    {
        sandbox.run(0, &["build", "hut.toml", "--count=2", "--difficulty", difficulty]);
        sandbox.run(0, &["replay", &format!("{SECTION}/levels")]);
        let structures = records(&sandbox, "structures.csv");
        assert_eq!(structures.len(), 2);
        for structure in structures {
            let rate: f64 = structure["naive_win_rate"].parse().unwrap();
            assert!(range.contains(&rate), "{difficulty}: {rate}");
        }
    }
    sandbox.run_line(0, "build hut.toml --count=2 --difficulty hard --threads 1 --out alone");
    assert!(sandbox.files("alone") == sandbox.files("out/hut"));
}

#[test]
fn too_few_structures_is_an_honest_no() {
    let sandbox = Sandbox::new();
    sandbox.write("hut.toml", "outline = [[0, 0], [0.22, 0], [0.22, 0.25], [0, 0.25]]");
    assert!(sandbox.run(1, &["build", "hut.toml"]).stderr.contains("found 1 of the 20"));
    assert_eq!(records(&sandbox, "structures.csv").len(), 1);
}

#[test]
fn bad_requests_name_their_cause_and_write_nothing() {
    for (options, cause) in [
        ("--section-size 0.15,0", "the section size is 0"),
        ("--section-size nan", "the section size is NaN"),
        ("--section-size 0,15", "decimal point"),
        ("--count 0", "from 1 to 5000"),
        ("--density 1.5", "the density is 1.5"),
        ("--pigs 4,2", "smaller number first"),
        ("--k 5..2", "rising range"),
        ("--height 0.2", "too small for any block"),
        ("--search plain --section-size 0.02", "limit"),
    ] {
        let (sandbox, run) = hut(2, options);
        assert!(run.stderr.contains(cause), "{options}: {}", run.stderr);
        assert!(!sandbox.path("out").exists());
    }
}

#[test]
fn a_hint_names_the_real_cause() {
    let sandbox = Sandbox::new();
    sandbox.write("diamond.toml", "outline = [[2,0], [4,2], [2,4], [0,2]]");
    assert!(
        sandbox
            .run(2, &["build", "diamond.toml", "--ledges", "off"])
            .stderr
            .contains("stands on a point")
    );
    sandbox.write("pole.toml", "outline = [[0,0], [0.3,0], [0.3,48], [0,48]]");
    let hints = sandbox.run(0, &["build", "pole.toml", "--count", "2"]).stderr;
    assert!(hints.contains("too slender") && !hints.contains("larger"), "{hints}");
}

#[test]
fn a_lopsided_shape_cannot_be_symmetric() {
    let sandbox = Sandbox::new();
    sandbox.write("ramp.toml", "outline = [[0, 0], [3, 0], [3, 2]]");
    assert!(
        sandbox.run(2, &["build", "ramp.toml", "--symmetric"]).stderr.contains("not symmetric")
    );
}

#[test]
fn the_row_files_are_sorted_and_summed_up() {
    let (sandbox, _) = hut(0, "--count 6");
    let (clusters, used) =
        (records(&sandbox, "rows/clusters.csv"), records(&sandbox, "rows/used.csv"));
    for (file, clusters) in
        clusters.chunk_by(|a, b| a["row"] == b["row"]).map(|all| (&all[0]["row"], all))
    {
        let rows = records(&sandbox, &format!("rows/{file}.csv"));
        let groups: Vec<_> = rows.chunk_by(|a, b| a["cluster"] == b["cluster"]).collect();
        assert_eq!(groups.len(), clusters.len());
        for (members, cluster) in groups.into_iter().zip(clusters) {
            assert_eq!(
                (&members[0]["id"], &*members[0]["is_medoid"]),
                (&cluster["medoid"], "true")
            );
            assert_eq!(members.len().to_string(), cluster["size"]);
            let is_member = |row: &&Record| members.iter().any(|member| member["id"] == row["id"]);
            let levels: BTreeSet<&str> =
                used.iter().filter(is_member).flat_map(|row| row["levels"].split(' ')).collect();
            assert_eq!(levels, cluster["levels"].split_whitespace().collect());
        }
    }
    let structures = records(&sandbox, "structures.csv");
    let laid: BTreeSet<&str> = structures.iter().flat_map(|line| line["rows"].split(' ')).collect();
    assert_eq!(laid, used.iter().map(|row| &*row["id"]).collect());
    let file = format!("{SECTION}/rows/row-02.csv");
    assert!(
        sandbox.run(0, &["cluster", &file, "--k", "500"]).stderr.contains("every row is alone")
    );
}

#[test]
fn ledges_are_in_the_outputs_and_without_them_the_loss_is_told() {
    let sandbox = Sandbox::new();
    sandbox.write("hut.toml", "outline = [[0,0], [1,0], [1,2], [6,2], [6,3.5], [0,3.5]]");
    assert_eq!(sandbox.run(0, &["build", "hut.toml", "--count", "2"]).stderr, "");
    assert!(summary(&sandbox)["measures"]["ledges_median"].as_f64().unwrap() > 0.0);
    let platforms = level(&sandbox, "level-04")
        .pieces
        .iter()
        .filter(|piece| matches!(piece.kind, Kind::Platform(_)))
        .count();
    assert!(platforms > 0);
    assert_eq!(records(&sandbox, "structures.csv")[0]["ledge_count"], platforms.to_string());
    assert!(records(&sandbox, "rows/used.csv").iter().any(|row| row["ledges"].contains('@')));
    let warnings = sandbox.run(0, &["build", "hut.toml", "--count", "2", "--ledges", "off"]).stderr;
    assert!(warnings.contains("OF THE SHAPE WAS BUILT") && warnings.contains("--ledges auto"));
    assert!(!sandbox.read(&format!("{SECTION}/levels/level-04.xml")).contains("Platform"));
}

#[test]
fn a_crowd_of_pigs_stays_by_the_structure() {
    let (sandbox, _) = hut(0, "--count 2 --pigs 30,30");
    let left = summary(&sandbox)["origin"][0].as_f64().unwrap();
    let level = level(&sandbox, "level-04");
    assert_eq!(level.pigs().filter(|pig| (left - 2.5..left + 5.5).contains(&pig.x)).count(), 30);
}
