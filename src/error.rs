//! The one error type: where, why, and what to do about it.

use std::ops::RangeInclusive;
use std::panic::AssertUnwindSafe;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, io};

/// The result of anything that reads input or writes output.
pub type Result<T> = std::result::Result<T, Error>;

/// Bad input or an I/O failure, with its place, its cause and its remedy.
#[derive(Debug, Clone)]
pub struct Error(Box<Details>);

/// The kind of an [`Error`], for a program to match on.
///
/// ```
/// use drystone::{ErrorKind, Silhouette};
///
/// assert_eq!(Silhouette::read("no-such.toml").unwrap_err().kind(), ErrorKind::NotFound);
/// assert_eq!(Silhouette::from_toml("axis = 2").unwrap_err().kind(), ErrorKind::Input);
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file's contents or a setting are wrong, over a limit, or ask for what cannot be made.
    #[default]
    Input,
    /// There is no file or folder of this name.
    NotFound,
    /// A result was not written, because another file or another run has its place.
    Occupied,
    /// The system failed in another way. The error's `source` is the [`io::Error`].
    Io,
}

#[derive(Debug, Clone, Default)]
struct Details {
    kind: ErrorKind,
    /// Wrapped so that an `Error` can be cloned, and can cross `catch_unwind`.
    source: Option<Arc<AssertUnwindSafe<io::Error>>>,
    file: Option<PathBuf>,
    /// The line's number, from 1, and its text.
    line: Option<(usize, String)>,
    cause: String,
    remedy: Option<String>,
}

/// A minified file is one long line, which would bury the message.
const LONGEST_EXCERPT: usize = 120;

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self(Box::new(Details { cause: cause.into(), ..Details::default() }))
    }

    /// A failure to do `action` ("read", "write") to `path`.
    pub(crate) fn io(action: &str, path: &Path, error: &io::Error) -> Self {
        Self::system(&format!("{action} it"), error).in_file(path)
    }

    /// A failure of the system to do `action` ("start a thread").
    pub(crate) fn system(action: &str, error: &io::Error) -> Self {
        let kind = match error.kind() {
            io::ErrorKind::NotFound => ErrorKind::NotFound,
            _ => ErrorKind::Io,
        };
        let copy = match error.raw_os_error() {
            Some(code) => io::Error::from_raw_os_error(code),
            None => io::Error::new(error.kind(), error.to_string()),
        };
        let (cause, source) = (format!("cannot {action}: {error}"), AssertUnwindSafe(copy));
        Self(Box::new(Details { kind, cause, source: Some(source.into()), ..Details::default() }))
    }

    /// A refusal to write where something else is.
    pub(crate) fn occupied(cause: impl Into<String>) -> Self {
        Self::new(cause).of_kind(ErrorKind::Occupied)
    }

    pub(crate) fn of_kind(mut self, kind: ErrorKind) -> Self {
        self.0.kind = kind;
        self
    }

    /// Names the file, unless the error already names one.
    pub(crate) fn in_file(mut self, path: &Path) -> Self {
        self.0.file.get_or_insert_with(|| path.to_owned());
        self
    }

    pub(crate) fn on_line(mut self, number: usize, text: &str) -> Self {
        let printable = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
        self.0.line = Some((number, printable.take(LONGEST_EXCERPT).collect()));
        self
    }

    pub(crate) fn with_remedy(mut self, remedy: impl Into<String>) -> Self {
        self.0.remedy = Some(remedy.into());
        self
    }

    /// Which kind of failure it is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The file at fault, if there is one.
    pub fn file(&self) -> Option<&Path> {
        self.0.file.as_deref()
    }

    /// The line at fault, counted from 1, if there is one.
    pub fn line(&self) -> Option<usize> {
        self.0.line.as_ref().map(|(number, _)| *number)
    }

    /// What went wrong, without the place or the remedy.
    pub fn cause(&self) -> &str {
        &self.0.cause
    }

    /// What to do about it, if there is advice.
    pub fn remedy(&self) -> Option<&str> {
        self.0.remedy.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.file(), self.line()) {
            (Some(file), Some(line)) => write!(f, "{}:{line}: ", file.display())?,
            (Some(file), None) => write!(f, "{}: ", file.display())?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        f.write_str(self.cause())?;
        if let Some((number, text)) = self.0.line.as_ref().filter(|(_, text)| !text.is_empty()) {
            write!(f, "\n  {number} | {text}")?;
        }
        match self.remedy() {
            Some(remedy) => write!(f, "\n  help: {remedy}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_deref().map(|source| &source.0 as _)
    }
}

/// A remedy that names the known word nearest to a misspelt one, if any is near.
pub(crate) fn did_you_mean<'a>(
    word: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<String> {
    let word: String = word.chars().take(LONGEST_EXCERPT).flat_map(char::to_lowercase).collect();
    let distance = |known: &str| strsim::damerau_levenshtein(&word, &known.to_lowercase());
    let nearest = known.into_iter().min_by_key(|known| distance(known))?;
    (distance(nearest) <= nearest.len().div_ceil(3)).then(|| format!("did you mean `{nearest}`?"))
}

/// Refuses a value that is outside its limits.
pub(crate) fn check_range<T: PartialOrd + fmt::Display>(
    name: impl fmt::Display,
    value: T,
    limits: RangeInclusive<T>,
) -> Result<()> {
    if limits.contains(&value) {
        return Ok(());
    }
    let remedy = format!("give a value from {} to {}", limits.start(), limits.end());
    Err(Error::new(format!("{name} is {value}, which is outside its limits")).with_remedy(remedy))
}

#[cfg(test)]
mod tests {
    use std::error::Error as _;
    use std::panic::{RefUnwindSafe, UnwindSafe};

    use super::*;

    #[test]
    fn a_failure_of_the_system_keeps_its_source_through_a_clone() {
        fn cloned<T: Clone + Send + Sync + UnwindSafe + RefUnwindSafe>(error: &T) -> T {
            error.clone()
        }
        let folder = tempfile::tempdir().unwrap();
        for (path, kind) in
            [(folder.path().join("a"), ErrorKind::NotFound), (folder.path().into(), ErrorKind::Io)]
        {
            let original = std::fs::read(&path).unwrap_err();
            let error = cloned(&Error::io("read", &path, &original));
            let source: &io::Error = error.source().unwrap().downcast_ref().unwrap();
            assert_eq!((error.kind(), source.raw_os_error()), (kind, original.raw_os_error()));
        }
        assert!(Error::new("bad input").source().is_none());
    }
}
