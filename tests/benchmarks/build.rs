//! Writes the enums of the run-time benchmarks: a module for each size, with a type for each peer.

use std::path::Path;
use std::{env, fs};

use sample_enums::{ENUM_MAP_DERIVE, ENUMSET_DERIVE, Order, Sample, undecorated};

fn same_enum_for_every_peer(count: usize) -> String {
    let sample =
        |name: &str, order| Sample { name: name.to_owned(), ..Sample::new("Any", count, order) };
    let derived = |name, attributes| sample(name, Order::Declared).derived(attributes, false);
    let items = [
        sample("Ours", Order::Declared).ours(": FromStr", undecorated),
        sample("OursCaseless", Order::Declared).ours(": FromStr(ignore_case)", undecorated),
        sample("Shuffled", Order::Shuffled).ours("", undecorated),
        derived("Strum", "#[derive(strum::EnumIter, strum::EnumString)]"),
        derived("StrumCaseless", "#[derive(strum::EnumString)] #[strum(ascii_case_insensitive)]"),
        derived("MapKey", ENUM_MAP_DERIVE),
        derived("Member", ENUMSET_DERIVE),
    ];
    format!("pub mod of{count} {{ {} }}", items.concat())
}

/// Exact parsing of a few names depends on their lengths and on where they hash, so one set would
/// not be a fair sample.
const SETS_OF_EIGHT: [&str; 7] = [
    "Mercury Venus Earth Mars Jupiter Saturn Uranus Neptune",
    "Black Red Green Yellow Blue Magenta Cyan White",
    "GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE",
    "North NorthEast East SouthEast South SouthWest West NorthWest",
    "Emergency Alert Critical Error Warning Notice Informational Debug",
    "U8 U16 U32 U64 I8 I16 I32 I64",
    "New WaxingCrescent FirstQuarter WaxingGibbous Full WaningGibbous LastQuarter WaningCrescent",
];

fn sets_of_eight() -> String {
    let modules = SETS_OF_EIGHT.iter().enumerate().map(|(number, names)| {
        let chain: Vec<_> = names.split(' ').map(str::to_owned).zip(0..).collect();
        let sample =
            |name: &str| Sample { name: name.into(), chain: chain.clone(), order: Order::Declared };
        let ours = sample("Ours").ours(": FromStr", undecorated);
        let strum = sample("Strum").derived("#[derive(strum::EnumString)]", false);
        format!("pub mod set{number} {{ {ours} {strum} }}")
    });
    modules.collect::<Vec<_>>().concat()
}

/// Codes as sparse as those of HTTP: 62 between 100 and 599.
fn statuses() -> String {
    let mut codes: Vec<u16> = (100..600).collect();
    fastrand::Rng::with_seed(62).shuffle(&mut codes);
    codes.truncate(62);
    codes.sort_unstable();

    let sample = Sample::new("Status", codes.len(), Order::Declared);
    let ours = sample.ours("-> code: u16", |index| [String::new(), format!("=> {}", codes[index])]);
    let arms = sample.lines(|index, variant| format!("{} => Some(Self::{variant}),", codes[index]));
    format!(
        "{ours} impl Status {{
            cyclic_enum::lookup! {{ pub const fn from_code(code: u16) -> Option<Self>; }}
            #[inline] pub const fn by_hand(code: u16) -> Option<Self> {{ match code {{ {arms} _ => None }} }}
        }}"
    )
}

/// The enums of `benches/operations`. Seven variants are the days of the week, whose short names favour the peers.
fn enums_for_operations(count: usize) -> String {
    let sample = |name: &str| {
        let mut sample =
            Sample { name: name.to_owned(), ..Sample::new("Any", count, Order::Declared) };
        if count == 7 {
            sample.chain =
                "Mon Tue Wed Thu Fri Sat Sun".split(' ').map(str::to_owned).zip(0..).collect();
        }
        sample
    };
    // Each variant has a place on a square grid around the origin.
    let side = (1..=count).find(|side| side * side >= count).unwrap();
    let offset = |index: usize| {
        let [x, y] =
            [index % side, index / side].map(|place| place.cast_signed() - side.cast_signed() / 2);
        format!("({x}, {y})")
    };
    let mask = format!("u{}", count.next_power_of_two().max(8));
    let header = format!(
        ": Display + FromStr + Serialize + Deserialize + TryFrom<u8> + Into<u8> + Add<i32> + Bits<{mask}> \
         -> offset: (i32, i32)"
    );
    let ours =
        sample("Ours").ours(&header, |index| [String::new(), format!("=> {}", offset(index))]);
    let attributes = format!(
        "{ENUM_MAP_DERIVE} {ENUMSET_DERIVE} #[enumset(serialize_repr = \"list\")] #[repr(u8)]
        #[derive(strum::Display, strum::EnumString, strum::IntoStaticStr, strum::VariantArray)]
        #[derive(serde::Serialize, serde::Deserialize, num_enum::IntoPrimitive, num_enum::TryFromPrimitive)]"
    );
    let theirs = sample("Theirs").derived(&attributes, false);
    let even =
        Sample::new("Even", count.next_multiple_of(2), Order::Declared).ours("", undecorated);
    let flags = sample("Flags").lines(|index, variant| format!("const {variant} = 1 << {index};"));
    let arms = sample("Theirs")
        .lines(|index, variant| format!("{} => Some(Self::{variant}),", offset(index)));
    format!(
        "pub mod of{count} {{
            {ours} {theirs} {even}
            pub type Mask = {mask};
            bitflags::bitflags! {{ pub struct Flags: Mask {{ {flags} }} }}
            impl Ours {{ cyclic_enum::lookup! {{ pub const fn from_offset(offset: (i32, i32)) -> Option<Self>; }} }}
            impl Theirs {{
                #[inline] pub fn from_offset(offset: (i32, i32)) -> Option<Self> {{ match offset {{ {arms} _ => None }} }}
            }}
        }}"
    )
}

fn main() {
    let operations = [4, 7, 62, 120].map(enums_for_operations).concat();
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("operations.rs"), operations).unwrap();

    let source =
        [8, 62, 500].map(same_enum_for_every_peer).concat() + &sets_of_eight() + &statuses();
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("enums.rs"), source).unwrap();
    println!("cargo::rerun-if-changed=build.rs");
}
