//! Refuses a body with too many variants before its clauses are read.
//!
//! Reading clauses takes quadratic time, which would be minutes for 20,000 variants. Counting them
//! without looking at the clauses takes linear time.

/// Passes a body on to `__cyclic_read_clauses`, unless it has more than 4,096 variants.
///
/// ```text
/// body: { Small named "S", Large named "L" } name: Size type: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_count_variants {
    (body: $body:tt name: $name:ident type: $type:tt) => {
        $crate::__cyclic_skim! {
            unread: $body then: __cyclic_count_variants with: { body: $body name: $name type: $type }
        }
    };
    (variants: [$($first:tt $($others:tt)*)?] with: $with:tt) => {
        $crate::__cyclic_if_long! {
            list: [$($($others)*)?]
            quarterings: [. . . . . .]
            then: __cyclic_too_many_variants
            else: __cyclic_read_clauses
            with: $with
        }
    };
}

/// Picks out each variant with its attributes, and ignores its clauses. It finds none in a body that
/// is too malformed for that.
///
/// Every word and value in a clause happens to be an expression, so one repetition skips them all.
///
/// ```text
/// unread: { Small named "S" => 1, Large after Small => 2 } then: __cyclic_count_variants with: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_skim {
    (
        unread: { $($(#[$($attribute:tt)*])* $variant:ident $($(=)? $(=>)? $clause:expr)*),* $(,)? }
        then: $then:ident with: $with:tt
    ) => {
        $crate::$then! { variants: [$({ $(#[$($attribute)*])* $variant })*] with: $with }
    };
    (unread: $unread:tt then: $then:ident with: $with:tt) => {
        $crate::$then! { variants: [] with: $with }
    };
}

/// Cuts `list` to a quarter of its length once for each dot, rounding down. Calls `then` if something
/// is left, which means that the list had at least 4 to the power of that many items. Otherwise
/// calls `else`.
///
/// ```text
/// list: [a b c d e] quarterings: [.] then: __cyclic_one else: __cyclic_other with: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_if_long {
    (list: [$($item:tt)+] quarterings: [] then: $then:ident else: $else:ident with: $with:tt) => {
        $crate::$then! $with
    };
    (
        list: [$($a:tt $($b:tt $($c:tt)?)?)?] quarterings: $dots:tt then: $then:ident else: $else:ident with: $with:tt
    ) => {
        $crate::$else! $with
    };

    // A rule for each remainder.
    (list: [$($kept:tt $a:tt $b:tt $c:tt)*] quarterings: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_long! { list: [$($kept)*] quarterings: [$($dots)*] $($rest)* }
    };
    (list: [$x:tt $($kept:tt $a:tt $b:tt $c:tt)*] quarterings: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_long! { list: [$($kept)*] quarterings: [$($dots)*] $($rest)* }
    };
    (list: [$x:tt $y:tt $($kept:tt $a:tt $b:tt $c:tt)*] quarterings: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_long! { list: [$($kept)*] quarterings: [$($dots)*] $($rest)* }
    };
    (list: [$x:tt $y:tt $z:tt $($kept:tt $a:tt $b:tt $c:tt)*] quarterings: [. $($dots:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_if_long! { list: [$($kept)*] quarterings: [$($dots)*] $($rest)* }
    };
}

/// Gives the error for a type with more than 4,096 variants.
///
/// ```text
/// body: { .. } name: Size type: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_too_many_variants {
    ($(body: $body:tt)? $(variants: $variants:tt)? name: $name:ident $($rest:tt)*) => {
        $crate::__cyclic_refuse! {
            $name: "at most 4,096 variants are allowed, counting those under `#[cfg]`; ",
            "split it into several types"
        }
    };
}
