//! Formats a set as a plain list, and its runs as a list with ranges.

use core::fmt::{self, Write};

use super::methods::Set;
use super::runs::Runs;
use crate::cyclic::Cyclic;
use crate::cyclic::tables::{Tables, TablesOf};
use crate::support::doc_examples::days;
use crate::support::message::Message;

/// Writes the names of the members in index order, separated by commas. The empty set is an empty
/// string. Width, fill and alignment apply to the whole list.
///
/// ```
#[doc = days!()]
/// assert_eq!(format!("{:.>9}", set![Day::Mon, Day::Tue]), "..Mon,Tue");
/// ```
///
/// The list never contains ranges, so it keeps its meaning if the chain changes. Parsing it returns
/// the same set, unless the set has a detached member and the enum has `FromStr(on_chain)`.
///
/// Displaying a set is a compile error if a name contains a comma or `..`, or starts or ends with a
/// space. `cargo build` reports this error, but `cargo check` does not.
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
        match formatter.width() {
            Some(width) => write_padded(formatter, self, width),
            None => write_runs(formatter, self.iter().map(|member| (member, member))),
        }
    }
}

impl<E: Cyclic> fmt::Display for Runs<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match formatter.width() {
            Some(width) => write_padded(formatter, self, width),
            None => write_runs(formatter, self.clone()),
        }
    }
}

#[inline]
fn write_runs<E: Cyclic>(
    formatter: &mut fmt::Formatter<'_>,
    runs: impl Iterator<Item = (E, E)>,
) -> fmt::Result {
    const { check_names(E::__CYCLIC_PLAN.type_name, E::NAMES) };
    for (number, (first, last)) in runs.enumerate() {
        if number > 0 {
            formatter.write_char(',')?;
        }
        formatter.write_str(first.name())?;
        if first.index() != last.index() {
            let dots = const { range_infix(TablesOf::<E>::TEXTS) };
            formatter.write_str(if first.next().index() == last.index() { "," } else { dots })?;
            formatter.write_str(last.name())?;
        }
    }
    Ok(())
}

/// Pads `list` to `width`. `Formatter::pad` does the same, but needs the whole text in memory.
#[inline]
fn write_padded(
    formatter: &mut fmt::Formatter<'_>,
    list: &dyn fmt::Display,
    width: usize,
) -> fmt::Result {
    struct Room(usize);

    impl Write for Room {
        #[inline]
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 = self.0.saturating_sub(text.chars().count());
            Ok(())
        }
    }

    let mut room = Room(width);
    write!(room, "{list}")?;
    let before = match formatter.align() {
        Some(fmt::Alignment::Right) => room.0,
        Some(fmt::Alignment::Center) => room.0 / 2,
        Some(fmt::Alignment::Left) | None => 0,
    };
    let fill = formatter.fill();
    (0..before).try_for_each(|_| formatter.write_char(fill))?;
    write!(formatter, "{list}")?;
    (before..room.0).try_for_each(|_| formatter.write_char(fill))
}

/// Returns the string to write between the ends of a range. If one name ends with a dot and another
/// starts with one, `a...b` would be ambiguous, so the `..` gets spaces around it.
#[inline]
const fn range_infix(mut names: &[&str]) -> &'static str {
    let (mut one_starts, mut one_ends) = (false, false);
    while let [name, others @ ..] = names {
        one_starts |= matches!(name.as_bytes(), [b'.', ..]);
        one_ends |= matches!(name.as_bytes(), [.., b'.']);
        names = others;
    }
    if one_starts && one_ends { " .. " } else { ".." }
}

/// Raises a compile error if a name would be split or trimmed when a list is parsed.
///
/// rustc evaluates this only for a program that displays or parses a set.
#[inline]
pub(super) const fn check_names(type_name: &str, mut names: &[&str]) {
    while let [name, others @ ..] = names {
        let (mut unread, mut fits) = (name.as_bytes(), name.trim_ascii().len() == name.len());
        while let [_, rest @ ..] = unread {
            fits &= !matches!(unread, [b',', ..] | [b'.', b'.', ..]);
            unread = rest;
        }
        if !fits {
            let error = "a `Set` cannot be displayed or parsed, because the name \"%\" contains a \
                         comma or `..`, or starts or ends with a space; change it with \
                         `named \"...\"`";
            Message::about(type_name).push(error, &[name]).fail();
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
                "`Size`: a `Set` cannot be displayed or parsed, because the name \"{name}\""
            );
            assert!(error(name).unwrap().starts_with(&start));
        }
        assert_eq!(["1.5", "a.b.", "Extra Large", "x-large"].map(error), [const { None }; 4]);
    }
}
