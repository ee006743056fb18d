//! Everything that is known about an enum at compile time, as plain numbers and strings.
//!
//! Nothing here is generic over the enum's type. The macro numbers the variants as they are written,
//! which is their `ordinal`. The plan gives each its position and its index.

pub mod arrays;
mod chain;
mod chain_error;
pub mod extra;

use self::chain_error::ChainError;
use crate::support::case::Case;
use crate::support::message::Message;
use crate::support::text::{is_one_of, without_raw_prefix};

/// Stands for "no variant", "no position" or "no index".
pub const NONE: usize = usize::MAX;

/// One variant as it is written.
#[derive(Clone, Copy)]
pub struct Variant {
    pub identifier: &'static str,
    /// The strings after `named`: first the name, then the aliases.
    pub named: &'static [&'static str],
    /// Its place in the declaration, or [`NONE`] if `#[cfg]` removes it. It is then called absent.
    pub position: usize,
    /// Its place in `ALL`, or [`NONE`] if it is absent.
    pub index: usize,
}

/// An enum and its chain.
///
/// The last field is unsized, so that the macro can store a plan without writing its length.
pub struct Plan<Variants: ?Sized = [Variant]> {
    /// The name after `enum` or `struct`, which compile errors start with. For a kind, it is that of the whole.
    pub(crate) type_name: &'static str,
    /// The links, in the form that [`chain::order`] takes.
    predecessors: &'static [usize],
    /// The case that `RenameAll` asks for, if it is given.
    pub(crate) case: Option<&'static str>,
    /// The index of the variant that is marked `other`, or [`NONE`].
    pub(crate) other: usize,
    /// True if two names could be equal. Only then is their table built eagerly, to check them.
    pub(crate) names_may_clash: bool,
    /// A mistake in the links, for [`Plan::check`] to report.
    ///
    /// The plan stores it instead of panicking, because rustc would add a note to the error for
    /// each use of a failed constant. Until it is reported, the variants stay in the order written.
    pub(crate) chain_error: Option<ChainError>,

    /// The number of variants that are present.
    pub count: usize,
    /// How many of them are on the chain.
    pub chain_len: usize,
    /// How many names and aliases they have in all.
    pub spellings: usize,
    /// The size of a `Set` of them.
    pub set_bytes: usize,
    /// True if the index of each of them equals its position.
    pub is_in_declared_order: bool,
    /// The total length of the names that `RenameAll` gives them.
    pub renamed_bytes: usize,

    /// Every variant, by `ordinal`.
    pub(crate) variants: Variants,
}

impl<const N: usize> Plan<[Variant; N]> {
    /// Follows the links of all the variants written, including those that `#[cfg]` removes.
    ///
    /// `detached` and `named` list only the variants that have such a clause, by `ordinal`.
    #[must_use]
    pub const fn new(
        type_name: &'static str,
        identifiers: &[&'static str; N],
        predecessors: &'static [usize],
        detached: &[usize],
        mut named: &[(usize, &'static [&'static str])],
    ) -> Self {
        let (indices, chain_len, chain_error) = match chain::order::<N>(predecessors, detached) {
            Ok(indices) => (indices, N - detached.len(), None),
            Err(error) => (chain::as_written([NONE; N]), N, Some(error)),
        };
        let mut plan = Self {
            type_name,
            predecessors,
            case: None,
            other: NONE,
            names_may_clash: matches!(named, [_, ..]),
            chain_error,
            count: N,
            chain_len,
            spellings: N,
            set_bytes: set_bytes(N),
            is_in_declared_order: true,
            renamed_bytes: 0,
            variants: [Variant { identifier: "", named: &[], position: 0, index: 0 }; N],
        };

        let mut position = 0;
        while position < N {
            let variant = &mut plan.variants[position];
            variant.identifier = identifiers[position];
            variant.position = position;
            variant.index = indices[position];
            plan.is_in_declared_order &= variant.index == position;
            position += 1;
        }
        while let &[(ordinal, strings), ref rest @ ..] = named {
            plan.variants[ordinal].named = strings;
            plan.spellings += strings.len() - 1;
            named = rest;
        }
        plan
    }

    /// Takes out the variants that `#[cfg]` removes, and closes the gaps that they leave.
    ///
    /// `present` lists the `ordinal` of the others. It may also hold [`NONE`], which is ignored.
    #[track_caller]
    #[must_use]
    pub const fn without_absent(mut self, mut present: &[usize]) -> Self {
        let (mut by_index, mut ordinal) = ([0; N], 0);
        while ordinal < N {
            by_index[self.variants[ordinal].index] = ordinal;
            self.variants[ordinal].position = NONE;
            ordinal += 1;
        }

        self.count = 0;
        while let &[ordinal, ref rest @ ..] = present {
            if ordinal != NONE {
                self.variants[ordinal].position = self.count;
                self.count += 1;
            }
            present = rest;
        }
        self.set_bytes = set_bytes(self.count);
        self.is_in_declared_order = true;

        let (written_chain_len, mut written_index, mut index) = (self.chain_len, 0, 0);
        while written_index < N {
            let variant = &mut self.variants[by_index[written_index]];
            if variant.position == NONE {
                variant.index = NONE;
                self.chain_len -= (written_index < written_chain_len) as usize;
                self.spellings -= if variant.named.is_empty() { 1 } else { variant.named.len() };
            } else {
                variant.index = index;
                self.is_in_declared_order &= variant.position == index;
                index += 1;
            }
            written_index += 1;
        }

        if self.chain_len == 0 {
            // This mistake cannot wait for `check`, since no table can be built without a chain.
            let error = "`#[cfg]` removes every variant on the chain; keep at least one, \
                         or put the `#[cfg]` on the whole type";
            Plan::fail(&self, error, &[]);
        }
        self
    }

