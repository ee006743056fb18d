//! Saves what it can of a type that has a syntax error, and has that declared.
//!
//! The aim is that the editor still knows the type, its variants and its methods, and that rustc has
//! no further errors to report. A sound header must come through unchanged, because those of a rare
//! form are read here too.

/// Collects the extras and the accessors of a header, wherever they stand, and passes the
/// type on as `__cyclic_read_headers` would have.
///
/// ```text
/// unread: [: Display, Ord { Small, Large }] extras: [] accessors: [] then: __cyclic_read_enums
/// type: { keyword: enum name: Size field: [] attributes: [] vis: [pub] }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_salvage_header {
    (
        unread: [{ $($body:tt)* }] extras: $extras:tt accessors: $accessors:tt then: $then:ident
        type: { keyword: $keyword:ident name: $name:ident field: $field:tt $($header:tt)* }
    ) => {
        $crate::$then! {
            call: []
            types: [{
                keyword: $keyword name: $name field: $field body: { $($body)* }
                header: { $($header)* extras: $extras accessors: $accessors }
            }]
        }
    };
    // Without its braces, the type has nothing worth saving.
    (unread: [] $($rest:tt)*) => {};

    (unread: [-> $($unread:tt)*] extras: $extras:tt accessors: [] $($rest:tt)*) => {
        $crate::__cyclic_salvage_accessors! { unread: [$($unread)*] found: [] extras: $extras rest: { $($rest)* } }
    };
    (
        unread: [$(:)? $(+)? $(,)? $extra:ident $($unread:tt)*]
        extras: $extras:tt accessors: [$($accessor:tt)*] $($rest:tt)*
    ) => {
        $crate::__cyclic_salvage_header! {
            unread: [$($unread)*] extra: [$extra] extras: $extras accessors: [$($accessor)*] $($rest)*
        }
    };
    (unread: [<$(& $($lifetime:lifetime)?)? str> $($unread:tt)*] extra: [$($extra:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_salvage_header! {
            unread: [$($unread)*] extra: [$($extra)* <$(& $($lifetime)?)? str>] $($rest)*
        }
    };
    (unread: [<$type:ty> $($unread:tt)*] extra: [$($extra:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_salvage_header! { unread: [$($unread)*] extra: [$($extra)* <$type>] $($rest)* }
    };
    (unread: [($($argument:tt)*) $($unread:tt)*] extra: [$($extra:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_salvage_header! { unread: [$($unread)*] extra: [$($extra)* ($($argument)*)] $($rest)* }
    };
    (unread: $unread:tt extra: [$($extra:tt)*] extras: [$($extras:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_salvage_header! { unread: $unread extras: [$($extras)* { $($extra)* }] $($rest)* }
    };

    // After any other token, no word can be trusted to be an extra, and the accessors are unknown.
    (unread: [$skipped:tt $($unread:tt)*] extras: $extras:tt accessors: $accessors:tt $($rest:tt)*) => {
        $crate::__cyclic_salvage_header! { unread: [$($unread)*] extras: $extras accessors: unknown $($rest)* }
    };
}

/// Takes the accessors one at a time, each up to its colon and then from there. Then it goes back to
/// `__cyclic_salvage_header`.
///
/// ```text
/// unread: [pub bits: u8, hertz: u32: Display { .. }] found: [] extras: [] rest: { then: .. type: { .. } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_salvage_accessors {
    (unread: [$(#$attribute:tt)* $accessor:ident: $($unread:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_salvage_accessors! {
            start: { attributes: [$(#$attribute)*] words: [$accessor] } unread: [$($unread)*] $($rest)*
        }
    };
    (unread: [$(#$attribute:tt)* $vis:vis $accessor:ident: $($unread:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_salvage_accessors! {
            start: { attributes: [$(#$attribute)*] words: [$vis $accessor] } unread: [$($unread)*] $($rest)*
        }
    };
    (start: { $($start:tt)* } unread: [$type:ty, $($unread:tt)*] found: [$($found:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_salvage_accessors! {
            unread: [$($unread)*] found: [$($found)* { $($start)* type: $type }] $($rest)*
        }
    };
    (start: $start:tt unread: [$type:ty { $($body:tt)* }] $($rest:tt)*) => {
        $crate::__cyclic_salvage_accessors! { start: $start unread: [$type, { $($body)* }] $($rest)* }
    };

    // The accessors end at the braces, or at extras that are out of place.
    (unread: [{ $($body:tt)* }] found: [$($found:tt)+] extras: $extras:tt rest: { $($rest:tt)* }) => {
        $crate::__cyclic_salvage_header! { unread: [{ $($body)* }] extras: $extras accessors: [$($found)+] $($rest)* }
    };
    (
        start: { $($start:tt)* } unread: [$type:ty: $($unread:tt)*]
        found: [$($found:tt)*] extras: $extras:tt rest: { $($rest:tt)* }
    ) => {
        $crate::__cyclic_salvage_header! {
            unread: [$($unread)*] extras: $extras accessors: [$($found)* { $($start)* type: $type }] $($rest)*
        }
    };
    ($(start: $start:tt)? unread: $unread:tt found: $found:tt extras: $extras:tt rest: { $($rest:tt)* }) => {
        $crate::__cyclic_salvage_header! { unread: $unread extras: $extras accessors: unknown $($rest)* }
    };
}

/// Collects every word in the rest of a body that could be a variant.
///
/// A half-typed line has no comma yet, so it runs into the next variant. That is why this goes by
/// words, and not by commas. Once `fuel` runs out, it takes only the first word after each comma.
///
/// ```text
/// unread: { J Earth after Venus } found: [{ Venus }] fuel: [. . .]
/// with: { name: Planet type: { .. } error: { compile_error! { ".." } } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_salvage_body {
    (unread: {} found: $found:tt fuel: $fuel:tt with: $with:tt) => {
        $crate::__cyclic_declare_salvaged! { variants: [] with: { found: $found $with } }
    };
    (unread: { , $($unread:tt)* } found: $found:tt fuel: [] with: $with:tt) => {
        $crate::__cyclic_skim! {
            unread: { $($unread)* } then: __cyclic_declare_salvaged with: { found: $found $with }
        }
    };

    // Each comma uses up a dot of fuel.
    (unread: { , $($unread:tt)* } found: $found:tt fuel: [. $($fuel:tt)*] with: $with:tt) => {
        $crate::__cyclic_salvage_body! { unread: { $($unread)* } found: $found fuel: [$($fuel)*] with: $with }
    };

    // Clauses are dropped. The word after `after` is a link, unless it has a link of its own.
    (unread: { after $variant:ident after $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! { unread: { $variant after $($unread)* } $($rest)* }
    };
    (unread: { after $type:ident :: $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! { unread: { after $($unread)* } $($rest)* }
    };
    (unread: { after $link:ident $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! { unread: { $($unread)* } $($rest)* }
    };
    (unread: { after $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! { unread: { $($unread)* } $($rest)* }
    };
    (unread: { named $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! { unread: { $($unread)* } $($rest)* }
    };
    (unread: { detached $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! { unread: { $($unread)* } $($rest)* }
    };
    (unread: { = $discriminant:expr $(=> $data:expr)? $(, $($unread:tt)*)? } $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! { unread: { $(, $($unread)*)? } $($rest)* }
    };
    (unread: { => $data:expr $(, $($unread:tt)*)? } $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! { unread: { $(, $($unread)*)? } $($rest)* }
    };
    (unread: { $(#[$($attribute:tt)*])* $type:ident :: $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! { unread: { $(#[$($attribute)*])* $($unread)* } $($rest)* }
    };

    (unread: { $(#[$($attribute:tt)*])* $variant:ident $($unread:tt)* } found: [$($found:tt)*] $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! {
            unread: { $($unread)* } found: [$($found)* { $(#[$($attribute)*])* $variant }] $($rest)*
        }
    };
    (unread: { $skipped:tt $($unread:tt)* } $($rest:tt)*) => {
        $crate::__cyclic_salvage_body! { unread: { $($unread)* } $($rest)* }
    };
}

/// Gives the error, and passes the variants on as if they had been written without clauses.
///
/// The error also stands in for the data. rustc reports it only once, since both copies have the
/// same span, and it does not try to evaluate code that has an error in it.
///
/// ```text
/// variants: [{ Mars }]
/// with: { found: [{ Venus } { J }] { name: Planet type: { .. } error: { compile_error! { ".." } } } }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_declare_salvaged {
    (variants: [$($variant:tt)+] with: { found: [$($found:tt)*] $with:tt }) => {
        $crate::__cyclic_declare_salvaged! { variants: [] with: { found: [$($found)* $($variant)+] $with } }
    };
    (
        variants: []
        with: {
            found: [$({ $(#[$($attribute:tt)*])* $variant:ident $($none:lifetime)? })*]
            { name: $name:ident type: $type:tt error: { $($error:tt)* } }
        }
    ) => {
        $($error)*
        $crate::__cyclic_number! {
            variants: [$($variant)*] name: $name type: $type
            columns: {
                attributes: [$([$(#[$($attribute)*])*])*]
                discriminants: [$([$($none)?])*]
                clauses: {
                    named: [$([$($none)?])*]
                    detached: [$([$($none)?])*]
                    after: [$([$($none)?])*]
                    data: { $($error)* }
                }
            }
        }
    };
}
