//! Which of the drawn rows are worth clustering.

use std::collections::HashSet;

use rayon::prelude::*;

use super::chain::Chain;
use super::mason::Mason;
use super::options::Weighting;
use super::site::Site;
use super::taste::Taste;
use crate::seed::{self, Random};

/// How many chains are looked ahead from for each place on the list, at most.
const LOOKS_PER_PLACE: usize = 3;
/// Each family offers this many more than its share, in case some are copies.
const SPARE_PLACES: usize = 2;
/// A medoid is typical of its cluster, not the best of it. So a chain that costs this much more
/// than its family's best, for each unit of the silhouette's width, stays off the list.
const SPREAD: f32 = 0.04;

/// Up to `places` chains that can carry their top rows: the best of each family in turn.
pub(super) fn shortlist(
    mut chains: Vec<Chain>,
    places: usize,
    site: &Site,
    tastes: &[Taste],
    seed: u64,
) -> Vec<Chain> {
    if site.options.recipe.weighting == Weighting::None {
        let mut mason = Mason::new(site);
        chains.retain(|chain| mason.carries(chain));
        return chains;
    }
    let mut families: Vec<Vec<(f32, Chain)>> = tastes.iter().map(|_| Vec::new()).collect();
    for chain in chains {
        families[chain.family].push((chain.tally.cost(site), chain));
    }
    families.retain(|family| !family.is_empty());
    let share = places.div_ceil(families.len().max(1)) + SPARE_PLACES;
    let ranked = families.into_par_iter().map_init(
        || Mason::new(site),
        |mason, family| {
            let number = family[0].1.family;
            let spread = SPREAD * site.extent.width() as f32 / 1000.0;
            best_of(
                family,
                share,
                spread,
                mason,
                &tastes[number],
                &mut seed::stream(seed, &[number as u64, 0]),
            )
        },
    );
    let mut listed: Vec<(usize, Chain)> =
        ranked.flat_map_iter(|family| family.into_iter().enumerate()).collect();
    listed.sort_by_key(|(rank, _)| *rank);
    // Copies of a row tell the clustering nothing, but a family's best is always listed.
    let mut seen = HashSet::new();
    let outline = |chain: &Chain| {
        chain.row.iter().map(|block| (block.span, block.variant)).collect::<Vec<_>>()
    };
    listed.retain(|(rank, chain)| seen.insert(outline(chain)) || *rank == 0);
    listed.into_iter().take(places).map(|(_, chain)| chain).collect()
}

/// Looking ahead is dear and only adds to a cost, so it stops once no later chain can win a place.
fn best_of(
    mut family: Vec<(f32, Chain)>,
    places: usize,
    spread: f32,
    mason: &mut Mason,
    taste: &Taste,
    random: &mut Random,
) -> Vec<Chain> {
    family.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut best: Vec<(f32, Chain)> = Vec::new();
    let bar = |best: &[(f32, Chain)]| {
        let last = best.get(places - 1).map_or(f32::MAX, |(cost, _)| *cost);
        best.first().map_or(f32::MAX, |(cost, _)| last.min(cost + spread))
    };
    for (cost, chain) in family {
        if cost > bar(&best) || best.len() == places * LOOKS_PER_PLACE {
            break;
        }
        if mason.carries(&chain) {
            let cost = cost + mason.foresee(&chain, taste, random).max(0.0);
            best.insert(best.partition_point(|(other, _)| *other <= cost), (cost, chain));
        }
    }
    let bar = bar(&best);
    best.into_iter()
        .take(places)
        .take_while(|(cost, _)| *cost <= bar)
        .map(|(_, chain)| chain)
        .collect()
}
