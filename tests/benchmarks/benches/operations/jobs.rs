// The operations. `main.rs` includes this file once for each size of enum.

use std::fmt::{self, Write as _};

use cyclic_enum::{CyclicExt, Map, Set};
use enum_map::EnumMap;
use enumset::EnumSet;
use serde_json::{from_str, to_writer};
use strum::VariantArray;

use self::enums::{Even, Flags, Mask, Ours, Theirs};
use crate::harness::{CASES, digest, run};

include!("by_hand.rs");

/// One random input. The first of each pair of fields is for our side, and the second for the other.
struct Case {
    ours: [Ours; 2],
    theirs: [Theirs; 2],
    /// Each set has half of the variants.
    sets: [Set<Ours>; 2],
    peer_sets: [EnumSet<Theirs>; 2],
    map: Map<Ours, u32>,
    peer_map: EnumMap<Theirs, u32>,

    bits: Bits,
    even: Even,
    /// Up to two laps in either direction.
    steps: isize,
    /// Four in five are the number of a variant.
    number: u8,
    offset: (i32, i32),
    name: &'static str,
    list: String,
    range: String,
    /// A variant, a set and a map.
    json: [String; 3],
}

impl Case {
    fn new(random: &mut fastrand::Rng) -> Self {
        let members = [(); 2].map(|()| random.choose_multiple(0..COUNT, COUNT.div_ceil(2)));
        let sets = members
            .each_ref()
            .map(|members| members.iter().map(|&index| Ours::ALL[index]).collect::<Set<_>>());
        let map = Map::from_fn(|_| random.u32(..100));

        // A range such as `Dark-Castle` is an error if there is a variant `DarkCastle`.
        let mut pairs =
            std::iter::repeat_with(|| [(); 2].map(|()| Ours::ALL[random.usize(..COUNT)]));
        let range = |ends: [Ours; 2]| ends.map(Ours::name).join("-");
        let ours = pairs.find(|&ends| range(ends).parse::<Ours>().is_err()).unwrap();
        Self {
            ours,
            theirs: ours.map(|variant| Theirs::at(variant as usize)),
            sets,
            peer_sets: members
                .each_ref()
                .map(|members| members.iter().copied().map(Theirs::at).collect()),
            map,
            peer_map: EnumMap::from_fn(|key: Theirs| map.as_slice()[key as usize]),
            bits: Bits(members[0].iter().map(|index| 1 << index).sum()),
            even: Even::ALL[random.usize(..Even::COUNT)],
            steps: random.isize(-2 * LEN..=2 * LEN),
            number: random.usize(..COUNT * 5 / 4).try_into().unwrap(),
            offset: ours[0].offset(),
            name: ours[0].name(),
            list: sets[0].to_string(),
            range: range(ours),
            json: [
                serde_json::to_string(&ours[0]),
                serde_json::to_string(&sets[0]),
                serde_json::to_string(&map),
            ]
            .map(Result::unwrap),
        }
    }
}

/// Each row has the name of an operation, that of the other side, our code and theirs.
macro_rules! compare {
    ($cases:ident, |$case:ident, $output:ident| $($job:literal, $peer:literal, $ours:expr, $theirs:expr;)*) => {$(
        #[allow(unused_variables, reason = "most operations write nothing")]
        let (ours, theirs) = (run($cases, |$case, $output| $ours), run($cases, |$case, $output| $theirs));
        for (ours, theirs) in ours.into_iter().zip(theirs) {
            assert_eq!(ours, theirs, "{} on {COUNT} variants", $job);
        }
        println!("{} | {}", $job, $peer);
    )*};
}

pub fn run_all() {
    let mut random = fastrand::Rng::with_seed(1);
    let cases = std::array::from_fn(|_| Case::new(&mut random));
    for group in [steps, conversions, sets, maps, text, serde] {
        group(&cases);
    }
}

