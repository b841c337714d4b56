//! The first stage: finds what the drawing is on, and how that looks where nothing is drawn.

mod areas;
mod chequer;
mod lines;
mod sheet;
mod slant;

use geo::Coord;
use itertools::Itertools;

use super::tuning::{EDGE_CONTRAST, EDGE_MARGIN};
use crate::silhouette::grid::{Cell, sides, sorted};
use crate::silhouette::mask::Mask;
use crate::silhouette::note::{Clutter, Note};
use crate::silhouette::patch::largest;
use crate::silhouette::pixels::{Colour, Pixels, chroma, difference, light};
use areas::{Areas, is_like_paper};
use sheet::Sheet;

pub(super) struct Page {
    pub(super) picture: Pixels,
    /// How the page looks with nothing drawn, and clear beside it. None if it is all transparent.
    pub(super) paper: Option<Pixels>,
    /// Whether it has grain or uneven light, as a photograph or a scan does.
    pub(super) is_photo: bool,
    pub(super) notes: Vec<Note>,
}

impl Page {
    pub(super) fn of(picture: Pixels) -> Self {
        let opaque = picture.map(|pixel| pixel[3] > 127);
        if opaque.count() < opaque.cells.len() {
            return Self::in_margin(&picture, &opaque)
                .unwrap_or(Self::transparent(picture, vec![]));
        }
        match chequer::cleared(&picture) {
            Some(cleared) => Self::transparent(cleared, vec![Note::LeftOut(Clutter::Chequerboard)]),
            None => Self::opaque(picture.map(on_white)),
        }
    }

    pub(super) fn is_on_table(&self) -> bool {
        self.is_photo && !self.notes.is_empty()
    }

    fn transparent(picture: Pixels, notes: Vec<Note>) -> Self {
        Self { picture, paper: None, is_photo: false, notes }
    }

    /// A page with a transparent margin. Unlike a boxy sprite, it is a true rectangle with a
    /// large drawing on it.
    fn in_margin(picture: &Pixels, opaque: &Mask) -> Option<Self> {
        let patches = opaque.cropped(1).patches();
        let card = largest(&patches).filter(|it| it.area == opaque.count())?;
        let is_whole = 100 * card.area >= 99 * opaque.cells.len();
        if !is_whole && (card.area < card.filled_area || card.box_share() < 0.99) {
            return None;
        }
        let page = Self::opaque(picture.map(on_white));
        let drawing_sides = page.drawing_sides(0);
        let is_within = (0..2).all(|axis| 20 * drawing_sides[axis] < 19 * sides(card.extent)[axis]);
        (is_within && 4 * drawing_sides[0].min(drawing_sides[1]) > card.size()).then(|| {
            let notes = page.notes.iter().copied().filter(|&note| note == Note::Squared).collect();
            Self { notes, ..page }
        })
    }

    fn opaque(picture: Pixels) -> Self {
        let (areas, is_photo) = (Areas::of(&picture), is_photo(&picture));
        let page = Self { picture, paper: None, is_photo, notes: Vec::new() };
        let sheets = [true, false].into_iter().filter_map(|it| Sheet::of(&areas, it, is_photo));
        let mut sheets = sheets.filter(|sheet| page.may_be_sheet(sheet, &areas));
        if let Some(found) = sheets.find_map(|sheet| page.on_sheet(&sheet, &areas)) {
            return found;
        }
        let most = areas.patches.first().filter(|it| {
            let is_most = 2 * it.area > areas.cells.cells.len();
            is_photo
                && is_most
                && it.touches_edge(areas.cells.sides())
                && is_like_paper(areas.colour(it))
        });
        let cell =
            most.map_or_else(|| background(&areas.cells), |it| areas.median_cell(it.positions()));
        let bare = areas.bare(cell, &areas.cells.map(|_| true), is_photo);
        Self { paper: Some(areas.paper(&bare)), ..page }
    }

    /// Whether the straight sides may be those of a sheet, and not of something drawn.
    fn may_be_sheet(&self, sheet: &Sheet, areas: &Areas) -> bool {
        let (colour, size) = (areas.cells[sheet.bare], sheet.inside.size() * areas.step);
        match (sheet.is_lighter, self.is_photo) {
            (true, _) => 12 * sheet.inside.count() > sheet.inside.cells.len(),
            _ if sheet.sides.len() < 4 || chroma(colour) >= 60 => false,
            // A card, or a board. A box with a roof or an outline is part of the drawing.
            (_, true) => 3 * sheet.inside.count() > sheet.inside.cells.len(),
            (_, false) => {
                let darker = self.picture.map(|it| light(it) < light(colour).saturating_sub(5));
                let around = darker.without(&areas.enlarged(&sheet.inside));
                light(colour) > 190 && around.count() < size / 4
            }
        }
    }

