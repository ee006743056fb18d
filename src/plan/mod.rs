//! The [`Plan`]: everything that is known about an enum at compile time, as numbers and strings.
//!
//! The macro passes in the variants and their links. `chain.rs` follows the links to put the
//! variants in order, and detects a broken chain. `chain_error.rs` then builds the compile error.
//! Nothing here is generic over the enum.
//!
//! A variant has three numbers:
//!
//! - Its *ordinal* counts all variants in source order.
//! - Its *position* counts in the same order, but skips variants that `#[cfg]` removes. Such
//!   variants are called *absent*.
//! - Its *index* counts along the chain, and then through the detached variants.

pub mod arrays;
mod chain;
mod chain_error;
pub mod extra;

use self::chain_error::ChainError;
use crate::support::case::Case;
use crate::support::message::Message;
use crate::support::text::{is_one_of, without_raw_prefix};

/// A placeholder for a missing ordinal, position or index.
pub const NONE: usize = usize::MAX;

/// One variant in the source, which may be absent.
#[derive(Clone, Copy)]
pub struct Variant {
    pub identifier: &'static str,
    /// The strings after `named`: first the name, then the aliases.
    pub named: &'static [&'static str],
    /// The position, or [`NONE`] if the variant is absent.
    pub position: usize,
    /// The index, or [`NONE`] if the variant is absent.
    pub index: usize,
}

/// An enum and its chain.
///
/// The last field is unsized, so that generated code can name the type without giving the number of
/// variants.
pub struct Plan<Variants: ?Sized = [Variant]> {
    /// The name after `enum` or `struct`, for compile errors. For a kind, this is the parent's
    /// name.
    pub(crate) type_name: &'static str,
    /// The links, in the form that [`chain::order`] takes.
    predecessors: &'static [usize],
    /// The argument of `RenameAll`, if the type has that extra.
    pub(crate) case: Option<&'static str>,
    /// The index of the variant that is marked `other`, or [`NONE`].
    pub(crate) other: usize,
    /// True if two names could be equal. Only then must the table of names be built to check them.
    pub(crate) names_may_clash: bool,
    /// An error in the links, which [`Plan::check`] reports later.
    ///
    /// Panicking here would make the plan a failed constant, and rustc would add a note to the
    /// error for each use of it. If there is an error, the variants keep their source order.
    pub(crate) chain_error: Option<ChainError>,

    /// The number of variants, not counting absent ones. The next five fields also ignore absent
    /// variants.
    pub count: usize,
    /// The number of variants on the chain.
    pub chain_len: usize,
    /// The total number of names and aliases.
    pub spellings: usize,
    /// The size of a `Set`, in bytes.
    pub set_bytes: usize,
    /// True if each variant's index equals its position.
    pub is_in_declared_order: bool,
    /// The total length of the names that `RenameAll` generates.
    pub renamed_bytes: usize,

    /// Every variant, by `ordinal`.
    pub(crate) variants: Variants,
}

impl<const N: usize> Plan<[Variant; N]> {
    /// Creates the plan by following the links of all variants, including absent ones.
    ///
    /// `detached` holds the ordinals of the detached variants. `named` holds the ordinal and the
    /// strings of each variant that has a `named` clause.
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

    /// Marks the variants that `#[cfg]` removes as absent, and renumbers the others.
    ///
    /// `present` holds the ordinals of the remaining variants. Any [`NONE`] in it is ignored.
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
            // This error cannot wait for `check`, because no table can be built from an empty
            // chain.
            let error = "`#[cfg]` removes every variant on the chain; keep at least one, \
                         or put the `#[cfg]` on the whole type";
            Plan::fail(&self, error, &[]);
        }
        self
    }

    /// Applies `RenameAll`. This only computes the length of the new names. The names themselves
    /// are generated later, if the program uses them.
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

    /// Records which variant is marked `other`.
    #[must_use]
    pub const fn other(mut self, identifier: &str) -> Self {
        self.other = Plan::index_of(&self, identifier);
        self
    }
}

/// Returns the size of a set: 1, 2 or 4 bytes, or else a multiple of 8.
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

    /// Raises a compile error if the links do not form one chain. It also rejects a variant called
    /// `detached`, which usually comes from a stray comma.
    #[inline]
    #[track_caller]
    pub const fn check(&self) {
        let mut variants = &self.variants;
        while let [variant, rest @ ..] = variants {
            if let (b"detached", true) =
                (variant.identifier.as_bytes(), variant.index < self.chain_len)
            {
                let error = "`detached` is declared as a variant; to detach the previous variant, \
                             remove the comma between them; to declare a variant with this name, \
                             write `r#detached`";
                self.fail(error, &[]);
            }
            variants = rest;
        }
        if let Some(error) = self.chain_error {
            chain_error::report(self, error);
        }
    }

    /// Raises a compile error if the chain has an odd length, in which case no variant has an
    /// opposite.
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

    /// Returns the discriminant of the first declared variant, if each later variant's discriminant
    /// is one greater than the one before. `discriminants` must be in order of index.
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

    /// Returns the index of the variant with this identifier, or [`NONE`] if it is unknown or
    /// absent.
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

    /// Returns the ordinal of the variant with this index. This takes linear time.
    #[inline]
    pub(crate) const fn ordinal(&self, index: usize) -> usize {
        let mut ordinal = 0;
        while self.variants[ordinal].index != index {
            ordinal += 1;
        }
        ordinal
    }

    /// Returns the identifier of the variant with this index, for an error message.
    #[inline]
    pub(crate) const fn identifier(&self, index: usize) -> &'static str {
        self.variants[self.ordinal(index)].identifier
    }
}

/// Returns the ordinal of the variant that `link` names, or `identifiers.len()` if there is none.
///
/// The macro resolves almost all links itself. It calls this only for a misspelt link, or for a
/// link that differs from its variant by the prefix `r#`.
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
