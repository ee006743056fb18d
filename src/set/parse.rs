//! Parses a set from a plain list, or from a list with ranges.

#![expect(clippy::cast_possible_truncation, reason = "there are at most 4,096 variants")]

use core::str::FromStr;

use super::display::check_names;
use super::methods::Set;
use crate::cyclic::Cyclic;
use crate::cyclic::from_str::{Accept, All};
use crate::cyclic::tables::{Tables, TablesOf};
use crate::ext::CyclicExt;
use crate::iter::detached_end;
use crate::parse::candidates::Closeness;
use crate::parse::error::{Cause, Meaning, ParseVariantError};
use crate::parse::forgiving;
use crate::parse::list::{Infix, Item, MAX_SPLITS, Separators};
use crate::support::doc_examples::days;

/// Parses a list of names, such as `Mon,Tue`. To also accept ranges, use [`Set::parse_runs`].
///
/// Each name is parsed by the enum's `FromStr`, so options such as `exact` and `on_chain` apply.
/// This impl is not available if the enum's `FromStr` has the option `or` or `error`.
///
/// Items are separated by commas. `;`, `|` and line breaks also separate items, except for any of
/// them that occurs in a name or alias of the enum. Spaces do not separate items, because a name
/// may have several words. Empty items, spaces around an item and repeated members are ignored.
///
/// ```
#[doc = days!()]
/// assert_eq!("sun, Mon; wed".parse(), Ok(set![Day::Mon, Day::Wed, Day::Sun]));
/// assert!("mon-wed".parse::<Set<Day>>().is_err());
/// ```
///
/// By default, `FromStr` ignores a space or `-` between letters, so `read write` matches the name
/// `ReadWrite`. In a set, such an item is an error if it could also mean two names or a range:
///
/// ```
/// # use cyclic_enum::{Set, cyclic_enum, set};
/// cyclic_enum! {
///     #[derive(Clone, Copy)]
///     enum Right: FromStr { Read, Write, ReadWrite }
/// }
/// let error = "read write".parse::<Set<Right>>().unwrap_err();
/// assert_eq!(error.to_string(), "item 1: ambiguous Right, could be `ReadWrite` or `Read,Write`");
/// assert_eq!("readwrite".parse(), Ok(set![Right::ReadWrite]));
/// ```
///
/// Parsing a set is a compile error if a name or alias contains a comma or `..`, or starts or ends
/// with a space:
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
        Self::parse_list(text, false)
    }
}

impl<E: Cyclic + FromStr<Err = ParseVariantError>> Set<E> {
    /// Parses a list of names and ranges, such as `Mon,Wed..Fri`. Apart from the ranges, this is
    /// the same as [`FromStr`](#impl-FromStr-for-Set<E>).
    ///
    /// A range is written as `Fri..Mon`, `Fri..=Mon` or `Fri-Mon`. **All three forms include both
    /// ends**, and can wrap around the end of the chain. The dash may also be a Unicode dash
    /// (U+2010 to U+2014) or minus sign (U+2212).
    ///
    /// If an item is exactly the name of a variant, it is not read as a range. For example, suppose
    /// that `dark`, `blue` and `dark-blue` are all names. Then `dark-blue` is a single variant, and
    /// the range must be written as `dark..blue`.
    ///
    /// Two rare cases: if a name starts with `=`, such as `"=b"`, then `a..=b` is a range that ends
    /// at that name. And an item with more than 16 dashes must use `..`, which keeps the parsing
    /// time linear.
    ///
    /// You can use this function as a `value_parser` in clap. For serde, see `deserialize_runs`.
    ///
    /// # Errors
    ///
    /// Returns an error if an item is neither a name nor a range, or if an end of a range is
    /// detached. An ambiguous item is also an error, and the message shows how to write each
    /// meaning:
    ///
    /// | Item | If the enum has | Could be |
    /// |---|---|---|
    /// | `N-E` | the variants `N`, `E` and `NE` | `NE` or `N..E` |
    /// | `0-7` | `Sun named "Sun" \| "0" \| "7"` | `Sun`, or the whole week `Sun..Sat` |
    /// | `a-b-c` | the names `a`, `c`, `a-b` and `b-c` | `a..b-c` or `a-b..c` |
    ///
    /// # Example
    ///
    /// ```
    #[doc = days!()]
    /// assert_eq!(Set::parse_runs("wed, sat - mon"), Ok(set![Day::Wed, Day::Sat..=Day::Mon]));
    /// ```
    #[inline]
    pub fn parse_runs(text: &str) -> Result<Self, ParseVariantError> {
        Self::parse_list(text, true)
    }

