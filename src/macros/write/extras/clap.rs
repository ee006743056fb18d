//! The extra `ValueEnum`.

/// Gives the impl of clap's `ValueEnum`.
///
/// ```text
/// strictness: _ on_chain: true as_enum: _ or: _ name: Size details: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_value_enum {
    (strictness: _ on_chain: $on_chain:tt as_enum: _ or: _ name: $name:ident details: $details:tt) => {
        $crate::__cyclic_needs_clap! {
            name: $name extra: ValueEnum items: {
                impl __cyclic::clap::ValueEnum for $name {
                    #[inline]
                    fn value_variants<'a>() -> &'a [Self] {
                        $crate::__cyclic_if!($on_chain {
                            <Self as $crate::Cyclic>::CHAIN
                        } else {
                            <Self as $crate::Cyclic>::ALL
                        })
                    }

                    #[inline]
                    fn to_possible_value(&self) -> __cyclic::Option<__cyclic::clap::builder::PossibleValue> {
                        let value = __cyclic::copy(self);
                        __cyclic::possible_value(
                            value,
                            <Self as __cyclic::clap::ValueEnum>::value_variants(),
                            &$crate::__cyclic_docs!(on: value details: $details),
                        )
                    }
                }
            }
        }
    };
}
