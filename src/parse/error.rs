//! The error of `FromStr`.

use core::fmt;

use super::spellings::Choices;

const NAMES_SHOWN: usize = 16;

/// The error returned when parsing a variant or a [`Set`](crate::Set) fails.
///
/// If the string matches no variant, the message lists the first 16 names of the enum. If the
/// string is ambiguous, the message shows two things that it could mean. For a set, the message
/// starts with the number of the item that failed, counting from 1.
///
/// ```
/// # use cyclic_enum::cyclic_enum;
/// cyclic_enum! {
///     #[derive(Clone, Copy, Debug)]
///     enum Unit: FromStr { Kb, Mb, MB }
/// }
/// let error = |text: &str| text.parse::<Unit>().unwrap_err().to_string();
///
/// assert_eq!(error("Gb"), "unknown Unit, expected one of `Kb`, `Mb`, `MB`");
/// assert_eq!(error("mb"), "ambiguous Unit, could be `Mb` or `MB`");
///
/// let error = "Kb, Mb MB".parse::<cyclic_enum::Set<Unit>>().unwrap_err();
/// assert_eq!(error.to_string(), "item 2: several names of Unit need commas between them");
/// ```
#[derive(Clone)]
pub struct ParseVariantError {
    choices: Choices,
    cause: Cause,
    /// When parsing a set, the number of the item that failed. It is zero for a single variant.
    item: usize,
}

/// Why parsing failed. Each `u16` is the index of a variant.
#[doc(hidden)]
#[derive(Clone, Copy, PartialEq, Eq)]
// A 32-bit discriminant saves 80 bytes of flash on a Cortex-M0, but costs time on x86-64.
#[cfg_attr(target_pointer_width = "32", repr(u32))]
pub enum Cause {
    Unknown,
    /// The string names a variant that `on_chain` excludes. The message reports it as unknown.
    NotAccepted,
    Ambiguous(Meaning, Meaning),
    DetachedEnd(u16),
    /// A plain list contains a range. If the same text also matches a name, this holds that
    /// variant.
    RangeInList(Option<u16>),
    MissingComma,
}

/// One possible meaning of an ambiguous string.
#[doc(hidden)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Name(u16),
    Range(u16, u16),
    TwoNames(u16, u16),
}

/// Writes the message of `$error` through the macro `$put`, which takes a format string and its
/// arguments. `$quoted` is the rejected input for serde's messages, and is otherwise empty.
///
/// This is a macro because defmt needs each format string as a literal.
macro_rules! write_message {
    ($put:ident, $error:expr, $quoted:expr) => {{
        use $crate::parse::error::{Cause, Meaning};

        let (error, quoted) = ($error, $quoted);
        let (type_name, name) = (error.type_name(), |index: u16| error.name(index.into()));
        if error.item() > 0 {
            $put!("item {}: ", error.item());
        }
        match error.cause() {
            Cause::Unknown | Cause::NotAccepted => {
                let (shown, unshown) = error.count_names();
                $put!("unknown {}{}, expected one of `{}`", type_name, quoted, name(0));
                for index in 1..shown {
                    $put!(", `{}`", error.name(index));
                }
                if unshown > 0 {
                    $put!(" and {} more", unshown);
                }
            }
            Cause::Ambiguous(one, other) => {
                $put!("ambiguous {}{}, could be", type_name, quoted);
                for (before, meaning) in [(" ", one), (" or ", other)] {
                    let (first, infix, last) = match meaning {
                        Meaning::Name(only) => (only, "", ""),
                        // Without the spaces, both readings of `a...b` would look the same.
                        Meaning::Range(first, last)
                            if name(first).as_bytes().last() == Some(&b'.') =>
                        {
                            (first, " .. ", name(last))
                        }
                        Meaning::Range(first, last) => (first, "..", name(last)),
                        Meaning::TwoNames(first, last) => (first, ",", name(last)),
                    };
                    $put!("{}`{}{}{}`", before, name(first), infix, last);
                }
            }
            Cause::DetachedEnd(end) => {
                $put!(
                    "a range of {} cannot start or end at the detached `{}`",
                    type_name,
                    name(end)
                )
            }
            Cause::RangeInList(variant) => {
                $put!("a range of {} is not allowed here; list its members with commas", type_name);
                if let Some(variant) = variant {
                    $put!(", or write `{}` if you mean that variant", name(variant));
                }
            }
            Cause::MissingComma => $put!("several names of {} need commas between them", type_name),
        }
    }};
}
#[cfg(feature = "defmt")]
pub(crate) use write_message;

impl ParseVariantError {
    #[inline]
    pub(crate) fn new(choices: Choices, cause: Cause) -> Self {
        Self { choices, cause, item: 0 }
    }

    #[inline]
    pub(crate) fn in_item(self, item: usize) -> Self {
        Self { item, ..self }
    }

    #[inline]
    pub(crate) fn item(&self) -> usize {
        self.item
    }

    /// Returns true if the string matches no name at all. In a set, it might then be a range.
    #[inline]
    pub(crate) fn is_unknown(&self) -> bool {
        matches!(self.cause, Cause::Unknown)
    }

    /// Returns the cause that the message reports.
    #[inline]
    pub(crate) fn cause(&self) -> Cause {
        if let Cause::NotAccepted = self.cause { Cause::Unknown } else { self.cause }
    }

    /// Writes the message. `text` goes after the enum's name, so that serde can quote the input.
    #[inline]
    pub(crate) fn write(
        &self,
        formatter: &mut fmt::Formatter<'_>,
        text: &dyn fmt::Display,
    ) -> fmt::Result {
        macro_rules! put {
            ($($format:tt)*) => { write!(formatter, $($format)*)? };
        }
        write_message!(put, self, text);
        Ok(())
    }

    #[inline]
    pub(crate) fn type_name(&self) -> &'static str {
        self.choices.spellings.type_name
    }

    /// Returns how many names the message lists, and how many it leaves out.
    #[inline]
    pub(crate) fn count_names(&self) -> (usize, usize) {
        let count = self.choices.accepted;
        (count.min(NAMES_SHOWN), count.saturating_sub(NAMES_SHOWN))
    }

    /// Returns the name of the variant with this index, which is its first spelling. Searching the
    /// spellings saves firmware a second table of names.
    #[inline]
    pub(crate) fn name(&self, index: usize) -> &'static str {
        let mut names = self.choices.spellings.texts.iter().zip(self.choices.spellings.indices);
        names.find(|&(_, &owner)| usize::from(owner) == index).map_or("", |(name, _)| name)
    }
}

/// Two errors from parsing the same type are equal if their messages are equal.
impl PartialEq for ParseVariantError {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        (self.choices, self.cause(), self.item) == (other.choices, other.cause(), other.item)
    }
}

impl Eq for ParseVariantError {}

impl fmt::Display for ParseVariantError {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(formatter, &"")
    }
}

impl fmt::Debug for ParseVariantError {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "ParseVariantError({self})")
    }
}

impl core::error::Error for ParseVariantError {}
