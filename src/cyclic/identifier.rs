//! Shows a variant's identifier, so that `Set`, `Map` and panics need no `E: Debug`.

use core::fmt;

use super::Cyclic;
use super::tables::Tables;

/// A variant whose `Debug` output is its identifier.
pub struct Identifier<E>(pub E);

impl<E: Cyclic> Identifier<E> {
    #[inline]
    pub fn as_str(&self) -> &'static str {
        let identifiers = <E::__CyclicLayout as Tables<E>>::IDENTIFIERS;
        identifiers.get(self.0.index()).copied().unwrap_or_default()
    }
}

impl<E: Cyclic> fmt::Debug for Identifier<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}
