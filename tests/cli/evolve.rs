//! `drystone evolve`

use std::collections::BTreeSet;

use drystone::{BlockType, Forbidden, Game, Kind, Level, Piece};

use super::{Run, Sandbox, project_file};

/// Runs `drystone evolve` with arguments that have no spaces in them.
#[track_caller]
fn evolve(sandbox: &Sandbox, code: i32, args: &str) -> Run {
    sandbox.run_line(code, &format!("evolve {args}"))
}

fn levels(sandbox: &Sandbox, dir: &str) -> Vec<Level> {
    let files = sandbox.files(&format!("{dir}/levels")).into_keys();
    files.map(|name| sandbox.level(&format!("{dir}/levels/{name}"))).collect()
}

fn types(level: &Level) -> BTreeSet<BlockType> {
    level.pieces.iter().filter_map(Piece::block).collect()
}

/// The sizes of the composites of one origin in a run's library.
fn composites(sandbox: &Sandbox, dir: &str, origin: &str) -> Vec<usize> {
    let library = sandbox.json(&format!("{dir}/library.json"));
    let all = library["composites"].as_array().unwrap();
    assert!(!all.is_empty() && all.iter().all(|it| it["origin"].is_string()));
    let found = all.iter().filter(|it| it["origin"] == origin);
    found.map(|composite| composite["blocks"].as_array().unwrap().len()).collect()
}

#[test]
fn free_form_piles_up_tall_levels_that_stand_and_reports_each_generation() {
    let sandbox = Sandbox::new();
    evolve(&sandbox, 0, "free-form --count 2 --generations 12");
    let levels = levels(&sandbox, "out/free-form");
    assert_eq!(levels.len(), 2);
    assert_ne!(levels[0], levels[1]);
    for level in levels {
        assert!(level.check().stands() && level.blocks().count() >= 15 && level.pigs().count() > 0);
        assert!(level.blocks().any(|block| block.y > -3.5 + 2.5));
    }
    let table = sandbox.read("out/free-form/generations.csv");
    let best = table.lines().skip(1).map(|line| line.split(',').nth(1).unwrap().parse().unwrap());
    let best: Vec<f64> = best.collect();
    assert!(best.len() == 13 && best.is_sorted_by(|a, b| a >= b) && best[12] < best[0], "{best:?}");
    assert_eq!(sandbox.json("out/free-form/summary.json")["format"], 1);
    for name in ["fitness.png", "gallery.png"] {
        assert!(
            resvg::tiny_skia::Pixmap::load_png(sandbox.path("out/free-form").join(name)).is_ok()
        );
    }
    assert!(sandbox.read("out/free-form/report.html").contains("level-05"));
}

#[test]
fn composites_stand_and_their_library_goes_on_growing_in_the_next_run() {
    let sandbox = Sandbox::new();
    evolve(&sandbox, 0, "composites --count 2 --generations 4 --out a");
    for level in levels(&sandbox, "a") {
        assert!(level.check().stands() && level.blocks().count() >= 20 && level.pigs().count() > 0);
        assert!(types(&level).len() >= 5);
    }
    let first = composites(&sandbox, "a", "harvested");
    assert!(!first.is_empty() && first.iter().all(|&blocks| blocks >= 3));
    evolve(&sandbox, 0, "composites --count 1 --generations 2 --library a/library.json --out a");
    let second = composites(&sandbox, "a", "harvested");
    assert!(second.starts_with(&first) && second.len() > first.len());
}

#[test]
fn the_thread_count_changes_no_byte_and_the_seed_does() {
    for generator in ["free-form", "composites"] {
        let sandbox = Sandbox::new();
        let files = |options: &str| {
            let small = "--count 2 --population 4 --generations 3 --height 3 --out a";
            evolve(&sandbox, 0, &format!("{generator} {small} {options}"));
            sandbox.files("a")
        };
        let alone = files("--threads 1");
        assert!(alone == files("--threads 3"), "{generator}");
        assert_ne!(alone["levels/level-04.xml"], files("--seed 1")["levels/level-04.xml"]);
    }
}

#[test]
fn the_presets_are_the_papers_experiments_and_write_only_what_stands() {
    let sandbox = Sandbox::new();
    for (preset, crossover, least, clearance, speed) in [
        ("e1", "sample", 5, "distance", "mean"),
        ("e2", "sample", 5, "distance", "mean"),
        ("e3", "common-blocks", 5, "distance", "mean"),
        ("e4", "common-blocks", 10, "distance", "mean"),
        ("e5", "common-blocks", 10, "gaps", "mean"),
        ("e6", "common-blocks", 10, "gaps", "greatest"),
    ] {
        evolve(
            &sandbox,
            0,
            &format!("free-form --preset {preset} --generations 1 --count 1 --out a"),
        );
        let options = &sandbox.json("a/summary.json")["options"];
        assert!(options["crossover"] == crossover && options["blocks"][0] == least, "{options}");
        assert!(options["clearance"] == clearance && options["speed"] == speed, "{options}");
        assert_eq!(options["patience"].is_null(), preset == "e1");
        assert!(levels(&sandbox, "a")[0].check().stands());
    }
    evolve(&sandbox, 0, "composites --preset paper --count 1 --out a");
    assert_eq!(sandbox.read("a/generations.csv").lines().count(), 12);
    assert!(composites(&sandbox, "a", "harvested").is_empty());
}

