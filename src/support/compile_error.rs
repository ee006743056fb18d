//! Raises a compile error from a macro, which can build a text only with `concat!`.

/// Raises a compile error that starts with the type's name. The type's record may stand in place of the name.
///
/// ```text
/// Planet: "there are no variants", ", and so on"
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_error {
    ($name:ident: $($piece:expr),+ $(,)?) => {
        ::core::compile_error! { ::core::concat!($crate::__cyclic_backticks!($name), ": ", $($piece),+) }
    };
    ({ name: $name:ident $($record:tt)* }: $($piece:tt)+) => {
        $crate::__cyclic_error! { $name: $($piece)+ }
    };
}

/// Raises the same error, for a type that cannot be declared at all.
///
/// The name becomes an alias for a type with the error in it. rustc then reports nothing more
/// wherever the name is used.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_error_as_type {
    ($name:ident: $($piece:tt)+) => {
        pub type $name = [(); $crate::__cyclic_error! { $name: $($piece)+ }];
    };
    (
        { name: $name:ident form: { kind type: $kind:ident $($form:tt)* } $($record:tt)* }:
        $error:literal
    ) => {
        $crate::__cyclic_error_as_type! { $name: $error }
        pub type $kind = $name;
    };
    ({ name: $name:ident $($record:tt)* }: $error:literal) => {
        $crate::__cyclic_error_as_type! { $name: $error }
    };
}

/// Turns any tokens into a string in backticks.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_backticks {
    ($($token:tt)*) => {
        ::core::concat!("`", ::core::stringify!($($token)*), "`")
    };
}
