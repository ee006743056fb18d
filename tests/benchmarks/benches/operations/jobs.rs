// The operations. `main.rs` includes this file once for each size of enum.

use std::fmt::{self, Write as _};

use cyclic_enum::Set;
use strum::VariantArray;

use self::enums::{Flags, Mask, Ours, Theirs};
use crate::harness::{CASES, run};

const COUNT: usize = Ours::COUNT;
const FULL: Mask = Mask::MAX >> (Mask::BITS as usize - COUNT);

/// One random input, in our types and in those of the other side.
struct Case {
    set: Set<Ours>,
    mask: Bits,
    /// The names of the members, between commas.
    list: String,
    /// Two names with a dash between them.
    range: String,
}

impl Case {
    /// The set has half of the variants.
    fn new(random: &mut fastrand::Rng) -> Self {
        let members = random.choose_multiple(0..COUNT, COUNT.div_ceil(2));
        let set: Set<Ours> = members.iter().map(|&index| Ours::ALL[index]).collect();
        // A range such as `Dark-Castle` is an error if there is a variant `DarkCastle`.
        let mut ends = std::iter::repeat_with(|| [(); 2].map(|()| random.usize(..COUNT)));
        let joined = |ends: [usize; 2]| ends.map(|end| Ours::ALL[end].name()).join("-");
        let ends = ends.find(|&ends| joined(ends).parse::<Ours>().is_err()).unwrap();
        Self {
            set,
            mask: Bits(members.iter().map(|index| 1 << index).sum()),
            list: set.to_string(),
            range: joined(ends),
        }
    }
}

/// A hand-written set.
#[derive(Clone, Copy)]
struct Bits(Mask);

impl Bits {
    fn range(first: Theirs, last: Theirs) -> Self {
        let (from, to) = (FULL << first as usize & FULL, FULL >> (COUNT - 1 - last as usize));
        Self(if first as usize <= last as usize { from & to } else { from | to })
    }

    fn parse_list(text: &str) -> Option<Self> {
        let mut mask = 0;
        for item in text.split(',') {
            mask |= 1 << item.trim().parse::<Theirs>().ok()? as usize;
        }
        Some(Self(mask))
    }

    fn parse_range(text: &str) -> Option<Self> {
        let (first, last) = text.split_once('-')?;
        Some(Self::range(first.trim().parse().ok()?, last.trim().parse().ok()?))
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_member = |&&variant: &&Theirs| self.0 >> variant as usize & 1 == 1;
        formatter.debug_set().entries(Theirs::VARIANTS.iter().filter(is_member)).finish()
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        bitflags::parser::to_writer(&Flags::from_bits_retain(self.0), formatter)
    }
}

pub fn run_all() {
    let mut random = fastrand::Rng::with_seed(1);
    let cases: [Case; CASES] = std::array::from_fn(|_| Case::new(&mut random));

    macro_rules! compare {
        ($($job:literal, $peer:literal, |$case:ident, $output:pat_param| $ours:expr, $theirs:expr;)*) => {$(
            let ours = run(&cases, |$case, $output| $ours);
            for (ours, theirs) in ours.into_iter().zip(run(&cases, |$case, $output| $theirs)) {
                assert_eq!(ours, theirs, "{} on {COUNT} variants", $job);
            }
            println!("{} | {}", $job, $peer);
        )*};
    }

    compare! {
        "Parse a list of half the variants", "`split`, `trim` and strum", |case, _|
            case.list.parse::<Set<Ours>>().ok(), Bits::parse_list(&case.list);
        "Parse one range with a dash", "`split_once`, strum and a mask", |case, _|
            Set::<Ours>::parse_runs(&case.range).ok(), Bits::parse_range(&case.range);
        "Show a set", "bitflags", |case, output|
            write!(output.text, "{}", case.set), write!(output.text, "{}", case.mask);
    }
}