#[test]
fn forbidden_pairs_are_never_used() {
    let pairs = "wood RectBig,ice RectBig,stone RectBig,wood RectSmall,ice RectSmall,stone RectFat";
    let (sandbox, forbidden) = (Sandbox::new(), pairs.parse::<Forbidden>().unwrap());
    for generator in ["free-form", "composites"] {
        let small = ["--count", "2", "--generations", "2", "--height", "3", "--out", "a"];
        sandbox.run(0, &[&["evolve", generator, "--forbid", pairs], &small[..]].concat());
        for piece in levels(&sandbox, "a").iter().flat_map(Level::blocks) {
            assert!(matches!(piece.kind, Kind::Block(b, m) if forbidden.allows(b, m)), "{piece:?}");
        }
    }
}

#[test]
fn a_library_can_start_from_the_structures_of_other_levels() {
    let sandbox = Sandbox::new();
    evolve(&sandbox, 0, "free-form --count 1 --generations 2 --height 3 --out a");
    evolve(&sandbox, 0, "composites --count 1 --generations 0 --from a --out b");
    let imported = composites(&sandbox, "b", "imported");
    assert!(imported.len() > 1 && imported[0] == levels(&sandbox, "a")[0].blocks().count());
}

#[test]
fn a_library_saved_by_notepad_gives_the_same_run() {
    let sandbox = Sandbox::new();
    let text = std::fs::read_to_string(project_file("tests/stored/library-1.json")).unwrap();
    let utf16 = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    sandbox.write("a.json", &text);
    sandbox.write("b.json", utf16.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    for name in ["a", "b"] {
        let small = "composites --count 1 --generations 1";
        evolve(&sandbox, 0, &format!("{small} --library {name}.json --out {name}"));
    }
    assert!(sandbox.files("a") == sandbox.files("b"));
}

#[test]
fn fewer_levels_than_asked_for_is_an_honest_no() {
    let run = evolve(&Sandbox::new(), 1, "composites --length 1 --count 1 --generations 0");
    assert!(run.stderr.contains("only 0 of 1 levels"), "{}", run.stderr);
}

#[test]
fn bad_options_are_refused_by_name_before_anything_is_written() {
    let sandbox = Sandbox::new();
    for (args, complaint) in [
        ("free-form --count 1001", "1 to 1000"),
        ("free-form --population 2000 --islands 11", "limit of 20000"),
        ("free-form --blocks 20,10", "smaller number first"),
        ("free-form --height NaN", "1 to 9.5"),
        ("free-form --mutation-rates 0.5,0.5", "four shares"),
        ("composites --forbid gold", "not a material and a block"),
        ("composites --mask fort", "castle"),
        ("composites --library missing.json", "missing.json"),
    ] {
        let run = evolve(&sandbox, 2, args);
        assert!(run.stderr.contains(complaint), "{args}: {}", run.stderr);
    }
    let all = BlockType::ALL.iter().map(|block| format!("wood {block},ice {block},stone {block},"));
    let all: String = all.collect();
    for generator in ["free-form", "composites"] {
        assert!(
            sandbox.run(2, &["evolve", generator, "--forbid", &all]).stderr.contains("leaves no")
        );
    }
    assert!(!sandbox.path("out").exists());
}

#[test]
fn each_version_gets_levels_that_stand_in_it_and_a_library_keeps_its_version() {
    let sandbox = Sandbox::new();
    for game in [Game::Llms4pcg, Game::Aibirds, Game::PhyQ] {
        for generator in ["free-form", "composites"] {
            evolve(
                &sandbox,
                0,
                &format!("{generator} --count 1 --generations 4 --height 3 --game {game} --out a"),
            );
            let level = &levels(&sandbox, "a")[0];
            assert!(level.game() == game && level.check().stands() && level.overlaps().is_empty());
            assert_eq!(sandbox.json("a/summary.json")["options"]["game"], game.name());
        }
    }
    evolve(
        &sandbox,
        0,
        "composites --count 1 --generations 2 --height 3 --library a/library.json --out b",
    );
    assert_eq!(levels(&sandbox, "b")[0].game(), Game::PhyQ);
}

#[test]
fn the_library_writes_what_the_command_writes_and_refuses_bad_settings() {
    use drystone::evolve::{Evolver, composites};
    let (sandbox, control) = (Sandbox::new(), drystone::Control::new());
    let evolver = |settings| {
        Evolver::composites(settings, composites::Library::default()).count(1).generations(3)
    };
    evolver(composites::Settings::default())
        .seed(3)
        .run(&control)
        .unwrap()
        .write(sandbox.path("a"))
        .unwrap();
    evolve(&sandbox, 0, "composites --count 1 --generations 3 --seed 3 --out b");
    assert!(sandbox.files("a") == sandbox.files("b"));
    let mut wrong = composites::Settings::default();
    wrong.gene_rate = f64::NAN;
    assert!(evolver(wrong).run(&control).unwrap_err().cause().contains("gene_rate"));
    assert!(evolver(composites::Settings::default()).pigs(3, 2).run(&control).is_err());
}