#[expect(clippy::cast_possible_truncation, reason = "the steps are small")]
fn steps(cases: &[Case; CASES]) {
    compare! {
        cases, |case, output|
        "`checked_next`", "by hand", case.ours[0].checked_next(), case.theirs[0].checked_step(1);
        "`saturating_prev`", "by hand",
            case.ours[0].saturating_prev(), Theirs::VARIANTS[(case.theirs[0] as usize).saturating_sub(1)];
        "`checked_step`", "by hand", case.ours[0].checked_step(case.steps), case.theirs[0].checked_step(case.steps);
        "`rotate`", "by hand", case.ours[0].rotate(case.steps), case.theirs[0].rotate_with_carry(case.steps).0;
        "`rotate_with_carry`", "by hand",
            case.ours[0].rotate_with_carry(case.steps), case.theirs[0].rotate_with_carry(case.steps);
        "`-` with an `i32`", "by hand",
            case.ours[0] - case.steps as i32, case.theirs[0].rotate_with_carry(-case.steps).0;
        "`opposite`", "by hand", case.even.opposite(), Even::ALL[(case.even as usize + Even::COUNT / 2) % Even::COUNT];
        "`distance_to`", "by hand",
            case.ours[0].distance_to(case.ours[1]).unwrap(), case.theirs[0].distance_to(case.theirs[1]);
        "`shortest_rotation_to`", "by hand",
            case.ours[0].shortest_rotation_to(case.ours[1]).unwrap(),
            case.theirs[0].shortest_rotation_to(case.theirs[1]);
        "`lap`", "by hand",
            digest(case.ours[0].lap().map(|v| v as usize)), digest(case.theirs[0].run(COUNT).map(|v| v as usize));
        "`through`", "by hand",
            digest(case.ours[0].through(case.ours[1]).map(|v| v as usize)),
            digest(case.theirs[0].run(case.theirs[0].distance_to(case.theirs[1]) + 1).map(|v| v as usize));
        "`through(..).contains`", "by hand",
            case.ours[0].through(case.ours[1]).contains(Ours::ALL[2]),
            case.theirs[0].distance_to(Theirs::at(2)) <= case.theirs[0].distance_to(case.theirs[1]);
        "`next_where`", "by hand",
            case.ours[0].next_where(|v| v == case.ours[1]),
            Theirs::at(case.theirs[0] as usize + 1).run(COUNT).find(|&v| v == case.theirs[1]);
    }
}

fn conversions(cases: &[Case; CASES]) {
    compare! {
        cases, |case, output|
        "`from_index`", "by hand",
            Ours::from_index(case.number.into()), Theirs::VARIANTS.get(usize::from(case.number)).copied();
        "`TryFrom<u8>`", "num_enum", Ours::try_from(case.number).ok(), Theirs::try_from(case.number).ok();
        "`Into<u8>`", "num_enum", u8::from(case.ours[0]), u8::from(case.theirs[0]);
        "`name`", "strum", case.ours[0].name(), <&str>::from(case.theirs[0]);
        "`from_name`", "strum", Ours::from_name(case.name), case.name.parse::<Theirs>().ok();
        "`lookup!` by a pair", "`match`", Ours::from_offset(case.offset), Theirs::from_offset(case.offset);
    }
}

fn sets(cases: &[Case; CASES]) {
    compare! {
        cases, |case, output|
        "`Set::len`", "enumset", case.sets[0].len(), case.peer_sets[0].len();
        "`Set`, `^` and then `len`", "enumset",
            (case.sets[0] ^ case.sets[1]).len(), (case.peer_sets[0] ^ case.peer_sets[1]).len();
        "`Set::is_subset`", "enumset",
            case.sets[0].is_subset(&case.sets[1]), case.peer_sets[0].is_subset(case.peer_sets[1]);
        "`Set::first`", "enumset", case.sets[0].first(), case.peer_sets[0].iter().next();
        "`Set::last`", "enumset", case.sets[0].last(), case.peer_sets[0].iter().next_back();
        "`Set`, iterating backwards", "enumset",
            digest(case.sets[0].iter().rev().map(|v| v as usize)),
            digest(case.peer_sets[0].iter().rev().map(|v| v as usize));
        "`Set::bits`", "a mask", case.sets[0].bits(), case.bits.0;
        "`Set::from_bits`", "a mask",
            Set::<Ours>::from_bits(case.bits.0), Some(case.bits).filter(|bits| bits.0 <= FULL);
        "`Set::next`", "a mask", case.sets[0].next(case.ours[0]), case.bits.next(case.theirs[0]);
        "`Set::prev`", "a mask", case.sets[0].prev(case.ours[0]), case.bits.prev(case.theirs[0]);
        "`Set::step`", "a mask", case.sets[0].step(case.ours[0], case.steps), case.bits.step(case.theirs[0], case.steps);
        "`Set::distance_to_next`", "a mask",
            case.sets[0].distance_to_next(case.ours[0]),
            case.bits.next(case.theirs[0]).map(|next| Theirs::at(case.theirs[0] as usize + 1).distance_to(next) + 1);
        "`Set::iter_from`", "a mask",
            digest(case.sets[0].iter_from(case.ours[0]).map(|v| v as usize)),
            digest(case.bits.indices_from(case.theirs[0]));
        "`Set::runs`", "a mask",
            digest(case.sets[0].runs().map(|(first, last)| first as usize + 2 * last as usize)),
            digest(case.bits.runs().map(|(first, last)| first + 2 * last));
        "`Set::rotate`", "a mask", case.sets[0].rotate(case.steps), case.bits.rotate(case.steps);
        "`Set::from` a range", "a mask",
            Set::<Ours>::from(case.ours[0].through(case.ours[1])), Bits::range(case.theirs[0], case.theirs[1]);
        "Collect a range", "a mask",
            case.ours[0].through(case.ours[1]).collect::<Set<_>>(), Bits::range(case.theirs[0], case.theirs[1]);
    }
}

