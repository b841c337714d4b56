//! Hands valid JSON to serde value by value, so that a wrong one is told in plain words.

use std::fmt::{self, Display};

use itertools::Itertools;
use serde::de::value::MapAccessDeserializer;
use serde::de::{
    self, DeserializeOwned, DeserializeSeed, Deserializer, Expected, IgnoredAny, IntoDeserializer,
    MapAccess, SeqAccess, Unexpected, Visitor,
};
use serde_json::Number;

use super::syntax::PLAIN_NUMBER;

const MAX_DEPTH: usize = 128;
const LIST: &str = "a list in [ ]";
const OBJECT: &str = "an object in { }";
const TEXT: &str = "text in quotes";
/// The characters that a number can start with.
const DIGITS: &str = "-0123456789";

/// What is wrong with a value.
#[derive(Debug)]
pub(super) struct ValueFault(pub(super) String);

type Result<T> = std::result::Result<T, ValueFault>;

/// A place in text that is known to be valid JSON.
pub(super) struct Reader<'a> {
    text: &'a str,
    rest: &'a str,
    depth: usize,
}

impl<'a> Reader<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, rest: text, depth: 0 }
    }

    pub(super) fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    /// Moves to the next value or closing bracket, and gives its first character.
    fn peek(&mut self) -> char {
        self.rest = self.rest.trim_start_matches([' ', '\t', '\n', '\r', ',', ':']);
        self.rest.chars().next().unwrap_or(']')
    }

    fn take<T: DeserializeOwned>(&mut self) -> Result<T> {
        let is_text = self.peek() == '"';
        let mut values = serde_json::Deserializer::from_str(self.rest).into_iter();
        let value = values.next().and_then(|value| value.ok()).ok_or_else(|| {
            ValueFault(
                if is_text { "this text has a broken \\u code" } else { PLAIN_NUMBER }.to_owned(),
            )
        })?;
        self.rest = &self.rest[values.byte_offset()..];
        Ok(value)
    }

    /// Reads what is in a pair of brackets.
    fn inside<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == MAX_DEPTH {
            return Err(ValueFault(format!(
                "its brackets are nested over the limit of {MAX_DEPTH}"
            )));
        }
        (self.rest, self.depth) = (&self.rest[1..], self.depth + 1);
        let value = read(self)?;
        if !matches!(self.peek(), ']' | '}') {
            return Err(ValueFault("this list is too long".to_owned()));
        }
        (self.rest, self.depth) = (self.rest.get(1..).unwrap_or_default(), self.depth - 1);
        Ok(value)
    }

    /// Fails unless the next value starts with one of `starts`.
    fn expect(&mut self, starts: &str, wanted: &str) -> Result<()> {
        let found = match self.peek() {
            first if starts.contains(first) => return Ok(()),
            '[' => LIST.to_owned(),
            '{' => OBJECT.to_owned(),
            '"' => {
                format!("the text \"{:.40}\"", self.take::<String>()?.escape_debug().to_string())
            }
            _ => format!("`{}`", self.take::<serde_json::Value>()?),
        };
        Err(mismatch(found, wanted))
    }

    fn unsigned(&mut self) -> Result<u64> {
        const WANTED: &str = "a whole number from 0 up";
        self.expect(DIGITS, WANTED)?;
        let number = self.take()?;
        whole(&number).ok_or_else(|| mismatch(format!("`{number}`"), WANTED))
    }
}

/// `1.0` is whole too, since some programs write every number so.
fn whole(number: &Number) -> Option<u64> {
    let is_whole = |it: &f64| it.is_sign_positive() && it.fract() == 0.0 && *it < u64::MAX as f64;
    number.as_u64().or(number.as_f64().filter(is_whole).map(|it| it as u64))
}

fn mismatch(found: impl Display, wanted: impl Display) -> ValueFault {
    ValueFault(format!("there is {found} where {wanted} should be"))
}

