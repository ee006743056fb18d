//! The array lengths of one enum, carried in a type.

/// The array lengths that generic code needs. Stable Rust cannot write `[V; E::COUNT]`, so the macro
/// passes each length as a parameter of this type.
///
/// The traits `Tables` and `Storage` are implemented on it.
///
/// Each length that the macro writes is one more constant for rustc to check. Keeping them few saves
/// about 12% of the time that strum takes for a small enum.
pub struct Layout<
    const COUNT: usize,
    const SET_BYTES: usize,
    const ALIASES: usize,
    const SLOTS: usize,
    const RENAMED_BYTES: usize = 0,
>;
