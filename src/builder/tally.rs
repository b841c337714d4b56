//! What became of one pass's drafts, and what that asks of the next pass.

use super::tuning::FALLS_PER_SUCCESS;

#[derive(Debug, Clone, Copy)]
pub(super) struct Tally {
    /// The structures that were still wanted, and the drafts that the pass found.
    pub(super) wanted: usize,
    pub(super) offered: usize,
    /// The drafts that stood, whether or not they met their difficulty, and those that fell.
    pub(super) stood: usize,
    pub(super) fell: usize,
    /// Over all passes so far.
    pub(super) all_chosen: usize,
    pub(super) all_fell: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum NextPass {
    Same,
    LowerStandard,
    LowerStacks,
}

impl Tally {
    pub(super) fn next_pass(self) -> NextPass {
        let Self { wanted, offered, stood, fell, all_chosen, all_fell } = self;
        let most_fell = 2 * fell > offered;
        if most_fell && all_fell >= FALLS_PER_SUCCESS * (all_chosen + 1) {
            NextPass::LowerStacks
        } else if (stood == 0 && !most_fell) || stood + fell < wanted.min(offered).div_ceil(4) {
            // Few meet the standard. If they do and then fall, another pass may have better luck.
            NextPass::LowerStandard
        } else {
            NextPass::Same
        }
    }
}

#[cfg(test)]
mod tests {
    use super::NextPass::*;
    use super::*;

    fn first_pass(offered: usize, stood: usize, fell: usize) -> NextPass {
        Tally { wanted: 20, offered, stood, fell, all_chosen: stood, all_fell: fell }.next_pass()
    }

    #[test]
    fn the_standard_is_lowered_if_under_a_quarter_of_those_wanted_meet_it() {
        assert_eq!([first_pass(37, 4, 0), first_pass(37, 5, 0)], [LowerStandard, Same]);
        assert_eq!([first_pass(37, 1, 3), first_pass(37, 1, 4)], [LowerStandard, Same]);
        assert_eq!([first_pass(8, 1, 0), first_pass(8, 2, 0)], [LowerStandard, Same]);
    }

    #[test]
    fn a_pass_in_which_none_stood_is_repeated_only_if_most_fell() {
        assert_eq!([first_pass(12, 0, 6), first_pass(12, 0, 7)], [LowerStandard, Same]);
        assert_eq!(first_pass(0, 0, 0), LowerStandard);
    }

    #[test]
    fn stacks_are_lowered_once_most_fall_and_each_success_has_cost_many_falls() {
        let many = FALLS_PER_SUCCESS;
        assert_eq!([first_pass(20, 0, many - 1), first_pass(20, 0, many)], [Same, LowerStacks]);
        let after_one = [2 * many - 1, 2 * many].map(|fell| first_pass(37, 1, fell));
        assert_eq!(after_one, [Same, LowerStacks]);
        assert_eq!(first_pass(4 * many, 1, 2 * many), Same);
    }
}
