//! The shape itself.

use geo::{Area, Coord, LineString, MapCoords, MultiPolygon, Polygon};
use itertools::Itertools;

use super::colours::{Backdrop, Colours};
use super::note::Note;
use super::spans::{Boundary, milli};
use super::{ground, region, tuning};
use crate::error::{Error, Result};
use crate::game::{BlockType, Bounds, Material, PLAYABLE, Point};

/// The greatest width and height. The playable area is 12 by 9.5.
const MAX_SIZE: f64 = 50.0;
const MAX_OFFSET: f64 = 1000.0;
/// A shape that starts within this of y = 0 is on the ground.
const GROUND_TOLERANCE: f64 = 0.001;

/// The shape to build, in game units, with y up from the ground.
#[derive(Debug, Clone)]
pub struct Silhouette {
    name: String,
    /// Valid, not empty, and on the ground.
    parts: MultiPolygon,
    colours: Option<Colours>,
    backdrop: Option<Backdrop>,
    notes: Vec<Note>,
}

/// How a shape was read does not count.
impl PartialEq for Silhouette {
    fn eq(&self, other: &Self) -> bool {
        (&self.name, &self.parts) == (&other.name, &other.parts)
    }
}

impl Silhouette {
    /// The shape inside an outline, which runs either way round and must not cross itself.
    ///
    /// ```
    /// let roof = drystone::Silhouette::from_points([[0.0, 0.0], [4.0, 0.0], [2.0, 3.0]])?;
    /// assert_eq!(roof.area(), 6.0);
    /// # Ok::<(), drystone::Error>(())
    /// ```
    pub fn from_points(outline: impl IntoIterator<Item = [f64; 2]>) -> Result<Self> {
        Self::from_polygons(&[vec![outline.into_iter().collect()]])
    }

    /// The union of some polygons, each an outline followed by its holes.
    pub fn from_polygons(polygons: &[Vec<Vec<[f64; 2]>>]) -> Result<Self> {
        region::check_points(polygons.iter().flatten().map(Vec::len).sum())?;
        let ring = |points: &Vec<Point>| {
            let point = |&[x, y]: &Point| {
                Ok(Coord { x: region::coordinate(x)?, y: region::coordinate(y)? })
            };
            region::simple(points.iter().map(point).collect::<Result<_>>()?)
        };
        let polygon = |rings: &Vec<Vec<Point>>| {
            let holes: Vec<_> = rings.iter().skip(1).map(ring).try_collect()?;
            region::with_holes(ring(rings.first().unwrap_or(&Vec::new()))?, &holes)
        };
        let parts = region::union(&polygons.iter().map(polygon).collect::<Result<Vec<_>>>()?)?;
        Self::from_parts("silhouette", parts).scaled_and_checked(None)
    }

    /// Other polygons, with this shape's name and with its colours where they were.
    pub fn with_polygons(&self, polygons: &[Vec<Vec<[f64; 2]>>]) -> Result<Self> {
        Ok(Self::from_polygons(polygons)?
            .with_name(&self.name)
            .with_picture(self.colours.clone(), None))
    }

