//! Gives each variant its `written_at`, as a column of numbers.

/// Refuses a type with no variants, and has the others counted.
///
/// ```text
/// variants: [Large Small] name: Size type: { .. }
/// columns: {
///     attributes: [[] []]
///     discriminants: [[] []]
///     clauses: { named: [[] []] detached: [[] []] after: [[Small] []] data: [[] []] }
/// }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_number {
    (variants: [] name: $name:ident $($rest:tt)*) => {
        $crate::__cyclic_refuse! { $name: "there are no variants, and a chain needs at least one" }
    };
    // Most enums are small enough to be numbered in one step, which builds faster than counting.
    (
        variants: [$a:tt $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt)?)?)?)?)?)?)?]
        $($rest:tt)*
    ) => {
        $crate::__cyclic_numbered! {
            numbered: [$a 0 $($b 1 $($c 2 $($d 3 $($e 4 $($f 5 $($g 6 $($h 7)?)?)?)?)?)?)?] $($rest)*
        }
    };
    (variants: [$first:tt $($others:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_count! {
            uncounted: [$($others)*]
            bits: [
                1usize 2usize 4usize 8usize 16usize 32usize 64usize 128usize 256usize 512usize
                1024usize 2048usize
            ]
            below_bit: []
            numbers: []
            with: { variants: [$first $($others)*] $($rest)* }
        }
    };
}

/// Writes the numbers from 1 to the length of `uncounted`, and pairs them with the variants.
///
/// A macro cannot add, so it writes 5 as `(4 | 1)`. Each step halves the list, and so learns one
/// bit of its length, lowest first. `below_bit` holds every number below the current bit. If the
/// bit is set, the numbers become: those, then the bit, then the old numbers with the bit added.
///
/// The twelve bits run out just when there are more than 4,096 variants.
///
/// ```text
/// uncounted: [B] bits: [4 8 ..] below_bit: [(1) (2) (2 | 1)] numbers: [(1)] with: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_count {
    (
        uncounted: [] bits: $bits:tt below_bit: $below:tt numbers: [$($number:tt)*]
        with: { variants: [$first:tt $($others:tt)*] $($rest:tt)* }
    ) => {
        $crate::__cyclic_numbered! { numbered: [$first 0 $($others $number)*] $($rest)* }
    };
    (
        uncounted: [$($kept:ident $dropped:ident)*] bits: [$bit:tt $($bits:tt)*]
        below_bit: [$(($($below:tt)*))*] numbers: $numbers:tt with: $with:tt
    ) => {
        $crate::__cyclic_count! {
            uncounted: [$($kept)*] bits: [$($bits)*]
            below_bit: [$(($($below)*))* ($bit) $(($bit | $($below)*))*]
            numbers: $numbers
            with: $with
        }
    };
    (
        uncounted: [$odd:ident $($kept:ident $dropped:ident)*] bits: [$bit:tt $($bits:tt)*]
        below_bit: [$(($($below:tt)*))*] numbers: [$(($($number:tt)*))*] with: $with:tt
    ) => {
        $crate::__cyclic_count! {
            uncounted: [$($kept)*] bits: [$($bits)*]
            below_bit: [$(($($below)*))* ($bit) $(($bit | $($below)*))*]
            numbers: [$(($($below)*))* ($bit) $(($bit | $($number)*))*]
            with: $with
        }
    };
    (uncounted: $uncounted:tt bits: [] below_bit: $below:tt numbers: $numbers:tt with: $with:tt) => {
        $crate::__cyclic_too_many_variants! $with
    };
}

/// Ends the first phase. It has the type declared, and passes all that was read on to `sort`.
///
/// ```text
/// numbered: [Large 0 Small 1] name: Size
/// type: { declare: __cyclic_declare_enum { call: [..] } header: { .. } kind: { .. } } columns: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_numbered {
    (
        numbered: [$($variant:tt $number:tt)*] name: $name:ident
        type: { declare: $declare:ident $with:tt header: $header:tt kind: $kind:tt }
        columns: { attributes: $attributes:tt discriminants: $discriminants:tt clauses: $clauses:tt }
    ) => {
        $crate::$declare! {
            name: $name with: $with header: $header
            variants: [$($variant)*] attributes: $attributes discriminants: $discriminants clauses: $clauses
        }
        $crate::__cyclic_sort_attributes! {
            header: $header
            attributes: $attributes
            facts: {
                name: $name header: $header kind: $kind
                variants: [$($variant)*] numbers: [$($number)*] clauses: $clauses
            }
        }
    };
}
