//! The paper's initialisations.

use rand::Rng;
use rand::seq::SliceRandom;

use super::operators::ROTATION_STEP;
use super::{FreeForm, Init};
use crate::evolve::{block, one_of};
use crate::game::{Bounds, Piece, overlaps};
use crate::seed::Random;

/// Where a founder's centres lie. The size is that of the paper's published program.
const FOUNDER_AREA: Bounds = Bounds { left: -2.5, bottom: -3.3, right: 2.5, top: 0.0 };
/// The side of the smallest block.
const FOUNDER_GRID: f64 = 0.21;
/// Ends the search for a free place in an area that is full.
const DRAWS_PER_BLOCK: usize = 200;

impl FreeForm {
    /// A founder of `count` blocks, or of as many as there is room for.
    pub(super) fn scattered(&self, count: usize, random: &mut Random) -> Vec<Piece> {
        let init = self.settings.init;
        let mut blocks = Vec::new();
        if let Some(frame) = self.frames.choose(random).filter(|_| init == Init::Preconfigured) {
            let x = self.random_block(true, random).x;
            blocks.extend(frame.iter().take(count).map(|piece| piece.moved(x, 0.0)));
        }
        let on_grid = !matches!(init, Init::Random | Init::NoOverlap);
        let apart = matches!(init, Init::NoOverlap | Init::DiscreteNoOverlap);
        for _ in 0..count * DRAWS_PER_BLOCK {
            if blocks.len() == count {
                break;
            }
            let new = self.random_block(on_grid, random);
            let crosses = |&old: &Piece| overlaps(&[old, new]).iter().any(|it| it.other.is_some());
            if !(apart && blocks.iter().any(crosses)) {
                blocks.push(new);
            }
        }
        blocks
    }

    fn random_block(&self, on_grid: bool, random: &mut Random) -> Piece {
        let mut within = |low: f64, high: f64| {
            let offset = random.gen_range(0.0..high - low);
            low + if on_grid { (offset / FOUNDER_GRID).floor() * FOUNDER_GRID } else { offset }
        };
        let (x, y) = (
            within(FOUNDER_AREA.left, FOUNDER_AREA.right),
            within(FOUNDER_AREA.bottom, FOUNDER_AREA.top),
        );
        let kind = one_of(&self.types, random);
        block(self.settings.game, kind, x, y)
            .turned(ROTATION_STEP * f64::from(random.gen_range(0..4_u8)))
            .rounded()
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::evolve::free_form::{Preset, Settings};
    use crate::evolve::generations::Algorithm;
    use crate::seed::stream;

    fn algorithm(init: Init) -> FreeForm {
        FreeForm::new(Settings { init, ..Preset::E1.into() }).unwrap()
    }

    fn founders(init: Init) -> Vec<Vec<Piece>> {
        let algorithm = algorithm(init);
        (0..30).map(|seed| algorithm.founder(&mut stream(seed, &[]))).collect()
    }

    #[test]
    fn each_initialisation_keeps_its_own_promises_and_no_others() {
        let is_step =
            |offset: f64| (offset / FOUNDER_GRID - (offset / FOUNDER_GRID).round()).abs() < 1e-6;
        for (init, on_grid, apart) in [
            (Init::Random, false, false),
            (Init::NoOverlap, false, true),
            (Init::Discrete, true, false),
            (Init::DiscreteNoOverlap, true, true),
        ] {
            let founders = founders(init);
            let blocks = || founders.iter().flatten();
            assert!(founders.iter().all(|founder| (5..=20).contains(&founder.len())));
            assert_eq!(blocks().map(|piece| piece.rotation as u32).unique().count(), 4);
            assert_eq!(blocks().map(Piece::block).unique().count(), 8);
            let aligned = |it: &Piece| {
                is_step(it.x - FOUNDER_AREA.left) && is_step(it.y - FOUNDER_AREA.bottom)
            };
            assert_eq!(blocks().all(aligned), on_grid, "{init:?}");
            let mut crossings = founders.iter().flat_map(|founder| overlaps(founder));
            assert_eq!(crossings.all(|overlap| overlap.other.is_none()), apart, "{init:?}");
        }
    }

    #[test]
    fn a_preconfigured_founder_holds_a_whole_frame() {
        let frames = algorithm(Init::Preconfigured).frames;
        for founder in founders(Init::Preconfigured) {
            let holds = |frame: &Vec<Piece>, x: f64| {
                let is_at = |part: &Piece, it: &Piece| it.rounded() == part.moved(x, 0.0).rounded();
                frame.iter().all(|part| founder.iter().any(|it| is_at(part, it)))
            };
            assert!(frames.iter().any(|frame| founder.iter().any(|lintel| holds(frame, lintel.x))));
        }
    }
}
