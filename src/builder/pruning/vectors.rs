//! Rows as vectors: the mix of blocks in a row's chain, what kind of row it is, and its sections.

use itertools::Itertools;
use ndarray::Array2;

use crate::builder::block::{Block, SEAM, Variant};
use crate::builder::mix::Mix;
use crate::builder::options::Vectors;
use crate::builder::space::site::{Site, THIRDS};
use crate::silhouette::spans::{Milli, Span, milli, units};

/// What tells kinds of row apart, and the weight of each where nothing else is clustered.
const KIND: [(&str, f64); 5] =
    [("height", 8.0), ("length", 1.2), ("open", 2.0), ("reach", 0.2), ("ledge", 0.2)];
/// A limb's sections are pooled in this many parts, to say where a row's blocks are, with this
/// weight. Without them rows of one make would coincide, and the score would rise with every k.
const PARTS: usize = 8;
const PART_WEIGHT: f64 = 0.15;
/// The weight of each of those numbers beside the chain's mix. More would keep chains for their
/// top rows, however alike they are underneath.
const ROW_WEIGHT: f64 = 0.1;
const THIRD_NAMES: [&str; THIRDS] = ["low", "middle", "high"];

/// The widths of a row's openings, but for those that are outside the shape or open to the air.
#[derive(Debug, Clone, Copy, Default)]
pub(in crate::builder) struct Rooms {
    total: Milli,
    pub(super) widest: Milli,
}

impl Rooms {
    pub(in crate::builder) fn of(widths: impl Iterator<Item = Milli>) -> Self {
        widths.fold(Self::default(), |rooms, width| Self {
            total: rooms.total + width,
            widest: rooms.widest.max(width),
        })
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Vectorizer {
    kind: Vectors,
    /// The blocks whose shares make a mix.
    variants: Vec<Variant>,
    /// Where the first section starts.
    start: Milli,
    section: Milli,
    sections: usize,
}

impl Vectorizer {
    /// Sections that are clustered span the whole shape, so that every file has the same vector.
    pub(in crate::builder) fn of(site: &Site, limb: usize) -> Self {
        let kind = site.options.recipe.vectors;
        let across = match kind {
            Vectors::Chains | Vectors::Kinds => site.limbs[limb].across,
            _ => {
                site.limbs.iter().map(|limb| limb.across).fold(site.limbs[limb].across, Span::hull)
            }
        };
        let variants = site.kit.variants().filter(|_| kind == Vectors::Chains).collect();
        Self { variants, ..Self::new(kind, site.sections_of(across), site.section) }
    }

    fn new(kind: Vectors, extent: Span, section: Milli) -> Self {
        let sections = ((extent.width() + section - 1) / section).max(1) as usize;
        Self { kind, variants: Vec::new(), start: extent.left, section, sections }
    }

    /// Whether the sections' numbers are the vector.
    pub(crate) fn is_by_sections(&self) -> bool {
        matches!(self.kind, Vectors::Seams | Vectors::Occupancy)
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

    /// The name of each number of the vector, such as `mix_low_bricks`.
    pub(crate) fn names(&self) -> Vec<String> {
        if self.is_by_sections() {
            return self.section_names();
        }
        let mix = THIRD_NAMES.iter().cartesian_product(&self.variants);
        mix.map(|(third, variant)| format!("mix_{third}_{}", variant.noun().replace(' ', "_")))
            .chain(KIND.map(|(name, _)| format!("kind_{name}")))
            .chain((1..=PARTS).map(|part| format!("kind_part{part}")))
            .collect()
    }

    /// What is clustered: a line for each row, in whole thousandths so that a CSV holds it exactly.
    pub(in crate::builder) fn vectors<'a>(
        &self,
        rows: impl ExactSizeIterator<Item = (&'a [Block], Rooms, &'a Mix)>,
    ) -> Array2<f32> {
        let mix_len = THIRDS * self.variants.len();
        let len = if self.is_by_sections() {
            self.sections * self.features().len()
        } else {
            mix_len + KIND.len() + PARTS
        };
        let (mut exact, mut vectors) = (vec![0; len], Array2::zeros((rows.len(), len)));
        for ((row, rooms, mix), mut vector) in rows.zip(vectors.rows_mut()) {
            if self.is_by_sections() {
                self.fill_sections(row, &mut exact);
            } else {
                self.fill_mix(mix, &mut exact);
                self.fill_kind(row, rooms, &mut exact[mix_len..]);
            }
            vector
                .iter_mut()
                .zip(&exact)
                .for_each(|(number, &exact)| *number = units(exact) as f32);
        }
        vectors
    }

    /// The root of each share, for the reason that [`Mix::vector`] gives.
    fn fill_mix(&self, mix: &Mix, vector: &mut [Milli]) {
        let shares = (0..THIRDS).flat_map(|third| {
            let shares = mix.in_third(third);
            self.variants.iter().map(move |variant| shares[variant.index()])
        });
        vector
            .iter_mut()
            .zip(shares)
            .for_each(|(number, share)| *number = milli(share.sqrt().into()));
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
        let places = blocks.map(|count| ((count / row.len() as f64).sqrt(), PART_WEIGHT));
        let figures = figures.into_iter().zip(KIND.map(|(_, weight)| weight)).chain(places);
        for (number, (figure, weight)) in vector.iter_mut().zip(figures) {
            *number =
                milli(figure * if self.kind == Vectors::Chains { ROW_WEIGHT } else { weight });
        }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::builder::pruning::words::describe;
    use crate::builder::tests::row;

    fn with_rooms(row: &[Block]) -> (&[Block], Rooms, &Mix) {
        let gaps = row.windows(2).map(|pair| pair[1].span.left - pair[0].span.right);
        (row, Rooms::of(gaps.filter(|&gap| gap >= SEAM)), &Mix::NONE)
    }

    #[test]
    fn the_thesis_worked_vector() {
        // Section 3.2.4.1: a block of 1.2 by 1.2 at the origin, in sections of 1.
        let block =
            Block { span: Span::new(0, 1200), bottom: 0, top: 1200, ..row("SquareHole@0", 0)[0] };
        let vectorizer = Vectorizer::new(Vectors::Occupancy, Span::new(0, 2000), 1000);
        assert_eq!(
            vectorizer.vectors([with_rooms(&[block])].into_iter()),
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
