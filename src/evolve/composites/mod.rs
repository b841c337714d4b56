//! Evolution of composites, after Jaime Salinas Hernández: an individual is a list of groups of
//! blocks from a library, and a mask that deals them into columns.

mod fitness;
mod genome;
mod harvest;
mod library;
mod library_file;
mod mask;
mod phenotype;
mod settings;

use itertools::Itertools;
use rand::Rng;

pub(crate) use library::CompositeOrigin;
pub use library::Library;
pub use mask::Shape;
pub(crate) use settings::MAX_GENES;
pub use settings::{Crossover, Mutation, Preset, Settings};

use super::Goal;
use super::form::Form;
use super::generations::{Algorithm, Individual, Island};
use crate::error::{Error, Result};
use crate::game::{Level, Piece};
use crate::seed::Random;
use fitness::Diversity;
use genome::Genome;
use phenotype::{Phenotype, Stacker};

/// The composite generator.
pub(crate) struct Composites {
    settings: Settings,
    library: Library,
    /// The numbers of the composites that have no forbidden block; at least one.
    allowed: Vec<usize>,
}

/// What simulating an individual gave, and how it compares with its population.
#[derive(Clone)]
pub(crate) struct Assessment {
    phenotype: Phenotype,
    /// For each block, whether it stayed where it was.
    stayed: Vec<bool>,
    stability: f64,
    form: Form,
    diversity: Diversity,
}

impl Composites {
    pub(crate) fn new(mut settings: Settings, library: Library) -> Result<Self> {
        settings.validate()?;
        let allowed = library.allowed_by(&settings.forbid);
        if allowed.is_empty() {
            return Err(Error::new("--forbid leaves no composite of the library")
                .with_remedy("forbid fewer pairs, or use another --library"));
        }
        if let Some(goal) = &mut settings.goal {
            let blocks = allowed.iter().flat_map(|&number| &library.composites()[number].blocks);
            goal.least_types = goal.least_types.min(blocks.map(Piece::block).unique().count());
        }
        Ok(Self { settings, library, allowed })
    }

    fn lay_out(&self, genome: &Genome) -> Phenotype {
        Stacker { settings: &self.settings, library: &self.library }.lay_out(genome)
    }

    pub(crate) fn library(&self) -> &Library {
        &self.library
    }

    /// With a goal, stability and merit weigh the same, and merit counts only if every block stayed.
    fn fitness(&self, evaluation: &Assessment) -> f64 {
        let soundness = match &self.settings.goal {
            Some(goal) if evaluation.stayed.iter().all(|&stayed| stayed) => {
                f64::midpoint(evaluation.stability, 100.0 * self.merit(goal, evaluation))
            }
            Some(_) => evaluation.stability / 2.0,
            None => evaluation.stability,
        };
        let weight = self.settings.diversity;
        (1.0 - weight) * soundness + weight * evaluation.diversity.score(self.settings.length)
    }

    /// Under a shaped mask, half of the merit is for how far the columns fill the shape.
    fn merit(&self, goal: &Goal, evaluation: &Assessment) -> f64 {
        let merit = goal.merit(&evaluation.form);
        let Some(shape) = self.settings.mask else { return merit };
        let cells = (0..mask::COLUMNS).filter(|&column| shape.height(column) > 0.0).collect_vec();
        let filled = |&column: &usize| evaluation.phenotype.heights[column] / shape.height(column);
        let fill = cells.iter().map(filled).sum::<f64>() / goal.height / cells.len() as f64;
        f64::midpoint(merit, fill)
    }

    /// Diversity depends on the population, so it is measured anew in each generation.
    fn rank(&self, members: &mut [Individual<Self>]) {
        let lists =
            members.iter().map(|it| it.evaluation.phenotype.composites.clone()).collect_vec();
        for (place, member) in members.iter_mut().enumerate() {
            let others = lists[..place].iter().chain(&lists[place + 1..]).map(Vec::as_slice);
            member.evaluation.diversity = Diversity::of(&lists[place], others);
            member.fitness = self.fitness(&member.evaluation);
        }
        members.sort_by(Individual::by_fitness);
    }
}

impl Algorithm for Composites {
    type Genome = Genome;
    type Evaluation = Assessment;
    /// The elite archive: the best ever, each with the fitness that it entered with.
    type Memory = Vec<Individual<Self>>;

    const HIGHER_IS_FITTER: bool = true;

    fn founder(&self, random: &mut Random) -> Genome {
        Genome::random(&self.settings, &self.allowed, random)
    }

    fn breed(&self, members: &[Individual<Self>], random: &mut Random) -> Vec<Genome> {
        let settings = &self.settings;
        let fitnesses = members.iter().map(|member| member.fitness).collect_vec();
        let mut children = Vec::new();
        for _ in 0..((members.len() as f64 * settings.crossover_rate) as usize / 2).max(1) {
            let [a, b] = [(); 2].map(|()| &members[settings.selection.choose(&fitnesses, random)]);
            children.extend(a.genome.cross(&b.genome, settings.crossover, random));
        }
        for child in &mut children {
            for &mutation in &settings.mutations {
                if random.gen_bool(settings.mutation_rate) {
                    child.mutate(mutation, settings, &self.allowed, random);
                }
            }
        }
        children
    }

