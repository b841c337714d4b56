//! The one error type: where, why, and what to do about it.

use std::fmt;
use std::path::{Path, PathBuf};

/// The result of anything that reads input or writes output.
pub type Result<T> = std::result::Result<T, Error>;

/// Bad input or an I/O failure, with its place, its cause and its remedy.
#[derive(Debug, Clone)]
pub struct Error(Box<Details>);

#[derive(Debug, Clone, Default)]
struct Details {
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
    pub(crate) fn io(action: &str, path: &Path, error: &std::io::Error) -> Self {
        Self::new(format!("cannot {action} it: {error}")).in_file(path)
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

impl std::error::Error for Error {}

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
