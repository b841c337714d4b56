//! UCT over layouts: selection, expansion, rollout, backpropagation.

use rand::Rng;
use rand::seq::SliceRandom;
use serde::Serialize;

use super::heuristics::{Aim, UNPLAYED_BEST};
use super::layout::{Action, Layout};
use super::library::Library;
use crate::seed::Random;

/// How often a random step places a structure, on the ground and above it, and a pig.
/// Most structures belong on the ground, where no platform shields their neighbours.
const GROUND_CHANCE: f64 = 0.55;
const RAISED_CHANCE: f64 = 0.12;
const PIG_CHANCE: f64 = 0.5;
/// How often selection stops at a node to expand it. With hundreds of structures to choose from,
/// trying every action of a node first would leave the tree one step deep.
const EXPANSION_CHANCE: f64 = 0.18;

/// How a layout is looked for.
#[derive(Debug, Clone, Copy, Serialize)]
pub(crate) struct Search {
    pub(crate) method: Method,
    /// The layouts that are finished and scored.
    pub(crate) iterations: u32,
    /// UCT's constant, for scores that run from 0 to 1.
    pub(crate) exploration: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Method {
    /// Monte Carlo tree search
    Tree,
    /// The best of as many random layouts, for comparison
    Random,
}

impl Default for Search {
    fn default() -> Self {
        Self { method: Method::Tree, iterations: 1000, exploration: 0.04 }
    }
}

struct Node {
    action: Action,
    children: Vec<usize>,
    visits: f64,
    /// The best score of its rollouts, from 0 to 1. With no opponent, their mean would mislead.
    best: f64,
}

/// The root is first, and is reached by no action.
struct Tree(Vec<Node>);

impl Search {
    /// The best layout that any iteration finished.
    pub(super) fn best_layout<'a>(
        &self,
        library: &'a Library,
        aim: &Aim,
        random: &mut Random,
    ) -> Layout<'a> {
        let mut tree = Tree(vec![Node::new(Action::Nothing)]);
        let mut best = (f64::NEG_INFINITY, Layout::empty(library));
        for _ in 0..self.iterations {
            let mut layout = Layout::empty(library);
            let mut path = match self.method {
                Method::Tree => tree.select_and_expand(&mut layout, aim, self.exploration, random),
                Method::Random => Vec::new(),
            };
            let actions = roll_out(&mut layout, aim, random);
            let reward = aim.score(&layout).total() / UNPLAYED_BEST;
            if reward > best.0 {
                tree.graft(&mut path, &actions);
            }
            tree.backpropagate(&path, reward);
            if reward > best.0 {
                best = (reward, layout);
            }
        }
        best.1
    }
}

impl Tree {
    /// Follows the most promising children until it takes a random action, and gives the nodes passed.
    fn select_and_expand(
        &mut self,
        layout: &mut Layout,
        aim: &Aim,
        exploration: f64,
        random: &mut Random,
    ) -> Vec<usize> {
        let (mut node, mut path) = (0, vec![0]);
        while !layout.is_finished() {
            let selected =
                self.select(node, exploration).filter(|_| !random.gen_bool(EXPANSION_CHANCE));
            node = selected.unwrap_or_else(|| self.child(node, random_action(layout, aim, random)));
            layout.apply(self.0[node].action);
            path.push(node);
            if selected.is_none() {
                break;
            }
        }
        path
    }

    /// Keeps a whole rollout, so that later iterations can vary its last steps.
    fn graft(&mut self, path: &mut Vec<usize>, actions: &[Action]) {
        for &action in actions {
            let child = path.last().map(|&parent| self.child(parent, action));
            path.extend(child);
        }
    }

    /// The child that an action leads to, which is added if it is new.
    fn child(&mut self, parent: usize, action: Action) -> usize {
        let known = self.0[parent].children.iter().find(|&&child| self.0[child].action == action);
        if let Some(&child) = known {
            return child;
        }
        let child = self.0.len();
        self.0.push(Node::new(action));
        self.0[parent].children.push(child);
        child
    }

    fn select(&self, node: usize, exploration: f64) -> Option<usize> {
        let Node { children, visits: total, .. } = &self.0[node];
        let bound = |child: usize| {
            let Node { visits, best, .. } = self.0[child];
            best + exploration * (total.ln() / visits).sqrt()
        };
        children.iter().copied().max_by(|&a, &b| bound(a).total_cmp(&bound(b)))
    }

    fn backpropagate(&mut self, path: &[usize], reward: f64) {
        for &node in path {
            self.0[node].visits += 1.0;
            self.0[node].best = self.0[node].best.max(reward);
        }
    }
}

impl Node {
    fn new(action: Action) -> Self {
        Self { action, children: Vec::new(), visits: 0.0, best: 0.0 }
    }
}

/// Finishes a layout at random, and gives the actions that it took.
fn roll_out(layout: &mut Layout, aim: &Aim, random: &mut Random) -> Vec<Action> {
    let mut actions = Vec::new();
    while !layout.is_finished() {
        let action = random_action(layout, aim, random);
        layout.apply(action);
        actions.push(action);
    }
    actions
}

/// The kind of action is drawn first, or structures would crowd out the rest by their number.
fn random_action(layout: &Layout, aim: &Aim, random: &mut Random) -> Action {
    let actions =
        if random.gen_bool(if layout.is_on_ground() { GROUND_CHANCE } else { RAISED_CHANCE }) {
            layout.structure_actions(aim)
        } else if random.gen_bool(PIG_CHANCE) {
            layout.pig_actions(aim)
        } else {
            Vec::new()
        };
    actions.choose(random).copied().unwrap_or(Action::Nothing)
}
