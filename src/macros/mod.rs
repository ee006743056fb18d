//! `cyclic_enum!` and `cyclic_order!`, and the small macros that they are made of, called stages.
//!
//! A call goes through `header`, `body` and `number`. Then `forms` has it declared by the file for its form
//! (`cyclic_enum`, `cyclic_order` or `kind`), and it goes on through `gates`, `fields`, `sort` and `write`.
//! `docs/architecture.md` follows one call.
//!
//! # The record
//!
//! All that is known of one type travels from stage to stage in one record. A pattern must name each field
//! before the last one that it reads. So fields that are read together form a group, which a stage skips as one
//! token, and the fields that most stages read come first. A new field goes at the end of its group.
//!
//! ```text
//! {
//!     name: Size
//!     form: { enum type: Size vis: [pub] enum: Size field: [] parent: [] call: [..] }
//!     header: {
//!         extras: [{ Display }] attributes: [#[derive(Clone, Copy)]] on_kind: []
//!         accessors: [{ attributes: [] words: [litres] type: u8 }] syntax_error: []
//!     }
//!     variants: [Large Small]
//!     gates: [[] [cfg (unix)]]
//!     attributes: [[] [#[cfg(unix)]]]
//!     shape: { discriminants: [[= 7] []] fields: [[] []] other: [] }
//!     chain: { after: [[Small] []] detached: [[] []] named: [["L"] []] }
//!     data: [[2] [1]]
//!     ordinals: [0 1]
//! }
//! ```
//!
//! - `name` is the one after `enum` or `struct`, which errors start with.
//! - `form` starts with its tag, which is `enum`, `order` or `kind`. `type` is the type that gets the chain,
//!   `enum` is the enum that has the variants, and `field` is where a newtype keeps that. For a kind, `whole`
//!   holds the enum with the fields, and any `other` with the type that it keeps: `[Role [Custom String]]`.
//!   The rest differs by form, and the file of that form describes it.
//! - `on_kind` holds the attributes after `as`.
//! - `mistake` holds the error, if the call had a syntax error and only part of it could be saved.
//! - `gates` are the attributes of each variant that generated code may have to repeat.
//! - `numbers` count the variants as they are written. The plan calls such a number `ordinal`.
//! - `other` lists the variants that are marked so. Each of the remaining lists, from `variants` on, has
//!   one entry for each variant.
//!
//! # Four habits
//!
//! - **The record twice.** A pattern cannot both take a group apart and pass it on whole. A stage that must do
//!   both is given two copies.
//! - **No recursion over the variants.** rustc stops at 128 nested macro calls, and an enum may have
//!   4,096 variants. So a stage handles all the variants in one repetition.
//! - **No repetition at the start of another.** In the pattern for one variant, `$($($x:tt)+)?` makes rustc copy
//!   all that it has captured, which takes quadratic time. `$($x:tt $($more:tt)*)?` matches the same, without that.
//! - **`$none`.** A repetition in a macro's output must mention a variable that repeats as often.
//!   Where there is no such variable, the pattern has an optional `$none:lifetime` that never
//!   matches, and the output mentions that. Where the input is the user's, an `@` before it keeps a
//!   stray lifetime from matching.

mod cyclic_enum;
mod cyclic_order;
pub mod declare;
pub mod generate;
mod read;
mod tokens;
