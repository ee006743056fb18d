//! Reads and fills the field of the variant that is marked `other`.
//!
//! The traits in this file exist to give a clear compile error if the field has the wrong type.

use core::fmt;

use crate::cyclic::from_str::Parser;
use crate::support::integer::Integer;

#[diagnostic::on_unimplemented(
    message = "an extra reads a string from the `other` variant, but `{Self}` does not implement \
               `AsRef<str>`",
    label = "use a field type such as `String`, or remove the extra"
)]
pub trait AsText: AsRef<str> {}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>> AsText for T {}

#[diagnostic::on_unimplemented(
    message = "an extra stores a string in the `other` variant, but `{Self}` does not implement \
               `From<&str>`",
    label = "use a field type such as `String`, or remove the extra"
)]
pub trait FromText: for<'a> From<&'a str> {}

#[diagnostic::do_not_recommend]
impl<T: for<'a> From<&'a str>> FromText for T {}

#[diagnostic::on_unimplemented(
    message = "an extra converts to or from `{T}`, but the `other` variant holds a `{Self}`",
    label = "use the same integer type for the field and the extra, or remove the extra"
)]
pub trait NumberField<T> {
    fn new(number: T) -> Self;
    fn get(&self) -> &T;
}

#[diagnostic::do_not_recommend]
impl<T> NumberField<T> for T {
    #[inline]
    fn new(number: T) -> T {
        number
    }

    #[inline]
    fn get(&self) -> &T {
        self
    }
}

/// A field that `Display` can print: either a string or an integer. `Marker` only keeps the two
/// impls from overlapping, and rustc infers it.
#[diagnostic::on_unimplemented(
    message = "`Display` cannot print the `other` variant, because `{Self}` is neither an integer \
               nor a string",
    label = "use an integer type, or a type that implements `AsRef<str>`"
)]
pub trait DisplayField<Marker> {
    fn show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result;
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>> DisplayField<&str> for T {
    #[inline]
    fn show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.as_ref())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Integer + fmt::Display> DisplayField<i128> for T {
    #[inline]
    fn show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.fmt(formatter)
    }
}

#[inline]
pub fn show<Marker>(
    field: &impl DisplayField<Marker>,
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    field.show(formatter)
}

#[inline]
pub fn text(field: &impl AsText) -> &str {
    field.as_ref()
}

#[inline]
pub fn field<F: FromText>(text: &str) -> F {
    text.into()
}

#[inline]
pub fn from_field<T: Integer, F: NumberField<T>>(field: &F) -> T {
    *field.get()
}

/// Converts a number to the parent enum. `kind` is the kind that has this discriminant, if any.
///
/// If there is no such kind, the number goes into the field of `other`. That also happens for the
/// discriminant of `other` itself, because `from_kind` returns `None` for a variant with a field.
#[inline]
pub fn from_number<Kind, Parent, T, F: NumberField<T>>(
    number: T,
    kind: Option<Kind>,
    from_kind: impl FnOnce(Kind) -> Option<Parent>,
    other: impl FnOnce(F) -> Parent,
) -> Parent {
    kind.and_then(from_kind).unwrap_or_else(|| other(F::new(number)))
}

/// Parses a string as the parent enum. A string that matches no name goes into the field of
/// `other`.
#[inline]
pub fn from_text<Kind, Parent, F: FromText>(
    parser: Parser<Kind>,
    from_kind: impl FnOnce(Kind) -> Option<Parent>,
    other: impl FnOnce(F) -> Parent,
    text: &str,
) -> Parent {
    parser(text).ok().and_then(from_kind).unwrap_or_else(|| other(text.into()))
}