    /// The same shape under another name.
    #[must_use]
    pub fn with_name(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// Takes polygons that are already known to be valid.
    pub(crate) fn from_parts(name: impl Into<String>, parts: MultiPolygon) -> Self {
        Self { name: name.into(), parts, colours: None, backdrop: None, notes: Vec::new() }
    }

    pub(super) fn with_picture(self, colours: Option<Colours>, backdrop: Option<Backdrop>) -> Self {
        Self { colours, backdrop, ..self }
    }

    pub(super) fn with_notes(mut self, notes: impl IntoIterator<Item = Note>) -> Self {
        self.notes.extend(notes);
        self
    }

    /// Its name: the stem of its file, unless it has none.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its area in square units.
    pub fn area(&self) -> f64 {
        self.parts.unsigned_area()
    }

    /// The same shape, scaled about (0, 0) to this height.
    pub fn with_height(self, height: f64) -> Result<Self> {
        self.scaled_and_checked(Some(height))
    }

    /// Its box: `[left, bottom, right, top]`.
    pub fn extent(&self) -> [f64; 4] {
        let Bounds { left, bottom, right, top } = self.bounds();
        [left, bottom, right, top]
    }

    /// Its separate parts, each an outline followed by its holes. No ring repeats its first point.
    pub fn polygons(&self) -> Vec<Vec<Vec<[f64; 2]>>> {
        let points = |ring: &LineString| ring.lines().map(|edge| edge.start.into()).collect();
        let rings = |part: &Polygon| {
            [part.exterior()].into_iter().chain(part.interiors()).map(points).collect()
        };
        self.parts.iter().map(rings).collect()
    }

    /// What was done to it while it was read, and its warnings.
    pub fn notes(&self) -> Vec<Note> {
        let (width, height) = (self.bounds().width(), self.bounds().height());
        let is_too_large =
            (width - PLAYABLE.width()).max(height - PLAYABLE.height()) > tuning::OVERSIZE_TOLERANCE;
        self.notes
            .iter()
            .copied()
            .chain(is_too_large.then_some(Note::TooLarge { width, height }))
            .collect()
    }

    /// What was done to it, if anything, in one line: "left out a caption, turned by 2.5°".
    pub fn changes(&self) -> Option<String> {
        let line = self.notes.iter().filter(|note| !note.is_warning()).join(", ");
        (!line.is_empty()).then_some(line)
    }

    /// The material nearest to the picture's colour in a box, `[left, bottom, right, top]`, unless
    /// the shape has no colours.
    pub fn material_in(&self, [left, bottom, right, top]: [f64; 4]) -> Option<Material> {
        self.colours.as_ref()?.material_in(Bounds { left, bottom, right, top })
    }

    /// Whether its picture has colours for more than one material.
    pub fn has_several_colours(&self) -> bool {
        self.colours.as_ref().is_some_and(Colours::are_several)
    }

    pub(super) fn colours(&self) -> Option<&Colours> {
        self.colours.as_ref()
    }

    pub(crate) fn backdrop(&self) -> Option<&Backdrop> {
        self.backdrop.as_ref()
    }

    pub(crate) fn parts(&self) -> &MultiPolygon {
        &self.parts
    }

    /// Every outline and hole, each closed: its last point is its first.
    pub(crate) fn rings(&self) -> impl Iterator<Item = Vec<Point>> {
        let rings = self
            .parts
            .iter()
            .flat_map(|part| [part.exterior()].into_iter().chain(part.interiors()));
        rings.map(|ring| ring.coords().map(|point| [point.x, point.y]).collect())
    }

    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::around(self.rings().flatten()).unwrap_or(Bounds::centred([0.0; 2], [0.0; 2]))
    }

    /// Stands a shape that has no units at (0, 0), by default as large as the playable area allows.
    pub(super) fn fitted(self, height: Option<f64>) -> Result<Self> {
        let bounds = self.bounds();
        let tallest = (PLAYABLE.height() - tuning::HEADROOM)
            .min(PLAYABLE.width() * bounds.height() / bounds.width());
        let corner = Coord { x: bounds.left, y: bounds.bottom };
        self.mapped(|point| point - corner).scaled_and_checked(height.or(Some(tallest)))
    }

    /// Like `scaled_and_checked`, for coordinates that someone typed or exported, and so may be a little off.
    pub(super) fn stood_on_ground(self, height: Option<f64>) -> Result<Self> {
        let bounds = self.bounds();
        let shape = if bounds.bottom.abs() <= GROUND_TOLERANCE {
            self
        } else if bounds.bottom.abs() <= tuning::MAX_FOOT_GAP {
            self.mapped(|point| Coord { y: point.y - bounds.bottom, ..point })
                .with_notes([Note::Moved])
        } else if height.is_none() {
            return Err(off_the_ground(bounds.bottom));
        } else if bounds.bottom > 0.0
            && bounds.top > MAX_SIZE
            && self.colours.is_none()
            && ground::is_upside_down(&self.parts, bounds)
        {
            let flipped =
                self.mapped(|point| Coord { x: point.x - bounds.left, y: bounds.top - point.y });
            let parts = region::union(std::slice::from_ref(&flipped.parts))?;
            Self { parts, ..flipped }.with_notes([Note::Flipped, Note::Moved])
        } else {
            self.mapped(|point| point - Coord { x: bounds.left, y: bounds.bottom })
                .with_notes([Note::Moved])
        };
        let shape = shape.scaled_and_checked(height)?;
        Ok(match ground::with_feet_down(&shape.parts) {
            Some(parts) => Self { parts, ..shape }.with_notes([Note::Grounded]),
            None => shape,
        })
    }

