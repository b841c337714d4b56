//! Growing the library from groups of blocks that have been seen to stand.

use itertools::Itertools;
use rand::seq::SliceRandom;

use super::library::{Composite, CompositeOrigin, Library};
use crate::evolve::frames::{LINTELS, frame};
use crate::evolve::tuning::{
    GROUP_BLOCKS, GROUPS_TRIED, MAX_GROUP_HEIGHT, NEW_PER_GENERATION, NEW_PER_IMPORT,
};
use crate::game::{Bounds, Forbidden, GROUND_Y, Level, Piece, all_below, supports};
use crate::physics::stands;
use crate::seed::Random;

impl Library {
    /// Adds a few of the groups that stayed in place: each is a block with all that bears it.
    pub(super) fn harvest(&mut self, blocks: &[Piece], stayed: &[bool], random: &mut Random) {
        let mut groups = groups(blocks, stayed);
        groups.shuffle(random);
        self.add_standing(groups, CompositeOrigin::Harvested, NEW_PER_GENERATION);
    }

    /// Adds two copies of a harvested composite under one lintel, so that groups also grow sideways.
    pub(super) fn join(&mut self, forbidden: &Forbidden, random: &mut Random) {
        let piers = self.composites().iter().filter(|it| it.origin == CompositeOrigin::Harvested);
        let lintels = LINTELS.into_iter().filter(|&lintel| forbidden.allows_any(lintel));
        let pairs = piers.cartesian_product(lintels).collect_vec();
        let joined = pairs.choose_multiple(random, GROUPS_TRIED);
        let joined = joined.filter_map(|(pier, lintel)| frame(&pier.blocks, *lintel));
        let useful = joined.filter(|it| has_useful_size(it)).collect();
        self.add_standing(useful, CompositeOrigin::Joined, 1);
    }

    /// Adds a level's blocks as one composite, and its largest groups. Says how many were new.
    pub fn import(&mut self, level: &Level) -> usize {
        let blocks = level.blocks().map(|block| block.in_game(self.game())).collect_vec();
        let mut groups = groups(&blocks, &vec![true; blocks.len()]);
        groups.sort_by_cached_key(|group| std::cmp::Reverse(group.len()));
        self.add_standing(vec![blocks], CompositeOrigin::Imported, 1)
            + self.add_standing(groups, CompositeOrigin::Imported, NEW_PER_IMPORT)
    }

    /// Adds up to `most` groups that are new and stand alone.
    fn add_standing(
        &mut self,
        groups: Vec<Vec<Piece>>,
        origin: CompositeOrigin,
        most: usize,
    ) -> usize {
        let mut added = 0;
        for group in groups.iter().take(GROUPS_TRIED) {
            let Ok(composite) = Composite::new(group, origin) else { continue };
            if added < most && self.has_room_for(&composite) && stands(&composite.level()) {
                self.add(composite);
                added += 1;
            }
        }
        added
    }
}

/// For each block, itself and all that it rests on, where all of them stayed in place.
fn groups(blocks: &[Piece], stayed: &[bool]) -> Vec<Vec<Piece>> {
    let below = supports(blocks);
    // A post under a lintel is harvested only as part of its frame.
    let is_post =
        |block: &usize| below.iter().any(|under| under.len() > 1 && under.contains(block));
    let groups = (0..blocks.len()).filter(|top| !is_post(top)).map(|top| all_below(&below, top));
    let sound = groups.filter(|group| group.iter().all(|&number| stayed[number]));
    let sound = sound.map(|group| group.into_iter().map(|number| blocks[number]).collect_vec());
    sound.filter(|group| has_useful_size(group)).collect()
}

fn has_useful_size(group: &[Piece]) -> bool {
    GROUP_BLOCKS.contains(&group.len())
        && Bounds::of(group)
            .is_some_and(|all| all.top - all.bottom.max(GROUND_Y) <= MAX_GROUP_HEIGHT)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evolve::raised;
    use crate::game::BlockType::*;
    use crate::seed::stream;

    /// Four squares on top of each other, and a plank that lies apart.
    fn stack() -> Vec<Piece> {
        let squares = (0..4).map(|n| raised(SquareSmall, 2.0, 0.015 + 0.445 * f64::from(n)));
        squares.chain([raised(RectBig, 5.0, 0.015)]).collect()
    }

    fn sizes(library: &Library, origin: CompositeOrigin) -> Vec<usize> {
        let found = library.composites().iter().filter(|composite| composite.origin == origin);
        found.map(|composite| composite.blocks.len()).sorted().collect()
    }

    #[test]
    fn only_groups_that_stayed_are_harvested_and_only_once() {
        let (mut library, random) = (Library::default(), &mut stream(0, &[]));
        library.harvest(&stack(), &[true, true, true, false, true], random);
        assert_eq!(sizes(&library, CompositeOrigin::Harvested), [3]);
        library.harvest(&stack(), &[true; 5], random);
        assert_eq!(sizes(&library, CompositeOrigin::Harvested), [3, 4]);
    }

    #[test]
    fn a_group_that_falls_alone_is_not_harvested() {
        let (mut library, mut blocks) = (Library::default(), stack());
        blocks[2].x += 0.3;
        assert_eq!(groups(&blocks[..3], &[true; 3]).len(), 1);
        library.harvest(&blocks[..3], &[true; 3], &mut stream(0, &[]));
        assert!(sizes(&library, CompositeOrigin::Harvested).is_empty());
    }

    #[test]
    fn a_group_that_would_leave_no_room_above_it_is_of_no_use() {
        let group = |last| [0.0, 1.0, last].map(|bottom| raised(SquareSmall, 0.0, bottom));
        assert!(has_useful_size(&group(3.5)) && !has_useful_size(&group(3.7)));
    }

    #[test]
    fn joining_puts_two_copies_under_a_lintel() {
        let (mut library, random) = (Library::default(), &mut stream(0, &[]));
        library.harvest(&stack()[..3], &[true; 3], random);
        library.join(&Forbidden::default(), random);
        assert_eq!(sizes(&library, CompositeOrigin::Joined), [7]);
    }

    #[test]
    fn a_level_gives_its_whole_structure_and_its_groups() {
        let mut library = Library::default();
        assert_eq!(library.import(&Level::new(Vec::new(), stack())), 3);
        assert_eq!(sizes(&library, CompositeOrigin::Imported), [3, 4, 5]);
    }
}
