//! Raises a compile error if an extra could disagree with an attribute or derive of another crate.
//!
//! For example, our `Display` ignores `#[strum(serialize = "a")]`, and strum's `EnumString` ignores
//! `named "b"`. An enum that mixed them would print names that it cannot parse. The checks cover
//! `strum`, `num_enum`, `serde` and `schemars`:
//!
//! - `keys.rs` checks the keys in their attributes.
//! - `stored_form.rs` checks a mix of extras and derives for serde and schemars.
//! - `serde_names.rs` compares our names with the names that serde's derive uses.
//! - This file checks strum's derives, and calls the other checks.

pub(crate) mod job;
mod keys;
#[cfg(feature = "serde")]
mod serde_case;
#[cfg(feature = "serde")]
pub(crate) mod serde_names;
#[cfg(any(feature = "schemars", feature = "serde"))]
mod stored_form;

pub use self::job::DeriveTarget;
use self::job::{Job, extra_for};
use self::keys::check_keys;
use super::text::KeyFilter;
use super::{Attributes, find};
use crate::cyclic::Cyclic;
use crate::cyclic::names::renamed_variant;

/// Expands to the given items, unless every attribute is known to be built into Rust.
///
/// The first list has the attributes of the type and of its kind, and the second has those of each
/// variant.
///
/// ```text
/// [[#[derive(Clone, Copy)]] []] [[#[serde(skip)]] []] { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_if_foreign_attributes {
    (
        [$([$(#[
            $(derive($(
                $(Clone)? $(Copy)? $(Debug)? $(Default)? $(PartialEq)? $(Eq)? $(PartialOrd)? $(Ord)?
                $(Hash)?
            ),*))?
            $(repr $repr:tt)? $(doc $($about:tt)*)?
        ])*])*]
        [$([$(#[$(cfg $condition:tt)? $(default)? $(doc $($text:tt)*)?])*])*]
        $items:tt
    ) => {};
    ($on_types:tt $on_variants:tt { $($items:tt)* }) => {
        $($items)*
    };
}

/// Generates a call to [`check`].
///
/// ```text
/// enum Size [] { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_conflicts {
    ($tag:ident $type:ident $parent:tt $record:tt) => {
        // With `const _`, the `dead_code` lint would count the user's type as used.
        const __CYCLIC_CONFLICTS_CHECK: () = __cyclic::conflicts::check::<$type>(
            &$crate::__cyclic_attributes! $record,
            $crate::__cyclic_check_conflicts!(derives: $tag $parent),
        );
    };
    (derives: enum []) => { __cyclic::conflicts::DeriveTarget::SameType };
    (derives: kind [$parent:ident []]) => { __cyclic::conflicts::DeriveTarget::Parent };
    (derives: $tag:ident $parent:tt) => { __cyclic::conflicts::DeriveTarget::Wrapper };
}

/// Raises a compile error if an attribute or a derive could disagree with an extra.
#[track_caller]
pub const fn check<E: Cyclic>(attributes: &Attributes, derives: DeriveTarget) {
    check_one_type::<E>(attributes, derives);
    if let [_, ..] = attributes.on_kind {
        // Check the attributes after `as`. The kind's variants inherit no attributes of other
        // crates.
        let kind = Attributes { on_type: attributes.on_kind, on_variants: &[], ..*attributes };
        check_one_type::<E>(&kind, DeriveTarget::SameType);
    }
}

#[track_caller]
const fn check_one_type<E: Cyclic>(attributes: &Attributes, derives: DeriveTarget) {
    check_keys::<E>(attributes, derives);
    if let Some(extra) = extra_for(&[Job::Name], E::__CYCLIC_EXTRAS, derives) {
        check_strums_derives::<E>(attributes, extra.name);
    }
    #[cfg(any(feature = "schemars", feature = "serde"))]
    stored_form::check::<E>(attributes, derives);
    #[cfg(feature = "serde")]
    if extra_for(&[Job::StoreKind], E::__CYCLIC_EXTRAS, derives).is_some() {
        serde_names::check_tags::<E>(attributes);
    }
}

/// Raises a compile error if one of strum's derives would use the identifier of a renamed variant.
#[track_caller]
const fn check_strums_derives<E: Cyclic>(attributes: &Attributes, extra: &str) {
    let naming = KeyFilter::From {
        crates: &["strum", "strum_macros"],
        names: &[
            "AsRefStr",
            "Display",
            "EnumString",
            "EnumVariantNames",
            "IntoStaticStr",
            "VariantNames",
        ],
    };
    if let Some(derive) = find(attributes.on_type, "derive", naming) {
        if let Some(variant) = renamed_variant::<E>() {
            let error = "strum's derive `%` ignores the name that the extra `%` uses for `%`; \
                         replace the derive with an extra or with `Cyclic::NAMES`; if the derive \
                         is from another crate, write its full path";
            E::__CYCLIC_PLAN.fail(error, &[derive.name, extra, variant]);
        }
    }
}
