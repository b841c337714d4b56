//! An individual's two layers, their crossover and their mutations.

use std::ops::Range;

use itertools::Itertools;
use rand::Rng;
use rand::seq::SliceRandom;

use super::mask::{COLUMNS, ColumnCounts, random_mask};
use super::settings::{Crossover, MAX_GENES, Mutation, Settings};
use crate::evolve::one_of;
use crate::evolve::tuning::{MAX_GENE_SHIFT, SHIFT_DEVIATION};
use crate::game::{Material, Point};
use crate::seed::Random;

/// One composite of an individual.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Gene {
    /// Its number in the library.
    pub(super) composite: usize,
    pub(super) material: Material,
    /// From its column's middle, and from where it would rest.
    pub(super) shift: Point,
}

/// A list of composites, and the mask that deals them into columns from the left, bottom first.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Genome {
    pub(super) genes: Vec<Gene>,
    pub(super) mask: ColumnCounts,
}

impl Genome {
    /// Draws from `allowed`, the numbers of the composites that may be used. It is not empty.
    pub(super) fn random(settings: &Settings, allowed: &[usize], random: &mut Random) -> Self {
        let length = settings.length;
        let mask = settings.mask.map_or_else(|| random_mask(length, random), |it| it.mask(length));
        let mut genes = Vec::new();
        for height in mask {
            let material = one_of(Material::ALL, random);
            genes.extend((0..height).map(|_| Gene::new(one_of(allowed, random), material)));
        }
        Self { genes, mask }
    }

    /// The places of a column's genes. A mask may leave genes unused, or run out of them.
    pub(super) fn column(&self, column: usize) -> Range<usize> {
        let start = |column: usize| self.mask[..column].iter().sum::<usize>().min(self.genes.len());
        start(column)..start(column + 1)
    }

    /// Two children. Each layer has its own cuts, which are the same in both parents.
    pub(super) fn cross(&self, other: &Self, how: Crossover, random: &mut Random) -> [Self; 2] {
        let [genes, other_genes] = cross(&self.genes, &other.genes, how, random);
        let masks = cross(&self.mask, &other.mask, how, random);
        let [mask, other_mask] = masks.map(|mask| std::array::from_fn(|column| mask[column]));
        [Self { genes, mask }, Self { genes: other_genes, mask: other_mask }]
    }

    pub(super) fn mutate(
        &mut self,
        mutation: Mutation,
        settings: &Settings,
        allowed: &[usize],
        random: &mut Random,
    ) {
        let places = self.touched(settings.gene_rate, random);
        let adds = random.gen_bool(0.5);
        for place in places.into_iter().rev() {
            let gene = &mut self.genes[place];
            match mutation {
                Mutation::Material => gene.material = another(Material::ALL, gene.material, random),
                Mutation::Composite => gene.composite = another(allowed, gene.composite, random),
                Mutation::Position => gene.shift = shifted(gene.shift, random),
                // A shaped mask fixes the count.
                Mutation::Count if settings.mask.is_some() => {}
                Mutation::Count if adds => {
                    let material = gene.material;
                    self.add(
                        Gene::new(one_of(allowed, random), material),
                        random.gen_range(0..COLUMNS),
                    );
                }
                Mutation::Count => self.remove(place),
            }
        }
    }

    /// Each place with a chance of `rate`, and at least one, in order.
    fn touched(&self, rate: f64, random: &mut Random) -> Vec<usize> {
        let places = (0..self.genes.len()).filter(|_| random.gen_bool(rate)).collect_vec();
        if places.is_empty() { vec![random.gen_range(0..self.genes.len())] } else { places }
    }

    /// Puts a gene on top of a column, and leaves the other columns as they are.
    fn add(&mut self, gene: Gene, column: usize) {
        if self.genes.len() < MAX_GENES {
            self.genes.insert(self.column(column).end, gene);
            self.mask[column] += 1;
        }
    }

    /// Takes a gene out of its column, unless it is the last of all.
    fn remove(&mut self, place: usize) {
        if self.genes.len() > 1 {
            if let Some(column) = (0..COLUMNS).find(|&it| self.column(it).contains(&place)) {
                self.mask[column] -= 1;
            }
            self.genes.remove(place);
        }
    }
}

impl Gene {
    pub(super) fn new(composite: usize, material: Material) -> Self {
        Self { composite, material, shift: [0.0; 2] }
    }
}

fn cross<T: Copy>(a: &[T], b: &[T], how: Crossover, random: &mut Random) -> [Vec<T>; 2] {
    let shorter = a.len().min(b.len());
    let [one, two] = [(); 2].map(|()| random.gen_range(1..shorter.max(2)));
    let (start, end) = (one.min(two), one.max(two));
    [(a, b), (b, a)].map(|(own, other)| match how {
        Crossover::OnePoint => [&own[..one], &other[one..]].concat(),
        Crossover::TwoPoint => [&own[..start], &other[start..end], &own[end..]].concat(),
    })
}

fn another<T: Copy + PartialEq>(options: &[T], old: T, random: &mut Random) -> T {
    options.choose_multiple(random, 2).copied().find(|&new| new != old).unwrap_or(old)
}