    #[inline]
    fn parse_list(mut text: &str, allow_ranges: bool) -> Result<Self, ParseVariantError> {
        let separators = const {
            let spellings = TablesOf::<E>::TEXTS;
            check_names(E::__CYCLIC_PLAN.type_name, spellings);
            Separators::not_in(spellings)
        };
        let (mut set, mut number) = (Self::new(), 0);
        while let Some(item) = Item::take(&mut text, separators) {
            number += 1;
            set |= match item.text.parse::<E>() {
                Ok(variant) if !item.may_have_infix() => Ok(variant.into()),
                Ok(variant) => Self::parse_name(&item, variant, allow_ranges),
                Err(unknown) if unknown.is_unknown() => {
                    Self::parse_range(&item, unknown, allow_ranges)
                }
                Err(error) => Err(error),
            }
            .map_err(|error| error.in_item(number))?;
        }
        Ok(set)
    }

    /// Accepts an item that was parsed as `variant`, unless it could also mean a range or two
    /// names.
    fn parse_name(
        item: &Item<'_>,
        variant: E,
        allow_ranges: bool,
    ) -> Result<Self, ParseVariantError> {
        if is_spelling_of(variant, item.text) {
            return Ok(variant.into());
        }
        let range = find_range::<E>(item);
        if !allow_ranges && !matches!(range, Ok(None)) {
            return Err(error::<E>(Cause::RangeInList(Some(index(variant)))));
        }
        let other = match (range?, find_ends::<E>(item, Infix::Space)?) {
            (None, None) => return Ok(variant.into()),
            (Some(ends), _) if ends.detached().is_none() => ends.as_range(),
            (Some(ends), _) | (_, Some(ends)) => {
                Meaning::TwoNames(index(ends.first), index(ends.last))
            }
        };
        Err(error::<E>(Cause::Ambiguous(Meaning::Name(index(variant)), other)))
    }

    /// Parses an item that is not a name. `unknown` is the error from parsing it as one.
    fn parse_range(
        item: &Item<'_>,
        unknown: ParseVariantError,
        allow_ranges: bool,
    ) -> Result<Self, ParseVariantError> {
        let cause = match find_range::<E>(item) {
            Ok(None) if lacks_a_comma::<E>(item) => Cause::MissingComma,
            Ok(None) => return Err(unknown),
            _ if !allow_ranges => Cause::RangeInList(None),
            Err(error) => return Err(error),
            Ok(Some(ends)) => match ends.detached() {
                Some(end) => Cause::DetachedEnd(end as u16),
                None if ends.are_two_names_of_one_variant() => {
                    let (first, last) = (index(ends.first), index(ends.first.prev()));
                    Cause::Ambiguous(Meaning::Name(first), Meaning::Range(first, last))
                }
                None => return Ok(ends.first.through(ends.last).into()),
            },
        };
        Err(error::<E>(cause))
    }
}

/// The variants on both sides of an infix such as `..`, and the strings that they were parsed from.
struct Ends<'a, E> {
    first: E,
    last: E,
    texts: [&'a str; 2],
}

impl<E: Cyclic> Ends<'_, E> {
    fn detached(&self) -> Option<usize> {
        detached_end(self.first.__cyclic_position(), self.last.__cyclic_position())
    }

    #[inline]
    fn are_two_names_of_one_variant(&self) -> bool {
        self.first.index() == self.last.index()
            && compare::<E>(self.texts[0], self.texts[1]).is_none()
    }

    fn as_range(&self) -> Meaning {
        Meaning::Range(index(self.first), index(self.last))
    }
}

