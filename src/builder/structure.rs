//! A draft, furnished as a level.

use super::block::Block;
use super::finish::draft::Draft;
use super::layer::Layer;
use super::mix::Mix;
use super::options::Options;
use super::row_id::RowId;
use super::space::plot::Plot;
use super::style::Style;
use super::support::ledges::Ledge;
use super::support::statics::weigh;
use crate::balance::{Balanced, Balancer, Miss};
use crate::control::Control;
use crate::furnish::{Masonry, Pattern, add_pigs, birds_for};
use crate::game::{Bounds, GROUND_Y, Layout, Level, Piece, Point, level_name};
use crate::physics::stands;
use crate::play::Solution;
use crate::silhouette::Silhouette;
use crate::silhouette::spans::units;

/// A structure that stands, with its level and its measures.
#[derive(Debug, Clone)]
pub struct Structure {
    index: usize,
    origin: Point,
    pub(super) furnished: Furnished,
    style: Style,
    rows: Vec<RowId>,
    /// How many blocks were added to the rows, and taken from them to make way for caps.
    pub(crate) coping_added: usize,
    pub(crate) coping_removed: usize,
    cover: f64,
    fill: f64,
    ledges: f64,
    pub(super) mix: Mix,
    pub(super) layout: Layout,
}

/// A level that stands, and how it plays if that was asked.
#[derive(Debug, Clone)]
pub(super) struct Furnished {
    level: Level,
    pub(super) solution: Option<Solution>,
    naive_win_rate: Option<f64>,
}

/// Why a draft gave no level.
pub(super) enum Rejection {
    Fell,
    Unwon,
    OffTarget,
    Cancelled,
}

/// What makes a level of a draft.
pub(super) struct Furnisher<'a> {
    pub(super) silhouette: &'a Silhouette,
    pub(super) plot: Plot,
    pub(super) options: &'a Options,
    pub(super) layers: &'a [Layer],
}

impl Furnisher<'_> {
    /// A level may miss its difficulty by the `tolerance`, a share of wins.
    pub(super) fn furnish(
        &self,
        draft: &Draft,
        tolerance: f64,
        control: &Control,
    ) -> Result<Furnished, Rejection> {
        let go_on = || if control.is_cancelled() { Err(Rejection::Cancelled) } else { Ok(()) };
        go_on()?;
        let level = Some(self.level(draft)).filter(stands).ok_or(Rejection::Fell)?;
        if !self.options.winnable {
            return Ok(Furnished { level, solution: None, naive_win_rate: None });
        }
        let balanced = self.balancer().balance_within(&level, tolerance, control);
        go_on()?;
        let Balanced { level, solution, naive_win_rate, .. } =
            balanced.map_err(|miss| match miss {
                Miss::Unwon => Rejection::Unwon,
                Miss::TooEasy | Miss::TooHard => Rejection::OffTarget,
            })?;
        Ok(Furnished { level, solution: Some(solution), naive_win_rate })
    }

    fn balancer(&self) -> Balancer {
        let Options { pigs: [least, most], seed, difficulty, materials, .. } = *self.options;
        let balancer = Balancer::new().pigs(least, most).seed(seed);
        // Any other pattern was asked for, or is a picture's.
        let balancer = balancer.keep_materials(materials != Some(Pattern::Mixed));
        let balancer = balancer.forbid(self.options.forbid.clone());
        difficulty.into_iter().fold(balancer, Balancer::difficulty)
    }

    /// The draft's blocks in their materials, with its ledges, pigs and birds.
    fn level(&self, draft: &Draft) -> Level {
        let (Plot { origin, game, .. }, options, mut random) =
            (self.plot, self.options, draft.random.clone());
        let masonry = |(block, load): (&Block, f32)| {
            let (id, row) = draft.row_of.get(block).copied().unzip();
            let piece = block.piece(origin, game);
            let Bounds { left, bottom, right, top } = piece.bounds().moved(origin.map(|at| -at));
            Masonry {
                piece,
                pictured: self.silhouette.material_in([left, bottom, right, top]),
                row,
                cluster: id.map_or(0, |id| self.layers[id.layer].clustering().labels()[id.member]),
                pressure: f64::from(load + block.area()) / units(block.span.width()),
            }
        };
        let masonry: Vec<Masonry> =
            draft.blocks.iter().zip(weigh(&draft.blocks).0).map(masonry).collect();
        let mut pieces = options.materials.unwrap_or(Pattern::Mixed).dress(
            &masonry,
            &options.forbid,
            &mut random,
        );
        pieces.extend(Ledge::under(&draft.blocks).iter().map(|ledge| ledge.piece(origin, game)));
        add_pigs(&mut pieces, options.pigs[0]..=options.pigs[1], &mut random);
        self.plot.level(birds_for(&pieces), pieces)
    }

    /// The build's structure with this index, once its level is known to stand.
    pub(super) fn structure(
        &self,
        index: usize,
        draft: Draft,
        furnished: Furnished,
        style: Style,
    ) -> Structure {
        let coping_added =
            draft.blocks.iter().filter(|block| !draft.row_of.contains_key(block)).count();
        let platforms = furnished.level.pieces.iter().filter(|piece| piece.is_platform());
        let ledges: f64 = platforms.map(Piece::area).sum();
        Structure {
            index,
            origin: self.plot.origin,
            furnished,
            style,
            coping_added,
            coping_removed: draft.row_of.len() + coping_added - draft.blocks.len(),
            rows: draft.rows,
            cover: draft.cover,
            fill: draft.fill,
            ledges: ledges / self.silhouette.area() + 0.0,
            mix: draft.mix,
            layout: draft.layout,
        }
    }
}

