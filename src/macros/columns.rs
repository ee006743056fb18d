//! From a row for each variant to a column for each kind of fact.
//!
//! A column is one token tree, so the later stages pass it on without taking it apart.

/// Takes the header and the rows, and gives `attributes` the columns.
///
/// Of an attribute, only the first two token trees are kept: `cfg [(unix)]`, `doc [=]`. Variants
/// become positions through `__CyclicWritten`, which `emit` declares.
///
/// No optional group starts with another repetition: at each one that did, rustc would copy all
/// that it had captured so far.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_columns {
    (
        $name:ident
        {
            attributes: [$(#[$type_path:tt $($type_input:tt $($type_rest:tt)*)?])*]
            vis: $vis:tt field: $field:tt wraps: $wraps:tt extras: $extras:tt accessor: $accessor:tt
        }
        [$((
            [$(#[$path:tt $($input:tt $($rest:tt)*)?])*] $variant:ident [$($equals:tt $discriminant:tt)?]
            [$($text:literal $($alias:literal)*)?] [$(detached $($none:lifetime)?)?] [$($predecessor:ident)?] $data:tt
        ))*]
    ) => {
        $crate::__cyclic_attributes! {
            on_type: [$($type_path [$($type_input)?])*]
            variants: [$($variant [$($path [$($input)?])*] $data)*]
            name: $name
            extras: $extras
            facts: {
                vis: $vis
                wraps: $wraps
                wrapped: $wraps
                accessor: $accessor
                numbering: {
                    wraps: $wraps
                    discriminants: [$($($equals)?)*]
                    on_type: [$($type_path [$($type_input)?];)*]
                }
                after: [$([$($predecessor)? __CyclicNone])*]
                detached: [$($(__CyclicWritten::$variant as __cyclic::usize $($none)?,)?)*]
                named: [$($((__CyclicWritten::$variant as __cyclic::usize, &[$text $(, $alias)*]),)?)*]
            }
        }
    };
}
