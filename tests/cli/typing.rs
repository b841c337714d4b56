//! Arguments as people type them, and as a shell that expands nothing passes them on.

use assert_cmd::Command;

use super::{HUT_LEVEL, Sandbox};

const SHAPE: &str = "outline = [[0, 0], [3, 0], [3, 2], [0, 2]]";

#[test]
fn wildcards_are_expanded_unless_a_file_has_that_name() {
    let sandbox = Sandbox::new();
    for name in ["in [1]/a.xml", "in [1]/B.XML", "in [1]/.hidden.xml", "in [1]/c.txt", "old/d.xml"]
    {
        sandbox.write(name, HUT_LEVEL);
    }
    let count = |pattern| sandbox.run(0, &["check", pattern, "--json"]).stdout.lines().count();
    assert_eq!(["in [1]/*.xml", "*/?.xml", "o*"].map(count), [2, 3, 1]);
    assert!(sandbox.run(2, &["check", "*.xml"]).stderr.contains("*.xml: cannot read it"));
    sandbox.write("shape.toml", SHAPE);
    sandbox.run(0, &["preview", "*.toml"]);
    if cfg!(unix) {
        sandbox.write("in [1]/*.xml", HUT_LEVEL);
        assert_eq!(count("in [1]/*.xml"), 1);
    }
}

#[test]
fn a_tilde_is_the_home_folder_unless_something_has_that_name() {
    let sandbox = Sandbox::new();
    sandbox.write("home/hut.toml", SHAPE);
    sandbox.write("home/game/StreamingAssets/Levels/.keep", "");
    let run = |args: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_drystone"));
        command.envs(["HOME", "USERPROFILE"].map(|name| (name, sandbox.path("home"))));
        command.current_dir(sandbox.path("")).args(args.split(' ')).assert().success();
    };
    run("build ~/hut --count 2 --out=~/built");
    run("export ~/built/*/levels/*.xml --to ~/game");
    assert!(sandbox.path("home/game/StreamingAssets/Levels/level-05.xml").exists());
    assert!(!sandbox.path("~").exists());
    sandbox.write("~/a.xml", HUT_LEVEL);
    run("check ~/a.xml");
}

#[test]
fn a_list_of_sizes_may_have_spaces() {
    let sandbox = Sandbox::new();
    sandbox.write("hut.toml", SHAPE);
    sandbox.run(0, &["build", "hut.toml", "--count=1", "--section-size", "0.9, 0.45"]);
    assert!(
        ["0.9", "0.45"].iter().all(|it| sandbox.path(&format!("out/hut/section-{it}")).exists())
    );
    let said = sandbox.run(2, &["build", "hut.toml", "--section-size", "0.9;0.45"]).stderr;
    assert!(said.contains("such as 0.9,0.45"), "{said}");
}

#[test]
fn a_printed_command_is_quoted_for_this_systems_shell() {
    let said = Sandbox::new().run(0, &["new", "Ann's hut"]).stdout;
    let quoted = if cfg!(windows) { r#""Ann's hut.toml""# } else { r"'Ann'\''s hut.toml'" };
    assert!(said.contains(&format!("drystone build {quoted}")), "{said}");
}

#[test]
fn the_help_of_build_leads_with_a_few_options() {
    let help = Sandbox::new().run(0, &["build", "-h"]).stdout;
    let first = help.split_once("Options:").unwrap().1.split("\nShape:").next().unwrap();
    let options = first.lines().filter_map(|line| line.strip_prefix("      --")?.split(' ').next());
    let options = Vec::from_iter(options);
    assert!(options.starts_with(&["section-size", "count"]) && options.len() <= 8, "{help}");
}
