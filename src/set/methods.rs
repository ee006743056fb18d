//! [`Set`] and its basic methods.

use super::{Iter, IterFrom};
use crate::cyclic::Cyclic;
use crate::cyclic::storage::{Bits, Storage};
use crate::support::doc_examples::seasons;

/// A set of variants that takes one bit for each, and can step along their chain.
///
/// It is `Copy`, and takes 1, 2, 4 or 8 bytes for up to 8, 16, 32 or 64 variants, whatever their
/// discriminants. It iterates by index. Build one with [`set!`](crate::set!), from an array or from
/// an iterator, and combine sets with `|`, `&`, `^`, `-` and `!`. Sets compare as `BTreeSet`s of
/// their members' indices do, so `<` does not mean "is a subset of".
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
/// As text, a set is a plain list such as `Mon,Tue,Wed`, through `Display` and `FromStr`. For
/// `Mon..Wed`, see [`runs`](Self::runs) and [`parse_runs`](Self::parse_runs).
///
/// In a `const`, you can use `set!`, [`new`](Self::new), [`all`](Self::all),
/// [`union`](Self::union), `intersection`, `difference`, `symmetric_difference`, `complement`, and
/// [`to_u128`](Self::to_u128) with its two inverses. All but `new` and `all` need `E` to be a
/// concrete enum, so code that is generic over it uses the operators. No other method is `const`.
///
/// With the feature `serde`, a set is a sequence of variants, each as `E` itself is written and
/// read. An unknown member is an error, even under `Deserialize(or ..)`, unless that fallback is
/// detached. A repeated one is accepted. If `E` derives `Deserialize` with serde's own
/// `#[serde(other)]`, the set cannot tell, and an unknown member is read as that variant.
#[derive(Clone, Copy)]
pub struct Set<E: Cyclic> {
    /// Bit `n` is set if the variant with index `n` is a member. Bits from `E::COUNT` up are always
    /// zero.
    pub(crate) bytes: Bits<E>,
}

impl<E: Cyclic> Set<E> {
    /// The empty set.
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

    /// The set of every variant, detached ones included.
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

    /// Whether `variant` is a member.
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

    /// Adds `variant`, and returns whether it is new to the set.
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

    /// Removes `variant`, and returns whether it was a member.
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

    /// The number of members.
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

    /// Whether there is no member.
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

    /// The members, by index.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert!(set![Unknown, Winter, Spring].iter().eq([Spring, Winter, Unknown]));
    /// ```
    #[inline]
    pub fn iter(&self) -> Iter<E> {
        Iter::new(*self)
    }

    /// Every member once: those on the chain from `start` round, and then the detached ones. From a
    /// detached `start`, it is [`iter`](Self::iter). `start` need not be a member.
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

    /// The member with the least index.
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

    /// The member with the greatest index. If a detached variant is a member, it is one of those.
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

    /// Whether every member is in `other`.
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

    /// Whether every member of `other` is in this set.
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

    /// Whether no member is in `other`.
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
