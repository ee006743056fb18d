//! The trait [`Cyclic`], and the code that is generic over it.
//!
//! The files in this folder necessarily import each other. `Cyclic` refers to [`Position`] and
//! [`Tables`], and both are computed from the constants of `Cyclic`.

#[doc(hidden)]
pub mod from_str;
#[doc(hidden)]
pub mod layout;
#[doc(hidden)]
pub mod names;
#[doc(hidden)]
pub mod position;
#[doc(hidden)]
pub mod storage;
#[doc(hidden)]
pub mod tables;
#[cfg(any(test, not(debug_assertions)))]
mod unrolled;
#[doc(hidden)]
pub mod variants;

use self::position::Position;
use self::storage::Storage;
use self::tables::{Tables, TablesOf};
use self::variants::Variants;
use crate::plan::Plan;
use crate::plan::extra::Extra;
use crate::support::doc_examples::seasons;
use crate::support::text::without_raw_prefix;

/// A type that has a chain, because it was declared with [`cyclic_enum!`](crate::cyclic_enum) or
/// [`cyclic_order!`](crate::cyclic_order).
///
/// Use this trait as a bound in generic code. For a concrete enum you rarely need to import it,
/// because every item except [`CHAIN`](Self::CHAIN) and [`NAMES`](Self::NAMES) is also an inherent
/// `const` item of the enum. [`CyclicExt`](crate::CyclicExt) has more methods.
///
/// Do not implement this trait yourself. It will never gain new items, so importing it cannot cause
/// a new name clash.
///
/// If you write your own method with the name of one of these, make it take `self`. Wherever this
/// trait is imported, Rust prefers the trait's method to one that takes `&self`.
///
/// # Laws
///
/// For every variant `v`:
///
/// - `v.next().prev()` and `v.prev().next()` are `v`;
/// - `v.rotate(1)` is `v.next()`, and `v.rotate(-1)` is `v.prev()`;
/// - `from_index(v.index())` and `from_name(v.name())` are `Some(v)`.
///
/// # Example
///
/// ```
/// use cyclic_enum::{Cyclic, cyclic_enum};
///
/// fn caption<E: Cyclic>(page: E) -> String {
///     format!("{} ({}/{})", page.name(), page.index() + 1, E::COUNT)
/// }
///
/// cyclic_enum! {
///     #[derive(Clone, Copy)]
///     enum Page { Welcome, Licence, Install }
/// }
/// assert_eq!(caption(Page::Licence), "Licence (2/3)");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `Cyclic`",
    label = "this type has no chain",
    note = "if the enum is declared with `as`, use its kind instead",
    note = "otherwise, declare the enum inside `cyclic_enum! {{ .. }}`, or wrap it with \
            `cyclic_order! {{ .. }}`",
    note = "only enums can implement `Cyclic`; to use two enums as a key, write `Map<A, Map<B, V>>`"
)]
pub trait Cyclic: Copy + 'static {
    /// All variants: first the chain in order, then the detached variants in declaration order. A
    /// variant's place in this list is called its *index*.
    ///
    /// The inherent constant `ALL` is an array of type `[Self; COUNT]`.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Season::ALL, [Spring, Summer, Autumn, Winter, Unknown]);
    /// ```
    const ALL: &'static [Self] = Self::__CYCLIC_VARIANTS.all;

    /// The variants on the chain, in order. This is [`ALL`](Self::ALL) without the detached
    /// variants.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Season::CHAIN, [Spring, Summer, Autumn, Winter]);
    /// ```
    const CHAIN: &'static [Self] = Self::ALL.split_at(Self::__CYCLIC_CHAIN_LEN).0;

    /// The [`name`](Self::name) of each variant, in the same order as [`ALL`](Self::ALL).
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Season::NAMES, ["Spring", "Summer", "Autumn", "Winter", "Unknown"]);
    /// ```
    const NAMES: &'static [&'static str] = TablesOf::<Self>::NAMES;

    /// The number of variants, including detached ones.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Season::COUNT, 5);
    /// ```
    const COUNT: usize = Self::__CYCLIC_PLAN.count;

    /// The first variant of the chain.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Season::FIRST, Spring);
    /// ```
    const FIRST: Self = Self::ALL[0];

    /// The last variant of the chain.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Season::LAST, Winter);
    /// ```
    const LAST: Self = Self::ALL[Self::__CYCLIC_CHAIN_LEN - 1];

    /// Returns the next variant, wrapping from the last to the first. A detached variant returns
    /// itself.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Spring.next(), Summer);
    /// assert_eq!(Winter.next(), Spring);
    /// assert_eq!(Unknown.next(), Unknown);
    /// ```
    #[inline]
    #[must_use = "this returns the next variant; to step in place, use `CyclicExt::advance`"]
    fn next(self) -> Self {
        self.__cyclic_position().next()
    }

    /// Returns the previous variant, wrapping from the first to the last. A detached variant
    /// returns itself.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Summer.prev(), Spring);
    /// assert_eq!(Spring.prev(), Winter);
    /// assert_eq!(Unknown.prev(), Unknown);
    /// ```
    #[inline]
    #[must_use = "this returns the previous variant; to step in place, use `CyclicExt::retreat`"]
    fn prev(self) -> Self {
        self.__cyclic_position().prev()
    }

    /// Returns the next variant, or `None` if this variant is the last or is detached.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Autumn.checked_next(), Some(Winter));
    /// assert_eq!(Winter.checked_next(), None);
    /// assert_eq!(Unknown.checked_next(), None);
    /// ```
    #[inline]
    #[must_use]
    fn checked_next(self) -> Option<Self> {
        self.__cyclic_position().checked_next()
    }

    /// Returns the previous variant, or `None` if this variant is the first or is detached.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Summer.checked_prev(), Some(Spring));
    /// assert_eq!(Spring.checked_prev(), None);
    /// assert_eq!(Unknown.checked_prev(), None);
    /// ```
    #[inline]
    #[must_use]
    fn checked_prev(self) -> Option<Self> {
        self.__cyclic_position().checked_prev()
    }

    /// Returns the next variant, or `self` if this variant is the last or is detached.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Autumn.saturating_next(), Winter);
    /// assert_eq!(Winter.saturating_next(), Winter);
    /// ```
    #[inline]
    #[must_use]
    fn saturating_next(self) -> Self {
        self.__cyclic_position().saturating_next()
    }

    /// Returns the previous variant, or `self` if this variant is the first or is detached.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Summer.saturating_prev(), Spring);
    /// assert_eq!(Spring.saturating_prev(), Spring);
    /// ```
    #[inline]
    #[must_use]
    fn saturating_prev(self) -> Self {
        self.__cyclic_position().saturating_prev()
    }

    /// Returns the variant that is `steps` ahead of this one, or behind it if `steps` is negative.
    ///
    /// This wraps around the ends of the chain, and takes constant time. A detached variant returns
    /// itself.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Spring.rotate(6), Autumn);
    /// assert_eq!(Spring.rotate(-1), Winter);
    /// assert_eq!(Unknown.rotate(1), Unknown);
    /// ```
    #[inline]
    #[must_use]
    fn rotate(self, steps: isize) -> Self {
        self.__cyclic_position().rotate(steps)
    }

    /// Returns the index of this variant in [`ALL`](Self::ALL).
    ///
    /// The index changes whenever the chain changes, so do not store it. Store the name or an
    /// explicit discriminant instead.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Spring.index(), 0);
    /// assert_eq!(Unknown.index(), 4);
    /// ```
    #[inline]
    #[must_use]
    fn index(self) -> usize {
        self.__cyclic_position().index()
    }

    /// Returns the variant at `index` in [`ALL`](Self::ALL), or `None` if `index` is out of range.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Season::from_index(4), Some(Unknown));
    /// assert_eq!(Season::from_index(5), None);
    /// ```
    #[inline]
    #[must_use]
    fn from_index(index: usize) -> Option<Self> {
        position::from_index(index)
    }

    /// Returns the name of this variant.
    ///
    /// If the variant has a `named` clause, the name is the first string in it. Otherwise the name
    /// is the variant's identifier without any `r#`, converted by `RenameAll` if the enum has that
    /// extra.
    ///
    /// ```
    /// # use cyclic_enum::{Cyclic, cyclic_enum};
    /// cyclic_enum! {
    ///     #[derive(Clone, Copy)]
    ///     enum Tide: RenameAll("kebab-case") { HighWater, LowWater named "low" | "ebb" }
    /// }
    /// assert_eq!(Cyclic::name(Tide::HighWater), "high-water");
    /// assert_eq!(Cyclic::name(Tide::LowWater), "low");
    /// ```
    #[inline]
    #[must_use]
    fn name(self) -> &'static str {
        self.__cyclic_position().name()
    }

    /// Returns the variant with exactly this name or alias, or `None` if there is none.
    ///
    /// To parse user input, use the extra `FromStr`, which also accepts other letter cases.
    ///
    /// ```
    #[doc = seasons!()]
    /// assert_eq!(Season::from_name("Summer"), Some(Summer));
    /// assert_eq!(Season::from_name("summer"), None);
    /// ```
    #[inline]
    #[must_use]
    fn from_name(name: &str) -> Option<Self> {
        names::from_name(name)
    }

    #[doc(hidden)]
    type __CyclicLayout: Tables<Self> + Storage;

    #[doc(hidden)]
    const __CYCLIC_PLAN: &'static Plan;

    // The next two constants are copies of fields of the plan. If run-time code read the plan
    // itself, the whole plan would end up in the binary. A kind overrides `__CYCLIC_TYPE_NAME`,
    // because its plan has the parent's name.
    #[doc(hidden)]
    const __CYCLIC_TYPE_NAME: &'static str = without_raw_prefix(Self::__CYCLIC_PLAN.type_name);

    #[doc(hidden)]
    const __CYCLIC_CHAIN_LEN: usize = Self::__CYCLIC_PLAN.chain_len;

    // The first discriminant, if the discriminants are consecutive. It is computed only in builds
    // without debug assertions.
    #[doc(hidden)]
    const __CYCLIC_FIRST_DISCRIMINANT: Option<usize> = None;

    // The macro leaves this empty if nothing depends on it. See `__cyclic_extras_constant`.
    #[doc(hidden)]
    const __CYCLIC_EXTRAS: &'static [Extra] = &[];

    #[doc(hidden)]
    const __CYCLIC_VARIANTS: Variants<Self>;

    #[doc(hidden)]
    fn __cyclic_position(self) -> Position<Self>;
}