/// Finds the ends of the range in `item`, if it is one.
///
/// `..` is tried before `..=`, because `Runs` writes `a..=b` for a range that ends at the name
/// `=b`. Trying the dash first is safe. If an item contains `..`, splitting it at a dash leaves
/// `..` in one half, and no name contains `..`.
#[inline]
fn find_range<'a, E>(item: &Item<'a>) -> Result<Option<Ends<'a, E>>, ParseVariantError>
where
    E: Cyclic + FromStr<Err = ParseVariantError>,
{
    for infix in [Infix::Dash, Infix::Dots, Infix::DotsAndEquals] {
        if let Some(ends) = find_ends(item, infix)? {
            return Ok(Some(ends));
        }
    }
    Ok(None)
}

/// Finds the occurrence of `infix` that has a name on both sides. It is an error if two occurrences
/// both form a valid range. If `infix` occurs more than [`MAX_SPLITS`] times, this returns `None`.
#[inline]
fn find_ends<'a, E>(item: &Item<'a>, infix: Infix) -> Result<Option<Ends<'a, E>>, ParseVariantError>
where
    E: Cyclic + FromStr<Err = ParseVariantError>,
{
    let mut found: Option<Ends<'_, E>> = None;
    for (number, (before, after)) in item.splits(infix).enumerate() {
        if number == MAX_SPLITS {
            return Ok(None);
        }
        let ends = match (before.parse::<E>(), after.parse::<E>()) {
            (Ok(first), Ok(last)) => Ends { first, last, texts: [before, after] },
            (Err(error), _) | (_, Err(error)) if error.is_unknown() => continue,
            (Err(error), _) | (_, Err(error)) => return Err(error),
        };
        match (found, infix) {
            (None, _) | (_, Infix::Space) => found = Some(ends),
            (Some(earlier), _) => {
                return Err(error::<E>(Cause::Ambiguous(earlier.as_range(), ends.as_range())));
            }
        }
    }
    Ok(found)
}

/// Returns whether `item` starts with two names or ranges that have only a space between them.
#[cold]
fn lacks_a_comma<E: Cyclic + FromStr<Err = ParseVariantError>>(item: &Item<'_>) -> bool {
    let is_valid = |text: &str| {
        text.parse::<E>().is_ok() || matches!(find_range::<E>(&Item::whole(text)), Ok(Some(_)))
    };
    let starts_validly = |text: &str| {
        is_valid(text)
            || Item::whole(text)
                .splits(Infix::Space)
                .take(MAX_SPLITS)
                .any(|(start, _)| is_valid(start))
    };
    item.splits(Infix::Space)
        .take(MAX_SPLITS)
        .any(|(before, after)| is_valid(before) && starts_validly(after))
}

/// Returns whether `text` is the name or an alias of `variant`, in any letter case.
fn is_spelling_of<E: Cyclic>(variant: E, text: &str) -> bool {
    let spellings = TablesOf::<E>::SPELLINGS;
    let aliases = spellings.texts.iter().zip(spellings.indices).skip(E::COUNT);
    let matches = |spelling| matches!(compare::<E>(spelling, text), Some(Closeness::IgnoringCase));
    matches(variant.name())
        || aliases.filter(|&(_, &owner)| owner == index(variant)).any(|(alias, _)| matches(alias))
}

fn compare<E: Cyclic>(one: &str, other: &str) -> Option<Closeness> {
    match TablesOf::<E>::UNICODE_CASE {
        Some(unicode) => (unicode.compare)(one.trim(), other.trim()),
        None => forgiving::compare(one, other),
    }
}

fn index<E: Cyclic>(variant: E) -> u16 {
    variant.index() as u16
}

fn error<E: Cyclic>(cause: Cause) -> ParseVariantError {
    ParseVariantError::new(<All as Accept<E>>::CHOICES, cause)
}
