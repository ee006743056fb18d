//! The array lengths of an enum, as a type. `tables` and `storage` make the arrays from it.

/// The array lengths of one enum, which are those of its plan. Stable Rust cannot write
/// `[V; E::COUNT]`, so the macro passes each length as a parameter of this type.
///
/// Each length that the macro writes is one more constant for rustc to check, so they are kept few.
pub struct Layout<
    const COUNT: usize,
    const SET_BYTES: usize,
    const SPELLINGS: usize,
    const IS_IN_DECLARED_ORDER: bool = true,
    const RENAMED_BYTES: usize = 0,
>;

/// The layout of an enum `E` in which each variant's index is its place in the declaration.
#[diagnostic::on_unimplemented(
    message = "the indices of `{E}` do not follow its declaration, so an array would give values to the wrong keys",
    label = "name each key, with `map! {{ Key => value, .. }}`",
    note = "the index counts along the chain, and then through the detached variants"
)]
pub trait InDeclaredOrder<E> {}

#[diagnostic::do_not_recommend]
impl<
    E,
    const COUNT: usize,
    const SET_BYTES: usize,
    const SPELLINGS: usize,
    const RENAMED_BYTES: usize,
> InDeclaredOrder<E> for Layout<COUNT, SET_BYTES, SPELLINGS, true, RENAMED_BYTES>
{
}
