//! Parses the input of `cyclic_enum!` and `cyclic_order!` into the record. The files run in this
//! order:
//!
//! 1. `header.rs` reads everything before the braces of each type.
//! 2. `variants.rs` reads the variants and their clauses.
//! 3. `ordinals.rs` numbers the variants. The type is then declared, in `declare/`.
//! 4. `gates.rs` finds the attributes that generated code must repeat, such as `#[cfg]`.
//! 5. `fields.rs` checks the variants that have fields.
//! 6. `extras.rs` reads the extras and their options, and passes the record to `generate/`.
//!
//! `rewrite_header.rs` handles two rare forms of header. `recover_header.rs` and
//! `recover_variants.rs` run only after a syntax error.

mod extras;
mod fields;
mod gates;
mod header;
mod ordinals;
mod recover_header;
mod recover_variants;
mod rewrite_header;
mod variants;
