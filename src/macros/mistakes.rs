//! The wording of mistakes in a type's body.

/// Takes a type's name and the pieces of a message, and gives the compile error.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_error {
    ($name:ident: $($piece:expr),+ $(,)?) => {
        $crate::__private::compile_error! {
            $crate::__private::concat!($crate::__cyclic_code!($name), ": ", $($piece),+)
        }
    };
}

/// Takes the same, for a type that cannot be declared. Its name becomes an alias of a type with the
/// error in it, so that rustc says nothing more wherever it is used.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_refuse {
    ($name:ident: $($piece:tt)+) => {
        pub type $name = [(); $crate::__cyclic_error! { $name: $($piece)+ }];
    };
}

/// Takes tokens, and gives them as a string in backticks.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_code {
    ($($token:tt)*) => {
        $crate::__private::concat!("`", $crate::__private::stringify!($($token)*), "`")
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

/// Takes a body that `parse` refused, and gives an error about the first variant at fault.
///
/// It walks the variants one at a time, so `fuel` stops it short of the recursion limit.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_find_mistake {
    (body: $body:tt name: $name:ident fuel: [] whole: $whole:tt) => {
        $crate::__cyclic_refuse! {
            $name: "the variant that the next error points to is malformed; it can have no fields; ",
            $crate::__cyclic_variant_form!(),
        }
        // With no rule to fall back on, rustc underlines the token that does not fit.
        $crate::__cyclic_parse! { on_mistake: underline name: $name body: $whole header: {} }
    };

    // A sound variant, with its discriminant in one place or in the other.
    (
        body: {
            $(#[$($attribute:tt)*])* $variant:ident
            $(named $($text:literal)|+)? $(detached)? $(after $predecessor:ident)?
            $(= $discriminant:expr)? $(=> $data:expr)? $(, $($rest:tt)*)?
        }
        name: $name:ident fuel: [. $($fuel:tt)*] whole: $whole:tt
    ) => {
        $crate::__cyclic_find_mistake! {
            body: { $($($rest)*)? } name: $name fuel: [$($fuel)*] whole: $whole
        }
    };
    (
        body: {
            $(#[$($attribute:tt)*])* $variant:ident = $discriminant:literal
            $(named $($text:literal)|+)? $(detached)? $(after $predecessor:ident)?
            $(=> $data:expr)? $(, $($rest:tt)*)?
        }
        name: $name:ident fuel: [. $($fuel:tt)*] whole: $whole:tt
    ) => {
        $crate::__cyclic_find_mistake! {
            body: { $($($rest)*)? } name: $name fuel: [$($fuel)*] whole: $whole
        }
    };

    // Each variant is sound alone, so the fault is in mixing the two.
    (body: {} name: $name:ident $($state:tt)*) => {
        $crate::__cyclic_refuse! {
            $name: "the discriminants stand in two different places; put them all after the link \
                    (`B after A = 2`), or, if every one is a literal, all before it \
                    (`B = 2 after A`)"
        }
    };

    (
        body: { $(#[$($attribute:tt)*])* $variant:ident ($($field:tt)*) $($rest:tt)* }
        $($state:tt)*
    ) => {
        $crate::__cyclic_find_mistake! { body: { $variant {} } $($state)* }
    };
    (
        body: { $(#[$($attribute:tt)*])* $variant:ident { $($field:tt)* } $($rest:tt)* }
        name: $name:ident $($state:tt)*
    ) => {
        $crate::__cyclic_refuse! {
            $name: $crate::__cyclic_code!($variant),
            " has fields, but a step could not know what to put in them; remove them (for constant \
             data, write `-> accessor: Type` after the type's name and `=> value` on each variant)"
        }
    };

    (
        body: {
            $(#[$($attribute:tt)*])* $variant:ident $(= $discriminant:literal)?
            $(named $($text:literal)|+)? after $type:ident :: $predecessor:ident $($rest:tt)*
        }
        name: $name:ident $($state:tt)*
    ) => {
        $crate::__cyclic_refuse! {
            $name: $crate::__cyclic_code!($variant),
            " links to a path; name the variant alone, as in ",
            $crate::__cyclic_code!($variant after $predecessor)
        }
    };
    (
        body: {
            $(#[$($attribute:tt)*])* $variant:ident $(= $discriminant:literal)?
            named $unquoted:ident $($rest:tt)*
        }
        name: $name:ident $($state:tt)*
    ) => {
        $crate::__cyclic_refuse! {
            $name: $crate::__cyclic_code!($variant), " has ", $crate::__cyclic_code!($unquoted),
            " where its name should be; write the name in quotes, as in `named \"name\" | \"alias\"`"
        }
    };

    (
        body: { $(#[$($attribute:tt)*])* $variant:ident $($rest:tt)* }
        name: $name:ident $($state:tt)*
    ) => {
        $crate::__cyclic_refuse! {
            $name: $crate::__cyclic_code!($variant), " is malformed; ",
            $crate::__cyclic_variant_form!(),
        }
    };
    (body: { $found:tt $($rest:tt)* } name: $name:ident $($state:tt)*) => {
        $crate::__cyclic_refuse! {
            $name: "expected a variant, but found ", $crate::__cyclic_code!($found),
            "; remove it, or put a variant after it if it starts an attribute or a doc comment"
        }
    };
}
