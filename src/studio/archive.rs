//! The pack as one ZIP file.

use super::pack::check_count;
use super::pack_folder::SentLevel;
use crate::Result;
use crate::game::{FIRST_LEVEL_NUMBER, PackFile};
use crate::text::zip::zip;

/// The files are numbered in the pack's order, so that the game lists them in it too.
pub(super) fn zipped(levels: &[SentLevel]) -> Result<Vec<u8>> {
    check_count(levels.len())?;
    let (mut files, mut entries) = (Vec::new(), Vec::new());
    for (stem, level) in stems(levels.len()).zip(levels) {
        level.check()?;
        entries.push(level.entry(format!("{stem}.xml")));
        files.push((format!("{stem}.xml"), level.xml.clone()));
        let solution = level.solution.iter();
        files.extend(solution.map(|it| (format!("{stem}.solution.json"), it.to_json())));
    }
    files.push((PackFile::NAME.to_owned(), PackFile::text(entries)));
    zip(&files)
}

/// Of one length, since the game sorts by name.
fn stems(count: usize) -> impl Iterator<Item = String> {
    let numbers = FIRST_LEVEL_NUMBER..FIRST_LEVEL_NUMBER + count;
    let width = (numbers.end - 1).to_string().len().max(2);
    numbers.map(move |number| format!("level-{number:0width$}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_sort_in_the_packs_order_past_a_hundred() {
        for (count, first) in [(96, "level-04"), (97, "level-004")] {
            let names = Vec::from_iter(stems(count));
            assert_eq!((names.len(), &*names[0]), (count, first));
            assert!(names.is_sorted());
        }
    }
}
