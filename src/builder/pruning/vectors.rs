//! Rows as vectors: a few numbers for what kind of row each is, and a few for each section.

use itertools::Itertools;
use ndarray::Array2;

use crate::builder::block::{Block, SEAM, Variant};
use crate::builder::cost::table;
use crate::builder::options::Vectors;
use crate::silhouette::spans::{Milli, Span, milli, units};

/// What tells kinds of row apart. `table::KIND` weighs each.
const KIND: [&str; 5] = ["kind_height", "kind_length", "kind_open", "kind_reach", "kind_ledge"];
/// A limb's sections are pooled in this many parts, to say where a row's blocks are.
const PARTS: usize = 8;
/// Rooms are large from this width on.
const LARGE_ROOM: Milli = 900;

/// The widths of a row's openings, but for those that are outside the shape or open to the air.
#[derive(Debug, Clone, Copy, Default)]
pub(in crate::builder) struct Rooms {
    total: Milli,
    widest: Milli,
}

impl Rooms {
    pub(in crate::builder) fn of(widths: impl Iterator<Item = Milli>) -> Self {
        widths.fold(Self::default(), |rooms, width| Self {
            total: rooms.total + width,
            widest: rooms.widest.max(width),
        })
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Vectorizer {
    kind: Vectors,
    /// Where the first section starts.
    start: Milli,
    section: Milli,
    sections: usize,
}

impl Vectorizer {
    pub(in crate::builder) fn new(kind: Vectors, extent: Span, section: Milli) -> Self {
        let sections = (extent.width() + section - 1) / section;
        Self { kind, start: extent.left, section, sections: sections.max(1) as usize }
    }

    /// What the numbers of one section mean. `seam` is the length of the seams in it.
    fn features(&self) -> &'static [&'static str] {
        if self.kind == Vectors::Occupancy {
            &["width", "height"]
        } else {
            &["width", "height", "seam"]
        }
    }

    /// The name of each number of the sections, such as `s01_width`.
    pub(crate) fn section_names(&self) -> Vec<String> {
        let names =
            |section| self.features().iter().map(move |feature| format!("s{section:02}_{feature}"));
        (1..=self.sections).flat_map(names).collect()
    }

    /// The names of a kind's numbers, if those are what is clustered.
    pub(crate) fn kind_names(&self) -> Vec<String> {
        let parts = (1..=PARTS).map(|part| format!("kind_part{part}"));
        KIND.into_iter()
            .map(String::from)
            .chain(parts)
            .filter(|_| self.kind == Vectors::Kinds)
            .collect()
    }

    /// What is clustered: a line for each row, in whole thousandths so that a CSV holds it exactly.
    pub(in crate::builder) fn vectors<'a>(
        &self,
        rows: impl ExactSizeIterator<Item = (&'a [Block], Rooms)>,
    ) -> Array2<f32> {
        let is_kind = self.kind == Vectors::Kinds;
        let mut exact =
            vec![
                0;
                if is_kind { KIND.len() + PARTS } else { self.sections * self.features().len() }
            ];
        let mut vectors = Array2::zeros((rows.len(), exact.len()));
        for ((row, rooms), mut vector) in rows.zip(vectors.rows_mut()) {
            if is_kind {
                self.fill_kind(row, rooms, &mut exact)
            } else {
                self.fill_sections(row, &mut exact)
            }
            vector
                .iter_mut()
                .zip(&exact)
                .for_each(|(number, &exact)| *number = units(exact) as f32);
        }
        vectors
    }

    /// Each number runs from 0 to about 1 before it is weighed. Roots keep the low courses apart.
    fn fill_kind(&self, row: &[Block], rooms: Rooms, vector: &mut [Milli]) {
        let Some(first) = row.first() else { return };
        let reach = self.sections as Milli * self.section;
        let length = units(row.iter().map(|block| block.span.width()).sum());
        let across = units(row[row.len() - 1].span.right - row[0].span.left);
        let figures = [
            (units(first.variant.height()) / 2.0).sqrt(),
            (length / row.len() as f64 / 2.0).sqrt(),
            (units(rooms.total) / across).sqrt(),
            across / units(reach),
            units(row.iter().filter_map(|block| block.ledge).map(Span::width).sum()) / length,
        ];
        let mut blocks = [0.0_f64; PARTS];
        for block in row {
            let part = (block.span.middle() - self.start).max(0) as usize * PARTS / reach as usize;
            blocks[part.min(PARTS - 1)] += 1.0;
        }
        let places =
            blocks.map(|count| (count / row.len() as f64).sqrt() * f64::from(table::PLACE));
        let weighed =
            figures.into_iter().zip(table::KIND).map(|(figure, weight)| figure * f64::from(weight));
        vector
            .iter_mut()
            .zip(weighed.chain(places))
            .for_each(|(number, figure)| *number = milli(figure));
    }

    /// Writes the numbers of a row's sections, in thousandths.
    pub(crate) fn fill_sections(&self, row: &[Block], vector: &mut [Milli]) {
        let stride = self.features().len();
        let section_of =
            |x: Milli| (((x - self.start) / self.section).max(0) as usize).min(self.sections - 1);
        vector.fill(0);
        for block in row {
            for section in section_of(block.span.left)..=section_of(block.span.right - 1) {
                let left = self.start + section as Milli * self.section;
                vector[section * stride] +=
                    block.span.overlap(Span::new(left, left + self.section));
                vector[section * stride + 1] = block.top - block.bottom;
            }
        }
        for pair in row.windows(2).filter(|_| self.kind != Vectors::Occupancy) {
            let gap = Span::new(pair[0].span.right, pair[1].span.left);
            if gap.width() < SEAM {
                vector[section_of(gap.middle()) * stride + 2] += pair[0].top - pair[0].bottom;
            }
        }
    }
}

/// A row in plain words, such as "bricks, closed, on ledges".
pub(in crate::builder) fn describe(row: &[Block], rooms: Rooms) -> String {
    let Some((main, main_length)) = main_variant(row) else { return String::new() };
    let others: Vec<Block> = row.iter().copied().filter(|block| block.variant != main).collect();
    let second = main_variant(&others).filter(|(_, length)| 3 * length > main_length);
    let blocks = [main]
        .into_iter()
        .chain(second.map(|(variant, _)| variant))
        .map(Variant::noun)
        .join(" and ");
    let gaps = match rooms.widest {
        0 => "closed",
        _ if main.height() < 2 * SEAM => "with gaps",
        ..LARGE_ROOM => "small rooms",
        _ => "large rooms",
    };
    let ledges = if row.iter().any(|block| block.ledge.is_some()) { ", on ledges" } else { "" };
    format!("{blocks}, {gaps}{ledges}")
}

/// The variant that takes most of a row's length, and that length.
fn main_variant(row: &[Block]) -> Option<(Variant, Milli)> {
    let mut lengths = [0; Variant::COUNT];
    row.iter().for_each(|block| lengths[block.variant.index()] += block.span.width());
    row.iter()
        .map(|block| (block.variant, lengths[block.variant.index()]))
        .max_by_key(|&(variant, length)| (length, variant))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::builder::tests::row;

    fn with_rooms(row: &[Block]) -> (&[Block], Rooms) {
        let gaps = row.windows(2).map(|pair| pair[1].span.left - pair[0].span.right);
        (row, Rooms::of(gaps.filter(|&gap| gap >= SEAM)))
    }

    #[test]
    fn the_thesis_worked_vector() {
        // Section 3.2.4.1: a block of 1.2 by 1.2 at the origin, in sections of 1.
        let block =
            Block { span: Span::new(0, 1200), bottom: 0, top: 1200, ..row("SquareHole@0", 0)[0] };
        let vectorizer = Vectorizer::new(Vectors::Occupancy, Span::new(0, 2000), 1000);
        assert_eq!(
            vectorizer.vectors([(&[block][..], Rooms::default())].into_iter()),
            ndarray::array![[1.0, 1.2, 0.2, 1.2]]
        );
    }

    #[test]
    fn seams_tell_a_square_from_two_upright_blocks() {
        // Section 4.4.
        let rows = [row("SquareHole@0", 0), row("RectFat/90@0 RectFat/90@450", 0)];
        let cosine_and_distance = |kind| {
            let vectors = Vectorizer::new(kind, Span::new(0, 900), 450)
                .vectors(rows.iter().map(|row| with_rooms(row)));
            let (a, b) = (vectors.row(0), vectors.row(1));
            (a.dot(&b) / (a.dot(&a) * b.dot(&b)).sqrt(), (&a - &b).mapv(|d| d * d).sum().sqrt())
        };
        let (cosine, distance) = cosine_and_distance(Vectors::Occupancy);
        assert!(cosine > 0.99 && distance < 0.05, "{cosine} {distance}");
        let (cosine, distance) = cosine_and_distance(Vectors::Seams);
        assert!(cosine < 0.85 && distance > 0.85, "{cosine} {distance}");
    }

    #[test]
    fn a_kind_depends_more_on_its_blocks_than_on_where_they_are() {
        let rows = [
            row("RectSmall/90@0 RectSmall/90@1000", 0),
            row("RectSmall/90@600 RectSmall/90@1600", 0),
            row("RectMedium@0", 0),
        ];
        let vectors = Vectorizer::new(Vectors::Kinds, Span::new(0, 2000), 150)
            .vectors(rows.iter().map(|row| with_rooms(row)));
        let distance = |other| (&vectors.row(0) - &vectors.row(other)).mapv(|d| d * d).sum().sqrt();
        assert!(0.0 < distance(1) && 3.0 * distance(1) < distance(2));
        assert_eq!(describe(&rows[0], with_rooms(&rows[0]).1), "short pillars, small rooms");
        assert_eq!(describe(&rows[2], Rooms::default()), "planks, closed");
    }
}
