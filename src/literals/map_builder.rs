//! Builds a map one value at a time, for a `map!` in which some entry has several keys.

use core::marker::PhantomData;
use core::mem::{forget, swap};

use crate::cyclic::Cyclic;
use crate::cyclic::position::Position;
use crate::cyclic::storage::Storage;
use crate::iter::Iter;
use crate::map::methods::Map;

/// Inserts the entries into a [`MapBuilder`] in source order, and then calls the given method on
/// it.
///
/// ```text
/// { [] [[Day::Mon, Day::Thu] [Day::Sat]] => 8 } { [] _ => 5 }
/// finish_const_only_if_the_values_are_copy()
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_build_map {
    ($({ [$($attribute:tt)*] $keys:tt => $value:expr })+ $finish:ident $arguments:tt) => {{
        use $crate::__private::{FinishAtRunTime as _, HasChain as _};
        let mut __cyclic_builder = $crate::__private::MapBuilder::new();
        // `with_type` passes the type that the caller expects on to the builder, before any value
        // is type-checked. Each value is then coerced to that type, and rustc knows early enough
        // whether it is `Copy`.
        //
        // Do not add a branch before the values. In a `const`, that would stop rustc from giving a
        // value such as `&Duration::from_secs(1)` the lifetime `'static`.
        $crate::__private::with_type($crate::__private::MapBuilder::map_type(&__cyclic_builder), {
            $(
                $($attribute)*
                { $crate::__cyclic_build_map! { in __cyclic_builder $keys => $value } }
            )+
            __cyclic_builder.$finish $arguments
        })
    }};

    // A value for a single key is not evaluated in a loop, so it is allowed to move a variable.
    (in $builder:ident [[$key:expr]] => $value:expr) => {
        $builder.put($key, $value);
    };
    (in $builder:ident [$([$($end:expr),+])+] => $value:expr) => {
        $crate::__cyclic_build_map! {
            in $builder ranges: [$(const { $crate::__private::range([$($end),+]) }),+] => $value
        }
    };
    (in $builder:ident _ => $value:expr) => {
        $crate::__cyclic_build_map! {
            in $builder ranges: [$crate::__private::every_variant()] => $value
        }
    };
    // The value is in the loop's condition, where a stray `break` or `continue` is a compile error
    // instead of affecting this loop.
    (in $builder:ident ranges: $ranges:tt => $value:expr) => {
        let mut __cyclic_ranges = ($ranges, 0);
        while $builder.find_gap(&mut __cyclic_ranges) && { $builder.fill_gap($value); true } {}
    };
}

/// A map in which some keys have no value yet. Such a key is called a gap.
///
/// Without `unsafe`, a `const fn` can create an array of generic length only by copying one value.
/// So there are two methods with the same name that finish the map. The inherent one is `const` and
/// requires `V: Copy`. If that bound does not hold, Rust falls back to the method of
/// [`FinishAtRunTime`].
pub struct MapBuilder<E, V, const COUNT: usize> {
    /// The value of each variant, by index.
    values: [Option<V>; COUNT],
    /// The index of the gap that was found last.
    gap: usize,
    keys: PhantomData<E>,
}

impl<E, V, const COUNT: usize> MapBuilder<E, V, COUNT>
where
    E: Cyclic<__CyclicLayout: Storage<Array<V> = [V; COUNT]>>,
{
    #[inline]
    #[must_use]
    #[expect(clippy::new_without_default, reason = "only `map!` creates a builder")]
    pub const fn new() -> Self {
        Self { values: [const { None }; COUNT], gap: 0, keys: PhantomData }
    }

    /// Fills the gap at `key`.
    #[inline]
    pub const fn put(&mut self, key: Position<E>, value: V) {
        // `% COUNT` has no effect on the value. It shows the optimiser that indexing cannot panic.
        // The old value is `None`, but it must be forgotten because a `const fn` cannot drop it.
        forget(self.values[key.index() % COUNT].replace(value));
    }

    /// Advances to the next variant in `ranges` that has no value, and returns whether there is
    /// one. `current` is the index of the range in which the previous call stopped.
    #[inline]
    pub const fn find_gap<const N: usize>(
        &mut self,
        (ranges, current): &mut ([Iter<E>; N], usize),
    ) -> bool {
        while *current < N {
            let range = &mut ranges[*current];
            while let Some(index) = range.next_index() {
                self.gap = index;
                if index < COUNT && self.values[index].is_none() {
                    return true;
                }
            }
            *current += 1;
        }
        false
    }

    /// Fills the gap that [`find_gap`](Self::find_gap) has found.
    #[inline]
    pub const fn fill_gap(&mut self, value: V) {
        forget(self.values[self.gap % COUNT].replace(value));
    }

    /// Finishes the map, filling each gap with the corresponding element of `constants`.
    #[inline]
    pub const fn finish_over(mut self, mut constants: [V; COUNT]) -> Map<E, V> {
        let mut index = 0;
        while index < COUNT {
            if let Some(value) = &mut self.values[index] {
                swap(value, &mut constants[index]);
            }
            index += 1;
        }
        forget(self);
        Map { values: constants }
    }

    /// Returns a marker for the type of the finished map.
    #[inline]
    pub const fn map_type(&self) -> PhantomData<Map<E, V>> {
        PhantomData
    }
}

/// Returns `map`. The first argument only guides type inference.
#[inline]
pub const fn with_type<E: Cyclic, V>(_: PhantomData<Map<E, V>>, map: Map<E, V>) -> Map<E, V> {
    map
}

/// Provides the error message for a rare case. If the type of the values is not known yet, rustc
/// selects the `const` method, and may find out only later that the type is not `Copy`.
#[diagnostic::on_unimplemented(
    message = "`map!` assumed that its values are `Copy` before their type `{Self}` was known",
    label = "annotate the type, as in `let map: Map<Key, Value> = map! {{ .. }}`"
)]
pub trait AssumedCopy: Copy {}

#[diagnostic::do_not_recommend]
impl<V: Copy> AssumedCopy for V {}

impl<E, V: AssumedCopy, const COUNT: usize> MapBuilder<E, V, COUNT>
where
    E: Cyclic<__CyclicLayout: Storage<Array<V> = [V; COUNT]>>,
{
    /// Finishes the map. If a `const` map has values that are not `Copy`, rustc's error shows the
    /// name of this method, so the name explains the problem.
    #[inline]
    pub const fn finish_const_only_if_the_values_are_copy(self) -> Map<E, V> {
        let (mut values, mut index) = ([filled(self.values[0]); COUNT], 1);
        while index < COUNT {
            values[index] = filled(self.values[index]);
            index += 1;
        }
        Map { values }
    }
}

pub trait FinishAtRunTime<E: Cyclic, V> {
    fn finish_const_only_if_the_values_are_copy(self) -> Map<E, V>;
}

impl<E, V, const COUNT: usize> FinishAtRunTime<E, V> for MapBuilder<E, V, COUNT>
where
    E: Cyclic<__CyclicLayout: Storage<Array<V> = [V; COUNT]>>,
{
    #[inline]
    fn finish_const_only_if_the_values_are_copy(self) -> Map<E, V> {
        Map { values: self.values.map(filled) }
    }
}

/// Unwraps a value without any code that could panic, so that firmware does not link the panic
/// handler. The macro has filled every gap, so the loop never runs.
#[inline]
const fn filled<V>(value: Option<V>) -> V {
    while value.is_none() {}
    value.unwrap()
}
