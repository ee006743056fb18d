//! From the syntax of a type's body to one form.

/// Takes a body in any of its spellings, and gives `limit` a row for each variant:
///
/// ```text
/// ([attributes] Variant [= discriminant] [names] [detached] [predecessor] [data])
/// ```
///
/// Each time an optional group matches and a later one could capture, rustc copies all that it has
/// captured so far. So `after`, the commonest clause, is matched as late as can be, and the first
/// rule, for the usual enum, ends with it.
///
/// `$none` never captures anything. It lets the output repeat a bare keyword.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_parse {
    (
        on_mistake: $on_mistake:ident
        name: $name:ident
        body: {
            $(
                $(#[$($attribute:tt)*])* $variant:ident
                $(named $($text:literal)|+)? $(detached $($none:lifetime)?)? $(after $predecessor:ident)?
            ),* $(,)?
        }
        header: $header:tt
    ) => {
        $crate::__cyclic_limit! {
            [$($variant)*] $name $header [$((
                [$(#[$($attribute)*])*] $variant []
                [$($($text)+)?] [$(detached $($none)?)?] [$($predecessor)?] []
            ))*]
        }
    };

    // Before the rule for literals, which would commit itself at the `-` of `-CONSTANT`.
    (
        on_mistake: $on_mistake:ident
        name: $name:ident
        body: {
            $(
                $(#[$($attribute:tt)*])* $variant:ident
                $(named $($text:literal)|+)? $(detached $($none:lifetime)?)? $(after $predecessor:ident)?
                $(= $discriminant:expr)? $(=> $data:expr)?
            ),* $(,)?
        }
        header: $header:tt
    ) => {
        $crate::__cyclic_limit! {
            [$($variant)*] $name $header [$((
                [$(#[$($attribute)*])*] $variant [$(= $discriminant)?]
                [$($($text)+)?] [$(detached $($none)?)?] [$($predecessor)?] [$($data)?]
            ))*]
        }
    };

    (
        on_mistake: $on_mistake:ident
        name: $name:ident
        body: {
            $(
                $(#[$($attribute:tt)*])* $variant:ident $(= $discriminant:literal)?
                $(named $($text:literal)|+)? $(detached $($none:lifetime)?)? $(after $predecessor:ident)?
                $(=> $data:expr)?
            ),* $(,)?
        }
        header: $header:tt
    ) => {
        $crate::__cyclic_limit! {
            [$($variant)*] $name $header [$((
                [$(#[$($attribute)*])*] $variant [$(= $discriminant)?]
                [$($($text)+)?] [$(detached $($none)?)?] [$($predecessor)?] [$($data)?]
            ))*]
        }
    };

    (on_mistake: explain name: $name:ident body: $body:tt header: $header:tt) => {
        $crate::__cyclic_find_mistake! {
            body: $body
            name: $name
            fuel: [
                . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .
                . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .
                . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . .
            ]
            whole: $body
        }
    };
}
