//! `cyclic_enum!` and `cyclic_order!`, and the hidden macros that implement them.
//!
//! | Folder | Job |
//! |---|---|
//! | `read/` | parses the input into a *record*, and reports syntax errors |
//! | `declare/` | declares the user's type, without the syntax that only this crate knows |
//! | `generate/` | generates the impls; `next()` and its siblings are in `generate/inherent.rs` |
//! | `tokens/` | general tools for lists of tokens |
//!
//! The macros do not check the chain. They pass the links to `const fn`s in `src/plan`, which do.
//! `docs/architecture.md` shows the generated code, and has a glossary.
//!
//! # The record
//!
//! Each macro calls the next one, and passes it everything that is known about the type so far.
//! This list of labelled tokens is called the record. Here is a declaration with its complete
//! record:
//!
//! ```text
//! #[derive(Clone, Copy)]
//! pub enum Size: Display -> litres: u8 {
//!     Large = 7 named "L" after Small => 2,
//!     #[cfg(unix)] Small => 1,
//! }
//!
//! {
//!     name: Size
//!     form: { enum type: Size vis: [pub] enum: Size field: [] parent: [] call: [..] }
//!     header: {
//!         extras: [{ [Display] [] }] attributes: [#[derive(Clone, Copy)]] on_kind: []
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
//! - `name` is the identifier after `enum` or `struct`. Every compile error starts with it.
//! - `form` says which of three kinds of declaration this is. See the table below.
//! - `on_kind` holds the attributes written after `as`.
//! - `words` holds the visibility and the name of an accessor.
//! - `shape` describes the discriminants and the fields.
//! - `syntax_error` is empty unless the input was malformed. It then holds the expression to use as
//!   the body of each accessor.
//! - `gates` holds the attributes that generated code may have to repeat. See `read/gates.rs`.
//! - `other` lists the variants that are marked `other`.
//! - `ordinals` numbers the variants in source order, including those that `#[cfg]` removes.
//!
//! From `variants` on, every list except `other` has one element per variant.
//!
//! A form starts with a tag. `type` is the type that implements `Cyclic`, `enum` is the enum that
//! has the variants, and `field` is the field of `type` that contains that enum.
//!
//! | Declaration | Tag | `type` | `enum` | `field` | `parent` |
//! |---|---|---|---|---|---|
//! | `enum Size` | `enum` | `Size` | `Size` | `[]` | `[]` |
//! | `struct Week(Day)` | `order` | `Week` | an alias for `Day` | `[0]` | `[]` |
//! | `enum Role as RoleKind` | `kind` | `RoleKind` | `RoleKind` | `[]` | `[Role []]` |
//!
//! In the last row, `Role` is called the *parent* of the kind. If it has the variant
//! `Custom(String) other`, then `parent` is `[Role [Custom String]]`.
//!
//! To reach one part of the record, a pattern has to match all the parts in front of it. That is
//! why the most used parts come first, and why related parts share a pair of braces, which a
//! pattern can skip as one token. Add a new part at the end of its group.
//!
//! # Idioms
//!
//! - **The record is passed twice.** A pattern cannot both look inside a group and capture the
//!   whole group. A macro that needs to do both takes two copies.
//! - **Valid input never recurses per variant.** rustc allows only 128 nested macro calls, and an
//!   enum may have 4,096 variants. So each macro handles all variants in one repetition.
//! - **`$none` never matches.** A repetition in a macro's output must contain a variable. To output
//!   a fixed token once per match, the pattern includes an optional `$none:lifetime`, and the
//!   output mentions it. In patterns for user input it is written `$(@ $none:lifetime)?`, so that a
//!   stray lifetime does not match.
//! - **`$x:tt $($more:tt)*` replaces `$($x:tt)+`** inside an optional part of a variant. Both match
//!   the same tokens, but the second makes rustc take quadratic time.
//! - **`$d` is a dollar sign.** A macro cannot output `$`. A macro that defines another macro
//!   therefore takes a `$` as an argument.

mod cyclic_enum;
mod cyclic_order;
pub mod declare;
pub mod generate;
mod read;
mod tokens;
