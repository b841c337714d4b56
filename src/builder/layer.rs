//! One clustering of the search, as it is kept for inspection.

use itertools::Itertools;
use ndarray::{Array2, ArrayView2};

use super::block::{Block, Variant};
use super::pruning::candidates::Candidate;
use super::pruning::vectors::{Rooms, Vectorizer};
use super::pruning::words::describe;
use super::row_id::RowId;
use super::space::plot::Plot;
use super::support::ledges::Ledge;
use crate::cluster::{ClusterPlan, Clustering};
use crate::game::Piece;
use crate::silhouette::spans::{Milli, Span, units};

/// The candidates for the next row of the chains that grow in one limb, in their clusters.
#[derive(Debug, Clone)]
pub struct Layer {
    pub(crate) index: usize,
    pub(crate) pass: usize,
    pub(crate) limb: usize,
    pub(super) plot: Plot,
    pub(super) rows: Vec<PackedRow>,
    pub(crate) vectorizer: Vectorizer,
    pub(super) vectors: Array2<f32>,
    pub(crate) plan: ClusterPlan,
    pub(super) clustering: Clustering,
    /// Each cluster in plain words.
    pub(super) descriptions: Vec<String>,
    /// How many rows could have been drawn, and how many different ones were.
    pub(crate) rows_found: f64,
    pub(crate) rows_drawn: usize,
    pub(super) is_kept: bool,
}

/// A row that was clustered. There are millions in a large build, so it holds little.
#[derive(Debug, Clone)]
pub(super) struct PackedRow {
    parent: Option<RowId>,
    previous: Option<RowId>,
    bottom: Milli,
    /// Each with its left end, and the ends of its ledge from there.
    blocks: Box<[(Variant, Milli, [i16; 2])]>,
    rooms: Rooms,
}

impl PackedRow {
    pub(super) fn of(candidate: &Candidate) -> Self {
        let Candidate { parent, previous, ref row, .. } = *candidate;
        let packed = |block: &Block| {
            let ledge = block.ledge.map_or([0; 2], |ledge| {
                [ledge.left, ledge.right].map(|x| (x - block.span.left) as i16)
            });
            (block.variant, block.span.left, ledge)
        };
        let bottom = row.blocks.first().map_or(0, |block| block.bottom);
        let blocks = row.blocks.iter().map(packed).collect();
        Self { parent, previous, bottom, blocks, rooms: row.rooms() }
    }
}

impl Layer {
    /// The stem of its CSV file, such as `row-07`.
    pub fn name(&self) -> String {
        format!("row-{:02}", self.index + 1)
    }

    /// Its rows, in the order of their ids and of [`Layer::vectors`].
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> {
        (0..self.rows.len()).map(|member| Row { layer: self, member })
    }

    pub(super) fn row(&self, member: usize) -> Option<Row<'_>> {
        (member < self.rows.len()).then_some(Row { layer: self, member })
    }

    /// Its clusters.
    pub fn clusters(&self) -> impl ExactSizeIterator<Item = Cluster<'_>> {
        (0..self.clustering.k()).map(|index| Cluster { layer: self, index })
    }

    /// What was clustered: a line for each row.
    pub fn vectors(&self) -> ArrayView2<'_, f32> {
        self.vectors.view()
    }

    /// The labels, medoids and silhouette scores, as plain numbers.
    pub fn clustering(&self) -> &Clustering {
        &self.clustering
    }
}

/// A candidate row of a [`Layer`].
#[derive(Debug, Clone, Copy)]
pub struct Row<'a> {
    layer: &'a Layer,
    member: usize,
}

impl<'a> Row<'a> {
    fn packed(&self) -> &'a PackedRow {
        &self.layer.rows[self.member]
    }

    /// Its id, as in the row CSVs.
    pub fn id(&self) -> RowId {
        RowId { layer: self.layer.index, member: self.member }
    }

    /// The row under it. The first row of a chain has none.
    pub fn parent(&self) -> Option<RowId> {
        self.packed().parent
    }

    /// The row that its chain laid before it. That is its parent, except where a limb starts.
    pub fn previous(&self) -> Option<RowId> {
        self.packed().previous
    }

    /// The cluster that it is in.
    pub fn cluster(&self) -> Cluster<'a> {
        Cluster { layer: self.layer, index: self.layer.clustering.labels()[self.member] }
    }

    /// Whether it stands for its cluster.
    pub fn is_medoid(&self) -> bool {
        self.layer.clustering.is_medoid(self.member)
    }

    /// Whether the search went on from it, as it does from each medoid and from no other row.
    pub fn survived(&self) -> bool {
        self.is_medoid()
    }

    /// Whether it was kept from an earlier build.
    pub fn is_kept(&self) -> bool {
        self.layer.is_kept
    }

    /// Its silhouette score, from -1 to 1: how much nearer its own cluster is than the next.
    pub fn score(&self) -> f64 {
        self.layer.clustering.scores()[self.member].into()
    }

    /// The height of its underside above the ground.
    pub fn bottom(&self) -> f64 {
        units(self.packed().bottom)
    }

    /// The height of its blocks.
    pub fn height(&self) -> f64 {
        self.packed().blocks.first().map_or(0.0, |(variant, ..)| units(variant.height()))
    }

    /// Its blocks in wood and then its ledges, where they are in the levels.
    pub fn pieces(&self) -> Vec<Piece> {
        let (blocks, Plot { origin, game, .. }) = (self.blocks(), self.layer.plot);
        let ledges = Ledge::under(&blocks).into_iter().map(|ledge| ledge.piece(origin, game));
        blocks.iter().map(|block| block.piece(origin, game)).chain(ledges).collect()
    }

    /// In plain words, such as "short pillars, large rooms".
    pub fn description(&self) -> String {
        describe(&self.blocks(), self.packed().rooms)
    }

    pub(crate) fn blocks(&self) -> Vec<Block> {
        let unpacked = |&(variant, left, [from, to]): &(Variant, Milli, [i16; 2])| {
            let ledge =
                (from < to).then(|| Span::new(left + Milli::from(from), left + Milli::from(to)));
            Block::new(variant, left, self.packed().bottom).with_ledge(ledge)
        };
        self.packed().blocks.iter().map(unpacked).collect_vec()
    }
}

/// Rows of a [`Layer`] whose chains are alike.
#[derive(Debug, Clone, Copy)]
pub struct Cluster<'a> {
    layer: &'a Layer,
    index: usize,
}

impl<'a> Cluster<'a> {
    /// Its number in its layer, from 1, as in the row CSVs.
    pub fn number(&self) -> usize {
        self.index + 1
    }

    /// The row that stands for it.
    pub fn medoid(&self) -> Row<'a> {
        Row { layer: self.layer, member: self.layer.clustering.medoids()[self.index] }
    }

    /// Its rows, the medoid first.
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + use<'a> {
        let index = self.index;
        let others =
            self.layer.rows().filter(move |row| row.cluster().index == index && !row.is_medoid());
        [self.medoid()].into_iter().chain(others)
    }

    /// The mean silhouette score of its rows.
    pub fn score(&self) -> f64 {
        self.layer.clustering.cluster_score(self.index).into()
    }

    /// Its medoid and the rows under that in plain words, which no other cluster of its layer has.
    pub fn description(&self) -> String {
        self.layer.descriptions[self.index].clone()
    }
}
