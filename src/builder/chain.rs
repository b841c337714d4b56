//! Rows on top of each other, and the silhouette's area that they have lost.

use std::fmt;
use std::sync::Arc;

use super::block::{Block, Course, SEAM, area};
use super::site::Site;
use super::support::under;
use super::taste::Taste;
use crate::silhouette::spans::{Milli, Span};

/// The costs, for each unit of a row's area, of planks on planks: the second row, and each later.
const SECOND_PLANKS: f32 = 0.02;
const MORE_PLANKS: f32 = 0.09;
/// The same for any other course on itself.
const REPEAT: f32 = 0.02;
/// The cost of each unit of block area away from the density's aim.
const OFF_DENSITY: f32 = 0.3;
/// The height of wall that the block area may be off by for free: storeys and floors alternate.
const DENSITY_SLACK: f32 = 0.2;
/// The cost of each unit of a pocket's area, for each row that leaves it open.
const SHAFT: f32 = 0.2;
/// How many times over a gap above open air counts as lost: it spoils the shape of a doorway.
pub(super) const BREACH: f32 = 2.0;
/// The share of an open pocket that counts as lost already.
const AT_RISK: f32 = 0.03;

/// A clustered row: its clustering and its place in it, both from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct RowId {
    pub(crate) layer: usize,
    pub(crate) member: usize,
}

impl fmt::Display for RowId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "r{:02}-{:03}", self.layer + 1, self.member + 1)
    }
}

/// An opening in the top row.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Void {
    pub(super) span: Span,
    /// The area that becomes a room if this is roofed. Open air has none.
    pub(super) pocket: Option<f32>,
}

impl Void {
    /// The cost of leaving some of its width open for one more row. Rooms want ceilings.
    pub(super) fn shaft_cost(&self, open: Milli) -> f32 {
        SHAFT * self.pocket.unwrap_or(0.0) * open as f32 / self.span.width() as f32
    }
}

/// The top row, and a shared link to the rows under it.
pub(super) struct Chain {
    pub(super) parent: Option<Arc<Chain>>,
    /// Given when the row is clustered. The ground has none.
    pub(super) id: Option<RowId>,
    pub(super) family: usize,
    pub(super) row: Vec<Block>,
    pub(super) voids: Vec<Void>,
    pub(super) tally: Tally,
}

/// A chain's running sums.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Tally {
    pub(super) height: Milli,
    /// The top row's course, and how many rows on end have it.
    run: Option<(Course, usize)>,
    /// The silhouette's area under the top that is neither block, seam nor room.
    lost: f32,
    pockets: f32,
    style: f32,
    block_area: f32,
}

impl Chain {
    pub(super) fn ground(family: usize) -> Arc<Self> {
        Arc::new(Self {
            parent: None,
            id: None,
            family,
            row: Vec::new(),
            voids: Vec::new(),
            tally: Tally::default(),
        })
    }

