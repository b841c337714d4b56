//! Tilt, wobble and raised feet are taken out, and what was meant stays.

use super::*;

#[test]
fn a_tilted_scan_is_straightened_and_says_by_how_much() {
    for degrees in [-5.0, -1.0, 0.5, 2.5, 5.0] {
        for body in
            [house(""), pen(HOUSE), pen("M50 280V120L150 40L250 120V280M120 160v60h60v-60Z")]
        {
            let shape = scanned(&turned(degrees, &body));
            assert_house(&shape, &format!("{degrees}° {body}"));
            assert!(matches!(shape.notes()[0], Note::Turned(by) if (by - degrees).abs() < 0.3));
        }
        let pyramid = scanned(&turned(degrees, "<path d='M20 280H280L150 90Z'/>"));
        assert!(footing(&pyramid) > 0.95 * pyramid.bounds().width(), "{degrees}");
        let pot = scanned(&turned(degrees, "<path d='M90 280H210L245 80L150 160L55 80Z'/>"));
        assert!(footing(&pot) > 3.4, "{degrees}");
    }
}

#[test]
fn a_lean_that_is_drawn_stays() {
    for path in ["M100 280h80l15-220h-80Z", "M20 280H280V150L20 170Z", "M150 40a120 120 0 1 0 .1 0"]
    {
        assert_eq!(scanned(&format!("<path d='{path}'/>")).notes(), [], "{path}");
    }
}

#[test]
fn a_filled_outline_keeps_its_sharp_corners() {
    let roof = scanned(&pen("M10 280H290L150 140Z")).bounds();
    assert!((roof.width() - 12.0).abs() < 0.2, "{roof:?}");
}

#[test]
fn freehand_boxes_are_squared() {
    let boxes = "M50 280Q150 274 250 277L247 200Q150 204 52 198ZM100 188L200 190L203 60L98 63Z";
    let shape = read("0 0 300 300", &pen(boxes));
    assert_eq!(shape.parts().0.len(), 2);
    let slanted =
        shape.parts().lines_iter().filter(|edge| edge.dx().abs().min(edge.dy().abs()) > 0.13);
    assert_eq!(slanted.count(), 0, "{:?}", shape.parts());
    assert!(footing(&shape) > 0.95 * shape.bounds().width());
}

#[test]
fn a_foot_a_few_pixels_short_is_stood_on_the_ground_but_a_raised_one_is_not() {
    let gate = |foot: f64| scanned(&format!("<path d='M50 280V40H250V{foot}h-80V140h-40V280Z'/>"));
    let (short, raised) = (gate(277.5), gate(265.0));
    assert!(footing(&short) > 3.9 && (1.9..2.1).contains(&footing(&raised)));
    assert_eq!((short.notes(), raised.notes()), (vec![Note::Grounded], vec![]));
}

#[test]
fn pixel_art_keeps_its_steps() {
    let steps = Pixels::from_fn(6, 6, |x, y| {
        if (1..=y).contains(&x) && y < 5 { [0, 0, 0, 255] } else { [255; 4] }
    });
    assert!((read_with(Reading::new(), &steps).area() - 36.0 * 10.0 / 16.0).abs() < 1e-6);
}
