//! Names the mistake in a file that is not valid TOML.

use std::ops::Range;

use toml::de::DeTable;

use crate::error::Error;
use crate::text::Source;

pub(super) fn error(source: &Source, error: &toml::de::Error) -> Error {
    let span = error.span().unwrap_or_default();
    let start = span.start;
    if let Some(key) = repeated_key(&source.text, span) {
        let cause = format!("`{key}` is given twice");
        return source.error_at(start, cause).with_remedy(remedy_for_repeat(key));
    }
    let line = source.text.lines().nth(source.line_of(start) - 1).unwrap_or_default();
    let (cause, remedy) = common_mistake(line, &source.text).unwrap_or((
        error.message(),
        "put formulas in quotes and commas between items, and write decimals with a point",
    ));
    source.error_at(start, format!("this is not valid TOML: {cause}")).with_remedy(remedy)
}

/// The text at fault, if it is a key that would do under another name.
fn repeated_key(text: &str, span: Range<usize>) -> Option<&str> {
    let key = text.get(span.clone())?;
    let is_word = !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_alphabetic());
    let renamed = [&text[..span.start], &"_".repeat(key.len()), &text[span.end..]].concat();
    let is_mended = || {
        let error = DeTable::parse(&renamed).err();
        error.is_none_or(|error| error.span().is_some_and(|later| later.start > span.end))
    };
    (is_word && is_mended()).then_some(key)
}

fn remedy_for_repeat(key: &str) -> &'static str {
    match key.to_lowercase().as_str() {
        "holes" => "put every hole in one list: holes = [[[x, y], ...], [[x, y], ...]]",
        "left" | "right" => "put every piece in one list, or start each shape with [[part]]",
        "outline" | "axis" => "start each shape with [[part]]",
        "part" => "start each shape with [[part]], in double brackets",
        _ => "keep one",
    }
}

/// The common mistake that a faulty line shows, if any, and its remedy.
fn common_mistake(line: &str, text: &str) -> Option<(&'static str, &'static str)> {
    const POINTS: &str = "put each point in square brackets: [[0, 0], [4, 0], [2, 3]]";
    // Without comments and quoted formulas.
    let bare = |line: &str| -> String {
        line.split('#').next().unwrap_or_default().split(['"', '\'']).step_by(2).collect()
    };
    let line = bare(line);
    let has_pair = |open: char, close: char| {
        let is_number = |cell: &str| cell.trim().parse::<f64>().is_ok();
        let mut insides =
            line.split(open).skip(1).filter_map(|rest| rest.split(close).next()?.split_once(','));
        insides.any(|(x, y)| is_number(x) && is_number(y))
    };
    let count =
        |bracket: char| text.lines().map(|line| bare(line).matches(bracket).count()).sum::<usize>();
    let tight = line.replace(char::is_whitespace, "");
    let mistakes = [
        (
            line.contains(['“', '”', '‘', '’']),
            "these quotes are curly",
            "put formulas in straight quotes (\")",
        ),
        (has_pair('(', ')'), "the points are in round brackets", POINTS),
        (has_pair('{', '}'), "the points are in curly brackets", POINTS),
        (line.contains(':') && !line.contains('='), "a colon follows a key", "write `key = value`"),
        (
            line.contains(';'),
            "there is a semicolon",
            "put commas between items, and nothing at the end of a line",
        ),
        (
            tight.contains("][") || tight.contains("}{"),
            "a comma is missing",
            "put one between each two items",
        ),
        (count('[') > count(']'), "a `[` is never closed", "add the missing `]`"),
        (count('[') < count(']'), "a `]` closes nothing", "take it out, or add the missing `[`"),
        (
            tight.contains("=[") && tight.contains("],[") && !tight.contains("[["),
            "the list of points has no brackets of its own",
            POINTS,
        ),
    ];
    mistakes.into_iter().find(|mistake| mistake.0).map(|(_, cause, remedy)| (cause, remedy))
}
