//! For each of our features, a macro that takes a type's name and some items. It gives the items if
//! the feature is on, and otherwise an error that names it.

#[cfg(feature = "is-variant")]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_is_variant {
    ($name:ident { $($item:tt)* }) => { $($item)* };
}

#[cfg(not(feature = "is-variant"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_is_variant {
    ($name:ident $items:tt) => {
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
    ($name:ident $extra:ident { $($item:tt)* }) => { $($item)* };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_serde {
    ($name:ident $extra:ident $items:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra), " needs the feature `serde`; ",
            "turn it on with `cargo add cyclic-enum --features serde`"
        }
    };
}