impl Structure {
    /// The stem of its level's file, such as `level-04`.
    pub fn name(&self) -> String {
        level_name(self.index)
    }

    /// The silhouette's (0, 0) in its level.
    pub fn origin(&self) -> [f64; 2] {
        self.origin
    }

    /// The shots that win the level, if a winnable level was asked for.
    pub fn solution(&self) -> Option<&Solution> {
        self.furnished.solution.as_ref()
    }

    /// The naive agent's share of wins while the level was balanced, if a difficulty was asked for.
    pub fn naive_win_rate(&self) -> Option<f64> {
        self.furnished.naive_win_rate
    }

    /// The structure with its materials, ledges, pigs and birds.
    pub fn level(&self) -> &Level {
        &self.furnished.level
    }

    /// The group of structures that it looks like.
    pub fn style(&self) -> &Style {
        &self.style
    }

    /// Its rows, limb by limb, from the ground up.
    pub fn rows(&self) -> &[RowId] {
        &self.rows
    }

    /// The share of the silhouette taken by blocks, ledges, seams narrower than 0.2, and closed rooms.
    pub fn cover(&self) -> f64 {
        self.cover
    }

    /// The blocks' area over the silhouette's.
    pub fn fill(&self) -> f64 {
        self.fill
    }

    /// The ledges' area over the silhouette's.
    pub fn ledges(&self) -> f64 {
        self.ledges
    }

    /// The height of its highest block above the ground.
    pub fn height(&self) -> f64 {
        Bounds::of(self.level().blocks()).map_or(0.0, |bounds| bounds.top - GROUND_Y)
    }

    /// Its mix of blocks in each third of the shape's height, and in the whole. The builder chooses
    /// which structures to write by the Euclidean distances between these.
    pub fn vector(&self) -> Vec<f32> {
        self.mix.vector()
    }

    /// The share of two structures' blocks that they do not have in common, from 0 to 1.
    pub fn difference(&self, other: &Self) -> f64 {
        self.layout.difference(&other.layout)
    }

    /// The share of block area that would have to change type to give two structures the same mix
    /// of blocks, from 0 to 1. Lying and upright count as two types.
    pub fn contrast(&self, other: &Self) -> f64 {
        self.mix.contrast(&other.mix)
    }
}
