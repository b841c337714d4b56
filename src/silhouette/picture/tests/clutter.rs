//! What is left out beside a drawing, and what stays.

use super::*;

#[test]
fn captions_frames_and_bars_are_left_out() {
    let frame = |width| stroke("M-20 10H320V340H-20Z", "#333", width);
    let footer = "<rect x='-30' y='310' width='360' height='40' fill='#124'/>";
    let header = "<rect x='-30' width='360' height='25'/>";
    let label = format!("<g transform='translate(0 338)'>{}</g>", stroke(WRITING, "white", 2.0));
    for (clutter, kind) in [
        (caption(60, 320), Clutter::Caption),
        (caption(0, 25) + &caption(140, 25), Clutter::Caption),
        (caption(60, 310) + &caption(80, 338), Clutter::Caption),
        (caption(-20, 50), Clutter::Caption),
        (
            stroke("M60 320l7-20l7 20M63 313h9M80 305l6-5v20M80 320h12", "black", 2.5),
            Clutter::Caption,
        ),
        (caption(60, 324) + &stroke("M52 298h140v38H52Z", "black", 1.0), Clutter::Caption),
        (frame(1.0), Clutter::Frame),
        (stroke("M-40 30L300 4L335 360L-15 345Z", "black", 2.0), Clutter::Frame),
        ("<path d='M-30 0H100L-30 14ZM330 350H150L330 335Z'/>".to_owned(), Clutter::Frame),
        ("<path d='M-30 350V325L330 305V350Z'/>".to_owned(), Clutter::Bar),
        (frame(9.0) + &caption(60, 320), Clutter::Frame),
        (frame(2.0) + &stroke("M-12 18H312V332H-12Z", "black", 1.0), Clutter::Frame),
        (stroke("M-30 0H330V350H-30Z", "black", 16.0), Clutter::Frame),
        (footer.to_owned() + &label, Clutter::Bar),
        (footer.to_owned() + header, Clutter::Bar),
        (header.to_owned(), Clutter::Bar),
        ("<rect x='-20' y='305' width='340' height='30'/>".to_owned(), Clutter::Bar),
        (stroke("M-10 320H310", "black", 2.0), Clutter::Bar),
    ] {
        for drawing in [house(""), pen(HOUSE), turned(3.0, &house("fill='#a33'"))] {
            let shape = scanned(&(drawing.clone() + &clutter));
            assert_house(&shape, &(drawing + &clutter));
            assert!(shape.notes().contains(&Note::LeftOut(kind)), "{clutter}: {:?}", shape.notes());
        }
    }
    let standing_on = [
        "<rect x='-30' y='280' width='360' height='70' fill='green'/>".into(),
        stroke("M-20 10H320V281H-20Z", "black", 2.0),
    ];
    standing_on.iter().for_each(|clutter| assert_house(&scanned(&(house("") + clutter)), clutter));
}

#[test]
fn clutter_that_is_tilted_with_the_scan_is_left_out() {
    let footer = "<rect x='-50' y='310' width='450' height='90' fill='#124'/>";
    for clutter in [&caption(55, 305), &caption(125, 305), footer] {
        for degrees in [-5.0, 4.0] {
            assert_house(&scanned(&turned(degrees, &(house("") + clutter))), clutter);
        }
    }
}

#[test]
fn fine_marks_around_a_solid_drawing_are_left_out() {
    let sideways = format!("<g transform='translate(10 220) rotate(-90)'>{}</g>", caption(0, 0));
    for marks in
        [sideways, pen("M200 310q20-25 15 0t20-5t30 0"), pen("M280 40V280M274 50l6-10l6 10")]
    {
        let shape = scanned(&(house("") + &marks));
        assert_house(&shape, &marks);
        assert_eq!(shape.notes(), [Note::LeftOut(Clutter::Marks)], "{marks}");
    }
    let icon = read(PAGE, &(house("") + &stroke("M60 30l10 10l10-10", "black", 4.0)));
    assert_eq!((icon.parts().0.len(), icon.changes()), (2, None), "an icon keeps its ornaments");
}

#[test]
fn a_clear_picture_loses_its_footer_and_keeps_its_plinth() {
    let over = |strip: &str| read(PAGE, &(house("") + strip));
    assert_house(&over("<rect x='-30' y='310' width='360' height='40'/>"), "footer");
    let plinth = over("<rect x='-30' y='310' width='360' height='40' rx='15'/>");
    assert_eq!(plinth.parts().0.len(), 2);
}

#[test]
fn loose_parts_of_the_drawing_stay() {
    let body = "<rect x='70' y='110' width='160' height='130'/>";
    let row = |mark: &str| {
        (0..5).map(|n| format!("<path d='M{} 260{mark}'/>", 70 + 34 * n)).collect::<String>()
    };
    for (loose, parts) in [
        ("<circle cx='150' cy='70' r='30'/>".to_owned(), 2),
        ("<rect x='30' y='255' width='240' height='25'/>".to_owned(), 2),
        (row("h9v25h-9Z"), 6),
        (row("l12 15l12-15v10l-12 15l-12-15Z"), 6),
    ] {
        let shape = scanned(&(body.to_owned() + &loose));
        assert_eq!((shape.parts().0.len(), shape.changes()), (parts, None), "{loose}");
    }
    let facade = page("white") + &pen("M10 10H290V290H10ZM90 90h120v120h-120Z");
    assert_eq!(holes(&read("0 0 300 300", &facade)), 1);
}

