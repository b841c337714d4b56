//! From a genome to blocks: each column is piled alone, and the columns stand side by side.

use super::genome::{Gene, Genome};
use super::library::{Library, MAX_BLOCKS};
use super::mask::COLUMNS;
use super::settings::Settings;
use crate::evolve::pile::Pile;
use crate::evolve::tuning::COLUMN_GAP;
use crate::game::{Bounds, GROUND_Y, Kind, PLAYABLE, Piece};

/// What a genome puts into the level.
#[derive(Debug, Clone, Default)]
pub(super) struct Phenotype {
    pub(super) blocks: Vec<Piece>,
    /// The composites that found a place, in order.
    pub(super) composites: Vec<usize>,
    pub(super) heights: [f64; COLUMNS],
}

/// What turns genes into blocks.
pub(super) struct Stacker<'a> {
    pub(super) settings: &'a Settings,
    pub(super) library: &'a Library,
}

impl Stacker<'_> {
    /// A column that would reach past the playable area is left out.
    pub(super) fn lay_out(&self, genome: &Genome) -> Phenotype {
        let (mut phenotype, mut left) = (Phenotype::default(), PLAYABLE.left);
        for column in 0..COLUMNS {
            let genes = &genome.genes[genome.column(column)];
            let (blocks, composites) =
                self.pile(genes, column, MAX_BLOCKS - phenotype.blocks.len());
            let fits = |all: &Bounds| left + all.width() <= PLAYABLE.right;
            let Some(all) = Bounds::of(&blocks).filter(fits) else { continue };
            let placed = blocks.iter().map(|it| it.moved(left - all.left, 0.0).rounded());
            phenotype.blocks.extend(placed);
            phenotype.composites.extend(composites);
            phenotype.heights[column] = all.top - GROUND_Y;
            left += all.width() + COLUMN_GAP;
        }
        phenotype
    }

    /// With a goal, what would topple or rise too high is left out, and no composite is lifted.
    fn pile(&self, genes: &[Gene], column: usize, most_blocks: usize) -> (Vec<Piece>, Vec<usize>) {
        let share = self.settings.mask.map_or(1.0, |shape| shape.height(column));
        let area = self.settings.goal.map(|goal| Bounds {
            top: GROUND_Y + goal.height * share,
            ..goal.area(PLAYABLE.width())
        });
        let (mut pile, mut composites) = (Pile::default(), Vec::new());
        for gene in genes {
            let blocks = self.blocks_of(gene);
            if pile.len() + blocks.len() > most_blocks {
                continue;
            }
            match &area {
                Some(area) if !pile.try_to_add(&[&blocks], area) => continue,
                Some(_) => {}
                None => pile.lower(&blocks, gene.shift[1]),
            }
            composites.push(gene.composite);
        }
        (pile.pieces(), composites)
    }

    fn blocks_of(&self, gene: &Gene) -> Vec<Piece> {
        let in_material = |piece: &Piece| {
            let block = piece.block()?;
            let kind = Kind::Block(block, self.settings.forbid.material_for(block, gene.material)?);
            Some(Piece { kind, ..piece.moved(gene.shift[0], 0.0) })
        };
        self.library.composites()[gene.composite].blocks.iter().filter_map(in_material).collect()
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::evolve::composites::{Composites, Preset};
    use crate::game::BlockType::{self, *};
    use crate::game::{Material, overlaps};

    fn lay_out(settings: Settings, kinds: &[BlockType], mask: [usize; COLUMNS]) -> Phenotype {
        let algorithm = Composites::new(settings, Library::default()).unwrap();
        let number = |&kind: &BlockType| {
            let mut all = algorithm.library.composites().iter();
            all.position(|composite| composite.blocks[0].block() == Some(kind)).unwrap()
        };
        let genes = kinds.iter().map(|kind| Gene::new(number(kind), Material::Ice)).collect();
        algorithm.lay_out(&Genome { genes, mask })
    }

    #[test]
    fn columns_are_stacked_from_the_ground_and_packed_from_the_left() {
        let kinds = [RectFat, SquareSmall, SquareHole, RectBig];
        let blocks = lay_out(Preset::Paper.into(), &kinds, [2, 0, 1, 0, 0, 0, 0]).blocks;
        let centres = blocks.iter().map(|piece| [piece.x, piece.y]).collect_vec();
        assert_eq!(centres, [[-2.575, -3.27], [-2.575, -2.825], [-1.61, -3.065]]);
    }

    #[test]
    fn only_the_default_leaves_out_what_would_topple() {
        let count = |settings| lay_out(settings, &[Triangle, RectBig], [2; COLUMNS]).blocks.len();
        assert_eq!([count(Preset::Paper.into()), count(Settings::default())], [2, 1]);
    }

    #[test]
    fn a_forbidden_material_is_exchanged_block_by_block() {
        let settings = Settings { forbid: "ice RectFat".parse().unwrap(), ..Settings::default() };
        let blocks = lay_out(settings, &[RectFat, RectTiny], [2; COLUMNS]).blocks;
        let expected = [Kind::Block(RectFat, Material::Wood), Kind::Block(RectTiny, Material::Ice)];
        assert_eq!([blocks[0].kind, blocks[1].kind], expected);
    }

    #[test]
    fn random_individuals_never_overlap_or_leave_the_playable_width() {
        use crate::evolve::generations::Algorithm;
        let algorithm = Composites::new(Preset::Paper.into(), Library::default()).unwrap();
        for seed in 0..50 {
            let blocks =
                algorithm.lay_out(&algorithm.founder(&mut crate::seed::stream(seed, &[]))).blocks;
            assert_eq!(overlaps(&blocks), []);
            assert!(Bounds::of(&blocks).unwrap().width() <= PLAYABLE.width() + 1e-3);
        }
    }
}
