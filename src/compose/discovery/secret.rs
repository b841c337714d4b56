//! What a layout can hide for the player to discover.

use crate::compose::plan::site::ceiling;
use crate::compose::plan::terrain::Earth;
use crate::compose::plan::theme::SecretKind;
use crate::compose::search::layout::{LevelLayout, Placed, are_apart};
use crate::compose::tuning::{
    BOULDER_FLIGHT, GROUND_MARGIN, RAMP_SLOPE, RAMP_TOP_WIDTH, UNPLANNED_SECRET_WEIGHT,
};
use crate::furnish::{Arc, Pitch, standing_out};
use crate::game::BlockType::{Circle, RectBig, RectFat};
use crate::game::{BlockType, Bounds, Kind, Level, Material, Piece, Point, RESTING_GAP};
use crate::physics::blast_share;

/// Something to discover, in a structure of a layout by its number.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Secret {
    /// A boulder on a ramp in the air, whose slope leads to a crate at the structure's foot.
    Boulder(usize),
    /// The structure stands on a plank, and that on two crates.
    Stilts(usize),
    /// A crate in a room of its ground floor, under the beams.
    Cellar(usize, Point),
    /// A pillar that it cannot do without, in a material of its own.
    WeakPoint(usize, usize),
}

/// A layout with a secret in it.
pub(crate) struct WithSecret<'a> {
    pub(crate) secret: Secret,
    pub(crate) layout: LevelLayout<'a>,
    /// The centre of the piece that a bird must strike.
    pub(crate) trigger: Point,
    /// About how likely it is to work and to be worth finding, from 0 to 1.
    pub(crate) promise: f64,
}

impl Secret {
    /// Every secret that fits in a layout.
    pub(crate) fn all<'a>(layout: &LevelLayout<'a>) -> impl Iterator<Item = WithSecret<'a>> {
        let each = layout.structures.iter().enumerate().flat_map(|(number, placed)| {
            let cellars = placed.structure.cellars.iter().map(move |&at| Self::Cellar(number, at));
            let pillars = placed.structure.weak_points.iter().take(2);
            [Self::Boulder(number), Self::Stilts(number)]
                .into_iter()
                .chain(cellars.take(1))
                .chain(pillars.map(move |&pillar| Self::WeakPoint(number, pillar)))
        });
        each.filter_map(|secret| secret.hide_in(layout))
    }

    pub(crate) fn kind(self) -> SecretKind {
        match self {
            Self::Boulder(_) => SecretKind::Boulder,
            Self::Stilts(_) | Self::Cellar(..) => SecretKind::Tnt,
            Self::WeakPoint(..) => SecretKind::WeakPoint,
        }
    }

    pub(crate) fn host(self) -> usize {
        let (Self::Boulder(host)
        | Self::Stilts(host)
        | Self::Cellar(host, _)
        | Self::WeakPoint(host, _)) = self;
        host
    }

    fn hide_in<'a>(self, plain: &LevelLayout<'a>) -> Option<WithSecret<'a>> {
        let host = &plain.structures[self.host()];
        let (layout, trigger) = match self {
            Self::Boulder(_) => with_boulder(plain, host)?,
            Self::Stilts(number) => on_stilts(plain, number)?,
            Self::Cellar(_, at) => with_cellar(plain, host, at)?,
            Self::WeakPoint(number, pillar) => with_weak_point(plain, number, pillar)?,
        };
        let at_stake: f64 = match self {
            Self::WeakPoint(..) => host.seats.len() as f64,
            _ => layout.pigs().map(|pig| blast_harm(&layout, &pig)).sum(),
        };
        // The shot ends just before the trigger, so that only the walls in front of it count.
        let arc = Arc::through(Level::SLINGSHOT, [trigger[0] - 0.2, trigger[1]], Pitch::Low, 1.0)?;
        let exposure = 1.0 / (1 + plain.obstacles(&arc)?).pow(2) as f64;
        let fit =
            if self.kind() == plain.plan.theme.secret { 1.0 } else { UNPLANNED_SECRET_WEIGHT };
        let promise = fit * exposure.sqrt() * (0.5 + at_stake / 4.0).min(1.0);
        (at_stake >= 1.0).then_some(WithSecret { secret: self, layout, trigger, promise })
    }
}

/// The share of a pig's life that a layout's crates would take.
fn blast_harm(layout: &LevelLayout, pig: &Piece) -> f64 {
    let blast = layout.plan.game().table().tnt.blast;
    let crates = layout.secret_pieces.iter().filter(|piece| piece.kind == Kind::Tnt);
    crates.map(|tnt| blast_share(blast, [tnt.x, tnt.y], pig)).sum::<f64>().min(1.0).powi(2)
}

