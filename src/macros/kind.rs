//! `enum Screen as ScreenKind`: an enum with fields, and its kind, which is the same enum without them.
//!
//! The record is that of the kind, which goes through the later stages as any other enum does. The
//! enum with the fields is called the whole.

use crate::cyclic::Cyclic;
use crate::support::message::Message;
use crate::support::source::{Item, Keys};

/// Declares the whole and the kind. It takes the record.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_kind {
    (
        name: $name:ident
        form: { kind type: $kind:ident vis: [$vis:vis] enum: $enum:tt field: [] whole: [$whole:ident []] }
        header: { extras: $extras:tt attributes: [$($on_type:tt)*] $($header:tt)* }
        variants: [$($variant:ident)*] gates: $gates:tt attributes: [$([$($attribute:tt)*])*]
        shape: { discriminants: [$([$($discriminant:tt)*])*] fields: [$([$($fields:tt)*])*] $($shape:tt)* }
        chain: $chain:tt $($rest:tt)*
    ) => {
        $($on_type)*
        $vis enum $whole {
            $($($attribute)* $variant $($fields)* $($discriminant)*,)*
        }

        $crate::__cyclic_kind_attributes! {
            [$($on_type)*] if: () kept: [] done: [] unread: [$([$($attribute)*])*]
            of: $name for: { $kind [$vis] [$($variant)*] { discriminants: [$([$($discriminant)*])*] } $chain }
        }
    };
}

