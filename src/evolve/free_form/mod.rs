//! Free-form evolution, after Laura Calle Caraballo: an individual is a set of loose blocks.

mod building;
mod fitness;
mod operators;
mod scattering;
mod settings;

use itertools::Itertools;
use rand::Rng;

pub use settings::{Clearance, Crossover, Init, Preset, Settings, Speed};

use super::form::Form;
use super::frames::frames;
use super::generations::{Algorithm, Individual, Island};
use super::selection::tournament;
use super::{Goal, bottom_up};
use crate::error::{Error, Result};
use crate::furnish::{Masonry, Pattern};
use crate::game::{BlockType, Piece};
use crate::seed::Random;
use fitness::Evaluation;
use operators::BlockChange;

/// The free-form generator. A gene is a block: its type, its centre and one of four rotations.
pub(crate) struct FreeForm {
    settings: Settings,
    /// Those of the eight boxes that are not forbidden; at least one.
    types: Vec<BlockType>,
    frames: Vec<Vec<Piece>>,
}

impl FreeForm {
    pub(crate) fn new(settings: Settings) -> Result<Self> {
        settings.validate()?;
        let allowed = |kind: BlockType| kind.is_box() && settings.forbid.allows_any(kind);
        let types = BlockType::ALL.iter().copied().filter(|&kind| allowed(kind)).collect_vec();
        if types.is_empty() {
            return Err(Error::new("--forbid leaves no square or rectangular block")
                .with_remedy("allow at least one of them in some material"));
        }
        Ok(Self { types, frames: frames(settings.game, allowed), settings })
    }

    fn children(&self, [a, b]: [&Vec<Piece>; 2], random: &mut Random) -> Vec<Vec<Piece>> {
        if !random.gen_bool(self.settings.crossover_rate) {
            return vec![a.clone(), b.clone()];
        }
        match self.settings.crossover {
            Crossover::Sample => vec![operators::sample(a, b, self.settings.blocks[1], random)],
            Crossover::CommonBlocks => operators::common_blocks(a, b, random).into(),
        }
    }

    fn vary(&self, mut blocks: Vec<Piece>, random: &mut Random) -> Vec<Piece> {
        for (mutation, rate) in BlockChange::ALL.into_iter().zip(self.settings.mutation_rates) {
            if random.gen_bool(rate) {
                mutation.apply(&mut blocks, &self.types, random);
            }
        }
        match &self.settings.goal {
            Some(goal) => bottom_up(self.rebuild(blocks, goal, random)),
            None => bottom_up(blocks),
        }
    }
}

impl Algorithm for FreeForm {
    type Genome = Vec<Piece>;
    type Evaluation = Evaluation;
    /// The fitness of the worst individual ever simulated.
    type Memory = f64;

    const HIGHER_IS_FITTER: bool = false;

    fn founder(&self, random: &mut Random) -> Vec<Piece> {
        let [least, most] = self.settings.blocks;
        bottom_up(match self.settings.init {
            Init::Piled => self.piled(least, random),
            _ => self.scattered(random.gen_range(least..=most), random),
        })
    }

    fn breed(&self, members: &[Individual<Self>], random: &mut Random) -> Vec<Vec<Piece>> {
        let mut children = Vec::new();
        for _ in 0..((members.len() as f64 * self.settings.parents) as usize).max(1) {
            let parents = [(); 2].map(|()| &members[tournament(members.len(), random)].genome);
            for child in self.children(parents, random) {
                children.push(self.vary(child, random));
            }
        }
        children
    }

    fn evaluate(&self, blocks: &Vec<Piece>) -> Evaluation {
        Evaluation::of(blocks, &self.settings)
    }

    fn was_simulated(evaluation: &Evaluation) -> bool {
        matches!(evaluation, Evaluation::Simulated(_))
    }

    /// The best of old and new together. The old win ties, or a child that is no better would
    /// count as admitted, and the run would never be seen to stall.
    fn replace(&self, island: &mut Island<Self>, newcomers: Vec<Individual<Self>>, size: usize) {
        let simulated = newcomers.iter().filter(|each| Self::was_simulated(&each.evaluation));
        island.memory =
            simulated.map(|each| each.evaluation.fitness(0.0)).fold(island.memory, f64::max);
        island.members.extend(newcomers);
        for member in &mut island.members {
            member.fitness = member.evaluation.fitness(island.memory);
        }
        island.members.sort_by(Individual::by_fitness);
        island.members.truncate(size);
    }

    fn measures(&self, individual: &Individual<Self>) -> Vec<(&'static str, f64)> {
        let Form { blocks, height, rooms, .. } = Form::of(&individual.genome);
        vec![("blocks", blocks as f64), ("height", height), ("rooms", rooms as f64)]
    }

    fn blocks(&self, individual: &Individual<Self>, random: &mut Random) -> Vec<Piece> {
        let masonry = |&piece: &Piece| Masonry {
            piece,
            row: None,
            cluster: 0,
            pressure: 0.0,
            pictured: None,
        };
        let blocks = individual.genome.iter().map(masonry).collect_vec();
        Pattern::Role.dress(&blocks, &self.settings.forbid, random)
    }

    fn goal(&self) -> Option<&Goal> {
        self.settings.goal.as_ref()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_best_survive_and_the_penalised_rank_below_the_worst_ever_simulated() {
        let algorithm = FreeForm::new(Preset::E1.into()).unwrap();
        let mut island = Island { members: Vec::new(), memory: 0.0 };
        let mut admit = |evaluations: &[Evaluation]| {
            let individual =
                |&evaluation| Individual { genome: vec![], evaluation, fitness: 0.0, born: 0 };
            algorithm.replace(&mut island, evaluations.iter().map(individual).collect(), 3);
            island.members.iter().map(|member| member.fitness).collect_vec()
        };
        assert_eq!(admit(&[Evaluation::Penalised(2.0), Evaluation::Simulated(5.0)]), [5.0, 7.0]);
        assert_eq!(
            admit(&[Evaluation::Simulated(300.0), Evaluation::Penalised(9.0)]),
            [5.0, 300.0, 302.0]
        );
        assert_eq!(admit(&[Evaluation::Simulated(1.0)]), [1.0, 5.0, 300.0]);
    }
}
