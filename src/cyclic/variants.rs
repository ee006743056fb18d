//! Arrays of an enum's variants, sorted at compile time according to its plan.

use super::Cyclic;
use crate::plan::NONE;

/// The arrays that contain values of the enum. The macro generates this struct for each enum,
/// because a generic constant is not allowed to borrow an array of `E`.
pub struct Variants<E: 'static> {
    /// Every variant, by index.
    pub all: &'static [E],
    /// The successor of each variant, by position.
    pub next: &'static [E],
    /// The predecessor of each variant, by position.
    pub prev: &'static [E],
}

impl<E> Variants<E> {
    #[inline]
    pub(super) const fn neighbours(&self, next: bool) -> &'static [E] {
        if next { self.next } else { self.prev }
    }
}

/// Sorts the variants by index. `declared` must be in order of position.
pub const fn by_index<E: Cyclic, const COUNT: usize>(declared: [E; COUNT]) -> [E; COUNT] {
    let (mut all, mut variants) = (declared, &E::__CYCLIC_PLAN.variants);
    while let [variant, rest @ ..] = variants {
        if variant.index != NONE {
            all[variant.index] = declared[variant.position];
        }
        variants = rest;
    }
    all
}

/// Returns the successor of each variant if `next` is true, and the predecessor otherwise. The
/// result is in order of position, and `all` must be in order of index.
pub const fn neighbours<E: Cyclic, const COUNT: usize>(all: &[E; COUNT], next: bool) -> [E; COUNT] {
    let (len, mut variants) = (E::__CYCLIC_PLAN.chain_len, &E::__CYCLIC_PLAN.variants);
    let (mut neighbours, steps) = (*all, if next { 1 } else { len - 1 });
    while let [variant, rest @ ..] = variants {
        let index = variant.index;
        if index != NONE {
            neighbours[variant.position] =
                all[if index < len { (index + steps) % len } else { index }];
        }
        variants = rest;
    }
    neighbours
}

/// Prepares the input for [`by_index`] by dropping each `None`, which marks a variant that `#[cfg]`
/// removes.
pub const fn only_present<E: Cyclic, const COUNT: usize>(mut written: &[Option<E>]) -> [E; COUNT] {
    let (mut declared, mut position) = (None, 0);
    while let [variant, rest @ ..] = written {
        if let Some(variant) = *variant {
            match &mut declared {
                None => declared = Some([variant; COUNT]),
                Some(declared) => declared[position] = variant,
            }
            position += 1;
        }
        written = rest;
    }
    declared.expect("the plan has checked that a variant is present")
}

/// Like `from_index`, but always reads the table. The code that collects the discriminants needs
/// this, because `from_index` itself depends on the discriminants.
#[must_use]
pub const fn listed_at<E: Cyclic>(index: usize) -> Option<E> {
    if index < E::COUNT { Some(E::ALL[index]) } else { None }
}

// The inherent constants get their values from the four functions below. If generated code used a
// constant of `Cyclic` directly, rustc's lints would evaluate it even for an unused enum.

#[must_use]
pub const fn all_variants<E: Cyclic, const COUNT: usize>() -> [E; COUNT] {
    *E::ALL.first_chunk().expect("the macro passes the length of the slice")
}

#[must_use]
pub const fn count_variants<E: Cyclic>() -> usize {
    E::COUNT
}

#[must_use]
pub const fn first_variant<E: Cyclic>() -> E {
    E::FIRST
}

#[must_use]
pub const fn last_variant<E: Cyclic>() -> E {
    E::LAST
}
