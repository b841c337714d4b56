//! Everyday sequences of commands in one folder.

use serde_json::Value;

use super::output::{LEVEL, build, built};
use super::{HUT_LEVEL, Sandbox, stored_by};

const SOLUTION: &str = "a/section-0.15/levels/level-04.solution.json";

/// What the report shows of each section size.
fn sections(sandbox: &Sandbox, folder: &str) -> Vec<Value> {
    let page = sandbox.read(&format!("{folder}/report.html"));
    let data = page.split_once("id=\"data\">").unwrap().1.split_once("</script>").unwrap().0;
    serde_json::from_str::<Value>(data).unwrap()["sections"].as_array().unwrap().clone()
}

fn folders(sections: &[Value]) -> Vec<&str> {
    sections.iter().map(|section| section["folder"].as_str().unwrap()).collect()
}

#[test]
fn a_run_replaces_only_its_own_sizes_and_the_report_compares_them_all() {
    let sandbox = built();
    let first = sandbox.files("a/section-0.15");
    build(&sandbox, 0, "--count 3 --section-size 0.9 --out a");
    assert_eq!(build(&sandbox, 0, "--count 3 --section-size 0.45 --out a").stderr, "");
    assert!(sandbox.files("a/section-0.15") == first);

    build(&sandbox, 0, "--count 3 --section-size 0.45,0.9,0.15 --out b");
    let [apart, together] = ["a", "b"].map(|folder| sections(&sandbox, folder));
    assert_eq!(folders(&apart), ["section-0.45", "section-0.9", "section-0.15"]);
    let shown = |section: &Value| {
        let levels = section["entries"].as_array().unwrap();
        assert_eq!(levels.len(), 3);
        let of_levels =
            levels.iter().flat_map(|it| ["name", "xml", "style", "rows"].map(|key| &it[key]));
        let all = of_levels.chain(["summary", "outline", "view"].map(|key| &section[key]));
        Vec::from_iter(all.inspect(|value| assert!(!value.is_null())).cloned())
    };
    assert_eq!(Vec::from_iter(apart.iter().map(shown)), Vec::from_iter(together.iter().map(shown)));
}

#[test]
fn a_size_from_another_version_of_the_shape_is_marked() {
    let sandbox = built();
    sandbox.write("hut.toml", "outline = [[0, 0], [3, 0], [3, 3], [0, 3]]");
    let said = build(&sandbox, 0, "--count 1 --section-size 0.45 --out a").stderr;
    assert!(said.contains("section-0.15: built from another version of the shape"), "{said}");
    let is_marked = |section: &Value| section["summary"].to_string().contains("another version");
    assert!(sections(&sandbox, "a").iter().map(is_marked).eq([false, true]));
}

#[test]
fn folders_of_earlier_releases_are_shown_and_then_replaced() {
    for (release, size) in [("first-release", "0.15"), ("second-release", "0.9")] {
        let sandbox = Sandbox::with_files(stored_by(release));
        let section = format!("out/hut/section-{size}");
        let before = sandbox.files(&section);
        let said = build(&sandbox, 0, "--count 1 --section-size 0.45").stderr;
        assert!(sandbox.files(&section) == before && !said.contains("another version"), "{said}");
        let old = &sections(&sandbox, "out/hut")[1];
        assert_eq!(old["entries"].as_array().unwrap().len(), 2);
        // The first release did not measure it.
        assert_eq!(old["summary"].to_string().contains("contrast"), release != "first-release");

        build(&sandbox, 0, &format!("--count 1 --section-size {size},0.45"));
        build(&sandbox, 0, &format!("--count 1 --section-size {size},0.45 --out fresh"));
        assert!(sandbox.files("out/hut") == sandbox.files("fresh"), "{release}");
    }
}

#[test]
fn a_run_that_finds_nothing_changes_nothing() {
    let sandbox = built();
    build(&sandbox, 0, "--count 1 --section-size 4 --out a");
    let before = sandbox.files("a");
    for size in ["4", "5"] {
        let args = ["build", "tower", "--preset=thesis", "--out=a", "--section-size", size];
        let run = sandbox.run(1, &args);
        assert!(run.stderr.contains("nothing was changed"), "{}", run.stderr);
        assert!(!run.stdout.contains("-0"), "{}", run.stdout);
        assert!(sandbox.files("a") == before);
    }
    let evolve = ["evolve", "free-form", "--count=1", "--out=e"];
    sandbox.run(0, &[&evolve[..], &["--generations=12"]].concat());
    let before = sandbox.files("e");
    let hopeless = ["--generations=0", "--population=2", "--height=9"];
    sandbox.run(1, &[&evolve[..], &hopeless].concat());
    assert!(sandbox.files("e") == before);
}

