//! Exit codes.

/// How a command ended. Its value is the exit code, and the worse of two is the greater.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Outcome {
    Done = 0,
    /// An honest no: a level falls, no win was found, there are fewer results than asked for.
    No = 1,
    /// Bad input or an I/O failure, already reported.
    Failed = 2,
}
