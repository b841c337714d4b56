//! `new` and `preview`.

use drystone::{Kind, Material, Piece};

use super::{Sandbox, project_file};

pub(super) const BOX: &str = "outline = [[0, 0], [2, 0], [2, 1], [0, 1]]";

#[test]
fn new_writes_a_preset_that_reads_and_never_overwrites() {
    let sandbox = Sandbox::new();
    sandbox.run(0, &["new", "shapes/my.castle", "--from", "Keep"]);
    assert!(sandbox.read("shapes/my.castle.toml").starts_with("# A keep"));
    assert!(
        sandbox
            .run(0, &["preview", "shapes/my.castle.toml"])
            .stdout
            .contains("5.60 wide, 6.20 high")
    );

    sandbox.write("mine.toml", "my own");
    assert!(sandbox.run(2, &["new", "mine"]).stderr.contains("already exists"));
    assert_eq!(sandbox.read("mine.toml"), "my own");
    assert!(sandbox.run(2, &["new", "a", "--from", "pagota"]).stderr.contains("pagoda"));
}

#[test]
fn preview_draws_in_the_terminal_and_marks_a_floating_part() {
    let sandbox = Sandbox::new();
    sandbox.write("sound.toml", BOX);
    let sound = sandbox.run(0, &["preview", "sound.toml"]).stdout;
    assert!(
        sound.contains("████") && sound.contains("smallest block") && !sound.contains('░'),
        "{sound}"
    );

    sandbox.write("cloud.toml", format!("{BOX}\n[[part]]\noutline = [[0, 2], [2, 2], [1, 3]]"));
    let cloud = sandbox.run(0, &["preview", "cloud.toml", "--ledges", "off"]).stdout;
    assert!(cloud.contains("░░░░") && cloud.contains("floats"), "{cloud}");

    let carried = sandbox.run(0, &["preview", "cloud.toml"]).stdout;
    let (outline, marked) = carried.split_once("2.00 wide").unwrap();
    assert!(outline.contains("████") && !outline.contains('═'), "the outline comes first");
    assert!(marked.contains("════") && marked.contains("took one ledge"), "{marked}");
}

#[test]
fn a_name_is_a_file_if_there_is_one_and_else_a_preset() {
    let sandbox = Sandbox::new();
    sandbox.run(0, &["build", "tower", "--count", "1"]);
    assert!(sandbox.path("out/tower/report.html").exists());
    assert!(sandbox.run(0, &["preview", "tower"]).stdout.contains("4.00 wide"));

    sandbox.write("tower.toml", BOX);
    sandbox.write("tower/notes.txt", "a folder of the same name");
    assert!(sandbox.run(0, &["preview", "tower"]).stdout.contains("2.00 wide"));

    let unknown = sandbox.run(2, &["build", "pagota"]).stderr;
    assert!(unknown.contains("did you mean `pagoda`") && unknown.contains("keep, "), "{unknown}");
}

fn svg(body: &str) -> String {
    format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>{body}</svg>")
}

#[test]
fn preview_says_what_was_done_to_a_picture_and_shows_it_under_the_shape() {
    let sandbox = Sandbox::new();
    let scan = "<path d='M0 0h100v100H0Z' fill='white'/><path d='M0 92h100v8H0Z'/>\
        <path d='M30 20h40v60H30Z' fill='#00f' transform='rotate(2.5 50 50)'/>";
    sandbox.write("scan.svg", svg(scan));
    let said = sandbox.run(0, &["preview", "scan.svg", "--height", "3", "--out", "a.png"]).stderr;
    assert_eq!(said, "scan.svg: left out a bar, turned by 2.5°\n");
    let picture = resvg::tiny_skia::Pixmap::load_png(sandbox.path("a.png")).unwrap();
    let blue = picture.pixels().iter().filter(|pixel| pixel.green() < 150 && pixel.blue() > 170);
    assert!(blue.count() > 100_000);
}

#[test]
fn ink_that_was_left_out_is_warned_of_and_shown() {
    let sandbox = Sandbox::new();
    let pen =
        "<path d='M10 20h40v60H10ZM70 20l20 15l-20 15M15 97l20-4' fill='none' stroke='black'/>";
    sandbox.write("a.svg", svg(pen));
    let run = sandbox.run(0, &["preview", "a.svg", "--height", "3"]);
    assert!(run.stderr.contains("of the ink lies outside the shape"), "{}", run.stderr);
    let (above, below) = run.stdout.split_once("0 ┴").unwrap();
    let marked =
        |text: &str| text.lines().any(|line| line.contains('×') && !line.contains("left out"));
    assert!(marked(above) && marked(below), "{}", run.stdout);

    sandbox.run(0, &["preview", "a.svg", "--height", "3", "--out", "a.png"]);
    let picture = resvg::tiny_skia::Pixmap::load_png(sandbox.path("a.png")).unwrap();
    let purple =
        picture.pixels().iter().filter(|it| it.green() < 110 && it.red() > 150 && it.blue() > 200);
    assert!(purple.count() > 1000);
}

