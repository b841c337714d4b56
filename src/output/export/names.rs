//! Names for new level files. The game lists files by name, so `level-100` would follow `level-10`.

use std::path::PathBuf;

use crate::game::FIRST_LEVEL_NUMBER;

/// A longer run of digits is no level's number.
const MOST_DIGITS: usize = 18;

/// `count` names of one length that follow every `level-N.xml` in `taken`, by name and by number.
pub(super) fn free(taken: &[PathBuf], count: usize) -> impl Iterator<Item = String> + use<> {
    let digits = |path: &PathBuf| {
        let name = path.file_name()?.to_str()?.to_lowercase();
        let digits = name.strip_prefix("level-")?.strip_suffix(".xml")?;
        let is_number = digits.bytes().all(|byte| byte.is_ascii_digit());
        Some((digits.to_owned(), digits.parse::<u128>().ok()?))
            .filter(|_| is_number && digits.len() <= MOST_DIGITS)
    };
    let last_built_in = FIRST_LEVEL_NUMBER as u128 - 1;
    let built_in = (format!("{last_built_in:02}"), last_built_in);
    let numbers: Vec<(String, u128)> = taken.iter().filter_map(digits).chain([built_in]).collect();
    let highest = numbers.iter().map(|(_, number)| *number).max().unwrap_or_default();
    let (last, number) = numbers.into_iter().max().unwrap_or_default();
    // `level-990` follows `level-99`, since a digit sorts after the point.
    let first_of = |width: usize| match (width - last.len()) as u32 {
        0 => highest.max(number) + 1,
        more => (highest + 1).max(number * 10_u128.pow(more)),
    };
    let mut width = last.len();
    while first_of(width) + count as u128 > 10_u128.pow(width as u32) {
        width += 1;
    }
    let first = first_of(width);
    (first..).map(move |number| format!("level-{number:0width$}.xml"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn new_names_list_after_the_old_ones_and_in_order() {
        for (taken, count, first) in [
            (&[][..], 96, "level-04.xml"),
            (&[], 97, "level-030.xml"),
            (&["level-04.xml", "Level-07.XML", "notes.txt"], 2, "level-08.xml"),
            (&["level-1.xml", "level-4.xml"], 5, "level-5.xml"),
            (&["level-1.xml", "level-4.xml"], 6, "level-40.xml"),
            (&["level-98.xml"], 2, "level-980.xml"),
            (&["level-99.xml", "level-100.xml", "level-3113.xml"], 20, "level-9900.xml"),
        ] {
            let paths: Vec<PathBuf> = taken.iter().map(PathBuf::from).collect();
            let names: Vec<String> = free(&paths, count).take(count).collect();
            assert_eq!(names[0], first);
            assert!(names.is_sorted() && names.iter().all(|name| name.len() == first.len()));
            let mut levels = taken.iter().map(|name| name.to_lowercase());
            assert!(levels.all(|name| !name.starts_with("level") || name < names[0]));
        }
    }
}
