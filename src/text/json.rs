//! JSON, with errors in the words of someone who edits the file.

use serde::de::DeserializeOwned;
use serde_json::error::Category;

use super::Source;
use crate::error::Result;

impl Source {
    /// Reads the text as JSON. An error has its line, and wants a remedy that shows the right form.
    pub(crate) fn json<T: DeserializeOwned>(&self) -> Result<T> {
        serde_json::from_str(&self.text).map_err(|error| {
            let text = error.to_string();
            let text = text.rsplit_once(" at line ").map_or(&*text, |(text, _)| text);
            let cause = match error.classify() {
                Category::Eof if self.text.trim().is_empty() => "the file is empty".to_owned(),
                Category::Eof => "the file ends before its brackets or quotes are closed".into(),
                Category::Data => wrong_content(text),
                Category::Syntax | Category::Io => {
                    format!("this is not valid JSON: {}", wrong_syntax(text))
                }
            };
            self.error_on_line(error.line(), cause)
        })
    }
}

fn wrong_syntax(text: &str) -> &str {
    match text {
        "trailing comma" => "there is a comma after the last item",
        "trailing characters" => "there is more text after the last bracket",
        "key must be a string" => "a name must be in straight double quotes",
        "expected `:`" => "a colon is missing after a name",
        "expected `,` or `}`" | "expected `,` or `]`" => {
            "a comma or a closing bracket is missing here, or on the line before"
        }
        "expected value" | "expected ident" => {
            "a value must be a number, text in double quotes, true, false or null"
        }
        "invalid number" | "number out of range" => "write a plain number, such as 0.5",
        other => other,
    }
}

/// Messages of the types' own checks pass unchanged.
fn wrong_content(text: &str) -> String {
    let (found, wanted) = text.rsplit_once(", expected ").unwrap_or((text, ""));
    let after = |start: &str| found.strip_prefix(start);
    if let Some(name) = after("missing field ") {
        format!("{name} is missing")
    } else if let Some(name) = after("duplicate field ") {
        format!("{name} is given twice")
    } else if let Some(name) = after("unknown field ").or(after("unknown variant ")) {
        format!("{name} is not known here; it should be {wanted}")
    } else if let Some(value) = after("invalid type: ").or(after("invalid value: ")) {
        format!("there is {} where {} should be", plain(value), plain(wanted))
    } else if let Some(count) = after("invalid length ") {
        format!("there is a list of {count} where {} should be", plain(wanted))
    } else {
        text.to_owned()
    }
}

/// A value or a type as serde names it, without Rust's words.
fn plain(name: &str) -> String {
    let (first, rest) = name.split_once(' ').unwrap_or((name, ""));
    match first {
        "f32" | "f64" => "a number".to_owned(),
        "u8" | "u16" | "u32" | "u64" | "usize" => "a whole number from 0 up".to_owned(),
        "map" | "struct" => "an object in { }".to_owned(),
        "sequence" => "a list in [ ]".to_owned(),
        "a" if rest == "sequence" => "a list in [ ]".to_owned(),
        "a" if rest == "string" => "text in quotes".to_owned(),
        "string" => format!("the text {rest}"),
        "integer" | "boolean" => rest.to_owned(),
        "floating" => rest.trim_start_matches("point ").to_owned(),
        _ => name.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Debug, serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Throws {
        angles: Vec<f64>,
    }

    #[test]
    fn errors_are_in_plain_words_on_their_line() {
        let read = |text: &str| Source::decode("a.json", text.as_bytes()).json::<Throws>();
        assert_eq!(read("{\"angles\": [1]}").unwrap().angles, [1.0]);
        for (text, line, cause) in [
            ("", 1, "the file is empty"),
            ("{\n\"angles\": [1", 2, "ends before"),
            ("{\n\"angles\": [1,]}", 2, "comma after the last item"),
            ("{'angles': []}", 1, "double quotes"),
            ("{}", 1, "`angles` is missing"),
            ("{\"angle\": []}", 1, "`angle` is not known here; it should be `angles`"),
            ("{\n\n\"angles\": [\"9\"]}", 3, "the text \"9\" where a number should be"),
            ("{\"angles\": 2.5}", 1, "`2.5` where a list in [ ] should be"),
            ("7", 1, "`7` where an object in { } should be"),
        ] {
            let error = read(text).unwrap_err();
            assert!(error.line() == Some(line) && error.cause().contains(cause), "{text}: {error}");
        }
    }
}
