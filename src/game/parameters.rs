//! The level generation competition's `parameters.txt`.

use std::ops::RangeInclusive;
use std::path::Path;
use std::time::Duration;

use itertools::Itertools;

use super::{BlockType, Forbidden};
use crate::error::{Error, Result};
use crate::text::Source;

const MAX_RECORDS: usize = 100;
/// The most levels that one run makes, over all the records of a file.
pub(crate) const MAX_LEVELS: usize = 2000;
/// More pigs do not fit in the game's view.
pub(crate) const MAX_PIGS: usize = 30;
const MAX_MINUTES: f64 = 100_000.0;
const RECORD_FORM: &str = "a record is four lines: the number of levels; the forbidden pairs, or an \
                      empty line; the least and most pigs, as 3,6; the time limit in minutes";

/// One record: what some levels must be like, and how soon they are due.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Demand {
    pub(crate) levels: usize,
    pub(crate) forbidden: Forbidden,
    pub(crate) pigs: RangeInclusive<usize>,
    pub(crate) time: Duration,
    /// The line that the record starts on.
    pub(crate) line: usize,
}

impl Demand {
    pub(crate) fn read_all(path: &Path) -> Result<Vec<Self>> {
        Self::parse_all(&Source::read(path)?)
    }

    fn parse_all(source: &Source) -> Result<Vec<Self>> {
        // Old Windows tools end a file with Ctrl-Z.
        let lines = source.text.trim_end_matches('\u{1a}').lines().map(str::trim);
        let mut lines = (1..).zip(lines);
        let mut demands: Vec<Self> = Vec::new();
        // The second line may be empty, so only the first is found by skipping empty ones.
        while let Some(first) = lines.find(|(_, text)| !text.is_empty()) {
            demands.push(Self::parse(source, first, &mut lines)?);
            let levels: usize = demands.iter().map(|demand| demand.levels).sum();
            if demands.len() > MAX_RECORDS || levels > MAX_LEVELS {
                let limits = format!("{MAX_RECORDS} records or {MAX_LEVELS} levels");
                let error =
                    source.error_on_line(first.0, format!("this is over the limit of {limits}"));
                return Err(error.with_remedy("ask for fewer, or split the file"));
            }
        }
        if demands.is_empty() {
            return Err(source.error("there is no record in it").with_remedy(RECORD_FORM));
        }
        Ok(demands)
    }

    fn parse<'a>(
        source: &Source,
        first: ParameterLine<'a>,
        lines: &mut impl Iterator<Item = ParameterLine<'a>>,
    ) -> Result<Self> {
        let mut next = || {
            let error =
                || source.error_on_line(first.0, "the record that starts here is cut short");
            lines.next().ok_or_else(|| error().with_remedy(RECORD_FORM))
        };
        let levels = field(source, first, levels)?;
        let second = next()?;
        // Some editors drop the empty line, and pigs cannot be mistaken for pairs.
        let (forbidden, third) = match numbers(second.1) {
            Some(_) => (Forbidden::default(), second),
            None => (field(source, second, forbidden)?, next()?),
        };
        let pigs = field(source, third, pigs)?;
        Ok(Self { levels, forbidden, pigs, time: field(source, next()?, time)?, line: first.0 })
    }
}

/// A line's number and its text.
type ParameterLine<'a> = (usize, &'a str);

fn field<T>(
    source: &Source,
    (number, text): ParameterLine,
    parse: fn(&str) -> Result<T>,
) -> Result<T> {
    parse(text).map_err(|error| error.in_file(&source.path).on_line(number, text))
}

fn levels(text: &str) -> Result<usize> {
    let count = text.parse::<u32>();
    count.map(|count| count as usize).map_err(|_| expected("a number of levels"))
}

fn forbidden(text: &str) -> Result<Forbidden> {
    let forbidden: Forbidden = text.parse()?;
    if BlockType::ALL.iter().any(|&block| block.is_box() && forbidden.allows_any(block)) {
        return Ok(forbidden);
    }
    Err(Error::new("this cannot be met: every block that can be stacked is forbidden")
        .with_remedy("allow a square or rectangular block in some material"))
}

fn pigs(text: &str) -> Result<RangeInclusive<usize>> {
    let (least, most) = numbers(text).ok_or_else(|| expected("the least and most pigs"))?;
    let unmet = |why: String, remedy: &str| {
        Err(Error::new(format!("this cannot be met: {why}")).with_remedy(remedy))
    };
    if least > most {
        unmet(format!("at least {least} pigs, but at most {most}"), "put the smaller number first")
    } else if most == 0 {
        unmet("the game misbehaves in a level without a pig".into(), "allow at least one")
    } else if least > MAX_PIGS {
        unmet(format!("{least} pigs are over the limit of {MAX_PIGS}"), "ask for fewer")
    } else {
        Ok(least.max(1)..=most.min(MAX_PIGS))
    }
}

