//! A level drawn as loaded, as settled and as played.
