//! The array lengths of an enum, as a type. `tables.rs` and `storage.rs` define arrays from it.

/// Carries the array lengths from the enum's plan as const parameters. This is needed because
/// stable Rust does not allow `[V; E::COUNT]` in generic code.
///
/// Each parameter is one more constant for rustc to check in every enum, so there are as few as
/// possible.
pub struct Layout<
    const COUNT: usize,
    const SET_BYTES: usize,
    const SPELLINGS: usize,
    const IS_IN_DECLARED_ORDER: bool = true,
    const RENAMED_BYTES: usize = 0,
>;

/// Implemented by the layout of `E` if every variant's index equals its position.
#[diagnostic::on_unimplemented(
    message = "`Map::from_array` requires the variants of `{E}` to be declared in chain order",
    label = "use `map! {{ Key => value, .. }}` instead",
    note = "a map orders its values along the chain, with the detached variants last"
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
