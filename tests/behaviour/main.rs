//! What the crate does, as its users see it. One binary, because linking is most of the wait.

// This lets a test write a path that starts with `::`.
extern crate self as behaviour;

#[macro_use]
mod samples;

mod accessors;
mod arithmetic;
mod bits;
mod calendars;
mod cfg;
mod declaration;
mod discriminants;
mod extras;
mod fields;
mod hygiene;
mod iter;
mod kinds;
mod libraries;
pub mod lints;
mod lookup;
mod map;
mod names;
mod newer_rust;
mod options;
mod order;
mod other;
mod parsing;
mod ranges;
mod real_enums;
#[cfg(feature = "serde")]
mod serde_forms;
mod set;
mod set_text;
#[cfg(feature = "serde")]
mod settings_file;
mod stepping;
mod turning;
