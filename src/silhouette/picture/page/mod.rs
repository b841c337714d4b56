//! The first stage: finds what the drawing is on, and how that looks where nothing is drawn.

mod areas;
mod chequer;
mod sheet;

use geo::Coord;
use itertools::Itertools;

use crate::silhouette::grid::{Cell, sides, sorted};
use crate::silhouette::mask::Mask;
use crate::silhouette::note::{Clutter, Note};
use crate::silhouette::patch::{Patch, largest};
use crate::silhouette::pixels::{Colour, Pixels, difference, light};
use areas::{Areas, EDGE, MARGIN, is_like_paper, is_shade};
use sheet::Sheet;

pub(super) struct Page {
    pub(super) picture: Pixels,
    /// The part of the picture that is the page, with nothing drawn. None if it is transparent.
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
        let drawn = page.drawn();
        let is_within = (0..2).all(|axis| 20 * drawn[axis] < 19 * sides(card.extent)[axis]);
        (is_within && 4 * drawn[0].min(drawn[1]) > card.size()).then(|| {
            let notes = page.notes.iter().copied().filter(|&note| note == Note::Squared).collect();
            Self { notes, ..page }
        })
    }

    fn opaque(picture: Pixels) -> Self {
        let areas = Areas::of(&picture);
        let border = areas.cells.edges().concat();
        let is_photo = is_photo(&picture);
        let widest =
            areas.patches.first().filter(|it| is_photo && it.touches_edge(areas.cells.sides()));
        let widest = widest
            .filter(|it| 2 * it.area > areas.cells.cells.len() && is_like_paper(areas.colour(it)));
        let spot = widest
            .and_then(|it| it.spots().nth(it.area / 2))
            .unwrap_or_else(|| background(&areas.cells));
        let colour = areas.cells[spot];
        let page = |paper| Self { picture, paper: Some(paper), is_photo, notes: Vec::new() };
        let mut page = page(Pixels::from_fn(0, 0, |_, _| colour));
        if let Some(found) =
            sheets(&areas, is_photo).find_map(|sheet| page.on_sheet(&sheet, &areas))
        {
            return found;
        }
        let is_paper = |patch: &&Patch| {
            let own = areas.colour(patch);
            let is_alike = difference(own, colour) <= EDGE || is_photo && is_shade(own, colour);
            patch.spots().contains(&spot) || is_alike && patch.touches_edge(areas.cells.sides())
        };
        let mut bare = areas.cells.map(|_| false).only(areas.patches.iter().filter(is_paper));
        // A tightly cropped shape may leave no whole area.
        border.into_iter().for_each(|it| bare[it] |= difference(areas.cells[it], colour) <= 2);
        page.paper = Some(areas.paper(&bare));
        page
    }

    /// The page that a sheet is, if it has a drawing on it. A wall with small windows has none.
    fn on_sheet(&self, sheet: &Sheet, areas: &Areas) -> Option<Self> {
        let (mut paper, step, picture) = (areas.paper(&sheet.bare), areas.step, &self.picture);
        let inside =
            Mask::from_fn(paper.width, paper.height, |x, y| sheet.inside[[x / step, y / step]]);
        // A curled edge shows slivers of the table, and has a shadow of its own.
        let marks = picture.zip(&paper, |a, b| difference(a, b) > 2 * EDGE).and(&inside);
        let (outer, deep) = (
            marks.touching(&inside.rim(1)),
            marks.touching(&inside.without(&inside.rim(inside.size() / 12))),
        );
        if sheet.may_go_on && outer.and(&deep).count() > 0 {
            return None;
        }
        inside
            .without(&outer.without(&deep).grown(MARGIN))
            .inverted()
            .spots()
            .for_each(|spot| paper[spot] = picture[spot]);
        let (picture, paper) = (picture.clone(), Some(paper.window(inside.extent()?, 0)));
        let notes = vec![Note::LeftOut(surroundings(&sheet.inside))];
        let page = Self { picture, paper, is_photo: self.is_photo, notes };
        let [short, long] = sorted(page.drawn()[0], page.drawn()[1]);
        let is_large = 3 * long > inside.size() && 5 * short > inside.size();
        let is_drawn_on = match sheet.is_lighter {
            true => is_large || self.is_photo && 8 * long > inside.size(),
            // A card, or a board. A box with a roof or an outline is part of the drawing.
            false if self.is_photo => is_large && 3 * inside.count() > inside.cells.len(),
            false => {
                let is_darker =
                    |pixel: Colour| light(pixel) < light(sheet.colour).saturating_sub(EDGE / 2);
                let around = self.picture.map(is_darker).without(&inside);
                is_large && light(sheet.colour) > 190 && around.count() < inside.size() / 4
            }
        };
        is_drawn_on.then(|| page.squared(sheet.corners.map(|it| it.map(|at| at * step as f64))))
    }

    /// Undoes the slant of a sheet with these corners.
    fn squared(mut self, corners: Option<[Coord; 4]>) -> Self {
        let is_askew = |(a, b): (&Coord, &Coord)| {
            let [short, long] = sorted((a.x - b.x).abs(), (a.y - b.y).abs());
            short > 0.01 * long
        };
        if let Some(corners) = corners.filter(|it| it.iter().circular_tuple_windows().any(is_askew))
        {
            let [x, y] = self.picture.sides().map(|side| side as f64);
            let (sides, place) = sheet::from_above(corners, Coord { x, y });
            self.paper = self.paper.map(|paper| paper.warped([0; 2], sides, place));
            // The picture has more than the paper, which is transparent there.
            self.picture = self.picture.warped([0; 2], sides, place);
            self.notes = vec![Note::Squared];
        }
        self
    }

    /// The width and height of the largest group of clear marks.
    fn drawn(&self) -> Cell {
        let Some(paper) = &self.paper else { return [0; 2] };
        let marks = self.picture.under(paper).zip(paper, |a, b| difference(a, b) > 2 * EDGE);
        let groups = marks.cropped(1).closed(paper.width.max(paper.height) / 100).patches();
        largest(&groups).map_or([0; 2], |group| sides(group.extent))
    }
}

