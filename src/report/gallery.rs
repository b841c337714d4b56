//! A grid of captioned levels, all at one scale.

use std::path::Path;

use itertools::Itertools;

use super::picture::{ALERT, Anchor, FAINT, INK, Pen, Picture, view_of};
use crate::error::Result;
use crate::game::{Bounds, Level, Point};
use crate::output::Output;

/// More tiles would be too small to read, and would cost memory.
pub(crate) const MOST_TILES: usize = 100;
/// The grid's width and a tile's greatest height, in pixels.
const WIDTH: f64 = 1280.0;
const TALLEST_TILE: f64 = 300.0;
const GUTTER: f64 = 12.0;
const TITLE_HEIGHT: f64 = 44.0;
const CAPTION_HEIGHT: f64 = 22.0;
const CAPTION_SIZE: f64 = 13.0;

/// One level in a gallery.
#[derive(Clone)]
pub(crate) struct Tile<'a> {
    level: &'a Level,
    caption: String,
    group: &'a str,
    outline: &'a [Vec<Point>],
    shots: &'a [Vec<Point>],
}

impl<'a> Tile<'a> {
    pub(crate) fn new(level: &'a Level, caption: impl Into<String>) -> Self {
        Self { level, caption: caption.into(), group: "", outline: &[], shots: &[] }
    }

    /// Over a silhouette's rings, in the level's coordinates.
    pub(crate) fn over(self, outline: &'a [Vec<Point>]) -> Self {
        Self { outline, ..self }
    }

    /// Tiles of one group that follow each other share a heading.
    pub(crate) fn in_group(self, group: &'a str) -> Self {
        Self { group, ..self }
    }

    /// With the paths of birds. The view then takes in the slingshot.
    pub(crate) fn with_shots(self, shots: &'a [Vec<Point>]) -> Self {
        Self { shots, ..self }
    }

    /// The least view that shows it.
    pub(crate) fn view(&self) -> Bounds {
        let view = view_of([self.level], !self.shots.is_empty());
        let outline = Bounds::around(self.outline.iter().flatten().copied());
        outline.map_or(view, |outline| view.union(outline.with_scenery()))
    }

    /// The tile alone, without its caption, at `scale` pixels to a unit.
    pub(crate) fn draw(&self, view: Bounds, scale: f64) -> Picture {
        let mut picture = Picture::new(view, scale);
        picture.scenery();
        if !self.outline.is_empty() {
            picture.silhouette(self.outline);
        }
        picture.level(self.level);
        for shot in self.shots {
            picture.line(shot, Pen::new(ALERT, 1.0).dashed());
        }
        picture
    }
}

/// Stages `gallery.svg` and `gallery.png` in a folder of the output; `""` is its top.
pub(crate) fn write(output: &Output, folder: impl AsRef<Path>, gallery: &Picture) -> Result<()> {
    #[cfg(feature = "pictures")]
    output.write(folder.as_ref().join("gallery.png"), gallery.to_png()?)?;
    output.write(folder.as_ref().join("gallery.svg"), gallery.to_svg())
}

/// Draws the first `MOST_TILES` tiles under a title, and says if there are more.
pub(crate) fn draw<'a>(title: &str, tiles: impl IntoIterator<Item = Tile<'a>>) -> Picture {
    let mut tiles = tiles.into_iter();
    let shown: Vec<Tile> = tiles.by_ref().take(MOST_TILES).collect();
    let title = match tiles.count() {
        0 => title.to_owned(),
        more => format!("{title} (the first {MOST_TILES} of {})", MOST_TILES + more),
    };
    let grid = TileGrid::fitting(&shown);
    let [width, height] = grid.size();
    let mut sheet = Picture::sheet([width, height]);
    let title = shortened(&title, width - 2.0 * GUTTER, 20.0);
    sheet.text([GUTTER, height - 30.0], &title, 20.0, INK, Anchor::Start);
    for (index, tile) in shown.iter().enumerate() {
        let [left, top] = grid.corner(index);
        sheet.place([left, top], &tile.draw(grid.view_for(tile), grid.scale));
        let foot = [left + grid.tile[0] / 2.0, top - grid.tile[1] - 16.0];
        let caption = shortened(&tile.caption, grid.tile[0], CAPTION_SIZE);
        sheet.text(foot, &caption, CAPTION_SIZE, INK, Anchor::Middle);
    }
    draw_headings(&mut sheet, &shown, &grid);
    if shown.is_empty() {
        sheet.text([GUTTER, GUTTER], "Nothing to show", CAPTION_SIZE, FAINT, Anchor::Start);
    }
    sheet
}

