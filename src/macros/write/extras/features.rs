//! A macro for each feature that has an extra. It gives `items` if the feature is on, and otherwise an
//! error that names the feature.
//!
//! ```text
//! name: Size extra: Serialize items: { impl .. }
//! ```
//!
//! Each is defined twice, because a `cfg(feature = ..)` in a macro's output would test the features
//! of the user's crate.

#[cfg(feature = "clap")]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_clap {
    (name: $name:ident extra: $extra:ident items: { $($item:tt)* }) => { $($item)* };
}

#[cfg(not(feature = "clap"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_clap {
    ($($call:tt)*) => { $crate::__cyclic_feature_is_off! { feature: "clap" $($call)* } };
}

#[cfg(feature = "is-variant")]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_is_variant {
    (name: $name:ident extra: $extra:ident items: { $($item:tt)* }) => { $($item)* };
}

#[cfg(not(feature = "is-variant"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_is_variant {
    ($($call:tt)*) => { $crate::__cyclic_feature_is_off! { feature: "is-variant" $($call)* } };
}

#[cfg(feature = "schemars")]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_schemars {
    (name: $name:ident extra: $extra:ident items: { $($item:tt)* }) => { $($item)* };
}

#[cfg(not(feature = "schemars"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_needs_schemars {
    ($($call:tt)*) => { $crate::__cyclic_feature_is_off! { feature: "schemars" $($call)* } };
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
    ($($call:tt)*) => { $crate::__cyclic_feature_is_off! { feature: "serde" $($call)* } };
}

/// Gives the error for an extra whose `feature` is off.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_feature_is_off {
    (feature: $feature:literal name: $name:ident extra: $extra:ident items: $items:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($extra), " needs the feature `", $feature,
            "`; turn it on with `cargo add cyclic-enum --features ", $feature, "`"
        }
    };
}
