//! The feature `defmt`. A collection is logged as `Debug` shows it, and an error as `Display` does.

use defmt::{Format, Formatter, write};

use super::numbers::DiscriminantError;
use crate::cyclic::Cyclic;
use crate::map::methods::Map;
use crate::parse::error::{Cause, ParseVariantError};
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

#[cfg_attr(docsrs, doc(cfg(feature = "defmt")))]
impl<E: Cyclic + Format> Format for Set<E> {
    fn format(&self, formatter: Formatter<'_>) {
        write_braced(formatter, self.iter(), |member| write!(formatter, "{}", member));
    }
}

#[cfg_attr(docsrs, doc(cfg(feature = "defmt")))]
impl<E: Cyclic + Format, V: Format> Format for Map<E, V> {
    fn format(&self, formatter: Formatter<'_>) {
        write_braced(formatter, self.iter(), |(key, value)| {
            write!(formatter, "{}: {}", key, value);
        });
    }
}

#[cfg_attr(docsrs, doc(cfg(feature = "defmt")))]
impl<T: Format> Format for DiscriminantError<T> {
    fn format(&self, formatter: Formatter<'_>) {
        write!(formatter, "no {=str} has the discriminant {}", self.type_name, self.value);
    }
}

#[cfg_attr(docsrs, doc(cfg(feature = "defmt")))]
impl Format for ParseVariantError {
    #[inline]
    fn format(&self, formatter: Formatter<'_>) {
        let type_name = self.type_name();
        if let Cause::Ambiguous([one, other]) = self.cause() {
            let (one, other) = (self.name(one), self.name(other));
            write!(
                formatter,
                "ambiguous {=str}, could be `{=str}` or `{=str}`",
                type_name, one, other
            );
            return;
        } else if let Cause::DetachedEnd(end) = self.cause() {
            write!(
                formatter,
                "no range of {=str} starts or ends at `{=str}`",
                type_name,
                self.name(end)
            );
            return;
        }

        let (shown, unshown) = self.count_names();
        write!(formatter, "unknown {=str}, expected one of `{=str}`", type_name, self.name(0));
        for index in 1..shown {
            write!(formatter, ", `{=str}`", self.name(index));
        }
        if unshown > 0 {
            write!(formatter, " and {=usize} more", unshown);
        }
    }
}