#[test]
fn a_solution_is_set_aside_when_its_level_changes_or_goes() {
    let sandbox = built();
    sandbox.run(0, &["solve", LEVEL, "--out", "a/section-0.15/levels"]);
    let solution = sandbox.read(SOLUTION);
    assert_eq!(build(&sandbox, 0, "--count 3 --out a").stderr, "");
    assert_eq!(sandbox.read(SOLUTION), solution);

    let mine = ["05", "06"].map(|number| SOLUTION.replace("04", number));
    mine.iter().for_each(|name| sandbox.write(name, "mine"));
    let said = build(&sandbox, 0, "--count 2 --seed 1 --out a").stderr;
    for number in ["04", "05", "06"] {
        assert!(said.contains(&format!("level-{number}.solution.json: ")), "{said}");
    }
    assert!(!sandbox.path(SOLUTION).exists() && mine.iter().all(|it| sandbox.read(it) == "mine"));
    assert_eq!(sandbox.read(&SOLUTION.replace("a/", "a/set-aside/")), solution);

    // `solve` may write there again, and a build with solutions of its own is not held up by that.
    sandbox.run(0, &["solve", LEVEL, "--out", "a/section-0.15/levels"]);
    build(&sandbox, 0, "--count 1 --seed 2 --winnable --out a");
}

#[test]
fn a_solution_that_does_not_win_its_level_is_warned_of() {
    let (sandbox, level) = (Sandbox::new(), HUT_LEVEL);
    sandbox.write("a.xml", level);
    sandbox.run(0, &["solve", "a.xml", "--out", "."]);
    assert_eq!(sandbox.run(0, &["check", "a.xml"]).stderr, "");
    sandbox.run(0, &["render", "a.xml", "--out", "drawn"]);
    assert!(sandbox.path("drawn/a.solution.gif").exists());
    let perch = r#"<Platform x="15" y="30" /> <Pig type="BasicSmall" x="15" y="30.56" />"#;
    sandbox.write("a.xml", level.replace("</GameObjects>", &format!("{perch}</GameObjects>")));
    for (code, args) in
        [(0, &["check", "a.xml"][..]), (1, &["solve", "a.xml", "--tries=1", "--out=."])]
    {
        let said = sandbox.run(code, args).stderr;
        assert!(said.contains("a.solution.json does not win"), "{said}");
    }
    sandbox.run(0, &["render", "a.xml", "--no-animation", "--out", "drawn"]);
    assert!(!sandbox.path("drawn/a.solution.gif").exists());
}

#[test]
fn a_table_that_a_spreadsheet_saved_again_is_set_aside_each_time() {
    let (sandbox, table) = (built(), "section-0.15/rows/row-01.csv");
    let original = sandbox.read(&format!("a/{table}"));
    for (aside, separator) in [("set-aside", ","), ("set-aside-2", ";")] {
        let saved = original.replace('\n', "\r\n").replace(',', separator);
        sandbox.write(&format!("a/{table}"), &saved);
        let said = build(&sandbox, 0, "--count 3 --out a").stderr;
        assert!(said.contains("row-01.csv: it was saved again") && said.contains(aside), "{said}");
        assert_eq!(sandbox.read(&format!("a/{aside}/{table}")), saved);
        assert_eq!(sandbox.read(&format!("a/{table}")), original);
    }
}

#[test]
fn every_file_in_the_way_is_named_before_the_work() {
    let sandbox = built();
    let edited = [LEVEL, "a/section-0.15/levels/level-06.xml", "a/section-0.15/gallery.svg"];
    edited.iter().for_each(|name| sandbox.write(name, "edited"));
    let said = build(&sandbox, 2, "--count 600 --timings --out a").stderr.replace('\\', "/");
    assert!(edited.iter().all(|name| said.contains(name)), "{said}");
    // `--timings` prints as soon as a search ends.
    assert!(said.starts_with("error"), "{said}");

    sandbox.write("in/level-04.xml", HUT_LEVEL);
    sandbox.write("in/level-05.xml", HUT_LEVEL);
    sandbox.write("parameters.txt", "3\n\n3,6\n30\n");
    for (args, mine) in [
        ("compete", ["levels/level-04.xml", "levels.csv"]),
        ("evolve free-form", ["levels/level-05.xml", "generations.csv"]),
        ("solve in", ["level-04.xml", "level-05.solution.json"]),
        ("render in", ["level-04.png", "level-05.settled.svg"]),
    ] {
        let out = args.split(' ').next().unwrap();
        mine.iter().for_each(|name| sandbox.write(&format!("{out}/{name}"), "mine"));
        let run = sandbox.run_line(2, &format!("{args} --out {out}"));
        assert!(mine.iter().all(|it| run.stderr.replace('\\', "/").contains(it)), "{}", run.stderr);
        // A refusal after the work would have kept its results, or printed them.
        assert!(sandbox.files(out).len() == 2 && run.stdout.is_empty(), "{args}");
    }
}

#[test]
fn a_copy_of_a_runs_own_results_is_not_in_its_way() {
    let sandbox = built();
    std::fs::remove_file(sandbox.path("a/.drystone-files.json")).unwrap();
    build(&sandbox, 0, "--count 3 --out a");
    let before = sandbox.files("a");
    build(&sandbox, 2, "--count 3 --seed 1 --out a");
    assert!(sandbox.files("a") == before);
}