#[test]
fn a_roof_with_a_gap_at_each_end_is_no_rule() {
    for walls in ["M50 78V280H250V78", "M50 78V280H130V200H170V280H250V78"] {
        let shape = read(PAGE, &(page("white") + &pen(&format!("M65 60H235{walls}"))));
        assert!(shape.notes() == [Note::Filled] && shape.area() > 27.0, "{:?}", shape.notes());
    }
}

#[test]
fn a_ground_line_is_left_out_and_doorways_above_it_stay() {
    for ground in ["M0 280H300", "M5 279Q80 284 150 280T295 281"] {
        let notes = assert_read(|outline| on("white", &(penned(outline) + &pen(ground))));
        assert!(notes.iter().all(|it| it.contains(&Note::LeftOut(Clutter::Ground))), "{notes:?}");
    }
}

#[test]
fn the_sharp_corners_of_a_pyramid_are_no_ground_line() {
    for width in [2.0, 7.0] {
        let shape = read(PAGE, &(page("white") + &stroke("M10 280H290L150 130Z", "black", width)));
        assert_eq!(shape.notes(), [Note::Filled], "{width}");
    }
}

#[test]
fn a_little_ink_left_out_gets_a_note_and_much_gets_a_warning() {
    let notes = |marks: &str| on_white(&(penned(GATE) + &pen(marks))).notes();
    assert_eq!(notes(""), [Note::Filled]);
    assert_eq!(notes("M280 20l20 25"), [Note::Filled, Note::LeftOut(Clutter::Marks)]);
    // The gate's outline is 1120 long, and the line 280.
    let much = notes("M305 20v280");
    assert!(matches!(much[..], [Note::Filled, Note::InkLeftOut(0.18..0.22)]), "{much:?}");
}

#[test]
fn a_fine_frame_is_left_out_of_a_clear_picture() {
    assert_house(&read(PAGE, &(house("") + &stroke("M20 20H280V300H20Z", "black", 2.0))), "frame");
}

#[test]
fn a_caption_is_measured_against_a_whole_row_of_huts() {
    let huts = painted("M0 260v-60h60v60ZM120 260v-55h60v55ZM240 260v-50h60v50Z", "black");
    let shape = on_white(&(huts + &caption(80, 310)));
    assert_eq!((shape.parts().0.len(), shape.notes()[0]), (3, Note::LeftOut(Clutter::Caption)));
}

#[test]
fn drawn_things_that_are_like_clutter_stay() {
    let black = |path: &str| painted(path, "black");
    for (case, loose) in [
        ("a knob", black("M146 90h7v7h-7Z")),
        ("a head in pen", pen("M150 40a28 28 0 1 0 .1 0")),
        (
            "bricks",
            black(
                "M70 260h9v20h-9ZM95 260h14v20H95ZM125 260h9v20h-9ZM150 260h16v20h-16ZM180 260h9v20h-9Z",
            ),
        ),
        ("arches", stroke("M30 300v-38h44v38M110 300v-38h60v38M205 300v-38h50v38", "black", 16.0)),
        ("legs", stroke("M100 250v45h22M180 250v45h32", "black", 6.0)),
        ("birds", stroke("M90 70l18 14l18-14M140 70l22 17l22-17", "black", 10.0)),
    ] {
        let shape = on_white(&(black("M40 110H260V240H40Z") + &loose));
        assert!(shape.parts().0.len() > 1, "{case}: {:?}", shape.notes());
        assert!(!shape.notes().iter().any(|it| matches!(it, Note::LeftOut(_))), "{case}");
    }
}

#[test]
fn a_plinth_as_wide_as_the_page_stays_under_a_wide_drawing() {
    let shape = on_white(&painted("M-10 250V120L150 40L310 120V250ZM-20 275H320v30H-20Z", "black"));
    assert_eq!((shape.parts().0.len(), shape.notes()), (2, vec![]));
}

#[test]
fn a_long_line_far_from_a_small_drawing_is_not_built() {
    let shape = on_white(&pen("M120 200V150L145 125L170 150V200ZM30 40V300"));
    assert_eq!(shape.parts().0.len(), 1);
    assert!(shape.area() > 20.0, "{:?}", shape.notes());
}

#[test]
fn a_box_with_one_stroke_in_it_is_no_frame() {
    let shape = on_white(&pen("M0 30H300V320H0ZM80 200q70 60 140 0"));
    assert_eq!(shape.notes(), [Note::Filled]);
}

#[test]
fn a_line_that_is_most_of_the_drawing_is_no_ground_line() {
    let comb = on("white", &stroke("M20 200H280M60 200v-12M240 200v-12M150 200v-12", "black", 5.0));
    let shape = Reading::new().bytes("a.png", &comb.to_png().unwrap()).unwrap();
    assert_eq!(shape.parts().0.len(), 1, "{:?}", shape.notes());
}

#[test]
fn the_wall_around_large_windows_is_no_frame() {
    let windows = itertools::iproduct!([35, 165], [60, 190]);
    let windows = windows.map(|(x, y)| format!("M{x} {y}h100v100h-100Z")).join("");
    let shape = on_white(&painted(&format!("M0 25H300V325H0Z{windows}"), "black"));
    assert_eq!((holes(&shape), shape.notes()), (4, vec![]));
}
