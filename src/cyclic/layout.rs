//! The array lengths of one enum, carried in a type.

use core::marker::PhantomData;

/// The array lengths that generic code needs. Stable Rust cannot write `[V; E::COUNT]`, so the macro
/// passes each length as a parameter of this type.
///
/// [`Tables`](super::tables::Tables) and [`Storage`](super::storage::Storage) are implemented on it.
///
/// `Count` is the type `[(); COUNT]`, and not a number, because the macro already has that type.
/// Each length that the macro writes is one more constant for rustc to check. Keeping them few
/// saves about 12% of the time that strum takes for a small enum.
pub struct Layout<
    Count,
    const SET_BYTES: usize,
    const ALIASES: usize,
    const SLOTS: usize,
    const RENAMED_BYTES: usize = 0,
>(PhantomData<Count>);
