//! Ranges and several keys in `set!` and `map!`, against a walk along a plain list.

use cyclic_enum::{Cyclic, Map, Set, cyclic_enum, map, set};
use seq_macro::seq;

use crate::samples::Day::{self, Fri, Mon, Sat, Sun, Thu, Tue, Wed};
use crate::samples::{Of7, Of7Detached, Of257Detached, Reordered, Sample};

/// The variants from one place on the chain to another.
fn walk<E: Sample>(first: usize, last: usize) -> Vec<E> {
    let mut walked = vec![E::LISTED_CHAIN[first]];
    for &variant in E::LISTED_CHAIN.iter().cycle().skip(first + 1) {
        if walked.last() == Some(&E::LISTED_CHAIN[last]) {
            break;
        }
        walked.push(variant);
    }
    walked
}

macro_rules! check_range {
    ($E:ident $first:literal $last:literal) => {{
        const ENDS: [$E; 2] = [$E::LISTED_CHAIN[$first], $E::LISTED_CHAIN[$last]];
        const SET: Set<$E> = set![ENDS[0]..=ENDS[1]];
        const MAP: Map<$E, bool> = map! { ENDS[0]..=ENDS[1] => true, _ => false };
        let mut calls = 0..;
        let numbered: Map<$E, _> = map! { ENDS[0]..=ENDS[1] => calls.next(), _ => None };

        let walked = walk::<$E>($first, $last);
        for variant in $E::listed() {
            let place = walked.iter().position(|&walked| walked == variant);
            assert_eq!((SET.contains(variant), MAP[variant]), (place.is_some(), place.is_some()));
            assert_eq!(numbered[variant], place);
        }
    }};
}

#[test]
fn a_range_goes_forward_from_one_end_to_the_other() {
    seq!(FIRST in 0..5 { seq!(LAST in 0..5 { check_range!(Of7Detached FIRST LAST); }); });
    check_range!(Reordered 4 1);
    check_range!(Of257Detached 253 252);
    check_range!(Of257Detached 200 63);
}

#[test]
fn a_set_takes_ranges_beside_members_that_are_not_constant() {
    let today = std::hint::black_box(Wed);
    let members = set![
        Sat..=Mon,
        today,
        Sun..=Sun,
        #[cfg(any())]
        Tue..=Absent,
    ];
    assert!(members.iter().eq([Mon, Wed, Sat, Sun]));
}

#[test]
fn a_bar_in_a_set_is_the_users_operator() {
    cyclic_enum! { #[derive(Clone, Copy, Debug, PartialEq)] enum Access { No, Read, Write, Both } }
    impl std::ops::BitOr for Access {
        type Output = Self;

        fn bitor(self, other: Self) -> Self {
            Self::ALL[self as usize | other as usize]
        }
    }
    use Access::{Both, No, Read, Write};
    assert!(set![Read | Write].iter().eq([Both]));
    assert!(set![Read | Write, No..=Read].iter().eq([No, Read, Both]));
}

#[test]
fn each_key_of_an_entry_gets_a_value_of_its_own() {
    const HOURS: Map<Day, u8> = map! { Day::Mon..=Day::Thu => 8, Day::Sat | Day::Sun => 0, _ => 5 };
    assert_eq!(HOURS.as_slice(), [8, 8, 8, 8, 5, 0, 0]);

    let (mut calls, moved) = (0.., String::from("moved"));
    let mut count = || calls.next().unwrap().to_string();
    let order = map! { Thu | Sat..=Mon | Tue => count(), Fri => moved, _ => count() };
    assert_eq!(order.as_slice(), ["3", "4", "5", "0", "moved", "1", "2"]);
}

#[test]
fn ranges_that_cover_all_need_no_underscore() {
    const SHIFTS: Map<Day, &[u8]> = map! {
        Fri..=Mon => &[1, 2],
        #[cfg(any())]
        Tue..=Thu => &[3],
        #[cfg(not(any()))]
        Tue | Wed | Thu => &[],
    };
    assert_eq!(SHIFTS.map(|_, shifts| shifts.len()).as_slice(), [2, 0, 0, 0, 2, 2, 2]);
}

#[test]
fn a_bar_joins_keys_with_the_extra_bit_or_and_with_a_detached_key() {
    cyclic_enum! { #[derive(Clone, Copy)] enum Flag: BitOr { A, B, Off detached } }
    let masks = map! { Flag::A | Flag::Off => Flag::A | Flag::B, Flag::B => set![] };
    assert_eq!(masks.map(|_, mask| mask.len()).as_slice(), [2, 0, 2]);
}

#[test]
fn an_end_may_be_any_constant() {
    macro_rules! forwarded {
        ($first:expr, $last:path) => {
            (set![$first..=$last, Wed..=$first], map! { $first..=Day::LAST | $last => 1, _ => 0 })
        };
    }
    let (members, values) = forwarded!(Fri.next(), Day::Mon);
    assert_eq!((!members, values.as_slice()), (set![Tue], &[1, 0, 0, 0, 0, 1, 1][..]));

    assert_eq!(
        set![(<Day>::LAST)..=Day::ALL[1].prev(), *[Wed].first().unwrap()],
        set![Sun, Mon, Wed]
    );
    let reordered = set![Reordered(Of7::B)..=Reordered::FIRST];
    assert!(reordered.iter().map(|member| member.0).eq([Of7::D, Of7::B]));
}

#[test]
fn a_path_may_start_at_a_crate_or_with_a_type() {
    let weekend = set![::behaviour::samples::Day::Sat..=::behaviour::samples::Day::Sun];
    assert!(weekend.iter().eq([Sat, Sun]));
    assert_eq!(set![<Day as Cyclic>::LAST..=<Day>::FIRST, Wed], set![Mon, Wed, Sun]);
    assert_eq!(set![(Sat)..=::behaviour::samples::Day::Sun], weekend);

    let hours = map! {
        ::behaviour::samples::Day::Sat | ::behaviour::samples::Day::Sun => 0,
        <Day as Cyclic>::FIRST..=Thu => 8,
        _ => 5,
    };
    assert_eq!(hours.as_slice(), [8, 8, 8, 8, 5, 0, 0]);
}