    /// The page that a sheet is, if it has a drawing on it. A wall with small windows has none.
    fn on_sheet(&self, sheet: &Sheet, areas: &Areas) -> Option<Self> {
        let size = sheet.inside.size() * areas.step;
        let bare = areas.bare(sheet.bare, &sheet.inside, self.is_photo);
        let inside = areas.enlarged(&areas.uncovered(&sheet.inside, &bare));
        let paper = areas.paper(&bare).zip(&inside, |it, is_in| if is_in { it } else { [0; 4] });
        let (picture, paper) = (self.picture.clone(), Some(paper.window(inside.extent()?, 0)));
        let notes = vec![Note::LeftOut(surroundings(&sheet.inside))];
        let page = Self { picture, paper, is_photo: self.is_photo, notes };
        let [width, height] = page.drawing_sides(EDGE_MARGIN * areas.step);
        let [short, long] = sorted(width, height);
        let is_large = 3 * long > size && 5 * short > size;
        let is_drawn_on = is_large || sheet.is_lighter && self.is_photo && 8 * long > size;
        is_drawn_on.then(|| page.squared(sheet, areas.step))
    }

    /// Undoes the slant of the sheet, whose cells have `step` pixels a side.
    fn squared(self, Sheet { sides: edges, inside, .. }: &Sheet, step: usize) -> Self {
        let Some(place) = slant::from_above(edges, inside.middle()) else { return self };
        // Whatever is further out is too foreshortened to read.
        let reach = 2 * inside.width.max(inside.height) / 3;
        let seen = inside.warped([-(reach as isize); 2], [2 * reach; 2], &place).cropped(0);
        let (origin, sides) =
            (seen.origin.map(|it| it * step as isize), seen.sides().map(|it| it * step));
        let warp = |pixels: &Pixels| {
            let place = |point: Coord| place(point / step as f64) * step as f64;
            pixels.warped(origin, sides, place)
        };
        let (picture, paper) = (warp(&self.picture), self.paper.as_ref().map(warp));
        Self { picture, paper, notes: vec![Note::Squared], ..self }
    }

    /// The width and height of the largest group of clear marks, `margin` in from the page's edge.
    fn drawing_sides(&self, margin: usize) -> Cell {
        let Some(paper) = &self.paper else { return [0; 2] };
        let marks =
            self.picture.aligned_to(paper).zip(paper, |a, b| difference(a, b) > 2 * EDGE_CONTRAST);
        let marks = marks.and(&paper.map(|it| it[3] > 0).shrunk(margin)).aligned_to(&self.picture);
        // Around a tightly cropped shape lie pieces of the background.
        let marks =
            marks.select(|it| it.is_set && (self.is_photo || !it.touches_edge(marks.sides())));
        let groups = marks.cropped(1).closed(paper.width.max(paper.height) / 100).patches();
        largest(&groups).map_or([0; 2], |group| sides(group.extent))
    }
}

/// Bars lie along one edge of the picture, or along two opposite ones.
fn surroundings(inside: &Mask) -> Clutter {
    let [width, height] = sides(inside.extent().unwrap_or_default());
    if (width == inside.width) != (height == inside.height) { Clutter::Bar } else { Clutter::Frame }
}

/// In a picture that a program drew, most pixels are exactly like one a little further on.
fn is_photo(picture: &Pixels) -> bool {
    let pairs = picture.cells.iter().zip(picture.cells.iter().skip(picture.width / 20 + 1));
    let (alike, near) = pairs.step_by(7).fold((0, 0), |(alike, near), (&a, &b)| {
        (alike + usize::from(a == b), near + usize::from(difference(a, b) <= EDGE_CONTRAST))
    });
    3 * alike < 2 * near
}

/// A typical cell of the border. Dark on light is assumed, unless the border is all dark or the
/// top is much darker than the bottom, on which a tightly cropped shape stands.
fn background(cells: &Pixels) -> Cell {
    let lights = cells.cells.iter().map(|&cell| light(cell));
    let (darkest, lightest) = lights.minmax().into_option().unwrap_or_default();
    let is_dark = |cell: &Cell| light(cells[*cell]) < darkest.midpoint(lightest);
    let dark_share = |cells: &[Cell]| {
        cells.iter().filter(|cell| is_dark(cell)).count() as f64 / cells.len() as f64
    };
    let edges = cells.edges();
    let ([top, bottom, ..], mut border) = (&edges, edges.concat());
    let is_on_dark = dark_share(&border) > 0.98 || dark_share(top) > dark_share(bottom) + 0.4;
    border.sort_by_key(|cell| light(cells[*cell]));
    let darks = border.partition_point(is_dark);
    border[if is_on_dark { darks / 2 } else { darks.midpoint(border.len()) }]
}

fn on_white(pixel: Colour) -> Colour {
    let blend = |light: u8| 255 - (u16::from(255 - light) * u16::from(pixel[3]) / 255) as u8;
    [blend(pixel[0]), blend(pixel[1]), blend(pixel[2]), 255]
}
