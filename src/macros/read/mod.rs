//! Reads the input.

mod extras;
mod fields;
mod gates;
mod header;
mod ordinals;
mod syntax_errors;
mod variants;
