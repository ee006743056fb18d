//! The error of `FromStr`.

use core::fmt;

use super::spellings::Choices;

const NAMES_SHOWN: usize = 16;

/// The error of the `FromStr` extra: the text stands for no variant, or could stand for two. In the text of a
/// [`Set`](crate::Set), it may also be a range with a detached end.
///
/// It names the enum, and lists either its first 16 names or the two that match.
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
/// ```
#[derive(Clone)]
pub struct ParseVariantError {
    choices: Choices,
    cause: Cause,
}

/// Each number is the index of a variant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cause {
    Unknown,
    /// The text is the name of a variant that `on_chain` leaves out. People are told that it is unknown.
    NotOffered,
    /// Two variants match equally well.
    Ambiguous([usize; 2]),
    DetachedEnd(usize),
}

impl ParseVariantError {
    #[inline]
    pub(super) fn new(choices: Choices, cause: Cause) -> Self {
        Self { choices, cause }
    }

    #[inline]
    pub(crate) fn because(self, cause: Cause) -> Self {
        Self { cause, ..self }
    }

    /// Whether the text matches no name at all, so that it may be something else, such as a range.
    #[inline]
    pub(crate) fn is_no_name(&self) -> bool {
        matches!(self.cause, Cause::Unknown)
    }

    /// The cause as the message gives it.
    #[inline]
    pub(crate) fn cause(&self) -> Cause {
        if let Cause::NotOffered = self.cause { Cause::Unknown } else { self.cause }
    }

    /// Writes the message. `text` goes after the enum's name, so that serde can quote the input.
    #[inline]
    pub(crate) fn write(
        &self,
        formatter: &mut fmt::Formatter<'_>,
        text: &dyn fmt::Display,
    ) -> fmt::Result {
        let type_name = self.type_name();
        if let Cause::Ambiguous([one, other]) = self.cause {
            let (one, other) = (self.name(one), self.name(other));
            return write!(formatter, "ambiguous {type_name}{text}, could be `{one}` or `{other}`");
        } else if let Cause::DetachedEnd(end) = self.cause {
            return write!(
                formatter,
                "no range of {type_name} starts or ends at `{}`",
                self.name(end)
            );
        }

        let (shown, unshown) = self.count_names();
        write!(formatter, "unknown {type_name}{text}, expected one of `{}`", self.name(0))?;
        for index in 1..shown {
            write!(formatter, ", `{}`", self.name(index))?;
        }
        if unshown > 0 {
            write!(formatter, " and {unshown} more")?;
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn type_name(&self) -> &'static str {
        self.choices.spellings.type_name
    }

    /// How many names the message lists, and how many it leaves out.
    #[inline]
    pub(crate) fn count_names(&self) -> (usize, usize) {
        let count = self.choices.offered;
        (count.min(NAMES_SHOWN), count.saturating_sub(NAMES_SHOWN))
    }

    /// The name of the variant with this index, which is the first of its spellings. Searching for it
    /// spares firmware a second table of names.
    #[inline]
    pub(crate) fn name(&self, index: usize) -> &'static str {
        let mut names = self.choices.spellings.texts.iter().zip(self.choices.spellings.indices);
        names.find(|&(_, &owner)| usize::from(owner) == index).map_or("", |(name, _)| name)
    }
}

/// Two errors of one parser are equal if their messages are.
impl PartialEq for ParseVariantError {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.choices == other.choices && self.cause() == other.cause()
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
