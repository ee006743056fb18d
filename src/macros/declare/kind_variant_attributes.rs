//! Selects the attributes of the parent's variants that the kind's variants inherit.

/// Filters the attributes of all variants at once, and then calls `__cyclic_define_enum`.
///
/// Each variant has a list of groups. A group is a list of `cfg` conditions, followed by the
/// attributes that apply under those conditions. One pass has three steps:
///
/// 1. `groups:` drops the attributes of other crates.
/// 2. `filtered:` turns each `cfg_attr` into a new group.
/// 3. `opened:` starts another pass if there was a `cfg_attr`, and otherwise declares the kind.
///
/// ```text
/// groups: [[{ () [doc = " No."] [error("no")] }] [{ () }]]
/// { ReplyKind [pub] [Nak Ack] .. attributes: [..] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_kind_variant_attributes {
    (
        $(again)? groups: [$([$({ $if:tt $([$($(::)? $key:ident $($input:tt)*)?])* })*])*] $kind:tt
    ) => {
        $crate::__cyclic_filter! {
            keep: [doc expect cfg_attr cfg allow deprecated non_exhaustive]
            likely: [default error serde strum value]
            lists: [$([$($($($key { $if [$key $($input)*] })?)*)*])*]
            then: __cyclic_kind_variant_attributes $kind
        }
    };
    // The first rule failed, so some attribute was forwarded as a `meta` fragment. A pattern sees
    // such an attribute as a single token, so this rule drops every attribute that consists of a
    // single token. A dropped attribute might be an `allow`, so it adds `allow(warnings)`.
    (groups: [$([$({ $if:tt $([$($first:tt $($second:tt $($more:tt)*)?)?])* })*])*] $kind:tt) => {
        $crate::__cyclic_kind_variant_attributes! {
            again groups: [$([
                { () [allow(warnings, missing_docs, non_camel_case_types)] }
                $({ $if $($($([$first $second $($more)*])?)?)* })*
            ])*]
            $kind
        }
    };
    // The first rule failed again, as it does for `#[$path(..)]`. All attributes are dropped.
    (again groups: [$([$allow:tt $($others:tt)*])*] $kind:tt) => {
        $crate::__cyclic_kind_variant_attributes! { groups: [$([$allow])*] $kind }
    };

    // Doc comments are left out under `cfg(doctest)`, so that their examples do not run twice. An
    // `expect` becomes an `allow`, because the lint might not occur in the kind.
    (
        filtered: [$([$({
            $(doc { $if_doc:tt $doc:tt })?
            $(expect { $if_expect:tt [expect $($lints:tt)*] })?
            $(cfg_attr { $outer:tt [cfg_attr(
                $key:tt $(= $value:tt)? $(($($list:tt)*))?
                $(
                    , $first:tt $($word:ident)? $(:: $segment:ident)* $(($($input:tt)*))?
                    $([$($in_brackets:tt)*])? $({ $($in_braces:tt)* })? $(= $text:expr)?
                )*
                $(,)?
            )] })?
            $(cfg)? $(allow)? $(deprecated)? $(non_exhaustive)? $({ $($unchanged:tt)* })?
        })*])*]
        $kind:tt
    ) => {
        $crate::__cyclic_kind_variant_attributes! {
            opened: [$($($($outer)?)*)*]
            groups: [$([$({
                $((all $if_doc, not(doctest)) $doc)?
                $($if_expect [allow $($lints)*])?
                $(
                    (all $outer, $key $(= $value)? $(($($list)*))?)
                    $([$first $($word)? $(:: $segment)* $(($($input)*))? $(= $text)?])*
                )?
                $($($unchanged)*)?
            })*])*]
            $kind
        }
    };
    (opened: [] groups: [$([$({ $if:tt [$($attribute:tt)*] })*])*] { $($kind:tt)* }) => {
        $crate::__cyclic_define_enum! { $($kind)* [$([$(#[cfg_attr(all $if, $($attribute)*)])*])*] }
    };
    (opened: $some:tt $($next_round:tt)*) => {
        $crate::__cyclic_kind_variant_attributes! { $($next_round)* }
    };
}
