//! Reads the input.

mod extras;
mod fields;
mod gates;
mod header;
mod ordinals;
mod recover_header;
mod recover_variants;
mod rewrite_header;
mod variants;
