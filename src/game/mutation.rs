//! Damaged copies of a file, for the property tests of its reader.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};

use crate::error::Result;

const TROUBLESOME_WORDS: &[&str] = &[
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
    let word = select(TROUBLESOME_WORDS).prop_map(|word| word.as_bytes().to_vec());
    let filling = prop_oneof![word, prop::collection::vec(any::<u8>(), 0..3)];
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

/// Reads damaged copies of a text. Some must be read and pass `check`, and some must be refused
/// with an error that names the file.
pub(super) fn check_damaged<T>(
    text: &'static str,
    read: impl Fn(&[u8]) -> Result<T>,
    check: impl Fn(T),
) {
    const CASES: u32 = 500;
    let refused = Cell::new(0);
    let case = |bytes: Vec<u8>| {
        if let Err(error) = read(&bytes).map(&check) {
            prop_assert!(error.file().is_some());
            refused.set(refused.get() + 1);
        }
        Ok(())
    };
    TestRunner::new(config(CASES)).run(&mutated(text), case).unwrap();
    assert!((1..CASES).contains(&refused.get()), "{} of {CASES} were refused", refused.get());
}
