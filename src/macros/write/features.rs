//! A macro for each feature of this crate. It gives `items` if the feature is on, and otherwise an
//! error that names the feature.
//!
//! ```text
//! name: Size extra: Serialize items: { impl .. }
//! ```
//!
//! Each is defined twice, because a `cfg(feature = ..)` in a macro's output would test the features
//! of the user's crate.

#[cfg(feature = "is-variant")]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_is_variant {
    (name: $name:ident items: { $($item:tt)* }) => { $($item)* };
}

#[cfg(not(feature = "is-variant"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_is_variant {
    (name: $name:ident items: $items:tt) => {
        $crate::__cyclic_error! {
            $name: "`IsVariant` needs the feature `is-variant`; ",
            "turn it on with `cargo add cyclic-enum --features is-variant`"
        }
    };
}

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_serde {
    (name: $name:ident extra: $extra:ident items: { $($item:tt)* }) => { $($item)* };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_serde {
    (name: $name:ident extra: $extra:ident items: $items:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra), " needs the feature `serde`; ",
            "turn it on with `cargo add cyclic-enum --features serde`"
        }
    };
}
