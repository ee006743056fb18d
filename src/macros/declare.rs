//! The user's type, exactly as written.

/// Takes the header and the rows, and gives the type without the clauses that only we understand.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare {
    (
        $name:ident
        { attributes: [$($attribute:tt)*] vis: [$vis:vis] field: [] wraps: [] $($header:tt)* }
        [$((
            [$($variant_attribute:tt)*] $variant:ident [$($discriminant:tt)*]
            $named:tt $detached:tt $after:tt $data:tt
        ))*]
    ) => {
        $($attribute)*
        $vis enum $name {
            $($($variant_attribute)* $variant $($discriminant)*,)*
        }
    };
    (
        $name:ident
        { attributes: [$($attribute:tt)*] vis: [$vis:vis] field: [$($field:tt)*] wraps: [$wrapped:ty] $($header:tt)* }
        [$((
            [$(#$entry_attribute:tt)*] $variant:ident [$(= $discriminant:tt)?]
            $named:tt $detached:tt $after:tt $data:tt
        ))*]
    ) => {
        $($attribute)*
        $vis struct $name($($field)* $wrapped);

        $(
            $($crate::__cyclic_check_entry! { $name $variant #$entry_attribute })*
            $($crate::__cyclic_check_entry! { $name $variant = $discriminant })?
        )*
    };
}

/// Takes an attribute or the discriminant of an entry in `cyclic_order!`, and gives an error if it
/// would be lost: the entry declares no variant that could bear it.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_entry {
    ($name:ident $variant:ident #[doc = $($text:tt)*]) => {};
    ($name:ident $variant:ident #[cfg $predicate:tt]) => {};
    ($name:ident $variant:ident #$attribute:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($variant), " has the attribute ",
            $crate::__cyclic_code!(#$attribute),
            ", but an entry of `cyclic_order!` takes only doc comments and `#[cfg]`; remove it"
        }
    };
    ($name:ident $variant:ident = $discriminant:tt) => {
        $crate::__cyclic_error! {
            $name: $crate::__cyclic_code!($variant),
            " has a discriminant, but `cyclic_order!` leaves those to the wrapped enum; ",
            "remove it, or make it data with `=> value`"
        }
    };
}
