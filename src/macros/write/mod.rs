//! The third phase: writes the code. It holds no logic, and calls plain functions for that.
//!
//! `declare` writes the enum. `items` writes all the rest, and calls the other files for its parts.

mod accessors;
mod declare;
mod extras;
mod inherent;
mod items;
mod links;
mod rustdoc;
mod variants;
