//! Damaged copies of a file, for the property tests of its reader.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const SPLINTERS: &[&str] = &[
    "<",
    ">",
    "/>",
    "\"",
    "'",
    "=",
    "&",
    "&a;",
    "<!--",
    "<![CDATA[",
    "<!DOCTYPE [",
    "<?",
    "\n",
    ",",
    "-",
    "0",
    "99",
    "1e308",
    "1e-320",
    "NaN",
    "inf",
    "18446744073709551616",
    "\0",
    "é",
    "\u{feff}",
];

/// The same cases in every run.
pub(crate) fn config(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(0);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// The text with a few stretches replaced by troublesome words, stray bytes or nothing.
pub(crate) fn mutated(text: &'static str) -> impl Strategy<Value = Vec<u8>> {
    let splinter = select(SPLINTERS).prop_map(|word| word.as_bytes().to_vec());
    let filling = prop_oneof![splinter, prop::collection::vec(any::<u8>(), 0..3)];
    let length = prop_oneof![9 => 0..4_usize, 1 => 0..400_usize];
    prop::collection::vec((any::<Index>(), length, filling), 1..4).prop_map(|edits| {
        let mut bytes = text.as_bytes().to_vec();
        for (place, length, filling) in edits {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + length), filling);
        }
        bytes
    })
}
