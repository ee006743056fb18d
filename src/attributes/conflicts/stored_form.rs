//! Checks that `Serialize`, `Deserialize` and `JsonSchema` agree on the stored data, if some of
//! them are extras and others are derived.

use super::job::{DeriveTarget, Job, extra_for};
use crate::attributes::{Attributes, serde_derive};
use crate::cyclic::Cyclic;
use crate::cyclic::names::renamed_variant;
use crate::plan::{NONE, Plan, Variant};
use crate::support::message::Message;

/// Where one of the three traits comes from.
#[derive(Clone, Copy)]
enum Source {
    Nowhere,
    Derive,
    Extra { as_enum: bool },
}

const fn source<E: Cyclic>(
    attributes: &Attributes,
    derives: DeriveTarget,
    job: Job,
    name: &str,
) -> Source {
    match extra_for(&[job], E::__CYCLIC_EXTRAS, derives) {
        Some(extra) => Source::Extra { as_enum: extra.options.as_enum },
        None if serde_derive(attributes.on_type, &[name]).is_some() => Source::Derive,
        None => Source::Nowhere,
    }
}

/// Raises a compile error if an extra and a derive could disagree.
#[track_caller]
pub const fn check<E: Cyclic>(attributes: &Attributes, derives: DeriveTarget) {
    if let Some((reason, culprit)) = disagreement::<E>(attributes, derives) {
        Message::about(E::__CYCLIC_PLAN.type_name)
            .push(reason, &[culprit])
            .push(", so they could disagree about the stored data; %", &[Job::Write.advice()])
            .fail();
    }
}

/// Returns the reason why an extra and a derive could disagree, and the argument for its `%`.
const fn disagreement<E: Cyclic>(
    attributes: &Attributes,
    derives: DeriveTarget,
) -> Option<(&'static str, &'static str)> {
    use Source::{Derive, Extra, Nowhere};

    let sources = [
        source::<E>(attributes, derives, Job::Write, "Serialize"),
        source::<E>(attributes, derives, Job::Read, "Deserialize"),
        source::<E>(attributes, derives, Job::Describe, "JsonSchema"),
    ];
    if let [Nowhere | Derive, Nowhere | Derive, Nowhere | Derive] = sources {
        return None;
    }
    if let Some(derive) =
        serde_derive(attributes.on_type, &["Serialize_repr", "Deserialize_repr", "JsonSchema_repr"])
    {
        return Some(("the derive `%` uses numbers, but the extras use names", derive.name));
    }

    match (sources, derives) {
        ([Nowhere | Extra { .. }, Nowhere | Extra { .. }, Nowhere | Extra { .. }], _) => None,
        (_, DeriveTarget::Wrapper) => {
            Some(("a derive and the extras would represent this type differently%", ""))
        }
        ([Extra { as_enum: false }, Derive, _] | [Derive, Extra { as_enum: false }, _], _) => {
            Some((
                "serde's derive uses a number in some formats, but an extra without `%` always \
                 uses the name",
                "as_enum",
            ))
        }
        _ => match (renamed_variant::<E>(), aliased_variant(E::__CYCLIC_PLAN), sources) {
            (Some(variant), ..) => {
                Some(("a derive ignores the name that the extras use for `%`", variant))
            }
            (_, Some(variant), [_, Extra { .. }, Derive] | [_, Derive, Extra { .. }]) => {
                Some(("a derive ignores the aliases of `%`", variant))
            }
            _ => None,
        },
    }
}

/// Returns the identifier of the first variant that has an alias.
#[inline]
const fn aliased_variant(plan: &Plan) -> Option<&'static str> {
    let mut variants = &plan.variants;
    while let [variant, rest @ ..] = variants {
        if let Variant { identifier, named: [_, _, ..], index: ..NONE, .. } = *variant {
            return Some(identifier);
        }
        variants = rest;
    }
    None
}
