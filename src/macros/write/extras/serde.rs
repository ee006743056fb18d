//! The extras `Serialize` and `Deserialize`.

/// Gives the impl of `Serialize`.
///
/// ```text
/// strictness: _ on_chain: _ as_enum: true or: _ name: Size details: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_serialize {
    (strictness: _ on_chain: _ as_enum: $as_enum:tt or: _ name: $name:ident details: $details:tt) => {
        $crate::__cyclic_needs_serde! {
            name: $name extra: Serialize items: {
                impl __cyclic::serde::Serialize for $name {
                    #[inline]
                    fn serialize<__CyclicS>(
                        &self,
                        serializer: __CyclicS,
                    ) -> __cyclic::Result<__CyclicS::Ok, __CyclicS::Error>
                    where
                        __CyclicS: __cyclic::serde::Serializer,
                    {
                        $crate::__cyclic_if!($as_enum {
                            __cyclic::serialize_as_enum(__cyclic::copy(self), serializer)
                        } else {
                            __CyclicS::serialize_str(serializer, __cyclic::copy(self).__cyclic_links().name())
                        })
                    }
                }
            }
        }
    };
}

/// Gives the impl of `Deserialize`.
///
/// ```text
/// strictness: Exact on_chain: _ as_enum: true or: [Unknown] name: Size details: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_deserialize {
    (
        strictness: $strictness:ident on_chain: _ as_enum: $as_enum:tt or: [$($fallback:ident)?]
        name: $name:ident details: { extras: $extras:tt kind: $kind:tt $($details:tt)* }
    ) => {
        $crate::__cyclic_check_as_enum! { name: $name reads_as_enum: $as_enum extras: $extras }
        $(const _: () = __cyclic::check_fallback(__CYCLIC_PLAN, __cyclic::stringify!($fallback));)?

        $crate::__cyclic_needs_serde! {
            name: $name extra: Deserialize items: {
                impl<'de> __cyclic::serde::Deserialize<'de> for $name {
                    #[inline]
                    fn deserialize<__CyclicD>(deserializer: __CyclicD) -> __cyclic::Result<Self, __CyclicD::Error>
                    where
                        __CyclicD: __cyclic::serde::Deserializer<'de>,
                    {
                        let value = $crate::__cyclic_fallback!(or: [$($fallback)?] kind: $kind);
                        $crate::__cyclic_if!($as_enum {
                            __cyclic::deserialize_as_enum::<
                                Self, __cyclic::$strictness, __CyclicD,
                                { __CYCLIC_PLAN.count + __CYCLIC_PLAN.aliases },
                            >(deserializer, value)
                        } else {
                            __cyclic::deserialize_name::<Self, __cyclic::$strictness, __CyclicD>(deserializer, value)
                        })
                    }
                }
            }
        }
    };
}

/// Gives the variant after `or`, as an `Option`.
///
/// ```text
/// or: [Unknown] kind: { enum: Size wrapper: [] .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_fallback {
    (or: [] kind: $kind:tt) => {
        __cyclic::None
    };
    (or: [$variant:ident] kind: { enum: $enum:ident wrapper: $wrapper:tt $($kind:tt)* }) => {
        __cyclic::Some($crate::__cyclic_wrap!(wrapper: $wrapper value: ($enum::$variant {})))
    };
}

/// Gives an error if `Serialize` is among the extras, and differs from `Deserialize` in `as_enum`.
///
/// ```text
/// name: Size reads_as_enum: true extras: [{ Serialize } { Deserialize(as_enum) }]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_as_enum {
    (name: $name:ident reads_as_enum: $as_enum:tt extras: []) => {};
    (name: $name:ident reads_as_enum: true extras: [{ Serialize $(())? } $($rest:tt)*]) => {
        $crate::__cyclic_check_as_enum! { name: $name missing_on: Serialize }
    };
    (name: $name:ident reads_as_enum: false extras: [{ Serialize(as_enum $(,)?) } $($rest:tt)*]) => {
        $crate::__cyclic_check_as_enum! { name: $name missing_on: Deserialize }
    };
    (name: $name:ident reads_as_enum: $as_enum:tt extras: [$other:tt $($rest:tt)*]) => {
        $crate::__cyclic_check_as_enum! { name: $name reads_as_enum: $as_enum extras: [$($rest)*] }
    };
    (name: $name:ident missing_on: $extra:ident) => {
        $crate::__cyclic_error! {
            $name: "only one of `Serialize` and `Deserialize` has `as_enum`, so what is written might not \
                    read back; add it to ", $crate::__cyclic_code!($extra), " too, or remove it"
        }
    };
}

/// Gives a warning for each `#[serde(..)]` on the type or a variant, if either extra is asked for.
///
/// ```text
/// extras: [{ Display } { Serialize }] facts: { name: Size header: { attributes: [..] .. } .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_warn_of_serde {
    (extras: [] facts: $facts:tt) => {};
    (
        extras: [{ $(Serialize)? $(Deserialize)? $(($($option:tt)*))? } $($extras:tt)*]
        facts: {
            name: $name:ident header: { attributes: $on_type:tt $($header:tt)* } kind: $kind:tt
            variants: $variants:tt numbers: $numbers:tt attributes: [$($on_variant:tt)*] clauses: $clauses:tt
        }
    ) => {
        $crate::__cyclic_unfold! { attributes: $on_type then: __cyclic_warn_of_serde with: {} }
        $($crate::__cyclic_unfold! { attributes: $on_variant then: __cyclic_warn_of_serde with: {} })*
    };
    (extras: [$other:tt $($extras:tt)*] facts: $facts:tt) => {
        $crate::__cyclic_warn_of_serde! { extras: [$($extras)*] facts: $facts }
    };

    (first: $serde:tt attribute: [serde $input:tt] with: {}) => {
        let () = $crate::__private::warnings::$serde;
    };
    (first: $first:tt attribute: $other:tt with: {}) => {};
}
