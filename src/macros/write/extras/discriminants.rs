//! The extras that go by discriminant.

/// Gives the items of one such extra, or says why it is refused. It takes what `__cyclic_extra` takes.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_convert_discriminant {
    (
        extra: { TryFrom<$integer:ty> } name: $name:ident
        details: {
            extras: $extras:tt kind: { enum: $enum:ident wrapper: [] $($kind:tt)* }
            vis: $vis:tt attributes: [$(#[$($attribute:tt)*])*]
            variants: [$($variant:ident)*] gates: [$($gates:tt)*] $($details:tt)*
        }
    ) => {
        impl __cyclic::convert::TryFrom<$integer> for $name {
            type Error = $crate::DiscriminantError<$integer>;

            #[inline]
            fn try_from(value: $integer) -> __cyclic::Result<Self, $crate::DiscriminantError<$integer>> {
                let __cyclic_is_u128 =
                    const { __cyclic::is_u128::<Self>(&[$(__cyclic::stringify!($($attribute)*)),*]) };
                // The optimiser turns these tests into the same code as a `match`.
                __cyclic::try_from::<Self, $integer>(value, __cyclic_is_u128, |value| {
                    $($crate::__cyclic_gated! { gates: $gates cfg: [] allow: [] item: {
                        if value == ($name::$variant {} as __cyclic::i128) {
                            return __cyclic::Some($name::$variant {});
                        }
                    } })*
                    __cyclic::None
                })
            }
        }
    };

    (
        extra: { Into<$integer:ty> } name: $name:ident
        details: {
            extras: $extras:tt kind: { enum: $enum:ident wrapper: [] $($kind:tt)* }
            vis: $vis:tt attributes: [$(#[$($attribute:tt)*])*] $($details:tt)*
        }
    ) => {
        const _: () = {
            let __cyclic_is_u128 = __cyclic::is_u128::<$name>(&[$(__cyclic::stringify!($($attribute)*)),*]);
            let mut index = 0;
            while let __cyclic::Some(value) = __cyclic::from_index::<$name>(index) {
                __cyclic::check_into::<$integer>(
                    __CYCLIC_PLAN, index, value as __cyclic::i128, __cyclic_is_u128, __cyclic::stringify!($integer),
                );
                index += 1;
            }
        };

        impl __cyclic::convert::From<$name> for $integer {
            #[inline]
            fn from(value: $name) -> Self {
                __cyclic::truncate::<$integer>(value as __cyclic::i128)
            }
        }
    };

    (
        extra: { $extra:ident $($malformed:tt)* } name: $name:ident
        details: { extras: $extras:tt kind: { enum: $enum:ident wrapper: [] $($kind:tt)* } $($details:tt)* }
    ) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra), " needs an integer type, as in `",
            $crate::__private::stringify!($extra), "<u8>`"
        }
    };
    (extra: { $extra:ident $($type:tt)* } name: $name:ident details: $details:tt) => {
        $crate::__cyclic_no_discriminants! { name: $name extra: $extra }
    };
}
