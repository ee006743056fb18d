//! Shows a variant without asking its enum for `Debug`.

use core::fmt;

use crate::{Cyclic, tables};

pub struct Identifier<E>(pub E);

impl<E: Cyclic> fmt::Debug for Identifier<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(tables::identifier(self.0))
    }
}
