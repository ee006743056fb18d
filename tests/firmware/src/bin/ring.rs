//! A gain that steps with carry into an attenuator, and ranges that wrap, held in `static`s.

#![no_std]
#![no_main]

use core::hint::black_box;

use cyclic_enum::{CyclicExt, Map, Set, cyclic_enum, map, set};
use firmware::check;

cyclic_enum! {
    #[derive(Clone, Copy, PartialEq)]
    enum Gain: FromStr(ignore_case) + Add<i32> + Inherent(rotate_with_carry, ..) { X1, X2, X5, Auto detached }

    #[derive(Clone, Copy, PartialEq)]
    enum Day: FromStr(exact) + Add<u64> + Sub<Self> { Mon, Tue, Wed, Thu, Fri, Sat, Sun }
}

static QUIET: Set<Day> = set![Day::Fri..=Day::Mon];
static HOURS: Map<Day, u8> = map! { Day::Mon..=Day::Thu => 8, Day::Sat | Day::Sun => 0, _ => 5 };
const DECADE_BELOW: (Gain, isize) = Gain::X1.rotate_with_carry(-1);

firmware::entry!(checks);

fn checks() {
    let (gain, day) = black_box((Gain::X2, Day::Sat));
    check!(DECADE_BELOW == (Gain::X5, -1));
    check!(gain.rotate_with_carry(black_box(5)) == (Gain::X1, 2));
    check!(gain.rotate_with_carry(black_box(-5)) == (Gain::X5, -2));
    check!(black_box(Gain::Auto).rotate_with_carry(9) == (Gain::Auto, 0));

    // These do not fit in the `isize` of every chip. 2^31 leaves 2 over from 3, and 2^64 leaves 2 over from 7.
    check!(gain + black_box(i32::MIN) == Gain::X5 && gain - black_box(i32::MIN) == Gain::X1);
    check!(day + black_box(u64::MAX) == Day::Sun && Day::Tue - day == 3);

    let quiet = black_box(&QUIET);
    check!(quiet.iter_from(day).eq([Day::Sat, Day::Sun, Day::Mon, Day::Fri]));
    check!(quiet.runs().eq([(Day::Mon, Day::Mon), (Day::Fri, Day::Sun)]));
    check!(day.lap().map(|day| black_box(&HOURS)[day]).eq([0, 0, 8, 8, 8, 8, 5]));
    check!(Set::parse_runs(black_box("Fri - Mon")).ok() == Some(QUIET));
    check!(Set::<Gain>::parse_runs(black_box("x1..auto")).is_err());
}