    /// This chain and each shorter one under it, but for the ground.
    pub(super) fn links(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |chain| chain.parent.as_deref())
            .filter(|chain| !chain.row.is_empty())
    }

    /// From the top down.
    pub(super) fn rows(&self) -> impl Iterator<Item = &[Block]> {
        self.links().map(|chain| chain.row.as_slice())
    }

    /// The sums with one more row, whose openings are left in `voids`.
    pub(super) fn tally_with(
        &self,
        row: &[Block],
        course: Course,
        site: &Site,
        taste: &Taste,
        voids: &mut Vec<Void>,
    ) -> Tally {
        let Tally { height, run, lost, style, block_area, .. } = self.tally;
        let band = site.band(height, course);
        let bare = find_voids(row, &band.spans, course, voids);
        let leaked = self.pass_pockets_up(voids);
        let repeats = run.filter(|(last, _)| *last == course).map_or(0, |(_, rows)| rows);
        let monotony = match (course, repeats) {
            (_, 0) => 0.0,
            (Course::PLANKS, 1) => SECOND_PLANKS,
            (Course::PLANKS, _) => MORE_PLANKS,
            _ => REPEAT * repeats as f32,
        };
        let open = |under: &Void| voids.iter().map(|void| void.span.overlap(under.span)).sum();
        let shafts: f32 = self.voids.iter().map(|under| under.shaft_cost(open(under))).sum();
        let row_area: f32 = row.iter().map(Block::area).sum();
        Tally {
            height: height + course.rise(),
            run: Some((course, repeats + 1)),
            lost: lost + band.waste + bare + leaked,
            pockets: voids.iter().filter_map(|void| void.pocket).sum(),
            style: style
                + shafts
                + monotony * row_area
                + taste.row_cost(row, course, &band.spans, &self.row),
            block_area: block_area + row_area,
        }
    }

    /// Joins the top row's voids to those of the next. Returns the area that this opens to the air.
    fn pass_pockets_up(&self, above: &mut [Void]) -> f32 {
        let joined = |a: &Void, b: &Void| a.span.overlap(b.span) >= SEAM;
        let mut leaked = 0.0;
        for void in above.iter_mut() {
            if self.voids.iter().any(|under| under.pocket.is_none() && joined(under, void)) {
                leaked += BREACH * void.pocket.take().unwrap_or(0.0);
            }
        }
        for under in &self.voids {
            let Some(pocket) = under.pocket else { continue };
            if above.iter().any(|void| void.pocket.is_none() && joined(under, void)) {
                leaked += pocket;
            } else if let Some(void) = above.iter_mut().find(|void| joined(under, void)) {
                void.pocket = void.pocket.map(|own| own + pocket);
            }
        }
        leaked
    }
}

impl Tally {
    /// What the chain has cost, and must at least still cost. Chains are ranked by this.
    pub(super) fn cost(&self, site: &Site) -> f32 {
        self.loss(site) + self.style + self.density_cost(site)
    }

    /// The part of the cost that is likeness.
    pub(super) fn loss(&self, site: &Site) -> f32 {
        site.likeness * (self.lost + AT_RISK * self.pockets + site.outlook(self.height))
    }

    /// The cost if the chain ends here.
    pub(super) fn final_cost(&self, site: &Site) -> f32 {
        site.likeness * (self.lost + self.pockets + site.area_above(self.height))
            + self.style
            + self.density_cost(site)
    }

    /// The block area over the density's aim, as a height of solid wall.
    pub(super) fn excess(&self, site: &Site) -> f32 {
        let aim = 0.27 + 0.73 * site.options.density as f32;
        (self.block_area - aim * site.area_below(self.height)) / mean_width(site)
    }

    fn density_cost(&self, site: &Site) -> f32 {
        OFF_DENSITY * (self.excess(site).abs() - DENSITY_SLACK).max(0.0) * mean_width(site)
    }
}

fn mean_width(site: &Site) -> f32 {
    site.area_above(0) / area(1000, site.height())
}

/// Lists a row's openings, and returns the area that it leaves bare at the ends of the spans.
fn find_voids(row: &[Block], spans: &[Span], course: Course, voids: &mut Vec<Void>) -> f32 {
    const FAR: Milli = Milli::MAX / 4;
    let gaps = Span::new(-FAR, FAR).without(row.iter().map(|block| block.span));
    voids.clear();
    voids.extend(gaps.filter(|gap| gap.width() >= SEAM).map(|gap| {
        let between_walls = spans.iter().any(|span| span.contains(gap));
        Void { span: gap, pocket: between_walls.then(|| area(gap.width(), course.rise())) }
    }));
    let bare = |&span: &Span| {
        let walled = under(row, span).iter().map(|block| block.span).reduce(Span::hull);
        span.width() - walled.map_or(0, Span::width)
    };
    area(spans.iter().map(bare).sum(), course.rise())
}
