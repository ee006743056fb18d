//! Enums that people write by hand today, each in one call with no `match` left.

use cyclic_enum::{CyclicExt, Set, cyclic_enum, lookup, set};

#[test]
fn months() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Month: TryFrom<u8> -> days: u8 {
            January = 1 => 31, February => 28, March => 31, April => 30, May => 31, June => 30,
            July => 31, August => 31, September => 30, October => 31, November => 30, December => 31,
        }
    }
    assert_eq!(Month::December.next(), Month::January);
    for number in 0..=13 {
        let expected = time::Month::try_from(number).map(|month| month.length(2023));
        assert_eq!(Month::try_from(number).map(Month::days).ok(), expected.ok());
    }
}

#[test]
fn directions_with_bit_masks() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Direction: Into<u8> + Inherent(next as clockwise, prev as counter_clockwise, rotate) {
            Up = 1,
            Down = 2 after Right,
            Left = 4 after Down,
            Right = 8 after Up,
        }
    }
    use Direction::{Down, Left, Right, Up};
    assert_eq!((Up.clockwise(), Up.counter_clockwise()), (Right, Left));
    assert_eq!([Up, Down, Left, Right].map(|way| way.rotate(2)), [Down, Up, Right, Left]);
    assert_eq!(u8::from(Up) | u8::from(Left), 0b0101);
}

#[test]
fn faces_of_a_block() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Face {
            Bottom detached, Top detached, North, South after East, West after South, East after North
        }
    }
    use Face::{Bottom, East, North, South, Top, West};
    let turned = [North, East, South, West, Top, Bottom].map(Face::next);
    assert_eq!(turned, [East, South, West, North, Top, Bottom]);
}

#[test]
fn phases_of_a_stepper_motor() {
    cyclic_enum! {
        #[derive(Clone, Copy)]
        enum Phase -> coils: u8 {
            Idle detached => 0b0000, A => 0b1100, B => 0b0110, C => 0b0011, D => 0b1001
        }
    }
    let run = |step: fn(&Phase) -> Option<Phase>| -> Vec<u8> {
        std::iter::successors(Some(Phase::Idle), step).map(Phase::coils).take(6).collect()
    };
    assert_eq!(run(|phase| phase.next_where(|_| true)), [0, 12, 6, 3, 9, 12]);
    assert_eq!(run(|phase| phase.prev_where(|_| true)), [0, 9, 3, 6, 12, 9]);
}

#[test]
fn tabs() {
    struct Label {
        title: &'static str,
        hot_key: char,
    }
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Tab -> label: Label {
            Home => Label { title: "Home", hot_key: 'h' },
            #[cfg(any())]
            Profiler => Label { title: "Profiler", hot_key: 'p' },
            Mail => Label { title: "Your mail", hot_key: 'm' },
            Help => Label { title: "Help", hot_key: '?' },
        }
    }
    impl Tab {
        const fn hot_key(self) -> char {
            self.label().hot_key
        }
        lookup! { const fn from_hot_key(hot_key: char) -> Option<Self>; }
    }
    let enabled: Set<Tab> = !set![Tab::Mail];
    assert_eq!(enabled.next(Tab::Home), Some(Tab::Help));
    assert_eq!(Tab::from_hot_key('m').map(|tab| tab.label().title), Some("Your mail"));
    assert_eq!(Tab::from_hot_key('p'), None);
}

#[test]
fn log_thresholds() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        enum Level: Ord + FromStr {
            Error after Warn, Warn named "warn" | "warning" after Info, Info after Debug, Debug
        }
    }
    assert_eq!(Level::Error.saturating_next(), Level::Error);
    assert_eq!(Level::Debug.saturating_prev(), Level::Debug);
    assert!(Level::Info < Level::Warn);
    assert_eq!(["warn", "WARNING"].map(str::parse), [Ok(Level::Warn), Ok(Level::Warn)]);
}

#[test]
fn betting_rounds() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Round: Inherent(checked_next as next) { PreFlop, Flop, Turn, River }
    }
    assert_eq!((Round::Turn.next(), Round::River.next()), (Some(Round::River), None));
}

#[test]
fn note_letters() {
    cyclic_enum! {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Note { A after G, B after A, C, D after C, E after D, F after E, G after F }
    }
    assert_eq!((Note::FIRST, Note::LAST), (Note::C, Note::B));
    assert_eq!((Note::C.distance_to(Note::G), Note::A.distance_to(Note::C)), (Some(4), Some(2)));
}
