//! From the last generation to levels that stand, with pigs and birds.

use std::collections::HashSet;

use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;

use super::form::Form;
use super::generations::{self, Algorithm, Individual, Run};
use crate::furnish;
use crate::game::{Bounds, Layout, Level, PLAYABLE, Piece, overlaps};
use crate::physics::{World, stands};
use crate::seed::{self, Random};

/// The seed path of furnishing, after those of the generation loop.
const FURNISHING_STREAM: u64 = 3;

/// The levels that are wanted.
#[derive(Debug, Clone, Copy, Serialize)]
pub(crate) struct Request {
    pub(crate) count: usize,
    /// The least and the most in a level.
    pub(crate) pigs: [usize; 2],
    pub(crate) seed: u64,
}

/// A level, and the individual that it came from.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Evolved {
    /// The level, with its pigs and birds.
    #[serde(skip)]
    pub level: Level,
    /// The individual's fitness.
    pub fitness: f64,
    #[serde(flatten)]
    pub(crate) form: Form,
    /// Whether the individual moved, so that the level holds its blocks where they came to rest.
    pub settled: bool,
}

impl<S: Algorithm> Run<S> {
    /// The best of each island, then the second best of each, and so on, leaving out what repeats
    /// or fails. There may be fewer than were asked for.
    pub(crate) fn levels(&self, request: &Request) -> Vec<Evolved> {
        let mut queues = self.islands.iter().map(|island| island.members.iter()).collect_vec();
        let (mut levels, mut layouts) = (Vec::new(), HashSet::new());
        for round in 0.. {
            let next = |(island, queue): (usize, &mut std::slice::Iter<Individual<S>>)| {
                let mut random =
                    seed::stream(request.seed, &[FURNISHING_STREAM, round, island as u64]);
                queue.find_map(|member| self.level_of(member, request, &mut random))
            };
            let mut found: Vec<Evolved> =
                queues.par_iter_mut().enumerate().filter_map(next).collect();
            let is_exhausted = found.is_empty();
            found.sort_by(|a, b| generations::fitter_first::<S>(a.fitness, b.fitness));
            found.retain(|new| layouts.insert(Layout::of(&new.level.pieces)));
            levels.extend(found);
            if is_exhausted || levels.len() >= request.count {
                break;
            }
        }
        levels.truncate(request.count);
        levels
    }

    fn level_of(
        &self,
        member: &Individual<S>,
        request: &Request,
        random: &mut Random,
    ) -> Option<Evolved> {
        let blocks = self.algorithm.blocks(member, random).into_iter().map(tipped_off_corner);
        let mut blocks = centred(blocks.collect())?;
        let (goal, bare) = (self.algorithm.goal(), Level::new(Vec::new(), blocks.clone()));
        let settled = goal.is_none() && !(overlaps(&blocks).is_empty() && stands(&bare));
        if settled {
            blocks = centred(World::settled(&bare).pieces().collect())?;
        }
        let form = Form::of(&blocks);
        if goal.is_some_and(|goal| !goal.is_met_by(&form)) {
            return None;
        }
        let level = furnished(&blocks, request.pigs, random);
        let will_do = level.pigs().count() >= request.pigs[0] && stands(&level);
        will_do.then_some(Evolved { level, fitness: member.fitness, form, settled })
    }
}

/// A square that stands exactly on its corner stays up in one physics engine and falls in another.
fn tipped_off_corner(piece: Piece) -> Piece {
    if piece.rotation % 90.0 == 45.0 { piece.turned(piece.rotation + 2.0) } else { piece }
}

/// The blocks in the middle of the playable area, if there are any.
fn centred(blocks: Vec<Piece>) -> Option<Vec<Piece>> {
    let shift = PLAYABLE.centre()[0] - Bounds::of(&blocks)?.centre()[0];
    Some(blocks.into_iter().map(|piece| piece.moved(shift, 0.0).rounded()).collect())
}

fn furnished(blocks: &[Piece], [least, most]: [usize; 2], random: &mut Random) -> Level {
    let mut pieces = blocks.to_vec();
    furnish::add_pigs(&mut pieces, least..=most, random);
    let bounds = Bounds::of(&pieces).unwrap_or(PLAYABLE);
    Level::new(furnish::birds_for(&pieces), pieces).framed(bounds)
}
