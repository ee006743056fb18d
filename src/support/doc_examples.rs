//! The enums that the examples in doc comments share.

/// Expands to the first lines of an example. rustdoc hides all of them except the comment.
///
/// The enum has no inherent items, so that the examples of `Cyclic` call the trait's own methods.
macro_rules! seasons {
    () => {
        "# use cyclic_enum::{Cyclic, CyclicExt, Map, Set, map, set};
# use Season::*;
# cyclic_enum::cyclic_enum! {
#     #[derive(Clone, Copy, Debug, PartialEq)]
#     enum Season: Inherent() { Spring, Summer, Autumn, Winter, Unknown detached }
# }
// enum Season { Spring, Summer, Autumn, Winter, Unknown detached }"
    };
}
pub(crate) use seasons;

/// Like `seasons`, for the methods that need the extra `Bits`.
macro_rules! flags {
    () => {
        "# use cyclic_enum::{Set, set};
# cyclic_enum::cyclic_enum! {
#     #[derive(Clone, Copy)]
#     enum Flag: Bits<u8>(positions) { Ready = 0, Error = 3 }
# }
// enum Flag: Bits<u8>(positions) { Ready = 0, Error = 3 }"
    };
}
pub(crate) use flags;

/// Like `seasons`, for the methods that need the extra `FromStr`.
macro_rules! days {
    () => {
        "# use cyclic_enum::{Set, set};
# cyclic_enum::cyclic_enum! {
#     #[derive(Clone, Copy, Debug, PartialEq)]
#     enum Day: FromStr { Mon, Tue, Wed, Thu, Fri, Sat, Sun }
# }
// enum Day: FromStr { Mon, Tue, Wed, Thu, Fri, Sat, Sun }"
    };
}
pub(crate) use days;
