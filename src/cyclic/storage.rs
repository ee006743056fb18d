//! The array types that hold the contents of a `Set` and a `Map`.

use core::iter::FusedIterator;

use super::Cyclic;
use super::layout::Layout;

pub type Bits<E> = <<E as Cyclic>::__CyclicLayout as Storage>::Bits;
pub type Array<E, V> = <<E as Cyclic>::__CyclicLayout as Storage>::Array<V>;

pub trait Storage {
    /// An array of bytes, with a bit for each variant.
    type Bits: Copy + Send + Sync + Unpin + AsRef<[u8]> + AsMut<[u8]>;

    /// An array with a value for each variant.
    type Array<V>: AsRef<[V]>
        + AsMut<[V]>
        + IntoIterator<Item = V, IntoIter: DoubleEndedIterator + ExactSizeIterator + FusedIterator>;

    const NO_BITS: Self::Bits;
    const ALL_BITS: Self::Bits;

    fn from_fn<V>(value_at: impl FnMut(usize) -> V) -> Self::Array<V>;

    fn map<V, W>(array: Self::Array<V>, change: impl FnMut(V) -> W) -> Self::Array<W>;

    /// Returns the values that an iterator over the array has not yet yielded.
    fn remaining<V>(values: &<Self::Array<V> as IntoIterator>::IntoIter) -> &[V];
}

impl<
    const COUNT: usize,
    const SET_BYTES: usize,
    const SPELLINGS: usize,
    const IS_IN_DECLARED_ORDER: bool,
    const RENAMED_BYTES: usize,
> Storage for Layout<COUNT, SET_BYTES, SPELLINGS, IS_IN_DECLARED_ORDER, RENAMED_BYTES>
{
    type Bits = [u8; SET_BYTES];
    type Array<V> = [V; COUNT];

    const NO_BITS: Self::Bits = [0; SET_BYTES];
    const ALL_BITS: Self::Bits = {
        let (mut bits, mut index) = ([0; SET_BYTES], 0);
        while index < COUNT {
            bits[index / 8] |= 1 << (index % 8);
            index += 1;
        }
        bits
    };

    #[inline]
    fn from_fn<V>(value_at: impl FnMut(usize) -> V) -> [V; COUNT] {
        core::array::from_fn(value_at)
    }

    #[inline]
    fn map<V, W>(array: [V; COUNT], change: impl FnMut(V) -> W) -> [W; COUNT] {
        array.map(change)
    }

    #[inline]
    fn remaining<V>(values: &core::array::IntoIter<V, COUNT>) -> &[V] {
        values.as_slice()
    }
}
