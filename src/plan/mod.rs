//! Everything that is known about an enum at compile time, as plain numbers and strings.
//!
//! Nothing here is generic over the enum's type. `docs/architecture.md` defines the three numbers
//! of a variant: `written_at`, `declared_at` and `index`.

mod chain;
pub mod lists;
mod mistake;
#[cfg(test)]
mod tests;

use self::mistake::Mistake;
use crate::support::case::Case;
use crate::support::hash;
use crate::support::message::Message;
use crate::support::target::IS_SMALL;
use crate::support::text::{same, without_raw_prefix};

/// Stands for "no variant" or "no index".
pub const NONE: usize = usize::MAX;

/// Among a few names, one collision slows parsing by a fifth or more. With this many slots, four sets
/// of eight names in five have none. A small target cannot spare the flash.
const FEWEST_SLOTS: usize = 128;

/// The `written_at` of a variant, and the strings after its `named`: first the name, then aliases.
pub type Named = (usize, &'static [&'static str]);

/// An enum and its chain. A plan is used only at compile time, and is never part of a program.
///
/// The last field is unsized, so that the macro can store a plan without writing its length.
pub struct Plan<Indices: ?Sized = [usize]> {
    pub(crate) type_name: &'static str,
    /// The identifier of each variant, by `written_at`.
    pub(crate) identifiers: &'static [&'static str],
    /// The links, in the form that [`chain::order`] takes.
    predecessors: &'static [usize],
    /// The variants that have `named`, in the order written.
    pub(crate) named: &'static [Named],
    /// The case that `RenameAll` asks for, if it is given. An unknown case is kept as an `Err`.
    pub(crate) case: Option<Result<Case, &'static str>>,
    /// True if two names could be equal. Only then is their table built eagerly, to check them.
    pub(crate) names_may_clash: bool,
    /// A mistake in the links, for [`Plan::check`] to report.
    ///
    /// The plan stores it instead of panicking, because rustc would add a note to the error for
    /// each use of a failed constant. Until it is reported, the variants stay in the order written.
    mistake: Option<Mistake>,

    /// The number of variants that are present.
    pub count: usize,
    /// How many of them are on the chain.
    pub chain_len: usize,
    /// How many aliases they have in all.
    pub aliases: usize,
    /// The number of slots in the hash table of their names and aliases.
    pub slots: usize,
    /// The size of a `Set` of them.
    pub set_bytes: usize,
    /// The total length of the names that `RenameAll` gives them.
    pub renamed_bytes: usize,

    /// The index of each variant, by `written_at`. An absent variant has [`NONE`].
    pub(crate) indices: Indices,
}

