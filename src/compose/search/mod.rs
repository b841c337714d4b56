//! UCT over a row of choices: selection, expansion, rollout, backpropagation.

pub(super) mod heuristics;
pub(super) mod layout;

use std::rc::Rc;

use rand::Rng;
use serde::Serialize;

use super::plan::Plan;
use crate::compose::tuning::{EXPANSION_CHANCE, MUTATION_CHANCE};
use crate::control::Control;
use crate::seed::Random;
use heuristics::Score;
use layout::LevelLayout;

/// How a layout is looked for.
#[derive(Debug, Clone, Copy, Serialize)]
pub(crate) struct LayoutSearch {
    pub(crate) method: Method,
    /// The layouts that are finished and scored.
    pub(crate) iterations: u32,
    /// UCT's constant, for scores that run from 0 to 1.
    pub(crate) exploration: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Method {
    Tree,
    /// The best of as many random layouts.
    Random,
}

impl Default for LayoutSearch {
    fn default() -> Self {
        Self { method: Method::Tree, iterations: 1000, exploration: 0.04 }
    }
}

#[derive(Default)]
struct ChoiceNode {
    /// The option that leads to each, and its place in the tree.
    children: Vec<(usize, usize)>,
    visits: f64,
    /// The best rollout that passed it. Only the best layout is kept, so the mean is no guide.
    best: Rc<ScoredChoices>,
}

#[derive(Default)]
struct ScoredChoices {
    choices: Vec<usize>,
    /// From 0 to 1.
    score: f64,
}

/// The root is first.
struct ChoiceTree(Vec<ChoiceNode>);

impl LayoutSearch {
    pub(super) fn best_layout<'a>(
        &self,
        plan: &'a Plan,
        weights: &Score,
        control: &Control,
        random: &mut Random,
    ) -> LevelLayout<'a> {
        let layout = |choices: &[usize]| LevelLayout::new(plan, choices);
        let share =
            |choices: &[usize]| weights.of(&layout(choices)).unplayed() / weights.unplayed();
        layout(&self.best(&LevelLayout::options(plan), share, control, random))
    }

    /// The best choices that any iteration found. `options` has the number of options of each.
    fn best(
        &self,
        options: &[usize],
        score: impl Fn(&[usize]) -> f64,
        control: &Control,
        random: &mut Random,
    ) -> Vec<usize> {
        let mut tree = ChoiceTree(vec![ChoiceNode::default()]);
        for _ in (0..self.iterations).take_while(|&done| done == 0 || !control.is_cancelled()) {
            let (mut choices, guide) = match self.method {
                Method::Random => Default::default(),
                Method::Tree => tree.select(options, self.exploration, random),
            };
            let expanded = choices.len();
            roll_out(&mut choices, options, &guide, random);
            let rollout = Rc::new(ScoredChoices { score: score(&choices), choices });
            // A new best joins the tree whole, so that later iterations can vary its last steps.
            let depth = if rollout.beats(&tree.0[0].best) { options.len() } else { expanded };
            tree.backpropagate(&rollout, depth);
        }
        tree.0[0].best.choices.clone()
    }
}

impl ChoiceTree {
    /// Follows the most promising children, then makes one choice at random. Gives the choices so
    /// far, and the best rollout of the last node that it passed.
    fn select(
        &self,
        options: &[usize],
        exploration: f64,
        random: &mut Random,
    ) -> (Vec<usize>, Rc<ScoredChoices>) {
        let (mut node, mut choices) = (&self.0[0], Vec::new());
        for &count in options {
            let bound = |&(_, child): &(usize, usize)| {
                let ChoiceNode { visits, best, .. } = &self.0[child];
                best.score + exploration * (node.visits.ln() / visits).sqrt()
            };
            let selected = node.children.iter().max_by(|a, b| bound(a).total_cmp(&bound(b)));
            let Some(&(choice, child)) = selected.filter(|_| !random.gen_bool(EXPANSION_CHANCE))
            else {
                choices.push(random.gen_range(0..count));
                break;
            };
            choices.push(choice);
            node = &self.0[child];
        }
        (choices, node.best.clone())
    }

    /// Tells the root and the nodes of a rollout's first choices of it, and adds those that are new.
    fn backpropagate(&mut self, rollout: &Rc<ScoredChoices>, depth: usize) {
        let mut node = 0;
        self.0[node].visit(rollout);
        for &choice in &rollout.choices[..depth] {
            node = self.child(node, choice);
            self.0[node].visit(rollout);
        }
    }

    fn child(&mut self, parent: usize, choice: usize) -> usize {
        if let Some(&(_, child)) = self.0[parent].children.iter().find(|known| known.0 == choice) {
            return child;
        }
        let child = self.0.len();
        self.0.push(ChoiceNode::default());
        self.0[parent].children.push((choice, child));
        child
    }
}

impl ChoiceNode {
    fn visit(&mut self, rollout: &Rc<ScoredChoices>) {
        self.visits += 1.0;
        if rollout.beats(&self.best) {
            self.best = rollout.clone();
        }
    }
}

impl ScoredChoices {
    fn beats(&self, other: &Self) -> bool {
        other.choices.is_empty() || self.score > other.score
    }
}

/// Makes the choices that are left: mostly as the guide did, or at random where there is none.
fn roll_out(
    choices: &mut Vec<usize>,
    options: &[usize],
    guide: &ScoredChoices,
    random: &mut Random,
) {
    for (step, &count) in options.iter().enumerate().skip(choices.len()) {
        let known = guide.choices.get(step).filter(|_| !random.gen_bool(MUTATION_CHANCE));
        choices.push(known.copied().unwrap_or_else(|| random.gen_range(0..count)));
    }
}
