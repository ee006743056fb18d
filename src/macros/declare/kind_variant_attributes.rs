//! Picks the attributes that each variant of the kind shares with that of the whole.

/// Picks those attributes for all the variants at once, and has the kind written.
///
/// Each variant has a list of groups, and each group holds some conditions and the attributes that stand under them.
/// One round drops the attributes of other crates, and makes a group of each `cfg_attr`. If there was one, another
/// round follows.
///
/// ```text
/// groups: [[{ () [doc = " No."] [error("no")] }] [{ () }]] { ReplyKind [pub] [Nak Ack] .. attributes: [..] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_kind_variant_attributes {
    ($(again)? groups: [$([$({ $if:tt $([$($(::)? $key:ident $($input:tt)*)?])* })*])*] $kind:tt) => {
        $crate::__cyclic_filter! {
            keep: [doc expect cfg_attr cfg allow deprecated non_exhaustive] likely: [default error serde strum value]
            lists: [$([$($($($key { $if [$key $($input)*] })?)*)*])*] then: __cyclic_kind_variant_attributes $kind
        }
    };
    // Some attribute was forwarded as a `meta` fragment, and could be any `allow`, or a doc comment. No pattern can
    // tell it from a single word, so every attribute of one token is dropped. If that is not enough, because a path
    // was forwarded with input after it, all of them are.
    (groups: [$([$({ $if:tt $([$($first:tt $($second:tt $($more:tt)*)?)?])* })*])*] $kind:tt) => {
        $crate::__cyclic_kind_variant_attributes! {
            again groups: [$([
                { () [allow(warnings, missing_docs, non_camel_case_types)] }
                $({ $if $($($([$first $second $($more)*])?)?)* })*
            ])*]
            $kind
        }
    };
    (again groups: [$([$allow:tt $($others:tt)*])*] $kind:tt) => {
        $crate::__cyclic_kind_variant_attributes! { groups: [$([$allow])*] $kind }
    };

    // A doc comment is left out where rustdoc collects tests, so that an example in it runs only once. An `expect`
    // becomes an `allow`, as in `__cyclic_gated`.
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
