//! Helpers for raising a compile error from a macro. Errors from a `const fn` use `message.rs`.

/// Raises a compile error that starts with the name of the type. It takes the name or the record,
/// followed by the arguments for `concat!`.
///
/// ```text
/// Planet: "there are no variants", ", and so on"
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_error {
    ($name:ident: $($piece:expr),+ $(,)?) => {
        ::core::compile_error! {
            ::core::concat!($crate::__cyclic_backticks!($name), ": ", $($piece),+)
        }
    };
    ({ name: $name:ident $($record:tt)* }: $($piece:tt)+) => {
        $crate::__cyclic_error! { $name: $($piece)+ }
    };
}

/// Like `__cyclic_error`, for a type that cannot be declared at all.
///
/// The name becomes an alias for a type that contains the error. This stops rustc from reporting a
/// further error wherever the name is used.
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
