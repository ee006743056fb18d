//! The extras, which a type asks for after its name. Each file holds one extra or a family of them: the
//! macro that writes its impls, and the plain functions that those call.
//!
//! # Adding an extra
//!
//! 1. Write it in the file of its family, or in a new one. `ord.rs` is a short model.
//!    - Its macro takes `{ Extra .. }`, the form's `type` and `whole`, and the record. `macros/mod.rs` describes
//!      those. Most extras need only the type, and give the record unopened to `__cyclic_error`.
//!    - With `as`, write it for the kind, which is the type. Write it for the whole too if that loses nothing.
//!    - Put its logic in plain functions, which the macro reaches as `__cyclic::file::function`.
//!    - Mark each function `#[inline]`, so that it gets no machine code until it is used.
//!    - Start the name of each parameter and variable with `__`, so that no constant of the user's has it.
//!    - Write associated types out in full, since a variant called `Error` would hide `Self::Error`.
//!    - To take options, go through `__cyclic_options`, as `clap.rs` does.
//! 2. In this file, add its `mod` line, its rule, and its name in the error for an unknown extra. If it
//!    needs a feature, add it to `by_feature` too.
//! 3. Document it in `macros/cyclic_enum.md`, add it to `hygiene.rs` and `lints.rs` in
//!    `tests/behaviour`, and accept the new text of that error as `CONTRIBUTING.md` says.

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

/// The macro behind each feature, or one that says that the feature is off. The choice is made here,
/// because a `cfg(feature = ..)` in a macro's output would test the features of the user's crate.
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

/// Passes one extra to the macro of its family.
///
/// ```text
/// { TryFrom<u8> } [] Size [] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_extra {
    ({ Display } $($for:tt)*) => { $crate::__cyclic_names! { { Display } $($for)* } };
    ({ FromStr $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_names! { { FromStr $($more)* } $($for)* } };
    ({ AsRef $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_names! { { AsRef $($more)* } $($for)* } };
    ({ $extra:ident<& $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_names! { { $extra<& $($more)* } $($for)* } };
    ({ RenameAll $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_names! { { RenameAll $($more)* } $($for)* } };

    ({ TryFrom $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_numbers! { { TryFrom $($more)* } $($for)* } };
    ({ Into $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_numbers! { { Into $($more)* } $($for)* } };
    ({ From $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_numbers! { { From $($more)* } $($for)* } };
    ({ FromRepr $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_numbers! { { FromRepr $($more)* } $($for)* } };
    ({ Bits $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_numbers! { { Bits $($more)* } $($for)* } };

    ({ Add $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_arithmetic! { { Add $($more)* } $($for)* } };
    ({ Sub $($more:tt)* } $($for:tt)*) => { $crate::__cyclic_arithmetic! { { Sub $($more)* } $($for)* } };
    ({ BitOr } $($for:tt)*) => { $crate::__cyclic_bits! { { BitOr } $($for)* } };
    ({ Ord } $($for:tt)*) => { $crate::__cyclic_ord! { { Ord } $($for)* } };
    (
        { Inherent $($items:tt)* } $options:tt $type:ident $parent:tt
        { name: $name:ident form: { $tag:ident type: $same:tt vis: $vis:tt $($form:tt)* } $($record:tt)* }
    ) => {
        $crate::__cyclic_select_inherent! { unread: $($items)* read: [] $name $vis }
    };

    ({ Serialize } $($for:tt)*) => {
        $crate::__private::by_feature::serde! { "serde" { Serialize } $($for)* }
    };
    ({ Deserialize } $($for:tt)*) => {
        $crate::__private::by_feature::serde! { "serde" { Deserialize } $($for)* }
    };
    ({ ValueEnum } $($for:tt)*) => {
        $crate::__private::by_feature::clap! { "clap" { ValueEnum } $($for)* }
    };
    ({ JsonSchema } $($for:tt)*) => {
        $crate::__private::by_feature::schemars! { "schemars" { JsonSchema } $($for)* }
    };
    ({ IsVariant } $($for:tt)*) => {
        $crate::__private::by_feature::is_variant! { "is-variant" { IsVariant } $($for)* }
    };

    ({ $($unknown:tt)* } $options:tt $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_backticks!($($unknown)*),
            " is not an extra; choose from `Display`, `FromStr`, `RenameAll(\"kebab-case\")`, `AsRef<str>`, \
             `Into<&'static str>`, `TryFrom<&str>`, `Ord`, `Add<i32>`, `Sub<Self>`, `TryFrom<u8>`, \
             `From<u8>(or Unknown)`, `FromRepr<u8>`, `Into<u8>`, `Bits<u32>`, `BitOr`, `Serialize`, `Deserialize`, \
             `ValueEnum`, `JsonSchema`, `IsVariant` and `Inherent(next as clockwise, ALL)`, and put other traits in \
             `#[derive(..)]`"
        }
    };
}

/// Raises the error for an extra whose feature is off.
///
/// ```text
/// "serde" { Serialize } [] Size [] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_feature_is_off {
    ($feature:literal { $extra:ident } $options:tt $type:ident $parent:tt $record:tt) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_backticks!($extra), " needs the feature `", $feature,
            "`; turn it on with `cargo add cyclic-enum --features ", $feature, "`"
        }
    };
}
