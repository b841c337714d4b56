//! Outlines of buildings, drawn to the size of a site: storeys with rooms, under a roof.

use geo::{BooleanOps, MapCoords, MultiPolygon, Polygon, Rect, unary_union};
use rand::Rng;
use rand::seq::{IteratorRandom, SliceRandom};

use crate::compose::plan::theme::{Roof, Theme, pick};
use crate::compose::tuning::{
    BUILDING_AREA_PER_BLOCK, HALL_CHANCE, LARGEST_LANDMARK, LEAST_LANDMARK_SCALE, SKETCHES,
};
use crate::game::{BlockType, Game, Point, RESTING_GAP};
use crate::seed::Random;
use crate::silhouette::{Preset, Silhouette};

/// Widths that whole beams span, with their joints. Lengths here are the classic game's.
pub(crate) const SPANS: [f64; 5] = [1.72, 2.1, 2.6, 3.42, 4.18];
/// Room for one course of small blocks, and of large ones.
const SMALL_BLOCK: f64 = 0.46;
const LARGE_BLOCK: f64 = 0.88;
/// The widths of the walls between rooms, and the least room that houses a pig.
const WALL_WIDTHS: [f64; 3] = [0.24, 0.46, 0.46];
const LEAST_ROOM_WIDTH: f64 = 0.62;
/// The presets that are buildings.
const LANDMARKS: [&str; 7] =
    ["aqueduct", "cathedral", "keep", "lighthouse", "pagoda", "tower", "ziggurat"];

/// A building in the making.
#[derive(Default)]
struct Building {
    solids: Vec<Polygon>,
    rooms: Vec<Polygon>,
    top: f64,
}

/// The heights of a storey's walls and of the beams on them, each with its joint.
#[derive(Clone, Copy)]
struct StoreyHeights {
    walls: f64,
    beams: f64,
}

/// A building of this width, no higher than `size` allows, with about `area` of masonry.
pub(crate) fn building(
    size: Point,
    area: f64,
    theme: &Theme,
    game: Game,
    random: &mut Random,
) -> Option<Silhouette> {
    let scale = width_scale(game);
    let course = |block, side: usize| game.block_size(block)[side] + RESTING_GAP + 0.001;
    let storey = StoreyHeights {
        walls: course(BlockType::RectFat, 0),
        beams: course(BlockType::RectBig, 1),
    };
    let hall = StoreyHeights { walls: course(BlockType::RectMedium, 0), ..storey };
    let has_hall = size[0] / scale > SPANS[1] + 0.1 && random.gen_bool(HALL_CHANCE);
    let storeys = [if has_hall { hall } else { storey }, storey];
    let sketches = (0..SKETCHES).map(|_| Building::draw(size[0] / scale, storeys, theme, random));
    let fitting = sketches.filter(|sketch| sketch.top <= size[1]);
    let miss = |sketch: &Building| (sketch.area() * scale - area).abs();
    let nearest = fitting.min_by(|a, b| miss(a).total_cmp(&miss(b)))?;
    let parts = unary_union(&nearest.solids).difference(&MultiPolygon::new(nearest.rooms));
    let stretched = parts.map_coords(|at| geo::Coord { x: at.x * scale, ..at });
    Some(Silhouette::from_parts("building", stretched))
}

/// A built-in building at a size that takes about this many blocks, if any keeps its detail then.
pub(crate) fn landmark(blocks: usize, random: &mut Random) -> Option<Silhouette> {
    let sized = |name: &str| {
        let shape = Silhouette::from_toml(Preset::named(name)?.toml).ok()?;
        let scale = (BUILDING_AREA_PER_BLOCK * blocks as f64 / shape.area()).sqrt();
        let (scale, own) = (scale.min(scale_to_fit(&shape, LARGEST_LANDMARK)), shape.bounds());
        (scale >= LEAST_LANDMARK_SCALE)
            .then(|| fitted(&shape, [own.width() * scale, own.height() * scale]))
    };
    LANDMARKS.into_iter().filter_map(sized).choose(random)
}

/// A shape as large as fits in a box, centred on that box's foot.
pub(crate) fn fitted(shape: &Silhouette, size: Point) -> Silhouette {
    let (scale, own) = (scale_to_fit(shape, size), shape.bounds());
    let place = |at: geo::Coord| geo::Coord {
        x: size[0] / 2.0 + scale * (at.x - own.centre()[0]),
        y: scale * at.y,
    };
    Silhouette::from_parts(shape.name(), shape.parts().map_coords(place))
}

pub(crate) fn scale_to_fit(shape: &Silhouette, [width, height]: Point) -> f64 {
    let own = shape.bounds();
    (width / own.width()).min(height / own.height())
}

/// How long a version's beams are, against the classic game's.
pub(crate) fn width_scale(game: Game) -> f64 {
    let length = |game: Game| game.block_size(BlockType::RectMedium)[0];
    length(game) / length(Game::Classic)
}

