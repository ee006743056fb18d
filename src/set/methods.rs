//! [`Set`] and its basic methods.

use super::{Iter, IterFrom};
use crate::cyclic::Cyclic;
use crate::cyclic::storage::{Bits, Storage};
use crate::support::doc_examples::seasons;

/// A set of variants, stored as one bit per variant.
///
/// Create one with [`set!`](crate::set!), from an array or from an iterator. Combine sets with `|`,
/// `&`, `^`, `-` and `!`. A set also knows the chain, so it can find the [`next`](Self::next)
/// member after any variant.
///
/// ```
/// use cyclic_enum::{Set, cyclic_enum, set};
///
/// cyclic_enum! {
///     #[derive(Clone, Copy, Debug, PartialEq)]
///     enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun }
/// }
/// const WEEKEND: Set<Day> = set![Day::Sat, Day::Sun];
///
/// let open = !WEEKEND - set![Day::Mon];
/// assert_eq!(format!("{open:?}"), "{Tue, Wed, Thu, Fri}");
/// assert_eq!(open.next(Day::Fri), Some(Day::Tue));
/// assert_eq!(open.checked_next(Day::Fri), None);
/// ```
///
/// A set is `Copy`. It takes 1, 2, 4 or 8 bytes for up to 8, 16, 32 or 64 variants, regardless of
/// their discriminants. It iterates in [index](Cyclic::index) order: first the chain, then any
/// detached variants. Sets are ordered like `BTreeSet`s of indices, so `<` does not mean "is a
/// subset of".
///
/// # As a string
///
/// `Display` and `FromStr` use a plain list, such as `Mon,Tue,Wed`. For ranges such as `Mon..Wed`,
/// use [`runs`](Self::runs) and [`parse_runs`](Self::parse_runs).
///
/// # In a `const`
///
/// You can use `set!`, [`new`](Self::new) and [`all`](Self::all) in a `const`. The operators do not
/// work there, so use [`union`](Self::union) and the other methods that are marked `const`. Apart
/// from `new` and `all`, these require a concrete enum instead of a generic `E`.
///
/// # With serde
///
/// With the feature `serde`, a set is serialized as a sequence of variants. When deserializing, a
/// repeated member is accepted, and an unknown member is an error. There are two exceptions, in
/// which an unknown member is read as the fallback variant:
///
/// - The enum has `Deserialize(or Fallback)`, and `Fallback` is detached.
/// - The enum uses serde's derive with `#[serde(other)]`.
#[derive(Clone, Copy)]
pub struct Set<E: Cyclic> {
    /// Bit `n` is set if the variant with index `n` is a member. Bits from `E::COUNT` up are always
    /// zero.
    pub(crate) bytes: Bits<E>,
}

