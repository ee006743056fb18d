//! Each row of the tables in `docs/moving-in.md`: the peer's way and ours, side by side. The rows on
//! serde's derive are in `with_serde`.

/// Compares two values of different types by how they print. The twin enums have the same identifiers.
macro_rules! alike {
    ($ours:expr, $theirs:expr $(,)?) => {
        assert_eq!(format!("{:?}", $ours), format!("{:?}", $theirs))
    };
}

mod from_enum_iterator;
mod from_enum_map;
mod from_enum_rotate;
mod from_enumset;
mod from_num_enum;
mod from_strum;

fn listed<T>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    items.into_iter().collect()
}
