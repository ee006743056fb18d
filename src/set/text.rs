//! A set as text: a plain list, or a list with ranges.

use core::fmt;
use core::str::FromStr;

use super::methods::Set;
use super::runs::Runs;
use crate::cyclic::Cyclic;
use crate::cyclic::tables::Tables;
use crate::ext::CyclicExt;
use crate::iter::Iter;
use crate::parse::error::{Cause, ParseVariantError};
use crate::range::detached_end;
use crate::support::example::days;
use crate::support::message::Message;

const DOTS: &[&str] = &[".."];
const DASHES: &[&str] = &["-", "–"];

/// An item with more marks is no range. Each mark is tried, so without a limit the time would grow with the
/// square of the item's length.
const MOST_MARKS: usize = 16;

/// The names of the members, by index, with commas between them: `Mon,Tue,Wed`. The empty set is the empty text.
///
/// It has no ranges, so it keeps its meaning when the chain changes, and is safe to store. A program that shows a
/// set does not build if a name holds a comma or `..`, or has a space at an end; `cargo check` does not see that.
///
/// ```compile_fail,E0080
/// cyclic_enum::cyclic_enum! {
///     #[derive(Clone, Copy)]
///     enum Size { Small named "0..9", Large }
/// }
/// println!("{}", cyclic_enum::set![Size::Large]);
/// ```
impl<E: Cyclic> fmt::Display for Set<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_runs(formatter, self.iter().map(|member| (member, member)))
    }
}

impl<E: Cyclic> fmt::Display for Runs<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_runs(formatter, self.clone())
    }
}

fn write_runs<E: Cyclic>(
    formatter: &mut fmt::Formatter<'_>,
    runs: impl Iterator<Item = (E, E)>,
) -> fmt::Result {
    const { check_names(E::__CYCLIC_PLAN.written_name, E::NAMES) };
    let mut before = "";
    for (first, last) in runs {
        let (between, end) = match last.index() - first.index() {
            0 => ("", ""),
            1 => (",", last.name()),
            _ => ("..", last.name()),
        };
        [before, first.name(), between, end]
            .into_iter()
            .try_for_each(|piece| formatter.write_str(piece))?;
        before = ",";
    }
    Ok(())
}

/// Reads the plain list that `Display` writes. It has no ranges, so `read-write` never grants what lies between.
///
/// Each name goes through the enum's own `FromStr`, with its strictness and its `on_chain`. That must have no
/// fallback and no error type of your own. Spaces around an item, a last comma and a repeated member do no harm.
///
/// ```
#[doc = days!()]
/// assert_eq!("sun, Mon,".parse(), Ok(set![Day::Mon, Day::Sun]));
/// assert!("mon-wed".parse::<Set<Day>>().is_err());
/// ```
///
/// The limit that `Display` puts on names holds here for aliases too:
///
/// ```compile_fail,E0080
/// cyclic_enum::cyclic_enum! {
///     #[derive(Clone, Copy)]
///     enum Right: FromStr { Read, Write, Both named "Both" | "Read,Write" }
/// }
/// let rights = "Read".parse::<cyclic_enum::Set<Right>>();
/// ```
impl<E: Cyclic + FromStr<Err = ParseVariantError>> FromStr for Set<E> {
    type Err = ParseVariantError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseVariantError> {
        read_list(text, |item| item.parse().map(alone))
    }
}

impl<E: Cyclic + FromStr<Err = ParseVariantError>> Set<E> {
    /// Reads a list as [`FromStr`](#impl-FromStr-for-Set<E>) does, where an item may also be a range that wraps:
    /// `Fri..Mon`, `Fri-Mon` or `Fri–Mon`. It serves as clap's `value_parser`.
    ///
    /// A whole name wins over a range with a dash, so `dark-blue` stays one variant. An item with more than 16
    /// dashes is no such range. Time is linear in the length of the text.
    ///
    /// # Errors
    ///
    /// If an item is neither a name nor a range, if it splits into two names in two ways, or if an end of a
    /// range is detached.
    ///
    /// # Example
    ///
    /// ```
    #[doc = days!()]
    /// assert_eq!(Set::parse_runs("wed, sat - mon"), Ok(set![Day::Wed, Day::Sat..=Day::Mon]));
    /// ```
    #[inline]
    pub fn parse_runs(text: &str) -> Result<Self, ParseVariantError> {
        read_list(text, |item| match item.parse::<E>() {
            Err(unknown) if unknown.is_no_name() => read_range(item, unknown),
            whole => whole.map(alone),
        })
    }
}

