//! Which blocks a structure is made of, in each third of the shape's height.

use super::block::{Block, Variant};
use super::space::site::{Site, THIRDS};

/// A number for each variant, by its index.
type Shares = [f32; Variant::COUNT];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Mix {
    areas: [Shares; THIRDS],
    /// The variant at each index that has been used.
    variants: [Option<Variant>; Variant::COUNT],
}

impl Mix {
    pub(super) const NONE: Self =
        Self { areas: [[0.0; Variant::COUNT]; THIRDS], variants: [None; Variant::COUNT] };

    pub(super) fn of(blocks: &[Block], site: &Site) -> Self {
        Self::NONE.with(blocks, 0, site)
    }

    /// Each block counts where its middle is, but not in a third under `lowest`.
    pub(super) fn with(mut self, blocks: &[Block], lowest: usize, site: &Site) -> Self {
        for block in blocks {
            let third = site.third_at((block.bottom + block.top) / 2).max(lowest);
            self.areas[third][block.variant.index()] += block.area();
            self.variants[block.variant.index()] = Some(block.variant);
        }
        self
    }

    /// Each variant's share of a third's block area.
    pub(super) fn in_third(&self, third: usize) -> Shares {
        shares(self.areas[third])
    }

    pub(super) fn share(&self, third: usize, variant: Variant) -> f32 {
        self.in_third(third)[variant.index()]
    }

    fn whole(&self) -> Shares {
        shares(std::array::from_fn(|index| self.areas.iter().map(|areas| areas[index]).sum()))
    }

    /// Each third with each variant that is in it.
    pub(super) fn used(&self) -> impl Iterator<Item = (usize, Variant)> {
        let all = (0..THIRDS).flat_map(|third| self.variants().map(move |each| (third, each)));
        all.filter(|&(third, variant)| self.areas[third][variant.index()] > 0.0)
    }

    fn variants(&self) -> impl Iterator<Item = Variant> {
        self.variants.iter().flatten().copied()
    }

    /// Each variant with its share of the whole.
    pub(super) fn shares(&self) -> impl Iterator<Item = (Variant, f32)> {
        let whole = self.whole();
        self.variants().map(move |variant| (variant, whole[variant.index()]))
    }

    /// The variant with the most area in a third, unless that is empty.
    pub(super) fn main_in(&self, third: usize) -> Option<Variant> {
        let area = |variant: &Variant| self.areas[third][variant.index()];
        self.variants().filter(|each| area(each) > 0.0).max_by(|a, b| area(a).total_cmp(&area(b)))
    }

    /// The roots of the shares of each third, and then of the whole. With roots, the square of a
    /// distance follows the share of blocks that differ, however many variants they are spread over.
    pub(super) fn vector(&self) -> Vec<f32> {
        let parts = (0..THIRDS).map(|third| self.in_third(third)).chain([self.whole()]);
        parts.flatten().map(f32::sqrt).collect()
    }

    /// The share of block area that would have to change variant to make two mixes the same.
    pub(super) fn contrast(&self, other: &Self) -> f64 {
        contrast(self.whole(), other.whole())
    }

    /// The mean of that share over the thirds.
    pub(super) fn contrast_by_thirds(&self, other: &Self) -> f64 {
        let each = (0..THIRDS).map(|third| contrast(self.in_third(third), other.in_third(third)));
        each.sum::<f64>() / THIRDS as f64
    }
}

fn contrast(one: Shares, other: Shares) -> f64 {
    f64::from(one.into_iter().zip(other).map(|(a, b)| (a - b).abs()).sum::<f32>() / 2.0)
}

fn shares(areas: Shares) -> Shares {
    let total = areas.iter().sum::<f32>().max(f32::MIN_POSITIVE);
    areas.map(|area| area / total)
}
