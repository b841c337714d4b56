//! JSON, with errors in the words of someone who edits the file.

mod reader;
mod syntax;

use serde::de::{DeserializeOwned, IgnoredAny};

use super::Source;
use crate::error::Result;
use reader::Reader;

impl Source {
    /// Reads the text as JSON. An error has its line, and wants a remedy that shows the right form.
    pub(crate) fn json<T: DeserializeOwned>(&self) -> Result<T> {
        if let Err(error) = serde_json::from_str::<IgnoredAny>(&self.text) {
            return Err(self.error_on_line(error.line(), syntax::cause(&self.text, &error)));
        }
        let mut reader = Reader::new(&self.text);
        T::deserialize(&mut reader).map_err(|fault| self.error_at(reader.offset(), fault.0))
    }
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;

    #[derive(Debug, serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Throws {
        angles: Vec<f64>,
        count: Option<u8>,
    }

    fn read<T: DeserializeOwned>(text: &str) -> Result<T> {
        Source::decode("a.json", text.as_bytes()).json()
    }

    #[test]
    fn a_whole_number_may_have_a_decimal_point() {
        for count in ["1", "1.0", "1e0"] {
            let throws: Throws = read(&format!(r#"{{"angles": [], "count": {count}}}"#)).unwrap();
            assert_eq!(throws.count, Some(1));
        }
    }

    #[test]
    fn values_are_those_that_serde_json_reads() {
        let text = r#" {"a" : [ 0.1,-0.0 ,-3, 18446744073709551615, [ ], { }, [[null]]],
            "b\u00e9,]": {"c": true, "d": ": \"}"}} "#;
        assert_eq!(read::<Value>(text).unwrap(), serde_json::from_str::<Value>(text).unwrap());
        let deep = "[".repeat(100_000) + &"]".repeat(100_000);
        assert!(read::<Value>(&deep).unwrap_err().cause().contains("nested"));
    }

    #[test]
    fn errors_are_in_plain_words_on_their_line() {
        let read = read::<Throws>;
        assert_eq!(read("{\"angles\": [1]}").unwrap().angles, [1.0]);
        for (text, line, cause) in [
            ("", 1, "the file is empty"),
            ("{\n\"angles\": [1", 2, "ends before"),
            ("{\n\"angles\": [1,]}", 2, "comma after the last item"),
            ("{'angles': []}", 1, "double quotes"),
            ("{}", 1, "`angles` is missing"),
            ("{\"angle\": []}", 1, "`angle` is not known here; it should be `angles` or `count`"),
            ("{\n\n\"angles\": [\"9\"]}", 3, "the text \"9\" where a number should be"),
            ("{\"angles\": 2.5}", 1, "`2.5` where a list in [ ] should be"),
            ("{\"angles\": [1], \"angles\": []}", 1, "`angles` is given twice"),
            ("{\"angles\": [1]\n\"count\": 1}", 2, "a comma or a closing bracket is missing"),
            ("{\"angles\" [1]}", 1, "a colon is missing"),
            ("{\"angles\": [1],\n}", 2, "comma after the last item"),
            ("{angles: [1]}", 1, "double quotes"),
            ("{\"angles\": [1]}}", 1, "more text after"),
            ("{\"angles\": [1] // steep\n}", 1, "comments"),
            ("{\"angles\": [30°]}", 1, "plain number"),
            ("{\"angles\": [1.]}", 1, "plain number"),
            ("{\"angles\": [1e999]}", 1, "plain number"),
            ("{\"angles\": [None]}", 1, "a value must be"),
            ("{\"angles\": [nan]}", 1, "a value must be"),
            ("{\"angles\": [\"C:\\x\"]}", 1, "backslash"),
            ("{\"angles\": [{}]}", 1, "an object in { } where a number should be"),
            ("{\"angles\": [],\n\"count\": 1.5}", 2, "`1.5` where a whole number from 0 up"),
            ("{\"angles\": [], \"count\": -1}", 1, "`-1` where a whole number from 0 up"),
            ("{\"angles\": [], \"count\": 300}", 1, "`300` is out of range"),
            ("[[], 1, 2]", 1, "too long"),
            ("7", 1, "`7` where an object in { } should be"),
        ] {
            let error = read(text).unwrap_err();
            assert!(error.line() == Some(line) && error.cause().contains(cause), "{text}: {error}");
        }
    }
}
