//! Checks that `Serialize`, `Deserialize` and `JsonSchema` describe one stored form, whether each comes
//! from an extra or from a derive.

use super::attributes::{Declaration, find};
use crate::cyclic::Cyclic;
use crate::cyclic::layout::Tables;
use crate::plan::NONE;
use crate::support::message::Message;
use crate::support::source::find_key;
use crate::support::text::{is_among, without_raw_prefix};

const TRAITS: [&str; 3] = ["Serialize", "Deserialize", "JsonSchema"];

/// The keys of `#[serde(..)]` and `#[schemars(..)]` that change the stored form.
const ON_TYPE: &[&str] = &[
    "rename_all",
    "tag",
    "untagged",
    "transparent",
    "from",
    "try_from",
    "into",
    "remote",
    "variant_identifier",
    "field_identifier",
    "with",
    "schema_with",
];
const ON_VARIANT: &[&str] = &[
    "rename",
    "skip",
    "skip_serializing",
    "skip_deserializing",
    "untagged",
    "with",
    "serialize_with",
    "deserialize_with",
    "schema_with",
];

/// Has the stored form checked for one of the three extras.
///
/// ```text
/// Serialize { name: Size .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_check_stored_form {
    ($extra:ident $record:tt) => {
        $crate::__cyclic_check_stored_form! { $extra $record $record }
    };
    (
        $extra:ident $record:tt {
            name: $name:ident form: { declare: $declare:ident $($form:tt)* } header: $header:tt
            variants: $variants:tt gates: $gates:tt numbers: $numbers:tt
            clauses: {
                named: $named:tt detached: $detached:tt after: $after:tt data: $data:tt
                discriminants: $discriminants:tt fields: $fields:tt other: $other:tt
            }
            attributes: $attributes:tt
        }
    ) => {
        const _: () = {
            // The check has a name, because `dead_code` counts all that `const _` uses as used.
            const __CYCLIC_CHECK: () = __cyclic::stored_form::check::<$name>(
                ::core::stringify!($extra),
                &$crate::__cyclic_attributes! $record,
                $crate::__cyclic_check_stored_form!(derives: $declare $other),
            );
        };
    };
    (derives: __cyclic_declare_enum $other:tt) => { __cyclic::stored_form::Derives::OnTheVariants };
    (derives: __cyclic_declare_kind []) => { __cyclic::stored_form::Derives::OnAnotherType };
    (derives: $declare:ident $other:tt) => { __cyclic::stored_form::Derives::OnAnotherShape };
}

/// What the user's derives would store.
#[derive(Clone, Copy)]
pub enum Derives {
    /// They store the variants that the extras do.
    OnTheVariants,
    /// They belong to an enum with fields, and the extras to its kind.
    OnAnotherType,
    /// They store what a newtype wraps, or the field of `other` under its variant's name.
    OnAnotherShape,
}

/// Where one of the three traits comes from.
#[derive(Clone, Copy)]
enum Source {
    Nowhere,
    Derive,
    Extra { as_enum: bool },
}

#[inline]
const fn source(declaration: &Declaration, name: &str) -> Source {
    match declaration.extra(&[name]) {
        Some(extra) => Source::Extra { as_enum: find_key(extra, name, &["as_enum"]).is_some() },
        None if find(declaration.on_type, "derive", &[name]).is_some() => Source::Derive,
        None => Source::Nowhere,
    }
}

/// Stops the build if two of the three traits could disagree. `extra` is the one that asks.
#[track_caller]
pub const fn check<E: Cyclic>(extra: &str, declaration: &Declaration, derives: Derives) {
    if !declaration.leads(extra, &TRAITS) {
        return;
    }
    let [writes, reads, describes] = TRAITS;
    let sources =
        [source(declaration, writes), source(declaration, reads), source(declaration, describes)];
    if let [Source::Extra { as_enum: one }, Source::Extra { as_enum: other }, _] = sources {
        if one != other {
            let error = "only one of `Serialize` and `Deserialize` has `as_enum`, so what is written might not \
                         read back; add it to `%` too, or remove it";
            Message::about(E::__CYCLIC_TYPE_NAME)
                .push(error, &[if one { reads } else { writes }])
                .fail();
        }
    }
    if let Some((reason, culprit)) = disagreement::<E>(declaration, sources, derives) {
        let cure = ", so they could disagree on what is stored; take `Serialize`, `Deserialize` and `JsonSchema` \
                    all as extras, with `named`, `RenameAll` and `or` for serde's attributes, or all from derives";
        Message::about(E::__CYCLIC_TYPE_NAME).push(reason, &[culprit]).push(cure, &[]).fail();
    }
}

/// The reason why an extra and a derive could disagree, and the word that it quotes.
const fn disagreement<E: Cyclic>(
    declaration: &Declaration,
    sources: [Source; 3],
    derives: Derives,
) -> Option<(&'static str, &'static str)> {
    use Source::{Derive, Extra};

    if let Derives::OnAnotherType = derives {
        return None;
    }
    if let Some(derive) = find(
        declaration.on_type,
        "derive",
        &["Serialize_repr", "Deserialize_repr", "JsonSchema_repr"],
    ) {
        return Some(("the derive `%` goes by number and the extras by name", derive));
    }
    // These two keys only change what is read, so they matter only if an extra has to know of that.
    let on_reading: &[_] = match sources {
        [_, Extra { .. }, _] => &["alias", "other"],
        [_, _, Extra { .. }] => &["alias"],
        _ => &[],
    };
    match (
        declaration.find("serde", ON_TYPE, ON_VARIANT),
        declaration.find("serde", &[], on_reading),
        declaration.find("schemars", ON_TYPE, ON_VARIANT),
    ) {
        (Some(key), ..) | (_, Some(key), _) => {
            return Some(("the extras do not see `#[serde(%)]`", key));
        }
        (.., Some(key)) => return Some(("the extras do not see `#[schemars(%)]`", key)),
        _ => {}
    }

    match (sources, derives) {
        ([Derive, ..] | [_, Derive, _] | [.., Derive], Derives::OnAnotherShape) => {
            Some(("a derive would store this type in another shape than the extras%", ""))
        }
        ([Extra { as_enum: false }, Derive, _] | [Derive, Extra { as_enum: false }, _], _) => {
            Some((
                "serde's derive uses a number in some formats, where an extra without `%` uses the name",
                "as_enum",
            ))
        }
        ([_, Extra { .. }, Derive] | [_, Derive, Extra { .. }], _) => unseen_name::<E>(true),
        ([Derive, ..] | [_, Derive, _] | [.., Derive], _) => unseen_name::<E>(false),
        _ => None,
    }
}

/// Finds a variant whose name is not its identifier, or that has an alias if those matter.
const fn unseen_name<E: Cyclic>(aliases_matter: bool) -> Option<(&'static str, &'static str)> {
    let (names, mut variants) =
        (<E::__CyclicLayout as Tables<E>>::NAMES_AS_DECLARED, &E::__CYCLIC_PLAN.variants);
    while let [variant, rest @ ..] = variants {
        if variant.position != NONE {
            if !is_among(names[variant.position], &[without_raw_prefix(variant.identifier)]) {
                return Some((
                    "a derive does not see the name that the extras give `%`",
                    variant.identifier,
                ));
            } else if aliases_matter && variant.named.len() > 1 {
                return Some(("a derive does not see the aliases of `%`", variant.identifier));
            }
        }
        variants = rest;
    }
    None
}