fn maps(cases: &[Case; CASES]) {
    compare! {
        cases, |case, output|
        "`Map::from_fn`", "enum-map",
            Map::from_fn(|key: Ours| key as u8 ^ case.number), EnumMap::from_fn(|key: Theirs| key as u8 ^ case.number);
        "`Map::map`", "enum-map",
            case.map.map(|key, value| value + key as u32), case.peer_map.map(|key, value| value + key as u32);
        "`Map`, iterating", "enum-map",
            digest(case.map.iter().map(|(key, &value)| key as usize + value as usize)),
            digest(case.peer_map.iter().map(|(key, &value)| key as usize + value as usize));
        "`Map::clone`", "enum-map", Clone::clone(&case.map), Clone::clone(&case.peer_map);
        "`Map::swap`", "enum-map",
            { let mut map = case.map; map.swap(case.ours[0], case.ours[1]); map },
            { let mut map = case.peer_map; map.swap(case.theirs[0], case.theirs[1]); map };
        "`Map::rotate`", "`rotate_right`",
            case.map.rotate(case.steps),
            { let mut map = case.peer_map; map.as_mut_slice().rotate_right(case.steps.rem_euclid(LEN).cast_unsigned()); map };
    }
}

fn text(cases: &[Case; CASES]) {
    compare! {
        cases, |case, output|
        "Show a variant", "strum", write!(output.text, "{}", case.ours[0]), write!(output.text, "{}", case.theirs[0]);
        "Show a set", "bitflags", write!(output.text, "{}", case.sets[0]), write!(output.text, "{}", case.bits);
        "Parse a list of half the variants", "`split`, `trim` and strum",
            case.list.parse::<Set<Ours>>().ok(), Bits::parse_list(&case.list);
        "Parse one range with a dash", "`split_once`, strum and a mask",
            Set::<Ours>::parse_runs(&case.range).ok(), Bits::parse_range(&case.range);
    }
}

fn serde(cases: &[Case; CASES]) {
    compare! {
        cases, |case, output|
        "Write a variant as JSON", "serde's derive",
            to_writer(&mut output.bytes, &case.ours[0]), to_writer(&mut output.bytes, &case.theirs[0]);
        "Read a variant from JSON", "serde's derive", from_str::<Ours>(&case.json[0]), from_str::<Theirs>(&case.json[0]);
        "Write a set as JSON", "enumset",
            to_writer(&mut output.bytes, &case.sets[0]), to_writer(&mut output.bytes, &case.peer_sets[0]);
        "Read a set from JSON", "enumset",
            from_str::<Set<Ours>>(&case.json[1]).map(|set| set.len()),
            from_str::<EnumSet<Theirs>>(&case.json[1]).map(|set| set.len());
        "Write a map as JSON", "enum-map",
            to_writer(&mut output.bytes, &case.map), to_writer(&mut output.bytes, &case.peer_map);
        "Read a map from JSON", "enum-map",
            from_str::<Map<Ours, u32>>(&case.json[2]), from_str::<EnumMap<Theirs, u32>>(&case.json[2]);
    }
}
