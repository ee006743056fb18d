//! The tests that `build/main.rs` writes, and the checks that they call.

#![cfg(test)]

mod check;

#[deny(warnings)]
#[allow(clippy::all, clippy::pedantic, reason = "random names and expressions are ugly")]
mod random {
    use cyclic_enum::Set;

    use crate::check::{self, Expected};

    include!(concat!(env!("OUT_DIR"), "/tests.rs"));
}
