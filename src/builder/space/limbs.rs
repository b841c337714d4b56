//! Splits a shape into limbs, each of which is built with row heights of its own.
//!
//! What is joined higher up is one limb, so two legs end level under their body. Where a limb
//! parts for good, as a wall does into towers, new limbs start on top of it.

use std::ops::Range;

use super::region::{Region, Spans, overlapping};
use crate::builder::block::{LINE, area};
use crate::order::rising;
use crate::silhouette::spans::{Milli, Span};

/// A smaller branch shares the rows of the limb beside it, as battlements do.
const LEAST_LIMB_AREA: f32 = 1.5;

#[derive(Debug, Clone)]
pub(in crate::builder) struct Limb {
    /// Where a plank fits in it, or in a limb that it carries.
    pub(in crate::builder) windows: Region,
    /// From the left end of those to the right.
    pub(in crate::builder) across: Span,
    /// The heights that its own rows are laid on.
    pub(in crate::builder) heights: Range<Milli>,
    /// The limb that it starts on, which comes earlier in the list.
    pub(in crate::builder) trunk: Option<usize>,
    pub(in crate::builder) branches: Vec<usize>,
}

impl Limb {
    pub(in crate::builder) fn whole(windows: Region) -> Self {
        let [across, heights] = windows.extent();
        Self {
            windows,
            across,
            heights: heights.left..heights.right,
            trunk: None,
            branches: Vec::new(),
        }
    }
}

/// The limbs of `windows`, each after its trunk. `reach` is where their blocks might touch others.
pub(in crate::builder) fn find(windows: &Region, reach: &Region, is_mirrored: bool) -> Vec<Limb> {
    let mut tree = PartTree::default();
    let mut owners: Vec<Vec<usize>> = Vec::new();
    for line in reach.range().rev() {
        let above = owners.last().map_or(&[][..], Vec::as_slice);
        owners.push(tree.descend(line, reach, above, is_mirrored));
    }
    let mut lines = vec![vec![Spans::new(); owners.len()]; tree.nodes.len()];
    for (index, (line, owners)) in reach.range().zip(owners.iter().rev()).enumerate() {
        for (window, span) in overlapping(windows.line(line), reach.line(line)) {
            for node in tree.lineage(owners[span]) {
                lines[node][index].push(windows.line(line)[window]);
            }
        }
    }
    let mut regions: Vec<Region> =
        lines.into_iter().map(|lines| Region::new(reach.range().start, lines)).collect();
    let mut limbs = Vec::new();
    tree.list(None, None, &mut regions, &mut limbs);
    limbs
}

/// The parts of the shape above a falling line, as they join.
#[derive(Default)]
struct PartTree {
    nodes: Vec<Fork>,
}

#[derive(Default)]
struct Fork {
    area: f32,
    /// The height at which its branches start, if it has any.
    fork: Option<Milli>,
    /// The node that it has joined: as a branch, or else as a mere part.
    joined: Option<usize>,
    is_branch: bool,
}

impl PartTree {
    /// The node of each span of a line, given those of the line above.
    fn descend(
        &mut self,
        line: i32,
        reach: &Region,
        above: &[usize],
        is_mirrored: bool,
    ) -> Vec<usize> {
        let spans: &[Span] = reach.line(line);
        let mut owners: Vec<Option<usize>> = vec![None; spans.len()];
        for (span, upper) in overlapping(spans, reach.line(line + 1)) {
            owners[span] =
                Some(self.join(owners[span].unwrap_or(above[upper]), above[upper], line));
        }
        let owners: Vec<usize> = owners
            .into_iter()
            .map(|owner| owner.unwrap_or_else(|| self.add(Fork::default())))
            .collect();
        for (&one, &twin) in owners.iter().zip(owners.iter().rev()).filter(|_| is_mirrored) {
            self.join(one, twin, line);
        }
        let roots: Vec<usize> = owners.into_iter().map(|owner| self.root(owner)).collect();
        for (&root, span) in roots.iter().zip(spans) {
            self.nodes[root].area += area(span.width(), LINE);
        }
        roots
    }

    fn join(&mut self, one: usize, other: usize, line: i32) -> usize {
        let mut pair = [self.root(one), self.root(other)];
        pair.sort_by_cached_key(|&it| rising(self.nodes[it].area));
        let [small, large] = pair;
        if small == large {
            return large;
        }
        let area = self.nodes[small].area + self.nodes[large].area;
        if self.nodes[small].area < LEAST_LIMB_AREA {
            (self.nodes[small].joined, self.nodes[large].area) = (Some(large), area);
            return large;
        }
        let trunk = self.add(Fork { area, fork: Some((line + 1) * LINE), ..Fork::default() });
        for branch in pair {
            (self.nodes[branch].joined, self.nodes[branch].is_branch) = (Some(trunk), true);
        }
        trunk
    }

    fn add(&mut self, node: Fork) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    fn root(&self, node: usize) -> usize {
        self.lineage(node).last().unwrap_or(node)
    }

    /// The limb that a node is part of, then each limb under that.
    fn lineage(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| self.nodes[node].joined)
            .filter(|&node| self.is_limb(node))
    }

    fn is_limb(&self, node: usize) -> bool {
        self.nodes[node].is_branch || self.nodes[node].joined.is_none()
    }

    /// Lists the limbs on the node `under`, which is limb `trunk`, from left to right.
    fn list(
        &self,
        under: Option<usize>,
        trunk: Option<usize>,
        regions: &mut [Region],
        limbs: &mut Vec<Limb>,
    ) {
        let is_on_it = |&node: &usize| self.is_limb(node) && self.nodes[node].joined == under;
        let mut nodes: Vec<usize> = (0..self.nodes.len()).filter(is_on_it).collect();
        nodes.sort_by_cached_key(|&node| regions[node].extent()[0]);
        for node in nodes {
            let (mut limb, index) = (Limb::whole(std::mem::take(&mut regions[node])), limbs.len());
            limb.trunk = trunk;
            limb.heights.end = self.nodes[node].fork.unwrap_or(limb.heights.end);
            if let Some(trunk) = trunk {
                limb.heights.start = limbs[trunk].heights.end;
                limbs[trunk].branches.push(index);
            }
            limbs.push(limb);
            self.list(Some(node), Some(index), regions, limbs);
        }
    }
}
