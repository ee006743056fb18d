//! Cargo builds every dev-dependency of a package before any of its examples. For `cyclic-enum` itself that takes a
//! minute, so the examples that need no other crate belong to this package.
//!
//! This library is empty. Without one, `cargo package` at the top level would fail.
