//! Weekdays and months, declared in scrambled order, against three date libraries.

use cyclic_enum::{CyclicExt, Set, cyclic_enum};

cyclic_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Weekday: Add<i64> + Sub<Self> {
        Friday = 5 after Thursday,
        Monday = 1,
        Saturday = 6 after Friday,
        Sunday = 7 after Saturday,
        Thursday = 4 after Wednesday,
        Tuesday = 2 after Monday,
        Wednesday = 3 after Tuesday,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Month {
        April after March,
        August after July,
        December after November,
        February after January,
        January,
        July after June,
        June after May,
        March after February,
        May after April,
        November after October,
        October after September,
        September after August,
    }
}

impl Weekday {
    fn chrono(self) -> chrono::Weekday {
        self.name().parse().unwrap()
    }

    fn jiff(self) -> jiff::civil::Weekday {
        jiff::civil::Weekday::from_monday_one_offset(self as i8).unwrap()
    }

    fn time(self) -> time::Weekday {
        self.name().parse().unwrap()
    }
}

impl Month {
    fn chrono(self) -> chrono::Month {
        self.name().parse().unwrap()
    }

    fn time(self) -> time::Month {
        self.name().parse().unwrap()
    }

    fn jiff(self) -> jiff::civil::Date {
        jiff::civil::date(2000, self.time() as i8, 1)
    }
}

#[test]
fn weekdays_step_alike() {
    for day in Weekday::ALL {
        let (next, prev) = (day.next(), day.prev());
        assert_eq!((next.chrono(), prev.chrono()), (day.chrono().succ(), day.chrono().pred()));
        assert_eq!((next.jiff(), prev.jiff()), (day.jiff().next(), day.jiff().previous()));
        assert_eq!((next.time(), prev.time()), (day.time().next(), day.time().previous()));

        for n in 0..=u8::MAX {
            let (later, earlier) = (day.rotate(n.into()), day.rotate(-isize::from(n)));
            assert_eq!(later.time(), day.time().nth_next(n));
            assert_eq!(earlier.time(), day.time().nth_prev(n));
            assert_eq!(later.jiff(), day.jiff().wrapping_add(i64::from(n)));
            assert_eq!(earlier.jiff(), day.jiff().wrapping_sub(i64::from(n)));
        }
    }
}

#[test]
fn weekdays_lie_as_far_apart() {
    for from in Weekday::ALL {
        for to in Weekday::ALL {
            let days = u8::try_from(from.distance_to(to).unwrap()).unwrap();
            assert_eq!(u32::from(days), to.chrono().days_since(from.chrono()));
            assert_eq!(Ok(days), from.jiff().until(to.jiff()).try_into());
            assert_eq!(from.time().nth_next(days), to.time());
        }
    }
}

#[test]
fn weekdays_add_and_subtract_alike() {
    for day in Weekday::ALL {
        for days in (-20..=20).chain([i64::MIN, i64::MIN + 1, i64::MAX]) {
            assert_eq!((day + days).jiff(), day.jiff() + days);
            assert_eq!((day - days).jiff(), day.jiff() - days);
        }
        for other in Weekday::ALL {
            assert_eq!(Ok(day - other), day.jiff().since(other.jiff()).try_into());
        }
    }
}

#[test]
fn sets_of_weekdays_iterate_alike() {
    for bits in 0..128 {
        let ours: Set<_> = Weekday::iter().filter(|&day| bits << 1 >> day as u8 & 1 == 1).collect();
        let theirs: chrono::WeekdaySet = ours.iter().map(Weekday::chrono).collect();
        for start in Weekday::ALL {
            let (ours, theirs) =
                (ours.iter_from(start).map(Weekday::chrono), theirs.iter(start.chrono()));
            assert!(
                ours.clone().eq(theirs.clone()) && ours.rev().eq(theirs.rev()),
                "{bits:b} from {start:?}"
            );
        }
    }
}

#[test]
fn months_step_alike() {
    for month in Month::ALL {
        let (next, prev) = (month.next(), month.prev());
        assert_eq!((next.chrono(), prev.chrono()), (month.chrono().succ(), month.chrono().pred()));
        assert_eq!((next.time(), prev.time()), (month.time().next(), month.time().previous()));

        for n in 0..=u8::MAX {
            let (later, earlier) = (month.rotate(n.into()), month.rotate(-isize::from(n)));
            assert_eq!(later.time(), month.time().nth_next(n));
            assert_eq!(earlier.time(), month.time().nth_prev(n));
            let span = jiff::Span::new().months(i64::from(n));
            assert_eq!(later.jiff().month(), (month.jiff() + span).month());
            assert_eq!(earlier.jiff().month(), (month.jiff() - span).month());
        }
    }
}

#[test]
fn months_lie_as_far_apart() {
    for from in Month::ALL {
        for to in Month::ALL {
            let mut walk = std::iter::successors(Some(from.chrono()), |month| Some(month.succ()));
            assert_eq!(from.distance_to(to), walk.position(|month| month == to.chrono()));
        }
    }
}

#[test]
fn months_carry_into_years_alike() {
    for month in Month::ALL {
        for months in -500..=500_i16 {
            let (reached, years) = month.rotate_with_carry(months.into());
            let date = month.jiff() + jiff::Span::new().months(months);
            assert_eq!((reached.jiff().month(), 2000 + years), (date.month(), date.year().into()));
        }
    }
}
