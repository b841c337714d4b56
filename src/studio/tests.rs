//! What strokes do to a drawing. The server and the page are tested in `tests/browser`.

use std::path::Path;

use rand::Rng;
use serde_json::{Value, json};

use super::drawing::{Drawing, Edit};
use crate::{Silhouette, seed};

const BLOCK: &str = "outline = [[0, 0], [4, 0], [4, 3], [0, 3]]\n";

fn read(toml: &str) -> Value {
    json!(Drawing::read(Path::new("a.toml"), toml.to_owned()))
}

fn edited(drawing: &Value, mut edit: Value) -> Value {
    for key in ["name", "toml", "parts"] {
        edit[key] = edit.get(key).unwrap_or(&drawing[key]).clone();
    }
    json!(serde_json::from_value::<Edit>(edit).unwrap().apply(Path::new("a.toml")).unwrap())
}

fn polygon(points: Value, erases: bool) -> Value {
    json!({ "stroke": { "points": points, "width": 0, "fills": true, "erases": erases } })
}

fn brush(points: Value, fills: bool) -> Value {
    json!({ "stroke": { "points": points, "width": 1, "fills": fills, "erases": false } })
}

/// As the command line would read it from the text.
#[track_caller]
fn assert_area(drawing: &Value, expected: f64, tolerance: f64) {
    let area = Silhouette::from_toml(drawing["toml"].as_str().unwrap()).unwrap().area();
    assert!((area - expected).abs() <= tolerance, "{area} is not {expected}");
}

#[test]
fn a_hole_is_cut_only_where_it_meets_the_shape() {
    let inside = polygon(json!([[1, 1], [2, 1], [2, 2], [1, 2]]), true);
    assert_area(&edited(&read(BLOCK), inside), 11.0, 1e-6);
    let astride = polygon(json!([[3, 1], [5, 1], [5, 2], [3, 2]]), true);
    assert_area(&edited(&read(BLOCK), astride), 11.0, 1e-6);
}

#[test]
fn paint_stops_at_the_ground_and_reaches_it_from_just_above() {
    let post = 3.0 + std::f64::consts::PI / 8.0;
    for foot in [-2.0, 0.0, 0.6] {
        assert_area(&edited(&read(""), brush(json!([[1, foot], [1, 3]]), false)), post, 0.05);
    }
}

#[test]
fn an_outline_from_ground_to_ground_is_filled_only_if_asked() {
    let arch = json!([[0, 0.3], [0, 3], [4, 3], [4, 0.3]]);
    let outer = 5.0 * 3.5 - 2.0 * (0.25 - std::f64::consts::PI / 16.0);
    assert_area(&edited(&read(""), brush(arch.clone(), true)), outer, 0.15);
    assert_area(&edited(&read(""), brush(arch, false)), outer - 3.0 * 2.5, 0.15);
}

#[test]
fn the_mirror_repeats_a_stroke_and_copies_a_half() {
    let mut notch = polygon(json!([[0, 2], [1, 2], [1, 3], [0, 3]]), true);
    let one_sided = edited(&read(BLOCK), notch.clone());
    assert_area(&one_sided, 11.0, 1e-6);
    let reflected = edited(&one_sided, json!({ "reflects": true, "axis": 2 }));
    assert_area(&reflected, 10.0, 1e-6);
    assert_eq!(reflected["parts"].as_array().unwrap().len(), 1);
    notch["axis"] = json!(2);
    assert_area(&edited(&read(BLOCK), notch), 10.0, 1e-6);
}

#[test]
fn a_corner_dragged_across_an_edge_still_gives_a_shape() {
    let bow_tie = json!({ "parts": [[[[0, 0], [4, 0], [0, 4], [4, 4]]]] });
    assert_area(&edited(&read(BLOCK), bow_tie), 8.0, 1e-6);
}

#[test]
fn a_floating_stroke_is_kept_with_the_command_lines_error() {
    let drawing = edited(&read(""), brush(json!([[1, 4], [3, 4]]), false));
    assert_eq!(drawing["parts"].as_array().unwrap().len(), 1);
    assert!(drawing["fault"]["message"].as_str().unwrap().contains("off the ground"));
}

#[test]
fn a_stroke_that_changes_nothing_keeps_the_formulas() {
    let text = "axis = 2 # mine\nleft = [{ x = \"y/4\", to = 4 }]\n";
    let far_off = polygon(json!([[8, 1], [9, 1], [9, 2]]), true);
    assert_eq!(edited(&read(text), far_off)["toml"], text);
}

#[test]
fn drawing_keeps_the_users_opening_comment() {
    let drawing = edited(&read(&format!("# My fort\n{BLOCK}")), brush(json!([[2, 3]]), false));
    assert!(drawing["toml"].as_str().unwrap().starts_with("# My fort\n\noutline"));
}

#[test]
fn any_scribble_gives_a_text_that_reads() {
    for run in 0..12 {
        let (mut random, mut drawing) = (seed::stream(run, &[]), read(BLOCK));
        for _ in 0..25 {
            // Whole steps of the canvas's grid, on which edges often touch and overlap.
            let mut point = |_| [120, 90].map(|most| f64::from(random.gen_range(5..most)) / 10.0);
            let points: Vec<[f64; 2]> = (0..6).map(&mut point).collect();
            let width = [0.0, 0.3, 0.9][random.gen_range(0..3)];
            let (fills, erases) = (width == 0.0 || random.gen_bool(0.2), random.gen_bool(0.5));
            let stroke =
                json!({ "points": points, "width": width, "fills": fills, "erases": erases });
            let axis = random.gen_bool(0.3).then_some(6.0);
            drawing = edited(&drawing, json!({ "stroke": stroke, "axis": axis }));
            assert_eq!(drawing["fault"], Value::Null, "run {run}");
            assert!(!drawing["parts"].as_array().unwrap().is_empty(), "run {run}");
        }
    }
}
