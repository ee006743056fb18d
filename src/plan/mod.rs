//! All that is known of an enum at compile time, in a form that does not depend on its type.
//!
//! A variant has three numbers:
//!
//! - its *position*: where it is written in the macro call;
//! - its *place*: the same, but counting only the variants that `#[cfg]` leaves present;
//! - its *index*: where it stands in `ALL`.

#[cfg(test)]
mod tests;

use crate::case::Case;
use crate::chain::{self, Fault, NONE};
use crate::{diagnostics, hash, storage};

/// The position of a variant, and the strings after its `named`: the name, then the aliases.
pub type Named = (usize, &'static [&'static str]);

/// An enum and its chain. It never reaches the running program.
///
/// The tail is unsized so that the macro can keep a plan without spelling out its length.
pub struct Plan<Indices: ?Sized = [usize]> {
    pub(crate) type_name: &'static str,
    /// Whether the type is an enum whose discriminants count from zero.
    pub(crate) place_is_discriminant: bool,
    /// By position.
    pub(crate) identifiers: &'static [&'static str],
    /// As [`chain::order`] takes them.
    pub(crate) predecessors: &'static [usize],
    /// By rising position.
    pub(crate) named: &'static [Named],
    /// What `RenameAll` asks for, if it is given: a case, or a string that is none.
    pub(crate) case: Option<Result<Case, &'static str>>,
    /// If not, the names need no check, and their tables stay unbuilt until used.
    pub(crate) names_may_clash: bool,
    /// If there is one, the variants stand as declared until [`Plan::check`] reports it.
    fault: Option<Fault>,

    /// The number of variants present.
    pub count: usize,
    /// How many of them are on the chain.
    pub chain_len: usize,
    /// How many aliases they have.
    pub aliases: usize,
    /// The length of the hash table of their names.
    pub slots: usize,
    /// The size of a set of them.
    pub set_bytes: usize,
    /// The length of all the names that `RenameAll` gives them.
    pub renamed_bytes: usize,

    /// By position; [`NONE`] for a variant that is absent.
    pub(crate) indices: Indices,
}

impl<const N: usize> Plan<[usize; N]> {
    /// Orders the variants as written, absent or not.
    #[must_use]
    pub const fn new(
        type_name: &'static str,
        place_is_discriminant: bool,
        identifiers: &'static [&'static str; N],
        predecessors: &'static [usize],
        detached: &[usize],
        named: &'static [Named],
    ) -> Self {
        let (indices, chain_len, fault) = match chain::order::<N>(predecessors, detached) {
            Ok(indices) => (indices, N - detached.len(), None),
            Err(fault) => (chain::as_declared([NONE; N]), N, Some(fault)),
        };
        let mut plan = Self {
            type_name,
            place_is_discriminant,
            identifiers,
            predecessors,
            named,
            case: None,
            names_may_clash: matches!(named, [_, ..]),
            fault,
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

    /// Closes the chain over the variants that `#[cfg]` removes.
    #[track_caller]
    #[must_use]
    pub const fn keep(mut self, present: [bool; N]) -> Self {
        let (mut positions, mut position) = ([0; N], 0);
        while position < N {
            positions[self.indices[position]] = position;
            position += 1;
        }

        let (written_chain_len, mut written_index) = (self.chain_len, 0);
        self.count = 0;
        while written_index < N {
            let position = positions[written_index];
            if present[position] {
                self.indices[position] = self.count;
                self.count += 1;
            } else {
                self.indices[position] = NONE;
                self.chain_len -= (written_index < written_chain_len) as usize;
            }
            written_index += 1;
        }

        if self.chain_len == 0 {
            diagnostics::chain_absent(&self);
        }
        self.measure();
        self
    }

    /// Applies `RenameAll`. The names are only measured here, and written if a program uses them.
    #[must_use]
    pub const fn rename(mut self, case: &'static str) -> Self {
        let Some(case) = Case::called(case) else {
            self.case = Some(Err(case));
            return self;
        };
        let (mut named, mut position) = (self.named, 0);
        while position < N {
            match named {
                [(owner, _), rest @ ..] if *owner == position => named = rest,
                _ if self.indices[position] != NONE => {
                    let name = case.measure(self.identifiers[position]);
                    self.renamed_bytes += name.len;
                    self.names_may_clash |= !name.reversible;
                }
                _ => {}
            }
            position += 1;
        }
        self.case = Some(Ok(case));
        self
    }

    const fn measure(&mut self) {
        let mut named = self.named;
        self.aliases = 0;
        while let &[(position, strings), ref rest @ ..] = named {
            if self.indices[position] != NONE {
                self.aliases += strings.len() - 1;
            }
            named = rest;
        }
        self.slots = (self.count + self.aliases) * hash::SLOTS_PER_KEY;
        self.set_bytes = storage::set_bytes(self.count);
    }
}

impl Plan {
    /// Stops the build if the links are not one chain.
    #[inline]
    #[track_caller]
    pub const fn check(&self) {
        if let Some(fault) = self.fault {
            diagnostics::broken_chain(self, fault);
        }
    }

    /// Whether the variants present are declared in the order of `ALL`.
    #[inline]
    pub(crate) const fn place_is_index(&self) -> bool {
        let (mut indices, mut place) = (&self.indices, 0);
        while let &[index, ref rest @ ..] = indices {
            if index == place {
                place += 1;
            } else if index != NONE {
                return false;
            }
            indices = rest;
        }
        true
    }

    /// A linear search, for error messages.
    #[inline]
    pub(crate) const fn identifier(&self, index: usize) -> &'static str {
        let mut position = 0;
        while self.indices[position] != index {
            position += 1;
        }
        self.identifiers[position]
    }
}
