//! Selects the attributes of the parent enum that its kind inherits.

use crate::attributes::text::{KeyFilter, Meta};
use crate::support::message::Message;

/// Moves the inherited attributes from the first list to `kept`, and then calls
/// `__cyclic_kind_variant_attributes` with `kept` and the input in `then`.
///
/// A type has few attributes apart from doc comments, so they are read one at a time. `if` holds
/// the conditions of the `cfg_attr`s that enclose the current attribute.
///
/// ```text
/// [#[repr(u8)]] if: () kept: [#[derive(Clone)]] of: { Reply [= 6 = 21] }
/// then: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_kind_attributes {
    (
        [] if: () kept: $kept:tt of: $parent:tt
        then: { on_variants: [$([$(#$attribute:tt)*])*] { $($kind:tt)* } }
    ) => {
        $crate::__cyclic_kind_variant_attributes! {
            groups: [$([{ () $($attribute)* }])*] { $($kind)* attributes: $kept }
        }
    };

    // The kind does not inherit doc comments. They are skipped sixteen or four lines at a time, so
    // that a long comment does not reach the recursion limit.
    (
        [
            #[doc = $a:tt] #[doc = $b:tt] #[doc = $c:tt] #[doc = $d:tt]
            #[doc = $e:tt] #[doc = $f:tt] #[doc = $g:tt] #[doc = $h:tt]
            #[doc = $i:tt] #[doc = $j:tt] #[doc = $k:tt] #[doc = $l:tt]
            #[doc = $m:tt] #[doc = $n:tt] #[doc = $o:tt] #[doc = $p:tt]
            $($more:tt)*
        ]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_kind_attributes! { [$($more)*] $($rest)* }
    };
    ([#[doc = $a:tt] #[doc = $b:tt] #[doc = $c:tt] #[doc = $d:tt] $($more:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_kind_attributes! { [$($more)*] $($rest)* }
    };
    // An `expect` becomes an `allow`, because the lint might not occur in the kind.
    (
        [#[
            $(doc($($about:tt)*))? $(cfg $cfg:tt)? $(allow $lints:tt)? $(expect $expected:tt)?
            $(deprecated $($note:tt)*)? $(non_exhaustive $($none:lifetime)?)?
        ] $($more:tt)*]
        if: $if:tt kept: [$($kept:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_kind_attributes! {
            [$($more)*] if: $if
            kept: [$($kept)* #[cfg_attr(
                all $if, $(doc($($about)*))? $(cfg $cfg)? $(allow $lints)? $(allow $expected)?
                $(deprecated $($note)*)? $(non_exhaustive $($none)?)?
            )]]
            $($rest)*
        }
    };
    (
        [#[repr($(C)? $(Rust)? $(transparent)? $(align $n:tt)? $(, $($hint:tt)*)?)] $($more:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_kind_attributes! { [$(#[repr($($hint)*)])? $($more)*] $($rest)* }
    };
    (
        [#[repr($integer:tt $($hint:tt)*)] $($more:tt)*] if: $if:tt kept: [$($kept:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_kind_attributes! {
            [$($more)*] if: $if kept: [$($kept)* #[cfg_attr(all $if, repr($integer))]] $($rest)*
        }
    };

    // A `cfg_attr` is replaced by the attributes inside it, and its condition is added to `if`. The
    // `;` marks where those attributes end, and is followed by the previous value of `if`.
    (
        [#[cfg_attr(
            $key:tt $(= $value:tt)? $(($($list:tt)*))?
            $(
                , $first:tt $($word:ident)? $(:: $segment:ident)* $(($($input:tt)*))?
                $(= $text:expr)?
            )* $(,)?
        )] $($more:tt)*]
        if: ($($if:tt)*) $($rest:tt)*
    ) => {
        $crate::__cyclic_kind_attributes! {
            [
                $(#[$first $($word)? $(:: $segment)* $(($($input)*))? $(= $text)?])* ; ($($if)*)
                $($more)*
            ]
            if: ($($if)* $key $(= $value)? $(($($list)*))?,) $($rest)*
        }
    };
    ([; $earlier:tt $($more:tt)*] if: $if:tt $($rest:tt)*) => {
        $crate::__cyclic_kind_attributes! { [$($more)*] if: $earlier $($rest)* }
    };

    ([#[$(::)? $path:ident $($input:tt)*] $($more:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_kind_attributes! { [$($more)*] $($rest)* }
    };
    // No pattern can look inside an attribute that was forwarded as a `meta` fragment. It might be
    // an `allow`, so the kind allows all warnings. It might also be a `repr`, which matters if a
    // discriminant is explicit.
    (
        [#[$($forwarded:tt)*] $($more:tt)*] if: $if:tt kept: [$($kept:tt)*]
        of: { $parent:ident $discriminants:tt } $($rest:tt)*
    ) => {
        #[cfg(all $if)]
        $crate::__cyclic_unless_empty! { $discriminants {
            const _: () = $crate::__private::check_forwarded(
                ::core::stringify!($parent),
                ::core::stringify!($($forwarded)*),
            );
        } }
        $crate::__cyclic_kind_attributes! {
            [$($more)*] if: $if
            kept: [$($kept)* #[allow(warnings, missing_docs, non_camel_case_types)]]
            of: { $parent $discriminants } $($rest)*
        }
    };
}

/// Raises a compile error if a forwarded attribute is a `repr`. The kind could not inherit it, so a
/// discriminant such as `!0x0F` would have a different value in the kind.
#[inline]
#[track_caller]
pub const fn check_forwarded(type_name: &str, attribute: &str) {
    if Meta::at(attribute.as_bytes()).find("repr", KeyFilter::Except(&[])).is_some() {
        let error = "the kind cannot inherit `#[%]`, because it was forwarded as a `meta` \
                     fragment, so its discriminants could differ; forward attributes as \
                     `#[$($attribute:tt)*]`, or write the `repr` in your macro";
        Message::about(type_name).push(error, &[attribute]).fail();
    }
}
