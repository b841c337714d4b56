//! The generation loop: breed, evaluate, replace, until a stopping rule holds.

use std::cmp::Ordering;

use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;

use super::Goal;
use crate::control::Control;
use crate::game::Piece;
use crate::seed::{self, Random};

/// The seed paths of founding, breeding and learning.
const FOUNDING_STREAM: u64 = 0;
const BREEDING_STREAM: u64 = 1;
const LEARNING_STREAM: u64 = 2;

/// What a genetic generator brings to the loop.
pub(crate) trait Algorithm: Sized + Sync {
    type Genome: Clone + PartialEq + Send + Sync;
    /// What evaluating a genome found out, whatever else is in the population.
    type Evaluation: Clone + Send + Sync;
    /// What an island carries from one generation to the next, besides its members.
    type Memory: Default + Send + Sync;

    const HIGHER_IS_FITTER: bool;

    fn founder(&self, random: &mut Random) -> Self::Genome;

    /// The children of members that are in order of fitness, best first.
    fn breed(&self, members: &[Individual<Self>], random: &mut Random) -> Vec<Self::Genome>;

    fn evaluate(&self, genome: &Self::Genome) -> Self::Evaluation;

    fn was_simulated(evaluation: &Self::Evaluation) -> bool;

    /// Sets every fitness, and leaves at most `size` members, best first.
    fn replace(&self, island: &mut Island<Self>, newcomers: Vec<Individual<Self>>, size: usize);

    /// Learns from a generation before the next is bred.
    fn learn(&mut self, _islands: &[Island<Self>], _random: &mut Random) {}

    /// Named figures about an individual, for the line of its generation.
    fn measures(&self, individual: &Individual<Self>) -> Vec<(&'static str, f64)>;

    /// The blocks of an individual, in their materials.
    fn blocks(&self, individual: &Individual<Self>, random: &mut Random) -> Vec<Piece>;

    /// What a structure must reach to be written. Without one, even a structure that falls is.
    fn goal(&self) -> Option<&Goal>;
}

pub(crate) struct Individual<S: Algorithm> {
    pub(super) genome: S::Genome,
    pub(super) evaluation: S::Evaluation,
    pub(super) fitness: f64,
    pub(super) born: usize,
}

/// A population that breeds only within itself, so that it ends unlike the others.
pub(crate) struct Island<S: Algorithm> {
    pub(super) members: Vec<Individual<S>>,
    pub(super) memory: S::Memory,
}

/// How many evolve, and for how long.
#[derive(Debug, Clone, Copy, Serialize)]
pub(crate) struct Schedule {
    pub(crate) islands: usize,
    /// Members of each island.
    pub(crate) population: usize,
    pub(crate) generations: usize,
    /// Stops after this many generations in which no child has won a place.
    pub(crate) patience: Option<usize>,
    /// Stops once every island's best is fitter than this.
    pub(crate) target: Option<f64>,
}

/// The rule that ended a run.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Stop {
    /// The limit on generations.
    Generations,
    /// No child won a place for too long.
    Stalled,
    /// The best of every island passed the target.
    Target,
    /// It was cancelled.
    Cancelled,
}

/// The figures of one generation, over all islands. The founders are generation 0.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Generation {
    /// Its number.
    pub number: usize,
    /// The best fitness. Lower is fitter in free-form, and higher in composites.
    pub best: f64,
    /// The mean fitness.
    pub mean: f64,
    /// The worst fitness.
    pub worst: f64,
    /// The newcomers.
    pub evaluated: usize,
    /// Those of them that no penalty spared the simulation.
    pub simulated: usize,
    /// Those of them that won a place.
    pub admitted: usize,
    /// About its best individual.
    #[serde(skip)]
    pub(crate) measures: Vec<(&'static str, f64)>,
}

/// A finished run.
pub(crate) struct Run<S: Algorithm> {
    pub(crate) algorithm: S,
    pub(crate) history: Vec<Generation>,
    pub(crate) stop: Stop,
    pub(super) islands: Vec<Island<S>>,
}

/// Evolves until a stopping rule holds.
pub(crate) fn evolve<S: Algorithm>(
    mut algorithm: S,
    schedule: &Schedule,
    seed: u64,
    control: &Control,
) -> Run<S> {
    let empty = |_| Island { members: Vec::new(), memory: S::Memory::default() };
    let mut islands: Vec<Island<S>> = (0..schedule.islands).map(empty).collect();
    let mut history = Vec::new();
    loop {
        let number = history.len();
        let advance = |(index, island): (usize, &mut Island<S>)| {
            let purpose = if number == 0 { FOUNDING_STREAM } else { BREEDING_STREAM };
            let mut random = seed::stream(seed, &[purpose, number as u64, index as u64]);
            island.advance(&algorithm, schedule.population, number, &mut random)
        };
        let counts: Vec<IslandCounts> = islands.par_iter_mut().enumerate().map(advance).collect();
        algorithm.learn(&islands, &mut seed::stream(seed, &[LEARNING_STREAM, number as u64]));
        let generation = Generation::of(&algorithm, &islands, number, &counts);
        control.report("evolving", number, schedule.generations);
        history.push(generation);
        if let Some(stop) =
            schedule.stop(&islands, &history).or(control.is_cancelled().then_some(Stop::Cancelled))
        {
            return Run { algorithm, history, stop, islands };
        }
    }
}

/// What one island did in one generation.
struct IslandCounts {
    evaluated: usize,
    simulated: usize,
}

