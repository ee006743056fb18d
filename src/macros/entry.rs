//! The public macros: each takes a type's header apart, and leaves its body to `parse`.

#[doc = include_str!("cyclic_enum.md")]
#[macro_export]
macro_rules! cyclic_enum {
    ($(
        $(#[$($attribute:tt)*])*
        $vis:vis enum $name:ident
            $(
                : $($extra:ident)::+ $(<$integer:ty>)? $(($($argument:tt)*))?
                $(+ $($extras:ident)::+ $(<$integers:ty>)? $(($($arguments:tt)*))?)*
            )?
            $(-> $accessor:ident: $data:ty)?
        { $($variants:tt)* }
    )*) => {$(
        $crate::__cyclic_parse! {
            on_mistake: explain
            name: $name
            body: { $($variants)* }
            header: {
                attributes: [$(#[$($attribute)*])*]
                vis: [$vis]
                field: []
                wraps: []
                extras: [$(
                    { $($extra)::+ $(<$integer>)? $(($($argument)*))? }
                    $({ $($extras)::+ $(<$integers>)? $(($($arguments)*))? })*
                )?]
                accessor: [$($accessor: $data)?]
            }
        }
    )*};
    ($($mistake:tt)*) => {
        $crate::__private::compile_error! {
            "`cyclic_enum!` takes enums without generics, each in this form, where the parts in \
             brackets may be left out: \
             `#[attributes] [pub] enum Name [: Extra + Extra] [-> accessor: Type] { Variants }`"
        }
    };
}

#[doc = include_str!("cyclic_order.md")]
#[macro_export]
macro_rules! cyclic_order {
    ($(
        $(#[$($attribute:tt)*])*
        $vis:vis struct $name:ident($(#[$($field_attribute:tt)*])* $field_vis:vis $wrapped:ty $(,)?)
            $(
                : $($extra:ident)::+ $(<$integer:ty>)? $(($($argument:tt)*))?
                $(+ $($extras:ident)::+ $(<$integers:ty>)? $(($($arguments:tt)*))?)*
            )?
            $(-> $accessor:ident: $data:ty)?
        { $($variants:tt)* }
    )*) => {$(
        $crate::__cyclic_parse! {
            on_mistake: explain
            name: $name
            body: { $($variants)* }
            header: {
                attributes: [$(#[$($attribute)*])*]
                vis: [$vis]
                field: [$(#[$($field_attribute)*])* $field_vis]
                wraps: [$wrapped]
                extras: [$(
                    { $($extra)::+ $(<$integer>)? $(($($argument)*))? }
                    $({ $($extras)::+ $(<$integers>)? $(($($arguments)*))? })*
                )?]
                accessor: [$($accessor: $data)?]
            }
        }
    )*};
    ($($mistake:tt)*) => {
        $crate::__private::compile_error! {
            "`cyclic_order!` takes newtypes without generics, each in this form, where the parts in \
             brackets may be left out: `#[attributes] [pub] struct Name([pub] Enum) \
             [: Extra + Extra] [-> accessor: Type] { Variants }`"
        }
    };
}
