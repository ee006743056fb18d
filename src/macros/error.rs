//! Helpers for the errors that the macros raise themselves.

/// Gives a compile error that starts with the type's name.
///
/// ```text
/// Planet: "there are no variants", ", and so on"
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_error {
    ($name:ident: $($piece:expr),+ $(,)?) => {
        $crate::__private::compile_error! {
            $crate::__private::concat!($crate::__cyclic_code!($name), ": ", $($piece),+)
        }
    };
}

/// Gives the same error, for a type that cannot be declared at all.
///
/// The name becomes an alias for a type with the error in it. rustc then reports nothing more
/// wherever the name is used.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_refuse {
    ($name:ident: $($piece:tt)+) => {
        pub type $name = [(); $crate::__cyclic_error! { $name: $($piece)+ }];
    };
}

/// Gives any tokens as a string in backticks.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_code {
    ($($token:tt)*) => {
        $crate::__private::concat!("`", $crate::__private::stringify!($($token)*), "`")
    };
}

/// Makes rustc underline the first token that it is given, because no rule expects one.
///
/// An error of our own always points at the whole call. So a syntax error comes in two parts: our
/// sentence with the cure, and then rustc's pointer to the token.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_underline {
    () => {};
}
