//! Why a request got no answer.

use http::StatusCode;
use serde::Serialize;

use crate::Error;

/// What a request gives.
pub(super) type Answer<T> = Result<T, Refusal>;

#[derive(Debug)]
pub(super) enum Refusal {
    /// Bad input, which is part of the page's daily work and no failure of the request.
    Fault(Fault),
    /// A request that the page does not make, or one over a limit.
    Denied(StatusCode, String),
}

/// Bad input, in the command line's words.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Fault {
    pub(super) message: String,
    line: Option<usize>,
}

impl Refusal {
    pub(super) fn malformed(cause: impl std::fmt::Display) -> Self {
        Self::Denied(StatusCode::BAD_REQUEST, format!("the request is malformed: {cause}"))
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self { message: error.to_string(), line: error.line() }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Fault(error.into())
    }
}
