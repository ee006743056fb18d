//! The error of `FromStr`.

use core::fmt;

use super::spellings::Choices;

const NAMES_SHOWN: usize = 16;

/// The error of the `FromStr` extra: the text stands for no variant, or could stand for two.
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
#[derive(Clone, PartialEq, Eq)]
pub struct ParseVariantError {
    choices: Choices,
    /// If the text was ambiguous, the indices of two variants that match it equally well.
    candidates: Option<[usize; 2]>,
}

impl ParseVariantError {
    #[inline]
    pub(super) fn new(choices: Choices, candidates: Option<[usize; 2]>) -> Self {
        Self { choices, candidates }
    }

    /// Writes the message. `text` goes after the enum's name, so that serde can quote the input.
    #[inline]
    pub(crate) fn write(
        &self,
        formatter: &mut fmt::Formatter<'_>,
        text: &dyn fmt::Display,
    ) -> fmt::Result {
        let type_name = self.type_name();
        if let Some([one, other]) = self.candidates() {
            return write!(formatter, "ambiguous {type_name}{text}, could be `{one}` or `{other}`");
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

    /// If the text was ambiguous, the names of two variants that it could stand for.
    #[inline]
    pub(crate) fn candidates(&self) -> Option<[&'static str; 2]> {
        let [one, other] = self.candidates?;
        Some([self.name(one), self.name(other)])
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