impl<const N: usize> Plan<[usize; N]> {
    /// Follows the links of all the variants written, including those that `#[cfg]` removes.
    #[must_use]
    pub const fn new(
        type_name: &'static str,
        identifiers: &'static [&'static str; N],
        predecessors: &'static [usize],
        detached: &[usize],
        named: &'static [Named],
    ) -> Self {
        let (indices, chain_len, mistake) = match chain::order::<N>(predecessors, detached) {
            Ok(indices) => (indices, N - detached.len(), None),
            Err(mistake) => (chain::as_written([NONE; N]), N, Some(mistake)),
        };
        let mut plan = Self {
            type_name,
            identifiers,
            predecessors,
            named,
            case: None,
            names_may_clash: matches!(named, [_, ..]),
            mistake,
            count: N,
            chain_len,
            aliases: 0,
            slots: 0,
            set_bytes: 0,
            renamed_bytes: 0,
            indices,
        };
        plan.measure();
        plan
    }

    /// Takes out the variants that `#[cfg]` removes, and closes the gaps in the chain.
    ///
    /// `present` lists the `written_at` of the others. It may also hold [`NONE`], which is ignored.
    #[track_caller]
    #[must_use]
    pub const fn without_absent(mut self, mut present: &[usize]) -> Self {
        let mut is_present = [false; N];
        while let &[written_at, ref rest @ ..] = present {
            if written_at != NONE {
                is_present[written_at] = true;
            }
            present = rest;
        }

        let (mut by_index, mut written_at) = ([0; N], 0);
        while written_at < N {
            by_index[self.indices[written_at]] = written_at;
            written_at += 1;
        }

        let (written_chain_len, mut written_index) = (self.chain_len, 0);
        self.count = 0;
        while written_index < N {
            let written_at = by_index[written_index];
            if is_present[written_at] {
                self.indices[written_at] = self.count;
                self.count += 1;
            } else {
                self.indices[written_at] = NONE;
                self.chain_len -= (written_index < written_chain_len) as usize;
            }
            written_index += 1;
        }

        if self.chain_len == 0 {
            // This mistake cannot wait for `check`, since no table can be built without a chain.
            Message::about(self.type_name)
                .push(
                    "`#[cfg]` removes every variant on the chain; keep at least one, \
                     or put the `#[cfg]` on the whole type",
                    &[],
                )
                .fail();
        }
        self.measure();
        self
    }

    /// Applies `RenameAll`. The names are only measured here. They are written later, and only if a
    /// program uses them.
    #[must_use]
    pub const fn rename(mut self, case: &'static str) -> Self {
        let Some(case) = Case::called(case) else {
            self.case = Some(Err(case));
            return self;
        };
        let (mut named, mut written_at) = (self.named, 0);
        while written_at < N {
            match named {
                [(owner, _), rest @ ..] if *owner == written_at => named = rest,
                _ if self.indices[written_at] != NONE => {
                    let name = case.measure(self.identifiers[written_at]);
                    self.renamed_bytes += name.len;
                    self.names_may_clash |= !name.reversible;
                }
                _ => {}
            }
            written_at += 1;
        }
        self.case = Some(Ok(case));
        self
    }

    /// Works out the lengths that depend on which variants are present.
    const fn measure(&mut self) {
        let mut named = self.named;
        self.aliases = 0;
        while let &[(written_at, strings), ref rest @ ..] = named {
            if self.indices[written_at] != NONE {
                self.aliases += strings.len() - 1;
            }
            named = rest;
        }
        self.slots = match (self.count + self.aliases) * hash::SLOTS_PER_KEY {
            slots if IS_SMALL || slots > FEWEST_SLOTS => slots,
            _ => FEWEST_SLOTS,
        };
        // A set has the size of an integer type, or else of a whole number of `u64`s.
        self.set_bytes = match self.count {
            0..=8 => 1,
            9..=16 => 2,
            17..=32 => 4,
            count => count.div_ceil(64) * 8,
        };
    }
}

impl Plan {
    /// Stops the build if the links are not one chain.
    #[inline]
    #[track_caller]
    pub const fn check(&self) {
        if let Some(mistake) = self.mistake {
            mistake::report(self, mistake);
        }
    }

    /// True if the index of every variant equals its `declared_at`.
    #[inline]
    pub(crate) const fn is_in_declared_order(&self) -> bool {
        let (mut indices, mut declared_at) = (&self.indices, 0);
        while let &[index, ref rest @ ..] = indices {
            if index == declared_at {
                declared_at += 1;
            } else if index != NONE {
                return false;
            }
            indices = rest;
        }
        true
    }

    /// The identifier of the variant with this index. The search is linear, which is fast enough
    /// for an error message.
    #[inline]
    pub(crate) const fn identifier(&self, index: usize) -> &'static str {
        let mut written_at = 0;
        while self.indices[written_at] != index {
            written_at += 1;
        }
        self.identifiers[written_at]
    }
}

/// The `written_at` of the variant that `link` names, or the number of variants if it names none.
///
/// The macro finds nearly every link itself. It comes here for a misspelt link, and for one that
/// differs from its variant only by an `r#`.
#[inline]
#[must_use]
pub const fn find_link(identifiers: &[&str], link: &str) -> usize {
    let (link, mut written_at) = (without_raw_prefix(link).as_bytes(), 0);
    while written_at < identifiers.len()
        && !same(without_raw_prefix(identifiers[written_at]).as_bytes(), link)
    {
        written_at += 1;
    }
    written_at
}
