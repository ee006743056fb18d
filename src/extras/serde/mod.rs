//! The extras `Serialize` and `Deserialize`, and the impls of those traits for `Set` and `Map`.
//!
//! Users have stored data in these formats, so the formats must never change.

mod as_enum;
mod collections;
mod name_visitor;

#[doc(hidden)]
pub use serde::{Deserialize, Deserializer, Serialize, Serializer};

use self::name_visitor::{NameVisitor, Unknown};
use super::names::select_parser;
use super::options::options_of;
use crate::attributes::conflicts::serde_names::check_renaming;
use crate::cyclic::Cyclic;
use crate::cyclic::from_str::{Accept, All, Known, Parser};
use crate::plan::NONE;
use crate::plan::extra::{Strictness, find_options};

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_serde {
    (
        $feature:literal { Serialize } $options:tt $type:ident
        [$($parent:ident [$($other:ident $field_type:ty)?])?] $record:tt
    ) => {
        const _: () = {
            const __CYCLIC_CHECK: () = __cyclic::serde::check_writing::<$type>();
        };
        $crate::__cyclic_serde! {
            Serialize for $type, |__value, __serializer| {
                __cyclic::serde::serialize(__value, __serializer)
            }
        }
        $($($crate::__cyclic_serde! {
            Serialize for $parent,
            |__value, __serializer| __cyclic::serde::Serializer::serialize_str(
                __serializer,
                $crate::__cyclic_names!(text of __value: $parent [$other $field_type]),
            )
        })?)?
    };

    (
        $feature:literal { Deserialize } [$($options:tt or: [$($variant:ident)?] error: $error:tt)?]
        $type:ident [$($parent:ident [$($other:ident $field_type:ty)?])?] $record:tt
    ) => {
        const _: () = {
            const __CYCLIC_CHECK: () = __cyclic::serde::check_reading::<$type>();
        };
        $crate::__cyclic_serde! {
            Deserialize for $type, |__deserializer| __cyclic::serde::deserialize(
                __deserializer,
                ::core::option::Option::None$($(.or(
                    ::core::option::Option::Some($crate::__cyclic_variant!($record $variant))
                ))?)?,
            )
        }
        $($($crate::__cyclic_serde! {
            Deserialize for $parent, |__deserializer| __cyclic::serde::deserialize_parent(
                __deserializer,
                Self::from_kind,
                |__text| $parent::$other(__cyclic::other::field(__text)),
            )
        })?)?
    };

    (Serialize for $type:ident, |$value:ident, $serializer:ident| $result:expr) => {
        impl __cyclic::serde::Serialize for $type {
            #[inline]
            fn serialize<__CyclicS: __cyclic::serde::Serializer>(
                &self,
                $serializer: __CyclicS,
            ) -> ::core::result::Result<__CyclicS::Ok, __CyclicS::Error> {
                let $value = self;
                $result
            }
        }
    };
    (Deserialize for $type:ident, |$deserializer:ident| $result:expr) => {
        impl<'de> __cyclic::serde::Deserialize<'de> for $type {
            #[inline]
            fn deserialize<__CyclicD: __cyclic::serde::Deserializer<'de>>(
                $deserializer: __CyclicD,
            ) -> ::core::result::Result<Self, __CyclicD::Error> {
                $result
            }
        }
    };
}

/// Raises a compile error if the output of `Serialize` might fail to deserialize.
#[doc(hidden)]
#[track_caller]
pub const fn check_writing<E: Cyclic>() {
    let (plan, as_enum) = (E::__CYCLIC_PLAN, options_of::<E>("Serialize").as_enum);
    match find_options(E::__CYCLIC_EXTRAS, "Deserialize") {
        Some(reading) if reading.as_enum != as_enum => {
            let error = "only one of `Serialize` and `Deserialize` has `as_enum`, so serialized \
                         data might fail to load; add the option to `%` too, or remove it";
            plan.fail(error, &[if as_enum { "Deserialize" } else { "Serialize" }]);
        }
        None if as_enum => check_renaming::<E>(),
        _ => {}
    }
}

/// Raises a compile error if `Deserialize` could misread data that serde's derive has written.
#[doc(hidden)]
#[track_caller]
pub const fn check_reading<E: Cyclic>() {
    let options = options_of::<E>("Deserialize");
    if options.as_enum || options.fallback.is_some() || E::__CYCLIC_PLAN.other != NONE {
        check_renaming::<E>();
    }
}

#[doc(hidden)]
#[inline]
#[expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]
pub fn serialize<E: Cyclic, S: Serializer>(variant: &E, serializer: S) -> Result<S::Ok, S::Error> {
    let position = variant.__cyclic_position();
    if const { options_of::<E>("Serialize").as_enum } {
        serializer.serialize_unit_variant(E::__CYCLIC_TYPE_NAME, position.0 as u32, position.name())
    } else {
        serializer.serialize_str(position.name())
    }
}

/// Deserializes a variant according to the options of its `Deserialize` extra. `fallback` is the
/// variant after `or`.
#[doc(hidden)]
#[inline]
pub fn deserialize<'de, E: Cyclic, D: Deserializer<'de>>(
    deserializer: D,
    fallback: Option<E>,
) -> Result<E, D::Error> {
    let unknown = fallback.map_or(Unknown::IsError, Unknown::Becomes);
    let name = NameVisitor::new(&deserializer, const { stored_parser::<E, All>() }, unknown);
    if const { options_of::<E>("Deserialize").as_enum } {
        as_enum::deserialize(deserializer, name)
    } else {
        name.deserialize(deserializer)
    }
}

/// Deserializes an enum with `other`, whose kind is `E`.
#[doc(hidden)]
#[inline]
pub fn deserialize_parent<'de, E: Cyclic, Parent, D: Deserializer<'de>>(
    deserializer: D,
    from_kind: fn(E) -> Option<Parent>,
    other: fn(&str) -> Parent,
) -> Result<Parent, D::Error> {
    let parser = |text: &str| {
        let kind = const { stored_parser::<E, Known>() }(text)?;
        Ok(from_kind(kind).unwrap_or_else(|| other(text)))
    };
    NameVisitor::<E, _, _>::new(&deserializer, parser, Unknown::IsKept(other))
        .deserialize(deserializer)
}

/// Returns the parser that the options of `Deserialize` select.
const fn stored_parser<E: Cyclic, A: Accept<E>>() -> Parser<E> {
    select_parser::<E, A>(options_of::<E>("Deserialize").strictness, Strictness::Exact)
}