impl Building {
    /// Storeys that narrow as they rise, or that split into two towers.
    fn draw(
        width: f64,
        [first, upper]: [StoreyHeights; 2],
        theme: &Theme,
        random: &mut Random,
    ) -> Self {
        let mut sketch = Self::default();
        let (storeys, narrowing_chance) = (random.gen_range(1..=6), random.gen_range(0.15..0.9));
        let (alignment, wall) =
            (pick(&[0.5, 0.5, 0.5, 0.0, 1.0], random), pick(&WALL_WIDTHS, random));
        let may_split = width > 2.0 * SPANS[0] + 0.5 && random.gen_bool(0.4);
        let (mut wings, mut floor) = (vec![[0.0, width]], 0.0);
        for number in 0..storeys {
            let storey = if number == 0 { first } else { upper };
            if number > 0 && random.gen_bool(narrowing_chance) {
                wings = match wings[..] {
                    [_] if may_split => {
                        vec![[0.0, SPANS[0]], [width - SPANS[0], width]]
                    }
                    [wing] => vec![sketch.step_in(wing, alignment, floor, theme.roof, random)],
                    _ => wings,
                };
            }
            wings.iter().for_each(|&wing| sketch.storey(wing, floor, storey, theme.eaves, wall));
            floor += storey.walls + storey.beams;
        }
        // Each wing draws the same numbers, so that twin towers get the same roof.
        let base = sketch.top;
        wings.iter().for_each(|&wing| sketch.roof(wing, base, theme.roof, &mut random.clone()));
        sketch
    }

    /// A narrower span, with ornaments on the part of the floor that it leaves open.
    fn step_in(
        &mut self,
        [left, right]: Point,
        alignment: f64,
        floor: f64,
        roof: Roof,
        random: &mut Random,
    ) -> Point {
        let narrower: Vec<f64> = SPANS.into_iter().filter(|&w| w < right - left - 0.6).collect();
        let Some(&width) = narrower.choose(random) else { return [left, right] };
        let start = left + alignment * (right - left - width);
        for (outer, inner) in [(left, start), (right, start + width)] {
            let (room, inward) = ((inner - outer).abs(), (inner - outer).signum());
            if roof == Roof::Gable && room > 0.82 {
                self.solid([[outer, floor], [inner, floor], [inner, floor + room.min(0.95)]]);
            } else if room > SMALL_BLOCK + 0.1 {
                let height = if roof == Roof::Spire { LARGE_BLOCK } else { SMALL_BLOCK };
                self.block([outer, floor], [outer + inward * SMALL_BLOCK, floor + height]);
            }
        }
        [start, start + width]
    }

    /// Walls with a room under each beam.
    fn storey(
        &mut self,
        [left, right]: Point,
        floor: f64,
        storey: StoreyHeights,
        eaves: f64,
        wall: f64,
    ) {
        let ceiling = floor + storey.walls;
        self.block([left + eaves, floor], [right - eaves, ceiling]);
        self.block([left, ceiling - 0.01], [right, ceiling + storey.beams + 0.002]);
        let rooms = if right - left > 3.0 { 2.0 } else { 1.0 };
        let inside = right - left - 2.0 * eaves - (rooms - 1.0) * SMALL_BLOCK;
        let width = ((inside - 2.0 * wall) / rooms).clamp(LEAST_ROOM_WIDTH, 1.3);
        let first = (left + right - rooms * width - (rooms - 1.0) * SMALL_BLOCK) / 2.0;
        for number in 0..rooms as u32 {
            let start = first + f64::from(number) * (width + SMALL_BLOCK);
            // A ground-floor room is open below, and an upper one keeps clear of the beams.
            let sill = if floor == 0.0 { -1.0 } else { floor + 0.03 };
            self.rooms.push(Rect::new((start, sill), (start + width, ceiling - 0.03)).into());
        }
    }

    fn roof(&mut self, [left, right]: Point, base: f64, roof: Roof, random: &mut Random) {
        let (middle, width) = ((left + right) / 2.0, right - left);
        match roof {
            Roof::Gable => {
                let ridge = base + (width * random.gen_range(0.5..0.7)).min(1.5);
                self.solid([[left, base], [right, base], [middle, ridge]]);
            }
            Roof::Battlements => {
                let merlons = ((width + 0.3) / (SMALL_BLOCK + 0.3)).floor().max(2.0);
                let height = pick(&[SMALL_BLOCK, SMALL_BLOCK, SMALL_BLOCK + 0.24], random);
                for number in 0..merlons as u32 {
                    let start = left + f64::from(number) * (width - SMALL_BLOCK) / (merlons - 1.0);
                    self.block([start, base], [start + SMALL_BLOCK, base + height]);
                }
            }
            Roof::Spire => {
                let shaft = base + pick(&[0.24, SMALL_BLOCK, LARGE_BLOCK], random);
                let [from, to] = [middle - LARGE_BLOCK / 2.0, middle + LARGE_BLOCK / 2.0];
                self.block([from, base], [to, shaft + 0.2]);
                self.solid([[from, shaft + 0.2], [to, shaft + 0.2], [middle, shaft + 1.05]]);
            }
        }
    }

    fn block(&mut self, [x0, y0]: Point, [x1, y1]: Point) {
        self.solid([[x0, y0], [x1, y0], [x1, y1], [x0, y1]]);
    }

    fn solid<const N: usize>(&mut self, corners: [Point; N]) {
        use geo::orient::{Direction, Orient};
        self.top = corners.iter().fold(self.top, |top, corner| top.max(corner[1]));
        self.solids
            .push(Polygon::new(corners.to_vec().into(), Vec::new()).orient(Direction::Default));
    }

    /// About the area that is left for blocks.
    fn area(&self) -> f64 {
        use geo::{Area, BoundingRect};
        let room = |room: &Polygon| {
            room.bounding_rect()
                .map_or(0.0, |all| all.width() * (all.max().y - all.min().y.max(0.0)))
        };
        self.solids.iter().map(Area::unsigned_area).sum::<f64>()
            - self.rooms.iter().map(room).sum::<f64>()
    }
}
