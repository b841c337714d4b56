use std::f64::consts::PI;

use geo::{Area, BooleanOps};

use crate::Silhouette;

fn area(text: &str) -> f64 {
    Silhouette::from_toml(text).unwrap().area()
}

#[test]
fn tower_is_the_polygon_of_its_equation() {
    let tower = Silhouette::from_toml(include_str!("../../../silhouettes/tower.toml")).unwrap();
    let polygon = "outline = [[0, 0], [4, 0], [3.12, 0.88], [3.12, 5.88], [2, 6.44], [0.88, 5.88], [0.88, 0.88]]";
    assert_eq!(tower, Silhouette::from_toml(polygon).unwrap());
    assert!((tower.area() - (3.12 * 0.88 + 2.24 * 5.0 + 1.12 * 0.56)).abs() < 1e-6);
}

#[test]
fn parts_that_touch_leave_no_crack() {
    let cathedral =
        Silhouette::from_toml(include_str!("../../../silhouettes/cathedral.toml")).unwrap();
    assert_eq!(Vec::from_iter(cathedral.parts().iter().map(|part| part.interiors().len())), [3]);
}

#[test]
fn every_form_has_its_area() {
    for (text, expected) in [
        ("axis = 3\nleft = [{x = '3 - sqrt(9 - y^2)', to = 3}]", 4.5 * PI),
        ("AXIS = 0\nRight = [{X = 2, To = 1}, {x = 1, to = 3}]", 8.0),
        ("left = [{x = 0, to = 2}]\nright = [{x = 3, to = 1}, {x = 1, to = 2}]", 4.0),
        ("axis = 0\nright = [{x = '3 - floor(y)', to = 3}]", 12.0),
        ("axis = 0\nright = [{x = 'abs(y - 1)', to = 2}]", 2.0),
        ("outline = [[0,0],[0,3],[3,3],[3,0],[0,0]]\nholes = [[[1,0],[2,0],[2,2],[1,2]]]", 7.0),
        (
            "[[part]]\noutline = [[0,0],[2,0],[2,2],[0,2]]\n[[part]]\naxis = 2\nleft = [{x = 1, from = 1, to = 3}]",
            7.0,
        ),
    ] {
        assert!((area(text) - expected).abs() < 0.01, "{text}: {}", area(text));
    }
}

