//! A silhouette drawn with its scale, its grid and what cannot be built.

mod characters;

use super::picture::{ALERT, Anchor, FAINT, INK, Pen, Picture};
use crate::builder::Flaw;
use crate::error::Result;
use crate::game::{BlockType, Bounds, Kind, Material, Piece, Point};
use crate::silhouette::Silhouette;

/// In pixels.
const SCENE_SIDE: f64 = 720.0;
const MARGIN: f64 = 44.0;
const LINE: f64 = 22.0;
const NARROWEST_SHEET: f64 = 880.0;
/// A grid finer than this many pixels would be a blur.
const FINEST_GRID: f64 = 3.0;

/// What `preview` shows.
pub(crate) struct Preview<'a> {
    pub(crate) silhouette: &'a Silhouette,
    pub(crate) section_size: f64,
    pub(crate) flaws: Vec<Flaw>,
}

impl Preview<'_> {
    pub(crate) fn picture(&self) -> Result<Picture> {
        let (scene, notes) = (self.scene()?, self.notes());
        let [width, height] = scene.size();
        let floor = MARGIN + LINE * notes.len() as f64;
        let mut sheet =
            Picture::sheet([(width + 2.0 * MARGIN).max(NARROWEST_SHEET), floor + height + MARGIN]);
        sheet.text(
            [MARGIN, floor + height + 14.0],
            self.silhouette.name(),
            20.0,
            INK,
            Anchor::Start,
        );
        sheet.place([MARGIN, floor + height], &scene);
        let (view, scale) = (scene.view(), scene.scale());
        for x in ticks(view.left, view.right, scale / 30.0) {
            sheet.text(
                [MARGIN + (x - view.left) * scale, floor - 17.0],
                &x.to_string(),
                14.0,
                INK,
                Anchor::Middle,
            );
        }
        for y in ticks(0.0, view.top, scale / 30.0) {
            sheet.text(
                [MARGIN - 7.0, floor + (y - view.bottom) * scale - 5.0],
                &y.to_string(),
                14.0,
                INK,
                Anchor::End,
            );
        }
        for (index, note) in notes.iter().enumerate() {
            let colour = if index > 0 && !self.flaws.is_empty() { ALERT } else { INK };
            sheet.text(
                [MARGIN, floor - MARGIN - LINE * index as f64],
                note,
                14.0,
                colour,
                Anchor::Start,
            );
        }
        Ok(sheet)
    }

    /// A line on its size, then a line for each flaw.
    pub(crate) fn notes(&self) -> Vec<String> {
        let (bounds, area) = (self.silhouette.bounds(), self.silhouette.area());
        let sections = (bounds.width() / self.section_size - 1e-9).ceil();
        let size = format!(
            "{:.2} wide, {:.2} high, area {area:.2}; {sections} sections of {}",
            bounds.width(),
            bounds.height(),
            self.section_size
        );
        let flaws = self.flaws.iter().map(|flaw| format!("Cannot be built: {flaw}."));
        let none =
            self.flaws.is_empty().then(|| "No part was found that cannot be built.".to_owned());
        [size].into_iter().chain(flaws).chain(none).collect()
    }

    fn scene(&self) -> Result<Picture> {
        let bounds = self.silhouette.bounds();
        let scale = (SCENE_SIDE / bounds.width().max(bounds.height())).min(160.0);
        let pad = 30.0 / scale;
        let view = Bounds {
            left: bounds.left - pad,
            bottom: -0.7 * pad,
            right: bounds.right + 4.5 * pad,
            top: bounds.top + pad,
        };
        let mut scene = Picture::new(view, scale);
        let rings: Vec<Vec<Point>> = self.silhouette.rings().collect();
        scene.scenery_at(0.0);
        if let Some(backdrop) = self.silhouette.backdrop() {
            scene.photo(backdrop.bounds, &backdrop.to_png()?, 0.6);
            scene.fill(&rings, "#f3b75d60");
        } else {
            scene.fill(&rings, "#f3dfbd");
        }
        self.grid(&mut scene, bounds);
        scene.outline(&rings, Pen::new(INK, 1.5));
        for flaw in &self.flaws {
            let rings = flaw.rings();
            scene.fill(&rings, "#d9372b80");
            scene.outline(&rings, Pen::new(ALERT, 1.0));
        }
        let (block, x) = (BlockType::SquareTiny, bounds.right + 2.4 * pad);
        let [_, height] = block.size();
        scene.pieces([&Piece::new(Kind::Block(block, Material::Wood), x, height / 2.0)]);
        scene.text([x, height + 0.3 * pad], "smallest block", 14.0, INK, Anchor::Middle);
        Ok(scene)
    }

    /// The sections upright, and a level line at each number of the scale.
    fn grid(&self, scene: &mut Picture, bounds: Bounds) {
        let view = scene.view();
        if self.section_size * scene.scale() >= FINEST_GRID {
            for section in 0..=(bounds.width() / self.section_size) as u32 {
                let x = bounds.left + f64::from(section) * self.section_size;
                scene.line(&[[x, 0.0], [x, bounds.top]], Pen::new("#2f74b540", 1.0));
            }
        }
        let density = scene.scale() / 30.0;
        for y in ticks(0.0, view.top, density) {
            scene.line(&[[view.left, y], [view.right, y]], Pen::new(FAINT, 0.4));
        }
        for x in ticks(view.left, view.right, density) {
            scene.line(&[[x, view.bottom], [x, view.bottom / 2.0]], Pen::new(INK, 1.0));
        }
    }
}

/// Round numbers between two others, no more than `density` to a unit.
fn ticks(from: f64, to: f64, density: f64) -> impl Iterator<Item = f64> {
    let step = [1.0, 2.0, 5.0].into_iter().find(|step| step * density >= 1.0).unwrap_or(10.0);
    ((from / step).ceil() as i32..=(to / step).floor() as i32)
        .map(move |tick| f64::from(tick) * step)
}
