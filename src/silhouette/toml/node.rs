//! TOML values that know their place in the file, so that each error names its line.

use std::collections::BTreeMap;

use geo::Coord;
use toml::Spanned;
use toml::de::DeValue;

use crate::error::{Error, Result, did_you_mean};
use crate::silhouette::formula::Formula;
use crate::silhouette::region;
use crate::text::Source;

/// The keys at the top of a file.
pub(super) const FILE_KEYS: [&str; 7] =
    ["axis", "left", "right", "outline", "holes", "part", "materials"];

/// A value that knows its line.
#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    pub(super) source: &'a Source,
    pub(super) value: &'a Spanned<DeValue<'a>>,
}

/// A table whose keys are all known, in lower case.
pub(super) struct KnownTable<'a> {
    pub(super) node: Node<'a>,
    entries: BTreeMap<String, Node<'a>>,
}

impl<'a> KnownTable<'a> {
    pub(super) fn get(&self, key: &str) -> Option<Node<'a>> {
        self.entries.get(key).copied()
    }

    pub(super) fn first_of(&self, keys: &[&str]) -> Option<Node<'a>> {
        keys.iter().find_map(|key| self.get(key))
    }
}

impl<'a> Node<'a> {
    pub(super) fn table(self, keys: &[&'static str], what: &str) -> Result<KnownTable<'a>> {
        let mut entries = BTreeMap::new();
        for (key, value) in self.value.get_ref().as_table().ok_or_else(|| self.expected(what))? {
            let name = key.get_ref().to_lowercase();
            let error = |cause: String| self.source.error_at(key.span().start, cause);
            if !keys.contains(&name.as_str()) {
                let (cause, remedy) = self.wrong_key(key.get_ref(), keys);
                return Err(error(cause).with_remedy(remedy));
            }
            if entries.insert(name.clone(), Self { value, ..self }).is_some() {
                return Err(error(format!("the key `{name}` is given twice"))
                    .with_remedy("keep one: letter case does not count"));
            }
        }
        Ok(KnownTable { node: self, entries })
    }

    /// The cause and the remedy for a key that this table does not take.
    fn wrong_key(self, key: &str, keys: &[&str]) -> (String, String) {
        let text = self.source.text.get(self.value.span().start..).unwrap_or_default();
        let header = text.lines().next().and_then(|line| line.split('#').next());
        let is_misplaced = FILE_KEYS.contains(&key.to_lowercase().as_str());
        match header.unwrap_or_default().trim() {
            header if is_misplaced && header.starts_with('[') => (
                format!("`{key}` comes after `{header}`, which makes it a key of that table"),
                format!("move it above the first `{header}`"),
            ),
            _ if is_misplaced => (
                format!("`{key}` belongs to the whole shape"),
                "move it out of the curly brackets, to a line of its own".to_owned(),
            ),
            _ => (
                format!("unknown key `{key}`"),
                did_you_mean(key, keys.iter().copied())
                    .unwrap_or_else(|| format!("the keys here are {}", keys.join(", "))),
            ),
        }
    }

    pub(super) fn is_table(self) -> bool {
        self.value.get_ref().is_table()
    }

    pub(super) fn is_list(self) -> bool {
        self.value.get_ref().is_array()
    }

    /// A list's items. A lone table is a list of one.
    pub(super) fn items(self, what: &str) -> Result<Vec<Self>> {
        if self.is_table() { Ok(vec![self]) } else { self.list(what) }
    }

    pub(super) fn list(self, what: &str) -> Result<Vec<Self>> {
        let items = self.value.get_ref().as_array().ok_or_else(|| self.expected(what))?;
        Ok(items.iter().map(|value| Self { value, ..self }).collect())
    }

    /// Itself, unless its first number lies in more or fewer brackets than `depth`.
    pub(super) fn with_depth(self, depth: usize, form: &str) -> Result<Self> {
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

    pub(super) fn points(self) -> Result<Vec<Coord>> {
        let points = self.list("a list of points such as [[0, 0], [2, 0], [1, 3]]")?;
        points.into_iter().map(Self::point).collect()
    }

    pub(super) fn point(self) -> Result<Coord> {
        match self.list("a point [x, y]")?[..] {
            [x, y] => Ok(Coord { x: x.number()?, y: y.number()? }),
            ref other => Err(self.error(
                format!("a point has two numbers, and this has {}", other.len()),
                "write it as [x, y], with a point for decimals",
            )),
        }
    }

    pub(super) fn formula(self) -> Result<Formula> {
        match self.value.get_ref().as_str() {
            Some(text) => self.locate(Formula::parse(text)),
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
        self.locate(region::coordinate(number.ok_or_else(|| self.expected("a number"))?))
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

    /// Gives a failure this value's line.
    pub(super) fn locate<T>(self, result: Result<T>) -> Result<T> {
        result.map_err(|error| self.source.place(self.value.span().start, error))
    }
}
