//! The breadth-first search without merging: a node for every partial row. It is here to be
//! measured against.

use super::graph::RowGraph;
use crate::builder::block::{Block, SIDE_JOINT};
use crate::error::{Error, Result};

const MAX_NODES: usize = 20_000_000;

/// Every row, each a node that points at the row without its last block.
pub(in crate::builder) struct RowTree {
    /// A parent and a placement. The first node is the empty row.
    nodes: Vec<(u32, u32)>,
}

impl RowTree {
    /// Uses only the graph's placements, not its links or counts.
    pub(in crate::builder) fn list(graph: &RowGraph) -> Result<Self> {
        let mut nodes = vec![(0, 0)];
        let mut node = 0;
        while let Some(&(_, last)) = nodes.get(node) {
            let free = if node == 0 {
                i32::MIN
            } else {
                graph.placements[last as usize].span.right + SIDE_JOINT
            };
            let fitting = (0..).zip(&graph.placements).filter(|(_, block)| block.span.left >= free);
            nodes.extend(fitting.map(|(placement, _)| (node as u32, placement)));
            if nodes.len() > MAX_NODES {
                let cause =
                    format!("the plain search is over its limit of {MAX_NODES} rows on one parent");
                return Err(Error::new(cause)
                    .with_remedy("use a larger section size, or `--search merged`"));
            }
            node += 1;
        }
        Ok(Self { nodes })
    }

    pub(in crate::builder) fn count(&self) -> usize {
        self.nodes.len() - 1
    }

    /// The row with this number, which is less than the count.
    pub(in crate::builder) fn nth(&self, number: usize, graph: &RowGraph, row: &mut Vec<Block>) {
        row.clear();
        let mut node = number + 1;
        while node != 0 {
            let (parent, placement) = self.nodes[node];
            row.push(graph.placements[placement as usize]);
            node = parent as usize;
        }
        row.reverse();
        graph.complete(row);
    }
}
