//! Runs a job again whenever its file is saved.