/// A Gaussian step, by the Box-Muller transform. A composite cannot sink into what bears it.
fn shifted([x, y]: Point, random: &mut Random) -> Point {
    let radius = (-2.0 * random.gen_range(f64::EPSILON..1.0).ln()).sqrt();
    let (sin, cos) = random.gen_range(0.0..std::f64::consts::TAU).sin_cos();
    let x = (x + SHIFT_DEVIATION[0] * radius * cos).clamp(-MAX_GENE_SHIFT[0], MAX_GENE_SHIFT[0]);
    let y = (y + SHIFT_DEVIATION[1] * radius * sin).clamp(0.0, MAX_GENE_SHIFT[1]);
    [x, y].map(|value| (value * 1e3).round() / 1e3)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::seed::stream;

    fn genome(composites: Range<usize>, mask: ColumnCounts) -> Genome {
        Genome { genes: composites.map(|it| Gene::new(it, Material::Wood)).collect(), mask }
    }

    /// Mutants of a genome with the composites 0 to 13, two in each column.
    fn mutants(mutation: Mutation) -> impl Iterator<Item = Genome> {
        let settings = Settings { gene_rate: 0.3, ..Settings::default() };
        (0..40).map(move |seed| {
            let mut mutant = genome(0..14, [2; COLUMNS]);
            mutant.mutate(mutation, &settings, &[100, 101], &mut stream(seed, &[]));
            mutant
        })
    }

    #[test]
    fn a_mask_deals_genes_from_the_left_until_either_runs_out() {
        let columns = |genome: Genome| [0, 1, 2, 6].map(|column| genome.column(column));
        assert_eq!(columns(genome(0..9, [2, 0, 3, 0, 0, 0, 1])), [0..2, 2..2, 2..5, 5..6]);
        assert_eq!(columns(genome(0..4, [2, 0, 3, 0, 0, 0, 1])), [0..2, 2..2, 2..4, 4..4]);
    }

    #[test]
    fn crossover_trades_ends_or_middles_of_both_layers_and_loses_nothing() {
        let (a, b) = (genome(0..10, [1; COLUMNS]), genome(100..114, [2; COLUMNS]));
        for (how, cuts) in [(Crossover::OnePoint, 1), (Crossover::TwoPoint, 2)] {
            let mut most = [0; 2];
            for seed in 0..30 {
                let [one, two] = a.cross(&b, how, &mut stream(seed, &[]));
                let composites = one.genes.iter().chain(&two.genes).map(|gene| gene.composite);
                assert!(composites.sorted().eq((0..10).chain(100..114)));
                assert!(one.genes.iter().enumerate().all(|(n, gene)| gene.composite % 100 == n));
                assert!(one.mask.iter().zip(two.mask).all(|(own, other)| own + other == 3));
                let parents = one.genes.iter().map(|gene| gene.composite / 100);
                let found = [parents.dedup().count() - 1, one.mask.iter().dedup().count() - 1];
                assert!(found.iter().all(|count| count % 2 == cuts % 2));
                most = [most[0].max(found[0]), most[1].max(found[1])];
            }
            assert_eq!(most, [cuts; 2]);
        }
    }

    #[test]
    fn count_mutation_adds_or_removes_and_leaves_the_rest_in_their_columns() {
        for mutant in mutants(Mutation::Count) {
            assert_ne!(mutant.genes.len(), 14);
            assert_eq!(mutant.mask.iter().sum::<usize>(), mutant.genes.len());
            for column in 0..COLUMNS {
                let mut genes = mutant.genes[mutant.column(column)].iter();
                assert!(genes.all(|gene| gene.composite / 2 == column || gene.composite >= 100));
            }
        }
        let (shorter, longer): (Vec<_>, Vec<_>) =
            mutants(Mutation::Count).partition(|mutant| mutant.genes.len() < 14);
        assert!(!shorter.is_empty() && !longer.is_empty());
    }

    #[test]
    fn the_other_mutations_change_only_their_own_attribute() {
        let kinds = [Mutation::Material, Mutation::Composite, Mutation::Position];
        for mutation in kinds {
            for Genome { genes, mask } in mutants(mutation) {
                assert_eq!((genes.len(), mask), (14, [2; COLUMNS]));
                let changed = [
                    genes.iter().any(|gene| gene.material != Material::Wood),
                    genes.iter().enumerate().any(|(place, gene)| gene.composite != place),
                    genes.iter().any(|gene| gene.shift != [0.0; 2]),
                ];
                assert_eq!(changed, kinds.map(|each| each == mutation));
            }
        }
    }

    #[test]
    fn shifts_stay_near_the_column_and_never_sink() {
        let (mut shift, mut furthest, random) = ([0.0; 2], [0.0_f64; 2], &mut stream(0, &[]));
        for _ in 0..1000 {
            shift = shifted(shift, random);
            assert!(shift[1] >= 0.0);
            furthest = [0, 1].map(|axis| furthest[axis].max(shift[axis].abs()));
        }
        assert_eq!(furthest, MAX_GENE_SHIFT);
    }
}