/// A bird would shatter the boulder, so a block before it takes the blow and passes it on.
fn with_boulder<'a>(plain: &LevelLayout<'a>, host: &Placed) -> Option<(LevelLayout<'a>, Point)> {
    let terrace = host.site.has_tnt_space.then(|| host.terrace())?;
    let tnt = resting(plain, Kind::Tnt, 0.0, terrace.y);
    let tnt = tnt.moved(host.bounds().left - 0.06 - tnt.size()[0] / 2.0, 0.0);
    let slope_end = tnt.x - BOULDER_FLIGHT;
    let (left, slope_start) =
        (slope_end - RAMP_SLOPE[0] - RAMP_TOP_WIDTH, slope_end - RAMP_SLOPE[0]);
    let y = plain.lowest_island_top(left, slope_end) + RAMP_SLOPE[1] - 0.2;
    let boulder = resting(plain, block(plain, Circle, Material::Stone)?, slope_start - 0.3, y);
    let [length, width] = plain.plan.game().block_size(RectFat);
    let x = boulder.bounds().left - RESTING_GAP - width / 2.0;
    let buffer =
        Piece::new(block(plain, RectFat, Material::Wood)?, x, y + RESTING_GAP + length / 2.0);
    let is_clear = plain.pigs().all(|pig| are_apart(&pig, &tnt));
    (is_clear && y + length < ceiling(slope_start)).then(|| {
        let mut layout = plain.clone();
        layout.islands.push(Earth::island(vec![
            [left, y],
            [slope_start, y],
            [slope_end, y - RAMP_SLOPE[1]],
        ]));
        layout.secret_pieces.extend([boulder, buffer.turned(90.0), tnt]);
        (layout, [buffer.x, buffer.y])
    })
}

fn on_stilts<'a>(plain: &LevelLayout<'a>, number: usize) -> Option<(LevelLayout<'a>, Point)> {
    let host = &plain.structures[number];
    let (bounds, floor, game) = (host.bounds(), host.terrace().y, plain.plan.game());
    let ([length, thickness], [side, height]) = (game.block_size(RectBig), game.size(Kind::Tnt));
    let (middle, lift) = (bounds.centre()[0], height + thickness + 2.0 * RESTING_GAP);
    let raised = Bounds { top: bounds.top + lift + 0.5, ..bounds.grown(GROUND_MARGIN) };
    let is_free =
        plain.islands.iter().filter_map(Earth::bounds).all(|island| !island.overlaps(&raised));
    let fits = (length - 2.0 * GROUND_MARGIN..=length + 0.02).contains(&bounds.width());
    if !fits || !is_free || raised.top > ceiling(middle) || plain.plan.requirements.shape.is_some()
    {
        return None;
    }
    let crates = [-0.5, 0.5]
        .map(|end| resting(plain, Kind::Tnt, middle + end * (length - side - 0.1), floor));
    let plank = block(plain, RectBig, Material::Wood)?;
    let plank = resting(plain, plank, middle, floor + height + RESTING_GAP);
    let mut layout = plain.clone();
    layout.structures[number].shift[1] += lift;
    layout.secret_pieces.extend(crates.into_iter().chain([plank]));
    Some((layout, [crates[0].x, crates[0].y]))
}

fn with_cellar<'a>(
    plain: &LevelLayout<'a>,
    host: &Placed,
    [x, y]: Point,
) -> Option<(LevelLayout<'a>, Point)> {
    let tnt =
        Piece::new(Kind::Tnt, x + host.shift[0], y + host.shift[1]).in_game(plain.plan.game());
    host.pigs().all(|pig| are_apart(&pig, &tnt)).then(|| {
        let mut layout = plain.clone();
        layout.secret_pieces.push(tnt);
        (layout, [tnt.x, tnt.y])
    })
}

fn with_weak_point<'a>(
    plain: &LevelLayout<'a>,
    number: usize,
    pillar: usize,
) -> Option<(LevelLayout<'a>, Point)> {
    let host = &plain.structures[number];
    let piece = host.structure.pieces[pillar].moved(host.shift[0], host.shift[1]);
    let kind = block(plain, piece.block()?, standing_out(&piece))?;
    let mut layout = plain.clone();
    layout.structures[number].swap = Some((pillar, kind));
    Some((layout, [piece.x, piece.y]))
}

/// A block in this material, or in another if that is forbidden.
fn block(layout: &LevelLayout, block: BlockType, wanted: Material) -> Option<Kind> {
    Some(Kind::Block(block, layout.plan.forbidden().material_for(block, wanted)?))
}

/// An unturned piece on a floor.
fn resting(layout: &LevelLayout, kind: Kind, x: f64, floor: f64) -> Piece {
    let game = layout.plan.game();
    Piece::new(kind, x, floor + RESTING_GAP + game.size(kind)[1] / 2.0).in_game(game)
}
