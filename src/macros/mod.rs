//! `cyclic_enum!` and `cyclic_order!`, and the small macros that they are made of, called stages.
//!
//! A call goes through `header`, `body` and `number`, then the file for its form (`cyclic_enum`,
//! `cyclic_order` or `kind`), and then `gates` and `write`. `docs/architecture.md` follows one call.
//!
//! # The record
//!
//! All that is known of one type travels from stage to stage in one record. A stage matches the fields
//! that it needs, and passes the others on unread.
//!
//! ```text
//! {
//!     name: Size
//!     form: { declare: __cyclic_declare_enum [..] enum: Size field: [] extras: __cyclic_extra items: [] }
//!     header: {
//!         mistake: [] vis: [pub] attributes: [#[derive(Clone, Copy)]]
//!         extras: [{ Display }] accessors: [{ attributes: [] words: [litres] type: u8 }]
//!     }
//!     variants: [Large Small]
//!     gates: [[] [cfg (unix)]]
//!     numbers: [0 1]
//!     clauses: {
//!         named: [["L"] []] detached: [[] []] after: [[Small] []] data: [[2] [1]]
//!         discriminants: [[= 7] []] fields: [[] []] other: []
//!     }
//!     attributes: [[] [#[cfg(unix)]]]
//! }
//! ```
//!
//! - `name` is the type that gets the chain.
//! - `form` holds all that differs between an enum, an order and a kind. `declare` is the macro that
//!   declares the type, with its own input. `enum` is the enum that has the variants, and `field` is
//!   where a newtype keeps it. `extras` is the macro that writes one extra, and `items` may name one
//!   that writes further items.
//! - `mistake` holds the error, if the call had a syntax error and only part of it could be saved.
//! - `gates` are the attributes of each variant that generated code may have to repeat.
//! - `numbers` count the variants as they are written. The plan calls such a number `written_at`.
//! - `other` lists the variants that are marked so. Each of the remaining lists, from `variants` on, has
//!   one entry for each variant.
//!
//! # Two habits
//!
//! - **No recursion over the variants.** rustc stops at 128 nested macro calls, and an enum may have
//!   4,096 variants. So a stage handles all the variants in one repetition.
//! - **`$none`.** A repetition in a macro's output must mention a variable that repeats as often.
//!   Where there is no such variable, the pattern has an optional `$none:lifetime` that never
//!   matches, and the output mentions that. Where the input is the user's, an `@` before it keeps a
//!   stray lifetime from matching.

mod accessors;
mod body;
mod cyclic_enum;
pub mod cyclic_order;
mod entries;
mod gates;
mod header;
mod inherent;
pub mod kind;
mod number;
mod salvage;
mod search;
mod variants;
mod write;
