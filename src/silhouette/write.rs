//! A silhouette as the text of a TOML file.

use itertools::Itertools;

use super::Silhouette;
use super::colours::{Colours, LETTERS};
use crate::game::{Bounds, Material, Point};

const POINTS_PER_LINE: usize = 5;

impl Silhouette {
    /// A TOML file that reads as the same shape, with its materials if it has several colours.
    pub fn to_toml(&self) -> String {
        let polygons = self.polygons();
        let heading = if polygons.len() > 1 { "[[part]]\n" } else { "" };
        let parts = polygons.iter().map(|rings| format!("{heading}{}", part(rings)));
        parts.chain(self.colours().filter(|it| it.are_several()).map(materials)).join("\n")
    }
}

fn part(rings: &[Vec<Point>]) -> String {
    let outline = rings.iter().take(1).map(|ring| format!("outline = {}\n", points(ring, "")));
    let holes = rings.iter().skip(1).map(|ring| format!("  {},\n", points(ring, "  "))).join("");
    outline.chain((!holes.is_empty()).then(|| format!("holes = [\n{holes}]\n"))).collect()
}

fn points(ring: &[Point], indent: &str) -> String {
    let line = |points: &[Point]| points.iter().map(|[x, y]| format!("[{x}, {y}]")).join(", ");
    if ring.len() <= POINTS_PER_LINE {
        return format!("[{}]", line(ring));
    }
    let mut lines =
        ring.chunks(POINTS_PER_LINE).map(|points| format!("{indent}  {},\n", line(points)));
    format!("[\n{}{indent}]", lines.join(""))
}

fn materials(Colours { bounds, cells }: &Colours) -> String {
    let letter = |cell: &Option<Material>| {
        LETTERS.iter().find(|(material, _)| Some(*material) == *cell).map_or('.', |found| found.1)
    };
    let mut rows =
        cells.rows().map(|row| format!("  \"{}\",\n", String::from_iter(row.iter().map(letter))));
    let Bounds { left, bottom, right, top } = bounds;
    format!(
        "[materials]    # w is wood, i is ice, s is stone\n\
         box = [[{left}, {bottom}], [{right}, {top}]]\nrows = [\n{}]\n",
        rows.join("")
    )
}
