//! The `ValueEnum` extra.

use alloc::string::String;
use alloc::vec::Vec;

use clap::builder::PossibleValue;

use super::docs::{Docs, Piece};
use crate::cyclic::Cyclic;
use crate::cyclic::tables::Tables;

/// What clap is to know of `variant`, or `None` if it is not among those `offered`.
#[inline]
pub fn possible_value<E: Cyclic>(variant: E, offered: &[E], docs: &Docs) -> Option<PossibleValue> {
    let index = variant.index();
    let aliases = <E::__CyclicLayout as Tables<E>>::ALIASES.iter();
    let aliases =
        aliases.filter(|(_, owner)| usize::from(*owner) == index).map(|(alias, _)| *alias);
    // The variants offered are all of them or the chain, so they have the lowest indices.
    (index < offered.len()).then(|| {
        let value = PossibleValue::new(variant.name()).aliases(aliases);
        match help(docs) {
            Some(help) => value.help(help),
            None => value,
        }
    })
}

/// The first paragraph on one line, without its full stop, as clap's derive words it.
#[inline]
fn help(docs: &Docs) -> Option<String> {
    let literals = docs.pieces.iter().filter_map(|piece| match piece {
        Piece::Literal(text) => Some(text),
        Piece::Computed(_) => None,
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
