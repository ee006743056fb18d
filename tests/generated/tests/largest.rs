//! `set!`, `map!` and `lookup!` at the largest size that an enum can have.

use cyclic_enum::{Map, Set, cyclic_enum, cyclic_order, lookup, map, set};
use seq_macro::seq;

seq!(N in 0..4096 {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Kind { #(V~N,)* }
    }

    const BY_CALL: Map<Kind, usize> = map! { #(Kind::V~N.next() => N,)* };
});

seq!(N in 0..300 {
    #[derive(Clone, Copy)]
    enum Plain { #(V~N,)* }

    cyclic_order! {
        #[derive(Clone, Copy)]
        struct Order(Plain) { #(V~N,)* }
    }

    const BY_WRAPPER: Map<Order, usize> = map! {
        #[cfg(any())]
        Order(Plain::Gone) => 0,
        #(Order(Plain::V~N) => N,)*
    };
});

#[test]
fn a_map_takes_many_keys_of_any_form() {
    assert!(BY_CALL.values().copied().eq([4095].into_iter().chain(0..4095)));
    assert!(BY_WRAPPER.values().copied().eq(0..300));
}

seq!(N in 1..4095 {
    const ONE_ENTRY: Map<Kind, bool> = map! { Kind::V0 #(| Kind::V~N)* => true, _ => false };
});

seq!(N in 2..4096 {
    const ONE_RANGE: Set<Kind> = set![Kind::V0..=Kind::V1, #(Kind::V~N,)*];
});

#[test]
fn many_keys_may_share_an_entry_or_accompany_a_range() {
    assert!(ONE_ENTRY.iter().all(|(kind, &is_listed)| is_listed == (kind != Kind::V4095)));
    assert!(ONE_RANGE.iter().eq(Kind::ALL));
}

/// A Fibonacci number is the worst spacing for a hash that multiplies by the golden ratio.
const SPACING: u64 = 10_946;

impl Kind {
    const fn spaced(self) -> u64 {
        self as u64 * SPACING
    }

    lookup! { const fn from_spaced(spaced: u64) -> Option<Self>; }
}

#[test]
fn a_lookup_takes_evenly_spaced_keys() {
    for (number, kind) in (0..).zip(Kind::ALL) {
        assert_eq!(Kind::from_spaced(number * SPACING), Some(kind));
        assert_eq!(Kind::from_spaced(number * SPACING + 1), None);
    }
}

seq!(N in 1000..5096 {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Stored: Serialize(as_enum) + RenameAll("snake_case") { #(ARatherLongNameOfThirtySixLetters~N,)* }
    }
});

#[test]
fn many_long_names_are_compared_with_serdes_in_time() {
    assert_eq!(serde_json::json!(Stored::LAST), "a_rather_long_name_of_thirty_six_letters5095");
}