/// What may be a sheet: each large area alone, and with what may be its shadows.
fn sheets(areas: &Areas, is_photo: bool) -> impl Iterator<Item = Sheet> {
    let blank = areas.cells.map(|_| false);
    let over = move |share: usize| {
        areas.patches.iter().filter(move |it| share * it.area > areas.cells.cells.len())
    };
    over(12).take(3).flat_map(move |patch| {
        let (alone, colour) = (blank.only([patch]), areas.colour(patch));
        let beside = alone.grown(3 * MARGIN);
        let shaded = alone.or(&blank.only(over(100).filter(|other| {
            is_photo && is_shade(areas.colour(other), colour) && other.spots().any(|it| beside[it])
        })));
        let lit = (shaded != alone).then(|| Sheet::of(alone, areas, is_photo)).flatten();
        let lit = lit.filter(|it| it.corners.is_some()).map(|it| Sheet { may_go_on: true, ..it });
        lit.into_iter().chain(Sheet::of(shaded, areas, is_photo))
    })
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
        (alike + usize::from(a == b), near + usize::from(difference(a, b) <= EDGE))
    });
    3 * alike < 2 * near
}

/// A typical cell of the border. Dark on light is assumed, unless the border is all dark or the
/// top is much darker than the bottom, on which a tightly cropped shape stands.
fn background(cells: &Pixels) -> Cell {
    let lights = cells.cells.iter().map(|&cell| light(cell));
    let (darkest, lightest) = lights.minmax().into_option().unwrap_or_default();
    let is_dark = |spot: &Cell| light(cells[*spot]) < darkest.midpoint(lightest);
    let dark_share = |spots: &[Cell]| {
        spots.iter().filter(|spot| is_dark(spot)).count() as f64 / spots.len() as f64
    };
    let edges = cells.edges();
    let ([top, bottom, ..], mut border) = (&edges, edges.concat());
    let is_on_dark = dark_share(&border) > 0.98 || dark_share(top) > dark_share(bottom) + 0.4;
    border.sort_by_key(|spot| light(cells[*spot]));
    let darks = border.partition_point(is_dark);
    border[if is_on_dark { darks / 2 } else { darks.midpoint(border.len()) }]
}

fn on_white(pixel: Colour) -> Colour {
    let blend = |light: u8| 255 - (u16::from(255 - light) * u16::from(pixel[3]) / 255) as u8;
    [blend(pixel[0]), blend(pixel[1]), blend(pixel[2]), 255]
}