/// Methods that take a value only if it starts with one of some characters.
macro_rules! expecting {
    ($($method:ident($($unused:ty),*): $starts:expr, $wanted:expr;)+) => {$(
        fn $method<V: Visitor<'de>>(self, $(_: $unused,)* visitor: V) -> Result<V::Value> {
            self.expect($starts, $wanted)?;
            self.deserialize_any(visitor)
        }
    )+};
}

macro_rules! unsigned {
    ($($method:ident)+) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
            visitor.visit_u64(self.unsigned()?)
        }
    )+};
}

impl<'de> Deserializer<'de> for &mut Reader<'_> {
    type Error = ValueFault;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.peek() {
            '[' => self.inside(|items| visitor.visit_seq(items)),
            '{' => self.inside(|entries| visitor.visit_map(entries)),
            '"' => visitor.visit_string(self.take()?),
            't' | 'f' => visitor.visit_bool(self.take()?),
            'n' => self.take().and_then(|()| visitor.visit_unit()),
            _ => {
                let number: Number = self.take()?;
                match (whole(&number), number.as_i64()) {
                    (Some(whole), _) => visitor.visit_u64(whole),
                    (_, Some(negative)) => visitor.visit_i64(negative),
                    _ => visitor.visit_f64(number.as_f64().unwrap_or_default()),
                }
            }
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.peek() {
            'n' => self.take().and_then(|()| visitor.visit_none()),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value> {
        self.expect("\"{", TEXT)?;
        match self.peek() {
            '{' => self.inside(|entry| visitor.visit_enum(MapAccessDeserializer::new(entry))),
            _ => visitor.visit_enum(self.take::<String>()?.into_deserializer()),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.take().and_then(|IgnoredAny| visitor.visit_unit())
    }

    unsigned!(deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64);

    expecting! {
        deserialize_bool(): "tf", "true or false";
        deserialize_f32(): DIGITS, "a number";
        deserialize_f64(): DIGITS, "a number";
        deserialize_str(): "\"", TEXT;
        deserialize_string(): "\"", TEXT;
        deserialize_seq(): "[", LIST;
        deserialize_tuple(usize): "[", LIST;
        deserialize_map(): "{", OBJECT;
        deserialize_struct(&str, &[&str]): "{[", OBJECT;
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 char bytes byte_buf unit unit_struct tuple_struct identifier
    }
}

impl<'de> SeqAccess<'de> for Reader<'_> {
    type Error = ValueFault;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        (!matches!(self.peek(), ']' | '}')).then(|| seed.deserialize(self)).transpose()
    }
}

impl<'de> MapAccess<'de> for Reader<'_> {
    type Error = ValueFault;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        self.next_element_seed(seed)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value> {
        seed.deserialize(self)
    }
}

impl de::Error for ValueFault {
    fn custom<T: Display>(message: T) -> Self {
        Self(message.to_string())
    }

    fn invalid_type(found: Unexpected, wanted: &dyn Expected) -> Self {
        mismatch(found, wanted)
    }

    fn invalid_value(found: Unexpected, wanted: &dyn Expected) -> Self {
        match found {
            Unexpected::Unsigned(number) => Self(format!("`{number}` is out of range")),
            _ => mismatch(found, wanted),
        }
    }

    fn invalid_length(length: usize, _: &dyn Expected) -> Self {
        Self(format!("this list of {length} is too short"))
    }

    fn unknown_variant(name: &str, known: &'static [&'static str]) -> Self {
        Self::unknown_field(name, known)
    }

    fn unknown_field(name: &str, known: &'static [&'static str]) -> Self {
        let known = known.iter().map(|known| format!("`{known}`")).join(" or ");
        Self(format!("`{name:.40}` is not known here; it should be {known}"))
    }

    fn missing_field(name: &'static str) -> Self {
        Self(format!("`{name}` is missing"))
    }

    fn duplicate_field(name: &'static str) -> Self {
        Self(format!("`{name}` is given twice"))
    }
}

impl Display for ValueFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ValueFault {}
