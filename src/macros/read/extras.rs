//! Reads the extras of a type and their options.

/// Reads the extras one at a time, stores the result in the record, and calls `__cyclic_generate`.
///
/// Call it with the record twice, or start in the state `unread: .. read: []` to save a step.
/// Extras that `#[cfg]` disables are dropped, so later stages never see them. Each remaining extra
/// becomes its name and type argument, followed by a list that is empty unless the extra has
/// options:
///
/// ```text
/// { [Display] }             becomes  { [Display] [] }
/// { [From<u8>] (or Idle) }  becomes  { [From<u8>] [(Options::parse(..)) or: [Idle] error: []] }
/// ```
///
/// Two extras also change other generated code, so they are noted on the way. `case` holds the
/// argument of `RenameAll`, and `inherent` is `[all]` unless there is an `Inherent(..)`.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_extras {
    (
        unread: [] read: $extras:tt case: $case:tt inherent: $inherent:tt {
            name: $name:ident form: $form:tt header: { extras: $unread:tt $($header:tt)* }
            $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_generate! {
            case: $case inherent: $inherent
            { name: $name form: $form header: { extras: $extras $($header)* } $($rest)* }
            { name: $name form: $form header: { extras: $extras $($header)* } $($rest)* }
        }
    };

    // An extra without options, or one whose options `__cyclic_read_options` has read.
    (
        unread: [{ [$($extra:tt)*] $([$($options:tt)*])? } $($unread:tt)*] read: [$($read:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_read_extras! {
            unread: [$($unread)*] read: [$($read)* { [$($extra)*] [$($($options)*)?] }] $($rest)*
        }
    };

    // The parentheses of `RenameAll` and `Inherent` contain arguments, not options.
    (
        unread: [{ [RenameAll] ($case:literal) } $($unread:tt)*] read: [$($read:tt)*] case: []
        $($rest:tt)*
    ) => {
        $crate::__cyclic_read_extras! {
            unread: [$($unread)*] read: [$($read)* { [RenameAll($case)] [] }] case: [$case]
            $($rest)*
        }
    };
    (
        unread: [{ [Inherent] $items:tt } $($unread:tt)*] read: [$($read:tt)*] case: $case:tt
        inherent: [all] $record:tt
    ) => {
        $crate::__cyclic_read_extras! {
            unread: [$($unread)*] read: [$($read)* { [Inherent $items] [] }] case: $case
            inherent: [] $record
        }
    };
    (
        unread: [{ $([RenameAll] ($again:literal))? $([Inherent] $items:tt)? } $($unread:tt)*]
        read: $read:tt case: $case:tt inherent: $inherent:tt $record:tt
    ) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_backticks!($(RenameAll($again))? $(Inherent $items)?),
            " repeats an earlier extra; keep only one (one `Inherent` can list every item, and \
             `named \"name\"` renames a single variant)"
        }
        $crate::__cyclic_read_extras! {
            unread: [$($unread)*] read: $read case: $case inherent: $inherent $record
        }
    };
    (unread: [{ [$($extra:tt)*] $options:tt } $($unread:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_read_options! {
            unread: $options read: [] or: [] error: [] [$($extra)*] [$($unread)*] $($rest)*
        }
    };

    // The next three rules handle an attribute in front of an extra.
    (
        unread: [
            { $(#$attribute:tt)+ $([RenameAll] $name:tt)? $([Inherent] $items:tt)? } $($unread:tt)*
        ]
        read: $read:tt case: $case:tt inherent: $inherent:tt $record:tt
    ) => {
        $crate::__cyclic_error! {
            $record: $crate::__cyclic_backticks!($(RenameAll $name)? $(Inherent $items)?),
            " cannot have `#[cfg]` or any other attribute, because the names and items of a type \
             must be the same in every build; remove the attribute"
        }
        $crate::__cyclic_read_extras! {
            unread: [{ $([RenameAll] $name)? $([Inherent] $items)? } $($unread)*]
            read: $read case: $case inherent: $inherent $record
        }
    };
    // A macro cannot evaluate a condition. This rule generates a call for each outcome, and rustc
    // expands only one of them.
    (unread: [{ #[cfg $condition:tt] $($extra:tt)+ } $($unread:tt)*] $($rest:tt)*) => {
        #[cfg $condition]
        $crate::__cyclic_read_extras! { unread: [{ $($extra)+ } $($unread)*] $($rest)* }
        #[cfg(not(all $condition))]
        $crate::__cyclic_read_extras! { unread: [$($unread)*] $($rest)* }
    };
    (
        unread: [{ #$attribute:tt $($extra:tt)+ } $($unread:tt)*]
        read: $read:tt case: $case:tt inherent: $inherent:tt $record:tt
    ) => {
        $crate::__cyclic_error! {
            $record: "the only attribute allowed on an extra is `#[cfg(..)]`; remove ",
            $crate::__cyclic_backticks!(#$attribute),
            " (if your macro forwards a `#[cfg]`, match it as `tt` instead of `meta`)"
        }
        $crate::__cyclic_read_extras! {
            unread: [{ $($extra)+ } $($unread)*] read: $read case: $case inherent: $inherent $record
        }
    };

    // The entry point.
    (
        $record:tt
        {
            name: $name:ident form: $form:tt header: { extras: $extras:tt $($header:tt)* }
            $($rest:tt)*
        }
    ) => {
        $crate::__cyclic_read_extras! { unread: $extras read: [] case: [] inherent: [all] $record }
    };
}

/// Reads the options of one extra, and then returns to `__cyclic_read_extras`.
///
/// Each option becomes a string for `Options::parse`. The options `or` and `error` contain the
/// user's code, which the generated impl needs as tokens, so those tokens are kept as well.
///
/// ```text
/// unread: (exact, or Idle) read: [] or: [] error: [] [FromStr] [{ [Ord] }] read: [..] ..
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_read_options {
    (
        unread: () read: $read:tt or: [$($variant:ident)?] error: $error:tt
        $extra:tt [$($later_extras:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_read_extras! {
            unread: [
                { $extra [
                    (__cyclic::Options::parse(&$read, &[$(::core::stringify!($variant))?]))
                    or: [$($variant)?] error: $error
                ] }
                $($later_extras)*
            ]
            $($rest)*
        }
    };
    (
        unread: (or $variant:ident $(, $($unread:tt)*)?) read: [$($read:tt)*] or: $earlier:tt
        $($rest:tt)*
    ) => {
        $crate::__cyclic_read_options! {
            unread: ($($($unread)*)?) read: [$($read)* __cyclic::options::OR,] or: [$variant]
            $($rest)*
        }
    };
    (
        unread: (error: $type:ty = $function:expr $(, $($unread:tt)*)?)
        read: [$($read:tt)*] or: $or:tt error: $earlier:tt $($rest:tt)*
    ) => {
        $crate::__cyclic_read_options! {
            unread: ($($($unread)*)?) read: [$($read)* __cyclic::options::ERROR,] or: $or
            error: [$type = $function] $($rest)*
        }
    };
    (unread: ($($word:ident)+ $(, $($unread:tt)*)?) read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_read_options! {
            unread: ($($($unread)*)?) read: [$($read)* ::core::stringify!($($word)+),] $($rest)*
        }
    };
    // Anything else becomes a single option, which the check reports as unknown.
    (unread: ($($malformed:tt)*) read: [$($read:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_read_options! {
            unread: () read: [$($read)* ::core::stringify!($($malformed)*),] $($rest)*
        }
    };
}