#[test]
fn errors_name_the_line_the_cause_and_a_remedy() {
    for (text, line, message) in [
        ("axis = 2\nleft = [\n{x = 0, to = 2},\n{x = 1, to = 1}]", 4, "out of order"),
        ("axis = 2\nleft = [\n{x = 0, to = 1},\n{x = 'y', to = 3}]", 4, "cross at y = 2.00"),
        ("axis = 2\nleft = [{x = 'y +', to = 1}]", 2, "does not parse"),
        ("axis = 2\nleft = [{x = 'sqrt(1 - y)', to = 2}]", 2, "not finite"),
        ("axis = 2\nleft = [{x = nan, to = 2}]", 2, "not finite"),
        ("\naxsi = 2", 2, "did you mean `axis`"),
        ("\nleft = [{x = 0, X = 1, to = 1}]", 2, "twice"),
        ("\nleft = [{x = 0, to = 1}]", 2, "exactly two"),
        ("left = [{x = 0, to = 1}]\nright = [{x = 1, to = 2}]", 2, "same heights"),
        ("\noutline = [[0,1],[2,1],[1,3]]", 2, "off the ground"),
        ("\noutline = [[0,-1],[2,-1],[1,3]]", 2, "below the ground"),
        ("\noutline = [[0,0],[0.1,0],[0.1,3]]", 2, "too small for any block"),
        ("\noutline = [[0,0],[400,0],[0,3]]", 2, "size limit"),
        ("outline = [[0,0],[2,2],[2,0],[0,2]]", 1, "crosses itself at (1.00, 1.00)"),
        ("outline = [[0,0],[2,0],[0,2]]\nholes = [[[5,0],[6,0],[5,1]]]", 2, "outside"),
        ("outline = [[0,0],\n[2,5,0],[0,2]]", 2, "point for decimals"),
        ("axis = 9\nleft = [{x = '0.02*sin(900*y)', to = 40}]", 2, "limit of 10000 points"),
        ("axis = 2\nleft = [{x = 2*y, to = 1}]", 2, "in quotes"),
        ("outline = [[0,0],[4,0],[0,4]]\nholes = [[1,1],[2,1],[1,2]]", 2, "brackets is missing"),
        ("outline = [0,0,4,0,0,4]", 1, "brackets is missing"),
        ("outline = [[[0,0],[4,0],[0,4]]]", 1, "brackets too many"),
        ("outline = [0,0], [4,0], [0,4]", 1, "no brackets of its own"),
        ("outline = [(0,0),(4,0),(0,4)]", 1, "round brackets"),
        ("outline = [\n(0.5, 0),\n(4, 0), (0, 4)]", 2, "round brackets"),
        ("outline = [{0,0},{4,0},{0,4}]", 1, "curly brackets"),
        ("outline = [[0,0] [4,0] [0,4]]", 1, "comma is missing"),
        ("outline = [[0,0],[4,0],[0,4]", 1, "never closed"),
        ("outline: [[0,0],[4,0],[0,4]]", 1, "key = value"),
        ("outline = [[0,0],[4,0],[0,4]]\n[materials]\nrows = ['wx']", 3, "'x' is no material"),
        ("", 1, "no shape"),
        ("outline = []\nholes = []\nholes = []\nholes = []", 3, "every hole in one list"),
        ("outline = []\noutline = []", 2, "start each shape with [[part]]"),
        ("[part]\naxis = 1\n[part]\naxis = 2", 3, "double brackets"),
        ("axis = 2\nleft = [{x = 0, to = 1, to = 2}]", 2, "`to` is given twice"),
        ("axis = 2\nleft = [{x = y, to = 1}]", 2, "in quotes"),
        ("axis = 2\n[[left]]\nx = 0\nto = 2\nholes = []", 5, "above the first `[[left]]`"),
        ("[[left]]\nx = 0\nto = 2\naxis = 2\n[[right]]\nx = 1\nto = 2", 4, "above the first"),
        ("[[left]]\nx = 0\nto = 2\naxis = 2", 4, "above the first `[[left]]`"),
        ("[materials]\nrows = ['w']\noutline = []", 3, "above the first `[materials]`"),
        ("axis = 2\nleft = [{x = 0, to = 2, holes = []}]", 2, "out of the curly brackets"),
        ("axis = 2\nleft = [[0, 0],\n[0, 3],\n[1, 2], [1, 4]]", 4, "turns back"),
        ("axis = 2\nleft = [{x = 0, to = 3},\n[1, 2]]", 3, "turns back"),
        ("axis = 2\nleft = [[0, 0]]", 2, "no height"),
        ("axis = 2\nleft = []", 2, "no height"),
        ("axis = 2\nleft = [0, 0, 1, 2]", 2, "a point [x, y]"),
        ("axis = 2\nleft = [[0, 0],\n[3, 3]]", 3, "cross at y = 2.00"),
        ("axis = 2\nleft = [{x = 0, y = [0, 2]},\n{x = 1, y = [3, 4]}]", 3, "ends at 2"),
        ("axis = 2\nleft = [{x = 0, y = [0, 2], to = 2}]", 2, "heights twice"),
        ("axis = 2\nleft = [{x = 0, y = [0, 1, 2]}]", 2, "y = [2, 4]"),
        ("axis = 2\nleft = [{x = [0, 1], y = [0, 1, 2]}]", 2, "2 values of `x`"),
        ("axis = 2\nleft = [{y = '2*x', to = 2}]", 2, "x as a formula in y"),
        ("axis = 2\nleft = [{x = 0}]", 2, "no `to`"),
        ("outline = [[0,0],[4,0],[0,4]]\nholes = [{left = [{x = 1, to = 1}]}]", 2, "exactly two"),
        ("axis = 2\nleft = [{x = 1, to = 3}]\nholes = [{left = [{x = 0, to = 1}]}]", 3, "outside"),
    ] {
        let error = Silhouette::from_toml(text).map(drop).expect_err(text);
        let shown = error.to_string();
        assert!(shown.contains(message) && shown.contains("help: "), "{text}: {shown}");
        assert_eq!(error.line(), Some(line), "{text}: {shown}");
    }
}