#[test]
fn a_thick_outline_and_a_wide_word_are_warned_of() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "a.svg",
        svg("<path d='M10 10h80v80H10Z' fill='none' stroke='red' stroke-width='8'/>"),
    );
    let run =
        |flags: &[&str]| sandbox.run(0, &[&["preview", "a.svg", "--height", "3"], flags].concat());
    assert!(run(&[]).stderr.contains("--fill") && run(&["--no-fill"]).stderr.is_empty());
    assert!(run(&["--fill"]).stdout.contains("area 9.0"));
    let wide =
        sandbox.run(0, &["build", "--text", "IIIIIII", "--height", "4.7", "--count", "1"]).stderr;
    assert!(wide.contains("a player sees and reaches about 12"), "{wide}");
}

#[test]
fn a_picture_with_several_colours_gives_the_blocks_their_materials() {
    let sandbox = Sandbox::new();
    let bands =
        [("saddlebrown", Material::Wood), ("grey", Material::Stone), ("lightblue", Material::Ice)];
    let band =
        |n: usize| format!("<path d='M25 {}h50v30H25Z' fill='{}'/>", 65 - 30 * n, bands[n].0);
    sandbox.write("bands.svg", svg(&(0..3).map(band).collect::<String>()));
    sandbox.run(0, &["build", "bands.svg", "--height", "6", "--count", "1"]);
    let level = sandbox.level("out/bands/section-0.15/levels/level-04.xml");
    // The ground is at -3.5, and each band is 2 high.
    let is_right = |block: &&Piece| matches!(block.kind, Kind::Block(_, material) if material == bands[(block.y + 3.5) as usize / 2].1);
    let (right, all) = (level.blocks().filter(is_right).count(), level.blocks().count());
    assert!(all >= 10 && 10 * right >= 9 * all, "{right} of {all}");
    // Colours are read in cells about 0.1 high, so a block astride two bands may go either way.
    let is_astride = |block: &&Piece| [-1.5, 0.5].iter().any(|edge| (block.y - edge).abs() < 0.1);
    assert!(level.blocks().all(|block| is_right(&block) || is_astride(&block)));

    let refusal = sandbox.run(2, &["build", "tower", "--materials", "picture"]).stderr;
    assert!(refusal.contains("no colours"), "{refusal}");
}

#[test]
fn preview_scales_pictures_and_text() {
    let (sandbox, photo) = (Sandbox::new(), project_file("tests/stored/silhouettes/chapel.jpg"));
    assert!(sandbox.run(0, &["preview", &photo]).stdout.contains("9.00 high"));
    assert!(sandbox.run(0, &["preview", &photo, "--height", "4"]).stdout.contains("4.00 high"));
    assert!(
        sandbox
            .run(0, &["preview", "--text", "Hi 5", "--height", "3"])
            .stdout
            .contains("3.00 high")
    );
    assert!(sandbox.run(2, &["preview", &photo, "--height", "-1"]).stderr.contains("out of range"));
}

#[test]
fn height_brings_a_shape_in_millimetres_within_the_size_limit() {
    let sandbox = Sandbox::new();
    sandbox.write("plan.csv", "x,y\n0,0\n4000,0\n0,2000\n");
    assert!(sandbox.run(2, &["preview", "plan.csv"]).stderr.contains("--height"));
    assert!(sandbox.run(0, &["preview", "plan.csv", "--height", "3"]).stdout.contains("6.00 wide"));
}

#[test]
fn preview_writes_pictures_but_not_over_a_users_file() {
    let sandbox = Sandbox::new();
    sandbox.write("a&b.toml", BOX);
    sandbox.run(0, &["preview", "a&b.toml", "--out", "a.svg"]);
    assert!(sandbox.read("a.svg").contains(">a&amp;b</text>"));
    sandbox.run(0, &["preview", "a&b.toml", "--out", "a.PNG"]);
    assert!(resvg::tiny_skia::Pixmap::load_png(sandbox.path("a.PNG")).unwrap().width() > 600);

    sandbox.write("mine.png", "my own");
    for (input, out) in [("a&b.toml", "mine.png"), ("a&b.toml", "a.pdf"), ("a.svg", "./a.svg")] {
        let before = sandbox.files("");
        sandbox.run(2, &["preview", input, "--out", out]);
        assert!(sandbox.files("") == before, "{out}");
    }
}
