//! The preview for a terminal, with two square pixels to a character.

use console::style;
use geo::{Coord, Intersects};

use super::{Preview, ticks};
use crate::game::BlockType;

/// The columns that the scale on the left takes.
const GUTTER: usize = 5;
/// No finer than a third of the smallest block, in game units.
const FINEST_PIXEL: f64 = 0.07;

impl Preview<'_> {
    /// Lines that fit in so many columns and rows.
    pub(crate) fn characters(&self, columns: u16, rows: u16) -> Vec<String> {
        let bounds = self.silhouette.bounds();
        let room = [f64::from(columns) - GUTTER as f64 - 3.0, 2.0 * f64::from(rows)];
        let pixel = (bounds.width() / room[0].max(10.0))
            .max(bounds.height() / room[1].max(10.0))
            .max(FINEST_PIXEL);
        let [columns, rows] = [bounds.width(), bounds.height() / 2.0]
            .map(|side| (side / pixel - 1e-9).ceil() as usize);
        let line = |row: usize| {
            let y = 2.0 * pixel * row as f64;
            let tick = ticks(y + pixel, y + 3.0 * pixel - 1e-9, 0.25 / pixel).next();
            let scale = tick.map_or("    │".to_owned(), |tick| format!("{tick:>3} ┤"));
            let cell = |column: usize| {
                self.character(bounds.left + (column as f64 + 0.5) * pixel, y, pixel)
            };
            (scale + &(0..columns).map(cell).collect::<String>()).trim_end().to_owned()
        };
        let mut lines: Vec<String> = (0..rows).rev().map(line).collect();
        lines.extend(ruler(bounds.left, columns, pixel));
        lines.push(self.key(pixel));
        lines
    }

    fn character(&self, x: f64, y: f64, pixel: f64) -> String {
        let halves = [0.5, 1.5].map(|up| Coord { x, y: y + up * pixel });
        let sound = match halves.map(|half| self.silhouette.parts().intersects(&half)) {
            [false, false] => return " ".to_owned(),
            [true, false] => "▄",
            [false, true] => "▀",
            [true, true] => "█",
        };
        let is_flawed =
            self.flaws.iter().any(|flaw| halves.iter().any(|half| flaw.region.intersects(half)));
        if is_flawed { style("░").red() } else { style(sound).yellow() }.to_string()
    }

    fn key(&self, pixel: f64) -> String {
        let [side, _] = BlockType::SquareTiny.size();
        let block = "▄".repeat((side / pixel).round().max(1.0) as usize);
        let flawed = if self.flaws.is_empty() {
            String::new()
        } else {
            format!("   {} cannot be built", style("░").red())
        };
        let sections = self.section_size / pixel;
        format!(
            "{:GUTTER$}{} smallest block   a section is {sections:.1} columns{flawed}",
            "",
            style(block).yellow()
        )
    }
}

/// The ground with its ticks, and their numbers.
fn ruler(left: f64, columns: usize, pixel: f64) -> [String; 2] {
    let (mut ground, mut numbers) = (vec!['─'; columns + 1], String::new());
    for tick in ticks(left, left + columns as f64 * pixel, 0.2 / pixel) {
        let column = (((tick - left) / pixel).round() as usize).min(columns);
        ground[column] = '┬';
        numbers = format!("{numbers:width$}{tick}", width = GUTTER + column);
    }
    [format!("  0 ┴{}", String::from_iter(ground)), numbers]
}
