//! Generates the conversions between an enum with fields and its kind, and checks their variants.

use crate::cyclic::Cyclic;
use crate::support::message::Message;

/// Generates `kind`, `from_kind` and `From<&Parent> for Kind`. It takes the record.
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_kind_conversions {
    (
        name: $parent:ident form: { kind type: $kind:ident vis: [$vis:vis] $($form:tt)* }
        header: { extras: $extras:tt attributes: $on_type:tt on_kind: $on_kind:tt $($header:tt)* }
        variants: [$($variant:ident)*] gates: [$($gates:tt)*] attributes: $attributes:tt
        shape: { discriminants: $discriminants:tt fields: [$([$($fields:tt)*])*] $($shape:tt)* }
        $($rest:tt)*
    ) => {
        const _: () = {
            use $crate::__private::signatures::{kind, value};

            const __CYCLIC_KIND_CHECK: () =
                $crate::__private::check_kind::<$kind>(&[$(::core::stringify!($($fields)*)),*]);
            $crate::__cyclic_kind_conversions! {
                compare $parent $kind on_kind: $on_kind discriminants: $discriminants
                fields: [$($($fields)*)*]
            }

            impl $parent {
                /// Returns the kind of this value, which is its variant without the fields.
                #[inline]
                #[must_use]
                $vis const fn kind(&self) -> $kind {
                    $crate::__cyclic_match!(
                        on: (self) enum: $parent arms: [$($variant $gates ($kind::$variant {}))*]
                        last: {}
                    )
                }

                /// Returns the variant of this kind, or `None` if that variant has fields.
                #[inline]
                #[must_use]
                $vis const fn from_kind(kind: $kind) -> ::core::option::Option<Self> {
                    $crate::__cyclic_match!(
                        on: (kind) enum: $kind
                        arms: [$(
                            $variant $gates
                            ($crate::__cyclic_kind_conversions!($variant [$($fields)*]))
                        )*]
                        last: {}
                    )
                }
            }

            impl ::core::convert::From<&$parent> for $kind {
                #[inline]
                fn from(value: &$parent) -> Self {
                    $parent::kind(value)
                }
            }
        };
    };

    // A `repr` after `as` can change the value of a discriminant such as `!0x0F`, so these rules
    // compare the discriminants of both enums. That is needed only if no variant has fields.
    // Otherwise, Rust requires a `repr` on the parent, and the kind inherits it.
    (
        compare $parent:ident $kind:ident on_kind: [$($attribute:tt)+]
        discriminants: [$([$($value:tt)*])*] fields: []
    ) => {
        $crate::__cyclic_kind_conversions! { compare $parent $kind if_written: [$($($value)*)*] }
    };
    (compare $parent:ident $kind:ident if_written: [$($value:tt)+]) => {
        const __CYCLIC_DISCRIMINANTS_CHECK: () = {
            use $crate::__private as __cyclic;
            let mut __index = 0;
            while let ::core::option::Option::Some(__kind) = __cyclic::listed_at::<$kind>(__index) {
                let __parent = ::core::option::Option::unwrap($parent::from_kind(__kind));
                __cyclic::check_discriminant::<$kind>(
                    __index, __parent as __cyclic::i128, __kind as __cyclic::i128
                );
                __index += 1;
            }
        };
    };
    (compare $parent:ident $kind:ident $($nothing_to_compare:tt)*) => {};

    // These two rules generate the result of `from_kind` for one variant.
    ($variant:ident [$(())? $({})?]) => {
        ::core::option::Option::Some(Self::$variant {})
    };
    ($variant:ident $fields:tt) => {
        ::core::option::Option::None
    };
}

/// Raises a compile error for two mistakes: a variant called `other`, which usually comes from a
/// stray comma, and a placeholder such as `{0}` in the name of a variant with fields.
///
/// `fields` holds the source text of each variant's fields, by ordinal.
#[track_caller]
pub const fn check_kind<E: Cyclic>(mut fields: &[&str]) {
    let (plan, mut variants) = (E::__CYCLIC_PLAN, &E::__CYCLIC_PLAN.variants);
    while let ([variant, rest @ ..], [own_fields, others @ ..]) = (variants, fields) {
        if let b"other" = variant.identifier.as_bytes() {
            let error = "`other` is declared as a variant; to mark the previous variant as \
                         `other`, remove the comma between them; to declare a variant with this \
                         name, write `r#other`";
            plan.fail(error, &[]);
        }
        match (variant.named, own_fields.as_bytes()) {
            (_, b"" | b"()" | b"{}") => {}
            ([name, ..], _) if has_placeholder(name) => {
                let error = "the name \"%\" of `%` contains a placeholder, but names cannot \
                             include fields; remove the braces, or implement `Display` yourself to \
                             print a field";
                plan.fail(error, &[name, variant.identifier]);
            }
            _ => {}
        }
        (variants, fields) = (rest, others);
    }
}

/// Raises a compile error if a variant has different discriminants in the parent and in its kind
/// `E`.
#[track_caller]
pub const fn check_discriminant<E: Cyclic>(index: usize, in_parent: i128, in_kind: i128) {
    if in_parent != in_kind {
        Message::about(E::__CYCLIC_PLAN.type_name)
            .push("`%` has the discriminant ", &[E::__CYCLIC_PLAN.identifier(index)])
            .push_signed(in_parent)
            .push(", but the `repr` after `as` changes that to ", &[])
            .push_signed(in_kind)
            .push(" in the kind; move the `repr` before `enum`, so that it applies to both", &[])
            .fail();
    }
}

/// Returns true if `name` contains `{` and later `}`. Anything between them counts, because each
/// crate that formats fields has its own syntax.
#[inline]
const fn has_placeholder(name: &str) -> bool {
    let (mut unread, mut is_open) = (name.as_bytes(), false);
    while let [byte, rest @ ..] = unread {
        if is_open && *byte == b'}' {
            return true;
        }
        (unread, is_open) = (rest, is_open || *byte == b'{');
    }
    false
}
