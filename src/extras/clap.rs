//! The extra `ValueEnum`.

use alloc::string::String;
use alloc::vec::Vec;

pub use clap::ValueEnum;
pub use clap::builder::PossibleValue;

use super::options::options_of;
use crate::attributes::docs::Docs;
use crate::attributes::{Attribute, Attributes};
use crate::cyclic::Cyclic;

#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_clap {
    ($feature:literal { ValueEnum } $options:tt $type:ident $parent:tt $record:tt) => {
        impl __cyclic::clap::ValueEnum for $type {
            #[inline]
            fn value_variants<'a>() -> &'a [Self] {
                const { __cyclic::clap::accepted() }
            }

            #[inline]
            fn to_possible_value(&self) -> ::core::option::Option<__cyclic::clap::PossibleValue> {
                __cyclic::clap::possible_value(
                    self, &const { $crate::__cyclic_attributes! $record }
                )
            }
        }
    };
}

pub const fn accepted<E: Cyclic>() -> &'static [E] {
    if options_of::<E>("ValueEnum").on_chain { E::CHAIN } else { E::ALL }
}

/// Returns the name, aliases and help text of `variant`, or `None` if `on_chain` excludes it.
#[inline]
pub fn possible_value<E: Cyclic + ValueEnum>(
    variant: &E,
    attributes: &Attributes,
) -> Option<PossibleValue> {
    // Only detached variants can be excluded, and those have the highest indices.
    (variant.index() < E::value_variants().len()).then(|| {
        let ordinal = E::__CYCLIC_PLAN.ordinal(variant.index());
        let aliases = E::__CYCLIC_PLAN.variants[ordinal].named.iter().skip(1).copied();
        let value = PossibleValue::new(variant.name()).aliases(aliases);
        match help(&Docs::new(attributes.on_variants[ordinal])) {
            Some(help) => value.help(help),
            None => value,
        }
    })
}

/// Returns the first paragraph of the docs on one line, without its final full stop. clap's derive
/// does the same.
#[inline]
fn help(docs: &Docs) -> Option<String> {
    let literals = docs.pieces.iter().filter_map(|piece| match piece {
        Attribute::Doc(text) => Some(text),
        _ => None,
    });
    let lines = literals.flat_map(|text| text.split('\n')).map(str::trim);
    let paragraph: Vec<_> =
        lines.skip_while(|line| line.is_empty()).take_while(|line| !line.is_empty()).collect();

    let mut help = paragraph.join(" ");
    if help.ends_with('.') && !help.ends_with("..") {
        help.pop();
    }
    (!paragraph.is_empty()).then_some(help)
}
