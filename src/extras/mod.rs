//! The extras: optional impls that the user lists after the type's name, such as `Display`.
//!
//! Most files contain one extra or a family of related ones: a macro that generates the impls, and
//! ordinary functions for their logic. `options.rs`, `discriminants.rs` and `other.rs` are shared
//! helpers, and `defmt.rs` implements that Cargo feature. The extra `Inherent` is in
//! `macros/generate/select_inherent.rs`.
//!
//! # Adding an extra
//!
//! 1. Add a rule to the macro of its family, or create a new file. `arithmetic.rs` is a short
//!    example. The rule receives five arguments:
//!
//!    ```text
//!    { TryFrom<u8> }  []       Size   []      { name: Size .. }
//!    the extra        options  type   parent  record
//!    ```
//!
//!    Most extras need only the type. An extra behind a Cargo feature also receives the name of
//!    that feature, in front of the other arguments.
//!
//!    For an enum with `as`, the type is the kind, and `parent` names the enum with fields.
//!    Implement the extra for the parent too where possible. That works for `Display`, but not
//!    for `Add`, which would need values for the next variant's fields. `macros/mod.rs`
//!    describes the parent and the record.
//!
//! 2. In this file, add the `mod` line and a rule in `__cyclic_extra`, and add the name to the
//!    error for an unknown extra. If the extra needs a Cargo feature, add it to `by_feature`.
//! 3. List its options in `allowed_options` in `options.rs`, even if it has none.
//! 4. Document it in `docs/extras.md` and in the index in `macros/cyclic_enum.md`.
//! 5. Add it to `hygiene.rs` and `lints.rs` in `tests/behaviour`, and update the expected error
//!    messages as `tests/README.md` describes.
//!
//! Follow these rules in the generated code:
//!
//! - Put the logic in ordinary functions, and call them as `__cyclic::file::function`.
//! - Mark each function `#[inline]`, so that it produces no machine code unless it is used.
//! - Start each parameter and variable name with `__`, so that it cannot clash with a user's
//!   constant. For a parameter that users see, import its name from `__private::signatures`.
//! - Spell out associated types in full, because a variant called `Error` would shadow
//!   `Self::Error`.

#![allow(
    clippy::missing_errors_doc,
    clippy::must_use_candidate,
    reason = "only the macros call these"
)]

#[doc(hidden)]
pub mod arithmetic;
#[doc(hidden)]
pub mod bits;
#[cfg(feature = "clap")]
#[doc(hidden)]
pub mod clap;
#[cfg(feature = "defmt")]
mod defmt;
#[doc(hidden)]
pub mod discriminants;
#[cfg(feature = "is-variant")]
#[doc(hidden)]
pub mod is_variant;
#[doc(hidden)]
pub mod names;
pub mod numbers;
#[doc(hidden)]
pub mod options;
#[doc(hidden)]
pub mod ord;
#[doc(hidden)]
pub mod other;
#[cfg(feature = "schemars")]
pub mod schemars;
#[cfg(feature = "serde")]
pub mod serde;

/// For each Cargo feature, either the macro that implements it or one that reports that it is
/// disabled. The choice has to be made here, because `cfg(feature = ..)` in generated code would
/// test the features of the user's crate.
#[doc(hidden)]
pub mod by_feature {
    #[cfg(feature = "clap")]
    pub use crate::__cyclic_clap as clap;
    #[cfg(not(feature = "clap"))]
    pub use crate::__cyclic_feature_is_off as clap;
    #[cfg(not(feature = "is-variant"))]
    pub use crate::__cyclic_feature_is_off as is_variant;
    #[cfg(not(feature = "schemars"))]
    pub use crate::__cyclic_feature_is_off as schemars;
    #[cfg(not(feature = "serde"))]
    pub use crate::__cyclic_feature_is_off as serde;
    #[cfg(feature = "is-variant")]
    pub use crate::__cyclic_is_variant as is_variant;
    #[cfg(feature = "schemars")]
    pub use crate::__cyclic_schemars as schemars;
    #[cfg(feature = "serde")]
    pub use crate::__cyclic_serde as serde;
}

/// Passes one extra to the macro that implements it.
///
/// The name and the type argument come first, and select a rule. A pattern such as
/// `$(Add)? $(Sub)?` matches either name. The rest is the input for the selected macro.
///
/// ```text
/// TryFrom [<u8>] { TryFrom<u8> } [] Size [] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_extra {
    ($(Display)? $(FromStr)? $(AsRef)? $(RenameAll)? [$($argument:tt)*] $($input:tt)*) => {
        $crate::__cyclic_names! { $($input)* }
    };
    ($name:ident [<& $($argument:tt)*] $($input:tt)*) => {
        $crate::__cyclic_names! { $($input)* }
    };
    ($(TryFrom)? $(Into)? $(From)? $(FromRepr)? $(Bits)? [$($argument:tt)*] $($input:tt)*) => {
        $crate::__cyclic_numbers! { $($input)* }
    };
    ($(Add)? $(Sub)? [$($argument:tt)*] $($input:tt)*) => {
        $crate::__cyclic_arithmetic! { $($input)* }
    };
    (BitOr [] $($input:tt)*) => {
        $crate::__cyclic_bits! { $($input)* }
    };
    (Ord [] $($input:tt)*) => {
        $crate::__cyclic_ord! { $($input)* }
    };
    (
        Inherent [$($items:tt)*] $extra:tt $options:tt $type:ident $parent:tt {
            name: $name:ident form: { $tag:ident type: $same:tt vis: $vis:tt $($form:tt)* }
            $($record:tt)*
        }
    ) => {
        $crate::__cyclic_select_inherent! { unread: $($items)* read: [] $name $vis }
    };

    ($(Serialize)? $(Deserialize)? [] $($input:tt)*) => {
        $crate::__private::by_feature::serde! { "serde" $($input)* }
    };
    (ValueEnum [] $($input:tt)*) => {
        $crate::__private::by_feature::clap! { "clap" $($input)* }
    };
    (JsonSchema [] $($input:tt)*) => {
        $crate::__private::by_feature::schemars! { "schemars" $($input)* }
    };
    (IsVariant [] $($input:tt)*) => {
        $crate::__private::by_feature::is_variant! { "is-variant" $($input)* }
    };

    (
        $name:ident $argument:tt { $($unknown:tt)* } $options:tt $type:ident $parent:tt $record:tt
    ) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_backticks!($($unknown)*),
            " is not an extra; the extras are `Display`, `FromStr`, `RenameAll(\"kebab-case\")`, \
             `AsRef<str>`, `Into<&'static str>`, `TryFrom<&str>`, `Ord`, `Add<i32>`, `Sub<Self>`, \
             `TryFrom<u8>`, `From<u8>(or Unknown)`, `FromRepr<u8>`, `Into<u8>`, `Bits<u32>`, \
             `BitOr`, `Serialize`, `Deserialize`, `ValueEnum`, `JsonSchema`, `IsVariant` and \
             `Inherent(next as clockwise, ALL)`; put other traits in `#[derive(..)]`"
        }
    };
}

/// Raises the error for an extra whose Cargo feature is disabled.
///
/// ```text
/// "serde" { Serialize } [] Size [] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_feature_is_off {
    ($feature:literal { $extra:ident } $options:tt $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_backticks!($extra), " requires the feature `", $feature,
            "`; enable it with `cargo add cyclic-enum --features ", $feature, "`"
        }
    };
}