#[inline]
fn alone<E: Cyclic>(variant: E) -> Iter<E> {
    Iter::run(variant.__cyclic_position(), 1)
}

#[inline]
fn read_list<E: Cyclic>(
    text: &str,
    read_item: impl Fn(&str) -> Result<Iter<E>, ParseVariantError>,
) -> Result<Set<E>, ParseVariantError> {
    const { check_names(E::__CYCLIC_PLAN.written_name, <E::__CyclicLayout as Tables<E>>::TEXTS) };
    let (mut set, mut unread) = (Set::new(), text.trim_ascii());
    while !unread.is_empty() {
        let (item, rest) = splits(unread, &[","]).next().unwrap_or((unread, ""));
        set.extend(read_item(item)?);
        unread = rest;
    }
    Ok(set)
}

/// Reads an item that is no name, which gave the error `unknown`.
#[inline]
fn read_range<E>(item: &str, unknown: ParseVariantError) -> Result<Iter<E>, ParseVariantError>
where
    E: Cyclic + FromStr<Err = ParseVariantError>,
{
    // No name holds `..`. So beside that mark, every dash is part of a name.
    let marks = if splits(item, DOTS).next().is_some() { DOTS } else { DASHES };
    if splits(item, marks).nth(MOST_MARKS).is_some() {
        return Err(unknown);
    }

    let mut found: Option<[E; 2]> = None;
    for (first, last) in splits(item, marks) {
        match (first.parse::<E>(), last.parse::<E>()) {
            (Ok(first), Ok(last)) => {
                if let Some([earlier, _]) = found.replace([first, last]) {
                    return Err(unknown.because(Cause::Ambiguous([earlier.index(), first.index()])));
                }
            }
            (Err(error), _) | (_, Err(error)) if error.is_no_name() => {}
            (Err(error), _) | (_, Err(error)) => return Err(error),
        }
    }
    let Some([first, last]) = found else { return Err(unknown) };
    match detached_end(first.__cyclic_position(), last.__cyclic_position()) {
        Some(end) => Err(unknown.because(Cause::DetachedEnd(end))),
        None => Ok(first.through(last)),
    }
}

/// The texts before and after each place where one of `marks` stands, without the spaces around them.
///
/// The searches of `str` would make firmware link the panic handler, and take several times the flash.
#[inline]
fn splits<'a>(text: &'a str, marks: &'static [&str]) -> impl Iterator<Item = (&'a str, &'a str)> {
    (0..text.len()).filter_map(|place| {
        let (before, rest) = text.split_at_checked(place)?;
        let after = marks.iter().find_map(|mark| rest.strip_prefix(mark))?;
        Some((before.trim_ascii(), after.trim_ascii()))
    })
}

/// Stops the build if a name could not be told from the list around it.
///
/// Only a program that shows or parses a set evaluates this, so no other pays for it.
#[inline]
const fn check_names(written_name: &str, mut names: &[&str]) {
    while let [name, others @ ..] = names {
        let (mut unread, mut fits) = (name.as_bytes(), name.trim_ascii().len() == name.len());
        while let [_, rest @ ..] = unread {
            fits &= !matches!(unread, [b',', ..] | [b'.', b'.', ..]);
            unread = rest;
        }
        if !fits {
            let error = "a `Set` cannot be shown or parsed, since the name \"%\" holds a comma or `..`, or has \
                         a space at an end; change it with `named \"...\"`";
            Message::about(written_name).push(error, &[name]).fail();
        }
        names = others;
    }
}

#[cfg(test)]
mod tests {
    use std::panic::catch_unwind;
    use std::string::String;

    use super::check_names;

    #[test]
    fn a_name_that_a_list_would_cut_is_refused() {
        let error = |name| {
            catch_unwind(|| check_names("Size", &["S", name])).err()?.downcast::<String>().ok()
        };
        for name in ["1,5", ",", "0..9", "etc..", " S", "S\t"] {
            let start = std::format!(
                "`Size`: a `Set` cannot be shown or parsed, since the name \"{name}\""
            );
            assert!(error(name).unwrap().starts_with(&start));
        }
        assert_eq!(["1.5", "a.b.", "Extra Large", "x-large"].map(error), [const { None }; 4]);
    }
}