impl<S: Algorithm> Island<S> {
    fn advance(
        &mut self,
        algorithm: &S,
        size: usize,
        born: usize,
        random: &mut Random,
    ) -> IslandCounts {
        let genomes = if self.members.is_empty() {
            (0..size).map(|_| algorithm.founder(random)).collect()
        } else {
            self.without_copies(algorithm.breed(&self.members, random))
        };
        let evaluate = |genome| Individual {
            evaluation: algorithm.evaluate(&genome),
            genome,
            fitness: 0.0,
            born,
        };
        let newcomers: Vec<Individual<S>> = genomes.into_par_iter().map(evaluate).collect();
        let simulated = newcomers.iter().filter(|each| S::was_simulated(&each.evaluation)).count();
        let counts = IslandCounts { evaluated: newcomers.len(), simulated };
        algorithm.replace(self, newcomers, size);
        counts
    }

    /// Copies would cost a simulation each, and crowd out everything else.
    fn without_copies(&self, children: Vec<S::Genome>) -> Vec<S::Genome> {
        let mut new = Vec::new();
        for child in children {
            if !new.contains(&child) && self.members.iter().all(|member| member.genome != child) {
                new.push(child);
            }
        }
        new
    }
}

impl<S: Algorithm> Individual<S> {
    /// Sorts the fitter first.
    pub(super) fn by_fitness(&self, other: &Self) -> Ordering {
        fitter_first::<S>(self.fitness, other.fitness)
    }
}

impl<S: Algorithm> Clone for Individual<S> {
    fn clone(&self) -> Self {
        Self { genome: self.genome.clone(), evaluation: self.evaluation.clone(), ..*self }
    }
}

pub(super) fn fitter_first<S: Algorithm>(one: f64, other: f64) -> Ordering {
    if S::HIGHER_IS_FITTER { other.total_cmp(&one) } else { one.total_cmp(&other) }
}

impl Generation {
    fn of<S: Algorithm>(
        algorithm: &S,
        islands: &[Island<S>],
        number: usize,
        counts: &[IslandCounts],
    ) -> Self {
        let members = islands.iter().flat_map(|island| &island.members);
        let ranked = members.sorted_by(|a, b| a.by_fitness(b)).collect_vec();
        Self {
            number,
            best: ranked.first().map_or(0.0, |member| member.fitness),
            mean: ranked.iter().map(|member| member.fitness).sum::<f64>() / ranked.len() as f64,
            worst: ranked.last().map_or(0.0, |member| member.fitness),
            evaluated: counts.iter().map(|counts| counts.evaluated).sum(),
            simulated: counts.iter().map(|counts| counts.simulated).sum(),
            admitted: ranked.iter().filter(|member| member.born == number).count(),
            measures: ranked.first().map_or(Vec::new(), |member| algorithm.measures(member)),
        }
    }
}

impl Schedule {
    fn stop<S: Algorithm>(&self, islands: &[Island<S>], history: &[Generation]) -> Option<Stop> {
        let mut bests = islands.iter().filter_map(|island| island.members.first());
        let idle = history.iter().rev().take_while(|generation| generation.admitted == 0).count();
        let is_reached = |aim| bests.all(|best| fitter_first::<S>(best.fitness, aim).is_lt());
        if self.target.is_some_and(is_reached) {
            Some(Stop::Target)
        } else if self.patience.is_some_and(|patience| idle >= patience) {
            Some(Stop::Stalled)
        } else {
            (history.len() > self.generations).then_some(Stop::Generations)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Counts down from 20, one a generation, and sticks at 10.
    struct Countdown;

    impl Algorithm for Countdown {
        type Genome = u32;
        type Evaluation = ();
        type Memory = ();
        const HIGHER_IS_FITTER: bool = false;

        fn founder(&self, _: &mut Random) -> u32 {
            20
        }
        fn breed(&self, members: &[Individual<Self>], _: &mut Random) -> Vec<u32> {
            vec![(members[0].genome - 1).max(10); 2]
        }
        fn evaluate(&self, _: &u32) {}
        fn was_simulated((): &()) -> bool {
            true
        }
        fn replace(&self, island: &mut Island<Self>, newcomers: Vec<Individual<Self>>, _: usize) {
            for newcomer in newcomers {
                island.members = vec![Individual { fitness: newcomer.genome.into(), ..newcomer }];
            }
        }
        fn measures(&self, _: &Individual<Self>) -> Vec<(&'static str, f64)> {
            Vec::new()
        }
        fn blocks(&self, _: &Individual<Self>, _: &mut Random) -> Vec<Piece> {
            Vec::new()
        }
        fn goal(&self) -> Option<&Goal> {
            None
        }
    }

    fn run(patience: Option<usize>, target: Option<f64>) -> Run<Countdown> {
        let schedule = Schedule { islands: 2, population: 1, generations: 30, patience, target };
        evolve(Countdown, &schedule, 0, &Control::new())
    }

    #[test]
    fn each_stopping_rule_ends_the_run_when_it_should() {
        let end = |run: Run<Countdown>| (run.stop, run.history.len() - 1);
        assert_eq!(end(run(None, None)), (Stop::Generations, 30));
        assert_eq!(end(run(Some(3), None)), (Stop::Stalled, 13));
        assert_eq!(end(run(Some(3), Some(15.0))), (Stop::Target, 6));
    }

    #[test]
    fn a_cancelled_run_ends_with_its_generation() {
        let cancel = crate::Cancel::new();
        let control = Control::new().cancel_with(&cancel).on_progress(move |progress| {
            if progress.share >= 0.1 {
                cancel.cancel();
            }
        });
        let schedule =
            Schedule { islands: 1, population: 1, generations: 30, patience: None, target: None };
        let run = evolve(Countdown, &schedule, 0, &control);
        assert_eq!((run.stop, run.history.len() - 1), (Stop::Cancelled, 3));
    }

    #[test]
    fn copies_are_not_evaluated() {
        let history = run(None, None).history;
        assert_eq!([history[10].evaluated, history[11].evaluated], [2, 0]);
    }
}
