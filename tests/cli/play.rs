//! `solve`, `replay`, `rate` and `render`.

use serde_json::{Value, json};

use super::{HUT_LEVEL, Run, Sandbox};

/// The hut with its lintel in mid-air, off to one side.
pub(super) fn falling() -> String {
    HUT_LEVEL.replace(r#"x="5" y="-2.51""#, r#"x="8" y="-2.372""#)
}

/// The hut with a pig that no bird can reach.
fn hopeless() -> String {
    let perch = r#"<Platform x="15" y="30" /> <Pig type="BasicSmall" x="15" y="30.56" /> "#;
    HUT_LEVEL.replace("</GameObjects>", &format!("{perch}</GameObjects>"))
}

pub(super) fn lines(run: &Run) -> Vec<Value> {
    run.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn solve_writes_what_it_wins_and_never_calls_the_rest_unsolvable() {
    let sandbox = Sandbox::with_files([("in/a.xml", HUT_LEVEL), ("in/b.xml", &hopeless())]);
    let run = sandbox.run(1, &["solve", "in", "--out", "won", "--tries", "1"]);
    assert!(run.stdout.contains("b.xml: no win found") && !run.stdout.contains("unsolvable"));
    let files = sandbox.files("won");
    let names: Vec<&String> = files.keys().filter(|name| !name.starts_with('.')).collect();
    assert_eq!(names, ["a.solution.json", "a.xml"]);
    let solution = sandbox.json("won/a.solution.json");
    assert!(solution["margin"].as_f64().unwrap() >= 0.9 && solution["shots"][0]["angle"].is_f64());

    let again = ["solve", "in", "--out", "again", "--tries", "1", "--threads", "1", "--json"];
    let won: Vec<Value> =
        lines(&sandbox.run(1, &again)).iter().map(|line| line["won"].clone()).collect();
    assert_eq!(won, [true, false]);
    assert_eq!(sandbox.files("again"), files);
}

#[test]
fn solve_leaves_its_inputs_as_they_are() {
    let own = HUT_LEVEL.replace("  <Birds>", "<Score />\n<Birds>");
    let sandbox = Sandbox::with_files([("a.xml", &own)]);
    sandbox.run(0, &["solve", "a.xml", "--out", "."]);
    assert_eq!(sandbox.read("a.xml"), own);
    assert!(sandbox.path("a.solution.json").exists());

    // An earlier result that is now an input stays, though it is not won this time.
    let sandbox = Sandbox::with_files([("a.xml", &HUT_LEVEL.replace("BirdBlack", "BirdRed"))]);
    sandbox.run(0, &["solve", "a.xml", "--out", "won"]);
    let before = sandbox.files("won");
    sandbox.run(1, &["solve", "won", "--out", "won", "--agent", "naive", "--seed", "2"]);
    assert_eq!(sandbox.files("won"), before);
}

#[test]
fn a_mistyped_name_leaves_earlier_results_alone() {
    let sandbox = Sandbox::with_files([("a.xml", HUT_LEVEL)]);
    sandbox.run(0, &["solve", "a.xml", "--out", "won"]);
    let before = sandbox.files("won");
    sandbox.run(2, &["solve", "b.xml", "--out", "won"]);
    assert_eq!(sandbox.files("won"), before);
}

#[test]
fn two_inputs_of_one_name_are_refused_or_kept_apart() {
    let sandbox = Sandbox::with_files([("in/x/a.xml", HUT_LEVEL), ("in/y/A.xml", HUT_LEVEL)]);
    for command in ["solve", "render"] {
        let run = sandbox.run(2, &[command, "in/x/a.xml", "in/y", "--out", "out"]);
        assert!(run.stderr.contains("would replace those of"), "{}", run.stderr);
    }
    sandbox.run(0, &["solve", "in", "in/x/a.xml", "--out", "out"]);
    assert!(sandbox.path("out/x/a.xml").exists() && sandbox.path("out/y/A.xml").exists());
}

#[test]
fn render_marks_what_moved_and_animates_a_solution() {
    let solution = include_str!("../stored/hut.solution.json");
    let sandbox = Sandbox::with_files([
        ("a.xml", HUT_LEVEL),
        ("a.solution.json", solution),
        ("b.1.xml", &falling()),
    ]);
    sandbox.run(0, &["render", ".", "--out", "pictures"]);
    assert!(sandbox.read("pictures/a.settled.svg").contains("it stands"));
    assert!(sandbox.read("pictures/b.1.settled.svg").contains("1 moved, 0 broke"));
    let alarm = |name: &str| {
        let picture = resvg::tiny_skia::Pixmap::load_png(sandbox.path(name)).unwrap();
        picture.data().chunks(4).filter(|pixel| pixel[..3] == [0xd9, 0x37, 0x2b]).count()
    };
    assert!(alarm("pictures/b.1.png") > alarm("pictures/a.png") + 50);
    let film = std::fs::read(sandbox.path("pictures/a.solution.gif")).unwrap();
    let film = gif::Decoder::new(&film[..]).unwrap();
    assert!(film.into_iter().map(Result::unwrap).count() > 20);
    assert!(!sandbox.path("pictures/b.1.solution.gif").exists());
}

#[test]
fn replay_tells_a_win_from_a_loss_and_both_from_a_missing_solution() {
    let (won, lost) = (include_str!("../stored/hut.solution.json"), r#"{"shots":[{"angle":170}]}"#);
    let sandbox = Sandbox::with_files([("a.solution.json", won), ("b.solution.json", lost)]);
    ["a.xml", "b.xml", "c.xml"].iter().for_each(|name| sandbox.write(name, HUT_LEVEL));
    assert!(sandbox.run(0, &["replay", "a.xml"]).stdout.contains("a.xml: won with"));
    let text = sandbox.run(1, &["replay", "a.xml", "b.xml"]).stdout;
    assert!(text.contains("b.xml: lost: 2 of 2 pigs outlive 1 of"), "{text}");
    let run = sandbox.run(2, &["replay", ".", "--json"]);
    assert!(run.stderr.contains("no c.solution.json beside it"), "{}", run.stderr);
    let found = lines(&run);
    assert_eq!(json!([0, 1, 2].map(|at| &found[at]["won"])), json!([true, false, null]));
    assert!(found[0]["score"].as_u64() >= Some(100) && found[1]["score"] == 0);
    // The bird is let go one unit behind (-8.15, -1.7), and goes 0.2 a step.
    let path = &found[1]["paths"][0];
    assert_eq!(json!([path[0], path[1]]), json!([[-7.1652, -1.8736], [-7.3622, -1.8408]]));

    assert!(!sandbox.run(0, &["render", "a.xml"]).stderr.contains("does not win"));
    assert!(sandbox.run(0, &["render", "b.xml"]).stderr.contains("its solution does not win"));
}

#[test]
fn solve_and_replay_give_the_same_score() {
    let sandbox = Sandbox::with_files([("a.xml", HUT_LEVEL)]);
    let solved = &lines(&sandbox.run(0, &["solve", "a.xml", "--out", "won", "--json"]))[0];
    let replayed = &lines(&sandbox.run(0, &["replay", "won", "--json"]))[0];
    assert!(solved["score"].is_u64() && solved["score"] == replayed["score"]);
}

#[test]
fn a_second_solve_or_render_adds_to_the_first() {
    let other = HUT_LEVEL.replace("BirdRed", "BirdYellow");
    let sandbox =
        Sandbox::with_files([("x/a.xml", HUT_LEVEL), ("x/b.xml", HUT_LEVEL), ("y/a.xml", &other)]);
    for (command, ending) in [("solve", "solution.json"), ("render", "settled.png")] {
        sandbox.run(0, &[command, "x/a.xml", "--out", command]);
        let first = sandbox.files(command);
        assert!(first.contains_key(&format!("a.{ending}")));
        for input in ["x/b.xml", "y/a.xml", "y", "x"] {
            sandbox.run(0, &[command, input, "--out", command]);
        }
        let all = sandbox.files(command);
        assert!(first.iter().all(|(name, bytes)| name.starts_with('.') || all[name] == *bytes));
        let names: Vec<&str> = all.keys().filter_map(|name| name.strip_suffix(ending)).collect();
        assert_eq!(names, ["a-2.", "a.", "b."]);
    }
    assert!(sandbox.read("solve/a-2.xml").contains("BirdYellow"));
    // A level that has changed replaces its own results.
    sandbox.write("x/a.xml", &other);
    sandbox.run(0, &["solve", "x/a.xml", "--out", "solve"]);
    assert_eq!(sandbox.read("solve/a.xml"), sandbox.read("solve/a-2.xml"));
}

#[test]
fn rate_tells_a_won_level_from_a_hopeless_one_and_compares_their_folders() {
    let mut perch = drystone::Level::from_xml(&hopeless()).unwrap();
    perch.birds.truncate(1);
    perch.pieces.retain(|piece| piece.y > 20.0);
    let sandbox =
        Sandbox::with_files([("a/hut.xml", HUT_LEVEL), ("b&c/perch.xml", &perch.to_xml())]);
    let args = ["rate", "a", "b&c", "--plays=8", "--no-worst-shot"];
    let found = lines(&sandbox.run(0, &[&args[..], &["--json", "--out=rated"]].concat()));
    let [hut, perch] = &found[..] else { panic!("{found:?}") };
    assert!(hut["file"].as_str().unwrap().ends_with("hut.xml") && hut["stands"] == true);
    assert!(
        hut["birds_needed"].as_f64().unwrap() >= 1.0 && hut["score"].as_f64().unwrap() >= 100.0
    );
    assert_eq!(perch["naive_win_rate"].as_f64(), Some(0.0));
    assert!(hut["difficulty"].is_string());
    assert!(perch["birds_needed"].is_null() && perch["difficulty"].is_null());
    assert_eq!(sandbox.read("rated/ratings.csv").lines().count(), 3);
    let page = sandbox.read("rated/report.html");
    assert_eq!(page.matches(r#""name":"naive_win_rate""#).count(), 2, "one for each level");
    let table = sandbox.run(0, &args).stdout;
    assert!(table.lines().count() == 3 && table.starts_with("stands  naive wins"), "{table}");
}
