//! The extras that go by discriminant.

/// Gives the items of one such extra, or says why it is refused. It takes what `__cyclic_extra` takes.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_convert_discriminant {
    (
        extra: { $extra:ident $($type:tt)* } name: $name:ident
        details: { extras: $extras:tt kind: { enum: $enum:ident wrapper: [Self] $($kind:tt)* } $($details:tt)* }
    ) => {
        $crate::__cyclic_no_discriminants! { name: $name extra: $extra }
    };

    (extra: { TryFrom<$integer:ty> } name: $name:ident details: $details:tt) => {
        impl __cyclic::convert::TryFrom<$integer> for $name {
            type Error = $crate::DiscriminantError<$integer>;

            #[inline]
            fn try_from(value: $integer) -> __cyclic::Result<Self, $crate::DiscriminantError<$integer>> {
                __cyclic::or_error($crate::__cyclic_with_discriminant!(value: $integer, $name $details), value)
            }
        }
    };

    (extra: { From<$integer:ty>(or $fallback:ident $(,)?) } name: $name:ident details: $details:tt) => {
        const _: () = __cyclic::check_fallback(__CYCLIC_PLAN, __cyclic::stringify!($fallback));

        impl __cyclic::convert::From<$integer> for $name {
            #[inline]
            fn from(value: $integer) -> Self {
                __cyclic::Option::unwrap_or(
                    $crate::__cyclic_with_discriminant!(value: $integer, $name $details),
                    $name::$fallback {},
                )
            }
        }
    };

    (
        extra: { FromRepr<$integer:ty> } name: $name:ident
        details: { extras: $extras:tt kind: $kind:tt vis: [$vis:vis] $($details:tt)* }
    ) => {
        impl $name {
            /// The variant with this discriminant, if there is one.
            #[inline]
            #[must_use]
            $vis const fn from_repr(value: $integer) -> ::core::option::Option<Self> {
                $crate::__cyclic_with_discriminant!(
                    value: $integer, $name { extras: $extras kind: $kind vis: [$vis] $($details)* }
                )
            }
        }
    };

    (extra: { Into<$integer:ty> } name: $name:ident details: $details:tt) => {
        const _: () = __cyclic::Discriminants::check_into::<$integer>(
            &$crate::__cyclic_discriminants!($name $details),
            __cyclic::stringify!($integer),
        );

        impl __cyclic::convert::From<$name> for $integer {
            #[inline]
            fn from(value: $name) -> Self {
                __cyclic::truncate::<$integer>(value as __cyclic::i128)
            }
        }
    };

    // The fields are a free constant, which rustc evaluates, and so checks, even if it is unused.
    (extra: { Bits<$integer:ty> } name: $name:ident details: $details:tt) => {
        const _: () = {
            const __CYCLIC_FIELDS: __cyclic::Fields<{ __CYCLIC_PLAN.count }> = __cyclic::Discriminants::fields::<$integer>(
                &$crate::__cyclic_discriminants!($name $details),
                __cyclic::stringify!($integer),
            );

            impl __cyclic::HasTheExtraBits for $name {
                type Register = $integer;
                const FIELDS: &'static [__cyclic::Field] = __cyclic::Fields::as_slice(&__CYCLIC_FIELDS);
            }
        };
    };

    (extra: { From $($malformed:tt)* } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_error! {
            $name: "`From` needs an integer type, and a variant for the numbers that have none, as in \
                    `From<u8>(or Unknown)`; for an error in place of that variant, write `TryFrom<u8>`"
        }
    };
    (extra: { $extra:ident $($malformed:tt)* } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra), " takes an integer type and nothing else, as in `",
            $crate::__private::stringify!($extra), "<u8>`"
        }
    };
}

/// Gives the variant whose discriminant is `value`, as an `Option`. It works in a `const fn`.
///
/// ```text
/// value: u8, Size { extras: [..] kind: { .. } .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_with_discriminant {
    (
        $value:ident: $integer:ty, $name:ident {
            extras: $extras:tt kind: $kind:tt vis: $vis:tt attributes: $attributes:tt
            variants: [$($variant:ident)*] gates: [$($gates:tt)*] $($details:tt)*
        }
    ) => {
        'found: {
            let __cyclic_cast = $value as __cyclic::i128;
            let __cyclic_is_u128 = const { $crate::__cyclic_is_u128!($name $attributes) };
            // The optimiser turns these tests into the same code as a `match`.
            if __cyclic::is_comparable::<$integer>(__cyclic_cast, __cyclic_is_u128) {
                $($crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: {
                    if __cyclic_cast == ($name::$variant {} as __cyclic::i128) {
                        break 'found __cyclic::Some($name::$variant {});
                    }
                } })*
            }
            __cyclic::None
        }
    };
}

/// Gives the `Discriminants` of the type. A `const fn` cannot cast a generic type, so the loop has to
/// be in the macro.
///
/// ```text
/// Size { extras: [..] kind: { .. } .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_discriminants {
    ($name:ident { extras: $extras:tt kind: $kind:tt vis: $vis:tt attributes: $attributes:tt $($details:tt)* }) => {{
        let (mut __cyclic_casts, mut index) = ([0; __CYCLIC_PLAN.count], 0);
        while let __cyclic::Some(value) = __cyclic::from_index::<$name>(index) {
            __cyclic_casts[index] = value as __cyclic::i128;
            index += 1;
        }
        __cyclic::Discriminants {
            plan: __CYCLIC_PLAN,
            casts: __cyclic_casts,
            is_u128: $crate::__cyclic_is_u128!($name $attributes),
        }
    }};
}

/// Gives whether the discriminants of the type are `u128`s.
///
/// ```text
/// Size [#[repr(u128)]]
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_is_u128 {
    ($name:ident [$(#[$($attribute:tt)*])*]) => {
        __cyclic::is_u128::<$name>(&[$(__cyclic::stringify!($($attribute)*)),*])
    };
}
