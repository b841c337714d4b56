//! TOML values that know their place in the file, so that each error names its line.

use std::collections::BTreeMap;

use toml::Spanned;
use toml::de::DeValue;

use super::formula::Formula;
use super::region;
use crate::error::{Error, Result, did_you_mean};
use crate::text::Source;

/// A value that knows its line.
#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    pub(super) source: &'a Source,
    pub(super) value: &'a Spanned<DeValue<'a>>,
}

/// A table whose keys are all known, in lower case.
pub(super) struct Table<'a> {
    pub(super) node: Node<'a>,
    entries: BTreeMap<String, Node<'a>>,
}

impl<'a> Table<'a> {
    pub(super) fn get(&self, key: &str) -> Option<Node<'a>> {
        self.entries.get(key).copied()
    }
}

impl<'a> Node<'a> {
    pub(super) fn table(self, keys: &[&'static str], what: &str) -> Result<Table<'a>> {
        let mut entries = BTreeMap::new();
        for (key, value) in self.value.get_ref().as_table().ok_or_else(|| self.expected(what))? {
            let name = key.get_ref().to_lowercase();
            let error = |cause: String| self.source.error_at(key.span().start, cause);
            if !keys.contains(&name.as_str()) {
                let remedy = did_you_mean(&name, keys.iter().copied())
                    .unwrap_or_else(|| format!("the keys here are {}", keys.join(", ")));
                return Err(error(format!("unknown key `{}`", key.get_ref())).with_remedy(remedy));
            }
            if entries.insert(name.clone(), Self { value, ..self }).is_some() {
                return Err(error(format!("the key `{name}` is given twice"))
                    .with_remedy("keep one: letter case does not count"));
            }
        }
        Ok(Table { node: self, entries })
    }

    pub(super) fn list(self, what: &str) -> Result<Vec<Self>> {
        let items = self.value.get_ref().as_array().ok_or_else(|| self.expected(what))?;
        Ok(items.iter().map(|value| Self { value, ..self }).collect())
    }

    /// Itself, unless its first number lies in more or fewer brackets than `depth`.
    pub(super) fn nested(self, depth: usize, form: &str) -> Result<Self> {
        let first = |value: &&'a Spanned<DeValue<'a>>| value.get_ref().as_array()?.first();
        let path: Vec<_> = std::iter::successors(Some(self.value), first).collect();
        let is_number = path
            .last()
            .is_some_and(|end| matches!(end.get_ref(), DeValue::Integer(_) | DeValue::Float(_)));
        let cause = match path.len() - 1 {
            found if found == depth || found == 0 || !is_number => return Ok(self),
            found if found < depth => "a pair of square brackets is missing",
            _ => "there is a pair of square brackets too many",
        };
        Err(self.error(cause, format!("write {form}")))
    }

    pub(super) fn formula(self) -> Result<Formula> {
        match self.value.get_ref().as_str() {
            Some(text) => self.blame(Formula::parse(text)),
            None => self.number().map(Formula::Number),
        }
    }

    pub(super) fn number(self) -> Result<f64> {
        let number = match self.value.get_ref() {
            DeValue::Integer(whole) => {
                i64::from_str_radix(whole.as_str(), whole.radix()).ok().map(|n| n as f64)
            }
            DeValue::Float(decimal) => decimal.as_str().parse().ok(),
            DeValue::String(quoted) => quoted.trim().parse().ok(),
            _ => None,
        };
        self.blame(region::coordinate(number.ok_or_else(|| self.expected("a number"))?))
    }

    pub(super) fn expected(self, what: &str) -> Error {
        self.error(
            format!("this {} does not belong here", self.value.get_ref().type_str()),
            format!("write {what}"),
        )
    }

    pub(super) fn error(self, cause: impl Into<String>, remedy: impl Into<String>) -> Error {
        self.source.error_at(self.value.span().start, cause).with_remedy(remedy)
    }

    pub(super) fn blame<T>(self, result: Result<T>) -> Result<T> {
        result.map_err(|error| self.source.place(self.value.span().start, error))
    }
}