/// A rule and a name over each group, or over each line of it.
fn draw_headings(sheet: &mut Picture, tiles: &[Tile], grid: &TileGrid) {
    let lines = (0..tiles.len()).chunk_by(|&index| (index / grid.columns, tiles[index].group));
    for ((_, group), members) in lines.into_iter().filter(|((_, group), _)| !group.is_empty()) {
        let members = members.collect_vec();
        let ([left, top], [last, _]) =
            (grid.corner(members[0]), grid.corner(members[members.len() - 1]));
        let right = last + grid.tile[0];
        sheet.line(&[[left, top + 4.0], [right, top + 4.0]], Pen::new(INK, 2.0));
        sheet.text(
            [left, top + 11.0],
            &shortened(group, right - left, CAPTION_SIZE),
            CAPTION_SIZE,
            INK,
            Anchor::Start,
        );
    }
}

struct TileGrid {
    columns: usize,
    rows: usize,
    /// A tile's size in pixels.
    tile: Point,
    scale: f64,
    /// The room over each tile.
    heading: f64,
}

impl TileGrid {
    /// Wide levels get fewer columns, and many levels get more.
    fn fitting(tiles: &[Tile]) -> Self {
        let views = tiles.iter().map(Tile::view);
        let [wide, high] =
            views.fold([1.0_f64; 2], |[w, h], view| [w.max(view.width()), h.max(view.height())]);
        let usual = if wide > 1.4 * high { 3 } else { 5 };
        let most = if tiles.len() > 8 * usual { usual * 2 } else { usual };
        let rows = tiles.len().div_ceil(most);
        let columns = tiles.len().div_ceil(rows.max(1)).max(1);
        let width = (WIDTH / columns.max(2) as f64 - GUTTER).floor();
        let scale = (width / wide).min(TALLEST_TILE.min(3400.0 / rows as f64) / high);
        let heading =
            if tiles.iter().all(|tile| tile.group.is_empty()) { 0.0 } else { CAPTION_HEIGHT + 4.0 };
        Self { columns, rows, tile: [width, (high * scale).ceil()], scale, heading }
    }

    fn step(&self) -> Point {
        [self.tile[0] + GUTTER, self.heading + self.tile[1] + CAPTION_HEIGHT + GUTTER]
    }

    fn size(&self) -> Point {
        let [across, down] = self.step();
        let height = (self.rows as f64 * down).max(CAPTION_HEIGHT);
        [GUTTER + self.columns as f64 * across, TITLE_HEIGHT + height]
    }

    fn corner(&self, index: usize) -> Point {
        let [across, down] = self.step();
        let (row, column) = (index / self.columns, index % self.columns);
        [GUTTER + column as f64 * across, (self.rows - row) as f64 * down - self.heading]
    }

    /// A tile's own view, grown sideways and upward to fill its place.
    fn view_for(&self, tile: &Tile) -> Bounds {
        let (own, size) = (tile.view(), self.tile.map(|side| side / self.scale));
        Bounds::centred([own.centre()[0], own.bottom + size[1] / 2.0], size)
    }
}

/// Text cut in the middle to about `width` pixels, since names differ at their ends.
fn shortened(text: &str, width: f64, size: f64) -> String {
    let (letters, room) = (text.chars().count(), (width / (0.47 * size)) as usize);
    if letters <= room {
        return text.to_owned();
    }
    let (head, tail) = (text.chars().take(room / 2), text.chars().skip(letters + 1 - room / 2));
    head.chain(['…']).chain(tail).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{BirdType, BlockType, Kind, Material, Piece, PigType};

    fn level_of(kind: Kind) -> Level {
        Level::new(vec![BirdType::Red], vec![Piece::new(kind, 0.0, -3.0)])
    }

    #[test]
    fn a_long_gallery_shows_its_start_and_says_so() {
        let level = level_of(Kind::Tnt);
        let svg = draw("Many", (0..2000).map(|n| Tile::new(&level, format!("no. {n}")))).to_svg();
        assert!(svg.contains("Many (the first 100 of 2000)"));
        assert!(svg.contains(">no. 99<") && !svg.contains(">no. 100<"));
    }

    #[test]
    #[cfg(feature = "pictures")]
    fn the_sky_shows_through_a_hollow_block_only() {
        let centre = |kind| {
            let view = Bounds::centred([0.0, -3.0], [2.0; 2]);
            let raster = Tile::new(&level_of(kind), "").draw(view, 50.0).to_raster().unwrap();
            raster.pixels()[50 * 100 + 50] == raster.pixels()[101]
        };
        assert!(centre(Kind::Block(BlockType::SquareHole, Material::Wood)));
        assert!(!centre(Kind::Block(BlockType::RectFat, Material::Ice)));
        assert!(!centre(Kind::Pig(PigType::Big)));
    }

    #[test]
    #[cfg(feature = "pictures")]
    fn empty_and_far_flung_galleries_render() {
        let mut far = level_of(Kind::Platform([1e6, 1.0]));
        far.pieces.push(Piece::new(Kind::Tnt, 1e12, 1e9));
        assert!(draw("None", []).to_png().is_ok());
        assert!(draw("Far", [Tile::new(&far, "far")]).to_png().is_ok());
    }
}
