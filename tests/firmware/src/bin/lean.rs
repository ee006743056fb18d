//! Uses everything but `strict_*` on values that the optimiser cannot see. It is linked and
//! inspected, not run.

#![no_std]
#![no_main]

use core::hint::black_box;

use cyclic_enum::{
    Cyclic, CyclicExt, Map, ParseVariantError, Set, cyclic_enum, cyclic_order, lookup, map, set,
};

cyclic_enum! {
    #[derive(Clone, Copy, PartialEq, Eq, defmt::Format)]
    enum Mode: FromStr + Ord + Add<i8> + Add<i64> + TryFrom<u8> + Into<u8> + RenameAll("kebab-case") -> code: u16 {
        FastBlink after Steady => 700,
        Off named "off" | "dark" | "gelöscht" => 3,
        #[cfg(any())]
        Morse after Off => 12,
        Steady after Morse => 41,
        Fault detached => 9000,
    }
}

cyclic_enum! {
    #[repr(u8)]
    enum Reply as ReplyKind: From<u8> + Into<u8> { Ack = 6, Nak = 21, Unknown(u8) other }
}

seq_macro::seq!(N in 0..70 {
    cyclic_enum! { #[derive(Clone, Copy)] enum Channel: FromStr + Add<u32> + Sub<Self> { #(C~N,)* } }
});

cyclic_order! {
    #[derive(Clone, Copy)]
    struct Reversed(Mode): FromStr + RenameAll("kebab-case") { Fault, FastBlink, Steady, Off }
}

impl Mode {
    const fn offset(self) -> (i8, i8) {
        (self as i8, -1)
    }

    lookup! {
        const fn from_code(code: u16) -> Option<Self>;
        const fn from_offset(offset: (i8, i8)) -> Option<Self>;
        const fn from_label(name: &str) -> Option<Self>;
    }
}

const _: fn(&Mode, defmt::Formatter) = <Mode as defmt::Format>::format;

/// Keeps the code that computes each value.
macro_rules! keep {
    ($($value:expr),* $(,)?) => { $(_ = black_box($value);)* };
}

fn steps<E: Cyclic + core::str::FromStr<Err = ParseVariantError>>() {
    let [mut v, other] = black_box([E::FIRST; 2]);
    let (steps, n, text) = black_box((1, 1, "text"));
    keep!(v.next(), v.prev(), v.checked_next(), v.checked_prev(), v.rotate(steps));
    keep!(v.saturating_next(), v.saturating_prev(), v.index(), E::from_index(n));
    keep!(v.checked_step(steps), v.saturating_step(steps), v.on_chain());
    keep!(v.rotate_with_carry(steps), text.parse::<Set<E>>(), Set::<E>::parse_runs(text));
    keep!(v.distance_to(other), v.shortest_rotation_to(other));
    keep!(v.next_where(|_| black_box(true)), v.prev_where(|_| black_box(true)));
    keep!(v.name(), E::from_name(text), text.parse::<E>());
    E::advance(black_box(&mut v));
    E::retreat(black_box(&mut v));

    for mut iter in black_box([E::iter(), v.lap(), v.through(other)]) {
        keep!(iter.next(), iter.next_back(), iter.nth(n), iter.nth_back(n));
        keep!(iter.len(), iter.contains(v), iter.clone().count(), iter.last());
    }
}

fn collections<E: Cyclic>() {
    let v = black_box(E::FIRST);
    let [mut a, b] = black_box([Set::all(), Set::from([v])]);
    keep!(a.insert(v), a.remove(black_box(v)), a.contains(black_box(v)));
    black_box(&mut a).toggle(v);
    keep!(a.len(), a.is_empty(), a.first(), a.last(), a == b, a < b, Set::from(v));
    keep!(a.is_subset(&b), a.is_superset(&b), a.is_disjoint(&b), a | b, a & b, a ^ b, a - b, !a);
    keep!(a.next(v), a.prev(v), a.checked_next(v), a.checked_prev(v));
    let steps = black_box(1);
    keep!(
        a.rotate(steps),
        a.step(v, steps),
        a.distance_to_next(v),
        black_box(a.wrapping_runs()).next()
    );
    keep!(Set::<E>::from(black_box(v.lap())));
    let mut members = black_box(a.iter());
    keep!(
        members.nth(black_box(1)),
        members.next(),
        members.next_back(),
        members.len(),
        members.collect::<Set<E>>()
    );
    let mut members = black_box(a.iter_from(v));
    keep!(members.next(), members.next_back(), members.len(), black_box(a.runs()).next());

    let mut map = black_box(Map::<E, u8>::from_fn(|_| black_box(1)));
    map[v] = map[black_box(v)];
    map.swap(v, black_box(v));
    map = map.rotate(steps);
    map.extend(black_box([(v, 2)]));
    keep!(map.clone() == *black_box(&map), map.values().last());
    keep!(black_box(map.iter()).next(), black_box(map.iter_mut()).next_back());
    keep!(black_box(map.iter()).len(), black_box(map.clone().into_iter()).len());
    for pair in map.map(|_, value| u16::from(value)) {
        keep!(pair);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        steps::<Mode>();
        steps::<Channel>();
        steps::<Reversed>();
        collections::<Mode>();
        collections::<Channel>();

        let (mode, byte) = black_box((Mode::Off, 1_u8));
        keep!(Mode::from_code(byte.into()), Mode::from_label(black_box("off")));
        keep!(Mode::from_offset(black_box((1, 1))), black_box(Channel::C1).opposite());
        keep!(Mode::try_from(byte), u8::from(mode), mode < Mode::Steady, set![mode]);
        keep!(
            map! { Mode::Fault => byte, Mode::Off => 1, Mode::FastBlink => 2, Mode::Steady => 3 }
        );
        keep!(map! { Mode::Off => byte, _ => 0 });
        keep!(
            map! { Mode::FastBlink..=Mode::Off | Mode::Fault => black_box(1), Mode::Steady => byte }
        );
        keep!(
            set![mode, Mode::FastBlink..=Mode::Off],
            mode + black_box(1_i8),
            mode - black_box(1_i64)
        );
        keep!(black_box(Channel::C1) + black_box(1_u32), Channel::C9 - black_box(Channel::C1));
        let reply = black_box(Reply::from(byte));
        keep!(reply.kind().next(), Reply::from_kind(black_box(ReplyKind::Ack)), u8::from(reply));

        #[cfg(control)]
        keep!(mode.strict_next());
    }
}

/// If any panic can be reached, linking fails for want of this symbol.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn a_panic_is_reachable() -> !;
    }
    a_panic_is_reachable()
}
