//! Picks the attributes that the kind shares with the type of the whole.

use crate::attributes::text::{KeyFilter, Meta};
use crate::support::message::Message;

/// Adds those attributes to `kept`, and passes that to `__cyclic_kind_variant_attributes`, behind the input in `then`.
///
/// A type has few attributes but for its docs, so this takes them one at a time. `if` holds the conditions of the
/// `cfg_attr`s that it is inside.
///
/// ```text
/// [#[repr(u8)]] if: () kept: [#[derive(Clone)]] of: { Reply discriminants: [= 6 = 21] } then: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_kind_attributes {
    ([] if: () kept: $kept:tt of: $parent:tt then: { on_variants: [$([$(#$attribute:tt)*])*] { $($kind:tt)* } }) => {
        $crate::__cyclic_kind_variant_attributes! { groups: [$([{ () $($attribute)* }])*] { $($kind)* attributes: $kept } }
    };

    // The kind has docs of its own. A long doc comment is skipped sixteen lines at a time, and then four.
    (
        [
            #[doc = $a:tt] #[doc = $b:tt] #[doc = $c:tt] #[doc = $d:tt] #[doc = $e:tt] #[doc = $f:tt]
            #[doc = $g:tt] #[doc = $h:tt] #[doc = $i:tt] #[doc = $j:tt] #[doc = $k:tt] #[doc = $l:tt]
            #[doc = $m:tt] #[doc = $n:tt] #[doc = $o:tt] #[doc = $p:tt] $($more:tt)*
        ]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_kind_attributes! { [$($more)*] $($rest)* }
    };
    ([#[doc = $a:tt] #[doc = $b:tt] #[doc = $c:tt] #[doc = $d:tt] $($more:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_kind_attributes! { [$($more)*] $($rest)* }
    };
    // An `expect` becomes an `allow`, as in `__cyclic_gated`.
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
    ([#[repr($(C)? $(Rust)? $(transparent)? $(align $n:tt)? $(, $($hint:tt)*)?)] $($more:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_kind_attributes! { [$(#[repr($($hint)*)])? $($more)*] $($rest)* }
    };
    ([#[repr($integer:tt $($hint:tt)*)] $($more:tt)*] if: $if:tt kept: [$($kept:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_kind_attributes! {
            [$($more)*] if: $if kept: [$($kept)* #[cfg_attr(all $if, repr($integer))]] $($rest)*
        }
    };

    // The attributes in a `cfg_attr` are read under its condition, up to a `;` with the earlier conditions.
    (
        [#[cfg_attr(
            $key:tt $(= $value:tt)? $(($($list:tt)*))?
            $(, $first:tt $($word:ident)? $(:: $segment:ident)* $(($($input:tt)*))? $(= $text:expr)?)* $(,)?
        )] $($more:tt)*]
        if: ($($if:tt)*) $($rest:tt)*
    ) => {
        $crate::__cyclic_kind_attributes! {
            [$(#[$first $($word)? $(:: $segment)* $(($($input)*))? $(= $text)?])* ; ($($if)*) $($more)*]
            if: ($($if)* $key $(= $value)? $(($($list)*))?,) $($rest)*
        }
    };
    ([; $earlier:tt $($more:tt)*] if: $if:tt $($rest:tt)*) => {
        $crate::__cyclic_kind_attributes! { [$($more)*] if: $earlier $($rest)* }
    };

    ([#[$(::)? $path:ident $($input:tt)*] $($more:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_kind_attributes! { [$($more)*] $($rest)* }
    };
    // An attribute that was forwarded as a `meta` fragment could be any `allow`, or a `repr`.
    ([#$forwarded:tt $($more:tt)*] if: $if:tt kept: [$($kept:tt)*] of: $parent:tt $($rest:tt)*) => {
        #[cfg(all $if)]
        $crate::__cyclic_check_forwarded_repr! { $forwarded $parent }
        $crate::__cyclic_kind_attributes! {
            [$($more)*] if: $if kept: [$($kept)* #[allow(warnings, missing_docs, non_camel_case_types)]]
            of: $parent $($rest)*
        }
    };
}

/// Has an attribute that was forwarded checked by [`check_forwarded`], if a discriminant is written.
///
/// ```text
/// [repr(u8)] { Reply discriminants: [= 6 = 21] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_forwarded_repr {
    ($attribute:tt { $parent:ident discriminants: [] }) => {};
    ([$($attribute:tt)*] { $parent:ident $($rest:tt)* }) => {
        const _: () =
            $crate::__private::check_forwarded(::core::stringify!($parent), ::core::stringify!($($attribute)*));
    };
}

/// Stops the build if `attribute` is a `repr`. The kind cannot be given that, so a discriminant such as
/// `!0x0F` would have another value there.
#[inline]
#[track_caller]
pub const fn check_forwarded(type_name: &str, attribute: &str) {
    if Meta::at(attribute.as_bytes()).find("repr", KeyFilter::Except(&[])).is_some() {
        let error = "`#[%]` was forwarded as a `meta` fragment, so the kind cannot have it, and its discriminants \
                     could differ; forward attributes as `#[$($attribute:tt)*]`, or write the `repr` in your macro";
        Message::about(type_name).push(error, &[attribute]).fail();
    }
}
