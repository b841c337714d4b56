//! "More like this": new structures of the same shape whose vectors are nearest to a given one's.

use std::sync::Arc;

use itertools::Itertools;
use serde_json::{Value, json};

use super::levels::{id_of, shown};
use super::refusal::Answer;
use super::spec::{BuildSpec, Origin};
use crate::game::Layout;
use crate::order::rising;
use crate::{Build, Error, Level, Structure, seed};

/// The structures that each of the two builds offers, and how many of them all are shown.
const OFFERED: usize = 40;
const SHOWN: usize = 12;
/// A structure with less than this share of its blocks in other places is no new one.
const LEAST_DIFFERENCE: f64 = 0.15;

/// One build starts from the ground, and one from the lowest third of the structure.
pub(super) fn similar(
    level: &Level,
    source: &BuildSpec,
    seed: u64,
    build: impl Fn(&BuildSpec) -> Answer<Arc<Build>>,
) -> Answer<Value> {
    let own = build(source)?;
    let model =
        nearest_in(&own, level).ok_or_else(|| Error::new("its drawing gives no structure"))?;
    let rows = model.rows().iter().filter_map(|&id| own.row(id));
    let base = rows.filter(|row| row.bottom() + row.height() <= model.height() / 3.0);
    // Short enough to type into the page, and to copy as a command.
    let seed = seed::derive(seed, &[]) % 1_000_000;
    let pinned = source.pinned(base.map(|row| row.id().to_string()).collect());
    let specs = [Some(source.clone()), pinned].into_iter().flatten();
    let specs = specs.map(|spec| spec.reseeded(seed, OFFERED)).collect_vec();
    let builds: Vec<_> = specs.iter().map(build).try_collect()?;
    let offered = builds.iter().zip(&specs);
    let offered =
        offered.flat_map(|(build, spec)| build.structures().iter().zip(std::iter::repeat(spec)));
    let vector = model.vector();
    let distance = |other: &Structure| -> f32 {
        vector.iter().zip(other.vector()).map(|(a, b)| (a - b).powi(2)).sum()
    };
    let mut chosen: Vec<(&Structure, &BuildSpec)> = Vec::new();
    for (structure, spec) in offered.sorted_by_cached_key(|it| rising(distance(it.0))) {
        let is_apart = |other: &Structure| structure.difference(other) >= LEAST_DIFFERENCE;
        if chosen.len() < SHOWN && is_apart(model) && chosen.iter().all(|it| is_apart(it.0)) {
            chosen.push((structure, spec));
        }
    }
    let (entries, levels): (Vec<_>, Vec<_>) = chosen.into_iter().zip(1..).map(listed).unzip();
    Ok(json!({ "entries": entries, "levels": levels, "faults": [] }))
}

/// The level may have been edited since, or built by another release.
fn nearest_in<'a>(build: &'a Build, level: &Level) -> Option<&'a Structure> {
    let layout = Layout::of(&level.pieces);
    let difference = |it: &Structure| Layout::of(&it.level().pieces).difference(&layout);
    build.structures().iter().min_by(|a, b| difference(a).total_cmp(&difference(b)))
}

fn listed(((structure, spec), number): ((&Structure, &BuildSpec), usize)) -> (Value, Value) {
    let xml = structure.level().to_xml();
    let (id, name) = (id_of(&xml), format!("{} v{number}", spec.name));
    let source = Origin { spec: spec.clone(), structure: structure.name() };
    let entry = json!({ "key": id, "name": name, "id": id, "source": source, "solution": null });
    (entry, shown(structure.level(), &xml))
}