/// Two whole numbers, or one that stands for both.
fn numbers(text: &str) -> Option<(usize, usize)> {
    let words = text.split([',', ';', ' ', '\t']).filter(|word| !word.is_empty());
    match words.take(3).map(|word| word.parse().ok()).collect_vec()[..] {
        [both] => both.zip(both),
        [least, most] => least.zip(most),
        _ => None,
    }
}

fn time(text: &str) -> Result<Duration> {
    let minutes = text.replace(',', ".").parse::<f64>().ok();
    match minutes.filter(|&minutes| minutes > 0.0) {
        Some(minutes) => Ok(Duration::from_secs_f64(minutes.min(MAX_MINUTES) * 60.0)),
        None => Err(expected("a time limit of more than 0 minutes")),
    }
}

fn expected(what: &str) -> Error {
    Error::new(format!("expected {what}")).with_remedy(RECORD_FORM)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Material;
    use crate::game::mutation::check_damaged;

    const THREE: &str =
        "2\nice RectBig,wood Circle\n3,6\n30\n\n1\n\n4,4\n0.5\n\n3\nstone RectFat\n1,2\n5\n";

    fn parse(bytes: impl AsRef<[u8]>) -> Result<Vec<Demand>> {
        Demand::parse_all(&Source::decode("parameters.txt", bytes.as_ref()))
    }

    fn without_lines(text: &str) -> Vec<Demand> {
        parse(text).unwrap().into_iter().map(|demand| Demand { line: 0, ..demand }).collect()
    }

    #[test]
    fn records_are_read_by_position() {
        let demands = parse(THREE).unwrap();
        assert_eq!(
            demands.iter().map(|d| (d.levels, d.line)).collect_vec(),
            [(2, 1), (1, 6), (3, 11)]
        );
        assert!(!demands[0].forbidden.allows(BlockType::RectBig, Material::Ice));
        assert_eq!(demands[1].forbidden, Forbidden::default());
        assert_eq!((&demands[1].pigs, demands[1].time), (&(4..=4), Duration::from_secs(30)));
    }

    #[test]
    fn files_as_people_save_them_mean_the_same() {
        for text in [
            format!("\u{feff}{}", THREE.replace('\n', "\r\n")),
            format!("\n\n{}\n \n", THREE.replace("30\n\n", "30\n\n\n\n")),
            THREE.replace("\n\n", "\n").trim_end().to_owned(),
            THREE.replace(',', " , ").replace('\n', " \t\n").replace("0.5", "0,5"),
        ] {
            assert_eq!(without_lines(&text), without_lines(THREE), "{text:?}");
        }
    }

    #[test]
    fn what_cannot_be_met_is_refused_on_its_line() {
        let pairs = Material::ALL.iter().cartesian_product(BlockType::ALL);
        let everything = pairs.map(|(material, block)| format!("{material} {block}")).join(",");
        for (text, line, cause) in [
            ("1\n\n6,3\n1", 3, "at least 6 pigs, but at most 3"),
            ("1\n\n0,0\n1", 3, "without a pig"),
            ("1\n\n31,40\n1", 3, "limit of 30"),
            ("1\nglass RectBig\n1,2\n1", 2, "`glass RectBig`"),
            (&format!("1\n{everything}\n1,2\n1"), 2, "every block"),
            ("1\n\n1,2\n0", 4, "time limit"),
            ("1\n\n1,2\nNaN", 4, "time limit"),
            ("1\n\n1,2", 1, "cut short"),
            ("many\n\n1,2\n1", 1, "number of levels"),
            ("2001\n\n1,2\n1", 1, "2000 levels"),
        ] {
            let error = parse(text).unwrap_err();
            assert!(error.line() == Some(line) && error.cause().contains(cause), "{error}");
        }
    }

    #[test]
    fn a_damaged_file_gives_sound_demands_or_an_error() {
        let is_sound = |demand: &Demand| *demand.pigs.start() > 0 && !demand.pigs.is_empty();
        let check = |all: Vec<Demand>| assert!(!all.is_empty() && all.iter().all(is_sound));
        check_damaged(THREE, |bytes| parse(bytes), check);
    }
}
