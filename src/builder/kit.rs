//! The blocks that a build may use, grouped by height.

use itertools::Itertools;

use super::block::{BED_JOINT, Variant};
use crate::game::{BlockType, Forbidden, Game};
use crate::silhouette::spans::Milli;

/// The variants of one height: those that can share a row.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Course {
    /// Its place in the kit.
    pub(super) index: usize,
    pub(super) height: Milli,
    /// Narrowest first.
    pub(super) variants: Vec<Variant>,
}

impl Course {
    /// How much a row of this course raises a chain.
    pub(super) fn rise(&self) -> Milli {
        self.height + BED_JOINT
    }

    pub(super) fn narrowest(&self) -> Milli {
        self.variants[0].width()
    }
}

#[derive(Debug, Clone)]
pub(super) struct Kit {
    /// Lowest first. There is at least one.
    pub(super) courses: Vec<Course>,
}

impl Kit {
    /// The thesis's 13 variants at a version's sizes, unless every one is forbidden.
    pub(super) fn of(game: Game, forbidden: &Forbidden) -> Option<Self> {
        let boxes =
            BlockType::ALL.iter().filter(|block| block.is_box() && forbidden.allows_any(**block));
        let variants = boxes.flat_map(|&block| {
            // SquareTiny is turned, which makes it level with the planks.
            let turns: &[bool] = match block {
                BlockType::SquareTiny => &[true],
                BlockType::SquareSmall | BlockType::SquareHole => &[false],
                _ => &[false, true],
            };
            turns.iter().map(move |&turned| Variant::of(game, block, turned))
        });
        let sorted = variants.sorted_by_key(|variant| (variant.height(), variant.width()));
        let groups = sorted.chunk_by(|variant| variant.height());
        let course = |(index, (height, variants))| Course {
            index,
            height,
            variants: Vec::from_iter(variants),
        };
        let courses: Vec<Course> = groups.into_iter().enumerate().map(course).collect();
        (!courses.is_empty()).then_some(Self { courses })
    }

    /// The lowest course, and the only one with lintels.
    pub(super) fn planks(&self) -> &Course {
        &self.courses[0]
    }

    pub(super) fn course_of(&self, variant: Variant) -> Option<&Course> {
        self.courses.iter().find(|course| course.variants.contains(&variant))
    }

    pub(super) fn variants(&self) -> impl Iterator<Item = Variant> {
        self.courses.iter().flat_map(|course| course.variants.iter().copied())
    }

    pub(super) fn narrowest(&self) -> Milli {
        self.courses.iter().map(Course::narrowest).fold(Milli::MAX, Milli::min)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn courses_follow_the_version() {
        let heights = |game| {
            let kit = Kit::of(game, &Forbidden::default()).unwrap();
            assert_eq!(kit.variants().count(), 13);
            kit.courses.iter().map(|course| course.height).collect_vec()
        };
        assert_eq!(heights(Game::Classic), [220, 430, 840, 850, 1680, 2060]);
        assert_eq!(heights(Game::Llms4pcg), [220, 430, 700, 840, 850, 1680, 2060]);
        assert_eq!(heights(Game::PhyQ), [185, 380, 765, 1545, 1885]);
    }
}
