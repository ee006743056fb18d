//! `cyclic_order!` over enums of other crates.

use std::cmp::Ordering;

use chrono::Weekday;
use cyclic_enum::{Cyclic, CyclicExt, Map, cyclic_order, lookup, map};

cyclic_order! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct UsWeek(pub chrono::Weekday): Ord { Sun, Mon, Tue, Wed, Thu, Fri, Sat }

    #[derive(Clone, Copy, Debug, PartialEq)]
    struct SortButton(Ordering): Display + FromStr + RenameAll("lowercase") -> arrow: char {
        /// Shown last.
        Less named "descending" | "desc" after Greater => '↓',
        Equal detached => '·',
        Greater => '↑',
    }
}

impl SortButton {
    lookup! { const fn from_arrow(arrow: char) -> Option<Self>; }
}

#[test]
fn a_week_from_sunday_agrees_with_chrono() {
    let mut days: Vec<_> = (0..7).map(|number| Weekday::try_from(number).unwrap()).collect();
    for &day in &days {
        assert_eq!(UsWeek(day).index(), day.num_days_from_sunday() as usize);
        assert_eq!((UsWeek(day).next().0, UsWeek(day).prev().0), (day.succ(), day.pred()));
        assert_eq!(UsWeek(day).name(), day.to_string());
    }
    days.sort_by_key(|&day| UsWeek(day));
    assert!(days.iter().map(Weekday::num_days_from_sunday).eq(0..7));
    assert_eq!(UsWeek(Weekday::Sat).checked_next(), None);
    assert_eq!(size_of::<UsWeek>(), size_of::<Weekday>());
}

#[test]
fn an_order_has_links_names_data_and_extras() {
    use Ordering::{Equal, Greater, Less};
    assert_eq!(SortButton::ALL.map(|button| button.0), [Greater, Less, Equal]);
    assert_eq!(<SortButton as Cyclic>::NAMES, ["greater", "descending", "equal"]);
    assert_eq!(SortButton(Less).next().arrow(), '↑');
    assert_eq!("DESC".parse(), Ok(SortButton(Less)));
    assert_eq!(SortButton(Less).to_string(), "descending");
    assert_eq!(SortButton::from_arrow('·'), Some(SortButton(Equal)));
    assert!(!SortButton(Equal).on_chain());
}

#[test]
fn an_order_is_a_key() {
    const CLICKS: Map<SortButton, u8> = map! {
        SortButton(Ordering::Equal) => 0,
        SortButton(Ordering::Less) => 2,
        SortButton(Ordering::Greater) => 1,
    };
    assert_eq!(format!("{CLICKS:?}"), "{Greater: 1, Less: 2, Equal: 0}");
}

#[test]
#[cfg(feature = "is-variant")]
fn is_variant_looks_inside() {
    cyclic_order! {
        #[derive(Clone, Copy)]
        struct Verdict(Ordering): IsVariant { Less, Equal, Greater }
    }
    assert_eq!(Verdict::ALL.map(Verdict::is_equal), [false, true, false]);
}

#[test]
fn an_outer_macro_can_forward_doc_comments_to_entries() {
    macro_rules! order {
        ($($(#[$attribute:meta])* $entry:ident)*) => {
            cyclic_order! {
                #[derive(Clone, Copy)]
                struct Falling(Ordering) { $($(#[$attribute])* $entry,)* }
            }
        };
    }
    order! {
        /// The most.
        Greater
        #[doc = concat!("The ", "middle.")]
        Equal
        Less
    }
    assert_eq!(<Falling as Cyclic>::NAMES, ["Greater", "Equal", "Less"]);
}

#[test]
fn an_order_of_a_renamed_enum_chooses_its_names_or_uses_none() {
    cyclic_enum::cyclic_enum! {
        #[derive(Clone, Copy, PartialEq, Eq)]
        enum Pitch { C named "C", Cs named "C#" | "Db", #[cfg(any())] Ds named "D#", G }
    }
    cyclic_order! {
        #[derive(Clone, Copy)]
        struct Repeated(Pitch): Display { C, G, Cs named "C#" }

        #[derive(Clone, Copy)]
        struct Plain(Pitch): Display { C, G, Cs named "Cs" }

        #[derive(Clone, Copy)]
        struct Lower(Pitch): Display + RenameAll("lowercase") { C, G, Cs }

        #[derive(Clone, Copy, PartialEq, Eq)]
        struct Nameless(Pitch): Ord + Add<i32> { C, G, Cs }
    }
    assert_eq!(format!("{} {} {}", Repeated::LAST, Plain::LAST, Lower::LAST), "C# Cs cs");
    assert_eq!((Nameless::FIRST + 2).0.name(), "C#");
}