/// Picks the attributes that the kind shares with the whole, and then has the kind written. It must
/// not get the others, since most of them belong to a derive that only the whole has.
///
/// No pattern can say "any attribute but these", so this takes the attributes one at a time. It reads
/// the first list, whose conditions so far are in `if`. Once all that are left are well known, it takes
/// them in one step. So only an enum with dozens of rare attributes can reach the recursion limit.
///
/// ```text
/// [#[repr(u8)]] if: () kept: [#[doc = " A reply."]] done: [] unread: [[#[error("no")]] []] for: { ReplyKind .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_kind_attributes {
    (
        [] if: () kept: $kept:tt done: [$($done:tt)*]
        unread: [$([$(#[
            $(doc $($doc:tt)*)? $(cfg $cfg:tt)? $(allow $lints:tt)? $(deprecated $($note:tt)*)?
            $(default)? $(error $error:tt)? $(serde $serde:tt)? $(strum $strum:tt)? $(value $value:tt)?
            $(cfg_attr($key:tt $(= $text:tt)? $(($($list:tt)*))?, serde $input:tt))?
        ])*])*]
        of: $name:ident for: { $($kind:tt)* }
    ) => {
        $crate::__cyclic_kind_attributes! {
            write: [$($done)* $kept $([$(
                $(#[doc $($doc)*])? $(#[cfg $cfg])? $(#[allow $lints])? $(#[deprecated $($note)*])?
            )*])*]
            $($kind)*
        }
    };
    (write: [[$($on_type:tt)*] $($on_variant:tt)*] $($kind:tt)*) => {
        $crate::__cyclic_write_enum! {
            $($kind)*
            attributes: [
                $($on_type)*
                #[derive(
                    ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug,
                    ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
                )]
            ]
            [$($on_variant)*]
        }
    };
    ([] if: () kept: $kept:tt done: [$($done:tt)*] unread: [$next:tt $($unread:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_kind_attributes! {
            $next if: () kept: [] done: [$($done)* $kept] unread: [$($unread)*] $($rest)*
        }
    };

    // A long doc comment goes eight lines at a time.
    (
        [
            #[doc = $a:tt] #[doc = $b:tt] #[doc = $c:tt] #[doc = $d:tt]
            #[doc = $e:tt] #[doc = $f:tt] #[doc = $g:tt] #[doc = $h:tt] $($more:tt)*
        ]
        if: () kept: [$($kept:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_kind_attributes! {
            [$($more)*] if: ()
            kept: [
                $($kept)* #[doc = $a] #[doc = $b] #[doc = $c] #[doc = $d]
                #[doc = $e] #[doc = $f] #[doc = $g] #[doc = $h]
            ]
            $($rest)*
        }
    };
    // An `expect` becomes an `allow`, as in `__cyclic_gated`.
    (
        [#[
            $(doc $($doc:tt)*)? $(cfg $cfg:tt)? $(allow $lints:tt)? $(expect $expected:tt)?
            $(deprecated $($note:tt)*)? $(non_exhaustive $($none:lifetime)?)?
        ] $($more:tt)*]
        if: $if:tt kept: [$($kept:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_kind_attributes! {
            [$($more)*] if: $if
            kept: [$($kept)* #[cfg_attr(
                all $if, $(doc $($doc)*)? $(cfg $cfg)? $(allow $lints)? $(allow $expected)?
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
    // An attribute that was forwarded as a `meta` fragment could be any `allow`, or a doc comment.
    (
        [#[$($forwarded:tt)*] $($more:tt)*] if: $if:tt kept: [$($kept:tt)*] done: $done:tt unread: $unread:tt
        of: $name:ident for: $for:tt
    ) => {
        #[cfg(all $if)]
        $crate::__cyclic_check_forwarded! { [$($forwarded)*] $done $name $for }
        $crate::__cyclic_kind_attributes! {
            [$($more)*] if: $if kept: [$($kept)* #[allow(warnings, missing_docs, non_camel_case_types)]]
            done: $done unread: $unread of: $name for: $for
        }
    };
}

/// Has an attribute that was forwarded to the type checked by [`check_forwarded`], if a discriminant is written.
///
/// ```text
/// [repr(u8)] [] { ReplyKind .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_forwarded {
    ($attribute:tt [$($done:tt)+] $name:ident $kind:tt) => {};
    ($attribute:tt [] $name:ident { $kind:ident $vis:tt $variants:tt { discriminants: [$([])*] } $chain:tt }) => {};
    ([$($attribute:tt)*] [] $name:ident $kind:tt) => {
        const _: () = $crate::__private::check_forwarded(::core::stringify!($name), ::core::stringify!($($attribute)*));
    };
}

/// Writes the conversions between the whole and its kind. It takes the record.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_kind_items {
    (
        name: $name:ident
        form: { kind type: $kind:ident vis: [$vis:vis] enum: $enum:tt field: [] whole: [$whole:ident $other:tt] }
        header: $header:tt variants: [$($variant:ident)*] gates: [$($gates:tt)*] attributes: $attributes:tt
        shape: { discriminants: $discriminants:tt fields: [$($fields:tt)*] $($shape:tt)* } $($rest:tt)*
    ) => {
        const _: () = {
            use $crate::__private::signatures::{kind, value};

            const __CYCLIC_KIND_CHECK: () = $crate::__private::check_kind::<$kind>();

            impl $whole {
                /// Which variant this is, without its fields.
                #[inline]
                #[must_use]
                $vis const fn kind(&self) -> $kind {
                    $crate::__cyclic_match!(
                        on: (self) enum: $whole arms: [$($variant $gates ($kind::$variant {}))*] last: {}
                    )
                }

                /// The variant of this kind, or `None` if that variant has fields.
                #[inline]
                #[must_use]
                $vis const fn from_kind(kind: $kind) -> ::core::option::Option<Self> {
                    $crate::__cyclic_match!(
                        on: (kind) enum: $kind
                        arms: [$($variant $gates ($crate::__cyclic_kind_items!($variant $fields)))*]
                        last: {}
                    )
                }
            }

            impl ::core::convert::From<&$whole> for $kind {
                #[inline]
                fn from(value: &$whole) -> Self {
                    $whole::kind(value)
                }
            }
        };
    };

    ($variant:ident [$(())? $({})?]) => {
        ::core::option::Option::Some(Self::$variant {})
    };
    ($variant:ident $fields:tt) => {
        ::core::option::Option::None
    };
}

/// Stops the build if a stray comma has made a variant of the word `other`.
#[track_caller]
pub const fn check_kind<E: Cyclic>() {
    let (plan, mut variants) = (E::__CYCLIC_PLAN, &E::__CYCLIC_PLAN.variants);
    while let [variant, rest @ ..] = variants {
        if let b"other" = variant.identifier.as_bytes() {
            let error = "`other` is a variant here; remove the comma before it to keep unknown input in the \
                         variant there, or write `r#other` if a variant is what you mean";
            Message::about(plan.written_name).push(error, &[]).fail();
        }
        variants = rest;
    }
}

/// Stops the build if `attribute` is a `repr`. The kind cannot be given that, so a discriminant such as
/// `!0x0F` would have another value there.
#[inline]
#[track_caller]
pub const fn check_forwarded(written_name: &str, attribute: &str) {
    if Item::at(attribute.as_bytes()).find("repr", Keys::Except(&[])).is_some() {
        let error = "`#[%]` was forwarded as a `meta` fragment, so the kind cannot have it, and its discriminants \
                     could differ; forward attributes as `#[$($attribute:tt)*]`, or write the `repr` in your macro";
        Message::about(written_name).push(error, &[attribute]).fail();
    }
}