fn assert_same(clean: &str, variants: &[&str]) {
    let clean = Silhouette::from_toml(clean).unwrap();
    for text in variants {
        let shape = Silhouette::from_toml(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert!(shape.parts().xor(clean.parts()).unsigned_area() < 1e-4, "{text}");
    }
}

#[test]
fn a_side_is_the_same_as_points_as_ranges_and_from_the_top_down() {
    let sides = [
        "[{x = 0, to = 2}, {x = 'y/2', to = 4}]",
        "[[0, 0], [0, 2], [1, 2], [2, 4]]",
        "[[2, 4], [1, 2], [0, 2], [0, 0]]",
        "[{x = 0, y = 0}, {x = 0, y = 2}, {x = 1, y = 2}, {x = 2, y = 4}]",
        "[{x = 0, y = [0, 2]}, {x = 'y/2', y = [2, 4]}]",
        "[{x = 'y/2', y = [4, 2]}, {x = 0, y = [0, 2]}]",
        "[{x = 0, to = 2}, [1, 2], [2, 4]]",
        "[{x = 0, to = 2}, {x = 'y/2', to = 3}, [2, 4]]",
        "[{x = 0, to = 2}, [[1, 2], [2, 4]]]",
        "[{x = 0, to = 2}, {points = [[2, 4], [1, 2]]}]",
        "[{x = 0, to = 2}, {x = [1, 2], y = [2, 4]}]",
        "[{x = 0, to = 2}, {x = [1, 2], to = 4}]",
        "[[0, 0], [0, 2], {x = 'y/2', to = 4}]",
        "{x = [0, 0, 1, 2], y = [0, 2, 2, 4]}",
    ]
    .map(|side| format!("axis = 3\nleft = {side}"));
    let outline = "outline = [[0,0], [6,0], [6,2], [5,2], [4,4], [2,4], [1,2], [0,2]]";
    assert_same(outline, &sides.each_ref().map(String::as_str));
}

#[test]
fn a_hole_may_have_sides_with_formulas() {
    let wall = "axis = 2\nleft = [{x = 0, to = 4}]\n";
    for (holes, cut) in [
        ("holes = [{axis = 1.5, left = [{x = '1.5 - sqrt(1 - y^2)', to = 1}]}]", PI / 2.0),
        (
            "holes = [{left = [{x = 1, to = 1}, {x = '2 - sqrt(1 - (y-1)^2)', to = 2}]}]",
            2.0 + PI / 2.0,
        ),
        ("holes = {right = {x = '2 + sqrt(1 - (y-2)^2)', y = [1, 3]}}", PI),
        ("holes = [[[0,0],[1,0],[0,1]], {left = [[2,1],[2,2]], right = [[3,1],[3,2]]}]", 1.5),
        ("[[holes]]\noutline = [[1,1],[2,1],[2,2]]", 0.5),
    ] {
        assert!((area(&format!("{wall}{holes}")) - (16.0 - cut)).abs() < 0.01, "{holes}");
    }
}

#[test]
fn holes_above_the_parts_are_cut_from_all_of_them() {
    assert_same(
        "outline = [[0,0], [1,0], [1,1], [3,1], [3,0], [4,0], [4,3], [0,3]]",
        &["holes = [[[1,0], [3,0], [3,1], [1,1]]]\n\
           [[part]]\noutline = [[0,0], [2,0], [2,3], [0,3]]\n\
           [[part]]\noutline = [[2,0], [4,0], [4,3], [2,3]]"],
    );
}
