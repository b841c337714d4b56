//! An outline for a whole level to keep within.

use std::path::Path;

use geo::{Contains, LineString, MultiPolygon, Polygon};
use itertools::Itertools;

use crate::error::{Error, Result};
use crate::game::{Bounds, GROUND_Y, PLAYABLE, Point};
use crate::silhouette::Silhouette;

/// The side of the cells that the shape is sampled in.
const CELL: f64 = 0.1;
/// The height of the two curves' tops, which birds can still reach.
const PEAK: f64 = 7.5;
/// The bell's standard deviation, as a share of the playable width.
const SPREAD: f64 = 0.2;

/// A region of the playable area.
#[derive(Debug, Clone)]
pub(crate) struct Shape {
    /// In the level's coordinates.
    pub(crate) rings: Vec<Vec<Point>>,
    /// Whether each cell of the playable area is inside, by column and then by row.
    cells: Vec<Vec<bool>>,
}

impl Shape {
    /// `bell`, `sqrt`, or the path of a silhouette file.
    pub(crate) fn named(name: &Path) -> Result<Self> {
        match name.to_string_lossy().to_lowercase().as_str() {
            "bell" => Ok(Self::under(|t| (-0.5 * ((t - 0.5) / SPREAD).powi(2)).exp())),
            "sqrt" => Ok(Self::under(f64::sqrt)),
            _ if !name.exists() => Err(Error::new("there is no such shape or file")
                .in_file(name)
                .with_remedy("give `bell`, `sqrt`, or a silhouette file")),
            _ => Silhouette::read(name).map(|silhouette| Self::filling(&silhouette)),
        }
    }

    /// Whether all of a box's corners are inside, to within a cell.
    pub(super) fn holds(&self, block: &Bounds) -> bool {
        let inner = block.grown(-CELL / 2.0);
        let has = |(x, y): (f64, f64)| {
            let column = self.cells.get(((x - PLAYABLE.left) / CELL) as usize);
            column.and_then(|cells| cells.get(((y - GROUND_Y) / CELL) as usize)) == Some(&true)
        };
        [inner.left, inner.right].into_iter().cartesian_product([inner.bottom, inner.top]).all(has)
    }

    /// What lies under a curve from the unit square, stretched over the playable area.
    fn under(curve: impl Fn(f64) -> f64) -> Self {
        let along = (0..=60).map(|step| f64::from(step) / 60.0);
        let top = along.map(|t| (t * PLAYABLE.width(), PEAK * curve(t)));
        let ring: LineString = top.chain([(PLAYABLE.width(), 0.0), (0.0, 0.0)]).collect();
        let parts = MultiPolygon::new(vec![Polygon::new(ring, Vec::new())]);
        Self::filling(&Silhouette::from_parts("curve", parts))
    }

    /// A silhouette, centred, as large as the playable area allows.
    fn filling(silhouette: &Silhouette) -> Self {
        let own = silhouette.bounds();
        let scale = (PLAYABLE.width() / own.width()).min(PLAYABLE.height() / own.height());
        let left = PLAYABLE.centre()[0] - scale * own.centre()[0];
        let inside = |column: u32, row: u32| {
            let [x, y] = [column, row].map(|count| (f64::from(count) + 0.5) * CELL);
            silhouette
                .parts()
                .contains(&geo::Point::new((PLAYABLE.left + x - left) / scale, y / scale))
        };
        let cells = |length: f64| 0..(length / CELL).round() as u32;
        let column = |column| cells(PLAYABLE.height()).map(|row| inside(column, row)).collect();
        let place = |[x, y]: Point| [left + scale * x, GROUND_Y + scale * y];
        Self {
            rings: silhouette.rings().map(|ring| ring.into_iter().map(place).collect()).collect(),
            cells: cells(PLAYABLE.width()).map(column).collect(),
        }
    }
}
