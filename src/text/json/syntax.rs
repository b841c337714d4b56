//! Names the mistake in text that is not valid JSON, by trying what could have come in its place.

use serde::de::IgnoredAny;

pub(super) const PLAIN_NUMBER: &str = "write a plain number, such as 0.5";

pub(super) fn cause(text: &str, error: &serde_json::Error) -> String {
    if text.trim().is_empty() {
        return "the file is empty".to_owned();
    } else if error.is_eof() {
        return "the file ends before its brackets or quotes are closed".to_owned();
    }
    let lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = (lines.map(str::len).sum::<usize>() + error.column()).saturating_sub(1);
    let (before, rest) = text.split_at(text.floor_char_boundary(offset));
    format!("this is not valid JSON: {}", mistake(before, rest))
}

/// The text is sound up to the end of `before`.
fn mistake(before: &str, rest: &str) -> &'static str {
    let parse = |next: &str| serde_json::from_str::<IgnoredAny>(&[before, next].concat());
    let takes = |next: &str| parse(next).err().is_none_or(|error| error.is_eof());
    let is_in_number = before.ends_with(|c: char| c.is_ascii_digit() || "-+.".contains(c));
    if parse("").is_ok() {
        "there is more text after the last bracket"
    } else if takes("n?") || takes("000?") {
        "text in quotes has a line break or a stray backslash"
    } else if rest.starts_with(['/', '#']) {
        "it cannot have comments"
    } else if before.trim_end().ends_with(',') && rest.starts_with([']', '}']) {
        "there is a comma after the last item"
    } else if is_in_number && !(takes(",") && rest.starts_with(['"', ']', '}', '[', '{'])) {
        PLAIN_NUMBER
    } else if takes(":") {
        "a colon is missing after a name"
    } else if takes(",") {
        "a comma or a closing bracket is missing here, or on the line before"
    } else if takes("\"") && !takes("0") {
        "a name must be in straight double quotes"
    } else {
        "a value must be a number, text in double quotes, true, false or null"
    }
}