    /// Scales what a reader found, if a height is given, and checks that it can be built in.
    pub(super) fn scaled_and_checked(self, height: Option<f64>) -> Result<Self> {
        let Bounds { bottom, top, .. } = self.bounds();
        if bottom.abs() > GROUND_TOLERANCE {
            return Err(off_the_ground(bottom));
        }
        let scale = match height {
            None => 1.0,
            Some(height) if height > 0.0 && height <= MAX_SIZE => {
                height / top.max(GROUND_TOLERANCE)
            }
            Some(height) => {
                return Err(Error::new(format!("a height of {height} is out of range"))
                    .with_remedy(format!("give one above 0, up to the size limit of {MAX_SIZE}")));
            }
        };
        let shape = self.mapped(|point| Coord { x: point.x, y: point.y - bottom } * scale);
        check_size(&shape)?;
        Ok(shape)
    }

    fn mapped(mut self, place: impl Fn(Coord) -> Coord + Copy) -> Self {
        let colours = self.colours.iter_mut().map(|colours| &mut colours.bounds);
        for bounds in colours.chain(self.backdrop.iter_mut().map(|backdrop| &mut backdrop.bounds)) {
            let [(left, bottom), (right, top)] =
                [(bounds.left, bounds.bottom), (bounds.right, bounds.top)]
                    .map(|corner| place(corner.into()).x_y());
            *bounds = Bounds { left, bottom, right, top };
        }
        Self { parts: region::snapped(&self.parts.map_coords(place)), ..self }
    }
}

fn off_the_ground(bottom: f64) -> Error {
    let fault = if bottom > 0.0 { "is off" } else { "goes below" };
    Error::new(format!("the shape {fault} the ground: its lowest point is at y = {bottom:.3}"))
        .with_remedy(
            "start it at y = 0, with y counting upward, or give --height to stand and scale it",
        )
}

fn check_size(shape: &Silhouette) -> Result<()> {
    let bounds = shape.bounds();
    let (width, height) = (bounds.width(), bounds.height());
    let [long, short] = BlockType::SquareTiny.size();
    let cause = if width.max(height) > MAX_SIZE {
        format!("over the size limit of {MAX_SIZE} by {MAX_SIZE}")
    } else if bounds.left.abs() > MAX_OFFSET {
        return Err(Error::new(format!(
            "the shape is over the limit of {MAX_OFFSET} units from x = 0"
        ))
        .with_remedy("move it so that it starts near x = 0"));
    } else if !has_room_for_a_block(shape) {
        format!("too small for any block: the smallest is {long} by {short}")
    } else {
        return Ok(());
    };
    let remedy = match width.max(height) > MAX_SIZE {
        true => "scale it down with --height; most structures are 3 to 9 units high",
        false if width.max(height) < 3.0 => {
            "scale it up with --height; most structures are 3 to 9 units high"
        }
        false => "draw it thicker, or fill an outline with --fill",
    };
    Err(Error::new(format!("the shape, {width:.2} wide and {height:.2} high, is {cause}"))
        .with_remedy(remedy))
}

fn has_room_for_a_block(shape: &Silhouette) -> bool {
    let (boundary, top) = (Boundary::of(shape), milli(shape.bounds().top));
    let [long, short] = BlockType::SquareTiny.size().map(milli);
    let mut spans = (0..=top - short).step_by(50).flat_map(|y| boundary.free_spans(y, y + short));
    spans.any(|span| span.width() >= long)
}

impl Boundary {
    pub(crate) fn of(silhouette: &Silhouette) -> Self {
        Self::around(silhouette.rings())
    }
}
