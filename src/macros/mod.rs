//! `cyclic_enum!` and `cyclic_order!`.
//!
//! A call passes through three phases, each a folder of small macros, called stages:
//!
//! - `read` takes the user's syntax apart, or explains what is wrong with it;
//! - `sort` picks out the attributes and extras that change what is written;
//! - `write` gives the type, its items, its accessors and its extras.
//!
//! `docs/architecture.md` follows one call through all of them.
//!
//! Three habits recur, and are explained only here:
//!
//! - **Columns.** The variants travel as one list for each kind of clause, with an entry for each
//!   variant. A list is a single token tree, so a stage that does not need it passes it on cheaply.
//! - **No recursion over the variants.** rustc stops at 128 nested macro calls, and an enum may have
//!   4,096 variants. Only the stages that explain a mistake take them one at a time.
//! - **`$none`.** A repetition in a macro's output must mention a variable that repeats as often.
//!   Where there is no such variable, the pattern has an optional `$none:lifetime` that never
//!   matches, and the output mentions that. Where the input is the user's, an `@` after it keeps a
//!   stray lifetime from matching.

mod cyclic_enum;
pub mod cyclic_order;
mod error;
mod read;
mod sort;
mod write;
