//! The starred levels as one ZIP file.

use std::collections::BTreeSet;

use serde::Deserialize;

use super::refusal::{Answer, Refusal};
use crate::text::zip::zip;
use crate::{Level, Solution};

#[derive(Deserialize)]
struct Stars {
    levels: Vec<Star>,
}

#[derive(Deserialize)]
struct Star {
    name: String,
    xml: String,
    solution: Option<Solution>,
}

pub(super) fn starred(request: &[u8]) -> Answer<Vec<u8>> {
    let Stars { levels } = serde_json::from_slice(request).map_err(Refusal::malformed)?;
    let names = distinct(levels.iter().map(|star| star.name.as_str()))?;
    let mut files = Vec::new();
    for (name, star) in names.iter().zip(&levels) {
        Level::from_xml(&star.xml)?;
        files.push((format!("{name}.xml"), star.xml.clone()));
        files
            .extend(star.solution.iter().map(|it| (format!("{name}.solution.json"), it.to_json())));
    }
    Ok(zip(&files)?)
}

/// Stars from several builds may have one name. The first keeps it, and the others are numbered on.
fn distinct<'a>(names: impl Iterator<Item = &'a str>) -> Answer<Vec<String>> {
    let digits = |name: &'a str| name.strip_prefix("level-").unwrap_or_default();
    let number = |digits: &str| Some((usize::from(digits.parse::<u16>().ok()?), digits.len()));
    let numbers: Option<Vec<_>> = names.map(digits).map(number).collect();
    let numbers =
        numbers.ok_or(Refusal::malformed("a level's name is not `level-` and a number"))?;
    let mut last = numbers.iter().map(|&(number, _)| number).max().unwrap_or(0);
    let mut taken = BTreeSet::new();
    let name = |(number, width): (usize, usize)| {
        let is_free = taken.insert(number);
        last += usize::from(!is_free);
        format!("level-{:0width$}", if is_free { number } else { last }, width = width.min(5))
    };
    Ok(numbers.into_iter().map(name).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_repeated_name_is_numbered_on_from_the_greatest() {
        let names = distinct(["level-04", "level-04", "level-09", "level-04"].into_iter());
        assert_eq!(names.unwrap(), ["level-04", "level-10", "level-09", "level-11"]);
    }

    #[test]
    fn a_name_cannot_be_a_path() {
        assert!(distinct(["../level-04"].into_iter()).is_err());
        assert!(distinct(["level-04/../../x"].into_iter()).is_err());
    }
}
