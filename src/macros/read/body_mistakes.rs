//! Explains a mistake among the variants of a type.

/// Skips the sound variants of a body, one at a time, and explains the first that is not.
///
/// `fuel` stops it short of rustc's recursion limit. The sentence is then less exact, but rustc still
/// underlines the right token.
///
/// ```text
/// unread: { Wed, after Tue } sound: [{ Mon } { Tue }] fuel: [. . .] name: Day type: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_find_mistake {
    (unread: { $($unread:tt)* } sound: $sound:tt fuel: [] $($rest:tt)*) => {
        $crate::__cyclic_report_mistake! {
            unread: { , $($unread)* } sound: $sound fuel: [] $($rest)*
            cure: (
                "the variant that the next error points to is malformed; it can have no fields; ",
                $crate::__cyclic_variant_form!(),
            )
        }
        $crate::__cyclic_underline_body! { body: { $($unread)* } copy: { $($unread)* } }
    };

    // A sound variant, with its discriminant in one place or in the other.
    (
        unread: {
            $(#[$($attribute:tt)*])* $variant:ident
            $(named $($text:literal)|+)? $(detached)? $(after $predecessor:ident)?
            $(= $discriminant:expr)? $(=> $data:expr)? $(, $($unread:tt)*)?
        }
        sound: [$($sound:tt)*] fuel: [. $($fuel:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_find_mistake! {
            unread: { $($($unread)*)? } sound: [$($sound)* { $(#[$($attribute)*])* $variant }]
            fuel: [$($fuel)*] $($rest)*
        }
    };
    (
        unread: {
            $(#[$($attribute:tt)*])* $variant:ident = $discriminant:literal
            $(named $($text:literal)|+)? $(detached)? $(after $predecessor:ident)?
            $(=> $data:expr)? $(, $($unread:tt)*)?
        }
        sound: [$($sound:tt)*] fuel: [. $($fuel:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_find_mistake! {
            unread: { $($($unread)*)? } sound: [$($sound)* { $(#[$($attribute)*])* $variant }]
            fuel: [$($fuel)*] $($rest)*
        }
    };

    (unread: { $($unread:tt)* } sound: $sound:tt fuel: $fuel:tt $($rest:tt)*) => {
        $crate::__cyclic_report_mistake! {
            unread: { $($unread)* } sound: $sound fuel: [. . . . . .] $($rest)*
            cure: ($crate::__cyclic_variant_cure!($($unread)*))
        }
        $crate::__cyclic_underline_body! { body: { $($unread)* } copy: { $($unread)* } }
    };
}

/// Hands the rest of the body to `__cyclic_salvage_body`, together with the error to give.
///
/// ```text
/// unread: { after Tue } sound: [{ Wed }] fuel: [. .] name: Day type: { .. } cure: ("remove the comma")
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_report_mistake {
    (unread: $unread:tt sound: $sound:tt fuel: $fuel:tt name: $name:ident type: $type:tt cure: ($($cure:tt)*)) => {
        $crate::__cyclic_salvage_body! {
            unread: $unread found: $sound fuel: $fuel
            with: {
                name: $name
                type: $type
                error: {
                    $crate::__private::compile_error! {
                        $crate::__private::concat!($crate::__cyclic_code!($name), ": ", $($cure)*)
                    }
                }
            }
        }
    };
}

/// Makes rustc underline the first token of `body` that does not fit.
///
/// ```text
/// body: { Wed after Tue Thu, Fri } copy: { Wed after Tue Thu, Fri }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_underline_body {
    // The last two rules would take a clause's keyword for a variant, and blame the token after it.
    (body: { after $($rest:tt)* } copy: $copy:tt) => {
        $crate::__cyclic_underline! $copy
    };
    (body: { named $($rest:tt)* } copy: $copy:tt) => {
        $crate::__cyclic_underline! $copy
    };
    (body: { detached $($rest:tt)* } copy: $copy:tt) => {
        $crate::__cyclic_underline! $copy
    };

    // These are the patterns of `__cyclic_read_clauses`, with no rule to fall back on.
    (
        body: {
            $(
                $(#[$($attribute:tt)*])* $variant:ident $(named $($text:literal)|+)? $(detached)?
                $(after $predecessor:ident)? $(= $discriminant:expr)? $(=> $data:expr)?
            ),* $(,)?
        }
        copy: $copy:tt
    ) => {};
    (
        body: {
            $(
                $(#[$($attribute:tt)*])* $variant:ident $(= $discriminant:literal)? $(named $($text:literal)|+)?
                $(detached)? $(after $predecessor:ident)? $(=> $data:expr)?
            ),* $(,)?
        }
        copy: $copy:tt
    ) => {};
}

/// Gives the sentence for a body, from its first malformed variant on.
///
/// ```text
/// after Tue, Thu after Wed
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_variant_cure {
    // Each variant is sound on its own, so the mistake is in mixing the two forms.
    () => {
        "the discriminants stand in two different places; put them all after the link \
         (`B after A = 2`), or, if every one is a literal, all before it (`B = 2 after A`)"
    };

    (after $predecessor:ident $($rest:tt)*) => {
        $crate::__cyclic_stray_comma!(before: after $predecessor)
    };
    (named $text:literal $($rest:tt)*) => {
        $crate::__cyclic_stray_comma!(before: named $text)
    };
    (=> $($rest:tt)*) => {
        $crate::__cyclic_stray_comma!(before: =>)
    };
    ($(#[$($attribute:tt)*])* detached $variant:ident $($rest:tt)*) => {
        $crate::__private::concat!(
            "`detached` comes after its variant; write ", $crate::__cyclic_code!($variant detached)
        )
    };
    ($(#[$($attribute:tt)*])* $type:ident :: $variant:ident $($rest:tt)*) => {
        $crate::__private::concat!(
            "`", $crate::__private::stringify!($type), "::", $crate::__private::stringify!($variant),
            "` is a path; write the variant alone, as in ",
            $crate::__cyclic_code!($variant)
        )
    };
    ($(#[$($attribute:tt)*])* $variant:ident ($($field:tt)*) $($rest:tt)*) => {
        $crate::__cyclic_variant_cure!($variant {})
    };
    ($(#[$($attribute:tt)*])* $variant:ident { $($field:tt)* } $($rest:tt)*) => {
        $crate::__private::concat!(
            $crate::__cyclic_code!($variant),
            " has fields, but a step could not know what to put in them; remove them (for constant \
             data, write `-> accessor: Type` after the type's name and `=> value` on each variant)"
        )
    };
    (
        $(#[$($attribute:tt)*])* $variant:ident $(= $discriminant:literal)? $(named $($text:literal)|+)?
        after $type:ident :: $predecessor:ident $($rest:tt)*
    ) => {
        $crate::__private::concat!(
            $crate::__cyclic_code!($variant), " links to a path; name the variant alone, as in ",
            $crate::__cyclic_code!($variant after $predecessor)
        )
    };
    ($(#[$($attribute:tt)*])* $variant:ident $(= $discriminant:literal)? named $unquoted:ident $($rest:tt)*) => {
        $crate::__private::concat!(
            $crate::__cyclic_code!($variant), " has ", $crate::__cyclic_code!($unquoted),
            " where its name should be; write the name in quotes, as in `named \"name\" | \"alias\"`"
        )
    };
    ($(#[$($attribute:tt)*])* $variant:ident $($rest:tt)*) => {
        $crate::__private::concat!(
            $crate::__cyclic_code!($variant), " is malformed; ", $crate::__cyclic_variant_form!()
        )
    };

    ($alias:literal $($rest:tt)*) => {
        $crate::__private::concat!(
            "expected a variant, but found ", $crate::__cyclic_code!($alias),
            "; if it is an alias, put `|` before it in place of the comma, as in \
             `named \"name\" | \"alias\"`"
        )
    };
    ($found:tt $($rest:tt)*) => {
        $crate::__private::concat!(
            "expected a variant, but found ", $crate::__cyclic_code!($found),
            "; remove it, or put a variant after it if it starts an attribute or a doc comment"
        )
    };
}

/// Gives the sentence for a clause that a comma has cut off from its variant.
///
/// ```text
/// before: after Tue
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_stray_comma {
    (before: $($clause:tt)*) => {
        $crate::__private::concat!(
            $crate::__cyclic_code!($($clause)*),
            " has no variant; remove the comma before it, so that it belongs to the variant there"
        )
    };
}

/// Gives the sentence that says how a variant is written.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_variant_form {
    () => {
        "write its clauses in this order, and end it with a comma: \
         `Variant [= literal] [named \"name\" | \"alias\"] [after Other | detached] [=> data],`; \
         a discriminant that is not a literal goes after the link: `Variant after Other = 1 << 2`"
    };
}
