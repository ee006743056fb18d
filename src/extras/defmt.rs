//! Implements `defmt::Format`. A collection is logged like its `Debug` output, and an error like
//! its `Display` output.

use defmt::{Format, Formatter, write};

use super::numbers::DiscriminantError;
use crate::cyclic::Cyclic;
use crate::map::methods::Map;
use crate::parse::error::{ParseVariantError, write_message};
use crate::set::methods::Set;

/// Writes the items in braces, with commas between them.
#[inline]
fn write_braced<T>(
    formatter: Formatter<'_>,
    items: impl Iterator<Item = T>,
    write_item: impl Fn(T),
) {
    write!(formatter, "{{");
    for (number, item) in items.enumerate() {
        if number > 0 {
            write!(formatter, ", ");
        }
        write_item(item);
    }
    write!(formatter, "}}");
}

impl<E: Cyclic + Format> Format for Set<E> {
    fn format(&self, formatter: Formatter<'_>) {
        write_braced(formatter, self.iter(), |member| write!(formatter, "{}", member));
    }
}

impl<E: Cyclic + Format, V: Format> Format for Map<E, V> {
    fn format(&self, formatter: Formatter<'_>) {
        write_braced(formatter, self.iter(), |(key, value)| {
            write!(formatter, "{}: {}", key, value);
        });
    }
}

impl<T: Format> Format for DiscriminantError<T> {
    fn format(&self, formatter: Formatter<'_>) {
        write!(formatter, "no {=str} has the discriminant {}", self.type_name, self.value);
    }
}

impl Format for ParseVariantError {
    #[inline]
    fn format(&self, formatter: Formatter<'_>) {
        macro_rules! put {
            ($($format:tt)*) => { write!(formatter, $($format)*) };
        }
        write_message!(put, self, "");
    }
}
