//! Whether a level stands.

use super::*;

#[test]
fn the_ground_is_off_centre_at_widths_over_two() {
    let stands = |width, x| Level { width, ..level([above(CUBE, x, 0.0)]) }.check().stands();
    assert!(stands(4, -26.0) && !stands(4, -30.0) && stands(4, 30.0));
    assert!(stands(3, -21.5) && !stands(3, -22.5) && stands(2, -17.0) && stands(2, 17.0));
}

#[test]
fn a_block_stands_while_its_centre_is_over_its_support() {
    let stack = |overhang| level([above(CUBE, 0.0, 0.0), above(CUBE, overhang, 0.855)]);
    assert!(stack(0.39).check().stands() && stands(&stack(0.39)));
    assert!(!stack(0.45).check().stands() && !stands(&stack(0.45)));
    assert_eq!(stack(0.45).check().stability(), 0.5);
}

#[test]
fn generators_refuse_what_only_just_stands() {
    let dropped = level([above(CUBE, 0.0, 0.08)]);
    assert!(dropped.check().stands() && !stands(&dropped));
}

#[test]
fn a_stack_written_too_tight_is_parted_without_being_thrown() {
    let plank = Kind::Block(BlockType::RectSmall, Material::Wood);
    let verdict =
        level((0..12).map(|row| above(plank, 0.0, f64::from(row) * 0.218 - 0.015))).check();
    assert!(verdict.stands());
    let top = verdict.motions[11];
    assert_near(top.end.y - top.start.y, 0.015 + 11.0 * 0.017, 0.01);
    assert!(top.top_speed < 0.3, "{}", top.top_speed);
}

#[test]
fn a_stack_of_seventy_rows_does_not_sink_out_of_place() {
    let plank = Kind::Block(BlockType::RectSmall, Material::Wood);
    let stack = |rows| level((0..rows).map(|row| above(plank, 0.0, f64::from(row) * 0.235)));
    assert!(stack(70).check().stands());
    // Generators stop sooner, since a tall structure may creep in Box2D.
    assert!(stands(&stack(40)) && !stands(&stack(70)));
}

#[test]
fn stability_counts_a_lift_and_no_turn_and_a_broken_piece_where_it_broke() {
    let start = above(CUBE, 0.0, 2.0);
    let motion = |end, broken| Motion { start, end, broken, mean_speed: 0.0, top_speed: 0.0 };
    let score = |motion| Verdict { motions: vec![motion] }.stability();
    assert_eq!(score(motion(start.turned(90.0), false)), 1.0);
    assert_eq!(score(motion(start.moved(0.09, 0.0), true)), 1.0);
    assert_eq!(score(motion(start.moved(0.0, 0.11), false)), 0.0);
}

#[test]
fn generators_refuse_a_tower_that_topples_slowly() {
    let tower = |past: f64| {
        let upper = (1..8).map(|row| above(CUBE, 0.42 + past, 0.855 * f64::from(row)));
        level(upper.chain([above(CUBE, 0.0, 0.0)]))
    };
    assert!(stands(&tower(-0.1)) && !stands(&tower(0.02)) && !tower(0.02).check().stands());
}

#[test]
fn a_seesaw_that_tips_slowly_about_its_middle_does_not_stand() {
    let plank = above(Kind::Block(BlockType::RectBig, Material::Wood), 0.015, 1.015);
    let point = Piece::new(Kind::platform([0.01, 1.0]), 0.0, GROUND_Y + 0.515);
    assert!(!stands(&level([plank, point])) && !level([plank, point]).check().stands());
}

/// `benches/agreement.py verdicts --store` sorted these by what Box2D does with them.
#[test]
fn verdicts_agree_with_those_of_box2d() {
    let misjudged = |folder: &str, judge: fn(&Level) -> bool| {
        let folder = format!("{}/tests/stored/verdicts/{folder}", env!("CARGO_MANIFEST_DIR"));
        let files = LevelFile::list(folder).unwrap();
        assert!(files.len() >= 24);
        let wrong = files.iter().filter(|file| judge(&Level::read(file).unwrap()));
        wrong.map(|file| file.file_stem().unwrap().to_string_lossy().into_owned()).collect_vec()
    };
    assert_eq!(misjudged("stands", |level| !level.check().stands()), [""; 0]);
    // This one's rows are written into each other, and Box2D turns a block by 6° as it parts them.
    let known = ["llms4pcg-pawn-05-sunk"];
    assert_eq!(misjudged("falls", |level| level.check().stands()), known);
    assert_eq!(misjudged("falls", stands), known);
}
