//! Rows and clusters in plain words.

use itertools::Itertools;

use super::candidates::Candidate;
use super::vectors::Rooms;
use crate::builder::block::{Block, SEAM, Variant};
use crate::builder::row_id::RowId;
use crate::builder::space::site::THIRDS;
use crate::silhouette::spans::{Milli, units};

/// Rooms are large from this width on.
const LARGE_ROOM: Milli = 900;
const PLACES: [&str; THIRDS] = ["low down", "in the middle", "high up"];

/// A row in plain words, such as "bricks, closed, on ledges".
pub(in crate::builder) fn describe(row: &[Block], rooms: Rooms) -> String {
    let Some((main, main_length)) = main_variant(row) else { return String::new() };
    let others: Vec<Block> = row.iter().copied().filter(|block| block.variant != main).collect();
    let second = main_variant(&others).filter(|(_, length)| 3 * length > main_length);
    let blocks = [main]
        .into_iter()
        .chain(second.map(|(variant, _)| variant))
        .map(Variant::noun)
        .join(" and ");
    let gaps = match rooms.widest {
        0 => "closed",
        _ if main.height() < 2 * SEAM => "with gaps",
        ..LARGE_ROOM => "small rooms",
        _ => "large rooms",
    };
    let ledges = if row.iter().any(|block| block.ledge.is_some()) { ", on ledges" } else { "" };
    format!("{blocks}, {gaps}{ledges}")
}

/// The variant that takes most of a row's length, and that length.
fn main_variant(row: &[Block]) -> Option<(Variant, Milli)> {
    let mut lengths = [0; Variant::COUNT];
    row.iter().for_each(|block| lengths[block.variant.index()] += block.span.width());
    row.iter()
        .map(|block| (block.variant, lengths[block.variant.index()]))
        .max_by_key(|&(variant, length)| (length, variant))
}

/// Words for a medoid that may part it from others which read alike.
type Detail = fn(RowId, &Candidate, &[&Candidate]) -> String;

/// A description of each medoid of a layer. No two are the same: those that would be go on to say
/// what parts them.
pub(in crate::builder) fn describe_apart(medoids: &[(RowId, &Candidate)]) -> Vec<String> {
    let mut texts = medoids.iter().map(|(_, medoid)| with_rows_below(medoid)).collect_vec();
    let details: [Detail; 5] = [
        |_, medoid, alike| telling_share(medoid, alike),
        |_, medoid, _| format!("{} in the row", medoid.row.blocks.len()),
        |_, medoid, _| format!("{} high", units(medoid.row.state.height)),
        |_, medoid, _| medoid.previous.map_or("first row".into(), |id| format!("after {id}")),
        |id, _, _| format!("placed as in {id}"),
    ];
    for detail in details {
        let groups = (0..texts.len()).into_group_map_by(|&index| &texts[index]).into_values();
        for group in groups.filter(|group| group.len() > 1).collect_vec() {
            let alike = group.iter().map(|&index| medoids[index].1).collect_vec();
            let added =
                group.iter().map(|&index| detail(medoids[index].0, medoids[index].1, &alike));
            let added = added.collect_vec();
            if !added.iter().all_equal() {
                group
                    .iter()
                    .zip(added)
                    .for_each(|(&index, more)| texts[index] += &format!("; {more}"));
            }
        }
    }
    texts
}

/// Such as "pillars, large rooms; over bricks, over planks".
fn with_rows_below(medoid: &Candidate) -> String {
    let row = describe(&medoid.row.blocks, medoid.row.rooms());
    let mains = (0..THIRDS).rev().filter_map(|third| medoid.mix_before.main_in(third));
    let below = mains.map(|main| format!("over {}", main.noun())).dedup().join(", ");
    if below.is_empty() { row } else { format!("{row}; {below}") }
}

/// A chain's share of the block in which some that are alike differ most.
fn telling_share(medoid: &Candidate, alike: &[&Candidate]) -> String {
    let range = |&(third, variant): &(usize, Variant)| {
        let shares = alike.iter().map(|each| each.mix.share(third, variant));
        shares.minmax().into_option().map_or(0.0, |(least, most)| most - least)
    };
    let used = alike.iter().flat_map(|each| each.mix.used()).sorted().dedup();
    used.max_by(|a, b| range(a).total_cmp(&range(b))).map_or(String::new(), |(third, variant)| {
        let percent = 100.0 * medoid.mix.share(third, variant);
        format!("{percent:.0}% {} {}", variant.noun(), PLACES[third])
    })
}