impl<E: Cyclic> Set<E> {
    /// Creates an empty set.
    ///
    /// ```
    #[doc = seasons!()]
    /// const NEVER: Set<Season> = Set::new();
    /// assert!(NEVER.is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        Self { bytes: <E::__CyclicLayout as Storage>::NO_BITS }
    }

    /// Creates a set of all variants, including detached ones.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert!(Set::all().contains(Unknown));
    /// ```
    #[inline]
    #[must_use]
    pub const fn all() -> Self {
        Self { bytes: <E::__CyclicLayout as Storage>::ALL_BITS }
    }

    /// Returns `true` if `variant` is in the set.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mild = set![Spring, Autumn];
    /// assert!(mild.contains(Autumn) && !mild.contains(Winter));
    /// ```
    #[inline]
    #[must_use]
    pub fn contains(&self, variant: E) -> bool {
        let (number, bit) = Self::locate(variant.index());
        self.word(number) & bit != 0
    }

    /// Adds `variant` to the set. Returns `true` if it was not already a member.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mut seen = Set::new();
    /// assert!(seen.insert(Summer));
    /// assert!(!seen.insert(Summer));
    /// ```
    #[inline]
    pub fn insert(&mut self, variant: E) -> bool {
        !self.update(variant, |word, bit| word | bit)
    }

    /// Removes `variant` from the set. Returns `true` if it was a member.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mut left = set![Summer];
    /// assert!(left.remove(Summer));
    /// assert!(!left.remove(Summer));
    /// ```
    #[inline]
    pub fn remove(&mut self, variant: E) -> bool {
        self.update(variant, |word, bit| word & !bit)
    }

    /// Removes `variant` if it is a member, and otherwise adds it.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mut chosen = set![Summer];
    /// chosen.toggle(Summer);
    /// chosen.toggle(Winter);
    /// assert_eq!(chosen, set![Winter]);
    /// ```
    #[inline]
    pub fn toggle(&mut self, variant: E) {
        self.update(variant, |word, bit| word ^ bit);
    }

    /// Applies `change` to the word that holds the bit of `variant`. Returns whether it was a
    /// member before.
    #[inline]
    fn update(&mut self, variant: E, change: impl FnOnce(usize, usize) -> usize) -> bool {
        let (number, bit) = Self::locate(variant.index());
        let word = self.word(number);
        self.set_word(number, change(word, bit));
        word & bit != 0
    }

    /// Removes every member.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mut chosen = set![Summer, Unknown];
    /// chosen.clear();
    /// assert!(chosen.is_empty());
    /// ```
    #[inline]
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    /// Returns the number of members.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Set::from([Summer, Summer, Unknown]).len(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        (0..Self::WORDS).map(|number| self.word(number).count_ones() as usize).sum()
    }

    /// Returns `true` if the set has no members.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert!(Set::<Season>::new().is_empty());
    /// assert!(!set![Unknown].is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        (0..Self::WORDS).all(|number| self.word(number) == 0)
    }

    /// Returns an iterator over the members, in index order.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert!(set![Unknown, Winter, Spring].iter().eq([Spring, Winter, Unknown]));
    /// ```
    #[inline]
    pub fn iter(&self) -> Iter<E> {
        Iter::new(*self)
    }

    /// Returns an iterator over all members that starts at `start` and wraps around the chain.
    /// Detached members come last.
    ///
    /// `start` does not have to be a member. If it is detached, this is the same as
    /// [`iter`](Self::iter).
    ///
    /// ```
    #[doc = seasons!()]
    /// let chosen = set![Spring, Summer, Winter, Unknown];
    /// assert!(chosen.iter_from(Autumn).eq([Winter, Spring, Summer, Unknown]));
    /// ```
    #[inline]
    pub fn iter_from(&self, start: E) -> IterFrom<E> {
        IterFrom::new(*self, start)
    }

    /// Returns the member with the smallest index, or `None` if the set is empty.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(set![Winter, Summer].first(), Some(Summer));
    /// assert_eq!(Set::<Season>::new().first(), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn first(&self) -> Option<E> {
        self.index_from(0).and_then(E::from_index)
    }

    /// Returns the member with the largest index, or `None` if the set is empty. Detached variants
    /// have the largest indices.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(set![Winter, Summer].last(), Some(Winter));
    /// assert_eq!(Set::<Season>::all().last(), Some(Unknown));
    /// ```
    #[inline]
    #[must_use]
    pub fn last(&self) -> Option<E> {
        self.index_before(E::COUNT).and_then(E::from_index)
    }

    /// Returns `true` if every member of this set is also in `other`.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mild = set![Spring, Autumn];
    /// assert!(set![Spring].is_subset(&mild) && mild.is_subset(&mild));
    /// assert!(!set![Spring, Winter].is_subset(&mild));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_subset(&self, other: &Self) -> bool {
        (*self - *other).is_empty()
    }

    /// Returns `true` if every member of `other` is also in this set.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mild = set![Spring, Autumn];
    /// assert!(mild.is_superset(&set![Spring]) && mild.is_superset(&mild));
    /// assert!(!mild.is_superset(&set![Spring, Winter]));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Returns `true` if the two sets have no members in common.
    ///
    /// ```
    #[doc = seasons!()]
    /// let mild = set![Spring, Autumn];
    /// assert!(mild.is_disjoint(&set![Winter]));
    /// assert!(!mild.is_disjoint(&set![Spring, Winter]));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_disjoint(&self, other: &Self) -> bool {
        (*self & *other).is_empty()
    }
}
