//! Rows of an earlier build that new structures grow on.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::block::{Block, SIDE_JOINT};
use super::row_id::RowId;
use super::space::region::Region;
use super::space::site::Site;
use super::support::ledges::on_ledge;
use super::support::seat::rested;
use crate::error::{Error, Result};
use crate::silhouette::Silhouette;
use crate::silhouette::spans::{Boundary, Milli, Span, units};

/// A shape is the same under its kept rows if no more than this share of it differs there.
const MOST_CHANGED_SHARE: f64 = 0.02;
/// Tracing a picture again may move its edge by this much.
const TRACING_SLACK: Milli = 10;

/// Rows to keep, each with all the rows under it. It comes from [`Build::keep`](crate::Build::keep)
/// or [`Kept::read`], and goes to [`Builder::keep`](crate::Builder::keep).
#[derive(Debug, Clone, Default)]
pub struct Kept {
    pub(crate) rows: BTreeMap<RowId, Vec<Block>>,
    /// The shape that they were built in, if it is known.
    pub(crate) shape: Option<Silhouette>,
}

impl Kept {
    /// Follows each id down to the ground. `find` gives a row's parent and blocks.
    pub(crate) fn gather(
        ids: &[impl AsRef<str>],
        mut find: impl FnMut(RowId) -> Result<(Option<RowId>, Vec<Block>)>,
    ) -> Result<Self> {
        let mut rows = BTreeMap::new();
        for id in ids {
            let mut next = Some(id.as_ref().parse()?);
            while let Some(id) = next.filter(|id| !rows.contains_key(id)) {
                let (parent, blocks) = find(id)?;
                rows.insert(id, blocks);
                next = parent;
            }
        }
        Ok(Self { rows, shape: None })
    }

    /// The shape that the rows were built in, unless their folder does not record it.
    pub fn silhouette(&self) -> Option<&Silhouette> {
        self.shape.as_ref()
    }
}

/// Kept rows as they lie in a site.
#[derive(Default)]
pub(super) struct KeptRows {
    pub(super) blocks: Vec<Block>,
    /// For each limb, from the ground up.
    rows: Vec<Vec<Vec<Block>>>,
    /// For each limb, whether a kept row lies above it.
    is_complete: Vec<bool>,
}

impl KeptRows {
    pub(super) fn of(kept: &Kept, site: &Site) -> Result<Self> {
        let limbs = site.limbs.len();
        let mut kept_rows = Self {
            blocks: Vec::new(),
            rows: vec![Vec::new(); limbs],
            is_complete: vec![false; limbs],
        };
        let mut last: Vec<Option<RowId>> = vec![None; limbs];
        let by_height = kept.rows.iter().sorted_by_key(|(_, row)| row.first().map(Block::bed));
        // Each pass of a build that kept rows lists them again.
        for (&id, row) in by_height.unique_by(|(_, row)| *row) {
            check_fit(id, row, site)?;
            let row = kept_rows.seated(row);
            for (limb, part) in row
                .iter()
                .into_group_map_by(|block| site.limb_at(block.bed(), block.span))
                .into_iter()
                .sorted()
            {
                let Some(limb) = limb else { continue };
                let top = kept_rows.rows[limb].last().map_or(0, |row| row[0].top);
                if let Some(other) = last[limb].replace(id).filter(|_| top > part[0].bed()) {
                    return Err(Error::new(format!(
                        "rows {other} and {id} cannot both be kept: they take the same place"
                    ))
                    .with_remedy("keep rows of one chain, or of different limbs"));
                }
                kept_rows.rows[limb].push(part.into_iter().copied().collect());
                for trunk in
                    std::iter::successors(site.limbs[limb].trunk, |&limb| site.limbs[limb].trunk)
                {
                    kept_rows.is_complete[trunk] = true;
                }
            }
            kept_rows.blocks.extend(row);
        }
        kept.shape.iter().try_for_each(|shape| check_unchanged(shape, kept_rows.top(), site))?;
        Ok(kept_rows)
    }

    /// A row with its seats on the kept blocks under it.
    fn seated(&self, row: &[Block]) -> Vec<Block> {
        let bed = row.first().map(Block::bed);
        let below = self
            .blocks
            .iter()
            .copied()
            .filter(|block| Some(block.top) == bed)
            .sorted()
            .collect_vec();
        let seated = |block: &Block| {
            let rested = rested(*block, &below);
            block.ledge.map_or(rested, |ledge| on_ledge(&rested, ledge))
        };
        row.iter().map(seated).collect()
    }

    pub(super) fn top(&self) -> Milli {
        self.blocks.iter().map(|block| block.top).max().unwrap_or(0)
    }

    pub(super) fn rows(&self, limb: usize) -> &[Vec<Block>] {
        self.rows.get(limb).map_or(&[], Vec::as_slice)
    }

    /// Whether the limb can take no more rows, since kept ones rest on it.
    pub(super) fn is_complete(&self, limb: usize) -> bool {
        self.is_complete.get(limb) == Some(&true)
    }
}

fn check_fit(id: RowId, row: &[Block], site: &Site) -> Result<()> {
    let fault = |cause: String, remedy: &str| {
        Err(Error::new(format!("row {id} cannot be kept: {cause}")).with_remedy(remedy))
    };
    let is_clear =
        |(a, b): (&Block, &Block)| a.span.right + SIDE_JOINT / 2 <= b.span.left && a.top == b.top;
    for block in row {
        let (name, x) = (block.variant.block, units(block.span.left));
        let holds = |span: &Span| span.widened(TRACING_SLACK).contains(block.span);
        if site.kit.course_of(block.variant).is_none() {
            return fault(
                format!("its {name} is forbidden, or is of another version of the game"),
                "use the `--forbid` and `--game` of the build that it is from",
            );
        } else if !site
            .boundary
            .free_spans(block.bottom + TRACING_SLACK, block.top - TRACING_SLACK)
            .iter()
            .any(holds)
        {
            return fault(
                format!(
                    "the shape has changed, and its {name} at x = {x}, y = {} is outside it",
                    units(block.bottom)
                ),
                CHANGED,
            );
        } else if site
            .axis
            .is_some_and(|axis| !row.iter().any(|twin| twin.span == block.span.mirrored(axis)))
        {
            return fault("it is not symmetric".to_owned(), "leave out `--symmetric`");
        }
    }
    if row.iter().tuple_windows().all(is_clear) {
        Ok(())
    } else {
        fault(
            "its blocks overlap, or are not of one height".to_owned(),
            "use the row CSV as `build` wrote it",
        )
    }
}

const CHANGED: &str =
    "use the silhouette and `--height` of the build that the rows are from, or keep lower rows";

fn check_unchanged(old: &Silhouette, top: Milli, site: &Site) -> Result<()> {
    let [old, new] =
        [&Boundary::of(old), &site.boundary].map(|boundary| Region::inside(boundary, top));
    if old.without(&new).area() + new.without(&old).area() <= MOST_CHANGED_SHARE * old.area() {
        return Ok(());
    }
    Err(Error::new(format!(
        "the shape has changed under the kept rows, which reach y = {}",
        units(top)
    ))
    .with_remedy(CHANGED))
}