    /// Applies `RenameAll`. The names are only measured here. They are written later, and only if a
    /// program uses them.
    #[must_use]
    pub const fn rename(mut self, case: &'static str) -> Self {
        self.case = Some(case);
        let (case, mut ordinal) = (Case::from_name(case), 0);
        while let (Some(case), true) = (case, ordinal < N) {
            if let Variant { identifier, named: [], index: ..NONE, .. } = self.variants[ordinal] {
                let name = case.write(identifier, &mut [], self.renamed_bytes);
                self.renamed_bytes = name.end;
                self.names_may_clash |= !name.is_reversible;
            }
            ordinal += 1;
        }
        self
    }

    #[must_use]
    pub const fn other(mut self, identifier: &str) -> Self {
        self.other = Plan::index_of(&self, identifier);
        self
    }
}

/// A set has the size of an integer type, or else of a whole number of `u64`s.
#[inline]
const fn set_bytes(count: usize) -> usize {
    match count {
        0..=8 => 1,
        9..=16 => 2,
        17..=32 => 4,
        _ => count.div_ceil(64) * 8,
    }
}

impl Plan {
    /// Raises a compile error about this type. Each `%` in `template` is replaced by one argument.
    #[inline]
    #[track_caller]
    pub(crate) const fn fail(&self, template: &str, arguments: &[&str]) -> ! {
        Message::about(self.type_name).push(template, arguments).fail()
    }

    /// Stops the build if the links are not one chain, or if a stray comma has made a variant of the
    /// word `detached`.
    #[inline]
    #[track_caller]
    pub const fn check(&self) {
        let mut variants = &self.variants;
        while let [variant, rest @ ..] = variants {
            if let (b"detached", true) =
                (variant.identifier.as_bytes(), variant.index < self.chain_len)
            {
                let error = "`detached` is a variant here; remove the comma before it to detach the \
                             variant there, or write `r#detached` if a variant is what you mean";
                self.fail(error, &[]);
            }
            variants = rest;
        }
        if let Some(error) = self.chain_error {
            chain_error::report(self, error);
        }
    }

    /// Stops the build if the chain has an odd length, so that no variant has an opposite.
    #[inline]
    #[track_caller]
    pub const fn check_even_chain(&self) {
        if self.chain_len % 2 == 1 {
            Message::about(self.type_name)
                .push("`opposite` needs a chain of even length, but the length is ", &[])
                .push_unsigned(self.chain_len as u128)
                .push("; use `rotate`, or mark a variant that has no opposite as `detached`", &[])
                .fail();
        }
    }

    /// The discriminant at the first position, if each later one is greater by one. `discriminants` is by
    /// index.
    #[inline]
    #[must_use]
    #[expect(clippy::cast_sign_loss, reason = "the caller subtracts in a `usize` too")]
    pub const fn first_if_consecutive(&self, discriminants: &[i128]) -> Option<usize> {
        let (mut variants, mut first) = (&self.variants, None);
        while let [variant, rest @ ..] = variants {
            if variant.index != NONE {
                let implied =
                    (discriminants[variant.index] as usize).wrapping_sub(variant.position);
                if matches!(first.replace(implied), Some(earlier) if earlier != implied) {
                    return None;
                }
            }
            variants = rest;
        }
        first
    }

    /// The index of the variant with this identifier, or [`NONE`] if there is none or it is absent.
    #[inline]
    pub(crate) const fn index_of(&self, identifier: &str) -> usize {
        let mut variants = &self.variants;
        while let [variant, rest @ ..] = variants {
            if variant.index != NONE && is_same_identifier(variant.identifier, identifier) {
                return variant.index;
            }
            variants = rest;
        }
        NONE
    }

    /// The `ordinal` of the variant with this index. The search is linear.
    #[inline]
    pub(crate) const fn ordinal(&self, index: usize) -> usize {
        let mut ordinal = 0;
        while self.variants[ordinal].index != index {
            ordinal += 1;
        }
        ordinal
    }

    /// The identifier of the variant with this index, for an error message.
    #[inline]
    pub(crate) const fn identifier(&self, index: usize) -> &'static str {
        self.variants[self.ordinal(index)].identifier
    }
}

/// The `ordinal` of the variant that `link` names, or the number of variants if it names none.
///
/// The macro finds nearly every link itself. It comes here for a misspelt link, and for one that
/// differs from its variant only by an `r#`.
#[inline]
#[must_use]
pub const fn find_link(identifiers: &[&str], link: &str) -> usize {
    let mut ordinal = 0;
    while ordinal < identifiers.len() && !is_same_identifier(identifiers[ordinal], link) {
        ordinal += 1;
    }
    ordinal
}

#[inline]
pub const fn is_same_identifier(one: &str, other: &str) -> bool {
    is_one_of(without_raw_prefix(one), &[without_raw_prefix(other)])
}
