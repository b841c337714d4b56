//! Rows as vectors, a few numbers for each section.

use ndarray::Array2;

use super::block::{Block, SEAM};
use super::options::Vectors;
use crate::silhouette::spans::{Milli, Span, units};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Vectorizer {
    kind: Vectors,
    /// Where the first section starts.
    start: Milli,
    section: Milli,
    sections: usize,
}

impl Vectorizer {
    pub(super) fn new(kind: Vectors, extent: Span, section: Milli) -> Self {
        let sections = (extent.width() + section - 1) / section;
        Self { kind, start: extent.left, section, sections: sections.max(1) as usize }
    }

    /// What the numbers of one section mean. `seam` is the length of the seams in it.
    fn features(&self) -> &'static [&'static str] {
        match self.kind {
            Vectors::Seams => &["width", "height", "seam"],
            Vectors::Occupancy => &["width", "height"],
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.sections * self.features().len()
    }

    /// The name of each number, such as `s01_width`.
    pub(crate) fn names(&self) -> impl Iterator<Item = String> {
        let names =
            |section| self.features().iter().map(move |feature| format!("s{section:02}_{feature}"));
        (1..=self.sections).flat_map(names)
    }

    /// A line for each row, in game units.
    pub(super) fn vectors<'a>(
        &self,
        rows: impl ExactSizeIterator<Item = &'a [Block]>,
    ) -> Array2<f32> {
        let mut vectors = Array2::zeros((rows.len(), self.len()));
        let mut exact = vec![0; self.len()];
        for (row, mut vector) in rows.zip(vectors.rows_mut()) {
            self.fill(row, &mut exact);
            vector
                .iter_mut()
                .zip(&exact)
                .for_each(|(number, &exact)| *number = units(exact) as f32);
        }
        vectors
    }

    /// Writes a row's vector, in thousandths.
    pub(crate) fn fill(&self, row: &[Block], vector: &mut [Milli]) {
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
        for pair in row.windows(2).filter(|_| self.kind == Vectors::Seams) {
            let gap = Span::new(pair[0].span.right, pair[1].span.left);
            if gap.width() < SEAM {
                vector[section_of(gap.middle()) * stride + 2] += pair[0].top - pair[0].bottom;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::row;
    use super::*;

    #[test]
    fn the_thesis_worked_vector() {
        // Section 3.2.4.1: a block of 1.2 by 1.2 at the origin, in sections of 1.
        let block =
            Block { span: Span::new(0, 1200), bottom: 0, top: 1200, ..row("SquareHole@0", 0)[0] };
        let vectorizer = Vectorizer::new(Vectors::Occupancy, Span::new(0, 2000), 1000);
        assert_eq!(
            vectorizer.vectors([&[block][..]].into_iter()),
            ndarray::array![[1.0, 1.2, 0.2, 1.2]]
        );
    }

    #[test]
    fn seams_tell_a_square_from_two_upright_blocks() {
        // Section 4.4.
        let rows = [row("SquareHole@0", 0), row("RectFat/90@0 RectFat/90@450", 0)];
        let cosine_and_distance = |kind| {
            let vectors = Vectorizer::new(kind, Span::new(0, 900), 450)
                .vectors(rows.iter().map(Vec::as_slice));
            let (a, b) = (vectors.row(0), vectors.row(1));
            (a.dot(&b) / (a.dot(&a) * b.dot(&b)).sqrt(), (&a - &b).mapv(|d| d * d).sum().sqrt())
        };
        let (cosine, distance) = cosine_and_distance(Vectors::Occupancy);
        assert!(cosine > 0.99 && distance < 0.05, "{cosine} {distance}");
        let (cosine, distance) = cosine_and_distance(Vectors::Seams);
        assert!(cosine < 0.85 && distance > 0.85, "{cosine} {distance}");
    }
}