    fn evaluate(&self, genome: &Genome) -> Assessment {
        let phenotype = self.lay_out(genome);
        let motions = Level::new(Vec::new(), phenotype.blocks.clone()).check().motions;
        Assessment {
            stayed: motions.iter().map(fitness::stayed).collect(),
            stability: fitness::stability(&motions),
            form: Form::of(&phenotype.blocks),
            diversity: Diversity::default(),
            phenotype,
        }
    }

    fn was_simulated(_: &Assessment) -> bool {
        true
    }

    /// The elite come first, then the children, then as many of the fittest others as there is
    /// room for.
    fn replace(&self, island: &mut Island<Self>, newcomers: Vec<Individual<Self>>, size: usize) {
        let Island { members, memory: elite } = island;
        let is_new = |elite: &[Individual<Self>], member: &Individual<Self>| {
            elite.iter().all(|other| other.genome != member.genome)
        };
        let others = newcomers.into_iter().chain(members.drain(..)).filter(|it| is_new(elite, it));
        *members = elite.iter().cloned().chain(others).take(size).collect();
        self.rank(members);
        let entrants = members.iter().filter(|it| is_new(elite, it)).take(self.settings.elite);
        elite.extend(entrants.cloned().collect_vec());
        elite.sort_by(Individual::by_fitness);
        elite.truncate(self.settings.elite.min(size - 1));
    }

    fn learn(&mut self, islands: &[Island<Self>], random: &mut Random) {
        if self.settings.harvest {
            let island = &islands[random.gen_range(0..islands.len())];
            let Some(Individual { evaluation: best, .. }) = island.members.first() else { return };
            self.library.harvest(&best.phenotype.blocks, &best.stayed, random);
            self.library.join(&self.settings.forbid, random);
            self.allowed = self.library.allowed_by(&self.settings.forbid);
        }
    }

    fn measures(&self, individual: &Individual<Self>) -> Vec<(&'static str, f64)> {
        let Assessment { stability, form, diversity, phenotype, .. } = &individual.evaluation;
        vec![
            ("stability", *stability),
            ("distinct", diversity.distinct as f64),
            ("entropy", diversity.entropy),
            ("hamming", diversity.hamming as f64),
            ("blocks", form.blocks as f64),
            ("blocks_per_composite", form.blocks as f64 / phenotype.composites.len().max(1) as f64),
            ("height", form.height),
            ("library", self.library.composites().len() as f64),
        ]
    }

    fn blocks(&self, individual: &Individual<Self>, _: &mut Random) -> Vec<Piece> {
        individual.evaluation.phenotype.blocks.clone()
    }

    fn goal(&self) -> Option<&Goal> {
        self.settings.goal.as_ref()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn evaluation(stability: f64) -> Assessment {
        let (phenotype, form, diversity) = Default::default();
        Assessment { phenotype, stayed: vec![stability == 100.0], stability, form, diversity }
    }

    #[test]
    fn children_push_out_the_weakest_but_never_the_elite() {
        let settings = Settings { elite: 1, diversity: 0.0, ..Preset::Paper.into() };
        let algorithm = Composites::new(settings, Library::default()).unwrap();
        let mut island = Island { members: Vec::new(), memory: Vec::new() };
        let mut admit = |scores: &[u8]| {
            let individual = |&score: &u8| {
                let genome = Genome { genes: Vec::new(), mask: [score.into(); 7] };
                Individual { genome, evaluation: evaluation(score.into()), fitness: 0.0, born: 0 }
            };
            algorithm.replace(&mut island, scores.iter().map(individual).collect(), 3);
            island.members.iter().map(|member| member.fitness).collect_vec()
        };
        assert_eq!(admit(&[50, 90, 70]), [90.0, 70.0, 50.0]);
        assert_eq!(admit(&[10]), [90.0, 70.0, 10.0]);
        assert_eq!(admit(&[95, 2, 3]), [95.0, 90.0, 2.0]);
        assert_eq!(admit(&[4, 5, 6]), [95.0, 5.0, 4.0]);
    }

    #[test]
    fn fitness_weighs_stability_merit_and_diversity() {
        let fitness = |settings: Settings, stability| {
            let diversity = Diversity { distinct: 32, entropy: 5.0, hamming: 32 };
            let mut evaluation = Assessment { diversity, ..evaluation(stability) };
            (evaluation.form.height, evaluation.phenotype.heights[0]) = (3.6, 3.6);
            let algorithm = Composites::new(settings, Library::default()).unwrap();
            (algorithm.fitness(&evaluation) * 1e6).round() / 1e6
        };
        assert_eq!(fitness(Preset::Paper.into(), 50.0), 0.8 * 50.0 + 20.0);
        // Six tenths of the height, which is a third of the merit.
        assert_eq!(fitness(Settings::default(), 100.0), 0.9 * (100.0 + 20.0) / 2.0 + 10.0);
        assert_eq!(fitness(Settings::default(), 90.0), 0.9 * 90.0 / 2.0 + 10.0);
        let shaped = Settings { mask: "1,1,0,0,0,0,0".parse().ok(), ..Settings::default() };
        assert_eq!(fitness(shaped, 100.0), 0.9 * (100.0 + (20.0 + 30.0) / 2.0) / 2.0 + 10.0);
    }
}
