//! Which of the user's attributes bear on the generated code.

/// Takes the columns, and gives `options` a `Variant [gates] [data]` for each variant, under the
/// type's own `#[cfg]` and with the lints allowed that the user's attributes call for.
///
/// The *gates* are the attributes of the form `path(..)`, which might be a `cfg`. Picking by form
/// drops any number of doc lines in one step; picking by name would take a step for each.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_attributes {
    // The usual case: nothing that could matter.
    (
        on_type: [$($(doc)? $(derive)? $(repr)? $(non_exhaustive)? [$($type_input:tt)?])*]
        variants: [$($variant:ident [$($(doc)? $(default)? [$($input:tt)?])*] $data:tt)*]
        name: $name:ident extras: $extras:tt facts: $facts:tt
    ) => {
        $crate::__cyclic_options! {
            unread: $extras rename: [] inherent: [] others: []
            name: $name enum: { variants: [$($variant [] $data)*] facts: $facts }
        }
    };
    (
        on_type: [$($type_path:tt [
            $($type_segment:ident)? $([$($type_a:tt)*])? $({$($type_b:tt)*})?
            $(($($type_argument:tt)*))? $(=)? $(::)?
        ])*]
        variants: [$($variant:ident [$($path:tt [
            $($segment:ident)? $([$($a:tt)*])? $({$($b:tt)*})? $(($($argument:tt)*))? $(=)? $(::)?
        ])*] $data:tt)*]
        name: $name:ident extras: $extras:tt facts: $facts:tt
    ) => {
        $crate::__cyclic_cfg! {
            [$($($type_path ($($type_argument)*))?)*] []
            item: {
                const _: () = {
                    $crate::__cyclic_allow_if_written! {
                        dollar: $
                        words: [$($type_path $($($type_argument)*)?)* $($($path $($($argument)*)?)*)*]
                        item: {
                            $crate::__cyclic_options! {
                                unread: $extras rename: [] inherent: [] others: []
                                name: $name
                                enum: {
                                    variants: [$($variant [$($($path ($($argument)*))?)*] $data)*]
                                    facts: $facts
                                }
                            }
                        }
                    }
                };
            }
        }
    };
}

/// Takes the words in the user's attributes and an item, and gives the item under an `allow` of
/// each lint that it could raise on the user's account.
///
/// The generated code uses variants that may be `#[deprecated]`, and declares their names a second
/// time. Allowing those lints always would be an error under the user's `forbid`, so each is allowed
/// only if its name is among the words. To search the words without recursing over them, this
/// defines a macro with a rule for each.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_allow_if_written {
    (dollar: $d:tt words: [$($word:tt)*] item: $item:tt) => {
        macro_rules! __cyclic_is_written {
            $(($word $d state:tt) => { $crate::__cyclic_allow! { $d state $word } };)*
            ($d unwritten:tt $d state:tt) => { $crate::__cyclic_allow! { $d state } };
        }
        $crate::__cyclic_allow! {
            { unasked: [deprecated non_camel_case_types nonstandard_style warnings] allowed: [] item: $item }
        }
    };
}

/// Takes its own state and the lint last found written, if any. Asks about the next lint, or gives
/// the item.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_allow {
    ({ unasked: [] allowed: [$($allowed:tt)*] item: $item:tt } $($written:tt)?) => {
        $(#[allow($allowed)])*
        $(#[allow($written)])?
        const _: () = $item;
    };
    ({ unasked: [$lint:tt $($unasked:tt)*] allowed: [$($allowed:tt)*] item: $item:tt } $($written:tt)?) => {
        __cyclic_is_written! {
            $lint { unasked: [$($unasked)*] allowed: [$($allowed)* $($written)?] item: $item }
        }
    };
}
