//! The preview for a terminal, with two square pixels to a character.

use std::collections::HashSet;

use geo::{Coord, Intersects};

use super::{FLAW_MARK, LEDGE_MARK, LEFT_OUT_MARK, Preview, ticks};
use crate::game::Piece;
use crate::silhouette::Note;

/// The columns that the scale on the left takes.
const SCALE_COLUMNS: usize = 5;
/// No finer than a third of the smallest block, in game units.
const FINEST_PIXEL: f64 = 0.07;

impl Preview<'_> {
    /// Lines that fit in so many columns and rows.
    pub(crate) fn characters(&self, columns: u16, rows: u16) -> Vec<String> {
        // Room is short, so ink that was left out is shown only if there is much of it.
        let is_much =
            self.silhouette.notes().iter().any(|note| matches!(note, Note::InkLeftOut(_)));
        let left_out = || self.left_out().filter(|_| is_much);
        let bounds = self.shown(left_out());
        let room = [f64::from(columns) - SCALE_COLUMNS as f64 - 3.0, 2.0 * f64::from(rows)];
        let pixel = (bounds.width() / room[0].max(10.0))
            .max(bounds.height() / room[1].max(10.0))
            .max(FINEST_PIXEL);
        let cell_of = |[x, y]: [f64; 2]| [(x - bounds.left) / pixel, y / 2.0 / pixel];
        let [columns, rows] =
            cell_of([bounds.right, bounds.top]).map(|at| (at - 1e-9).ceil() as i32);
        let marks: HashSet<_> =
            left_out().map(|at| cell_of(at).map(|at| at.floor() as i32)).collect();
        let line = |row: i32| {
            let y = 2.0 * pixel * f64::from(row);
            let tick = ticks(y + pixel, y + 3.0 * pixel - 1e-9, 0.25 / pixel).next();
            let scale = tick.map_or("    │".to_owned(), |tick| format!("{tick:>3} ┤"));
            let cell = |column: i32| match self.character(
                bounds.left + (f64::from(column) + 0.5) * pixel,
                y,
                pixel,
            ) {
                ' ' if marks.contains(&[column, row]) => LEFT_OUT_MARK,
                other => other,
            };
            (scale + &(0..columns).map(cell).collect::<String>()).trim_end().to_owned()
        };
        let mut lines: Vec<String> = (0..rows).rev().map(line).collect();
        lines.extend(ruler(bounds.left, columns as usize, pixel));
        lines.extend(((bounds.bottom / 2.0 / pixel + 1e-3).floor() as i32..0).rev().map(line));
        lines.push(self.key(pixel, marks.len()));
        lines
    }

    fn character(&self, x: f64, y: f64, pixel: f64) -> char {
        let is_here = |ledge: &Piece| {
            (y..y + 2.0 * pixel).contains(&ledge.y)
                && (ledge.x - x).abs() <= ledge.size()[0].max(pixel) / 2.0
        };
        let halves = [0.5, 1.5].map(|up| Coord { x, y: y + up * pixel });
        let sound = match halves.map(|half| self.silhouette.parts().intersects(&half)) {
            _ if self.ledges.iter().any(is_here) => return LEDGE_MARK,
            [false, false] => return ' ',
            [true, false] => '▄',
            [false, true] => '▀',
            [true, true] => '█',
        };
        let is_flawed =
            self.flaws.iter().any(|flaw| halves.iter().any(|half| flaw.region.intersects(half)));
        if is_flawed { FLAW_MARK } else { sound }
    }

    fn key(&self, pixel: f64, left_out: usize) -> String {
        let [side, _] = self.smallest_block().size();
        let block = "▄".repeat((side / pixel).round().max(1.0) as usize);
        let marks = [
            (self.ledges.len(), LEDGE_MARK, "ledge"),
            (self.flaws.len(), FLAW_MARK, "cannot be built"),
            (left_out, LEFT_OUT_MARK, "left out"),
        ];
        let marks = marks
            .iter()
            .filter(|(count, ..)| *count > 0)
            .map(|(_, mark, name)| format!("  {mark} {name}"));
        let (sections, marks) = (self.section_size / pixel, String::from_iter(marks));
        format!(
            "{:SCALE_COLUMNS$}{block} smallest block  a section is {sections:.1} columns{marks}",
            ""
        )
    }
}

/// The ground with its ticks, and their numbers.
fn ruler(left: f64, columns: usize, pixel: f64) -> [String; 2] {
    let (mut ground, mut numbers) = (vec!['─'; columns + 1], String::new());
    for tick in ticks(left, left + columns as f64 * pixel, 0.2 / pixel) {
        let column = (((tick - left) / pixel).round() as usize).min(columns);
        ground[column] = '┬';
        numbers = format!("{numbers:width$}{tick}", width = SCALE_COLUMNS + column);
    }
    [format!("  0 ┴{}", String::from_iter(ground)), numbers]
}
