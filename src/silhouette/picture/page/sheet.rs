//! A sheet, board or canvas within a picture, known by its straight sides. Lengths are in cells.

use geo::Coord;
use itertools::Itertools;

use super::areas::{Areas, is_shade};
use super::lines::{self, SheetSide};
use crate::silhouette::grid::Cell;
use crate::silhouette::mask::Mask;
use crate::silhouette::picture::tuning::{
    EDGE_CONTRAST, EDGE_MARGIN, HIDDEN_SIDE, HIDDEN_SIDE_IN_PHOTO, SIDE_BEND, SOFT_SIDE_SHARE,
    STROKE_SIDE_SHARE,
};
use crate::silhouette::pixels::{difference, light};

pub(super) struct Sheet {
    /// Those that are in view.
    pub(super) sides: Vec<SheetSide>,
    pub(super) inside: Mask,
    /// A cell of bare paper.
    pub(super) bare: Cell,
    /// Whether it is lighter than what it lies on.
    pub(super) is_lighter: bool,
}

/// A side, and for each of its points 1 if the sheet ends there, -1 if nothing does, or else 0.
struct RatedSide {
    side: SheetSide,
    evidence: Vec<(Coord, i32)>,
    /// Whether what lies beyond it may be more paper, as at a fold.
    may_be_fold: bool,
}

impl Sheet {
    /// The one with the most edge along its sides, of which each may also be out of view.
    pub(super) fn of(areas: &Areas, is_lighter: bool, is_photo: bool) -> Option<Self> {
        let lights = areas.cells.map(|it| if is_lighter { light(it) } else { 255 - light(it) });
        let found = lines::strongest(&lights, &areas.broad(25).grown(EDGE_MARGIN / 2));
        let found =
            found.into_iter().filter_map(|(side, points)| RatedSide::of(side, &points, areas));
        let found = found.collect_vec();
        let facing =
            |quarter| found.iter().filter(move |it| it.side.quarter() == quarter).map(Some);
        let choices = (0..4).map(|quarter| facing(quarter).chain([None])).multi_cartesian_product();
        let sheets = choices.map(|sides| sides.into_iter().flatten().collect_vec());
        // One or two sides with paper beyond them are folds. More are a sheet on a white table.
        let folds = |sides: &[&RatedSide]| sides.iter().filter(|it| it.may_be_fold).count();
        let sheets = sheets.filter(|it| !(is_photo && matches!(folds(it), 1 | 2)));
        let hidden = if is_photo { HIDDEN_SIDE_IN_PHOTO } else { HIDDEN_SIDE };
        let scored = sheets.filter_map(|it| Some((score(&it, hidden)?, it)));
        let (_, best) = scored.max_by_key(|(score, _)| *score)?;
        let sides = best.iter().map(|it| it.side).collect_vec();
        let inside = Mask::from_fn(lights.width, lights.height, |x, y| {
            let point = Coord { x: x as f64, y: y as f64 } - lights.middle();
            sides.iter().all(|side| side.depth(point) > 1.5)
        });
        let margin = inside.rim(2 * EDGE_MARGIN).without(&inside.rim(EDGE_MARGIN));
        let bare = areas.median_cell(margin.positions());
        (!sides.is_empty()).then_some(Self { sides, inside, bare, is_lighter })
    }
}

/// The evidence along the sides from corner to corner, unless one shows too little edge.
fn score(sides: &[&RatedSide], hidden: f64) -> Option<i32> {
    let along = |own: &&RatedSide| {
        let is_between = |point: Coord| sides.iter().all(|it| it.side.depth(point) > -0.5);
        let signs = own.evidence.iter().filter(|it| is_between(it.0)).map(|it| it.1).collect_vec();
        let missing = signs.iter().filter(|&&sign| sign < 0).count() as f64;
        let sum = signs.iter().sum::<i32>();
        (sum > signs.len() as i32 / 4 && missing <= hidden * signs.len() as f64).then_some(sum)
    };
    sides.iter().map(along).sum()
}

impl RatedSide {
    /// None if it is the edge of a shadow, or of a thick stroke.
    fn of(side: SheetSide, points: &[(Coord, bool)], areas: &Areas) -> Option<Self> {
        let cells = &areas.cells;
        let at = |point: Coord, bends: f64| cells.nearest(point + side.inward * bends * SIDE_BEND);
        let change = |it, from: f64, to: f64| difference(cells[at(it, from)], cells[at(it, to)]);
        let is_plain = |it| change(it, 1.0, -1.0).max(change(it, 1.0, -4.0)) <= EDGE_CONTRAST;
        let sign = |&(it, is_edge)| (it, if is_edge { 1 } else { -i32::from(is_plain(it)) });
        let evidence = points.iter().map(sign).collect_vec();
        let edge = evidence.iter().filter(|it| it.1 > 0).map(|it| it.0).collect_vec();
        let share = |test: &dyn Fn(Coord) -> bool| {
            edge.iter().filter(|&&point| test(point)).count() as f64 / edge.len() as f64
        };
        let is_soft =
            share(&|it| change(it, 1.0, -1.0) < change(it, 3.0, -3.0) / 4 * 3) > SOFT_SIDE_SHARE;
        let is_stroke =
            share(&|it| change(it, 1.0, -7.0) < change(it, 1.0, -1.0) / 6) > STROKE_SIDE_SHARE;
        let [bare, table] =
            [3.0, -3.0].map(|bends| areas.median_cell(edge.iter().map(|&it| at(it, bends))));
        let (paper, table, broad) = (cells[bare], cells[table], areas.broad(300));
        let is_paper = is_shade(paper, table) && share(&|it| broad[at(it, -3.0)]) > 0.3;
        // A drawing crosses the edge of a shadow, but not that of its sheet.
        let is_shadow = is_paper && {
            let drawing = areas.central_drawing(paper).grown(EDGE_MARGIN / 2);
            share(&|it| drawing[at(it, 2.0)] && drawing[at(it, -2.0)]) > 0.0
        };
        let may_be_fold = is_paper && light(table) > light(paper) / 2;
        let is_side = !(is_soft || is_stroke || is_shadow);
        is_side.then_some(Self { side, evidence, may_be_fold })
    }
}
